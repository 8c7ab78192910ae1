"""The drawing of one part."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from steamwright.assemblies.model import Title
from steamwright.assemblies.runner import NO_STORE, Store, remembered
from steamwright.exports.drawings import centres, mesh_views, tables
from steamwright.exports.drawings.breaks import breaks_of
from steamwright.exports.drawings.curves import polyline
from steamwright.exports.drawings.ink import Ink, Layer
from steamwright.exports.drawings.layout import LOWER_LEFT, LOWER_RIGHT, TOP_RIGHT, Block
from steamwright.exports.drawings.pdf import Page
from steamwright.exports.drawings.projection import project
from steamwright.exports.drawings.sheets import Layout, laid_out, nearest_scale, write_drawing
from steamwright.exports.drawings.title_block import Caption
from steamwright.exports.drawings.tracing import Tracing
from steamwright.exports.drawings.units import UNITS, Units
from steamwright.exports.scene import Placed
from steamwright.exports.stock import stock_of
from steamwright.parts.annotations import Circle, Finish, Length, Roughness, RoundFinish
from steamwright.parts.drawing import Making
from steamwright.parts.mesh import mesh_of
from steamwright.parts.part import Part
from steamwright.sizing.fasteners.fits import deviations

# ISO 2768-1, class m: up to a length, plus or minus this much.
GENERAL_TOLERANCES = ((6, 0.1), (30, 0.2), (120, 0.3), (400, 0.5), (1000, 0.8), (2000, 1.2), (4000, 2.0))
LONGEST_VIEW = 330.0  # mm of paper, give or take a step of scale
_UNMARKED = {
    Making.CAST: "as cast",
    Making.FORGED: "as forged",
    Making.BRAZED: "as drawn and bent",
    Making.ROLLED: "as rolled",
}


class Subject:
    """A part's views at its own size, from which they are traced at any scale."""

    def __init__(self, part: Part) -> None:
        self.part, self.views = part, part.drawing.views
        self.inks, self.slacks, self.rounds = [], [], []
        rounds_of = cache(centres.rounds_of)
        for view in self.views:
            solid = part.solid if view.stand_in is None else view.stand_in
            mesh = part.mesh if view.stand_in is None else mesh_of(solid)
            ink, slack = project(solid, mesh, view), 0.0
            if ink is None:
                seen = mesh_views.look([replace(_alone(part), mesh=mesh)], view, 3000)
                ink, slack = seen.ink, seen.slack
            self.rounds.append(rounds_of(solid))
            centres.add_conventions(ink, view)
            ink.curves[Layer.CENTRE] += centres.pitch_circles(view, ink.bounds())
            self.inks.append(ink)
            self.slacks.append(slack)
        self.breaks = breaks_of(self.views, self.inks, part.mesh.bounds)

    def scale(self, units: Units) -> float:
        """The more sizes a view has, the larger it is drawn."""
        sizes = [
            np.ptp(each.moved(ink.bounds()), axis=0) for ink, each in zip(self.inks, self.breaks, strict=True)
        ]
        wanted = min(
            np.sqrt(size.max() * max(size.min(), size.max() / 3.5)) / min(44 + 3.4 * len(view.marks), 175)
            for size, view in zip(sizes, self.views, strict=True)
            if len(view.marks) > 3 or view is self.views[0]
        )
        return nearest_scale(units, max(wanted, np.max(sizes) / LONGEST_VIEW))

    def trace(self, scale: float) -> list[Tracing]:
        tracings = []
        for view, ink, rounds, breaks, slack in zip(
            self.views, self.inks, self.rounds, self.breaks, self.slacks, strict=True
        ):
            whole = Ink()
            whole.add(ink)
            whole.curves[Layer.CENTRE] += map(polyline, centres.centre_lines(ink, view, rounds, scale))
            tracings.append(Tracing(breaks.applied(whole).scaled(1 / scale), scale, breaks, slack / scale))
        return tracings


def _alone(part: Part) -> Placed:
    return Placed(part.drawn_mesh, np.eye(4)[None], part.material.rgb)


def _notes(part: Part, units: Units) -> list[str]:
    marks = [mark for view in part.drawing.views for mark in view.marks]
    longest = float(np.ptp(part.mesh.bounds, axis=0).max())
    ranges = GENERAL_TOLERANCES[: 1 + sum(length < longest for length, _ in GENERAL_TOLERANCES)]
    general = ", ".join(f"±{units.number(plus)} to {units.number(length)}" for length, plus in ranges)
    notes = [units.words(each) for each in part.drawing.notes]
    if part.gaskets:
        joints = ", ".join(each.name for each in part.gaskets)
        notes.append(f"The cut folder has the gaskets: {joints}")
    if part.templates:
        notes.append("The cut folder has templates at full size")
    unit = "µm" if units.is_metric else "µin"
    machined, fitted = (units.roughness(each) for each in (Roughness.MACHINED, Roughness.FITTED))
    has_fits = any(isinstance(mark, Length | Circle) and mark.fit for mark in marks)
    with_limits = f" Unmarked faces with limits: Ra {fitted}." * has_fits
    if part.making in _UNMARKED and not part.drawing.machined_all_over:
        notes.append(f"Machine as marked, in Ra {unit}.{with_limits} The rest stays {_UNMARKED[part.making]}")
    else:
        marked = ", or as marked" * any(isinstance(mark, Finish | RoundFinish) for mark in marks)
        notes.append(f"Machine all over to Ra {machined} {unit}{marked}.{with_limits}".rstrip("."))
    notes.append(f"Machined sizes without limits: {general}. Break sharp edges")
    if part.making is Making.CAST:
        notes.append(
            "Cast to ISO 8062-3, DCTG 10. Add shrinkage, draft, fillets and machining stock to the pattern"
        )
    return notes


def _limits(part: Part, units: Units) -> list[Ink]:
    rows = {}
    for mark in (mark for view in part.drawing.views for mark in view.marks):
        if isinstance(mark, Length | Circle) and mark.fit:
            size = f"{'Ø' * mark.is_diameter}{units.number(mark.value, True)} {mark.fit}"
            value = round(mark.value, 6)
            lower, upper = deviations(value, mark.fit)
            rows[value, size] = (size, units.limit(value + upper), units.limit(value + lower))
    ordered = list(dict.fromkeys(rows[key] for key in sorted(rows)))
    return tables.tables("Limits, ISO 286", ("Size", "Most", "Least"), ordered) if rows else []


def _layout(part: Part, title: Title) -> Layout:
    units, subject = UNITS[title.units], Subject(part)
    size = min(30 + len(part.drawn_mesh.triangles_per_face) / 2.5, 120)
    blocks = [
        Block(tables.notes_block(_notes(part, units)), LOWER_LEFT),
        *(Block(ink, LOWER_RIGHT) for ink in _limits(part, units)),
        *(Block(ink, LOWER_RIGHT) for ink in tables.declared(part.drawing.tables, units)),
        Block(mesh_views.isometric([_alone(part)], subject.views[0].axes, size), TOP_RIGHT),
    ]
    return laid_out(subject.views, subject.trace, subject.scale(units), blocks, title)


def write_part_drawing(
    part: Part,
    title: Title,
    checks_passed: bool,
    item: int,
    quantity: int,
    path: Path,
    store: Store = NO_STORE,
    order: object = None,
) -> list[Page]:
    """The store knows the part by the key of its `order`."""
    key = "drawing", order, title.units, title.projection
    layout = remembered(store, key, lambda: _layout(part, title))
    caption = Caption(
        title,
        checks_passed,
        part.id,
        part.name,
        part.mass,
        quantity,
        str(item),
        part.material.name,
        stock_of(part, title.units),
        "ISO 2768-mK",
    )
    return write_drawing(layout, caption, path)
