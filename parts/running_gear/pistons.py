"""Pistons, rings and piston rods."""

import math

import cadquery as cq
import shapely
from shapely import Polygon

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, View, in_lathe, round_making
from steamwright.parts.fasteners.callouts import (
    draw_drilled,
    draw_holes,
    draw_tapped,
)
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import box, cut, prism, radial, rod, stepped, turned
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.materials import FINE_CAST_IRON, FORGED_STEEL
from steamwright.sizing.running_gear.pistons import (
    COTTER_END_TAPER,
    CotterEnd,
    Piston,
    PistonRod,
    Ring,
    RodEnd,
)


def rod_seat(end: RodEnd | CotterEnd, frame: Frame) -> cq.Shape:
    return turned([(0, 0), *end.outline(end.seat), (0, end.seat)], frame)


def draw_cone(view: View, end: RodEnd, frame: Frame, is_seat: bool) -> None:
    """Of a rod's end or its seat, on a frame that points towards the nut and lies along the part's Z."""
    start, way, small = frame.origin[2], frame.z[2], end.thread.diameter
    view.length("z", start, start + way * end.cone_length, small / 2)
    fit = fits.LOOSE.hole if is_seat else fits.LOOSE.shaft
    view.diameter(
        small, end.cone_length, frame, fit=fit, to=end.seat if is_seat else end.length - end.threaded
    )
    if is_seat:
        view.diameter(end.diameter, 0, frame)
    taper = end.cone_length / (end.diameter - small)
    flanks = (
        frame.moved(z=end.cone_length / 2).origin
        + side * (end.diameter + small) / 4 * view.across_of(frame.z)
        for side in (1, -1)
    )
    view.callout(note(f"Taper 1:{taper:.3g},\nground to its mate"), *map(tuple, flanks))


def draw_cotter_cone(view: View, end: CotterEnd, frame: Frame) -> None:
    view.diameter(end.diameter, 0, frame)
    view.diameter(end.small, end.length, frame)
    view.length("z", frame.origin[2], frame.point(z=end.length)[2], 0)
    flank = frame.point(z=0.15 * end.length) + 0.49 * end.diameter * view.across_of(frame.z)
    view.callout(note(f"Taper 1:{COTTER_END_TAPER},\nground to its mate"), tuple(flank))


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
    if piston.junk_ring:
        holes += tapped(piston.junk_ring.joint, piston.junk_seat)
    making = Making.CAST if piston.rise or piston.core_plug else round_making(piston.material, piston.bore)
    return Shape(cut(turned(_section(piston)), *holes), piston.material, making, _piston_drawing(piston))


def _piston_drawing(piston: Piston) -> Drawing:
    plug, junk, ring, radius = piston.core_plug, piston.junk_ring, piston.ring, piston.radius
    # The section passes between the ribs, through the core holes.
    frame = ORIGIN.turned(180 / piston.ribs) if plug else ORIGIN
    drawing, section = in_lathe(section=True, frame=frame)
    drawing.machined_all_over = not (plug or piston.rise)
    section.diameter(2 * radius, 0, finish=Roughness.FITTED)
    section.length("z", 0, piston.height)
    section.length("z", 0, piston.lower_land, radius)
    section.face("-z", 0, -radius)
    draw_cone(section, piston.rod_end, at(z=piston.rise), is_seat=True)
    section.face("+z", piston.hub_top, piston.hub_diameter / 2)
    section.face("+z", piston.lower_land, -radius, Roughness.SLIDING)
    if junk:
        seat = piston.junk_seat.origin[2]
        section.diameter(2 * ring.groove_radius, (piston.lower_land + seat) / 2, fit=fits.LOOSE.shaft)
        section.diameter(2 * junk.inner_radius, piston.height, fit=fits.LOOSE.shaft)
        section.length("z", piston.lower_land, seat, ring.groove_radius, fit=fits.STACKED.hole)
        section.face("+z", seat, -junk.screw_radius, Roughness.FITTED)
    else:
        section.diameter(2 * ring.groove_radius, piston.lower_land + ring.height / 2)
        for level in piston.ring_levels:
            section.length("z", 0, level, radius)
            section.length("z", level, level + ring.height, radius, fit=fits.RUNNING.hole)
    if piston.rise:
        section.diameter(piston.hub_diameter, piston.hub_top)
        section.diameter(2 * piston.rim_radius, 0)
        section.chain("z", 0, piston.rise, piston.hub_top)
        drawing.note(
            "The cone is {} thick at the hub and {} at the rim, square to its face",
            piston.wall,
            piston.rim_wall,
        )
    if junk or plug:
        above = drawing.view("+z", hidden=bool(plug), frame=frame)
        if junk:
            draw_tapped(above, junk.joint, piston.junk_seat)
        if plug:
            _draw_cores(section, above, piston, plug)
    return drawing


def _draw_cores(section: View, above: View, piston: Piston, plug: Sleeve) -> None:
    section.diameter(piston.hub_diameter, piston.height / 2)
    section.diameter(2 * piston.rim_radius, piston.height / 2)
    section.length("z", 0, piston.wall, -piston.plug_radius)
    section.length("z", piston.height - piston.wall, piston.height, -piston.plug_radius)
    points = [seat.origin[:2] for seat in piston.plug_seats]
    draw_holes(
        above,
        note(f"{piston.ribs} core holes, between\nribs" + " {} thick", piston.wall),
        plug.diameter,
        points,
    )
    above.diameter(plug.diameter, frame=piston.plug_seats[0], fit=fits.PRESSED.hole)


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
    body, radius = cut(rod(ring.bore, (0, ring.height)), hollow, gap), ring.bore / 2
    drawing = Drawing("+y", machined_all_over=True)
    face, edge = drawing.view("+z", hidden=False), drawing.view("+x", hidden=False)
    face.diameter(ring.bore, fit=fits.SPRUNG.shaft, label="closed", finish=Roughness.SLIDING)
    face.diameter(inside, frame=at((ring.thickness - ring.thin_side) / 2))
    face.length("x", -radius, ring.thickness - radius, 0)
    edge.length("z", 0, ring.height, fit=fits.RUNNING.shaft)
    edge.face("+z", ring.height, finish=Roughness.SLIDING)
    edge.face("-z", 0, finish=Roughness.SLIDING)
    edge.callout(
        note("Cut at 45° where it is {} thick;\ngap {} when closed", ring.thin_side, ring.gap),
        (radius, ring.gap - ring.height / 2, 0),
    )
    drawing.note("Rough to Ø{} free, cut, close to the gap, and then turn to size", ring.free_diameter)
    return Shape(body, FINE_CAST_IRON, round_making(FINE_CAST_IRON, ring.bore), drawing, either_hand=True)


def junk_ring(piston: Piston) -> Shape:
    ring = piston.junk_ring
    assert ring is not None
    body = stepped([(2 * piston.radius, 0, ring.thickness)], 2 * ring.inner_radius)
    body = cut(body, *drilled(ring.joint, ORIGIN, ring.socket, ring.thickness))
    drawing, section = in_lathe(section=True, frame=(frame := ORIGIN.turned(180 / ring.count)))
    section.diameter(2 * piston.radius, finish=Roughness.FITTED)
    section.diameter(2 * ring.inner_radius, ring.thickness, fit=fits.LOOSE.hole)
    section.length("z", 0, ring.thickness)
    section.face("-z", 0, finish=Roughness.SLIDING)
    drawing.machined_all_over = True
    above = drawing.view("+z", hidden=False, frame=frame)
    draw_drilled(above, ring.joint, ORIGIN, ring.socket, ring.thickness - ring.joint.grip)
    return Shape(body, piston.material, Making.CAST, drawing)


def piston_rod(piece: PistonRod) -> Shape:
    lower, length = piece.crosshead_end, piece.free_length
    bottom, inwards = -lower.length, ORIGIN.facing("-z")
    profile = [(0.0, bottom), *((radius, -z) for radius, z in reversed(lower.outline(lower.length)))]
    drawing, side = in_lathe()
    side.diameter(piece.diameter, length / 2, fit=fits.GLAND.shaft, finish=Roughness.SLIDING)
    side.chain("z", bottom, 0)
    ends, slots, seat = [], [], 0.0
    if isinstance(lower, CotterEnd):
        slots.append(box(lower.slot_thickness / 2, lower.diameter, lower.slot, inwards))
        draw_cotter_cone(side, lower, inwards)
        side.chain("z", 0, -lower.slot[0], -lower.slot[1])
        side.across("x", lower.slot_thickness / 2, -lower.slot[1], "slot", fits.LOOSE.hole)
    else:
        ends.append((lower, inwards, bottom))
    each: PistonRod | None = piece
    while each:
        start, end = profile[-1][1], each.piston_end
        side.chain("z", seat, seat := seat + each.free_length, seat + end.length)
        if each is not piece:
            profile.append((each.diameter / 2, start))
            side.diameter(each.diameter, (start + seat) / 2, fit=fits.GLAND.shaft, finish=Roughness.SLIDING)
        profile += [(radius, seat + z) for radius, z in end.outline(end.length)]
        ends.append((end, at(z=seat), seat + end.length))
        each = each.tail
    profile.append((0, profile[-1][1]))
    for end, frame, tip in ends:
        draw_cone(side, end, frame, is_seat=False)
        side.thread(end.thread, tip, tip - math.copysign(end.threaded, tip))
    drawing.note("Turn between centres")
    return Shape(cut(turned(profile), *slots), FORGED_STEEL, Making.TURNED, drawing)
