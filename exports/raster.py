"""A depth buffer in numpy, so that pictures and assembly views need no graphics card."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from steamwright.sizing.frames import Array

Ints = NDArray[np.int64]
_INDEX_BITS = 26
_DEPTH_STEPS = 2**30
_BATCH = 40_000  # triangles, which bounds the memory


@dataclass(frozen=True)
class Raster:
    depth: Array  # [row, column]; larger is nearer, and -inf is empty
    triangle: Ints  # which one is seen, or -1


def _runs(first: Ints, last: Ints) -> tuple[Ints, Ints]:
    """Every whole number from each first to its last, and the run that it belongs to."""
    counts = np.maximum(last - first + 1, 0)
    owner = np.repeat(np.arange(len(counts)), counts)
    return np.arange(len(owner)) - np.repeat(np.cumsum(counts) - counts - first, counts), owner


def rasterise(triangles: Array, width: int, height: int) -> Raster:
    """`triangles` is [triangle, corner, xyz] in pixels, with z towards the eye. Back faces are left out."""
    sides = triangles[:, 1:] - triangles[:, :1]
    normals = np.cross(sides[:, 0], sides[:, 1])
    facing = np.flatnonzero(normals[:, 2] > 1e-9)
    low, span = triangles[..., 2].min() - 1, np.ptp(triangles[..., 2]) + 2
    nearest = np.full(width * height, -1, np.int64)
    for chosen in np.array_split(facing, len(facing) // _BATCH + 1):
        corners = triangles[chosen]
        heights = corners[..., 1]
        top = np.minimum(np.floor(heights.max(axis=1) - 0.5), height - 1).astype(np.int64)
        row, owner = _runs(np.maximum(np.ceil(heights.min(axis=1) - 0.5), 0).astype(np.int64), top)
        start, end = corners[owner], np.roll(corners, -1, axis=1)[owner]
        with np.errstate(divide="ignore", invalid="ignore"):
            share = (row[:, None] + 0.5 - start[..., 1]) / (end[..., 1] - start[..., 1])
            crossing = start[..., 0] + share * (end[..., 0] - start[..., 0])
        crosses = (share >= 0) & (share <= 1)
        left = np.where(crosses, crossing, width).min(axis=1)
        right = np.where(crosses, crossing, -1).max(axis=1)
        slope = -normals[chosen, :2] / normals[chosen, 2:]
        origin = corners[owner, 0]
        base = (
            origin[:, 2]
            + slope[owner, 1] * (row + 0.5 - origin[:, 1])
            + slope[owner, 0] * (0.5 - origin[:, 0])
        )
        column, run = _runs(
            np.maximum(np.ceil(left - 0.5), 0).astype(np.int64),
            np.minimum(np.floor(right - 0.5), width - 1).astype(np.int64),
        )
        depth = np.clip((base[run] + slope[owner, 0][run] * column - low) / span, 0, 1)
        # Depth and index share one number, so that one maximum finds both.
        keys = (depth * _DEPTH_STEPS).astype(np.int64) << _INDEX_BITS | chosen[owner][run]
        np.maximum.at(nearest, row[run] * width + column, keys)
    nearest = nearest.reshape(height, width)
    depths = np.where(nearest < 0, -np.inf, (nearest >> _INDEX_BITS) / _DEPTH_STEPS * span + low)
    return Raster(depths, np.where(nearest < 0, -1, nearest & (1 << _INDEX_BITS) - 1))


def visible_segments(segments: Array, raster: Raster, slack: float = 1.5) -> Array:
    """The visible stretches of [segment, end, xyz] lines, in pixels."""
    along = segments[:, 1] - segments[:, 0]
    length = np.hypot(along[:, 0], along[:, 1])
    segments, along, length = segments[length > 1e-3], along[length > 1e-3], length[length > 1e-3]
    counts = np.ceil(length).astype(np.int64)
    step, owner = _runs(np.zeros_like(counts), counts - 1)
    points = segments[owner, 0] + along[owner] * ((step + 0.5) / counts[owner])[:, None]
    # A line lies on the border of what it outlines, so it is seen if any of the four pixels round it is no nearer.
    depth = np.pad(raster.depth, 1, constant_values=-np.inf)
    furthest = np.minimum(
        np.minimum(depth[:-1, :-1], depth[1:, 1:]), np.minimum(depth[:-1, 1:], depth[1:, :-1])
    )
    row, column = (
        np.clip(np.rint(points[:, axis]), 0, furthest.shape[1 - axis] - 1).astype(int) for axis in (1, 0)
    )
    seen = points[:, 2] + slack >= furthest[row, column]
    first = np.flatnonzero(seen & ((step == 0) | ~np.roll(seen, 1)))
    last = np.flatnonzero(seen & ((step == counts[owner] - 1) | ~np.roll(seen, -1)))
    which = owner[first]
    shares = np.stack([step[first], step[last] + 1], axis=1) / counts[which, None]
    # Where a hidden line passes under an outline, a pixel or two of it would show.
    real = (last - first >= 2) | (last - first + 1 == counts[which])
    return (segments[which, :1] + along[which, None] * shares[..., None])[real]
