"""A shaded picture of an assembly."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageDraw

from steamwright.exports.raster import Ints
from steamwright.exports.scene import Placed, View, view_axes
from steamwright.sizing.frames import Array, Point
from steamwright.sizing.outline import EYE

LIGHT = np.array([-0.35, 0.55, 0.76])  # in the view
OVERSAMPLING = 2
SHADES = 1024


def _seen_triangles(view: View) -> tuple[Ints, Array, Array, Ints]:
    """The numbers of the triangles that show, their corners, the light at those, and whose they are."""
    shows = np.zeros(sum(len(each.placements) * len(each.mesh.triangles) for each in view.scene), bool)
    shows[view.raster.triangle[view.raster.triangle >= 0]] = True
    corners, lights, owners, before = [], [], [], 0
    for owner, each in enumerate(view.scene):
        own = shows[before : before + len(each.placements) * len(each.mesh.triangles)]
        instance, triangle = np.nonzero(own.reshape(len(each.placements), -1))
        matrices, vertices = each.placements[instance], each.mesh.triangles[triangle]
        turns = np.swapaxes(matrices[:, :3, :3], 1, 2)
        corners.append(each.mesh.vertices[vertices] @ turns + matrices[:, None, :3, 3])
        lights.append(each.mesh.normals[vertices] @ turns @ LIGHT / view.scale)
        owners.append(np.full(len(triangle), owner))
        before += len(own)
    return np.flatnonzero(shows), np.concatenate(corners), np.concatenate(lights), np.concatenate(owners)


def _shaded(view: View) -> NDArray[np.uint8]:
    """The light is found at each corner of each triangle, and blended across it."""
    numbers, corners, lights, owners = _seen_triangles(view)
    corners[..., 2] = lights
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    along, up = (-normals[:, :2] / normals[:, 2:]).T
    at_first_pixel = lights[:, 0] + along * (0.5 - corners[:, 0, 0]) + up * (0.5 - corners[:, 0, 1])
    light = np.linspace(0, 1, SHADES)[:, None]
    colours = np.array([each.colour for each in view.scene])[:, None]
    palette = np.clip(255 * (colours * (0.45 + 0.65 * light) + 0.18 * light**24), 0, 255).astype(np.uint8)
    canvas = np.full((view.height, view.width, 3), 255, np.uint8)
    for row, seen in enumerate(view.raster.triangle):
        columns = np.flatnonzero(seen >= 0)
        index = np.searchsorted(numbers, seen[columns])
        lit = (at_first_pixel[index] + along[index] * columns + up[index] * row).clip(0, 1)
        canvas[row, columns] = palette[owners[index], np.rint(lit * (SHADES - 1)).astype(int)]
    return canvas


def picture(scene: Sequence[Placed], eye: Point = EYE, pixels: int = 1200) -> Image.Image:
    view = View(scene, view_axes(eye), pixels * OVERSAMPLING, margin=pixels // 20)
    image = Image.fromarray(_shaded(view))
    pen = ImageDraw.Draw(image)
    for segment in (view.lines() - 0.5).reshape(-1, 4).tolist():
        pen.line(segment, fill=(35, 38, 40))
    return image.transpose(Image.Transpose.FLIP_TOP_BOTTOM).reduce(OVERSAMPLING)
