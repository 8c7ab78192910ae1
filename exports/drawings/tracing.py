"""A view on paper, and where on it the design points of its sizes are."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from steamwright.exports.drawings.breaks import Breaks
from steamwright.exports.drawings.curves import arcs_of, segments_of
from steamwright.exports.drawings.ink import Ink, Layer
from steamwright.parts.annotations import Circle, Finish, Length
from steamwright.sizing.frames import Array

NEAR = 0.012  # mm of the part


def _joined(stretches: Array, slack: float) -> Array:
    joined: list[list[float]] = []
    for low, high in sorted(stretches.tolist()):
        if joined and low <= joined[-1][1] + slack:
            joined[-1][1] = max(joined[-1][1], high)
        else:
            joined.append([low, high])
    return np.array(joined).reshape(-1, 2)


def distances(stretches: Array, position: ArrayLike) -> Array:
    """[..., stretch]"""
    position = np.asarray(position)[..., None]
    return np.abs(np.clip(position, stretches[:, 0], stretches[:, 1]) - position)


@dataclass(eq=False)
class Tracing:
    ink: Ink  # in millimetres of paper
    scale: float
    breaks: Breaks = field(default_factory=Breaks)
    slack: float = 0.0  # mm of paper by which its lines may be out, if they come from a depth buffer
    extent: Array | None = None  # of the view itself, where more has been drawn round it

    def on_paper(self, points: ArrayLike) -> Array:
        return self.breaks.moved(points) / self.scale

    def level(self, axis: int, value: float) -> float:
        return float(self.on_paper((value, value))[axis])

    @cached_property
    def segments(self) -> dict[Layer, Array]:
        layers = (Layer.OUTLINE, Layer.HIDDEN, Layer.CENTRE, Layer.THIN, Layer.BREAK)
        return {layer: segments_of(self.ink.curves[layer]) for layer in layers}

    @cached_property
    def bounds(self) -> Array:
        if self.extent is not None:
            return self.extent
        points = np.concatenate([self.segments[Layer.OUTLINE], self.segments[Layer.THIN]]).reshape(-1, 2)
        return np.array([points.min(axis=0), points.max(axis=0)])

    @property
    def _near(self) -> float:
        return NEAR / self.scale + self.slack

    def edges_at(self, axis: int, value: float, *layers: Layer) -> Array:
        """The straight stretches [stretch, from and to] along the other axis that lie at a level."""
        segments = np.concatenate([self.segments[layer] for layer in layers])
        lying = (np.abs(segments[..., axis] - self.level(axis, value)) < self._near).all(axis=1)
        return _joined(np.sort(segments[lying, :, 1 - axis], axis=1), self._near)

    def _corners(self, axis: int, layer: Layer) -> Array:
        """Ends of curves, and the extremes of arcs. A depth buffer gives neither, so any point will do."""
        points = [curve[:, :2] if self.slack else curve[[0, -1], :2] for curve in self.ink.curves[layer]]
        for curve in self.ink.curves[layer]:
            for centre, radius, start, sweep in arcs_of(curve):
                for side in (1, -1):
                    bearing = (axis / 2 + (side < 0)) * np.pi
                    if (np.sign(sweep) * (bearing - start)) % (2 * np.pi) <= abs(sweep):
                        points.append(centre + side * radius * np.eye(2)[[axis]])
        return np.concatenate(points) if points else np.zeros((0, 2))

    @cached_property
    def _all_corners(self) -> Callable[[int, Layer], Array]:
        return cache(self._corners)

    def _corners_at(self, axis: int, value: float, layer: Layer) -> Array:
        corners = self._all_corners(axis, layer)
        return np.repeat(
            corners[np.abs(corners[:, axis] - self.level(axis, value)) < self._near, 1 - axis, None], 2, 1
        )

    def anchors(self, mark: Length, value: float) -> Array:
        """The stretches from which the extension line at one end may start. Empty if nothing is there."""
        axis = mark.axis
        seen = (Layer.OUTLINE,) if mark.is_diameter else (Layer.OUTLINE, Layer.CENTRE)
        found = self.edges_at(axis, value, *seen)
        if mark.near is None:
            found = found if len(found) else self._corners_at(axis, value, Layer.OUTLINE)
            found = found if len(found) else self.edges_at(axis, value, Layer.HIDDEN)
            return found if len(found) else self._corners_at(axis, value, Layer.HIDDEN)
        near = self.level(1 - axis, mark.near)
        kinds = [
            found,
            self._corners_at(axis, value, Layer.OUTLINE),
            self.edges_at(axis, value, Layer.HIDDEN),
            self._corners_at(axis, value, Layer.HIDDEN),
        ]
        # An edge is worth a short walk from the design point, compared with a corner or a hidden line.
        handicaps = np.repeat([0, 4, 5, 6], [len(kind) for kind in kinds])
        found = np.concatenate(kinds)
        if not len(found):
            return found
        return self.limited(found[[(distances(found, near) + handicaps).argmin()]], mark)

    def limited(self, stretches: Array, mark: Length | Finish) -> Array:
        if mark.within is None:
            return stretches
        low, high = (self.level(1 - mark.axis, level) for level in mark.within)
        return np.clip(stretches, low, high)

    def circles(self, mark: Circle) -> list[Array]:
        """The centres on paper of the arcs that a size may point to."""
        if mark.centre is not None:
            return [self.on_paper(mark.centre)]
        for layer in (Layer.OUTLINE, Layer.HIDDEN):
            arcs = (each for curve in self.ink.curves[layer] for each in arcs_of(curve))
            centres = [
                centre for centre, radius, *_ in arcs if abs(radius - mark.radius / self.scale) < self._near
            ]
            if centres:
                return list(np.unique(np.round(centres, 5), axis=0))
        return []

    @cached_property
    def _lines(self) -> dict[Layer, shapely.STRtree]:
        return {layer: shapely.STRtree(shapely.linestrings(each)) for layer, each in self.segments.items()}

    def is_drawn(self, points: Array, slack: float, *layers: Layer) -> NDArray[np.bool_]:
        drawn = np.zeros(len(points), bool)
        for layer in layers:
            drawn[self._lines[layer].query(shapely.points(points), "dwithin", slack + self._near)[0]] = True
        return drawn
