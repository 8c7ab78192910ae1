"""The kind `marine-engine`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal

from steamwright.keys import ABOUT_PINS, OUTPUT_TABLE, CommonKeys, GaugePressure, Power, Share, Speed, Table
from steamwright.quantities import names_datum
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.marine.duty import (
    STAGES,
    Balance,
    Duty,
    EccentricRods,
    Expansion,
    ReversingGear,
    Service,
    ValveType,
)
from steamwright.sizing.marine.engine import MarineEngine, size_marine_engine
from steamwright.sizing.valves.multiple_admission import PennValve, TrickValve
from steamwright.sizing.valves.radial_gears import GEARS
from steamwright.sizing.valves.slide_valves import FlatValve, PistonValve

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.assemblies.model import Findings, PartsOf
    from steamwright.parts.part import Part
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

TITLE = "Marine engine"
SUMMARY = "vertical single, compound, triple or quadruple expansion engine, 2 to 20 000 PS"
HEADLINE = (
    "indicated_power",
    "attained_power",
    "speed",
    "boiler_pressure",
    "hp.bore",
    "ip.bore",
    "ip2.bore",
    "lp.bore",
    "stroke",
    "piston_speed",
    "hp.piston_rod.diameter",
    "crankshaft.diameter",
    "mass",
)
_VALVE_NAMES = {FlatValve: "plain", TrickValve: "Trick", PennValve: "Penn", PistonValve: "piston"}
TEMPLATE = f"""\
kind = "marine-engine"
name = "Harbour launch compound"
service = "merchant"            # merchant, express, battleship, cruiser, torpedo
expansion = "compound"          # single, compound, triple, quadruple
# low_pressure_cylinders = 2    # makes a triple a four-cylinder one
indicated_power = "40 PS"       # or hp, ihp, kW; leave it out if you pin the bores
speed = "250 rpm"
boiler_pressure = "10 at gauge" # or bar, psi, MPa; gauge or abs
condensing = true
reversing_gear = "stephenson"   # stephenson, hackworth, klug, marshall, joy, brown, heusinger, none
# eccentric_rods = "crossed"    # of Stephenson's gear: open, crossed
# gear_setting = "60 %"         # as built and drawn: 100 % is full ahead, -100 % full astern
# balance = "counterweights"    # none, counterweights; with four cranks: schlick, schlick-tweedy
threads = "whitworth"           # whitworth, metric

# Each stage gets the valve that suits its service, unless you choose: plain, trick, penn, piston.
[valves]
# hp = "piston"
# lp = "trick"

{ABOUT_PINS}
[pin]
# stroke = "200 mm"
# hp.bore = "5 1/2 in"

{OUTPUT_TABLE}"""


class Valves(Table):
    hp: ValveType | None = None
    ip: ValveType | None = None
    ip2: ValveType | None = None
    lp: ValveType | None = None


class Keys(CommonKeys):
    service: Service = "merchant"
    expansion: Expansion
    low_pressure_cylinders: Literal[1, 2] = 1
    indicated_power: Power | None = None
    speed: Speed
    boiler_pressure: GaugePressure
    condensing: bool = True
    reversing_gear: Literal[ReversingGear, "walschaerts"] = "stephenson"
    eccentric_rods: EccentricRods = "open"
    gear_setting: Share = 1.0
    threads: ThreadSystem = "whitworth"
    balance: Balance = "none"
    valves: Valves = Valves()


def _gear(keys: Keys) -> ReversingGear:
    return "heusinger" if keys.reversing_gear == "walschaerts" else keys.reversing_gear


def _refuse_odd_balance(keys: Keys) -> None:
    is_tweedy, remedy = keys.low_pressure_cylinders == 2, 'Set balance = "counterweights"'
    if keys.balance == "schlick-tweedy" and not is_tweedy:
        remedy = 'Set balance = "schlick"' if keys.expansion == "quadruple" else remedy
        raise DesignError(
            "balance", "Schlick-Tweedy's needs a triple with two low-pressure cylinders", remedy
        )
    if keys.balance == "schlick" and not is_tweedy and keys.expansion != "quadruple":
        raise DesignError("balance", "Schlick's needs four cranks", remedy)
    if keys.balance.startswith("schlick") and is_tweedy and _gear(keys) in ("joy", "heusinger"):
        cause = "this gear is driven from the running gear, which is lighter on the outer cylinders"
        raise DesignError("reversing_gear", cause, "Choose a gear with eccentrics only, or another balance")


def size(sheet: Calculation, keys: Keys, written: Mapping[str, Any]) -> MarineEngine:
    if keys.low_pressure_cylinders == 2 and keys.expansion != "triple":
        raise DesignError(
            "low_pressure_cylinders",
            "only a triple can have two",
            'Remove this key, or set expansion = "triple"',
        )
    valves, stages = keys.valves.model_dump(exclude_none=True), STAGES[keys.expansion]
    for stage in (stage for stage in valves if stage not in stages):
        raise DesignError(f"valves.{stage}", "the engine has no such stage", f"It has: {', '.join(stages)}")
    if keys.eccentric_rods == "crossed" and keys.reversing_gear != "stephenson":
        remedy = 'Remove this key, or set reversing_gear = "stephenson"'
        raise DesignError("eccentric_rods", "only Stephenson's gear has two rods to cross", remedy)
    if keys.gear_setting != 1 and keys.reversing_gear == "none":
        remedy = "Remove this key, or choose a reversing_gear"
        raise DesignError("gear_setting", "an engine that does not reverse has no gear to set", remedy)
    _refuse_odd_balance(keys)
    duty = Duty(
        keys.service,
        keys.expansion,
        keys.low_pressure_cylinders,
        keys.indicated_power,
        keys.speed,
        keys.boiler_pressure,
        not names_datum(written["boiler_pressure"]),
        keys.condensing,
        _gear(keys),
        keys.threads,
        valves,
        keys.eccentric_rods,
        keys.gear_setting,
        keys.balance,
    )
    return size_marine_engine(sheet, duty)


def assemble(engine: MarineEngine) -> "Machine":
    from steamwright.assemblies.marine.engine import assemble

    return assemble(engine)


def weigh(engine: MarineEngine, machine: "Machine", parts_of: "PartsOf") -> Mapping[str, float]:
    from steamwright.assemblies.marine.balance import weigh

    return weigh(engine, machine, parts_of)


def findings(
    sheet: "Sheet", engine: MarineEngine, machine: "Machine", parts: Mapping[str, "Part"]
) -> "Findings":
    from steamwright.assemblies.marine.balance import free_forces

    return free_forces(engine, sheet["speed"].value, machine, parts)


def outline(sheet: "Sheet", keys: Keys, engine: MarineEngine) -> "Outline":
    from steamwright.sizing.marine.outline import outline

    by_stage = engine.one_of_each_stage
    count, titles = len(engine.units), {name: gear.title for name, gear in GEARS.items()}
    titles["stephenson"] = "Stephenson link" + ", crossed rods" * (keys.eccentric_rods == "crossed")
    words = {
        "Engine": f"{keys.expansion} expansion, {count} cylinder{'s' if count > 1 else ''}",
        "Service": keys.service,
        "Exhaust": "to a condenser" if keys.condensing else "to the air",
        "Valves": ", ".join(
            f"{unit.stage.upper()} {_VALVE_NAMES[type(unit.cylinder.chest.valve)]}" for unit in by_stage
        ),
        "Reversing gear": titles.get(_gear(keys), "none"),
        "Balance": keys.balance.title() if keys.balance.startswith("schlick") else keys.balance,
        "Threads": keys.threads.replace("whitworth", "Whitworth"),
    }
    return outline(sheet, engine, words)
