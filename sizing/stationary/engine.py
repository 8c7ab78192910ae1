"""Sizing a stationary engine: the order of the steps, and the search for valves that fit."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.needs import Needs, settled
from steamwright.sizing.running_gear.cranks import OverhungCrank
from steamwright.sizing.running_gear.crankshafts import Crank
from steamwright.sizing.running_gear.pins import Stepped
from steamwright.sizing.stationary import (
    condensing,
    consumption,
    cranks,
    flywheels,
    forces,
    frames,
    gearing,
    layout,
    power,
    rods,
    shafts,
    valves,
)
from steamwright.sizing.stationary.cellar import size_plant
from steamwright.sizing.stationary.condensing import Flows, PumpDrive
from steamwright.sizing.stationary.flywheels import SizedRim
from steamwright.sizing.stationary.records import Placed, StationaryEngine
from steamwright.sizing.stationary.shafts import Shafting
from steamwright.sizing.stationary.stocks import is_jacketed, size_stocks
from steamwright.sizing.stationary.valves import Choice
from steamwright.sizing.stationary.wishes import Wishes, is_variable
from steamwright.sizing.structure.bedplates import Bedplate
from steamwright.sizing.terms import named
from steamwright.sizing.units import round_up

LONGEST_STROKE = 1.3  # proposed, in usual strokes
_OF_SHORT_STROKES = ("crank.boss_diameter", ".exhaust.bore")
# A refusal of a value whose name starts so, under its stage, may be cured by another valve.
_OF_VALVES = (
    *("port", "passage", "inlet", "exhaust", "bore", "chest", "valve", "steam_valve", "expansion"),
    *("cutoff", "compression", "prerelease", "head.", "crank.", "eccentric", "advance", "lever"),
)


def size_engine(sheet: Calculation, wishes: Wishes, longer: float = 1.0) -> StationaryEngine:
    """Each stage takes the first of its valves with which the engine can be built."""
    has_free_stroke = not any(
        sheet.pinned(name) for name in ("stroke", *(f"{s}.bore" for s in wishes.stages))
    )
    tried, first_error = dict.fromkeys(wishes.stages, 0), None
    while True:
        chosen: dict[str, Choice] = {}
        counts = {}
        for stage in wishes.stages:
            own = valves.choices(wishes, stage, chosen["hp"].valve if chosen else "plain")
            chosen[stage], counts[stage] = own[tried[stage]], len(own)
        try:
            return settled(sheet, partial(_size, sheet, wishes, chosen, longer))
        except DesignError as error:
            if error.key == "hp.piston_rod.diameter" and wishes.tail_rod is None:
                # All lines have one rod, and a small first cylinder cannot take what a large tail needs.
                return size_engine(sheet, replace(wishes, tail_rod=False), longer)
            if error.key.endswith(_OF_SHORT_STROKES) and has_free_stroke and longer < LONGEST_STROKE:
                return size_engine(sheet, wishes, 1.1 * longer)
            first_error = first_error or error
            stage, _, name = error.key.removeprefix("pin.").partition(".")
            if stage not in tried or not name.startswith(_OF_VALVES):
                raise
            blamed = [
                each
                for each in (stage, wishes.leader(stage), "hp")
                if each and tried[each] + 1 < counts[each]
            ]
            if not blamed:
                raise first_error from None
            tried[blamed[0]] += 1
            if blamed[0] == "hp":
                tried |= dict.fromkeys(wishes.stages[1:], 0)


def _overhung(
    setting: layout.Setting, placed: Sequence[Placed], rim: SizedRim, needs: Needs, flows: Flows | None
) -> tuple[Shafting, list[Stepped], PumpDrive | None]:
    basis, journals, crank = setting.basis, setting.journals, setting.journals.crank
    assert isinstance(crank, OverhungCrank)
    second = (placed[1].x, placed[1].phase) if len(placed) > 1 else None
    clear = setting.beside_wheel(placed[0].line, layout.INWARDS)
    shafting = shafts.overhung_shaft(basis, journals, rim, needs, layout.keyways(placed), clear, second)
    drive = condensing.on_crank_pin(basis, journals, flows) if flows else None
    sizes = basis.threads, crank, journals.pin
    pins = [cranks.crank_pin(basis.sheet.under("hp.crank_pin"), *sizes, drive.step if drive else None)]
    if second:
        pins.append(cranks.crank_pin(basis.sheet.under("second.crank_pin"), *sizes) if drive else pins[0])
    return shafting, pins, drive


def _cranked(
    setting: layout.Setting,
    placed: Sequence[Placed],
    bed: Bedplate | None,
    rim: SizedRim,
    needs: Needs,
    flows: Flows | None,
) -> tuple[Shafting, PumpDrive | None]:
    basis, journals, keyways = setting.basis, setting.journals, layout.keyways(placed)
    start = min(-setting.beside_wheel(placed[0].line, layout.OUTWARDS), bed.start - basis.room if bed else 0)
    reached = [placed[-1].x + max(journals.end, placed[-1].line.gear_reach(1))]
    reached += [bed.end, bed.bearings[-1] + bed.bearing.length / 2] if bed else []
    end = round_up(max(reached) + basis.room / 2, 1)
    drive = condensing.on_own_crank(basis, journals, flows, end) if flows else None
    if drive and drive.keyway:
        keyways.append(drive.keyway)
        end += drive.keyway.key.length
    throws = [Crank(each.x, each.phase) for each in placed]
    return shafts.cranked_shaft(basis, journals, rim, needs, throws, keyways, (start, end)), drive


def _size(
    sheet: Calculation, wishes: Wishes, chosen: Mapping[str, Choice], longer: float, needs: Needs
) -> StationaryEngine:
    main = power.main_sizes(sheet, wishes, chosen["hp"].valve, chosen["hp"].earliest, longer)
    rod_ratio = rods.rod_ratio(sheet)
    timings, designs = valves.timings(sheet, main, chosen, rod_ratio)
    is_throttled = not is_variable(chosen["hp"].valve)
    latest = (
        main.cutoff if is_throttled else named("latest_cutoff", max(timings["hp"].latest, main.cutoff), "")
    )
    greatest = power.greatest_power(sheet, main, latest, is_throttled)
    flow = consumption.consumption(sheet, main, is_jacketed(sheet, wishes, main.bores["hp"]))
    basis, own_forces, normal = forces.loaded(sheet, main, timings, rod_ratio)
    turning = forces.turning(basis, main, timings, normal)
    rim = flywheels.rim_for(sheet, turning, greatest)
    stocks = size_stocks(
        basis,
        wishes,
        (chosen, timings, designs),
        own_forces,
        consumption.pipe_bores(sheet, main, flow),
        needs,
    )
    if wishes.frame == "girder":
        journals = cranks.overhung(basis, needs)
    else:
        journals = cranks.cranked(basis, rim, needs, len(wishes.lines), greatest / main.efficiency)
    piston_rod, box = stocks["hp"].piston.rod_end.diameter, stocks["hp"].rod_box
    big = rods.Pin(journals.pin.diameter, journals.pin.length - 2 * basis.play)
    small = rods.crosshead_pin(sheet.under("crosshead.pin"), basis.force, piston_rod)
    rod = rods.connecting_rod(basis, big, small, (wishes.big_end, "closed"))
    guided = rods.guided_crosshead(basis, rod, piston_rod, box.half_length + 3)
    tube = frames.trunk(basis, guided)
    feet = frames.footing(basis, journals.bearing.journal, journals.bearing.housing_length)
    geared = gearing.gearing(basis, wishes, stocks, journals.body, needs)
    lines = gearing.size_lines(geared, journals, guided, rod.length, tube, needs)

    wheel = rim.rim.diameter / 2, shafts.wheel_half_width(rim, needs)
    setting, bed = layout.Setting(basis, wishes, rod, journals, tube, feet, wheel), None
    if wishes.is_horizontal:
        placed = layout.lying(setting, lines, geared.gear.strap_sweep)
    else:
        placed, section = layout.upright(setting, lines, geared.gear.strap_sweep)
        bed = layout.bedplate(setting, placed, section)
    flows = wishes.condenser and condensing.size_flows(basis, wishes.condenser, main.steam.back, flow)
    if isinstance(journals.crank, OverhungCrank):
        shafting, pins, drive = _overhung(setting, placed, rim, needs, flows)
    else:
        pins, (shafting, drive) = [], _cranked(setting, placed, bed, rim, needs, flows)
    receivers = tuple(layout.receivers(setting, placed))
    engine = StationaryEngine(
        wishes,
        {stage: each.valve for stage, each in chosen.items()},
        placed,
        rod,
        guided,
        journals,
        tuple(pins),
        shafting,
        bed,
        feet,
        receivers,
        None,
        turning,
        basis.play,
    )
    return replace(engine, plant=size_plant(basis, engine, drive)) if drive else engine
