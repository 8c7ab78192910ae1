"""Mirrored instances, made real. A symmetrical part serves as it is; any other gets an opposite hand."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import cadquery as cq
import numpy as np
from OCP.BRepGProp import BRepGProp
from OCP.GProp import GProp_GProps
from scipy.spatial import KDTree

from steamwright.assemblies.carried_views import carried
from steamwright.assemblies.composing import is_mirrored, qualified
from steamwright.assemblies.machine import Erector, Machine, slug
from steamwright.parts.mesh import Mesh
from steamwright.parts.part import Part, PartOrder, Shape
from steamwright.sizing.frames import Array, Frame

WORD = "Left-hand"  # a mirrored engine drives a left-handed screw
ALIKE = 2e-5  # of a part's size: faces whose centres and sizes differ by less are the same


def reflection(axis: int, level: float = 0.0) -> Frame:
    normal = np.eye(3)[axis]
    return Frame(*map(tuple, np.vstack([2 * level * normal, np.diag(1 - 2 * normal)]).tolist()))


_IN_X = reflection(0)


def _faces(solid: cq.Shape) -> Array:
    """Each as its centre, and the root of its area."""
    found = []
    for face in solid.Faces():
        properties = GProp_GProps()
        BRepGProp.SurfaceProperties_s(face.wrapped, properties, 1e-7)
        found.append((*properties.CentreOfMass().Coord(), abs(properties.Mass()) ** 0.5))
    return np.array(found)


def symmetry_of(solid: cq.Shape) -> Frame | None:
    """A reflection that leaves the solid as it is, in a plane square to one of its own axes."""
    faces = _faces(solid)
    middle, tree = np.average(faces[:, :3], axis=0, weights=faces[:, 3] ** 2), KDTree(faces)
    close = ALIKE * max(float(np.ptp(faces[:, :3], axis=0).max()), float(faces[:, 3].max())) + 2e-3
    for axis in range(3):
        level = round(float(middle[axis]), 3)
        image = faces.copy()
        image[:, axis] = 2 * level - image[:, axis]
        if tree.query(image)[0].max() < close:
            return reflection(axis, level)
    return None


def _mirrored_mesh(mesh: Mesh) -> Mesh:
    flip = np.array([-1, 1, 1], np.float32)
    triangles = np.ascontiguousarray(mesh.triangles[:, ::-1])
    return replace(mesh, vertices=mesh.vertices * flip, normals=mesh.normals * flip, triangles=triangles)


def _image(piece: Part | Shape, of: str) -> dict[str, Any]:
    """The fields that change when it is mirrored in its own X. What is cut from sheet is just turned over."""
    drawing = carried(piece.drawing, _IN_X.matrix)
    if of:
        drawing.note(f"The mirror image of the {of}")
    flat = piece.flat and _IN_X @ piece.flat @ reflection(2)
    return {"solid": piece.solid.mirror("YZ").Solids()[0], "drawing": drawing, "flat": flat}


def opposite_hand(order: PartOrder[Any]) -> Shape:
    shape = order.builder(order.record)
    likeness, mesh = shape.likeness and shape.likeness.mirror("YZ"), shape.mesh and _mirrored_mesh(shape.mesh)
    return replace(shape, likeness=likeness, mesh=mesh, **_image(shape, ""))


def with_opposite_hands(machine: Machine, parts: Mapping[str, Part]) -> tuple[Machine, dict[str, Part]]:
    """The images are made from the finished parts, so that nothing is built twice."""
    mirrored = dict.fromkeys(each.part for each in machine.instances if is_mirrored(each.frame))
    if not mirrored:
        return machine, dict(parts)
    plain = {each.part for each in machine.instances if not is_mirrored(each.frame)}
    found, stand_ins = dict(parts), dict[str, tuple[PartOrder[Any], Frame]]()
    for key in mirrored:
        order, part = machine.orders[key], parts[key]
        if symmetry := reflection(1) if part.either_hand else symmetry_of(part.solid):
            stand_ins[key] = order, symmetry
            continue
        name = qualified(part.name, WORD) if key in plain else part.name
        image = _image(part, qualified(part.name, "right-hand") if key in plain else "")
        mesh = _mirrored_mesh(part.mesh)
        drawn = mesh if part.drawn_mesh is part.mesh else _mirrored_mesh(part.drawn_mesh)
        found[slug(name)] = replace(part, id=slug(name), name=name, mesh=mesh, drawn_mesh=drawn, **image)
        stand_ins[key] = PartOrder(slug(name), name, opposite_hand, order), _IN_X
    erector = Erector()
    for each in machine.instances:
        if is_mirrored(each.frame):
            order, back = stand_ins[each.part]
            erector.put(order, each.body, each.frame @ back, each.is_drawn)
        else:
            erector.put(machine.orders[each.part], each.body, each.frame, each.is_drawn)
    machine = erector.machine(*machine.motions, arrangements=machine.arrangements)
    ordered = sorted((found[key] for key in machine.orders), key=lambda part: part.standard is not None)
    return machine, {part.id: part for part in ordered}
