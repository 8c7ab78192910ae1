"""Bedplates, and the shells and caps of main bearings."""

import cadquery as cq
import shapely

from steamwright.parts.annotations import Roughness
from steamwright.parts.casting import Casting
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, arched, box, cut, mirrored, prism, rod, rounded, stepped, union
from steamwright.parts.structure.bedplate_drawing import bedplate_drawing
from steamwright.sizing.fasteners import fits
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
    return Shape(casting.poured(), section.material, Making.CAST, bedplate_drawing(bed))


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
    outline = mirrored(
        [
            (jaw, shell),
            (jaw, shell / 2),
            (bed.flare, section.deck),
            (section.pit, section.deck),
            (section.pit, section.sole),
        ]
    )
    casting.metal.append(prism(outline, half, frame))
    seat = arched([(shell, shell), (shell, 0)], -shell)
    casting.cores += [prism(seat, half, frame), *tapped(bearing.joint, at(x) @ bearing.cap_seat)]
    hollow = shapely.box(-section.pit + wall, section.sole, section.pit - wall, section.deck - wall)
    hollow -= shapely.box(-jaw, -shell - bearing.metal_below, jaw, 0)
    if half > 1.5 * wall:
        casting.cores.append(prism(hollow, half - wall, frame))


def _add_seatings(casting: Casting, bed: Bedplate) -> None:
    section = bed.section
    for seating in bed.seatings:
        frame = at(*seating.centre)
        casting.metal.append(box(seating.half_x, seating.half_y, (section.deck, section.seat), frame))
        if seating.studs:
            casting.cores += tapped(seating.studs, frame.moved(z=section.seat))
        else:
            casting.cores.append(rod(seating.hole, (section.deck - section.wall, section.seat), frame))
    for lug in bed.lugs:
        down, radius = section.deck - lug.face.origin[2], lug.radius
        outline = [(radius, 0), Arc((0, radius)), (-radius, 0), (-radius, down), (radius, down)]
        casting.metal.append(prism(outline, (-lug.thickness, 0), lug.face))
        casting.cores += tapped(lug.joint, lug.face)


def _shell(bearing: MainBearing, back: cq.Shape, side: int, holes: list[cq.Shape]) -> Shape:
    """One half, between flanges that lap its housing. Its drawing has an end view and a section."""
    inner, outer, radius = bearing.housing_length / 2, bearing.length / 2, bearing.shell_radius
    flanges = [rod(2 * (radius + bearing.collar), (end * inner, end * outer), ALONG_SHAFT) for end in (1, -1)]
    other_half = box(bearing.length, 2 * radius, (0, -side * 2 * radius))
    body = cut(union(back, *flanges), other_half, rod(bearing.journal, bearing.length, ALONG_SHAFT))
    drawing = Drawing(machined_all_over=True)
    across, lengthwise = drawing.section("+x"), drawing.section("-y")
    across.diameter(bearing.journal, 0, ALONG_SHAFT, fit=fits.RUNNING.hole, finish=Roughness.SLIDING)
    across.diameter(2 * (radius + bearing.collar), 0, ALONG_SHAFT)
    across.face("-z" if side > 0 else "+z", 0, finish=Roughness.FITTED)
    lengthwise.across("x", outer)
    lengthwise.across("x", inner, side * radius, fit=fits.RUNNING.hole)
    drawing.note("Bore with the other half")
    if bearing.white_metal:
        drawing.note("Line with white metal {} thick; the bore is shown finished", bearing.white_metal)
    return Shape(cut(body, *holes), CAST_IRON if bearing.white_metal else GUNMETAL, Making.CAST, drawing)


def lower_shell(bearing: MainBearing) -> Shape:
    """Round, so that it can be turned out from under the shaft."""
    half, back = bearing.housing_length / 2, 2 * bearing.shell_radius
    shape = _shell(bearing, stepped([(back, -half, half)], frame=ALONG_SHAFT), -1, [])
    shape.drawing.views[0].diameter(back, 0, ALONG_SHAFT, fit=fits.LOCATING.shaft)
    return shape


def upper_shell(bearing: MainBearing) -> Shape:
    radius = bearing.shell_radius
    back = box(bearing.housing_length / 2, radius, (0, radius))
    shape = _shell(bearing, back, 1, [rod(bearing.oil_hole, (0, radius))])
    across, lengthwise = shape.drawing.views
    across.across("y", radius, radius, fit=fits.LOCATING.shaft)
    across.length("z", 0, radius, fit=fits.TIMING.shaft)
    lengthwise.diameter(bearing.oil_hole, radius)
    return shape


def bearing_cap(bearing: MainBearing) -> Shape:
    half, thick = bearing.cap_width / 2, (0, bearing.cap_thickness)
    plate = prism(rounded(half, bearing.half_span, bearing.stud.reach / 2), thick)
    body = cut(plate, rod(bearing.oil_hole, thick), *drilled(bearing.joint))
    drawing = Drawing()
    drawing.section("+x").length("z", *thick)
    above = drawing.view("+z")
    above.across("x", half)
    above.across("y", bearing.half_span)
    above.radius(min(bearing.stud.reach / 2, 0.45 * bearing.cap_width))
    above.diameter(bearing.oil_hole)
    draw_drilled(above, bearing.joint)
    return Shape(body, FORGED_STEEL, Making.MILLED, drawing, flat=at(z=bearing.cap_thickness / 2))
