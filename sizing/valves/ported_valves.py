"""Valves that take the steam through their own bodies, from slots at the back to mouths in the face."""

from dataclasses import dataclass

from steamwright.sizing.fasteners.fittings import Key
from steamwright.sizing.valves.slide_valves import FlatValve, PistonValve, Span

PAST_HELIX = 0.25  # mm: a gallery that ended at the very corner of a helical slot would pinch its wall


@dataclass(frozen=True)
class Way:
    """The steam's way through one end. All spans are distances from the valve's middle, innermost first."""

    mouths: tuple[Span, ...]
    risers: tuple[Span, ...]  # from the mouths up to the gallery
    slots: tuple[Span, ...]  # from the gallery through the back; a helical one at the middle of its arc
    slope: float = 0.0  # of a helical slot, in mm a degree
    arc: float = 0.0

    @property
    def gallery(self) -> Span:
        rise = self.slope * self.arc / 2 + PAST_HELIX * bool(self.slope)
        inner, outer = self.slots[0][0] - rise, self.slots[-1][1] + rise
        return min(self.risers[0][0], inner), max(self.risers[-1][1], outer)


def _ends_beyond(ways: tuple[Way, Way], land: float, wall: float) -> Span:
    """Of a valve that has a land beyond each outer mouth, and a wall beyond each gallery."""
    head, crank = (max(way.mouths[-1][1] + land, way.gallery[1] + wall) for way in ways)
    return -crank, head


@dataclass(frozen=True)
class PortedValve(FlatValve):
    """The main valve of a double valve, or the triple-admission valve."""

    ways: tuple[Way, Way]  # head end, crank end
    end_land: float  # beyond the outer mouth
    height: float
    gallery_floor: float
    trough: float = 0.0  # the radius of a Rider valve's seat, whose axis lies in the back
    duct: float = 0.0  # half the breadth of the way by which a gridiron's outer ports exhaust

    @property
    def edges(self) -> Span:
        head, crank = (way.mouths[-1][1] + self.end_land for way in self.ways)
        return -crank, head

    @property
    def back(self) -> float:
        return self.height

    @property
    def hub_ends(self) -> Span:
        return _ends_beyond(self.ways, self.end_land, self.wall)

    @property
    def window(self) -> tuple[Span, Span] | None:
        """The x and z between which a tall valve is cored from side to side, to lighten it."""
        low, high = self.cavity + self.wall, self.gallery_floor - self.wall
        head, crank = (way.risers[0][0] - self.wall for way in self.ways)
        if high < self.spindle_offset + self.hub_radius or min(head, crank) < self.wall:
            return None
        return (low, high), (-crank, head)


@dataclass(frozen=True)
class BackPlate:
    """It lies loose on a triple-admission valve, where the steam holds it. Its face is x = 0."""

    half_breadth: float
    half_length: float
    thickness: float
    window_half_breadth: float
    windows: tuple[Span, ...]  # levels
    stop_half_breadth: float  # a bar across each end locates it in the chest
    stop_height: float


@dataclass(frozen=True, kw_only=True)
class PortedPistonValve(PistonValve):
    """The main valve of a double piston valve. The expansion valve runs in its bore."""

    bore: float
    spindle_offset: float  # along +X, clear of the bore
    ways: tuple[Way, Way]
    end_land: float
    teeth: int  # of a Rider valve; 0 for Meyer pistons

    @property
    def edges(self) -> Span:
        return _ends_beyond(self.ways, self.end_land, self.wall)

    @property
    def gallery_radii(self) -> Span:
        return self.bore / 2 + self.wall, self.ring.groove_radius - self.wall

    @property
    def feather(self) -> Key | None:
        """It keeps Meyer pistons from turning with their screw."""
        return None if self.teeth else Key(self.bore, self.edges[1] - self.edges[0])
