"""Floats that remember how they were reached, so that a proportion is written once, as code.

`1.3 * wall`, where `wall` came from the sheet, knows that it is "1.3·wall" and what `wall` was.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from operator import is_
from typing import Any

from steamwright.sizing.working import Input, Step, figure

# A longer expression tells a reader nothing; it becomes a plain number.
MOST_OPERANDS = 24
_most_operands = MOST_OPERANDS
_BINDING = {" + ": 1, " − ": 1, "·": 2, "/": 2}
_POWERS = {2: "²", 3: "³"}


class Term(float):
    """A named value (no operands), or an operation on numbers of which one at least is a Term."""

    __slots__ = ("input", "operands", "symbol", "weight")
    symbol: str
    operands: tuple[float, ...]
    weight: int
    input: Input | None  # of a named value

    def __new__(cls, value: float, symbol: str, operands: tuple[float, ...] = ()) -> "Term":
        term = super().__new__(cls, value)
        term.symbol, term.operands, term.input = symbol, operands, None
        term.weight = sum(getattr(each, "weight", 1) for each in operands) if operands else 1
        return term

    def __reduce__(self) -> tuple[Any, ...]:
        return float, (float(self),)

    def __add__(self, other: float) -> float:
        return _combine(float(self) + _plain(other), " + ", self, other)

    def __radd__(self, other: float) -> float:
        return _combine(_plain(other) + float(self), " + ", other, self)

    def __sub__(self, other: float) -> float:
        return _combine(float(self) - _plain(other), " − ", self, other)

    def __rsub__(self, other: float) -> float:
        return _combine(_plain(other) - float(self), " − ", other, self)

    def __mul__(self, other: float) -> float:
        return _combine(float(self) * _plain(other), "·", self, other)

    def __rmul__(self, other: float) -> float:
        return _combine(_plain(other) * float(self), "·", other, self)

    def __truediv__(self, other: float) -> float:
        return _combine(float(self) / _plain(other), "/", self, other)

    def __rtruediv__(self, other: float) -> float:
        return _combine(_plain(other) / float(self), "/", other, self)

    def __pow__(self, exponent: Any, modulus: None = None) -> Any:
        value = float(self) ** _plain(exponent)
        traced = isinstance(exponent, int) and exponent in _POWERS
        return _combine(value, _POWERS[exponent], self) if traced else value


class _Untraced(Term):
    """It has a name, and reckons at the speed of a float."""

    __slots__ = ()
    __add__, __radd__, __sub__, __rsub__ = float.__add__, float.__radd__, float.__sub__, float.__rsub__
    __mul__, __rmul__, __truediv__ = float.__mul__, float.__rmul__, float.__truediv__
    __rtruediv__ = float.__rtruediv__


PI = Term(math.pi, "π")


@contextmanager
def untraced() -> Iterator[None]:
    """Where only the numbers are wanted, which saves a third of the time. It holds for all threads."""
    global _most_operands
    _most_operands = 0
    try:
        yield
    finally:
        _most_operands = MOST_OPERANDS


def is_traced() -> bool:
    return _most_operands > 0


def term(known: Input) -> float:
    """The number of an input in sheet units, which equations will call by its name."""
    leaf = float.__new__(Term if _most_operands else _Untraced, known.value)
    leaf.symbol, leaf.operands, leaf.input, leaf.weight = known.name, (), known, 1
    return leaf


def named(name: str, number: float, unit: str = "mm", note: str = "") -> float:
    """A number that is not on the sheet. Equations use its name, and say below how it was found."""
    return term(as_input(name, number, unit, note))


def constant(number: float) -> float:
    """A factor that stays apart in equations, where Python would fold it into the next one."""
    return Term(number, figure(number))


def _plain(number: Any) -> Any:
    return float(number) if isinstance(number, Term) else number


def _combine(value: Any, symbol: str, *operands: float) -> Any:
    if not isinstance(value, float):  # an array or a complex point
        return value
    # As `Term(...)`, but a sizing comes here ten thousand times.
    weight = 0
    for each in operands:
        weight += each.weight if type(each) is Term else 1
    if weight > _most_operands:
        return value
    term = float.__new__(Term, value)
    term.symbol, term.operands, term.input, term.weight = symbol, operands, None, weight
    return term


def largest(*numbers: float) -> float:
    return _call(max(numbers), "max", numbers) if len(numbers) > 1 else numbers[0]


def smallest(*numbers: float) -> float:
    return _call(min(numbers), "min", numbers)


def root(number: float) -> float:
    return _call(float(number) ** 0.5, "√", (number,))


def cube_root(number: float) -> float:
    return _call(float(number) ** (1 / 3), "∛", (number,))


def sine(degrees: float) -> float:
    return _combine(math.sin(math.radians(degrees)), "sin", degrees)


def _call(value: float, function: str, operands: tuple[float, ...]) -> float:
    traced = any(isinstance(each, Term) for each in operands)
    return _combine(float(value), function, *operands) if traced else value


def equation(number: float, binding: int = 0) -> str:
    """How the number was reached, in the names of the sheet."""
    if not isinstance(number, Term):
        return figure(number)
    if not number.operands:
        return number.symbol
    if number.symbol == "·":
        factors = [each for each in number.operands if isinstance(each, Term) or each != 1]
        if len(factors) == 1:
            return equation(factors[0], binding)
    if number.symbol in _POWERS.values():
        return equation(number.operands[0], 3) + number.symbol
    if number.symbol not in _BINDING:
        return f"{number.symbol}({', '.join(equation(each) for each in number.operands)})"
    own = _BINDING[number.symbol]
    left, right = number.operands
    text = equation(left, own) + number.symbol + equation(right, own + (number.symbol in (" − ", "/")))
    return f"({text})" if own < binding else text


def _told_apart(number: float, inputs: dict[str, Input]) -> float:
    """Gathers its inputs. One whose name is taken by another number gets a figure after it."""
    if not isinstance(number, Term):
        return number
    if known := number.input:
        name, count = number.symbol, 1
        while (
            inputs.setdefault(name, known if count == 1 else replace(known, name=name)).value != known.value
        ):
            count += 1
            name = f"{number.symbol}_{count}"
        return number if count == 1 else term(inputs[name])
    operands = tuple([_told_apart(each, inputs) for each in number.operands])
    is_same = all(map(is_, operands, number.operands))
    return number if is_same else Term(number, number.symbol, operands)


def step_of(number: float, unit: str, note: str = "") -> Step:
    """The line of arithmetic that gave a number in sheet units."""
    if not isinstance(number, Term):
        return Step(float(number), unit, note=note)
    if number.input and number.input.step:  # a name for one line needs no line of its own
        return replace(number.input.step, note=note or number.input.note)
    inputs: dict[str, Input] = {}
    text = equation(_told_apart(number, inputs))
    return Step(float(number), unit, text, tuple(inputs.values()), note)


def as_input(name: str, number: float, unit: str, note: str = "") -> Input:
    if isinstance(number, Term) and (known := number.input):
        return Input(name, known.value, known.unit, known.row, known.step, note or known.note)
    step = step_of(number, unit) if isinstance(number, Term) else None
    return Input(name, float(number), unit, step=step, note=note)
