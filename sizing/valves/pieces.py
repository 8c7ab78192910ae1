"""What a gear that is fitted from its sketch is made from, and what it is made of."""

from dataclasses import dataclass
from typing import Any

from steamwright.sizing.fasteners.fittings import HeadedPin
from steamwright.sizing.fasteners.joints import Joint, spread
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.running_gear.rods import Socket
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.eccentrics import Strap
from steamwright.sizing.valves.members import Span
from steamwright.sizing.valves.sketch import Layers
from steamwright.sizing.valves.spindles import SpindleStock


@dataclass(frozen=True)
class Stock:
    """The sizes from which a gear's parts are made."""

    layers: Layers
    room: float
    shaft: float  # of rocking shafts and trunnions
    weigh_shaft: float
    lever_thickness: float
    lever_depth: float  # at the middle one of three eyes
    spindle: SpindleStock
    strap: Strap | None
    socket: Socket | None
    socket_layer: float
    girder: Span  # the top of a side girder, on which the standards stand
    seat: float
    stud: Thread

    @property
    def foot_half_width(self) -> float:
        return self.layers.web / 2 + 2 * self.stud.reach

    @property
    def foot_joint(self) -> Joint:
        end, offset = (self.girder[1] - self.girder[0]) / 2 - self.stud.reach, self.foot_half_width
        places = spread(-end, end, max(1, min(4, int(2 * end / self.stud.least_pitch) + 1)))
        points = tuple((x, side * (offset - self.stud.reach)) for side in (1, -1) for x in places)
        return Joint(self.stud, points, round_up(1.5 * self.stud.diameter))


def hub_diameter(shaft: float) -> float:
    return round_up(1.7 * shaft + 2)


@dataclass(frozen=True)
class Piece:
    """A part in its body, seen from the spindle's side of the gear. It is turned `angle` about its Z."""

    name: str
    body: str
    record: Any
    place: complex
    layer: float
    angle: float = 0.0


@dataclass(frozen=True)
class Reversed:
    """A pin that is put in from the spindle's side."""

    pin: HeadedPin
