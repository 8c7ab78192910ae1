"""The kind `ship`."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import TYPE_CHECKING, Any, Literal

from steamwright import marine_engine
from steamwright.keys import (
    ABOUT_PINS,
    OUTPUT_TABLE,
    CommonKeys,
    GaugePressure,
    Length,
    Mass,
    ShipSpeed,
    Speed,
    Table,
)
from steamwright.marine_engine import Valves
from steamwright.propeller import ScrewKeys
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.condenser.wishes import CondenserWishes, ShellMaterial, TubeEnds
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.marine.duty import Balance, Expansion, ReversingGear, Service
from steamwright.sizing.shafting.basis import SternBearing
from steamwright.sizing.ship.engines import usual_engine
from steamwright.sizing.ship.plants import Ship, size_line, size_ship
from steamwright.sizing.ship.powering import size_powering
from steamwright.sizing.ship.wishes import Method, ShipWishes

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.assemblies.model import Findings, PartsOf
    from steamwright.parts.part import Part
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

TITLE = "Ship"
SUMMARY = (
    "from a hull and a speed to the power, engine, condenser, shaft line and screw, for one or two shafts"
)
HEADLINE = (
    "ship_speed",
    "attained_speed",
    "resistance.total",
    "indicated_power",
    "speed",
    "engine.boiler_pressure",
    "engine.hp.bore",
    "engine.ip.bore",
    "engine.ip2.bore",
    "engine.lp.bore",
    "engine.stroke",
    "screw.diameter",
    "screw.pitch",
    "screw.developed_area",
    "condenser.cooling_surface",
    "mass",
)
TEMPLATE = f"""\
kind = "ship"
name = "Steam launch"
ship_type = "merchant"          # merchant, express, battleship, cruiser, torpedo
length = "9 m"                  # on the waterline
beam = "2.1 m"
draught = "0.65 m"
displacement = "4.5 t"          # without it, a usual fullness is taken
ship_speed = "7 kn"             # leave it out if you pin indicated_power, and you get the speed
screws = 1                      # 1, 2
# speed = "350 rpm"             # of the shaft; without it, one that suits engine and screw
method = "middendorf"           # for the power: middendorf, english, german, french
threads = "whitworth"           # whitworth, metric

# These tables take the choices of the kinds that the ship is made of. What they leave out suits the power.
[engine]
# expansion = "compound"        # single, compound, triple, quadruple
# boiler_pressure = "150 psi"
# reversing_gear = "hackworth"
condensing = true

[condenser]
# shell = "copper"

[shaft_line]
# length = "3 m"                # from the engine's coupling to the screw's hub

[screw]
blades = 3
material = "manganese bronze"
# hand = "left"                 # with two screws, that of the starboard one

{ABOUT_PINS}
[pin]
# indicated_power = "8 hp"
# screw.diameter = "22 in"
# engine.stroke = "5 in"

{OUTPUT_TABLE}"""


class EngineKeys(Table):
    """The defaults here are not used: what a design leaves out is chosen for its power."""

    expansion: Expansion = "triple"
    low_pressure_cylinders: Literal[1, 2] = 1
    boiler_pressure: GaugePressure | None = None
    condensing: bool = True
    reversing_gear: Literal[ReversingGear, "walschaerts"] = "stephenson"
    balance: Balance = "none"
    valves: Valves = Valves()


class CondenserKeys(Table):
    shell: ShellMaterial = "cast iron"
    tube_ends: TubeEnds = "expanded"


class LineKeys(Table):
    length: Length | None = None
    stern_bearing: SternBearing = "lignum vitae"


class Keys(CommonKeys):
    ship_type: Service = "merchant"
    length: Length
    beam: Length
    draught: Length
    displacement: Mass | None = None
    ship_speed: ShipSpeed | None = None
    screws: Literal[1, 2] = 1
    speed: Speed | None = None
    method: Method = "middendorf"
    threads: ThreadSystem = "whitworth"
    engine: EngineKeys = EngineKeys()
    condenser: CondenserKeys = CondenserKeys()
    shaft_line: LineKeys = LineKeys()
    screw: ScrewKeys = ScrewKeys()


@dataclass(frozen=True)
class Plant:
    ship: Ship
    engine_keys: marine_engine.Keys  # as the design gives them, and as they were chosen


def _chosen(table: Table) -> dict[str, Any]:
    return {name: getattr(table, name) for name in table.model_fields_set}


def size(sheet: Calculation, keys: Keys, written: Mapping[str, Any]) -> Plant:
    own: dict[str, Any] = keys.model_dump(include={field.name for field in fields(ShipWishes)})
    own["screw"] = keys.screw.chosen()
    powering = size_powering(sheet, ShipWishes(**own))
    engine_keys = marine_engine.Keys.model_construct(
        kind="marine-engine",
        service=keys.ship_type,
        indicated_power=powering.power,
        speed=powering.screw.speed,
        threads=keys.threads,
        **usual_engine(keys.ship_type, powering.power, _chosen(keys.engine)),
    )
    try:
        stated = {"boiler_pressure": "gauge"} | dict(written.get("engine", {}))
        engine = marine_engine.size(sheet.under("engine"), engine_keys, stated)
    except DesignError as error:
        if error.key.startswith(("pin.", "engine.")):
            raise
        raise DesignError(f"engine.{error.key}", error.cause, error.remedy) from None
    line = size_line(sheet, powering, engine, keys.shaft_line.length, keys.shaft_line.stern_bearing)
    condenser = None
    if engine_keys.condensing:
        served = keys.ship_type, engine_keys.expansion, powering.power, keys.threads
        condenser = CondenserWishes(*served, **_chosen(keys.condenser))
    elif keys.condenser.model_fields_set:
        remedy = "Remove this table's keys, or set condensing = true under [engine]"
        raise DesignError("condenser", "the engine exhausts to the air", remedy)
    return Plant(size_ship(sheet, powering, engine, line, condenser), engine_keys)


def assemble(plant: Plant) -> "Machine":
    from steamwright.assemblies.ship.plant import assemble

    return assemble(plant.ship)


def weigh(plant: Plant, machine: "Machine", parts_of: "PartsOf") -> Mapping[str, float]:
    """The engine's parts keep their ids in the ship."""
    engine = plant.ship.engine
    masses = marine_engine.weigh(engine, marine_engine.assemble(engine), parts_of)
    return {f"engine.{name}": value for name, value in masses.items()}


def findings(sheet: "Sheet", plant: Plant, machine: "Machine", parts: Mapping[str, "Part"]) -> "Findings":
    engine = plant.ship.engine
    found = marine_engine.findings(sheet, engine, marine_engine.assemble(engine), parts)
    return replace(
        found,
        values=tuple(replace(each, name=f"engine.{each.name}") for each in found.values),
        checks=tuple(replace(each, name=f"engine.{each.name}") for each in found.checks),
    )


def outline(sheet: "Sheet", keys: Keys, plant: Plant) -> "Outline":
    from steamwright.sizing.propeller.report import description
    from steamwright.sizing.ship.report import outline, within

    engine = marine_engine.outline(within(sheet, "engine."), plant.engine_keys, plant.ship.engine)
    words = {"Ship": f"{keys.ship_type}, {'twin screws' if keys.screws == 2 else 'single screw'}"}
    words |= {name: text for name, text in engine.words.items() if name != "Service"}
    return outline(sheet, plant.ship, engine, words | {"Screw": description(plant.ship.line.screw)})
