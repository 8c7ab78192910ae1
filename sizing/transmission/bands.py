"""The path of a belt or rope: bends round wheels, and strands between them.

A section is a frame on the band's middle line. Its X lies across the band, Y points away from the wheel,
and Z is the way that it runs.
"""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from steamwright.sizing.frames import Array, Frame, Point
from steamwright.sizing.materials import Material

SAG_STEPS = 12
TWIST_STEP = 10.0  # degrees, from one section to the next


@dataclass(frozen=True)
class Sheave:
    """The band runs anticlockwise about the frame's Z, with its middle at the radius."""

    frame: Frame
    radius: float

    def section(self, angle: float) -> Frame:
        spoke = self.frame.turned(angle)
        return Frame(spoke.point(self.radius), spoke.z, spoke.x, spoke.y)

    def tangent(self, point: Point | Array, side: int) -> float:
        """The angle at which the band comes from a point (+1), or leaves for it (-1)."""
        offset = np.subtract(point, self.frame.origin)
        seen = complex(offset @ self.frame.x, offset @ self.frame.y)
        return math.degrees(cmath.phase(seen) + side * math.acos(self.radius / abs(seen)))


@dataclass(frozen=True)
class Bend:
    """On a drum it rises along the axis by a pitch in each turn."""

    sheave: Sheave
    start: float
    sweep: float
    pitch: float = 0.0
    seam: float = 0.0  # by which its sections are turned, to meet those of a band that bent the other way

    def section(self, swept: float) -> Frame:
        sheave = replace(self.sheave, frame=self.sheave.frame.moved(z=self.pitch * swept / 360))
        return sheave.section(self.start + swept).turned(self.seam)

    @property
    def length(self) -> float:
        return self.sweep / 360 * math.hypot(2 * math.pi * self.sheave.radius, self.pitch)


@dataclass(frozen=True)
class Strand:
    """It is straight from each section to the next."""

    sections: tuple[Frame, ...]

    @property
    def length(self) -> float:
        return sum(math.dist(first.origin, second.origin) for first, second in pairwise(self.sections))


Piece = Bend | Strand


@dataclass(frozen=True)
class Band:
    """Without a thickness it is round."""

    width: float
    thickness: float
    pieces: tuple[Piece, ...]
    material: Material
    designation: str
    is_endless: bool = True


def length_of(pieces: Sequence[Piece]) -> float:
    return sum(float(piece.length) for piece in pieces)


def _point(vector: Array | Point) -> Point:
    x, y, z = map(float, vector)
    return x, y, z


def squared(like: Frame, origin: Array | Point, way: Array) -> Frame:
    """A section square to a way, turned as little as may be from another."""
    way = way / np.linalg.norm(way)
    across = np.cross(like.y, way)
    across /= np.linalg.norm(across)
    return Frame(_point(origin), _point(across), _point(np.cross(way, across)), _point(way))


def _apex(start: Point | Array, end: Point | Array, sag: float) -> Array:
    """Where the tangents at the ends of a parabola meet."""
    return np.add(start, end) / 2 - (0, 0, 2 * float(sag))


def tangents(first: Sheave, second: Sheave, sag: float = 0.0) -> tuple[float, float]:
    """The angles at which a strand leaves one wheel and meets the next."""
    start, end = first.frame.origin, second.frame.origin
    if not sag:  # aim far beyond at first, since the ends of a chain's link overlap
        end = _point(start + 1000 * np.subtract(end, start))
    for _ in range(60):
        leaves = first.tangent(_apex(start, end, sag) if sag else end, -1)
        start = first.section(leaves).origin
        meets = second.tangent(_apex(start, end, sag) if sag else start, 1)
        end, before = second.section(meets).origin, end
        if math.dist(end, before) < 1e-7:
            break
    return leaves, meets


def _sagging(start: Frame, end: Frame, sag: float) -> Strand:
    """A polygon of tangents to the parabola, so that it never cuts into a wheel."""
    points = np.array([start.origin, _apex(start.origin, end.origin, sag), end.origin])
    sections = []
    for a, b in pairwise(np.linspace(0, 1, SAG_STEPS + 1)):
        corner, middle = np.array([(1 - a) * (1 - b), a + b - 2 * a * b, a * b]) @ points, (a + b) / 2
        sections.append(squared(start, corner, np.array([middle - 1, 1 - 2 * middle, middle]) @ points))
    return Strand((start, *sections, end))


def _eased(start: float, end: float, first: float, last: float) -> list[tuple[float, float]]:
    """Shares of a strand's length, each with its twist, which sets in and dies away gently."""
    shares = np.linspace(0, 1, max(math.ceil(abs(last - first) / TWIST_STEP), 1) + 1)
    return [
        (start + (end - start) * each, first + (last - first) * each**2 * (3 - 2 * each)) for each in shares
    ]


def straight(start: Frame, end: Frame) -> Strand:
    return Strand((start, end))


def _twisted(start: Frame, end: Frame, radii: tuple[float, float], width: float, thickness: float) -> Strand:
    """It twists only once it is clear of the wheels. Crossed strands pass each other edge on."""
    way = np.subtract(end.origin, start.origin)
    first, length = squared(start, start.origin, way), float(np.linalg.norm(way))
    twist = math.degrees(math.atan2(np.dot(end.x, first.y), np.dot(end.x, first.x)))
    if abs(twist) < 1:
        return straight(start, end)
    is_crossed = abs(twist) > 179
    middle = radii[0] / sum(radii) if is_crossed else 0.5
    lead, trail = (
        min(math.sqrt(radius * width) / length, 0.35 * room)
        for radius, room in zip(radii, (middle, 1 - middle), strict=True)
    )
    steps = (
        [*_eased(lead, middle, 0, 90), *_eased(middle, 1 - trail, 90, 180)[1:]]
        if is_crossed
        else _eased(lead, 1 - trail, 0, twist)
    )
    aside = (thickness / 2 + 0.5 + 0.02 * width) * is_crossed
    sections = (
        first.moved(-aside * math.sin(math.radians(angle)), 0, share * length).turned(angle)
        for share, angle in steps
    )
    return Strand((start, *sections, end))


def endless(
    sheaves: Sequence[Sheave], width: float, thickness: float = 0.0, sags: Sequence[float] = ()
) -> tuple[Piece, ...]:
    """Round wheels in their order. `sags` are of the strands that leave them."""
    pairs, sags = list(pairwise([*sheaves, sheaves[0]])), sags or [0.0] * len(sheaves)
    angles = [tangents(*pair, sag) for pair, sag in zip(pairs, sags, strict=True)]
    pieces: list[Piece] = []
    for index, ((first, second), (leaves, meets), sag) in enumerate(zip(pairs, angles, sags, strict=True)):
        came, start, end = angles[index - 1][1], first.section(leaves), second.section(meets)
        pieces.append(Bend(first, came, (leaves - came) % 360))
        pieces.append(
            _sagging(start, end, sag)
            if sag
            else _twisted(start, end, (first.radius, second.radius), width, thickness)
        )
    return tuple(pieces)


def with_tails(before: float, bend: Bend, after: float) -> list[Piece]:
    """A bend, with a straight length at each end that has one."""
    start, end = bend.section(0), bend.section(bend.sweep)
    head, tail = straight(start.moved(z=-before), start), straight(end, end.moved(z=after))
    return [*[head] * bool(before), bend, *[tail] * bool(after)]
