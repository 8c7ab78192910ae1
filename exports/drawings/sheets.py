"""The sheet of a part, and the general arrangement."""

from dataclasses import dataclass
from pathlib import Path

from steamwright.assemblies.model import Model, Title
from steamwright.exports import scene
from steamwright.exports.drawings import views
from steamwright.exports.drawings.dxf import UNITS, SheetWriter, dimension_words
from steamwright.exports.drawings.layout import lay_out
from steamwright.exports.drawings.pdf import Page, page_of
from steamwright.parts.annotations import Dimension, Note, along, note
from steamwright.parts.part import Part
from steamwright.sizing.frames import at
from steamwright.sizing.sheet import show

MOST_DIMENSIONS_ON_A3 = 12
POUND = 0.45359237  # kg


@dataclass(frozen=True)
class Caption:
    """What the title block says, beyond the part itself."""

    title: Title
    number: int
    of: int
    quantity: int
    checks_passed: bool


def _write(
    path: Path,
    caption: Caption,
    heading: str,
    facts: tuple[str, str, float],
    drawn: list[views.View],
    dimensions: list[Dimension],
    notes: list[Note],
    paper: str,
) -> Page:
    title, (identifier, material, mass) = caption.title, facts
    units = UNITS[title.units]
    texts = [each.text.format(*map(units.number, each.lengths)) for each in notes]
    shown = list(
        {(each.start, each.end, each.seen_along): each for each in dimensions if each.value > 1e-6}.values()
    )
    layout = lay_out(
        drawn,
        shown,
        lambda each: dimension_words(each, units.number(each.value)),
        texts,
        paper,
        title.projection,
    )
    sheet = SheetWriter(layout, units)
    scale = f"1:{layout.scale:g}" if layout.scale >= 1 else f"{1 / layout.scale:g}:1"
    weight = show(mass, "kg") if title.units == "mm" else show(mass / POUND, "lb")
    cells = [
        [
            ("Id", identifier),
            ("Material", material),
            ("Quantity, and mass of one", f"{caption.quantity} × {weight}"),
        ],
        [
            ("Scale", f"{scale} on {layout.paper}"),
            ("Sizes in", units.name),
            ("Projection", f"{title.projection} angle"),
            ("Sheet", f"{caption.number} of {caption.of}"),
            (f"Steamwright {title.version}", title.fingerprint),
        ],
    ]
    sheet.title_block(
        heading, title.name, cells, "" if caption.checks_passed else "CHECKS FAILED: see the report"
    )
    sheet.document.saveas(path)
    return page_of(heading, sheet)


def write_part_sheet(part: Part, caption: Caption, path: Path) -> Page:
    drawn = views.part_views(part, caption.title.projection)
    paper = "A3" if len(part.dimensions) <= MOST_DIMENSIONS_ON_A3 else "A2"
    return _write(
        path,
        caption,
        part.name,
        (part.id, part.material.name, part.mass),
        drawn,
        part.dimensions,
        part.notes,
        paper,
    )


def write_assembly_sheet(model: Model, caption: Caption, path: Path) -> Page:
    placed = scene.scene_of(model)
    bounds = scene.scene_bounds(placed)
    drawn = [
        views.assembly_view(placed, bounds, axes) for axes in views.standard_axes(caption.title.projection)
    ]
    low, high = bounds.round(1)
    dimensions = [
        along("overall", "x", low[0], high[0], "y", 0, at(z=low[2])),
        along("overall", "y", low[1], high[1], "x", low[2]),
        along("overall", "z", low[2], high[2], "y", low[0]),
        along("to the shaft", "z", low[2], 0, "y", low[0]),
    ]
    notes = [note("Shown at a crank angle of 0°. The parts are listed in bom.csv")]
    return _write(
        path,
        caption,
        "General arrangement",
        ("assembly", "see the parts list", model.mass),
        drawn,
        dimensions,
        notes,
        "A1",
    )
