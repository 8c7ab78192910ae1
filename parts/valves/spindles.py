"""Valve spindles and their guides."""

from steamwright.parts.annotations import across, along, diameter, note
from steamwright.parts.fasteners.holes import drilled, drilled_note
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, mirrored, prism, rod, stepped, union
from steamwright.sizing.frames import ALONG_SHAFT
from steamwright.sizing.materials import CAST_IRON, FORGED_STEEL
from steamwright.sizing.valves.spindles import Spindle, SpindleGuide


def spindle(piece: Spindle) -> Shape:
    stock, eye, edge = piece.stock, piece.stock.eye, piece.stock.diameter / 2
    shank = stepped(
        [(stock.diameter, 0, piece.shoulder), (stock.thread.diameter, piece.shoulder, piece.length)]
    )
    head = rod(2 * stock.head_radius, eye.width / 2, ALONG_SHAFT)
    dimensions = [
        diameter("", stock.diameter, piece.shoulder),
        diameter(stock.thread.designation, stock.thread.diameter, piece.length),
        diameter("eye", eye.bush.diameter, 0, ALONG_SHAFT, "z"),
        diameter("", 2 * stock.head_radius, 0, ALONG_SHAFT, "z"),
        across("", "x", eye.width / 2, "y", -stock.head_radius),
        along("to the shoulder", "z", 0, piece.shoulder, "y", edge),
        along("", "z", 0, piece.length, "y", edge),
    ]
    notes = [
        note(f"Thread {stock.thread.designation}" + " for {}", stock.nut_stack),
        note("Set the lead by the thickness of the lower washer"),
    ]
    return Shape(
        cut(union(shank, head), rod(eye.bush.diameter, eye.width, ALONG_SHAFT)),
        FORGED_STEEL,
        dimensions,
        notes,
    )


def spindle_guide(guide: SpindleGuide) -> Shape:
    foot, outer, start, end = guide.joint.grip, guide.opening + guide.leg, guide.boss_start, guide.height
    web = start + max(guide.leg, 0.7 * guide.bush.length)
    half = [
        (0, start),
        (guide.opening, start),
        (guide.opening, 0),
        (guide.half_length, 0),
        (guide.half_length, foot),
        (outer, foot),
        (outer, start + guide.leg / 2),
        (guide.boss_radius, web),
        (0, web),
    ]
    body = union(
        prism(mirrored(half), guide.half_width, ALONG_SHAFT), rod(2 * guide.boss_radius, (start, end))
    )
    dimensions = [
        diameter("bore", guide.bush.diameter, end, seen="x"),
        diameter("", 2 * guide.boss_radius, end, seen="x"),
        across("", "y", guide.opening, "x"),
        across("", "y", guide.half_length, "x"),
        across("", "x", guide.half_width, "y"),
        along("", "z", 0, foot, "x", guide.half_length),
        along("", "z", 0, start, "x", outer),
        along("", "z", 0, end, "x", outer),
    ]
    body = cut(body, rod(guide.bush.diameter, (start, end)), *drilled(guide.joint))
    return Shape(body, CAST_IRON, dimensions, [drilled_note("Studs", guide.joint)])
