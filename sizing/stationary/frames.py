"""Girder and forked frames, standards, bedplates and feet. The book has none of these, so all is proposed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from steamwright.sizing.calculation import PROPOSED
from steamwright.sizing.cylinders.castings import Saddle
from steamwright.sizing.fasteners.joints import Fastening, Joint, spread, two_rows
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Point2
from steamwright.sizing.linkage import Path
from steamwright.sizing.marine.barrels import studded_joint
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.materials import CAST_IRON
from steamwright.sizing.running_gear.heads import HeadedRod
from steamwright.sizing.stationary.cranks import Journals
from steamwright.sizing.stationary.rods import Guided, swept_by
from steamwright.sizing.structure.bedplates import Bedplate, BedSection, Seating
from steamwright.sizing.structure.trunks import OVERRUN_STEP, GirderFrame, Standard, Trunk
from steamwright.sizing.terms import PI, largest, named, smallest
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up

TRUNK_STRESS, GIRDER_STRESS = 150, 300  # kgf/cm², in cast iron
ANCHOR_DEPTH = 18  # diameters of the bolt


def flange_joint(basis: Basis, name: str, outside: float, force: float, wall: float) -> Joint:
    """Of a tube of this radius, to a cylinder's nose."""
    sheet = basis.sheet.under(name)
    stud = basis.threads.by_diameter(sheet, "stud", largest(wall, outside / 9))
    grip = sheet.size("thickness", 1.4 * stud.diameter, least=wall, most=4 * wall + stud.diameter)
    pressure = named("pressure", 10 * force / (math.pi * float(outside) ** 2), "bar", "that equals the force")
    return studded_joint(sheet, stud, outside, outside + measure(stud, "reach"), pressure, 9, grip)


def trunk(basis: Basis, guided: Guided) -> Trunk:
    """Still without its top."""
    sheet, radius = basis.sheet.under("frame"), guided.shoe.face
    stress = named("stress", 0.9 * TRUNK_STRESS * KGF_CM2, "MPa", "nine tenths of the limit")
    beside_windows = 1.2 * PI * named("radius", float(radius))
    rule = largest(smallest(0.06 * radius + 12, 0.15 * radius + 1), basis.force / (beside_windows * stress))
    wall = sheet.size("wall", rule, least=4, most=radius / 2)
    sheet.check("stress", basis.force / (beside_windows * wall), TRUNK_STRESS, "kgf/cm2", PROPOSED)
    joint = flange_joint(basis, "frame.flange", radius + OVERRUN_STEP + wall, basis.force, wall)
    return Trunk(radius, wall, guided.guide, 0, joint)


@dataclass(frozen=True)
class Footing:
    """What all feet of an engine share."""

    bolt: Thread
    thickness: float
    depth: float  # of the bolts' heads, under the sole

    def bolts(self, points: Sequence[Point2]) -> Joint:
        return Joint(self.bolt, tuple(points), self.thickness, Fastening.BOLT, self.depth)

    @property
    def headroom(self) -> float:
        """From the foundation, to put a nut on."""
        return self.thickness + self.bolt.stack + self.bolt.nut_height


def footing(basis: Basis, journal: float, narrowest: float) -> Footing:
    """For an engine with this main journal. Its `narrowest` sole must hold a nut."""
    sheet = basis.sheet.under("foundation")
    bolt = basis.threads.by_diameter(sheet, "bolt", journal / 6 + 6, most=narrowest / 2.8)
    thickness = sheet.size("sole", 1.5 * bolt.diameter, most=3 * bolt.diameter)
    depth = sheet.size("bolt_depth", ANCHOR_DEPTH * bolt.diameter, least=5 * bolt.diameter, step=10)
    return Footing(bolt, thickness, depth)


def pair_or_one(half: float, feet: Footing) -> tuple[float, ...]:
    """Places for bolts across a foot."""
    row = math.floor(half - feet.bolt.reach)
    return (-row, row) if row >= 2 * feet.bolt.diameter else (0.0,)


def least_height(basis: Basis, tube: Trunk, rod: HeadedRod, journals: Journals, feet: Footing) -> float:
    """Of the shaft over the foundation, so that nothing which turns needs a pit."""
    swept = max(float(swept_by(rod, basis.crank_radius).real.max()), journals.sweep) + basis.room
    bearing = journals.bearing
    housing = math.hypot(bearing.half_span, bearing.shell_radius + bearing.metal_below) + feet.headroom
    return max(swept, tube.flange_radius + feet.headroom, housing)


def girder_frame(
    basis: Basis,
    tube: Trunk,
    rod: HeadedRod,
    journals: Journals,
    feet: Footing,
    height: float,
    is_forked: bool,
) -> GirderFrame:
    sheet, bearing = basis.sheet.under("frame.girder"), journals.bearing
    sides = (1, -1) if is_forked else (1,)
    # Its flanges alone bear the piston's force, at the bearing's distance from the cylinder's axis.
    moment = basis.force / len(sides) * journals.offset
    breadth = named("breadth", float(bearing.housing_length))
    stress = named("stress", 0.9 * GIRDER_STRESS * KGF_CM2, "MPa", "nine tenths of the limit")
    wall = sheet.size(
        "wall", 3 * moment / (breadth**2 * stress), floor=tube.wall, least=4, most=0.7 * tube.outer_radius
    )
    sheet.check("stress", 3 * moment / (breadth**2 * wall), GIRDER_STRESS, "kgf/cm2", PROPOSED)
    knee = round_up(journals.sweep + basis.room)
    if knee + 2 * tube.wall > tube.guide[0]:
        least = math.ceil(rod.length + knee + 2 * tube.wall - tube.guide[0])
        basis.sheet.refuse(
            "connecting_rod.length", "the crank would strike the guide", f"Make it {least} mm or more"
        )
    inside = journals.offset - bearing.housing_length / 2
    neck = min(inside, round_up(max(rod.big_end.length / 2 + basis.room, 0.55 * tube.radius)))
    base = round_up(max(1.25 * bearing.half_span + bearing.shell_radius / 2, 0.6 * height)) + feet.bolt.reach
    bolts = feet.bolts([(x, z) for z in (base, -base) for x in pair_or_one(bearing.housing_length / 2, feet)])
    half_x = round(0.6 * tube.outer_radius)
    half_length = round(max(0.18 * (tube.guide[1] - tube.guide[0]), 2 * tube.wall))
    points = two_rows(half_x + feet.bolt.reach, pair_or_one(half_length, feet))
    hollow = tube.outer_radius + 1 if min(half_x, half_length) > 1.5 * tube.wall else None
    foot = Saddle(
        (-half_x, half_x),
        half_length,
        round(0.75 * tube.radius),
        hollow,
        height,
        tube.wall,
        feet.bolts(points),
    )
    level = round(tube.guide[0] + half_length + tube.wall)
    return GirderFrame(tube, bearing, journals.offset, sides, wall, knee, neck, bolts, foot, level)


def _swept(basis: Basis, rod: HeadedRod, journals: Journals) -> Path:
    crank = float(journals.sweep) * np.exp(1j * np.linspace(-np.pi / 2, np.pi / 2, 37))
    bearing = complex(journals.bearing.half_span, journals.bearing.top)
    return np.concatenate([swept_by(rod, basis.crank_radius), crank, [bearing]])


def standard(
    basis: Basis, tube: Trunk, rod: HeadedRod, journals: Journals, feet: Footing, strap_sweep: float
) -> tuple[Standard, BedSection]:
    sheet, room, bearing = basis.sheet, basis.room, journals.bearing
    swept, shaft = _swept(basis, rod, journals), bearing.journal
    widest = (
        named("swept", float(max(swept.real.max(), strap_sweep)), note="by big end, crank and straps") + room
    )
    pit = sheet.size("bedplate.pit_half_width", widest, least=widest, most=1.5 * widest)
    wall = sheet.size("bedplate.wall", smallest(shaft / 6 + 4, shaft / 14 + 12), least=4, most=shaft / 3 + 4)
    stud = basis.bolt("standard.stud", "column_stud", basis.force / 2, 4)
    deck = -round_up(0.4 * shaft)
    seat = deck + max(round_up(wall / 3), stud.tapped_depth + 2 - wall)
    flange = sheet.size(
        "standard.flange", 2 * tube.wall, least=stud.diameter, most=4 * tube.wall + stud.diameter
    )
    knee, ankle = tube.guide[0], seat + flange
    passing = swept[(swept.imag < knee - room) & (swept.imag > ankle)]
    rake = (passing.real + room / 2 - tube.radius) * (knee - ankle) / (knee - passing.imag)
    clear = largest(pit, named("for_rod", float(tube.radius + max(rake.max(), 0)), note="as it swings"))
    foot = sheet.size("standard.foot_distance", clear, least=clear, most=1.5 * clear)
    least = max(2 * measure(stud, "reach") + measure(stud, "least_pitch"), 3 * tube.wall)
    depth = sheet.size("standard.foot_depth", 0.7 * tube.radius, least=least, most=2 * tube.radius + least)
    row = math.floor(depth / 2 - stud.reach)
    studs = Joint(stud, two_rows(round(0.7 * tube.outer_radius) + stud.reach, (-row, row)), flange)
    under = max(float(-swept.imag.min()), strap_sweep) + room / 2
    lowest = named(
        "lowest",
        float(max(under, bearing.shell_radius + bearing.metal_below + 2 * wall, feet.headroom - deck)),
    )
    sole = sheet.size(
        "bedplate.depth", lowest, least=lowest, most=2 * lowest, note="from the shaft to the sole"
    )
    outside = round_up(foot + depth + 1)
    section = BedSection(pit, outside, -sole, deck, seat, wall, feet.thickness, feet.bolt, CAST_IRON)
    return Standard(tube, (foot, foot + depth), seat, studs), section


def bedplate(
    section: BedSection,
    stand: Standard,
    journals: Journals,
    lines: Sequence[float],
    bearings: Sequence[float],
) -> Bedplate:
    bolt = section.holding_down
    half = journals.bearing.housing_length / 2
    ledge = stand.flange_half_width + section.wall
    start, end = min(bearings[0] - half, lines[0] - ledge), max(bearings[-1] + half, lines[-1] + ledge)
    seatings = tuple(
        Seating(
            (x, stand.foot_seat(side).origin[1]),
            stand.flange_half_width,
            (stand.foot[1] - stand.foot[0]) / 2,
            stand.studs,
        )
        for x in lines
        for side in (1, -1)
    )
    first, last = math.ceil(start + 1.5 * bolt.reach), math.floor(end - 1.5 * bolt.reach)
    bolts = spread(first, last, max(2, round((last - first) / (22 * bolt.diameter)) + 1))
    return Bedplate(
        section, start, end, journals.bearing, tuple(bearings), seatings, (), bolts, Joint(bolt, (), 0), ()
    )
