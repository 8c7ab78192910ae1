"""How a pipe's flange is drawn, and the gasket under it."""

from steamwright.parts.drawing import View, axis_of
from steamwright.parts.part import Gasket
from steamwright.parts.solids import pierced_face
from steamwright.sizing.frames import Frame
from steamwright.sizing.piping.flanges import FACE_HEIGHT, PipeFlange


def gasket(flange: PipeFlange) -> tuple[Gasket]:
    """It covers the raised face."""
    return (Gasket("flange", pierced_face(flange.bore + 2 * flange.face, flange.bore)),)


def draw_face(section: View, frame: Frame) -> None:
    """The frame's Z points into the part."""
    index, axis = axis_of(frame)
    section.face(("-" if frame.z[index] > 0 else "+") + axis, frame.origin[index])


def draw_flange(section: View, flange: PipeFlange, frame: Frame, has_neck: bool = True) -> None:
    (index, axis), grip = axis_of(frame), flange.joint.grip
    section.diameter(flange.bore + 2 * flange.face, 0, frame)
    section.diameter(2 * flange.radius, (FACE_HEIGHT + grip) / 2, frame)
    section.diameter(flange.bore + 2 * flange.neck, grip, frame)
    for level in (FACE_HEIGHT, grip, flange.length)[: 2 + has_neck]:
        section.length(axis, frame.origin[index], frame.point(z=level)[index], label="each")
    draw_face(section, frame)
