"""Connecting rods with their bearings, crossheads and shoes."""

import math

import cadquery as cq

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_drilled, draw_holes, draw_tapped, drilled_words
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.running_gear.pistons import draw_cone, rod_seat
from steamwright.parts.solids import (
    IN_XZ,
    Arc,
    arc_radius,
    arched,
    box,
    cut,
    prism,
    rod,
    rounded,
    turned,
    union,
)
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Frame, at, towards_y
from steamwright.sizing.materials import FORGED_STEEL, GUNMETAL
from steamwright.sizing.running_gear.rods import ConnectingRod, Crosshead, MarineEnd, Shoe, Socket


def slab(end: MarineEnd, low: float, high: float, frame: Frame = ORIGIN) -> cq.Shape:
    """Shells, foot and cap share one plan."""
    return prism(rounded(end.width / 2, end.half_span, end.corner), (low, high), frame)


def draw_plan(view: View, end: MarineEnd, frame: Frame = ORIGIN, count: int = 2) -> None:
    view.across("x", end.width / 2, end.half_span, about=frame.origin[0])
    view.across("y", end.half_span, frame.origin[0])
    view.radius(min(end.corner, 0.45 * end.width))
    draw_holes(view, drilled_words(end.joint, count), end.bolt.clearance_hole, end.joint.points, frame)


def shell(end: MarineEnd) -> Shape:
    """The upper half; the lower is the same, turned over."""
    boss = cut(
        rod(end.boss_diameter, end.length / 2, ALONG_SHAFT),
        box(end.length, end.boss_diameter, (-end.boss_diameter, 0)),
    )
    body = cut(
        union(slab(end, 0, end.shell_height), boss),
        rod(end.journal, end.length, ALONG_SHAFT),
        *drilled(end.joint),
    )
    drawing = Drawing()
    face, above, section = drawing.view("+x"), drawing.view("+z", hidden=False), drawing.section("-y")
    face.diameter(end.journal, 0, ALONG_SHAFT, fit=fits.RUNNING.hole, finish=Roughness.SLIDING)
    face.diameter(end.boss_diameter, 0, ALONG_SHAFT)
    face.length("z", 0, end.shell_height, end.half_span)
    face.face("+z", end.shell_height)
    face.face("-z", 0)
    section.across("x", end.length / 2, fit=fits.LOOSE.shaft)
    section.face("-x", -end.length / 2, finish=Roughness.FITTED)
    section.face("+x", end.length / 2, finish=Roughness.FITTED)
    draw_plan(above, end)
    drawing.note("Bore in pairs, bolted together")
    if end.white_metal:
        drawing.note("Line with white metal {} thick; the bore is shown finished", end.white_metal)
    return Shape(body, GUNMETAL, Making.CAST, drawing)


def cap(end: MarineEnd) -> Shape:
    """It lies on the upper shell."""
    body = cut(slab(end, end.shell_height, end.half_height), *drilled(end.joint))
    drawing = Drawing()
    drawing.view("+x").length("z", end.shell_height, end.half_height)
    draw_plan(drawing.view("+z"), end)
    return Shape(body, FORGED_STEEL, Making.MILLED, drawing, flat=at(z=end.shell_height + end.plate / 2))


def _fork(piece: ConnectingRod) -> cq.Shape:
    fork = piece.fork
    inner, outer = fork.inner_radius, fork.outer_radius
    top, bend, bottom = (
        piece.length - fork.end.half_height,
        piece.length - fork.bend_depth,
        piece.length - fork.depth,
    )
    outside = arched([(outer, top), (outer, piece.fork_shoulder)], bottom)
    outline = [*outside, *reversed(arched([(inner, top), (inner, bend)], bend - inner))]
    return prism(outline, fork.width / 2, IN_XZ)


def _socket(socket: Socket, side: int = 1) -> cq.Shape:
    ends = (side * (socket.face - socket.depth), side * socket.face)
    return rod(socket.bore, ends, at(z=socket.level).facing("+x"))


def _socket_boss(piece: ConnectingRod, socket: Socket) -> cq.Shape:
    """It grows from the shank or from one arm, and leaves the fork's opening free."""
    fork = piece.fork
    opening = rod(2 * fork.inner_radius, fork.width, at(z=piece.length - fork.bend_depth).facing("+y"))
    above = box(fork.inner_radius, fork.width, (piece.length - fork.bend_depth, piece.length))
    return cut(rod(socket.boss, (0, socket.face), at(z=socket.level).facing("+x")), opening, above)


def _draw_socket(along: View, end_on: View, socket: Socket) -> None:
    frame = at(z=socket.level).facing("+x")
    end_on.diameter(socket.bore, socket.face, frame, fit=fits.PRESSED.hole)
    end_on.diameter(socket.boss, socket.face, frame)
    along.break_out((socket.face - socket.depth / 2, 0, socket.level), 0.8 * socket.depth)
    along.length("x", socket.face - socket.depth, socket.face, socket.level)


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
    foot = slab(big, big.shell_height, big.half_height)
    palms = [slab(top, -top.half_height, -top.shell_height, frame) for frame in piece.top_ends]
    holes = [*drilled(big.joint), *(hole for frame in piece.top_ends for hole in drilled(top.joint, frame))]
    body = union(shank, foot, _fork(piece), *palms)
    if piece.socket:
        body = union(body, _socket_boss(piece, piece.socket))
        holes.append(_socket(piece.socket))
    body = cut(body, *holes)
    return Shape(body, FORGED_STEEL, Making.FORGED, _rod_drawing(piece))


def _rod_drawing(piece: ConnectingRod) -> Drawing:
    big, fork, top = piece.big_end, piece.fork, piece.fork.end
    foot, palms, crotch = big.shell_height, piece.length - top.shell_height, piece.length - fork.depth
    drawing = Drawing("+x")
    front, side = drawing.view("+y", hidden=False), drawing.view("+x", hidden=False)
    draw_plan(drawing.view("-z", hidden=False), big)
    above = drawing.view("+z", hidden=False)
    draw_plan(above, top, piece.top_ends[0], 4)
    above.across("x", fork.arm_middle, top.bolt_offset)
    front.length("z", foot, palms, fit=fits.TIMING.shaft)
    front.diameter(piece.lower_diameter, big.half_height)
    front.diameter(piece.upper_diameter, crotch - piece.upper_diameter / 8)
    front.length(
        "z", crotch - piece.upper_diameter / 8, palms, piece.upper_diameter / 2, label="to the taper's end"
    )
    front.across("x", fork.inner_radius, palms)
    front.across("x", fork.outer_radius, palms)
    outer = arc_radius(fork.outer_radius, piece.fork_shoulder - crotch)
    front.radius(outer, (0, 0, crotch + outer))
    front.radius(fork.inner_radius, (0, 0, piece.length - fork.bend_depth))
    front.length("z", crotch + fork.crotch, palms, 0)
    front.length("z", crotch + outer, palms, 0)
    front.centre((0, 0, crotch + outer))
    side.length("z", foot, big.half_height, big.half_span)
    side.length("z", palms - top.plate, palms, top.half_span)
    side.across("y", fork.width / 2, palms - top.plate)
    side.face("-z", foot, finish=Roughness.FITTED)
    side.face("+z", palms, finish=Roughness.FITTED)
    side.face("+z", big.half_height, big.half_span)
    side.face("-z", palms - top.plate, top.half_span)
    side.break_out((0, -big.bolt_offset, foot + big.plate / 2), max(0.9 * big.plate, 1.2 * big.bolt.diameter))
    if socket := piece.socket:
        _draw_socket(front, side, socket)
        front.length("x", 0, socket.face, socket.level)
        side.length("z", socket.level, palms, 0)
    drawing.note("{} between the centres of the bearings, with the shells in place", piece.length)
    drawing.note("Turn the shank. The faces of foot and palms are parallel, and square to it")
    return drawing


def crosshead(head: Crosshead) -> Shape:
    half = head.block / 2
    block = prism(rounded(half, half, head.corner), half, ALONG_SHAFT)
    pins = rod(head.pin, head.half_length, ALONG_SHAFT)
    shoulders = rod(head.shoulder, half + head.play, ALONG_SHAFT)
    joint = head.shoe_joint(0)
    screws = [
        hole for side in head.shoe_sides for hole in tapped(joint, at(y=side * half).facing(towards_y(side)))
    ]
    sockets = [_socket(head.socket, side) for side in (1, -1)] if head.socket else []
    seat = rod_seat(head.rod_end, head.rod_seat.facing("-z"))
    body = cut(union(block, pins, shoulders), seat, *screws, *sockets)
    return Shape(body, FORGED_STEEL, Making.FORGED, _crosshead_drawing(head))


def _crosshead_drawing(head: Crosshead) -> Drawing:
    drawing, half, side = Drawing(machined_all_over=True), head.block / 2, head.shoe_sides[0]
    front, section = drawing.view(towards_y(side), hidden=False), drawing.section("+x")
    for end in (1, -1):
        front.diameter(
            head.pin, end * head.half_length, ALONG_SHAFT, fit=fits.RUNNING.shaft, finish=Roughness.SLIDING
        )
    front.diameter(head.shoulder, half + head.play, ALONG_SHAFT)
    for length in (half, half + head.play, head.half_length):
        front.across("x", length)
    front.across("z", half)
    draw_tapped(front, head.shoe_joint(0), at(y=side * half).facing(towards_y(side)))
    section.across("y", half)
    section.radius(head.corner)
    draw_cone(section, head.rod_end, head.rod_seat.facing("-z"), is_seat=True)
    for each in head.shoe_sides:
        section.face(towards_y(each), each * half, finish=Roughness.FITTED)
    if head.socket:
        _draw_socket(front, drawing.view("+x", hidden=False), head.socket)
        drawing.note("Bore both pins alike; the stud goes in the one next to the valve")
    drawing.note("The pins are square to the cone")
    if len(head.shoe_sides) > 1:
        drawing.note("Tap both sides alike")
    return drawing


def _shoe_plate(piece: Shoe) -> cq.Shape:
    half, length = piece.width / 2, piece.length / 2
    if not piece.is_round:
        return prism(rounded(half, length, piece.width / 20), (piece.back, piece.face), ORIGIN.facing("+y"))
    edge = math.sqrt(piece.face**2 - half**2)
    return prism(
        [(-half, piece.back), (half, piece.back), (half, edge), Arc((0, piece.face)), (-half, edge)], length
    )


def shoe(piece: Shoe) -> Shape:
    block, back, plate = piece.crosshead.block / 2, piece.back, _shoe_plate(piece)
    root, spread = (length / 2 for length in piece.neck_lengths)
    neck = prism(
        [(block, -root), (back, -spread), (back, spread), (block, root)], piece.neck / 2, ALONG_SHAFT
    )
    body = cut(union(plate, neck), *drilled(piece.joint, piece.seat, to=piece.face - block))
    drawing = Drawing("+y")
    side, face, end = (
        drawing.section("-x"),
        drawing.view("+y", hidden=False),
        drawing.view("+z", hidden=False),
    )
    side.length("y", block, piece.face, fit=fits.TIMING.shaft)
    side.across("z", root, block)
    side.across("z", spread, back)
    side.face("+y", piece.face, finish=Roughness.SLIDING)
    side.face("-y", block, finish=Roughness.FITTED)
    face.across("x", piece.width / 2)
    face.across("z", piece.length / 2)
    if piece.is_round:
        end.callout(
            note("Turn to Ø{} " + f"{fits.RUNNING.shaft}, on\nthe crosshead", 2 * piece.face),
            (0, piece.face, 0),
        )
    else:
        face.radius(piece.width / 20)
    draw_drilled(
        face, piece.joint, piece.seat, piece.joint.thread.counterbore, piece.face - block - piece.joint.grip
    )
    end.across("x", piece.neck / 2, block)
    end.length("y", back, piece.face, fit=fits.RUNNING.shaft)
    if not piece.is_round:
        end.face("-y", back, finish=Roughness.SLIDING)
    if piece.material != GUNMETAL:
        drawing.note("Face the sliding surfaces with strips of white metal")
    return Shape(body, piece.material, Making.CAST, drawing)
