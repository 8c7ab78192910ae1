"""A shaft as it stands in a machine: in its bearings, with its collars and wheels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Boss, Keyway, Sleeve, pressed_bush
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.frames import ORIGIN, Frame
from steamwright.sizing.gears.formulas import shaft_stress
from steamwright.sizing.gears.source import BEARINGS, SHAFTS
from steamwright.sizing.gears.wheels import SunkKey
from steamwright.sizing.terms import largest, named, root
from steamwright.sizing.transmission import shaft_formulas as formulas
from steamwright.sizing.transmission.pedestals import size_pedestal
from steamwright.sizing.transmission.rims import Rim, grooved_rim, round_grooves
from steamwright.sizing.transmission.shafts import (
    LONGEST_JOURNAL,
    THICKEST,
    THINNEST,
    Limits,
    SetCollar,
    Shaft,
    neck_length,
    plain_shaft,
    size_neck,
    size_set_collar,
)
from steamwright.sizing.transmission.source import HOISTING
from steamwright.sizing.transmission.supports import Support, size_hanger
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.transmission.wheels import CastWheel, size_wheel
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class Mounted:
    """A wheel on a shaft. The Z of its frame is the shaft's."""

    name: str
    wheel: CastWheel | Turned
    frame: Frame = ORIGIN
    rings: tuple[tuple[str, Turned], ...] = ()  # a lining or facing
    bush: Sleeve | None = None  # on which it runs loose

    @property
    def ends(self) -> tuple[float, float]:
        wheel = self.wheel
        ends = (-wheel.half_width, wheel.half_width) if isinstance(wheel, CastWheel) else wheel.ends
        low, high = sorted(self.frame.point(z=end)[2] for end in ends)
        return low, high

    @property
    def keyway(self) -> Keyway | None:
        return Keyway(self.wheel.key, sum(self.ends) / 2, 0) if self.wheel.key else None


@dataclass(frozen=True)
class Axle:
    """The X of its `line` is its axis, and Z is up. It turns `rate` times for one turn of the input."""

    name: str
    shaft: Shaft
    supports: tuple[tuple[str, Support, float], ...]  # with their names and levels
    collar: SetCollar | None = None
    collars: tuple[float, ...] = ()  # where each starts
    wheels: tuple[Mounted, ...] = ()
    line: Frame = ORIGIN
    rate: float = 1.0
    is_turned_about: bool = False  # its pedestals, so that their screws press the other way


@dataclass(frozen=True)
class Journalled:
    """A plain shaft whose wheels are not yet sized."""

    sheet: Calculation
    limits: Limits
    force: float
    torque: float
    diameter: float
    support: Support
    collar: SetCollar
    is_overhung: bool

    def bearing_level(self, edge: float) -> float:
        """Beyond a wheel's edge, with a collar between."""
        beside = self.collar.width + self.support.lining.shell.length / 2
        return round_up(edge + max(beside, self.support.half_width) + 0.1 * self.diameter + 5, 1)


def size_countershaft(
    sheet: Calculation,
    limits: Limits,
    torque: float,
    speed: float | None,
    force: float,
    half_width: float,
    picker: ThreadPicker,
    *,
    hung_with: float = 0.0,
    is_overhung: bool = False,
    slide: float = 0.0,
    bent_over: float | None = None,
) -> Journalled:
    """For wheels that reach `half_width` to each side of the `force`: between two bearings, or before them.

    It hangs from the ceiling if it is `hung_with` the radius of a pulley.
    A drum loads it only at its hubs, and says how far those are from its ends, as `bent_over`.
    """
    force = sheet.result("shaft.load", force, unit="N", note="the pull, and the weight of the wheels")
    load = named("bearing_load", (2 if is_overhung else 1 if bent_over else 0.6) * force, "N")
    needed = THINNEST
    while needed < THICKEST:
        length = float(neck_length(limits, load, speed, needed))
        arm = (bent_over or max(half_width, 1.3 * needed)) + max(length / 2, 0.7 * needed) + 0.7 * needed + 30
        bending = float(force) * arm / (1000 if is_overhung or bent_over else 2000)
        if shaft_stress.of(bending, torque, needed) <= limits.stress and length <= LONGEST_JOURNAL * needed:
            break
        needed = round_up(1.02 * needed)
    found = sheet.rule(formulas.by_twist, torque)
    if not speed:  # it hoists, and a little twist does no harm
        found = sheet.rule(formulas.by_bending, formulas.ideal_moment.of(bending, torque), limits.stress)
    if max(found.value, needed) >= THICKEST:
        sheet.refuse(
            "shaft.diameter", f"it would be over {THICKEST:g} mm", "Give less power or load, or more speed"
        )
    diameter = sheet.size("shaft.diameter", found, floor=needed, least=THINNEST, most=THICKEST, step=5)
    own = sheet.under("bearing")
    length = size_neck(own, limits, load, speed, diameter)
    support: Support
    if hung_with:
        support = size_hanger(own, diameter, length, picker, load, pulley=hung_with)
    else:
        support = size_pedestal(own, diameter, length, picker, load, slide)
    collar = size_set_collar(sheet, diameter, picker)
    return Journalled(sheet, limits, force, torque, diameter, support, collar, is_overhung)


def check_bending(shaft: Journalled, arm: float) -> None:
    sheet = shaft.sheet
    bending = sheet.result("shaft.bending", shaft.force * named("arm", arm) / 1000, SHAFTS, "N m")
    sheet.check(
        "shaft.stress",
        sheet.rule(shaft_stress, bending, shaft.torque, shaft.diameter),
        shaft.limits.stress,
        "MPa",
    )


def lay_axle(
    name: str,
    shaft: Journalled,
    wheels: Sequence[Mounted],
    line: Frame,
    rate: float,
    arm: float | None = None,
) -> Axle:
    """Collars hold it between its bearings, and it runs on at +Z for a coupling."""
    low, high = min(each.ends[0] for each in wheels), max(each.ends[1] for each in wheels)
    half, width, extra = shaft.support.lining.shell.length / 2, shaft.collar.width, []
    if wheels[0].bush:
        extra, low = [low - width], low - width
    if shaft.is_overhung:
        overhang = shaft.bearing_level(high) - (low + high) / 2
        first = shaft.bearing_level(high)
        second = first + round_up(largest(overhang, 2 * shaft.bearing_level(0)), 1)
        start, arm = low, overhang
    else:
        first, second = -shaft.bearing_level(-low), shaft.bearing_level(high)
        start, arm = first - half - 2, arm or (second - first) / 4
    check_bending(shaft, arm)
    key = next(each.wheel.key for each in wheels if isinstance(each.wheel.key, SunkKey))
    stub = round_up(1.5 * shaft.diameter + 4, 1)
    end = math.ceil(second + max(half, shaft.support.half_width)) + stub
    keyways = [keyway for each in wheels if (keyway := each.keyway)] + [
        Keyway(key.fitted(stub), end - stub / 2, 0)
    ]
    piece = replace(
        plain_shaft(shaft.diameter, start, end, *keyways), note="The keyway at the end is for a coupling"
    )
    supports = tuple((name, shaft.support, level) for level in (first, second))
    collars = (first + half, second - half - width, *extra)
    return Axle(name, piece, supports, shaft.collar, collars, tuple(wheels), line, rate)


def size_loose_wheel(
    sheet: Calculation,
    name: str,
    rim: Rim,
    shaft: float,
    length: float,
    torque: float,
    speed: float,
    picker: ThreadPicker,
    is_split: bool = False,
) -> Mounted:
    """On a gunmetal bush. Its hub is at least `length` long."""
    outside = shaft + 2 * sheet.size("bush", 0.07 * shaft + 3, BEARINGS, least=1.5)
    wheel = size_wheel(
        sheet, rim, shaft, torque, speed, picker, is_split, Boss(shaft, outside, max(length, rim.width + 2))
    )
    bush = pressed_bush(shaft, outside, wheel.hub.length, fits.PIN_RUNNING)
    return Mounted(
        name, wheel, bush=replace(bush, note=f"{bush.note}. Drill an oil hole through hub and bush")
    )


@dataclass(frozen=True)
class Idler:
    """A sheave that runs loose on a fixed pin, which has a head at one end and a set collar at the other."""

    mounted: Mounted
    pin: float
    collar: SetCollar
    pitch_radius: float
    radius: float

    @property
    def width(self) -> float:
        return 2 * self.mounted.ends[1]


def size_idler(
    sheet: Calculation,
    name: str,
    rim: Rim,
    diameter: float,
    load: float,
    speed: float | None,
    picker: ThreadPicker,
    width: float,
) -> Idler:
    """The rope runs on `diameter`, and `load` is on the pin. One that only hoists has no speed to heat it."""
    pressure = sheet.choose("pin.allowed_pressure", (60, 70), HOISTING, "kgf/cm2")
    stress = sheet.choose("pin.allowed_stress", (800, 1000), HOISTING, "kgf/cm2")
    cool = formulas.cool_size.of(load, speed, named("heating", 20_000, "")) if speed else 0
    length = sheet.size(
        "hub.length", largest(root(2 * load / pressure), cool), HOISTING, least=max(rim.width + 2, width)
    )
    rule = sheet.rule(formulas.sheave_pin, load, 1.5 * length, stress)
    pin = sheet.size("pin.diameter", rule, floor=max(load / (pressure * length), length / 3), least=12)
    sheet.check("pin.pressure", load / (pin * length), pressure, "MPa", HOISTING)
    # Arms that could drive with a tenth of the load are stout enough to stand under it.
    mounted = size_loose_wheel(sheet, name, rim, pin, length, load * diameter / 20_000, speed or 0, picker)
    return Idler(mounted, pin, size_set_collar(sheet, pin, picker), diameter / 2, rim.diameter / 2)


def size_sheave(
    sheet: Calculation,
    name: str,
    diameter: float,
    rope: float,
    depth: float,
    pull: float,
    speed: float | None,
    picker: ThreadPicker,
    width: float = 0.0,
) -> Idler:
    """With one round groove, `depth` ropes deep."""
    rim = grooved_rim(sheet, diameter, rope, round_grooves(sheet, rope, depth))
    return size_idler(sheet, name, rim, diameter, pull, speed, picker, width)
