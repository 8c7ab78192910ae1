"""Flat and piston valves, face plates and valve liners."""

import math

import cadquery as cq
import shapely

from steamwright.parts.annotations import across, along, diameter, note
from steamwright.parts.fasteners.holes import drilled, drilled_note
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
from steamwright.parts.valves.chests import port_dimensions, port_openings
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.materials import FINE_CAST_IRON
from steamwright.sizing.valves.slide_valves import FlatValve, PistonValve, PortFace, ValveLiner


def flat_valve(valve: FlatValve) -> Shape:
    face, ends, spindle = valve.face, valve.hub_ends, valve.spindle_offset
    half, back = face.breadth / 2, valve.cavity + valve.wall
    foot = box((0, valve.foot), face.half_breadth, valve.edges)
    hood = prism(rounded(half + valve.wall, ends, valve.wall), (0, back), ORIGIN.facing("+x"))
    hub = prism(two_circles((back / 2, 0), valve.hub_radius, (spindle, 0), valve.hub_radius), ends)
    hub = cut(hub, box((-spindle, 0), 2 * valve.hub_radius, ends))
    body = [foot, hood, hub]
    if half > 4 * valve.hub_radius:
        rib = [
            (x, y)
            for y, x in mirrored(
                [(half, back - valve.wall / 2), (half, back), (0.9 * valve.hub_radius, spindle)]
            )
        ]
        body.append(prism(rib, valve.wall / 2))
    play = valve.spindle_play
    hole = prism(
        two_circles((spindle - play, 0), valve.spindle / 2, (spindle + play, 0), valve.spindle / 2), ends
    )
    cavity = box((0, valve.cavity), half, valve.cavity_edges)
    dimensions = [
        along("steam edges", "z", *valve.edges, "x", face.half_breadth),
        along("exhaust edges", "z", *valve.cavity_edges, "x", half),
        along("head end", "z", valve.cavity_edges[1], valve.edges[1], "x", half),
        along("crank end", "z", valve.edges[0], valve.cavity_edges[0], "x", half),
        along("hub", "z", *ends, "y", spindle),
        across("", "y", face.half_breadth, "x", valve.edges[0]),
        across("cavity", "y", half, "x", valve.cavity_edges[0]),
        along("cavity", "x", 0, valve.cavity, "y", valve.cavity_edges[1]),
        along("foot", "x", 0, valve.foot, "y", valve.edges[0]),
        along("to the spindle", "x", 0, spindle, "y", ends[1]),
    ]
    notes = [
        note("Steam laps: head end {}, crank end {}", valve.head.steam, valve.crank.steam),
        note("Exhaust laps: head end {}, crank end {}", valve.head.exhaust, valve.crank.exhaust),
        note(
            "Spindle hole Ø{}, drawn out by {} each way square to the face; walls {}",
            valve.spindle,
            play,
            valve.wall,
        ),
    ]
    return Shape(cut(union(*body), hole, cavity), FINE_CAST_IRON, dimensions, notes)


def face_plate(face: PortFace) -> Shape:
    """It lies between x = -thickness and the face."""
    joint, seat = face.joint, at(-face.thickness).facing("+x")
    assert joint is not None
    plate = box((-face.thickness, 0), face.half_breadth, face.half_length)
    body = cut(plate, *port_openings(face, -face.thickness, 0), *drilled(joint, seat, to=face.thickness))
    dimensions = [
        across("", "y", face.half_breadth, "x", -face.half_length),
        across("", "z", face.half_length, "x", -face.half_breadth),
        along("", "x", -face.thickness, 0, "y", face.half_length),
        *port_dimensions(face),
    ]
    return Shape(
        body, FINE_CAST_IRON, dimensions, [drilled_note("Screws", joint)], flat=seat.moved(z=joint.grip / 2)
    )


def piston_valve(valve: PistonValve) -> Shape:
    radius, (bottom, top), ring = valve.diameter / 2, valve.edges, valve.ring
    lands = [(-valve.land(valve.crank)[1], -valve.land(valve.crank)[0]), valve.land(valve.head)]
    section = shapely.union_all(
        [
            shapely.box(0, bottom, valve.waist / 2, top),
            *(shapely.box(0, low, radius, high) for low, high in lands),
        ]
    )
    for level in valve.ring_levels:
        section -= shapely.box(ring.groove_radius, level, radius, level + ring.height)
    pieces: list[cq.Shape] = []
    notes = [
        note(
            "4 ring grooves {} wide, to Ø{}, each {} from an edge",
            ring.height,
            2 * ring.groove_radius,
            ring.height,
        )
    ]
    if valve.is_hollow:
        inside, rim = valve.waist / 2 - valve.wall, ring.groove_radius - valve.wall
        section -= shapely.box(0, bottom, inside, top)
        section -= shapely.box(0, bottom, rim, lands[0][1] - valve.wall) | shapely.box(
            0, lands[1][0] + valve.wall, rim, top
        )
        for low, high in lands:
            spoke = shapely.box(valve.spindle / 2, low, ring.groove_radius - valve.wall / 2, high)
            pieces += [rod(valve.hub_diameter, (low, high)), *radial(spoke, valve.wall, 4)]
        notes.append(note("Hollow, with walls {} thick and 4 spokes at each end", valve.wall))
    body = cut(union(turned(section), *pieces), rod(valve.spindle, (bottom, top)))
    dimensions = [
        diameter("", valve.diameter, top),
        diameter("waist", valve.waist),
        diameter("spindle", valve.spindle, bottom),
        along("exhaust edges", "z", bottom, top, "y", radius),
        along("steam edges", "z", lands[0][1], lands[1][0], "y", radius),
        along("crank end", "z", *lands[0], "y", radius),
        along("head end", "z", *lands[1], "y", radius),
    ]
    notes += [
        note("Inside admission. Steam laps: head end {}, crank end {}", valve.head.steam, valve.crank.steam),
        note("Exhaust laps: head end {}, crank end {}", valve.head.exhaust, valve.crank.exhaust),
    ]
    return Shape(body, FINE_CAST_IRON, dimensions, notes)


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
    dimensions = [
        diameter("bore", liner.bore, liner.half_length),
        diameter("", 2 * edge, -liner.half_length),
        across("", "z", liner.half_length, "y", edge),
        across("between the ports", "z", inner, "y", edge),
        along("ports", "z", inner, outer, "y", edge),
        across("steam openings", "z", liner.steam_half_height, "y", -edge),
    ]
    notes = [
        note(f"{liner.bars} openings in each row, each of {math.degrees(2 * half_angle):g}°"),
        note("Press in to the ledge"),
    ]
    return Shape(tube.cut(*openings), FINE_CAST_IRON, dimensions, notes)
