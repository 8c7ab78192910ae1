"""§ 24: the flywheel and its belt or ropes."""

from math import pi

import numpy as np
from numpy.typing import ArrayLike

from steamwright.sizing.formula import formula
from steamwright.sizing.stationary.source import book, equation

IRON = 7.3  # kg/dm³


def energy_swing(moment: ArrayLike, step: float) -> float:
    """The range of the running sum of a closed curve about its mean. Its points are `step` apart."""
    curve = np.asarray(moment, float)
    excess = curve - np.trapezoid(curve) / (len(curve) - 1)
    return float(np.ptp(np.cumsum((excess[1:] + excess[:-1]) / 2 * step)))


@formula("(π·radius·speed/30)²/radius·weight/10", book("§ 24"), "at")
def inertia_pressure(radius_m: float, speed_rpm: float, weight_kgf_cm2: float) -> float:
    """With an endless rod, at a dead centre. `weight` is that which reciprocates, over the piston's area."""
    return (pi * radius_m * speed_rpm / 30) ** 2 / radius_m * weight_kgf_cm2 / 10


@formula("weight·π/4·bore²", equation(24, 62), "kg")
def reciprocating_mass(weight: float, bore_cm: float) -> float:
    return weight * pi / 4 * bore_cm**2


@formula("π·radius·speed/30", equation(24, 65), "m/s")
def rim_speed(radius_m: float, speed_rpm: float) -> float:
    return pi * radius_m * speed_rpm / 30


@formula("10·efficiency·swing/(9.80665·fluctuation·rim_speed²)", equation(24, 65), "kg")
def wheel_weight(efficiency: float, swing: float, fluctuation: float, rim_speed_m_s: float) -> float:
    """At the rim's centroid, for a swing of energy in J."""
    return 10 * efficiency * swing / (9.80665 * fluctuation * rim_speed_m_s**2)


@formula("swing/(fluctuation·(π·speed/30)²)", f"{equation(24, 65)}, without its η", "kg m2")
def wheel_inertia(swing: float, fluctuation: float, speed_rpm: float) -> float:
    """Friction takes a nearly even moment, so it does not lessen the swing, as the book assumes."""
    return swing / (fluctuation * (pi * speed_rpm / 30) ** 2)


@formula("5000·power·factor·(1 + 0.1/cutoff)/(fluctuation·rim_speed²·speed)", equation(24, 68), "kg")
def estimated_weight(
    power_ps: float, factor: float, cutoff: float, fluctuation: float, rim_speed_m_s: float, speed_rpm: float
) -> float:
    return 5000 * power_ps * factor * (1 + 0.1 / cutoff) / (fluctuation * rim_speed_m_s**2 * speed_rpm)


@formula("75·power/belt_speed", equation(24, 66), "kgf")
def belt_force(power_ps: float, belt_speed_m_s: float) -> float:
    return 75 * power_ps / belt_speed_m_s


@formula("2·force/(stress·thickness)", equation(24, 67), "mm")
def belt_width(force_kgf: float, stress_kgf_mm2: float, thickness_mm: float) -> float:
    return 2 * force_kgf / (stress_kgf_mm2 * thickness_mm)


@formula("8·force/(stress·π·diameter²)", equation(24, 67))
def rope_count(force_kgf: float, stress_kgf_mm2: float, diameter_mm: float) -> float:
    return 8 * force_kgf / (stress_kgf_mm2 * pi * diameter_mm**2)


@formula("1.1·belt + 20", book("§ 24"), "mm")
def rim_width(belt_mm: float) -> float:
    return 1.1 * belt_mm + 20


@formula("mass/(73·2·π·radius)·100", book("§ 24"), "cm2")
def rim_area(mass_kg: float, radius_m: float) -> float:
    return mass_kg / (10 * IRON * 2 * pi * radius_m) * 100
