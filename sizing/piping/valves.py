"""The records of lift, safety and gate valves, and of a cock. Each is shut, and Z is its spindle."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.cylinders.mountings import ReliefValve
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.cylinders.stop_valves import Casing, StopValve
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.joints.arms import Arm
from steamwright.sizing.materials import GUNMETAL, Material
from steamwright.sizing.piping.flanges import PipeFlange
from steamwright.sizing.piping.runs import Piece
from steamwright.sizing.units import round_up

GATE_SLOPE = 1 / 20  # of each face of the wedge; proposed


@dataclass(frozen=True)
class LiftValve(Casing):
    """A flat disc that the water lifts. Three ribs guide it below, and a pin in the cover above."""

    flange: Flange
    wall: float
    material: Material
    seat_ring: float
    chamber: float
    lift: float
    bonnet: Joint
    disc: float  # its diameter
    thickness: float
    rib: float
    guide: float  # the length of the ribs
    pin: float

    @property
    def disc_height(self) -> float:
        return self.thickness

    @property
    def ring(self) -> Sleeve:
        usual = super().ring
        return replace(usual, length=max(usual.length, round_up(self.bore / 6)), bore_fit=fits.LOOSE.hole)

    @property
    def inlet(self) -> Frame:
        """The ribs end within the body."""
        return at(z=min(super().inlet.origin[2], self.seat - self.guide - 2))

    @property
    def stop(self) -> float:
        """The level of the cover's boss, against which the disc opens."""
        return self.seat + self.thickness + self.lift

    @property
    def pin_length(self) -> float:
        return round_up(self.lift + 1.5 * self.pin)

    @property
    def boss(self) -> float:
        return round_up(2.2 * self.pin)


@dataclass(frozen=True)
class SafetyValve(ReliefValve):
    seat_width: float
    stand_pipe: Piece

    @property
    def mitre(self) -> float:
        return self.seat_width


@dataclass(frozen=True)
class GateValve(StopValve):
    """The way runs along X. The wedge hangs by the head of a stop valve's disc, which `disc` describes."""

    wedge: float  # its thickness on the axis
    groove: float  # the width and depth of each guide
    bottom: float  # the thickness of the body's floor

    @property
    def wedge_radius(self) -> float:
        return self.bore / 2 + self.seat_ring + 1

    @property
    def seat(self) -> float:
        """Where the head stands on the wedge."""
        return self.wedge_radius - self.disc.thickness / 2

    @property
    def floor(self) -> float:
        return -round_up(self.bore / 2 + self.seat_ring + self.wall + 3)

    @property
    def ring(self) -> Sleeve:
        words = "Press in, then scrape the wedge on"
        return Sleeve(
            self.bore,
            self.bore + 2 * self.seat_ring,
            round_up(self.seat_ring + self.bore / 20),
            GUNMETAL,
            words,
            outside_fit=fits.PRESSED.shaft,
        )

    @property
    def faces(self) -> tuple[Frame, ...]:
        """Of the wedge, with Z into the seat rings."""
        leaning = at(self.wedge / 2).facing("+y").turned(math.degrees(math.atan(GATE_SLOPE))).facing("-x")
        return leaning, ORIGIN.turned(180) @ leaning

    @property
    def half_length(self) -> float:
        joint = self.flange.joint
        return round_up(
            max(self.chamber / 2 + self.wall, self.bonnet_radius) + joint.top + joint.thread.diameter
        )

    @property
    def ends(self) -> tuple[Frame, ...]:
        return at(self.half_length).facing("-x"), at(-self.half_length).facing("+x")


@dataclass(frozen=True)
class PlugCock:
    """The way runs along X. The plug narrows downwards, and its port lies along its own Y."""

    flange: PipeFlange
    material: Material
    plug: float  # its diameter on the axis
    slope: float
    port: tuple[float, float]  # width and height
    length: float  # of the barrel
    wall: float
    half_length: float
    handle: Arm
    nut: Thread

    def radius(self, z: float) -> float:
        return self.plug / 2 + self.slope * z

    @property
    def ends(self) -> tuple[Frame, ...]:
        return at(self.half_length).facing("-x"), at(-self.half_length).facing("+x")

    @property
    def draw(self) -> float:
        """How far the plug can sink as it is ground in."""
        return round_up(self.length / 25)

    @property
    def foot_square(self) -> float:
        return math.floor(1.3 * self.radius(-self.length / 2))

    @property
    def washer(self) -> Arm:
        wide = round_up(2 * self.radius(-self.length / 2) + self.wall)
        return Arm(self.foot_square, wide, round_up(wide / 10 + 1), 0, wide)

    @property
    def handle_seat(self) -> float:
        """It swings over the flanges."""
        return round_up(max(self.length / 2 + self.draw, self.flange.radius) + 3)
