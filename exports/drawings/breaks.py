"""Long rods are drawn with their plain stretches broken out."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely
from numpy.typing import ArrayLike

from steamwright.exports.drawings.curves import clipped, points_of, segments_of
from steamwright.exports.drawings.ink import Hatch, Ink, Layer
from steamwright.parts.annotations import Length
from steamwright.parts.drawing import View
from steamwright.sizing.frames import Array

SLENDER = 5.0  # length to width
# In widths of the part: the shortest stretch that is broken, what stays at each end, and the gap.
PLAIN, KEPT, GAP = 3.0, 0.9, 0.15


@dataclass(frozen=True)
class Breaks:
    """The stretches of one of a view's axes that are left out."""

    axis: int = 0
    stretches: tuple[tuple[float, float], ...] = ()
    gap: float = 0.0

    def moved(self, points: ArrayLike) -> Array:
        points = np.array(points, float)
        levels = points[..., self.axis].copy()
        for low, high in self.stretches:
            points[..., self.axis] -= np.clip((levels - low) / (high - low), 0, 1) * (high - low - self.gap)
        return points

    def applied(self, ink: Ink) -> Ink:
        if not self.stretches:
            return ink
        result, bounds = Ink(), ink.bounds()
        kept, outline = (
            shapely.box(*(bounds[0] - 1), *(bounds[1] + 1)),
            segments_of(ink.curves[Layer.OUTLINE]),
        )
        for stretch in self.stretches:
            strip = np.roll([stretch, bounds[:, 1 - self.axis] + (-2, 2)], self.axis, axis=0)
            kept -= shapely.box(*strip.T.ravel())
            # A section may have cut away all that reaches the break.
            for level in (each for each in stretch if bounds[0, self.axis] < each < bounds[1, self.axis]):
                result.line(Layer.BREAK, *self._torn_edge(outline, level))
        for layer, curves in ink.curves.items():
            for curve in curves if layer is Layer.CENTRE else clipped(curves, kept):
                result.curves[layer].append(np.column_stack([self.moved(curve[:, :2]), curve[:, 2]]))
        result.hatches = [
            Hatch(shapely.transform(each.region & kept, self.moved), each.angle) for each in ink.hatches
        ]
        return result

    def _torn_edge(self, outline: Array, level: float) -> Array:
        along, across = outline[..., self.axis], outline[..., 1 - self.axis]
        crossing = (along.min(axis=1) < level) & (along.max(axis=1) > level)
        share = (level - along[crossing, 0]) / np.diff(along[crossing])[:, 0]
        edges = across[crossing, 0] + share * np.diff(across[crossing])[:, 0]
        steps = np.linspace(0, 1, 17)
        points = np.column_stack([np.full(17, level), edges.min() + np.ptp(edges) * steps])
        wave = np.outer(np.sin(2 * np.pi * steps), (min(self.gap / 2, np.ptp(edges) / 10), 0))
        return self.moved(np.roll(points, self.axis, axis=1)) + np.roll(wave, self.axis, axis=1)


def breaks_of(views: Sequence[View], inks: Sequence[Ink], bounds: Array) -> list[Breaks]:
    """One for each view. All are broken at the same places, so that they stay in line."""
    size = np.ptp(bounds, axis=0)
    long, width = int(size.argmax()), float(np.sort(size)[1])
    ways = [view.axes[:2, long] for view in views]
    features: list[tuple[float, float]] = []
    for view, ink, way in zip(views, inks, ways, strict=True):
        if size[long] < SLENDER * width or not way.any():
            continue
        for curve in (curve for curves in ink.curves.values() for curve in curves):
            levels = points_of(curve) @ way
            straight = len(curve) == 2 and not curve[0, 2]
            features += [(level, level) for level in levels] if straight else [(levels.min(), levels.max())]
        for mark in view.marks:
            if isinstance(mark, Length) and way[mark.axis]:
                features += [(level * way[mark.axis],) * 2 for level in (mark.start, mark.end)]
    features.sort()
    reached = np.maximum.accumulate([high for _, high in features])
    plain = [
        (float(start + KEPT * width), end - KEPT * width)
        for start, (_, (end, _)) in zip(reached, pairwise(features), strict=False)
        if end - start > PLAIN * width
    ]
    found = []
    for way in ways:
        axis = int(np.abs(way).argmax())
        stretches = tuple((low, high) if way[axis] > 0 else (-high, -low) for low, high in plain if way.any())
        found.append(Breaks(axis, stretches, GAP * width))
    return found
