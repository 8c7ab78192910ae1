"""Blades and vanes as spline faces, sewn to their hub.

A fillet runs into the hub at a tangent, which the kernel's booleans cannot be trusted with. So none is used:
the line where the fillet ends is known, and the hub's face is made with a hole of that shape.
"""

import math
from collections.abc import Iterable, Sequence

import cadquery as cq
import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeSolid,
    BRepBuilderAPI_MakeWire,
    BRepBuilderAPI_Sewing,
)
from OCP.BRepLib import BRepLib
from OCP.Geom import (
    Geom_BSplineSurface,
    Geom_CylindricalSurface,
    Geom_Surface,
    Geom_SurfaceOfRevolution,
)
from OCP.gp import gp_Ax1, gp_Ax3, gp_Dir, gp_Pnt
from OCP.ShapeAnalysis import ShapeAnalysis_Surface
from OCP.TColgp import TColgp_Array2OfPnt
from OCP.TopoDS import TopoDS_Wire
from scipy.interpolate import make_interp_spline

from steamwright.parts.sewing import knots_of
from steamwright.parts.solids import Arc, placed, turned
from steamwright.parts.splines import curve, curve_on_surface
from steamwright.sizing.frames import ORIGIN, Array
from steamwright.sizing.propeller.blades import Foil, footprint, in_space
from steamwright.sizing.propeller.screws import Barrel

ROUND_SECTION, ALONG_BLADE = 5, 3  # the degrees of the splines
FILLET_ROWS = 6
SEAM = 2e-5  # of the tip's radius: how far two faces' edges may lie apart and still be sewn


def _spline(points: Array, degree: int) -> tuple[Array, Array, int]:
    """Poles, knots and degree of the curve through points, along their first axis."""
    degree = min(degree, len(points) - 1)
    fitted = make_interp_spline(np.linspace(0, 1, len(points)), points, degree)
    return fitted.c, fitted.t, degree


def _patch(grid: Array, degree: int) -> cq.Face:
    """Through [station, point round the section, 3]. Patches that share a row of points share an edge."""
    poles, along, degree = _spline(grid, degree)
    poles, around, round_degree = _spline(poles.swapaxes(0, 1), ROUND_SECTION)
    net = TColgp_Array2OfPnt(1, poles.shape[0], 1, poles.shape[1])
    for row, column in np.ndindex(poles.shape[:2]):
        net.SetValue(row + 1, column + 1, gp_Pnt(*poles[row, column]))
    (u_knots, u_repeats), (v_knots, v_repeats) = knots_of(around), knots_of(along)
    surface = Geom_BSplineSurface(net, u_knots, v_knots, u_repeats, v_repeats, round_degree, degree)
    return cq.Face(BRepBuilderAPI_MakeFace(surface, 1e-7).Face())


def _loop(surface: Geom_Surface, stretches: Sequence[Array], is_hole: bool = False) -> TopoDS_Wire:
    """Through points in the surface's own parameters."""
    u, v = np.concatenate(stretches).T
    if (u @ np.roll(v, -1) - v @ np.roll(u, -1) < 0) != is_hole:
        stretches = [each[::-1] for each in reversed(stretches)]
    wire = BRepBuilderAPI_MakeWire()
    for stretch in stretches:
        line = curve_on_surface(np.linspace(0, 1, len(stretch)), stretch, ROUND_SECTION)
        edge = BRepBuilderAPI_MakeEdge(line, surface).Edge()
        BRepLib.BuildCurves3d_s(edge, 1e-4)
        wire.Add(edge)
    return wire.Wire()


def _unrolled(wrapped: Array, foil: Foil) -> Array:
    """For a surface of revolution whose seam lies on -Y, opposite the foil."""
    return wrapped * (1 if foil.hand == "right" else -1, 1) + (math.pi, 0)


def _foil_faces(foil: Foil, hub: Barrel) -> list[cq.Face]:
    """Face, back and both edges; the same four of the fillet; and the tip."""
    radii = foil.stations()
    rims = [foil.section(radius).rim() for radius in radii]
    turns = np.linspace(math.pi / 2, 0, FILLET_ROWS)
    rises, swells = 1 - np.sin(turns), foil.fillet * (1 - np.cos(turns))
    feet = [
        foil.section(foil.hub_radius + foil.fillet * rise).rim(swell)
        for rise, swell in zip(rises, swells, strict=True)
    ]
    faces = []
    for side in range(4):
        body = np.array([rim[side] for rim in rims])
        faces.append(_patch(in_space(body, radii[:, None], foil.hand), ALONG_BLADE))
        # Where the hub falls away, the fillet reaches further down to it.
        foot = np.array([rim[side] for rim in feet])
        ground = hub.radii(foot[0, :, 1])
        heights = ground + rises[:, None] * (radii[0] - ground)
        faces.append(_patch(in_space(foot, heights, foil.hand), FILLET_ROWS - 1))
    cylinder = Geom_CylindricalSurface(gp_Ax3(gp_Pnt(), gp_Dir(0, 0, 1), gp_Dir(0, -1, 0)), float(radii[-1]))
    tip = _loop(cylinder, [_unrolled(each, foil) for each in rims[-1]])
    return [*faces, cq.Face(BRepBuilderAPI_MakeFace(cylinder, tip, False).Face())]


def _barrel_surface(hub: Barrel) -> Geom_Surface:
    """Its second parameter is z."""
    levels = np.linspace(hub.aft, hub.forward, 9)
    points = np.column_stack([0 * levels, -hub.radii(levels), levels])
    profile = curve(make_interp_spline(levels, points, ROUND_SECTION))
    return Geom_SurfaceOfRevolution(profile, gp_Ax1(gp_Pnt(), gp_Dir(0, 0, 1)))


def _strip(foil: Foil, hub: Barrel, count: int) -> cq.Face:
    """One blade's share of the hub's outside. Roots may overlap end on, so its sides follow their helix."""
    section, levels = foil.section(foil.hub_radius), footprint(foil)[:, 1]
    turn, level = section.middle
    slope = 1 / (foil.hub_radius * math.tan(math.radians(section.angle)))
    bends = np.array([levels.min(), levels.max()])
    turns = np.repeat(turn + (bends - level) * slope, 2)
    middle = np.column_stack([turns, (hub.aft, *bends, hub.forward)])
    share = np.array([math.pi / count, 0])
    corners = _unrolled(np.concatenate([middle + share, middle[::-1] - share]), foil)
    surface = _barrel_surface(hub)
    sides = list(np.stack([corners, np.roll(corners, -1, axis=0)], axis=1))
    face = BRepBuilderAPI_MakeFace(surface, _loop(surface, sides), False)
    face.Add(_loop(surface, [_unrolled(each, foil) for each in section.rim(foil.fillet)], is_hole=True))
    return cq.Face(face.Face())


def _sewn(faces: Iterable[cq.Shape], foil: Foil) -> cq.Solid:
    sewing = BRepBuilderAPI_Sewing(max(SEAM * float(foil.stations()[-1]), 0.005))
    for face in faces:
        sewing.Add(face.wrapped)
    sewing.Perform()
    shells = cq.Shape.cast(sewing.SewedShape()).Shells()
    if sewing.NbFreeEdges() or len(shells) != 1:
        raise ArithmeticError("the blades' faces do not meet the hub's")
    solid = BRepBuilderAPI_MakeSolid(shells[0].wrapped).Solid()
    shape = cq.Solid(solid)
    return (
        shape
        if shape.Volume() > 0
        else cq.Solid(BRepBuilderAPI_MakeSolid(shells[0].reverse().wrapped).Solid())
    )


def barrel(hub: Barrel) -> cq.Shape:
    between = (hub.aft + hub.forward) / 2
    aft, middle, forward = ((hub.radius_at(level), level) for level in (hub.aft, between, hub.forward))
    return turned([(0, hub.aft), aft, Arc(middle), forward, (0, hub.forward)])


def _is_outside(face: cq.Face) -> bool:
    return face.geomType() not in ("PLANE", "CYLINDER", "CONE")


def with_foils(body: cq.Shape, hub: Barrel, foil: Foil, count: int) -> cq.Solid:
    """`body` is the hub's barrel, with all its holes in its ends."""
    sector = cq.Compound.makeCompound([_strip(foil, hub, count), *_foil_faces(foil, hub)])
    sectors = [placed(sector, ORIGIN.turned(360 * index / count)) for index in range(count)]
    kept = [face for face in body.copy().Faces() if not _is_outside(face)]
    return _sewn([*kept, *(face for each in sectors for face in each.Faces())], foil)


def on_palm(palm: cq.Shape, hub: Barrel, foil: Foil) -> cq.Solid:
    """`palm` has one spherical face, whose poles and seam lie outside it."""
    faces = palm.copy().Faces()
    (top,) = filter(_is_outside, faces)
    surface = BRep_Tool.Surface_s(top.wrapped)
    finder = ShapeAnalysis_Surface(surface)
    stretches = [
        np.array([finder.ValueOfUV(gp_Pnt(*point), 1e-6).Coord() for point in points])
        for rim in foil.section(foil.hub_radius).rim(foil.fillet)
        for points in [in_space(rim, hub.radii(rim[:, 1]), foil.hand)]
    ]
    holed = BRepBuilderAPI_MakeFace(top.wrapped)
    holed.Add(_loop(surface, stretches, is_hole=True))
    others = [face for face in faces if face is not top]
    return _sewn([*others, cq.Face(holed.Face()), *_foil_faces(foil, hub)], foil)
