"""Chapter VI.2c, k and n: guides, columns, pillars and bedplate section, drawn round the moving parts."""

import math
from dataclasses import dataclass

import numpy as np

from steamwright.sizing.calculation import PROPOSED
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.formula import Formula
from steamwright.sizing.linkage import Path, slider_crank
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas import castings, strength
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.practice import SCREW_STRESS
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.tables import look_up
from steamwright.sizing.materials import CAST_IRON, CAST_STEEL
from steamwright.sizing.running_gear.crankshafts import Throw
from steamwright.sizing.running_gear.rods import ConnectingRod, Crosshead, Shoe
from steamwright.sizing.structure.bedplates import BedSection, MainBearing
from steamwright.sizing.structure.columns import ColumnPlan, Guide, PillarPlan, Stay, pillar_collar
from steamwright.sizing.terms import PI, largest, named
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up

GUIDE, BED, COLUMN = book("VI.2c"), book("VI.2k"), book("VI.2n")
GREATEST_COLUMN_STRESS = {CAST_IRON: 50, CAST_STEEL: 130}  # kgf/cm²
LEAST_STAY_BUCKLING_FACTOR = 4  # proposed
SWEPT = "from the shaft, in a revolution"


@dataclass(frozen=True)
class Framing:
    shoe: Shoe
    column: ColumnPlan
    column_sides: tuple[int, ...]
    pillars: PillarPlan | None
    stay: Stay | None
    bed: BedSection

    @property
    def half_length(self) -> float:
        """Along the shaft, from the cylinder's axis."""
        pillars = self.pillars.offset + pillar_pad(self.pillars) if self.pillars else 0
        return max(self.column.flange_half_width, pillars)


def pillar_pad(pillars: PillarPlan) -> float:
    """Half the size of the pad that takes a pillar's collar or nut."""
    return max(pillars.collar_diameter / 2 + 1, pillars.thread.reach)


def framing(
    basis: Basis,
    head: Crosshead,
    rod: ConnectingRod,
    throw: Throw,
    bearing: MainBearing,
    gear: GearParts,
    box: StuffingBox,
    widening: float = 1,
) -> Framing:
    sheet, shaft, room = basis.sheet, throw.shaft, basis.room
    swept = _swept_points(rod, throw, bearing)
    guide, shoe = guided_shoe(basis, head, rod, swept, box.half_width)

    strap_sweep = named("strap_sweep", float(gear.strap_sweep), note=SWEPT)
    widest = largest(named("big_end_sweep", float(swept.real.max()), note=SWEPT), strap_sweep) + room
    wanted = widest if widening == 1 else named("widening", widening, "", "for the radial gear") * widest
    pit = sheet.size(
        "bedplate.pit_half_width", wanted, least=widest, most=1.5 * widest, note="clears big end and straps"
    )
    wall_rule = castings.steel_bedplate_wall if basis.duty.is_warship else castings.iron_frame_wall
    wall = _frame_wall(basis, "bedplate.wall", wall_rule, shaft)
    stud, rows = _column_studs(basis)
    deck = -round_up(0.4 * shaft)
    seat = deck + max(round_up(wall / 3), stud.tapped_depth + 2 - wall)
    column = _column(
        basis, guide, rod.length, shoe.face + guide.thickness, swept, pit, seat, shaft, stud, rows
    )

    stay = _stay(basis, column, rod) if basis.duty.is_light else None
    pillars = None if basis.is_large_merchant else _pillars(basis, column, stay, pit, wall)
    outside = (
        max(column.foot + column.foot_depth, 2 * pillars.distance - pit if pillars else 0, pit + 3 * wall) + 1
    )
    under_bearing = bearing.shell_radius + bearing.metal_below + 2 * wall
    under_nuts = wall + pillars.thread.stack - deck + room if pillars else 0
    sweep = largest(named("big_end_sweep", float(-swept.imag.min()), note=SWEPT), strap_sweep)
    lowest = largest(sweep + room / 2, under_bearing)
    if under_nuts > lowest:
        lowest = named("under_nuts", float(under_nuts), note="of the pillars")
    depth = sheet.size(
        "bedplate.depth", lowest, BED, least=lowest, most=2 * lowest, note="from the shaft's axis to the sole"
    )
    flange_share = 1.55 if basis.duty.is_warship else 1.95
    flange = sheet.size("bedplate.flange", flange_share * wall, BED, most=(depth + deck) / 3)
    bolt = basis.threads.by_diameter(
        sheet, "bedplate.holding_down_bolt", look_up("holding_down", shaft, "bolt")
    )
    material = CAST_STEEL if basis.duty.is_warship else CAST_IRON
    bed = BedSection(pit, round_up(outside), -depth, deck, seat, wall, flange, bolt, material)
    return Framing(shoe, column, (1, -1) if basis.is_large_merchant else (1,), pillars, stay, bed)


def guided_shoe(
    basis: Basis, head: Crosshead, rod: ConnectingRod, swept: Path, gland: float
) -> tuple[Guide, Shoe]:
    """The guide stands clear of what is `swept`, and of a `gland` of this half width."""
    sheet, room = basis.sheet, basis.room
    guide, neck = _guide(basis, head, rod)
    knee = rod.length - guide.length / 2
    beside_guide = max(swept.real[swept.imag > knee - room].max(), gland, head.block / 2)
    beside_guide = named("swept", float(beside_guide), note="by rod, crosshead and gland, beside the guide")
    clear = (
        beside_guide
        + room / 2
        + named("guide_height", float(guide.height), note="over its face, with shoe and keeps")
    )
    face = sheet.size(
        "guide.distance",
        clear,
        least=clear,
        most=2 * clear,
        note="from the rod's axis: the rod swings clear of it",
    )
    shoe = Shoe(
        head,
        guide.shoe_width,
        guide.length - basis.main.stroke + 2 * overrun(basis),
        guide.shoe_thickness,
        neck,
        face,
    )
    return guide, shoe


def _swept_points(rod: ConnectingRod, throw: Throw, bearing: MainBearing) -> Path:
    """Where the rod, the crank and the main bearings come in a revolution, folded onto +Y, as y + iz."""
    angles = np.linspace(0, 360, 120, endpoint=False)
    moving = (
        slider_crank(throw.radius, rod.length).poses(angles)["connecting-rod"].place(rod.outline()).ravel()
    )
    web = max(math.hypot(throw.sweep, 0 if throw.built_up else throw.web_width / 2), throw.tail) * np.exp(
        1j * np.radians(angles)
    )
    points = np.concatenate([moving, web, [complex(bearing.half_span, bearing.top)]])
    return np.abs(points.real) + 1j * points.imag


def overrun(basis: Basis) -> float:
    """How far a shoe passes each end of its guide, so that it wears no ridge."""
    return round_up(min(10, basis.main.stroke / 40))


def _guide(basis: Basis, head: Crosshead, rod: ConnectingRod) -> tuple[Guide, float]:
    """The guide, and the width of the neck that carries the shoe."""
    sheet = basis.sheet
    force = sheet.value(
        "guide.force", sheet.rule(strength.guide_force, basis.force, rod.length / basis.crank_radius)
    )
    pressure = basis.allow("guide.allowed_pressure", "guide")
    slenderness = sheet.choose("shoe.slenderness", (1.25, 1.7), GUIDE, least=0.8, most=2.5)
    neck = round_up(max(0.5 * head.block, head.shoe_screw.round_head + 4))
    width_rule = sheet.rule(strength.bearing_width, force, 1, pressure, slenderness)
    width = sheet.size(
        "shoe.width",
        width_rule,
        least=1.5 * named("neck", neck, note="that carries the shoe") + 4 * basis.play,
    )
    length = sheet.size(
        "shoe.length", slenderness * width, GUIDE, least=head.block, most=max(3 * width, head.block)
    )
    basis.check("guide.pressure", "guide", sheet.rule(strength.bearing_pressure, force, 1, width, length))
    thickness = sheet.size("shoe.thickness", 0.12 * width, least=4, most=0.4 * width)
    screw = basis.threads.by_diameter(sheet, "guide.screw", width / 15)
    overlap = (
        0 if len(head.shoe_sides) == 2 else math.floor(min((width - neck) / 2 - 2 * basis.play, 0.3 * width))
    )
    plate = sheet.size("guide.thickness", 0.8 * thickness, least=3)
    guide_length = basis.main.stroke + length - 2 * overrun(basis)
    return Guide(width, thickness, guide_length, plate, screw, overlap, basis.play), neck


def _frame_wall(basis: Basis, name: str, rule: Formula[[float]], shaft: float, floor: float = 0) -> float:
    if shaft < 60:
        return basis.sheet.size(
            name, shaft / 6 + 4, PROPOSED, floor=floor, least=4, note="the book's constant is too heavy here"
        )
    return basis.sheet.size(name, basis.sheet.rule(rule, shaft), floor=floor, least=6, most=shaft / 3)


def _column_studs(basis: Basis) -> tuple[Thread, int]:
    """The stud, and how many stand in each of a flange's two rows."""
    rows = basis.sheet.count("column.studs_per_row", 2 if basis.is_small else 3, least=2, most=4)
    # A guide bracket between pillars carries only the thrust of the crosshead.
    load = strength.guide_force.of(basis.force, basis.rod_ratio) if basis.duty.is_light else basis.force / 2
    return basis.bolt("column.stud", "column_stud", load, 2 * basis.sheet.term("column.studs_per_row")), rows


def _column(
    basis: Basis,
    guide: Guide,
    level: float,
    face: float,
    swept: Path,
    pit: float,
    seat: float,
    shaft: float,
    stud: Thread,
    rows: int,
) -> ColumnPlan:
    sheet = basis.sheet.under("column")
    material = CAST_STEEL if basis.duty.is_warship else CAST_IRON
    section = (
        0 if basis.duty.is_light else basis.force / 2 / (0.9 * GREATEST_COLUMN_STRESS[material] * KGF_CM2)
    )
    # The wall of a box of this width, and about as deep as the shaft is thick, that has that section.
    quarter_girth = guide.half_width + shaft / 2
    strong = (quarter_girth - math.sqrt(max(quarter_girth**2 - section, 0))) / 2
    wall_rule = castings.steel_column_wall if basis.duty.is_warship else castings.iron_frame_wall
    strong = named(
        "for_strength", float(strong), note="keeps the column's stress to nine tenths of its limit"
    )
    wall = _frame_wall(basis, "column.wall", wall_rule, shaft, strong)
    flange = sheet.size(
        "flange", (2.5 if basis.duty.is_warship else 2.1) * wall, COLUMN, most=max(0.5 * shaft, wall)
    )
    for_studs = 2 * measure(stud, "reach") + (rows - 1) * measure(stud, "least_pitch")
    least = max(for_studs, measure(guide.screw, "tapped_depth") + wall)
    depth = sheet.size(
        "depth", (0.8 if basis.duty.is_light else 1.1) * shaft, least=least, most=max(3 * shaft, least)
    )
    foot_depth = sheet.size("foot_depth", 1.25 * depth, least=depth, most=2 * depth)

    knee, ankle = level - guide.length / 2, seat + flange
    passing = swept[(swept.imag < knee - basis.room) & (swept.imag > ankle)]
    rake = (passing.real + basis.room - face) * (knee - ankle) / (knee - passing.imag)
    clear = largest(
        pit, face + named("rake", float(max(rake.max(), 0)), note="of the leg, round the rod's sweep")
    )
    foot = sheet.size(
        "foot_distance",
        clear,
        least=clear,
        most=1.5 * clear,
        note="from the shaft: the big end swings clear of the leg",
    )
    if not basis.duty.is_light:
        width = named("width", float(2 * guide.half_width), note="of the column, as of its guide")
        hollow = max(width - 2 * wall, 0) * max(depth - 2 * wall, 0)
        stress = basis.force / 2 / (width * depth - hollow)
        sheet.check("stress", stress, GREATEST_COLUMN_STRESS[material], "kgf/cm2", COLUMN)
    return ColumnPlan(guide, level, face, depth, foot, foot_depth, seat, wall, flange, stud, rows, material)


def _stay(basis: Basis, column: ColumnPlan, rod: ConnectingRod) -> Stay:
    sheet = basis.sheet.under("stay")
    thrust = strength.guide_force.of(basis.force, rod.length / basis.crank_radius)
    upper, lower = column.face + column.depth / 2, column.foot + column.foot_depth / 2
    # Half the thrust goes to each end of the bracket, and the lower half to two raked stays.
    rake = max(math.sin(math.atan2(lower - upper, column.knee - column.foot_level)), 0.25)
    force = sheet.value(
        "force", thrust / 4 / named("rake", rake, "", "the sine of the stay's slope"), COLUMN, "N"
    )
    screw = basis.threads.by_core(
        sheet, "screw", sheet.rule(strength.core_diameter, force, 1, SCREW_STRESS), most=column.depth / 2.5
    )
    ends = (
        (upper, column.knee + screw.reach + column.wall),
        (lower, column.foot_level + screw.reach + basis.room / 2),
    )
    stay = Stay(
        *ends,
        screw,
        sheet.size(
            "thickness",
            largest(
                0.8 * screw.diameter,
                named("knee", float(column.knee), note="the guide's foot, over the shaft") / 25,
            ),
        ),
    )
    inertia = named("width", float(stay.bar.arm_widths[0])) * stay.thickness**3 / 12
    modulus = named("E", strength.STEEL_MODULUS * KGF_CM2, "MPa")
    euler = PI**2 * modulus * inertia / named("length", float(stay.bar.length)) ** 2
    sheet.check(
        "buckling", force, euler / LEAST_STAY_BUCKLING_FACTOR, "N", f"{PROPOSED} factor, for {COLUMN}"
    )
    return stay


def _pillars(basis: Basis, column: ColumnPlan, stay: Stay | None, pit: float, wall: float) -> PillarPlan:
    sheet = basis.sheet.under("pillar")
    thread = basis.bolt("pillar.thread", "pillar", basis.force, 4, floor=basis.main.stroke / 14)
    diameter = sheet.size(
        "diameter",
        largest(1.3 * thread.core, 1.15 * thread.diameter),
        least=thread.diameter + 1,
        most=3 * thread.diameter,
    )
    pad = max(pillar_collar(diameter, thread) / 2 + 1, thread.reach)
    beside_stay = max(column.flange_half_width, column.half_width + stay.joint.top) + pad + 2 if stay else 0
    least = max(beside_stay, pad + thread.reach)
    least = named("for_nuts", float(least), note="room for the pads and nuts of two pillars")
    half_width = named("half_width", float(column.half_width), note="of the column")
    offset = sheet.size("offset", half_width, least=least, most=2 * max(least, column.half_width))
    return PillarPlan(diameter, thread, offset, round_up(pit + wall + pad), (1, -1) if stay else (-1,))
