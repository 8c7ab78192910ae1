"""Bolts that are made to a drawing, and what they are screwed into or anchored by."""

from dataclasses import replace

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners import hardware
from steamwright.parts.joints.threading import screw_cut
from steamwright.parts.part import Shape
from steamwright.parts.solids import box, cut, rod, stepped, turned, union
from steamwright.sizing.frames import Point2
from steamwright.sizing.joints.bolts import Anchorage, Bolt, Bolting
from steamwright.sizing.joints.helices import Helix
from steamwright.sizing.materials import BRICKWORK, CAST_IRON
from steamwright.sizing.units import round_up


def with_thread(shape: Shape, helix: Helix | None, *zones: Point2) -> Shape:
    """Its drawing keeps the plain solid, and shows the thread by convention."""
    if helix is None:
        return shape
    for view in shape.drawing.views:
        view.stand_in = shape.solid
    return replace(shape, solid=screw_cut(shape.solid, helix, zones))


def _shank(piece: Bolt, side: View, start: float) -> list[tuple[float, float, float]]:
    """From a level to the top, with a groove behind each thread that is cut."""
    thread, runout = piece.thread, piece.length - piece.threaded
    side.thread(thread, piece.length, runout)
    side.diameter(thread.diameter, (max(start, piece.foot) + runout) / 2)
    side.length("z", 0, piece.length)
    if piece.foot:
        side.thread(thread, 0, piece.foot)
    if not piece.helix:
        return [(thread.diameter, start, piece.length)]
    neck, groove = piece.helix.neck, round(thread.pitch, 1)
    side.callout(note("Groove Ø{} × {}", neck, groove), (neck / 2, 0, runout - groove / 2))
    foot = [(thread.diameter, 0, piece.foot), (neck, piece.foot, piece.foot + groove)] if piece.foot else []
    plain = (thread.diameter, foot[-1][2] if foot else start, runout - groove)
    return [*foot, plain, (neck, runout - groove, runout), (thread.diameter, runout, piece.length)]


def bolt(piece: Bolt) -> Shape:
    """With a head, unless it is a stud."""
    (drawing, side), thread = in_lathe(), piece.thread
    body = stepped(_shank(piece, side, 0))
    if not piece.foot:
        body = union(body, hardware.chamfered_hexagon(thread, -thread.head_height, 0, -thread.head_height))
        side.length("z", -thread.head_height, 0)
        drawing.view("-z", hidden=False).across("y", thread.across_flats / 2, label="flats")
    drawing.note("Chamfer the end of each thread")
    return with_thread(Shape(body, piece.material, Making.TURNED, drawing), piece.helix, *piece.zones)


def nut(piece: Bolt) -> Shape:
    bought = replace(hardware.nut(piece.thread), material=piece.material)
    return with_thread(bought, piece.helix, (0, piece.thread.nut_height))


def stud_boss(joint: Bolting) -> Shape:
    """A piece of the casting that the stud stands in."""
    piece, diameter = joint.bolt, joint.clamped[0][1].diameter
    thread, top = piece.thread, piece.foot
    bottom = -round_up(2 * thread.pitch, 1)
    under = bottom - round_up(thread.diameter / 2)
    drawing = Drawing()
    section = drawing.section("-y")
    section.diameter(diameter, under)
    section.from_datum("z", top, bottom, under)
    section.callout(note(f"Tap {thread.designation}"), (thread.diameter / 2, 0, top / 2))
    section.face("+z", top)
    body = cut(rod(diameter, (under, top)), rod(thread.diameter, (bottom, top)))
    return with_thread(Shape(body, CAST_IRON, Making.CAST, drawing), piece.helix, (bottom, top))


def anchor_bolt(joint: Bolting) -> Shape:
    piece, anchor = joint.bolt, joint.anchorage
    assert anchor is not None
    (drawing, side), cotter, radius = in_lathe(), anchor.cotter, piece.thread.diameter / 2
    swell, plain = anchor.thickness, anchor.thickness + anchor.end
    shank = [(diameter / 2, z) for diameter, *levels in _shank(piece, side, plain) for z in levels]
    body = turned(
        [(0, anchor.tip), (anchor.end / 2, anchor.tip), (anchor.end / 2, swell), *shank, (0, piece.length)]
    )
    side.diameter(anchor.end, anchor.tip)
    side.from_datum("z", 0, anchor.tip, swell, plain, near=radius)
    slot = drawing.view("+x", hidden=False)
    slot.length("z", -cotter.height, 0)
    slot.across("y", cotter.width / 2, -cotter.height / 2)
    body = cut(body, box(anchor.end, cotter.width / 2, (-cotter.height, 0)))
    return with_thread(Shape(body, piece.material, Making.FORGED, drawing), piece.helix, *piece.zones)


def anchor_plate(anchor: Anchorage) -> Shape:
    drawing = Drawing("+y")
    face, section = drawing.view("+z", hidden=False), drawing.section("+x")
    for axis in "xy":
        face.across(axis, anchor.plate / 2)
    face.diameter(anchor.hole)
    section.length("z", 0, anchor.thickness)
    body = cut(
        box(anchor.plate / 2, anchor.plate / 2, (0, anchor.thickness)),
        rod(anchor.hole, (0, anchor.thickness)),
    )
    return Shape(body, CAST_IRON, Making.CAST, drawing)


def masonry(anchor: Anchorage) -> Shape:
    """A piece of the foundation, with a shaft for the bolt and a hand hole that opens towards +X."""
    pocket, top = anchor.plate / 2 + 2, anchor.thickness + anchor.depth
    half, floor = round_up(1.5 * pocket), anchor.tip - round_up(anchor.end)
    voids: list[cq.Shape] = [
        rod(2 * anchor.end, (0, top)),
        box((-pocket, half), pocket, (floor, anchor.thickness)),
    ]
    body = cut(box(half, half, (floor - round_up(pocket / 2), top)), *voids)
    words = (
        f"Brickwork in cement, with a shaft of {2 * anchor.end:g} mm and a hand hole {2 * pocket:g} mm wide"
    )
    return Shape(body, BRICKWORK, standard=words)
