"""The link, its die, and the weigh shaft."""

from steamwright.parts.annotations import across, along, diameter, note
from steamwright.parts.fasteners.holes import drilled, drilled_note, key_frame, key_slot, keyway_note
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, Outline, box, cut, prism, rod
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


def link_bar(link: Link) -> Shape:
    section = link.section
    thick, half = (0, section.bar_thickness), section.bar_height / 2
    pins = [at(*link.point(side * link.angle())) for side in (1, -1)]
    body = cut(
        prism(_bar_outline(link), thick),
        *(rod(section.rod_eye.pin, thick, pin) for pin in pins),
        *drilled(link.joint),
    )
    dimensions = [
        across("pins", "x", section.half_span, "z", pins[0].origin[1]),
        across("bolts", "x", link.joint.points[0][0], "z", link.joint.points[0][1]),
        diameter("", section.rod_eye.pin, 0, pins[0], "z"),
        across("", "y", half, "z"),
        along("", "z", *thick, "y", section.half_span),
    ]
    notes = [
        note("The middle line is an arc of radius {}; all holes lie on it", link.radius),
        note("The bar runs on for {} past each pin. Case-harden the edges", section.overhang),
        drilled_note("Bolts", link.joint),
    ]
    return Shape(body, FORGED_STEEL, dimensions, notes, flat=at(z=section.bar_thickness / 2))


def die_block(link: Link) -> Shape:
    """A channel that grips one bar from the inside; its web is next to the spindle, at z = 0."""
    section = link.section
    web, depth, half = section.die_web, section.die_web + section.bar_thickness, section.die_length / 2
    block = box(half, section.die_half_height, (0, depth))
    body = cut(block, prism(_bar_outline(link), (web, depth)), rod(section.spindle_eye.pin, (0, web)))
    dimensions = [
        diameter("", section.spindle_eye.pin, seen="z"),
        across("", "x", half, "z", -section.die_half_height),
        across("", "y", section.die_half_height, "z", half),
        across("groove", "y", section.bar_height / 2, "x", depth),
        along("web", "z", 0, web, "x", section.die_half_height),
        along("", "z", 0, depth, "x", section.die_half_height),
    ]
    return Shape(
        body, GUNMETAL, dimensions, [note("The groove's middle line is an arc of radius {}", link.radius)]
    )


def weigh_shaft(shaft: WeighShaft) -> Shape:
    body = cut(
        rod(shaft.diameter, (shaft.start, shaft.end)),
        *(key_slot(each.key, key_frame(each)) for each in shaft.keyways),
    )
    dimensions = [
        diameter("", shaft.diameter, shaft.end),
        along("", "z", shaft.start, shaft.end, "y", shaft.diameter / 2),
    ]
    return Shape(body, MILD_STEEL, dimensions, [keyway_note(each, shaft.start) for each in shaft.keyways])
