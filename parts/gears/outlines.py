"""Teeth in the plane: the sections of racks and cogs, and the outlines that go to the cut folder.

Points are complex numbers, and every outline runs clockwise.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace
from OCP.GC import GC_MakeArcOfCircle, GC_MakeSegment
from OCP.gp import gp, gp_Ax1, gp_Pln, gp_Pnt, gp_Vec

from steamwright.parts import splines
from steamwright.parts.gears.toothing import SAME, vertex, wire
from steamwright.parts.part import Template
from steamwright.sizing.frames import Array
from steamwright.sizing.gears.profiles import Tooth, one_pitch
from steamwright.sizing.gears.teeth import FLANK_TOLERANCE, Conical, Cylindrical, Teeth, Threaded

_LANDS = (0, 3)


def _point(place: complex) -> gp_Pnt:
    return gp_Pnt(place.real, place.imag, 0)


def _ends(curves: Sequence[Any]) -> tuple[complex, complex]:
    first, last = curves[0].StartPoint(), curves[-1].EndPoint()
    return complex(first.X(), first.Y()), complex(last.X(), last.Y())


def _arc(start: complex, middle: complex, end: complex) -> Any:
    if abs((start + end) / 2 - middle) < 1e-6:
        return GC_MakeSegment(_point(start), _point(end)).Value()
    return GC_MakeArcOfCircle(*map(_point, (start, middle, end))).Value()


def _laid_out(points: Array, tooth: Tooth, bend: float) -> Array:
    """For a pitch line of some curvature, with the middle of a tooth at the origin, pointing to +Y."""
    along, height = points[:, 0], tooth.line.sphere * np.tan(points[:, 1] / tooth.line.sphere)
    if abs(bend) < 1e-9:
        return np.asarray(along + 1j * height)
    return np.asarray(1j * ((1 / bend + height) * np.exp(-1j * along * bend) - 1 / bend))


def _teeth(tooth: Tooth, bend: float, places: Sequence[int], origin: complex = 0j) -> list[Any]:
    """Copies of one pitch, at whole numbers of pitches along the line."""
    curves = []
    for index, each in enumerate(one_pitch(tooth)):
        points = _laid_out(each, tooth, bend) + origin
        if index in _LANDS:
            curves.append(_arc(*points[[0, len(points) // 2, -1]].tolist()))
        else:
            in_space = np.column_stack([points.real, points.imag, np.zeros(len(points))])
            curves.append(splines.curve(splines.fitted(in_space, FLANK_TOLERANCE * tooth.pitch)))
    if abs(bend) < 1e-9:
        return [curve.Translated(gp_Vec(place * tooth.pitch, 0, 0)) for place in places for curve in curves]
    axis = gp_Ax1(_point(origin - 1j / bend), gp.DZ_s())
    return [curve.Rotated(axis, -place * tooth.pitch * bend) for place in places for curve in curves]


def _closed(curves: Sequence[Any], corners: Sequence[complex] = ()) -> cq.Wire:
    """Straight lines lead from the last curve, through the corners, back to the first."""
    if corners:
        start, end = _ends(curves)
        curves = [*curves, *(_arc(a, (a + b) / 2, b) for a, b in pairwise([end, *corners, start]))]
    points = [vertex(curve.StartPoint(), SAME) for curve in curves]
    edges = (
        BRepBuilderAPI_MakeEdge(curve, *ends, curve.FirstParameter(), curve.LastParameter()).Edge()
        for curve, ends in zip(curves, pairwise([*points, points[0]]), strict=True)
    )
    return cq.Wire(wire(list(edges)))


def _face(outside: cq.Wire, holes: Sequence[cq.Wire] = ()) -> cq.Face:
    """It looks down, since its outline runs clockwise. The holes run the other way."""
    face = BRepBuilderAPI_MakeFace(gp_Pln(gp_Pnt(), gp.DZ_s().Reversed()), outside.wrapped, False)
    for hole in holes:
        face.Add(hole.wrapped)
    return cq.Face(face.Face())


def strip(tooth: Tooth, first: int, last: int, depth: float) -> cq.Face:
    """A rack that ends in the middle of a gap on each side, `depth` under its pitch line."""
    curves = _teeth(tooth, 0, range(first, last + 1))[1:]
    start, end, root = (first - 0.5) * tooth.pitch, (last + 0.5) * tooth.pitch, _ends(curves)[0].imag
    corners = (end, root), (end, -depth), (start, -depth), (start, root)
    return _face(_closed(curves, [complex(*each) for each in corners]))


def single_tooth(tooth: Tooth) -> cq.Face:
    """On +Y, standing on its root circle."""
    curves = _teeth(tooth, 1 / tooth.radius, [0], 1j * tooth.radius)[1:]
    start, end = _ends(curves)
    return _face(_closed([*curves, _arc(end, 1j * (tooth.radius - tooth.dedendum), start)]))


def _three_teeth(tooth: Tooth, bend: float) -> cq.Face:
    curves = _teeth(tooth, bend, (-1, 0, 1))[1:]
    start, end = _ends(curves)
    depth = min(-tooth.dedendum, start.imag) - tooth.pitch / 2
    return _face(_closed(curves, [complex(end.real, depth), complex(start.real, depth)]))


def template(teeth: Teeth, holes: Sequence[cq.Wire], outside: float) -> Template:
    """A whole wheel with its `holes`, or a ring within its `outside` radius; else a few teeth."""
    tooth = teeth.tooth
    if isinstance(teeth, Threaded):
        return Template("", _three_teeth(tooth, 0))
    if isinstance(teeth, Conical):
        return Template("", _three_teeth(tooth, math.cos(math.radians(tooth.cone)) / tooth.radius))
    sign = teeth.outwards if isinstance(teeth, Cylindrical) else 1
    rim = _closed(_teeth(tooth, sign / tooth.radius, range(tooth.count), 1j * sign * tooth.radius))
    if sign > 0:
        return Template("", _face(rim, holes))
    # A ring's first tooth was laid out below its centre, and belongs above it.
    rim = rim.rotate((0, 0, 0), (0, 0, 1), 180)
    return Template("", _face(cq.Wire.makeCircle(outside, (0, 0, 0), (0, 0, -1)), [rim]))
