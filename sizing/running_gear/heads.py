"""Rods with one head at each end, as land engines have them.

A head's origin is its journal's centre. X runs along the journal, and +Z towards the shank.
"""

import math
from dataclasses import dataclass

import numpy as np

from steamwright.sizing.fasteners.joints import Fastening, Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import ORIGIN, Frame, Point2, at, towards_y
from steamwright.sizing.running_gear.rods import MarineEnd
from steamwright.sizing.units import round_up

WEDGE_TAPER, COTTER_TAPER = 8, 20  # one in; a cotter's is slight enough to hold by friction


@dataclass(frozen=True)
class Brass:
    """One half, on +Z. Both are alike."""

    journal: float
    length: float
    half: float  # the side of the square back, from the centre
    width: float  # between the flanges
    flange: float  # how far they stand out
    flanged_sides: tuple[int, ...]  # a closed head takes its brasses from one side


@dataclass(frozen=True)
class Cotter:
    """It lies along Y, thicker towards +Y. One edge is straight, at z = 0."""

    thickness: float
    width: float  # at y = 0
    ends: tuple[float, float]
    taper: float = COTTER_TAPER

    def width_at(self, y: float) -> float:
        return round(self.width + y / self.taper, 3)


@dataclass(frozen=True)
class _SquareEnd:
    brass: Brass
    side: float  # the thickness of the metal beside the brasses
    crown: float  # and beyond them

    @property
    def journal(self) -> float:
        return self.brass.journal

    @property
    def length(self) -> float:
        return self.brass.length

    @property
    def width(self) -> float:
        return self.brass.width

    @property
    def half_span(self) -> float:
        return self.brass.half + self.side

    @property
    def tip(self) -> float:
        return self.brass.half + self.crown


def _box(half: float, low: float, high: float) -> list[complex]:
    return [complex(y, z) for z in np.linspace(low, high, 7) for y in (0, half / 2, half)]


@dataclass(frozen=True)
class ClosedEnd(_SquareEnd):
    """A window in the rod holds the brasses, and a wedge that two screws set."""

    screw: Thread

    @property
    def wedge(self) -> Cotter:
        half = math.floor(0.8 * self.brass.half)
        thin_end = round_up(1.5 * self.screw.diameter + 1)
        return Cotter(self.width, round_up(thin_end + half / WEDGE_TAPER), (-half, half), WEDGE_TAPER)

    @property
    def screw_level(self) -> float:
        """Over the wedge's straight edge."""
        return round(self.wedge.width_at(self.wedge.ends[0]) / 2, 1)

    @property
    def joint(self) -> Joint:
        return Joint(self.screw, ((0.0, 0.0),), self.half_span - self.wedge.ends[1], Fastening.SCREW)

    def screw_seats(self, wedge: Frame) -> list[Frame]:
        return [wedge.moved(0, y, self.screw_level).facing(towards_y(y)) for y in self.wedge.ends]

    @property
    def reach(self) -> float:
        """Where the shank begins."""
        return round_up(self.brass.half + self.wedge.width_at(self.brass.half) + self.crown, 1)

    def outline(self) -> list[complex]:
        """The right-hand side, as y + iz."""
        level, corner = self.brass.half + self.screw_level, self.screw.across_corners / 2
        screw = _box(self.half_span + self.screw.head_height, level - corner, level + corner)
        return _box(self.half_span, -self.tip, self.reach) + screw


@dataclass(frozen=True)
class StrapEnd(_SquareEnd):
    """A strap round the brasses, held to the rod's butt by a gib and a cotter."""

    slot_thickness: float
    slot_width: float  # of gib and cotter together
    land: float  # before and behind the slot

    @property
    def draw(self) -> float:
        """How far the cotter can pull the strap up."""
        return round_up(self.slot_width / 12)

    @property
    def slot(self) -> tuple[float, float]:
        start = self.brass.half + self.land
        return start, start + self.slot_width

    @property
    def nose(self) -> float:
        """The gib's, which laps each arm of the strap."""
        return round_up(0.7 * self.side)

    @property
    def cotter(self) -> Cotter:
        end = self.half_span + self.nose
        return Cotter(self.slot_thickness, round_up(self.slot_width / 2), (-end, round_up(1.25 * end)))

    @property
    def reach(self) -> float:
        return self.slot[1] + self.land + self.draw

    def outline(self) -> list[complex]:
        keys = _box(self.cotter.ends[1], self.slot[0], self.slot[1] + self.nose)
        return _box(self.half_span, -self.tip, self.reach) + keys


Head = ClosedEnd | StrapEnd | MarineEnd


def reach_of(head: Head) -> float:
    return head.half_height if isinstance(head, MarineEnd) else head.reach


def butt_of(head: Head) -> float:
    """How deep the face is from which the shank springs."""
    if isinstance(head, MarineEnd):
        return 2 * (head.bolt_offset - head.bolt.reach) + 1
    return 2 * (head.half_span if isinstance(head, ClosedEnd) else head.brass.half)


@dataclass(frozen=True)
class HeadedRod:
    """Its origin is the big end's centre, and the small end's is at z = length."""

    length: float
    big_end: Head
    small_end: Head
    depths: tuple[float, float, float]  # of the shank: at the big end, halfway, at the small end
    thickness: float = 0.0  # of a rectangular shank; a round one has none

    @property
    def heads(self) -> tuple[tuple[Head, Frame], ...]:
        return (self.big_end, ORIGIN), (self.small_end, at(z=self.length).facing("-z"))

    @property
    def shank(self) -> tuple[Point2, ...]:
        """Half its depth at three levels."""
        low, high = reach_of(self.big_end), self.length - reach_of(self.small_end)
        levels = low, round((low + high) / 2), high
        return tuple((depth / 2, z) for depth, z in zip(self.depths, levels, strict=True))

    def outline(self) -> list[complex]:
        """Points on the right-hand side of the rod and its heads, as y + iz."""
        start, middle, end = (complex(*point) for point in self.shank)
        small = [point.conjugate() + 1j * self.length for point in self.small_end.outline()]
        return [
            *self.big_end.outline(),
            *np.linspace(start, middle, 20),
            *np.linspace(middle, end, 20),
            *small,
        ]
