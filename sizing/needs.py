"""For a machine whose early sizes depend on late ones: it is sized again until none has to grow."""

from collections.abc import Callable, Iterator
from typing import TypeVar

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.terms import named

Record = TypeVar("Record")
MOST_ROUNDS = 12


class Needs:
    """What earlier rounds have shown to be needed, by name."""

    def __init__(self) -> None:
        self._known: dict[str, float] = {}
        self.grown: str | None = None

    def __getitem__(self, name: str) -> float:
        return named("needed", self._known.get(name, 0.0), note="as the finished layout shows")

    def demand(self, name: str, value: float, had: float | None = None) -> None:
        """Ask for another round, if the value is more than this one `had`, and more than it was told."""
        if value > max(had or 0, self._known.get(name, 0)) + 1e-6:
            self._known[name], self.grown = float(value), name


def _rounds(sheet: Calculation) -> Iterator[Needs]:
    needs = Needs()
    for _ in range(MOST_ROUNDS):
        needs.grown = None
        yield needs
        if needs.grown is None:
            return
    sheet.refuse(needs.grown or "", "it grows without end", "Change the duty slightly")


def settled(sheet: Calculation, size: Callable[[Needs], Record]) -> Record:
    for needs in _rounds(sheet):
        sheet.start_again()
        record = size(needs)
    return record


def rehearsed(sheet: Calculation, size: Callable[[Calculation, Needs], Record]) -> Record:
    """The same on a sheet whose entries must stay, such as the inputs: the early rounds are on drafts."""
    for needs in _rounds(sheet):
        size(sheet.draft(), needs)
    return size(sheet, needs)
