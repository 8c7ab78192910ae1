"""The designs of a sweep, and the row that each one gives. What is here runs in any process."""

import gc
import math
import re
import tempfile
import threading
from array import array
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Any, Literal

from steamwright.design_text import read_table
from steamwright.designs import UNKNOWN_KEY, Design, calculate, from_table
from steamwright.sizing.errors import DesignError
from steamwright.sizing.sheet import Sheet
from steamwright.sizing.terms import untraced
from steamwright.spelling import folded
from steamwright.workers import Workers

MOST_DESIGNS, MOST_BUILDS = 100_000, 1000
_NUMBER = r"[-+]?(?:\d{1,12}(?:\.\d{1,12})?|\.\d{1,12})"
_UNIT = r"(?: ?([^\d\s.,/].*?))?"
_RANGE = re.compile(rf"({_NUMBER}){_UNIT} to ({_NUMBER}){_UNIT} by ({_NUMBER}){_UNIT}", re.IGNORECASE)
_PLAIN = r"[-+]?[\d.][\d., /]*"
_EXAMPLE = 'Write it like --vary "speed=60,70,80 rpm" or --vary "speed=60 to 90 by 5 rpm"'
_ONE_TASK = threading.Lock()  # a Dask worker has threads, and `untraced` and the STEP writer are global


@dataclass(frozen=True)
class Sweep:
    table: Mapping[str, Any]
    file: str
    settings: tuple[str, ...]
    varied: Mapping[str, tuple[str, ...]]

    @property
    def count(self) -> int:
        return math.prod(map(len, self.varied.values()))

    def choices(self, index: int) -> dict[str, str]:
        """The last key changes fastest."""
        chosen = {}
        for key, values in reversed(list(self.varied.items())):
            index, at = divmod(index, len(values))
            chosen[key] = values[at]
        return {key: chosen[key] for key in self.varied}

    def design(self, index: int) -> Design:
        own = (f"{key}={value}" for key, value in self.choices(index).items())
        return from_table(self.table, (*self.settings, *own), self.file)


@dataclass(frozen=True)
class Row:
    status: Literal["passed", "failed", "refused", "error"]
    reason: str = ""
    warnings: tuple[str, ...] = ()
    columns: tuple[tuple[str, str], ...] = ()  # each value's name and unit
    numbers: Sequence[float] = ()
    refusal: DesignError | None = None


def _too_many(count: int) -> DesignError:
    cause = f"this makes {count if count < 1e12 else 'countless'} designs, and {MOST_DESIGNS} are the most"
    return DesignError("--vary", cause, "Vary fewer keys, or take larger steps")


def _range(found: re.Match[str], option: str) -> list[str]:
    first, last, step = (Decimal(found[at]) for at in (1, 3, 5))
    units = {found[at] for at in (2, 4, 6)} - {None}
    if len(units) > 1 or step <= 0:
        raise DesignError(option, "a range needs one unit, and a step above zero", _EXAMPLE)
    if (count := int(abs(last - first) / step) + 1) > MOST_DESIGNS:
        raise _too_many(count)
    step, unit = step.copy_sign(last - first), "".join(units)
    return [f"{(first + at * step).normalize():f} {unit}".strip() for at in range(count)]


def _values(text: str, option: str) -> list[str]:
    if found := _RANGE.fullmatch(" ".join(text.split())[:200]):
        return _range(found, option)
    if re.match(rf"{_NUMBER}.* to {_NUMBER}", text[:200]):
        raise DesignError(option, "this range has no step, or is mixed with a list", _EXAMPLE)
    by_commas = ";" not in text
    values = [value.strip() for value in text.split("," if by_commas else ";")]
    if not all(values):
        raise DesignError(option, "one of its values is empty", _EXAMPLE)
    are_plain = [bool(re.fullmatch(_PLAIN, value)) for value in values]
    last = re.fullmatch(rf"{_PLAIN}([^\d.,/ ].*)", values[-1])
    if last is None or not any(are_plain):
        return values
    if not all(are_plain[:-1]) or (by_commas and re.fullmatch(r"[-+]?\d+,\d+[^\d.,][^,]*", text)):
        cause = f"in '{text:.100}' it is not clear whether a comma parts values or marks decimals"
        raise DesignError(option, cause, "Give each value its unit, and part them with semicolons")
    return [*(f"{value} {last[1]}" for value in values[:-1]), values[-1]]


def plan(path: Path, settings: Iterable[str], options: Iterable[str]) -> Sweep:
    varied: dict[str, tuple[str, ...]] = {}
    for option in options:
        key, equals, text = (part.strip() for part in option.partition("="))
        if not equals or not key:
            raise DesignError("--vary", f"'{option:.100}' is not KEY=A,B,C", _EXAMPLE)
        if folded(key) in map(folded, varied):
            raise DesignError(f"--vary {key}", "this key is varied twice", "Give all its values at once")
        if folded(key) == "kind":
            raise DesignError("--vary kind", "kinds differ in their keys", "Sweep each kind by itself")
        varied[key] = tuple(_values(text, f"--vary {key}"))
        if (count := math.prod(map(len, varied.values()))) > MOST_DESIGNS:
            raise _too_many(count)
    sweep = Sweep(read_table(path), str(path), tuple(settings), varied)
    try:
        sweep.design(0)
    except DesignError as error:
        if error.cause == UNKNOWN_KEY or error.key in ("", "kind", "--set"):
            raise
    return sweep


@cache
def _shared(columns: tuple[tuple[str, str], ...]) -> tuple[tuple[str, str], ...]:
    """So that rows with the same values hold and send their names once."""
    return columns


def row_of(work: Callable[[], Sheet]) -> Row:
    try:
        sheet = work()
    except DesignError as error:
        return Row("refused", str(DesignError(error.key, error.cause, error.remedy)), refusal=error)
    except Exception as error:  # one design that meets a fault of ours must not cost the whole sweep
        return Row("error", f"{type(error).__name__}: {error}")
    failed = ", ".join(check.name for check in sheet.checks if not check.passed)
    columns = _shared(tuple((each.name, each.unit) for each in sheet.values()))
    numbers = array("d", (each.value for each in sheet.values()))
    return Row("failed" if failed else "passed", failed, sheet.warnings, columns, numbers)


def _sheet(sweep: Sweep, index: int) -> Sheet:
    return calculate(sweep.design(index))[0]


def sized(sweep: Sweep, indices: range) -> list[Row]:
    gc.disable()  # a sizing makes many objects and few cycles
    try:
        with _ONE_TASK, untraced():
            return [row_of(partial(_sheet, sweep, index)) for index in indices]
    finally:
        gc.enable()


def built(sweep: Sweep, index: int, folder: Path, outputs: frozenset[str], workers: Workers) -> Row:
    def work() -> Sheet:
        from steamwright.building import build_model

        model = build_model(sweep.design(index), workers, True, "check" in outputs)
        from steamwright.exports.export import export

        export(model, folder, outputs, workers)
        return model.sheet

    return row_of(work)


def built_to_send(sweep: Sweep, outputs: frozenset[str], index: int) -> tuple[Row, dict[str, bytes]]:
    """With its files, since the workers of a cluster need not share a drive with the user."""
    with _ONE_TASK, tempfile.TemporaryDirectory() as scratch:
        row = built(sweep, index, Path(scratch), outputs, Workers(most=0))
        paths = (path for path in Path(scratch).rglob("*") if path.is_file())
        return row, {path.relative_to(scratch).as_posix(): path.read_bytes() for path in paths}
