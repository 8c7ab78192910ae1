"""The barrel of a cylinder. Z is its axis, z = 0 the middle of the piston's rim at half stroke."""

from dataclasses import dataclass

from steamwright.sizing.fasteners.joints import Joint, spread
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.running_gear.pistons import Piston
from steamwright.sizing.units import round_up

SUPPORTED_LINER_STROKE = 1000  # mm: longer liners bear on a middle belt too (Bodenmüller, VI.1)


@dataclass(frozen=True)
class Passage:
    """The section of a steam passage on its way to the bore."""

    breadth: float
    height: float
    wall: float
    rib_count: int

    @property
    def ribs(self) -> tuple[float, ...]:
        return spread(-self.breadth / 2, self.breadth / 2, self.rib_count + 2)[1:-1]


@dataclass(frozen=True)
class Liner:
    """From z = 0 up. It bears in the barrel on belts; between them is the steam jacket."""

    bore: float
    wall: float
    length: float
    belt: float
    middle_belt: bool

    @property
    def outer_radius(self) -> float:
        return self.bore / 2 + self.wall

    @property
    def belt_radius(self) -> float:
        return self.outer_radius + round_up(self.wall / 6)


@dataclass(frozen=True)
class Barrel:
    piston: Piston
    stroke: float
    wall: float
    bottom: float  # its thickness
    liner_wall: float  # 0 without a liner
    jacket: float
    lower_clearance: float
    upper_clearance: float
    passage: Passage
    relief_bore: float
    drain_bore: float
    ribs: int
    rib_height: float

    @property
    def radius(self) -> float:
        return self.piston.bore / 2

    @property
    def outer_radius(self) -> float:
        return self.radius + self.liner_wall + self.jacket + self.wall

    @property
    def jacket_radius(self) -> float:
        """To the middle of the steam in it."""
        return self.outer_radius - self.wall - self.jacket / 2

    @property
    def counterbore(self) -> float:
        """How much larger in radius the ends are, so that the rings wear no ridge."""
        return min(round_up(self.radius / 100 + 0.5), 4.0, self.wall / 4)

    @property
    def mouth_radius(self) -> float:
        return (self.liner.belt_radius if self.liner else self.radius) + self.counterbore

    @property
    def piston_reach(self) -> float:
        return (self.stroke + self.piston.height) / 2

    @property
    def floor(self) -> float:
        return -self.piston_reach - self.lower_clearance

    @property
    def base(self) -> float:
        """The outside of the bottom, without its ribs."""
        return self.floor - self.bottom

    @property
    def roof(self) -> float:
        return self.piston_reach + self.upper_clearance

    @property
    def ring_overrun(self) -> float:
        return round_up(min(self.piston.ring.thickness / 4, self.piston.ring.height / 6), 0.5)

    @property
    def bore_bottom(self) -> float:
        return -self.piston_reach + self.piston.lower_land + self.ring_overrun

    @property
    def bore_top(self) -> float:
        return self.piston_reach - self.piston.upper_land - self.ring_overrun

    @property
    def port_level(self) -> float:
        """The outer edges of both ports are at ± this: they lie wholly beyond the rings' travel."""
        opening = max(self.passage.height, self.relief_bore + 1) + 1
        clear_of_rings = max(-self.bore_bottom, self.bore_top) + opening
        return round_up(max(clear_of_rings, max(-self.floor, self.roof) + self.passage.height / 4 + 1), 1)

    @property
    def port_reach(self) -> float:
        """How far in from the bore the bottom and the cover are cut away for the ports."""
        return min(self.passage.height, 0.3 * self.radius)

    @property
    def port_start(self) -> float:
        """The x at which the passages begin."""
        return 0.3 * self.radius

    @property
    def underside(self) -> float:
        """The lowest level of bottom and ports."""
        return min(self.base, -self.port_level - self.passage.wall)

    @property
    def liner(self) -> Liner | None:
        if not self.liner_wall:
            return None
        length = self.bore_top - self.bore_bottom
        belt = round_up(min(3 * self.wall, length / 8))
        return Liner(self.piston.bore, self.liner_wall, length, belt, self.stroke > SUPPORTED_LINER_STROKE)

    @property
    def liner_seat(self) -> Frame:
        return at(z=self.bore_bottom)


def flange_level(inside_top: float, joint: Joint, wall: float) -> float:
    """The level of a joint face whose stud holes leave metal over the steam space beneath."""
    return round_up(inside_top + max(joint.thread.tapped_depth + wall / 2, wall + 1), 1)
