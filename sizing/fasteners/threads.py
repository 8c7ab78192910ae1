"""Whitworth, Sellers and metric threads with their hexagons."""

import math
from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from operator import attrgetter
from typing import Literal

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.sheet import show
from steamwright.sizing.tables import read_table
from steamwright.sizing.units import INCH, round_up

ThreadSystem = Literal["whitworth", "metric"]
AnySystem = Literal[ThreadSystem, "sellers", "si"]  # the last two are for single bolts only
_DIAMETER = attrgetter("diameter")
SMALLEST_DIAMETER = 4.7  # proposed: 3/16 in or M5, the least that a fitter will not twist off


@dataclass(frozen=True)
class Thread:
    designation: str
    diameter: float
    pitch: float
    core: float
    nut_height: float
    head_height: float
    across_flats: float

    @property
    def core_area(self) -> float:
        return math.pi / 4 * self.core**2

    @property
    def across_corners(self) -> float:
        return self.across_flats / math.cos(math.pi / 6)

    @property
    def reach(self) -> float:
        """From the axis to the nearest wall or edge: the nut's corner and the jaw of a ring spanner."""
        return round_up(self.across_corners / 2 + 0.2 * float(self.diameter) + 0.5, 0.5)

    @property
    def least_pitch(self) -> float:
        """Between neighbours, so that a spanner fits on each."""
        return self.reach + self.across_corners / 2 + 0.2 * self.diameter

    @property
    def clearance_hole(self) -> float:
        return round_up(1.05 * self.diameter, 0.5)

    @property
    def depth(self) -> float:
        """How far a stud or screw enters a casting."""
        return round_up(1.25 * self.diameter, 1)

    @property
    def tapped_depth(self) -> float:
        return self.depth + round_up(self.pitch, 1)

    @property
    def stack(self) -> float:
        """The height of a nut with the thread that shows above it."""
        return round_up(self.nut_height + self.pitch, 1) + 1

    @property
    def round_head(self) -> float:
        """The diameter of a cheese head."""
        return round_up(1.5 * self.diameter, 0.5)

    @property
    def counterbore(self) -> float:
        """For a cheese head. It is no round size, so that it never just grazes a face that is one."""
        return round(self.round_head + 0.8, 1)


def _metric(
    diameter: float, pitch: float, nut: float, head: float, flats: float, fine: bool = False
) -> Thread:
    designation = f"M{diameter:g}x{pitch:g}" if fine else f"M{diameter:g}"
    return Thread(designation, diameter, pitch, diameter - 1.22687 * pitch, nut, head, flats)


def _above_tables(system: ThreadSystem) -> list[Thread]:
    """Large rod ends are screw-cut with a constant pitch; the hexagons continue the tables' proportions."""
    if system == "metric":
        sizes = (72, 80, *range(90, 200, 10), *range(200, 700, 20))
        return [_metric(d, 6, round(0.8 * d), round(0.63 * d), round_up(1.43 * d, 5), True) for d in sizes]
    pitch = INCH / 2.5
    return [
        Thread(
            f"W{d / INCH:g} in, 2.5 tpi",
            d,
            pitch,
            d - 1.28065 * pitch,
            round(d),
            round(0.7 * d),
            round(1.4 * d + 5),
        )
        for d in (half_inches * INCH / 2 for half_inches in range(13, 55))
    ]


def _inches(size: str) -> float:
    return round(float(sum(map(Fraction, size.split()))) * INCH, 4)


def _sellers(row: dict[str, str]) -> Thread:
    """His hexagon is one and a half diameters and an eighth of an inch, and a head half as high."""
    diameter, pitch = _inches(row["size"]), INCH / float(row["threads_per_inch"])
    flats, core = round(1.5 * diameter + INCH / 8, 1), round(diameter - 1.29904 * pitch, 2)
    return Thread(f"{row['size']} Sellers", diameter, pitch, core, round(diameter), round(flats / 2), flats)


def _international(row: dict[str, str]) -> Thread:
    """The table has no heights, so they are those of Whitworth's."""
    diameter, pitch, core, flats = (float(row[key]) for key in ("diameter", "pitch", "core", "across_flats"))
    return Thread(f"SI {diameter:g}", diameter, pitch, core, diameter, round(0.7 * diameter), flats)


@cache
def threads(system: AnySystem) -> tuple[Thread, ...]:
    """All sizes of a system, smallest first."""
    if system == "sellers" or system == "si":
        return tuple(
            map(_sellers if system == "sellers" else _international, read_table(__package__, f"{system}.csv"))
        )
    table = []
    for row in read_table(__package__, f"{system}.csv"):
        nut, head, flats = (float(row[column]) for column in ("nut_height", "head_height", "across_flats"))
        if system == "metric":
            table.append(_metric(float(row["diameter"]), float(row["pitch"]), nut, head, flats))
        else:
            diameter = _inches(row["size"])
            pitch = INCH / float(row["threads_per_inch"])
            table.append(Thread(f"{row['size']} BSW", diameter, pitch, float(row["core"]), nut, head, flats))
    return (*table, *_above_tables(system))


@dataclass(frozen=True)
class ThreadPicker:
    """Chooses standard threads and enters them on the sheet by their nominal diameter."""

    system: AnySystem

    def near(self, diameter: float) -> Thread:
        table, wanted = threads(self.system), float(diameter)
        least, above = (bisect_left(table, each, key=_DIAMETER) for each in (SMALLEST_DIAMETER, wanted))
        beside = table[max(above - 1, least) : max(above, least) + 1]
        return min(beside, key=lambda thread: abs(thread.diameter - wanted))

    def with_core(self, core: float) -> Thread:
        """The smallest whose core is this thick."""
        usable = [thread for thread in threads(self.system) if thread.diameter >= SMALLEST_DIAMETER]
        return next((thread for thread in usable if thread.core >= core), usable[-1])

    def by_diameter(
        self,
        sheet: Calculation,
        name: str,
        found: Rule | float,
        source: str = PROPOSED,
        most: float = math.inf,
        floor: float = 0,
    ) -> Thread:
        """The nearest size, but none below `floor`."""
        wanted = max(self.near(found.value if isinstance(found, Rule) else found).diameter, floor)
        return self._pick(sheet, name, found, source, lambda thread: thread.diameter >= wanted, most)

    def by_core(
        self, sheet: Calculation, name: str, core: Rule, most: float = math.inf, floor: float = 0
    ) -> Thread:
        def enough(thread: Thread) -> bool:
            return thread.core >= core.value and thread.diameter >= max(floor, SMALLEST_DIAMETER)

        return self._pick(sheet, name, core, core.source, enough, most)

    def _pick(
        self,
        sheet: Calculation,
        name: str,
        found: Rule | float,
        source: str,
        enough: Callable[[Thread], bool],
        most: float,
    ) -> Thread:
        table = threads(self.system)
        fitting = [thread for thread in table if thread.diameter <= most] or [table[0]]
        thread = next(filter(enough, fitting), fitting[-1])
        most = min(most, 2 * thread.diameter + 1)
        if (pin := sheet.pinned(name)) is not None:
            least = thread.diameter / 3
            thread = min(table, key=lambda each: abs(each.diameter - pin))
            if abs(thread.diameter - pin) > 0.01 * thread.diameter:
                nearest = f"The nearest is {thread.designation}: give {show(thread.diameter, 'mm')}"
                sheet.refuse(name, f"{show(pin, 'mm')} is not a {self.system} thread", nearest)
            if thread.diameter < least:
                sheet.refuse(name, f"{thread.designation} is too small", f"Give at least {show(least, 'mm')}")
        return replace(
            thread, diameter=sheet.standard(name, found, source, thread.diameter, thread.designation, most)
        )
