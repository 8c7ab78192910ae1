"""Writing DXF. The part is drawn at full size in model space, and the frame is scaled up round it."""

import math
from collections.abc import Sequence
from pathlib import Path

import ezdxf
import numpy as np
import shapely
from ezdxf.document import Drawing
from ezdxf.entities import DimStyleOverride
from ezdxf.layouts import BaseLayout
from ezdxf.lldxf import const

from steamwright.exports.drawings.ink import (
    ARROW,
    FONT,
    TEXT,
    Dimension,
    Hatch,
    Ink,
    Layer,
    Measure,
    Sheet,
    width_of,
)
from steamwright.exports.drawings.strokes import add_strokes, filled, lettered, stroke_of
from steamwright.exports.drawings.units import Units
from steamwright.sizing.frames import Array

STYLE = "STEAMWRIGHT"
BETWEEN_SHEETS = 20.0  # mm of paper
# Some readers know a line type only by its customary name.
_LINETYPES = {Layer.HIDDEN: "HIDDEN", Layer.CENTRE: "CENTER", Layer.SECTION: "DASHDOT"}
_POINTS = {
    Measure.LINEAR: ("defpoint", "defpoint2", "defpoint3"),
    Measure.DIAMETER: ("defpoint", "defpoint4"),
    Measure.RADIUS: ("defpoint", "defpoint4"),
    Measure.ANGLE: ("defpoint2", "defpoint3", "defpoint4", "defpoint", "defpoint5"),
}


def new_document(units: Units) -> Drawing:
    return ezdxf.new("R2013", units=ezdxf.units.MM if units.is_metric else ezdxf.units.IN)


def as_plain_text(text: str) -> str:
    """DXF readers act on %%, ^ and backslash codes."""
    return text.replace("\\", "∖").replace("^", "^ ").replace("%%", "%\u200b%\u200b")


class _Writer:
    """Takes positions in millimetres of paper."""

    def __init__(self, scale: float, units: Units) -> None:
        self.units, self.zoom = units, scale / units.size
        self.document = new_document(units)
        self.space = self.document.modelspace()
        self._define_styles()

    def _define_styles(self) -> None:
        document, zoom = self.document, self.zoom
        for layer in Layer:
            linetype = _LINETYPES.get(layer, "Continuous")
            if layer.dashes:
                pattern = [zoom * length * (-1) ** index for index, length in enumerate(layer.dashes)]
                document.linetypes.add(linetype, [zoom * sum(layer.dashes), *pattern])
            document.layers.add(layer.name, color=layer.colour, lineweight=layer.weight, linetype=linetype)
        document.styles.add(STYLE, font=FONT)
        sizes = {"dimtxt": TEXT, "dimasz": ARROW, "dimexo": 1.0, "dimexe": 1.5, "dimgap": 1.1}
        formats = {"dimlfac": 1, "dimdec": self.units.limit_decimals, "dimzin": 8, "dimdsep": ord(".")}
        placing = {"dimadec": 2, "dimazin": 2, "dimtad": 1, "dimtih": 0, "dimtoh": 0, "dimtofl": 1}
        settings = {
            **{key: size * zoom for key, size in sizes.items()},
            **formats,
            **placing,
            "dimtxsty": STYLE,
        }
        # Some readers know no styles, and draw dimensions by the header.
        document.dimstyles.add(STYLE, dxfattribs=settings).copy_to_header(document)
        document.header["$LWDISPLAY"] = 1

    def _lines(self, space: BaseLayout, ink: Ink, origin: Array) -> None:
        shift, factor = np.append(origin, 0), (self.zoom, self.zoom, 1)
        for layer in Layer:
            if curves := ink.curves.get(layer):
                own = (stroke_of(((curve + shift) * factor).round(9)) for curve in curves)
                add_strokes(space, layer.name, own)
        for layer, corners in ink.solids:
            add_strokes(space, layer.name, [filled(((corners + origin) * self.zoom).round(6).tolist())])

    def add(self, ink: Ink, origin: Array) -> None:
        for hatch in ink.hatches:
            self._hatch(hatch, origin)
        self._lines(self.space, ink, origin)
        for text in ink.texts:
            x, y = ((origin + np.array([text.x, text.y])) * self.zoom).tolist()
            sizes = x, y, float(text.height * self.zoom), 90.0 * text.upright
            add_strokes(self.space, text.layer.name, [lettered(as_plain_text(text.words), *sizes, STYLE)])
        for dimension in ink.dimensions:
            self._dimension(dimension, origin)

    def _hatch(self, hatch: Hatch, origin: Array) -> None:
        entity = self.space.add_hatch(const.BYLAYER, {"layer": Layer.HATCH.name})
        # The stock pattern's lines lie at 45°, an eighth of an inch apart.
        stock = 3.175 if self.units.is_metric else 0.125
        entity.set_pattern_fill("ANSI31", const.BYLAYER, hatch.angle - 45, hatch.spacing * self.zoom / stock)
        for polygon in hatch.polygons:
            for index, ring in enumerate(shapely.get_rings(polygon)):
                points = ((shapely.get_coordinates(ring)[:-1] + origin) * self.zoom).round(6)
                flags = const.BOUNDARY_PATH_DEFAULT if index else const.BOUNDARY_PATH_EXTERNAL
                entity.paths.add_polyline_path(points.tolist(), flags=flags)

    def _dimension(self, dimension: Dimension, origin: Array) -> None:
        """Its picture is the one that was fitted in among the rest, not the one that ezdxf would make."""
        (text,), block = dimension.ink.texts, self.document.blocks.new_anonymous_block("D")
        middle = ((text.bounds.mean(axis=0) + origin) * self.zoom).tolist()
        self._lines(block, dimension.ink, origin)
        lettering = {
            "layer": Layer.DIMENSIONS.name,
            "style": STYLE,
            "insert": middle,
            "char_height": text.height * self.zoom,
            "attachment_point": const.MTEXT_MIDDLE_CENTER,
            "rotation": 90 * text.upright,
            "width": (width_of(text.words) + 1)
            * self.zoom,  # without one, some readers break it at every space
        }
        block.add_mtext(text.words, lettering)
        points = ((dimension.points + origin) * self.zoom).tolist()
        attributes = {
            "layer": Layer.DIMENSIONS.name,
            "dimstyle": STYLE,
            "dimtype": dimension.measure.value | const.DIM_BLOCK_EXCLUSIVE | const.DIM_USER_LOCATION_OVERRIDE,
            "geometry": block.name,
            "text": dimension.template,
            "text_midpoint": middle,
            **dict(zip(_POINTS[dimension.measure], points, strict=True)),
        }
        if dimension.measure is Measure.LINEAR:
            attributes["angle"] = 90 * dimension.upright
        entity = self.space.new_entity("DIMENSION", attributes)
        assert isinstance(entity, ezdxf.entities.Dimension)
        overrides: dict[str, float] = {"dimdec": dimension.decimals}
        if dimension.measure is not Measure.ANGLE:
            # In a detail, or across a break, the drawn length is not the true one.
            drawn = entity.get_measurement()
            assert isinstance(drawn, float)
            if not math.isclose(factor := dimension.value / self.units.size / drawn, 1, rel_tol=1e-7):
                overrides["dimlfac"] = factor
                # LibreCAD measures again without the factor. It must still show the true size first.
                entity.dxf.text = f"{text.words} (drawn <>)"
        if dimension.open_end is not None:
            overrides |= {f"dims{line}{dimension.open_end + 1}": 1 for line in "ed"}
        DimStyleOverride(entity, overrides).commit()


def write_dxf(sheets: Sequence[Sheet], scale: float, units: Units, path: Path) -> None:
    """The sheets lie side by side."""
    writer, left = _Writer(scale, units), 0.0
    for sheet in sheets:
        for ink, origin in sheet.blocks:
            writer.add(ink, origin + np.array([left, 0]))
        left += sheet.paper[0] + BETWEEN_SHEETS
    size = np.array([left - BETWEEN_SHEETS, max(sheet.paper[1] for sheet in sheets)]) * writer.zoom
    writer.space.reset_extents((0, 0, 0), (*size, 0))
    writer.document.set_modelspace_vport(max(size[1], size[0] / 1.6), size / 2)
    writer.document.saveas(path)
