"""A condensing plant, as sized: double-acting pumps, the levers that work them, and the condenser."""

from collections.abc import Mapping
from dataclasses import dataclass

from steamwright.sizing.condenser.records import Condenser
from steamwright.sizing.cylinders.covers import RoundCover
from steamwright.sizing.cylinders.pipes import Branch, Conduit
from steamwright.sizing.fasteners.fittings import Key, Sleeve
from steamwright.sizing.fasteners.joints import Fastening, Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.linkage import Linkage
from steamwright.sizing.materials import GUNMETAL, RUBBER
from steamwright.sizing.running_gear.cranks import OverhungCrank
from steamwright.sizing.running_gear.pins import Stepped
from steamwright.sizing.transmission.pedestals import Pedestal
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.four_valves import ForkedSpindle, Link
from steamwright.sizing.valves.spindles import SpindleGuide


@dataclass(frozen=True)
class DiscValve:
    """A rubber disc on a grid, under a dished guard. The grid's face is z = 0, and the water rises."""

    diameter: float  # of the grid
    opening: float
    thickness: float
    ribs: int
    rib: float
    screw: Thread
    disc_thickness: float

    @property
    def hub(self) -> float:
        return round_up(2.6 * self.screw.diameter, 1)

    @property
    def disc(self) -> Sleeve:
        return Sleeve(self.screw.diameter, self.opening + 2 * self.rib, self.disc_thickness, RUBBER)

    @property
    def guard(self) -> Turned:
        """It lies on the disc, whose rim can rise by a quarter of the opening's radius."""
        bore, hub, rim = self.screw.clearance_hole / 2, self.hub / 2, self.disc.diameter / 2
        lift, metal = round_up(self.opening / 8), self.disc_thickness
        profile = (bore, 0), (hub, 0), (rim, lift), (rim, lift + metal), (hub, metal), (bore, metal)
        return Turned(profile, GUNMETAL)

    @property
    def joint(self) -> Joint:
        return Joint(self.screw, ((0.0, 0.0),), 2 * self.disc_thickness, Fastening.SCREW)

    @property
    def height(self) -> float:
        return max(self.disc_thickness + self.guard.ends[1], self.joint.top)


@dataclass(frozen=True)
class Belt:
    """A square passage from one valve column to the other."""

    level: float
    side: float


@dataclass(frozen=True)
class PumpBody:
    """Z is the barrel's axis, with the rod on -Z, and Y is up. A column of valves stands at each end."""

    bore: float
    wall: float
    columns: float  # they are at ± this
    valves: tuple[DiscValve, DiscValve]  # for suction and delivery; the first passes the second's ledge
    seats: tuple[float, float]  # the levels of their faces
    floor: float
    top: float
    belts: tuple[Belt, Belt]
    suction: Branch
    delivery: Branch
    rear: Branch
    rear_cover: RoundCover
    cover: RoundCover
    guide: SpindleGuide
    mouth: float
    sole: float
    bolts: Joint

    @property
    def outer_radius(self) -> float:
        return self.valves[1].diameter / 2 + self.wall

    @property
    def gland(self) -> Frame:
        return at(z=self.mouth).facing("-z")

    def upright(self, end: int, level: float) -> Frame:
        """On a column's axis, with Z up."""
        return at(0, level, end * self.columns).facing("+y")

    @property
    def half_width(self) -> float:
        flanges = (
            self.cover.radius,
            self.rear_cover.radius,
            self.delivery.head[0] / 2,
            self.guide.half_length,
        )
        return max(*flanges, self.bolts.points[0][0] + 2 * self.bolts.thread.reach)

    @property
    def highest(self) -> float:
        return max(self.delivery.face.origin[1], self.rear_cover.radius, self.guide.half_length)


@dataclass(frozen=True)
class Pump:
    body: PumpBody
    stroke: float
    piston: Turned
    rod: ForkedSpindle  # with the piston on its end

    @property
    def fork(self) -> float:
        """From the pin to the middle of the piston."""
        return self.rod.level - self.rod.shoulder / 2


@dataclass(frozen=True)
class LeverPlate:
    """One of a pair, with its hub at the origin. Each arm has its angle from +Y, length, eye and pin."""

    key: Key
    hub: float
    thickness: float
    arms: tuple[tuple[float, float, float, float], ...]


@dataclass(frozen=True)
class SprayPipe:
    """It is pressed into a branch, from whose face, z = 0, it reaches along -Z."""

    diameter: float
    wall: float
    length: float
    hole: float
    rows: tuple[float, ...]  # each of four holes


@dataclass(frozen=True)
class JetCondenser:
    """An upright vessel on Z, whose inside runs from z = 0 to its height. The steam enters from +X."""

    radius: float
    wall: float
    height: float
    cover: RoundCover
    steam: Branch
    injection: Branch
    outlet: Branch
    air: Branch | None
    spray: SprayPipe
    shelves: tuple[float, ...]  # over which the water falls, from -X and +X by turns
    bolts: Joint  # in two lugs, under the bottom's outside

    @property
    def branches(self) -> tuple[Branch, ...]:
        return self.steam, self.injection, self.outlet, *([self.air] if self.air else [])


@dataclass(frozen=True)
class WorkedPump:
    name: str
    pump: Pump
    plate: LeverPlate
    link: Link
    place: Frame


@dataclass(frozen=True, eq=False)
class Plant:
    """In the world's coordinates. The first pump lies under the link, and its lever is the bell crank."""

    crank: tuple[OverhungCrank, Stepped] | None  # its own, on the end of a cranked shaft
    collar: Sleeve | None  # on the engine's crank pin
    link: Link
    plane: float
    shaft: Stepped
    pedestal: Pedestal
    pedestals: tuple[float, float]
    pivot: tuple[float, float]
    pumps: tuple[WorkedPump, ...]
    linkage: Linkage
    condenser: JetCondenser | Condenser
    condenser_place: Frame
    pipes: Mapping[str, Conduit]
    floor: float
    play: float
