"""From the views of a drawing to its files: the scale is chosen, and the sheets are made up and written."""

import math
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np

from steamwright.assemblies.model import Title
from steamwright.exports.drawings.dxf import write_dxf
from steamwright.exports.drawings.figures import Figures, figures_of
from steamwright.exports.drawings.ink import Sheet
from steamwright.exports.drawings.layout import Block, Places, lay_out
from steamwright.exports.drawings.pdf import Page, page_of
from steamwright.exports.drawings.title_block import PAPERS, Caption, frame
from steamwright.exports.drawings.tracing import Tracing
from steamwright.exports.drawings.units import UNITS, Units
from steamwright.parts.drawing import View

# The scale, and each sheet's paper with what goes where: all but the title blocks.
Layout = tuple[float, list[tuple[str, Places]]]


def nearest_scale(units: Units, wanted: float) -> float:
    """Full size is worth a view somewhat smaller than was wanted."""
    return min(units.scales, key=lambda scale: abs(math.log(wanted / scale)) - 0.2 * (scale == 1))


def laid_out(
    views: Sequence[View],
    trace: Callable[[float], list[Tracing]],
    scale: float,
    blocks: Sequence[Block],
    title: Title,
) -> Layout:
    """At `scale`, or the next larger if that finds room for more sizes, or smaller if no paper holds it."""
    units = UNITS[title.units]

    def attempt(scale: float) -> tuple[Figures, list[tuple[str, Places]] | None]:
        figures = figures_of(views, trace(scale), units, title.projection)
        return figures, lay_out([*figures.with_table(), *blocks])

    figures, layout = attempt(scale)
    if layout and figures.unplaced and (larger := max((s for s in units.scales if s < scale), default=None)):
        roomier, its_layout = attempt(larger)
        if its_layout and len(roomier.unplaced) < len(figures.unplaced):
            scale, layout = larger, its_layout
    while layout is None:
        scale = min(each for each in units.scales if each > scale)
        _, layout = attempt(scale)
    return scale, layout


def write_drawing(drawing: Layout, caption: Caption, path: Path) -> list[Page]:
    (scale, layout), units = drawing, UNITS[caption.title.units]
    sheets = [
        Sheet(
            PAPERS[paper],
            [
                (frame(caption, paper, scale, number, len(layout)), np.zeros(2)),
                *((block.ink, at) for block, at in own),
            ],
        )
        for number, (paper, own) in enumerate(layout, 1)
    ]
    write_dxf(sheets, scale, units, path)
    return [page_of(sheet, caption.id, caption.name) for sheet in sheets]
