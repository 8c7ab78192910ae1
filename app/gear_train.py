"""The kind `gear-train`."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import BeforeValidator

from steamwright.gear_pair import assemble
from steamwright.keys import ABOUT_PINS, OUTPUT_TABLE, CommonKeys, Length, Power, Speed
from steamwright.quantities import QuantityError
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.gears.change_gears import NEWER_SET
from steamwright.sizing.gears.stands import Gearing
from steamwright.sizing.gears.train import size_change_gears, size_reduction
from steamwright.sizing.gears.wishes import Metal, Standard, Style, ToothFinish

if TYPE_CHECKING:
    from steamwright.sizing.outline import Outline
    from steamwright.sizing.sheet import Sheet

__all__ = ["HEADLINE", "SUMMARY", "TEMPLATE", "TITLE", "Keys", "assemble", "outline", "size"]

TITLE = "Gear train"
SUMMARY = "a large ratio in several stages, or a lathe's change gears for a thread"
HEADLINE = (
    "ratio",
    "cut_pitch",
    "pitch_error",
    *(
        f"stage{number}.{name}"
        for number in range(1, 7)
        for name in ("module", "pinion.teeth", "wheel.teeth")
    ),
)
TEMPLATE = f"""\
kind = "gear-train"
name = "Winch gearing"
type = "spur"                   # spur, helical, herringbone
profile = "involute"            # involute, cycloid
standard = "krause"             # krause (15 deg), iso (20 deg)
tooth_finish = "cut"            # cut, cast
power = "1.5 kW"
speed = "480 rpm"
output_speed = "30 rpm"
pinion_material = "steel"       # cast iron, cast steel, steel, phosphor bronze, gunmetal,
wheel_material = "cast iron"    # delta metal, cast brass
threads = "whitworth"           # whitworth, metric

# For a lathe's change gears, give these in place of power and output_speed:
# lead_screw_pitch = "1/4 in"
# thread_pitch = "1.5 mm"
# change_gears = [20, 25, 30, 40, 45, 50, 60, 70, 90, 100, 110, 120, 127]

{ABOUT_PINS}
[pin]
# stages = 3
# stage1.pinion.teeth = 18

{OUTPUT_TABLE}"""
SPINDLE_SPEED = 60.0  # rpm, proposed for screw cutting
MOST_WHEELS = 40


def _wheels(written: object) -> tuple[int, ...]:
    counts = written if isinstance(written, list | tuple) else ()
    if not 2 <= len(counts) <= MOST_WHEELS or not all(
        type(each) is int and 16 <= each <= 200 for each in counts
    ):
        remedy = f"List 2 to {MOST_WHEELS} wheels of 16 to 200 teeth, like [20, 40, 40, 127]"
        raise QuantityError("this is not a set of change gears", remedy)
    return tuple(counts)


class Keys(CommonKeys):
    type: Literal["spur", "helical", "herringbone"] = "spur"
    profile: Literal["involute", "cycloid"] = "involute"
    standard: Standard = "krause"
    tooth_finish: ToothFinish = "cut"
    power: Power | None = None
    speed: Speed | None = None
    output_speed: Speed | None = None
    pinion_material: Metal = "steel"
    wheel_material: Metal = "cast iron"
    threads: ThreadSystem = "whitworth"
    lead_screw_pitch: Length | None = None
    thread_pitch: Length | None = None
    change_gears: Annotated[tuple[int, ...], BeforeValidator(_wheels)] = NEWER_SET


def _needed(keys: Keys, key: str) -> float:
    if (value := getattr(keys, key)) is None:
        line = next(line for line in TEMPLATE.splitlines() if line.lstrip("# ").startswith(f"{key} ="))
        raise DesignError(key, "this key is missing", f"Add a line such as {line.lstrip('# ')}")
    return float(value)


def size(sheet: Calculation, keys: Keys, written: Mapping[str, Any]) -> Gearing:
    choices = keys.model_dump(include=set(Style.__dataclass_fields__))
    if keys.model_fields_set.isdisjoint(("lead_screw_pitch", "thread_pitch", "change_gears")):
        power, speed, output = (_needed(keys, key) for key in ("power", "speed", "output_speed"))
        return size_reduction(sheet, Style(**choices), power, speed, output)
    for key in ("power", "output_speed"):
        if getattr(keys, key):
            raise DesignError(key, "change gears follow from the two pitches", "Remove this key")
    if keys.type != "spur":
        raise DesignError("type", "change gears are spur wheels", "Remove this key")
    screw, thread = _needed(keys, "lead_screw_pitch"), _needed(keys, "thread_pitch")
    # Any of them may drive, so they are of one metal unless the design says otherwise.
    if "pinion_material" not in keys.model_fields_set:
        choices["pinion_material"] = keys.wheel_material
    return size_change_gears(
        sheet, Style(**choices), screw, thread, keys.change_gears, keys.speed or SPINDLE_SPEED
    )


def outline(sheet: "Sheet", keys: Keys, gearing: Gearing) -> "Outline":
    from steamwright.sizing.gears.outline import outline

    return outline(gearing, is_train=True)
