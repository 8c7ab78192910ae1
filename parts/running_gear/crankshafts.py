"""Solid crankshafts, and the webs, pins and lengths of built-up ones."""

from itertools import pairwise

import cadquery as cq

from steamwright.parts.annotations import Dimension, Note, across, along, diameter, note
from steamwright.parts.fasteners.holes import key_frame, key_slot, keyway_note
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, prism, rod, rounded, stepped, two_circles, union
from steamwright.sizing.frames import at
from steamwright.sizing.materials import FORGED_STEEL
from steamwright.sizing.running_gear.crankshafts import Crank, Crankshaft, Throw

SHRINK = note("Shrink the seats into their webs, then drill and dowel each")


def _forged_crank(throw: Throw, crank: Crank) -> tuple[list[cq.Shape], list[cq.Shape]]:
    """Its pin and webs, and the bore of a hollow pin."""
    frame = at(z=crank.position).turned(crank.angle)
    half, pin = throw.web_width / 2, frame.moved(y=throw.radius)
    outline = rounded(half, (-half, throw.sweep), 0.6 * half)
    webs = [
        prism(outline, (side * throw.pin_length / 2, side * throw.half_length), frame) for side in (1, -1)
    ]
    bore = [rod(throw.bore, throw.half_length, pin)] if throw.bore else []
    return [rod(throw.pin, throw.pin_length / 2, pin), *webs], bore


def _journals(shaft: Crankshaft) -> list[cq.Shape]:
    throw = shaft.throw
    breaks = [
        shaft.start,
        *(crank.position + side * throw.half_length for crank in shaft.cranks for side in (-1, 1)),
        shaft.end,
    ]
    journals = [rod(throw.shaft, ends) for ends in zip(breaks[::2], breaks[1::2], strict=True)]
    return journals + [
        rod(throw.seat(throw.shaft), (start, start + throw.web_thickness)) for start in shaft.seats
    ]


def _crank_annotations(shaft: Crankshaft) -> tuple[list[Dimension], list[Note]]:
    throw, upright = shaft.throw, shaft.cranks[-1]
    frame = at(z=upright.position)
    places = [shaft.start, *(crank.position for crank in shaft.cranks)]
    dimensions = [
        *(along("to crank", "z", first, second, "x") for first, second in pairwise(places)),
        along("throw", "y", 0, throw.radius, "x", upright.position),
        diameter("pins", throw.pin, 0, frame.moved(y=throw.radius), "x"),
        across("pins", "z", throw.pin_length / 2, "x", throw.sweep, frame),
        along("webs", "z", throw.pin_length / 2, throw.half_length, "x", throw.sweep, frame),
        across("webs", "x", throw.web_width / 2, "z", throw.sweep),
    ]
    angles = ", ".join(f"{crank.angle:g}°" for crank in shaft.cranks)
    notes = [note(f"Cranks, from the coupling: {angles}")]
    return dimensions, notes + ([note("Bore journals and pins Ø{}", throw.bore)] if throw.bore else [])


def crankshaft(shaft: Crankshaft) -> Shape:
    throw, solids = shaft.throw, _journals(shaft)
    holes = [key_slot(keyway.key, key_frame(keyway)) for keyway in shaft.keyways]
    middle = shaft.end - (throw.web_thickness if shaft.seats else 0)
    dimensions = [
        diameter("journals", throw.shaft, middle, seen="x"),
        along("overall", "z", shaft.start, shaft.end, "x"),
    ]
    notes = [keyway_note(keyway, shaft.start) for keyway in shaft.keyways]
    for crank in shaft.cranks:
        pieces, bores = _forged_crank(throw, crank)
        solids, holes = solids + pieces, holes + bores
    if throw.bore:
        holes.append(rod(throw.bore, (shaft.start, shaft.end)))
    if shaft.cranks:
        more_dimensions, more_notes = _crank_annotations(shaft)
        dimensions, notes = dimensions + more_dimensions, more_notes + notes
    for start in shaft.seats:
        seat = throw.seat(throw.shaft)
        dimensions += [
            diameter("seat", seat, start, seen="x"),
            along("seat", "z", start, start + throw.web_thickness, "x", seat / 2),
        ]
    if flange := shaft.coupling:
        face = (shaft.start, shaft.start + flange.thickness)
        solids.append(rod(flange.diameter, face))
        holes += [rod(flange.holes.thread.diameter, face, at(x, y)) for x, y in flange.holes.points]
        dimensions += [
            diameter("flange", flange.diameter, shaft.start, seen="x"),
            along("flange", "z", *face, "x", flange.diameter / 2),
        ]
        bolts = f"Coupling: ream {len(flange.holes.points)} ×" + " Ø{}, equally spaced on Ø{}"
        notes.append(note(bolts, flange.holes.thread.diameter, 2 * flange.holes.radius))
    notes.append(note("Angles count from the first stage's crank, clockwise as seen from the coupling"))
    return Shape(
        cut(union(*solids), *holes), FORGED_STEEL, dimensions, notes + ([SHRINK] if shaft.seats else [])
    )


def crank_web(throw: Throw) -> Shape:
    half, pin, thick = throw.web_width / 2, at(y=throw.radius), (0, throw.web_thickness)
    blank = prism(two_circles((0, 0), half, (0, throw.radius), half), thick)
    body = cut(blank, rod(throw.seat(throw.shaft), thick), rod(throw.seat(throw.pin), thick, pin))
    dimensions = [
        diameter("shaft", throw.seat(throw.shaft), seen="z"),
        diameter("pin", throw.seat(throw.pin), 0, pin, "z"),
        along("throw", "y", 0, throw.radius, "z"),
        across("", "x", half, "z"),
        along("", "z", *thick, "y", half),
    ]
    return Shape(
        body,
        FORGED_STEEL,
        dimensions,
        [note("Bore in pairs, undersize for the shrink")],
        flat=at(z=throw.web_thickness / 2),
    )


def crank_pin(throw: Throw) -> Shape:
    seat, half, end = throw.seat(throw.pin), throw.pin_length / 2, throw.half_length
    body = stepped([(seat, -end, -half), (throw.pin, -half, half), (seat, half, end)])
    dimensions = [
        diameter("journal", throw.pin),
        diameter("seats", seat, end),
        across("journal", "z", half, "y", seat / 2),
        across("", "z", end, "y", seat / 2),
    ]
    return Shape(body, FORGED_STEEL, dimensions, [SHRINK])
