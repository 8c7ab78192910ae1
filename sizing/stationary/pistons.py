"""Pistons, stuffing boxes and cylinder walls by Krause, and piston rods by Pohlhausen."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.fasteners.threads import Thread, ThreadPicker
from steamwright.sizing.marine.barrels import Walls
from steamwright.sizing.marine.basis import SMALL_BORE
from steamwright.sizing.marine.formulas.strength import core_diameter, core_stress
from steamwright.sizing.marine.pistons import JUNK_RING_BORE, THREAD_SHARE, RodSection
from steamwright.sizing.running_gear.pistons import JunkRing, Piston, Ring, RodEnd
from steamwright.sizing.stationary.formulas import krause, strength
from steamwright.sizing.stationary.formulas.krause import CYLINDERS, PISTONS
from steamwright.sizing.stationary.source import equation
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.units import INCH, KGF_CM2

CORE_STRESS = 500  # kgf/cm², proposed, in the thread of a rod
GREATEST_SAG = 1.5  # mm
# Krause's studs for a gland, in inches, up to a diameter of rod. The first two are proposed.
_GLAND_STUDS = (
    (14, 1 / 4),
    (24, 3 / 8),
    (35, 1 / 2),
    (55, 5 / 8),
    (75, 3 / 4),
    (95, 7 / 8),
    (115, 1),
    (1e9, 9 / 8),
)
_JUNK_SCREWS = ((400, 4), (700, 6), (900, 8), (1000, 10))


@dataclass(frozen=True)
class RodBrief:
    bore: float
    force: float
    rule: Rule  # against buckling
    least: float = 0.0  # against sag
    tail: float = 0.0  # the diameter that must pass through its nut


def pohlhausen_rod(sheet: Calculation, force: float, stroke: float) -> Rule:
    safety = sheet.choose("safety", (15, 20), equation(25, 70), at=1)
    return sheet.rule(strength.piston_rod, safety, force, stroke)


def rod_section(sheet: Calculation, threads: ThreadPicker, brief: RodBrief) -> RodSection:
    core = sheet.rule(core_diameter, brief.force, 1, 0.95 * CORE_STRESS * KGF_CM2)
    least_thread = threads.with_core(max(core.value, brief.tail)).diameter
    floor = largest(
        smallest(30, brief.bore / 5.5 + 2),  # the book's least of 30 mm is for bores of 200 mm and more
        named("thread", least_thread) / THREAD_SHARE,
        named("for_sag", brief.least),
    )
    diameter = sheet.size("diameter", brief.rule, floor=floor, least=8, most=0.42 * brief.bore)
    floor = max(0.65 * diameter, least_thread * bool(brief.tail))
    thread = threads.by_core(sheet, "thread", core, most=THREAD_SHARE * diameter + 1e-9, floor=floor)
    sheet.check(
        "core_stress", sheet.rule(core_stress, brief.force, 1, thread.core), CORE_STRESS, "kgf/cm2", PROPOSED
    )
    least = 0.93 * named("usual", brief.rule.value, note="0.93 of it has three quarters of the safety")
    sheet.check("buckling", least, diameter, "mm", brief.rule.source)
    if thread.core < brief.tail:
        cause = f"the nut would not pass over a tail of {brief.tail:g} mm"
        sheet.refuse("diameter", cause, f"Make it {math.ceil(least_thread / THREAD_SHARE)} mm or more")
    return RodSection(diameter, thread)


def check_sag(sheet: Calculation, stroke: float, piston: Piston, tail: float) -> float:
    """Of a rod that carries its piston between two crossheads. Returns the tail's least diameter."""
    mean = (piston.rod_end.diameter + tail) / 2
    rod = named("rod_mass", 7.9e-6 * math.pi / 4 * float(mean) ** 2 * 2.6 * float(stroke), "kg")
    mass = named("piston_mass", float(piston.material.mass(piston.volume())), "kg")
    sag = sheet.rule(strength.rod_sag, stroke, rod, mass, mean)
    sheet.check("sag", sag, GREATEST_SAG, "mm")
    return float(tail) * (sag.value / GREATEST_SAG) ** 0.25 * 1.005 if sag.value > GREATEST_SAG else 0.0


def _junk_ring(sheet: Calculation, threads: ThreadPicker, ring: Ring, rod: float) -> JunkRing:
    bore = ring.bore
    screw: Thread = threads.by_diameter(
        sheet, "screw", sheet.rule(krause.junk_screw, rod), most=bore / 20 + 1
    )
    listed = next((count for most, count in _JUNK_SCREWS if bore <= most), bore / 100)
    return JunkRing(ring, screw, sheet.count("screws", listed, PISTONS, least=4, most=int(bore / 40), step=2))


def size_piston(
    sheet: Calculation, threads: ThreadPicker, bore: float, rod: RodSection, has_junk_ring: bool | None = None
) -> Piston:
    """A box piston with two rings, which are sprung over it or held by a junk ring."""
    if has_junk_ring is None:
        has_junk_ring = bore >= JUNK_RING_BORE and rod.diameter <= 0.25 * bore
    divisor, gap = (20, 0.075) if has_junk_ring else (30, 0.1)
    rule = smallest(bore / divisor, 12 + bore / 60)
    source = PISTONS if rule == bore / divisor else f"{PROPOSED}: the rule of {PISTONS} is too stiff here"
    thickness = sheet.size("ring.thickness", rule, source, least=1, most=bore / 12)
    height = sheet.size(
        "ring.height", (1.25 if has_junk_ring else 2) * thickness, PISTONS, least=1.5, most=bore / 8
    )
    rule_free = sheet.rule(krause.free_ring, bore, gap)
    ring = Ring(
        bore,
        thickness,
        height,
        sheet.size("ring.free_diameter", rule_free, least=bore, most=1.1 * bore, step=0.5),
    )
    count = sheet.count("ring.count", 2, PISTONS, least=2, most=4)
    junk = _junk_ring(sheet.under("junk_ring"), threads, ring, rod.diameter) if has_junk_ring else None
    least = 2 * count * height + named("top_land", float(junk.thickness if junk else height))
    usual = largest(smallest(0.2 * bore + 50, 0.45 * bore), 1.3 * rod.diameter)
    tall = sheet.size("height", usual, least=max(least, rod.diameter), most=max(bore, 1.5 * least))
    inside = junk.inner_radius if junk else ring.groove_radius
    hub = sheet.size("hub_diameter", 1.8 * rod.diameter, least=1.15 * rod.diameter, most=2 * inside - 1)
    wall = sheet.size("wall", 0.02 * bore + 8, least=3, most=max(tall / 2, 12))
    ribs = sheet.count("ribs", 3 + bore / 250, least=4, most=12, step=2)
    return Piston(ring, count, junk, tall, RodEnd(rod.diameter, rod.thread, tall), hub, wall, wall, 0, ribs)


def size_stuffing_box(
    sheet: Calculation, threads: ThreadPicker, rod: float, is_horizontal: bool
) -> StuffingBox:
    bore = sheet.size("bore", sheet.rule(krause.packing_bore, rod), least=1.1 * rod + 4, most=2.5 * rod + 8)
    depth = sheet.size("depth", bore, PISTONS, least=0.4 * bore)
    gland = sheet.size("gland_length", 0.7 * bore, least=4, most=depth)
    neck = sheet.size("neck_bush_length", rod if is_horizontal else rod / 2, PISTONS, least=4, most=2 * rod)
    inches = next(size for most, size in _GLAND_STUDS if rod <= most)
    stud = threads.by_diameter(
        sheet, "stud", named("listed", inches * INCH), PISTONS if rod > 24 else PROPOSED
    )
    count = sheet.count("studs", 3 if rod > 55 else 2, PISTONS, least=2, most=4)
    wall = sheet.size("wall", smallest(0.1 * bore + 6, 0.4 * rod), least=3)
    return StuffingBox(rod, bore, depth, gland, neck, stud, count, wall)


def size_walls(
    sheet: Calculation, threads: ThreadPicker, bore: float, pressure: float, is_jacketed: bool
) -> Walls:
    allowance = smallest(8, bore / 20)
    strong = krause.strong_wall.of(bore, 200 * KGF_CM2, pressure, allowance)
    if bore < SMALL_BORE:
        note = "the book's constant is too heavy here"
        wall = sheet.size("wall", largest(4 + bore / 13, strong), least=4, note=note)
    else:
        wall = sheet.size(
            "wall", largest(krause.bored_wall.of(bore), strong), CYLINDERS, least=bore / 60 + 5, most=bore / 5
        )
    liner = gap = 0.0
    if is_jacketed:
        liner = sheet.size("liner_wall", wall, CYLINDERS, least=wall / 2, most=2 * wall)
        gap = sheet.size("jacket_gap", smallest(0.04 * bore + 15, 45), least=max(liner / 3 + 4, 14), most=80)
    flat = sheet.size("flat_wall", 0.85 * wall, floor=4, least=3, most=1.5 * wall)
    return Walls(wall, flat, liner, gap, threads.by_diameter(sheet, "stud", smallest(1.1 * wall, bore / 11)))
