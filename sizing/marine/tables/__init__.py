"""Bodenmüller's tables of part sizes."""

from steamwright.sizing.calculation import PROPOSED, Rule
from steamwright.sizing.marine.source import book
from steamwright.sizing.sheet import Input
from steamwright.sizing.tables import interpolate, read_table

# table: (where the book has it, the range of sizes that it covers)
_SOURCES = {
    "piston_clearance": ("VI.1, Table 8a", 400, 5000),
    "stuffing_boxes": ("VI.1, Table 9", 15, 200),
    "piston_rings": ("VI.2a, Table 10", 300, 2000),
    "piston_fittings": ("VI.2a", 300, 2500),
    "white_metal": ("VI.2e", 0, 250),
    "holding_down": ("VI.2k", 60, 600),
}


def look_up(table: str, size: float, column: str, unit: str = "mm") -> Rule:
    """A column's value for a size, which is the table's first column."""
    rows = read_table(__name__, f"{table}.csv")
    key = next(iter(rows[0]))
    place, low, high = _SOURCES[table]
    source = book(place) if low <= size <= high else f"{PROPOSED}, beyond {book(place)}"
    inputs = (Input(key, float(size), "mm"),)
    return Rule(interpolate(rows, key, size, column), unit, source, f"{column} by {key}", inputs)
