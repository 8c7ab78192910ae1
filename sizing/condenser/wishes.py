"""What is asked of a surface condenser, in sheet units."""

from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.marine.duty import Expansion, Service

ShellMaterial = Literal["cast iron", "iron plate", "bronze", "copper"]
TubeEnds = Literal["expanded", "ferrules"]

# Proposed: the lighter the ship, the lighter the shell.
_USUAL_SHELL: dict[Service, ShellMaterial] = {
    "merchant": "cast iron",
    "express": "cast iron",
    "battleship": "bronze",
    "cruiser": "bronze",
    "torpedo": "copper",
}


@dataclass(frozen=True)
class Construction:
    """How it is made, whatever engine it serves."""

    shell: ShellMaterial
    tube_ends: TubeEnds
    threads: ThreadSystem
    exhaust: Flange | None = None  # the engine's, whose bore and bolt holes the steam inlet then takes
    drain: float | None = None  # the bores of the branches, where air and condensate have a pump each
    air: float | None = None


@dataclass(frozen=True)
class CondenserWishes:
    service: Service
    expansion: Expansion
    indicated_power: float | None  # None, where the cooling surface is pinned
    threads: ThreadSystem = "whitworth"
    exhaust: Flange | None = None
    shell: ShellMaterial | None = None
    tube_ends: TubeEnds = "expanded"

    @property
    def construction(self) -> Construction:
        shell = self.shell or _USUAL_SHELL[self.service]
        return Construction(shell, self.tube_ends, self.threads, self.exhaust)
