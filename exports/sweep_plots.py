"""The plots of a sweep: each value against the first varied key, in a colour for each value of the second."""

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from matplotlib import colormaps, rc_context
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

PANEL = (4.2, 3.0)  # inches
MOST_LABELS = 12


@dataclass(frozen=True)
class Varied:
    key: str
    values: Sequence[str]
    positions: Sequence[float] | None  # none for words
    unit: str


def _some(count: int) -> list[int]:
    return sorted({round(at) for at in np.linspace(0, count - 1, min(count, MOST_LABELS))})


def _figure(
    title: str, varied: Sequence[Varied], series: Mapping[str, Sequence[float]], failed: Sequence[bool]
) -> Figure:
    first, second = varied[0], varied[1] if len(varied) > 1 else Varied("", ("",), None, "")
    shape = (len(first.values), len(second.values), -1)
    x = np.array(first.positions or range(shape[0]), float)
    order = np.argsort(x)
    is_failed = np.reshape(failed, shape)[order]
    colours = colormaps["viridis"](np.linspace(0.1, 0.85, shape[1]))
    across = min(len(series), 3 if len(series) != 4 else 2)
    down = math.ceil(len(series) / across)
    width, height = across * PANEL[0] + 1.8, down * PANEL[1] + 0.3
    figure = Figure(figsize=(width, height))
    # A layout engine would draw every panel twice.
    margins = {"left": 0.75 / width, "right": 1 - 2 / width, "bottom": 0.55 / height, "top": 1 - 0.7 / height}
    figure.subplots_adjust(wspace=0.25, hspace=0.38, **margins)
    figure.suptitle(title[:100])
    for at, (label, numbers) in enumerate(series.items(), 1):
        axes, y = figure.add_subplot(down, across, at), np.reshape(numbers, shape)[order]
        # The lines of one colour are drawn as one, with a NaN to lift the pen between them.
        lifted = np.concatenate([y, np.full((1, *y.shape[1:]), np.nan)])
        along = np.tile(np.append(x[order], np.nan), y.shape[2])
        for index in _some(shape[1]):
            look = {"marker": "o", "markersize": 2.5, "linewidth": 0.9 if first.positions else 0.3}
            axes.plot(along, lifted[:, index].T.ravel(), color=colours[index], **look)  # type: ignore[arg-type]
        shown = np.isin(np.arange(shape[1]), _some(shape[1]))[:, None] & is_failed
        axes.plot(np.broadcast_to(x[order, None, None], y.shape)[shown], y[shown], "x", color="#c00000")
        axes.set_title(label, fontsize=10, y=1)
        axes.set_xlabel(", ".join(filter(None, (first.key, first.unit))))
        axes.grid(linewidth=0.3)
        if first.positions is None:
            axes.set_xticks(
                _some(shape[0]), [first.values[each][:14] for each in _some(shape[0])], fontsize=7
            )
    keys = [Line2D([], [], color=colours[at], label=second.values[at][:20]) for at in _some(shape[1])]
    keys = keys if second.key else []
    if is_failed.any():
        keys.append(Line2D([], [], color="#c00000", marker="x", linewidth=0, label="a check fails"))
    if keys:
        figure.legend(handles=keys, title=second.key, loc="center right", frameon=False)
    return figure


def write_sweep_plots(
    path: Path,
    title: str,
    varied: Sequence[Varied],
    series: Mapping[str, Sequence[float]],
    failed: Sequence[bool],
) -> None:
    """Each series has a number for each combination, the last key changing fastest, or NaN."""
    with (
        rc_context({"text.parse_math": False, "text.usetex": False, "font.size": 9}),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph")  # of a name in a script that the font lacks
        _figure(title, varied, series, failed).savefig(path, format="png", dpi=100)
