"""Sizing a stationary engine: the order of the steps, and the search for valves that fit."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial

from steamwright.sizing.calculation import Calculation, Rule
from steamwright.sizing.errors import DesignError
from steamwright.sizing.marine.basis import SMALL_BORE, Basis, borrowed_basis
from steamwright.sizing.marine.pipes import pipe_flange
from steamwright.sizing.marine.pistons import RodSection
from steamwright.sizing.marine.power import MainSizes as MarineSizes
from steamwright.sizing.needs import Needs, settled
from steamwright.sizing.running_gear.cranks import OverhungCrank
from steamwright.sizing.running_gear.crankshafts import Crank
from steamwright.sizing.running_gear.pins import Stepped
from steamwright.sizing.running_gear.pistons import RodEnd
from steamwright.sizing.slide_valve.brief import ValveDesign
from steamwright.sizing.stationary import (
    condensing,
    consumption,
    cranks,
    flywheels,
    forces,
    frames,
    gearing,
    layout,
    pistons,
    power,
    rods,
    shafts,
    valves,
)
from steamwright.sizing.stationary.cellar import size_plant
from steamwright.sizing.stationary.condensing import Flows, PumpDrive
from steamwright.sizing.stationary.flywheels import SizedRim, WheelBrief
from steamwright.sizing.stationary.formulas import flywheel
from steamwright.sizing.stationary.gearing import Stock
from steamwright.sizing.stationary.power import MainSizes
from steamwright.sizing.stationary.records import Placed, StationaryEngine
from steamwright.sizing.stationary.shafts import Shafting
from steamwright.sizing.stationary.source import book
from steamwright.sizing.stationary.valves import Choice, Timing
from steamwright.sizing.stationary.wishes import Wishes, has_four_valves, is_variable
from steamwright.sizing.structure.bedplates import Bedplate
from steamwright.sizing.terms import named
from steamwright.sizing.units import round_up

TAIL_ROD_FROM = 600  # mm of bore, proposed for the book's "large horizontal engines"
# A refusal of a value whose name starts so, under its stage, may be cured by another valve.
_OF_VALVES = (
    "port",
    "valve",
    "cutoff",
    "eccentric",
    "advance",
    "compression",
    "prerelease",
    "expansion",
    "passage",
    "head.",
    "crank.",
    "chest",
    "lever",
    "steam_valve",
    "inlet",
    "exhaust",
    "bore",
)


def size_engine(sheet: Calculation, wishes: Wishes) -> StationaryEngine:
    """Each stage takes the first of its valves with which the engine can be built."""
    tried, first_error = dict.fromkeys(wishes.stages, 0), None
    while True:
        chosen: dict[str, Choice] = {}
        counts = {}
        for stage in wishes.stages:
            own = valves.choices(wishes, stage, chosen["hp"].valve if chosen else "plain")
            chosen[stage], counts[stage] = own[tried[stage]], len(own)
        try:
            return settled(sheet, partial(_size, sheet, wishes, chosen))
        except DesignError as error:
            first_error = first_error or error
            stage, _, name = error.key.removeprefix("pin.").partition(".")
            if stage not in tried or not name.startswith(_OF_VALVES):
                raise
            blamed = [
                each for each in (stage, wishes.leader(stage)) if each and tried[each] + 1 < counts[each]
            ]
            if not blamed:
                raise first_error from None
            tried[blamed[0]] += 1
            if blamed[0] == "hp":
                tried |= dict.fromkeys(wishes.stages[1:], 0)


def _timings(
    sheet: Calculation, main: MainSizes, chosen: Mapping[str, Choice], rod_ratio: float
) -> tuple[dict[str, Timing], dict[str, ValveDesign]]:
    timings, designs = dict[str, Timing](), dict[str, ValveDesign]()
    for line in dict.fromkeys(main.steam.wishes.lines):
        first = line[0]
        if has_four_valves(chosen[first].valve):
            cutoff = valves.wanted_cutoff(sheet, main, first, chosen[first])
            timings |= dict.fromkeys(line, valves.four_valve_timing(sheet.under(first), cutoff, rod_ratio))
        else:
            designs |= valves.slide_valves(sheet, main, {stage: chosen[stage] for stage in line}, rod_ratio)
            timings |= {stage: valves.timing_of(designs[stage]) for stage in line}
    return {stage: timings[stage] for stage in chosen}, designs


def _rim(sheet: Calculation, turning: forces.Turning, greatest: float) -> SizedRim:
    main, wishes, own = turning.main, turning.main.steam.wishes, sheet.under("flywheel")
    drive = wishes.drive or flywheels.usual_drive(main.power)
    evenness = flywheels.fluctuation(sheet, wishes.speed_fluctuation, drive)
    inertia = flywheels.needed_inertia(own, turning.swing, evenness, main.speed)
    rim = flywheels.size_rim(own, WheelBrief(drive, main.speed, main.stroke / 2, inertia, greatest))
    centroid = (own.term("diameter") - own.term("rim.depth")) / 2
    speed = flywheel.rim_speed.of(centroid, main.speed)
    own.result(
        "book_mass",
        own.rule(flywheel.wheel_weight, main.efficiency, own.term("energy_swing"), evenness, speed),
    )
    factor = flywheels.estimate_factor(
        main.piston_speed, wishes.is_condensing, len(wishes.lines), len(wishes.stages) > 1
    )
    sizes = (
        main.power,
        named("factor", factor, "", "the book's γ"),
        main.cutoff / main.ratio,
        evenness,
        speed,
        main.speed,
    )
    own.result("book_estimate", own.rule(flywheel.estimated_weight, *sizes), note="without a diagram")
    return rim


def _rod_sections(
    basis: Basis, wishes: Wishes, own_forces: Mapping[str, float], needs: Needs
) -> tuple[dict[str, RodSection], dict[str, RodSection]]:
    """Under each piston, and of the tail behind it. Each passes through the nut of the piston before it."""
    sheet, threads, stroke = basis.sheet, basis.threads, basis.main.stroke
    bores, sections, tails, passing = basis.main.bores, {}, {}, 0.0
    for line in dict.fromkeys(wishes.lines):
        last, inner = line[-1], 0.0
        if (
            wishes.is_horizontal and bores[last] >= TAIL_ROD_FROM
            if wishes.tail_rod is None
            else wishes.tail_rod
        ):
            rule = Rule(float(0.11 * bores[last]), "mm", "proposed", "0.11·bore")
            brief = pistons.RodBrief(bores[last], own_forces[last] / 10, rule, needs[f"{last}.tail_rod"])
            tails[last] = pistons.rod_section(sheet.under(f"{last}.tail_rod"), threads, brief)
            inner = tails[last].diameter
        if len(line) > 1:
            own = sheet.under(f"{last}.piston_rod")
            rule = pistons.pohlhausen_rod(own, own_forces[last], stroke)
            sections[last] = pistons.rod_section(
                own, threads, pistons.RodBrief(bores[last], own_forces[last], rule, 0, inner)
            )
            inner = sections[last].diameter
        passing = max(passing, inner)
    own = sheet.under("hp.piston_rod")
    brief = pistons.RodBrief(
        bores["hp"], basis.force, pistons.pohlhausen_rod(own, basis.force, stroke), 0, passing
    )
    front = pistons.rod_section(own, threads, brief)
    return {line[0]: front for line in wishes.lines} | sections, tails


def _stocks(
    basis: Basis,
    wishes: Wishes,
    valved: tuple[Mapping[str, Choice], Mapping[str, Timing], Mapping[str, ValveDesign]],
    own_forces: Mapping[str, float],
    pipes: list[float],
    needs: Needs,
) -> dict[str, Stock]:
    sheet, threads, (chosen, timings, designs) = basis.sheet, basis.threads, valved
    sections, tails = _rod_sections(basis, wishes, own_forces, needs)
    walls = {
        stage.name: pistons.size_walls(
            sheet.under(stage.name),
            threads,
            stage.bore,
            stage.wall_pressure,
            _is_jacketed(sheet, wishes, stage.bore),
        )
        for stage in basis.stages
    }
    names = ["hp.inlet", *(f"{stage.name}.exhaust" for stage in basis.stages)]
    fed = [*basis.stages, basis.stages[-1]]
    flanges = [
        pipe_flange(basis, name, bore, stage.wall_pressure, walls[stage.name].flat)
        for name, bore, stage in zip(names, pipes, fed, strict=True)
    ]
    front = pistons.size_stuffing_box(
        sheet.under("rod_gland"), threads, sections["hp"].diameter, wishes.is_horizontal
    )
    found = {}
    for index, stage in enumerate(basis.stages):
        name, own, box, tail = stage.name, sheet.under(stage.name), front, None
        piston = pistons.size_piston(own.under("piston"), threads, stage.bore, sections[name])
        if wishes.leader(name):
            box = pistons.size_stuffing_box(
                own.under("rod_gland"), threads, sections[name].diameter, wishes.is_horizontal
            )
        if section := tails.get(name):
            end = RodEnd(section.diameter, section.thread, round_up(2 * section.diameter))
            tail = end, pistons.size_stuffing_box(own.under("tail_gland"), threads, section.diameter, True)
            if wishes.is_horizontal:
                least = pistons.check_sag(own.under("tail_rod"), basis.main.stroke, piston, section.diameter)
                needs.demand(f"{name}.tail_rod", least)
        ends = flanges[index], flanges[index + 1]
        found[name] = Stock(
            chosen[name],
            timings[name],
            designs.get(name),
            own_forces[name],
            walls[name],
            piston,
            box,
            ends,
            tail,
        )
    return found


def _is_jacketed(sheet: Calculation, wishes: Wishes, bore: float) -> bool:
    if wishes.jacket and bore < SMALL_BORE:
        sheet.refuse("jacket", f"a bore under {SMALL_BORE} mm is too small for a liner", "Set jacket = false")
    return bore >= SMALL_BORE and wishes.jacket is not False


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


def _size(sheet: Calculation, wishes: Wishes, chosen: Mapping[str, Choice], needs: Needs) -> StationaryEngine:
    main = power.main_sizes(sheet, wishes, chosen["hp"].valve, chosen["hp"].earliest)
    rod_ratio = sheet.choose("connecting_rod.ratio", (4, 6), book("§ 25"), least=4, most=8)
    timings, designs = _timings(sheet, main, chosen, rod_ratio)
    is_throttled = not is_variable(chosen["hp"].valve)
    latest = (
        main.cutoff if is_throttled else named("latest_cutoff", max(timings["hp"].latest, main.cutoff), "")
    )
    greatest = power.greatest_power(sheet, main, latest, is_throttled)
    flow = consumption.consumption(sheet, main, _is_jacketed(sheet, wishes, main.bores["hp"]))
    normal, highest = forces.pressures(sheet, main, timings)
    own_forces, force = forces.piston_forces(sheet, main, normal, highest)
    given = main.steam
    sizes = main.speed, given.boiler, given.admission, given.back, main.cutoff, main.stroke, main.piston_speed
    stages = forces.loaded_stages(main, normal, highest)
    basis = borrowed_basis(
        sheet, MarineSizes(*sizes, main.bores, main.indicated_power), stages, force, rod_ratio, wishes.threads
    )

    masses = forces.reciprocating_masses(sheet, main)
    turning = forces.Turning(main, timings, normal, masses, rod_ratio * basis.crank_radius)
    rim = _rim(sheet, turning, greatest)
    stocks = _stocks(
        basis,
        wishes,
        (chosen, timings, designs),
        own_forces,
        consumption.pipe_bores(sheet, main, flow),
        needs,
    )
    if wishes.frame == "girder":
        journals = cranks.overhung(basis, rim, needs)
    else:
        journals = cranks.cranked(basis, rim, needs, len(wishes.lines), greatest / main.efficiency)
    piston_rod, box = stocks["hp"].piston.rod_end.diameter, stocks["hp"].rod_box
    big = rods.Pin(journals.pin.diameter, journals.pin.length - 2 * basis.play)
    small = rods.crosshead_pin(sheet.under("crosshead.pin"), force, piston_rod)
    rod = rods.connecting_rod(basis, big, small, (wishes.big_end, "closed"))
    guided = rods.guided_crosshead(basis, basis.threads, rod, piston_rod, box.half_length + 3)
    tube, feet = frames.trunk(basis, guided), frames.footing(basis, journals)
    geared = gearing.gearing(basis, wishes, stocks, journals.body, needs)
    lines = gearing.size_lines(geared, journals, guided, rod.length, tube, needs)

    wheel = rim.rim.diameter / 2, shafts.wheel_half_width(rim, needs)
    setting, bed = layout.Setting(basis, wishes, rod, journals, tube, feet, wheel), None
    if wishes.is_horizontal:
        placed = layout.lying(setting, lines, geared.gear.strap_sweep)
    else:
        placed, section = layout.upright(setting, lines, geared.gear.strap_sweep)
        bed = layout.bedplate(setting, placed, section)
    flows = wishes.condenser and condensing.size_flows(basis, wishes.condenser, given.back, flow)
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
