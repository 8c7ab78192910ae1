"""Frames with a bored guide. X is the shaft and Z the cylinder's axis; a horizontal engine has +Y down."""

import math
from dataclasses import dataclass

from steamwright.sizing.cylinders.castings import Saddle
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.structure.bedplates import MainBearing

OVERRUN_STEP = 1.5  # mm, by which the bore is wider in radius beyond the shoes' travel
_HALF = math.sqrt(0.5)
# The cap leans away from the cylinder at 45°, so that neither stroke presses on the joint of the shells.
LEANING = Frame(y=(0, -_HALF, _HALF), z=(0, -_HALF, -_HALF))


@dataclass(frozen=True)
class Trunk:
    radius: float
    wall: float
    guide: tuple[float, float]
    top: float
    joint: Joint  # to the cylinder's nose

    @property
    def outer_radius(self) -> float:
        return self.radius + OVERRUN_STEP + self.wall

    @property
    def flange_radius(self) -> float:
        return self.joint.rim

    @property
    def shoulder(self) -> float:
        """Up to this level the girders or legs run into it."""
        return round(self.guide[0] + 0.3 * (self.guide[1] - self.guide[0]))

    @property
    def window(self) -> tuple[float, float, float]:
        """Half its width, and from and to."""
        band = max(2 * self.wall, 0.2 * self.radius)
        return (
            round(0.58 * self.radius),
            round(self.guide[0] + band),
            round(self.top - self.joint.grip - band),
        )


@dataclass(frozen=True)
class GirderFrame:
    """With a girder to a main bearing on +X, and if it is forked, a second on -X."""

    trunk: Trunk
    bearing: MainBearing
    offset: float
    sides: tuple[int, ...]
    wall: float  # of the girders
    knee: float  # the level up to which they stand clear of the crank
    neck: float  # and the x to which they close in beyond it
    bolts: Joint  # of each bearing's sole, as (x, z) from its middle
    foot: Saddle
    foot_level: float

    @property
    def half_height(self) -> float:
        """Of a girder."""
        return round(0.72 * self.trunk.outer_radius)

    @property
    def half_base(self) -> float:
        """Of a bearing's housing, along Z, on its sole."""
        return self.bolts.points[0][1] - self.bolts.thread.reach

    def bearing_seat(self, side: int) -> Frame:
        return at(side * self.offset) @ LEANING

    def sole_seat(self, side: int) -> Frame:
        return at(side * self.offset, self.foot.sole).facing("-y")


@dataclass(frozen=True)
class Standard:
    """A vertical engine's: the trunk on two legs, which are open to the outside."""

    trunk: Trunk
    foot: tuple[float, float]  # from and to, along Y
    level: float
    studs: Joint  # of each foot, about its middle

    @property
    def half_width(self) -> float:
        """Of a leg, along the shaft."""
        return self.studs.points[0][0] - self.studs.thread.reach

    @property
    def flange_half_width(self) -> float:
        return self.studs.points[0][0] + self.studs.thread.reach

    def foot_seat(self, side: int) -> Frame:
        return at(0, side * sum(self.foot) / 2, self.level)
