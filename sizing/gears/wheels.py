"""Records of gears and shafts. Z is the axis, and zero is the middle of the face or a bevel's apex."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.fasteners.fittings import Key, Keyway, Sleeve
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.frames import Point2
from steamwright.sizing.gears.profiles import Tooth
from steamwright.sizing.gears.teeth import Teeth
from steamwright.sizing.materials import Material


@dataclass(frozen=True)
class SunkKey(Key):
    """With Krause's section in place of the engines'."""

    breadth: float
    depth: float

    @property
    def width(self) -> float:
        return self.breadth

    @property
    def height(self) -> float:
        return self.depth

    @property
    def corner(self) -> float:
        """How far it reaches from the axis."""
        return math.hypot(self.top, self.width / 2)

    def fitted(self, hub_length: float) -> "SunkKey":
        """It ends just inside its hub."""
        return replace(self, length=round(hub_length - min(0.1 * hub_length, 4), 1))


@dataclass(frozen=True)
class Step:
    diameter: float
    start: float
    end: float
    is_thrust: bool = True  # else it is the shoulder for a gear


@dataclass(frozen=True)
class Shaft:
    diameter: float
    start: float
    end: float
    collars: tuple[Step, ...]  # in their order along it
    keyways: tuple[Keyway, ...]

    @property
    def side(self) -> list[Point2]:
        """(radius, z) from end to end."""
        points = [(self.diameter / 2, self.start)]
        for collar in self.collars:
            plain, own = self.diameter / 2, collar.diameter / 2
            points += [(plain, collar.start), (own, collar.start), (own, collar.end), (plain, collar.end)]
        return [*points, (self.diameter / 2, self.end)]


@dataclass(frozen=True)
class Cutting:
    """What the table on a gear's drawing says beyond the shape of the teeth."""

    count: int
    module: float
    shift: float
    backlash: float
    is_cast: bool
    mate: int  # its teeth
    centres: float
    shaft_angle: float


@dataclass(frozen=True)
class Arms:
    """They run between two radii. Flat ones are what windows leave of a web."""

    count: int
    inner: float
    outer: float
    heights: tuple[float, float]  # round the wheel: at the axis, and at the outer radius
    thickness: float  # of a rib; or of an elliptical arm, at the axis
    corner: float = 0.0  # the radius in a window's corners; none for elliptical arms
    rib: tuple[Point2, ...] = ()  # as (radius, z)
    turn: float = 0.0  # degrees from +Y to the first


@dataclass(frozen=True)
class Holes:
    count: int
    diameter: float
    radius: float  # of their circle; the first is on +Y
    fit: str = ""


@dataclass(frozen=True)
class Mortises:
    count: int
    thickness: float
    width: float
    inner: float  # the radii of the rim
    outer: float


def _corners(points: list[Point2]) -> list[Point2]:
    """Without those that repeat, or lie in line with their neighbours."""
    found = list(points)
    while True:
        for index, (x, y) in enumerate(found):
            (x0, y0), (x1, y1) = found[index - 1], found[(index + 1) % len(found)]
            if abs((x - x0) * (y1 - y) - (y - y0) * (x1 - x)) < 1e-9:
                del found[index]
                break
        else:
            return found


def shaft_section(shaft: Shaft) -> list[Point2]:
    return _corners([(0, shaft.start), *shaft.side, (0, shaft.end)])


@dataclass(frozen=True)
class Wheel:
    """Anything turned that belongs to a gear. Its section runs from the hub, over the crown and back."""

    material: Material
    front: tuple[Point2, ...]
    teeth: Teeth | None
    back: tuple[Point2, ...]
    bore: float
    key: SunkKey | None = None
    arms: Arms | None = None
    holes: Holes | None = None
    mortises: Mortises | None = None
    cutting: Cutting | None = None
    shaft: Shaft | None = None  # if they are one piece

    @property
    def outside(self) -> list[Point2]:
        return [*self.front, *(self.teeth.crown if self.teeth else ()), *self.back]

    @property
    def hub(self) -> tuple[float, float]:
        """Its ends."""
        return self.outside[0][1], self.outside[-1][1]

    @property
    def section(self) -> list[Point2]:
        start, end = self.hub
        if self.shaft is None:
            return _corners([(self.bore / 2, start), *self.outside, (self.bore / 2, end)])
        radius, side = self.shaft.diameter / 2, self.shaft.side
        before = [*(point for point in side if point[1] < start), (radius, start)]
        after = [(radius, end), *(point for point in side if point[1] > end)]
        return _corners([(0, self.shaft.start), *before, *self.outside, *after, (0, self.shaft.end)])


@dataclass(frozen=True)
class Cog:
    """It stands on +Y, and a pin under the rim holds its shank."""

    tooth: Tooth
    width: float
    mortises: Mortises
    tail: float  # the level of the shank's end
    pin: Sleeve
    cutting: Cutting

    @property
    def pin_level(self) -> float:
        return self.mortises.inner - self.pin.diameter / 2


@dataclass(frozen=True)
class Gear:
    """A wheel with what is fixed to it."""

    name: str
    wheel: Wheel
    plates: tuple[tuple[str, Wheel], ...] = ()  # that clamp a rawhide pinion; the first is its hub
    bolts: Joint | None = None  # through those, from the middle of the face
    stave: Sleeve | None = None  # in each of the wheel's holes
    cog: Cog | None = None

    @property
    def keyed(self) -> Wheel:
        return self.plates[0][1] if self.plates else self.wheel

    @property
    def outline(self) -> list[Point2]:
        """Points of (radius, z) that all of it lies within."""
        points = [*self.wheel.outside, *(point for _, plate in self.plates for point in plate.outside)]
        if self.bolts:
            joint, far = self.bolts, self.bolts.radius + self.bolts.thread.reach
            points += [(far, joint.top), (far, joint.start - joint.thread.head_height)]
        if self.cog:
            points += [(self.cog.tooth.radius + self.cog.tooth.addendum, 0.0)]
        return [(float(radius), float(z)) for radius, z in points]

    @property
    def radius(self) -> float:
        return max(radius for radius, _ in self.outline)

    @property
    def ends(self) -> tuple[float, float]:
        levels = [z for _, z in self.outline]
        return min(levels), max(levels)


@dataclass(frozen=True)
class Rack:
    """X runs along it and Y up, from the pitch line. Its last tooth is at x = 0, and the others before it."""

    tooth: Tooth
    count: int
    width: float
    back: float  # the depth of its underside
    material: Material
    cutting: Cutting

    @property
    def ends(self) -> tuple[float, float]:
        return (0.5 - self.count) * self.tooth.pitch, self.tooth.pitch / 2
