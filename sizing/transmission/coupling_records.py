"""The pieces of couplings and clutches. Z is the axis, and the shafts meet at zero, with the driver below."""

import math
from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.frames import Point2
from steamwright.sizing.gears.wheels import SunkKey
from steamwright.sizing.transmission.shafts import Shaft, plain_shaft
from steamwright.sizing.transmission.turning import Turned

CouplingType = Literal["sleeve", "split-muff", "flange", "claw", "oldham", "cone"]


@dataclass(frozen=True)
class MuffHalf:
    """The one on +Y."""

    bore: float
    diameter: float
    length: float
    bolts: Joint  # whose points are (x, z); heads and nuts lie in recesses
    key: SunkKey | None


@dataclass(frozen=True)
class Claws:
    """They stand on the end at +Z, between two diameters."""

    count: int
    inner: float
    outer: float
    height: float
    play: float = 1.0  # degrees


@dataclass(frozen=True)
class Half:
    """One side of a coupling, with its face at +Z. A slot runs across that face along Y."""

    body: Turned
    key: SunkKey
    key_level: float  # of its middle
    claws: Claws | None = None
    slot: Point2 | None = None  # width and depth


@dataclass(frozen=True)
class CrossDisc:
    """The middle of an Oldham coupling. Its tongue at -Z runs along Y, and the other along X."""

    diameter: float
    thickness: float
    tongue: Point2


@dataclass(frozen=True)
class Shifter:
    """Half of the ring that moves a clutch. Its trunnion is on +Y."""

    bore: float
    diameter: float
    width: float
    trunnion: Point2  # diameter and length
    bolts: Joint


@dataclass(frozen=True)
class Coupling:
    type: CouplingType
    shaft: float
    keyways: tuple[Keyway, Keyway]  # in the driving shaft and the driven
    ends: tuple[float, float]  # of all its parts
    driving: Half | None = None  # as it stands; a sleeve has no other half
    driven: Half | None = None  # turned end for end, with its face at `driven_face`
    driven_face: float = 0.0
    bolts: Joint | None = None
    muff: MuffHalf | None = None
    disc: CrossDisc | None = None
    shifter: Shifter | None = None
    shifter_level: float = 0.0
    shaft_ends: tuple[float, float] = (0.0, 0.0)
    offset: float = 0.0  # of the driven shaft, on Y
    throw: float = 0.0  # that frees a clutch

    @property
    def stubs(self) -> tuple[Shaft, Shaft]:
        """A short length of each shaft."""
        more = 1.5 * self.shaft
        return (
            plain_shaft(self.shaft, math.floor(self.ends[0] - more), self.shaft_ends[0], self.keyways[0]),
            plain_shaft(
                self.shaft, self.shaft_ends[1], math.ceil(self.ends[1] + self.throw + more), self.keyways[1]
            ),
        )
