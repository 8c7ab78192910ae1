"""An angle stop valve, shut. Z is its spindle; steam enters from below, and leaves along +X at z = 0."""

import math
from dataclasses import dataclass

from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.materials import GUNMETAL, Material
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class Disc:
    """Its face is z = 0. It hangs on the spindle's button by a T-slot, so that it need not turn."""

    diameter: float
    thickness: float
    button: float

    @property
    def neck(self) -> float:
        return round_up(0.6 * self.button)

    @property
    def step(self) -> float:
        """The height of the button, and of the lips over it."""
        return round_up(0.3 * self.button)

    @property
    def boss(self) -> float:
        return round_up(1.6 * self.button)

    @property
    def height(self) -> float:
        return self.thickness + 2 * self.step


class Casing:
    """The body of an angle valve. A record that has these sizes inherits the rest."""

    flange: Flange
    wall: float
    material: Material
    seat_ring: float
    chamber: float
    lift: float
    bonnet: Joint

    @property
    def disc_height(self) -> float:
        """Over the seat."""
        raise NotImplementedError

    @property
    def bore(self) -> float:
        return self.flange.bore

    @property
    def seat(self) -> float:
        return -round_up(self.bore / 2 + 1)

    @property
    def floor(self) -> float:
        return self.seat - round_up(self.seat_ring / 2)

    @property
    def ring(self) -> Sleeve:
        sizes = self.bore, self.bore + 2 * self.seat_ring, 2 * (self.seat - self.floor)
        return Sleeve(*sizes, GUNMETAL, "Press in, then grind the disc on", outside_fit=fits.PRESSED.shaft)

    @property
    def underside(self) -> float:
        return self.seat - self.ring.length - self.wall

    @property
    def inlet(self) -> Frame:
        """With room over the flange for the nuts of the steam pipe's bolts."""
        return at(z=self.underside - round_up(self.flange.joint.top + self.flange.joint.thread.nut_height))

    @property
    def bonnet_radius(self) -> float:
        return self.bonnet.radius + self.bonnet.thread.reach

    @property
    def top(self) -> float:
        """Of the body."""
        over_outlet = self.bore / 2 + self.wall + 2 + self.bonnet.thread.tapped_depth + 2
        return round_up(max(over_outlet, self.seat + self.disc_height + self.lift + self.wall + 2))

    @property
    def radius(self) -> float:
        """Of all that is round the spindle."""
        return max(self.bonnet_radius, self.flange.radius)

    @property
    def outlet(self) -> Frame:
        """Its Z points into the valve, as that of the branch does which it is bolted to."""
        joint = self.flange.joint
        return at(round_up(self.radius + joint.top + joint.thread.diameter)).facing("-x")


@dataclass(frozen=True)
class StopValve(Casing):
    flange: Flange  # of both branches
    wall: float
    material: Material
    seat_ring: float  # its width
    disc: Disc
    chamber: float
    lift: float
    screw: Thread
    box: StuffingBox
    bonnet: Joint
    wheel: float  # its diameter
    wheel_nut: Thread

    @property
    def disc_height(self) -> float:
        return self.disc.height

    @property
    def radius(self) -> float:
        return max(super().radius, self.wheel / 2)

    @property
    def nut_length(self) -> float:
        """Of the thread in the bonnet, from its underside."""
        return round_up(self.screw.diameter + self.lift)

    @property
    def mouth(self) -> float:
        """Of the stuffing box, over the bonnet's joint."""
        over_nut = self.nut_length - self.wall + self.box.length + 1
        return round_up(max(over_nut, self.bonnet.top + self.box.flange + 2))

    @property
    def spindle_foot(self) -> float:
        return self.seat + self.disc.thickness

    @property
    def thread_end(self) -> float:
        return self.top - self.wall + self.nut_length - self.lift

    @property
    def wheel_seat(self) -> float:
        return self.top + round_up(self.mouth + self.box.drawn)

    @property
    def square(self) -> float:
        return square_on(self.box.rod)

    @property
    def wheel_hub(self) -> float:
        """Its length."""
        return round_up(1.2 * self.square)


def square_on(rod: float) -> float:
    return math.floor(2 * (rod - 0.2) / math.sqrt(2)) / 2
