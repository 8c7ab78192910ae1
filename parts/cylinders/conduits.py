"""Pipes that run from branch to branch, with square bends."""

import math
from itertools import pairwise

import numpy as np

from steamwright.parts.annotations import Table, note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.branches import add_branch, neck_of
from steamwright.parts.drawing import Drawing, Making, axis_of
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import rod
from steamwright.parts.tubes import bent_axis, tube
from steamwright.sizing.cylinders.pipes import Conduit
from steamwright.sizing.materials import MILD_STEEL


def conduit(pipe: Conduit) -> Shape:
    outside, inside = (tube(pipe.points, pipe.bend_radius, pipe.bore + 2 * wall) for wall in (pipe.wall, 0))
    casting = Casting([outside], [inside])
    for flange, face in pipe.ends:
        casting.metal.append(rod(2 * flange.radius, (0, flange.joint.grip), face))
        casting.cores += drilled(flange.joint, face)
    if tee := pipe.tee:
        add_branch(casting, tee, tee.depth + tee.wall)
    length = bent_axis(pipe.points, pipe.bend_radius).Length()
    stock = note("tube Ø{} × {} wall × {}", pipe.bore + 2 * pipe.wall, pipe.wall, math.ceil(length))
    return Shape(casting.poured(), MILD_STEEL, Making.FORGED, _drawing(pipe), stock=stock)


def _drawing(pipe: Conduit) -> Drawing:
    drawing, points = Drawing("+y"), np.array(pipe.points)
    views = {axis: drawing.view(f"+{axis}", hidden=True) for axis in "zyx"}
    for view, index in ((views["z"], 0), (views["z"], 1), (views["y"], 2)):
        view.chain("xyz"[index], *sorted({round(each, 3) for each in points[:, index]}))
    for view in views.values():
        view.line(pipe.points, "centre")
    for flange, face in pipe.ends:
        index, axis = axis_of(face)
        end_on, beside = views[axis], views["y" if axis == "z" else "z"]
        end_on.diameter(flange.bore, 0, face)
        end_on.diameter(2 * flange.radius, 0, face)
        draw_drilled(end_on, flange.joint, face)
        beside.length(axis, face.origin[index], face.point(z=flange.joint.grip)[index])
    if (tee := pipe.tee) and tee.flange:
        _, axis = axis_of(tee.face)
        for view, each in ((views["z"], 0), (views["z"], 1), (views["y"], 2)):
            view.length("xyz"[each], points[1, each], tee.face.origin[each])
        views[axis].diameter(tee.bore, 0, tee.face)
        views[axis].diameter(2 * tee.flange.radius, 0, tee.face)
        draw_tapped(views[axis], tee.flange.joint, tee.face)
        words = "The drum is Ø{} outside and {} deep inside, with an end {} thick and a flange {} thick"
        drawing.note(words, neck_of(tee), tee.depth, tee.wall, tee.flange.cast_thickness)
    runs = tuple(
        (note(str(index)), note("{}", round(math.dist(*ends), 1)))
        for index, ends in enumerate(pairwise(pipe.points), 1)
    )
    drawing.tables.append(Table("Runs", ("From one flange", "Corner to corner"), runs))
    drawing.note("The wall is {} thick. Bends are square, and R{} on the axis", pipe.wall, pipe.bend_radius)
    drawing.note("Fit the last flange on the engine")
    return drawing
