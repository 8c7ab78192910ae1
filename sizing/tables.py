"""Reading the CSV tables that ship beside the code."""

import csv
from functools import cache
from importlib.resources import files

import numpy as np

from steamwright.sizing.calculation import Calculation


@cache
def read_table(package: str, name: str) -> tuple[dict[str, str], ...]:
    """The rows of a table. Lines that start with # give its source."""
    lines = files(package).joinpath(name).read_text("utf-8").splitlines()
    return tuple(csv.DictReader(line for line in lines if not line.startswith("#")))


def interpolate(rows: tuple[dict[str, str], ...], key: str, value: float, column: str) -> float:
    """A column's value between the rows; outside them, that of the nearest row."""
    return float(np.interp(value, [float(row[key]) for row in rows], [float(row[column]) for row in rows]))


def standard_row(
    sheet: Calculation, name: str, rows: tuple[dict[str, str], ...], key: str
) -> dict[str, str] | None:
    """The row that a pin asks for, if there is such a pin. Sizes that the table lacks are refused."""
    if (pin := sheet.pinned(name)) is None:
        return None
    row = min(rows, key=lambda each: abs(float(each[key]) - pin))
    if abs(float(row[key]) - pin) > 0.01 * pin or pin <= 0:
        sheet.refuse(name, f"{pin:g} mm is not in the makers' table", f"The nearest is {row[key]} mm")
    return row
