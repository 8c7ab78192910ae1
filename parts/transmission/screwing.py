"""Helical faces with few control points. Those that the kernel sweeps mesh into twenty times the facets."""

import math
from itertools import pairwise

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeFace
from OCP.Geom import Geom_BSplineSurface, Geom_TrimmedCurve
from OCP.GeomConvert import GeomConvert
from OCP.gp import gp_Pnt
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array2OfReal

from steamwright.parts.sewing import knots_of

STRIP = 15.0  # degrees of an arc


def quarter_turn(edge: cq.Edge, rise: float, far_rise: float | None = None) -> cq.Face:
    """An edge in the XZ plane, screwed about Z. The far end of a line may rise by another amount.

    Its radii are exact. Between the ends its height strays from a true helix by a hundredth of the pitch.
    """
    curve = Geom_TrimmedCurve(BRep_Tool.Curve_s(edge.wrapped, 0.0, 0.0), *edge.bounds())
    section = GeomConvert.CurveToBSplineCurve_s(curve)
    section.SetNotPeriodic()
    count = section.NbPoles()
    poles, weights = TColgp_Array2OfPnt(1, 3, 1, count), TColStd_Array2OfReal(1, 3, 1, count)
    for column in range(1, count + 1):
        radius, _, z = section.Pole(column).Coord()
        own = float(far_rise if column == count and far_rise is not None else rise)
        for row, (x, y, weight) in enumerate(((1, 0, 1), (1, 1, math.sqrt(0.5)), (0, 1, 1)), 1):
            poles.SetValue(row, column, gp_Pnt(x * radius, y * radius, z + own * (row - 1) / 2))
            weights.SetValue(row, column, weight * section.Weight(column))
    knots, repeats = knots_of(np.repeat((0.0, 1.0), 3))
    surface = Geom_BSplineSurface(
        poles, weights, knots, section.Knots(), repeats, section.Multiplicities(), 2, section.Degree()
    )
    return cq.Face(BRepBuilderAPI_MakeFace(surface, 1e-7).Face())


def screwed(edge: cq.Edge, rise: float) -> list[cq.Face]:
    """A quarter turn. An arc is screwed in strips so narrow that their edges alone decide their facets."""
    if edge.geomType() == "LINE":
        return [quarter_turn(edge, rise)]
    start, end = edge.bounds()
    cuts = np.linspace(start, end, math.ceil(math.degrees(end - start) / STRIP) + 1).tolist()
    return [quarter_turn(edge.trim(*span), rise) for span in pairwise(cuts)]
