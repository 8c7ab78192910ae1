"""A built machine."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field

import cadquery as cq

from steamwright.assemblies.machine import Machine
from steamwright.assemblies.runner import NO_STORE, Store
from steamwright.parts.part import Part
from steamwright.parts.solids import transformation
from steamwright.sizing.frames import Array
from steamwright.sizing.outline import Outline
from steamwright.sizing.plots import Diagram
from steamwright.sizing.sheet import Check, Sheet, Value

PartsOf = Callable[[Collection[str]], Mapping[str, Part]]  # builds the parts with these ids


@dataclass(frozen=True)
class Findings:
    """What only the solids can tell."""

    values: tuple[Value, ...] = ()
    checks: tuple[Check, ...] = ()
    diagrams: tuple[Diagram, ...] = ()


@dataclass(frozen=True)
class Title:
    """What the exported files say about their origin, and how the drawings are to be made."""

    name: str
    fingerprint: str  # of the design and the program
    version: str
    units: str
    projection: str
    headline: tuple[str, ...]  # the names of the values that describe the machine in brief


def location(matrix: Array) -> cq.Location:
    return cq.Location(transformation(matrix))


@dataclass(frozen=True, eq=False)
class Model:
    sheet: Sheet
    parts: Mapping[str, Part] = field(repr=False)
    machine: Machine = field(repr=False)
    title: Title
    checked: bool  # whether the sheet holds the clash check
    outline: Outline = field(default_factory=Outline, repr=False)
    store: Store = field(default=NO_STORE, repr=False)  # for its drawings

    @property
    def mass(self) -> float:
        return self.sheet["mass"].value

    def assembly(self, angle: float = 0.0) -> cq.Assembly:
        """The machine with its input shaft turned by `angle` degrees."""
        assembly = cq.Assembly(name="assembly")
        for instance, placement in zip(
            self.machine.instances, self.machine.placements(angle)[0], strict=True
        ):
            part = self.parts[instance.part]
            assembly.add(
                part.solid, name=instance.name, loc=location(placement), color=cq.Color(*part.material.rgb)
            )
        return assembly
