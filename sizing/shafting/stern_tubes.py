"""The stern tube and all that is in it. Z points forward from the tube's aft face, and Y is up."""

import math
from dataclasses import dataclass

from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.materials import Material
from steamwright.sizing.propeller.screws import SternBoss
from steamwright.sizing.units import round_up

LIGNUM_VITAE = Material("lignum vitae", 1.3, "#6b5a2e")  # the density is Bodenmüller's


@dataclass(frozen=True)
class Stave:
    """It lies on +Y, from z = 0. Two bevels side by side make a groove for the water."""

    bore: float
    diameter: float
    length: float
    places: int  # round the bush; a strip of the bush takes the top one, and keeps the rest from turning

    @property
    def half_angle(self) -> float:
        return math.pi / self.places

    @property
    def bevel(self) -> float:
        return round_up((self.diameter - self.bore) / 8)

    @property
    def keep_bore(self) -> float:
        """Of the metal that holds the staves in, which the shaft must never reach."""
        return round_up((self.bore + self.diameter) / 2)


@dataclass(frozen=True)
class SternBush:
    """Its flange starts at z = 0, and the bush runs on along Z. Without staves it has white metal."""

    bore: float
    diameter: float
    length: float
    flange_diameter: float
    flange_thickness: float
    stave: Stave | None
    white_metal: float
    screws: Joint | None


@dataclass(frozen=True)
class Keep:
    """The ring over the aft ends of the staves, from z = 0 outwards."""

    bore: float
    diameter: float
    thickness: float
    screws: Joint  # its face is the ring's own


@dataclass(frozen=True)
class TubeNut:
    thread: float
    pitch: float
    diameter: float
    height: float

    @property
    def slot(self) -> tuple[float, float]:
        """The width and depth of each of six, for a hook spanner."""
        return round_up(self.diameter / 16), round_up((self.diameter - self.thread) / 8)


@dataclass(frozen=True)
class SternTube:
    """It goes in from the tunnel, until its collar meets the sternpost."""

    length: float
    nut: TubeNut
    thread_length: float
    seat: float  # the diameter in the sternpost
    shoulder: float  # the level of the collar
    collar: float  # its diameter, and that of the spigot in the bulkhead
    collar_length: float
    barrel: float
    hollow: float  # the bore between the bushes
    flange_diameter: float
    flange_thickness: float
    aft_bush: SternBush
    forward_bush: SternBush
    bush_screws: Joint
    box_studs: Joint
    bulkhead_studs: Joint
    material: Material

    @property
    def bulkhead(self) -> float:
        """The level of its forward face."""
        return self.length - self.flange_thickness

    @property
    def spigot_length(self) -> float:
        return self.bulkhead_studs.thread.tapped_depth + 2 + self.collar_length


@dataclass(frozen=True)
class BulkheadRing:
    """It stiffens the bulkhead's opening. Its forward face is at z = 0."""

    bore: float
    diameter: float
    studs: Joint

    @property
    def thickness(self) -> float:
        return self.studs.thread.tapped_depth + 2


@dataclass(frozen=True)
class GlandBox:
    """The stuffing box, as a casting of its own so that the forward bush can be drawn."""

    box: StuffingBox
    depth: float  # from its mouth, at z = 0, to the tube
    studs: Joint
    material: Material

    @property
    def diameter(self) -> float:
        return 2 * round_up(self.studs.rim, 0.5)


@dataclass(frozen=True)
class SternGear:
    gap: float  # from the screw's hub to the tube's aft face
    tube: SternTube
    keep: Keep | None
    boss: SternBoss  # its levels count from the hub
    ring: BulkheadRing
    gland_box: GlandBox
    liner: Sleeve | None
    liner_start: float

    @property
    def mouth(self) -> float:
        """Of the stuffing box, from the hub."""
        return self.gap + self.tube.length + self.gland_box.depth
