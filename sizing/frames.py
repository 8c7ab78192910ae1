"""Frames: where a feature is and which way it faces. Parts join by them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Point = tuple[float, float, float]
Point2 = tuple[float, float]
Array = NDArray[np.floating[Any]]


@dataclass(frozen=True)
class Frame:
    origin: Point = (0.0, 0.0, 0.0)
    x: Point = (1.0, 0.0, 0.0)
    y: Point = (0.0, 1.0, 0.0)
    z: Point = (0.0, 0.0, 1.0)

    def direction(self, x: float, y: float, z: float) -> Point:
        x, y, z = float(x), float(y), float(z)
        i, j, k = self.x, self.y, self.z
        return x * i[0] + y * j[0] + z * k[0], x * i[1] + y * j[1] + z * k[1], x * i[2] + y * j[2] + z * k[2]

    def point(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> Point:
        a, b, c = self.direction(x, y, z)
        return self.origin[0] + a, self.origin[1] + b, self.origin[2] + c

    def moved(self, x: float = 0.0, y: float = 0.0, z: float = 0.0) -> "Frame":
        """Shifted along its own axes."""
        return Frame(self.point(x, y, z), self.x, self.y, self.z)

    def turned(self, degrees: float) -> "Frame":
        """Turned about its own Z."""
        cos, sin = round(math.cos(math.radians(degrees)), 15), round(math.sin(math.radians(degrees)), 15)
        return Frame(self.origin, self.direction(cos, sin, 0), self.direction(-sin, cos, 0), self.z)

    def facing(self, side: str) -> "Frame":
        """With its Z laid along one of its own axes, such as "-y". Facing sideways, Y is the old Z."""
        return self @ _FACING[side]

    def __matmul__(self, inner: "Frame") -> "Frame":
        return Frame(
            self.point(*inner.origin), *(self.direction(*axis) for axis in (inner.x, inner.y, inner.z))
        )

    @property
    def matrix(self) -> Array:
        matrix = np.eye(4)
        matrix[:3] = np.array([self.x, self.y, self.z, self.origin]).T
        return matrix


ORIGIN = Frame()
_FACING = {
    "+x": Frame(x=(0, 1, 0), y=(0, 0, 1), z=(1, 0, 0)),
    "-x": Frame(x=(0, -1, 0), y=(0, 0, 1), z=(-1, 0, 0)),
    "+y": Frame(x=(-1, 0, 0), y=(0, 0, 1), z=(0, 1, 0)),
    "-y": Frame(x=(1, 0, 0), y=(0, 0, 1), z=(0, -1, 0)),
    "+z": ORIGIN,
    "-z": Frame(x=(1, 0, 0), y=(0, -1, 0), z=(0, 0, -1)),
}
ALONG_SHAFT = ORIGIN.facing("+x")
END_FOR_END = Frame(x=(-1, 0, 0), z=(0, 0, -1))  # of a part on Z, whose key stays on +Y


def at(x: float = 0.0, y: float = 0.0, z: float = 0.0) -> Frame:
    return ORIGIN.moved(x, y, z)


def bend_reaches(points: Sequence[Point], radius: float) -> list[float]:
    """How far from each corner of a pipe's route its bend begins."""
    reaches = []
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        along = sum((b - a) * (c - b) for a, b, c in zip(before, corner, after, strict=True))
        cos = float(along) / (math.dist(before, corner) * math.dist(corner, after))
        reaches.append(float(radius) * math.sqrt(max(1 - cos, 0) / max(1 + cos, 1e-9)))
    return reaches


def towards_y(sign: float) -> str:
    return "+y" if sign > 0 else "-y"


def rings(bore: float, *steps: tuple[float, float, float]) -> tuple[Point2, ...]:
    """The profile of (diameter, from z, to z) steps that follow each other, round one bore."""
    outside = [(diameter / 2, z) for diameter, *levels in steps for z in levels]
    return ((bore / 2, outside[0][1]), *outside, (bore / 2, outside[-1][1]))
