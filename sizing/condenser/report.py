"""How a surface condenser's report is laid out."""

from collections.abc import Mapping

from steamwright.sizing.condenser.records import Condenser
from steamwright.sizing.marine.source import TITLE
from steamwright.sizing.outline import Outline
from steamwright.sizing.plots import Axis, Diagram, Table

SUBJECTS = {
    "Surface, steam and water": ("*_power", "*_surface", "steam_*", "water.*"),
    "Tubes and their plates": ("tube.*", "tube_plate.*", "ferrule.*", "stay.*", "support_plate*"),
    "Shell": ("shell.*", "flange.*", "inlet.*", "baffle.*", "suction.*", "sight_hole.*", "gauge.*", "foot.*"),
    "Water boxes and covers": ("water_box.*", "cover.*", "manhole.*", "zinc.*"),
}


def tube_rows(condenser: Condenser) -> Diagram:
    """What a fitter counts the tubes by."""
    bundle = condenser.plate.bundle
    tubes, stays = bundle.layout
    rows = []
    for level in reversed(bundle.rows):
        own = [x for x, y in tubes if y == level]
        held = sum(y == level for _, y in stays)
        rows.append((level, str(len(own)), str(held or ""), max(own, default=0.0)))
    columns = (
        Axis("Above the axis", "mm"),
        Axis("Tubes", ""),
        Axis("Stays", ""),
        Axis("Outermost tube", "mm"),
    )
    lower = sum(y < 0 for _, y in tubes)
    note = f"The water goes out through the lower {lower} tubes, and back through {len(tubes) - lower}."
    return Diagram("Tube layout", (), (note,), tables=(Table("Rows of tubes", columns, tuple(rows)),))


def outline(condenser: Condenser, words: Mapping[str, str]) -> Outline:
    headings = SUBJECTS | {"The whole condenser": ("mass", "clash*", "loose_parts")}
    return Outline(words, ("indicated_power",), {}, headings, (TITLE,), (tube_rows(condenser),))
