"""§ 25: cranks, crank pins and main journals, as far as they can be sized before the engine is laid out."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Boss
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.layout import bearing_offset
from steamwright.sizing.marine.shafts import housed_bearing
from steamwright.sizing.needs import Needs
from steamwright.sizing.running_gear.cranks import OverhungCrank
from steamwright.sizing.running_gear.crankshafts import Throw
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.stationary.flywheels import SizedRim
from steamwright.sizing.stationary.formulas import krause, strength
from steamwright.sizing.stationary.rods import (
    SHAFT_STRESS,
    SOURCE,
    Pin,
    check_journal,
    journal_step,
    overhung_pin,
)
from steamwright.sizing.stationary.source import equation
from steamwright.sizing.structure.bedplates import MainBearing
from steamwright.sizing.terms import largest, named, root
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import GRAVITY, round_up

# kgf/mm², and kgf·m a second on each mm²
JOURNAL_PRESSURE, JOURNAL_WORK, ARM_STRESS, GREATEST_STRESS = 0.15, 0.0125, 4, 6
THROW_PIN_WORK, THROW_JOURNAL_WORK = 0.03, 0.015
OUTER_BEARING_FROM = 1.2  # proposed: if an overhung wheel would make the shaft so much thicker


@dataclass(frozen=True)
class Journals:
    pin: Pin
    bearing: MainBearing
    offset: float  # from the rod to the middle of a main bearing
    body: float  # the diameter under the eccentrics
    crank: OverhungCrank | Throw
    has_outer_bearing: bool = True

    @property
    def sweep(self) -> float:
        crank = self.crank
        return math.hypot(crank.sweep, crank.web_width / 2) if isinstance(crank, Throw) else crank.sweep

    @property
    def end(self) -> float:
        """Of the main bearing, from the rod."""
        return self.offset + self.bearing.length / 2


def collar_of(pin: Pin) -> float:
    """The thickness of an overhung pin's inner collar. The book's is 5 mm."""
    return max(2, round(pin.length / 18))


def ideal(bending: float, torque: float) -> float:
    """From N·mm, in N m."""
    return strength.ideal_moment.of(bending / 1000, torque / 1000)


def _allowed(sheet: Calculation) -> float:
    return sheet.choose("allowed_stress", (SHAFT_STRESS, GREATEST_STRESS), SOURCE, "kgf/mm2", at=0)


def _bearing(
    basis: Basis, diameter: float, rule: float, load: float, work: float, on_cap: float
) -> MainBearing:
    sheet, speed = basis.sheet.under("main_bearing"), basis.main.speed
    stud = basis.bolt("main_bearing.stud", "main_stud", on_cap, 2, floor=diameter / 6)
    cool = strength.length_for_heat.of(load, speed, 0.8 * work)
    found = largest(rule, strength.length_for_pressure.of(load, 0.14 * GRAVITY, diameter), cool)
    least = max(0.8 * diameter, 2.8 * measure(stud, "reach"))
    length = sheet.size("length", found, equation(25, 87), least=least, most=5 * diameter + least)
    check_journal(sheet, load, speed, Pin(diameter, length), JOURNAL_PRESSURE, work)
    return housed_bearing(basis, diameter, length, stud, on_cap)


def size_crank(
    sheet: Calculation,
    radius: float,
    seat: float,
    boss: Rule | float,
    length: float,
    pin: Pin,
    source: str = SOURCE,
) -> OverhungCrank:
    """On a seat of this diameter, with a boss of that diameter and length."""
    if (least := (seat + pin.diameter) / 2 + 0.18 * seat) > radius:
        cause = "the bores for shaft and pin leave no metal between them"
        sheet.refuse(
            "boss_diameter",
            cause,
            f"Choose a stroke of {math.ceil(2 * least)} mm, or a cranked shaft (a forked frame)",
        )
    outside = sheet.size("boss_diameter", boss, source, least=1.5 * seat, most=2.5 * seat + 20)
    length = sheet.size("boss_length", length, source, least=0.6 * seat, most=2 * seat)
    thickness = sheet.size("thickness", 0.45 * seat, source, least=0.2 * seat, most=length - 1)
    eye = sheet.size(
        "eye_diameter", 2 * pin.diameter, krause.CRANK_GEAR, least=1.4 * pin.diameter, most=outside + radius
    )
    deep = sheet.size("eye_length", 1.3 * pin.diameter, least=thickness + 1, most=length)
    return OverhungCrank(radius, Boss(seat, outside, length), Boss(pin.diameter, eye, deep), thickness)


def crank_pin(
    sheet: Calculation,
    threads: ThreadPicker,
    crank: OverhungCrank,
    pin: Pin,
    outer: Step | None = None,
    fit: fits.Fit = fits.RUNNING,
) -> Stepped:
    """Its Z points out of the crank, and z = 0 is the journal's middle. An `outer` step may drive a pump."""
    collar, last = collar_of(pin), outer.diameter if outer else pin.diameter
    steps = (
        Step(pin.diameter, crank.eye.width, fits.SHRUNK.shaft),
        Step(round_up(1.25 * pin.diameter), collar),
        Step(pin.diameter, pin.length, fit.shaft),
        *([outer] if outer else []),
    )
    thread = threads.by_diameter(sheet, "thread", 0.45 * last, most=max(0.7 * last, 5))
    return Stepped(-pin.length / 2 - collar - crank.eye.width, steps, thread, note="Shrink it into the crank")


def overhung(basis: Basis, needs: Needs, by_krause: bool = False) -> Journals:
    """(82) to (90). The overhang depends on the journal that it loads, so the two are found together."""
    sheet, force, radius = basis.sheet, basis.force, basis.crank_radius
    pin = overhung_pin(sheet.under("hp.crank_pin"), force, basis.main.speed)
    own = sheet.under("crankshaft")
    stress, boss_share = _allowed(own), 1.0 if by_krause else 0.93
    near, diameter = pin.length / 2 + collar_of(pin), float(pin.diameter)
    for _ in range(8):
        overhang = max(float(near) + (boss_share + 0.925) * diameter, needs["overhang"])
        moment = ideal(
            force * named("overhang", overhang, note="from the pin to the journal"), force * radius
        )
        diameter = float(strength.shaft_diameter.of(moment, stress))
    rule = own.rule(strength.shaft_diameter, moment, stress)
    diameter = own.size("diameter", rule, floor=25, least=20, step=journal_step(rule))
    seat = diameter - (5 if diameter > 60 else 2)
    if by_krause:
        crank = size_crank(
            sheet.under("crank"), radius, seat, 1.8 * seat + 20, diameter, pin, krause.CRANK_GEAR
        )
    else:
        boss = sheet.rule(strength.boss_diameter, diameter)
        crank = size_crank(sheet.under("crank"), radius, seat, boss, boss_share * diameter, pin)
    _check_arm(sheet.under("crank"), crank, force, near)
    load = named("load", max(float(needs["bearing_load"]), 1.2 * float(force)), "N", "the greatest on it")
    bearing = _bearing(basis, diameter, 1.85 * diameter, load, JOURNAL_WORK, 0.71 * 1.2 * force)
    offset = own.result("overhang", near + crank.boss.width + basis.play + bearing.length / 2, SOURCE, "mm")
    found = own.rule(strength.shaft_stress, ideal(force * offset, force * radius), diameter)
    own.check("stress", found, GREATEST_STRESS, "kgf/mm2")
    if found.value > 1.05 * stress:
        needs.demand("overhang", offset)
    body = own.size(
        "body_diameter", 1.1 * diameter, floor=needs["body"], least=diameter + 2, step=journal_step(diameter)
    )
    return Journals(pin, bearing, offset, body, crank)


def _check_arm(sheet: Calculation, crank: OverhungCrank, force: float, near: float) -> None:
    """(98), just outside the boss."""
    arm = named("arm", max(float(crank.radius - crank.boss.diameter / 2), 0), note="from the pin to the boss")
    height = crank.eye.diameter + (crank.boss.diameter - crank.eye.diameter) * arm / crank.radius
    moment = ideal(force * arm, force * (near + crank.thickness / 2))
    sheet.check(
        "stress", sheet.rule(strength.arm_stress, moment, crank.thickness, height), ARM_STRESS, "kgf/mm2"
    )


def _throw_moments(
    basis: Basis, offset: float, load: float, overhang: float, torque: float | None
) -> tuple[float, float]:
    """At the pin, and at the journal beside an overhung wheel. A `torque` is that of several throws."""
    force, radius = basis.force, basis.crank_radius
    if torque is None:
        far = strength.far_reaction.of(force, load, offset, offset, overhang)
        return ideal(far * offset, far * radius), ideal(load * overhang, force * radius)
    span = 1000 * strength.span_moment.of(force, offset, offset)
    return ideal(span + load * overhang / 2, 1000 * torque), ideal(load * overhang, 1000 * torque)


def cranked(basis: Basis, wheel: SizedRim, needs: Needs, throws: int, power: float) -> Journals:
    """(100) to (112), for the greatest indicated power. All pins and journals have one diameter."""
    sheet, force, speed = basis.sheet.under("crankshaft"), basis.force, basis.main.speed
    stress, torque = _allowed(sheet), None
    if throws > 1:
        peak = sheet.choose("peak", (1.2, 1.5), equation(25, 109))
        torque = sheet.value("torque", sheet.rule(strength.greatest_torque, peak, power, speed))
    load = wheel.load
    reach = named(
        "overhang", max(float(needs["overhang"]), 0.9 * float(wheel.rim.width)), note="of the wheel"
    )
    diameters = [1.2 * math.sqrt(force / GRAVITY)] * 2
    for _ in range(6):
        offset = named("offset", max(1.85 * diameters[0], needs["offset"]), note="from the pin to a journal")
        moments = [largest(*_throw_moments(basis, offset, each, reach, torque)) for each in (0 * load, load)]
        diameters = [float(strength.shaft_diameter.of(each, stress)) for each in moments]
    is_outer = diameters[1] > OUTER_BEARING_FROM * diameters[0] or needs["outer_bearing"] > 0
    needs.demand("outer_bearing", float(is_outer and needs["overhang"] > 0))
    rule = sheet.rule(strength.shaft_diameter, moments[not is_outer], stress)
    diameter = sheet.size(
        "diameter", rule, floor=largest(25, needs["body"]), least=20, step=journal_step(rule)
    )

    own = basis.sheet.under("hp.crank_pin")
    thick = own.size(
        "diameter", diameter, equation(25, 111), least=0.9 * diameter, most=1.4 * diameter, step=1
    )
    cool = strength.length_for_heat.of(force, speed, 0.8 * THROW_PIN_WORK)
    rule_length = largest(strength.length_for_pressure.of(force, 0.6 * GRAVITY, thick), cool)
    pin = Pin(thick, own.size("length", rule_length, equation(25, 104), floor=thick, least=0.6 * thick + 6))
    check_journal(own, force, speed, pin, 0.6, THROW_PIN_WORK)
    throw = _throw(basis, diameter, pin, needs["web"])
    on_bearing = named(
        "load", max(float(needs["bearing_load"]), float(force) / 2), "N", "the greatest on one"
    )
    bearing = _bearing(basis, diameter, 1.2 * diameter, on_bearing, THROW_JOURNAL_WORK, force / 2)
    offset = sheet.result("bearing_offset", bearing_offset(basis, throw, bearing), SOURCE, "mm")
    worst = largest(*_throw_moments(basis, offset, 0 * load if is_outer else load, reach, torque))
    found = sheet.rule(strength.shaft_stress, worst, min(diameter, thick))
    sheet.check("stress", found, GREATEST_STRESS, "kgf/mm2")
    if found.value > 1.05 * stress:
        needs.demand("offset", offset)
    lever = offset - throw.pin_length / 2 - throw.web_thickness / 2
    moment = ideal(force * basis.crank_radius, force / 2 * lever)
    found = sheet.rule(strength.arm_stress, moment, throw.web_thickness, throw.web_width)
    basis.sheet.check("crank_web.stress", found, ARM_STRESS, "kgf/mm2")
    needs.demand("web", throw.web_width * root(found.value / (ARM_STRESS * GRAVITY)) * 1.001, throw.web_width)
    return Journals(pin, bearing, offset, diameter, throw, is_outer)


def _throw(basis: Basis, shaft: float, pin: Pin, least_width: float) -> Throw:
    sheet, journal = basis.sheet.under("crank_web"), largest(shaft, pin.diameter)
    thickness = sheet.size("thickness", 0.76 * shaft, equation(25, 112), least=0.4 * shaft, most=1.2 * shaft)
    rule = sheet.rule(strength.web_height, shaft, thickness)
    width = sheet.size("width", rule, PROPOSED, floor=largest(1.25 * journal, least_width), least=journal + 2)
    return Throw(basis.crank_radius, shaft, pin.diameter, pin.length, thickness, width, False, 0)
