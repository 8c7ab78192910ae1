"""The middle line of a bent strip or sheet, as straights and arcs. A point of the plane is a complex number."""

import cmath
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple


class Stretch(NamedTuple):
    length: float
    bend: float = 0.0  # radians, to the left


def arc(radius: float, degrees: float) -> Stretch:
    return Stretch(float(radius) * abs(math.radians(degrees)), math.radians(degrees))


class Station(NamedTuple):
    point: complex
    heading: complex

    def after(self, length: float, bend: float) -> "Station":
        chord = length if not bend else 2 * length / bend * math.sin(bend / 2)
        return Station(
            self.point + chord * self.heading * cmath.exp(0.5j * bend), self.heading * cmath.exp(1j * bend)
        )


@dataclass(frozen=True)
class Strip:
    start: Station
    stretches: tuple[Stretch, ...]
    thickness: float

    def stations(self) -> Iterator[Station]:
        """At its start, and at the end of each stretch."""
        yield (station := self.start)
        for length, bend in self.stretches:
            yield (station := station.after(float(length), bend))

    @property
    def length(self) -> float:
        return float(sum(each.length for each in self.stretches))
