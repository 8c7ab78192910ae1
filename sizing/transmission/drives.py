"""What belt, rope and friction drives share: their duty, their two shafts, and the record that is built.

The driver turns about X at the origin. The driven shaft lies towards -Y, so that the slack strand is on top.
"""

import math
from dataclasses import dataclass
from typing import Annotated

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.frames import Frame
from steamwright.sizing.gears.formulas import shaft_torque
from steamwright.sizing.gears.source import PULLEYS
from steamwright.sizing.inputs import Given
from steamwright.sizing.materials import CAST_IRON
from steamwright.sizing.terms import named
from steamwright.sizing.transmission import formulas
from steamwright.sizing.transmission.axles import Axle, Journalled, size_countershaft
from steamwright.sizing.transmission.bands import Band
from steamwright.sizing.transmission.pedestals import Pedestal
from steamwright.sizing.transmission.shafts import choose_limits
from steamwright.sizing.transmission.tensioning import Carriage
from steamwright.sizing.units import GRAVITY

SMALLEST_WHEEL, LARGEST_WHEEL = 80.0, 7000.0  # mm
GREATEST_RATIO, USUAL_RATIO = 8, 5  # Krause, III.A
NAMES = ("Driver", "Driven")


@dataclass(frozen=True)
class Duty:
    power: Annotated[float, Given("kW", 0.02, 3000)]
    speed: Annotated[float, Given("rpm", 5, 3000)]
    driven_speed: Annotated[float, Given("rpm", 5, 3000)]
    driver_diameter: Annotated[float, Given("mm", SMALLEST_WHEEL, LARGEST_WHEEL)] | None = None


@dataclass(frozen=True)
class Drive:
    axles: tuple[Axle, Axle]
    bands: tuple[tuple[str, Band, Frame], ...] = ()
    carriage: Carriage | None = None
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Wheels:
    """The two wheels' working diameters, and what passes between them."""

    diameters: tuple[float, float]
    speeds: tuple[float, float]
    rim_speed: float
    force: float


def check_ratio(sheet: Calculation, name: str, first: float, second: float) -> None:
    ratio = max(first / second, second / first)
    if ratio > GREATEST_RATIO:
        sheet.refuse(
            name,
            f"a ratio of {ratio:.3g} is more than one stage can give",
            f"Keep it to {GREATEST_RATIO}, or use gears",
        )
    if ratio > USUAL_RATIO:
        sheet.warn(name, f"a ratio of {ratio:.3g} is beyond the usual {USUAL_RATIO} ({PULLEYS})")


def size_wheels(sheet: Calculation, duty: Duty, smaller: float, source: str, fastest: float) -> Wheels:
    """`smaller` is the usual diameter of the faster wheel, and `fastest` the limit of the rim's speed."""
    check_ratio(sheet, "driven_speed", duty.speed, duty.driven_speed)
    driver = duty.driver_diameter
    if not driver:
        found = smaller * duty.driven_speed / duty.speed if duty.driven_speed > duty.speed else smaller
        most = LARGEST_WHEEL * min(1, duty.driven_speed / duty.speed)
        driver = sheet.size(
            "driver_diameter", found, source, least=SMALLEST_WHEEL, most=math.floor(most), step=10
        )
    found = driver * duty.speed / duty.driven_speed
    driven = sheet.size(
        "driven_diameter", found, PULLEYS, least=min(found, SMALLEST_WHEEL), most=math.inf, step=1
    )
    if not SMALLEST_WHEEL <= driven <= LARGEST_WHEEL:
        span = f"{SMALLEST_WHEEL:g} to {LARGEST_WHEEL:g} mm"
        cause = f"the driven wheel would measure {driven:g} mm, outside {span}"
        sheet.refuse("driver_diameter", cause, "Give more" if driven < SMALLEST_WHEEL else "Give less")
    reached = sheet.result("driven.speed", duty.speed * driver / driven, PULLEYS, "rpm", "without slip")
    speed = sheet.result("rim_speed", sheet.rule(formulas.rim_speed, driver, duty.speed))
    if speed > fastest:
        cause = f"the rim would run at {speed:.3g} m/s, and {fastest:g} m/s is the most"
        sheet.refuse(
            "driver_diameter", cause, "Give a smaller wheel" if duty.driver_diameter else "Give lower speeds"
        )
    force = sheet.result("force", sheet.rule(formulas.rim_force, duty.power, speed), note="at the rim")
    return Wheels((driver, driven), (duty.speed, reached), speed, force)


def wheel_weight(diameter: float, width: float, thickness: float) -> float:
    """In N, with the arms and hub taken as three fifths of the rim."""
    return 1.6 * CAST_IRON.mass(math.pi * float(diameter) * float(width) * float(thickness)) * GRAVITY


def size_side(
    sheet: Calculation,
    power: float,
    speed: float,
    pull: float,
    weight: float,
    half_width: float,
    picker: ThreadPicker,
    hung_with: float = 0.0,
    is_overhung: bool = False,
    slide: float = 0.0,
) -> Journalled:
    """The shaft and bearings of one wheel. The pull and the weight are added, whatever their directions."""
    torque = sheet.result("torque", sheet.rule(shaft_torque, power, speed))
    force = pull + named("weight", weight, "N", "of the wheels, estimated")
    return size_countershaft(
        sheet,
        choose_limits(sheet, "steel", 40_000),
        torque,
        speed,
        force,
        half_width,
        picker,
        hung_with=hung_with,
        is_overhung=is_overhung,
        slide=slide,
    )


def room_for_pedestals(*shafts: Journalled) -> float:
    """The least distance between two shafts that stand side by side."""
    return sum(each.support.half_length for each in shafts if isinstance(each.support, Pedestal)) + 10


def check_centres(sheet: Calculation, centres: float, least: float, why: str) -> None:
    if centres < least:
        sheet.refuse("centres", why, f"Give {math.ceil(least / 10) * 10} mm at least")


def check_sole_plates(sheet: Calculation, centres: float, *shafts: Journalled) -> None:
    check_centres(sheet, centres, room_for_pedestals(*shafts), "the sole plates run into each other")
