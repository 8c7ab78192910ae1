"""The whole cylinder casting, in the barrel's coordinates. The steam chest lies on +X."""

from dataclasses import dataclass

from steamwright.sizing.cylinders.barrels import Barrel
from steamwright.sizing.cylinders.covers import RoundCover
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.cylinders.pipes import Branch
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.valves.chests import Chest
from steamwright.sizing.valves.four_valves import ValveBox
from steamwright.sizing.valves.spindles import SpindleGuide


@dataclass(frozen=True)
class Foot:
    """A pad on two brackets. Its frame faces down onto what carries it."""

    inner: float  # y of the pad's edges; both are negative on the far side
    outer: float
    half_width: float
    thickness: float
    studs: tuple[tuple[float, Joint], ...] = ()  # (y of the frame, joint) for a column's head
    holes: tuple[tuple[float, float, float], ...] = ()  # (x, y, diameter) for pillars


@dataclass(frozen=True)
class Brackets:
    """Two ribs carry each foot. They stand at x = ±offset, and die into the barrel at `top`."""

    offset: float
    thickness: float
    top: float


@dataclass(frozen=True)
class Nose:
    """A ring on the bottom, by which the cylinder is bolted to a frame. Its spigot enters the frame."""

    face: float  # its level
    inner: float  # radii
    spigot: float
    joint: Joint

    @property
    def radius(self) -> float:
        return self.joint.rim

    @property
    def thickness(self) -> float:
        return self.joint.thread.tapped_depth + 2

    @property
    def spigot_length(self) -> float:
        return round(self.thickness / 4)

    @property
    def seat(self) -> Frame:
        return at(z=self.face).facing("-z")


@dataclass(frozen=True)
class Saddle:
    """A stem and a sole under something that lies on its side, with +Y down. Its middle is at z = 0."""

    x: tuple[float, float]  # of the stem
    half_length: float
    top: float  # the y at which the stem begins
    hollow: float | None  # and that at which its core does
    sole: float
    wall: float
    bolts: Joint  # its points are (x, z), and its grip is the sole's thickness

    @property
    def sole_plan(self) -> tuple[tuple[float, float], float]:
        """From and to along X, and half its length."""
        reach, points = self.bolts.thread.reach, self.bolts.points
        ends = [*self.x, *(x + side * reach for x, _ in points for side in (1, -1))]
        return (min(ends), max(ends)), max(self.half_length, *(z + reach for _, z in points))

    @property
    def seat(self) -> Frame:
        """On the foundation, with Z up."""
        return at(y=self.sole).facing("-y")


@dataclass(frozen=True)
class Cylinder:
    barrel: Barrel
    top: float
    flange_thickness: float
    cover: RoundCover
    chest: Chest
    rod_box: StuffingBox
    rod_mouth: float
    spindle_guide: SpindleGuide
    spindle_mouth: float
    feet: tuple[Foot, ...]
    foot_level: float
    brackets: Brackets
    inlet: Branch
    exhaust: Branch
    bosses: tuple[Branch, ...]
    second_spindle: float | None = None  # its x; it has the same box and guide as the first
    has_exhaust_chest: bool = False  # the first chest and its passages again, turned half round
    tail_box: StuffingBox | None = None  # on top of the chest, for a spindle that goes on to a second valve
    tail_mouth: float = 0.0
    nose: Nose | None = None  # in place of feet
    saddles: tuple[Saddle, ...] = ()

    @property
    def bracket_root(self) -> float:
        """The y at which a bracket reaches its top, inside the barrel's wall."""
        return 0.8 * self.barrel.outer_radius

    @property
    def cover_seat(self) -> Frame:
        return at(z=self.top)

    @property
    def rod_gland(self) -> Frame:
        return at(z=self.rod_mouth).facing("-z")

    @property
    def spindle_gland(self) -> Frame:
        return at(self.chest.axis, 0, self.spindle_mouth).facing("-z")

    @property
    def second_gland(self) -> Frame | None:
        if self.second_spindle is None:
            return None
        return at(self.second_spindle, 0, self.spindle_mouth).facing("-z")

    @property
    def tail_gland(self) -> Frame:
        return at(self.chest.axis, 0, self.tail_mouth)

    def foot_seat(self, y: float) -> Frame:
        return at(0, y, self.foot_level).facing("-z")


@dataclass(frozen=True)
class FourValveCylinder:
    """With a box for its steam valves on -Y, and one for its exhaust valves on +Y."""

    barrel: Barrel
    top: float
    flange_thickness: float
    cover: RoundCover
    boxes: tuple[ValveBox, ValveBox]
    rod_box: StuffingBox
    rod_mouth: float
    inlet: Branch
    exhaust: Branch
    bosses: tuple[Branch, ...]
    nose: Nose | None = None
    saddles: tuple[Saddle, ...] = ()

    @property
    def cover_seat(self) -> Frame:
        return at(z=self.top)

    @property
    def rod_gland(self) -> Frame:
        return at(z=self.rod_mouth).facing("-z")


AnyCylinder = Cylinder | FourValveCylinder
