"""Wheel centres, tyres, crank axles and rails."""

import math
from dataclasses import dataclass, replace

import cadquery as cq

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners.holes import key_frame, key_slot
from steamwright.parts.part import Shape
from steamwright.parts.running_gear.pins import stepped_pin
from steamwright.parts.solids import (
    Arc,
    cut,
    prism,
    radial,
    rod,
    rounded,
    stepped,
    turned,
    two_circles,
    union,
)
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Point, at
from steamwright.sizing.locomotive.materials import OAK, RAIL_IRON, TYRE_STEEL, WHEEL_IRON
from steamwright.sizing.locomotive.wheels import CRANK_ANGLES, SIDES, Axle, Track, Tyre, Wheel

SUNK = 3.0  # mm by which spokes and weight enter the rim


def tyre(piece: Tyre) -> Shape:
    track, bore = piece.track, piece.bore / 2
    width, flange, nose = track.tyre_width, track.flange_width, round(track.flange_width / 2.8)
    crest = [(piece.reach - nose, 0), Arc((piece.reach, nose)), (piece.reach - nose, 2 * nose)]
    tread = [(piece.radius_at(z), z) for z in (flange, width)]
    drawing, section = in_lathe(section=True)
    section.diameter(piece.bore, width / 2, fit=fits.SHRUNK.hole)
    section.diameter(2 * piece.reach, nose)
    section.diameter(2 * tread[1][0], width)
    section.length("z", 0, width, -bore)
    section.length("z", 0, flange, tread[0][0])
    section.enlarge((piece.diameter / 2, 0, width / 2), width)
    section.callout(note("Flange R{}", nose), (piece.reach, 0, nose))
    slope = f"coned 1 in {1 / track.cone:.3g}" if track.cone else "parallel"
    drawing.note("The tread is Ø{} at {} from the back, and " + slope, piece.diameter, track.tread)
    drawing.note("Shrink on, then turn both tyres of an axle at one setting")
    drawing.machined_all_over = True
    body = turned([(bore, 0), *crest, *tread, (bore, width)])
    return Shape(body, TYRE_STEEL, Making.FORGED, drawing)


def _weight(piece: Wheel) -> list[cq.Shape]:
    if (weight := piece.weight) is None:
        return []
    radius = piece.rim_radius + SUNK + 1
    half = math.sqrt(radius**2 - weight.chord**2)
    levels = (piece.weight_start, piece.weight_start + weight.thickness)
    segment = [(half, weight.chord), Arc((0, radius)), (-half, weight.chord)]
    return [prism(segment, levels, ORIGIN.turned(weight.angle))]


def wheel_centre(piece: Wheel) -> Shape:
    middle, (root, tip), end = piece.middle, piece.spoke_depths, piece.rim_radius + SUNK
    start = piece.hub / 2 - piece.spoke_thickness / 2
    depth = root + (tip - root) * start / end
    spoke = [
        (start, middle - depth / 2),
        (end, middle - tip / 2),
        (end, middle + tip / 2),
        (start, middle + depth / 2),
    ]
    holes = [rod(piece.seat, piece.hub_levels), key_slot(piece.keyway.key, key_frame(piece.keyway))]
    if piece.crank:
        hub = prism(two_circles((0, 0), piece.hub / 2, (0, piece.crank), piece.boss / 2), piece.hub_levels)
        holes.append(rod(piece.pin_seat, piece.hub_levels, at(y=piece.crank)))
    else:
        hub = rod(piece.hub, piece.hub_levels)
    rim = stepped([(piece.tyre.bore, *piece.rim_levels)], 2 * piece.rim_radius)
    spokes = radial(spoke, piece.spoke_thickness, piece.spokes, start=piece.spokes / 4 + 0.5)
    body = cut(union(hub, rim, *spokes, *_weight(piece)), *holes)
    return Shape(body, WHEEL_IRON, Making.FORGED, _wheel_drawing(piece))


def _wheel_drawing(piece: Wheel) -> Drawing:
    drawing, key = Drawing("+y"), piece.keyway.key
    face, section = drawing.view("+z", hidden=False), drawing.section("+x")
    face.diameter(piece.seat, fit=fits.PRESSED.hole)
    face.diameter(piece.tyre.bore, fit=fits.SHRUNK.shaft)
    face.diameter(2 * piece.rim_radius)
    face.radius(piece.hub / 2, ORIGIN.origin)
    face.across("x", key.width / 2, -key.top, fit=fits.KEY_IN_HUB.hole)
    face.length("y", -key.top, 0, key.width / 2)
    section.length("z", *piece.hub_levels, -piece.hub / 2)
    section.length("z", piece.hub_levels[0], piece.rim_levels[0])
    section.length("z", *piece.rim_levels, piece.tyre.bore / 2)
    for side, level in zip(("-z", "+z"), piece.hub_levels, strict=True):
        section.face(side, level, -0.4 * piece.hub, Roughness.SLIDING if side == "-z" else Roughness.MACHINED)
    if piece.crank:
        face.diameter(piece.pin_seat, frame=at(y=piece.crank), fit=fits.PRESSED.hole)
        face.radius(piece.boss / 2, (0, piece.crank, 0))
        face.length("y", 0, piece.crank, fit=fits.TIMING.shaft)
    words = (
        f"{piece.spokes} spokes in the middle of the rim, " + "{} thick, tapering from {} at the axis to {}"
    )
    drawing.note(words, piece.spoke_thickness, *piece.spoke_depths)
    if weight := piece.weight:
        section.length("z", piece.weight_start, piece.weight_start + weight.thickness, label="weight")
        section.length("z", piece.hub_levels[0], piece.weight_start, -piece.rim_radius)
        _draw_weight(drawing, face, piece)
    return drawing


def _draw_weight(drawing: Drawing, face: View, piece: Wheel) -> None:
    weight = piece.weight
    assert weight is not None
    middle: Point = ORIGIN.turned(weight.angle).point(y=piece.rim_radius)
    face.line([ORIGIN.origin, middle], "centre")
    nearer = 1 if abs(weight.angle - 180) > 90 else -1
    face.angle(ORIGIN.origin, (0, nearer * piece.rim_radius, 0), middle)
    edge = ORIGIN.turned(weight.angle).point(piece.hub / 2, weight.chord)
    face.callout(note("Balance weight,\n{} from the axis", weight.chord), edge)
    drawing.note("The weight is solid to R{}", piece.rim_radius + SUNK + 1)


def axle(piece: Axle) -> Shape:
    plain, cranks = stepped_pin(piece.shaft), piece.cranks
    if cranks is None:
        return replace(plain, making=Making.FORGED, drawing=replace(plain.drawing, machined_all_over=True))
    half, outer, metal, gaps = cranks.pin_length / 2, cranks.half_length, [], []
    web = two_circles((0, 0), cranks.web_width / 2, (0, cranks.radius), cranks.web_width / 2)
    drawing = plain.drawing
    side, end = drawing.views[0], drawing.view("-z", hidden=False, title="From the right")
    for sign in SIDES:
        frame = at(z=sign * cranks.plane).turned(CRANK_ANGLES[sign])
        gaps.append(rod(cranks.web_width, half, frame))
        metal += [prism(web, levels, frame) for levels in ((-outer, -half), (half, outer))]
        metal.append(rod(cranks.pin, half, frame.moved(y=cranks.radius)))
        side.chain("z", 0, *(sign * (cranks.plane + each) for each in (-outer, -half, half, outer)))
    side.diameter(
        cranks.pin, 0, at(cranks.radius, 0, cranks.plane), "both", fits.RUNNING.shaft, Roughness.SLIDING
    )
    side.length("z", piece.shaft.start, 0)
    end.length("x", 0, cranks.radius, fit=fits.TIMING.shaft)
    end.length("y", 0, cranks.radius, fit=fits.TIMING.shaft)
    end.radius(cranks.web_width / 2, (0, cranks.radius, 0))
    end.across("x", cranks.web_width / 2, cranks.radius)
    end.across("y", cranks.web_width / 2, cranks.radius)
    end.angle(ORIGIN.origin, (cranks.radius, 0, 0), (0, cranks.radius, 0))
    drawing.note("The right-hand crank leads. Leave generous fillets on pins and journals")
    return replace(plain, solid=union(cut(plain.solid, *gaps), *metal), making=Making.FORGED)


@dataclass(frozen=True)
class Rail:
    track: Track
    length: float


def rail(piece: Rail) -> Shape:
    """Along X, with its gauge face at y = 0."""
    size = f"{piece.track.rail_height:g} high with a head of {piece.track.rail_head:g} × {piece.length:g} mm"
    return Shape(
        prism(piece.track.rail_section, piece.length / 2, ALONG_SHAFT), RAIL_IRON, standard=f"Rail {size}"
    )


def sleeper(track: Track) -> Shape:
    width, depth, length = track.scaled(250), track.scaled(130), track.gauge + track.scaled(900)
    body = prism(rounded(width / 2, length / 2, 10), (-depth, 0))
    return Shape(body, OAK, standard=f"Sleeper {width:g} × {depth:g} × {length:g} mm")
