"""The lines to which boiler plates are bent: straight runs and arcs, anticlockwise in the XY plane.

A point is the complex number x + iy. Plates that lie on each other are offsets of one profile, so a hole
that is square to one is square to all.
"""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple


class Run(NamedTuple):
    length: float
    curvature: float = 0.0  # above zero where the outside is convex


class Station(NamedTuple):
    point: complex
    normal: complex  # outwards
    along: float  # from the start
    curvature: float


def bend(radius: float, angle: float) -> Run:
    """A radius below zero makes a hollow."""
    return Run(abs(float(radius)) * angle, 1 / float(radius))


@dataclass(frozen=True)
class Profile:
    start: complex
    heading: complex
    runs: tuple[Run, ...]

    @cached_property
    def starts(self) -> tuple[Station, ...]:
        """Of each run, and the end of the last."""
        found = [Station(complex(self.start), -1j * self.heading, 0.0, self.runs[0].curvature)]
        for run, following in zip(self.runs, (*self.runs[1:], self.runs[-1]), strict=True):
            found.append(_onwards(found[-1], run.length)._replace(curvature=following.curvature))
        return tuple(found)

    @property
    def length(self) -> float:
        return self.starts[-1].along

    def at(self, along: float) -> Station:
        start = next(each for each in reversed(self.starts[:-1]) if each.along <= max(along, 0))
        return _onwards(start, along - start.along)

    def offset(self, outwards: float) -> "Profile":
        out = float(outwards)
        runs = (Run(length * (1 + bow * out), bow / (1 + bow * out)) for length, bow in self.runs)
        return Profile(self.start - 1j * self.heading * out, self.heading, tuple(runs))

    def trimmed(self, length: float) -> "Profile":
        """Shorter at both ends, or longer if the length is below zero."""
        start, runs = self.at(length), list(self.runs)
        for index in (0, -1):
            runs[index] = Run(runs[index].length - float(length), runs[index].curvature)
        return Profile(start.point, 1j * start.normal, tuple(runs))

    def stations(
        self, pitch: float, room: float, runs: range | None = None, reach: float = 0.0
    ) -> Iterator[Station]:
        """At most `pitch` apart, and off the ends of each run. One that is shorter than `room` gets none.

        In a hollow they close up outwards, and still have that room at `reach` from the profile.
        """
        for index in runs or range(len(self.runs)):
            length, bow = self.runs[index]
            tightest = length * min(1, 1 + bow * reach)
            count = min(math.ceil(length / pitch - 1e-9), math.floor(tightest / room))
            yield from (_onwards(self.starts[index], (each + 0.5) * length / count) for each in range(count))

    def nearest(self, point: complex) -> Station:
        found = []
        for start, (length, bow) in zip(self.starts, self.runs, strict=False):
            if bow:
                turn = cmath.phase((point - start.point + start.normal / bow) * bow / start.normal)
                along = (turn * math.copysign(1, bow) + 1e-9) % math.tau / abs(bow)
            else:
                along = ((point - start.point) / (1j * start.normal)).real
            found.append(_onwards(start, min(max(along, 0), length)))
        return min(found, key=lambda station: abs(station.point - point))

    def depth(self, point: complex) -> float:
        """How far inside it a point lies."""
        station = self.nearest(point)
        return math.copysign(abs(station.point - point), ((station.point - point) / station.normal).real)

    @property
    def area(self) -> float:
        """With its ends joined."""
        points = [each.point for each in self.starts]
        polygon = sum(
            (one.conjugate() * other).imag
            for one, other in zip(points, [*points[1:], points[0]], strict=True)
        )
        return polygon / 2 + sum(
            (bow * run - math.sin(bow * run)) / (2 * bow**2) for run, bow in self.runs if bow
        )


def _onwards(start: Station, length: float) -> Station:
    bow, along = start.curvature, start.along + length
    if not bow:
        return Station(start.point + 1j * start.normal * length, start.normal, along, 0.0)
    normal = start.normal * cmath.exp(1j * bow * length)
    return Station(start.point + (normal - start.normal) / bow, normal, along, bow)


def _both_ways(runs: list[Run]) -> tuple[Run, ...]:
    """Up to the line of symmetry and on beyond it."""
    whole = [run for run in (*runs, *reversed(runs)) if run.length > 1e-9]
    groups = groupby(whole, key=lambda run: run.curvature)
    return tuple(Run(sum(run.length for run in own), bow) for bow, own in groups)


def _closed(half_width: float, quarter: list[Run]) -> Profile:
    return Profile(complex(half_width, 0), 1j, 2 * _both_ways(quarter))


def circle(radius: float) -> Profile:
    return _closed(radius, [bend(radius, math.pi / 2)])


def oval(half_width: float, half_height: float) -> Profile:
    """The four arcs by which a smith sets out an ellipse."""
    a, b = float(half_width), float(half_height)
    chord = math.hypot(a, b)
    small, large = (chord * (chord - a + b) / (2 * a), chord * (chord + a - b) / (2 * b))
    angle = math.atan2(large - b, a - small)
    return _closed(a, [bend(small, angle), bend(large, math.pi / 2 - angle)])


def lobes(reach: float, radius: float, fillet: float, flat: float) -> Profile:
    """Two arcs side by side, which run through a `fillet` into a `flat` where the ties go."""
    beyond = math.asin((reach - radius - flat / 2) / (radius + fillet))
    return _closed(reach, [bend(radius, math.pi / 2 + beyond), bend(-fillet, beyond), Run(float(flat) / 2)])


def waist_depth(radius: float, half_width: float, fillet: float) -> float:
    """How far below the axis a round top has drawn in to its straight sides."""
    return math.sqrt((radius + fillet) ** 2 - (half_width + fillet) ** 2)


def keyhole(
    radius: float, half_width: float, bottom: float, fillet: float, crown: float = 0.0, corner: float = 0.0
) -> Profile:
    """A round top on narrower, straight sides, open at the `bottom`. A `crown` cuts it off flat."""
    depth = waist_depth(radius, half_width, fillet)
    waist = math.atan2(depth, half_width + fillet)
    side = [Run(float(-depth - bottom)), bend(-fillet, waist)]
    if not crown:
        return Profile(
            complex(half_width, bottom), 1j, _both_ways([*side, bend(radius, waist + math.pi / 2)])
        )
    shoulder = math.asin((crown - corner) / (radius - corner))
    top = [bend(radius, waist + shoulder), bend(corner, math.pi / 2 - shoulder)]
    flat = Run(float(radius - corner) * math.cos(shoulder))
    return Profile(complex(half_width, bottom), 1j, _both_ways([*side, *top, flat]))
