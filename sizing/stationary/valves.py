"""Which valve each stage gets, and when it opens and shuts."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, cast

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.slide_valve import laps, motion, ports
from steamwright.sizing.slide_valve.brief import ValveDesign
from steamwright.sizing.slide_valve.formulas import single
from steamwright.sizing.slide_valve.procedure import with_events
from steamwright.sizing.slide_valve.wishes import FORMS, ValveType
from steamwright.sizing.slide_valve.wishes import Wishes as ValveWishes
from steamwright.sizing.stationary import consumption
from steamwright.sizing.stationary.power import MainSizes
from steamwright.sizing.stationary.source import book
from steamwright.sizing.stationary.wishes import Valve, Wishes, has_four_valves, is_variable
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import PS

PISTON_VALVE_SHARE = 0.5  # of the bore, within the 0.4 to 0.7 of § 27
# Proposed: the earliest cut-off of a valve on a fixed eccentric, if its travel is to stay within reason.
_EARLIEST = {"drop": 0.4, "corliss": 0.5, "trick": 0.4, "triple": 0.4, "penn": 0.4}
_EARLIEST_OTHER, _EARLIEST_VARIABLE, _LATER = 0.5, 0.08, 0.65
_TANDEM_LEADERS = {"meyer-piston": "meyer", "rider-piston": "rider", "separate-exhaust": "piston"}


@dataclass(frozen=True)
class Choice:
    valve: Valve
    earliest: float


@dataclass(frozen=True)
class Timing:
    """Shares of the stroke. Release and compression are what is left of it."""

    cutoffs: tuple[float, float]  # of the head end and the crank end
    latest: float
    release: float
    compression: float

    @property
    def cutoff(self) -> float:
        return sum(self.cutoffs) / 2


def _usual(wishes: Wishes, stage: str, first: Valve) -> list[Valve]:
    """In the order in which they are tried."""
    if stage != "hp":
        if has_four_valves(first):
            return [first]
        if wishes.leader(stage):
            return ["piston"] if first == "piston" else ["trick", "penn", "plain"]
        is_flat = FORMS[cast(ValveType, first)].is_flat and wishes.is_horizontal
        return ["trick", "penn", "piston", "plain"] if is_flat else ["piston", "plain"]
    power = (wishes.brake_power or 30 * PS) / wishes.sets / len(wishes.stages)
    if power < 6 * PS:
        return ["plain", "piston"]
    if not wishes.is_horizontal or wishes.speed > 150:
        return ["piston", "plain"]
    return (
        ["drop", "rider", "piston"]
        if power > 150 * PS and wishes.speed <= 110
        else ["rider", "piston", "plain"]
    )


def choices(wishes: Wishes, stage: str, first: Valve = "plain") -> list[Choice]:
    """What may serve a stage, best first. A fixed cut-off is tried early, and then later."""
    valves = [wishes.valves[stage]] if stage in wishes.valves else _usual(wishes, stage, first)
    for valve in valves:
        _refuse_misplaced(wishes, stage, valve, first)
    early = [
        Choice(valve, _EARLIEST_VARIABLE if is_variable(valve) else _EARLIEST.get(valve, _EARLIEST_OTHER))
        for valve in valves
    ]
    return early + [Choice(valve, _LATER) for valve in valves if not is_variable(valve)]


def _refuse_misplaced(wishes: Wishes, stage: str, valve: Valve, first: Valve) -> None:
    key = "valve" if stage == "hp" else f"valves.{stage}"
    if has_four_valves(valve) and not wishes.is_horizontal:
        raise DesignError(key, f"{valve} valves are built for horizontal engines only", 'Choose "piston"')
    if valve == "separate-exhaust" and wishes.frame == "girder":
        cause = "an overhung crank leaves no shaft for the second chest's eccentric"
        raise DesignError(key, cause, 'Choose "piston", or a single engine with frame = "forked"')
    if wishes.follower(stage) and valve in _TANDEM_LEADERS:
        cause = "this valve's spindle cannot go on to the second cylinder of a tandem"
        raise DesignError(key, cause, f'Choose "{_TANDEM_LEADERS[valve]}"')
    if wishes.leader(stage):
        fitting = (
            ("drop", "corliss")
            if has_four_valves(first)
            else ("piston",)
            if first == "piston"
            else ("plain", "trick", "penn")
        )
        if valve not in fitting or (has_four_valves(first) and valve != first):
            names = first if has_four_valves(first) else ", ".join(fitting)
            raise DesignError(key, f"it cannot share the drive of a {first} valve", f"Choose from: {names}")


def wanted_cutoff(sheet: Calculation, main: MainSizes, stage: str, choice: Choice) -> float:
    """A later stage takes in what the one before it holds, if its valve can cut off so early."""
    if stage == "hp":
        return main.cutoff
    stages = main.steam.wishes.stages
    before = main.bores[stages[stages.index(stage) - 1]]
    earliest = named("earliest", choice.earliest, "", "that this valve can give")
    rule = largest((before / main.bores[stage]) ** 2, earliest)
    return sheet.value(f"{stage}.wanted_cutoff", rule, book("§ 23"), least=0.1, most=0.85)


def _wishes(main: MainSizes, stage: str, valve: ValveType, cutoff: float | None) -> ValveWishes:
    # An early cut-off needs a great advance, and that shuts the exhaust early too.
    compression = None
    if cutoff and not is_variable(valve) and valve != "separate-exhaust":
        compression = 0.14 + 0.4 * largest(0.7 - cutoff, 0)
    return ValveWishes(
        type=valve,
        admission="inside" if valve in ("piston", "separate-exhaust") else "outside",
        bore=main.bores[stage],
        stroke=main.stroke,
        speed=main.speed,
        rod_ratio=None,
        boiler_pressure=None,
        cutoff=cutoff,
        latest_cutoff=None,
        lead=None,
        compression=compression,
        prerelease=None,
        threads=main.steam.wishes.threads,
        by_reinhardt=False,
    )


def slide_valves(
    sheet: Calculation, main: MainSizes, chosen: dict[str, Choice], rod_ratio: float
) -> dict[str, ValveDesign]:
    """For the stages of one piston rod. A second shares the first one's eccentric and laps."""
    (first, *others), found = chosen, {}
    cutoff = wanted_cutoff(sheet, main, first, chosen[first])
    for stage, choice in chosen.items():
        own = sheet.under(stage)
        wishes = _wishes(main, stage, cast(ValveType, choice.valve), cutoff)
        exhaust = consumption.port_speed(own, wishes.bore)
        speeds = consumption.opening_speed(own, exhaust, not is_variable(choice.valve)), exhaust
        sizes = wishes.bore, main.stroke, main.speed, main.piston_speed, rod_ratio
        found[stage] = wishes, ports.ports_for(own, wishes, *sizes, speeds, PISTON_VALVE_SHARE)
    wishes, sized = found[first]
    second = found[others[0]] if others else None
    if second:
        wishes = replace(wishes, tandem=(cast(Any, second[0].type), second[0].bore))
    own = sheet.under(first)
    timed = laps.timing(own, wishes, sized, second and second[1])
    designs = {first: with_events(own, wishes, sized, timed)}
    if second:
        own = sheet.under(others[0])
        designs[others[0]] = with_events(own, *second, laps.tandem_timing(own, *second, timed))
    return designs


def timing_of(design: ValveDesign) -> Timing:
    head, crank = (
        end.events for end in motion.ends(design.wishes.form, design.ports, design.timing).values()
    )
    cutoffs, latest = (head.cutoff, crank.cutoff), (head.cutoff + crank.cutoff) / 2
    if gear := design.expansion:
        normal = gear.cutoffs(gear.setting)
        cutoffs, latest = (normal["head"], normal["crank"]), gear.cutoffs(1)["head"]
    release, closure = (head.release + crank.release) / 2, (head.exhaust_closure + crank.exhaust_closure) / 2
    return Timing(cutoffs, latest, max(1 - release, 0.005), 1 - closure)


def four_valve_timing(sheet: Calculation, cutoff: float, rod_ratio: float) -> Timing:
    """Both ends have the same lead, and so cut off at the same angle of the crank."""
    release = sheet.choose("release", (0.03, 0.06), book("§ 23"), least=0.01, most=0.2)
    compression = sheet.choose("compression", (0.12, 0.12), PROPOSED, least=0.03, most=0.35)
    angle = math.degrees(math.acos(1 - 2 * float(cutoff)))
    head, crank = (single.piston_travel(angle, sign * float(rod_ratio)) for sign in (1, -1))
    return Timing((head, crank), float(cutoff), release, compression)


def timings(
    sheet: Calculation, main: MainSizes, chosen: Mapping[str, Choice], rod_ratio: float
) -> tuple[dict[str, Timing], dict[str, ValveDesign]]:
    found, designs = dict[str, Timing](), dict[str, ValveDesign]()
    for line in dict.fromkeys(main.steam.wishes.lines):
        first = line[0]
        if has_four_valves(chosen[first].valve):
            cutoff = wanted_cutoff(sheet, main, first, chosen[first])
            found |= dict.fromkeys(line, four_valve_timing(sheet.under(first), cutoff, rod_ratio))
        else:
            designs |= slide_valves(sheet, main, {stage: chosen[stage] for stage in line}, rod_ratio)
            found |= {stage: timing_of(designs[stage]) for stage in line}
    return {stage: found[stage] for stage in chosen}, designs
