"""A casting in the making: metal and cores are gathered first, and joined in two operations."""

from dataclasses import dataclass, field

import cadquery as cq

from steamwright.parts.solids import cut, placed, union
from steamwright.sizing.frames import ORIGIN, Frame


@dataclass
class Casting:
    metal: list[cq.Shape] = field(default_factory=list)
    cores: list[cq.Shape] = field(default_factory=list)

    def take(self, other: "Casting", frame: Frame = ORIGIN) -> None:
        self.metal += [placed(each, frame) for each in other.metal]
        self.cores += [placed(each, frame) for each in other.cores]

    def poured(self) -> cq.Shape:
        return cut(union(*self.metal), *self.cores)
