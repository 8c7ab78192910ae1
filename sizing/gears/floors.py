"""Sizing gears again from the start, as soon as a later step finds an early size too small."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NoReturn, TypeVar

from steamwright.sizing.calculation import Calculation

Result = TypeVar("Result")


class _TooSmallError(Exception):
    pass


@dataclass(frozen=True)
class Floors:
    """The least that early sizes may be, as later steps have found."""

    found: dict[str, float] = field(default_factory=dict)
    prefix: str = ""

    def under(self, prefix: str) -> "Floors":
        return Floors(self.found, f"{self.prefix}{prefix}.")

    def __getitem__(self, name: str) -> float:
        return self.found.get(self.prefix + name, 0.0)

    def lift(self, name: str, least: float) -> NoReturn:
        """And start the sizing again."""
        self.found[self.prefix + name] = float(least)
        raise _TooSmallError(self.prefix + name)


def settled(sheet: Calculation, procedure: Callable[[Floors], Result]) -> Result:
    floors, name = Floors(), ""
    for _ in range(200):
        try:
            return procedure(floors)
        except _TooSmallError as error:
            (name,) = error.args
            sheet.start_again()
    sheet.refuse(name, "no size of it makes the rest fit", "Ask for a smaller ratio")
