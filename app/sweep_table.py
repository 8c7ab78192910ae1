"""The table of a sweep, and what its plots show."""

import csv
import math
import os
import re
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from steamwright.exports.cells import as_text
from steamwright.kinds import kind_named
from steamwright.quantities import QuantityError, read_quantity
from steamwright.sizing.errors import DesignError, suggest
from steamwright.spelling import folded, meant
from steamwright.sweep_rows import Row, Sweep

MOST_PLOTS = 12
Column = tuple[str, str]  # a value's name and unit


@contextmanager
def _scratch_for(table: Path) -> Iterator[Path]:
    try:
        table.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".sweep-", dir=table.parent) as scratch:
            yield Path(scratch)
    except OSError as error:
        remedy = "Close programs that hold it, free some space, or choose another file with -o"
        raise DesignError("-o", f"it cannot be written ({error.strerror})", remedy, str(table)) from None


def refuse_unwritable(table: Path, design: Path) -> None:
    """Before the work, and without writing."""
    if table.suffix.lower() != ".csv" or table.is_dir() or table.resolve() == design.resolve():
        raise DesignError("-o", "this cannot be the table", "Name a file that ends in .csv", str(table))
    with _scratch_for(next(path for path in table.absolute().parents if os.path.lexists(path)) / table.name):
        pass


def _columns(rows: Sequence[Row]) -> list[Column]:
    layouts = {id(row.columns): row.columns for row in rows}
    return list(dict.fromkeys(column for layout in layouts.values() for column in layout))


def _series(rows: Sequence[Row], column: Column) -> list[float]:
    layouts = {id(row.columns): row.columns for row in rows}
    places = {key: layout.index(column) for key, layout in layouts.items() if column in layout}
    return [row.numbers[places[id(row.columns)]] if id(row.columns) in places else math.nan for row in rows]


def plotted_names(sweep: Sweep, rows: Sequence[Row], asked: Sequence[str]) -> list[Column]:
    """Those that were asked for, or else the kind's chief values that the sweep changes."""
    columns = {column[0]: column for column in _columns(rows)}
    if not columns:
        return []
    for name in (name for name in asked if meant(name, columns) is None):
        remedy = suggest(name, columns, "`steamwright size` lists the values")
        raise DesignError(f"--plot {name}", "no design has this value", remedy)
    if len(asked) > MOST_PLOTS:
        raise DesignError("--plot", f"it is given {len(asked)} times", f"Plot {MOST_PLOTS} values at most")
    if asked:
        return [columns[meant(name, columns) or name] for name in asked]
    design = sweep.design(next(index for index, row in enumerate(rows) if row.columns))
    varied = {folded(key).removeprefix("pin.") for key in sweep.varied}
    chief = [name for name in kind_named(design.kind).HEADLINE if name in columns]
    for names in (chief, list(columns)):
        outcomes = (columns[name] for name in names if folded(name) not in varied)
        changing = [each for each in outcomes if len({x for x in _series(rows, each) if x == x}) > 1]
        if changing:
            return changing[:MOST_PLOTS]
    return [columns[name] for name in chief[:MOST_PLOTS]]


def _positions(values: Sequence[str]) -> tuple[list[float] | None, str]:
    """The values as numbers in the unit of the first, and that unit. Words have no positions."""
    unit = re.sub(r"^[-+\d.,/ ]*", "", values[0])
    try:
        one = read_quantity(f"1 {unit}", "") if unit in ("", "%") else None
        if one is not None:
            return [read_quantity(value, "") / one for value in values], unit
        # A pressure's datum is no part of its unit, so the numbers are read bare where the units agree.
        if all(value.endswith(unit) for value in values):
            return [read_quantity(value.removesuffix(unit), "") for value in values], unit
        return [read_quantity(value, unit) for value in values], unit
    except QuantityError:
        return None, ""


def _write_plots(path: Path, sweep: Sweep, rows: Sequence[Row], plotted: Sequence[Column]) -> None:
    from steamwright.exports.sweep_plots import Varied, write_sweep_plots

    varied = [Varied(key, values, *_positions(values)) for key, values in sweep.varied.items()]
    name = sweep.design(next(index for index, row in enumerate(rows) if row.columns)).name
    series = {", ".join(filter(None, column)): _series(rows, column) for column in plotted}
    write_sweep_plots(path, name, varied, series, [row.status == "failed" for row in rows])


def _cell(text: str) -> str:
    return text if re.fullmatch(r"[-+]?[\d.]+", text) else as_text(text)


def write_table(
    table: Path,
    sweep: Sweep,
    rows: Sequence[Row],
    folders: Mapping[int, Path] | None,
    plotted: Sequence[Column],
) -> Path | None:
    """The table appears whole or not at all. Returns the picture beside it, if there is one."""
    columns, picture = _columns(rows), table.with_suffix(".png")
    head = ["design", *sweep.varied, "status", "reason", "warnings", *["folder"] * (folders is not None)]
    with _scratch_for(table) as scratch:
        # Spreadsheets take a file without the byte-order mark for a legacy code page.
        with (scratch / "table").open("w", newline="", encoding="utf-8-sig", errors="replace") as stream:
            writer = csv.writer(stream)
            writer.writerow([*map(_cell, head), *(f"{name} [{unit or '-'}]" for name, unit in columns)])
            for index, row in enumerate(rows):
                words = [*sweep.choices(index).values(), row.status, row.reason, "; ".join(row.warnings)]
                words += [] if folders is None else [folders[index].as_posix() if index in folders else ""]
                numbers = dict(zip(row.columns, row.numbers, strict=True))
                cells = (f"{numbers[column]:.10g}" if column in numbers else "" for column in columns)
                writer.writerow([index + 1, *map(_cell, words), *cells])
        if plotted:
            _write_plots(scratch / "plots", sweep, rows, plotted)
        (scratch / "table").replace(table)
        if plotted:
            (scratch / "plots").replace(picture)
    return picture if plotted else None
