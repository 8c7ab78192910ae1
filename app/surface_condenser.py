"""The kind `surface-condenser`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from steamwright.keys import ABOUT_PINS, OUTPUT_TABLE, CommonKeys, Power
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.condenser.procedure import size_condenser
from steamwright.sizing.condenser.records import Condenser
from steamwright.sizing.condenser.wishes import CondenserWishes, ShellMaterial, TubeEnds
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.marine.duty import Expansion, Service

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

TITLE = "Surface condenser"
SUMMARY = "round two-pass condenser with brass tubes, for an engine of 2 to 20 000 PS"
HEADLINE = (
    "indicated_power",
    "attained_surface",
    "tube.count",
    "tube.diameter",
    "tube.length",
    "shell.bore",
    "water.flow",
    "mass",
)
TEMPLATE = f"""\
kind = "surface-condenser"
name = "Condenser of a harbour launch"
service = "merchant"            # merchant, express, battleship, cruiser, torpedo
expansion = "compound"          # of the engine: single, compound, triple, quadruple
indicated_power = "40 PS"       # or hp, ihp, kW; leave it out if you pin cooling_surface
# shell = "copper"              # cast iron, iron plate, bronze, copper; without it, by the service
tube_ends = "expanded"          # expanded, ferrules
threads = "whitworth"           # whitworth, metric

{ABOUT_PINS}
[pin]
# tube.length = "1 m"
# tube.diameter = "5/8 in"

{OUTPUT_TABLE}"""


class Keys(CommonKeys):
    service: Service = "merchant"
    expansion: Expansion
    indicated_power: Power | None = None
    shell: ShellMaterial | None = None
    tube_ends: TubeEnds = "expanded"
    threads: ThreadSystem = "whitworth"


def size(sheet: Calculation, keys: Keys, written: Mapping[str, Any]) -> Condenser:
    wishes = CondenserWishes(
        keys.service, keys.expansion, keys.indicated_power, keys.threads, None, keys.shell, keys.tube_ends
    )
    return size_condenser(sheet, wishes)


def assemble(condenser: Condenser) -> "Machine":
    from steamwright.assemblies.condenser.condenser import assemble

    return assemble(condenser)


def outline(sheet: "Sheet", keys: Keys, condenser: Condenser) -> "Outline":
    from steamwright.sizing.condenser.report import outline

    words = {
        "Engine": f"{keys.expansion} expansion",
        "Service": keys.service,
        "Shell": condenser.shell.material.name,
        "Tube ends": keys.tube_ends,
        "Threads": keys.threads.replace("whitworth", "Whitworth"),
    }
    return outline(condenser, words)
