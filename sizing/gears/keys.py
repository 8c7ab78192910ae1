"""The section of Krause's sunk key, for gears, pulleys, couplings and drums."""

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.gears.source import KEYS
from steamwright.sizing.gears.wheels import SunkKey
from steamwright.sizing.terms import smallest
from steamwright.sizing.units import round_up


def key_width(diameter: float) -> float:
    """The book's constant would leave nothing of a thin shaft."""
    return smallest(0.2 * diameter + 5, diameter / 3)


def key_step(diameter: float) -> float:
    return 0.1 if diameter < 6 else 0.5 if diameter < 16 else 1.0


def size_key(sheet: Calculation, shaft: float) -> SunkKey:
    """It has no length yet."""
    width, step = key_width(shaft), key_step(shaft)
    width = sheet.size("key.width", width, KEYS, step=step, least=width / 2, most=round_up(0.4 * shaft, step))
    most = round_up(shaft / 4, step)
    return SunkKey(shaft, 0, width, sheet.size("key.height", 0.6 * width, KEYS, step=step, most=most))
