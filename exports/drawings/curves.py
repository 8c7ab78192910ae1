"""Plane curves as a drawing holds them: polylines whose spans may be arcs."""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

import cadquery as cq
import numpy as np
import shapely
from numpy.typing import ArrayLike
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_CurveType

from steamwright.sizing.frames import Array

# Rows of x, y and the bulge of the span that starts there: the tangent of a quarter of its arc.
Curve = Array
_STEP = math.pi / 36


def curve_of(edge: cq.Edge, tolerance: float) -> Curve:
    """An edge that lies in the XY plane. Lines and arcs stay exact; all else becomes short lines."""
    adaptor = BRepAdaptor_Curve(edge.wrapped)
    first, last, kind = adaptor.FirstParameter(), adaptor.LastParameter(), adaptor.GetType()
    if kind == GeomAbs_CurveType.GeomAbs_Circle:
        spans = 2 if last - first > 1.5 * math.pi else 1
        bulge = math.tan((last - first) / spans / 4) * np.sign(adaptor.Circle().Axis().Direction().Z())
        points = [adaptor.Value(at) for at in np.linspace(first, last, spans + 1)]
        return np.array([(point.X(), point.Y(), bulge) for point in points])
    if kind == GeomAbs_CurveType.GeomAbs_Line:
        points = [adaptor.Value(first), adaptor.Value(last)]
    else:
        sampler = GCPnts_QuasiUniformDeflection(adaptor, tolerance)
        points = [sampler.Value(index + 1) for index in range(sampler.NbPoints())] if sampler.IsDone() else []
    return np.array([(point.X(), point.Y(), 0.0) for point in points]).reshape(-1, 3)


def reversed_curve(curve: Curve) -> Curve:
    return np.column_stack([curve[::-1, :2], -np.roll(curve[::-1, 2], -1)])


def is_circle(curve: Curve) -> bool:
    if len(curve) != 3:
        return False
    (x0, y0, first), (_, _, second), (x1, y1, _) = curve.tolist()
    are_halves = max(abs(abs(first) - 1), abs(abs(second) - 1)) < 1e-5
    return bool(are_halves and math.hypot(x1 - x0, y1 - y0) < 1e-6 + 1e-5 * math.hypot(x1, y1))


def polyline(points: ArrayLike) -> Curve:
    points = np.asarray(points, float)
    return np.column_stack([points, np.zeros(len(points))])


def arc(centre: ArrayLike, radius: float, start: float = 0.0, end: float = 2 * math.pi) -> Curve:
    """Anticlockwise, in two spans; a whole circle unless the angles say otherwise."""
    angles = np.linspace(start, end, 3)
    points = np.add(centre, radius * np.column_stack([np.cos(angles), np.sin(angles)]))
    return np.column_stack([points, np.full(3, math.tan((end - start) / 8))])


def arcs_of(curve: Curve) -> list[tuple[Array, float, float, float]]:
    """The centre, radius, first angle and sweep of each span that is an arc. The sweep has a sign."""
    found = []
    for (x0, y0, bulge), (x1, y1, _) in pairwise(curve.tolist()):
        if bulge:
            start, chord = complex(x0, y0), complex(x1 - x0, y1 - y0)
            centre = start + chord / 2 + 1j * chord * (1 - bulge**2) / (4 * bulge)
            spoke = start - centre
            found.append(
                (np.array([centre.real, centre.imag]), abs(spoke), cmath.phase(spoke), 4 * math.atan(bulge))
            )
    return found


def points_of(curve: Curve) -> Array:
    """Along a curve that is all arcs or all lines. An arc's points include its extremes."""
    if not curve[:-1, 2].any():
        return curve[:, :2]
    pieces = [curve[:1, :2]]
    for centre, radius, start, sweep in arcs_of(curve):
        low, high = sorted((start, start + sweep))
        # Nearly straight arcs of great radius need points of their own, between the round angles.
        steps = np.arange(math.ceil(low / _STEP), math.floor(high / _STEP) + 1) * _STEP
        angles = np.unique(np.concatenate([steps, np.linspace(low, high, 7)]).round(9))[
            :: 1 if sweep > 0 else -1
        ]
        pieces.append(centre + radius * np.column_stack([np.cos(angles[1:]), np.sin(angles[1:])]))
    return np.concatenate(pieces)


def segments_of(curves: Iterable[Curve]) -> Array:
    """[segment, end, xy]"""
    runs = [np.stack([points[:-1], points[1:]], axis=1) for points in map(points_of, curves)]
    return np.concatenate(runs) if runs else np.zeros((0, 2, 2))


def lines_of(geometry: shapely.Geometry) -> list[Curve]:
    pieces = shapely.get_parts(geometry)
    return [polyline(each.coords) for each in pieces if each.geom_type == "LineString" and each.length > 1e-6]


def clipped(curves: Sequence[Curve], region: shapely.Geometry) -> list[Curve]:
    """What lies in a region. A curve that is wholly in it keeps its arcs."""
    shapely.prepare(region)
    kept = []
    for curve in curves:
        line = shapely.LineString(points_of(curve))
        if region.covers(line):
            kept.append(curve)
        elif region.intersects(line):
            kept += lines_of(region & line)
    return kept
