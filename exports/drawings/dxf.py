"""Writing DXF. The part is drawn at full size in model space, and the frame is scaled up round it."""

from dataclasses import dataclass

import ezdxf
import numpy as np
from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts import Modelspace
from ezdxf.lldxf.const import BYBLOCK
from ezdxf.math import bulge_to_arc

from steamwright.exports.drawings.curves import Curve, is_circle
from steamwright.exports.drawings.layout import (
    BORDER,
    LETTER,
    LINE,
    PAPERS,
    TEXT,
    TITLE_HEIGHT,
    TITLE_WIDTH,
    Layout,
    PlacedDimension,
    PlacedView,
)
from steamwright.parts.annotations import Dimension
from steamwright.sizing.frames import Array
from steamwright.sizing.units import INCH

FONT = "DejaVuSans.ttf"
STYLE = "STEAMWRIGHT"
# layer: (colour, line weight in 1/100 mm, dashes and gaps in mm of paper)
LAYERS: dict[str, tuple[int, int, tuple[float, ...]]] = {
    "OUTLINE": (7, 35, ()),
    "HIDDEN": (8, 18, (2.5, 1.2)),
    "CENTRE": (1, 13, (9, 1.5, 1, 1.5)),
    "DIMENSIONS": (5, 13, ()),
    "TEXT": (7, 18, ()),
    "FRAME": (7, 50, ()),
}


@dataclass(frozen=True)
class Units:
    name: str
    size: float  # in mm
    decimals: int
    code: int  # in the DXF header

    def number(self, length: float) -> str:
        return f"{round(length / self.size, self.decimals) + 0.0:.{self.decimals}f}".rstrip("0").rstrip(".")


UNITS = {"mm": Units("mm", 1.0, 2, ezdxf.units.MM), "inch": Units("inches", INCH, 3, ezdxf.units.IN)}


def new_document(units: Units) -> Drawing:
    return ezdxf.new("R2013", units=units.code)


def dimension_words(dimension: Dimension, number: str = "<>") -> str:
    """`<>` stands for the measured value, so the text is never typed over."""
    return f"{'' if dimension.turned_about is None else 'Ø'}{number} {dimension.label}".strip()


def as_plain_text(text: str) -> str:
    """DXF readers act on %%, ^ and backslash codes."""
    return text.replace("\\", "∖").replace("^", "^ ").replace("%%", "%\u200b%\u200b")


def add_curve(space: Modelspace, curve: Curve, layer: str, closed: bool = False) -> None:
    attributes = {"layer": layer}
    start, end = curve[0, :2], curve[1, :2]
    if is_circle(curve):
        space.add_circle((start + end) / 2, float(np.linalg.norm(end - start)) / 2, attributes)
    elif len(curve) > 2 or closed:
        space.add_lwpolyline(
            curve[:-1].tolist() if closed else curve.tolist(), "xyb", close=closed, dxfattribs=attributes
        )
    elif curve[0, 2]:
        centre, first, last, radius = bulge_to_arc(start, end, curve[0, 2])
        space.add_arc(centre, radius, np.degrees(first), np.degrees(last), dxfattribs=attributes)
    else:
        space.add_line(start, end, attributes)


class SheetWriter:
    """Takes positions in millimetres of paper."""

    def __init__(self, layout: Layout, units: Units) -> None:
        self.layout, self.units = layout, units
        self.zoom = layout.scale / units.size
        self.document = new_document(units)
        self.space = self.document.modelspace()
        self._define_styles()
        for view in layout.views:
            self._view(view)
        for index, line in enumerate(reversed(layout.note_lines)):
            self.text(line, BORDER + 4, BORDER + 3 + LINE * index)

    def _define_styles(self) -> None:
        document, zoom = self.document, self.zoom
        for name, (colour, weight, dashes) in LAYERS.items():
            if dashes:
                pattern = [zoom * length * (-1) ** index for index, length in enumerate(dashes)]
                document.linetypes.add(name, [zoom * sum(dashes), *pattern])
            document.layers.add(
                name, color=colour, lineweight=weight, linetype=name if dashes else "Continuous"
            )
        document.styles.add(STYLE, font=FONT)
        sizes = {"dimtxt": TEXT, "dimasz": 2.5, "dimexo": 1.0, "dimexe": 1.5, "dimgap": 0.9}
        formats = {
            "dimlfac": 1,
            "dimdec": self.units.decimals,
            "dimzin": 8,
            "dimdsep": ord("."),
            "dimtad": 1,
            "dimtih": 0,
            "dimtoh": 0,
            "dimtofl": 1,
        }
        document.dimstyles.add(
            STYLE,
            dxfattribs={**{key: size * zoom for key, size in sizes.items()}, **formats, "dimtxsty": STYLE},
        )
        width, height = (length * zoom for length in PAPERS[self.layout.paper])
        document.header["$LWDISPLAY"] = 1
        self.space.reset_extents((0, 0, 0), (width, height, 0))
        document.set_modelspace_vport(height, (width / 2, height / 2))

    def text(self, words: str, x: float, y: float, height: float = TEXT) -> None:
        entity = self.space.add_text(
            as_plain_text(words), height=height * self.zoom, dxfattribs={"layer": "TEXT", "style": STYLE}
        )
        entity.set_placement((x * self.zoom, y * self.zoom), align=TextEntityAlignment.LEFT)

    def line(self, start: Array | tuple[float, float], end: Array | tuple[float, float], layer: str) -> None:
        self.space.add_line(np.multiply(start, self.zoom), np.multiply(end, self.zoom), {"layer": layer})

    def rectangle(self, x: float, y: float, width: float, height: float, layer: str) -> None:
        corners = np.array([(x, y), (x + width, y), (x + width, y + height), (x, y + height)])
        self.space.add_lwpolyline((corners * self.zoom).tolist(), close=True, dxfattribs={"layer": layer})

    def _view(self, placed: PlacedView) -> None:
        shift, factor = (
            np.append(placed.origin * self.zoom, 0),
            np.array([1 / self.units.size, 1 / self.units.size, 1]),
        )
        for layer, curves in (("HIDDEN", placed.view.hidden), ("OUTLINE", placed.view.visible)):
            for curve in curves:
                add_curve(self.space, curve * factor + shift, layer)
        self._centre_lines(placed)
        for dimension in placed.dimensions:
            self._dimension(dimension, placed.origin)

    def _centre_lines(self, placed: PlacedView) -> None:
        """Of everything whose diameter is dimensioned, in any view."""
        view, scale = placed.view, self.layout.scale
        lines: dict[tuple[int, float], tuple[float, float]] = {}
        for dimension in (each.dimension for other in self.layout.views for each in other.dimensions):
            if dimension.turned_about is None:
                continue
            centre = view.axes[:2] @ np.add(dimension.start, dimension.end) / 2 / scale
            half = dimension.value / 2 / scale + 2
            for axis in (0, 1):
                if dimension.turned_about == view.seen_along or view.axes[axis, dimension.turned_about]:
                    low, high = lines.get((axis, round(centre[1 - axis], 3)), (np.inf, -np.inf))
                    ends = view.bounds[:, axis] / scale + (-2, 2)
                    if dimension.turned_about == view.seen_along:
                        ends = np.clip((centre[axis] - half, centre[axis] + half), *ends)
                    lines[axis, round(centre[1 - axis], 3)] = min(low, ends[0]), max(high, ends[1])
        for (axis, other), (low, high) in lines.items():
            start, end = (placed.origin + np.roll((along, other), axis) for along in (low, high))
            self.line(start, end, "CENTRE")

    def _dimension(self, placed: PlacedDimension, origin: Array) -> None:
        def point(along: float, across: float) -> Array:
            return (origin + np.roll((along, across), placed.axis)) * self.zoom

        lift = (TEXT / 2 + 1) * (1 if placed.axis == 0 else -1)
        dimension = self.space.add_linear_dim(
            base=point(placed.text, placed.line),
            p1=(origin + placed.start) * self.zoom,
            p2=(origin + placed.end) * self.zoom,
            angle=90 * placed.axis,
            text=dimension_words(placed.dimension),
            dimstyle=STYLE,
            dxfattribs={"layer": "DIMENSIONS"},
        )
        dimension.set_location(point(placed.text, placed.line + lift), leader=False)
        dimension.render()
        block = self.document.blocks[dimension.dimension.dxf.geometry]
        letters = len(dimension_words(placed.dimension, self.units.number(placed.dimension.value)))
        # Some readers break a text without a width at every space.
        for text in block.query("MTEXT"):
            text.dxf.width = LETTER * (letters + 1) * self.zoom
        # Text that stands beyond the arrows needs the line carried on under it.
        low, high = sorted((placed.start[placed.axis], placed.end[placed.axis]))
        half = LETTER * letters / 2
        if not low <= placed.text <= high:
            start, end = (high, placed.text + half) if placed.text > high else (low, placed.text - half)
            block.add_line(point(start, placed.line), point(end, placed.line), {"color": BYBLOCK})

    def title_block(
        self, heading: str, machine: str, cells: list[list[tuple[str, str]]], warning: str
    ) -> None:
        """`cells` are rows of (label, text) under the heading."""
        width, height = PAPERS[self.layout.paper]
        left, row_height = width - BORDER - TITLE_WIDTH, TITLE_HEIGHT / (len(cells) + 2)
        self.rectangle(BORDER, BORDER, width - 2 * BORDER, height - 2 * BORDER, "FRAME")
        self.rectangle(left, BORDER, TITLE_WIDTH, TITLE_HEIGHT, "FRAME")
        self.text(_shortened(heading, TITLE_WIDTH, 4.5), left + 2, BORDER + TITLE_HEIGHT - 7.5, 4.5)
        self.text(_shortened(machine, TITLE_WIDTH, 3), left + 2, BORDER + TITLE_HEIGHT - 14.5, 3)
        for index, row in enumerate(reversed(cells)):
            bottom, cell = BORDER + index * row_height, TITLE_WIDTH / len(row)
            for column, (label, words) in enumerate(row):
                self.rectangle(left + column * cell, bottom, cell, row_height, "TEXT")
                self.text(label, left + column * cell + 1.5, bottom + row_height - 2.8, 1.7)
                self.text(_shortened(words, cell, TEXT), left + column * cell + 1.5, bottom + 1.6)
        if warning:
            self.text(warning, left + 2, BORDER + TITLE_HEIGHT + 2, 3.5)


def _shortened(words: str, room: float, height: float) -> str:
    most = int((room - 3) / (LETTER * height / TEXT))
    return words if len(words) <= most else words[: most - 1] + "…"
