"""Teeth on a blank, without a boolean: the crown of the blank is taken off, and the teeth put in its place.

The faces of one pitch are fitted once and copied round. They are given their shared edges as they are made,
so nothing is left for the kernel to intersect or to match up.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge
from OCP.Geom import Geom_Circle, Geom_CylindricalSurface
from OCP.gp import gp, gp_Ax2, gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf, gp_Vec2d
from OCP.ShapeAnalysis import ShapeAnalysis_Surface
from OCP.TopAbs import TopAbs_FORWARD, TopAbs_REVERSED, TopAbs_VERTEX
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import (
    TopoDS,
    TopoDS_Edge,
    TopoDS_Face,
    TopoDS_Vertex,
    TopoDS_Wire,
)

from steamwright.parts import splines
from steamwright.parts.sewing import solid_of, wire_of
from steamwright.sizing.frames import Array, Point2
from steamwright.sizing.gears.teeth import Belt

SAME = 1e-5  # mm
_BUILDER = BRep_Builder()


@dataclass(frozen=True)
class _Side:
    """A curve, from zero to `end`."""

    curve: Any
    end: float = 1.0


@dataclass(frozen=True)
class _Patch:
    surface: Any
    near: _Side  # round the wheel, at its first station
    far: _Side
    rail: _Side  # across the wheel, where it begins
    borders: tuple[Any, ...]  # on the surface: near, the next rail, far, and its own rail
    is_inside_out: bool = False


def _borders(corners: Array, end: float) -> tuple[Any, ...]:
    """`corners` are [round, across, uv]."""
    sides = ((corners[:, 0], end), (corners[1], 1), (corners[:, 1], end), (corners[0], 1))
    return tuple(splines.curve_on_surface(np.array([0.0, last]), ends) for ends, last in sides)


def _axes(turn: float, z: float) -> gp_Ax2:
    return gp_Ax2(gp_Pnt(0, 0, z), gp.DZ_s(), gp_Dir(math.cos(turn), math.sin(turn), 0))


def _land(points: Array, rail: _Side) -> _Patch:
    """A tip or the bottom of a gap, as a true cylinder between arcs."""
    spokes = points[..., 0] + 1j * points[..., 1]
    radius, levels = float(abs(spokes[0, 0])), points[0, [0, -1], 2]
    starts, arc = np.unwrap(np.angle(spokes[0]))[[0, -1]], float(np.ptp(np.unwrap(np.angle(spokes[:, 0]))))
    seam = starts.min() - 0.1
    corners = np.array([np.column_stack([starts - seam + along, levels]) for along in (0, arc)])
    near, far = (_Side(Geom_Circle(_axes(*each), radius), arc) for each in zip(starts, levels, strict=True))
    cylinder = Geom_CylindricalSurface(gp_Ax3(_axes(seam, 0)), radius)
    return _Patch(cylinder, near, far, rail, _borders(corners, arc), bool(levels[1] < levels[0]))


def _patches(belt: Belt) -> list[list[_Patch]]:
    """[band across the wheel, patch round it]"""
    square = _borders(np.array([[(0, 0), (0, 1)], [(1, 0), (1, 1)]], float), 1)
    fits = [splines.fitted(points, belt.tolerance) for points in belt.patches]
    bands = []
    for first, last in pairwise(belt.joints):
        band = []
        for index, (points, curves) in enumerate(zip(belt.patches, fits, strict=True)):
            surface = splines.surface(curves, first, last)
            near, far, rail = _Side(surface.VIso(0)), _Side(surface.VIso(1)), _Side(surface.UIso(0))
            is_land = index in belt.cylinders
            band.append(
                _land(points[:, first : last + 1], rail)
                if is_land
                else _Patch(surface, near, far, rail, square)
            )
        bands.append(band)
    return bands


def vertex(point: gp_Pnt, tolerance: float) -> TopoDS_Vertex:
    made = TopoDS_Vertex()
    _BUILDER.MakeVertex(made, point, tolerance)
    return made


def wire(edges: Sequence[Any]) -> TopoDS_Wire:
    """Of edges that share their vertices already, and close."""
    made = wire_of(*edges)
    made.Closed(True)
    return made


class _Weave:
    """The faces of all the teeth, and the rows of edges that run round the wheel."""

    def __init__(self, belt: Belt) -> None:
        bands = _patches(belt)
        self.count, self.slack = belt.count, belt.tolerance / 4
        turns = [gp_Trsf() for _ in range(belt.count)]
        for index, turn in enumerate(turns):
            turn.SetRotation(gp.OZ_s(), 2 * math.pi * index / belt.count)
        self.places = [(turn, index) for turn in turns for index in range(len(belt.patches))]
        self.sides = [[each.near for each in band] for band in bands] + [[each.far for each in bands[-1]]]
        self.corners = [[self._vertex(row[index], turn) for turn, index in self.places] for row in self.sides]
        self.rows = [
            self._edges(row, corners, [*corners[1:], corners[0]])
            for row, corners in zip(self.sides, self.corners, strict=True)
        ]
        self.faces = []
        for band, (near, far), ends in zip(bands, pairwise(self.rows), pairwise(self.corners), strict=True):
            rails = self._edges([each.rail for each in band], *ends)
            around = zip(near, [*rails[1:], rails[0]], far, rails, strict=True)
            self.faces += [
                self._face(band[index], turn, edges)
                for (turn, index), edges in zip(self.places, around, strict=True)
            ]

    def _vertex(self, side: _Side, turn: gp_Trsf) -> TopoDS_Vertex:
        return vertex(side.curve.Value(0).Transformed(turn), self.slack)

    def _edges(self, sides: Sequence[_Side], starts: Sequence[Any], ends: Sequence[Any]) -> list[TopoDS_Edge]:
        edges = []
        for (turn, index), start, end in zip(self.places, starts, ends, strict=True):
            edge = TopoDS_Edge()
            _BUILDER.MakeEdge(edge, sides[index].curve.Transformed(turn), self.slack)
            _BUILDER.Add(edge, start)
            _BUILDER.Add(edge, end.Reversed())
            _BUILDER.Range(edge, 0, sides[index].end)
            edges.append(edge)
        return edges

    def _face(self, patch: _Patch, turn: gp_Trsf, edges: Sequence[TopoDS_Edge]) -> TopoDS_Face:
        face = TopoDS_Face()
        _BUILDER.MakeFace(face, patch.surface.Transformed(turn), 1e-7)
        face.Orientation(TopAbs_REVERSED if patch.is_inside_out else TopAbs_FORWARD)
        for edge, border in zip(edges, patch.borders, strict=True):
            _BUILDER.UpdateEdge(edge, border, face, self.slack)
        _BUILDER.Add(face, wire([edges[0], edges[1], edges[2].Reversed(), edges[3].Reversed()]))
        return face

    def end_face(self, old: cq.Face, crown: cq.Edge, row: int) -> TopoDS_Face:
        """A side of the blank, with the first or the last row of edges in place of the crown's circle."""
        face = TopoDS.Face_s(old.wrapped.EmptyCopied())
        chain = self.rows[row] if row else [edge.Reversed() for edge in reversed(self.rows[row])]
        if old.geomType() == "PLANE":
            _BUILDER.Add(face, wire(chain))
            for other in (each for each in old.Wires() if crown not in each.Edges()):
                _BUILDER.Add(face, other.wrapped)
            return face
        (circle,) = (edge for edge in old.Edges() if edge.geomType() == "CIRCLE" and edge != crown)
        seam = self._lay_on_cone(face, row, circle.Vertices()[0])
        _BUILDER.Add(face, wire([*chain, seam, circle.wrapped, seam.Reversed()]))
        return face

    def _lay_on_cone(self, face: TopoDS_Face, row: int, foot: cq.Vertex) -> TopoDS_Edge:
        """Unlike a plane, a cone must be told where each edge lies on it. Returns its new seam."""
        cone, places = ShapeAnalysis_Surface(BRep_Tool.Surface_s(face)), []
        for side in self.sides[row]:
            knots = list(side.curve.Knots())
            places.append(np.interp(np.arange(6 * len(knots) - 5) / 6, range(len(knots)), knots))
        curves = zip(self.sides[row], places, strict=True)
        points = np.array(
            [cone.ValueOfUV(side.curve.Value(at), SAME).Coord() for side, own in curves for at in own]
        )
        turns = np.unwrap(points[:, 0])
        sense = np.sign(turns[-1] - turns[0])
        start, end = math.pi * (1 - sense), math.pi * (1 + sense)
        points[:, 0] = turns - turns[0] + start
        pieces = np.split(points, np.cumsum([len(own) for own in places[:-1]]))
        borders = [splines.curve_on_surface(*each) for each in zip(places, pieces, strict=True)]
        for number, edge in enumerate(self.rows[row]):
            tooth, index = divmod(number, len(borders))
            moved = borders[index].Translated(gp_Vec2d((end - start) * tooth / self.count, 0))
            _BUILDER.UpdateEdge(edge, moved, face, self.slack)

        seam = BRepBuilderAPI_MakeEdge(self.corners[row][0], foot.wrapped).Edge()
        levels = points[0, 1], cone.ValueOfUV(gp_Pnt(*foot.toTuple()), SAME).Y()
        span = np.array(BRep_Tool.Range_s(seam))
        lines = [splines.curve_on_surface(span, np.array([(u, v) for v in levels])) for u in (end, start)]
        if (row == 0) != (face.Orientation() == TopAbs_REVERSED):
            lines.reverse()
        _BUILDER.UpdateEdge(seam, *lines, face, SAME)
        _BUILDER.UpdateVertex(foot.wrapped, SAME)
        return seam


def seam_angle(belt: Belt) -> float:
    """Where a blank with conical sides must have its seam, in degrees from +X."""
    x, y, _ = belt.patches[0][0, 0]
    return math.degrees(math.atan2(y, x))


def toothed(blank: cq.Shape, crown: Sequence[Point2], belt: Belt) -> cq.Shape:
    """`crown` is that part of the blank's section, as (radius, z), which the teeth replace."""

    def lies_on(shape: cq.Shape, points: Sequence[Point2]) -> bool:
        corners = TopExp_Explorer(shape.wrapped, TopAbs_VERTEX)
        while corners.More():
            x, y, z = BRep_Tool.Pnt_s(TopoDS.Vertex_s(corners.Current())).Coord()
            if all(math.dist((math.hypot(x, y), z), point) > SAME for point in points):
                return False
            corners.Next()
        return True

    # The flat end of a pinion that has no bore is bounded by the crown too, but has only one edge.
    crown_faces = [face for face in blank.Faces() if lies_on(face, crown) and len(face.Edges()) > 1]
    weave = _Weave(belt)
    faces, taken = weave.faces, list(crown_faces)
    for row in (0, -1):
        (circle,) = {edge for face in crown_faces for edge in face.Edges() if lies_on(edge, [crown[row]])}
        (side,) = (face for face in circle.ancestors(blank, "Face").Faces() if face not in taken)
        taken.append(side)
        faces.append(weave.end_face(side, circle, row))
    kept = [face for face in blank.Faces() if face not in taken]
    return solid_of([*map(cq.Face, faces), *kept])
