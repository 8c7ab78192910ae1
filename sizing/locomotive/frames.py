"""Frames, with their axleboxes, springs and stretchers."""

import math
from dataclasses import dataclass

from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Boss, Lever, Sleeve
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle, spread
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.locomotive.plates import Holes, Seating
from steamwright.sizing.locomotive.wheels import Journal
from steamwright.sizing.materials import MILD_STEEL, Material
from steamwright.sizing.springs.leaf import LeafSpring
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class Horns:
    """An axlebox between its guides. The origin is the middle of the journal; Y is up, and Z outwards."""

    journal: Journal
    frame: float  # the plate's thickness
    bolt: Thread
    pin: float  # by which the spring hangs
    wall: float  # of the box, beside the journal
    guide: float  # the thickness of the guides
    travel: float
    band: Point2  # the levels of the frame's edges, away from the horns

    @property
    def half_width(self) -> float:
        return self.journal.diameter / 2 + self.wall

    @property
    def half_height(self) -> float:
        return self.journal.diameter / 2 + 2 * self.pin

    @property
    def lip(self) -> float:
        """How far the box's flanges lap the guides, and how thick they are."""
        return round_up(0.6 * self.guide)

    @property
    def cheek(self) -> float:
        """Half the width of a guide's face."""
        return self.journal.length / 2 - self.lip - 1

    @property
    def pin_level(self) -> float:
        return -self.journal.diameter / 2 - 1.25 * self.pin

    @property
    def lug_radius(self) -> float:
        return round_up(0.9 * self.pin)

    @property
    def gap(self) -> Point2:
        """In the frame: half its width, and its top."""
        return self.half_width + self.guide, self.half_height + self.travel

    @property
    def stay_level(self) -> float:
        return -self.half_height - self.travel / 2 - self.bolt.reach

    @property
    def foot(self) -> float:
        return self.stay_level - self.bolt.reach

    @property
    def bolt_line(self) -> float:
        return self.gap[0] + self.bolt.reach + 2

    @property
    def reach(self) -> float:
        return self.bolt_line + self.bolt.reach

    @property
    def guide_levels(self) -> Point2:
        return self.foot, self.half_height + self.travel / 2

    @property
    def bolt_levels(self) -> tuple[float, ...]:
        """The lowest holds the hornstay too."""
        return spread(self.stay_level, self.guide_levels[1] - self.bolt.reach, 3)

    @property
    def flange(self) -> float:
        """Of a guide: level with its face, so that the hornstay can lie across both."""
        return self.cheek - self.frame / 2

    @property
    def stay(self) -> Lever:
        end = Boss(self.bolt.clearance_hole, 2 * self.bolt.reach, round_up(0.7 * self.frame))
        return Lever(2 * self.bolt_line, end, end, end.width)

    def joints(self) -> list[Joint]:
        """On the frame's inner face."""
        rows = (
            (self.bolt_levels[1:], self.flange),
            (self.bolt_levels[:1], self.flange + self.stay.thickness),
        )
        return [
            Joint(
                self.bolt,
                tuple((side * self.bolt_line, y) for side in (1, -1) for y in levels),
                grip,
                Fastening.BOLT,
                self.frame,
            )
            for levels, grip in rows
        ]

    @property
    def box_pin(self) -> Sleeve:
        return Sleeve(
            0,
            self.pin,
            2 * self.half_width - 2,
            MILD_STEEL,
            "The guides keep it in",
            outside_fit=fits.PIN_RUNNING.shaft,
        )


@dataclass(frozen=True)
class Suspension:
    """The spring hangs under the box, in the plane of the frame, and links push on its eyes."""

    horns: Horns
    spring: LeafSpring
    level: float  # of the spring's origin

    @property
    def eye(self) -> Point2:
        x, z = self.spring.leaves[0].eye
        return x, self.level + z

    @property
    def pivot(self) -> float:
        """The level of the links' pins in the frame."""
        return self.horns.band[0] + round_up(1.8 * self.spring.eye_bore)

    @property
    def link(self) -> Lever:
        pin = self.spring.eye_bore
        end = Boss(pin, round_up(2.2 * pin), round_up(self.spring.width / 8))
        return Lever(self.pivot - self.eye[1], end, end, end.width)

    @property
    def spacer(self) -> Sleeve:
        pin = self.spring.eye_bore
        return Sleeve(
            pin,
            round_up(1.7 * pin),
            (self.spring.width - self.horns.frame) / 2,
            MILD_STEEL,
            bore_fit=fits.PIN_RUNNING.hole,
        )

    @property
    def reach(self) -> float:
        return self.eye[0] + max(self.link.hub.diameter / 2, self.spring.leaves[0].eye_radius)

    @property
    def lowest(self) -> float:
        return self.level + self.spring.buckle.bottom - self.spring.centre_pin.head_height


@dataclass(frozen=True)
class Stretcher:
    """A plate between the frames. X is across the engine, and a flange rises along Z at each end."""

    span: float
    breadth: float
    web: float
    bolt: Thread
    frame: float  # the thickness of the frames
    material: Material
    has_ribs: bool = True
    overhang: float = 0.0  # half the width of a web that lies over the frames' edges
    boss: Boss | None = None  # below the web
    boss_place: float = 0.0
    holes: tuple[Holes, ...] = ()
    cradle: Seating | None = None  # its upper edge is hollowed for a shell
    axis: float = 0.0  # the y of that shell's axis

    @property
    def flange(self) -> float:
        return round_up(0.9 * self.bolt.diameter)

    @property
    def rib(self) -> float:
        return round_up(0.6 * self.bolt.diameter) if self.has_ribs else 0.0

    @property
    def height(self) -> float:
        return self.web + 2 * self.bolt.reach + 4

    @property
    def bolt_level(self) -> float:
        return (self.web + self.height) / 2

    @property
    def joint(self) -> Joint:
        end = self.breadth / 2 - self.rib - self.bolt.reach
        count = 1 + min(max(1, round(2 * end / 160)), 4, math.floor(2 * end / self.bolt.least_pitch))
        return Joint(
            self.bolt,
            tuple((y, 0.0) for y in spread(-end, end, count)),
            self.flange,
            Fastening.BOLT,
            self.frame,
        )

    def end(self, side: int) -> Frame:
        return at(side * self.span / 2, 0, self.bolt_level).facing("-x" if side > 0 else "+x")


@dataclass(frozen=True)
class FramePlate:
    """X is forward and Y up, as in the side view. It is the union of its convex pieces, less the gaps."""

    thickness: float
    pieces: tuple[tuple[Point2, ...], ...]
    gaps: tuple[tuple[float, float, float], ...]  # from x to x, and open downwards from a level
    holes: tuple[Holes, ...]
    axles: tuple[Point2, ...]


@dataclass(frozen=True)
class Buffer:
    """On the beam's face at z = 0."""

    diameter: float  # of the stock
    length: float
    head: float
    bolt: Thread
    beam: float

    @property
    def plunger(self) -> float:
        return round_up(0.72 * self.diameter)

    @property
    def flange(self) -> float:
        return round_up(1.2 * self.bolt.diameter)

    @property
    def joint(self) -> Joint:
        return Joint(
            self.bolt,
            circle(round_up(self.diameter / 2 + self.bolt.reach), 4),
            self.flange,
            Fastening.BOLT,
            self.beam,
        )

    @property
    def stock_length(self) -> float:
        return round_up(0.62 * self.length)

    @property
    def spring_length(self) -> float:
        return round_up(0.3 * self.length)


@dataclass(frozen=True)
class SideSheet:
    """Stands on the footplate, along Z. Its outer face is x = 0, and its foot runs towards -X."""

    half_length: float
    height: float
    thickness: float
    bolt_line: float
    bolt: Thread
    footplate: float

    @property
    def foot(self) -> float:
        return self.bolt_line + self.bolt.reach

    @property
    def joint(self) -> Joint:
        points = tuple((self.bolt_line, z) for z in spread(60 - self.half_length, self.half_length - 60, 3))
        return Joint(self.bolt, points, self.thickness, Fastening.BOLT, self.footplate)
