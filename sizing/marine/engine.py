"""Sizing a whole marine engine: the order of the steps, and the engine's height."""

from dataclasses import dataclass, replace
from functools import partial

from steamwright.sizing.calculation import Calculation, rounded_down
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.linkage import LinkageError
from steamwright.sizing.marine import layout, masses, pistons, rods, shafts
from steamwright.sizing.marine.barrels import walls
from steamwright.sizing.marine.basis import Basis, basis
from steamwright.sizing.marine.counterweights import greatest_radius
from steamwright.sizing.marine.cranks import cylinders_in_order
from steamwright.sizing.marine.cylinders import cylinders
from steamwright.sizing.marine.duty import STAGES, Balance, Duty
from steamwright.sizing.marine.framing import Framing, framing
from steamwright.sizing.marine.gear import GearParts, gear_parts
from steamwright.sizing.marine.glands import stuffing_box
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.mountings import mounted
from steamwright.sizing.marine.placing import set_out
from steamwright.sizing.marine.ports import ports
from steamwright.sizing.marine.radial_gear import RadialDrive, RadialGear, finished_gear, shortest_gear
from steamwright.sizing.marine.radial_stock import radial_brief
from steamwright.sizing.marine.receivers import Receiver, receivers
from steamwright.sizing.marine.running_gear import RunningGear, light_gear, running_gear
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.valve_setting import (
    ReversingGear,
    ValveDrive,
    reversing_gear,
    set_spindle,
    set_valve,
)
from steamwright.sizing.needs import Needs, settled
from steamwright.sizing.running_gear.crankshafts import Crankshaft
from steamwright.sizing.running_gear.pistons import PistonRod
from steamwright.sizing.running_gear.rods import ConnectingRod, Crosshead
from steamwright.sizing.structure.bedplates import Bedplate
from steamwright.sizing.structure.columns import Column, Pillar
from steamwright.sizing.terms import largest, named
from steamwright.sizing.valves.events import ANGLES
from steamwright.sizing.valves.radial_gears import GEARS
from steamwright.sizing.valves.stephenson import AHEAD, WeighShaft

# Of the crank pit, tried in turn: the least bolts and pins make a small engine's radial gear bulky.
PIT_WIDENINGS = (1, 1.15, 1.3, 1.45)


@dataclass(frozen=True)
class MarineEngine:
    """X runs forward along the shaft, Z up, and +Y to the back, where the ahead guides are."""

    units: tuple[Unit, ...]
    level: float  # of the pistons at half stroke
    play: float
    piston_rod: PistonRod
    crosshead: Crosshead
    connecting_rod: ConnectingRod
    crankshaft: Crankshaft
    framing: Framing
    columns: dict[int, Column]  # by the sign of Y
    pillar: Pillar | None
    bedplates: dict[str, Bedplate]
    reversing: ReversingGear | None  # Stephenson's
    weigh_shaft: WeighShaft | None
    receivers: tuple[Receiver, ...]
    radial: RadialGear | None
    setting: float  # of the reversing gear: from full ahead, 1, to full astern, -1
    balance: Balance = "none"
    light: RunningGear | None = None  # of the low-pressure cylinders, where they have their own

    @property
    def by_steam(self) -> list[Unit]:
        """The cylinders in the order in which the steam reaches them."""
        return sorted(self.units, key=lambda unit: (STAGES["quadruple"].index(unit.stage), unit.name))

    @property
    def one_of_each_stage(self) -> list[Unit]:
        return list({unit.stage: unit for unit in self.by_steam}.values())

    def running_gear(self, unit: Unit) -> RunningGear:
        own = RunningGear(self.piston_rod, self.crosshead, self.framing.shoe, self.connecting_rod)
        return self.light if self.light and unit.stage == "lp" else own


def size_marine_engine(sheet: Calculation, duty: Duty) -> MarineEngine:
    """In rounds: a piston rod is sized before its length is known, and the height before the ballast."""
    faults = []
    for widening in PIT_WIDENINGS if duty.reversing_gear in GEARS else (1,):
        try:
            return settled(sheet, partial(_size, sheet, duty, widening))
        except LinkageError as error:
            faults.append(error)
    cause = f"the {duty.reversing_gear.title()} gear cannot work on this engine: {faults[0]}"
    sheet.refuse("reversing_gear", cause, "Choose an earlier cut-off, or another gear")


def _size(sheet: Calculation, duty: Duty, widening: float, needs: Needs) -> MarineEngine:
    base = basis(sheet, duty)
    wall = walls(base)
    rod_section = pistons.rod_section(base, needs["piston_rod"])
    piston = pistons.pistons(
        replace(base, stages=base.stages[:-1]) if duty.has_light_gear else base, rod_section
    )
    rod_box = stuffing_box(base, "rod_gland", rod_section.diameter, wall.flat)
    throw, coupling, bearing = shafts.crank(base)
    head, top_bolt = rods.crosshead(base, rod_section)
    rod = rods.connecting_rod(base, head, top_bolt, throw, bearing)
    boxes, light = dict.fromkeys(piston, rod_box), None
    if duty.has_light_gear:
        light = light_gear(base, throw, bearing, rod.length, wall.flat, needs["light.piston_rod"])
        piston["lp"], boxes["lp"] = light.piston, light.rod_box
    if duty.balance != "none":
        throw = replace(throw, tail=greatest_radius(base, throw, rod))
    port = {stage.name: ports(base, stage, wall.barrel, wall.flat) for stage in base.stages}
    gear = gear_parts(base, port, throw.shaft, wall.flat)
    frame = framing(base, head, rod, throw, bearing, gear, rod_box, widening)

    bearing_end = layout.bearing_offset(base, throw, bearing) + bearing.length / 2
    brief = trial = None
    if duty.reversing_gear in GEARS:
        brief = radial_brief(base, gear, port, head, rod, throw, bearing, frame, bearing_end)
        trial, least_axis = shortest_gear(base, brief), brief.least_axis
        gear = replace(gear, beyond_spindle=brief.half_width)
        if brief.stock.socket and brief.stock.socket.boss:
            rod = replace(rod, socket=brief.stock.socket)
        else:
            head = replace(head, socket=brief.stock.socket)
    else:
        beside_gear = max(frame.half_length, head.half_length, throw.half_length) + gear.half_width
        least_axis = max(bearing_end + gear.shaft_half_width, beside_gear) + base.room / 2
    least_axis = named("for_gear", float(least_axis), note="clears main bearing, framing and crosshead")
    castings = cylinders(base, wall, piston, port, gear, frame, boxes, least_axis)
    mountings = {}
    for stage in base.stages:
        castings[stage.name], mountings[stage.name] = mounted(base, stage, castings[stage.name])
    first = castings["hp"]
    shortest = trial.least_spindle_level(gear.guide.height) if trial else gear.least_rod_length(bearing.top)
    level, spindle_level = _height(base, first, head, rod, frame, gear, shortest, needs["ballast_top"])

    running = dict.fromkeys(piston, running_gear(level, piston["hp"], head, frame.shoe, rod))
    needs.demand("piston_rod", pistons.stiffened(base, running["hp"].piston_rod, 0))
    if light:
        own = running_gear(level, light.piston, light.crosshead, frame.shoe, light.connecting_rod)
        running["lp"] = replace(own, is_light=True)
        needs.demand("light.piston_rod", pistons.stiffened(light.basis, own.piston_rod, 0))
    estimates = {
        s.name: masses.reciprocating_mass(base, s, piston[s.name], running[s.name]) for s in base.stages
    }

    reversing = (
        reversing_gear(base, gear, gear.link, spindle_level, frame, throw.shaft) if gear.link else None
    )
    radial, drives = None, dict[str, ValveDrive | RadialDrive]()
    if brief and trial:
        axes = {name: casting.chest.axis for name, casting in castings.items()}
        radial, unset = finished_gear(base, brief, trial, axes, spindle_level)
        for stage in base.stages:
            drive = unset[stage.name]
            heights = drive.linkage(AHEAD).paths(ANGLES)["valve"].imag
            spindle = set_spindle(base, stage, castings[stage.name], level, gear, heights, rod.length)
            drives[stage.name] = replace(drive, sheave=gear.sheaves.get(stage.name), spindle=spindle)
    elif gear.rod:
        sizes = level, gear, replace(gear.rod, length=spindle_level), reversing.motion if reversing else None
        for stage in base.stages:
            drives[stage.name] = set_valve(base, stage, castings[stage.name], *sizes, rod.length)
    setting = sheet.given("gear_setting", duty.gear_setting, "", -1, 1) if reversing or radial else AHEAD

    unplaced = [
        Unit(name, stage, 0, 0, castings[stage], drives[stage], mountings[stage])
        for name, stage in cylinders_in_order(base).items()
    ]
    units = set_out(base, unplaced, gear, frame, bearing_end, throw, running, estimates)
    tops = [unit.ballast_level + unit.ballast.height for unit in units if unit.ballast]
    if tops and max(tops) > needs["ballast_top"]:  # with some to spare, or each round would ask for more
        needs.demand("ballast_top", 1.05 * max(tops))

    bearings = layout.main_bearings(base, units, throw, bearing, gear)
    bedplates = layout.bedplates(base, units, frame, bearing, bearings)
    bed_start = min(each.start for each in bedplates.values())
    head_level = level + first.foot_level
    bracket = reversing.bracket if reversing else None
    columns = {
        side: Column(frame.column, head_level, bracket if side > 0 else None, frame.stay)
        for side in frame.column_sides
    }
    bed, weigh_shaft = frame.bed, None
    if reversing:
        weigh_shaft = layout.weigh_shaft(base, units, reversing, gear, frame)
    elif radial:
        weigh_shaft = layout.radial_weigh_shaft(base, units, radial)
    grips = (bed.seat - bed.deck + bed.wall, first.feet[0].thickness)
    return MarineEngine(
        units,
        level,
        base.play,
        running["hp"].piston_rod,
        head,
        rod,
        layout.crankshaft(base, units, throw, coupling, bearing, bearings, bed_start),
        frame,
        columns,
        Pillar(frame.pillars, head_level - bed.seat, *grips) if frame.pillars else None,
        bedplates,
        reversing,
        weigh_shaft,
        receivers(base, units),
        radial,
        float(setting),
        duty.balance,
        running["lp"] if light else None,
    )


def least_levels(
    base: Basis,
    casting: Cylinder,
    head: Crosshead,
    rod: ConnectingRod,
    frame: Framing,
    ballast_top: float = 0,
) -> tuple[float, float]:
    """Of a cylinder whose gland and feet clear the crosshead."""
    box, top_end, top_centre = casting.rod_box, rod.fork.end, base.crank_radius + rod.length
    crosshead_top = top_centre + max(head.block / 2, top_end.joint.top + top_end.half_span / 20, ballast_top)
    under_gland = crosshead_top + box.drawn + base.room - casting.rod_mouth
    under_feet = top_centre + frame.shoe.length / 2 + base.room - casting.foot_level
    return (
        named("for_gland", float(under_gland), note="the crosshead clears it at the top centre"),
        named("for_feet", float(under_feet), note="the shoe clears them"),
    )


def _height(
    base: Basis,
    casting: Cylinder,
    head: Crosshead,
    rod: ConnectingRod,
    frame: Framing,
    gear: GearParts,
    shortest: float,
    ballast_top: float,
) -> tuple[float, float]:
    """The cylinders' level, as low as crosshead and valve gear allow, and that of the spindles' eyes.

    Eccentric rods that drive the spindles are as long as the second; it is `shortest` at the least.
    """
    sheet = base.sheet
    above_rods = gear.rise + base.room / 2 + gear.guide.height - casting.spindle_mouth
    wanted = sheet.pinned("eccentric_rod.length") or 0
    lowest = max(shortest, min(wanted, 3 * shortest))
    above_rods = named("above_rods", float(above_rods), note="link, spindle guide and gland")
    least = largest(
        *least_levels(base, casting, head, rod, frame, ballast_top),
        named("least_eccentric_rod" if gear.rod else "least_spindle_level", float(lowest)) + above_rods,
    )
    note = "from the shaft to the pistons at half stroke: the least that crosshead and valve gear allow"
    level = sheet.size("cylinder.level", least, least=least, most=1.5 * least, note=note)
    longest = level - above_rods
    if gear.rod is None:
        return level, sheet.result(
            "valve_spindle.level", longest, unit="mm", note="of its eye, over the shaft"
        )
    as_long_as_fits = rounded_down(longest, 1, book("VI.2p"), "as long as the height allows")
    return level, sheet.size(
        "eccentric_rod.length", as_long_as_fits, least=int(shortest), most=longest, step=1
    )
