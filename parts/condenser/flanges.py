"""Branches, bosses, doors, plates and bolts, which shell, water boxes and covers share."""

from steamwright.parts.annotations import note
from steamwright.parts.casting import Casting
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import RELIEF, box, cut, rod, stepped
from steamwright.sizing.condenser.records import CollarBolt, Door, Nozzle, Plug
from steamwright.sizing.fasteners.joints import Fastening, Joint
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.materials import MILD_STEEL, Material


def _neck(nozzle: Nozzle) -> float:
    return nozzle.flange.bore + 2 * (nozzle.wall + RELIEF)


def _depth(face: Frame) -> float:
    """From a face back to the plane through the vessel's axis."""
    return sum(place * way for place, way in zip(face.origin, face.z, strict=True))


def add_nozzle(casting: Casting, nozzle: Nozzle) -> None:
    face, flange, depth = nozzle.face, nozzle.flange, _depth(nozzle.face)
    steps = [(_neck(nozzle), -depth, -nozzle.thickness), (2 * flange.radius, -nozzle.thickness, 0)]
    casting.metal.append(stepped(steps, frame=face))
    is_studded = flange.joint.fastening is Fastening.STUD
    holes = tapped(flange.joint, face) if is_studded else drilled(flange.joint, face.facing("-z"))
    casting.cores += [rod(flange.bore, (-depth, 0), face), *holes]


def draw_nozzle(beside: View, facing: View, nozzle: Nozzle, side: str) -> None:
    """On a view that shows it from the side, and one that looks into it. It points to a `side`."""
    face, flange, axis, sign = nozzle.face, nozzle.flange, side[1], -1 if side[0] == "-" else 1
    level = sign * _depth(face)
    beside.diameter(flange.bore, 0, face)
    beside.diameter(_neck(nozzle), -nozzle.thickness - 1, face)
    beside.length(axis, 0, level)
    beside.length(axis, level, level - sign * nozzle.thickness)
    beside.face(side, level)
    facing.diameter(2 * flange.radius, frame=face)
    (draw_tapped if flange.joint.fastening is Fastening.STUD else draw_drilled)(facing, flange.joint, face)


def add_plug_boss(casting: Casting, plug: Plug, seat: Frame) -> None:
    """It reaches half way to the axis: through the wall, but not to a partition."""
    casting.metal.append(rod(plug.boss, (-plug.height / 2, 0), seat))
    casting.cores.append(rod(plug.thread.diameter, (-plug.height / 2, 0), seat))


def draw_plug_boss(view: View, plug: Plug, seat: Frame, purpose: str) -> None:
    words = "Boss Ø{}, {} from the axis;\n" + f"tap {plug.thread.designation} for the {purpose}"
    view.callout(note(words, plug.boss, plug.height), seat.origin)


def door(piece: Door) -> Shape:
    flange, joint = piece.flange, piece.flange.joint
    body = cut(rod(2 * flange.radius, (0, joint.grip)), *drilled(joint))
    drawing, section = in_lathe(section=True)
    section.diameter(2 * flange.radius, joint.grip / 2)
    section.length("z", 0, joint.grip)
    section.face("-z", 0)
    draw_drilled(drawing.view("+z", hidden=False), joint)
    drawing.note("Spot-face under the nuts")
    return Shape(body, piece.material, Making.CAST, drawing)


def drilled_plate(width: float, length: float, thickness: float, joint: Joint, material: Material) -> Shape:
    body = cut(box(width / 2, length / 2, (0, thickness)), *drilled(joint))
    drawing = Drawing("+x")
    face, edge = drawing.view("-z"), drawing.view("+x")
    face.across("x", width / 2)
    face.across("y", length / 2)
    edge.length("z", 0, thickness)
    draw_drilled(face, joint)
    return Shape(body, material, Making.MILLED, drawing, flat=at(z=thickness / 2))


def collar_bolt(bolt: CollarBolt) -> Shape:
    thread, (collar, height), (start, end) = bolt.rim.bolt, bolt.rim.collar, bolt.ends
    body = stepped([(thread.diameter, start, 0), (collar, 0, height), (thread.diameter, height, end)])
    drawing, side = in_lathe()
    side.diameter(collar, height / 2)
    side.chain("z", start, 0, height)
    side.length("z", start, end)
    threaded = thread.stack + round(thread.diameter / 3)
    side.thread(thread, start, start + threaded)
    side.thread(thread, end, end - threaded)
    drawing.note("The collar holds the tube plate while the water box is off")
    return Shape(body, MILD_STEEL, Making.TURNED, drawing)
