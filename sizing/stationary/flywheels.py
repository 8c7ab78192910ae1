"""§ 24: the flywheel's rim, from its moment of inertia and from its belt or ropes."""

import math
from dataclasses import dataclass, replace

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.materials import CAST_IRON
from steamwright.sizing.sheet import show
from steamwright.sizing.stationary.forces import Turning
from steamwright.sizing.stationary.formulas import flywheel
from steamwright.sizing.stationary.power import MainSizes
from steamwright.sizing.stationary.source import book, equation
from steamwright.sizing.stationary.wishes import Drive
from steamwright.sizing.terms import Term, largest, named, smallest
from steamwright.sizing.transmission import rims
from steamwright.sizing.transmission.rims import Rim
from steamwright.sizing.transmission.wheels import CastWheel, size_wheel
from steamwright.sizing.units import GRAVITY, PS

SOURCE = book("§ 24")
FASTEST_RIM = 30  # m/s
USUAL_FLUCTUATIONS = {"belt": 1 / 50, "rope": 1 / 80, "direct": 1 / 300}
# All proposed.
WIDEST_BELT, MOST_ROPES, LARGEST_WHOLE_WHEEL = 1500, 60, 2500
USUAL_DEPTH, GREATEST_DEPTH = 0.14, 0.35  # of the rim, in radii
WITH_ARMS_AND_HUB = 1.35  # the mass of a wheel, in masses of its rim


@dataclass(frozen=True)
class WheelBrief:
    drive: Drive
    speed: float
    crank_radius: float
    inertia: float  # kg m²
    power: float  # the greatest
    most_radii: float = 7.0  # of the crank


@dataclass(frozen=True)
class SizedRim:
    rim: Rim
    weight: float  # N, of the whole wheel
    pull: float  # N, of the belt or ropes on the shaft

    @property
    def load(self) -> float:
        return named("wheel_load", math.hypot(self.weight, self.pull), "N", "its weight and the pull on it")


def fluctuation(sheet: Calculation, wanted: float | None, drive: Drive) -> float:
    if isinstance(wanted, Term):  # it is on the sheet already
        return wanted
    if wanted is not None:
        return sheet.given("speed_fluctuation", wanted, "", 1 / 500, 1 / 10)
    usual = USUAL_FLUCTUATIONS[drive]
    return sheet.choose("speed_fluctuation", (usual, usual), SOURCE, least=1 / 500, most=1 / 10)


def needed_inertia(sheet: Calculation, swing: float, evenness: float, speed: float) -> float:
    rule = Rule(swing, "N m", f"{SOURCE}: read off the turning moment")
    energy = sheet.value("energy_swing", rule)
    return sheet.value("inertia", sheet.rule(flywheel.wheel_inertia, energy, evenness, speed))


def _inside(outside: float, width: float, inertia: float) -> float:
    """The radius inside a ring of this inertia, or 0 if even a disc has less."""
    return (
        max(float(outside) ** 4 - 2e6 * float(inertia) / (math.pi * CAST_IRON.mass(float(width))), 0) ** 0.25
    )


def _diameter(sheet: Calculation, brief: WheelBrief) -> float:
    """As large as the book has it, or larger if the rim would be clumsy."""
    radii = sheet.choose("radius_ratio", (3, 5), SOURCE, at=0.85, least=2, most=12)
    # A square rim of the usual depth has this inertia at this radius.
    share = math.pi / 2 * (1 - (1 - USUAL_DEPTH) ** 4) * USUAL_DEPTH
    slender = named("for_inertia", 2 * (1e6 * float(brief.inertia) / CAST_IRON.mass(share)) ** 0.2)
    fastest = named(
        "for_speed", 60000 * FASTEST_RIM / (math.pi * float(brief.speed)), note="30 m/s at the rim"
    )
    most = math.floor(smallest(fastest, 2 * brief.most_radii * brief.crank_radius) / 10) * 10
    rule = largest(2 * radii * brief.crank_radius, slender)
    return sheet.size("diameter", rule, SOURCE, least=min(4 * brief.crank_radius, most), most=most, step=10)


def _least_width(diameter: float, inertia: float) -> float:
    """With which the rim needs four fifths of the greatest depth."""
    radius = float(diameter) / 2
    ring = math.pi / 2 * radius**4 * (1 - (1 - 0.8 * GREATEST_DEPTH) ** 4)
    return named("for_inertia", 1e6 * float(inertia) / CAST_IRON.mass(ring))


def _belt_rim(sheet: Calculation, diameter: float, force: float, least: float) -> Rim:
    own = sheet.under("belt")
    is_double = force > 450 * GRAVITY
    thickness = own.size(
        "thickness", 10 if is_double else 4 if force < 60 * GRAVITY else 7, SOURCE, least=3, most=20
    )
    span = (0.16, 0.23) if is_double else (0.22, 0.32)
    stress = own.choose("allowed_stress", span, equation(24, 67), "kgf/mm2", at=0.8)
    rule = own.rule(flywheel.belt_width, force, stress, thickness)
    if rule.value > WIDEST_BELT:
        own.refuse("width", f"it would be {show(rule.value, 'mm')}", 'Set drive = "rope"')
    belt = own.size("width", rule, floor=30, least=20, step=5 if rule.value < 100 else 10)
    floor = largest(diameter / 12, least)
    width = sheet.size("rim.width", sheet.rule(flywheel.rim_width, belt), floor=floor, least=belt)
    return rims.pulley_rim(sheet, diameter, width, True, diameter / 100 + 5)


def _rope_rim(sheet: Calculation, diameter: float, force: float, least: float) -> Rim:
    own = sheet.under("rope")
    rope = own.size("diameter", smallest(50, diameter / 50), SOURCE, floor=12, least=10, most=60, step=1)
    stress = own.choose("allowed_stress", (0.125, 0.165), equation(24, 67), "kgf/mm2", at=1)
    rule = own.rule(flywheel.rope_count, force, stress, rope)
    if rule.value > MOST_ROPES:
        own.refuse("count", f"it would take {math.ceil(rule.value)} ropes", 'Set drive = "direct"')
    count = own.count("count", rule, least=1, most=MOST_ROPES)
    # One groove is spare, and more if the rim must be wider for its inertia.
    grooves = rims.rope_grooves(sheet, rope, max(count + 1, math.ceil(least / rope)))
    return rims.grooved_rim(sheet, diameter - 2 * grooves.seat(rope), rope, grooves, 0.5 * rope + 5)


def _solid_radius(rim: Rim) -> float:
    """Without the crown, and the metal between grooves."""
    return rim.diameter / 2 - rim.crown - (rim.grooves.depth if rim.grooves else 0)


def _rim_inertia(rim: Rim) -> float:
    """In kg m²."""
    return CAST_IRON.mass(math.pi / 2 * rim.width * (_solid_radius(rim) ** 4 - (rim.inside / 2) ** 4)) / 1e6


def size_rim(sheet: Calculation, brief: WheelBrief) -> SizedRim:
    """The rim alone has the inertia, so that the arms are in hand. The book counts them for a tenth."""
    diameter, pull = _diameter(sheet, brief), 0.0
    speed = sheet.result("rim.speed", sheet.rule(flywheel.rim_speed, diameter / 2, brief.speed))
    if brief.drive == "direct":
        depths = np.linspace(0.03, GREATEST_DEPTH, 200) * float(diameter) / 2
        square = next(
            (each for each in depths if diameter / 2 - _inside(diameter / 2, each, brief.inertia) <= each),
            depths[-1],
        )
        width = sheet.size(
            "rim.width",
            named("square", float(square), note="as wide as deep"),
            floor=largest(diameter / 16, _least_width(diameter, brief.inertia)),
        )
        rim = Rim(diameter, width, diameter - 2 * math.ceil(diameter / 50))
    else:
        force = sheet.value("rim.force", sheet.rule(flywheel.belt_force, brief.power, speed))
        pull = sheet.value("pull", 3 * force, book("§ 25"), "N", least=0, note="on the shaft")
        size = _belt_rim if brief.drive == "belt" else _rope_rim
        rim = size(sheet, diameter, force, _least_width(diameter, brief.inertia))
    solid = _solid_radius(rim)
    needed = named("for_inertia", float(rim.diameter / 2 - _inside(solid, rim.width, brief.inertia)))
    most = GREATEST_DEPTH * float(diameter) / 2
    if needed > most and sheet.pinned("rim.depth") is None:
        cause = f"no rim of {show(diameter, 'mm')} has {show(brief.inertia, 'kg m2')}"
        sheet.refuse("diameter", cause, "Allow a greater speed_fluctuation, or pin a greater rim.width")
    depth = sheet.size("rim.depth", needed, least=rim.wall, most=max(most, rim.wall), step=1)
    rim = replace(rim, inside=rim.diameter - 2 * depth)
    has = named("rim_inertia", float(_rim_inertia(rim)), "kg m2", "of the solid ring")
    sheet.check("inertia", brief.inertia, has, "kg m2", PROPOSED)
    mass = named("rim_mass", float(CAST_IRON.mass(math.pi * (diameter - depth) * rim.area)), "kg")
    mass = sheet.value("estimated_mass", WITH_ARMS_AND_HUB * mass, unit="kg", note="with arms and hub")
    return SizedRim(rim, GRAVITY * mass, pull)


def cast_wheel(
    sheet: Calculation,
    rim: Rim,
    bore: float,
    torque: float,
    speed: float,
    threads: ThreadPicker,
    split: bool | None = None,
) -> CastWheel:
    is_split = rim.diameter > LARGEST_WHOLE_WHEEL if split is None else split
    return size_wheel(sheet, rim, bore, torque, speed, threads, is_split)


def estimate_factor(piston_speed: float, is_condensing: bool, cranks: int, is_compound: bool) -> float:
    """γ of (68), from the middles of the book's ranges. It has none for three cranks, which take a twin's."""
    if cranks > 1:
        return 0.5 if is_compound and cranks == 2 else 0.29
    return float(
        np.interp(piston_speed, (1, 2, 3), (1.05, 0.9, 0.6) if is_condensing else (1.275, 1.125, 0.915))
    )


def _usual_drive(sheet: Calculation, main: MainSizes, greatest: float) -> Drive:
    """A belt below 200 PS, and then ropes, as far as the least wheel could carry them."""
    drives: tuple[Drive, ...] = ("belt", "rope") if main.power < 200 * PS else ("rope",)
    for drive in drives:
        try:
            size_rim(sheet.draft(), WheelBrief(drive, main.speed, main.stroke / 2, 1e-6, greatest))
        except DesignError as error:
            if error.key.endswith(("belt.width", "rope.count")):
                continue
        return drive
    return "direct"


def rim_for(sheet: Calculation, turning: Turning, greatest: float) -> SizedRim:
    main, wishes, own = turning.main, turning.main.steam.wishes, sheet.under("flywheel")
    drive = wishes.drive or _usual_drive(own, main, greatest)
    evenness = fluctuation(sheet, wishes.speed_fluctuation, drive)
    inertia = needed_inertia(own, turning.swing, evenness, main.speed)
    rim = size_rim(own, WheelBrief(drive, main.speed, main.stroke / 2, inertia, greatest))
    centroid = (own.term("diameter") - own.term("rim.depth")) / 2
    speed = flywheel.rim_speed.of(centroid, main.speed)
    own.result(
        "book_mass",
        own.rule(flywheel.wheel_weight, main.efficiency, own.term("energy_swing"), evenness, speed),
    )
    factor = estimate_factor(
        main.piston_speed, wishes.is_condensing, len(wishes.lines), len(wishes.stages) > 1
    )
    sizes = (
        main.power,
        named("factor", factor, "", "the book's γ"),
        main.cutoff / main.ratio,
        evenness,
        speed,
        main.speed,
    )
    own.result("book_estimate", own.rule(flywheel.estimated_weight, *sizes), note="without a diagram")
    return rim
