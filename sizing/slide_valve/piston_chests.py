"""The piston valves, each in its liner and chest. All of these proportions are ours."""

import math
from dataclasses import replace

from steamwright.sizing.cylinders.barrels import flange_level
from steamwright.sizing.marine.barrels import blank_cover
from steamwright.sizing.running_gear.pistons import Ring
from steamwright.sizing.slide_valve import slots
from steamwright.sizing.slide_valve.brief import Brief, FittedChest
from steamwright.sizing.slide_valve.expansion import Expansion
from steamwright.sizing.slide_valve.formulas.double import OPEN_LINER
from steamwright.sizing.slide_valve.slots import Mouths
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.chests import PistonChest
from steamwright.sizing.valves.ported_valves import PortedPistonValve
from steamwright.sizing.valves.slide_valves import Laps, PistonValve, ValveLiner


def piston_chest(brief: Brief) -> FittedChest:
    design, timing = brief.design, brief.design.timing
    if design.expansion:
        return _double_valve(brief, design.expansion)
    diameter, throw = design.ports.diameter, timing.eccentric.throw
    if not design.wishes.has_exhaust_valve:
        valve = _spool(brief, diameter, timing.head, timing.crank)
        return FittedChest(_chest(brief, valve, [(valve, throw)]))
    # The idle edges have so much lap that they never open.
    shut, exhaust_shut = (
        round_up(each.throw + brief.cover, 1) for each in (timing.eccentric, timing.exhaust)
    )
    steam = tuple(Laps(laps.steam, shut) for laps in timing.laps.values())
    head, crank = (Laps(exhaust_shut, laps.exhaust) for laps in timing.laps.values())
    valve = _spool(brief, diameter, *steam, head, crank)
    exhaust = replace(valve, head=head, crank=crank, inside_admission=False)
    chest = _chest(brief, valve, [(valve, throw), (exhaust, timing.exhaust.throw)])
    return FittedChest(chest, exhaust_valve=exhaust)


def _spool(brief: Brief, diameter: float, head: Laps, crank: Laps, *others: Laps) -> PistonValve:
    """`others` are the laps of a second valve that takes the same rings."""
    sheet, barrel, port = brief.sheet.under("valve"), brief.around.barrel, brief.design.timing.port
    land = named("land", float(port + min(laps.steam + laps.exhaust for laps in (head, crank, *others))))
    ring = Ring(
        diameter,
        sheet.size("ring.thickness", diameter / 35 + 1, least=1, most=diameter / 14),
        sheet.size("ring.height", smallest(land / 5.5, diameter / 30 + 6), least=0.5, most=land / 4.6),
        round_up(1.03 * diameter, 0.5),
    )
    wall = sheet.size("wall", 0.6 * brief.around.walls.barrel, least=3, most=diameter / 6)
    hub = round_up(brief.stock.washer.diameter + 2)
    if hub > 0.7 * diameter:
        cause = "the spindle leaves no way for the steam"
        sheet.refuse("diameter", cause, f"Make it {math.ceil(hub / 0.7)} mm or more")
    middle, through = barrel.port_level - barrel.passage.height / 2, brief.stock.thread.diameter
    return PistonValve(
        diameter, port, middle, head, crank, wall, through, hub, ring, brief.design.wishes.side < 0
    )


def _double_valve(brief: Brief, gear: Expansion) -> FittedChest:
    """The main valve's spindle passes through its wall, so that each spindle has a gland of its own."""
    sheet, stock, ports, timing = brief.sheet, brief.stock, brief.design.ports, brief.design.timing
    bore, width, cover, wall = ports.diameter, gear.passage, brief.cover, brief.around.walls.flat
    hub = round_up(stock.washer.diameter + 2)
    # Between bore and spindle there is room for the feather of Meyer's pistons.
    past_bore = named("past_bore", float(0.58 * bore + hub / 2 + 2), note="the hub clears the bore")
    offset = brief.spindle_spacing(past_bore)
    inside_rings = largest(offset + hub / 2, bore / 2 + 1.6 * wall + width)
    least = 2.15 * inside_rings + 6
    diameter = sheet.size("valve.diameter", least, least=least, most=2 * least)
    spool = _spool(brief, diameter, timing.head, timing.crank)
    overtravel = timing.eccentric.throw - smallest(timing.head.steam, timing.crank.steam)
    tight = largest(overtravel - width + cover, spool.wall)
    end_land = sheet.size("valve.end_land", tight, least=tight)

    lands = [spool.land(laps) for laps in timing.laps.values()]
    mouths: list[Mouths] = [(((edge, edge + width),),) * 2 for _, edge in lands]
    if ports.rider:
        innermost = [inner + spool.wall for inner, _ in lands]
        ways, rider = slots.rider(sheet, gear, ports.rider, stock, bore, wall, mouths, innermost)
    else:
        sized = slots.meyer(sheet, gear, stock, cover, mouths)
        ways = sized.ways
    teeth = ports.rider.teeth if ports.rider else 0
    valve = PortedPistonValve(
        **vars(spool), bore=bore, spindle_offset=offset, ways=ways, end_land=end_land, teeth=teeth
    )
    if ports.rider:
        expansion = slots.turned_valve(rider, stock, ports.rider, 0)
    else:
        assert valve.feather is not None
        expansion = slots.pistons(sheet, gear, sized, bore, wall, valve.feather)
    sweep = expansion.reach + gear.eccentric.throw
    return FittedChest(_chest(brief, valve, [(valve, timing.eccentric.throw)], sweep), offset, expansion)


def _liner(brief: Brief, moving: list[tuple[PistonValve, float]]) -> ValveLiner:
    around, valve = brief.around, moving[0][0]
    barrel, wall = around.barrel, around.walls.flat
    belt = barrel.port_level - barrel.passage.height - wall
    inner = min(each.land(laps)[0] - throw / 2 for each, throw in moving for laps in (each.head, each.crank))
    middle = math.floor(min(belt - 1, inner))
    widest = max(around.inlet.bore, around.exhaust.bore if len(moving) > 1 else 0)
    if middle < max(valve.port, *(0.6 * throw for _, throw in moving)) or belt < widest / 2 + 1:
        cause = "the ports leave no room between them for the steam to pass"
        brief.sheet.refuse("port.width", cause, "Choose a longer stroke or narrower ports")
    most = max(2 * wall, valve.diameter / 8)
    thickness = brief.sheet.size("valve.liner_wall", 1.25 * wall, least=0.75 * wall, most=most)
    swept = max(max(-each.edges[0], each.edges[1]) + 0.95 * throw for each, throw in moving)
    bars = 6 if valve.diameter < 300 else 8 if valve.diameter < 700 else 12
    half_length = round_up(max(swept, barrel.port_level + wall), 1)
    return ValveLiner(
        valve.diameter, thickness, half_length, valve.port, valve.port_middle, middle, bars, OPEN_LINER
    )


def _chest(
    brief: Brief, valve: PistonValve, moving: list[tuple[PistonValve, float]], sweep: float = 0
) -> PistonChest:
    """For each valve in `moving`, with its throw. `around.inlet` serves the middle, `exhaust` the ends."""
    around, room, liner = brief.around, brief.basis.room, _liner(brief, moving)
    barrel, wall, ends = around.barrel, around.walls.flat, around.exhaust.bore
    opening, pressure = liner.outer_radius + 1, around.stage.wall_pressure
    cover = blank_cover(brief.basis, f"{around.stage.name}.chest.cover", opening, pressure, around.walls)
    half_area, link_width = math.pi / 8 * ends**2, round_up(min(0.8 * valve.diameter, 1.6 * ends))
    sweep = max(sweep, *(brief.sweep(each, throw) for each, throw in moving))
    past_liner = max(half_area / link_width + 2, barrel.drain_bore + 4)
    half_length = round_up(max(liner.half_length + past_liner, sweep + room / 2))
    widest = max(around.inlet.bore, ends if len(moving) > 1 else 0)
    round_liner = min(0.2 * valve.diameter, max(barrel.passage.height, widest / 2))
    belt = round_up(max(liner.outer_radius + round_liner, barrel.passage.breadth / 2 + 1, widest / 2 + 2))
    duct_width = round_up(max(ends, link_width) + 2)
    axis = brief.axis(
        max(around.cover_radius, around.frame_half_length)
        + room / 2
        + max(cover.radius, duct_width / 2 + wall),
        barrel.outer_radius + barrel.counterbore + belt + wall + 2,
        0.45 * barrel.outer_radius + wall + max(around.inlet.radius, around.exhaust.radius),
    )
    spigot = min(0, cover.inside[0][1] + cover.joint.thread.tapped_depth)
    top = flange_level(half_length, cover.joint, wall) - spigot
    duct = around.exhaust_side, duct_width, round_up(1.2 * half_area / duct_width), link_width
    return PistonChest(valve, liner, axis, wall, belt, half_length, top, cover, *duct)
