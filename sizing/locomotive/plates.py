"""Boiler plates with their holes. Z is the boiler's axis, and Y is up."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from steamwright.sizing.fasteners.joints import Fastening, Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, Point, Point2
from steamwright.sizing.joints.rivets import Rivet
from steamwright.sizing.locomotive.profiles import Profile, Station
from steamwright.sizing.materials import Material


@dataclass(frozen=True)
class Holes:
    """Alike, and square to their plate. A place may lie anywhere on its hole's axis, near the plate."""

    purpose: str
    diameter: float
    places: tuple[Point, ...]


def places_at(stations: Iterable[Station], levels: Iterable[float]) -> tuple[Point, ...]:
    own = list(stations)
    return tuple((each.point.real, each.point.imag, float(z)) for z in levels for each in own)


def square_to(station: Station, z: float, outwards: float = 0.0) -> Frame:
    """With its Z pointing out of the boiler, and its Y along it."""
    point = station.point + float(outwards) * station.normal
    x, y = (station.normal.real, station.normal.imag)
    return Frame((point.real, point.imag, float(z)), (-y, x, 0.0), (0.0, 0.0, 1.0), (x, y, 0.0))


@dataclass(frozen=True)
class Bent:
    """A plate whose inner face follows a profile."""

    profile: Profile
    thickness: float
    levels: Point2
    material: Material
    holes: tuple[Holes, ...] = ()
    crossings: tuple[tuple[float, float, float], ...] = ()  # (diameter, y, z) of a pipe that passes along X

    def frame(self, place: Point, outwards: float = 0.0) -> Frame:
        return square_to(self.profile.nearest(complex(*place[:2])), place[2], outwards)

    def with_holes(self, *holes: Holes) -> "Bent":
        return replace(self, holes=(*self.holes, *holes))


@dataclass(frozen=True)
class Flanged:
    """A plate across the boiler, whose edge follows a profile."""

    outline: Profile
    levels: Point2
    material: Material
    flanges: tuple[Bent, ...] = ()
    holes: tuple[Holes, ...] = ()
    opening: tuple[float, float] | None = None  # its y and its diameter


@dataclass(frozen=True)
class Stay:
    """Screwed through two plates and riveted over. It spans from z = 0 to its length."""

    diameter: float
    length: float

    @property
    def head(self) -> Point2:
        """Its diameter and height."""
        return round(1.4 * self.diameter), round(0.3 * self.diameter, 1)


@dataclass(frozen=True)
class Row:
    """Like rivets or stays, each on its frame."""

    piece: Rivet | Stay
    frames: tuple[Frame, ...]


def stand_off(head: float, curvatures: Iterable[float]) -> float:
    """A flat head cannot bed on the hollow side of a bend."""
    return round(float(head) ** 2 / 8 * max(0.0, *curvatures) + 0.05, 1)


def riveted(rivet: Rivet, inner: Bent, grip: float, places: tuple[Point, ...]) -> Row:
    """From the inside of the `inner` plate outwards."""
    head, bows = rivet.head_size(rivet.head)[0], [run.curvature for run in inner.profile.runs]
    inside, outside = stand_off(head, bows), stand_off(head, (-1.4 * bow for bow in bows))
    piece = replace(rivet, grip=round(inside + grip + outside, 2))
    return Row(piece, tuple(inner.frame(place, -inside) for place in places))


@dataclass(frozen=True)
class Seating:
    """A curved flange that is bolted on a round shell, whose axis is Z."""

    radius: float  # outside the shell
    shell: float  # its thickness
    thickness: float
    bolt: Thread
    points: tuple[Point2, ...]  # (x, z) of the bolts, from the middle of the flange
    side: int = 1  # 1 on top, -1 underneath

    @property
    def frames(self) -> tuple[Frame, ...]:
        """Of the joint's face at each bolt."""
        normals = (
            complex(x, self.side * (self.radius**2 - x**2) ** 0.5) / self.radius for x, _ in self.points
        )
        stations = (Station(float(self.radius) * normal, normal, 0, 0) for normal in normals)
        return tuple(square_to(station, z) for station, (_, z) in zip(stations, self.points, strict=True))

    @property
    def joint(self) -> Joint:
        inside = self.shell + stand_off(self.bolt.across_corners, [1 / (self.radius - self.shell)])
        return Joint(self.bolt, ((0.0, 0.0),), self.thickness, Fastening.BOLT, float(inside))

    def holes(self, purpose: str, level: float) -> Holes:
        places = tuple((x, y, z + float(level)) for x, y, z in (frame.origin for frame in self.frames))
        return Holes(purpose, self.bolt.clearance_hole, places)


@dataclass(frozen=True)
class ScrewedRod:
    """From z = 0 to its length between two nuts, and on through both."""

    thread: Thread
    length: float
