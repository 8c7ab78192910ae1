"""Krause's rules for journals, pivots, axles, shafts, and ball and roller bearings."""

from math import cbrt, hypot, pi, sqrt

from steamwright.sizing.formula import formula
from steamwright.sizing.gears.source import BEARINGS, JOURNALS, SHAFTS
from steamwright.sizing.transmission.source import HOISTING

LINE_SHAFT_STRESS = 120  # kgf/cm², Krause, II.B; it leaves room for bending


@formula("√(stress/(5·pressure))", JOURNALS)
def journal_ratio(stress_kgf_cm2: float, pressure_kgf_cm2: float) -> float:
    """Length to diameter, at which an end journal reaches both limits at once."""
    return sqrt(stress_kgf_cm2 / (5 * pressure_kgf_cm2))


@formula("√(load/(pressure·ratio))", JOURNALS, "cm")
def journal_by_pressure(load_kgf: float, pressure_kgf_cm2: float, ratio: float) -> float:
    return sqrt(load_kgf / (pressure_kgf_cm2 * ratio))


@formula("∛(5·load·length/stress)", JOURNALS, "cm")
def journal_by_bending(load_kgf: float, length_cm: float, stress_kgf_cm2: float) -> float:
    return cbrt(5 * load_kgf * length_cm / stress_kgf_cm2)


@formula("5·load·length/diameter³", JOURNALS, "kgf/cm2")
def journal_stress(load_kgf: float, length_cm: float, diameter_cm: float) -> float:
    return 5 * load_kgf * length_cm / diameter_cm**3


@formula("load·speed/heating", JOURNALS, "cm")
def cool_size(load_kgf: float, speed_rpm: float, heating: float) -> float:
    """The length of a journal, or the diameter of a pivot, that does not run hot."""
    return load_kgf * speed_rpm / heating


@formula("load·speed/size", JOURNALS)
def heating(load_kgf: float, speed_rpm: float, size_cm: float) -> float:
    return load_kgf * speed_rpm / size_cm


@formula("√(4·load/(0.85·π·pressure))", JOURNALS, "cm")
def pivot_by_pressure(load_kgf: float, pressure_kgf_cm2: float) -> float:
    """The oil grooves take 15 % of its face."""
    return sqrt(4 * load_kgf / (0.85 * pi * pressure_kgf_cm2))


@formula("0.35·bending + 0.65·√(bending² + torque²)", SHAFTS, "kgf cm")
def ideal_moment(bending_kgf_cm: float, torque_kgf_cm: float) -> float:
    return 0.35 * bending_kgf_cm + 0.65 * hypot(bending_kgf_cm, torque_kgf_cm)


@formula("∛(10·moment/stress)", SHAFTS, "cm")
def by_bending(moment_kgf_cm: float, stress_kgf_cm2: float) -> float:
    return cbrt(10 * moment_kgf_cm / stress_kgf_cm2)


@formula("0.734·√(√(torque))", SHAFTS, "cm")
def by_twist(torque_kgf_cm: float) -> float:
    """Wrought iron or steel then twists by a quarter of a degree in a metre."""
    return 0.734 * torque_kgf_cm**0.25


@formula("∛(3000·power/speed)", SHAFTS, "cm")
def line_shaft(power_ps: float, speed_rpm: float) -> float:
    """At a stress that leaves room for bending."""
    return cbrt(3000 * power_ps / speed_rpm)


@formula("125·√(diameter)", SHAFTS, "cm")
def bearing_spacing(diameter_cm: float) -> float:
    return 125 * sqrt(diameter_cm)


@formula("135·∛(diameter)", SHAFTS, "cm")
def close_bearing_spacing(diameter_cm: float) -> float:
    return 135 * cbrt(diameter_cm)


@formula("rating·count·ball²/π", BEARINGS, "kgf")
def ball_load(rating_kgf_cm2: float, count: float, ball_cm: float) -> float:
    """Of all the balls round a journal, one in π bears fully."""
    return rating_kgf_cm2 * count * ball_cm**2 / pi


@formula("rating·count·roller·length/π", BEARINGS, "kgf")
def roller_load(rating_kgf_cm2: float, count: float, roller_cm: float, length_cm: float) -> float:
    return rating_kgf_cm2 * count * roller_cm * length_cm / pi


@formula("∛(10·load·span/(8·stress))", HOISTING, "cm")
def sheave_pin(load_kgf: float, span_cm: float, stress_kgf_cm2: float) -> float:
    """The load is spread along it."""
    return cbrt(10 * load_kgf * span_cm / (8 * stress_kgf_cm2))
