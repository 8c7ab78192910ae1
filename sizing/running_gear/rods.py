"""Marine connecting rods and crossheads, and all shoes. X runs along the shaft, Z up the engine."""

import math
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from steamwright.sizing.fasteners.joints import Fastening, Joint, pair_y
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.materials import CAST_STEEL, GUNMETAL, Material
from steamwright.sizing.running_gear.pistons import RodEnd
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class MarineEnd:
    """Two shells between a rod's foot and a cap, held by two bolts. Its origin is the journal's centre."""

    journal: float
    length: float
    crown: float
    white_metal: float
    width: float
    plate: float  # the thickness of foot and cap
    bolt: Thread
    bolt_offset: float

    @property
    def shell_height(self) -> float:
        return self.journal / 2 + self.crown

    @property
    def boss_diameter(self) -> float:
        return self.journal + 1.6 * self.crown

    @property
    def half_span(self) -> float:
        return self.bolt_offset + round_up(self.bolt.across_corners / 2 + 0.5)

    @property
    def corner(self) -> float:
        return self.bolt.across_flats / 3

    @property
    def half_height(self) -> float:
        return self.shell_height + self.plate

    @property
    def joint(self) -> Joint:
        return Joint(self.bolt, pair_y(self.bolt_offset), self.half_height, Fastening.BOLT, self.half_height)

    def outline(self) -> list[complex]:
        """The right-hand side with head and nut, as y + iz."""
        levels = np.linspace(-self.half_height - self.bolt.head_height, self.joint.top, 7)
        return [complex(y, z) for z in levels for y in (0, self.half_span / 2, self.half_span)]


@dataclass(frozen=True)
class Socket:
    """For a stud along X that drives a valve gear. Its mouth is at x = `face`, z = `level`."""

    bore: float
    depth: float
    face: float
    level: float = 0.0
    boss: float = 0.0  # the diameter of the metal that is added round it


@dataclass(frozen=True)
class Crosshead:
    """A forged block with two overhung pins along X. Its origin is the pins' axis."""

    pin: float
    pin_length: float
    rod_end: RodEnd
    shoe_screw: Thread
    shoe_sides: tuple[int, ...]  # the signs of Y that carry a shoe
    play: float
    socket: Socket | None = None  # in the end of each pin

    @property
    def block(self) -> float:
        return self.rod_end.seat

    @property
    def corner(self) -> float:
        return self.block / 12

    @property
    def shoulder(self) -> float:
        """The diameter against which a bearing's shells run."""
        return round_up(1.12 * self.pin, 0.5)

    @property
    def pin_middle(self) -> float:
        return self.block / 2 + self.play + self.pin_length / 2

    @property
    def half_length(self) -> float:
        return self.block / 2 + self.play + self.pin_length

    @property
    def rod_seat(self) -> Frame:
        return at(z=self.block / 2)

    @property
    def screw_offset(self) -> float:
        return round(0.22 * self.block)

    def shoe_joint(self, grip: float) -> Joint:
        return Joint(self.shoe_screw, pair_y(self.screw_offset), grip, Fastening.SUNK_SCREW)


class Shod(Protocol):
    """What a shoe needs to know of its crosshead."""

    @property
    def block(self) -> float: ...

    @property
    def shoe_screw(self) -> Thread: ...

    def shoe_joint(self, grip: float) -> Joint: ...


@dataclass(frozen=True)
class Shoe:
    """It faces +Y, in the crosshead's coordinates."""

    crosshead: Shod
    width: float
    length: float
    thickness: float
    neck: float
    face: float  # from the rod's axis to the sliding face
    is_round: bool = False  # for a bored guide

    @property
    def back(self) -> float:
        """The level of the plate's flat back. A round shoe is a third as thick at its edges, or more."""
        if not self.is_round:
            return self.face - self.thickness
        edge = math.sqrt(self.face**2 - self.width**2 / 4)
        return min(self.face - self.thickness, math.floor(edge - self.thickness / 3))

    @property
    def material(self) -> Material:
        """A small shoe is a solid bearing; a large one is faced with white metal."""
        return GUNMETAL if self.width < 100 else CAST_STEEL

    @property
    def neck_lengths(self) -> tuple[float, float]:
        """Along the stroke, at the crosshead and at the plate."""
        block = self.crosshead.block
        return 0.82 * block, min(0.9 * self.length, block / 2 + self.back)

    @property
    def seat(self) -> Frame:
        return at(y=self.crosshead.block / 2).facing("+y")

    @property
    def joint(self) -> Joint:
        screw = self.crosshead.shoe_screw
        # A round face falls away beside the head.
        falls = round(float(screw.round_head**2 / (8 * self.face)) + 0.05, 1) if self.is_round else 0
        sunk = max(screw.head_height + 1 + falls, self.thickness / 2)
        return self.crosshead.shoe_joint(self.face - self.crosshead.block / 2 - sunk)


@dataclass(frozen=True)
class Fork:
    """The top of a connecting rod: two arms, each under a bearing. Depths count down from the pins."""

    end: MarineEnd
    arm_middle: float
    width: float  # across the engine
    crotch: float  # its thickness where the shank joins
    bend_depth: float  # to the centre of the inner half circle

    @property
    def inner_radius(self) -> float:
        return self.arm_middle - self.end.width / 2

    @property
    def outer_radius(self) -> float:
        return self.arm_middle + self.end.width / 2

    @property
    def depth(self) -> float:
        return self.bend_depth + self.inner_radius + self.crotch


@dataclass(frozen=True)
class ConnectingRod:
    """Its origin is the crank pin's centre; the crosshead's pins are at z = length."""

    length: float
    upper_diameter: float
    lower_diameter: float
    big_end: MarineEnd
    fork: Fork
    socket: Socket | None = None  # on +X

    @property
    def top_ends(self) -> tuple[Frame, ...]:
        return tuple(at(side * self.fork.arm_middle, 0, self.length) for side in (1, -1))

    @property
    def fork_shoulder(self) -> float:
        """The level at which the fork's outer arc meets its arms."""
        fork = self.fork
        return min(self.length - fork.depth + fork.outer_radius, self.length - fork.end.half_height - 0.5)

    def outline(self) -> list[complex]:
        """Points on the right-hand side of the rod and its bearings, as y + iz."""
        crotch = self.length - self.fork.depth
        shank = np.linspace(
            complex(self.lower_diameter / 2, self.big_end.half_height),
            complex(self.upper_diameter / 2, crotch),
            40,
        )
        fork = self.fork.width / 2 + 1j * np.linspace(crotch, self.length, 10)
        top = [point + 1j * self.length for point in self.fork.end.outline()]
        return [*self.big_end.outline(), *shank, *fork, *top]

    def volume(self) -> float:
        """Estimated, with its bearings, for inertia before any solid exists."""
        mean = (self.upper_diameter + self.lower_diameter) / 2
        shank = math.pi / 4 * mean**2 * (self.length - self.fork.depth - self.big_end.half_height)
        fork = math.pi * self.fork.arm_middle * self.fork.width * (self.fork.end.width + self.fork.crotch) / 2

        def bearing(end: MarineEnd) -> float:
            return (4 * end.half_span * end.half_height - math.pi / 4 * end.journal**2) * end.width

        return shank + fork + bearing(self.big_end) + 2 * bearing(self.fork.end)
