"""Thrust, line and tail shafts, and their couplings."""

import math

import cadquery as cq

from steamwright.parts.annotations import Roughness
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners import hardware
from steamwright.parts.fasteners.callouts import draw_drilled, draw_reamed
from steamwright.parts.fasteners.holes import drilled, key_frame, key_slot
from steamwright.parts.part import Shape
from steamwright.parts.propeller.cones import cone_holes, cone_profile, draw_cone
from steamwright.parts.solids import Arc, arched, box, cut, prism, rod, stepped, turned
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.joints import Fastener
from steamwright.sizing.frames import ORIGIN, Point2, at
from steamwright.sizing.materials import CAST_STEEL, FORGED_STEEL, MILD_STEEL
from steamwright.sizing.shafting.bearings import SPLIT
from steamwright.sizing.shafting.shafts import Muff, MuffSeat, Shaft, TailShaft

Profile = list[Point2 | Arc]


def _from_other_end(profile: Profile, length: float) -> Profile:
    def flipped(point: Point2) -> Point2:
        return point[0], length - point[1]

    return [
        Arc(flipped(step.middle)) if isinstance(step, Arc) else flipped(step) for step in reversed(profile)
    ]


def _flanged_end(shaft: Shaft) -> Profile:
    """From the axis at z = 0."""
    rim, back, radius, fillet = (
        shaft.flange.diameter / 2,
        shaft.flange.thickness,
        shaft.diameter / 2,
        shaft.fillet,
    )
    corner: Profile = [(radius, back)]
    if fillet > 0:
        rise = fillet * (1 - math.sqrt(0.5))
        corner = [(radius + fillet, back), Arc((radius + rise, back + rise)), (radius, back + fillet)]
    return [(0, 0), (rim, 0), (rim, back), *corner]


def _seated_end(seat: MuffSeat, diameter: float) -> Profile:
    """From the axis at z = 0 to a shaft of a diameter."""
    radius, floor, groove = seat.diameter / 2, seat.groove_diameter / 2, seat.groove
    end: Profile = [
        (0, 0),
        (radius, 0),
        (radius, groove),
        (floor, groove),
        (floor, 2 * groove),
        (radius, 2 * groove),
    ]
    return end if diameter == seat.diameter else [*end, (radius, seat.length), (diameter / 2, seat.length)]


def _raised(shaft: Shaft) -> list[tuple[float, float, float]]:
    """Journals and collars, as (diameter, from z, to z)."""
    if collars := shaft.collars:
        middles = (shaft.collars_at + middle for middle in collars.middles)
        return [(collars.diameter, z - collars.thickness / 2, z + collars.thickness / 2) for z in middles]
    return [
        (shaft.journal, z - shaft.journal_length / 2, z + shaft.journal_length / 2) for z in shaft.journals
    ]


def _keyways(seat: MuffSeat, end: float, inwards: int) -> list[cq.Shape]:
    return [key_slot(seat.key, key_frame(keyway)) for keyway in seat.keyways(end, inwards)]


def shaft(piece: Shaft) -> Shape:
    seat, flange, radius = piece.muff_seat, piece.flange, piece.diameter / 2
    profile = _seated_end(seat, piece.diameter) if seat else _flanged_end(piece)
    for diameter, start, end in _raised(piece):
        profile += [(radius, start), (diameter / 2, start), (diameter / 2, end), (radius, end)]
    profile += _from_other_end(_flanged_end(piece), piece.length)
    faces = [piece.length - flange.thickness] if seat else [0, piece.length - flange.thickness]
    bolt = flange.holes.thread.diameter
    holes = [rod(bolt, (0, flange.thickness), at(x, y, z)) for z in faces for x, y in flange.holes.points]
    holes += _keyways(seat, 0, 1) if seat else []
    return Shape(cut(turned(profile), *holes), FORGED_STEEL, Making.FORGED, _shaft_drawing(piece))


def _draw_seat(drawing: Drawing, side: View, seat: MuffSeat, end: float, inwards: int) -> None:
    groove, whole = end + inwards * seat.groove, end + inwards * seat.length
    side.diameter(seat.diameter, groove + inwards * 1.5 * seat.groove, fit=fits.CLAMPED.shaft)
    side.diameter(seat.groove_diameter, groove + inwards * seat.groove / 2)
    side.length("z", end, groove)
    side.length("z", groove, groove + inwards * seat.groove, fit=fits.STACKED.hole)
    side.length("z", end, whole)
    key, middle = seat.key, seat.keyways(end, inwards)[0].position
    side.chain("z", end, middle - inwards * key.length / 2, middle + inwards * key.length / 2)
    across = drawing.slice("-z", middle, "through the muff's keys")
    across.across("x", key.width / 2, key.bottom, "both", fits.KEY_IN_SHAFT.hole)
    across.across("y", key.bottom)


def _shaft_drawing(piece: Shaft) -> Drawing:
    (drawing, side), flange, length = in_lathe(), piece.flange, piece.length
    drawing.machined_all_over, side.hidden = True, False
    back, raised = length - flange.thickness, _raised(piece)
    side.length("z", 0, length)
    side.length("z", back, length, label="" if piece.muff_seat else "both")
    side.diameter(flange.diameter, length)
    if collars := piece.collars:
        _, start, end = raised[0]
        plain = (raised[-1][2] + back) / 2
        side.diameter(piece.diameter, plain, fit=fits.RUNNING.shaft, finish=Roughness.SLIDING)
        side.diameter(collars.diameter, (start + end) / 2)
        side.length("z", 0, start)
        side.length("z", start, end, label="each" * (collars.count > 1), fit=fits.STACKED.shaft)
        side.length("z", start, raised[-1][1], pitches=max(collars.count - 1, 1), fit=fits.TIMING.shaft)
        side.face("+z", raised[-1][2], finish=Roughness.SLIDING)
        drawing.note("Finish both faces of every collar alike")
    else:
        side.diameter(piece.diameter, back - 2 * piece.fillet - 1)
        for diameter, start, end in raised:
            side.diameter(diameter, (start + end) / 2, fit=fits.RUNNING.shaft, finish=Roughness.SLIDING)
            side.chain("z", 0, start, end)
    draw_reamed(drawing.slice("-z", length - flange.thickness / 2), flange.holes)
    if piece.fillet > 0:
        drawing.note("Fillet R{} behind a flange. Round the other inside corners", piece.fillet)
    if piece.muff_seat:
        _draw_seat(drawing, side, piece.muff_seat, 0, 1)
    return drawing


def tail_shaft(piece: TailShaft) -> Shape:
    cone, seat, length = piece.cone, piece.muff_seat, piece.length
    body = turned([*cone_profile(cone), *_from_other_end(_seated_end(seat, cone.diameter), length)])
    drawing, side = in_lathe()
    drawing.machined_all_over = True
    side.diameter(cone.diameter, cone.diameter / 2, fit=piece.fit, finish=Roughness.SLIDING)
    side.length("z", 0, length)
    draw_cone(drawing, side, cone)
    _draw_seat(drawing, side, seat, length, -1)
    return Shape(
        cut(body, *cone_holes(cone), *_keyways(seat, length, -1)), FORGED_STEEL, Making.FORGED, drawing
    )


def coupling_bolt(bolt: Fastener) -> Shape:
    thread, (drawing, side) = bolt.thread, in_lathe()
    shank = bolt.length - thread.stack - round(thread.diameter / 10)
    side.diameter(thread.diameter, shank / 2, fit=fits.LOCATING.shaft)
    side.chain("z", -thread.head_height, 0, bolt.length)
    side.thread(thread, bolt.length, shank)
    drawing.view("-z", hidden=False).across("y", thread.across_flats / 2)
    drawing.note("Fit each to its own reamed hole, and number both")
    return Shape(hardware.bolt(bolt).solid, MILD_STEEL, Making.TURNED, drawing)


def muff_half(muff: Muff) -> Shape:
    seat, half, radius, flange = muff.seat, muff.length / 2, muff.diameter / 2, muff.joint.grip
    hump, edge, split = math.sqrt(radius**2 - flange**2), muff.half_width, muff.gap / 2
    blank = prism(arched([(edge, split), (edge, flange), (hump, flange)], radius), half)
    near, far = seat.groove, 2 * seat.groove
    bore = [
        (seat.diameter, -half, -far),
        (muff.rib_bore, -far, -near),
        (seat.diameter, -near, near),
        (muff.rib_bore, near, far),
        (seat.diameter, far, half),
    ]
    keyways = [seat.keyways(0, inwards)[0] for inwards in (1, -1)]
    holes = [stepped(bore), *drilled(muff.joint, SPLIT, muff.pocket, radius + 1)]
    holes += [
        box(seat.key.width / 2, (0, seat.key.top), seat.key.length / 2, key_frame(each)) for each in keyways
    ]

    drawing = Drawing("+y")
    lengthwise, across = drawing.section("-x"), drawing.section("+z", keyways[0].position)
    above = drawing.view("+y", hidden=False)
    lengthwise.across("z", half)
    lengthwise.across("z", near, seat.diameter / 2)
    lengthwise.length("z", near, far, seat.diameter / 2, "both", fits.STACKED.shaft)
    for level in (-seat.key.length / 2, seat.key.length / 2):
        lengthwise.across("z", keyways[0].position + level, seat.key.top)
    across.diameter(seat.diameter, fit=fits.CLAMPED.hole)
    across.radius(radius, ORIGIN.origin)
    across.across("x", edge, split)
    across.across("x", seat.key.width / 2, seat.key.top, fit=fits.KEY_IN_HUB.hole)
    across.from_datum("y", 0, seat.key.top, flange)
    across.face("-y", split, edge)
    draw_drilled(above, muff.joint, SPLIT, muff.pocket)
    drawing.note(
        "Bore both halves together, with {} of packing between them; the ribs to Ø{}", muff.gap, muff.rib_bore
    )
    drawing.note("The counterbores end level with the flanges")
    return Shape(cut(blank, *holes), CAST_STEEL, Making.CAST, drawing)
