"""Stuffing boxes, glands and neck bushes."""

import cadquery as cq

from steamwright.parts.annotations import across, along, diameter, note
from steamwright.parts.casting import Casting
from steamwright.parts.fasteners.holes import drilled, drilled_note, tapped, tapped_note
from steamwright.parts.part import Shape
from steamwright.parts.solids import DRAFT, Arc, Span, cut, prism, rod, rounded, stepped, two_circles, union
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.frames import ORIGIN, Frame
from steamwright.sizing.materials import CAST_IRON, GUNMETAL
from steamwright.sizing.valves.spindles import SpindleGuide


def _flange(box: StuffingBox, z: Span, frame: Frame = ORIGIN) -> cq.Shape:
    if box.stud_count > 2:
        return rod(2 * box.half_length, z, frame)
    # The two halves of an oval share one circle; its outline takes the tangents and the tip of each.
    tip = box.half_length - box.stud_radius
    right = two_circles((0, 0), box.half_width, (box.stud_radius, 0), tip)
    left = two_circles((0, 0), box.half_width, (-box.stud_radius, 0), tip)
    return prism(
        [*right[2:], right[0], Arc((0, box.half_width)), *left[2:], left[0], Arc((0, -box.half_width))],
        z,
        frame,
    )


def add_stuffing_box(
    casting: Casting,
    purpose: str,
    box: StuffingBox,
    mouth: Frame,
    depth: float,
    guide: SpindleGuide | None = None,
) -> None:
    """A box whose mouth is `depth` from the steam space, with the pads for a guide if it has one."""
    casting.metal += [
        rod(box.outer_diameter + 2 * DRAFT, (-depth, 0), mouth),
        _flange(box, (-box.flange, 0), mouth),
    ]
    seat = -box.depth - box.neck_collar
    bores = [(box.rod_hole, -depth, -box.length), (box.neck_diameter, -box.length, seat), (box.bore, seat, 0)]
    casting.cores += [stepped(bores, frame=mouth), *tapped(box.joint, mouth)]
    casting.dimensions.append(diameter("stuffing box", box.bore, 0, mouth))
    casting.notes += [
        note(
            f"{purpose} box:" + " Ø{} to {} deep, then Ø{} to {} deep",
            box.bore,
            -seat,
            box.neck_diameter,
            box.length,
        ),
        tapped_note(f"{purpose} gland", box.joint),
    ]
    if guide:
        casting.metal.append(
            prism(
                rounded(guide.half_width, guide.half_length, box.stud.diameter / 2), (-box.flange, 0), mouth
            )
        )
        casting.cores += tapped(guide.joint, mouth)
        casting.notes.append(tapped_note(f"{purpose} guide", guide.joint))


def gland(box: StuffingBox) -> Shape:
    top = box.joint.grip
    under_flange, bush = top - box.gland_flange, box.gland_bush
    bore = bush.diameter if bush else box.rod
    body = union(rod(box.bore, (-box.gland_entry, under_flange)), _flange(box, (under_flange, top)))
    dimensions = [
        diameter("bore", bore, top),
        diameter("", box.bore, -box.gland_entry),
        along("", "z", -box.gland_entry, top, "y", box.half_length),
        along("", "z", under_flange, top, "y", box.half_length),
        across("", "x", box.half_length, "z"),
        across("", "y", box.half_width, "z"),
    ]
    body = cut(body, rod(bore, (-box.gland_entry, top)), *drilled(box.joint))
    return Shape(body, CAST_IRON if bush else GUNMETAL, dimensions, [drilled_note("Studs", box.joint)])


def neck_bush(box: StuffingBox) -> Shape:
    collar = -box.depth - box.neck_collar
    body = stepped([(box.neck_diameter, -box.length, collar), (box.bore, collar, -box.depth)], box.rod)
    dimensions = [
        diameter("bore", box.rod, -box.depth),
        diameter("", box.bore, -box.depth),
        diameter("", box.neck_diameter, -box.length),
        along("", "z", -box.length, -box.depth, "y", box.bore / 2),
        along("", "z", collar, -box.depth, "y", box.bore / 2),
    ]
    return Shape(body, GUNMETAL, dimensions)
