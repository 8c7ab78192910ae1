"""Each part is meshed once; the clash check, STL, glTF, preview and pictures all use that mesh."""

import atexit
import hashlib
from dataclasses import dataclass
from functools import cached_property, lru_cache

import cadquery as cq
import numpy as np
from manifold3d import Manifold
from manifold3d import Mesh as RawMesh
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepGProp import BRepGProp_Face
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.GeomAbs import GeomAbs_BSplineSurface
from OCP.gp import gp_Pnt, gp_Vec
from OCP.IMeshTools import IMeshTools_Parameters
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location

from steamwright.parts.facets import facets_of

Floats = NDArray[np.float32]
Indices = NDArray[np.int32]

ANGULAR_TOLERANCE = 0.5  # radians
PIERCED = 3  # wires: the outer one, and two holes


@dataclass(frozen=True, eq=False)
class Mesh:
    """Every face has its own vertices, so that edges stay sharp."""

    vertices: Floats
    normals: Floats
    triangles: Indices
    tolerance: float  # how far a facet may lie from the true surface
    triangles_per_face: Indices  # in the order of the solid's faces

    @cached_property
    def _shared(self) -> tuple[Floats, NDArray[np.int64]]:
        """The distinct points, and which of them each vertex is."""
        vertices = self.vertices + np.float32(0)
        order = np.lexsort(vertices.T[::-1])
        is_new = np.concatenate([[True], np.diff(vertices[order], axis=0).any(axis=1)])
        index = np.empty(len(order), np.int64)
        index[order] = np.cumsum(is_new) - 1
        return vertices[order[is_new]], index

    @cached_property
    def welded(self) -> tuple[Floats, Indices]:
        """The same surface with shared vertices."""
        points, index = self._shared
        triangles = index[self.triangles].astype(np.int32)
        return points, triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]

    def manifold(self) -> Manifold:
        return _manifold(self)

    def sunk_points(self) -> Floats:
        """The welded points, with every face moved in by the tolerance: no facet then stands proud."""
        points, index = self._shared
        normals = self.normals.astype(float)
        # Least squares over the faces that meet at a point; the damping keeps a knife edge in its place.
        terms = np.hstack([(normals[:, :, None] * normals[:, None, :]).reshape(-1, 9), normals])
        sums = np.column_stack([np.bincount(index, each, len(points)) for each in terms.T])
        planes, inwards = sums[:, :9].reshape(-1, 3, 3) + 0.02 * np.eye(3), -self.tolerance * sums[:, 9:]
        return (points + np.linalg.solve(planes, inwards[..., None])[..., 0]).astype(np.float32)

    @cached_property
    def is_closed(self) -> bool:
        """Each edge is walked exactly once in each direction."""
        points, triangles = self.welded
        start, end = (
            triangles.ravel().astype(np.int64),
            np.roll(triangles, 1, axis=1).ravel().astype(np.int64),
        )
        forward, backward = np.sort(start * len(points) + end), np.sort(end * len(points) + start)
        return bool(len(forward) and (forward == backward).all() and np.diff(forward).all())

    @cached_property
    def creases(self) -> Floats:
        """The segments where faces meet at an angle: a drawing shows neither seams nor tangent edges."""
        index = self._shared[1]
        start, end = self.triangles.ravel(), np.roll(self.triangles, -1, axis=1).ravel()
        first, second = index[start], index[end]
        forward, backward = first * len(index) + second, second * len(index) + first
        order = np.argsort(forward)
        twin = order[np.clip(np.searchsorted(forward[order], backward), 0, len(order) - 1)]
        sharp = (first < second) & ((self.normals[start] * self.normals[end[twin]]).sum(axis=1) < 0.99)
        return np.stack([self.vertices[start[sharp]], self.vertices[end[sharp]]], axis=1)

    @cached_property
    def digest(self) -> str:
        arrays = self.vertices, self.normals, self.triangles, np.array(self.tolerance)
        return hashlib.sha256(b"".join(each.tobytes() for each in arrays)).hexdigest()

    @cached_property
    def is_round(self) -> bool:
        """Whether it is a solid of revolution about Z: then no normal leans round that axis."""
        (x, y, _), (along_x, along_y, _) = self.vertices.T, self.normals.T
        return bool((np.abs(x * along_y - y * along_x) <= 1e-5 * (np.hypot(x, y) + 1)).all())

    @cached_property
    def bounds(self) -> Floats:
        return np.array([self.vertices.min(axis=0), self.vertices.max(axis=0)])


@lru_cache(8)
def _manifold(mesh: Mesh) -> Manifold:
    """Kept, since each view of a part cuts it anew. It cannot be pickled, so it is no property."""
    points, triangles = mesh.welded
    return Manifold(RawMesh(points, triangles.astype(np.uint32)))


atexit.register(_manifold.cache_clear)  # or its library reports a leak, where garbage is not collected


def usual_tolerance(diagonal: float) -> float:
    return float(np.clip(0.004 * diagonal**0.5, 0.01, 0.3))


def _is_cone(face: cq.Face) -> bool:
    """A free-form face of straight lines that do not twist, such as the flank of a bevel's tooth."""
    surface = BRepAdaptor_Surface(face.wrapped)
    if surface.GetType() != GeomAbs_BSplineSurface or surface.VDegree() != 1:
        return False
    ends, shape = (surface.FirstVParameter(), surface.LastVParameter()), BRepGProp_Face(face.wrapped)
    u, normals = 0.6 * surface.FirstUParameter() + 0.4 * surface.LastUParameter(), (gp_Vec(), gp_Vec())
    for v, normal in zip(ends, normals, strict=True):
        shape.Normal(u, v, gp_Pnt(), normal)
    return bool(normals[0].CrossMagnitude(normals[1]) < 1e-4 * normals[0].Dot(normals[1]))


def _keep(faces: list[cq.Face], tolerance: float) -> None:
    """Mark their facets as good enough, so that the mesher which follows leaves them."""
    for face in faces:
        if facets := BRep_Tool.Triangulation_s(face.wrapped, TopLoc_Location()):
            facets.Deflection(tolerance)


def _mesh_cones(solid: cq.Shape, tolerance: float) -> None:
    """Their edges decide their facets. The kernel takes their taper for an error, and adds many."""
    if cones := [face for face in solid.Faces() if _is_cone(face)]:
        settings = IMeshTools_Parameters()
        settings.Deflection, settings.Angle = tolerance, ANGULAR_TOLERANCE
        settings.ControlSurfaceDeflection = False
        BRepMesh_IncrementalMesh(cq.Compound.makeCompound(cones).wrapped, settings)
        _keep(cones, tolerance)


def _stray(cone: cq.Face) -> float:
    """How far the edges of its facets lie from it."""
    if not (facets := BRep_Tool.Triangulation_s(cone.wrapped, TopLoc_Location())):
        return 0.0
    surface = BRepAdaptor_Surface(cone.wrapped).Cone()
    nodes = np.array([facets.UVNode(each + 1).Coord() for each in range(facets.NbNodes())])
    corners = nodes[np.array([facets.Triangle(each + 1).Get() for each in range(facets.NbTriangles())]) - 1]
    radii = np.abs(surface.RefRadius() + corners[..., 1].mean(axis=1) * np.sin(surface.SemiAngle()))
    return float((radii * np.ptp(corners[..., 0], axis=1) ** 2 / 8).max())


def _is_bore(cone: cq.Face) -> bool:
    is_direct = BRepAdaptor_Surface(cone.wrapped).Cone().Direct()
    return bool(is_direct == (cone.wrapped.Orientation() == TopAbs_REVERSED))


def _mesh_measured(shape: cq.Shape, tolerance: float) -> None:
    """Between the holes in a cylinder or cone the kernel's facets stray, unless told to measure them."""
    settings = IMeshTools_Parameters()
    settings.Deflection, settings.Angle = tolerance, ANGULAR_TOLERANCE
    settings.EnableControlSurfaceDeflectionAllSurfaces = True
    BRepMesh_IncrementalMesh(shape.wrapped, settings)


def _mesh_tapers(solid: cq.Shape, tolerance: float) -> None:
    """On a cone they stray twice as far even then, and now and again eight times. In a bore they stand proud.

    These faces come first, so that their neighbours take over their finer edges.
    """
    cones = (face for face in solid.Faces() if face.geomType() == "CONE")
    if not (tapers := [cone for cone in cones if _is_bore(cone) or len(cone.Wires()) >= PIERCED]):
        return
    together = cq.Compound.makeCompound(tapers)
    for share in (0.5, 0.3, 0.15):
        BRepTools.Clean_s(together.wrapped)
        _mesh_measured(together, share * tolerance)
        if all(_stray(cone) < 1.5 * tolerance for cone in tapers):
            break
    _keep(tapers, tolerance)


def _meshed(solid: cq.Shape, tolerance: float | None, with_tapers: bool) -> Mesh:
    # A copy is meshed, so that the solid itself stays small and its bounding box exact.
    copy = solid.copy()
    is_stated, tolerance = bool(tolerance), tolerance or usual_tolerance(solid.BoundingBox().DiagonalLength)
    if with_tapers:
        _mesh_tapers(copy, tolerance)
    if is_stated:
        _mesh_cones(copy, tolerance)
    _mesh_measured(copy, tolerance)
    # A face that the mesher fails on is left out, and `is_closed` tells the caller.
    vertices, normals, triangles = zip(*facets_of(copy), strict=True)
    starts = np.cumsum([0, *map(len, vertices)])
    return Mesh(
        np.concatenate(vertices, dtype=np.float32),
        np.concatenate(normals, dtype=np.float32),
        np.concatenate([own + start for own, start in zip(triangles, starts, strict=False)], dtype=np.int32),
        tolerance,
        np.array([len(own) for own in triangles], np.int32),
    )


def mesh_of(solid: cq.Shape, tolerance: float | None = None) -> Mesh:
    mesh = _meshed(solid, tolerance, with_tapers=True)
    if not mesh.is_closed:  # a free-form neighbour may not take over a taper's edge, as on a flat bevel
        mesh = _meshed(solid, tolerance, with_tapers=False)
    if not mesh.is_closed:  # the chords of two edges that nearly touch may cross, and spoil their face
        mesh = _meshed(solid, mesh.tolerance / 4, with_tapers=False)
    _ = mesh.creases  # found once here, it travels with the part to the cache and to other processes
    return mesh
