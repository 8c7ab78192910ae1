"""The running gear as it lies on the engine. The driving axle is at x = 0."""

import cmath
import math
from dataclasses import dataclass

from steamwright.sizing.frames import Frame
from steamwright.sizing.locomotive.cylinders import Steam
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.frames import Horns
from steamwright.sizing.locomotive.gear import Arms, Placing, ValveGear
from steamwright.sizing.locomotive.motion import CouplingRod, Motion, Yoke
from steamwright.sizing.locomotive.planes import plane
from steamwright.sizing.locomotive.wheels import Cranks, Track, Tyre, Wheel
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.stephenson import ARM_SWING

CLEAR = 15.0  # mm between parts that pass each other, proposed
OVER_RAILS = 60.0  # mm, proposed


@dataclass(frozen=True)
class Room:
    """What the running gear must keep clear of."""

    track: Track
    wheel: Wheel
    horns: Horns
    spring_reach: float
    firebox: float  # its length
    boiler: float  # its radius, if the cylinders must lie beside it
    pump_sweep: float
    bogie_top: float  # of its wheels
    bolster_top: float

    @property
    def tyre(self) -> Tyre:
        return self.wheel.tyre

    @property
    def height(self) -> float:
        return float(self.tyre.diameter / 2)

    @property
    def spacing(self) -> float:
        """The least between two axles."""
        return round_up(2 * self.tyre.reach + self.track.scaled(50), 10)

    @property
    def frame_faces(self) -> tuple[float, float]:
        middle, half = self.horns.journal.plane, float(self.horns.frame / 2)
        return middle - half, middle + half


@dataclass(frozen=True)
class Pins:
    """The journals for the rods. Those that an engine lacks are 0."""

    main: float
    main_length: float
    driving: float = 0.0  # for the coupling rod, on the driving wheel
    coupled: float = 0.0
    length: float = 0.0
    shoulder: float = 8.0

    @property
    def collar(self) -> float:
        return round_up(0.2 * self.coupled + 4)


@dataclass(frozen=True)
class Layout:
    """All but yoke and valve gear, which must find their places among this."""

    axles: tuple[float, ...]  # of the driven wheels, from the rear
    height: float
    plane: float  # of the cylinders
    inclination: float
    pins: Pins
    cranks: Cranks | None
    return_arm: float  # the thickness of a return crank
    motion: Motion
    coupling_rod: CouplingRod | None
    sweep: float  # the radius of the big end's path
    throat: float | None  # the x of the firebox's front, unless it may go where the loads need it

    @property
    def frame(self) -> Frame:
        return plane(0, self.height, self.inclination)

    @property
    def coupling_eye(self) -> float:
        """The radius of the largest."""
        return float(self.coupling_rod.eye_radius(self.pins.driving)) if self.coupling_rod else 0.0

    def place(self, along: float, above: float = 0.0) -> complex:
        """In the side view, from the cylinder's axis."""
        return 1j * self.height + complex(along, above) * cmath.rect(1, math.radians(self.inclination))


@dataclass(frozen=True)
class RunningGear(Layout):
    yoke: Yoke
    gear: ValveGear
    lever_plane: float

    def gear_place(self, point: complex) -> complex:
        way = cmath.rect(1, math.radians(self.inclination + self.gear.aim))
        return 1j * self.height + complex(point.imag, self.gear.side * point.real) * way

    @property
    def weigh_shaft(self) -> complex:
        return self.gear_place(self.gear.motion.weigh_shaft)


class Survey:
    """Judges the places for a weigh shaft."""

    def __init__(
        self, duty: Duty, steam: Steam, room: Room, arms: Arms, placed: Layout, yoke: Yoke, aim: float
    ) -> None:
        self.duty, self.room, self.arms, self.placed, self.yoke = duty, room, arms, placed, yoke
        self.rise, self.eye = math.radians(placed.inclination) + aim, placed.coupling_eye
        self.radius, self.throw = float(duty.stroke / 2), float(steam.gear.eccentricity)
        assert steam.gear.link is not None
        self.link = float(
            2 * steam.gear.link.half_span + steam.gear.link.overhang + steam.gear.link.bar_height / 2
        )

    def place(self, placing: Placing) -> complex:
        return 1j * self.room.height + complex(
            placing.rod_length + self.arms.length, placing.side * placing.distance
        ) * cmath.rect(1, self.rise)

    def __call__(self, placing: Placing) -> float | None:
        room, placed, place = self.room, self.placed, self.place(placing)
        clear, level, below = float(self.arms.shaft / 2 + CLEAR), place.imag - room.height, placing.side < 0
        to_wheels = min(abs(place - complex(x, room.height)) for x in placed.axles) - room.tyre.reach
        lowest = min(
            room.height + placing.rod_length * math.sin(self.rise) - self.link,
            place.imag - self.arms.length * math.sin(self.rise + math.radians(ARM_SWING)) - 40,
        )
        if to_wheels < clear or lowest < OVER_RAILS or not self._clears_rods(place, clear):
            return None
        if (
            level < room.horns.band[1] + 100
            and min(abs(place.real - x) for x in placed.axles) < room.spring_reach + 2 * clear
        ):
            return None
        if below and self.duty.is_inside and (self.duty.coupled == 1 or to_wheels < 0.9 * self.arms.length):
            return None
        crosses_coupling = self.duty.coupled > 1 and not (below and self.duty.is_inside)
        if (
            crosses_coupling
            and place.real < placed.axles[-1] + self.radius + self.eye + clear
            and abs(level) < self.radius + self.eye + clear
        ):
            return None
        if placed.throat is not None and place.real < placed.throat + 2 * clear + 50:
            return None
        short = max(0.0, 15 * self.throw - placing.rod_length) / 5
        if below:
            return placing.distance + short + placing.rod_length / 50
        crowded = (
            0.0
            if placed.throat is not None
            else max(0.0, sum(placed.axles) / len(placed.axles) - 700 - place.real)
        )
        return 3000 + place.imag + short + crowded / 2

    def _clears_rods(self, place: complex, clear: float) -> bool:
        placed, moving = self.placed, self.placed.motion
        local = (place - 1j * self.room.height) / cmath.rect(1, math.radians(placed.inclination))
        if local.imag > 0 and abs(local.real - moving.yoke_level) < self.yoke.foot[1] + 2 * clear + 30:
            return False
        if local.real > moving.yoke_level - 150:
            return abs(local.imag) > self.yoke.half_height + 25 + clear
        swing = (
            self.radius * (1 - (local.real - self.radius) / moving.rod.length) + max(moving.rod.depths) / 2
        )
        return abs(local.imag) > swing + clear and abs(local) > placed.sweep + clear
