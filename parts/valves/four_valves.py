"""Corliss valves, drop valves with their cages, spindles and cams, and the links that rock them."""

import numpy as np
import shapely

from steamwright.parts.annotations import Roughness, Table, note
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_hub_keyway
from steamwright.parts.fasteners.holes import key_slot
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, box, cut, prism, radial, rod, stepped, turned, union
from steamwright.parts.transmission.turning import draw_profile
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, Point2, at
from steamwright.sizing.materials import FINE_CAST_IRON, FORGED_STEEL, MILD_STEEL
from steamwright.sizing.valves.four_valves import Cam, DoubleBeat, ForkedSpindle, Link, RockingValve

SLOT_PLAY = 0.15  # mm, to each side of a cam's pin
RIBS = 4


def rocking_valve(valve: RockingValve) -> Shape:
    radius, half, end, key = valve.diameter / 2, valve.breadth / 2, valve.length / 2, valve.key
    first, last = (ORIGIN.turned(side * valve.arc / 2).point(y=radius) for side in (1, -1))
    face = prism([(0, 0), first[:2], Arc((0, radius)), last[:2]], half)
    spool = stepped([(valve.diameter, -end, -half), (valve.spine, -half, half), (valve.diameter, half, end)])
    socket = at(z=end - key.length / 2)
    body = cut(union(spool, face), rod(key.shaft, key.length / 2, socket), key_slot(key, socket))
    drawing = Drawing("+y", machined_all_over=True)
    side, middle, outer = drawing.section("-x"), drawing.slice("+z", 0), drawing.view("+z", hidden=False)
    side.diameter(valve.diameter, end, fit=fits.RUNNING.shaft, finish=Roughness.SLIDING)
    side.across("z", half)
    side.across("z", end)
    side.length("z", end - key.length, end, 0)
    middle.diameter(valve.spine)
    middle.angle(ORIGIN.origin, first, last)
    outer.diameter(key.shaft, fit=fits.LOCATING.hole)
    draw_hub_keyway(outer, key)
    drawing.note("The keyway lies in the middle of the face. Keep the face's edges sharp")
    return Shape(body, FINE_CAST_IRON, Making.CAST, drawing)


def _tube(valve: DoubleBeat) -> list[Point2]:
    lower, waist, upper, wall, top = (
        valve.diameter / 2,
        valve.waist / 2,
        valve.upper_bore / 2,
        valve.wall,
        valve.height,
    )
    low, high = round(0.3 * top), round(0.6 * top)
    outside = [
        (lower + valve.beat, 0),
        (lower + valve.beat, wall / 2),
        (waist + wall, low),
        (waist + wall, high),
    ]
    beat = [
        (upper - 1, top),
        (upper + valve.beat, top),
        (upper + valve.beat, top + wall),
        (upper - 1 - wall, top + wall),
    ]
    return [(lower - wall / 2, 0), *outside, *beat, (waist, high), (waist, low)]


def drop_valve(valve: DoubleBeat) -> Shape:
    tube, bore, high = _tube(valve), valve.thread.diameter, round(0.6 * valve.height)
    rib = shapely.box(bore / 2 + 1, tube[-1][1] + 1, valve.waist / 2 + valve.wall / 2, high - 1)
    body = union(turned(tube), stepped([(valve.hub, 0, high)], bore), *radial(rib, 0.7 * valve.wall, RIBS))
    drawing, section = in_lathe(section=True)
    draw_profile(section, tube, {}, 0)
    section.diameter(bore, high, fit=fits.LOOSE.hole)
    section.diameter(valve.hub, 0)
    for level in (0, valve.height):
        section.face("-z", level, valve.diameter / 2 + valve.beat, Roughness.SLIDING)
    words = note(f"{RIBS} ribs" + " {} thick,\n{} short of the waist's ends", 0.7 * valve.wall, 1)
    drawing.view("+z", hidden=False).callout(words, ORIGIN.turned(180 / RIBS).point(0.4 * valve.waist))
    drawing.note("Grind both beats to their seats together, hot")
    return Shape(body, FINE_CAST_IRON, Making.CAST, drawing)


def cage(valve: DoubleBeat) -> Shape:
    lower, outer, wall, under = valve.diameter / 2, valve.cage / 2, valve.wall, valve.height - valve.ring
    floor = [
        (0, -valve.dish),
        (0, -valve.dish - wall),
        (lower + wall, -valve.dish - wall),
        (lower + wall, -wall),
    ]
    dish = [*floor, (outer - 1, -wall), (outer - 1, 0), (lower, 0), (lower, -valve.dish)]
    rib = shapely.box(valve.upper_bore / 2 + 1, -wall / 2, outer - 2, under + 1)
    ring = stepped([(valve.cage, under, valve.height)], valve.upper_bore)
    body = union(turned(dish), ring, *radial(rib, wall, RIBS))
    drawing, section = in_lathe(section=True)
    draw_profile(section, dish, {}, 0)
    section.diameter(valve.cage, valve.height, fit=fits.PRESSED.shaft)
    section.diameter(valve.upper_bore, valve.height)
    section.length("z", 0, valve.height, fit=fits.TIMING.shaft)
    section.length("z", under, valve.height, outer)
    for level in (0, valve.height):
        section.face("+z", level, outer - wall, Roughness.SLIDING)
    words = note(f"{RIBS} ribs" + " {} thick,\nfrom Ø{} to Ø{}", wall, valve.upper_bore + 2, valve.cage - 4)
    drawing.slice("+z", under / 2).callout(words, ORIGIN.turned(180 / RIBS).point(outer - 2))
    drawing.note("Press in until the upper seat is level with the deck, and pin")
    return Shape(body, FINE_CAST_IRON, Making.CAST, drawing)


def forked_spindle(piece: ForkedSpindle) -> Shape:
    thread, level, half = piece.thread, piece.level, piece.gap / 2 + piece.jaw
    shoulder, crotch, top = piece.shoulder, level - piece.depth, level + piece.half_depth
    tip, root, across = -thread.stack, crotch - piece.jaw, at(z=level).facing("+y")
    shank = stepped([(thread.diameter, tip, shoulder), (piece.diameter, shoulder, root)])
    body = union(shank, box(piece.half_depth, half, (root, top)))
    body = cut(body, box(2 * piece.half_depth, piece.gap / 2, (crotch, top)), rod(piece.pin, half, across))
    drawing = Drawing("+y", machined_all_over=True)
    side, edge = drawing.view("-x", hidden=False), drawing.view("+y", hidden=False)
    side.diameter(piece.diameter, shoulder, fit=fits.GLAND.shaft, finish=Roughness.SLIDING, to=root)
    side.diameter(thread.diameter, 0, fit=fits.LOOSE.shaft, to=shoulder)
    side.thread(thread, tip, 0)
    side.from_datum("z", shoulder, tip, root, crotch, top)
    side.across("y", piece.gap / 2, top)
    side.across("y", half, top)
    edge.length("z", shoulder, level, fit=fits.TIMING.shaft)
    edge.diameter(piece.pin, 0, across, fit=fits.PIN_RUNNING.hole)
    edge.across("x", piece.half_depth, top)
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)


def cam(piece: Cam) -> Shape:
    lift, half = piece.lift, piece.thickness / 2
    ramp = lift.way * (lift.edge + np.linspace(0, lift.ramp, 49))
    angles = np.union1d(np.linspace(-piece.swing, piece.swing, 91), ramp)
    track = shapely.LineString(piece.track(angles)).simplify(0.03)
    ends = [ORIGIN.turned(side * (piece.swing + np.degrees(piece.rim / piece.radius))) for side in (1, -1)]
    outer, hub = piece.radius + piece.rim, piece.hub / 2
    left, right = (each.point(y=outer) for each in ends)
    blank = prism([(-hub, 0), Arc((0, -hub)), (hub, 0), right[:2], Arc((0, outer)), left[:2]], half)
    slot = track.buffer(piece.pin / 2 + SLOT_PLAY, quad_segs=6).simplify(0.01)
    body = cut(blank, prism(slot, half), rod(piece.key.shaft, half), key_slot(piece.key))
    drawing = Drawing("+y")
    face = drawing.view("+z", hidden=False)
    face.diameter(piece.key.shaft, fit=fits.LOCATING.hole)
    draw_hub_keyway(face, piece.key)
    face.radius(outer, ORIGIN.origin)
    face.radius(hub, ORIGIN.origin)
    face.angle(ORIGIN.origin, left, right)
    face.line([(x, y, 0) for x, y in track.coords], "centre")
    drawing.view("+x", hidden=False).across("z", half)
    shown = np.union1d([-piece.swing, piece.swing], ramp[::8])
    rows = tuple(
        (note(f"{angle:.1f}°"), note("{}", round(float(piece.radius - lift.at(angle)), 2))) for angle in shown
    )
    drawing.tables.append(Table("The slot's middle", ("Clockwise from the keyway", "Radius"), rows))
    drawing.note("The slot is {} wide. Case-harden it", piece.pin + 2 * SLOT_PLAY)
    return Shape(body, MILD_STEEL, Making.MILLED, drawing, flat=ORIGIN, mesh_tolerance=0.03)


def link(piece: Link) -> Shape:
    eye, far = piece.eye, at(y=piece.length)
    thickness = round(0.6 * eye.width, 1)
    body = union(
        box(piece.depth / 2, (0, piece.length), thickness / 2),
        *(rod(2 * eye.radius, eye.width / 2, each) for each in (ORIGIN, far)),
    )
    body = cut(body, *(rod(eye.bush.diameter, eye.width, each) for each in (ORIGIN, far)))
    drawing = Drawing("+x")
    face, edge = drawing.view("-z", hidden=False), drawing.view("+x", hidden=False)
    face.length("y", 0, piece.length, fit=fits.TIMING.shaft)
    face.diameter(eye.bush.diameter, fit=fits.PRESSED.hole, label="both")
    face.diameter(2 * eye.radius, frame=far, label="both")
    face.across("x", piece.depth / 2, piece.length / 2)
    edge.across("z", eye.width / 2, 0, "both")
    edge.across("z", thickness / 2, piece.length / 2)
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)
