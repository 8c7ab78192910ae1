"""The events that a valve gives, read from its real motion."""

from dataclasses import dataclass

import numpy as np

from steamwright.sizing.frames import Array
from steamwright.sizing.linkage import slider_crank
from steamwright.sizing.valves.slide_valves import Laps

# Crank angles from the head-end dead centre, both dead centres among them.
ANGLES = np.linspace(0.0, 360.0, 720, endpoint=False)


@dataclass(frozen=True)
class Events:
    """The lead and greatest opening in mm; the rest as the share of its stroke already done."""

    lead: float
    opening: float
    cutoff: float
    release: float
    exhaust_closure: float


def piston_travel(rod_ratio: float, angles: Array = ANGLES) -> Array:
    """As the share of the stroke from the head end. The ratio is of rod to crank."""
    crosshead = slider_crank(0.5, float(rod_ratio) / 2).paths(angles)["crosshead"].imag
    return crosshead[0] - crosshead


def crossing(values: Array, rising: bool) -> float:
    """The first of `ANGLES`, interpolated, at which the values pass zero."""
    before, after = values, np.roll(values, -1)
    crossings = np.flatnonzero((before < 0) & (after >= 0) if rising else (before >= 0) & (after < 0))
    if not len(crossings):
        raise ValueError("the valve never passes this edge")
    index = crossings[0]
    return float(ANGLES[index] + ANGLES[1] * before[index] / (before[index] - after[index]))


def at_angle(values: Array, angle: float) -> float:
    return float(np.interp(angle, ANGLES, values, period=360))


def from_crank_end(values: Array) -> Array:
    """The same values, starting at the other dead centre."""
    return np.roll(values, len(ANGLES) // 2)


def _piston_at_crossing(values: Array, piston: Array, rising: bool) -> float:
    return at_angle(piston, crossing(values, rising))


def events(opening: Array, piston: Array, laps: Laps, exhaust_valve: Array | None = None) -> Events:
    """One end's events. Both arrays start at that end's dead centre.

    `opening` is the valve's displacement towards admission, `piston` the share of the stroke from that end.
    `exhaust_valve` is the displacement of a valve that has the exhaust to itself.
    """
    steam = opening - float(laps.steam)
    exhaust = -(opening if exhaust_valve is None else exhaust_valve) - float(laps.exhaust)
    return Events(
        lead=float(steam[0]),
        opening=float(steam.max()),
        cutoff=_piston_at_crossing(steam, piston, rising=False),
        release=_piston_at_crossing(exhaust, piston, rising=True),
        exhaust_closure=1 - _piston_at_crossing(exhaust, piston, rising=False),
    )


def both_ends(opening: Array, piston: Array, head: Laps, crank: Laps) -> tuple[Events, Events]:
    """From the head end's arrays over `ANGLES`."""
    return events(opening, piston, head), events(-from_crank_end(opening), 1 - from_crank_end(piston), crank)
