"""The space round one view: what is taken, and which of many ways to place something is best.

No text touches a line or another text, and no dimension line crosses an outline or runs along another
line. Among the ways that keep to this, the one with the shortest lines and fewest crossings wins.
"""

from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from steamwright.exports.drawings.ink import Layer
from steamwright.exports.drawings.tracing import Tracing
from steamwright.sizing.frames import Array

MARGIN = 0.7  # mm round a text
# Two lines that cross cost the product of their weights.
OUTLINE, EXTENSION, LEADER, DIMENSION_LINE = 0.35, 1.0, 2.2, 4.0
FORESEEN = 4.0  # the cost of a text where an extension line may have to go
IN_METAL = 8.0  # and of a dimension line on hatching
BATCH, FEW = 96, 12
STRETCH = 1.0  # mm

Indices = NDArray[np.intp]


@dataclass(frozen=True)
class Ways:
    """The ways to place one thing. Boxes are [way, low and high, xy]."""

    costs: Array
    texts: Array
    lines: Array  # [way, line, end, xy]
    weights: tuple[float, ...]  # of each line
    # Of a linear dimension, whose first two lines are its extension lines:
    axis: int | None = None
    spans: Array | None = None  # boxes between its arrows
    lanes: Array | None = None  # boxes along its whole line


def _boxes(corners: Array, margin: float = 0.0) -> Array:
    return shapely.box(*(corners[:, 0] - margin).T, *(corners[:, 1] + margin).T)


def _touching(tree: shapely.STRtree, shapes: Array) -> Indices:
    return np.bincount(tree.query(shapes, "intersects")[0], minlength=len(shapes))


def _crossed(tree: shapely.STRtree, lines: Array) -> Indices:
    """`_touching` for [line, end, xy]. A long slanting line's box would hold half of a crowded view."""
    counts = np.ceil(np.abs(lines[:, 1] - lines[:, 0]).min(axis=1) / STRETCH).astype(int).clip(1)
    owner = np.repeat(np.arange(len(lines)), counts)
    steps = np.arange(len(owner)) - np.repeat(np.cumsum(counts) - counts, counts)
    shares = (steps[:, None] + (-1e-6, 1 + 1e-6)) / counts[owner, None]
    stretches = lines[owner, :1] + shares[..., None] * np.diff(lines, axis=1)[owner]
    near, other = tree.query(shapely.linestrings(stretches))
    own, other = np.divmod(np.unique(owner[near] * len(tree) + other), max(len(tree), 1))
    meet = shapely.intersects(shapely.linestrings(lines)[own], tree.geometries[other])
    return np.bincount(own[meet], minlength=len(lines))


class Board:
    def __init__(self, tracing: Tracing) -> None:
        segments = tracing.segments
        lines = {layer: shapely.linestrings(each) for layer, each in segments.items()}
        self._outlines = shapely.STRtree([*lines[Layer.OUTLINE], *lines[Layer.BREAK]])
        self._hatches = shapely.STRtree([each.region for each in tracing.ink.hatches])
        self._drawn = shapely.STRtree(
            [*np.concatenate(list(lines.values())), *(each.region for each in tracing.ink.hatches)]
        )
        faint = np.concatenate([segments[Layer.CENTRE], segments[Layer.HIDDEN], segments[Layer.THIN]])
        # By the axis that they run along.
        self._rules = [
            list(shapely.linestrings(faint[np.ptp(faint[..., 1 - axis], axis=1) < 1e-3])) for axis in (0, 1)
        ]
        self._lanes: tuple[list[shapely.Geometry], ...] = ([], [])
        self._texts: list[shapely.Geometry] = []
        self._lines: list[shapely.Geometry] = []
        self._weights: list[float] = []
        self.foreseen: dict[int, list[shapely.Geometry]] = {}

    def place(self, ways: Ways) -> int | None:
        """Takes the space for the best way, and returns its index."""
        texts, lines = shapely.STRtree(self._texts), shapely.STRtree(self._lines)
        foreseen = shapely.STRtree([line for each in self.foreseen.values() for line in each])
        order = np.argsort(ways.costs, kind="stable")
        best, least = None, np.inf
        for start in range(0, len(order), BATCH):
            batch = order[start : start + BATCH]
            batch = batch[ways.costs[batch] < least]
            if not len(batch):
                break
            for tree in (self._drawn, texts, lines):
                batch = batch[_touching(tree, _boxes(ways.texts[batch], MARGIN)) == 0]
            batch = self._with_clear_lanes(ways, batch)
            if not len(batch):
                continue
            own = shapely.linestrings(ways.lines[batch].reshape(-1, 2, 2))
            real = shapely.length(own) > 1e-6
            own[~real] = None
            which, crossed = lines.query(own, "crosses")
            crossings = np.bincount(which, np.array(self._weights)[crossed], len(own)).astype(float)
            costs = ways.costs[batch] + crossings.reshape(len(batch), -1) @ ways.weights
            costs += FORESEEN * np.minimum(_touching(foreseen, _boxes(ways.texts[batch], MARGIN)), 3)
            if ways.spans is not None:
                costs += IN_METAL * _touching(self._hatches, _boxes(ways.spans[batch]))
            costs[_touching(texts, own).reshape(len(batch), -1).any(axis=1)] = np.inf
            self._add_outline_crossings(costs, ways.lines[batch], ways.weights, least)
            if costs.min() < least:
                best, least = int(batch[costs.argmin()]), costs.min()
        if best is not None:
            self._take(ways, best)
        return best

    def _add_outline_crossings(
        self, costs: Array, lines: Array, weights: tuple[float, ...], least: float
    ) -> None:
        """They are slow to count in an assembly, so a way that is dearer even without them is struck."""
        order = np.argsort(costs, kind="stable")
        for start in range(0, len(order), FEW):
            few = order[start : start + FEW]
            if costs[few[0]] > least or np.isinf(costs[few[0]]):
                costs[order[start:]] = np.inf
                return
            own = lines[few].reshape(-1, 2, 2)
            is_real = np.ptp(own, axis=1).max(axis=1) > 1e-6
            crossed = np.minimum(_crossed(self._outlines, own), 12) * is_real
            costs[few] += OUTLINE * crossed.reshape(len(few), -1) @ weights
            least = min(least, costs[few].min())

    def _with_clear_lanes(self, ways: Ways, batch: Indices) -> Indices:
        if ways.axis is None or ways.spans is None or ways.lanes is None:
            return batch
        along, across = shapely.STRtree(self._rules[ways.axis]), shapely.STRtree(self._lanes[1 - ways.axis])
        batch = batch[_touching(self._outlines, _boxes(ways.spans[batch])) == 0]
        batch = batch[_touching(along, _boxes(ways.lanes[batch])) == 0]
        for end in (0, 1):
            batch = batch[_touching(across, shapely.linestrings(ways.lines[batch, end])) == 0]
        return batch

    def _take(self, ways: Ways, way: int) -> None:
        self._texts.append(_boxes(ways.texts[[way]], MARGIN / 2)[0])
        for index, (line, weight) in enumerate(
            zip(shapely.linestrings(ways.lines[way]), ways.weights, strict=True)
        ):
            if line.length > 1e-6:
                self._lines.append(line)
                self._weights.append(weight)
                if ways.axis is not None:
                    self._rules[1 - ways.axis if index < 2 else ways.axis].append(line)
        if ways.axis is not None and ways.lanes is not None:
            self._lanes[ways.axis].append(_boxes(ways.lanes[[way]])[0])
