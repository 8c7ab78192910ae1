"""Belts and ropes. They are sewn from their faces, since booleans fail where their pieces join smoothly."""

import math
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.BRepFill import BRepFill
from OCP.BRepPrimAPI import BRepPrimAPI_MakePrism, BRepPrimAPI_MakeRevol
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt, gp_Vec

from steamwright.parts.mesh import usual_tolerance
from steamwright.parts.part import Shape
from steamwright.parts.sewing import sewn
from steamwright.parts.solids import placed
from steamwright.parts.transmission.screwing import screwed
from steamwright.sizing.frames import ORIGIN, Frame
from steamwright.sizing.transmission.bands import Band, Bend, Piece, Sheave, length_of


def _section_edges(band: Band, frame: Frame) -> list[cq.Edge]:
    if not band.thickness:
        return placed(cq.Edge.makeCircle(float(band.width) / 2), frame).Edges()
    signs = ((1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1))
    corners = [frame.point(x * band.width / 2, y * band.thickness / 2) for x, y in signs]
    return [cq.Edge.makeLine(*ends) for ends in pairwise(corners)]


def _coil(band: Band, bend: Bend) -> list[cq.Face]:
    """Of whole quarter turns."""
    rise, start = bend.pitch / 4, Sheave(ORIGIN, bend.sheave.radius).section(0)
    faces = [face for edge in _section_edges(band, start) for face in screwed(edge, rise)]
    frames = (
        bend.sheave.frame.turned(bend.start + 90 * at).moved(z=at * rise)
        for at in range(round(bend.sweep / 90))
    )
    return [placed(face, frame).Faces()[0] for frame in frames for face in faces]


def _faces(band: Band, piece: Piece) -> list[cq.Face]:
    if not isinstance(piece, Bend):
        start, end = piece.sections[0], piece.sections[-1]
        if len(piece.sections) == 2 and np.allclose(start.moved(z=piece.length).matrix, end.matrix, 0, 1e-6):
            way = gp_Vec(*start.direction(0, 0, piece.length))  # true planes and cylinders
            return [
                cq.Face(BRepPrimAPI_MakePrism(edge.wrapped, way).Shape())
                for edge in _section_edges(band, start)
            ]
        sections = [_section_edges(band, frame) for frame in piece.sections]
        pairs = (pair for first, second in pairwise(sections) for pair in zip(first, second, strict=True))
        return [cq.Face(BRepFill.Face_s(first.wrapped, second.wrapped)) for first, second in pairs]
    if piece.pitch:
        return _coil(band, piece)
    axis = gp_Ax1(gp_Pnt(*piece.sheave.frame.origin), gp_Dir(*piece.sheave.frame.z))
    turns = (
        BRepPrimAPI_MakeRevol(edge.wrapped, axis, math.radians(piece.sweep))
        for edge in _section_edges(band, piece.section(0))
    )
    return [face for each in turns for face in cq.Shape.cast(each.Shape()).Faces()]


def _end(piece: Piece, index: int) -> Frame:
    return piece.section(-index * piece.sweep) if isinstance(piece, Bend) else piece.sections[index]


def band_solid(piece: Band) -> cq.Solid:
    faces = [face for each in piece.pieces for face in _faces(piece, each)]
    for index in () if piece.is_endless else (0, -1):
        faces.append(
            cq.Face.makeFromWires(
                cq.Wire.assembleEdges(_section_edges(piece, _end(piece.pieces[index], index)))
            )
        )
    return sewn(faces)


def band(piece: Band) -> Shape:
    tolerance = min(usual_tolerance(length_of(piece.pieces) / 2), (piece.thickness or piece.width) / 40)
    return Shape(band_solid(piece), piece.material, standard=piece.designation, mesh_tolerance=tolerance)
