"""Steam chests, as parts of the cylinder casting."""

import cadquery as cq
import shapely

from steamwright.parts.annotations import Dimension, across, along, diameter, note
from steamwright.parts.casting import Casting
from steamwright.parts.fasteners.holes import tapped, tapped_note
from steamwright.parts.solids import DRAFT, box, cut, prism, rod, rounded, turned
from steamwright.sizing.cylinders.barrels import Barrel
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.valves.chests import FlatChest, PistonChest
from steamwright.sizing.valves.slide_valves import PortFace


def port_openings(face: PortFace, start: float, end: float) -> list[cq.Shape]:
    """The two steam ports and the exhaust port, between two values of x."""
    spans = (
        (face.inner_edge, face.outer_edge),
        (-face.exhaust_port / 2, face.exhaust_port / 2),
        (-face.outer_edge, -face.inner_edge),
    )
    return [box((start, end), face.breadth / 2, span) for span in spans]


def port_dimensions(face: PortFace) -> list[Dimension]:
    edge = face.breadth / 2
    return [
        across("ports", "y", edge, "x", -face.outer_edge),
        across("exhaust", "z", face.exhaust_port / 2, "x", edge),
        along("port", "z", face.inner_edge, face.outer_edge, "x", edge),
        across("over the ports", "z", face.outer_edge, "x", edge),
    ]


def add_flat_chest(casting: Casting, chest: FlatChest, barrel: Barrel) -> None:
    face, wall, passage, level = chest.valve.face, chest.wall, barrel.passage, barrel.port_level
    mouth, cover, half = chest.face + chest.depth, chest.cover, passage.breadth / 2
    casting.metal += [
        box((barrel.port_start, chest.floor), face.half_breadth, level - passage.height),
        prism(
            rounded(chest.half_breadth + wall, chest.half_length + wall, wall),
            (chest.floor - wall, mouth),
            ALONG_SHAFT,
        ),
        prism(
            rounded(cover.half_x, cover.half_y, cover.joint.thread.reach),
            (mouth - chest.flange_thickness, mouth),
            ALONG_SHAFT,
        ),
    ]
    steam_space = box((chest.floor, mouth), chest.half_breadth, chest.half_length)
    if face.joint:
        casting.cores += tapped(face.joint, chest.face_plate_seat)
        casting.notes.append(tapped_note("Face plate", face.joint))
    else:
        steam_space = cut(steam_space, box((chest.floor, chest.face), face.half_breadth, face.half_length))

    # The steam passages run along the back of the face; the exhaust belt fills the space that they enclose.
    back, behind = chest.floor - wall, chest.floor - wall - passage.height
    risers = [
        box((behind, back), half, (sign * face.inner_edge, sign * (level - passage.height)))
        for sign in (1, -1)
    ]
    belt = box((barrel.port_start + wall, behind - wall), half, level - passage.height - wall)
    throat = box((behind - wall, back), half, face.exhaust_port / 2)
    casting.cores += [
        steam_space,
        *port_openings(face, back, chest.face),
        *risers,
        cut(belt, rod(2 * barrel.outer_radius, level)),
        throat,
        *tapped(cover.joint, chest.cover_seat),
    ]
    casting.dimensions += [
        along(
            "to the face plate" if face.joint else "to the port face",
            "x",
            0,
            chest.floor if face.joint else chest.face,
            "z",
        ),
        along("to the cover", "x", 0, mouth, "z"),
        across("chest", "y", chest.half_breadth, "x", chest.half_length),
        across("chest", "z", chest.half_length, "x", -chest.half_breadth),
        *port_dimensions(face),
    ]
    casting.notes.append(tapped_note("Chest cover", cover.joint))


def add_piston_chest(casting: Casting, chest: PistonChest, barrel: Barrel) -> None:
    wall, liner, level, axis = chest.wall, chest.liner, barrel.port_level, at(chest.axis)
    end, side, passage = chest.half_length, chest.duct_side, barrel.passage
    flange = chest.cover.joint.thread.tapped_depth + 2
    outside = [
        shapely.box(0, chest.underside, chest.neck_radius, chest.top),
        shapely.box(0, -level - wall, chest.belt_radius + wall, level + wall),
        shapely.box(0, chest.top - flange, chest.cover.radius, chest.top),
    ]
    inside = [
        shapely.box(0, -end, chest.shoulder_radius, 0),
        shapely.box(0, -liner.half_length, liner.outer_radius, liner.half_length),
        shapely.box(0, liner.half_length, chest.cover.spigot_radius, chest.top),
        shapely.box(0, passage.height + wall - level, chest.belt_radius, level - passage.height - wall),
        *(
            shapely.box(0, sign * level, chest.belt_radius, sign * (level - passage.height))
            for sign in (1, -1)
        ),
    ]
    duct = (side * chest.duct_start, side * (chest.duct_start + chest.duct_depth))
    casting.metal += [
        turned(shapely.union_all(outside), axis),
        prism(
            rounded(chest.duct_width / 2 + wall + DRAFT, (0, duct[1] + side * wall), wall),
            (chest.underside, end + wall),
            axis,
        ),
    ]
    casting.cores += [
        turned(shapely.union_all(inside), axis),
        box(chest.duct_width / 2, duct, end - 1, axis),
        *(
            box(chest.link_width / 2, (0, duct[0]), (sign * (liner.half_length + 1), sign * (end - 1)), axis)
            for sign in (1, -1)
        ),
        *tapped(chest.cover.joint, chest.cover_seat),
    ]
    casting.dimensions += [
        diameter("for the valve liner", 2 * liner.outer_radius, liner.half_length, axis),
        diameter("chest flange", 2 * chest.cover.radius, chest.top, axis),
        along(
            "to the liner's ledge", "z", -liner.half_length, chest.top, "y", chest.axis + liner.outer_radius
        ),
    ]
    casting.notes += [
        note(
            "Steam and port belts cored Ø{}; exhaust duct {} × {}",
            2 * chest.belt_radius,
            chest.duct_width,
            chest.duct_depth,
        ),
        tapped_note("Chest cover", chest.cover.joint),
    ]
