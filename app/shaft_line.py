"""The kind `shaft-line`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal

from steamwright.keys import ABOUT_PINS, OUTPUT_TABLE, CommonKeys, Length, Power, ShipSpeed, Speed
from steamwright.propeller import ScrewKeys
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.marine.duty import Service
from steamwright.sizing.propeller.wishes import Wishes
from steamwright.sizing.shafting.basis import ShaftWishes, SternBearing
from steamwright.sizing.shafting.bearings import ClosedBlock
from steamwright.sizing.shafting.procedure import ShaftLine, size_shaft_line
from steamwright.sizing.units import PS

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

TITLE = "Shaft line"
SUMMARY = "thrust block, line shafts, tunnel bearings, stern tube and screw, for 2 to 20 000 PS"
HEADLINE = (
    "indicated_power",
    "speed",
    "length",
    "crankshaft.diameter",
    "line_shaft.diameter",
    "tail_shaft.diameter",
    "screw.indicated_thrust",
    "thrust.collars",
    "screw.diameter",
    "screw.pitch",
    "mass",
)
TEMPLATE = f"""\
kind = "shaft-line"
name = "Shaft line of a harbour launch"
ship_type = "merchant"          # merchant, express, battleship, cruiser, torpedo
indicated_power = "40 PS"       # of this shaft
speed = "250 rpm"
ship_speed = "9 kn"             # leave it out if you pin screw.pitch
screws = 1                      # how many the ship has: 1, 2
length = "4 m"                  # from the engine's coupling to the screw's hub
stern_bearing = "lignum vitae"  # lignum vitae, white metal
threads = "whitworth"           # whitworth, metric

# The choices of the kind `propeller`: blades, material, hand, outline, rake, skew, pitch_variation,
# bolted_blades, counter_propeller.
[screw]
blades = 3
material = "manganese bronze"

{ABOUT_PINS}
[pin]
# crankshaft.diameter = "2 1/2 in"
# stern_tube.length = "1.2 m"

{OUTPUT_TABLE}"""


class Keys(CommonKeys):
    ship_type: Service = "merchant"
    indicated_power: Power
    speed: Speed
    ship_speed: ShipSpeed | None = None
    screws: Literal[1, 2] = 1
    length: Length | None = None
    stern_bearing: SternBearing = "lignum vitae"
    threads: ThreadSystem = "whitworth"
    screw: ScrewKeys = ScrewKeys()


def size(sheet: Calculation, keys: Keys, written: Mapping[str, Any]) -> ShaftLine:
    power = sheet.given("indicated_power", keys.indicated_power, "kW", 2 * PS, 20000 * PS)
    speed = sheet.given("speed", keys.speed, "rpm", 20, 3000)
    ship_speed = keys.ship_speed or sheet.pinned("ship_speed", "kn")
    if ship_speed is not None:
        ship_speed = sheet.given("ship_speed", ship_speed, "kn", 2, 45)
    elif sheet.pinned("screw.pitch") is None:
        remedy = 'Add a line such as ship_speed = "9 kn", or pin screw.pitch'
        sheet.refuse("ship_speed", "this key is missing", remedy)
    duty = keys.ship_type, power, speed, ship_speed, keys.screws
    screw = Wishes(*duty, threads=keys.threads, **keys.screw.chosen())
    return size_shaft_line(sheet, ShaftWishes(screw, keys.length, keys.stern_bearing))


def assemble(line: ShaftLine) -> "Machine":
    from steamwright.assemblies.shafting.line import assemble

    return assemble(line)


def outline(sheet: "Sheet", keys: Keys, line: ShaftLine) -> "Outline":
    from steamwright.sizing.propeller.report import description
    from steamwright.sizing.shafting.report import outline

    words = {
        "Ship": f"{keys.ship_type}, {'twin screws' if keys.screws == 2 else 'single screw'}",
        "Thrust block": "closed rings" if isinstance(line.block, ClosedBlock) else "horseshoes",
        "Stern bearings": keys.stern_bearing,
        "Screw": description(line.screw),
        "Threads": keys.threads.replace("whitworth", "Whitworth"),
    }
    return outline(sheet, line, words)
