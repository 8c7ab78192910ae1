"""Flat and piston valves, face plates and valve liners."""

import math

import cadquery as cq
import shapely

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, View, in_lathe, round_making
from steamwright.parts.fasteners.callouts import (
    draw_drilled,
    draw_ribs,
)
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import (
    box,
    cut,
    mirrored,
    prism,
    radial,
    rod,
    rounded,
    turned,
    two_circles,
    union,
)
from steamwright.parts.valves.chest_drawings import draw_ports
from steamwright.parts.valves.chests import port_openings
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.materials import FINE_CAST_IRON
from steamwright.sizing.valves.slide_valves import FlatValve, PistonValve, PortFace, Valve, ValveLiner


def spindle_hole(valve: FlatValve) -> cq.Shape:
    spindle, play, radius = valve.spindle_offset, valve.spindle_play, valve.spindle / 2
    return prism(two_circles((spindle - play, 0), radius, (spindle + play, 0), radius), valve.hub_ends)


def hooded_body(valve: FlatValve, corner: float) -> cq.Shape:
    """The foot, the hood and the hub on its back, before anything is cored."""
    face, ends, spindle = valve.face, valve.hub_ends, valve.spindle_offset
    half, back = face.breadth / 2, valve.back
    foot = box((0, valve.foot), face.half_breadth, valve.edges)
    if corner:
        hood = prism(rounded(half + valve.wall, valve.hood_ends, corner), (0, back), ORIGIN.facing("+x"))
    else:
        hood = box((0, back), half + valve.wall, valve.hood_ends)
    hub = prism(two_circles((back / 2, 0), valve.hub_radius, (spindle, 0), valve.hub_radius), ends)
    body = [foot, hood, cut(hub, box((-spindle, 0), 2 * valve.hub_radius, ends))]
    if valve.has_rib:
        rib = mirrored([(half, back - valve.wall / 2), (half, back), (0.9 * valve.hub_radius, spindle)])
        body.append(prism([(x, y) for y, x in rib], valve.wall / 2))
    return union(*body)


def flat_valve(valve: FlatValve) -> Shape:
    cavity = box((0, valve.cavity), valve.face.breadth / 2, valve.cavity_edges)
    drawing = hooded_drawing(valve)
    drawing.note("Walls {}, with corners of that radius. Scrape the face to its seat", valve.wall)
    body = cut(hooded_body(valve, valve.wall), spindle_hole(valve), cavity)
    return Shape(body, FINE_CAST_IRON, Making.CAST, drawing)


def note_laps(drawing: Drawing, valve: Valve) -> None:
    drawing.note("Steam laps: head end {}, crank end {}", valve.head.steam, valve.crank.steam)
    drawing.note("Exhaust laps: head end {}, crank end {}", valve.head.exhaust, valve.crank.exhaust)
    drawing.note("Stamp the head end, which is drawn on the right")


def hooded_drawing(valve: FlatValve) -> Drawing:
    """Its views are the section, the face and the end."""
    (crank, head), (low, high), half = valve.edges, valve.cavity_edges, valve.face.breadth / 2
    spindle, play, back = valve.spindle_offset, valve.spindle_play, valve.back
    drawing, section = in_lathe(section=True)
    face, end = drawing.view("-x", hidden=False), drawing.view("+z")
    section.length("z", crank, head, 0, fit=fits.TIMING.shaft)
    section.length("z", crank, low, 0, fit=fits.TIMING.shaft)
    section.length("z", high, head, 0, fit=fits.TIMING.shaft)
    section.length("z", *valve.hub_ends, spindle)
    section.length("z", valve.hub_ends[1], head)
    section.length("x", 0, valve.cavity, high)
    section.length("x", 0, valve.foot, crank)
    section.face("-x", 0, finish=Roughness.SLIDING)
    section.face("-z", valve.hub_ends[0], spindle)
    section.face("+z", valve.hub_ends[1], spindle)
    for side, level in (("-z", crank), ("+z", head), ("+z", low), ("-z", high)):
        face.face(side, level)
    face.across("y", valve.face.half_breadth)
    face.across("y", half)
    end.across("y", half + valve.wall, back)
    end.from_datum("x", 0, back, spindle - play)
    end.length("x", spindle - play, spindle + play)
    end.across("y", valve.spindle / 2, spindle)
    end.radius(valve.hub_radius, (spindle, 0, 0))
    end.length("x", 0, spindle + valve.hub_radius)
    if valve.has_rib:
        plan = drawing.view("+x", hidden=False)
        draw_ribs(plan, "z", crank, [0], valve.wall, half)
    note_laps(drawing, valve)
    return drawing


def face_plate(face: PortFace) -> Shape:
    """It lies between x = -thickness and the face."""
    joint, seat = face.joint, at(-face.thickness).facing("+x")
    assert joint is not None
    plate = box((-face.thickness, 0), face.half_breadth, face.half_length)
    body = cut(plate, *port_openings(face, -face.thickness, 0), *drilled(joint, seat, to=face.thickness))
    drawing = Drawing()
    front, section = drawing.view("+x", hidden=False), drawing.section("-y")
    front.across("y", face.half_breadth)
    front.across("z", face.half_length)
    draw_ports(front, face)
    draw_drilled(front, joint, seat, joint.thread.counterbore, face.thickness - joint.grip)
    section.length("x", -face.thickness, 0)
    section.face("+x", 0, finish=Roughness.SLIDING)
    section.face("-x", -face.thickness, finish=Roughness.FITTED)
    drawing.note("Scrape the face to the valve")
    return Shape(body, FINE_CAST_IRON, Making.MILLED, drawing, flat=seat.moved(z=joint.grip / 2))


def piston_valve(valve: PistonValve) -> Shape:
    radius, (bottom, top), ring = valve.diameter / 2, valve.edges, valve.ring
    lands = valve.lands
    section = shapely.union_all(
        [
            shapely.box(0, bottom, valve.waist / 2, top),
            *(shapely.box(0, low, radius, high) for low, high in lands),
        ]
    )
    for level in valve.ring_levels:
        section -= shapely.box(ring.groove_radius, level, radius, level + ring.height)
    pieces: list[cq.Shape] = []
    if valve.is_hollow:
        inside, rim = valve.waist / 2 - valve.wall, ring.groove_radius - valve.wall
        section -= shapely.box(0, bottom, inside, top)
        section -= shapely.box(0, bottom, rim, lands[0][1] - valve.wall) | shapely.box(
            0, lands[1][0] + valve.wall, rim, top
        )
        for low, high in lands:
            spoke = shapely.box(valve.spindle / 2, low, ring.groove_radius - valve.wall / 2, high)
            pieces += [rod(valve.hub_diameter, (low, high)), *radial(spoke, valve.wall, 4)]
    body = cut(union(turned(section), *pieces), rod(valve.spindle, (bottom, top)))
    making = Making.CAST if valve.is_hollow else round_making(FINE_CAST_IRON, valve.diameter)
    return Shape(body, FINE_CAST_IRON, making, _piston_drawing(valve))


def draw_ring_grooves(section: View, valve: PistonValve) -> None:
    (bottom, top), height, near = valve.edges, valve.ring.height, -valve.diameter / 2
    for level in valve.ring_levels:
        section.length("z", bottom if level < 0 else top, level + height * (level > 0), near)
    first = min(valve.ring_levels)
    section.length("z", first, first + height, near, "each", fits.RUNNING.hole)


def _piston_drawing(valve: PistonValve) -> Drawing:
    (drawing, section), (bottom, top), ring = in_lathe(half=True), valve.edges, valve.ring
    radius = valve.diameter / 2
    section.diameter(valve.diameter, top, fit=fits.LOOSE.shaft, label="both ends")
    section.diameter(valve.waist)
    section.diameter(valve.spindle, bottom, fit=fits.LOOSE.hole)
    section.diameter(2 * ring.groove_radius, valve.ring_levels[2] + ring.height / 2, label="all grooves")
    section.length("z", bottom, top, fit=fits.TIMING.shaft)
    for land in valve.lands:
        section.length("z", *land, radius, fit=fits.TIMING.shaft)
        section.face("-z", land[0], radius)
        section.face("+z", land[1], radius)
    draw_ring_grooves(section, valve)
    if valve.is_hollow:
        end = drawing.view("+z", hidden=False)
        end.diameter(valve.hub_diameter)
        end.diameter(valve.waist - 2 * valve.wall)
        end.diameter(2 * (ring.groove_radius - valve.wall))
        spoke = ORIGIN.turned(45).point(
            (valve.hub_diameter / 2 + ring.groove_radius - valve.wall) / 2, valve.wall / 2
        )
        end.callout(note("4 spokes {} thick\nat each end", valve.wall), spoke)
        drawing.note("Walls {}. Hubs and spokes are as long as their lands", valve.wall)
    drawing.note("Inside admission" if valve.inside_admission else "Outside admission")
    note_laps(drawing, valve)
    return drawing


def valve_liner(liner: ValveLiner) -> Shape:
    half_angle = math.pi * liner.open_share / liner.bars
    near, far = liner.bore / 3, 1.2 * liner.outer_radius
    wedge = [
        (r * math.cos(half_angle), side * r * math.sin(half_angle))
        for r, side in ((near, -1), (far, -1), (far, 1), (near, 1))
    ]
    inner, outer = liner.port_middle - liner.port / 2, liner.port_middle + liner.port / 2
    rows = ((inner, outer), (-liner.steam_half_height, liner.steam_half_height), (-outer, -inner))
    openings = [
        prism(wedge, row, ORIGIN.turned(360 * index / liner.bars))
        for row in rows
        for index in range(liner.bars)
    ]
    # Each band and bar stays a face of its own: meshers cut chords across one long face full of windows.
    edge = liner.outer_radius
    levels = sorted((-liner.half_length, *(level for row in rows for level in row), liner.half_length))
    tube = turned([*((edge, z) for z in levels), *((liner.bore / 2, z) for z in reversed(levels))])
    drawing, section = in_lathe(half=True)
    section.diameter(liner.bore, liner.half_length, fit=fits.SPRUNG.hole, finish=Roughness.SLIDING)
    section.diameter(2 * edge, -liner.half_length, fit=fits.PRESSED.shaft)
    section.across("z", liner.half_length)
    section.across("z", inner, fit=fits.TIMING.hole)
    section.across("z", outer, fit=fits.TIMING.hole)
    section.across("z", liner.steam_half_height)
    ports, corners = (
        drawing.slice("+z", liner.port_middle),
        (ORIGIN.turned(side * math.degrees(half_angle)) for side in (1, -1)),
    )
    ports.angle(ORIGIN.origin, *(corner.point(edge) for corner in corners))
    ports.callout(
        note(f"{liner.bars} openings in each row,\nequally spaced"),
        ORIGIN.turned(180 + 180 / liner.bars).point(edge),
    )
    drawing.machined_all_over = True
    drawing.note("Press in to the ledge, and finish the bore in place")
    return Shape(tube.cut(*openings), FINE_CAST_IRON, round_making(FINE_CAST_IRON, 2 * edge), drawing)
