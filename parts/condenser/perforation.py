"""Plates with thousands of holes, in a time that grows as their number.

No hole is cut by a boolean: its faces are made alone and added to the plate's own. The kernel checks and
meshes a face in a time that grows as the square of its holes, so a large plate's sides are first divided
between the rows.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

import cadquery as cq
import numpy as np

from steamwright.parts.sewing import solid_of, split, with_holes
from steamwright.parts.solids import placed, stepped
from steamwright.sizing.frames import Point2, at

# A hole as (diameter, from z, to z) steps, from the plate's lower side to its upper.
Bore = tuple[tuple[float, float, float], ...]
MOST_HOLES = 40  # in one face, unless a single row has more


def perforated(
    blank: cq.Shape, holes: Mapping[Bore, Sequence[Point2]], most_in_face: float = MOST_HOLES
) -> cq.Shape:
    """The holes lie in rows along X that do not overlap, and clear of all the blank's edges."""
    first = next(iter(holes))
    sides = round(first[0][1], 6), round(first[-1][2], 6)
    seams = _seams([point for points in holes.values() for point in points], most_in_face)
    rims: dict[tuple[float, int], list[cq.Wire]] = defaultdict(list)
    faces = []
    for bore, points in holes.items():
        pattern = cq.Shape.cast(stepped(bore).Shells()[0].wrapped.Reversed())
        ends = [_level(face) for face in pattern.Faces()]
        for x, y in points:
            band = int(np.searchsorted(seams, y))
            for level, face in zip(ends, placed(pattern, at(x, y, 1e-12)).Faces(), strict=True):
                if level in sides:
                    rims[level, band].append(face.Wires()[0])
                else:
                    faces.append(face)
    for face in _divided(blank, seams, sides).Faces():
        band = int(np.searchsorted(seams, face.Center().y))
        if (level := _level(face)) in sides:
            face = with_holes(face, rims[level, band])
        faces.append(face)
    return solid_of(faces)


def _seams(points: Iterable[Point2], most_in_face: float) -> list[float]:
    """The levels between rows at which the sides are divided."""
    rows, counts = np.unique([round(y, 6) for _, y in points], return_counts=True)
    seams, held = [], counts[0]
    for (below, above), count in zip(pairwise(rows), counts[1:], strict=True):
        if held + count > most_in_face:
            seams.append(float(below + above) / 2)
            held = 0
        held += count
    return seams


def _level(face: cq.Face) -> float | None:
    return round(face.Center().z, 6) if face.geomType() == "PLANE" else None


def _divided(blank: cq.Shape, seams: Sequence[float], sides: tuple[float, float]) -> cq.Shape:
    if not seams:
        return blank
    far = blank.BoundingBox().DiagonalLength
    return split(blank, (cq.Edge.makeLine((-far, y, z), (far, y, z)) for y in seams for z in sides))
