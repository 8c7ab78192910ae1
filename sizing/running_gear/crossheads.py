"""The crosshead of a land engine: a box that is open towards the crank, with the rod's small end inside."""

from dataclasses import dataclass

from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.joints import Fastening, Joint, pair_y
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.running_gear.heads import Cotter
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.running_gear.pistons import CotterEnd
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class BoxCrosshead:
    """Its origin is the pin's centre, X the pin's axis, and +Z towards the piston. Shoes go on ±Y."""

    pin_diameter: float
    gap: float  # between the cheeks
    cheek: float
    pocket_half: float  # along Y
    pocket_end: float
    block: float  # over the faces for the shoes
    front: float  # how far it reaches towards the crank
    socket: float  # its diameter
    socket_start: float
    rod_end: CotterEnd
    shoe_screw: Thread
    pin_thread: Thread

    @property
    def half_width(self) -> float:
        return self.gap / 2 + self.cheek

    @property
    def rod_seat(self) -> Frame:
        return at(z=self.socket_start + self.rod_end.seat)

    @property
    def cotter_level(self) -> float:
        """Of its straight edge, which draws the rod in."""
        return self.rod_seat.origin[2] - self.rod_end.slot[1]

    @property
    def cotter(self) -> Cotter:
        end, half = self.rod_end, self.socket / 2
        ends = -round_up(1.1 * half), round_up(1.3 * half)
        return Cotter(end.slot_thickness, end.cotter_width, ends)

    @property
    def pin(self) -> Stepped:
        """It lies on its own Z, with the middle of its journal at z = 0."""
        head = Step(round_up(1.25 * self.pin_diameter), round_up(self.pin_diameter / 8 + 1))
        shank = Step(self.pin_diameter, 2 * self.half_width, fits.RUNNING.shaft)
        return Stepped(-self.half_width - head.length, (head, shank), self.pin_thread, note="Case-harden")

    def shoe_joint(self, grip: float) -> Joint:
        return Joint(self.shoe_screw, pair_y(round(0.22 * self.block)), grip, Fastening.SUNK_SCREW)
