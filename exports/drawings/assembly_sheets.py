"""The general arrangement, and the drawings of sub-assemblies."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from steamwright.assemblies.machine import Arrangement, Machine
from steamwright.assemblies.model import Model
from steamwright.assemblies.runner import digest_of, remembered
from steamwright.exports import scene
from steamwright.exports.drawings import centres, mesh_views, tables
from steamwright.exports.drawings.curves import polyline
from steamwright.exports.drawings.ink import Ink, Layer
from steamwright.exports.drawings.layout import LOWER_LEFT, LOWER_RIGHT, Block
from steamwright.exports.drawings.mesh_views import Seen
from steamwright.exports.drawings.pdf import Page
from steamwright.exports.drawings.sheets import Layout, laid_out, nearest_scale, write_drawing
from steamwright.exports.drawings.title_block import Caption
from steamwright.exports.drawings.tracing import Tracing
from steamwright.exports.drawings.units import UNITS
from steamwright.parts.annotations import Balloon, Length
from steamwright.parts.drawing import Making, View
from steamwright.parts.part import Part
from steamwright.sizing.materials import FORGED_STEEL, MILD_STEEL

# In millimetres of paper.
PIXELS_PER_MM, MOST_PIXELS = 7, 2600
NOTICEABLE = 2.5  # a part that shows narrower gets its balloon on the drawing of its sub-assembly alone


def _is_left_whole(part: Part) -> bool:
    """By convention a section does not split rods, shafts, pins, bolts or nuts."""
    has_section = any(not cut.is_slice and not cut.window for view in part.drawing.views for cut in view.cuts)
    is_plate = part.making in (Making.MILLED, Making.ROLLED)
    return part.material in (FORGED_STEEL, MILD_STEEL) and not is_plate and not has_section


def _add_overall_sizes(views: Sequence[View], placed: Sequence[scene.Placed]) -> None:
    """Each on the first view that shows it, along the axes of the frame that the main view is turned to."""
    turn = replace(views[0].frame, origin=(0, 0, 0)).matrix
    bounds = scene.scene_bounds([replace(each, placements=turn.T @ each.placements) for each in placed])
    for direction in range(3):
        for view in views:
            if (way := (view.axes[:2] @ turn[:3, direction]).round(9)).any():
                axis = int(np.abs(way).argmax())
                low, high = sorted((bounds[:, direction] * way[axis]).tolist())
                view.add(Length(axis, low, high, label="overall"))
                break


def _hidden_outline(placed: scene.Placed, view: View, seen: Seen, index: int) -> None:
    """For a part that no view shows."""
    alone = mesh_views.look([replace(placed, placements=placed.placements[:1])], replace(view, cuts=[]), 300)
    seen.ink.curves[Layer.HIDDEN] += alone.ink.curves[Layer.OUTLINE]
    seen.patches[index] = alone.patches[0]


def _add_balloons(views: Sequence[View], seen: Sequence[Seen], items: dict[int, int]) -> None:
    """Each where its part shows well, and so that no view takes them all. `items` is by mesh."""
    load = Counter[int]()
    for index in sorted(items, key=lambda each: sum(each in view.patches for view in seen)):
        showing = [number for number, view in enumerate(seen) if index in view.patches]
        best = max(showing, key=lambda number: seen[number].patches[index][0] / (1 + load[number] / 8))
        load[best] += 1
        views[best].marks.append(Balloon(items[index], seen[best].patches[index][1]))


def _look(
    model: Model,
    arrangement: Arrangement,
    parts: Sequence[Part],
    placed: Sequence[scene.Placed],
    scale: float,
) -> list[Seen]:
    unsplit, seen = {index for index, part in enumerate(parts) if _is_left_whole(part)}, []
    held = [each for each in model.machine.instances if each.is_drawn and arrangement.holds(each)]
    bounds = scene.scene_bounds(placed)
    for view in arrangement.drawing.views:
        bodies = arrangement.uncut.get(view, ())
        untouched = {
            index: np.array([each.body in bodies for each in held if each.part == part.id])
            for index, part in enumerate(parts)
        }
        pixels = round(np.ptp(bounds @ view.axes[:2].T, axis=0).max() / scale * PIXELS_PER_MM)
        seen.append(mesh_views.look(placed, view, min(pixels, MOST_PIXELS), unsplit, untouched))
    return seen


def _parts_of_sub_assemblies(machine: Machine, whole: Arrangement) -> set[str]:
    subs = [each for each in machine.arrangements if each.bodies is not None]
    subs = [each for each in subs if whole.bodies is None or (each.bodies or frozenset()) < whole.bodies]
    return {each.part for each in machine.instances if any(sub.holds(each) for sub in subs)}


def _layout(
    model: Model, arrangement: Arrangement, numbers: Mapping[str, int], placed: Sequence[scene.Placed]
) -> Layout:
    machine, units = model.machine, UNITS[model.title.units]
    quantities = Counter(each.part for each in machine.instances if arrangement.holds(each))
    parts = [part for part in model.parts.values() if part.id in quantities]
    bounds = scene.scene_bounds(placed)
    size = float(np.ptp(bounds, axis=0).max())
    scale = nearest_scale(units, size / min(120 + 9 * len(parts), 310))
    views = [replace(view, marks=list(view.marks)) for view in arrangement.drawing.views]
    _add_overall_sizes(views, placed)

    seen = _look(model, arrangement, parts, placed, scale)
    elsewhere = _parts_of_sub_assemblies(machine, arrangement)
    listed = {}
    for index, part in enumerate(parts):
        width = max((view.patches[index][0] for view in seen if index in view.patches), default=0)
        if part.id not in elsewhere or (width / scale > NOTICEABLE and not part.standard):
            listed[index] = numbers[part.id]
            if not width:
                _hidden_outline(placed[index], views[0], seen[0], index)
    _add_balloons(views, seen, listed)

    def trace(scale: float) -> list[Tracing]:
        tracings = []
        for view, each in zip(views, seen, strict=True):
            ink = Ink()
            ink.add(each.ink)
            centres.add_conventions(ink, view)
            ink.curves[Layer.CENTRE] += map(polyline, centres.centre_lines(ink, view, [], scale))
            tracings.append(Tracing(ink.scaled(1 / scale), scale, slack=each.slack / scale))
        return tracings

    rows = [
        (str(item), parts[index].name, str(quantities[parts[index].id]), parts[index].material.name)
        for index, item in listed.items()
    ]
    notes = [units.words(each) for each in arrangement.drawing.notes]
    if elsewhere:
        notes.append("The drawings of the sub-assemblies have the other items, and bom.csv lists them all")
    blocks = [
        Block(ink, LOWER_RIGHT)
        for ink in tables.tables("Parts", ("Item", "Name", "Quantity", "Material"), rows)
    ]
    blocks += [Block(tables.notes_block(notes), LOWER_LEFT)] if notes else []
    return laid_out(views, trace, scale, blocks, model.title)


def _key(
    model: Model, arrangement: Arrangement, numbers: Mapping[str, int], placed: Sequence[scene.Placed]
) -> object:
    """All that `_layout` reads."""
    held, views = list(filter(arrangement.holds, model.machine.instances)), arrangement.drawing.views
    parts = (model.parts[key] for key in dict.fromkeys(each.part for each in held))
    return (
        "arrangement",
        model.title.units,
        model.title.projection,
        digest_of(views, arrangement.drawing.notes),
        [sorted(arrangement.uncut.get(view, ())) for view in views],
        [(each.part, numbers[each.part], each.body, each.is_drawn) for each in held],
        [(each.name, each.material, each.standard, _is_left_whole(each)) for each in parts],
        [(each.mesh.digest, digest_of(each.placements.tobytes())) for each in placed],
        sorted(_parts_of_sub_assemblies(model.machine, arrangement)),
    )


def write_arrangement(
    model: Model, arrangement: Arrangement, numbers: Mapping[str, int], path: Path
) -> list[Page]:
    """The model needs only the parts that the arrangement holds."""
    subject = model, arrangement, numbers, scene.scene_of(model, arrangement.angle, arrangement.holds)
    layout = remembered(model.store, _key(*subject), lambda: _layout(*subject))
    mass = sum(model.parts[each.part].mass for each in filter(arrangement.holds, model.machine.instances))
    caption = Caption(
        model.title, model.sheet.passed, arrangement.id, arrangement.name, mass, arrangement.quantity
    )
    return write_drawing(layout, caption, path)
