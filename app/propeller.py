"""The kind `propeller`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal

from steamwright.keys import (
    ABOUT_PINS,
    OUTPUT_TABLE,
    Angle,
    CommonKeys,
    Power,
    Share,
    ShipSpeed,
    Speed,
    Table,
)
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.marine.duty import Service
from steamwright.sizing.propeller.procedure import size_screw
from steamwright.sizing.propeller.screws import Screw
from steamwright.sizing.propeller.wishes import BladeOutline, Hand, Metal, Wishes

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

TITLE = "Propeller"
SUMMARY = "a ship's screw of two to six blades, solid or bolted, with or without a counter-propeller"
HEADLINE = (
    "indicated_power",
    "speed",
    "ship_speed",
    "blades",
    "diameter",
    "pitch",
    "developed_area",
    "apparent_slip",
    "efficiency",
    "root.thickness",
    "hub.diameter",
    "tail_shaft.diameter",
    "mass",
)
TEMPLATE = f"""\
kind = "propeller"
name = "Screw of a harbour launch"
ship_type = "merchant"          # merchant, express, battleship, cruiser, torpedo
indicated_power = "40 PS"       # of one shaft; leave it out if you pin the diameter
speed = "250 rpm"
ship_speed = "9 kn"             # leave it out if you pin the pitch
screws = 1                      # how many the ship has: 1, 2
blades = 3                      # 2 to 6
material = "manganese bronze"   # cast iron, cast steel, bronze, manganese bronze, phosphor bronze
hand = "right"                  # right turns clockwise, seen from aft, when driving ahead; left
outline = "elliptical"          # elliptical, wageningen
# rake = "10 deg"               # aft, 0 to 20
# skew = "15 deg"               # the tip swept back, 0 to 40
# pitch_variation = "-10 %"     # the tip's pitch less the root's, over that at 0.7 R
bolted_blades = false           # true: loose blades, whose pitch can be set
counter_propeller = false       # true: fixed vanes behind the screw, on a stern frame
threads = "whitworth"           # whitworth, metric

{ABOUT_PINS}
[pin]
# diameter = "36 in"
# tail_shaft.diameter = "2 3/4 in"

{OUTPUT_TABLE}"""


class ScrewKeys(Table):
    """The choices about the screw itself, which other kinds offer as a table."""

    blades: Literal[2, 3, 4, 5, 6] = 4
    material: Metal = "cast steel"
    hand: Hand = "right"
    outline: BladeOutline = "elliptical"
    rake: Angle | None = None
    skew: Angle | None = None
    pitch_variation: Share | None = None
    bolted_blades: bool = False
    counter_propeller: bool = False

    def chosen(self) -> dict[str, Any]:
        """As arguments for `Wishes`. What the design leaves out follows the ship's type."""
        return self.model_dump(include=set(ScrewKeys.model_fields), exclude_unset=True)


class Keys(ScrewKeys, CommonKeys):
    ship_type: Service = "merchant"
    indicated_power: Power | None = None
    speed: Speed
    ship_speed: ShipSpeed | None = None
    screws: Literal[1, 2] = 1
    threads: ThreadSystem = "whitworth"


def size(sheet: Calculation, keys: Keys, written: Mapping[str, Any]) -> Screw:
    duty = keys.ship_type, keys.indicated_power, keys.speed, keys.ship_speed, keys.screws
    return size_screw(sheet, Wishes(*duty, threads=keys.threads, **keys.chosen()))


def assemble(screw: Screw) -> "Machine":
    from steamwright.assemblies.propeller.screw import assemble

    return assemble(screw)


def outline(sheet: "Sheet", keys: Keys, screw: Screw) -> "Outline":
    from steamwright.sizing.propeller.report import outline

    return outline(sheet, screw, keys.ship_type)
