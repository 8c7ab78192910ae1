"""§ 28: the water and air of a condenser, the pumps that move them, and the crank that drives those."""

from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Keyway, Sleeve
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.pumps import formulas, levers, pumps
from steamwright.sizing.pumps.formulas import SOURCE
from steamwright.sizing.pumps.levers import Rocker
from steamwright.sizing.pumps.pumps import Barrel, Duty
from steamwright.sizing.running_gear.cranks import OverhungCrank
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.stationary import cranks
from steamwright.sizing.stationary.cranks import GREATEST_STRESS, Journals, collar_of
from steamwright.sizing.stationary.formulas import strength
from steamwright.sizing.stationary.rods import Pin
from steamwright.sizing.stationary.source import equation
from steamwright.sizing.stationary.wishes import CondenserForm
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.spindles import Eye

AIR_PUMP, COLD_WATER_PUMP, CONDENSATE_PUMP = "air_pump", "cold_water_pump", "condensate_pump"


@dataclass(frozen=True)
class Flows:
    form: CondenserForm
    steam: float  # kg a minute
    ratio: float
    air_pump: Barrel
    eye: Eye  # of the air pump's link
    others: tuple[Duty, ...]


@dataclass(frozen=True)
class PumpDrive:
    """The link hangs in the plane x = `plane`, and the plant lies beyond that, on one side."""

    flows: Flows
    rocker: Rocker
    plane: float
    side: int
    step: Step | None = None  # on the end of the engine's crank pin
    collar: Sleeve | None = None
    crank: tuple[OverhungCrank, Stepped] | None = None
    keyway: Keyway | None = None


def _water_and_air(sheet: Calculation, form: CondenserForm, back: float, steam: float) -> tuple[float, float]:
    """The water for each kg of steam, and the volume of the air."""
    pressure = sheet.value("pressure", 0.8 * back, SOURCE, "bar abs", least=0.05, most=back)
    hottest = sheet.result("temperature", sheet.rule(formulas.boiling_point, pressure))
    cold = sheet.choose("cold_water", (17, 23), SOURCE, "°C", least=1, most=hottest - 11)
    rule = smallest(40, hottest - 8) if form == "jet" else hottest - (5 if form == "surface" else 6)
    warm = sheet.value("warm_water", rule, SOURCE, "°C", least=cold + 2, most=hottest - 1)
    rule_ratio = sheet.rule(formulas.water_ratio, hottest if form == "surface" else warm, warm, cold)
    ratio = sheet.value("water_ratio", rule_ratio)
    vapour = sheet.value(
        "vapour_pressure",
        sheet.rule(formulas.vapour_pressure, warm if form == "jet" else cold + 5),
        most=0.97 * pressure,
    )
    air = named(
        "air", 0.09 if form == "surface" else 0.16, "", "the book's, for what leaks in or is dissolved"
    )
    return ratio, sheet.value(
        "air_volume", sheet.rule(formulas.air_volume, air, ratio, pressure, vapour, steam)
    )


def size_flows(basis: Basis, form: CondenserForm, back: float, flow: float) -> Flows:
    """From the back pressure and the steam in kg an hour."""
    sheet, own = basis.sheet.under("condenser"), basis.sheet.under(AIR_PUMP)
    steam = sheet.value("steam", flow / 60, SOURCE, "kg/min")
    ratio, air = _water_and_air(sheet, form, back, steam)
    water = sheet.result("cooling_water", ratio * steam, SOURCE, "kg/min")
    mixed = formulas.mixed_volume.of(ratio, steam)

    def duty(name: str, volume: float, source: str, span: tuple[float, float], is_dry: bool = False) -> Duty:
        volume = basis.sheet.value(f"{name}.volume", volume, source, "m3/min")
        return Duty(name, volume, basis.sheet.choose(f"{name}.efficiency", span, SOURCE, most=1), is_dry)

    others: tuple[Duty, ...]
    if form == "jet":
        first, others = duty(AIR_PUMP, mixed + air, equation(21, 41), (0.7, 0.7)), ()
    else:
        first = duty(AIR_PUMP, air, equation(21, 43), (0.9, 0.9), is_dry=True)
        warm = steam / 1000 if form == "surface" else mixed
        others = (
            duty(COLD_WATER_PUMP, 1.25 * water / 1000, equation(28, 133), (0.85, 0.9)),
            duty(CONDENSATE_PUMP, 1.25 * warm, equation(28, 134), (0.85, 0.9)),
        )
    barrel = pumps.size_barrel(own, first, basis.main.speed, pumps.LEAST_STROKE, basis.main.stroke)
    return Flows(form, steam, ratio, barrel, levers.pump_eye(own.under("pin"), barrel.force), others)


def on_crank_pin(basis: Basis, journals: Journals, flows: Flows) -> PumpDrive:
    """A loose collar parts the link from the connecting rod."""
    sheet, pin, play = basis.sheet.under("pump_drive"), journals.pin, basis.play
    rocker = levers.size_rocker(basis, flows.air_pump, flows.eye, basis.crank_radius)
    eye, thickness = rocker.eye, collar_of(pin) + 1
    if eye.pin > pin.diameter - 2:
        cause = "it is as thick as the crank pin that carries it"
        sheet.refuse("pin.diameter", cause, f"Pin hp.crank_pin.diameter at {eye.pin + 4:g} mm or more")
    beyond = named("beyond", float(thickness + play + eye.width / 2), note="from the journal to the link")
    moment = formulas.stepped_pin_moment.of(basis.force, pin.length, rocker.force, pin.length + beyond)
    sheet.check(
        "crank_pin_stress",
        sheet.rule(strength.shaft_stress, moment, pin.diameter),
        GREATEST_STRESS,
        "kgf/mm2",
    )
    diameter = round_up(max(1.25 * pin.diameter, eye.bush.diameter))
    collar = Sleeve(eye.pin, diameter, thickness, MILD_STEEL, bore_fit=fits.RUNNING.hole)
    step = Step(eye.pin, thickness + eye.width + 2 * play, fits.PIN_RUNNING.shaft)
    return PumpDrive(flows, rocker, float(-pin.length / 2 - beyond), -1, step, collar)


def on_own_crank(basis: Basis, journals: Journals, flows: Flows, end: float) -> PumpDrive:
    """Keyed on beyond the `end` of a cranked shaft."""
    sheet, shaft = basis.sheet.under("pump_drive.crank"), journals.body
    least = 0.75 * shaft + 0.6 * flows.eye.pin
    radius = sheet.size(
        "radius", largest(basis.crank_radius / 2, flows.air_pump.stroke / 2), least=least, step=1
    )
    rocker = levers.size_rocker(basis, flows.air_pump, flows.eye, radius)
    pin = Pin(rocker.eye.pin, rocker.eye.width + 2 * basis.play)
    length = largest(0.6 * shaft, 0.45 * shaft + 3)
    crank = replace(
        cranks.size_crank(sheet, radius, shaft, 1.6 * shaft, length, pin, PROPOSED), is_shrunk=False
    )
    on_it = cranks.crank_pin(sheet.under("pin"), basis.threads, crank, pin, fit=fits.PIN_RUNNING)
    keyway = Keyway(crank.key, end + crank.boss.width / 2, 0)
    plane = float(end + crank.boss.width + collar_of(pin) + pin.length / 2)
    return PumpDrive(flows, rocker, plane, 1, crank=(crank, on_it), keyway=keyway)
