"""Receiver pipes."""

import math
from itertools import pairwise

import cadquery as cq

from steamwright.parts.annotations import along, diameter, note
from steamwright.parts.fasteners.holes import drilled, drilled_note
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, rod, turned, union
from steamwright.sizing.cylinders.pipes import Pipe
from steamwright.sizing.frames import at
from steamwright.sizing.materials import COPPER


def _run(pipe: Pipe, radius: float) -> list[cq.Shape]:
    """The header with its two bends, and a tapered branch for each leg between them."""
    (x0, y0), *middle, (x1, y1) = pipe.legs
    bend, corner = pipe.bend_radius, pipe.bend_radius * (1 - math.sqrt(0.5))
    path = cq.Wire.assembleEdges(
        [
            cq.Edge.makeLine((x0, y0, 0), (x0, -bend, 0)),
            cq.Edge.makeThreePointArc((x0, -bend, 0), (x0 + corner, -corner, 0), (x0 + bend, 0, 0)),
            cq.Edge.makeLine((x0 + bend, 0, 0), (x1 - bend, 0, 0)),
            cq.Edge.makeThreePointArc((x1 - bend, 0, 0), (x1 - corner, -corner, 0), (x1, -bend, 0)),
            cq.Edge.makeLine((x1, -bend, 0), (x1, y1, 0)),
        ]
    )
    header = cq.Solid.sweep(cq.Wire.makeCircle(radius, (x0, y0, 0), (0, 1, 0)), [], path)
    neck, narrowed = pipe.flange.joint.top, radius - pipe.branch_narrowing
    branches = [
        turned([(0, 0), (radius, 0), (radius, neck), (narrowed, -y), (0, -y)], at(x, y).facing("+y"))
        for x, y in middle
    ]
    return [header, *branches]


def receiver(pipe: Pipe) -> Shape:
    flange, radius = pipe.flange, pipe.flange.bore / 2
    faces = [at(x, y).facing("+y") for x, y in pipe.legs]
    body = union(
        *_run(pipe, radius + pipe.wall),
        *(rod(2 * flange.radius, (0, flange.joint.grip), face) for face in faces),
    )
    body = cut(body, *_run(pipe, radius), *(hole for face in faces for hole in drilled(flange.joint, face)))
    dimensions = [
        *(along("centres", "x", first[0], second[0], "z", first[1]) for first, second in pairwise(pipe.legs)),
        *(along("", "y", y, 0, "z", x) for x, y in (pipe.legs[0], pipe.legs[-1])),
        diameter("bore", flange.bore, 0, faces[0], "z"),
        diameter("flanges", 2 * flange.radius, 0, faces[-1], "z"),
    ]
    notes = [
        note(
            "Wall {}; bends of radius {} on the axis; flanges {} thick, brazed on",
            pipe.wall,
            pipe.bend_radius,
            flange.joint.grip,
        ),
        drilled_note("Each flange", flange.joint),
    ]
    return Shape(body, COPPER, dimensions, notes)
