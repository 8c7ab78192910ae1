"""The parts list."""

import csv
from pathlib import Path

from steamwright.assemblies.model import Model


def write_bom(model: Model, path: Path) -> None:
    """It holds none of the user's text, so no cell can start as a formula."""
    quantities = model.machine.quantities()
    # Spreadsheets take a file without the byte-order mark for a legacy code page.
    with path.open("w", newline="", encoding="utf-8-sig") as stream:
        writer = csv.writer(stream)
        writer.writerow(["item", "id", "name", "quantity", "material", "mass_kg", "standard"])
        for item, part in enumerate(model.parts.values(), 1):
            writer.writerow(
                [
                    item,
                    part.id,
                    part.name,
                    quantities[part.id],
                    part.material.name,
                    f"{part.mass:.4f}",
                    part.standard or "",
                ]
            )
