"""Plane curves as a drawing holds them: polylines whose spans may be arcs."""

import math

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.GCPnts import GCPnts_QuasiUniformDeflection
from OCP.GeomAbs import GeomAbs_CurveType

from steamwright.sizing.frames import Array

# Rows of x, y and the bulge of the span that starts there: the tangent of a quarter of its arc.
Curve = Array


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
    return len(curve) == 3 and bool(
        np.allclose(np.abs(curve[:2, 2]), 1) and np.allclose(curve[0, :2], curve[2, :2], atol=1e-6)
    )
