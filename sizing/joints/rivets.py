"""A rivet as it is when closed. It stands on Z, and grips from z = 0 upwards."""

import math
from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.units import round_up

Head = Literal["snap", "boiler", "cone", "countersunk"]
# Width and height, in diameters. Proposed: the book shows the four heads in figures only.
HEADS: dict[Head, tuple[float, float]] = {
    "snap": (1.5, 0.6),
    "boiler": (1.7, 0.65),
    "cone": (2.0, 0.8),
    "countersunk": (1.5, 0.4),
}
SMALLEST_HOT_RIVET = 10.0  # mm


@dataclass(frozen=True)
class Rivet:
    diameter: float  # as bought
    hole: float  # which the shank fills
    grip: float
    head: Head = "boiler"  # the one that is closed, at the top
    deepest: float = math.inf  # of a countersink, which must not go through its plate

    @property
    def set_head(self) -> Head:
        """The one that it is bought with, below z = 0."""
        return "snap" if self.head == "snap" else "boiler"

    def head_size(self, head: Head) -> tuple[float, float]:
        (width, height), deepest = HEADS[head], self.deepest if head == "countersunk" else math.inf
        return round_up(max(width * self.diameter, self.hole + 1), 0.5), round(
            min(height * self.diameter, deepest), 1
        )

    @property
    def is_hot(self) -> bool:
        return self.diameter >= SMALLEST_HOT_RIVET

    @property
    def length(self) -> float:
        """Of the shank as bought: its metal fills the hole and makes the head."""
        (width, height), hole = self.head_size(self.head), self.hole
        if self.head == "countersunk":
            head = height * ((width**2 + width * hole + hole**2) / 3 - hole**2)
        else:
            head = height * (width**2 / 3 if self.head == "cone" else width**2 / 2 + 2 * height**2 / 3)
        return round_up((self.grip * hole**2 + head) / self.diameter**2, 1)

    def sag(self, radius: float) -> float:
        """How far the flat set head must stand off the hollow side of a plate that is rolled to a radius."""
        return round_up(radius - math.sqrt(radius**2 - self.head_size(self.set_head)[0] ** 2 / 4), 0.05)
