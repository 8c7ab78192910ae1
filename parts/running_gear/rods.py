"""Connecting rods with their bearings, crossheads and shoes."""

import cadquery as cq

from steamwright.parts.annotations import Dimension, across, along, diameter, note
from steamwright.parts.fasteners.holes import drilled, drilled_note, tapped, tapped_note
from steamwright.parts.part import Shape
from steamwright.parts.running_gear.pistons import cone_note, rod_seat
from steamwright.parts.solids import Arc, box, cut, prism, rod, rounded, turned, union
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Frame, at, towards_y
from steamwright.sizing.materials import FORGED_STEEL, GUNMETAL
from steamwright.sizing.running_gear.rods import ConnectingRod, Crosshead, MarineEnd, Shoe


def _slab(end: MarineEnd, low: float, high: float, frame: Frame = ORIGIN) -> cq.Shape:
    """Shells, foot and cap share one plan."""
    return prism(rounded(end.width / 2, end.half_span, end.bolt.across_flats / 3), (low, high), frame)


def _plan_dimensions(end: MarineEnd) -> list[Dimension]:
    return [
        across("", "x", end.width / 2, "z", end.half_span),
        across("", "y", end.half_span, "z", end.width / 2),
        across("bolts", "y", end.bolt_offset, "z"),
    ]


def shell(end: MarineEnd) -> Shape:
    """The upper half; the lower is the same, turned over."""
    boss = cut(
        rod(end.boss_diameter, end.length / 2, ALONG_SHAFT),
        box(end.length, end.boss_diameter, (-end.boss_diameter, 0)),
    )
    body = cut(
        union(_slab(end, 0, end.shell_height), boss),
        rod(end.journal, end.length, ALONG_SHAFT),
        *drilled(end.joint),
    )
    dimensions = [
        diameter("bore", end.journal, 0, ALONG_SHAFT, "z"),
        diameter("", end.boss_diameter, 0, ALONG_SHAFT, "z"),
        across("", "x", end.length / 2, "y"),
        along("", "z", 0, end.shell_height, "x", end.half_span),
        *_plan_dimensions(end),
    ]
    notes = [drilled_note("Bolts", end.joint), note("Bore in pairs")]
    if end.white_metal:
        notes.append(note("Line with white metal {} thick; the bore is shown finished", end.white_metal))
    return Shape(body, GUNMETAL, dimensions, notes)


def cap(end: MarineEnd) -> Shape:
    """It lies on the upper shell."""
    body = cut(_slab(end, end.shell_height, end.half_height), *drilled(end.joint))
    dimensions = [
        along("", "z", end.shell_height, end.half_height, "x", end.half_span),
        *_plan_dimensions(end),
    ]
    flat = at(z=end.shell_height + end.plate / 2)
    return Shape(body, FORGED_STEEL, dimensions, [drilled_note("Bolts", end.joint)], flat=flat)


def _fork(piece: ConnectingRod) -> cq.Shape:
    fork = piece.fork
    inner, outer = fork.inner_radius, fork.outer_radius
    top, bend, bottom = (
        piece.length - fork.end.half_height,
        piece.length - fork.bend_depth,
        piece.length - fork.depth,
    )
    shoulder = min(bottom + outer, top - 0.5)
    outline = [
        (outer, top),
        (outer, shoulder),
        Arc((0, bottom)),
        (-outer, shoulder),
        (-outer, top),
        (-inner, top),
        (-inner, bend),
        Arc((0, bend - inner)),
        (inner, bend),
        (inner, top),
    ]
    return prism(outline, fork.width / 2, ORIGIN.facing("-y"))


def connecting_rod(piece: ConnectingRod) -> Shape:
    big, fork, top = piece.big_end, piece.fork, piece.fork.end
    crotch = piece.length - fork.depth
    inside_crotch = crotch + fork.crotch / 2
    neck = piece.upper_diameter / 2
    shank = turned(
        [
            (0, big.half_height),
            (piece.lower_diameter / 2, big.half_height),
            (neck, crotch - neck / 4),  # an edge that just touched the fork would defeat the kernel
            (neck, inside_crotch),
            (0, inside_crotch),
        ]
    )
    foot = _slab(big, big.shell_height, big.half_height)
    palms = [_slab(top, -top.half_height, -top.shell_height, frame) for frame in piece.top_ends]
    holes = [*drilled(big.joint), *(hole for frame in piece.top_ends for hole in drilled(top.joint, frame))]
    palm_level = piece.length - top.shell_height
    dimensions = [
        along("between faces", "z", big.shell_height, palm_level, "y", fork.outer_radius),
        along("foot", "z", big.shell_height, big.half_height, "x", big.half_span),
        along("palms", "z", palm_level - top.plate, palm_level, "x", top.half_span),
        along("fork", "z", crotch, palm_level, "y", -fork.outer_radius),
        along("crotch", "z", crotch, crotch + fork.crotch, "y", neck),
        diameter("", piece.lower_diameter, big.half_height),
        diameter("", piece.upper_diameter, crotch),
        across("", "x", fork.inner_radius, "y", palm_level),
        across("", "x", fork.outer_radius, "y", palm_level),
        across("", "y", fork.width / 2, "x", palm_level - top.plate),
        across("", "y", top.half_span, "x", palm_level),
        *_plan_dimensions(big),
    ]
    notes = [
        note("{} between the centres of the bearings", piece.length),
        drilled_note("Big end", big.joint),
        drilled_note("Each top end", top.joint),
    ]
    return Shape(cut(union(shank, foot, _fork(piece), *palms), *holes), FORGED_STEEL, dimensions, notes)


def crosshead(head: Crosshead) -> Shape:
    half = head.block / 2
    block = prism(rounded(half, half, head.block / 12), half, ALONG_SHAFT)
    pins = rod(head.pin, head.half_length, ALONG_SHAFT)
    shoulders = rod(head.shoulder, half + head.play, ALONG_SHAFT)
    joint = head.shoe_joint(0)
    screws = [
        hole for side in head.shoe_sides for hole in tapped(joint, at(y=side * half).facing(towards_y(side)))
    ]
    body = cut(union(block, pins, shoulders), rod_seat(head.rod_end, head.rod_seat.facing("-z")), *screws)
    dimensions = [
        diameter("pins", head.pin, head.half_length, ALONG_SHAFT, "x"),
        diameter("rod", head.rod_end.diameter, half),
        across("", "x", head.half_length, "y", -head.pin / 2),
        across("shoulders", "x", half + head.play, "y", -head.shoulder / 2),
        across("", "x", half, "z", -half),
        across("", "y", half, "x", -half),
        across("", "z", half, "x", half),
    ]
    return Shape(body, FORGED_STEEL, dimensions, [cone_note(head.rod_end), tapped_note("Each shoe", joint)])


def shoe(piece: Shoe) -> Shape:
    block, back = piece.crosshead.block / 2, piece.face - piece.thickness
    plate = prism(
        rounded(piece.width / 2, piece.length / 2, piece.width / 20), (back, piece.face), ORIGIN.facing("+y")
    )
    root, spread = (length / 2 for length in piece.neck_lengths)
    neck = prism(
        [(block, -root), (back, -spread), (back, spread), (block, root)], piece.neck / 2, ALONG_SHAFT
    )
    body = cut(union(plate, neck), *drilled(piece.joint, piece.seat, to=piece.face - block))
    dimensions = [
        across("", "x", piece.width / 2, "y", -piece.length / 2),
        across("", "z", piece.length / 2, "y", piece.width / 2),
        across("neck", "x", piece.neck / 2, "z", block),
        along("", "y", back, piece.face, "x", piece.length / 2),
        along("", "y", block, piece.face, "x", -block),
    ]
    notes = [drilled_note("Screws", piece.joint)]
    if piece.material != GUNMETAL:
        notes.append(note("Face the sliding surfaces with strips of white metal"))
    return Shape(body, piece.material, dimensions, notes)
