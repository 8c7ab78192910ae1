"""Receiver pipes."""

import math

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import (
    draw_holes,
    drilled_words,
)
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, rod, turned, union
from steamwright.parts.tubes import tube
from steamwright.sizing.cylinders.pipes import Pipe
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.materials import COPPER


def _run(pipe: Pipe, radius: float) -> list[cq.Shape]:
    """The header with its two bends, and a tapered branch for each leg between them."""
    (x0, y0), *middle, (x1, y1) = pipe.legs
    header = tube([(x0, y0, 0), (x0, 0, 0), (x1, 0, 0), (x1, y1, 0)], pipe.bend_radius, 2 * radius)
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
    (x0, y0), *middle, (x1, y1) = pipe.legs
    developed = x1 - x0 - y0 - y1 - (4 - math.pi) * pipe.bend_radius - sum(y for _, y in middle)
    stock = note("tube Ø{} × {} wall × {}", flange.bore + 2 * pipe.wall, pipe.wall, math.ceil(developed))
    return Shape(body, COPPER, Making.BRAZED, _drawing(pipe, faces), stock=stock)


def _drawing(pipe: Pipe, faces: list[Frame]) -> Drawing:
    drawing, flange, ((x0, y0), *middle, _) = Drawing("+y"), pipe.flange, pipe.legs
    section, below = drawing.section("+z"), drawing.view("-y", hidden=False)
    section.chain("x", *(x for x, _ in pipe.legs))
    section.centre_line("y")
    for x, y in pipe.legs:
        section.centre((x, y, 0))
        section.length("y", y, 0, x)
        section.face("-y", y, x)
    section.diameter(flange.bore, 0, faces[0])
    section.diameter(flange.bore + 2 * pipe.wall, flange.joint.grip, faces[-1])
    section.length("y", y0, y0 + flange.joint.grip, x0 - flange.radius, "each")
    bend = at(x0 + pipe.bend_radius, -pipe.bend_radius).turned(135)
    section.callout(
        note("Bends R{} on the axis", pipe.bend_radius),
        bend.point(pipe.bend_radius + flange.bore / 2 + pipe.wall),
    )
    below.diameter(2 * flange.radius, 0, faces[-1])
    draw_holes(
        below,
        drilled_words(flange.joint) + note(" in each"),
        flange.joint.thread.clearance_hole,
        flange.joint.points,
        faces[0],
    )
    drawing.note("Braze the flanges on, then face them together")
    if middle:
        narrowed = flange.bore - 2 * pipe.branch_narrowing
        drawing.note(
            "A middle leg is parallel for {}, then tapers to Ø{} inside at the header's axis",
            flange.joint.top,
            narrowed,
        )
    return drawing
