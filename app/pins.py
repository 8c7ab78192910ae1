"""A design's pins, found under the sheet's names however they were typed."""

import re
from collections.abc import Iterator, Mapping
from functools import partial

from steamwright.quantities import QuantityError, read_quantity
from steamwright.sizing.calculation import Pin
from steamwright.sizing.errors import DesignError
from steamwright.spelling import folded


def _read(name: str, written: object, unit: str) -> float:
    try:
        return read_quantity(written, unit)
    except QuantityError as error:
        raise DesignError(f"pin.{name}", *error.args) from None


def _is_loose(typed: str) -> bool:
    """In "HP bore" a space stands for a dot."""
    return re.search(r"[\s-]", typed) is not None


def _undotted(name: str) -> str:
    return folded(name).replace(".", "")


def same_pin(one: str, other: str) -> bool:
    fold = _undotted if _is_loose(one) or _is_loose(other) else folded
    return fold(one) == fold(other)


class Pins(Mapping[str, Pin]):
    """Which values a design has shows only as it is sized, so a pin takes its name when it is asked for."""

    def __init__(self, written: Mapping[str, object]) -> None:
        self._written = written
        self._typed = {folded(typed): typed for typed in written}
        self._loose = {_undotted(typed): typed for typed in written if _is_loose(typed)}
        self._names: dict[str, str] = {}  # on the sheet, by what was typed

    def __getitem__(self, name: str) -> Pin:
        found = {self._typed.get(folded(name)), self._loose.get(_undotted(name))} - {None}
        if len(found) > 1:
            raise DesignError(f"pin.{name}", "it is pinned twice", "Remove one of the two")
        if (typed := next(iter(found), None)) is None:
            raise KeyError(name)
        if (other := self._names.setdefault(typed, name)) != name:
            raise DesignError(f"pin.{typed}", f"this may mean {other} or {name}", "Write one of the two")
        return partial(_read, name, self._written[typed])

    def __iter__(self) -> Iterator[str]:
        return (self._names.get(typed, typed) for typed in self._written)

    def __len__(self) -> int:
        return len(self._written)
