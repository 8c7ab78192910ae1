"""Flat and piston valves. Z is the line of travel, z = 0 mid-travel, and +Z the head (cover) end."""

from dataclasses import dataclass

from steamwright.sizing.fasteners.joints import Fastening, Joint, spread, two_rows
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.running_gear.pistons import Ring
from steamwright.sizing.units import round_up

Span = tuple[float, float]


def at_end(sign: int, inner: float, outer: float) -> Span:
    """Two distances from the middle as levels, the lower first. The head end's sign is +1."""
    return (inner, outer) if sign > 0 else (-outer, -inner)


@dataclass(frozen=True)
class Laps:
    """The steam and exhaust laps at one end of a valve."""

    steam: float
    exhaust: float


@dataclass(frozen=True)
class PortFace:
    """The face is x = 0 and looks towards +X. With screws it is a renewable plate."""

    breadth: float
    port: float
    bridge: float
    exhaust_port: float
    seal: float
    half_length: float
    thickness: float
    screw: Thread | None
    pitch: float = 0.0  # between the two ports of one end, on a double-ported face

    @property
    def inner_edge(self) -> float:
        return self.exhaust_port / 2 + self.bridge

    @property
    def outer_edge(self) -> float:
        return self.inner_edge + self.pitch + self.port

    @property
    def steam_ports(self) -> tuple[Span, ...]:
        """Those of the head end; the crank end's mirror them."""
        starts = sorted({self.inner_edge, self.inner_edge + self.pitch})
        return tuple((start, start + self.port) for start in starts)

    @property
    def half_breadth(self) -> float:
        return self.breadth / 2 + self.seal

    @property
    def joint(self) -> Joint | None:
        if self.screw is None:
            return None
        end = self.half_length - self.screw.round_head
        places = spread(-end, end, max(2, round(2 * end / (8 * self.screw.diameter)) + 1))
        grip = self.thickness - self.screw.head_height - 2
        return Joint(self.screw, two_rows((self.breadth + self.seal) / 2, places), grip, Fastening.SUNK_SCREW)


@dataclass(frozen=True)
class FlatValve:
    """A D valve with outside admission; its face is x = 0."""

    face: PortFace
    head: Laps
    crank: Laps
    wall: float
    foot: float
    cavity: float
    spindle: float  # the diameter that passes through it
    spindle_offset: float

    @property
    def edges(self) -> Span:
        return -self.face.outer_edge - self.crank.steam, self.face.outer_edge + self.head.steam

    @property
    def cavity_edges(self) -> Span:
        return -self.face.inner_edge + self.crank.exhaust, self.face.inner_edge - self.head.exhaust

    @property
    def ends(self) -> tuple[tuple[int, Laps], tuple[int, Laps]]:
        return (1, self.head), (-1, self.crank)

    @property
    def back(self) -> float:
        return self.cavity + self.wall

    @property
    def hood_ends(self) -> Span:
        return self.hub_ends

    @property
    def hub_ends(self) -> Span:
        return self.cavity_edges[0] - self.wall, self.cavity_edges[1] + self.wall

    @property
    def spindle_play(self) -> float:
        """The hole is this much oblong each way, so that the valve can follow its face and lift."""
        return round_up(self.spindle / 12)

    @property
    def hub_radius(self) -> float:
        return self.spindle / 2 + self.spindle_play + self.wall

    @property
    def has_rib(self) -> bool:
        """Across the back of a wide valve."""
        return self.face.breadth > 8 * self.hub_radius


@dataclass(frozen=True)
class PistonValve:
    """A spool. With inside admission the live steam is between its lands."""

    diameter: float
    port: float
    port_middle: float
    head: Laps
    crank: Laps
    wall: float
    spindle: float
    hub_diameter: float
    ring: Ring
    inside_admission: bool = True

    def land(self, laps: Laps) -> Span:
        """The distances of a land's inner and outer edges from the middle."""
        inner, outer = (laps.steam, laps.exhaust) if self.inside_admission else (laps.exhaust, laps.steam)
        return self.port_middle - self.port / 2 - inner, self.port_middle + self.port / 2 + outer

    @property
    def lands(self) -> tuple[Span, Span]:
        """The levels between which each lies: the crank end's, then the head end's."""
        inner, outer = self.land(self.crank)
        return (-outer, -inner), self.land(self.head)

    @property
    def edges(self) -> Span:
        return -self.land(self.crank)[1], self.land(self.head)[1]

    @property
    def hub_ends(self) -> Span:
        return self.edges

    @property
    def waist(self) -> float:
        return round_up(max(0.55 * self.diameter, self.hub_diameter))

    @property
    def is_hollow(self) -> bool:
        shortest = min(outer - inner for inner, outer in map(self.land, (self.head, self.crank)))
        return self.waist - self.hub_diameter > 4 * self.wall and shortest > 2 * self.wall

    @property
    def ring_levels(self) -> tuple[float, ...]:
        """The underside of each ring: two to a land, one ring's height in from its edges."""
        height = self.ring.height
        return tuple(level for low, high in self.lands[::-1] for level in (low + height, high - 2 * height))


@dataclass(frozen=True)
class ValveLiner:
    bore: float
    wall: float
    half_length: float
    port: float
    port_middle: float
    steam_half_height: float  # of the openings by which steam enters between the lands
    bars: int
    open_share: float  # of the circumference

    @property
    def outer_radius(self) -> float:
        return self.bore / 2 + self.wall


Valve = FlatValve | PistonValve
