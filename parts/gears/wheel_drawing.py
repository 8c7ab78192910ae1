"""A gear as ISO 2203 draws it: the blank, with pitch lines, and teeth that a section leaves unhatched."""

import math
from collections.abc import Iterable

import cadquery as cq
import shapely

from steamwright.parts.annotations import Circle, Roughness, note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_holes, draw_hub_keyway
from steamwright.parts.gears.arms import arm_height
from steamwright.parts.gears.data_tables import data_table
from steamwright.parts.gears.shafts import TAPERED_KEYWAY, draw_shaft
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.joints import circle
from steamwright.sizing.frames import ORIGIN, Point, Point2
from steamwright.sizing.gears.teeth import Conical, Cylindrical, Teeth, Threaded, Throated
from steamwright.sizing.gears.wheels import Arms, Holes, Mortises, Wheel
from steamwright.sizing.materials import RAWHIDE

SIDES = (1, -1)


def hole_centres(holes: Holes) -> tuple[Point2, ...]:
    return circle(holes.radius, holes.count, 90)


def _on(side: int, points: Iterable[Point2]) -> list[Point]:
    """Points of the section, on one side of the axis."""
    return [(side * radius, 0, z) for radius, z in points]


def _line_at(teeth: Teeth, height: float, beyond: float = 0.0) -> list[Point2]:
    """Across the face, at a height over the pitch line."""
    if isinstance(teeth, Conical):
        more = beyond / teeth.cone_distance
        return [teeth.on_back_cone(height, scale) for scale in (teeth.taper - more, 1 + more)]
    if isinstance(teeth, Throated):
        radius, half = teeth.worm_radius - height, teeth.width / 2
        levels = (min(half, 0.9 * radius) * step / 8 for step in range(-8, 9))
        arc = [(teeth.centres - math.sqrt(radius**2 - z**2), z) for z in levels]
        return [point for point in arc if point[0] <= teeth.crown[0][0] + beyond]
    return [(teeth.at_height(height), z + math.copysign(beyond, z)) for _, z in teeth.crown]


def _draw_teeth(view: View, teeth: Teeth, is_section: bool) -> None:
    root = _line_at(teeth, -teeth.tooth.dedendum)
    for side in SIDES:
        view.line(_on(side, _line_at(teeth, 0, teeth.tooth.pitch / 4)), "centre")
        view.line(_on(side, root), "outline" if is_section else "thin")
        if is_section:
            far = _line_at(
                teeth, 1.5 * teeth.tooth.addendum + getattr(teeth, "rise", 0), teeth.tooth.pitch / 20
            )
            ends = [(teeth.crown[0][0] + 1, z) for z in (teeth.width / 2, -teeth.width / 2)]
            view.unhatched(_on(side, [*root, *(ends if isinstance(teeth, Throated) else reversed(far))]))
    if isinstance(teeth, Conical):
        view.diameter(2 * teeth.tooth.radius, teeth.on_back_cone(0)[1], label="pitch")
    else:
        view.diameter(2 * teeth.at_height(-teeth.tooth.dedendum), label="root")
    if isinstance(teeth, Throated):
        view.callout(note("Throat R{}", teeth.throat), *(_on(side, teeth.crown)[2] for side in SIDES))


def _draw_section(view: View, wheel: Wheel) -> None:
    """Every corner gets its diameter and its level, once."""
    start, end = wheel.hub
    section = wheel.section if wheel.shaft is None else wheel.outside
    crown = wheel.teeth.crown if wheel.teeth else ()
    spans: dict[float, list[float]] = {}
    for radius, z in section:
        spans.setdefault(round(radius, 6), []).append(z)
    for radius, levels in spans.items():
        fit, is_tip = "", any(abs(radius - tip) < 1e-5 for tip, _ in crown)
        if abs(2 * radius - wheel.bore) < 1e-5:
            fit = fits.LOCATING.hole
        elif wheel.key and wheel.holes and not wheel.cutting and abs(radius - wheel.outside[-1][0]) < 1e-5:
            fit, levels = fits.LOCATING.shaft, levels[-2:]  # a hub that carries rawhide
        is_turned = (
            is_tip and wheel.cutting and not wheel.cutting.is_cast and not isinstance(wheel.teeth, Conical)
        )
        finish = Roughness.MACHINED if is_turned and len(levels) > 1 else None
        view.diameter(2 * radius, sum(levels[-2:]) / len(levels[-2:]), fit=fit, finish=finish)
    reaches: dict[float, float] = {}
    for radius, z in sorted(section):
        reaches[round(z, 6)] = radius
    if isinstance(wheel.teeth, Conical):
        view.centre((0, 0, 0))
        view.length("z", 0, end, 0, "from the apex")
    for level, radius in reaches.items():
        if isinstance(wheel.teeth, Throated) and level in (round(z, 6) for _, z in crown[1:4]):
            continue
        if -level in reaches and abs(start + end) < 1e-6:
            view.across("z", abs(level), radius)
        else:
            view.length("z", level, end, radius)
    if wheel.shaft is None:
        view.face("-z", start, wheel.bore / 2)
        view.face("+z", end, wheel.bore / 2)


def _draw_arms(drawing: Drawing, section: View, face: View, wheel: Wheel, arms: Arms) -> None:
    metal, levels = shapely.Polygon(wheel.section), [z for _, z in wheel.section]
    arm = metal & shapely.box(arms.inner, min(levels), arms.outer, max(levels))
    ribs = shapely.get_parts(shapely.Polygon(arms.rib) - metal) if arms.rib else ()
    for side in SIDES:
        section.unhatched(_on(side, shapely.get_coordinates(arm.buffer(1e-3, join_style="mitre")).tolist()))
        for piece in (arm, *ribs):
            section.line(_on(side, shapely.get_coordinates(piece).tolist()), "outline")
    frame = ORIGIN.turned(90 + arms.turn)
    middle = (arms.inner + arms.outer) / 2
    half = arm_height(arms, middle) / 2
    kind = "arms" if arms.corner else "elliptical arms"
    words = note(
        f"{arms.count} {kind}, " + "{} wide at\nthe axis and {} at Ø{}", *arms.heights, 2 * arms.outer
    )
    face.callout(words, *(frame.point(middle, side * half) for side in SIDES))
    if arms.turn:
        drawing.note(f"The first arm stands {arms.turn:g}° from the keyway")
    if not arms.corner:
        taper = "The arms are {} thick at the axis, leave the hub at Ø{}, and keep their shape as they taper"
        drawing.note(taper, arms.thickness, 2 * arms.inner)
        return
    face.diameter(2 * arms.inner)
    face.diameter(2 * arms.outer)
    face.radius(arms.corner)
    places = ", ".join("{} at Ø{}" for _ in arms.rib)
    sizes = (size for radius, z in arms.rib for size in (wheel.hub[1] - z, 2 * radius))
    rib = "Each arm has a rib {} thick. From the back of the hub, its corners lie " + places
    drawing.note(rib, arms.thickness, *sizes)


def _draw_mortises(drawing: Drawing, section: View, slots: Mortises, has_arms: bool) -> None:
    half = slots.width / 2
    outline = [(slots.inner, -half), (slots.outer, -half), (slots.outer, half), (slots.inner, half)]
    for side in SIDES * has_arms:
        section.unhatched(_on(side, outline))
        section.line(_on(side, [*outline, outline[0]]), "outline")
    section.across("z", half, slots.outer)
    words = note(f"{slots.count} mortises " + "{} × {},\nequally spaced", slots.thickness, slots.width)
    section.callout(words, *(_on(side, [(slots.outer, 0)])[0] for side in SIDES))
    drawing.note("One mortise lies over the keyway" + ", and each arm between two" * has_arms)


def _draw_helix(view: View, teeth: Teeth) -> None:
    """Three thin lines on an outside view show the hand."""
    if isinstance(teeth, Threaded):
        slope = teeth.hand * 2 * math.pi * teeth.radius / teeth.lead
    elif isinstance(teeth, Cylindrical) and teeth.helix:
        slope = math.tan(math.radians(teeth.helix))
    else:
        return
    radius, is_double = teeth.crown[0][0], isinstance(teeth, Cylindrical) and teeth.is_double
    half = min(teeth.width / 2, 0.5 * radius / abs(slope))
    for offset in (-1, 0, 1):
        across, along = (0, offset * teeth.tooth.pitch / 4) if abs(slope) > 1.01 else (offset * radius / 8, 0)
        view.line((across - slope * (abs(z) if is_double else z), 0, along + z) for z in (-half, 0, half))


def wheel_drawing(wheel: Wheel, blank: cq.Shape, sectioned: cq.Shape, making: Making) -> Drawing:
    drawing, teeth, cutting = Drawing("+x"), wheel.teeth, wheel.cutting
    is_section = wheel.shaft is None
    main = drawing.section("+y", of=sectioned) if is_section else drawing.view("+y", of=blank)
    face = drawing.view("+z", hidden=False, of=blank) if is_section or wheel.holes else None
    _draw_section(main, wheel)
    if wheel.shaft:
        draw_shaft(drawing, wheel.shaft, blank)
        main.from_datum("z", wheel.shaft.start, *wheel.hub)
    if teeth:
        _draw_teeth(main, teeth, is_section)
        if not is_section:
            _draw_helix(main, teeth)
        if face:
            radius = teeth.radius if isinstance(teeth, Threaded) else teeth.tooth.radius
            face.add(Circle(2 * radius, (0, 0), is_pitch_circle=True))
    if face and wheel.key:
        draw_hub_keyway(face, wheel.key)
        drawing.note(TAPERED_KEYWAY)
    if face and (holes := wheel.holes):
        words = note(f"{holes.count} × " + "Ø{}" + f" {holes.fit}".rstrip() + " through", holes.diameter)
        draw_holes(face, words, holes.diameter, hole_centres(holes))
    if face and wheel.arms:
        _draw_arms(drawing, main, face, wheel, wheel.arms)
    if wheel.mortises:
        _draw_mortises(drawing, main, wheel.mortises, bool(wheel.arms))
    if cutting:
        drawing.tables.append(data_table(teeth, cutting))
    for words_of_note in _notes(wheel):
        drawing.note(words_of_note)
    drawing.machined_all_over = making is Making.TURNED
    return drawing


def _notes(wheel: Wheel) -> Iterable[str]:
    teeth = wheel.teeth
    if isinstance(teeth, Cylindrical) and teeth.is_double and wheel.shaft is None:
        yield "The table's hands are those of the section: its right side is behind"
    if isinstance(teeth, Conical):
        yield "All lines of the teeth meet in the apex. The table and the template are for the back cone"
    if isinstance(teeth, Threaded):
        yield "The flanks are straight in a section through the axis, which the template has"
        yield "Dress off the thin ends of the thread"
    if isinstance(teeth, Throated):
        yield "Hob with the worm's form, thickened by the backlash and lengthened to the whole depth"
        yield "The template is for the middle plane"
    if wheel.material == RAWHIDE:
        yield "Cut the teeth with the rawhide clamped between its plates. Keep it greased"
