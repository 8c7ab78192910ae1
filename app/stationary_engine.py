"""The kind `stationary-engine`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from steamwright.keys import ABOUT_PINS, OUTPUT_TABLE, CommonKeys, GaugePressure, Power, Ratio, Speed, Table
from steamwright.quantities import names_datum
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.running_gear.proportions import HeadForm
from steamwright.sizing.stationary.engine import size_engine
from steamwright.sizing.stationary.power import FAST
from steamwright.sizing.stationary.records import StationaryEngine
from steamwright.sizing.stationary.wishes import (
    Arrangement,
    CondenserForm,
    Drive,
    FrameForm,
    Layout,
    Valve,
    Wishes,
)

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.assemblies.model import Findings
    from steamwright.parts.part import Part
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

TITLE = "Stationary engine"
SUMMARY = "horizontal or vertical mill engine of one to three stages, 1 to 2000 PS, with its condensing plant"
HEADLINE = (
    "brake_power",
    "greatest_power",
    "speed",
    "hp.bore",
    "ip.bore",
    "lp.bore",
    "stroke",
    "cutoff",
    "flywheel.diameter",
    "steam.flow",
    "mass",
)
TEMPLATE = f"""\
kind = "stationary-engine"
name = "Workshop engine"
layout = "horizontal"           # horizontal, vertical
arrangement = "single"          # single, twin, tandem, cross-compound, twin-tandem, triple
brake_power = "12 PS"           # or hp, kW; leave it out if you pin the bores and the stroke
speed = "120 rpm"
boiler_pressure = "7 at gauge"
condensing = false
# condenser = "jet"             # jet, counterflow, surface
valve = "meyer"                 # any type of slide-valve, or drop, or corliss; without it, by the duty
drive = "belt"                  # belt, rope, direct
speed_fluctuation = "1/50"      # of the flywheel; 1/150 for a dynamo on a belt
# frame = "girder"              # of a horizontal engine: girder, forked
# big_end = "strap"             # on an overhung crank: strap, closed, marine
# jacket = true                 # without it, from a bore of 150 mm
# tail_rod = false              # without it, in horizontal engines from a bore of 600 mm
threads = "whitworth"           # whitworth, metric

# The valves of later stages, if not the usual ones.
# [valves]
# lp = "trick"

{ABOUT_PINS}
[pin]
# hp.bore = "200 mm"
# stroke = "400 mm"

{OUTPUT_TABLE}"""


class LaterValves(Table):
    ip: Valve | None = None
    lp: Valve | None = None


class Keys(CommonKeys):
    layout: Layout = "horizontal"
    arrangement: Arrangement = "single"
    brake_power: Power | None = None
    speed: Speed
    boiler_pressure: GaugePressure
    condensing: bool | None = None
    condenser: CondenserForm | None = None
    valve: Valve | None = None
    valves: LaterValves = LaterValves()
    drive: Drive | None = None
    speed_fluctuation: Ratio | None = None
    frame: FrameForm | None = None
    big_end: HeadForm | None = None
    jacket: bool | None = None
    tail_rod: bool | None = None
    threads: ThreadSystem = "whitworth"


def _frame(keys: Keys) -> FrameForm | None:
    has_one_crank = keys.arrangement in ("single", "tandem")
    if keys.layout == "vertical":
        if keys.frame:
            raise DesignError("frame", "a vertical engine stands on standards", "Remove this key")
        return None
    if keys.frame == "forked" and not has_one_crank:
        raise DesignError(
            "frame", "a forked frame carries one crank", 'Choose "girder", or a single or tandem engine'
        )
    is_forked = has_one_crank and (keys.speed >= FAST or keys.valve == "separate-exhaust")
    return keys.frame or ("forked" if is_forked else "girder")


def size(sheet: Calculation, keys: Keys, written: Mapping[str, Any]) -> StationaryEngine:
    frame = _frame(keys)
    if keys.condenser and keys.condensing is False:
        raise DesignError(
            "condenser", "this engine does not condense", "Remove this key, or set condensing = true"
        )
    if frame != "girder" and keys.big_end == "closed":
        raise DesignError(
            "big_end", "a closed end cannot be put on a cranked shaft", 'Choose "marine" or "strap"'
        )
    valves = {stage: valve for stage, valve in {"hp": keys.valve, **vars(keys.valves)}.items() if valve}
    wishes = Wishes(
        layout=keys.layout,
        arrangement=keys.arrangement,
        frame=frame,
        brake_power=keys.brake_power,
        speed=keys.speed,
        boiler_pressure=keys.boiler_pressure,
        gauge_assumed=not names_datum(written["boiler_pressure"]),
        condenser=keys.condenser or ("jet" if keys.condensing else None),
        valves=valves,
        drive=keys.drive,
        speed_fluctuation=keys.speed_fluctuation,
        jacket=keys.jacket,
        tail_rod=keys.tail_rod,
        big_end=keys.big_end or ("strap" if frame == "girder" else "marine"),
        threads=keys.threads,
    )
    for stage in valves.keys() - set(wishes.stages):
        raise DesignError(
            f"valves.{stage}", f"a {keys.arrangement} engine has no such stage", "Remove this key"
        )
    return size_engine(sheet, wishes)


def assemble(engine: StationaryEngine) -> "Machine":
    from steamwright.assemblies.stationary.engine import assemble

    return assemble(engine)


def findings(
    sheet: "Sheet", engine: StationaryEngine, machine: "Machine", parts: Mapping[str, "Part"]
) -> "Findings":
    from steamwright.assemblies.stationary.flywheel import measured_wheel

    return measured_wheel(sheet, machine, parts)


def outline(sheet: "Sheet", keys: Keys, engine: StationaryEngine) -> "Outline":
    from steamwright.sizing.stationary.report import outline

    return outline(sheet, engine)
