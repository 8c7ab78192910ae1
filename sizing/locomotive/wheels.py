"""Wheels and axles.

A wheel's Z points out along its axle from the back of the tyre, and its crank is on +Y. One wheel serves
both sides. A wheelset's Z points to the left, and +Y along the right-hand crank, which leads by 90°.
"""

from dataclasses import dataclass

from steamwright.sizing.fasteners.fittings import Key, Keyway, Sleeve
from steamwright.sizing.frames import END_FOR_END, Frame, Point2, at
from steamwright.sizing.running_gear.pins import Stepped
from steamwright.sizing.units import round_up

RIGHT, LEFT = -1, 1
SIDES = {RIGHT: "right", LEFT: "left"}
CRANK_ANGLES = {RIGHT: 0.0, LEFT: -90.0}


@dataclass(frozen=True)
class Track:
    gauge: float
    scale: float  # of tyres, rails and fittings, against those of the standard gauge
    tyre_width: float
    tyre_thickness: float
    flange_height: float
    flange_width: float
    play: float  # between each flange and its rail
    cone: float

    def scaled(self, length: float) -> float:
        return round_up(float(self.scale) * length, 1)

    @property
    def back(self) -> float:
        """From the middle of the track to the back of a tyre."""
        return self.gauge / 2 - self.play - self.flange_width

    @property
    def rail_head(self) -> float:
        return self.scaled(60)

    @property
    def tread(self) -> float:
        """From the back of a tyre to its rolling circle."""
        return self.flange_width + self.play + self.rail_head / 2

    @property
    def hub_start(self) -> float:
        return self.scaled(10)

    @property
    def rail_height(self) -> float:
        return self.scaled(120)

    @property
    def rail_section(self) -> list[Point2]:
        """Outwards from the gauge face, and up from the running level. The head slopes as the tyres do."""
        head, height, web, foot = self.rail_head, self.rail_height, self.scaled(8), self.scaled(50)
        half = [(head / 2, -0.3 * height), (web, -0.4 * height), (web, -0.8 * height), (foot, -0.92 * height)]
        half.append((foot, -height))
        points = [(head / 2, self.cone * head / 2), *half, *((-y, z) for y, z in reversed(half))]
        return [(y + head / 2, z) for y, z in (*points, (-head / 2, -self.cone * head / 2))]


@dataclass(frozen=True)
class Tyre:
    track: Track
    diameter: float  # of the rolling circle

    @property
    def bore(self) -> float:
        return self.diameter - 2 * self.track.tyre_thickness

    @property
    def reach(self) -> float:
        """The radius over the flange."""
        return self.diameter / 2 + self.track.flange_height

    def radius_at(self, z: float) -> float:
        return self.diameter / 2 - self.track.cone * (z - self.track.tread)


@dataclass(frozen=True)
class BalanceWeight:
    """A segment of the wheel's face, forged solid between the spokes."""

    angle: float  # of its middle, from the wheel's +Y
    chord: float  # the distance of its straight edge from the axis
    thickness: float


@dataclass(frozen=True)
class Wheel:
    tyre: Tyre
    seat: float
    hub: float
    hub_length: float
    spokes: int
    spoke_thickness: float  # in the wheel's plane
    spoke_depths: Point2  # along the axle: at the axis and at the rim
    rim_depth: float
    crank: float = 0.0  # the radius of its pin
    pin_seat: float = 0.0
    boss: float = 0.0
    weight: BalanceWeight | None = None

    @property
    def rim_radius(self) -> float:
        """Inside the rim."""
        return self.tyre.bore / 2 - self.rim_depth

    @property
    def middle(self) -> float:
        return self.tyre.track.tyre_width / 2

    @property
    def rim_levels(self) -> Point2:
        half = round(0.36 * self.tyre.track.tyre_width)
        return self.middle - half, self.middle + half

    @property
    def hub_levels(self) -> Point2:
        return self.tyre.track.hub_start, self.tyre.track.hub_start + self.hub_length

    @property
    def hub_face(self) -> float:
        """The outer one, from the middle of the track."""
        return float(self.tyre.track.back + self.hub_levels[1])

    @property
    def weight_start(self) -> float:
        """Short of the hub's face, which runs on the axlebox, and never flush with the rim's."""
        return min(self.hub_levels[0] + 2, self.rim_levels[0] - 2)

    @property
    def keyway(self) -> Keyway:
        """Away from the crank."""
        return Keyway(Key(self.seat, self.hub_length), sum(self.hub_levels) / 2, 180)


@dataclass(frozen=True)
class Cranks:
    """Between the frames, and forged with their axle."""

    plane: float  # from the middle to each
    radius: float
    pin: float
    pin_length: float
    web: float
    web_width: float

    @property
    def half_length(self) -> float:
        return self.pin_length / 2 + self.web


@dataclass(frozen=True)
class Axle:
    shaft: Stepped
    cranks: Cranks | None = None


@dataclass(frozen=True)
class Journal:
    diameter: float
    length: float
    plane: float  # from the middle of the track


@dataclass(frozen=True)
class Wheelset:
    wheel: Wheel
    axle: Axle
    journal: Journal
    pin: Stepped | None = None  # on the wheel's Z
    collar: Sleeve | None = None  # on the pin's end
    pin_angle: float = 0.0  # from the main crank of its side: 180° beside inside cranks

    @property
    def track(self) -> Track:
        return self.wheel.tyre.track

    def seat(self, side: int) -> Frame:
        turned = at(z=side * self.track.back).turned(CRANK_ANGLES[side] + self.pin_angle)
        return turned if side == LEFT else turned @ END_FOR_END
