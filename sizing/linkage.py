"""The planar linkage solver: closed form but for `Closing`, over many crank angles at once.

A point of the plane is the complex number y + iz, so that turning about the shaft (X) is a product.
A linkage is a list of joints, each found from joints before it. Angles are in degrees from +Z.
"""

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from steamwright.sizing.frames import ORIGIN, Array, Frame

Path = NDArray[np.complex128]
UP = 1j


class LinkageError(ValueError):
    """The links cannot reach each other at some angle."""


class Joint(Protocol):
    def solve(self, known: Mapping[str, Path], turn: Path) -> Path: ...


def direction(degrees: float) -> complex:
    return complex(UP * np.exp(1j * np.radians(float(degrees))))


def _root(square: Array) -> Array:
    if not np.all(square >= 0):
        raise LinkageError("the links do not close")
    return np.sqrt(square)


@dataclass(frozen=True)
class Fixed:
    point: complex

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        return np.full_like(turn, self.point)


@dataclass(frozen=True)
class Crank:
    """A point that turns with the input shaft, `phase` ahead of it."""

    radius: float
    phase: float = 0.0

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        return turn * float(self.radius) * direction(self.phase)


@dataclass(frozen=True)
class Pinned:
    """Where two links meet: on the left (+1) or right (-1) of the line from `first` to `second`."""

    first: str
    first_length: float
    second: str
    second_length: float
    side: int

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        line = known[self.second] - known[self.first]
        span = np.abs(line)
        along = (span**2 + self.first_length**2 - self.second_length**2) / (2 * span)
        across = _root(self.first_length**2 - along**2)
        return known[self.first] + line / span * (along + 1j * self.side * across)


@dataclass(frozen=True)
class Sliding:
    """The far end of a link, on a fixed straight guide through `through` that runs along `along`."""

    start: str
    length: float
    through: complex = 0j
    along: complex = UP

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        local = (known[self.start] - self.through) / self.along
        return self.through + self.along * (local.real + _root(self.length**2 - local.imag**2))


@dataclass(frozen=True)
class Carried:
    """A point `offset` from `base`, or from `origin`, along the axes of the body that points `towards`."""

    origin: str
    towards: str
    offset: complex
    base: str | None = None

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        line = known[self.towards] - known[self.origin]
        return known[self.base or self.origin] + self.offset * line / np.abs(line) / UP


@dataclass(frozen=True)
class Beside:
    """A point that keeps its place beside another: a nut on its screw, or the far pin of a coupling rod."""

    start: str
    offset: complex

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        return known[self.start] + self.offset


@dataclass(frozen=True)
class Guided:
    """The far end of a link, on the Y axis of the body whose Z runs from `origin` to `towards`."""

    start: str
    length: float
    origin: str
    towards: str

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        line = known[self.towards] - known[self.origin]
        along = line / np.abs(line) / UP
        local = (known[self.start] - known[self.origin]) / along
        return known[self.origin] + along * (local.real + _root(self.length**2 - local.imag**2))


@dataclass(frozen=True)
class Closing:
    """The tip of an arm, for a loop that has no closed form.

    The arm turns from `arm` until the joints that `follow` from its tip put two `ends` a `length` apart.
    """

    pivot: str
    arm: complex
    tip: str
    follow: Mapping[str, Joint]
    ends: tuple[str, str]
    length: float

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        def misfit(angle: Array) -> tuple[Array, Path]:
            trial = {**known, self.tip: known[self.pivot] + self.arm * np.exp(1j * angle)}
            for name, joint in self.follow.items():
                trial[name] = joint.solve(trial, turn)
            return np.abs(trial[self.ends[0]] - trial[self.ends[1]]) - self.length, trial[self.tip]

        angle, nudge = np.zeros(len(turn)), 1e-6
        for _ in range(12):
            error, tip = misfit(angle)
            if np.abs(error).max() < 1e-10 * self.length:
                return tip
            angle = angle - error * nudge / (misfit(angle + nudge)[0] - error)
        raise LinkageError("the links do not close")


@dataclass(frozen=True)
class Body:
    """A rigid body: its origin is at a joint, and its own Z points at another, or stays upright."""

    origin: str
    towards: str | None = None
    away: bool = False  # its Z points away from `towards` instead


@dataclass(frozen=True)
class Pose:
    """Where a body's origin is, and its turn as a unit complex number, at each crank angle."""

    origin: Path
    turn: Path
    _: KW_ONLY
    plane: Frame = ORIGIN  # in whose YZ it moves

    def place(self, points: ArrayLike) -> Path:
        """The paths of points of the body, as [angle, point]."""
        return self.origin[:, None] + self.turn[:, None] * np.asarray(points, complex)[None, :]

    def matrices(self) -> Array:
        matrices = np.tile(np.eye(4), (len(self.origin), 1, 1))
        matrices[:, 1, 1] = matrices[:, 2, 2] = self.turn.real
        matrices[:, 2, 1], matrices[:, 1, 2] = self.turn.imag, -self.turn.imag
        matrices[:, 1, 3], matrices[:, 2, 3] = self.origin.real, self.origin.imag
        return self.plane.matrix @ matrices


@dataclass(frozen=True)
class Linkage:
    joints: Mapping[str, Joint]
    bodies: Mapping[str, Body]
    phase: float = 0.0  # by which all its cranks lead the input shaft
    _: KW_ONLY
    rate: float = 1.0  # their turns for one of the input shaft, through gears
    plane: Frame = ORIGIN  # of a shaft that lies elsewhere: its X is the axis
    feed: complex = 0j  # how far all its bodies are carried in one turn of the input shaft, as by a rack

    def paths(self, angles: ArrayLike) -> dict[str, Path]:
        turned = float(self.rate) * np.atleast_1d(np.asarray(angles, float))
        turn = np.exp(1j * np.radians(turned + float(self.phase)))
        known: dict[str, Path] = {}
        for name, joint in self.joints.items():
            known[name] = joint.solve(known, turn)
        return known

    def poses(self, angles: ArrayLike) -> dict[str, Pose]:
        paths, fed = self.paths(angles), self.feed * np.asarray(angles, float) / 360
        poses = {}
        for name, body in self.bodies.items():
            origin = paths[body.origin]
            line = np.full_like(origin, UP) if body.towards is None else paths[body.towards] - origin
            turn = line / np.abs(line) / (-UP if body.away else UP)
            poses[name] = Pose(origin + fed, turn, plane=self.plane)
        return poses


def slider_crank(radius: float, rod: float, phase: float = 0.0) -> Linkage:
    """A crank that drives a crosshead on the vertical through the shaft."""
    return Linkage(
        {"crank-pin": Crank(radius, phase), "crosshead": Sliding("crank-pin", rod)},
        {"connecting-rod": Body("crank-pin", "crosshead"), "piston": Body("crosshead")},
    )
