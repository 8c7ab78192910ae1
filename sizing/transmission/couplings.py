"""The kind `coupling`: fixed and movable couplings, and clutches.

The book lettered its sizes on figures that are lost, so all but the wall and the cone's angle are proposed.
"""

import math
from dataclasses import dataclass, replace
from typing import Annotated

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle, pair_x, spread, two_rows
from steamwright.sizing.fasteners.threads import ThreadPicker, ThreadSystem
from steamwright.sizing.formula import formula
from steamwright.sizing.frames import Point2, rings
from steamwright.sizing.gears.formulas import shaft_torque
from steamwright.sizing.gears.keys import size_key
from steamwright.sizing.gears.source import SHAFTS
from steamwright.sizing.gears.wheels import SunkKey
from steamwright.sizing.inputs import Given, needed, unused
from steamwright.sizing.materials import CAST_STEEL, GEAR_IRON
from steamwright.sizing.terms import PI, largest, named, sine
from steamwright.sizing.transmission import shaft_formulas
from steamwright.sizing.transmission.coupling_records import (
    Claws,
    Coupling,
    CouplingType,
    CrossDisc,
    Half,
    MuffHalf,
    Shifter,
)
from steamwright.sizing.transmission.shafts import THINNEST
from steamwright.sizing.transmission.source import COUPLINGS, UNCONFIRMED
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.units import KGF_CM2, round_up

LARGEST_SHAFT = 400.0  # mm
# In kgf/cm², all proposed.
KEY_PRESSURE, BOLT_SHEAR, CLAW_PRESSURE, TONGUE_PRESSURE, CONE_PRESSURE = 800, 300, 300, 250, 5
CLAWS = 3


@dataclass(frozen=True)
class CouplingWishes:
    type: CouplingType = "flange"
    power: Annotated[float, Given("kW", 0.01, 10_000)] | None = None
    speed: Annotated[float, Given("rpm", 1, 3000)] | None = None
    shaft: Annotated[float, Given("mm", THINNEST, LARGEST_SHAFT)] | None = None
    offset: Annotated[float, Given("mm", 0, 100)] | None = None
    threads: ThreadSystem | None = None


@dataclass(frozen=True)
class Basis:
    sheet: Calculation
    shaft: float
    torque: float
    key: SunkKey
    picker: ThreadPicker
    offset: float | None = None


@formula("2·torque·(sin(angle) + friction·cos(angle))/(friction·diameter)", PROPOSED, "kgf")
def cone_force(torque_kgf_cm: float, diameter_cm: float, angle_deg: float, friction: float) -> float:
    """Along the shaft, to drive the cone home while it slips."""
    angle = math.radians(angle_deg)
    return 2 * torque_kgf_cm * (math.sin(angle) + friction * math.cos(angle)) / (friction * diameter_cm)


def _hub(basis: Basis) -> float:
    """Its diameter."""
    least = basis.key.corner - basis.shaft / 2 + 3
    return basis.shaft + 2 * basis.sheet.size(
        "wall", basis.shaft / 3 + 10, COUPLINGS, least=least, most=basis.shaft + 10, note=UNCONFIRMED
    )


def _keyed(basis: Basis, length: float) -> SunkKey:
    key = basis.key.fitted(length)
    pressure = 4000 * basis.torque / (basis.shaft * key.height * named("key_length", key.length))
    basis.sheet.check("key.pressure", pressure, KEY_PRESSURE, "kgf/cm2", PROPOSED)
    return key


def _hub_length(basis: Basis, least: float = 0.0) -> float:
    return basis.sheet.size("hub_length", 1.5 * basis.shaft + 5, least=max(basis.shaft, least))


def _body(basis: Basis, profile: tuple[Point2, ...], *more: tuple[float, str], note: str = "") -> Turned:
    own = ((basis.shaft, fits.LOCATING.hole), *more)
    return Turned(profile, GEAR_IRON, own, basis.key, notes=(note,) * bool(note))


def _sleeve(basis: Basis) -> Coupling:
    hub = _hub(basis)
    half = basis.sheet.size("length", 3 * basis.shaft + 20, least=2 * basis.shaft) / 2
    key = _keyed(basis, half)
    body = _body(basis, rings(basis.shaft, (hub, -half, half)), note="Drive a key in from each end")
    keyways = Keyway(key, -half / 2, 0), Keyway(key, half / 2, 0)
    return Coupling("sleeve", basis.shaft, keyways, (-half, half), Half(body, key, -half / 2))


def _split_muff(basis: Basis) -> Coupling:
    sheet, shaft = basis.sheet, basis.shaft
    thread = basis.picker.by_diameter(sheet, "bolt", 0.17 * shaft + 5, most=0.5 * shaft)
    rows = sheet.count("bolts", 4 + shaft / 50, least=4, most=8, step=2) // 2
    length = sheet.size("length", 3.5 * shaft + 30, least=rows * (2 * thread.reach + 3))
    x = round_up(max(shaft / 2 + 0.8 * thread.clearance_hole, basis.key.width / 2 + thread.reach + 2), 1)
    # The recess must leave metal over the bore.
    inner = x - thread.reach
    grip = round_up(max(math.sqrt(max((0.62 * shaft + 2) ** 2 - inner**2, 0)), thread.diameter), 1)
    least = 2 * math.hypot(x + thread.across_corners / 2, grip + thread.stack)
    diameter = sheet.size("diameter", 2.2 * shaft + 40, least=least, note="it covers the bolts")
    last = math.floor(length / 2 - length / rows / 2)
    bolts = Joint(thread, two_rows(x, spread(-last, last, rows)), grip, Fastening.BOLT, grip)
    key = _keyed(basis, length / 2)
    keyways = Keyway(key, -length / 4, 0), Keyway(key, length / 4, 0)
    muff = MuffHalf(shaft, diameter, length, bolts, key)
    return Coupling("split-muff", shaft, keyways, (-length / 2, length / 2), muff=muff)


def _flange(basis: Basis) -> Coupling:
    sheet, shaft, hub = basis.sheet, basis.shaft, _hub(basis)
    thread = basis.picker.by_diameter(sheet, "bolt", shaft / 8 + 8, most=0.6 * shaft)
    thick = sheet.size("flange", 1.25 * sheet.term("wall"), COUPLINGS, note=UNCONFIRMED)
    across = sheet.size(
        "bolt_circle", hub + 2 * named("for_a_spanner", thread.reach), least=hub + 2 * thread.reach
    )
    count = sheet.count(
        "bolts", 3 + shaft / 50, least=4, most=int(math.pi * across / thread.least_pitch), step=2
    )
    shear = 2000 * basis.torque / (across * count * named("core_area", thread.core_area, ""))
    sheet.check("bolt.shear", shear, BOLT_SHEAR, "kgf/cm2", PROPOSED)
    # A rim covers the nuts, as the book asks.
    inside, rim = across / 2 + thread.reach, thick + thread.stack + 1
    outside = (
        sheet.size("diameter", named("within_the_rim", 2 * inside) + thick / 2, least=2 * inside + 6) / 2
    )
    length, spigot, depth = (
        _hub_length(basis, rim + 2),
        round_up(1.5 * shaft, 1) / 2,
        round_up(0.03 * shaft + 3, 1),
    )
    back = (
        (shaft / 2, -length),
        (hub / 2, -length),
        (hub / 2, -thick),
        (inside, -thick),
        (inside, -rim),
        (outside, -rim),
        (outside, 0),
        (spigot, 0),
    )
    key, bolts = (
        _keyed(basis, length - depth - 1),
        Joint(thread, circle(across / 2, count), thick, Fastening.BOLT, thick),
    )
    halves = []
    for step, fit in ((depth, fits.LOCATING.shaft), (-depth - 1, fits.LOCATING.hole)):
        words = "Face it again once it is keyed on, and leave the face rough, so that it grips"
        body = _body(basis, (*back, (spigot, step), (shaft / 2, step)), (2 * spigot, fit), note=words)
        halves.append(Half(replace(body, holes=bolts), key, -(length + depth + 1) / 2))
    keyways = Keyway(key, halves[0].key_level, 0), Keyway(key, -halves[1].key_level, 0)
    return Coupling("flange", shaft, keyways, (-length, length), halves[0], halves[1], bolts=bolts)


def _oldham(basis: Basis) -> Coupling:
    sheet, shaft, hub = basis.sheet, basis.shaft, _hub(basis)
    offset = (
        sheet.size("offset", shaft / 20, least=0, most=shaft / 4) if basis.offset is None else basis.offset
    )
    if offset > shaft / 4:
        sheet.refuse(
            "offset", "the tongues would slide too far out of their slots", f"Give {shaft / 4:g} mm at most"
        )
    diameter = sheet.size("diameter", 3 * shaft + 2 * offset, least=hub + 4)
    tongue = (
        sheet.size("tongue.width", 0.45 * shaft, most=shaft),
        sheet.size("tongue.height", 0.25 * shaft + 2),
    )
    # The pressure rises from nothing at the middle to the ends of a tongue.
    pressure = 6000 * basis.torque / (tongue[1] * (diameter - offset) ** 2)
    sheet.check("tongue.pressure", pressure, TONGUE_PRESSURE, "kgf/cm2", PROPOSED)
    half = sheet.size("disc", 0.3 * shaft + 2) / 2
    floor = half + tongue[1] + 0.5
    end, back = floor + _hub_length(basis), floor + round_up(0.3 * shaft + 3, 1)
    key = _keyed(basis, end - floor)
    body = _body(
        basis, rings(shaft, (hub, -end, -back), (diameter, -back, -half)), note="Keep the slot greased"
    )
    side = Half(body, key, -(end + floor) / 2, slot=(tongue[0], tongue[1] + 0.5))
    keyways = Keyway(key, side.key_level, 0), Keyway(key, -side.key_level, 90)
    disc = CrossDisc(diameter, 2 * half, tongue)
    return Coupling(
        "oldham",
        shaft,
        keyways,
        (-end, end),
        side,
        side,
        disc=disc,
        shaft_ends=(-floor, floor),
        offset=offset,
    )


def _shifter(basis: Basis, hub: float) -> Shifter:
    sheet, shaft = basis.sheet.under("shifter"), basis.shaft
    thread = basis.picker.by_diameter(sheet, "bolt", 0.1 * shaft + 4, most=0.4 * shaft)
    width = sheet.size("width", 0.3 * shaft + 8, least=thread.across_corners + 1)
    diameter = hub + 2 * sheet.size("thickness", 0.2 * shaft + 6, least=0.15 * shaft + 5)
    grip = round_up(thread.diameter, 1)
    bolts = Joint(thread, pair_x(round_up(diameter / 2 + thread.reach, 1)), grip, Fastening.BOLT, grip)
    return Shifter(hub, diameter, width, (round_up(0.7 * width, 1), width), bolts)


def _grooved_end(shaft: float, shifter: Shifter, front: float) -> tuple[list[Point2], float]:
    """The back of a sliding half, from its bore to the level `front`; and the middle of its groove."""
    cheek, hub = round_up(0.15 * shaft + 4, 1), shifter.bore / 2
    high, end = hub + round_up(0.3 * (shifter.diameter - shifter.bore), 1), front - shifter.width - 2 * cheek
    points = [
        (shaft / 2, end),
        (high, end),
        (high, end + cheek),
        (hub, end + cheek),
        (hub, front - cheek),
        (high, front - cheek),
        (high, front),
    ]
    return points, front - cheek - shifter.width / 2


def _clutch(
    basis: Basis, kind: CouplingType, fixed: Half, sliding: Turned, face: float, throw: float, pilot: float
) -> Coupling:
    """The sliding half runs on a feather, and the driven shaft is steadied in the fixed half."""
    start, end = sliding.ends
    feather = basis.key.fitted(end - start + throw)
    sliding = replace(sliding, fits=((basis.shaft, fits.PIN_RUNNING.hole), *sliding.fits[1:]))
    level = (start + end - throw) / 2
    keyways = Keyway(fixed.key, fixed.key_level, 0), Keyway(feather, face - level, 0)
    ends = fixed.body.ends[0], face - start
    return Coupling(
        kind,
        basis.shaft,
        keyways,
        ends,
        fixed,
        Half(sliding, feather, level),
        face,
        shaft_ends=(pilot - 1, pilot),
        throw=throw,
    )


def _claw(basis: Basis) -> Coupling:
    sheet, shaft, hub = basis.sheet, basis.shaft, _hub(basis)
    diameter = sheet.size("diameter", 2 * shaft + 25, least=hub + 2)
    height = sheet.size("claw.height", 0.3 * shaft + 10)
    claws = Claws(CLAWS, round_up(2 * basis.key.corner + 4, 1), diameter, height)
    inner = named("within_the_claws", claws.inner)
    # Only two of them may bear.
    pressure = 4000 * basis.torque / (height * (diameter**2 - inner**2))
    sheet.check("claw.pressure", pressure, CLAW_PRESSURE, "kgf/cm2", PROPOSED)
    pilot, disc, shifter = round_up(0.4 * shaft, 1), round_up(0.6 * shaft + 4, 1), _shifter(basis, hub)
    end = _hub_length(basis) + pilot
    body = _body(basis, rings(shaft, (hub, -end, -disc), (diameter, -disc, 0)))
    fixed = Half(
        replace(body, material=CAST_STEEL), _keyed(basis, end - pilot - 1), -(end + pilot + 1) / 2, claws
    )
    back, groove = _grooved_end(shaft, shifter, -disc)
    profile = (*back, (diameter / 2, -disc), (diameter / 2, 0), (shaft / 2, 0))
    sliding = replace(
        _body(basis, profile, (hub, fits.RUNNING.shaft), note="Engage it only at rest"), material=CAST_STEEL
    )
    throw = sheet.size("throw", height + 3, least=height + 1)
    clutch = _clutch(basis, "claw", fixed, sliding, height + 1, throw, -pilot)
    assert clutch.driven
    return replace(
        clutch, driven=replace(clutch.driven, claws=claws), shifter=shifter, shifter_level=height + 1 - groove
    )


def _cone(basis: Basis) -> Coupling:
    sheet, shaft, hub = basis.sheet, basis.shaft, _hub(basis)
    angle = sheet.choose("cone.angle", (10, 15), COUPLINGS, "deg", least=10, most=25)
    friction = sheet.choose("friction", (0.15, 0.15), PROPOSED, least=0.05, most=0.5)
    mean = sheet.size("cone.diameter", 5 * shaft + 20, least=2 * hub + 20)
    pressing = 2000 * basis.torque / (friction * mean)
    allowed = named("allowed_pressure", CONE_PRESSURE * KGF_CM2, "MPa")
    face = sheet.size("cone.face", largest(0.8 * shaft, pressing / (PI * mean * allowed)), most=mean / 3)
    sheet.check("cone.pressure", pressing / (PI * mean * face), CONE_PRESSURE, "kgf/cm2", PROPOSED)
    sheet.result("axial_force", sheet.rule(cone_force, basis.torque, mean, angle, friction))
    slope = sine(angle) / sine(90 - angle)
    small, large = (round(mean / 2 + side * face / 2 * slope, 2) for side in (-1, 1))
    wall, gap = round_up(0.15 * shaft + 6, 1), round_up(0.1 * shaft + 3, 1)  # the gap allows for wear
    web, pilot, shifter = min(wall, face / 2), round_up(0.4 * shaft, 1), _shifter(basis, hub)
    end, outside = _hub_length(basis) + pilot, round_up(large + wall, 0.5)
    words = f"The cone lies at {angle:g}° to the axis. Grind the halves in together"
    cup = (
        *(
            (shaft / 2, -end),
            (hub / 2, -end),
            (hub / 2, -wall),
            (outside, -wall),
            (outside, gap + face),
            (large, gap + face),
        ),
        *((small, gap), (small, 0), (shaft / 2, 0)),
    )
    fixed = Half(_body(basis, cup, note=words), _keyed(basis, end - pilot - 1), -(end + pilot + 1) / 2)
    back, groove = _grooved_end(shaft, shifter, -face - wall)
    rim = math.floor(small - wall)
    plug = (*back, (back[-1][0], -web), (rim, -web), (rim, -face), (large, -face), (small, 0), (shaft / 2, 0))
    sliding = _body(basis, plug, (hub, fits.RUNNING.shaft), note=words)
    throw = sheet.size("throw", 0.1 * shaft + 5)
    return replace(
        _clutch(basis, "cone", fixed, sliding, gap, throw, -pilot),
        shifter=shifter,
        shifter_level=gap - groove,
    )


_TYPES = {
    "sleeve": _sleeve,
    "split-muff": _split_muff,
    "flange": _flange,
    "claw": _claw,
    "oldham": _oldham,
    "cone": _cone,
}


def coupling_for(
    sheet: Calculation,
    kind: CouplingType,
    shaft: float,
    torque: float,
    picker: ThreadPicker,
    offset: float | None = None,
) -> Coupling:
    return _TYPES[kind](Basis(sheet, shaft, torque, size_key(sheet, shaft), picker, offset))


def size_line_diameter(sheet: Calculation, name: str, power: float, speed: float, torque: float) -> float:
    """The larger of the book's two rules: for twist, and for strength with room for bending."""
    found = largest(shaft_formulas.by_twist.of(torque), shaft_formulas.line_shaft.of(power, speed))
    if found > LARGEST_SHAFT:
        sheet.refuse(
            name,
            f"this duty needs a shaft of {found:.0f} mm, and {LARGEST_SHAFT:g} mm is the most",
            "Give less power, or a higher speed",
        )
    return sheet.size(name, found, SHAFTS, least=THINNEST, most=LARGEST_SHAFT, step=5)


def size_coupling(sheet: Calculation, wishes: CouplingWishes) -> Coupling:
    if wishes.type != "oldham":
        unused(wishes, "only an Oldham coupling joins shafts that are out of line", "offset")
    if wishes.type in ("sleeve", "oldham"):
        unused(wishes, "this coupling has no bolts", "threads")
    shaft = wishes.shaft
    if shaft and wishes.power is None:
        unused(wishes, "without a power the coupling is made as strong as its shaft", "speed")
        stress = named("stress", shaft_formulas.LINE_SHAFT_STRESS * KGF_CM2, "MPa")
        torque = sheet.result(
            "torque", stress * shaft**3 / 5000, SHAFTS, "N m", "all that a line shaft carries"
        )
    else:
        power = needed(wishes.power, "power", '"30 PS"', "no shaft is given either")
        speed = needed(wishes.speed, "speed", '"150 rpm"', "the torque follows from it")
        torque = sheet.result("torque", sheet.rule(shaft_torque, power, speed))
        shaft = shaft or size_line_diameter(sheet, "shaft", power, speed, torque)
    sheet.check("shaft.stress", 5000 * torque / shaft**3, 400, "kgf/cm2", SHAFTS)
    return coupling_for(
        sheet, wishes.type, shaft, torque, ThreadPicker(wishes.threads or "whitworth"), wishes.offset
    )
