"""Smooth curves and surfaces through points that sizing has worked out."""

import numpy as np
from OCP.Geom import Geom_BSplineCurve, Geom_BSplineSurface
from OCP.Geom2d import Geom2d_BSplineCurve
from OCP.gp import gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array1OfPnt, TColgp_Array1OfPnt2d, TColgp_Array2OfPnt
from scipy.interpolate import BSpline, make_interp_spline

from steamwright.parts.sewing import filled, knots_of
from steamwright.sizing.frames import Array


def fitted(points: Array, tolerance: float) -> BSpline:
    """A cubic from 0 to 1 through as few of the points as keep it near them all.

    The points are [along, ..., xyz]: several curves that lie side by side share their knots.
    """
    steps = np.linalg.norm(np.diff(points, axis=0), axis=-1).reshape(len(points) - 1, -1).mean(axis=1)
    places = np.append(0, np.cumsum(steps)) / steps.sum()
    places[-1] = 1
    chosen = np.linspace(0, len(points) - 1, 4).round().astype(int)
    while True:
        spline = make_interp_spline(places[chosen], points[chosen], 3)
        errors = np.linalg.norm(spline(places) - points, axis=-1).reshape(len(points), -1).max(axis=1)
        if errors.max() <= tolerance:
            return spline
        # Halving the worst span keeps the knots well spread, which adding the worst point does not.
        span = np.searchsorted(chosen, errors.argmax())
        chosen = np.insert(chosen, span, (chosen[span - 1] + chosen[span]) // 2)


def curve(spline: BSpline) -> Geom_BSplineCurve:
    poles = filled(TColgp_Array1OfPnt, (gp_Pnt(*pole) for pole in spline.c.tolist()))
    return Geom_BSplineCurve(poles, *knots_of(spline.t), spline.k)


def curve_on_surface(places: Array, points: Array, degree: int = 3) -> Geom2d_BSplineCurve:
    spline = make_interp_spline(places, points, min(degree, len(places) - 1))
    poles = filled(TColgp_Array1OfPnt2d, (gp_Pnt2d(*pole) for pole in spline.c.tolist()))
    return Geom2d_BSplineCurve(poles, *knots_of(spline.t), spline.k)


def surface(curves: BSpline, first: int, last: int) -> Geom_BSplineSurface:
    """Through some of the curves that lie side by side, which are evenly spaced."""
    own = np.swapaxes(curves.c[:, first : last + 1], 0, 1)
    across = make_interp_spline(np.linspace(0, 1, len(own)), own, min(5, len(own) - 1))
    poles = TColgp_Array2OfPnt(1, len(curves.c), 1, len(own))
    for column, row_of_poles in enumerate(across.c.tolist(), 1):
        for row, pole in enumerate(row_of_poles, 1):
            poles.SetValue(row, column, gp_Pnt(*pole))
    (u_knots, u_repeats), (v_knots, v_repeats) = knots_of(curves.t), knots_of(across.t)
    return Geom_BSplineSurface(poles, u_knots, v_knots, u_repeats, v_repeats, curves.k, across.k)
