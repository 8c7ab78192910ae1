"""Hundreds of holes through flat or bent plates, made from their faces and not by booleans."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface

from steamwright.parts.condenser.perforation import MOST_HOLES
from steamwright.parts.joints.punching import ROUND, Rim, RoundFace, hole_wall
from steamwright.parts.sewing import solid_of, split, wire_of, with_holes
from steamwright.parts.solids import placed, rod
from steamwright.sizing.frames import Frame

NEAR = 1e-3  # mm


class Piercing(NamedTuple):
    """From the frame's origin along its Z. A bent plate curves along the frame's X."""

    frame: Frame
    diameter: float
    depth: float
    curvature: float = 0.0  # of the face that it enters; above zero if that is hollow


class _Faces:
    """Finds the face of a blank that a point lies on."""

    def __init__(self, blank: cq.Shape) -> None:
        self.faces = blank.Faces()
        boxes = [face.BoundingBox() for face in self.faces]
        self.low = np.array([(box.xmin, box.ymin, box.zmin) for box in boxes]) - 10 * NEAR
        self.high = np.array([(box.xmax, box.ymax, box.zmax) for box in boxes]) + 10 * NEAR
        self.round = {
            at: RoundFace(face) for at, face in enumerate(self.faces) if face.geomType() == "CYLINDER"
        }
        self.radii = {
            at: BRepAdaptor_Surface(self.faces[at].wrapped).Cylinder().Radius() for at in self.round
        }
        flat = ((at, face) for at, face in enumerate(self.faces) if face.geomType() == "PLANE")
        self.planes = {
            at: (np.array(face.normalAt().toTuple()), np.array(face.Center().toTuple())) for at, face in flat
        }

    def at(self, frame: Frame, level: float, curvature: float) -> int:
        point, way = np.array(frame.point(z=level)), np.array(frame.z)
        for index in np.flatnonzero(((self.low < point) & (point < self.high)).all(axis=1)).tolist():
            if curvature and index in self.round:
                face = self.round[index]
                off_axis = np.hypot(*((point - way / curvature - face.origin) @ face.axes[:2].T))
                if max(off_axis, abs(self.radii[index] - abs(1 / curvature))) < NEAR:
                    return index
            elif not curvature and index in self.planes:
                normal, middle = self.planes[index]
                if abs(normal @ way) > 1 - 1e-9 and abs((point - middle) @ normal) < NEAR:
                    return index
        raise ArithmeticError("a hole misses its plate")


def _seams(holes: Sequence[Piercing], axis: int) -> list[float]:
    """Levels that no hole crosses, with a few dozen holes between one and the next."""
    spans = []
    for frame, diameter, depth, _ in holes:
        ends = frame.origin[axis], frame.point(z=depth)[axis]
        spans.append((min(ends) - diameter / 2, max(ends) + diameter / 2))
    seams, held, reached = [], 0, -np.inf
    for low, high in sorted(spans):
        if held >= MOST_HOLES and low > reached + 1:
            seams.append(float(low + reached) / 2)
            held = 0
        held, reached = held + 1, max(reached, high)
    return seams


def _divided(blank: cq.Shape, holes: Sequence[Piercing]) -> cq.Shape:
    """The kernel checks and meshes a face in a time that grows as the square of its holes."""
    is_flat = [not hole.curvature and abs(hole.frame.z[2]) > 0.5 for hole in holes]
    own = [hole for hole, flat in zip(holes, is_flat, strict=True) if flat] or holes
    seams = _seams(own, 1 if any(is_flat) else 2) if len(own) > 3 * MOST_HOLES else []
    if not seams:
        return blank
    far, first = 2 * blank.BoundingBox().DiagonalLength, own[0]
    if any(is_flat):
        sides = first.frame.origin[2], first.frame.point(z=first.depth)[2]
        knives = [cq.Edge.makeLine((-far, y, z), (far, y, z)) for y in seams for z in sides]
        return split(blank, knives)
    return split(blank.Shells()[0], [cq.Face.makePlane(far, far, (0, 0, z)) for z in seams])


def pierced(blank: cq.Shape, piercings: Iterable[Piercing]) -> cq.Shape:
    """The holes must lie clear of each other, and of the blank's edges. A bent plate's axis is Z."""
    holes = list(piercings)
    faces, walls = _Faces(_divided(blank, holes)), []
    rims: dict[int, list[cq.Wire]] = defaultdict(list)
    patterns: dict[tuple[float, float], cq.Shape] = {}
    for frame, diameter, depth, curvature in holes:
        bows = (curvature, curvature / (1 + curvature * depth))
        ends = [faces.at(frame, level, bow) for level, bow in zip((0, depth), bows, strict=True)]
        if curvature:
            across = diameter / 2 * np.cos(ROUND)
            levels = (
                level + (np.sqrt(1 - (bow * across) ** 2) - 1) / bow
                for level, bow in zip((0, depth), bows, strict=True)
            )
            first, last = (Rim(frame, diameter / 2, each) for each in levels)
            walls.append(hole_wall(frame, first, last, diameter / 2, 0))
            for index, rim, edge in ((ends[0], first, first.edge), (ends[1], last, last.edge.Reversed())):
                faces.round[index].take(rim)
                rims[index].append(cq.Wire(wire_of(edge)))
            continue
        if (diameter, depth) not in patterns:
            patterns[diameter, depth] = cq.Shape.cast(
                rod(diameter, (0, depth)).Shells()[0].wrapped.Reversed()
            )
        wall, far, near = placed(patterns[diameter, depth], frame.moved(z=1e-12)).Faces()
        walls.append(wall)
        for index, end in zip(ends, (near, far), strict=True):
            rims[index].append(end.Wires()[0])
    own = (with_holes(face, rims[at]) if at in rims else face for at, face in enumerate(faces.faces))
    return solid_of([*own, *walls])
