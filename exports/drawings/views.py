"""The three views of a part or an assembly, with their hidden lines."""

from collections.abc import Sequence
from dataclasses import dataclass

import cadquery as cq
import numpy as np
import shapely
from OCP.BRep import BRep_Builder
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepLib import BRepLib
from OCP.Geom import Geom_TrimmedCurve
from OCP.GeomAbs import GeomAbs_C1
from OCP.GeomConvert import GeomConvert_ApproxCurve
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopoDS import TopoDS_Shape

from steamwright.exports import scene
from steamwright.exports.drawings.curves import Curve, curve_of
from steamwright.parts.part import Part
from steamwright.sizing.frames import Array

ASSEMBLY_PIXELS = 2600


@dataclass(frozen=True)
class View:
    axes: Array  # right, up, and towards the eye
    bounds: Array  # [low and high, xy]
    visible: list[Curve]
    hidden: list[Curve]

    @property
    def seen_along(self) -> int:
        return int(np.abs(self.axes[2]).argmax())


def standard_axes(projection: str) -> list[Array]:
    """Front, side and plan. The side view is on the right, so the projection decides which side it shows."""
    side = (-1, 0, 0) if projection == "first" else (1, 0, 0)
    return [scene.view_axes((0, -1, 0)), scene.view_axes(side), scene.view_axes((0, 0, 1), up=(0, 1, 0))]


def _bounds(corners: Array, axes: Array) -> Array:
    return np.sort(corners @ axes[:2].T, axis=0)


def _eased(part: Part) -> cq.Solid:
    """A copy whose free-form edges are cubics: the kernel hides its own, of degree 8, ten times slower."""
    solid = part.solid.copy()
    BRepLib.EncodeRegularity_s(solid.wrapped, 1e-3)  # so that tangent edges are not drawn
    for edge in solid.Edges():
        if edge.geomType() == "BSPLINE":
            exact = BRepAdaptor_Curve(edge.wrapped)
            stretch = Geom_TrimmedCurve(exact.BSpline(), exact.FirstParameter(), exact.LastParameter())
            cubic = GeomConvert_ApproxCurve(stretch, part.mesh.tolerance / 4, GeomAbs_C1, 30, 3)
            if cubic.HasResult():
                BRep_Builder().UpdateEdge(edge.wrapped, cubic.Curve(), 1e-4)
    return solid


def part_views(part: Part, projection: str) -> list[View]:
    solid = _eased(part)
    return [_part_view(part, solid, axes) for axes in standard_axes(projection)]


def _part_view(part: Part, solid: cq.Solid, axes: Array) -> View:
    algorithm = HLRBRep_Algo()
    algorithm.Add(solid.wrapped)
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*axes[2]), gp_Dir(*axes[0]))))
    algorithm.Update()
    algorithm.Hide()
    result, drawn = HLRBRep_HLRToShape(algorithm), set()

    def curves(*compounds: TopoDS_Shape) -> list[Curve]:
        """Each once: a hidden line under a visible one would only thicken it."""
        found = []
        for compound in compounds:
            if compound.IsNull():
                continue
            BRepLib.BuildCurves3d_s(compound, 1e-5)
            for edge in cq.Compound(compound).Edges():
                curve = curve_of(edge, part.mesh.tolerance / 2)
                if len(curve) == 0 or (not curve[:, 2].any() and np.ptp(curve[:, :2], axis=0).max() < 1e-4):
                    continue
                (x0, y0, bulge), (x1, y1, _) = curve[0], curve[-1]
                middle = curve[:, :2].mean(axis=0) + bulge * np.array([y1 - y0, x0 - x1])
                key = (
                    frozenset({(round(x0, 2), round(y0, 2)), (round(x1, 2), round(y1, 2))}),
                    *middle.round(2),
                )
                if key not in drawn:
                    drawn.add(key)
                    found.append(curve)
        return found

    visible = curves(result.VCompound(), result.OutLineVCompound())
    hidden = curves(result.HCompound(), result.OutLineHCompound())
    return View(axes, _bounds(part.mesh.bounds.astype(float), axes), visible, hidden)


def assembly_view(placed: Sequence[scene.Placed], bounds: Array, axes: Array) -> View:
    """From the meshes, through a depth buffer: exact hiding takes minutes for a thousand parts."""
    view = scene.View(placed, axes, ASSEMBLY_PIXELS)
    lines = shapely.line_merge(
        shapely.multilinestrings(shapely.linestrings(np.unique(view.lines().round(1), axis=0)))
    )
    visible = []
    for line in shapely.get_parts(shapely.simplify(lines, 0.2, preserve_topology=False)):
        points = (shapely.get_coordinates(line) - view.offset[:2]) / view.scale
        visible.append(np.column_stack([points, np.zeros(len(points))]))
    return View(axes, _bounds(bounds, axes), visible, [])
