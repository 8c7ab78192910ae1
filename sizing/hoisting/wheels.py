"""What winds the load up: a drum, a pocket wheel or a sprocket. Z is the axis, and the key is on +Y."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Array, Point2
from steamwright.sizing.gears.wheels import Holes, SunkKey
from steamwright.sizing.hoisting.lines import GallLink, Link
from steamwright.sizing.linkage import Path
from steamwright.sizing.transmission.turning import Turned

DEAD_TURNS = 2  # Krause, IV.A


@dataclass(frozen=True)
class Helix:
    """A right-hand groove that starts on +X. It is round if it has a radius, and else square."""

    pitch: float
    start: float  # the level of its middle
    turns: int
    depth: float = 0.0  # a plain drum has none
    width: float = 0.0
    radius: float = 0.0


@dataclass(frozen=True)
class Anchor:
    """A pin in the drum's flange, from whose inner face it stands out along Z. A rope goes through a hole
    across it, on X; a chain's first link lies in a neck."""

    diameter: float
    length: float
    level: float  # of the hole or neck
    hole: float
    neck: Point2  # diameter and width
    thread: Thread
    flange: float


@dataclass(frozen=True)
class Drum:
    body: Turned  # without its groove
    diameter: float
    half_length: float  # between the flanges
    helix: Helix
    radius: float  # of the middle of the rope or chain
    anchor: Anchor
    anchor_at: Point2
    key: SunkKey
    key_level: float  # to each side
    core_holes: Holes  # in both ends


@dataclass(frozen=True)
class ChainWheel:
    """A pocket, or the seat of a pin, lies on +Y."""

    body: Turned  # before its pockets or teeth are cut
    link: Link | GallLink
    count: int
    radius: float

    @property
    def flare(self) -> float:
        """Of a pocket's walls, in degrees: a link leaves square to its neighbour, over the tooth."""
        assert isinstance(self.link, Link)
        swing = math.asin(0.55 * self.link.diameter / (self.link.length - 1.5 * self.link.diameter))
        return math.ceil(180 / self.count + 0.4 * math.degrees(swing))

    @property
    def floor(self) -> float:
        """Of a pocket, from the axis."""
        assert isinstance(self.link, Link)
        return (
            math.floor(
                100 * (math.sqrt(self.radius**2 - self.link.chords[1] ** 2 / 4) - self.link.diameter / 2)
            )
            / 100
        )


@dataclass(frozen=True)
class ChainRun:
    """A chain over a wheel that turns about X. Its joints are counted from the load, which hangs on +Y."""

    wheel: ChainWheel
    rising: int  # the links before the top of the wheel; an even number
    links: int

    @cached_property
    def chords(self) -> Array:
        """The first is that of a standing link."""
        return np.resize(np.array(self.wheel.link.chords, float), self.links)

    def joints(self, degrees: Array) -> Path:
        """As [angle, joint]. A joint is seated from when the link ahead of it hangs straight."""
        turns = 2 * np.degrees(np.arcsin(self.chords / (2 * float(self.wheel.radius))))
        ahead, along = np.append(0, np.cumsum(turns)), np.append(0, np.cumsum(self.chords))
        top = ahead[self.rising] - (turns[1] / 2 if isinstance(self.wheel.link, Link) else 0)
        angles = np.add.outer(degrees, ahead - top + 90)
        middles, index = (angles[:, 1:] + angles[:, :-1]) / 2, np.arange(self.links + 1)
        held = np.clip(index, (middles < 0).sum(axis=1)[:, None], (middles <= 180).sum(axis=1)[:, None])
        seats = float(self.wheel.radius) * np.exp(1j * np.radians(np.take_along_axis(angles, held, axis=1)))
        return seats - 1j * np.abs(along - along[held])


@dataclass(frozen=True)
class ChainJoint:
    """A joint of a linkage, which must run at `RATE`: a whole turn would look like none."""

    RATE = 0.125
    run: ChainRun
    index: int

    def solve(self, known: Mapping[str, Path], turn: Path) -> Path:
        return self.run.joints(np.degrees(np.angle(turn)) / self.RATE % 720)[:, self.index]
