"""A bolted joint: the one record that makes the holes on both sides and places the fasteners."""

import math
from dataclasses import dataclass
from enum import Enum

from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Point2


class Fastening(Enum):
    STUD = "stud"  # screwed into the base, with a nut
    SCREW = "screw"  # hexagon head, screwed into the base
    SUNK_SCREW = "sunk screw"  # cheese head in a counterbore
    BOLT = "bolt"  # through both parts, with a nut


@dataclass(frozen=True)
class Fastener:
    thread: Thread
    length: float


@dataclass(frozen=True)
class Joint:
    """Its frame lies in the joint face, with Z pointing from the base into the clamped part."""

    thread: Thread
    points: tuple[Point2, ...]
    grip: float  # from the face to the seat of the nut or head
    fastening: Fastening = Fastening.STUD
    base: float = 0.0  # what a through bolt passes behind the face

    @property
    def start(self) -> float:
        """The level of the fastener's origin: a stud's inner end, or the underside of a head."""
        if self.fastening is Fastening.STUD:
            return -self.thread.depth
        return -self.base if self.fastening is Fastening.BOLT else self.grip

    @property
    def has_nut(self) -> bool:
        return self.fastening in (Fastening.STUD, Fastening.BOLT)

    @property
    def fastener(self) -> Fastener:
        far_end = self.grip + self.thread.stack if self.has_nut else -self.thread.depth
        return Fastener(self.thread, math.floor(abs(far_end - self.start) + 1e-6))

    @property
    def top(self) -> float:
        return self.grip + (self.thread.stack if self.has_nut else self.thread.head_height)

    @property
    def rim(self) -> float:
        """The radius of a round flange that has room for the nuts."""
        return self.radius + self.thread.reach

    @property
    def radius(self) -> float:
        """Of the circle through the first hole."""
        return math.hypot(*self.points[0])


def circle(radius: float, count: int, start: float | None = None) -> tuple[Point2, ...]:
    """Holes on a circle. Unless `start` gives the first one's angle, they straddle the X axis."""
    first = 180 / count if start is None else start
    angles = (math.radians(first + 360 * index / count) for index in range(count))
    return tuple((round(radius * math.cos(angle), 9), round(radius * math.sin(angle), 9)) for angle in angles)


def spread(first: float, last: float, count: int) -> tuple[float, ...]:
    if count == 1:
        return ((first + last) / 2,)
    return tuple(first + (last - first) * index / (count - 1) for index in range(count))


def pair_x(offset: float) -> tuple[Point2, ...]:
    return (offset, 0.0), (-offset, 0.0)


def pair_y(offset: float) -> tuple[Point2, ...]:
    return (0.0, offset), (0.0, -offset)


def two_rows(offset: float, along: tuple[float, ...]) -> tuple[Point2, ...]:
    """Rows along Y at x = ±offset."""
    return tuple((side * offset, y) for side in (1, -1) for y in along)


def rectangle(half_x: float, half_y: float, pitch: float, least_pitch: float) -> tuple[Point2, ...]:
    """Holes round a rectangle, corners included, about `pitch` apart and never closer than `least_pitch`."""

    def along(half: float) -> tuple[float, ...]:
        spaces = max(1, min(math.ceil(2 * half / pitch), math.floor(2 * half / least_pitch)))
        return spread(-half, half, spaces + 1)

    ends = tuple((x, side * half_y) for side in (1, -1) for x in along(half_x)[1:-1])
    return two_rows(half_x, along(half_y)) + ends
