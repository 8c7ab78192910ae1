"""Rods with closed, strap and marine heads, and their brasses, wedges, straps and cotters."""

from dataclasses import replace

import cadquery as cq

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_tapped, drilled_words
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.running_gear.rods import draw_plan, slab
from steamwright.parts.solids import (
    Arc,
    Outline,
    arc_radius,
    box,
    cut,
    mirrored,
    placed,
    prism,
    rod,
    turned,
    union,
)
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Frame, at
from steamwright.sizing.materials import FORGED_STEEL, GUNMETAL, MILD_STEEL
from steamwright.sizing.running_gear.heads import Brass, ClosedEnd, Cotter, Head, HeadedRod, StrapEnd
from steamwright.sizing.running_gear.rods import MarineEnd


def brass(piece: Brass) -> Shape:
    half, outer, ends = piece.half, piece.half + piece.flange, (piece.width / 2, piece.length / 2)
    flanges = [box((side * ends[0], side * ends[1]), outer, (0, outer)) for side in piece.flanged_sides]
    body = cut(union(box(ends[1], half, (0, half)), *flanges), rod(piece.journal, piece.length, ALONG_SHAFT))
    drawing = Drawing(machined_all_over=True)
    face, section = drawing.view("-x"), drawing.section("-y")
    face.diameter(piece.journal, 0, ALONG_SHAFT, fit=fits.RUNNING.hole, finish=Roughness.SLIDING)
    face.across("y", half, half, fit=fits.LOCATING.shaft)
    face.across("y", outer, outer)
    section.from_datum("z", 0, half, outer)
    section.across("x", ends[1], 0, fit=fits.LOOSE.shaft)
    for side in piece.flanged_sides:
        section.length("x", side * ends[0], side * ends[1], outer)
    drawing.note("Bore in pairs. File the joint faces to take up wear")
    return Shape(body, GUNMETAL, Making.CAST, drawing)


def _tapered(piece: Cotter) -> Outline:
    low, high = piece.ends
    return [(low, 0), (high, 0), (high, piece.width_at(high)), (low, piece.width_at(low))]


def cotter(piece: Cotter) -> Shape:
    drawing = Drawing()
    face, end = drawing.view("+x"), drawing.view("+y", hidden=False)
    face.length("y", *piece.ends)
    for y in piece.ends:
        face.length("z", 0, piece.width_at(y), y)
    end.across("x", piece.thickness / 2, fit=fits.LOOSE.shaft)
    drawing.note(f"Taper 1:{piece.taper:g}; fit it to its mate")
    body = prism(_tapered(piece), piece.thickness / 2, ALONG_SHAFT)
    return Shape(body, MILD_STEEL, Making.MILLED, drawing, flat=ALONG_SHAFT)


def wedge(end: ClosedEnd) -> Shape:
    shape, seats = cotter(end.wedge), end.screw_seats(ORIGIN)
    view = shape.drawing.views[1]
    draw_tapped(view, end.joint, seats[1])
    view.length("z", 0, end.screw_level)
    shape.drawing.note("Tap both ends alike")
    holes = [hole for seat in seats for hole in tapped(end.joint, seat)]
    return replace(shape, solid=cut(shape.solid, *holes), flat=None)


def gib(end: StrapEnd) -> Shape:
    """Its origin is the cotter's."""
    key, width, arm, nose = end.cotter, end.slot_width, end.half_span, end.nose
    back = [(arm + nose, width + nose), (arm, width + nose), (arm, width)]
    edge = [(y, key.width_at(y)) for y in (-arm - nose, arm + nose)]
    drawing = Drawing()
    face = drawing.view("+x")
    face.across("y", arm, width, fit=fits.LOOSE.hole)
    face.across("y", arm + nose)
    face.length("z", width, width + nose, arm)
    for y, z in edge:
        face.length("z", z, width + nose, y)
    drawing.view("+y").across("x", key.thickness / 2, fit=fits.LOOSE.shaft)
    body = prism([*edge, *mirrored(back)], key.thickness / 2, ALONG_SHAFT)
    return Shape(body, MILD_STEEL, Making.MILLED, drawing, flat=ALONG_SHAFT)


def _shoulder(end: ClosedEnd | StrapEnd) -> float:
    """How far from the journal the sides run straight, before the crown curves over."""
    return end.brass.half + min(end.side, end.crown / 2)


def _blank(end: ClosedEnd | StrapEnd, top: float) -> cq.Shape:
    half, low = end.half_span, -_shoulder(end)
    outline: Outline = [(half, top), (-half, top), (-half, low), Arc((0, -end.tip)), (half, low)]
    return prism(outline, end.width / 2, ALONG_SHAFT)


def _draw_blank(face: View, edge: View, end: ClosedEnd | StrapEnd, frame: Frame) -> None:
    def z(level: float) -> float:
        return frame.point(z=level)[2]

    radius = arc_radius(end.half_span, end.tip - _shoulder(end))
    face.across("y", end.brass.half, z(0), fit=fits.LOCATING.hole)
    face.across("y", end.half_span, z(0))
    face.centre(frame.origin)
    face.from_datum("z", z(0), z(-end.brass.half), z(-end.tip))
    face.callout(note("R{}", radius), frame.point(z=-end.tip))
    edge.across("x", end.width / 2, z(0))


def strap(end: StrapEnd) -> Shape:
    half, (start, stop), top = end.brass.half, end.slot, end.reach - end.draw
    slot = box(end.slot_thickness / 2, 2 * end.half_span, (start - end.draw, stop))
    body = cut(_blank(end, top), box(end.width, half, (-half, end.reach)), slot)
    drawing = Drawing("+y", machined_all_over=True)
    face, edge = drawing.section("-x"), drawing.view("+y", hidden=False)
    _draw_blank(face, edge, end, ORIGIN)
    edge.chain("z", -half, start - end.draw, stop, top)
    edge.across("x", end.slot_thickness / 2, stop, fit=fits.LOOSE.hole)
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)


def _head(end: Head) -> cq.Shape:
    """What of it is one piece with the shank."""
    if isinstance(end, MarineEnd):
        return cut(slab(end, end.shell_height, end.half_height), *drilled(end.joint))
    half = end.brass.half
    if isinstance(end, StrapEnd):
        slot = box(end.slot_thickness / 2, 2 * half, (end.slot[0], end.slot[1] + end.draw))
        return cut(box(end.width / 2, half, (half, end.reach)), slot)
    window = [(-half, -half), (half, -half), *((y, half + end.wedge.width_at(y)) for y in (half, -half))]
    holes = [hole for seat in end.screw_seats(at(z=half)) for hole in drilled(end.joint, seat)]
    return cut(_blank(end, end.reach), prism(window, end.width, ALONG_SHAFT), *holes)


def _draw_head(drawing: Drawing, end: Head, frame: Frame) -> None:
    face, edge = drawing.views[:2]

    def z(level: float) -> float:
        return frame.point(z=level)[2]

    if isinstance(end, MarineEnd):
        face.chain("z", z(0), z(end.shell_height), z(end.half_height))
        draw_plan(drawing.view("-z" if frame.z[2] > 0 else "+z", hidden=False), end)
        return
    half = end.brass.half
    if isinstance(end, StrapEnd):
        face.across("y", half, z(half), fit=fits.LOCATING.shaft)
        edge.across("x", end.width / 2, z(half))
        edge.across("x", end.slot_thickness / 2, z(end.slot[1]), fit=fits.LOOSE.hole)
        edge.chain("z", z(half), z(end.slot[0]), z(end.slot[1] + end.draw))
        face.from_datum("z", z(0), z(half), z(end.reach))
    else:
        _draw_blank(face, edge, end, frame)
        face.length("z", z(0), z(end.reach))
        for y in (half, -half):
            face.length("z", z(-half), z(half + end.wedge.width_at(y)), frame.point(y=y)[1])
        level = z(half + end.screw_level)
        edge.length("z", z(0), level)
        edge.callout(drilled_words(end.joint, 2), (0, 0, level), radius=end.screw.clearance_hole / 2)
    middle = (end.reach - end.tip) / 2
    for view in (face, edge):
        view.enlarge(frame.point(z=middle), 1.05 * abs(complex(end.half_span, end.reach - middle)))


def headed_rod(piece: HeadedRod) -> Shape:
    profile = list(piece.shank)
    if piece.thickness:
        shank = prism(mirrored(profile), piece.thickness / 2, ALONG_SHAFT)
    else:
        shank = turned([(0, profile[0][1]), *profile, (0, profile[-1][1])])
    body = union(shank, *(placed(_head(end), frame) for end, frame in piece.heads))

    drawing = Drawing("+y")
    face, edge = drawing.view("-x", hidden=False), drawing.view("+y", hidden=False)
    face.length("z", 0, piece.length, label="centres", fit=fits.TIMING.shaft)
    for end, frame in piece.heads:
        _draw_head(drawing, end, frame)
    for half, level in profile:
        if piece.thickness:
            face.across("y", half, level)
        else:
            face.diameter(2 * half, level)
    face.length("z", 0, profile[1][1])
    if piece.thickness:
        edge.across("x", piece.thickness / 2, profile[1][1])
    drawing.note("The heads are parallel, and square to the shank")
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)
