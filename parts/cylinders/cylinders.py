"""The cylinder casting and its liner."""

import math

import cadquery as cq
import shapely
from shapely import Polygon

from steamwright.parts.annotations import Roughness
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.branches import add_branch
from steamwright.parts.cylinders.cylinder_drawing import cylinder_drawing
from steamwright.parts.cylinders.glands import add_stuffing_box
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.holes import tapped
from steamwright.parts.gaskets import gasket
from steamwright.parts.part import Gasket, Shape
from steamwright.parts.solids import (
    box,
    cut,
    mirrored,
    prism,
    radial,
    rod,
    rounded,
    stepped,
    turned,
    union,
)
from steamwright.parts.structure.saddles import add_saddle
from steamwright.parts.valves.chests import add_flat_chest, add_piston_chest
from steamwright.sizing.cylinders.barrels import Barrel, Liner
from steamwright.sizing.cylinders.castings import AnyCylinder, Cylinder, Foot
from steamwright.sizing.cylinders.covers import RoundCover
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, Point2, at
from steamwright.sizing.materials import CAST_IRON, FINE_CAST_IRON
from steamwright.sizing.valves.chests import FlatChest


def cylinder(piece: Cylinder) -> Shape:
    return cylinder_with(piece, Casting())


def cylinder_with(piece: Cylinder, extra: Casting) -> Shape:
    """With more metal and cores, by which it is mounted."""
    casting, chest = Casting(), piece.chest
    add_barrel(casting, piece)
    side = _valve_side(piece)
    for frame in (ORIGIN, ORIGIN.turned(180)) if piece.has_exhaust_chest else (ORIGIN,):
        casting.take(side, frame)
    guide = piece.spindle_guide
    for mouth in filter(None, (piece.spindle_gland, piece.second_gland)):
        add_stuffing_box(casting, guide.box, mouth, chest.inside_bottom - piece.spindle_mouth, guide)
    if piece.tail_box:
        add_stuffing_box(casting, piece.tail_box, piece.tail_gland, piece.tail_mouth - chest.half_length)
    for foot in piece.feet:
        _add_foot(casting, piece, foot)
    add_openings(casting, piece)
    casting.take(extra)
    return Shape(casting.poured(), CAST_IRON, Making.CAST, _drawing(piece), gaskets=_gaskets(piece))


def add_openings(casting: Casting, piece: AnyCylinder) -> None:
    """The rod's stuffing box, the branches and the bosses."""
    centre = piece.barrel.floor + piece.barrel.piston.rise
    add_stuffing_box(casting, piece.rod_box, piece.rod_gland, centre - piece.rod_mouth)
    for branch in (piece.inlet, piece.exhaust):
        add_branch(casting, branch, branch.depth)
    for boss in piece.bosses:  # its hole may end below the bottom, so its metal goes further
        add_branch(casting, boss, boss.depth + boss.wall)


def _drawing(piece: Cylinder) -> Drawing:
    drawing = cylinder_drawing(piece)
    if piece.second_spindle is not None:
        words = "second box, as the first"
        drawing.views[0].length("x", piece.chest.axis, piece.second_spindle, piece.spindle_mouth, words)
    if piece.has_exhaust_chest:
        drawing.note("The exhaust chest and its passages are the steam chest's, turned half round the bore")
    return drawing


def _valve_side(piece: Cylinder) -> Casting:
    """The chest, and the passages that lead to it."""
    casting, chest = Casting(), piece.chest
    if isinstance(chest, FlatChest):
        add_passages(
            casting, piece.barrel, chest.floor, chest.valve.face.half_breadth, chest.floor - chest.wall
        )
        add_flat_chest(casting, chest, piece.barrel)
    else:
        add_passages(
            casting, piece.barrel, chest.axis, piece.barrel.passage.breadth / 2 + chest.wall, chest.axis
        )
        add_piston_chest(casting, chest, piece.barrel)
    return casting


def cover_gasket(name: str, cover: RoundCover) -> Gasket:
    return gasket(name, 2 * cover.radius, 2 * cover.spigot_radius, cover.joint)


def round_gaskets(piece: AnyCylinder) -> list[Gasket]:
    """Of the cover and the branches."""
    return [
        cover_gasket("cover", piece.cover),
        *(
            gasket(each.name, 2 * flange.radius, each.bore, flange.joint)
            for each in (piece.inlet, piece.exhaust)
            if (flange := each.flange)
        ),
    ]


def _gaskets(piece: Cylinder) -> tuple[Gasket, ...]:
    chest = piece.chest
    if isinstance(chest, FlatChest):
        lid, x, y = chest.cover, chest.half_breadth, chest.half_length
        outside = rounded(lid.half_x, lid.half_y, lid.joint.thread.reach)
        on_chest = gasket("chest cover", outside, mirrored([(x, -y), (x, y)]), lid.joint)
    else:
        on_chest = cover_gasket("chest cover", chest.cover)
    on_cover, *on_branches = round_gaskets(piece)
    return on_cover, on_chest, *on_branches


def _floor(barrel: Barrel, lowered: float = 0.0) -> list[Point2]:
    """From the axis outwards: the bottom follows the underside of the piston."""
    piston, level = barrel.piston, barrel.floor - lowered
    if not piston.rise:
        return [(0, level)]
    hub = piston.hub_diameter / 2
    centre = barrel.floor + piston.rise - lowered * math.hypot(1, piston.rise / (piston.rim_radius - hub))
    return [(0, centre), (hub, centre), (piston.rim_radius, level)]


def _inside(barrel: Barrel, top: float) -> Polygon:
    liner, end = barrel.liner, barrel.radius + barrel.counterbore
    seat, mouth = liner.belt_radius if liner else barrel.radius, barrel.mouth_radius
    walls = [
        (end, barrel.floor),
        (end, barrel.bore_bottom),
        (seat, barrel.bore_bottom),
        (seat, barrel.bore_top),
        (mouth, barrel.bore_top),
    ]
    inside = Polygon([*_floor(barrel), *walls, (mouth, top), (0, top)])
    if liner:
        inside |= shapely.box(
            0,
            barrel.bore_bottom + liner.belt,
            barrel.outer_radius - barrel.wall,
            barrel.bore_top - liner.belt,
        )
        if liner.middle_belt:
            middle = (barrel.bore_bottom + barrel.bore_top) / 2
            inside -= shapely.box(seat, middle - liner.belt / 4, barrel.outer_radius, middle + liner.belt / 4)
    return inside


def _bottom_ribs(barrel: Barrel, hub: float) -> list[cq.Shape]:
    """They end within the bottom's wall: a flat end that just touched the bore would defeat the kernel."""
    if not barrel.ribs:
        return []
    base, rim, top = barrel.floor - barrel.bottom, barrel.radius - 1, _floor(barrel, barrel.bottom / 2)
    deepest = base - barrel.rib_height
    outline = Polygon([*top, (rim, top[-1][1]), (rim, base + 1), (hub, deepest), (0, deepest)])
    return radial(outline & shapely.box(hub, deepest, rim, top[0][1]), barrel.passage.wall, barrel.ribs)


def add_barrel(casting: Casting, piece: AnyCylinder) -> None:
    barrel, top, flange = piece.barrel, piece.top, piece.cover.radius
    outer, band, base = (
        barrel.outer_radius,
        barrel.outer_radius + barrel.counterbore,
        barrel.floor - barrel.bottom,
    )
    outside = shapely.union_all(
        [
            Polygon([*_floor(barrel, barrel.bottom), (outer, base), (outer, top), (0, top)]),
            shapely.box(barrel.radius, base, band, barrel.bore_bottom + barrel.wall),
            shapely.box(barrel.radius, barrel.bore_top - barrel.wall, band, top),
            shapely.box(barrel.radius, top - piece.flange_thickness, flange, top),
        ]
    )
    if nose := piece.nose:
        tube = shapely.box(min(nose.inner, outer - barrel.wall), nose.face, min(nose.radius, band), base + 1)
        flange_ring = shapely.box(nose.inner, nose.face, nose.radius, nose.face + nose.thickness)
        spigot = shapely.box(nose.inner, nose.face - nose.spigot_length, nose.spigot, nose.face)
        outside = shapely.union_all([outside, tube, flange_ring, spigot])
        casting.cores += tapped(nose.joint, nose.seat)
    for saddle in piece.saddles:
        add_saddle(casting, saddle)
    # Joined first: the kernel falters where ribs and brackets cross on a cone in a single operation.
    casting.metal.insert(0, union(turned(outside), *_bottom_ribs(barrel, piece.rod_box.bore / 2)))
    casting.cores += [turned(_inside(barrel, top)), *tapped(piece.cover.joint, piece.cover_seat)]


def add_passages(casting: Casting, barrel: Barrel, end: float, half_breadth: float, open_to: float) -> None:
    """From each end of the bore towards the valve. The lower comes up through a pocket in the bottom."""
    passage, level, wall = barrel.passage, barrel.port_level, barrel.passage.wall
    half, start, inner = passage.breadth / 2, barrel.port_start, barrel.radius - barrel.port_reach
    depth = level + 2 * wall
    ribs = [
        box((barrel.radius / 10, open_to - passage.height), (y - wall / 2, y + wall / 2), depth)
        for y in passage.ribs
    ]
    for sign in (1, -1):
        walls = box(
            (start - wall, end), half_breadth, (sign * (level + wall), sign * (level - passage.height - wall))
        )
        way = box((start, open_to), half, (sign * level, sign * (level - passage.height)))
        casting.metal.append(cut(walls, rod(2 * max(inner - wall, 1), depth)))
        casting.cores.append(cut(way, rod(2 * inner, depth), *ribs))
    if passage.height - level < barrel.floor:
        pocket = box((start, barrel.radius), half, (passage.height - level, barrel.floor)).intersect(
            rod(2 * barrel.radius, depth)
        )
        casting.cores.append(cut(pocket, rod(2 * inner, depth), *ribs))


def _add_foot(casting: Casting, piece: Cylinder, foot: Foot) -> None:
    barrel, level, sign = piece.barrel, piece.foot_level, math.copysign(1, foot.outer)
    inner, outer, base, wall = (
        abs(foot.inner),
        abs(foot.outer),
        barrel.floor - barrel.bottom,
        barrel.passage.wall,
    )
    pad_top, ribs = level + foot.thickness, piece.brackets
    casting.metal.append(
        prism(rounded(foot.half_width, (foot.inner, foot.outer), wall / 2), (level, pad_top))
    )
    clear_of_gland = min(inner, max(barrel.outer_radius / 2, piece.rod_box.half_width + 2))
    toe = outer - wall / 2
    bracket = [
        (0, base + 1),
        (clear_of_gland, base + 1),
        (inner + 1, pad_top),
        (toe, pad_top),
        (toe, pad_top + wall),
        (min(toe, piece.bracket_root), ribs.top),
        (0, ribs.top),
    ]
    for x in {ribs.offset, -ribs.offset}:
        casting.metal.append(
            prism([(sign * y, z) for y, z in bracket], ribs.thickness / 2, at(x).facing("+x"))
        )
    for y, joint in foot.studs:
        casting.cores += tapped(joint, piece.foot_seat(y))
    casting.cores += [rod(size, (level, pad_top), at(x, y)) for x, y, size in foot.holes]


def liner(piece: Liner) -> Shape:
    plain, belt, length = 2 * piece.outer_radius, 2 * piece.belt_radius, piece.length
    body: cq.Shape = stepped(
        [
            (belt, 0, piece.belt),
            (plain, piece.belt, length - piece.belt),
            (belt, length - piece.belt, length),
        ],
        piece.bore,
    )
    drawing, section = in_lathe(half=True)
    section.diameter(piece.bore, length, fit=fits.SPRUNG.hole, finish=Roughness.SLIDING)
    section.diameter(belt, 0, fit=fits.PRESSED.shaft, label="all belts")
    section.diameter(plain, length / 4)
    section.chain("z", 0, piece.belt, length - piece.belt)
    section.length("z", 0, length)
    drawing.machined_all_over = True
    drawing.note("Press in to the shoulder, and finish the bore in place")
    if piece.middle_belt:
        levels = (length / 2 - piece.belt / 4, length / 2 + piece.belt / 4)
        grooves = [box(belt, piece.belt, levels, ORIGIN.turned(angle)) for angle in (0, 60, 120)]
        body = union(body, cut(stepped([(belt, *levels)], plain - 1), *grooves))
        section.length("z", 0, levels[0])
        section.length("z", *levels)
        drawing.note("Mill 6 grooves {} wide through the middle belt, for the jacket steam", 2 * piece.belt)
    return Shape(body, FINE_CAST_IRON, Making.CAST, drawing)
