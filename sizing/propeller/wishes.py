"""What the user asks of a screw, in sheet units. None leaves a choice to the rules."""

from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.marine.duty import WARSHIPS, Service

Hand = Literal["right", "left"]
Metal = Literal["cast iron", "cast steel", "bronze", "manganese bronze", "phosphor bronze"]
BladeOutline = Literal["elliptical", "wageningen"]


@dataclass(frozen=True)
class Wishes:
    """Power, speeds and block coefficient may be values of the caller's sheet, which are not listed again."""

    ship_type: Service
    indicated_power: float | None  # of one shaft
    speed: float
    ship_speed: float | None
    screws: int = 1
    blades: int | None = None
    material: Metal | None = None
    hand: Hand = "right"
    bolted_blades: bool = False
    outline: BladeOutline = "elliptical"
    rake: float | None = None
    skew: float | None = None
    pitch_variation: float | None = None
    counter_propeller: bool = False
    threads: ThreadSystem = "whitworth"
    block_coefficient: float | None = None
    largest_diameter: float | None = None  # that the hull has room for

    @property
    def is_warship(self) -> bool:
        return self.ship_type in WARSHIPS

    @property
    def metal(self) -> Metal:
        return self.material or ("manganese bronze" if self.is_warship else "cast steel")
