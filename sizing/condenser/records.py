"""The parts of a round surface condenser. In each, Z runs along the tubes and Y is up."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.condenser.bundles import Bundle
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle, pair_y
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import ALONG_SHAFT, Frame, Point2, at
from steamwright.sizing.materials import PACKING, Material
from steamwright.sizing.units import round_up

# Densities from Bodenmüller's Tables XI to XVI; that of Muntz metal is proposed.
BRASS = Material("brass", 8.55, "#d4b45a")
MUNTZ_METAL = Material("Muntz metal", 8.4, "#c7a352")
IRON_PLATE = Material("iron plate", 7.85, "#6b7780")
ZINC = Material("zinc", 7.1, "#b4bec6")


@dataclass(frozen=True)
class Tube:
    diameter: float
    wall: float
    length: float  # over all


@dataclass(frozen=True)
class Ferrule:
    """A screwed gland in a tube plate, whose outer side is at z = 0. Its lip keeps the tube from creeping."""

    tube: float
    lip_bore: float
    diameter: float
    box_depth: float
    entry: float
    head: float

    @property
    def packing(self) -> Sleeve:
        return Sleeve(self.tube, self.diameter, self.box_depth - self.entry, PACKING)


@dataclass(frozen=True)
class Rim:
    """The flanges of shell and water boxes, and all that is bolted between them."""

    bore: float
    bolt: Thread
    bolts: int
    bolt_circle: float
    thickness: float

    @property
    def diameter(self) -> float:
        return self.bolt_circle + 2 * self.bolt.reach

    @property
    def collar(self) -> tuple[float, float]:
        """The diameter and height of a collar bolt's collar."""
        return round_up(1.5 * self.bolt.diameter), round_up(0.35 * self.bolt.diameter)

    @property
    def collar_recess(self) -> tuple[float, float]:
        return self.collar[0] + 1, self.collar[1] + 0.5

    def joint(self, grip: float) -> Joint:
        return Joint(self.bolt, circle(self.bolt_circle / 2, self.bolts), grip, Fastening.BOLT)


@dataclass(frozen=True)
class CollarBolt:
    """Holds a tube plate to the shell whether or not the water box is on. The collar starts at z = 0."""

    rim: Rim
    plate: float

    @property
    def ends(self) -> tuple[float, float]:
        outer = self.rim.thickness + self.rim.bolt.stack
        return -self.plate - outer, outer


@dataclass(frozen=True)
class Nozzle:
    """A flanged branch. Its frame lies in the flange's face, with Z pointing out."""

    face: Frame
    flange: Flange
    wall: float

    @property
    def thickness(self) -> float:
        joint = self.flange.joint
        return self.flange.cast_thickness if joint.fastening is Fastening.STUD else joint.grip


@dataclass(frozen=True)
class Door:
    """The blank cover of a manhole or sight hole."""

    flange: Flange
    material: Material


@dataclass(frozen=True)
class Plug:
    """A tapped boss, stopped until its cock or gauge is fitted."""

    thread: Thread
    height: float  # of the boss's face, from the axis

    @classmethod
    def on_barrel(cls, thread: Thread, bore: float, wall: float) -> "Plug":
        return cls(thread, round_up(bore / 2 + max(wall + 3, thread.tapped_depth), 1))

    @property
    def joint(self) -> Joint:
        return Joint(self.thread, ((0.0, 0.0),), 0.0, Fastening.SCREW)

    @property
    def boss(self) -> float:
        return round_up(self.thread.across_corners + 1)


@dataclass(frozen=True)
class Baffle:
    """A plate under the steam inlet. Its frame lies in its upper side, with Z down and Y along the tubes."""

    level: float
    width: float
    length: float
    joint: Joint

    @property
    def seat(self) -> Frame:
        return at(y=self.level).facing("-y")

    @property
    def ledge(self) -> Point2:
        """Half the width of each of the two that it hangs from, and half their thickness."""
        metal = round_up(1.1 * self.joint.thread.diameter, 1)
        return max(x for x, _ in self.joint.points) + metal, metal


@dataclass(frozen=True)
class Feet:
    spacing: float
    sole: float  # below the axis
    width: float
    web: float
    thickness: float
    bolt: Thread

    @property
    def length(self) -> float:
        return self.web + 4 * self.bolt.reach

    @property
    def holes(self) -> tuple[Point2, ...]:
        """As (x, z)."""
        across, along = self.width / 2 - self.bolt.reach, self.web / 2 + self.bolt.reach
        places = (end * self.spacing / 2 + side * along for end in (-1, 1) for side in (-1, 1))
        return tuple((x, z) for z in places for x in (-across, across))


@dataclass(frozen=True)
class Shell:
    """Its middle is at z = 0."""

    rim: Rim
    length: float
    wall: float
    material: Material
    is_cast: bool
    inlet: Nozzle
    suction: Nozzle
    sight_hole: Nozzle
    gauge: Plug
    baffle: Baffle
    feet: Feet
    air: Nozzle | None = None  # for a dry air pump


@dataclass(frozen=True)
class TubePlate:
    """Its steam side is at z = 0."""

    rim: Rim
    thickness: float
    bundle: Bundle
    tube: float
    stay_screw: Thread
    ferrule: Ferrule | None

    @property
    def stay_joint(self) -> Joint:
        return Joint(self.stay_screw, self.bundle.layout.stays, self.thickness, Fastening.SCREW)


@dataclass(frozen=True)
class SupportPlate:
    """Cut away at the top for the steam, and at the bottom for the condensate."""

    diameter: float
    top: float
    bottom: float
    thickness: float
    bundle: Bundle
    hole: float


@dataclass(frozen=True)
class Stay:
    diameter: float
    length: float
    screw: Thread


@dataclass(frozen=True)
class WaterBox:
    """It lies on its tube plate at z = 0. The one that turns the water has no partition and no nozzles."""

    rim: Rim
    depth: float
    wall: float
    material: Material
    plug: Plug
    outlet: Nozzle | None = None

    @property
    def nozzles(self) -> tuple[Nozzle, ...]:
        """The inlet is like the outlet, and as far below the partition as that is above it."""
        if not self.outlet:
            return ()
        face = self.outlet.face
        return replace(self.outlet, face=at(y=-2 * face.origin[1]) @ face), self.outlet

    @property
    def plug_seats(self) -> tuple[Frame, Frame]:
        """The vent and the drain."""
        level, middle = self.plug.height, self.depth / 2
        return at(0, level, middle).facing("+y"), at(0, -level, middle).facing("-y")


@dataclass(frozen=True)
class ZincPlate:
    """It stands off a cover on two bosses, so that both sides are wetted."""

    width: float
    height: float
    thickness: float
    screw: Thread

    @property
    def joint(self) -> Joint:
        return Joint(self.screw, pair_y(math.ceil(self.height / 4)), self.thickness, Fastening.SCREW)

    @property
    def boss(self) -> tuple[float, float]:
        """The diameter and the height."""
        return round_up(2.2 * self.screw.diameter, 1), self.screw.tapped_depth


@dataclass(frozen=True)
class EndCover:
    """Its water side is at z = 0."""

    rim: Rim
    thickness: float
    rib_height: float
    material: Material
    zinc: ZincPlate
    zinc_places: tuple[Point2, ...]
    door: Door | None
    door_offset: float

    @property
    def zinc_seats(self) -> list[Frame]:
        return [at(x, y, -self.zinc.boss[1]).facing("-z") for x, y in self.zinc_places]

    @property
    def door_seats(self) -> list[Frame]:
        if not self.door:
            return []
        level = max(self.door.flange.cast_thickness, self.thickness + 3)
        return [at(0, side * self.door_offset, level) for side in (1, -1)]

    @property
    def rib_thickness(self) -> float:
        return round_up(0.6 * self.thickness)

    @property
    def upright_ribs(self) -> tuple[float, ...]:
        """One level rib crosses them on the axis."""
        if not self.door:
            return (0.0,)
        offset = round_up(self.door.flange.radius + self.rib_thickness, 1)
        return -offset, offset

    def rib_reach(self, offset: float) -> int:
        """Half the length of a rib that passes the axis at a distance."""
        return math.floor(math.sqrt((self.rim.bore / 2) ** 2 - (abs(offset) + self.rib_thickness / 2) ** 2))


@dataclass(frozen=True)
class Supports:
    """The plates that shorten the tubes' span, and the distance pieces on the stays that hold them."""

    plate: SupportPlate
    count: int
    spacer: Sleeve


@dataclass(frozen=True)
class Condenser:
    """Erected, its tubes run along X and Z is up. The water enters and leaves at +X, towards -Y."""

    shell: Shell
    tube: Tube
    plate: TubePlate
    stay: Stay
    supports: Supports | None
    inlet_box: WaterBox
    return_box: WaterBox
    cover: EndCover

    @property
    def exhaust_face(self) -> Frame:
        """The steam inlet's flange as erected, with Z up out of it."""
        return ALONG_SHAFT @ self.shell.inlet.face

    @property
    def half_length(self) -> float:
        cover = self.cover
        beyond = max([cover.thickness + cover.rib_height, *(seat.origin[2] for seat in cover.door_seats)])
        return self.shell.length / 2 + self.plate.thickness + self.inlet_box.depth + beyond

    @property
    def half_width(self) -> float:
        faces = (each.face.origin[0] for each in self.inlet_box.nozzles)
        sight = self.shell.sight_hole
        return max(*map(abs, faces), sight.face.origin[0] + sight.flange.joint.top)
