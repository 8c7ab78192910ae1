"""The forms of screw threads, for those that are cut as true helices. All are right-handed."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

from steamwright.sizing.fasteners.threads import AnySystem, Thread
from steamwright.sizing.frames import Frame, at

Form = Literal[AnySystem, "square", "buttress"]
MOST_TURNS = 60  # in one part; more would be slow to build and check


class Band(NamedTuple):
    """A stretch of the profile: its extent along the axis, and its radii at start, middle and end."""

    width: float
    start: float
    middle: float
    end: float


@dataclass(frozen=True)
class Helix:
    thread: Thread
    form: Form

    @property
    def neck(self) -> float:
        """The diameter of the groove, one pitch wide, in which the tool runs out."""
        return math.floor(10 * (self.thread.core - 0.1 * self.thread.pitch)) / 10

    @property
    def bands(self) -> tuple[Band, ...]:
        """Root, lower flank, crest and upper flank: one pitch upwards."""
        pitch, crest, root = float(self.thread.pitch), self.thread.diameter / 2, self.thread.core / 2
        # Of the root and of the crest: the width, and the height of the rounding, in pitches.
        flats = (1 - (crest - root) / pitch) / 2
        (below, hollow), (above, crown) = {
            "whitworth": ((0.2436, 0.0739), (0.2436, 0.0739)),
            "sellers": ((1 / 8, 0), (1 / 8, 0)),
            "si": ((1 / 8, 0.0541), (1 / 8, 0)),
            "metric": ((1 / 4, 0.0722), (1 / 8, 0)),
            "square": ((1 / 2, 0), (1 / 2, 0)),
            "buttress": ((flats, 0), (flats, 0)),
        }[self.form]
        low, high, flanks = root + hollow * pitch, crest - crown * pitch, (1 - below - above) * pitch
        lower = 0 if self.form == "buttress" else flanks / 2
        return (
            Band(below * pitch, low, root, low),
            Band(lower, low, (low + high) / 2, high),
            Band(above * pitch, high, crest, high),
            Band(flanks - lower, high, (low + high) / 2, low),
        )

    def screwed_to(self, z: float) -> Frame:
        """Where a part's thread runs on in that of a part at the origin."""
        return at(z=z).turned(360 * z / self.thread.pitch)
