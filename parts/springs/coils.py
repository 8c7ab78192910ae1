"""Helical and conical springs with ground ends, and their seats."""

import math
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace

from steamwright.parts.annotations import Table, note
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.joints.threading import FINE_SEAM, steps_round, wound
from steamwright.parts.part import Shape
from steamwright.parts.sewing import sewn, sewn_shell
from steamwright.parts.solids import box, rod, stepped
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.springs.leaf import SPRING_STEEL
from steamwright.sizing.springs.twisted import Coil, SpringSeat


def _sides(piece: Coil) -> list[list[complex]]:
    """The three poles of each quarter of the wire's section, as radius + i·z from its middle."""
    wire = piece.wire
    quarter = (1, 1 + 1j, 1j) if wire.is_round else (1 - 1j, 1, 1 + 1j)
    poles = ([complex(pole * 1j**side) for pole in quarter] for side in range(4))
    return [
        [complex(pole.real * wire.width / 2, pole.imag * wire.height / 2) for pole in side] for side in poles
    ]


def _unground(piece: Coil) -> cq.Shape:
    """Sewn from short faces, which mesh and cut well where one long sweep does not."""
    faces, weight = [], math.sqrt(0.5) if piece.wire.is_round else 1.0
    for first, last in pairwise(piece.stations):
        for start, end in pairwise(np.linspace(first, last, math.ceil(2 * (last - first)) + 1)):
            angles = steps_round((2 * math.pi * start, 2 * math.pi * end))
            radii, levels = piece.radius(angles / (2 * math.pi)), piece.level(angles / (2 * math.pi))
            for side in _sides(piece):
                surface = wound(angles, [(radii + pole.real, levels + pole.imag) for pole in side], weight)
                faces.append(cq.Face(BRepBuilderAPI_MakeFace(surface, 1e-6).Face()))
    tube = sewn_shell(faces, FINE_SEAM)
    rims = [edge for edge in tube.Edges() if len(edge.ancestors(tube, "Face").Faces()) == 1]
    tips = [cq.Face.makeFromWires(wire) for wire in cq.Wire.combine(rims)]
    return sewn([tube, *tips], FINE_SEAM)


def _drawing(piece: Coil) -> Drawing:
    """By convention: the wire where the middle plane cuts it, and straight lines for the turns behind."""
    wire, turns = piece.wire, np.arange(0.5, piece.turns + 1.75, 0.5)
    sides = np.where(turns % 1, -1, 1)
    centres = list(zip((sides * piece.radius(turns)).tolist(), piece.level(turns).tolist(), strict=True))
    frames: list[Frame] = [at(x, 0, z).facing("+y") for x, z in centres]
    pieces = [
        rod(wire.width, 0.1, each) if wire.is_round else box(wire.width / 2, wire.height / 2, 0.1, each)
        for each in frames
    ]
    reach = piece.radii[0] + wire.width
    cut_wire = cq.Compound.makeCompound([each.intersect(box(reach, 1, (0, piece.length))) for each in pieces])
    drawing = Drawing("+x")
    section = drawing.section("+y", of=cut_wire)
    for (x0, z0), (x1, z1) in list(pairwise(centres))[::2]:
        for side in (1, -1):
            levels = np.clip(np.array([z0, z1]) + side * wire.height / 2, 0, piece.length)
            section.line([(x0, 0, levels[0]), (x1, 0, levels[1])], "outline")
    for radius, z in zip(piece.radii, (0, piece.length), strict=True):
        section.line([(-radius - wire.width / 2, 0, z), (radius + wire.width / 2, 0, z)], "outline")
    section.centre_line("x")
    section.length("z", 0, piece.length, label="free")
    for radius, z in dict(zip(piece.radii[::-1], (piece.length, 0), strict=True)).items():
        section.diameter(2 * radius + wire.width, z, ORIGIN)
    size = note("Ø{}", wire.width) if wire.is_round else note("{} wide, {} high", wire.width, wire.height)
    rows = (
        (note("Wire"), size),
        (note("Turns, right-handed"), note(f"{piece.turns:g} working, {piece.turns + 2:g} in all")),
        (note("Pitch of those that work"), note("{}", piece.pitch)),
        (note(f"Length under {piece.load:.0f} N"), note("{}", round(piece.length - piece.deflection, 1))),
    )
    drawing.tables.append(Table("Spring", ("", ""), rows))
    drawing.note("Close one turn at each end, harden and temper, and grind the ends square")
    return drawing


def coil(piece: Coil) -> Shape:
    wire, reach = piece.wire, piece.radii[0] + piece.wire.width
    ends = (
        box(reach, reach, levels)
        for levels in ((-2 * wire.height, 0), (piece.length, piece.length + 2 * wire.height))
    )
    length = math.ceil(piece.wire_length)
    stock = (
        note("wire Ø{} × {}", wire.width, length)
        if wire.is_round
        else note("wire {} × {} × {}", wire.width, wire.height, length)
    )
    return Shape(_unground(piece).cut(*ends), SPRING_STEEL, Making.ROLLED, _drawing(piece), stock=stock)


def seat(piece: SpringSeat) -> Shape:
    drawing, section = in_lathe(section=True)
    section.diameter(piece.diameter, -piece.thickness)
    section.diameter(piece.spigot, piece.height)
    section.diameter(piece.hole, -piece.thickness)
    section.from_datum("z", -piece.thickness, 0, piece.height)
    body = stepped([(piece.diameter, -piece.thickness, 0), (piece.spigot, 0, piece.height)], piece.hole)
    return Shape(body, MILD_STEEL, Making.TURNED, drawing)
