"""From the duty to the module, the teeth and the face width; or from those to the power."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.errors import DesignError
from steamwright.sizing.gears import formulas
from steamwright.sizing.gears.floors import Floors
from steamwright.sizing.gears.source import GEARS, GEOMETRY, PROFILES
from steamwright.sizing.gears.wishes import FEWEST_TEETH, MOST_TEETH, STUFFS, Duty, Style
from steamwright.sizing.sheet import show
from steamwright.sizing.tables import interpolate, read_table
from steamwright.sizing.terms import PI, largest, named, sine, smallest
from steamwright.sizing.units import KGF_CM2

USUAL_TEETH = 24  # "about", on a pinion that carries power
TRIAL_TEETH = (23, 36)  # proposed: the pinions between which the first trial lies
LEAST_MODULE, MOST_MODULE = 0.3, 80.0
WIDEST = 4.5  # pitches, proposed: a face grows to this before the module does
FEW_STAVES = 11  # proposed: fewer are thinned, or the teeth would be pointed before the next engages
SIDE_PLAY = 0.08  # pitches, proposed: between a wheel and each disc of its lantern
_FINE = (0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5)
_MIDDLE = (3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12)
MODULES = {
    "krause": (*_FINE, *range(3, 81)),
    "iso": (*_FINE, *_MIDDLE, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 55, 60, 70, 80),
}


@dataclass(frozen=True)
class Load:
    module: float  # square to the teeth; at the large end of a bevel; along a worm
    teeth: tuple[int, int]
    width: float
    helix: float
    cones: tuple[float, float]  # a bevel's; else zero
    force: float
    powers: tuple[float, float]  # through each shaft
    speeds: tuple[float, float]


def allowed_stress(material: str, speed: float) -> float:
    """In MPa, at a speed of the pitch circle in m/s."""
    return KGF_CM2 * interpolate(read_table(__package__, "tooth_stresses.csv"), "speed", speed, material)


def _weaker(style: Style) -> str:
    if style.is_lantern:
        return style.wheel_material
    return min(style.pinion_material, style.wheel_material, key=lambda each: allowed_stress(each, 1))


def _stress_row(sheet: Calculation, name: str, material: str, speed: float) -> float:
    note = f"for {material} at {show(speed, 'm/s')}, between the columns of the table"
    return sheet.value(name, allowed_stress(material, speed), GEARS, "MPa", note=note)


def pinned_teeth(sheet: Calculation, gear: str, least: int = FEWEST_TEETH) -> int | None:
    count = sheet.pinned(f"{gear}.teeth", "")
    if count is not None and not (count == int(count) and least <= count <= MOST_TEETH):
        sheet.refuse(
            f"{gear}.teeth", f"{show(count)} cannot be built", f"Give a whole number, {least} to {MOST_TEETH}"
        )
    return None if count is None else int(count)


def standard_module(
    sheet: Calculation, style: Style, needed: float, floor: float, nearest: bool = False
) -> float:
    series = [each for each in MODULES[style.standard] if each > floor]
    if not series or needed > 1.01 * series[-1]:
        sheet.refuse(
            "module", f"this load needs more than {MOST_MODULE:g} mm", "Lessen the power, or run faster"
        )
    if nearest:
        adopted = min(series, key=lambda each: abs(math.log(each / needed)))
    else:
        adopted = next((each for each in series if each >= 0.99 * needed), series[-1])
    source, note = (GEARS, "whole, from 3 mm") if style.standard == "krause" else ("ISO 54", "standard")
    if floor >= needed:
        note += "; raised, so that the pair as made carries its load"
    return sheet.standard("module", needed, source, adopted, note, MOST_MODULE)


def pinned_module(sheet: Calculation, duty: Duty) -> float | None:
    module = duty.module or sheet.pinned("module")
    if module is not None:
        return sheet.value("module", module, GEARS, "mm", least=LEAST_MODULE, most=MOST_MODULE)
    if duty.power is None:
        remedy = 'Add a line such as power = "5 kW", or pin the module to be told the power'
        raise DesignError("power", "this key is missing", remedy)
    return None


def _helix(sheet: Calculation, style: Style) -> float:
    if style.type == "herringbone":
        return sheet.choose("helix_angle", (35, 35), GEARS, "deg", least=5, most=45)
    if style.type == "helical":
        return sheet.choose("helix_angle", (20, 20), PROPOSED, "deg", least=0, most=45)
    return sheet.result("helix_angle", 0.0, GEOMETRY, "deg", "the teeth are straight")


@dataclass(frozen=True)
class _Estimate:
    """A pair whose teeth are not yet counted."""

    style: Style
    speed: float  # of the pinion
    power: float
    helix: float
    width_ratio: float

    def module_at(self, diameter: float) -> float:
        speed = formulas.pitch_speed.of(diameter, self.speed)
        force, stress = formulas.tooth_force.of(self.power, speed), allowed_stress(_weaker(self.style), speed)
        return float(formulas.required_pitch.of(force, self.width_ratio, stress)) / math.pi

    def diameter_for(self, teeth: float) -> float:
        """At which so many teeth are just strong enough."""
        diameter = 100.0
        for _ in range(12):
            found = teeth * self.module_at(diameter) / math.cos(math.radians(self.helix))
            diameter = (diameter * found**2) ** (1 / 3)
        return diameter


def _trial(sheet: Calculation, estimate: _Estimate, teeth: int | None) -> tuple[float, float]:
    """The book assumes a diameter for the pinion, and finds the pitch that it needs."""
    if teeth:
        note = f"at which {teeth} teeth are just strong enough"
        diameter = sheet.value("diameter", estimate.diameter_for(teeth), PROPOSED, "mm", note=note)
    else:
        least, most = (named(f"with_{each}_teeth", estimate.diameter_for(each)) for each in TRIAL_TEETH)
        roomy = 4 * formulas.shaft_by_twist.of(estimate.power, estimate.speed)
        diameter = sheet.size("diameter", smallest(largest(roomy, least), most))
    speed = sheet.result("pitch_speed", sheet.rule(formulas.pitch_speed, diameter, estimate.speed))
    force = sheet.result("tooth_force", sheet.rule(formulas.tooth_force, estimate.power, speed))
    stress = _stress_row(sheet, "allowed_stress", _weaker(estimate.style), speed)
    pitch = sheet.rule(formulas.required_pitch, force, estimate.width_ratio, stress)
    return diameter, sheet.result("pitch", pitch)


def _width_ratio(sheet: Calculation, style: Style, teeth: int, cone: float) -> float:
    """The book gives 2 to 2.5 for winches, and 2.5 to 3.5 for drives."""
    if style.type == "herringbone":
        return sheet.choose("width_ratio", (4, 4), PROPOSED, least=1, most=8)
    # A bevel's face is at most a third of its cone.
    usual = {"helical": 3, "bevel": min(2.5, 0.2 * teeth / (math.pi * max(sine(cone), 1e-9)))}.get(
        style.type, 2.5
    )
    if usual < 2:
        return sheet.value("width_ratio", usual, note="a third of the cone", least=0.2, most=8)
    return sheet.choose(
        "width_ratio", (2, 3.5), GEARS, at=0 if style.is_lantern else (usual - 2) / 1.5, most=8
    )


def _wheel_teeth(sheet: Calculation, style: Style, duty: Duty, pinion: int) -> int:
    name, own = "wheel.teeth", named("pinion.teeth", pinion, "")
    if style.type == "rack":
        return sheet.count(name, own + 4, least=pinion + 4, most=MOST_TEETH + 4)  # for one turn of the pinion
    found: Rule | float = duty.teeth[1] if duty.teeth else pinned_teeth(sheet, "wheel") or 0
    if duty.ratio and not found:
        wanted = own * named("ratio", duty.ratio, "")
        if wanted > MOST_TEETH + 0.5:
            sheet.refuse(name, f"{wanted:.0f} is more than {MOST_TEETH}", 'Use kind = "gear-train"')
        found = sheet.rule(formulas.nearest_whole, wanted)
        if style.is_mortise:
            even = min(
                (arms * round(wanted / arms) for arms in (6, 8, 4)), key=lambda each: abs(each - wanted)
            )
            found = Rule(even, "", GEARS, note="the nearest that can be shared evenly between arms")
    return sheet.count(name, found, GEARS, least=FEWEST_TEETH, most=MOST_TEETH)


def size_load(sheet: Calculation, style: Style, duty: Duty, floors: Floors) -> Load:
    known, of_wheel = duty.teeth or (pinned_teeth(sheet, "pinion"), pinned_teeth(sheet, "wheel"))
    if style.type == "rack":
        of_wheel = None
    elif of_wheel and not known:
        known = max(round(of_wheel / duty.ratio), FEWEST_TEETH) if duty.ratio else min(USUAL_TEETH, of_wheel)
    ratio = of_wheel / known if of_wheel and known else duty.ratio or 1
    is_bevel, helix = style.type == "bevel", _helix(sheet, style)
    cone = formulas.pinion_cone_angle(duty.shaft_angle, ratio) if is_bevel else 0.0
    width_ratio = _width_ratio(sheet, style, known or USUAL_TEETH, cone)
    estimate = _Estimate(style, duty.speeds(ratio)[0], duty.power or 0, helix, width_ratio)
    to_large_end = 1 + float(width_ratio) * math.pi * sine(cone) / (known or USUAL_TEETH)

    teeth: Rule | float = known or USUAL_TEETH
    is_free = duty.module is None and sheet.pinned("module") is None
    module = pinned_module(sheet, duty)
    if module is None:
        diameter, pitch = _trial(sheet.under("trial"), estimate, known)
        if is_bevel:
            diameter, pitch = (each * named("to_large_end", to_large_end, "") for each in (diameter, pitch))
        module = standard_module(sheet, style, pitch / PI, floors["module"])
        wanted = diameter / (formulas.transverse_module.of(module, helix) if helix else module)
        if not known:
            is_assumed = sheet.pinned("trial.diameter") is not None
            teeth = sheet.rule(
                formulas.nearest_whole, wanted if is_assumed else largest(wanted, TRIAL_TEETH[0])
            )
    elif duty.power and not known:
        room = range(USUAL_TEETH, max(int(MOST_TEETH / ratio), USUAL_TEETH) + 1)
        mean = float(module) / to_large_end
        across = float(formulas.transverse_module.of(mean, helix))
        teeth = next((each for each in room if estimate.module_at(each * across) <= mean), room[-1])
    if not known and floors["pinion.teeth"] > (teeth.value if isinstance(teeth, Rule) else teeth):
        teeth = Rule(floors["pinion.teeth"], "", PROPOSED, note="raised, to make room for the shafts")
    pinion = sheet.count("pinion.teeth", teeth, GEARS, least=FEWEST_TEETH, most=MOST_TEETH)
    counts = pinion, _wheel_teeth(sheet, style, duty, pinion)
    load, is_enough = _rated(sheet, floors, style, duty, module, counts, helix, width_ratio)
    if is_free and not is_enough:
        floors.lift("module", module)
    return load


def turning(sheet: Calculation, duty: Duty) -> tuple[float, float]:
    """The speeds that the teeth on the sheet give."""
    ratio = sheet.result("ratio", sheet.term("wheel.teeth") / sheet.term("pinion.teeth"), GEARS)
    first, second = duty.speeds(ratio)
    return sheet.result("pinion.speed", first, GEARS, "rpm"), sheet.result(
        "wheel.speed", second, GEARS, "rpm"
    )


def _bevel_face(
    sheet: Calculation, duty: Duty, module: float, width_ratio: float
) -> tuple[tuple[float, float], float, float]:
    """The cones, the width, and the module at mid-face, which is the one that the book works with."""
    ratio = sheet.term("ratio")
    if not 1 / 8 - 1e-9 <= (duty.ratio or ratio) <= 8 + 1e-9:
        sheet.refuse(
            "wheel.teeth", f"a bevel pair cannot have the ratio {show(ratio)}", "Keep it to 8 at most"
        )
    cone = sheet.result("pinion.cone_angle", sheet.rule(formulas.pinion_cone_angle, duty.shaft_angle, ratio))
    other = sheet.result("wheel.cone_angle", duty.shaft_angle - cone, GEOMETRY, "deg")
    slant = sheet.result(
        "cone_distance", module * sheet.term("pinion.teeth") / (2 * sine(cone)), GEOMETRY, "mm"
    )
    wanted = width_ratio * PI * module
    is_pinned = sheet.pinned("face_width") is not None
    width = sheet.size(
        "face_width",
        wanted / (1 + wanted / (2 * slant)),
        GEARS,
        least=module / 2,
        most=slant / (3 - is_pinned),
    )
    mean = sheet.result("mid_face_module", module * (1 - width / (2 * slant)), GEARS, "mm")
    return (round(cone, 9), round(other, 9)), width, mean


def stave_span(style: Style, width: float, pitch: float) -> float:
    """Between the discs of a lantern. The rim of a mortise wheel is a pitch wider than its cogs."""
    return width + (2 * SIDE_PLAY + style.is_mortise) * pitch


def carried_force(sheet: Calculation, floors: Floors, by_teeth: float, source: str) -> float:
    if not floors["overload"]:
        return sheet.result("tooth_force", by_teeth, source, "N")
    overload = named("overload", floors["overload"], "", "of a shaft, if the teeth carried all they can")
    return sheet.result(
        "tooth_force", by_teeth / overload, PROPOSED, "N", "limited by a shaft or its bearing"
    )


def _stave(sheet: Calculation, count: int, pitch: float) -> float:
    usual, source = (19 * pitch / 40, PROFILES) if count >= FEW_STAVES else (0.35 * pitch, PROPOSED)
    return sheet.size("pinion.stave", usual, source, step=0.1, least=0.25 * pitch, most=0.6 * pitch)


def _rated(
    sheet: Calculation,
    floors: Floors,
    style: Style,
    duty: Duty,
    module: float,
    teeth: tuple[int, int],
    helix: float,
    width_ratio: float,
) -> tuple[Load, bool]:
    """The pair as it is made, and whether it is strong enough."""
    if style.type == "rack":
        speeds = sheet.result("pinion.speed", duty.speed, GEARS, "rpm"), 0.0
    else:
        speeds = turning(sheet, duty)
    cones, width, mean = (0.0, 0.0), 0.0, module
    if style.type == "bevel":
        cones, width, mean = _bevel_face(sheet, duty, module, width_ratio)
    across = (
        sheet.result("transverse_module", sheet.rule(formulas.transverse_module, mean, helix))
        if helix
        else mean
    )
    diameter, pitch = across * sheet.term("pinion.teeth"), PI * mean
    speed = sheet.result("pitch_speed", sheet.rule(formulas.pitch_speed, diameter, speeds[0]))
    stress = _stress_row(sheet, "allowed_stress", _weaker(style), speed)
    force = (
        sheet.result("tooth_force", sheet.rule(formulas.tooth_force, duty.power, speed))
        if duty.power
        else 0.0
    )
    if not width:
        needed = 0 if style.is_lantern else force / formulas.tooth_strength.of(1, pitch, stress)
        floor = smallest(named("to_carry_the_load", float(needed)), WIDEST * pitch)
        width = sheet.size(
            "face_width", width_ratio * pitch, GEARS, floor=floor, least=module, most=40 * module
        )
    strength = formulas.tooth_strength.of(width, pitch, stress)
    if style.is_lantern:
        own = _stress_row(sheet, "pinion.allowed_stress", style.pinion_material, speed)
        staves = formulas.stave_strength.of(
            _stave(sheet, teeth[0], pitch), stave_span(style, width, pitch), own
        )
        strength = smallest(strength, staves)
    power = duty.power
    if not power:
        force = carried_force(sheet, floors, strength, GEARS)
        power = sheet.result("power", sheet.rule(formulas.carried_power, force, speed))
    sheet.check("tooth_stress", sheet.rule(formulas.tooth_stress, force, width, pitch), stress, "MPa")
    if style.is_lantern:
        sheet.check("stave_load", force, staves, "N", PROPOSED)
    _warn(sheet, style, teeth, speed)
    load = Load(module, teeth, width, helix, cones, force, (power, power), speeds)
    return load, force <= strength * (1 + 1e-9)


def _warn(sheet: Calculation, style: Style, teeth: tuple[int, int], speed: float) -> None:
    fastest = max(STUFFS[each].fastest for each in (style.pinion_material, style.wheel_material))
    if speed > fastest:
        text = f"{show(speed, 'm/s')} is above the {fastest:g} m/s of {GEARS} for these materials"
        sheet.warn("pitch_speed", text + ("; a rawhide pinion may run at 13 m/s" if fastest < 13 else ""))
    if min(teeth) < 12:
        sheet.warn(
            "pinion.teeth", f"{min(teeth)} is below the 12 of {GEARS} for winches; drives have about 24"
        )
    if style.type != "rack" and (ratio := max(teeth) / min(teeth)) > 6.1:
        sheet.warn("ratio", f"{show(ratio)} is above the 6 of {GEARS} for drives; winches have up to 10")
