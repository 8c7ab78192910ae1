"""Belts and ropes. They are sewn from their faces, since booleans fail where their pieces join smoothly."""

import math
from itertools import pairwise

import cadquery as cq
from OCP.BRepBuilderAPI import BRepBuilderAPI_Sewing
from OCP.BRepFill import BRepFill
from OCP.BRepPrimAPI import BRepPrimAPI_MakeRevol
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt

from steamwright.parts.mesh import usual_tolerance
from steamwright.parts.part import Shape
from steamwright.parts.solids import placed
from steamwright.sizing.frames import Frame
from steamwright.sizing.transmission.bands import Band, Bend, Piece, length_of

SEAM = 0.01  # mm, within which two edges are one


def section_edges(band: Band, frame: Frame) -> list[cq.Edge]:
    if not band.thickness:
        return placed(cq.Edge.makeCircle(float(band.width) / 2), frame).Edges()
    signs = ((1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1))
    corners = [frame.point(x * band.width / 2, y * band.thickness / 2) for x, y in signs]
    return [cq.Edge.makeLine(*ends) for ends in pairwise(corners)]


def _coil(band: Band, bend: Bend) -> list[cq.Face]:
    """A face for each half turn, since longer ones mesh badly."""
    count, faces = math.ceil(bend.sweep / 180), []
    step, sheave = bend.sweep / count, bend.sheave
    rise = float(bend.pitch) * step / 360
    helix = cq.Wire.makeHelix(float(bend.pitch), rise, float(sheave.radius))
    start = Bend(type(sheave)(Frame(), sheave.radius), 0, step, bend.pitch).section(0)
    swept = cq.Solid.sweep(
        cq.Wire.assembleEdges(section_edges(band, start)), [], helix, makeSolid=False, isFrenet=True
    )
    for index in range(count):
        faces += placed(swept, sheave.frame.turned(bend.start + index * step).moved(z=index * rise)).Faces()
    return faces


def _faces(band: Band, piece: Piece) -> list[cq.Face]:
    if not isinstance(piece, Bend):
        sections = [section_edges(band, frame) for frame in piece.sections]
        pairs = (pair for first, second in pairwise(sections) for pair in zip(first, second, strict=True))
        return [cq.Face(BRepFill.Face_s(first.wrapped, second.wrapped)) for first, second in pairs]
    if piece.pitch:
        return _coil(band, piece)
    axis = gp_Ax1(gp_Pnt(*piece.sheave.frame.origin), gp_Dir(*piece.sheave.frame.z))
    turns = (
        BRepPrimAPI_MakeRevol(edge.wrapped, axis, math.radians(piece.sweep))
        for edge in section_edges(band, piece.section(0))
    )
    return [face for each in turns for face in cq.Shape.cast(each.Shape()).Faces()]


def _end(piece: Piece, index: int) -> Frame:
    return piece.section(-index * piece.sweep) if isinstance(piece, Bend) else piece.sections[index]


def sewn(faces: list[cq.Face]) -> cq.Solid:
    sewing = BRepBuilderAPI_Sewing(SEAM)
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    return cq.Solid.makeSolid(cq.Shape.cast(sewing.SewedShape()).Shells()[0])


def band(piece: Band) -> Shape:
    faces = [face for each in piece.pieces for face in _faces(piece, each)]
    for index in () if piece.is_endless else (0, -1):
        faces.append(
            cq.Face.makeFromWires(
                cq.Wire.assembleEdges(section_edges(piece, _end(piece.pieces[index], index)))
            )
        )
    tolerance = min(usual_tolerance(length_of(piece.pieces) / 2), (piece.thickness or piece.width) / 40)
    return Shape(sewn(faces), piece.material, standard=piece.designation, mesh_tolerance=tolerance)
