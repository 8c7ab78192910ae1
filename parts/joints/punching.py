"""Rivet holes through rolled plates.

A boolean takes a tenth of a second for each. So the faces of each hole are made alone, from rims that are
worked out here, and added to the plate's own.
"""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeVertex
from OCP.Geom import Geom_BSplineCurve, Geom_ConicalSurface, Geom_CylindricalSurface
from OCP.Geom2d import Geom2d_BSplineCurve, Geom2d_Line
from OCP.gp import gp_Ax3, gp_Dir, gp_Dir2d, gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Face

from steamwright.parts.sewing import filled, knots_of, solid_of, wire_of, with_holes
from steamwright.sizing.frames import Array, Frame, Point2
from steamwright.sizing.joints.courses import Course, Place
from steamwright.sizing.joints.rivets import Rivet

DEGREE, SPANS = 5, 10
TOLERANCE = 2e-3  # mm; the rims are fitted closer than this
ROUND = np.linspace(0, 2 * math.pi, 4 * SPANS + 1)
_KNOTS = np.pad(np.linspace(0, 2 * math.pi, SPANS + 1), DEGREE, mode="edge")
_BASIS = *knots_of(_KNOTS), DEGREE


@dataclass(frozen=True)
class Hole:
    place: Place
    depths: Point2  # of the faces that it goes through, from the inside of the course
    rivet: Rivet
    is_sunk: bool = False  # at the outside, if the rivet's head is


@cache
def _fit() -> Array:
    """Gives a spline's poles from its points at `ROUND`."""
    from scipy.interpolate import BSpline

    fit = np.linalg.pinv(BSpline.design_matrix(ROUND, _KNOTS, DEGREE).toarray())
    fit[[0, -1]] = np.eye(len(ROUND))[[0, -1]]
    return fit


def _on_surface(u: Array, v: Array) -> Geom2d_BSplineCurve:
    poles = (gp_Pnt2d(*pole) for pole in (_fit() @ np.column_stack([u, v])).tolist())
    return Geom2d_BSplineCurve(filled(TColgp_Array1OfPnt2d, poles), *_BASIS)


class Rim:
    """A closed edge round a hole's Z, at a radius and a level for each angle."""

    def __init__(self, frame: Frame, radii: Array | float, levels: Array) -> None:
        self.levels, self.points = levels, _points(frame, radii, levels)
        poles = filled(TColgp_Array1OfPnt, (gp_Pnt(*pole) for pole in (_fit() @ self.points).tolist()))
        self.vertex = BRepBuilderAPI_MakeVertex(gp_Pnt(*self.points[0])).Vertex()
        curve = Geom_BSplineCurve(poles, *_BASIS)
        self.edge = BRepBuilderAPI_MakeEdge(curve, self.vertex, self.vertex, 0, 2 * math.pi).Edge()
        BRep_Builder().UpdateVertex(self.vertex, TOLERANCE)

    def lay_on(self, surface: Any, u: Array, v: Array) -> None:
        BRep_Builder().UpdateEdge(self.edge, _on_surface(u, v), surface, TopLoc_Location(), TOLERANCE)


def _points(frame: Frame, radii: Array | float, levels: Array) -> Array:
    own = np.column_stack([radii * np.cos(ROUND), radii * np.sin(ROUND), levels])
    return own @ np.array([frame.x, frame.y, frame.z]) + frame.origin


def _meeting(course: Course, frame: Frame, depth: float, radius: float, flare: float = 0.0) -> Rim:
    """Where a face of the course meets a hole that has this radius at z = 0, and widens by `flare`."""
    levels = np.zeros_like(ROUND)
    for _ in range(12):
        x, y, z = _points(frame, radius + flare * levels, levels).T
        error = np.hypot(x, y) + course.slope * z - course.radius(0, depth)
        levels = levels - error
        if np.abs(error).max() < 1e-7:
            break
    return Rim(frame, radius + flare * levels, levels)


def hole_wall(frame: Frame, low: Rim, high: Rim, radius: float, flare: float) -> cq.Face:
    axes, slant = gp_Ax3(gp_Pnt(*frame.origin), gp_Dir(*frame.z), gp_Dir(*frame.x)), math.hypot(1, flare)
    surface = (
        Geom_ConicalSurface(axes, math.atan(flare), radius)
        if flare
        else Geom_CylindricalSurface(axes, radius)
    )
    for rim in (low, high):
        rim.lay_on(surface, ROUND, rim.levels * slant)
    builder, face, seam = (
        BRep_Builder(),
        TopoDS_Face(),
        BRepBuilderAPI_MakeEdge(low.vertex, high.vertex).Edge(),
    )
    sides = (Geom2d_Line(gp_Pnt2d(u, low.levels[0] * slant), gp_Dir2d(0, 1)) for u in (2 * math.pi, 0))
    builder.UpdateEdge(seam, *sides, surface, TopLoc_Location(), TOLERANCE)
    builder.MakeFace(face, surface, 1e-7)
    builder.Add(face, wire_of(low.edge, seam, high.edge.Reversed(), seam.Reversed()))
    return cq.Face(face.Reversed())


class RoundFace:
    """A cylindrical or conical face, on which rims are laid."""

    def __init__(self, face: cq.Face) -> None:
        adaptor, is_cone = BRepAdaptor_Surface(face.wrapped), face.geomType() == "CONE"
        self.surface, self.first = BRep_Tool.Surface_s(face.wrapped), adaptor.FirstUParameter()
        axes = (adaptor.Cone() if is_cone else adaptor.Cylinder()).Position()
        self.slant = 1 / math.cos(adaptor.Cone().SemiAngle()) if is_cone else 1.0
        self.origin = np.array(axes.Location().Coord())
        self.axes = np.array(
            [each.Coord() for each in (axes.XDirection(), axes.YDirection(), axes.Direction())]
        )

    def take(self, rim: Rim) -> None:
        x, y, z = ((rim.points - self.origin) @ self.axes.T).T
        rim.lay_on(self.surface, (np.arctan2(y, x) - self.first) % (2 * math.pi) + self.first, z * self.slant)


class _Side(RoundFace):
    """A face of a plate that is round about Z."""

    def __init__(self, face: cq.Face, course: Course) -> None:
        super().__init__(face)
        adaptor = BRepAdaptor_Surface(face.wrapped)
        normal, point = face.normalAt(self.first, adaptor.FirstVParameter())
        depth = math.hypot(point.x, point.y) - course.radius(point.z)
        is_concentric = math.hypot(*self.origin[:2]) < TOLERANCE
        self.key = (round(depth, 3), normal.x * point.x + normal.y * point.y > 0) if is_concentric else None


def punched(blank: cq.Shape, course: Course, holes: Iterable[Hole]) -> cq.Shape:
    """The holes must lie clear of the blank's edges and seams."""
    sides = {face: _Side(face, course) for face in blank.Faces() if face.geomType() in ("CONE", "CYLINDER")}
    by_depth = {side.key: side for side in sides.values()}
    wires: dict[_Side, list[cq.Wire]] = defaultdict(list)
    walls = []
    for hole in holes:
        (inside, outside), radius = hole.depths, hole.rivet.hole / 2
        frame, forms = course.frame(hole.place, outside), [(radius, 0.0)]
        rims = [_meeting(course, frame, inside, radius)]
        if hole.is_sunk and hole.rivet.head == "countersunk":
            width, depth = hole.rivet.head_size("countersunk")
            rims.append(Rim(frame, radius, np.full_like(ROUND, -depth)))
            forms.append((width / 2, (width / 2 - radius) / depth))
        rims.append(_meeting(course, frame, outside, *forms[-1]))
        walls += [hole_wall(frame, *pair, *form) for pair, form in zip(pairwise(rims), forms, strict=True)]
        for rim, depth, is_outside in ((rims[0], inside, False), (rims[-1], outside, True)):
            side = by_depth[round(depth, 3), is_outside]
            side.take(rim)
            wires[side].append(cq.Wire(wire_of(rim.edge.Reversed() if is_outside else rim.edge)))
    own = (with_holes(face, wires[sides[face]]) if face in sides else face for face in blank.Faces())
    return solid_of([*own, *walls])
