"""A shaded picture of an assembly."""

from collections.abc import Sequence

import numpy as np
from PIL import Image, ImageDraw

from steamwright.exports.scene import Placed, View, view_axes
from steamwright.sizing.frames import Point

EYE = (0.55, -1.0, 0.42)
LIGHT = np.array([-0.35, 0.55, 0.76])  # in the view
OVERSAMPLING = 2


def picture(scene: Sequence[Placed], eye: Point = EYE, pixels: int = 1200) -> Image.Image:
    view = View(scene, view_axes(eye), pixels * OVERSAMPLING, margin=pixels // 20)
    seen = view.raster.triangle
    rows, columns = np.nonzero(seen >= 0)
    index = seen[rows, columns]

    # The light at each corner of each triangle, blended across it.
    lights, colours = [], []
    for each, matrices in zip(scene, view.matrices, strict=True):
        facing = (LIGHT @ matrices[:, :3, :3] / view.scale) @ each.mesh.normals.T
        lights.append(facing[:, each.mesh.triangles].reshape(-1, 3).astype(np.float32))
        colours.append(np.tile(np.float32(each.colour), (len(lights[-1]), 1)))
    corners = (
        view.triangles[index, :, :2].astype(np.float32)
        - np.stack([columns, rows], axis=1).astype(np.float32)[:, None]
        - 0.5
    )
    after, before = np.roll(corners, -1, axis=1), np.roll(corners, 1, axis=1)
    weights = np.abs(after[..., 0] * before[..., 1] - after[..., 1] * before[..., 0]) + 1e-9
    light = np.clip((np.concatenate(lights)[index] * weights).sum(axis=1) / weights.sum(axis=1), 0, 1)[
        :, None
    ]
    shaded = np.concatenate(colours)[index] * (0.45 + 0.65 * light) + 0.18 * light**24

    canvas = np.full((view.height, view.width, 3), 255, np.uint8)
    canvas[rows, columns] = np.clip(255 * shaded, 0, 255)
    image = Image.fromarray(canvas)
    pen = ImageDraw.Draw(image)
    for segment in (view.lines() - 0.5).reshape(-1, 4).tolist():
        pen.line(segment, fill=(35, 38, 40))
    return image.transpose(Image.Transpose.FLIP_TOP_BOTTOM).reduce(OVERSAMPLING)
