"""Heads and crossheads from their journals and their load. The books only draw them, so all is proposed."""

import math
from typing import Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.running_gear.crossheads import BoxCrosshead
from steamwright.sizing.running_gear.heads import Brass, ClosedEnd, HeadedRod, StrapEnd
from steamwright.sizing.running_gear.pistons import CotterEnd
from steamwright.sizing.running_gear.rods import Shoe
from steamwright.sizing.terms import PI, largest, named, root
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up

HeadForm = Literal["closed", "strap", "marine"]
# kgf/cm², under a load that reverses
STRAP_STRESS, CROWN_STRESS, COTTER_SHEAR, SOCKET_STRESS = 300, 600, 500, 600


def _stress(limit: float) -> float:
    return named("stress", 0.95 * limit * KGF_CM2, "MPa", "a twentieth below the limit")


def _brass(sheet: Calculation, journal: float, length: float, least_width: float, sides: int) -> Brass:
    wall = sheet.size("brass_wall", 0.08 * journal + 4, least=2, most=journal / 2 + 4)
    width = sheet.size("width", 0.8 * length, floor=min(least_width, length - 2), most=length - 2)
    return Brass(journal, length, journal / 2 + wall, width, round_up(wall / 2), (1, -1)[:sides])


def _side_and_crown(
    sheet: Calculation, brass: Brass, net: float, force: float, least: float
) -> tuple[float, float]:
    """`net` is the width that is left beside a hole or slot."""
    side = sheet.size("side", force / (2 * net * _stress(STRAP_STRESS)), floor=least, least=brass.flange)
    sheet.check("side_stress", force / (2 * net * side), STRAP_STRESS, "kgf/cm2", PROPOSED)
    moment = force * named("span", float(2 * brass.half + side), note="between the middles of the sides") / 12
    rule = root(6 * moment / (brass.width * _stress(CROWN_STRESS)))
    crown = sheet.size("crown", rule, floor=1.25 * side, least=side)
    sheet.check("crown_stress", 6 * moment / (brass.width * crown**2), CROWN_STRESS, "kgf/cm2", PROPOSED)
    return side, crown


def closed_end(
    sheet: Calculation, threads: ThreadPicker, journal: float, length: float, force: float, shank: float = 0
) -> ClosedEnd:
    """It is wider than the `shank`, if the journal's length allows. Forces are in N."""
    brass = _brass(sheet, journal, length, shank + 2, 1)
    most = max(5, min(0.45 * brass.width, 0.5 * brass.half))
    screw = threads.by_diameter(sheet, "wedge_screw", journal / 5, most=most)
    if screw.tapped_depth + 0.5 > math.floor(0.8 * brass.half) or screw.diameter + 3 > brass.width:
        sheet.refuse("wedge_screw", "the wedge is too small for its screws", "Make the journal larger")
    net = brass.width - measure(screw, "clearance_hole")
    return ClosedEnd(brass, *_side_and_crown(sheet, brass, net, force, journal / 8 + 2), screw)


def strap_end(sheet: Calculation, journal: float, length: float, force: float, shank: float = 0) -> StrapEnd:
    brass = _brass(sheet, journal, length, shank + 2, 2)
    thickness = sheet.size("cotter.thickness", brass.width / 4, least=1.5, most=brass.width / 2)
    side, crown = _side_and_crown(sheet, brass, brass.width - thickness, force, journal / 7 + 2)
    rule = force / (2 * thickness * _stress(COTTER_SHEAR))
    width = sheet.size(
        "cotter.width", rule, floor=0.7 * journal, least=0.5 * journal + 2, note="with the gib"
    )
    sheet.check("cotter.shear", force / (2 * thickness * width), COTTER_SHEAR, "kgf/cm2", PROPOSED)
    land = sheet.size("cotter.land", largest(0.4 * width, 1.1 * side), least=0.8 * side + 1)
    return StrapEnd(brass, side, crown, thickness, width, land)


def cotter_end(sheet: Calculation, rod: float, force: float) -> CotterEnd:
    """The end of a piston rod of this diameter, in its crosshead."""
    thickness = sheet.size("cotter.thickness", rod / 4.5, least=1.5, most=rod / 3)
    rule = force / (2 * thickness * _stress(COTTER_SHEAR))
    width = sheet.size("cotter.width", rule, floor=0.9 * rod, least=0.6 * rod)
    sheet.check("cotter.shear", force / (2 * thickness * width), COTTER_SHEAR, "kgf/cm2", PROPOSED)
    seat = sheet.size("socket.length", width + 1.4 * rod, least=width + rod)
    end = CotterEnd(rod, seat, thickness, width)
    middle = named("cone", (float(rod) + end.small) / 2, note="at the slot")
    net = PI / 4 * middle**2 - middle * thickness
    sheet.check("socket.rod_stress", force / net, 1.5 * SOCKET_STRESS, "kgf/cm2", PROPOSED)
    return end


def box_crosshead(
    sheet: Calculation,
    threads: ThreadPicker,
    rod: HeadedRod,
    crank_radius: float,
    piston_rod: float,
    force: float,
    play: float,
) -> BoxCrosshead:
    """Round the small end of a rod, as that swings."""
    small, end = rod.small_end, cotter_end(sheet, piston_rod, force)
    pin, tilt = small.journal, math.asin(crank_radius / rod.length)
    turns = [complex(math.cos(angle), math.sin(angle)) for angle in (tilt, 0, -tilt)]
    swept = [(point - 1j * rod.length) * turn for point in rod.outline() for turn in turns]
    screw = threads.by_diameter(sheet, "shoe_screw", pin / 4)
    bridge, clear = screw.tapped_depth + 2, round_up(2 * play + pin / 25)
    half = pin
    for _ in range(4):  # a deeper box is longer too, and so takes in more of the rod
        front = round_up(max(0.9 * (half + bridge), pin))
        half = round_up(max(abs(point.real) for point in swept if point.imag > -1.15 * front) + clear)
    least = named("swept", float(2 * (half + bridge)), note="by the small end, with the metal for the screws")
    block = sheet.size(
        "depth", largest(least, 1.8 * piston_rod + 4), least=least, most=2 * max(least, piston_rod)
    )
    cheek = sheet.size("cheek", largest(0.45 * pin, force / (2 * pin * _stress(800))), least=0.25 * pin)
    gap = small.length + 2 * play
    socket = sheet.size(
        "socket.diameter",
        1.8 * piston_rod,
        least=1.4 * piston_rod,
        most=min(gap + 2 * cheek, block) + piston_rod,
    )
    section = PI / 4 * (socket**2 - piston_rod**2) - (socket - piston_rod) * end.slot_thickness
    sheet.check("socket.stress", force / section, SOCKET_STRESS, "kgf/cm2", PROPOSED)
    pocket_end = round_up(max(point.imag for point in swept) + clear)
    start = round_up(max(pocket_end + 0.6 * pin, 0.43 * block))
    nut = threads.by_diameter(sheet, "pin.thread", 0.5 * pin, most=max(5, 0.7 * pin))
    front = round_up(max(0.43 * block, pin))
    return BoxCrosshead(pin, gap, cheek, half, pocket_end, block, front, socket, start, end, screw, nut)


def least_guide_radius(head: BoxCrosshead, shoe_width: float, thickness: float, room: float) -> float:
    """Of a bored guide, which the box, its pin and its cotter must clear."""
    corner = math.hypot(head.half_width, head.block / 2)
    pin = math.hypot(head.pin.end, head.pin.washer.diameter / 2)
    back = max(head.block / 2 + 3, head.cotter.ends[1] + room / 2, head.socket / 2 + 2)
    over_back = max(back + thickness, math.hypot(back + thickness / 3 + 1, shoe_width / 2))
    for_screws = head.block / 2 + 2 * head.shoe_screw.head_height + 2
    return max(corner + room / 2, pin + room / 2, over_back, for_screws, shoe_width / 1.2)


def shoe_on(
    head: BoxCrosshead, width: float, length: float, thickness: float, face: float, is_round: bool
) -> Shoe:
    """`face` is the radius of a bored guide, or the distance of a flat one from the rod's axis."""
    neck = round_up(max(min(0.5 * width, 1.6 * head.half_width), head.shoe_screw.counterbore + 3))
    return Shoe(head, width, length, thickness, neck, face, is_round)
