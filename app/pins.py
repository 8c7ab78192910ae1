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


class Pins(Mapping[str, Pin]):
    """Which values a design has shows only as it is sized, so a pin takes its name when it is asked for."""

    def __init__(self, written: Mapping[str, object]) -> None:
        self._written = written
        self._typed = {folded(typed): typed for typed in written}
        # In "HP bore" a space stands for a dot.
        self._loose = {
            folded(typed).replace(".", ""): typed for typed in written if re.search(r"[\s-]", typed)
        }
        self._names: dict[str, str] = {}  # on the sheet, by what was typed

    def __getitem__(self, name: str) -> Pin:
        key = folded(name)
        found = {self._typed.get(key), self._loose.get(key.replace(".", ""))} - {None}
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
