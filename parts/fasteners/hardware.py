"""Bought fasteners. Each stands on Z; threads are modelled at their nominal diameter."""

import cadquery as cq

from steamwright.parts.part import Shape
from steamwright.parts.solids import box, cut, hexagon, prism, rod, turned, union
from steamwright.sizing.fasteners.joints import Fastener
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.materials import MILD_STEEL


def chamfered_hexagon(
    thread: Thread, low: float, high: float, chamfered: float, *holes: cq.Shape
) -> cq.Shape:
    """With the corners turned off at the level `chamfered`, which is one of its ends."""
    flat, beyond = 0.47 * thread.across_flats, 0.51 * thread.across_corners
    drop = 0.5 * (beyond - flat) * (1 if chamfered == low else -1)
    chamfer = turned([(flat, chamfered), (beyond, chamfered), (beyond, chamfered + drop)])
    return cut(prism(hexagon(thread.across_flats), (low, high)), chamfer, *holes)


def _shank(fastener: Fastener) -> cq.Shape:
    radius, point = fastener.thread.diameter / 2, fastener.thread.pitch / 2
    end = fastener.length
    return turned([(0, 0), (radius, 0), (radius, end - point), (radius - point, end), (0, end)])


def _designation(kind: str, fastener: Fastener) -> str:
    return f"{kind} {fastener.thread.designation} × {fastener.length:g} mm"


def nut(thread: Thread) -> Shape:
    height = thread.nut_height
    body = chamfered_hexagon(thread, 0, height, height, rod(thread.diameter, (0, height)))
    return Shape(body, MILD_STEEL, standard=f"Hexagon nut {thread.designation}")


def stud(fastener: Fastener) -> Shape:
    return Shape(_shank(fastener), MILD_STEEL, standard=_designation("Stud", fastener))


def bolt(fastener: Fastener) -> Shape:
    """The head lies below z = 0."""
    height = fastener.thread.head_height
    body = union(_shank(fastener), chamfered_hexagon(fastener.thread, -height, 0, -height))
    return Shape(body, MILD_STEEL, standard=_designation("Hexagon bolt", fastener))


def cheese_head_screw(fastener: Fastener) -> Shape:
    thread = fastener.thread
    slot = box(thread.round_head, thread.diameter / 10, (-thread.head_height, -thread.head_height / 2))
    body = cut(union(_shank(fastener), rod(thread.round_head, (-thread.head_height, 0))), slot)
    return Shape(body, MILD_STEEL, standard=_designation("Cheese-head screw", fastener))
