"""Stuffing boxes. The origin is the mouth of the box, and Z points out of it."""

from dataclasses import dataclass

from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve, pressed_bush
from steamwright.sizing.fasteners.joints import Joint, circle
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.materials import PACKING
from steamwright.sizing.units import round_up

LARGEST_BRONZE_GLAND = 50  # mm of rod (Bodenmüller, VI.1)


@dataclass(frozen=True)
class StuffingBox:
    rod: float
    bore: float
    depth: float
    gland_length: float
    neck_length: float
    stud: Thread
    stud_count: int
    wall: float
    tapped: float = 0.0  # the diameter of a thread beyond the neck bush, for a screwed spindle

    @property
    def outer_diameter(self) -> float:
        return self.bore + 2 * self.wall

    @property
    def neck_diameter(self) -> float:
        return round_up((self.rod + self.bore) / 2)

    @property
    def neck_collar(self) -> float:
        return round_up(self.neck_length / 5)

    @property
    def length(self) -> float:
        return self.depth + self.neck_length

    @property
    def rod_hole(self) -> float:
        """Beyond the neck bush the rod runs clear."""
        return self.tapped or (self.rod + self.neck_diameter) / 2

    @property
    def stud_radius(self) -> float:
        return round_up(max(self.bore / 2 + 1.5 * self.stud.diameter, self.rod / 2 + self.stud.reach))

    @property
    def flange(self) -> float:
        return self.stud.tapped_depth + 2

    @property
    def gland_flange(self) -> float:
        return round_up(1.3 * self.stud.diameter)

    @property
    def gland_entry(self) -> float:
        """How far the gland stands in a freshly packed box."""
        return round_up(0.4 * self.gland_length)

    @property
    def joint(self) -> Joint:
        grip = self.gland_length - self.gland_entry + self.gland_flange
        return Joint(self.stud, circle(self.stud_radius, self.stud_count, start=0), grip)

    @property
    def drawn(self) -> float:
        """How far from the mouth the gland reaches when it is drawn for packing."""
        return self.joint.top + self.gland_length

    @property
    def half_length(self) -> float:
        """Of the flanges, along X."""
        return max(self.stud_radius + self.stud.reach, self.outer_diameter / 2 + 2)

    @property
    def half_width(self) -> float:
        """Of the flanges, along Y: two studs take an oval flange, more a round one."""
        return self.half_length if self.stud_count > 2 else max(self.outer_diameter / 2, self.stud.reach) + 1

    @property
    def packing(self) -> Sleeve:
        return Sleeve(self.rod, self.bore, self.depth - self.gland_entry, PACKING)

    @property
    def gland_bush(self) -> Sleeve | None:
        if self.rod <= LARGEST_BRONZE_GLAND:
            return None
        return pressed_bush(self.rod, self.neck_diameter, self.gland_length + self.gland_flange, fits.GLAND)
