"""The views and sizes of a cylinder casting. Heights count from the joint face of its cover."""

import math
from collections import defaultdict
from dataclasses import replace
from string import ascii_lowercase

from steamwright.parts.annotations import Note, Roughness, Table, note
from steamwright.parts.cylinders.branches import draw_branch, neck_of
from steamwright.parts.cylinders.glands import draw_stuffing_box
from steamwright.parts.drawing import Drawing, View
from steamwright.parts.fasteners.callouts import draw_ribs, draw_tapped
from steamwright.parts.solids import RELIEF
from steamwright.parts.structure.saddles import draw_saddle
from steamwright.parts.valves.chest_drawings import draw_flat_chest, draw_piston_chest
from steamwright.sizing.cylinders.barrels import Barrel
from steamwright.sizing.cylinders.castings import AnyCylinder, Cylinder, Foot
from steamwright.sizing.cylinders.pipes import Branch
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.valves.chests import FlatChest


def cylinder_drawing(piece: Cylinder) -> Drawing:
    drawing, barrel, chest = Drawing(), piece.barrel, piece.chest
    lengthwise, across = drawing.section("-y"), drawing.section("-x")
    above, below = drawing.view("+z", hidden=False), drawing.view("-z", hidden=False)
    middle = drawing.section("+z", title="at half stroke")
    ports = drawing.section("+z", barrel.port_level - barrel.passage.height / 2, "through the upper port")
    draw_barrel(across, above, piece)
    _draw_passages(lengthwise, ports, piece)
    if isinstance(chest, FlatChest):
        draw_flat_chest(drawing, lengthwise, middle, chest, barrel)
    else:
        draw_piston_chest(drawing, above, middle, chest, barrel, piece.top)
    lengthwise.length("x", 0, chest.axis, piece.spindle_mouth)
    lengthwise.from_datum("z", piece.top, piece.rod_mouth, piece.spindle_mouth)
    draw_stuffing_box(lengthwise, below, piece.rod_box, piece.rod_gland)
    draw_stuffing_box(lengthwise, below, piece.spindle_guide.box, piece.spindle_gland, piece.spindle_guide)
    if piece.tail_box:
        lengthwise.length("z", piece.top, piece.tail_mouth)
        draw_stuffing_box(lengthwise, above, piece.tail_box, piece.tail_gland)
    draw_mounting(drawing, across, below, piece)
    for foot in piece.feet:
        across.length("z", piece.foot_level, piece.top)
        _draw_foot(across, below, piece, foot)
    if barrel.ribs:
        draw_bottom_ribs(below, barrel)
    bosses = list(piece.bosses)
    for branch in (piece.inlet, piece.exhaust):
        if branch.face.z[2]:  # it lies along the bore, and goes into the table
            bosses.append(branch)
        else:
            draw_branch(middle, branch)
    draw_bosses(drawing, above, replace(piece, bosses=tuple(bosses)))
    drawing.note(
        "Walls: barrel {}, bottom {}, passages {}, chest {}",
        barrel.wall,
        barrel.bottom,
        barrel.passage.wall,
        chest.wall,
    )
    drawing.note(
        "Both ports are cored from {} off the axis; the lower opens through the bottom outside R{}",
        barrel.port_start,
        barrel.radius - barrel.port_reach,
    )
    drawing.note(
        "Bore the barrel and its stuffing box, and face "
        + ("the feet" if piece.feet else "its ends")
        + ", at one setting"
    )
    return drawing


def draw_barrel(view: View, above: View, piece: AnyCylinder) -> None:
    barrel, top, liner, piston = piece.barrel, piece.top, piece.barrel.liner, piece.barrel.piston
    if liner:
        view.diameter(
            2 * liner.belt_radius,
            barrel.bore_top - liner.belt / 2,
            fit=fits.PRESSED.hole,
            label="for the liner",
        )
        view.diameter(2 * (barrel.outer_radius - barrel.wall), barrel.stroke / 5, label="jacket")
        view.length("z", barrel.bore_top - liner.belt, barrel.bore_top)
        view.length("z", barrel.bore_bottom, barrel.bore_bottom + liner.belt)
        if liner.middle_belt:
            middle = (barrel.bore_bottom + barrel.bore_top) / 2
            view.length("z", middle - liner.belt / 4, middle + liner.belt / 4)
            view.length("z", middle + liner.belt / 4, top)
    else:
        view.diameter(2 * barrel.radius, fit=fits.SPRUNG.hole, label="bore", finish=Roughness.SLIDING)
    view.diameter(2 * barrel.mouth_radius, top, fit=fits.LOOSE.hole)
    view.diameter(2 * (barrel.radius + barrel.counterbore), barrel.floor)
    view.diameter(2 * barrel.outer_radius, barrel.stroke / 3)
    view.diameter(
        2 * (barrel.outer_radius + barrel.counterbore), barrel.bore_top - barrel.wall / 2, label="both ends"
    )
    view.diameter(2 * piece.cover.radius, top)
    view.from_datum("z", top, barrel.bore_top, barrel.bore_bottom, barrel.floor, near=-barrel.radius)
    view.length("z", top - piece.flange_thickness, top, piece.cover.radius)
    view.face("+z", top, piece.cover.radius)
    view.face("+z", barrel.floor)
    if piston.rise:
        view.length("z", barrel.floor, barrel.floor + piston.rise)
        view.diameter(piston.hub_diameter, barrel.floor + piston.rise)
        view.diameter(2 * piston.rim_radius, barrel.floor)
    draw_tapped(above, piece.cover.joint, piece.cover_seat)


def draw_mounting(drawing: Drawing, section: View, below: View, piece: AnyCylinder) -> None:
    """The nose and the saddles."""
    if nose := piece.nose:
        barrel, low = piece.barrel, nose.face - nose.spigot_length
        section.length("z", nose.face, piece.top)
        section.chain("z", low, nose.face, nose.face + nose.thickness, near=nose.radius)
        section.diameter(2 * nose.spigot, low, fit=fits.LOCATING.shaft)
        section.diameter(2 * nose.inner, low)
        section.diameter(2 * min(nose.inner, barrel.outer_radius - barrel.wall), nose.face + nose.thickness)
        section.diameter(2 * nose.radius, nose.face)
        section.face("-z", nose.face, nose.radius, Roughness.FITTED)
        draw_tapped(below, nose.joint, nose.seat)
    if piece.saddles:
        sole = drawing.view("+y", hidden=False)
        for saddle in piece.saddles:
            draw_saddle(below, sole, saddle)


def _draw_passages(lengthwise: View, ports: View, piece: Cylinder) -> None:
    barrel, passage, level = piece.barrel, piece.barrel.passage, piece.barrel.port_level
    beside = barrel.outer_radius + barrel.counterbore
    lengthwise.centre_line("z")
    lengthwise.length("z", 0, piece.top, label="to half stroke")
    lengthwise.across("z", level, beside)
    lengthwise.length("z", level - passage.height, level, beside, label="both ports")
    ports.across("y", passage.breadth / 2, beside)
    if passage.ribs:
        draw_ribs(ports, "y", -passage.breadth / 2, passage.ribs, passage.wall, beside)


def draw_bottom_ribs(below: View, barrel: Barrel) -> None:
    words = note(
        f"{barrel.ribs} ribs" + " {} thick,\n{} deep at the box", barrel.passage.wall, barrel.rib_height
    )
    below.callout(
        words, at().turned(180 - 180 / barrel.ribs).point(0.7 * barrel.radius, barrel.passage.wall / 2)
    )


def _draw_foot(across: View, below: View, piece: Cylinder, foot: Foot) -> None:
    level, ribs, wall = piece.foot_level, piece.brackets, piece.barrel.passage.wall
    across.length("z", level, level + foot.thickness, foot.outer)
    across.face("-z", level, foot.outer)
    below.centre_line("y")
    below.from_datum("y", 0, foot.inner, foot.outer)
    below.across("x", foot.half_width, foot.outer)
    below.radius(wall / 2)
    toe = abs(foot.outer) - wall / 2
    run, rise = toe - min(toe, piece.bracket_root), ribs.top - level - foot.thickness - wall
    words = (
        note("Toe {} high,\nrising {} in {}", wall, rise, run)
        if run
        else note("Brackets {} high", wall + rise)
    )
    across.callout(words, (0, math.copysign(toe, foot.outer), level + foot.thickness + wall))
    for half in (ribs.offset + ribs.thickness / 2, ribs.offset - ribs.thickness / 2):
        below.across("x", max(half, 0), foot.inner)
    for y, joint in foot.studs:
        draw_tapped(below, joint, piece.foot_seat(y))
        below.length("y", 0, y + math.copysign(max(point[1] for point in joint.points), y))
    for size, (x, y) in {size: (x, y) for x, y, size in foot.holes}.items():
        count = sum(each == size for *_, each in foot.holes)
        below.diameter(size, frame=at(x, y), fit=fits.LOOSE.hole, label=f"{count} holes")
    for x, y, _ in foot.holes:
        below.length("y", 0, y, x)
    if foot.holes:
        below.spaced((1, 0, 0), [(x, y, level) for x, y, _ in foot.holes])


def _mouth(boss: Branch) -> Note:
    diameter, length = boss.head
    if flange := boss.flange:
        studs = f"{len(flange.joint.points)} × {flange.joint.thread.designation}"
        words = "Flange Ø{} × {}; tap " + studs + ", {} deep on Ø{}"
        return note(words, diameter, length, flange.joint.thread.tapped_depth, 2 * flange.joint.radius)
    if socket := boss.socket:
        words = "Head Ø{} × {}; tap " + socket.designation + " (Ø{}), {} deep"
        return note(words, diameter + 2 * RELIEF, length, socket.diameter, socket.length + 1)
    return note("–")


def draw_bosses(drawing: Drawing, above: View, piece: AnyCylinder) -> None:
    rows, letters = [], defaultdict(list)
    for letter, boss in zip(ascii_lowercase, piece.bosses, strict=False):
        (x, y, z), outside = boss.face.origin, neck_of(boss)
        sizes = (boss.bore, boss.depth, outside, piece.top - z)
        rows.append((note(letter), note(boss.name), *(note("{}", size) for size in sizes), _mouth(boss)))
        letters[x, y, max(map(abs, boss.face.z)) > 0.999].append(letter)
    for (x, y, is_square), own in letters.items():
        words = note(f"Boss {', '.join(own)}")
        if is_square:
            above.centre((x, y, 0))
            above.length("x", 0, x, y)
            above.length("y", 0, y, x)
        else:
            above.angle((0, 0, 0), (-math.hypot(x, y), 0, 0), (x, y, 0))
            words += note(":\nface {} from the axis", math.hypot(x, y))
        above.callout(words, (x, y, 0))
    header = ("", "For", "Drill Ø", "Depth", "Boss Ø", "Below the cover", "Mouth")
    drawing.tables.append(Table("Bosses", header, tuple(rows)))
