"""Krause's rules for bolts and power screws."""

from math import pi, sqrt

from steamwright.sizing.formula import formula
from steamwright.sizing.joints.source import SCREWS

TORQUE_NOTE = "unconfirmed: the factor is illegible, and may be 0.11"

# Lead over mean circumference, and the efficiency when the spindle is turned.
EFFICIENCIES = (
    (0.04, 0.22),
    (0.05, 0.26),
    (0.06, 0.30),
    (0.07, 0.33),
    (0.08, 0.36),
    (0.10, 0.41),
    (0.125, 0.46),
)


@formula("√(4·load/(π·stress))", SCREWS, "cm")
def core(load_kgf: float, stress_kgf_cm2: float) -> float:
    return sqrt(4 * load_kgf / (pi * stress_kgf_cm2))


@formula("load/(π/4·core²)", SCREWS, "kgf/cm2")
def core_stress(load_kgf: float, core_cm: float) -> float:
    return load_kgf / (pi / 4 * core_cm**2)


@formula("π/4·core²·stress", SCREWS, "kgf")
def safe_load(core_cm: float, stress_kgf_cm2: float) -> float:
    return pi / 4 * core_cm**2 * stress_kgf_cm2


@formula("√(load/(0.38·stress))", SCREWS, "cm")
def turned_diameter(load_kgf: float, stress_kgf_cm2: float) -> float:
    """A quarter of the stress is left for the twist of turning it under load."""
    return sqrt(load_kgf / (0.38 * stress_kgf_cm2))


@formula("load·pitch/(π/4·(diameter² − core²)·nut)", SCREWS, "kgf/cm2")
def flank_pressure(
    load_kgf: float, diameter_cm: float, core_cm: float, pitch_cm: float, nut_cm: float
) -> float:
    return load_kgf * pitch_cm / (pi / 4 * (diameter_cm**2 - core_cm**2) * nut_cm)


@formula("load·pitch/(π/4·(diameter² − core²)·pressure)", SCREWS, "cm")
def nut_height(
    load_kgf: float, diameter_cm: float, core_cm: float, pitch_cm: float, pressure_kgf_cm2: float
) -> float:
    return flank_pressure(load_kgf, diameter_cm, core_cm, pitch_cm, pressure_kgf_cm2)


@formula("load/(π/4·(outside² − inside²))", SCREWS, "kgf/cm2")
def ring_pressure(load_kgf: float, outside_cm: float, inside_cm: float) -> float:
    return load_kgf / (pi / 4 * (outside_cm**2 - inside_cm**2))


@formula("0.14·load·core", SCREWS, "kgf cm")
def tightening_torque(load_kgf: float, core_cm: float) -> float:
    return 0.14 * load_kgf * core_cm


@formula("load·radius·(pitch + 2·π·radius·friction)/(2·π·radius − friction·pitch)", SCREWS, "kgf cm")
def thread_torque(load_kgf: float, radius_cm: float, pitch_cm: float, friction: float) -> float:
    round_it = 2 * pi * radius_cm
    return load_kgf * radius_cm * (pitch_cm + round_it * friction) / (round_it - friction * pitch_cm)


@formula("load·pitch/(2·π·torque)", SCREWS)
def efficiency(load_kgf: float, pitch_cm: float, torque_kgf_cm: float) -> float:
    return load_kgf * pitch_cm / (2 * pi * torque_kgf_cm)


@formula("10·2000000·core⁴/(20·(2·length)²)", f"proposed: Euler's, as {SCREWS} asks", "kgf")
def buckling_load(core_cm: float, length_cm: float) -> float:
    """Held in the nut, and free at the top."""
    return 10 * 2e6 * core_cm**4 / (20 * (2 * length_cm) ** 2)
