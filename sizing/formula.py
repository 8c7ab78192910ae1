"""A formula: a plain function in a book's own units, with its equation, source and range."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Generic, ParamSpec

from steamwright.sizing.units import sheet_unit

P = ParamSpec("P")

# An argument names its unit in its ending. Longer endings come first.
_UNIT_ENDINGS = {
    "_kgf_cm2": "kgf/cm2",
    "_kgf_cm": "kgf cm",
    "_kgf": "kgf",
    "_m_s": "m/s",
    "_cm2": "cm2",
    "_cm": "cm",
    "_mm": "mm",
    "_m": "m",
    "_at": "at",
    "_ps": "PS",
    "_rpm": "rpm",
    "_kg": "kg",
    "_deg": "deg",
}


@dataclass(frozen=True)
class Argument:
    name: str
    unit: str
    factor: float  # sheet units in one of its own


@dataclass(frozen=True)
class Formula(Generic[P]):
    function: Callable[P, float]
    equation: str
    source: str
    unit: str
    arguments: tuple[Argument, ...]
    valid: Mapping[str, tuple[float, float]]

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def in_book_units(self, values: tuple[float, ...]) -> list[float]:
        return [float(value) / each.factor for value, each in zip(values, self.arguments, strict=True)]

    def of(self, *values: float) -> float:
        """The result in sheet units, from arguments in sheet units."""
        function: Callable[..., float] = self.function
        return function(*self.in_book_units(values)) * sheet_unit(self.unit)[1]


def _argument(parameter: str) -> Argument:
    for ending, unit in _UNIT_ENDINGS.items():
        if parameter.endswith(ending):
            return Argument(parameter.removesuffix(ending), unit, sheet_unit(unit)[1])
    return Argument(parameter, "", 1.0)


def formula(
    equation: str, source: str, unit: str = "", **valid: tuple[float, float]
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. `valid` gives, by argument, the range for which the source states it."""

    def declare(function: Callable[P, float]) -> Formula[P]:
        arguments = tuple(_argument(name) for name in inspect.signature(function).parameters)
        return Formula(function, equation, source, unit, arguments, valid)

    return declare
