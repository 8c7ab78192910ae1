"""Problem 15: a low-pressure cylinder beyond the first, on the same piston rod and valve spindle.

Both rods step down above the first cylinder, so that its piston, valve and nuts go on over their tails.
"""

from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.cylinders.covers import TandemCover, gland_cover
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.marine import pistons
from steamwright.sizing.marine.barrels import Walls, walls
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.cylinders import GREATEST_BRACKET_STRESS
from steamwright.sizing.marine.formulas import castings
from steamwright.sizing.marine.framing import Framing, pillar_pad
from steamwright.sizing.marine.gear import GearParts, spindle_thread
from steamwright.sizing.marine.glands import stuffing_box
from steamwright.sizing.marine.ports import Ports
from steamwright.sizing.running_gear.pistons import Piston, PistonRod
from steamwright.sizing.slide_valve import loads
from steamwright.sizing.slide_valve.brief import ValveDesign
from steamwright.sizing.slide_valve.cylinder import cylinder
from steamwright.sizing.structure.columns import Pillar, PillarPlan
from steamwright.sizing.terms import largest, named, root
from steamwright.sizing.units import KGF_CM2
from steamwright.sizing.valves.spindles import Spindle, SpindleGuide, SpindleStock


@dataclass(frozen=True, eq=False)
class Second:
    """What of the second cylinder is sized before the first, which has to carry it."""

    design: ValveDesign
    basis: Basis
    walls: Walls
    piston: Piston
    rod_box: StuffingBox
    ports: Ports
    stock: SpindleStock
    guide: SpindleGuide


@dataclass(frozen=True)
class Tandem:
    cylinder: Cylinder
    rise: float  # from the first piston to the second
    cover: TandemCover  # of the first cylinder
    pillar: Pillar


def second_cylinder(sheet: Calculation, design: ValveDesign, base: Basis, least_rod: float) -> Second:
    wall, section = walls(base), pistons.rod_section(base, least_rod)
    piston = pistons.pistons(base, section)["lp"]
    rod_box = stuffing_box(base, "rod_gland", section.diameter, wall.flat)
    ports = loads.passages(sheet.under("lp"), design, base, wall)
    thread = spindle_thread(base, ports.force, 0)
    least = 1.15 * thread.diameter + 1.5
    diameter = base.sheet.size("valve_spindle.diameter", least, least=least, most=2 * least)
    guide = SpindleGuide(stuffing_box(base, "spindle_gland", diameter, wall.flat))
    return Second(design, base, wall, piston, rod_box, ports, SpindleStock(diameter, thread), guide)


def _pillars(second: Second, first: Cylinder) -> PillarPlan:
    base, sheet = second.basis, second.basis.sheet.under("pillar")
    thread = base.bolt("pillar.thread", "pillar", base.force, 4, floor=base.stages[0].bore / 14)
    diameter = sheet.size("diameter", 1.3 * thread.diameter, least=thread.diameter + 1)
    pad = named("pad", float(pillar_pad(PillarPlan(diameter, thread, 0, 0, ()))), note="for a collar or nut")
    least = largest(pad + thread.reach, 2 * second.walls.flat + thread.reach)
    offset = sheet.size("offset", base.stages[0].bore / 4, least=least, most=max(least, first.cover.radius))
    least = largest(named("cover_radius", float(first.cover.radius)), second.rod_box.half_width + 2) + pad + 1
    distance = sheet.size("distance", least, least=least, most=1.5 * least, note="the nuts pass the flange")
    return PillarPlan(diameter, thread, offset, distance, (1, -1))


def _cover(second: Second, first: Cylinder, plan: PillarPlan) -> TandemCover:
    """Its flange reaches out to the pillars, and is as thick as they bend it."""
    sheet, cover, box, pad = second.basis.sheet.under("ears"), first.cover, second.rod_box, pillar_pad(plan)
    load, breadth = second.basis.force / 2, named("breadth", float(2 * (plan.offset + pad)))
    arm = plan.distance - named("stud_radius", float(cover.joint.radius)) * 0.8
    stress = named("stress", 0.9 * GREATEST_BRACKET_STRESS * KGF_CM2, "MPa", "nine tenths of the limit")
    flange = sheet.size("thickness", root(6 * load * arm / breadth / stress), least=cover.joint.grip)
    found = sheet.rule(castings.bracket_stress, load, arm, breadth, flange)
    sheet.check("stress", found, GREATEST_BRACKET_STRESS, "kgf/cm2")
    cover = replace(cover, joint=replace(cover.joint, grip=flange))
    mouth = gland_cover(cover, box).mouth
    return TandemCover(cover, box, mouth, plan.offset, plan.distance, pad, plan.thread.diameter)


def tandem(sheet: Calculation, second: Second, first: Cylinder, gear: GearParts, frame: Framing) -> Tandem:
    base, plan = second.basis, _pillars(second, first)
    cover, pad = _cover(second, first, plan), pillar_pad(plan)
    # It has feet for pillars only, and they reach no further than those.
    column = replace(frame.column, face=plan.distance - pad, depth=2 * pad)
    casting, _ = cylinder(
        sheet.under("lp"),
        second.design,
        base,
        second.walls,
        second.piston,
        second.ports,
        replace(gear, stock=second.stock, guide=second.guide),
        replace(frame, column=column, column_sides=(), pillars=plan),
        second.rod_box,
        named("first_chest", float(first.chest.axis), note="one spindle serves both"),
    )

    assert first.tail_box is not None
    highest = max(first.top + cover.mouth + cover.box.drawn, first.tail_mouth + first.tail_box.drawn)
    lowest = min(casting.rod_mouth - cover.box.drawn, casting.spindle_mouth - second.guide.height)
    seat, foot = first.top + cover.plain.joint.grip, casting.foot_level
    least = largest(
        named("for_glands", float(highest - lowest + base.room), note="all can be drawn for packing"),
        named("for_pillars", float(seat + 3 * plan.diameter - foot)),
    )
    rise = base.sheet.size("rise", least, least=least, most=1.5 * least, note="from piston to piston")
    pillar = Pillar(plan, rise + foot - seat, cover.plain.joint.grip, casting.feet[0].thickness)
    return Tandem(casting, rise, cover, pillar)


def piston_rod_tail(second: Second, found: Tandem, first: Piston) -> PistonRod:
    """From the first piston's seat to the second's."""
    length = found.rise + (first.height - second.piston.height) / 2 + second.piston.rise - first.rise
    return PistonRod(length, second.piston.rod_end, first.rod_end)


def spindle_tail(second: Second, found: Tandem, middle: float) -> Spindle:
    """`middle` is from the spindle's eye to the first cylinder's half stroke, in the mid position."""
    low, high = found.cylinder.chest.valve.hub_ends
    return Spindle(second.stock, round(middle + found.rise + low - second.stock.washer.length, 3), high - low)
