"""Pistons and their rods."""

import math
from dataclasses import dataclass

from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.materials import CAST_STEEL, FINE_CAST_IRON, MILD_STEEL, Material
from steamwright.sizing.units import round_up

ROD_TAPER = 4  # 1:4 on the diameter, the middle of Bodenmüller's 1:3 to 1:5
COTTER_END_TAPER = 20  # proposed


@dataclass(frozen=True)
class RodEnd:
    """A cone and a nut. Z runs from where the rod enters its seat towards the nut."""

    diameter: float
    thread: Thread
    seat: float

    @property
    def cone_length(self) -> float:
        return min(ROD_TAPER * (self.diameter - self.thread.diameter), 0.8 * self.seat)

    @property
    def length(self) -> float:
        return self.seat + self.thread.stack

    @property
    def threaded(self) -> float:
        """The thread runs a little way into the seat, so that the nut can draw the cone home."""
        return self.thread.stack + min(round_up(self.thread.pitch), (self.seat - self.cone_length) / 4)

    def outline(self, length: float) -> list[Point2]:
        """(radius, z) of the rod, and so of its seat, up to `length`."""
        small = self.thread.diameter / 2
        return [(self.diameter / 2, 0.0), (small, self.cone_length), (small, length)]


@dataclass(frozen=True)
class CotterEnd:
    """A cone with a slot along Y. Z runs from where the rod enters its socket towards its tip."""

    diameter: float
    seat: float
    slot_thickness: float
    cotter_width: float

    @property
    def small(self) -> float:
        return round(self.diameter - self.length / COTTER_END_TAPER, 2)

    @property
    def draw(self) -> float:
        return round_up(self.cotter_width / 12)

    @property
    def length(self) -> float:
        return self.seat - self.draw

    @property
    def slot(self) -> tuple[float, float]:
        """The cotter bears on the end that is nearer the tip."""
        far = round((self.seat + self.cotter_width) / 2 - self.draw, 1)
        return far - self.cotter_width - 2 * self.draw, far

    def outline(self, length: float) -> list[Point2]:
        cone = [(self.diameter / 2, 0.0), (self.small / 2, self.length)]
        return [*cone, (self.small / 2, length)] if length > self.length else cone


@dataclass(frozen=True)
class PistonRod:
    """Its origin is where it leaves the crosshead."""

    free_length: float
    piston_end: RodEnd
    crosshead_end: RodEnd | CotterEnd
    tail: "PistonRod | None" = None  # thinner, from this piston's seat to that of a second, or of a slipper

    @property
    def diameter(self) -> float:
        return self.piston_end.diameter

    @property
    def piston_seat(self) -> Frame:
        return at(z=self.free_length)


@dataclass(frozen=True)
class Ring:
    """A Ramsbottom ring as it lies in its bore, from z = 0 up: thickest opposite the oblique cut."""

    bore: float
    thickness: float
    height: float
    free_diameter: float

    @property
    def thin_side(self) -> float:
        return 0.7 * self.thickness

    @property
    def gap(self) -> float:
        return round_up(self.bore / 400 + 0.2, 0.1)

    @property
    def groove_radius(self) -> float:
        return self.bore / 2 - self.thickness - min(1.0, self.thickness / 4)


@dataclass(frozen=True)
class JunkRing:
    """The ring that holds the packing of a piston too large to spring rings over. Its underside is z = 0."""

    ring: Ring
    screw: Thread
    count: int

    @property
    def socket(self) -> float:
        """The counterbore that sinks a head, with room for a box spanner."""
        return 2 * self.screw.reach

    @property
    def thickness(self) -> float:
        return round_up(self.screw.head_height + 0.9 * self.screw.diameter + 1)

    @property
    def screw_radius(self) -> float:
        return math.floor(self.ring.groove_radius - 1.1 * self.screw.diameter)

    @property
    def inner_radius(self) -> float:
        return math.floor(self.screw_radius - self.socket / 2 - 0.2 * self.screw.diameter)

    @property
    def joint(self) -> Joint:
        grip = self.thickness - self.screw.head_height - 1
        return Joint(self.screw, circle(self.screw_radius, self.count), grip, Fastening.SCREW)


@dataclass(frozen=True)
class Piston:
    """The rim's underside is z = 0. A cone piston's hub stands `rise` higher; a box piston has no rise."""

    ring: Ring
    ring_count: int
    junk_ring: JunkRing | None
    height: float
    rod_end: RodEnd
    hub_diameter: float
    wall: float
    rim_wall: float
    rise: float
    ribs: int

    @property
    def bore(self) -> float:
        return self.ring.bore

    @property
    def radius(self) -> float:
        """The body runs clear of the bore; only the rings touch."""
        return (self.bore - round_up(0.002 * self.bore, 0.1)) / 2

    @property
    def material(self) -> Material:
        return CAST_STEEL if self.rise else FINE_CAST_IRON

    @property
    def lower_land(self) -> float:
        return self.ring.height

    @property
    def upper_land(self) -> float:
        return self.junk_ring.thickness if self.junk_ring else self.ring.height

    @property
    def middle_land(self) -> float:
        rings = self.ring_count * self.ring.height
        return (self.height - self.lower_land - self.upper_land - rings) / (self.ring_count - 1)

    @property
    def ring_levels(self) -> tuple[float, ...]:
        pitch = self.ring.height + self.middle_land
        return tuple(self.lower_land + index * pitch for index in range(self.ring_count))

    @property
    def distance_ring(self) -> Sleeve:
        """The uncut ring between two piston rings under a junk ring."""
        return Sleeve(
            2 * self.ring.groove_radius,
            2 * self.radius,
            self.middle_land,
            FINE_CAST_IRON,
            bore_fit=fits.LOOSE.hole,
            length_fit=fits.STACKED.shaft,
        )

    @property
    def rim_radius(self) -> float:
        """Inside the rim."""
        return rim_radius(self.ring, self.junk_ring, self.rim_wall)

    @property
    def hub_top(self) -> float:
        return self.rise + self.rod_end.seat

    @property
    def core_plug(self) -> Sleeve | None:
        """Closes the hole that held each core of a hollow box piston. None if the piston is not cored."""
        width = self.rim_radius - self.hub_diameter / 2
        if self.rise or min(width, self.height - 2 * self.wall) < 1.5 * self.wall:
            return None
        between_ribs = 2 * self.plug_radius * math.sin(math.pi / self.ribs) - self.wall
        diameter = round_up(min(0.5 * width, 0.4 * between_ribs, 100), 1)
        return Sleeve(
            0, diameter, self.wall, MILD_STEEL, "Drive in and caulk", outside_fit=fits.PRESSED.shaft
        )

    @property
    def plug_radius(self) -> float:
        return round((self.rim_radius + self.hub_diameter / 2) / 2)

    @property
    def plug_seats(self) -> tuple[Frame, ...]:
        return tuple(at(x, y, self.height - self.wall) for x, y in circle(self.plug_radius, self.ribs))

    @property
    def junk_seat(self) -> Frame:
        return at(z=self.height - self.upper_land)

    def volume(self) -> float:
        """Estimated, with its rings, for inertia before any solid exists."""
        hub, rim, outside = (math.pi * r**2 for r in (self.hub_diameter / 2, self.rim_radius, self.radius))
        if self.rise:
            web = (rim - hub) * (self.wall + self.rim_wall) / 2
        elif self.core_plug:
            ribs = self.ribs * self.wall * (self.rim_radius - self.hub_diameter / 2)
            web = (rim - hub) * 2 * self.wall + ribs * (self.height - 2 * self.wall)
        else:
            web = (rim - hub) * self.height
        return hub * self.rod_end.seat + web + (outside - rim) * self.height


def rim_radius(ring: Ring, junk_ring: JunkRing | None, rim_wall: float) -> float:
    return (junk_ring.inner_radius if junk_ring else ring.groove_radius) - rim_wall
