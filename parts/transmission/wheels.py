"""Pulleys, sheaves and flywheels, whole or in halves."""

import math
from itertools import pairwise

import cadquery as cq

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_drilled, draw_hub_keyway
from steamwright.parts.fasteners.holes import drilled, key_slot
from steamwright.parts.gears.shafts import KEY_TAPER
from steamwright.parts.gears.wheels import elliptical_arm
from steamwright.parts.mesh import usual_tolerance
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, Outline, box, cut, stepped, turned, union
from steamwright.parts.transmission.turning import both_sides, draw_profile
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.gears.pedestals import UPRIGHT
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


def _rings(wheel: CastWheel, with_arms_as_webs: bool = False) -> list[cq.Shape]:
    """All that is round. Webs and beads reach a little into the hub and the rim."""
    hub, rim = wheel.hub, wheel.rim
    rings = [
        turned([*_outside(rim), *_inside(rim)]),
        stepped([(hub.diameter, -hub.length / 2, hub.length / 2)], hub.bore),
    ]
    for spider in wheel.spiders:
        inner, outer, arms = hub.diameter / 2 - 1, spider.rim + 1, spider.arms
        spans = [(inner, outer, spider.thickness)]
        if arms:
            spans = [(inner, arms.inner, spider.thickness), (arms.outer, outer, spider.thickness)]
            spans += [(arms.inner, arms.outer, arms.thickness)] * with_arms_as_webs
        for start, end, thickness in spans:
            rings.append(stepped([(2 * end, -thickness / 2, thickness / 2)], 2 * start, at(z=spider.level)))
    return rings


def _arm_frames(wheel: CastWheel, spider: Spider) -> list[Frame]:
    """Each with its X along an arm. A half has those on +Y."""
    if not (arms := spider.arms):
        return []
    frames = [
        at(z=spider.level).turned(90 + arms.turn + 360 * index / arms.count) for index in range(arms.count)
    ]
    return [frame for frame in frames if not wheel.split or frame.x[1] > 0]


def _with_arms(rings: cq.Shape, wheel: CastWheel) -> cq.Shape:
    """They go in last, since every later operation would be slowed by their faces."""
    arms = [
        elliptical_arm(spider.arms, frame)
        for spider in wheel.spiders
        if spider.arms
        for frame in _arm_frames(wheel, spider)
    ]
    return rings.fuse(*arms) if arms else rings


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
        half = (arms.heights[0] + (arms.heights[1] - arms.heights[0]) * middle / arms.outer) / 2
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
        face.diameter(2 * arms.inner)
        face.diameter(2 * arms.outer)
        drawing.note("Round the arms into hub and rim with R{}", round(arms.heights[1] / 4))


def _notes(drawing: Drawing, wheel: CastWheel, face: View | None) -> None:
    if face and wheel.key:
        draw_hub_keyway(face, wheel.key)
        drawing.note(f"The keyway deepens by {KEY_TAPER} towards the end from which the shaft enters")
    drawing.note("Turn the face and the edges of the rim true with the bore, and balance the wheel")


def whole_wheel(wheel: CastWheel) -> Shape:
    slots = [key_slot(wheel.key, length=wheel.hub.length + 2)] if wheel.key else []
    body = _with_arms(cut(union(*_rings(wheel)), *slots), wheel)
    has_arms, drawing = any(each.arms for each in wheel.spiders), Drawing("+x")
    # In a section, arms are left whole.
    section = drawing.section("+y", of=union(*_rings(wheel, True)) if has_arms else None)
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
    within = wheel.rim.inside / 2 + 1
    at_rim = stepped([(2 * within, -half, half)]).intersect(box(within + 1, (0, split.rim.grip), half + 1))
    at_hub = box(split.hub_lug, (0, split.hub.grip), hub.length / 2)
    bore = stepped([(hub.bore, -hub.length, hub.length)])
    return [cut(at_hub, bore), cut(at_rim, box(near, within, half + 1))]


def half_wheel(wheel: CastWheel) -> Shape:
    """The half on +Y. The other is this one without its keyway, turned about."""
    split, far = wheel.split, wheel.rim.diameter + wheel.hub.length
    assert split
    rings = cut(union(*_rings(wheel)), box(far, (-far, 0), far))
    lugs = [solid for lug in _lugs(wheel, split) for solid in lug.Solids()]
    holes = [*drilled(split.hub, UPRIGHT), *drilled(split.rim, UPRIGHT)]
    holes += [key_slot(wheel.key, length=wheel.hub.length + 2)] if wheel.key else []
    body = _with_arms(cut(union(*rings.Solids(), *lugs), *holes), wheel)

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
    face.face("-y", 0, wheel.rim.diameter / 2)
    drawing.note("Plane the joint and bolt the halves together before boring. Spot-face under heads and nuts")
    _notes(drawing, wheel, face)
    return _casting(wheel, body, drawing)
