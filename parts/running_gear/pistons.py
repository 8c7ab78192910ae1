"""Pistons, rings and piston rods."""

import math

import cadquery as cq
import shapely
from shapely import Polygon

from steamwright.parts.annotations import Dimension, Note, along, diameter, note
from steamwright.parts.fasteners.holes import drilled, drilled_note, tapped, tapped_note
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, prism, radial, rod, stepped, turned
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.materials import FINE_CAST_IRON, FORGED_STEEL
from steamwright.sizing.running_gear.pistons import JunkRing, Piston, PistonRod, Ring, RodEnd


def rod_seat(end: RodEnd, frame: Frame) -> cq.Shape:
    return turned([(0, 0), *end.outline(end.seat), (0, end.seat)], frame)


def cone_note(end: RodEnd) -> Note:
    return note(
        "Cone from Ø{} to Ø{} in {}, ground to its mate", end.diameter, end.thread.diameter, end.cone_length
    )


def _section(piston: Piston) -> Polygon:
    hub, rim, groove = piston.hub_diameter / 2, piston.rim_radius, piston.ring.groove_radius
    if piston.rise:
        slant = math.hypot(1, piston.rise / (rim - hub))
        at_hub = min(piston.rise + slant * piston.wall, piston.hub_top)
        at_rim = min(slant * piston.rim_wall, piston.height)
        top = [(rim, piston.height), (rim, at_rim), (hub, at_hub), (hub, piston.hub_top), (0, piston.hub_top)]
        section = Polygon(
            [
                (0, piston.rise),
                (hub, piston.rise),
                (rim, 0),
                (piston.radius, 0),
                (piston.radius, piston.height),
                *top,
            ]
        )
    else:
        section = shapely.box(0, 0, piston.radius, piston.height)
    if piston.junk_ring:
        seat = piston.junk_seat.origin[2]
        recesses = [
            (groove, piston.lower_land, piston.height),
            (piston.junk_ring.inner_radius, seat, piston.height),
        ]
    else:
        recesses = [(groove, level, level + piston.ring.height) for level in piston.ring_levels]
    for radius, low, high in recesses:
        section -= shapely.box(radius, low, piston.bore, high)
    return section


def _cores(piston: Piston) -> list[cq.Shape]:
    """The hollows between the ribs of a box piston, each with its core hole."""
    plug = piston.core_plug
    if plug is None:
        return []
    hollow = stepped([(2 * piston.rim_radius, piston.wall, piston.height - piston.wall)], piston.hub_diameter)
    rib = shapely.box(piston.hub_diameter / 4, 0, piston.radius, piston.height)
    ribs = radial(rib, piston.wall, piston.ribs, start=0)
    return [
        *cut(hollow, *ribs).Solids(),
        *(rod(plug.diameter, (0, plug.length), seat) for seat in piston.plug_seats),
    ]


def piston_body(piston: Piston) -> Shape:
    holes = [rod_seat(piston.rod_end, at(z=piston.rise)), *_cores(piston)]
    notes = [cone_note(piston.rod_end)]
    dimensions = [
        diameter("", 2 * piston.radius),
        diameter("under the rings", 2 * piston.ring.groove_radius, piston.lower_land),
        diameter("rod", piston.rod_end.diameter, piston.rise),
        along("", "z", 0, piston.height, "y", piston.radius),
        along("land", "z", 0, piston.lower_land, "y", piston.radius),
    ]
    if piston.junk_ring:
        holes += tapped(piston.junk_ring.joint, piston.junk_seat)
        notes.append(tapped_note("Junk ring", piston.junk_ring.joint))
        dimensions += [
            diameter("spigot", 2 * piston.junk_ring.inner_radius, piston.height),
            along("to the junk ring", "z", 0, piston.junk_seat.origin[2], "y", -piston.radius),
        ]
    else:
        notes.append(
            note(
                f"{piston.ring_count} grooves" + " {} wide, with {} between",
                piston.ring.height,
                piston.middle_land,
            )
        )
    if piston.rise:
        dimensions += [
            diameter("hub", piston.hub_diameter, piston.hub_top),
            along("hub", "z", piston.rise, piston.hub_top, "y", -piston.hub_diameter / 2),
            along("rise", "z", 0, piston.rise, "y", -piston.hub_diameter / 2),
        ]
        notes.append(note("The cone is {} thick at the hub and {} at the rim", piston.wall, piston.rim_wall))
    elif plug := piston.core_plug:
        cores = f"Cored between {piston.ribs} ribs;" + " walls and ribs {} thick; core holes Ø{} on Ø{}"
        notes.append(note(cores, piston.wall, plug.diameter, 2 * piston.plug_radius))
    return Shape(cut(turned(_section(piston)), *holes), piston.material, dimensions, notes)


def piston_ring(ring: Ring) -> Shape:
    inside = ring.bore - ring.thickness - ring.thin_side
    hollow = rod(inside, (0, ring.height), at((ring.thickness - ring.thin_side) / 2))
    slant = [
        (-ring.height / 2, 0),
        (ring.gap - ring.height / 2, 0),
        (ring.gap + ring.height / 2, ring.height),
        (ring.height / 2, ring.height),
    ]
    gap = prism(slant, (ring.bore / 4, ring.bore), ORIGIN.facing("+x"))
    radius = ring.bore / 2
    dimensions = [
        diameter("closed", ring.bore),
        along("", "z", 0, ring.height, "y", radius),
        along("", "x", -radius, ring.thickness - radius, "z"),
        along("at the cut", "x", radius - ring.thin_side, radius, "z"),
    ]
    notes = [
        note(
            "Turn to Ø{} free, cut at 45°, close to a gap of {} and finish to size",
            ring.free_diameter,
            ring.gap,
        )
    ]
    return Shape(cut(rod(ring.bore, (0, ring.height)), hollow, gap), FINE_CAST_IRON, dimensions, notes)


def junk_ring(piston: Piston) -> Shape:
    ring: JunkRing | None = piston.junk_ring
    assert ring is not None
    body = stepped([(2 * piston.radius, 0, ring.thickness)], 2 * ring.inner_radius)
    dimensions = [
        diameter("", 2 * piston.radius),
        diameter("bore", 2 * ring.inner_radius, ring.thickness),
        along("", "z", 0, ring.thickness, "y", piston.radius),
    ]
    notes = [
        drilled_note("Screws", ring.joint),
        note("Counterbore Ø{}, {} deep", ring.socket, ring.thickness - ring.joint.grip),
    ]
    return Shape(
        cut(body, *drilled(ring.joint, ORIGIN, ring.socket, ring.thickness)),
        piston.material,
        dimensions,
        notes,
    )


def piston_rod(piece: PistonRod) -> Shape:
    lower, upper, length = piece.crosshead_end, piece.piston_end, piece.free_length
    bottom, top = -lower.length, length + upper.length
    profile = [
        (0, bottom),
        *((radius, -z) for radius, z in reversed(lower.outline(lower.length))),
        *((radius, length + z) for radius, z in upper.outline(upper.length)),
        (0, top),
    ]
    edge = piece.diameter / 2
    dimensions: list[Dimension] = [
        diameter("", piece.diameter, length / 2),
        diameter(upper.thread.designation, upper.thread.diameter, top),
        along("between cones", "z", 0, length, "y", edge),
        along("", "z", bottom, 0, "y", edge),
        along("", "z", length, top, "y", edge),
        along("overall", "z", bottom, top, "y", edge),
    ]
    notes = [
        cone_note(upper),
        cone_note(lower),
        note(f"Thread both ends {upper.thread.designation}" + " for {}", 1.2 * upper.thread.stack),
    ]
    return Shape(turned(profile), FORGED_STEEL, dimensions, notes)
