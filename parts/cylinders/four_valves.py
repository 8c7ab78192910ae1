"""The cylinder of a Corliss or drop-valve engine, with a box of two valves on each side."""

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.branches import draw_branch
from steamwright.parts.cylinders.cylinder_drawing import (
    draw_barrel,
    draw_bosses,
    draw_bottom_ribs,
    draw_mounting,
)
from steamwright.parts.cylinders.cylinders import (
    add_barrel,
    add_openings,
    add_passages,
    cover_gasket,
    round_gaskets,
)
from steamwright.parts.cylinders.glands import draw_stuffing_box
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_ribs, draw_tapped
from steamwright.parts.fasteners.holes import tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import RELIEF, box, rod, stepped
from steamwright.sizing.cylinders.barrels import Barrel
from steamwright.sizing.cylinders.castings import FourValveCylinder
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, at, towards_y
from steamwright.sizing.materials import CAST_IRON
from steamwright.sizing.valves.four_valves import CorlissBox, DropBox, ValveBox


def _along_y(piece: ValveBox, start: float, end: float) -> tuple[float, float]:
    return piece.side * start, piece.side * end


def _add_corliss(casting: Casting, piece: CorlissBox, barrel: Barrel) -> None:
    cover, half, port = piece.back_cover, piece.half_length, barrel.passage
    flange, outside = cover.joint.thread.tapped_depth + 2, piece.diameter + 2 * (piece.wall + RELIEF)
    steps = [
        (2 * cover.radius, -half, flange - half),
        (outside, flange - half, half - flange),
        (2 * cover.radius, half - flange, half),
    ]
    for end in (1, -1):
        axis, outwards = at(0, *piece.axis(end)).facing("+x"), _along_y(piece, piece.distance, piece.belt[1])
        levels = end * (piece.level - port.height / 2), end * (piece.level + port.height / 2)
        walled = levels[0] - end * piece.wall, levels[1] + end * piece.wall
        casting.metal += [stepped(steps, frame=axis), box(port.breadth / 2 + piece.wall, outwards, walled)]
        casting.cores += [rod(piece.diameter, half, axis), box(port.breadth / 2, outwards, levels)]
        casting.cores += [
            hole for towards in (1, -1) for hole in tapped(cover.joint, piece.face(end, towards))
        ]


def _add_drop(casting: Casting, piece: DropBox) -> None:
    cover, (low, high) = piece.bonnet.plain, piece.deck
    under = piece.top - cover.joint.thread.tapped_depth - 2
    outside = [
        (2 * (piece.chamber + piece.wall + RELIEF), piece.floor - piece.wall, under),
        (2 * cover.radius, under, piece.top),
    ]
    inside = [
        (2 * piece.chamber, piece.floor, low),
        (piece.valve.cage, low, high),
        (2 * piece.chamber, high, piece.top),
    ]
    for end in (1, -1):
        casting.metal.append(stepped(outside, frame=piece.frame(end, 0)))
        casting.cores += [
            stepped(inside, frame=piece.frame(end, 0)),
            *tapped(cover.joint, piece.frame(end, piece.top)),
        ]


def _add_box(casting: Casting, piece: ValveBox, barrel: Barrel) -> None:
    passages, port, wall = Casting(), barrel.passage, piece.wall
    if isinstance(piece, CorlissBox):
        end = open_to = piece.distance
        half = piece.level + port.height / 2
        _add_corliss(casting, piece, barrel)
    else:
        open_to, half = piece.floor + piece.sump, piece.level
        end = open_to + wall
        _add_drop(casting, piece)
    add_passages(passages, barrel, end, port.breadth / 2 + wall, open_to)
    casting.take(passages, ORIGIN.turned(90 * piece.side))
    outside = _along_y(piece, piece.belt[0] - wall, piece.belt[1] + wall)
    casting.metal.append(
        box(piece.belt_half_breadth + wall, outside, half + wall * isinstance(piece, CorlissBox))
    )
    casting.cores.append(box(piece.belt_half_breadth, _along_y(piece, *piece.belt), half))


def four_valve_cylinder(piece: FourValveCylinder) -> Shape:
    casting = Casting()
    add_barrel(casting, piece)
    for each in piece.boxes:
        _add_box(casting, each, piece.barrel)
    add_openings(casting, piece)
    bonnets = {name: each.bonnet.plain for name, each in zip(("steam", "exhaust"), piece.boxes, strict=True)}
    gaskets = [cover_gasket(f"{name} bonnet", each) for name, each in bonnets.items()]
    return Shape(
        casting.poured(), CAST_IRON, Making.CAST, _drawing(piece), gaskets=(*round_gaskets(piece), *gaskets)
    )


def _draw_box(drawing: Drawing, lengthwise: View, ports: View, middle: View, piece: ValveBox) -> None:
    cover, side = piece.bonnet.plain, piece.side
    middle.from_datum("y", 0, *_along_y(piece, *piece.belt), near=piece.belt_half_breadth)
    middle.across("x", piece.belt_half_breadth, side * piece.belt[0])
    if isinstance(piece, CorlissBox):
        axis, flange = at(0, *piece.axis(1)).facing("+x"), cover.joint.thread.tapped_depth + 2
        lengthwise.diameter(
            piece.diameter, 0, axis, fit=fits.RUNNING.hole, label="4 bores", finish=Roughness.SLIDING
        )
        lengthwise.diameter(piece.diameter + 2 * (piece.wall + RELIEF), 0, axis)
        ports.length("y", 0, side * piece.distance, fit=fits.TIMING.shaft)
        for half in (piece.half_length, piece.half_length - flange):
            ports.across("x", half, side * piece.distance)
        ports.diameter(2 * cover.radius, piece.half_length, axis)
        if side < 0:
            draw_tapped(drawing.view("+x", hidden=False), cover.joint, piece.face(1, 1), piece.face(-1, 1))
            drawing.note("All eight ends of the valves' housings are faced and tapped alike")
        return
    axis, (low, high) = piece.frame(1, 0), piece.deck
    under = piece.top - cover.joint.thread.tapped_depth - 2
    ports.diameter(piece.valve.cage, low, axis, fit=fits.PRESSED.hole, to=high)
    ports.diameter(2 * piece.chamber, piece.top, axis, fit=fits.LOOSE.hole)
    ports.diameter(2 * cover.radius, piece.top, axis)
    ports.from_datum(
        "y",
        0,
        *(side * each for each in (piece.floor, piece.floor + piece.sump, low, high, under, piece.top)),
    )
    ports.face(towards_y(side), side * piece.top, cover.radius)
    boss = piece.chamber + piece.wall + RELIEF
    ports.callout(note("Ø{} outside", 2 * boss), (boss, side * low, piece.level))
    view = next((each for each in drawing.views if each.axes[2, 1] == side and not each.cuts), None)
    draw_tapped(
        view or drawing.view(towards_y(side), hidden=False),
        cover.joint,
        *(piece.frame(end, piece.top) for end in (1, -1)),
    )


def _drawing(piece: FourValveCylinder) -> Drawing:
    drawing, barrel, port, level = Drawing(), piece.barrel, piece.barrel.passage, piece.boxes[0].level
    lengthwise, across = drawing.section("-x"), drawing.section("-y")
    above, below = drawing.view("+z", hidden=False), drawing.view("-z", hidden=False)
    middle, ports = (
        drawing.section("+z", title="at half stroke"),
        drawing.section("+z", level, "through the head end's valves"),
    )
    draw_barrel(lengthwise, above, piece)
    draw_mounting(drawing, across, below, piece)
    lengthwise.centre_line("z")
    lengthwise.length("z", 0, piece.top, label="to half stroke")
    lengthwise.across("z", level, label="valves")
    lengthwise.across("z", port.height / 2, barrel.outer_radius, "all ports", about=level)
    ports.across("x", port.breadth / 2, barrel.outer_radius)
    if port.ribs:
        draw_ribs(ports, "x", -port.breadth / 2, port.ribs, port.wall, barrel.outer_radius)
    across.length("z", piece.top, piece.rod_mouth)
    draw_stuffing_box(across, below, piece.rod_box, piece.rod_gland)
    for each, branch in zip(piece.boxes, (piece.inlet, piece.exhaust), strict=True):
        _draw_box(drawing, lengthwise, ports, middle, each)
        draw_branch(middle, branch)
    if barrel.ribs:
        draw_bottom_ribs(below, barrel)
    draw_bosses(drawing, above, piece)
    drawing.note("Walls: barrel {}, bottom {}, passages and boxes {}", barrel.wall, barrel.bottom, port.wall)
    drawing.note(
        "The ports are cored from {} off the axis; the lower open outside R{}",
        barrel.port_start,
        barrel.radius - barrel.port_reach,
    )
    return drawing
