"""A worm and its wheel, which are sized by the pressure between them. The power is that of the wheel."""

import math

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.gears import formulas
from steamwright.sizing.gears.floors import Floors
from steamwright.sizing.gears.forms import (
    Forms,
    basic_rack,
    check_engagement,
    enter_diameters,
    refuse_tooth,
    toothed_pair,
)
from steamwright.sizing.gears.loads import (
    Load,
    carried_force,
    pinned_module,
    pinned_teeth,
    standard_module,
    turning,
)
from steamwright.sizing.gears.profiles import ToothError
from steamwright.sizing.gears.source import GEOMETRY, WORMS
from steamwright.sizing.gears.teeth import Threaded, Throated
from steamwright.sizing.gears.wishes import MOST_TEETH, Duty, Style
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import PI, cube_root, largest, named
from steamwright.sizing.units import KGF_CM2

MOST_STARTS, FEWEST_TEETH, USUAL_TEETH = 4, 16, 31
HIGHEST_PRESSURE = 20  # kgf/cm², in steady running
SELF_LOCKING = 0.1  # the lead over the circumference


def _teeth(sheet: Calculation, duty: Duty) -> tuple[int, int]:
    wheel = pinned_teeth(sheet, "wheel", FEWEST_TEETH)
    ratio = named("ratio", duty.ratio or wheel or 1, "")
    wanted = sheet.rule(formulas.nearest_whole, wheel / ratio) if wheel else (USUAL_TEETH - 0.5) / ratio
    starts = sheet.count("pinion.teeth", wanted, WORMS, least=1, most=MOST_STARTS)
    found = sheet.rule(formulas.nearest_whole, wheel or sheet.term("pinion.teeth") * ratio)
    if not FEWEST_TEETH <= found.value <= MOST_TEETH:
        span = f"{show(FEWEST_TEETH / starts)} to {show(MOST_TEETH / starts)}"
        sheet.refuse("wheel.teeth", f"{found.value:.0f} cannot be built", f"Ask for a ratio of {span}")
    count = sheet.count("wheel.teeth", found, least=FEWEST_TEETH, most=MOST_TEETH)
    if count < USUAL_TEETH:
        sheet.warn("wheel.teeth", f"{WORMS} asks for more than 30, since fewer are undercut")
    return starts, count


def _module(
    sheet: Calculation, style: Style, power: float, speed: float, pressure: float, floor: float
) -> float:
    """The book tries a diameter for the wheel. This one is that which its pitch then gives."""
    torque, teeth = formulas.shaft_torque.of(power, speed), sheet.term("wheel.teeth")
    trial = sheet.under("trial")
    diameter = trial.value(
        "diameter", teeth / PI * cube_root(2000 * PI * torque / (1.5 * pressure * teeth)), unit="mm"
    )
    rim = trial.result("pitch_speed", sheet.rule(formulas.pitch_speed, diameter, speed))
    force = trial.result("tooth_force", sheet.rule(formulas.tooth_force, power, rim))
    pitch = trial.result("pitch", sheet.rule(formulas.worm_pitch, force, pressure))
    return standard_module(sheet, style, pitch / PI, floor, nearest=True)


def _worm_diameter(sheet: Calculation, module: float, starts: int) -> float:
    pitch, wheel = PI * module, module * sheet.term("wheel.teeth")
    least, most = 1.8 * pitch, 8 * pitch
    if (centres := sheet.pinned("centre_distance")) is not None:
        if not least <= 2 * centres - wheel <= most:
            span = f"{show((wheel + least) / 2)} to {show((wheel + most) / 2, 'mm')}"
            sheet.refuse("centre_distance", f"{show(centres, 'mm')} leaves no worm that fits", f"Give {span}")
        return sheet.result(
            "pinion.pitch_diameter", 2 * named("centre_distance", centres) - wheel, GEOMETRY, "mm"
        )
    usual = (2.5 if starts == 1 else 3) * pitch
    return sheet.size(
        "pinion.pitch_diameter", usual, WORMS, least=least, most=most, step=1 if module >= 2 else 0.1
    )


def size_worm_load(sheet: Calculation, style: Style, duty: Duty, floors: Floors) -> Load:
    teeth, speeds = _teeth(sheet, duty), turning(sheet, duty)
    pressure = sheet.choose("allowed_pressure", (8, 40), WORMS, "kgf/cm2", at=0.125)
    module = pinned_module(sheet, duty)
    is_free = module is None
    if module is None:
        module = _module(sheet, style, duty.power or 0, speeds[1], pressure, floors["module"])
    pitch, diameter = PI * module, _worm_diameter(sheet, module, teeth[0])
    width = sheet.size("face_width", 1.5 * pitch, WORMS, least=pitch / 2, most=0.85 * diameter)
    rim = sheet.rule(formulas.pitch_speed, module * sheet.term("wheel.teeth"), speeds[1])
    speed = sheet.result("pitch_speed", rim)
    if power := duty.power:
        force = sheet.result("tooth_force", sheet.rule(formulas.tooth_force, power, speed))
    else:
        force = carried_force(sheet, floors, pressure * width * pitch, WORMS)
        power = sheet.result("power", sheet.rule(formulas.carried_power, force, speed))
    found = sheet.rule(formulas.worm_pressure, force, width, pitch)
    limit = largest(pressure, named("in_steady_running", HIGHEST_PRESSURE * KGF_CM2, "MPa"))
    if is_free and found.value > limit:
        floors.lift("module", module)
    sheet.check("tooth_pressure", found, limit, "MPa")

    lead = sheet.result("lead", sheet.term("pinion.teeth") * pitch, WORMS, "mm")
    slope = sheet.result("lead_ratio", lead / (PI * diameter), WORMS)
    helix = sheet.result(
        "helix_angle", sheet.rule(formulas.slope_angle, slope, 1), note="the worm's lead angle"
    )
    friction = sheet.choose("friction", (0.1, 0.1), WORMS, least=0.01, most=0.3)
    torque = sheet.result(
        "pinion.torque", sheet.rule(formulas.worm_torque, force, diameter / 2, lead, friction)
    )
    efficiency = sheet.result("efficiency", sheet.rule(formulas.worm_efficiency, force, lead, torque))
    locks = slope < min(SELF_LOCKING, friction)
    note = (
        "the wheel cannot turn the worm"
        if locks
        else "the wheel can turn the worm: that stops below a lead ratio of 0.1"
    )
    sheet.result("self_locking", float(locks), WORMS, note=note)
    taken = sheet.result("input_power", power / efficiency, WORMS, "kW")
    return Load(module, teeth, width, helix, (0.0, 0.0), force, (taken, power), speeds)


def size_worm_forms(sheet: Calculation, style: Style, load: Load) -> tuple[Forms, Threaded, Throated]:
    rack = basic_rack(sheet, style, load.module, 0)
    thread, tooth = toothed_pair(sheet, style, load, rack)
    diameter = sheet.term("pinion.pitch_diameter")
    sheet.result("pinion.tip_diameter", diameter + 2 * sheet.term("pinion.addendum"), GEOMETRY, "mm")
    sheet.result("pinion.root_diameter", diameter - 2 * sheet.term("pinion.dedendum"), GEOMETRY, "mm")
    enter_diameters(sheet, "wheel", tooth, load.module * sheet.term("wheel.teeth"))
    centres = sheet.result(
        "centre_distance", (diameter + sheet.term("wheel.pitch_diameter")) / 2, GEOMETRY, "mm"
    )
    check_engagement(sheet, thread, tooth, rack)
    length = sheet.size(
        "pinion.length",
        (4 + sheet.term("wheel.teeth") / 100) * rack.pitch,
        least=2 * rack.pitch,
        most=12 * rack.pitch,
    )
    worm = Threaded(thread, load.teeth[0], float(diameter) / 2, float(length), style.sense)

    def wheel_with(rise: float) -> Throated:
        return Throated(tooth, float(load.width), worm.radius, worm.starts, worm.hand, float(rise))

    throat = worm.radius - tooth.addendum
    highest = throat - math.sqrt(throat**2 - min(0.4 * float(load.width), 0.8 * throat) ** 2)
    rises = [min(share * float(load.module), highest) for share in (0.5, 0.35, 0.2, 0.1)]
    try:
        usual = next((each for each in rises if wheel_with(each).thinnest() > 0.25 * load.module), rises[-1])
        note = "of the outside over the throat"
        wheel = wheel_with(
            sheet.value("wheel.rise", usual, unit="mm", least=rises[-1], most=highest, note=note)
        )
    except ToothError as error:
        refuse_tooth(sheet, "wheel", *error.args)
    if wheel.thinnest() < 0.05 * load.module:
        cause = "the hob would cut through the teeth at the sides of the wheel"
        sheet.refuse("face_width", cause, "Give a narrower face, a thicker worm or more teeth")
    return Forms(rack, thread, tooth, (0.0, 0.0), float(centres)), worm, wheel
