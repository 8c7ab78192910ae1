"""True helical threads. Booleans on them are slow and unsure, so their faces replace a plain solid's."""

import math
from collections.abc import Iterator, Sequence

import cadquery as cq
import numpy as np
from OCP.BRepBuilderAPI import BRepBuilderAPI_MakeEdge, BRepBuilderAPI_MakeFace
from OCP.BRepLib import BRepLib
from OCP.GCE2d import GCE2d_MakeSegment
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt, gp_Pnt2d
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TColStd import TColStd_Array2OfReal

from steamwright.parts.sewing import knots_of, sewn, sewn_shell
from steamwright.parts.solids import placed
from steamwright.sizing.frames import Array, Point2
from steamwright.sizing.joints.helices import Band, Helix

DEGREE, STEP = 5, math.pi / 12
NEAR = 1e-4  # mm
FINE_SEAM = 10 * NEAR


def steps_round(angles: Point2) -> Array:
    return np.linspace(*angles, max(math.ceil((angles[1] - angles[0]) / STEP), DEGREE) + 1)


def wound(
    turn: Array, paths: Sequence[tuple[Array | float, Array]], weight: float = 1.0
) -> Geom_BSplineSurface:
    """A conic wound round Z: U is the angle, and V runs from 0 to 1 along it.

    The `paths` are the radii and levels of its three poles at each angle, and `weight` is the middle one's.
    """
    from scipy.interpolate import make_interp_spline

    points = [
        np.column_stack([radii * np.cos(turn), radii * np.sin(turn), levels]) for radii, levels in paths
    ]
    spline = make_interp_spline(turn, np.stack(points, axis=1), DEGREE)
    poles, weights = TColgp_Array2OfPnt(1, len(spline.c), 1, 3), TColStd_Array2OfReal(1, len(spline.c), 1, 3)
    for row, column in np.ndindex(len(spline.c), 3):
        poles.SetValue(row + 1, column + 1, gp_Pnt(*spline.c[row, column]))
        weights.SetValue(row + 1, column + 1, weight if column == 1 else 1.0)
    (u_knots, u_repeats), (v_knots, v_repeats) = knots_of(spline.t), knots_of(np.repeat((0.0, 1.0), 3))
    return Geom_BSplineSurface(poles, weights, u_knots, v_knots, u_repeats, v_repeats, DEGREE, 2)


def _surface(band: Band, level: float, rise: float, angles: Point2) -> Geom_BSplineSurface:
    """It rises by `rise` in a radian."""
    turn, radii = steps_round(angles), (band.start, 2 * band.middle - (band.start + band.end) / 2, band.end)
    return wound(
        turn, [(radius, rise * turn + level + band.width * at / 2) for at, radius in enumerate(radii)]
    )


def _slice(helix: Helix, height: float) -> Iterator[cq.Face]:
    """The thread's faces between z = 0 and a height."""
    rise, level = float(helix.thread.pitch) / (2 * math.pi), 0.0
    for band in helix.bands:
        corners = [
            ((z - level - v * band.width) / rise, v) for z, v in ((0, 0), (height, 0), (height, 1), (0, 1))
        ]
        surface = _surface(band, level, rise, (corners[3][0] - 0.01, corners[1][0] + 0.01))
        sides = (
            GCE2d_MakeSegment(gp_Pnt2d(*corners[at - 1]), gp_Pnt2d(*corners[at])).Value() for at in range(4)
        )
        edges = [BRepBuilderAPI_MakeEdge(side, surface).Edge() for side in sides]
        for edge in edges:
            BRepLib.BuildCurve3d_s(edge, 1e-6)
        wire = cq.Wire.assembleEdges(map(cq.Edge, edges))
        yield cq.Face(BRepBuilderAPI_MakeFace(surface, wire.wrapped).Face())
        level += band.width


def _lies_at(shape: cq.Shape, z: float) -> bool:
    return all(abs(vertex.Z - z) < NEAR for vertex in shape.Vertices())


def screw_cut(plain: cq.Shape, helix: Helix, zones: Sequence[Point2]) -> cq.Shape:
    """Each zone is a round face on Z of the thread's diameter, inside or out, between two flat ones."""
    faces, radius, threaded = plain.Faces(), helix.thread.diameter / 2, []

    def is_rim(wire: cq.Wire, z: float) -> bool:
        (edge, *others), is_level = wire.Edges(), _lies_at(wire, z)
        return is_level and not others and edge.geomType() == "CIRCLE" and abs(edge.radius() - radius) < NEAR

    for low, high in zones:
        count = math.ceil((high - low) / helix.thread.pitch - 1e-6)
        height = float(high - low) / count
        first = sewn_shell(_slice(helix, height), FINE_SEAM)
        slices = [placed(first, helix.screwed_to(low + index * height)) for index in range(count)]
        threaded += [face for each in slices for face in each.Faces()]
        ends = {round(low, 3), round(high, 3)}
        faces = [
            face
            for face in faces
            if {(round(each.Z, 3), round(math.hypot(each.X, each.Y), 3)) for each in face.Vertices()}
            != {(z, round(radius, 3)) for z in ends}
        ]
        for z, end in ((low, slices[0]), (high, slices[-1])):
            section = cq.Wire.assembleEdges(edge for edge in end.Edges() if _lies_at(edge, z))
            for index, face in enumerate(faces):
                wires = [face.outerWire(), *face.innerWires()]
                if any(is_rim(wire, z) for wire in wires):
                    outer, *inner = (section if is_rim(wire, z) else wire for wire in wires)
                    faces[index] = cq.Face.makeFromWires(outer, inner)
    return sewn([*faces, *threaded], FINE_SEAM)
