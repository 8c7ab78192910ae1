"""The link, its die, and the weigh shaft."""

from steamwright.parts.annotations import Roughness
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_drilled, draw_keyways
from steamwright.parts.fasteners.holes import drilled, key_slots
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, Outline, box, cut, prism, rod
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import run_out
from steamwright.sizing.frames import at
from steamwright.sizing.materials import FORGED_STEEL, GUNMETAL, MILD_STEEL
from steamwright.sizing.valves.stephenson import Link, WeighShaft


def _bar_outline(link: Link) -> Outline:
    end, half = link.angle(link.section.overhang), link.section.bar_height / 2
    return [
        link.point(-end, half),
        Arc(link.point(0, half)),
        link.point(end, half),
        link.point(end, -half),
        Arc(link.point(0, -half)),
        link.point(-end, -half),
    ]


def _draw_arcs(view: View, link: Link) -> None:
    for side in (1, -1):
        view.radius(link.radius + side * link.section.bar_height / 2, (0, -link.radius, 0))


def link_bar(link: Link) -> Shape:
    section = link.section
    thick, half = (0, section.bar_thickness), section.bar_height / 2
    pins = [at(*link.point(side * link.angle())) for side in (1, -1)]
    body = cut(
        prism(_bar_outline(link), thick),
        *(rod(section.rod_eye.pin, thick, pin) for pin in pins),
        *drilled(link.joint),
    )
    drawing = Drawing("+y")
    face, middle = drawing.view("+z"), drawing.slice("+x", 0)
    _draw_arcs(face, link)
    face.across("x", section.half_span, fit=fits.TIMING.shaft)
    face.across("x", link.point(link.angle(section.overhang), half)[0])
    for x, y in (pins[0].origin[:2], link.joint.points[0]):
        face.length("y", y, half, x)
    face.diameter(section.rod_eye.pin, 0, pins[1], fit=fits.PIN_PRESSED.hole, label="twice")
    draw_drilled(face, link.joint)
    middle.length("y", -half, half, fit=fits.RUNNING.shaft)
    middle.length("z", *thick)
    middle.face("+y", half, finish=Roughness.SLIDING)
    middle.face("-y", -half, finish=Roughness.SLIDING)
    drawing.note("All holes lie on the middle line, of radius {}. The ends are radial", link.radius)
    drawing.note("Make in pairs. Case-harden the edges")
    return Shape(body, FORGED_STEEL, Making.MILLED, drawing, flat=at(z=section.bar_thickness / 2))


def die_block(link: Link) -> Shape:
    """A channel that grips one bar from the inside; its web is next to the spindle, at z = 0."""
    section = link.section
    web, depth, half = section.die_web, section.die_web + section.bar_thickness, section.die_length / 2
    block = box(half, section.die_half_height, (0, depth))
    body = cut(block, prism(_bar_outline(link), (web, depth)), rod(section.spindle_eye.pin, (0, web)))
    drawing = Drawing("+y")
    face, middle = drawing.view("+z", hidden=False), drawing.section("+x")
    face.diameter(section.spindle_eye.pin, fit=fits.PIN_RUNNING.hole)
    face.across("x", half)
    face.across("y", section.die_half_height)
    _draw_arcs(face, link)
    middle.across("y", section.bar_height / 2, depth, fit=fits.RUNNING.hole)
    middle.from_datum("z", 0, web, depth)
    middle.face("+y", -section.bar_height / 2, finish=Roughness.SLIDING)
    middle.face("-y", section.bar_height / 2, finish=Roughness.SLIDING)
    return Shape(body, GUNMETAL, Making.MILLED, drawing)


def weigh_shaft(shaft: WeighShaft) -> Shape:
    keyways = run_out(shaft.keyways, shaft.start, shaft.end)
    body = cut(rod(shaft.diameter, (shaft.start, shaft.end)), *key_slots(keyways))
    drawing = Drawing("+y")
    side = drawing.view("-x")
    side.diameter(shaft.diameter, shaft.end, fit=fits.PIN_RUNNING.shaft)
    side.length("z", shaft.start, shaft.end)
    draw_keyways(drawing, keyways, shaft.start)
    return Shape(body, MILD_STEEL, Making.TURNED, drawing)
