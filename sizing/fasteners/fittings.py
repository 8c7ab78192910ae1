"""Small turned and fitted pieces that many machines share."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from steamwright.sizing.fasteners.fits import PRESSED, Fit
from steamwright.sizing.materials import GUNMETAL, Material
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class Sleeve:
    """A bush, washer, collar or distance piece, from z = 0 to its length. No bore makes it a plug."""

    bore: float
    diameter: float
    length: float
    material: Material
    note: str = ""
    bore_fit: str = ""
    outside_fit: str = ""
    length_fit: str = ""


def pressed_bush(bore: float, diameter: float, length: float, running: Fit) -> Sleeve:
    return Sleeve(bore, diameter, length, GUNMETAL, "Press in, then ream", running.hole, PRESSED.shaft)


@dataclass(frozen=True)
class HeadedPin:
    """The shank runs from z = 0 to its length, and the head lies below z = 0."""

    diameter: float
    length: float
    note: str = ""

    @property
    def head_diameter(self) -> float:
        return round_up(1.4 * self.diameter)

    @property
    def head_height(self) -> float:
        return round_up(0.25 * self.diameter + 0.5)


@dataclass(frozen=True)
class Key:
    """A sunk key, half in the shaft. Z is the shaft's axis, from -length/2 to length/2; the key is on +Y."""

    shaft: float
    length: float

    @property
    def width(self) -> float:
        return round_up(min(0.12 * self.shaft + 12, 0.25 * self.shaft), 1)

    @property
    def height(self) -> float:
        return round_up(0.6 * self.width + 0.5, 1)

    @property
    def bottom(self) -> float:
        """The flanks, not the crown of the shaft, take half the height."""
        return round(((self.shaft / 2) ** 2 - (self.width / 2) ** 2) ** 0.5 - self.height / 2, 1)

    @property
    def top(self) -> float:
        return self.bottom + self.height


@dataclass(frozen=True)
class Keyway:
    """A key's place on a shaft: its middle along the shaft, and its angle from the shaft's own +Y."""

    key: Key
    position: float
    angle: float


def run_out(keyways: Iterable[Keyway], start: float, end: float) -> list[Keyway]:
    """As they are cut in a shaft: one that would leave only a fin at an end of it runs out there."""
    found = []
    for each in keyways:
        low, high = (each.position + side * each.key.length / 2 for side in (-1, 1))
        fin = each.key.width / 2
        if low - start < fin or end - high < fin:
            low, high = start if low - start < fin else low, end if end - high < fin else high
            each = Keyway(replace(each.key, length=high - low), (low + high) / 2, each.angle)
        found.append(each)
    return found


class Boss(NamedTuple):
    bore: float
    diameter: float
    width: float


@dataclass(frozen=True)
class Lever:
    """Two bosses joined by an arm: the hub at the origin, the tip at y = length. Z is their axis."""

    length: float
    hub: Boss
    tip: Boss
    thickness: float
    key: Key | None = None

    @property
    def arm_widths(self) -> tuple[float, float]:
        return 0.7 * self.hub.diameter, 0.7 * self.tip.diameter
