"""What is fixed to a boiler: chimney, door, blast pipe, regulator and pipes."""

import math

import cadquery as cq

from steamwright.parts.annotations import Roughness, Table, note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.glands import add_stuffing_box, draw_stuffing_box
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped, drilled_words, tapped_words
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import RELIEF, box, cut, rod, stepped, turned, union
from steamwright.parts.tubes import bent_axis, tube
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.locomotive.fittings import (
    UPRIGHT,
    BentPipe,
    BlastPipe,
    Chimney,
    Door,
    Regulator,
    RodGuide,
)
from steamwright.sizing.locomotive.materials import BLACK_CASTING, BLACK_IRON
from steamwright.sizing.locomotive.plates import ScrewedRod, Seating
from steamwright.sizing.locomotive.source import NO_CODE
from steamwright.sizing.materials import CAST_STEEL, COPPER, GUNMETAL, MILD_STEEL


def screwed_rod(piece: ScrewedRod) -> Shape:
    thread, (drawing, side) = piece.thread, in_lathe()
    ends = (-thread.stack, piece.length + thread.stack)
    side.length("z", *ends)
    side.diameter(thread.diameter, piece.length / 2)
    side.thread(thread, ends[0], 2 * thread.diameter)
    side.thread(thread, ends[1], piece.length - 2 * thread.diameter)
    drawing.note(NO_CODE)
    return Shape(rod(thread.diameter, ends), MILD_STEEL, Making.TURNED, drawing)


def _shell(seating: Seating, beyond: float = 0.0) -> cq.Shape:
    return rod(2 * (seating.radius + beyond), seating.radius)


def _saddle(seating: Seating, diameter: float) -> cq.Shape:
    """Still solid down into the shell."""
    low = math.sqrt(seating.radius**2 - diameter**2 / 4) - 5
    return rod(diameter, (low, 2 * seating.radius), UPRIGHT).intersect(_shell(seating, seating.thickness))


def seating_holes(seating: Seating) -> list[cq.Shape]:
    return [rod(seating.bolt.clearance_hole, (-2, seating.thickness + 1), frame) for frame in seating.frames]


def _draw_saddle(drawing: Drawing, across: View, above: View, seating: Seating, diameter: float) -> None:
    across.radius(seating.radius, ORIGIN.origin, "to fit")
    above.diameter(diameter, frame=UPRIGHT)
    words = "The flange is {} thick, with " + f"{len(seating.points)} holes"
    words += " Ø{}, square to the boiler, on Ø{} in plan"
    drawing.note(words, seating.thickness, seating.bolt.clearance_hole, 2 * math.hypot(*seating.points[0]))


def chimney(piece: Chimney) -> Shape:
    seating, inner, top, wall = piece.seating, piece.bore / 2, piece.top, piece.wall
    outer, low = inner + wall, math.sqrt(piece.seating.radius**2 - (piece.foot + piece.wall) ** 2) - 4
    waist, cap = seating.radius + piece.skirt, top - piece.cap_height
    skirt = [
        (piece.foot + wall, low),
        (piece.foot + wall, seating.radius + seating.thickness + 5),
        (outer, waist),
    ]
    bell = [
        (outer, cap),
        (piece.cap, top - 2 * wall),
        (piece.cap, top),
        (piece.cap - 2 * wall, top),
        (inner, cap),
    ]
    inside = [(inner, waist), (piece.foot, seating.radius + seating.thickness + 5), (piece.foot, low - 20)]
    body = union(turned([(0, low), *skirt, *bell[:3], (0, top)], UPRIGHT), _saddle(seating, piece.base))
    body = cut(body, turned([(0, top), *bell[3:], *inside, (0, low - 20)], UPRIGHT), _shell(seating))
    drawing = Drawing("+y")
    across, above = drawing.section("+z"), drawing.view("+y", hidden=False)
    for size, level in (
        (inner, (waist + cap) / 2),
        (outer, (waist + cap) / 2),
        (piece.cap, top),
        (piece.cap - 2 * wall, top),
        (piece.foot, seating.radius),
        (piece.foot + wall, skirt[1][1]),
    ):
        across.diameter(2 * size, level, UPRIGHT)
    across.from_datum("y", top, top - 2 * wall, cap, waist, skirt[1][1])
    drawing.note("Its top is {} over the smokebox", top - seating.radius)
    _draw_saddle(drawing, across, above, seating, piece.base)
    return Shape(cut(body, *seating_holes(seating)), BLACK_CASTING, Making.CAST, drawing)


def smokebox_door(piece: Door) -> Shape:
    edge, plate, dish, knob = piece.opening / 2 - 10, piece.thickness, piece.dish, piece.opening / 40
    outside = [
        (piece.radius, 0),
        (piece.radius, plate),
        (edge, plate),
        (edge / 2, plate + 0.77 * dish),
        (knob, plate + dish),
    ]
    inside = [
        (knob, plate + dish + 4 * knob),
        (0, plate + dish + 4 * knob),
        (0, dish),
        (knob, dish),
        (edge / 2, 0.77 * dish),
        (edge, 0),
    ]
    drawing, section = in_lathe(section=True)
    for size, level in ((piece.radius, 0), (edge, 0), (edge / 2, 0.77 * dish), (knob, dish + 3 * knob)):
        section.diameter(2 * size, level)
    section.from_datum("z", 0, plate, 0.77 * dish, dish, plate + dish, plate + dish + 4 * knob)
    section.face("-z", 0, piece.radius)
    draw_drilled(drawing.view("+z", hidden=False), piece.joint)
    return Shape(cut(turned([*outside, *inside]), *drilled(piece.joint)), BLACK_IRON, Making.ROLLED, drawing)


def blast_pipe(piece: BlastPipe) -> Shape:
    wall, half, radius, top = piece.wall, piece.half_span, piece.bore / 2, piece.height
    low, neck = -piece.pipe / 2 - wall - 4, top - piece.bore / 2

    def riser(extra: float) -> cq.Shape:
        nozzle = piece.nozzle / 2 + extra
        return turned(
            [
                (0, low - extra),
                (radius + extra, low - extra),
                (radius + extra, neck),
                (nozzle, top),
                (0, top),
            ],
            UPRIGHT,
        )

    mouth = half - piece.socket
    ways = stepped(
        [(piece.pipe, -half, -mouth), (piece.pipe_bore, -mouth, mouth), (piece.pipe, mouth, half)],
        frame=ALONG_SHAFT,
    )
    body = cut(union(riser(wall), rod(piece.pipe + 2 * wall, half, ALONG_SHAFT)), riser(0), ways)
    drawing = Drawing("+y")
    section, side = drawing.section("+z"), drawing.view("+x", hidden=False)
    section.across("x", half, 0)
    section.across("x", mouth, 0)
    section.from_datum("y", 0, low, neck, top)
    section.diameter(piece.bore, neck / 2, UPRIGHT)
    section.diameter(piece.nozzle, top, UPRIGHT, finish=Roughness.MACHINED)
    side.diameter(piece.pipe, frame=ALONG_SHAFT, label="both sockets, to suit the pipes")
    side.diameter(piece.pipe_bore, frame=ALONG_SHAFT)
    drawing.note("Walls {} thick. Set the nozzle true under the chimney, and braze the pipes in", wall)
    return Shape(body, BLACK_CASTING, Making.CAST, drawing)


def regulator_body(piece: Regulator) -> Shape:
    seating, wall, branch, (across, along) = piece.seating, piece.wall, piece.branch, piece.port
    outside, duct, half = piece.bore + 2 * wall, at(y=piece.level) @ ALONG_SHAFT, piece.half_span
    low, top = math.sqrt(seating.radius**2 - outside**2 / 4) - 3, piece.top
    pot = stepped(
        [(outside, low, top - piece.flange), (2 * piece.radius, top - piece.flange, top)], frame=UPRIGHT
    )
    hollow = cut(
        union(pot, _saddle(seating, piece.base)), rod(piece.bore, (low - 20, top), UPRIGHT), _shell(seating)
    )
    neck, flange, face = branch.bore + 2 * (wall + RELIEF), 2 * branch.radius, half - branch.cast_thickness
    slide, tail = piece.slide, piece.slide[2] + round(0.6 * piece.travel)
    metal = [hollow, stepped([(flange, -half, -face), (neck, -face, face), (flange, face, half)], frame=duct)]
    metal += [
        box(slide[0] + 3, (piece.level, piece.table), along / 2 + 5),
        box(slide[0] + 3, (piece.table - wall, piece.table), (-tail, slide[2] + 3)),
    ]
    cores = [
        rod(branch.bore, half, duct),
        box(across / 2, (piece.level + 1, piece.table), along / 2),
        *tapped(piece.cover, piece.cover_seat),
    ]
    cores += [
        *seating_holes(seating),
        *(hole for side in (1, -1) for hole in tapped(branch.joint, piece.outlet(side))),
    ]
    casting = Casting(metal, cores)
    add_stuffing_box(casting, piece.box, piece.gland, -piece.gland.origin[2] - piece.bore / 2 + 3)

    drawing = Drawing("+y")
    front, lengthwise = drawing.section("+z"), drawing.section("+x")
    above, plan = drawing.view("+y", hidden=False), drawing.section("+y", piece.rod_level, "at the rod")
    _draw_saddle(drawing, front, above, seating, piece.base)
    front.diameter(piece.bore, top, UPRIGHT)
    front.diameter(2 * piece.radius, top, UPRIGHT)
    front.across("x", half, piece.level)
    front.across("x", face, piece.level)
    front.diameter(flange, half, duct)
    front.from_datum("y", top, top - piece.flange, piece.table, piece.level, seating.radius)
    front.face("+y", top, piece.radius)
    front.callout(
        tapped_words(branch.joint) + note(" on Ø{},\nin each flange", 2 * branch.joint.radius),
        (half, piece.level + branch.joint.radius, 0),
    )
    lengthwise.diameter(branch.bore, frame=duct)
    lengthwise.length("y", piece.table, piece.rod_level)
    lengthwise.from_datum("z", 0, piece.gland.origin[2], -tail, slide[2] + 3)
    lengthwise.face("+y", piece.table, finish=Roughness.SLIDING)
    plan.across("x", across / 2)
    plan.across("z", along / 2)
    lengthwise.across("z", along / 2 + 5, piece.level)
    lengthwise.length("z", 3 - piece.bore / 2, 0, piece.rod_level)
    lengthwise.diameter(neck, frame=duct)
    plan.across("x", slide[0] + 3, -tail)
    draw_tapped(above, piece.cover, piece.cover_seat)
    draw_stuffing_box(plan, drawing.view("-z", hidden=False), piece.box, piece.gland)
    drawing.note("Walls {} thick. " + NO_CODE, wall)
    return Shape(casting.poured(), GUNMETAL, Making.CAST, drawing)


def regulator_cover(piece: Regulator) -> Shape:
    valve, thickness = piece.safety_valve, piece.cover.grip
    assert isinstance(valve.mount, Flange)
    body = cut(
        stepped([(2 * piece.radius, 0, thickness)], valve.bore),
        *drilled(piece.cover),
        *tapped(valve.mount.joint, at(z=thickness)),
    )
    drawing, section = in_lathe(section=True)
    face = drawing.view("+z", hidden=False)
    section.diameter(2 * piece.radius)
    section.diameter(valve.bore)
    section.length("z", 0, thickness)
    draw_drilled(face, piece.cover)
    draw_tapped(face, valve.mount.joint, at(z=thickness))
    drawing.note(NO_CODE)
    return Shape(body, CAST_STEEL, Making.TURNED, drawing)


def regulator_slide(piece: Regulator) -> Shape:
    (half_x, thickness, half_z), size = piece.slide, piece.box.rod
    level = thickness + size
    body = union(box(half_x, (0, thickness), half_z), box(size, (thickness, level + size), size))
    drawing = Drawing("+y")
    end, side = drawing.view("-z"), drawing.view("+x")
    end.across("x", half_x)
    end.across("x", size, level)
    end.from_datum("y", 0, thickness, level, level + size)
    end.diameter(size, frame=at(y=level), fit=fits.LOCATING.hole)
    side.across("z", half_z)
    side.across("z", size, level)
    side.face("-y", 0, finish=Roughness.SLIDING)
    drawing.note("Fix to the rod with a loose taper pin, so that the steam can press it on its face")
    return Shape(cut(body, rod(size, size, at(y=level))), GUNMETAL, Making.MILLED, drawing)


def rod_guide(piece: RodGuide) -> Shape:
    top, eye = piece.height + piece.rod, at(z=piece.height).facing("+y")
    body = stepped([(piece.screw.diameter, -piece.entry, 0.5), (piece.diameter, 0.5, top)])
    drawing, side = in_lathe()
    side.diameter(piece.diameter, top)
    side.diameter(piece.rod, frame=eye, fit=fits.PIN_RUNNING.hole)
    side.from_datum("z", 0.5, piece.height, top)
    side.thread(piece.screw, -piece.entry, 0.5)
    return Shape(cut(body, rod(piece.rod, piece.diameter, eye)), MILD_STEEL, Making.TURNED, drawing)


def bent_pipe(piece: BentPipe) -> Shape:
    flange, joint = piece.flange, piece.flange.joint
    rings = (
        cut(
            stepped([(2 * flange.radius, 0, joint.grip)], piece.bore + piece.wall, face),
            *drilled(joint, face),
        )
        for face in piece.faces
    )
    body = union(tube(piece.points, piece.bend, piece.diameter, piece.bore), *rings)

    drawing = Drawing()
    side, end, above = (
        drawing.view("-y", hidden=False),
        drawing.view("+x", hidden=False),
        drawing.view("+z", hidden=False),
    )
    for view, axis in ((side, 0), (side, 2), (end, 1)):
        view.chain("xyz"[axis], *sorted({round(float(point[axis]), 3) for point in piece.points}))
    for view in (side, end, above):
        view.line(piece.points, "centre")
    rows = tuple(
        (note(str(number)), *(note("-{}" if each < 0 else "{}", abs(each)) for each in point))
        for number, point in enumerate(piece.points, 1)
    )
    drawing.tables.append(Table("Corners of the axis", ("", "X", "Y", "Z"), rows))
    drawing.note(
        "Copper pipe Ø{} inside, with a wall of {}. Bends R{} on the axis", piece.bore, piece.wall, piece.bend
    )
    words = note("Flanges Ø{} × {}, each with ", 2 * flange.radius, joint.grip) + drilled_words(joint)
    drawing.notes.append(words + note(" on Ø{}. Braze them on in place", 2 * joint.radius))
    length = math.ceil(bent_axis(piece.points, piece.bend).Length())
    stock = note("tube Ø{} × {} wall × {}", piece.diameter, piece.wall, length)
    return Shape(body, COPPER, Making.BRAZED, drawing, stock=stock)
