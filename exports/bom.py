"""The parts list."""

import csv
from pathlib import Path

from steamwright.assemblies.model import Model
from steamwright.exports.cells import as_text
from steamwright.exports.stock import stock_of
from steamwright.sizing.units import POUND


def items_of(model: Model) -> dict[str, int]:
    """The number of each part, in the parts list, the title blocks and the balloons."""
    return {key: item for item, key in enumerate(model.parts, 1)}


def _mass(value: float) -> str:
    return f"{value:.4f}" if value >= 0.001 else f"{value:.6f}"


def write_bom(model: Model, path: Path) -> None:
    quantities, items, units = model.machine.quantities(), items_of(model), model.title.units
    rows = [
        {
            "item": str(items[part.id]),
            "id": part.id,
            "name": part.name,
            "quantity": str(quantities[part.id]),
            "material": part.material.name,
            "mass_kg": _mass(part.mass),
            "standard": part.standard or "",
            "made": part.making.value,
            "stock": stock_of(part, units),
        }
        | ({"mass_lb": _mass(part.mass / POUND)} if units == "inch" else {})
        for part in model.parts.values()
    ]
    # Spreadsheets take a file without the byte-order mark for a legacy code page.
    with path.open("w", newline="", encoding="utf-8-sig") as stream:
        writer = csv.writer(stream)
        writer.writerow(rows[0])
        writer.writerows(map(as_text, row.values()) for row in rows)
