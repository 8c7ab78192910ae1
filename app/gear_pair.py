"""The kind `gear-pair`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from steamwright.keys import ABOUT_PINS, OUTPUT_TABLE, Angle, CommonKeys, Power, Speed
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.gears.pair import size_pair
from steamwright.sizing.gears.stands import Gearing
from steamwright.sizing.gears.wishes import (
    BodyForm,
    GearType,
    Hand,
    PinionMaterial,
    Profile,
    Standard,
    Style,
    ToothFinish,
    WheelMaterial,
)

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

TITLE = "Gear pair"
SUMMARY = "spur, helical, herringbone, internal, rack, bevel or worm gears, on their shafts and stand"
HEADLINE = (
    "module",
    "pinion.teeth",
    "wheel.teeth",
    "face_width",
    "pinion.pitch_diameter",
    "wheel.pitch_diameter",
    "backlash",
    "contact_ratio",
    "efficiency",
)
TEMPLATE = f"""\
kind = "gear-pair"
name = "Countershaft gears"
type = "spur"                   # spur, helical, herringbone, internal, rack, bevel, worm
profile = "involute"            # involute, cycloid, lantern
standard = "krause"             # krause (15 deg), iso (20 deg)
tooth_finish = "cut"            # cut, cast
power = "3 kW"                  # leave it out and pin the module, to be told what the pair carries
speed = "300 rpm"               # of the input shaft
output_speed = "100 rpm"        # or pin wheel.teeth; a rack has none
pinion_material = "steel"       # cast iron, cast steel, steel, phosphor bronze, gunmetal,
wheel_material = "cast iron"    # delta metal, cast brass; a rawhide pinion; a wheel with beech cogs
# shaft_angle = "90 deg"        # of bevels
# hand = "right"                # of a helical pinion or a worm
# body = "cross"                # of the wheel: solid, web, cross, tee, elliptical; else as its size asks
threads = "whitworth"           # whitworth, metric

{ABOUT_PINS}
[pin]
# module = "5 mm"
# pinion.teeth = 20             # a worm's starts
# wheel.teeth = 60
# pinion.shift = 0.3

{OUTPUT_TABLE}"""
_ONLY_FOR = {
    "shaft_angle": ("bevel",),
    "hand": ("helical", "herringbone", "worm"),
    "body": ("spur", "helical", "herringbone", "internal", "bevel", "worm"),
}


class Keys(CommonKeys):
    type: GearType = "spur"
    profile: Profile = "involute"
    standard: Standard = "krause"
    tooth_finish: ToothFinish = "cut"
    power: Power | None = None
    speed: Speed
    output_speed: Speed | None = None
    pinion_material: PinionMaterial = "steel"
    wheel_material: WheelMaterial = "cast iron"
    shaft_angle: Angle = 90.0
    hand: Hand = "right"
    body: BodyForm = "cross"
    threads: ThreadSystem = "whitworth"


def size(sheet: Calculation, keys: Keys, written: Mapping[str, Any]) -> Gearing:
    for key, types in _ONLY_FOR.items():
        is_the_usual_worm = key == "shaft_angle" and keys.type == "worm" and keys.shaft_angle == 90
        if key in keys.model_fields_set and keys.type not in types and not is_the_usual_worm:
            remedy = f"Remove this key, or choose a type from: {', '.join(types)}"
            raise DesignError(key, f"the {keys.type} type has no such choice", remedy)
    choices = keys.model_dump(include=set(Style.__dataclass_fields__))
    if "body" not in keys.model_fields_set:
        del choices["body"]
    return size_pair(sheet, Style(**choices), keys.power, keys.speed, keys.output_speed, keys.shaft_angle)


def assemble(gearing: Gearing) -> "Machine":
    from steamwright.assemblies.gears.gearing import assemble

    return assemble(gearing)


def outline(sheet: "Sheet", keys: Keys, gearing: Gearing) -> "Outline":
    from steamwright.sizing.gears.outline import outline

    return outline(gearing, is_train=False)
