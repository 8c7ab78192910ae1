"""Corliss and drop valves, one for steam and one for exhaust at each end, and the boxes that hold them.

A box lies on one side of its cylinder, in that cylinder's coordinates. Each valve is worked by a rock shaft
along X.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from steamwright.sizing.cylinders.covers import GlandCover, RoundCover
from steamwright.sizing.fasteners.fittings import Key
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Array, Frame, at, towards_y
from steamwright.sizing.linkage import Path
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.spindles import Eye


@dataclass(frozen=True)
class RockingValve:
    """Corliss's. Z is its axis; its face is a sector about +Y, between two discs. The key is on +Y."""

    diameter: float
    breadth: float  # of its ports
    length: float
    arc: float  # degrees
    key: Key  # in a socket at +Z

    @property
    def spine(self) -> float:
        return round_up(0.35 * self.diameter)


@dataclass(frozen=True)
class DoubleBeat:
    """A drop valve and its cage. Z is their axis, and z = 0 the lower seat."""

    diameter: float  # inside the lower seat
    beat: float  # the width of each seat
    wall: float
    height: float  # from seat to seat
    lift: float
    spindle: float
    thread: Thread

    @property
    def upper_bore(self) -> float:
        """The lower beat passes through the upper seat."""
        return self.diameter + 2 * self.beat + 1

    @property
    def waist(self) -> float:
        """Inside. About as much steam passes through the valve as round it."""
        return round_up(max(0.68 * self.diameter, self.hub + 2 * self.wall), 1)

    @property
    def hub(self) -> float:
        return round_up(max(1.3 * self.spindle, self.thread.across_corners), 1)

    @property
    def cage(self) -> float:
        """Its diameter."""
        return round_up(self.upper_bore + 2 * self.beat + 2 * self.wall, 1)

    @property
    def ring(self) -> float:
        """The height of the cage's upper ring."""
        return round_up(1.5 * self.wall, 1)

    @property
    def dish(self) -> float:
        """Its depth under the lower seat, inside."""
        return round_up(max(0.15 * self.diameter, self.thread.stack + 2), 1)


@dataclass(frozen=True)
class Lift:
    """Of a drop valve, by the angle of its rock shaft. It rises from `edge` on, over `ramp` degrees."""

    way: int  # +1 if it opens as the angle grows
    edge: float
    ramp: float
    height: float

    def at(self, angles: Array) -> Array:
        return (
            self.height * (1 - np.cos(np.pi * np.clip((self.way * angles - self.edge) / self.ramp, 0, 1))) / 2
        )


@dataclass(frozen=True)
class Cam:
    """A plate whose slot lifts a valve and seats it again. In mid swing the valve's pin is on +Y."""

    lift: Lift
    swing: float  # to each side
    radius: float  # of the slot, with the valve shut
    pin: float
    thickness: float
    hub: float  # its diameter
    key: Key

    @property
    def rim(self) -> float:
        """From the slot's middle to the edge."""
        return round_up(1.2 * self.pin)

    def track(self, angles: Array) -> Array:
        radii = self.radius - self.lift.at(angles)
        return np.stack([radii * np.sin(np.radians(angles)), radii * np.cos(np.radians(angles))], axis=1)


@dataclass(frozen=True)
class ForkedSpindle:
    """A nut under z = 0 holds a valve or a piston against its shoulder. The fork's pin lies along Y."""

    diameter: float
    thread: Thread
    shoulder: float
    level: float  # of its pin
    pin: float
    gap: float
    depth: float  # from the pin down to the crotch

    @property
    def jaw(self) -> float:
        return round_up(0.6 * self.pin)

    @property
    def half_depth(self) -> float:
        return round_up(max(self.pin, 0.55 * self.diameter))


@dataclass(frozen=True)
class Lifted:
    """A joint of a linkage: the seat of a drop valve, which the lever from `pivot` to `tip` lifts."""

    pivot: str
    tip: str
    middle: complex  # the lever's direction in mid swing
    lift: Lift
    seat: complex
    outwards: complex

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        angles = np.angle((known[self.tip] - known[self.pivot]) / self.middle, deg=True)
        return self.seat + self.outwards * self.lift.at(angles)


@dataclass(frozen=True)
class Link:
    """A flat rod with a bushed eye at the origin, and one at y = length."""

    length: float
    eye: Eye
    depth: float


@dataclass(frozen=True)
class _Box:
    side: int  # the sign of Y
    wall: float
    level: float  # the valves are at ± this
    belt: tuple[float, float]  # from and to, away from the cylinder's axis: the way between the two valves
    belt_half_breadth: float
    bonnet: GlandCover


@dataclass(frozen=True)
class CorlissBox(_Box):
    distance: float  # of the valves' axes
    diameter: float
    half_length: float  # to the joint faces
    back_cover: RoundCover

    def face(self, end: int, towards: int) -> Frame:
        """Of a valve's housing, on one side along X."""
        return at(towards * self.half_length, *self.axis(end)).facing("+x" if towards > 0 else "-x")

    def axis(self, end: int) -> tuple[float, float]:
        return self.side * self.distance, end * self.level

    @property
    def reach(self) -> float:
        return max(self.belt[1] + self.wall, self.distance + self.back_cover.radius)


@dataclass(frozen=True)
class DropBox(_Box):
    valve: DoubleBeat
    floor: float  # of the chamber round each cage, from the cylinder's axis
    sump: float  # the room under the cage, where the passage enters
    chamber: float  # its radius
    top: float

    @property
    def seat_distance(self) -> float:
        return self.floor + self.sump + self.valve.wall + self.valve.dish

    @property
    def deck(self) -> tuple[float, float]:
        """The wall that holds the cage's upper ring."""
        upper_seat = self.seat_distance + self.valve.height
        return upper_seat - self.valve.ring, upper_seat

    def frame(self, end: int, distance: float) -> Frame:
        """On a valve's axis, with Z pointing away from the cylinder, and Y along +X."""
        return (
            at(0, self.side * distance, end * self.level).facing(towards_y(self.side)).turned(90 * self.side)
        )

    def axis(self, end: int) -> tuple[float, float]:
        """Of the rock shaft."""
        assert self.bonnet.lantern and self.bonnet.lantern.cross
        return self.side * (self.top + self.bonnet.lantern.cross.level), end * self.level

    @property
    def reach(self) -> float:
        assert self.bonnet.lantern
        return self.top + self.bonnet.lantern.top


ValveBox = CorlissBox | DropBox


def half_angle(port: float, diameter: float) -> float:
    """That a port takes up of a valve's seat, in degrees."""
    return math.degrees(math.asin(port / diameter))
