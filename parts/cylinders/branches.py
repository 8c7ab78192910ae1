"""The branches and bosses of cylinders, pumps and vessels."""

import math

from steamwright.parts.annotations import note
from steamwright.parts.casting import Casting
from steamwright.parts.drawing import View, axis_of
from steamwright.parts.fasteners.callouts import draw_tapped, tapped_words
from steamwright.parts.fasteners.holes import tapped
from steamwright.parts.solids import RELIEF, rod, stepped
from steamwright.sizing.cylinders.pipes import Branch


def neck_of(branch: Branch) -> float:
    """Its outside diameter."""
    return branch.bore + 2 * (branch.wall + RELIEF)


def add_branch(casting: Casting, branch: Branch, reach: float) -> None:
    outside, face = neck_of(branch), branch.face
    casting.cores.append(rod(branch.bore, (-branch.depth, 0), face))
    if (flange := branch.flange) is None:
        casting.metal.append(rod(outside, (-reach, 0), face))
        if socket := branch.socket:
            casting.metal.append(rod(branch.head[0] + 2 * RELIEF, (-branch.head[1], 0), face))
            casting.cores.append(rod(socket.diameter, (-socket.length - 1, 0), face))
        return
    steps = [(outside, -reach, -flange.cast_thickness), (2 * flange.radius, -flange.cast_thickness, 0)]
    casting.metal.append(stepped(steps, frame=face))
    casting.cores += tapped(flange.joint, face)


def draw_branch(view: View, branch: Branch) -> None:
    """One that faces along Y, on a section through its axis."""
    (x, y, _), face, flange = branch.face.origin, branch.face, branch.flange
    assert flange is not None
    view.centre((x, y, 0))
    view.length("x", 0, x, y)
    view.length("y", 0, y, x)
    view.length("y", y - math.copysign(flange.cast_thickness, y), y, x + flange.radius)
    view.diameter(branch.bore, 0, face, label=branch.name)
    view.diameter(2 * flange.radius, 0, face)
    view.face("+y" if y > 0 else "-y", y, x + flange.radius)
    words = tapped_words(flange.joint) + note(
        ", equally spaced\non Ø{}, straddling this\nplane. Neck Ø{}",
        2 * flange.joint.radius,
        neck_of(branch),
    )
    view.callout(words, *((x + side * flange.joint.radius, y, 0) for side in (1, -1)))


def draw_flanged(beside: View, end_on: View, branch: Branch, fit: str = "") -> None:
    """A branch that faces along an axis, from the side and from its face."""
    assert branch.flange
    face, flange = branch.face, branch.flange
    index, axis = axis_of(face)
    level, sign = face.origin[index], round(face.z[index])
    beside.diameter(branch.bore, 0, face, fit=fit, label=branch.name)
    beside.diameter(neck_of(branch), -flange.cast_thickness - 1, face)
    beside.from_datum(axis, level, 0, level - sign * flange.cast_thickness)
    beside.face(("+" if sign > 0 else "-") + axis, level)
    end_on.diameter(2 * flange.radius, 0, face)
    draw_tapped(end_on, flange.joint, face)
