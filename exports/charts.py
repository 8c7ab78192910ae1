"""A plot record as SVG to stand inside a page. Lines differ in dash too, for print without colour."""

import io
import re
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib import style
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure

from steamwright.exports.readings import other_units, unit_sign
from steamwright.sizing.plots import Axis, Plot

WIDE, NARROW = (7.2, 4.0), (3.6, 3.1)  # inches
COLOURS = ("#0b62a4", "#c2510a", "#12805c", "#9c3f8f", "#7a6a00")
DASHES = ("-", (0, (5, 2)), (0, (6, 1.5, 1.2, 1.5)), (0, (1.2, 1.2)), (0, (9, 2)))
MARKERS = "osv^D"
LARGER_UNITS = {
    "N": "kN",
    "N m": "kN m",
    "dm3": "m3",
    "kgf": "1000 kgf",
    "lbf": "1000 lbf",
    "lbf ft": "1000 lbf ft",
}
STYLE = {
    "font.size": 8.5,
    "svg.fonttype": "none",
    "text.parse_math": False,
    "axes.grid": True,
    "axes.linewidth": 0.6,
    "axes.titlesize": 9.5,
    "axes.titleweight": "bold",
    "axes.formatter.limits": (-6, 9),
    "axes.formatter.useoffset": False,
    "grid.color": "#dddddd",
    "grid.linewidth": 0.5,
}


def chart(plot: Plot, size: tuple[float, float], units: str, key: str) -> str:
    """`key` keeps its ids apart from those of the page's other charts."""
    with style.context(["default", STYLE | {"svg.hashsalt": key}]):
        figure = Figure(size, dpi=72, layout="constrained")
        FigureCanvasSVG(figure)
        axes = figure.add_subplot(title=plot.title)
        x_unit, x_scale = _handy(plot.x.unit, max(np.nanmax(np.abs(each.x)) for each in plot.series))
        reach = max(np.nanmax(np.abs(each.y)) for each in plot.series)
        y_unit, y_scale = _handy(plot.y.unit, reach)
        _draw(axes, plot, x_scale, y_scale)
        axes.set(**_settings("x", plot.x, x_unit, x_scale), **_settings("y", plot.y, y_unit, y_scale))
        if plot.true_shape:
            axes.set_aspect("equal", adjustable="datalim")
        else:
            _second_scale(axes, plot.y, reach, y_scale, units)
        entries = len(plot.series) + len(plot.marks)
        columns = entries if size == WIDE and entries <= 8 else min(entries, 4 if entries == 4 else 3)
        figure.legend(
            loc="outside lower center", ncols=columns, frameon=False, columnspacing=0.9, handletextpad=0.4
        )
        # Left to itself, the layout engine would have the whole chart drawn twice.
        if engine := figure.get_layout_engine():
            engine.execute(figure)
        figure.set_layout_engine(None)
        stream = io.StringIO()
        figure.savefig(stream, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
    return _inline(stream.getvalue())


def _handy(unit: str, reach: float) -> tuple[str, float]:
    """The unit in which an axis has short numbers, and how many of `unit` are in one of it."""
    if unit == "kgf cm":
        larger, scale = _handy("kgf", reach / 100)
        return f"{larger} m", 100 * scale
    return (LARGER_UNITS[unit], 1000) if unit in LARGER_UNITS and reach >= 2000 else (unit, 1)


def _draw(axes: Axes, plot: Plot, x_scale: float, y_scale: float) -> None:
    looks = cycle(zip(COLOURS, DASHES, strict=True))
    for series in plot.series:
        x, y = series.x / x_scale, series.y / y_scale
        if series.role == "total":
            axes.plot(x, y, label=series.label, color="black", linewidth=1.8)
        elif series.role == "guide":
            axes.plot(x, y, label=series.label, color="#555555", linewidth=0.7, linestyle=(0, (3, 2)))
        else:
            colour, dash = next(looks)
            axes.plot(x, y, label=series.label, color=colour, linewidth=1.1, linestyle=dash)
            if series.role == "area":
                axes.fill(x, y, color=colour, alpha=0.13, linewidth=0)
    for marks, marker in zip(plot.marks, cycle(MARKERS)):
        x, y = (np.array(marks.points) / (x_scale, y_scale)).T
        axes.plot(
            x,
            y,
            marker,
            label=marks.label,
            color="black",
            markerfacecolor="white",
            markersize=4,
            clip_on=False,
        )
    if any(np.nanmin(series.y) < 0 for series in plot.series):
        axes.axhline(0, color="black", linewidth=0.5)


def _settings(which: str, axis: Axis, unit: str, scale: float) -> dict[str, Any]:
    settings: dict[str, Any] = {"label": ", ".join(filter(None, (axis.label, unit_sign(unit))))}
    if axis.ticks:
        ticks = [tick / scale for tick in axis.ticks]
        settings |= {"ticks": ticks, "lim": (ticks[0], ticks[-1])}
    elif axis.from_zero:
        settings["lim"] = (0, None)
    return {which + name: value for name, value in settings.items()}


def _second_scale(axes: Axes, axis: Axis, reach: float, scale: float, units: str) -> None:
    """On the right: the book's unit, or the inch workshop's."""
    for other, factor in other_units(axis.unit, units)[-1:]:
        unit, larger = _handy(other, reach / factor)
        ratio = scale / factor / larger
        right = axes.twinx()
        right.set(ylim=np.multiply(axes.get_ylim(), ratio), ylabel=unit_sign(unit))
        right.grid(False)


def _inline(svg: str) -> str:
    """Without its prolog and namespaces, which a page does not need, and scaled by the page."""
    svg = svg[svg.index("<svg") :]
    svg = re.sub(r'<svg[^>]*(viewBox="[^"]*")[^>]*>', r"<svg \1>", svg, count=1)
    # Each chart numbers its groups from one, and its style sheet would apply to the whole page.
    svg = re.sub(r'(?<=<g) id="[^"]*"|<style.*?</style>', "", svg, flags=re.S)
    return re.sub(r"\s*\n\s*", " ", svg)
