"""Whether a part's drawing gives the sizes of its solid and of its record."""

import dataclasses
import sys
from collections import defaultdict
from contextlib import ExitStack
from unittest import mock

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface
from shapely import Geometry

from steamwright.parts import solids
from steamwright.parts.annotations import Angle, Callout, Circle, Length
from steamwright.parts.springs import wire
from steamwright.sizing.fasteners.threads import threads

CLOSE = 2e-3  # mm


def among(value, values):
    return bool(len(values)) and np.abs(np.subtract(list(values), value)).min() < CLOSE


def notes_of(drawing):
    callouts = [mark.note for view in drawing.views for mark in view.marks if isinstance(mark, Callout)]
    return [
        *drawing.notes,
        *callouts,
        *(cell for table in drawing.tables for row in table.rows for cell in row),
    ]


def stated(drawing):
    """All the numbers and words that a drawing prints."""
    marks = [mark for view in drawing.views for mark in view.marks]
    sizes = [mark.value for mark in marks if isinstance(mark, Length | Circle)]
    sizes += [
        np.angle(
            (complex(*mark.second) - complex(*mark.vertex)) / (complex(*mark.first) - complex(*mark.vertex))
        )
        for mark in marks
        if isinstance(mark, Angle)
    ]
    notes = notes_of(drawing)
    return np.round(sizes + [size for each in notes for size in each.lengths], 6).tolist(), [
        each.text for each in notes
    ]


def rounds(solid):
    """The cylindrical faces, as (a point of the axis, its direction, radius, whether a bore, the face)."""
    for face in solid.Faces():
        if face.geomType() == "CYLINDER":
            surface = BRepAdaptor_Surface(face.wrapped)
            cylinder = surface.Cylinder()
            point, way = (
                np.array(each.Coord()) for each in (cylinder.Location(), cylinder.Axis().Direction())
            )
            normal, on_face = face.normalAt(surface.FirstUParameter(), surface.FirstVParameter())
            is_bore = np.dot(normal.toTuple(), on_face.toTuple() - point) < 0
            ends = point + np.outer((surface.FirstVParameter(), surface.LastVParameter()), way)
            yield ends, way, cylinder.Radius(), is_bore


def levels(solid, direction):
    """Where along a direction a solid has a corner, the axis of a round face, or the crest of one."""
    found = [np.array([vertex.toTuple() for vertex in solid.Vertices()]) @ direction]
    for ends, way, radius, _ in rounds(solid):
        if abs(way @ direction) < 1e-6:
            found.append(ends[0] @ direction + np.array([-radius, 0, radius]))
    for edge in solid.Edges():
        if edge.geomType() == "CIRCLE" and abs(np.dot(edge.normal().toTuple(), direction)) < 1e-6:
            found.append(np.dot(edge.arcCenter().toTuple(), direction) + edge.radius() * np.array([-1, 0, 1]))
    return np.concatenate(found)


def _ties(drawing, axis):
    """Groups of levels of one of the part's axes that the drawing's sizes tie to each other."""
    for view in drawing.views:
        for mark in view.marks:
            if isinstance(mark, Length) and abs(sign := view.axes[mark.axis, axis]) > 0.999:
                spaces = 2 if mark.is_diameter else mark.pitches
                tied = sign * np.linspace(mark.start, mark.end, spaces + 1)
                yield [*tied, 0] if abs(mark.start + mark.end) < CLOSE else tied
            elif isinstance(mark, Length) and mark.is_diameter and abs(view.axes[2, axis]) > 0.999:
                yield [mark.start, 0, mark.end] if abs(mark.start + mark.end) < CLOSE else [0]
            elif isinstance(mark, Circle) and mark.centre and abs(view.axes[2, axis]) < 1e-6:
                yield (mark.centre @ view.axes[:2])[axis] + mark.radius * np.array([-1, 0, 1])


def _located(drawing, axis):
    """The largest set of levels that follow from each other."""
    groups = []
    for tie in _ties(drawing, axis):
        meeting = [group for group in groups if any(among(level, group) for level in tie)]
        groups = [group for group in groups if group not in meeting]
        groups.append([*tie, *(level for group in meeting for level in group)])
    return max(groups, key=len, default=[0.0])


def unsized_faces(part):
    """The faces square to an axis that no chain of sizes leads to, and the round ones of unstated size.

    A remark's length, such as a wall or a depth, leads on from any level that is known. Where a pattern is
    symmetrical about a known level, as holes on a pad are, its size places both ends.
    """
    drawing, faults = part.drawing, defaultdict(set)
    marks = [mark for view in drawing.views for mark in view.marks]
    repeated = [
        mark.value for mark in marks if isinstance(mark, Length) and mark.label.startswith(("each", "both"))
    ]
    remarks = np.array([0, *repeated, *(size for each in notes_of(drawing) for size in each.lengths)])
    walls = np.array([0, *(size for each in drawing.notes for size in each.lengths)])
    known = []
    for axis in range(3):
        found = list(_located(drawing, axis))
        for tie in sorted(map(list, _ties(drawing, axis)), key=lambda tie: -np.ptp(tie)):
            if among((min(tie) + max(tie)) / 2, found) or any(among(level, found) for level in tie):
                found += [*tie, (min(tie) + max(tie)) / 2]
        steps = np.concatenate([remarks, -remarks, remarks / 2, -remarks / 2])
        known.append(np.unique(np.add.outer([*found, *walls], steps)))
    for face in part.solid.Faces():
        normal = np.abs(face.normalAt().toTuple()) if face.geomType() == "PLANE" else np.zeros(3)
        if normal.max() > 1 - 1e-9:
            axis = int(normal.argmax())
            if not among(level := face.Center().toTuple()[axis], known[axis]):
                faults["xyz"[axis]].add(round(level, 3))
    radii = [
        mark.radius if isinstance(mark, Circle) else mark.value / 2
        for mark in marks
        if isinstance(mark, Circle | Length)
    ]
    words = " ".join(each.text for each in notes_of(drawing))
    radii += [
        each.diameter / 2 for each in threads("whitworth") + threads("metric") if each.designation in words
    ]
    radii += [size for each in notes_of(drawing) for size in each.lengths for size in (size, size / 2)]
    for *_, radius, _ in rounds(part.solid):
        if not among(radius, np.add.outer(radii, np.concatenate([walls, -walls])).ravel()):
            faults["radius"].add(round(radius, 3))
    return dict(faults)


class _Recipe:
    """Stands for a solid, and only remembers how it would be made."""

    def __init__(self, *steps):
        self.steps = steps

    def __repr__(self):
        return repr(self.steps)

    def __getattr__(self, name):
        def step(*arguments, **named):
            made = _Recipe(
                self, name, [each.wkt if isinstance(each, Geometry) else each for each in arguments], named
            )
            return [made] if name == "Solids" else made

        return step


def without_kernel():
    """While this holds, builders return recipes for solids, a thousand times faster."""
    stack = ExitStack()
    for name in ("box", "rod", "prism", "turned", "stepped", "union", "cut", "coil", "pierced_face"):
        real = getattr(wire if name == "coil" else solids, name)
        for module in [each for key, each in sys.modules.items() if key.startswith("steamwright.parts")]:
            if getattr(module, name, None) is real:
                stack.enter_context(mock.patch.object(module, name, getattr(_Recipe(), name)))
    return stack


def nudged(record, path=""):
    """The record again for each of its sizes, with that one a little larger."""
    if path.endswith(".cone") and record == 180:  # no size, but the mark of an internal gear
        return
    if isinstance(record, float) and record:
        yield path, float(record) + 0.0137
    elif dataclasses.is_dataclass(record) and type(record).__name__ not in (
        "Thread",
        "Material",
        "Frame",
        "Joint",
    ):
        for field in dataclasses.fields(record):
            for name, value in nudged(getattr(record, field.name), f"{path}.{field.name}"):
                yield name, dataclasses.replace(record, **{field.name: value})
    elif isinstance(record, tuple):
        for index, item in enumerate(record):
            for name, value in nudged(item, f"{path}[{index}]"):
                items = (*record[:index], value, *record[index + 1 :])
                yield name, type(record)(*items) if hasattr(record, "_fields") else items


def sizes_not_drawn(order):
    """The sizes in a part's record that shape its solid, and yet change nothing that its drawing prints."""
    with without_kernel():
        plain = order.builder(order.record)
        suspects = [
            (name, record)
            for name, record in nudged(order.record)
            if stated((shape := order.builder(record)).drawing) == stated(plain.drawing)
            and repr(shape.solid) != repr(plain.solid)
        ]
    # A tool may only have grown where it cuts air.
    before = suspects and _signature(order.builder(order.record).solid)
    return [
        name
        for name, record in suspects
        if not np.allclose(_signature(order.builder(record).solid), before, 0, 1e-4)
    ]


def _signature(solid):
    """It changes with the shape, but not when the whole solid moves."""
    corners = np.array([vertex.toTuple() for vertex in solid.Vertices()])
    return np.abs(corners - corners.mean(axis=0)).sum(axis=0)
