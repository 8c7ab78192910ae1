"""A formula: a plain function in a book's own units, with its equation, source and range."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, ParamSpec

from steamwright.sizing.terms import as_input, is_traced, term
from steamwright.sizing.units import sheet_unit
from steamwright.sizing.working import Input, Step

P = ParamSpec("P")

# An argument names its unit in its ending. Longer endings come first.
_UNIT_ENDINGS = {
    "_kgf_mm2": "kgf/mm2",
    "_kgf_mm": "kgf mm",
    "_kgf_cm2": "kgf/cm2",
    "_kgf_cm": "kgf cm",
    "_kgf": "kgf",
    "_m_s": "m/s",
    "_cm4": "cm4",
    "_cm2": "cm2",
    "_cm": "cm",
    "_mm": "mm",
    "_m": "m",
    "_at": "at",
    "_ps": "PS",
    "_rpm": "rpm",
    "_kg": "kg",
    "_deg": "deg",
    "_m2": "m2",
    "_kn": "kn",
    "_t": "t",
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
    where: tuple["Formula[Any]", ...]

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> float:
        return self.function(*args, **kwargs)

    def step(self, *values: float) -> Step:
        """The working, in the book's units, from arguments in sheet units."""
        known = {}
        for value, each in zip(values, self.arguments, strict=True):
            story: tuple[Any, ...] = ()
            if is_traced():
                found = as_input(each.name, value, sheet_unit(each.unit)[0])
                story = found.row, found.step, found.note
            known[each.name] = Input(each.name, float(value) / each.factor, each.unit, *story)
        for part in self.where:
            step = part._worked(known)
            known[part.name] = Input(part.name, step.value, step.unit, step=step)
        return self._worked(known)

    def of(self, *values: float) -> float:
        """The result in sheet units, from arguments in sheet units."""
        unit, factor = sheet_unit(self.unit)
        function: Callable[..., float] = self.function
        numbers = [float(value) / each.factor for value, each in zip(values, self.arguments, strict=True)]
        step = self.step(*values) if is_traced() else None  # a sweep has no time for the working
        return term(Input(self.name, function(*numbers) * factor, unit, step=step))

    @property
    def name(self) -> str:
        return self.function.__name__

    def _worked(self, known: Mapping[str, Input]) -> Step:
        function: Callable[..., float] = self.function
        arguments = [known[each.name] for each in self.arguments]
        value = function(*(each.value for each in arguments))
        return Step(value, self.unit, self.equation, (*arguments, *(known[each.name] for each in self.where)))


def _argument(parameter: str) -> Argument:
    for ending, unit in _UNIT_ENDINGS.items():
        if parameter.endswith(ending):
            return Argument(parameter.removesuffix(ending), unit, sheet_unit(unit)[1])
    return Argument(parameter, "", 1.0)


def formula(
    equation: str,
    source: str,
    unit: str = "",
    where: tuple[Formula[Any], ...] = (),
    **valid: tuple[float, float],
) -> Callable[[Callable[P, float]], Formula[P]]:
    """Declare a formula. `valid` gives, by argument, the range for which the source states it.

    The equation must give the function's result on a calculator. Besides the arguments it may name the
    formulas in `where`, whose own arguments are found by name among those and the formulas before them.
    """

    def declare(function: Callable[P, float]) -> Formula[P]:
        arguments = tuple(_argument(name) for name in inspect.signature(function).parameters)
        return Formula(function, equation, source, unit, arguments, valid, where)

    return declare
