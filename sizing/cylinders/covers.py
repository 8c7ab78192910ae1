"""Covers. The joint face is z = 0, and the steam is below it."""

from dataclasses import dataclass

from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Joint, two_rows
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.materials import Material
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class RoundCover:
    spigot_radius: float
    inside: tuple[Point2, ...]  # (radius, z) of the steam side, from the axis to the spigot
    wall: float
    joint: Joint
    radius: float
    ribs: int
    rib_height: float
    material: Material

    @property
    def rib_thickness(self) -> float:
        return round_up(0.85 * self.wall)

    @property
    def lowest(self) -> float:
        return min(z for _, z in self.inside)

    @property
    def crest(self) -> float:
        """The level of the ribs at the middle."""
        over_nut = self.inside[0][1] + self.wall / 2
        return max(over_nut, self.lowest + self.wall + self.rib_height, self.joint.grip + self.wall)


@dataclass(frozen=True)
class TandemCover:
    """With a stuffing box for the tail rod, and an ear on each side for two pillars of a second cylinder."""

    plain: RoundCover
    box: StuffingBox
    mouth: float
    offset: float  # of the pillars, along X
    distance: float  # and along Y
    pad: float  # metal round each
    hole: float

    @property
    def gland(self) -> Frame:
        return at(z=self.mouth)

    @property
    def pillars(self) -> tuple[Point2, ...]:
        return two_rows(self.offset, (-self.distance, self.distance))


@dataclass(frozen=True)
class CrossBearing:
    """A sleeve along Y for a rock shaft, with a bush in each end. The lantern parts it."""

    level: float
    ends: tuple[float, float]
    diameter: float
    bush: Sleeve


@dataclass(frozen=True)
class Lantern:
    """A tube on a cover, with a window right through along X."""

    radius: float  # inside
    wall: float
    top: float
    window: tuple[float, float, float]  # half its width, and from and to
    flange: Joint | None = None  # at the top, for the nose of a second cylinder
    bush: Sleeve | None = None  # in a closed top
    cross: CrossBearing | None = None

    @property
    def outer_radius(self) -> float:
        return self.radius + self.wall


@dataclass(frozen=True)
class GlandCover:
    """With a stuffing box. A lantern makes it a distance piece, a tail guide or a valve's bonnet."""

    plain: RoundCover
    box: StuffingBox
    mouth: float
    lantern: Lantern | None = None

    @property
    def gland(self) -> Frame:
        return at(z=self.mouth)

    @property
    def drawn_gland(self) -> float:
        """The level that the gland reaches when it is drawn for packing."""
        return self.mouth + self.box.drawn


def gland_cover(plain: RoundCover, box: StuffingBox) -> GlandCover:
    """The box is as low as lets its flange stand over ribs and nuts."""
    over_all = max(plain.crest if plain.ribs else 0, plain.joint.top, plain.inside[0][1] + plain.wall)
    return GlandCover(
        plain, box, round_up(max(plain.inside[0][1] + box.length + 1, over_all + box.flange + 2))
    )


@dataclass(frozen=True)
class ChestCover:
    """A flat plate, ribbed outside. X runs across the chest and Y along the valve's travel."""

    half_x: float
    half_y: float
    joint: Joint
    rib_thickness: float
    rib_height: float
    ribs_along_x: tuple[float, ...]  # their places in Y
    ribs_along_y: tuple[float, ...]

    def rib_ends(self, half: float) -> tuple[float, float]:
        """From the middle, at the foot and at the crest: a rib slopes down, short of the nuts."""
        foot = half - 2 * self.joint.thread.reach
        return foot, max(foot - 1.5 * self.rib_height, foot / 3)
