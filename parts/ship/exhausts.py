"""The pipe from the engine to the condenser."""

import math

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, cut, rod, turned, union
from steamwright.parts.tubes import tube
from steamwright.sizing.frames import ALONG_SHAFT
from steamwright.sizing.materials import COPPER
from steamwright.sizing.ship.exhausts import ExhaustPipe


def _run(pipe: ExhaustPipe, wall: float) -> list[cq.Shape]:
    """A single leg is a bend. Two are branches of a wider header, which ends in a dome."""
    radius, last, downpipe = pipe.outlet.bore / 2 + wall, pipe.legs[-1], [(0, 0, -pipe.drop), (0.0, 0.0, 0.0)]
    if len(pipe.legs) == 1:
        return [tube([*downpipe, (last, 0, 0), (last, pipe.reach, 0)], pipe.bend_radius, 2 * radius)]
    header = tube([*downpipe, (pipe.dome, 0, 0)], pipe.bend_radius, 2 * radius)
    legs = (rod(pipe.inlet.bore + 2 * wall, (0, abs(pipe.reach)), face) for face in pipe.inlet_faces)
    return [_domed(header, pipe.dome, radius), *legs]


def _domed(header: cq.Shape, end: float, radius: float) -> cq.Shape:
    """It is sewn on, since the kernel's union may leave loose what only butts."""
    outline = [(0, 0), (radius, 0), Arc((radius * math.sqrt(0.5),) * 2), (0, radius)]
    faces = [*header.Faces(), *turned(outline, ALONG_SHAFT.moved(z=end)).Faces()]
    return cq.Solid.makeSolid(cq.Shell.makeShell(face for face in faces if abs(face.Center().x - end) > 1e-3))


def exhaust_pipe(pipe: ExhaustPipe) -> Shape:
    ends = [(pipe.outlet, pipe.outlet_face), *((pipe.inlet, face) for face in pipe.inlet_faces)]
    body = union(
        *_run(pipe, pipe.wall), *(rod(2 * each.radius, (0, each.joint.grip), face) for each, face in ends)
    )
    body = cut(
        body, union(*_run(pipe, 0)), *(hole for each, face in ends for hole in drilled(each.joint, face))
    )
    length = math.ceil(pipe.drop + pipe.legs[-1] + len(pipe.legs) * abs(pipe.reach))
    stock = note("tube Ø{} × {} wall × {}", pipe.outlet.bore + 2 * pipe.wall, pipe.wall, length)
    return Shape(body, COPPER, Making.BRAZED, _pipe_drawing(pipe), stock=stock)


def _pipe_drawing(pipe: ExhaustPipe) -> Drawing:
    drawing, inlet, outlet, faces = Drawing(), pipe.inlet, pipe.outlet, pipe.inlet_faces
    towards = "-y" if pipe.reach < 0 else "+y"
    side, below = drawing.view(towards, hidden=False), drawing.view("-z", hidden=False)
    side.centre_line("z")
    side.centre((0, 0, -pipe.drop))
    side.chain("x", 0, *pipe.legs, *([pipe.dome] if len(pipe.legs) > 1 else []))
    side.length("z", -pipe.drop, 0, 0)
    side.length("z", -pipe.drop, outlet.joint.grip - pipe.drop, outlet.radius)
    side.face("-z", -pipe.drop)
    below.centre_line("y")
    below.length("y", 0, pipe.reach, pipe.legs[0])
    below.length("y", pipe.reach, faces[0].point(z=inlet.joint.grip)[1], pipe.legs[0] + inlet.radius, "each")
    below.face(towards, pipe.reach, pipe.legs[0])
    for view, flange, face in ((side, inlet, faces[0]), (below, outlet, pipe.outlet_face)):
        view.diameter(flange.bore, 0, face)
        view.diameter(2 * flange.radius, 0, face)
        draw_drilled(view, flange.joint, face)
    drawing.note("The wall is {} thick. Bends are R{} on the axis", pipe.wall, pipe.bend_radius)
    if len(pipe.legs) > 1:
        drawing.note("Both legs are alike, and the header ends in a hemisphere")
    drawing.note("Braze the last flange on in the ship, with the engine and the condenser in their places")
    return drawing
