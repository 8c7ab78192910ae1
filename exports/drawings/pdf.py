"""All sheets in one PDF, as vectors with searchable text. The pages are read from the DXF documents."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from importlib.metadata import distribution
from pathlib import Path

import numpy as np
from ezdxf import path as dxf_path
from ezdxf.entities import Dimension, DXFGraphic, Insert, MText, Solid, Text
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from steamwright.exports.drawings.dxf import FONT, LAYERS, SheetWriter
from steamwright.exports.drawings.layout import PAPERS

CAP_HEIGHT = 0.729  # of DejaVu Sans; a DXF text's height is that of its capitals
_COLOURS = {1: (0.7, 0.1, 0.1), 5: (0.1, 0.2, 0.55), 7: (0, 0, 0), 8: (0.4, 0.4, 0.4)}


@dataclass(frozen=True)
class Words:
    text: str
    x: float
    y: float
    height: float
    angle: float
    centred: bool


@dataclass
class Page:
    """In millimetres of paper. The lines are already PDF operators, which is the slow part."""

    title: str
    paper: str
    strokes: dict[str, list[str]] = field(default_factory=dict)
    words: list[Words] = field(default_factory=list)


def _simple(entities: Iterable[DXFGraphic], layer: str | None = None) -> Iterator[tuple[str, DXFGraphic]]:
    for entity in entities:
        if isinstance(entity, Dimension | Insert):
            yield from _simple(entity.virtual_entities(), layer or entity.dxf.layer)
        elif entity.dxftype() != "POINT":
            yield layer or entity.dxf.layer, entity


def page_of(title: str, sheet: SheetWriter) -> Page:
    page, zoom = Page(title, sheet.layout.paper), sheet.zoom
    for layer, entity in _simple(sheet.space):
        if isinstance(entity, Text):
            x, y, _ = entity.dxf.insert / zoom
            page.words.append(
                Words(entity.plain_text().replace("\u200b", ""), x, y, entity.dxf.height / zoom, 0, False)
            )
        elif isinstance(entity, MText):
            x, y, _ = entity.dxf.insert / zoom
            page.words.append(
                Words(
                    str(entity.plain_text()), x, y, entity.dxf.char_height / zoom, entity.get_rotation(), True
                )
            )
        else:
            points = (
                np.array([(point.x, point.y) for point in dxf_path.make_path(entity).flattening(0.02 * zoom)])
                / zoom
            )
            moves = " ".join(
                f"{x:.2f} {y:.2f} {'l' if index else 'm'}" for index, (x, y) in enumerate(points.tolist())
            )
            page.strokes.setdefault(layer, []).append(f"{moves} {'f' if isinstance(entity, Solid) else 'S'}")
    return page


def write_pdf(pages: Sequence[Page], title: str, path: Path) -> None:
    font = distribution("matplotlib").locate_file(f"matplotlib/mpl-data/fonts/ttf/{FONT}")
    pdfmetrics.registerFont(TTFont(FONT, str(font)))
    canvas = Canvas(str(path), invariant=True)
    canvas.setTitle(title)
    for number, page in enumerate(pages):
        canvas.setPageSize([length * mm for length in PAPERS[page.paper]])
        canvas.bookmarkPage(str(number))
        canvas.addOutlineEntry(page.title, str(number))
        canvas.scale(mm, mm)
        canvas.setLineCap(1)
        for layer in sorted(page.strokes, key=lambda name: name != "HIDDEN"):
            colour, weight, dashes = LAYERS[layer]
            canvas.setStrokeColorRGB(*_COLOURS[colour])
            canvas.setFillColorRGB(*_COLOURS[colour])
            canvas.setLineWidth(weight / 100)
            canvas.setDash(list(dashes))
            canvas.addLiteral("\n".join(page.strokes[layer]))
        canvas.setFillColorRGB(0, 0, 0)
        for words in page.words:
            canvas.saveState()
            canvas.translate(words.x, words.y)
            canvas.rotate(words.angle)
            canvas.setFont(FONT, words.height / CAP_HEIGHT)
            if words.centred:
                canvas.drawCentredString(0, -words.height / 2, words.text)
            else:
                canvas.drawString(0, 0, words.text)
            canvas.restoreState()
        canvas.showPage()
    canvas.save()
