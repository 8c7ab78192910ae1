"""Pulleys, sheaves and flywheels, whole or in halves."""

import cmath
import math
from collections.abc import Callable
from itertools import pairwise

import cadquery as cq

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_drilled, draw_hub_keyway
from steamwright.parts.fasteners.holes import drilled, key_slot
from steamwright.parts.gears.arms import arm_height, elliptical_arm
from steamwright.parts.gears.shafts import TAPERED_KEYWAY
from steamwright.parts.mesh import usual_tolerance
from steamwright.parts.part import Shape
from steamwright.parts.sewing import sewn
from steamwright.parts.solids import (
    IN_XZ,
    Arc,
    Outline,
    box,
    cut,
    face_of,
    placed,
    prism,
    rod,
    stepped,
    turned,
    union,
)
from steamwright.parts.transmission.turning import both_sides, draw_profile
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.gears.wheels import Arms
from steamwright.sizing.materials import GEAR_IRON
from steamwright.sizing.transmission.rims import Grooves, Rim
from steamwright.sizing.transmission.wheels import CastWheel, Spider, Split


def _groove(radius: float, grooves: Grooves, level: float) -> Outline:
    down = [(radius - depth, level - half) for depth, half in grooves.side]
    up = [(radius - depth, level + half) for depth, half in reversed(grooves.side)]
    return [*down, *([Arc((radius - grooves.depth, level))] if grooves.is_round else []), *up]


def _inside(rim: Rim) -> list[Point2]:
    """From +Z to -Z. Each step of a stepped pulley hangs on a wall under the larger one beside it."""
    half, each = rim.width / 2, rim.width / len(rim.faces)
    points = [(rim.inside / 2, -half)]
    for (larger, level), (smaller, _) in pairwise(rim.faces):
        points += [(diameter / 2 - rim.wall, level + each / 2 - rim.wall) for diameter in (larger, smaller)]
    return [(points[-1][0], half), *reversed(points)]


def _outside(rim: Rim) -> Outline:
    radius, half = rim.diameter / 2, rim.width / len(rim.faces) / 2
    if grooves := rim.grooves:
        cuts = [point for level in grooves.levels for point in _groove(radius, grooves, level)]
        return [(radius, -half), *cuts, (radius, half)]
    points: list[Point2 | Arc] = []
    for diameter, level in rim.faces:
        edge, crown = diameter / 2 - rim.crown, [Arc((diameter / 2, level))] if rim.crown else []
        points += [(edge, level - half), *crown, (edge, level + half)]
    return points


def _bead(arms: Arms, flat: float, radius: float) -> Outline:
    """A circle with a flat for each arm."""
    half, pitch = math.acos(flat / radius), 2 * math.pi / arms.count
    outline: list[Point2 | Arc] = []
    for index in range(arms.count):
        middle = math.radians(90 + arms.turn) + index * pitch
        start, end, between = (cmath.rect(radius, middle + each) for each in (-half, half, pitch / 2))
        outline += [(start.real, start.imag), (end.real, end.imag), Arc((between.real, between.imag))]
    return outline


def _rim(rim: Rim, sweep: float = 360, outside: Outline = ()) -> cq.Shape:
    section = face_of([*(outside or _outside(rim)), *_inside(rim)], IN_XZ)
    return cq.Solid.revolve(section, sweep, (0, 0, 0), (0, 0, 1))


def _skinned(rim: Rim, join: Callable[[cq.Shape], cq.Shape]) -> cq.Shape:
    """What `join` makes of the rim. It is given a plain one, as a crown or grooves would slow it tenfold."""
    if not (rim.crown or rim.grooves):
        return join(_rim(rim))
    (first, *_, last), beyond, half = _outside(rim), rim.diameter / 2 + 10, rim.width / 2 - 1
    plain = _rim(rim, outside=[first, (beyond, -half), (beyond, half), last])

    def corners(face: cq.Face) -> frozenset[tuple[float, float]]:
        return frozenset((round(math.hypot(each.X, each.Y), 3), round(each.Z, 3)) for each in face.Vertices())

    shared = {corners(face) for face in plain.Faces()}
    kept = [face for face in join(plain).Faces() if max(corners(face))[0] < beyond - 1]
    return sewn([*kept, *(face for face in _rim(rim).Faces() if corners(face) not in shared)])


def _middle(wheel: CastWheel, *lugs: cq.Shape, with_arms_as_webs: bool = False) -> cq.Shape:
    """The hub, and the webs or beads, which reach a little into it but only touch the rim."""
    hub = wheel.hub
    rings = [stepped([(hub.diameter, -hub.length / 2, hub.length / 2)], hub.bore), *lugs]
    for spider in wheel.spiders:
        half, frame, arms = spider.thickness / 2, at(z=spider.level), spider.arms
        inner, outer = hub.diameter - 2, 2 * spider.rim
        if not arms:
            rings.append(stepped([(outer, -half, half)], inner, frame))
        elif with_arms_as_webs:
            side = [(inner / 2, half), (arms.inner, half), (arms.inner, arms.thickness / 2)]
            side += [(arms.outer, arms.thickness / 2), (arms.outer, half), (outer / 2, half)]
            rings.append(turned([*side, *((radius, -z) for radius, z in reversed(side))], frame))
        else:
            at_hub, at_rim = spider.beads
            rings.append(prism(_bead(arms, arms.inner, at_hub), half, frame).cut(rod(inner, 2 * half, frame)))
            rings.append(rod(outer, half, frame).cut(prism(_bead(arms, arms.outer, at_rim), 2 * half, frame)))
    return union(*rings)


def _arm_frames(wheel: CastWheel, spider: Spider) -> list[Frame]:
    """Each with its X along an arm. A half has those on +Y."""
    if not (arms := spider.arms):
        return []
    frames = [
        at(z=spider.level).turned(90 + arms.turn + 360 * index / arms.count) for index in range(arms.count)
    ]
    return [frame for frame in frames if not wheel.split or frame.x[1] > 0]


def _joined(wheel: CastWheel, rim: cq.Shape, middle: cq.Shape) -> cq.Shape:
    """Rim and arms only touch the rest, since finding where their curved faces cut others takes seconds."""
    arms = [
        placed(elliptical_arm(spider.arms, spider.arms.inner, spider.arms.outer), frame)
        for spider in wheel.spiders
        if spider.arms
        for frame in _arm_frames(wheel, spider)
    ]
    return rim.fuse(*middle.Solids(), *arms, glue=True)


def _casting(wheel: CastWheel, body: cq.Shape, drawing: Drawing) -> Shape:
    """A stated tolerance has the arms meshed as the cones that they are."""
    tolerance = usual_tolerance(math.sqrt(2) * wheel.rim.diameter)
    return Shape(body, GEAR_IRON, Making.CAST, drawing, mesh_tolerance=tolerance)


def _draw_grooves(drawing: Drawing, view: View, rim: Rim, grooves: Grooves) -> None:
    radius, (first, *_, last) = rim.diameter / 2, grooves.levels * 2
    view.length("z", -rim.width / 2, first, radius)
    view.length("z", first, last, radius, pitches=max(grooves.count - 1, 1))
    view.diameter(
        rim.diameter - 2 * grooves.depth, first, label="in the grooves" if grooves.count > 1 else ""
    )
    words = note(f"{grooves.count} grooves" if grooves.count > 1 else "Groove")
    words += note(" {} wide, {} deep,\n" + f"walls at {grooves.angle:g}°", grooves.mouth, grooves.depth)
    words += note(" from {} down", grooves.lip) if grooves.lip else note("")
    words += (
        note(",\nbottom R{}", grooves.root)
        if grooves.is_round
        else note(",\nbottom {} wide", 2 * grooves.root)
    )
    view.callout(words, *(side[0] for side in both_sides([(radius - grooves.depth, last)])))
    view.enlarge((radius - rim.wall / 2, 0, 0), 0.6 * math.hypot(rim.width, rim.wall))
    if grooves.lining:
        dovetail = "Under the bottom turn a dovetail for the lining, {} deep, that widens to {}"
        drawing.note(dovetail, grooves.lining, grooves.lining)
        view.diameter(rim.diameter - 2 * (grooves.depth + grooves.lining), first)
    if grooves.count > 1:
        drawing.note("All grooves must have the same depth: try each with one gauge")


def _draw_section(drawing: Drawing, view: View, wheel: CastWheel) -> None:
    rim, hub = wheel.rim, wheel.hub
    half = hub.length / 2
    view.diameter(hub.bore, -half, fit=fits.LOCATING.hole, to=half)
    view.diameter(hub.diameter, half)
    view.across("z", half, hub.diameter / 2)
    view.across("z", rim.width / 2, rim.inside / 2)
    for side, sign in (("-z", -1), ("+z", 1)):
        view.face(side, sign * half, hub.bore / 2)
    for diameter, level in rim.faces:
        view.diameter(diameter, level, finish=None if rim.crown or rim.grooves else Roughness.MACHINED)
    if rim.steps:
        draw_profile(view, _inside(rim), {}, -rim.width / 2)
        each = rim.width / len(rim.faces)
        view.length("z", -rim.width / 2, rim.width / 2 - each, rim.steps[-1] / 2, pitches=len(rim.steps))
    else:
        view.diameter(rim.inside, -rim.width / 2)
    if rim.crown:
        targets = (side[0] for side in both_sides([(rim.diameter / 2, rim.faces[0][1])]))
        view.callout(note("Crowned by {}", rim.crown), *targets)
    if rim.grooves:
        _draw_grooves(drawing, view, rim, rim.grooves)
    for spider in wheel.spiders:
        low, high = spider.level - spider.thickness / 2, spider.level + spider.thickness / 2
        view.length("z", low, high, spider.rim - 1)
        if spider.level:
            view.length("z", -rim.width / 2, low, spider.rim - 1)


def _draw_arms(drawing: Drawing, face: View, wheel: CastWheel) -> None:
    for spider in {each.arms: each for each in wheel.spiders}.values():
        if not (arms := spider.arms):
            continue
        sets = sum(each.arms == arms for each in wheel.spiders)
        frames, middle = _arm_frames(wheel, spider), (arms.inner + arms.outer) / 2
        half = arm_height(arms, middle) / 2
        words = "2 sets of " * (sets > 1) + f"{len(frames)} elliptical arms, {360 / arms.count:.4g}° apart,\n"
        sizes = (
            arms.heights[0],
            arms.thickness,
            arms.heights[1],
            arms.thickness * arms.heights[1] / arms.heights[0],
        )
        words += "{} × {} at the axis,\n{} × {} at the rim"
        face.callout(
            note(words, *sizes), *(frame.point(middle, side * half) for frame in frames for side in (1, -1))
        )
        for radius in spider.beads:
            face.diameter(2 * radius)
        drawing.note("The arms stand on flats, {} and {} from the axis", arms.inner, arms.outer)
        drawing.note("Round the arms into hub and rim with R{}", round(arms.heights[1] / 4))


def _notes(drawing: Drawing, wheel: CastWheel, face: View) -> None:
    if wheel.key:
        draw_hub_keyway(face, wheel.key)
        if wheel.rim.diameter > 12 * wheel.hub.bore and not wheel.split:
            face.enlarge((0, 0, 0), 0.75 * wheel.hub.bore)
        drawing.note(TAPERED_KEYWAY)
    drawing.note("Turn the face and the edges of the rim true with the bore, and balance the wheel")


def whole_wheel(wheel: CastWheel) -> Shape:
    slots = [key_slot(wheel.key, length=wheel.hub.length + 2)] if wheel.key else []
    body = _skinned(wheel.rim, lambda rim: _joined(wheel, rim, cut(_middle(wheel), *slots)))
    as_drawn = _skinned(wheel.rim, lambda rim: rim.fuse(_middle(wheel, with_arms_as_webs=True), glue=True))
    has_arms, drawing = any(each.arms for each in wheel.spiders), Drawing("+x")
    # In a section, arms are left whole.
    section = drawing.section("+y", of=as_drawn if has_arms else None)
    _draw_section(drawing, section, wheel)
    for spider in wheel.spiders:
        if arms := spider.arms:
            low, high = spider.level - arms.thickness / 2, spider.level + arms.thickness / 2
            for side in both_sides(
                [(arms.inner, low), (arms.outer, low), (arms.outer, high), (arms.inner, high)]
            ):
                section.unhatched(side)
                section.line([*side, side[0]], "outline")
    face = drawing.view("-z", hidden=False)
    _draw_arms(drawing, face, wheel)
    _notes(drawing, wheel, face)
    return _casting(wheel, body, drawing)


def _lugs(wheel: CastWheel, split: Split) -> list[cq.Shape]:
    (near, half), hub = split.rim_lug, wheel.hub
    within = wheel.rim.inside / 2
    at_rim = stepped([(2 * within, -half, half)]).intersect(box(within + 1, (0, split.rim.grip), half + 1))
    # At the hub they lie beside the arms.
    edges = [each.level + side * each.thickness / 2 for each in wheel.spiders for side in (-1, 1)]
    spans = list(pairwise([-hub.length / 2, *edges, hub.length / 2]))[::2]
    spans = [span for span in spans if any(span[0] < z < span[1] for _, z in split.hub.points)]
    inner = (hub.bore + hub.diameter) / 4
    at_hub = [
        box((side * inner, side * split.hub_lug), (0, split.hub.grip), span)
        for span in spans
        for side in (1, -1)
    ]
    return [*at_hub, *cut(at_rim, box(near, within, half + 1)).Solids()]


def half_wheel(wheel: CastWheel) -> Shape:
    """The half on +Y. The other is this one without its keyway, turned about."""
    split, far = wheel.split, wheel.rim.diameter + wheel.hub.length
    assert split
    holes = [*drilled(split.hub, UPRIGHT), *drilled(split.rim, UPRIGHT)]
    holes += [key_slot(wheel.key, length=wheel.hub.length + 2)] if wheel.key else []
    middle = cut(_middle(wheel, *_lugs(wheel, split)), box(far, (-far, 0), far))
    body = _joined(wheel, _rim(wheel.rim, 180), cut(middle, *holes))

    drawing = Drawing("+y")
    face, joint = drawing.view("+z", hidden=False), drawing.view("-y", hidden=False)
    _draw_section(drawing, joint, wheel)
    _draw_arms(drawing, face, wheel)
    near, half = split.rim_lug
    for bolts, reach in ((split.hub, split.hub_lug), (split.rim, near)):
        draw_drilled(joint, bolts, UPRIGHT)
        face.across("x", reach, bolts.grip)
        face.length("y", 0, bolts.grip, reach)
    joint.across("z", half, near)
    drawing.note("The lugs on the hub end at its faces and beads")
    face.face("-y", 0, wheel.rim.diameter / 2)
    drawing.note("Plane the joint and bolt the halves together before boring. Spot-face under heads and nuts")
    _notes(drawing, wheel, face)
    return _casting(wheel, body, drawing)
