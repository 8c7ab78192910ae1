"""A casting in the making: metal and cores are gathered first, and joined in two operations."""

from dataclasses import dataclass, field

import cadquery as cq

from steamwright.parts.annotations import Dimension, Note
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, union
from steamwright.sizing.materials import Material


@dataclass
class Casting:
    metal: list[cq.Shape] = field(default_factory=list)
    cores: list[cq.Shape] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)

    def poured(self, material: Material) -> Shape:
        return Shape(cut(union(*self.metal), *self.cores), material, self.dimensions, self.notes)
