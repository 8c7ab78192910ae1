"""A laminated spring. X runs along it and Z up; the origin is the middle of the longest leaf's top face."""

import math
from dataclasses import dataclass

from steamwright.sizing.fasteners.fittings import HeadedPin
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.materials import Material
from steamwright.sizing.units import round_up

SPRING_STEEL = Material("spring steel", 7.85, "#4d545c")
# Of a tip drawn to a cubic parabola: a share of the full thickness, and its distance from the end as a
# share of the overhang. The last quarter is left on, so that there is an edge to dress.
TIP = ((0.8, 0.512), (0.6, 0.216), (0.4, 0.064), (0.25, 0.0))


def arc_radius(half_length: float, camber: float) -> float:
    return half_length**2 / (2 * camber) if camber else math.inf


@dataclass(frozen=True)
class Leaf:
    """Its origin is the middle of its top face, which is hollow. Lengths run along that face."""

    half_length: float
    width: float
    thickness: float
    radius: float  # under load, as it is modelled; infinite if it is straight
    free_radius: float
    overhang: float  # beyond the next leaf; this much of each end is tapered
    hole: float
    eye_bore: float = 0.0

    def point(self, along: float, below: float = 0.0) -> Point2:
        """(x, z), at a distance along the top face and a depth below it."""
        if math.isinf(self.radius):
            return along, -below
        angle, radius = along / self.radius, self.radius + below
        return radius * math.sin(angle), self.radius - radius * math.cos(angle)

    @property
    def eye_radius(self) -> float:
        return self.eye_bore / 2 + self.thickness

    @property
    def eye(self) -> Point2:
        """The centre of the one on +X. It is rolled upwards from the leaf's end."""
        return self.point(self.half_length, -self.eye_bore / 2)


@dataclass(frozen=True)
class Lug:
    """On top of a buckle, to hang it by. Its pin lies along X."""

    level: float
    pin: float
    radius: float
    thickness: float


@dataclass(frozen=True)
class Buckle:
    """The hoop that is shrunk round the middle of the leaves."""

    length: float
    wall: float
    width: float  # of the leaves
    stack: float
    radius: float  # of the top leaf
    hole: float
    lug: Lug | None = None

    @property
    def top(self) -> float:
        return round_up(self.wall + (self.length / 2) ** 2 / (2 * self.radius), 1)

    @property
    def bottom(self) -> float:
        return -self.stack - self.wall


@dataclass(frozen=True)
class LeafSpring:
    half_lengths: tuple[float, ...]  # the longest first
    width: float
    thickness: float
    camber: float  # under load, as it is modelled; it may be zero, but no less
    free_camber: float
    eye_bore: float  # 0 for plain ends
    buckle_length: float
    buckle_wall: float
    pin: float  # the diameter of the centre pin
    lug: Lug | None = None

    @property
    def stack(self) -> float:
        return len(self.half_lengths) * self.thickness

    @property
    def leaves(self) -> tuple[Leaf, ...]:
        """Each lies one thickness below the last."""
        longest, found = self.half_lengths[0], []
        radius, free = arc_radius(longest, self.camber), arc_radius(longest, self.free_camber)
        following = (*self.half_lengths[1:], self.buckle_length / 2)
        is_stepped = self.half_lengths[-1] < longest
        for index, (half, beneath) in enumerate(zip(self.half_lengths, following, strict=True)):
            depth, eye = index * self.thickness, 0.0 if index else self.eye_bore
            overhang = half - beneath if is_stepped and not eye else 0.0
            found.append(
                Leaf(half, self.width, self.thickness, radius + depth, free + depth, overhang, self.pin, eye)
            )
        return tuple(found)

    @property
    def buckle(self) -> Buckle:
        radius = arc_radius(self.half_lengths[0], self.camber)
        return Buckle(
            self.buckle_length, self.buckle_wall, self.width, self.stack, radius, self.pin, self.lug
        )

    @property
    def dowel(self) -> float:
        """How far the centre pin stands out below the buckle, to locate the spring on its seat."""
        return self.pin

    @property
    def centre_pin(self) -> HeadedPin:
        if self.lug:
            return HeadedPin(self.pin, self.buckle.top - self.buckle.bottom, "Drive in from below")
        length = self.buckle.top - self.buckle.bottom + self.dowel
        return HeadedPin(self.pin, length, "Drive in from the top; the end locates the spring on its seat")

    @property
    def seat(self) -> Frame:
        return at(z=self.buckle.bottom)

    @property
    def eyes(self) -> tuple[Frame, ...]:
        """With Z along the bore."""
        x, z = self.leaves[0].eye
        return tuple(at(side * x, 0, z).facing("+y") for side in (1, -1))
