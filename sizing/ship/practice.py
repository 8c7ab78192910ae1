"""The tables of chapter I."""

import math
from dataclasses import dataclass
from functools import cache

from steamwright.sizing.marine.duty import Service
from steamwright.sizing.tables import interpolate, read_table
from steamwright.sizing.units import PS


@dataclass(frozen=True)
class BuiltShip:
    """In sheet units."""

    ship: str
    type: str
    displacement: float
    midship_area: float
    power: float
    speed: float

    @property
    def title(self) -> str:
        return f"{self.ship} of {self.displacement / 1000:.0f} t"


@cache
def built_ships() -> tuple[BuiltShip, ...]:
    return tuple(
        BuiltShip(
            row["ship"],
            row["type"],
            1000 * float(row["displacement"]),
            float(row["midship_area"]),
            PS * float(row["power"]),
            float(row["speed"]),
        )
        for row in read_table(__package__, "built_ships.csv")
    )


def most_similar(ship_type: Service, displacement: float, speed: float) -> BuiltShip:
    """Of its type, the nearest in size and, counting thrice, in Froude's corresponding speed."""

    def unlikeness(ship: BuiltShip) -> float:
        length = math.log(ship.displacement / displacement) / 3
        return abs(length) + 3 * abs(math.log(ship.speed / speed) - length / 2)

    return min((ship for ship in built_ships() if ship.type == ship_type), key=unlikeness)


def form_factor(length_over_speed_squared: float) -> float:
    rows = read_table(__package__, "form.csv")
    return interpolate(rows, "length_over_speed_squared", length_over_speed_squared, "factor")


def _step(table: str, value: float) -> float:
    return [float(row["factor"]) for row in read_table(__package__, table) if float(row["from"]) <= value][-1]


def slenderness_factor(length_over_beam: float) -> float:
    return _step("slenderness.csv", length_over_beam + 1e-9)


def loss_factor(effective_power_ps: float) -> float:
    return _step("losses.csv", effective_power_ps)
