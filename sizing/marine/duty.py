"""What the user asks of a marine engine, in sheet units."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from steamwright.sizing.fasteners.threads import ThreadSystem

Service = Literal["merchant", "express", "battleship", "cruiser", "torpedo"]
Expansion = Literal["single", "compound", "triple", "quadruple"]
ValveType = Literal["plain", "trick", "penn", "piston"]
ReversingGear = Literal["stephenson", "hackworth", "klug", "marshall", "joy", "brown", "heusinger", "none"]
Balance = Literal["none", "counterweights", "schlick", "schlick-tweedy"]
EccentricRods = Literal["open", "crossed"]

WARSHIPS = ("battleship", "cruiser", "torpedo")
STAGES = {
    "single": ("hp",),
    "compound": ("hp", "lp"),
    "triple": ("hp", "ip", "lp"),
    "quadruple": ("hp", "ip", "ip2", "lp"),
}


@dataclass(frozen=True)
class Duty:
    service: Service
    expansion: Expansion
    low_pressure_cylinders: int
    indicated_power: float | None
    speed: float
    boiler_pressure: float
    gauge_assumed: bool
    condensing: bool
    reversing_gear: ReversingGear
    threads: ThreadSystem
    valves: Mapping[str, ValveType] = field(default_factory=dict)  # by stage, where the user chose
    eccentric_rods: EccentricRods = "open"
    gear_setting: float = 1.0  # from full ahead to full astern, -1
    balance: Balance = "none"

    @property
    def is_schlick(self) -> bool:
        return self.balance in ("schlick", "schlick-tweedy")

    @property
    def has_light_gear(self) -> bool:
        """On two outer low-pressure cylinders."""
        return self.is_schlick and self.low_pressure_cylinders == 2

    @property
    def stages(self) -> tuple[str, ...]:
        return STAGES[self.expansion]

    def cylinders_of(self, stage: str) -> int:
        return self.low_pressure_cylinders if stage == "lp" else 1

    @property
    def is_warship(self) -> bool:
        return self.service in WARSHIPS

    @property
    def is_light(self) -> bool:
        return self.service in ("cruiser", "torpedo")


def pressure_class(stage: str) -> str:
    """The book has figures for three stages; a quadruple's second intermediate takes the first one's."""
    return "ip" if stage == "ip2" else stage
