"""A cylinder with its chest, covers and glands."""

from dataclasses import dataclass
from typing import Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.engine_parts.duty import Working, like_cylinders
from steamwright.sizing.errors import DesignError
from steamwright.sizing.marine import barrels
from steamwright.sizing.needs import Needs, rehearsed
from steamwright.sizing.slide_valve.brief import FittedChest
from steamwright.sizing.stationary import consumption, cylinders, forces, frames, gearing, valves
from steamwright.sizing.stationary.cylinders import Socket
from steamwright.sizing.stationary.lines import Unit
from steamwright.sizing.stationary.rods import rod_ratio
from steamwright.sizing.stationary.stocks import is_jacketed, size_stocks
from steamwright.sizing.stationary.wishes import Valve
from steamwright.sizing.terms import largest, named


@dataclass(frozen=True, kw_only=True)
class CylinderWishes(Working):
    valve: Valve = "plain"
    jacket: bool | None = None
    book: Literal["krause", "bodenmueller"] = "krause"


@dataclass(frozen=True, eq=False)
class LoneCylinder:
    unit: Unit
    fitted: FittedChest | None
    is_horizontal: bool


def _cylinder(sheet: Calculation, duty: CylinderWishes, needs: Needs) -> LoneCylinder:
    main = like_cylinders(sheet, duty, valve=duty.valve, jacket=duty.jacket)
    wishes, ratio = main.steam.wishes, rod_ratio(sheet)
    chosen = {"hp": valves.choices(wishes, "hp")[0]}
    timings, designs = valves.timings(sheet, main, chosen, ratio)
    flow = consumption.consumption(sheet, main, is_jacketed(sheet, wishes, duty.bore))
    basis, own_forces, _ = forces.loaded(sheet, main, timings, ratio)
    walls = barrels.walls(basis) if duty.book == "bodenmueller" else None
    pipes = consumption.pipe_bores(sheet, main, flow)
    stocks = size_stocks(basis, wishes, (chosen, timings, designs), own_forces, pipes, needs, walls)
    shaft = sheet.size("shaft", 0.45 * duty.bore, floor=25, least=20, note="under the eccentrics")
    geared, stock = gearing.gearing(basis, wishes, stocks, shaft, needs), stocks["hp"]

    least = 2 * named("for_gland", float(stock.rod_box.half_length + 3))
    bore = sheet.size("frame.bore", 0.9 * duty.bore, least=least, most=least + 2 * duty.bore)
    wall = stock.walls.barrel
    socket = Socket(bore / 2, frames.flange_joint(basis, "frame.flange", bore / 2 + wall, basis.force, wall))
    beside = named("for_gear", float(socket.radius + geared.gear.half_width + basis.room / 2))
    cast = gearing.cast_line(geared, ("hp",), socket, beside, needs)[0]["hp"]
    casting = cast.casting
    if wishes.is_horizontal:
        feet = frames.footing(basis, shaft, shaft)
        least = named("lowest", float(cylinders.least_height(casting, feet)), note="with room for the nuts")
        rule = largest(least, 0.7 * duty.stroke)
        height = sheet.size("centre_height", rule, least=least, most=3 * rule, note="over the foundation")
        casting = cylinders.on_saddles(casting, feet, height)
    return LoneCylinder(Unit("hp", casting, (), 0, None), cast.fitted, wishes.is_horizontal)


def size_cylinder(sheet: Calculation, duty: CylinderWishes) -> LoneCylinder:
    if duty.book == "bodenmueller" and duty.jacket is not None:
        raise DesignError("jacket", "Bodenmüller decides that by the stroke", "Remove this key")
    return rehearsed(sheet, lambda own, needs: _cylinder(own, duty, needs))
