"""Parts that are turned from one profile, and how any such profile gets its sizes."""

from collections.abc import Iterable, Mapping, Sequence

import cadquery as cq

from steamwright.parts.annotations import Roughness
from steamwright.parts.drawing import Drawing, View, in_lathe, round_making
from steamwright.parts.fasteners.callouts import draw_drilled, draw_hub_keyway
from steamwright.parts.fasteners.holes import key_slot
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, rod, turned
from steamwright.sizing.frames import Point2, at
from steamwright.sizing.transmission.turning import Turned


def draw_profile(
    view: View, points: Sequence[Point2], fits: Mapping[float, str], datum: float | None = None
) -> None:
    """Each radius once, at its longest land, and each level once: from the datum, or across the middle."""
    lands: dict[float, tuple[float, float]] = {}
    for (radius, z), (other, before) in zip(points, [points[-1], *points], strict=False):
        land = (before, z) if abs(radius - other) < 1e-6 else (z, z)
        known = lands.get(round(radius, 6))
        if known is None or abs(land[1] - land[0]) > abs(known[1] - known[0]):
            lands[round(radius, 6)] = land
    for radius, (start, end) in lands.items():
        fit = next((fit for diameter, fit in fits.items() if abs(diameter - 2 * radius) < 1e-4), "")
        finish = Roughness.SLIDING if fit in ("F8", "f7") else None
        view.diameter(2 * radius, start, fit=fit, finish=finish, to=end if end != start else None)
    reaches = {round(z, 6): radius for radius, z in sorted(points)}
    is_even = datum is None and all(-level in reaches for level in reaches)
    for level, radius in reaches.items():
        if is_even:
            view.across("z", abs(level), radius)
        else:
            view.length("z", min(reaches) if datum is None else datum, level, radius)


def turned_body(piece: Turned, *more: cq.Shape) -> cq.Shape:
    """With `more` cut away."""
    (start, end), tools = piece.ends, list(more)
    if piece.key:
        tools.append(key_slot(piece.key, at(z=(start + end) / 2), end - start + 2))
    if joint := piece.holes:
        tools += [
            rod(joint.thread.clearance_hole, (start - 1, end + 1), at(*point)) for point in joint.points
        ]
    return cut(turned(piece.profile), *tools)


def turned_drawing(piece: Turned, has_face: bool = False) -> Drawing:
    """A section, and a view of the end at +Z where there is something to see."""
    drawing, side = in_lathe(section=any(radius for radius, _ in piece.profile[:1]))
    draw_profile(side, piece.profile, dict(piece.fits))
    if piece.key or piece.holes or has_face:
        face = drawing.view("+z", hidden=False)
        if piece.key:
            draw_hub_keyway(face, piece.key)
        if piece.holes:
            draw_drilled(face, piece.holes)
    drawing.machined_all_over = True
    for words in piece.notes:
        drawing.note(words)
    return drawing


def turned_shape(piece: Turned, solid: cq.Shape, drawing: Drawing) -> Shape:
    return Shape(solid, piece.material, round_making(piece.material, piece.diameter), drawing)


def turned_part(piece: Turned) -> Shape:
    if piece.standard:
        return Shape(turned_body(piece), piece.material, standard=piece.standard)
    return turned_shape(piece, turned_body(piece), turned_drawing(piece))


def both_sides(points: Iterable[Point2]) -> list[list[tuple[float, float, float]]]:
    """Points of a profile, on each side of the axis in the plane y = 0."""
    own = list(points)
    return [[(side * radius, 0, z) for radius, z in own] for side in (1, -1)]
