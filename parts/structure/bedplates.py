"""Bedplates, and the shells and caps of main bearings."""

from itertools import pairwise

import cadquery as cq
import shapely

from steamwright.parts.annotations import Dimension, Note, across, along, diameter, note
from steamwright.parts.casting import Casting
from steamwright.parts.fasteners.holes import drilled, drilled_note, tapped, tapped_note
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, box, cut, mirrored, prism, rod, rounded, stepped, union
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.materials import CAST_IRON, FORGED_STEEL, GUNMETAL
from steamwright.sizing.structure.bedplates import Bedplate, MainBearing


def bedplate(bed: Bedplate) -> Shape:
    casting, section = Casting(), bed.section
    for side in (1, -1):
        _add_side_girder(casting, bed, side)
    for x in bed.bearings:
        _add_cross_girder(casting, bed, x)
    _add_seatings(casting, bed)
    bearing, first = bed.bearing, at(bed.bearings[0]).facing("+x")
    places = [bed.start, *bed.bearings]
    casting.dimensions += [
        along("", "x", bed.start, bed.end, "z", -section.half_width),
        *(along("to bearing", "x", *pair, "z") for pair in pairwise(places)),
        across("housing", "x", bearing.housing_length / 2, "y", bearing.shell_radius, at(bed.bearings[0])),
        across("", "y", section.half_width, "x", section.sole),
        across("holding down", "y", section.holding_down_offset, "x", section.sole),
        across("crank pit", "y", section.pit, "x", section.deck),
        diameter("for the shells", 2 * bearing.shell_radius, 0, first, "z"),
        along("to the shaft", "z", section.sole, 0, "x", section.half_width),
        along("to the seats", "z", section.sole, section.seat, "x", section.half_width),
        along("jaws", "z", 0, bearing.shell_radius, "x", -bearing.half_span),
    ]
    holes = (
        f"Holding down: 2 × {len(bed.holding_down)}" + " × Ø{} at a pitch of {}, the first {} from the end"
    )
    pitch, margin = bed.holding_down[1] - bed.holding_down[0], bed.holding_down[0] - bed.start
    casting.notes += [
        note("Walls {}, flanges {}", section.wall, section.flange),
        tapped_note("Each bearing", bearing.joint),
        note(holes, section.holding_down.clearance_hole, pitch, margin),
    ]
    if bed.joined_at:
        casting.notes.append(drilled_note("Each joint flange", bed.joint))
    return casting.poured(section.material)


def _add_side_girder(casting: Casting, bed: Bedplate, side: int) -> None:
    section, length, wall = bed.section, (bed.start, bed.end), bed.section.wall
    pit, outside, edge, sole = (
        side * section.pit,
        side * section.outside,
        side * section.half_width,
        section.sole,
    )
    casting.metal += [
        box(length, (pit, outside), (sole, section.deck)),
        box(length, (outside, edge), (sole, sole + section.flange)),
    ]
    hollow = (bed.start + wall, bed.end - wall)
    casting.cores.append(box(hollow, (pit + side * wall, outside - side * wall), (sole, section.deck - wall)))
    hole = section.holding_down.clearance_hole
    casting.cores += [
        rod(hole, (sole, sole + section.flange), at(x, side * section.holding_down_offset))
        for x in bed.holding_down
    ]
    level, size = section.hand_hole
    casting.cores += [
        rod(size, (-2 * wall, 0), at(x, outside, level).facing("+y" if side > 0 else "-y"))
        for x in bed.hand_holes
    ]
    for x in bed.joined_at:
        inwards = section.flange if x == bed.start else -section.flange
        casting.metal.append(box((x, x + inwards), (pit, edge), (sole, section.joint_top)))
        if side > 0:
            casting.cores += drilled(bed.joint, at(x).facing("+x"))


def _add_cross_girder(casting: Casting, bed: Bedplate, x: float) -> None:
    section, bearing, frame = bed.section, bed.bearing, at(x).facing("+x")
    half, wall, jaw, shell = bearing.housing_length / 2, section.wall, bearing.half_span, bearing.shell_radius
    flare = min(jaw + (shell - section.deck) / 2, section.pit - 1)
    outline = mirrored(
        [
            (jaw, shell),
            (jaw, shell / 2),
            (flare, section.deck),
            (section.pit, section.deck),
            (section.pit, section.sole),
        ]
    )
    casting.metal.append(prism(outline, half, frame))
    seat = [(shell, shell), (shell, 0), Arc((0, -shell)), (-shell, 0), (-shell, shell)]
    casting.cores += [prism(seat, half, frame), *tapped(bearing.joint, at(x) @ bearing.cap_seat)]
    hollow = shapely.box(-section.pit + wall, section.sole, section.pit - wall, section.deck - wall)
    hollow -= shapely.box(-jaw, -shell - bearing.metal_below, jaw, 0)
    if half > 1.5 * wall:
        casting.cores.append(prism(hollow, half - wall, frame))


def _add_seatings(casting: Casting, bed: Bedplate) -> None:
    section, notes = bed.section, {}
    for seating in bed.seatings:
        frame = at(*seating.centre)
        casting.metal.append(box(seating.half_x, seating.half_y, (section.deck, section.seat), frame))
        if seating.studs:
            casting.cores += tapped(seating.studs, frame.moved(z=section.seat))
            notes["column"] = tapped_note("Each column", seating.studs)
        else:
            casting.cores.append(rod(seating.hole, (section.deck - section.wall, section.seat), frame))
            notes["pillar"] = note("Each pillar: Ø{} through, faced underneath", seating.hole)
    for lug in bed.lugs:
        down, radius = section.deck - lug.face.origin[2], lug.radius
        outline = [(radius, 0), Arc((0, radius)), (-radius, 0), (-radius, down), (radius, down)]
        casting.metal.append(prism(outline, (-lug.thickness, 0), lug.face))
        casting.cores += tapped(lug.joint, lug.face)
        notes["stay"] = tapped_note("Each stay", lug.joint)
    casting.notes += notes.values()
    for y in sorted({seating.centre[1] for seating in bed.seatings}):
        casting.dimensions.append(along("to the seats", "y", 0, y, "z", bed.end))


def _shell(bearing: MainBearing, back: cq.Shape, side: int) -> tuple[cq.Shape, list[Dimension], list[Note]]:
    """One half, between flanges that lap its housing."""
    inner, outer, radius = bearing.housing_length / 2, bearing.length / 2, bearing.shell_radius
    flanges = [rod(2 * (radius + bearing.collar), (end * inner, end * outer), ALONG_SHAFT) for end in (1, -1)]
    other_half = box(bearing.length, 2 * radius, (0, -side * 2 * radius))
    body = cut(union(back, *flanges), other_half, rod(bearing.journal, bearing.length, ALONG_SHAFT))
    dimensions = [
        diameter("bore", bearing.journal, 0, ALONG_SHAFT, "z"),
        diameter("flanges", 2 * (radius + bearing.collar), 0, ALONG_SHAFT, "z"),
        across("in the housing", "y", radius, "z"),
        across("", "x", outer, "y"),
        across("between flanges", "x", inner, "y", side * radius),
    ]
    notes = [note("Bore in pairs")]
    if bearing.white_metal:
        notes.append(note("Line with white metal {} thick; the bore is shown finished", bearing.white_metal))
    return body, dimensions, notes


def lower_shell(bearing: MainBearing) -> Shape:
    """Round, so that it can be turned out from under the shaft."""
    half = bearing.housing_length / 2
    body, dimensions, notes = _shell(
        bearing, stepped([(2 * bearing.shell_radius, -half, half)], frame=ALONG_SHAFT), -1
    )
    return Shape(body, CAST_IRON if bearing.white_metal else GUNMETAL, dimensions, notes)


def upper_shell(bearing: MainBearing) -> Shape:
    radius = bearing.shell_radius
    body, dimensions, notes = _shell(bearing, box(bearing.housing_length / 2, radius, (0, radius)), 1)
    dimensions.append(along("", "z", 0, radius, "y", bearing.housing_length / 2))
    notes.append(note("Oil hole Ø{}", bearing.oil_hole))
    body = cut(body, rod(bearing.oil_hole, (0, radius)))
    return Shape(body, CAST_IRON if bearing.white_metal else GUNMETAL, dimensions, notes)


def bearing_cap(bearing: MainBearing) -> Shape:
    half, thick = bearing.cap_width / 2, (0, bearing.cap_thickness)
    plate = prism(rounded(half, bearing.half_span, bearing.stud.reach / 2), thick)
    body = cut(plate, rod(bearing.oil_hole, thick), *drilled(bearing.joint))
    dimensions = [
        across("", "x", half, "z", -bearing.half_span),
        across("", "y", bearing.half_span, "z", half),
        across("studs", "y", bearing.stud_offset, "z"),
        along("", "z", *thick, "x", bearing.half_span),
    ]
    notes = [drilled_note("Studs", bearing.joint), note("Oil hole Ø{}", bearing.oil_hole)]
    return Shape(body, FORGED_STEEL, dimensions, notes, flat=at(z=bearing.cap_thickness / 2))
