"""What is fixed to the boiler, the pipes, and the feed pump. The boiler's Y is up and its Z forward."""

import math
from dataclasses import dataclass
from itertools import pairwise

from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.cylinders.mountings import ReliefValve
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners.joints import Fastening, Joint, two_rows
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import ORIGIN, Frame, Point, Point2, at, bend_reaches
from steamwright.sizing.locomotive.plates import Seating
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave
from steamwright.sizing.valves.spindles import Eye

UPRIGHT = ORIGIN.facing("+y")
PAN_SEAT = ORIGIN.facing("-y")  # under the foundation ring


@dataclass(frozen=True)
class Chimney:
    """Its origin is on the boiler's axis."""

    bore: float
    wall: float
    top: float
    seating: Seating
    base: float  # the diameter of its flange

    @property
    def foot(self) -> float:
        """The radius inside its skirt."""
        return round(0.6 * self.bore)

    @property
    def skirt(self) -> float:
        return round(0.6 * self.bore)

    @property
    def cap(self) -> float:
        """The radius of its bell mouth."""
        return round(0.72 * self.bore)

    @property
    def cap_height(self) -> float:
        return round(0.5 * self.bore)


@dataclass(frozen=True)
class BlastPipe:
    """A breeches piece. The exhaust pipes enter along X through its origin, and the nozzle points up."""

    pipe: float  # their outside
    pipe_bore: float
    half_span: float
    socket: float
    bore: float
    nozzle: float
    height: float
    wall: float


@dataclass(frozen=True)
class Door:
    """Of the smokebox, on its front at z = 0."""

    opening: float
    thickness: float
    dish: float
    joint: Joint

    @property
    def radius(self) -> float:
        return self.joint.rim


@dataclass(frozen=True)
class Regulator:
    """A pot on the barrel, with a duct across it to both steam pipes. A slide covers the port in the duct."""

    seating: Seating
    base: float
    bore: float
    wall: float
    branch: Flange
    level: float  # of the duct
    port: Point2  # across the engine and along it
    lap: float
    box: StuffingBox
    cover: Joint
    safety_valve: ReliefValve
    opening: float  # in the barrel

    @property
    def table(self) -> float:
        return self.level + round_up(self.branch.bore / 2 + self.wall + 6)

    @property
    def slide(self) -> Point:
        """Half its width, its thickness, and half its length."""
        return self.port[0] / 2 + self.lap, round_up(1.5 * self.wall), self.port[1] / 2 + self.lap

    @property
    def travel(self) -> float:
        return self.port[1] + self.lap

    @property
    def rod_level(self) -> float:
        return self.table + self.slide[1] + self.box.rod

    @property
    def top(self) -> float:
        beside = max(self.rod_level + self.box.half_width + 3, self.level + self.branch.radius + 3)
        return round_up(beside + self.flange)

    @property
    def flange(self) -> float:
        return self.cover.thread.tapped_depth + 2

    @property
    def radius(self) -> float:
        return self.cover.rim

    @property
    def half_span(self) -> float:
        return round_up(self.bore / 2 + self.wall + self.branch.cast_thickness + 10)

    def outlet(self, side: int) -> Frame:
        return at(side * self.half_span, self.level).facing("+x" if side > 0 else "-x")

    @property
    def gland(self) -> Frame:
        return at(0, self.rod_level, -round_up(self.bore / 2 + self.box.length + 4)).facing("-z")

    @property
    def cover_seat(self) -> Frame:
        return at(y=self.top) @ UPRIGHT


@dataclass(frozen=True)
class RodGuide:
    """A pillar that is screwed into the top of the casing. It stands on Z, and its eye lies along Y."""

    screw: Thread
    entry: float
    diameter: float
    height: float
    rod: float


@dataclass(frozen=True)
class BentPipe:
    """Through points that are joined by bends, from the origin."""

    points: tuple[Point, ...]
    bore: float
    wall: float
    bend: float
    flange: Flange
    faces: tuple[Frame, ...]  # of its flanges, with Z pointing into the pipe

    @property
    def diameter(self) -> float:
        return self.bore + 2 * self.wall

    def legs(self) -> list[tuple[float, float, float]]:
        """Each leg's length, and what the bends at its ends take of it."""
        taken = pairwise([0.0, *bend_reaches(self.points, self.bend), 0.0])
        return [(math.dist(*ends), *own) for ends, own in zip(pairwise(self.points), taken, strict=True)]


@dataclass(frozen=True)
class Pump:
    """A ram with two ball valves. Z runs from the mouth of its stuffing box to its foot, and Y is up."""

    box: StuffingBox
    stroke: float
    valve: float  # the bore of the suction
    wall: float
    foot_bolt: Thread
    stretcher: float  # the thickness of what it is bolted to
    cover: Joint
    flange: Flange

    @property
    def gland(self) -> Frame:
        return ORIGIN.facing("-z")

    @property
    def barrel_end(self) -> float:
        return self.box.length + self.stroke + 15

    @property
    def bores(self) -> tuple[float, float, float]:
        """Of the lower chamber, the upper seat (which lets the lower ball in), and the upper chamber."""
        return round_up(1.6 * self.valve), round_up(1.3 * self.valve), round_up(2.05 * self.valve)

    @property
    def balls(self) -> tuple[Point2, Point2]:
        """The diameter and the level of each."""
        sizes = (
            (round(1.25 * self.valve), self.valve, self.levels[1]),
            (round(1.6 * self.valve), self.bores[1], self.levels[3]),
        )
        lower, upper = ((ball, seat + math.sqrt(ball**2 - bore**2) / 2) for ball, bore, seat in sizes)
        return lower, upper

    @property
    def levels(self) -> tuple[float, float, float, float, float]:
        """The suction flange, the lower seat, the top of its chamber, the upper seat, and the cover."""
        seat, roof = -round_up(1.1 * self.valve), round_up(0.5 * self.valve)
        upper = round_up(max(roof + self.wall, self.box.rod / 2 - 0.3 * self.valve))
        top = upper + round_up(
            max(
                1.55 * self.valve,
                self.valve / 2 + 4 + self.flange.radius + 4 + self.cover.thread.tapped_depth,
            )
        )
        lowest = max(self.box.outer_diameter / 2, self.wall - seat) + self.flange.cast_thickness + 6
        return -round_up(lowest), seat, roof, upper, top

    @property
    def chamber(self) -> float:
        """The z of the valves' axis."""
        return self.barrel_end + round_up(self.bores[2] / 2 + self.wall / 2)

    @property
    def widest(self) -> float:
        return max(self.cover.rim, self.flange.radius)

    @property
    def foot_level(self) -> float:
        return self.chamber + round_up(self.widest + self.foot_bolt.tapped_depth + 8)

    @property
    def foot(self) -> Joint:
        half = round_up(0.3 * self.box.rod + self.foot_bolt.reach)
        return Joint(self.foot_bolt, two_rows(half, (-half, half)), self.stretcher, Fastening.SCREW)

    @property
    def delivery(self) -> Frame:
        level = self.levels[3] + self.valve / 2 + 4
        return at(
            round_up(self.bores[2] / 2 + self.wall + self.flange.cast_thickness + 8), level, self.chamber
        ).facing("+x")


@dataclass(frozen=True)
class Ram:
    """Its origin is the centre of its eye, whose pin lies along X."""

    diameter: float
    eye: Eye
    neck: float
    length: float


@dataclass(frozen=True)
class PumpDrive:
    pump: Pump
    ram: Ram
    sheave: Sheave
    rod: EccentricRod
    mouth: float  # from the axle to the stuffing box


@dataclass(frozen=True)
class Grate:
    """Bars lie along Z on bearers that stand in the ashpan. Y = 0 is the underside of the foundation ring."""

    half_width: float  # inside the firebox
    levels: Point2
    top: float
    pan_depth: float
    pan: Joint
    flange: float  # half the width over the pan's flanges
    lengths: int
    bars: int

    plate = 6.0
    bar_depth = 75.0
    bearer = 50.0

    @property
    def pitch(self) -> float:
        return (2 * self.half_width - 4) / self.bars

    @property
    def bar_length(self) -> float:
        return (self.levels[1] - self.levels[0]) / self.lengths

    @property
    def bearers(self) -> list[float]:
        start, end = self.levels
        inner = [start + each * self.bar_length for each in range(1, self.lengths)]
        return [start + self.bearer / 2 + self.plate + 1, *inner, end - self.bearer / 2 - 1]
