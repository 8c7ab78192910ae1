"""Floats that remember how they were reached, so that a proportion is written once, as code.

`1.3 * wall`, where `wall` came from the sheet, knows that it is "1.3·wall" and what `wall` was.
"""

from typing import Any

# A longer expression tells a reader nothing; it becomes a plain number.
MOST_OPERANDS = 12
_BINDING = {" + ": 1, " − ": 1, "·": 2, "/": 2}


class Term(float):
    """A named value (no operands), or an operation on numbers of which one at least is a Term."""

    __slots__ = ("operands", "symbol", "weight")
    symbol: str
    operands: tuple[float, ...]
    weight: int

    def __new__(cls, value: float, symbol: str, operands: tuple[float, ...] = ()) -> "Term":
        term = super().__new__(cls, value)
        term.symbol, term.operands = symbol, operands
        term.weight = sum(getattr(each, "weight", 1) for each in operands) or 1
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


def _plain(number: Any) -> Any:
    return float(number) if isinstance(number, Term) else number


def _combine(value: Any, symbol: str, *operands: float) -> Any:
    if not isinstance(value, float):  # an array or a complex point
        return value
    term = Term(value, symbol, operands)
    return term if term.weight <= MOST_OPERANDS else value


def largest(*numbers: float) -> float:
    return _call(max(numbers), "max", numbers)


def smallest(*numbers: float) -> float:
    return _call(min(numbers), "min", numbers)


def root(number: float) -> float:
    return _call(float(number) ** 0.5, "√", (number,))


def _call(value: float, function: str, operands: tuple[float, ...]) -> float:
    traced = any(isinstance(each, Term) for each in operands)
    return _combine(float(value), function, *operands) if traced else value


def equation(number: float, binding: int = 0) -> str:
    """How the number was reached, in the names of the sheet."""
    if not isinstance(number, Term):
        return f"{number:.5g}"
    if not number.operands:
        return number.symbol
    if number.symbol not in _BINDING:
        return f"{number.symbol}({', '.join(equation(each) for each in number.operands)})"
    own = _BINDING[number.symbol]
    left, right = number.operands
    text = equation(left, own) + number.symbol + equation(right, own + (number.symbol in (" − ", "/")))
    return f"({text})" if own < binding else text


def named_inputs(number: float) -> dict[str, float]:
    if not isinstance(number, Term):
        return {}
    if not number.operands:
        return {number.symbol: float(number)}
    return {name: value for each in number.operands for name, value in named_inputs(each).items()}
