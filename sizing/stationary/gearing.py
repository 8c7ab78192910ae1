"""From the valves and pistons to the finished lines: ports, valve gear, cylinders and piston rods."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from steamwright.sizing.cylinders.castings import FourValveCylinder
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.gear import GearParts, gear_parts, spindle_thread
from steamwright.sizing.marine.glands import stuffing_box
from steamwright.sizing.marine.ports import Ports
from steamwright.sizing.needs import Needs
from steamwright.sizing.slide_valve import loads
from steamwright.sizing.slide_valve.engine import MAIN, eccentrics_of
from steamwright.sizing.stationary import four_valves, lines, rock_shafts
from steamwright.sizing.stationary.cranks import Journals
from steamwright.sizing.stationary.cylinders import (
    Cast,
    CylinderBrief,
    Socket,
    four_valve_cylinder,
    slide_valve_cylinder,
)
from steamwright.sizing.stationary.formulas import strength
from steamwright.sizing.stationary.four_valves import SIDES, Rocking
from steamwright.sizing.stationary.lines import Line
from steamwright.sizing.stationary.rods import Guided
from steamwright.sizing.stationary.stocks import Stock
from steamwright.sizing.stationary.wishes import Wishes
from steamwright.sizing.structure.trunks import OVERRUN_STEP, Trunk
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.spindles import SpindleGuide, SpindleStock


@dataclass(frozen=True, eq=False)
class Gearing:
    """All lines take one size of valve gear, from the hardest valve to move."""

    basis: Basis
    wishes: Wishes
    stocks: Mapping[str, Stock]
    ports: Mapping[str, Ports]
    gear: GearParts
    tail_gear: GearParts | None  # for the second cylinder of a tandem
    levers: Mapping[str, float]


def _of(basis: Basis, stage: str) -> Basis:
    return replace(basis, stages=tuple(each for each in basis.stages if each.name == stage))


def gearing(basis: Basis, wishes: Wishes, stocks: Mapping[str, Stock], shaft: float, needs: Needs) -> Gearing:
    sheet, ports, driven, levers, tail = basis.sheet, {}, {}, {}, None
    for first, *others in dict.fromkeys(wishes.lines):
        if stocks[first].design is None:
            rule = 0.22 * stocks[first].piston.bore + 20
            levers[first] = sheet.size(f"{first}.lever", rule, least=max(rule / 2, needs[f"{first}.lever"]))
        for name in (first, *others):
            stock, own = stocks[name], _of(basis, name)
            sizes = stock.walls, stock.flanges[1].bore
            if stock.design:
                ports[name] = loads.passages(sheet.under(name), stock.design, own, *sizes)
            else:
                ports[name] = four_valves.ports(
                    basis, own.stages[0], stock.choice.valve, sizes[0], levers[first], sizes[1]
                )
        both = replace(ports[first], force=sum((ports[name].force for name in others), ports[first].force))
        if design := stocks[first].design:
            for name, eccentric in eccentrics_of(design).items():
                driven[f"{first}.{name}"] = replace(
                    both if name == MAIN else ports[first], eccentricity=eccentric.radius
                )
            tail = others[0] if others else tail
        else:
            driven[first] = both
    wall, second = stocks["hp"].walls.flat, None
    if tail:
        own = replace(_of(basis, tail), sheet=sheet.under(tail))
        thread = spindle_thread(own, ports[tail].force, 0)
        least = 1.15 * thread.diameter + 1.5
        diameter = own.sheet.size("valve_spindle.diameter", least, least=least, most=2 * least)
        second = (
            SpindleStock(diameter, thread),
            SpindleGuide(stuffing_box(own, "spindle_gland", diameter, wall)),
        )
    cool = strength.eccentric_width.of(largest(*(each.force for each in driven.values())), basis.main.speed)
    gear = gear_parts(basis, driven, shaft, wall, second[0].diameter if second else 0, cool)
    assert gear.strap
    sheet.check("eccentric.width", cool, gear.strap.width, "mm", strength.eccentric_width.source)
    tail_gear = replace(gear, stock=second[0], guide=second[1]) if second else None
    return Gearing(basis, wishes, stocks, ports, gear, tail_gear, levers)


def _brief(given: Gearing, stage: str, socket: Socket) -> CylinderBrief:
    stock, wishes, follower = given.stocks[stage], given.wishes, given.wishes.follower(stage)
    # An upright engine's stages exhaust to alternate sides, so that no pipe passes another.
    after = len(wishes.stages) - 1 - wishes.stages.index(stage)
    return CylinderBrief(
        given.basis,
        _of(given.basis, stage).stages[0],
        stock.walls,
        stock.piston,
        given.ports[stage],
        stock.flanges,
        1 if wishes.is_horizontal or after % 2 == 0 else -1,
        wishes.is_horizontal,
        stock.rod_box,
        socket,
        given.stocks[follower].rod_box if follower else stock.tail and stock.tail[1],
        given.stocks[follower].force if follower else 0.0,
    )


def _behind(front: Cast) -> Socket:
    assert front.cover and front.cover.lantern and front.cover.lantern.flange
    return Socket(front.cover.lantern.radius, front.cover.lantern.flange)


def _slide_valve_casts(
    given: Gearing, stages: tuple[str, ...], socket: Socket, least: float, needs: Needs
) -> dict[str, Cast]:
    first, design, name = stages[0], given.stocks[stages[0]].design, f"{stages[0]}.chest.distance"
    assert design
    tail = given.tail_gear.guide.box if given.tail_gear and len(stages) > 1 else None
    front = slide_valve_cylinder(
        _brief(given, first, socket), design, given.gear, largest(least, needs[name]), tail
    )
    casts = {first: front}
    for stage in stages[1:]:
        design = given.stocks[stage].design
        assert design and given.tail_gear and front.fitted
        axis = named("first_chest", float(front.fitted.chest.axis), note="one spindle serves both")
        rear = casts[stage] = slide_valve_cylinder(
            _brief(given, stage, _behind(front)), design, given.tail_gear, axis
        )
        assert rear.fitted
        needs.demand(name, rear.fitted.chest.axis, axis)
        if rear.fitted.chest.axis != axis and not needs.grown:
            given.basis.sheet.refuse(
                f"{stage}.chest.distance", "the two chests are out of line", f"Make it {axis:g} mm"
            )
    return casts


def _rocking(given: Gearing, stages: tuple[str, ...], least: float, needs: Needs) -> Rocking:
    first, gear, room = stages[0], given.gear, given.basis.room
    sheet, stock = given.basis.sheet.under(first), given.stocks[first]
    rule = largest(gear.stock.diameter, given.stocks[stages[-1]].piston.bore / 18)
    shaft = sheet.size("rock_shaft", rule, least=0.7 * rule, most=1.5 * rule)
    needs.demand(f"{first}.lever", rock_shafts.least_lever(gear, shaft), given.levers[first])
    least = largest(least, needs[f"{first}.lever_distance"])
    steam = sheet.size(
        "lever_distance", least, least=least, most=1.5 * least, note="from the cylinder's axis"
    )
    planes = {"steam": steam, "exhaust": steam + round_up(2 * gear.shaft_half_width + room, 1)}
    return Rocking(
        stock.choice.valve, stock.timing, given.levers[first], shaft, planes, rock_shafts.hub_half_width(gear)
    )


def cast_line(
    given: Gearing, stages: tuple[str, ...], socket: Socket, least: float, needs: Needs
) -> tuple[dict[str, Cast], Rocking | None]:
    """The cylinders on one rod. Their valve gear lies `least` from the axis, or more."""
    first, casts = stages[0], dict[str, Cast]()
    if given.stocks[first].design:
        return _slide_valve_casts(given, stages, socket, least, needs), None
    rocking = _rocking(given, stages, least, needs)
    for stage in stages:
        own = socket if stage == first else _behind(casts[first])
        casts[stage], room = four_valve_cylinder(_brief(given, stage, own), rocking)
        reach = lines.Unit(stage, casts[stage].casting, (), 0, None).reach((1, 0))
        needs.demand(
            f"{first}.lever_distance", max(room, reach + given.gear.half_width), rocking.planes["steam"]
        )
    return casts, rocking


def size_lines(
    given: Gearing, journals: Journals, guided: Guided, rod: float, tube: Trunk, needs: Needs
) -> dict[tuple[str, ...], Line]:
    """By their stages. The first cylinders of all stand at one level."""
    basis, gear, socket = given.basis, given.gear, Socket(tube.radius + OVERRUN_STEP, tube.joint)
    beside = max(journals.end + gear.shaft_half_width, tube.flange_radius + gear.half_width) + basis.room / 2
    least = named("for_gear", float(beside), note="clears the main bearing and the frame")
    casts, rockings, swivels, levels = dict[str, Cast](), {}, {}, []
    for stages in dict.fromkeys(given.wishes.lines):
        first, top = stages[0], 0.0
        own, rocking = cast_line(given, stages, socket, least, needs)
        casts |= own
        if rocking:
            rockings[first] = rocking
        if design := given.stocks[first].design:
            swivels[first] = lines.swivel_of(basis, first, casts[first], gear)
            top = lines.gear_top(design, gear, swivels[first])
            if design.timing.eccentric.rod < (
                shortest := round_up(gear.least_rod_length(journals.bearing.top))
            ):
                cause = "the rod's fork would not clear strap and bearings"
                basis.sheet.refuse(f"{first}.eccentric_rod.length", cause, f"Make it {shortest:g} mm or more")
        levels.append(lines.least_level(basis, casts[first], guided, rod, top))
    lowest = named("for_glands", max(levels), note="crosshead and valve gear clear them")
    note = "from the shaft to the piston at half stroke"
    level = basis.sheet.size("cylinder.level", lowest, least=lowest, most=1.5 * lowest, note=note)

    found = {}
    for stages in dict.fromkeys(given.wishes.lines):
        units, first, tail, slipper = lines.stacked(basis, stages, casts, level), stages[0], None, None
        if own_tail := given.stocks[stages[-1]].tail:
            last, tail, slipper = lines.with_tail_guide(basis, units[-1], own_tail[0])
            units = (*units[:-1], last)
        slide, drives, half = None, {}, gear.half_width
        if design := given.stocks[first].design:
            stock = given.tail_gear.stock if given.tail_gear and len(stages) > 1 else None
            slide = lines.valve_gear(basis, units, casts[first], design, gear, swivels[first], stock)
        else:
            own_units = {
                each.stage: (each.casting, each.level)
                for each in units
                if isinstance(each.casting, FourValveCylinder)
            }
            drives = {
                side: rock_shafts.rocking_drive(basis, gear, rockings[first], side, own_units)
                for side in SIDES
            }
            half += 2 * (drives["steam"].rod.eye.width + basis.play)
        found[stages] = Line(units, lines.piston_rod(units, guided, rod, tail), slipper, slide, drives, half)
    return found
