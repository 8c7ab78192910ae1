"""Krause's rules for belts, driving ropes, friction wheels and the wheels that carry them."""

from dataclasses import replace
from math import pi, sqrt

import numpy as np

from steamwright.sizing.formula import formula
from steamwright.sizing.gears import formulas as gears
from steamwright.sizing.gears.source import PULLEYS
from steamwright.sizing.transmission.source import FRICTION, ROPES

rim_speed = replace(gears.pitch_speed, source=PULLEYS)
rim_force = replace(gears.tooth_force, source=PULLEYS)
arm_count = replace(gears.arm_count, source=PULLEYS)

# kgf/cm² at the speeds in m/s. For ropes, the middle of the book's range.
_STRESSES = {
    "single": ((5, 10, 15, 20, 25, 30), (27, 26, 24, 22, 19, 16)),
    "double": ((5, 10, 15, 20, 25, 30), (20, 19, 17, 15, 12, 9)),
    "hemp": ((5, 10, 15, 20), (13, 12, 11, 9)),
    "cotton": ((5, 10, 15, 20), (17.5, 16.5, 15.5, 13)),
    "iron-wire": ((10, 15, 20, 25, 30), (620, 610, 590, 570, 550)),
    "steel-wire": ((10, 15, 20, 25, 30), (800, 790, 770, 750, 730)),
}


def permitted_stress(stuff: str, speed_m_s: float) -> float:
    """In kgf/cm², of a "single" or "double" leather belt, or of a rope. A table's last slope runs on.

    >>> permitted_stress("single", 17.5), permitted_stress("cotton", 25)
    (23.0, 10.5)
    """
    speeds, stresses = _STRESSES[stuff]
    slope = (stresses[-1] - stresses[-2]) / (speeds[-1] - speeds[-2])
    return float(np.interp(speed_m_s, speeds, stresses)) + slope * max(float(speed_m_s) - speeds[-1], 0)


@formula("60·rim_speed/(π·speed)", ROPES, "m")
def wheel_diameter(rim_speed_m_s: float, speed_rpm: float) -> float:
    return 60 * rim_speed_m_s / (pi * speed_rpm)


@formula("2·force/(stress·thickness)", PULLEYS, "cm")
def belt_width(force_kgf: float, stress_kgf_cm2: float, thickness_cm: float) -> float:
    """The tight side pulls with twice the force at the rim."""
    return 2 * force_kgf / (stress_kgf_cm2 * thickness_cm)


@formula("√(width)/3.5", PULLEYS, "mm")
def crown(width_mm: float) -> float:
    """The book divides by 3 to 4."""
    return sqrt(width_mm) / 3.5


@formula("0.2·√(length·wall) + 7", PULLEYS, "mm")
def split_bolt(length_mm: float, wall_mm: float) -> float:
    return 0.2 * sqrt(length_mm * wall_mm) + 7


@formula("8·force/(stress·π·diameter²)", ROPES)
def rope_count(force_kgf: float, stress_kgf_cm2: float, diameter_cm: float) -> float:
    """Of ropes side by side, or of the wires in one."""
    return 8 * force_kgf / (stress_kgf_cm2 * pi * diameter_cm**2)


@formula("5·rope²", ROPES, "kgf")
def force_per_turn(rope_cm: float) -> float:
    """Of an endless rope that a weight keeps tight."""
    return 5 * rope_cm**2


@formula("span²·weight/(8·pull)", ROPES, "m")
def sag(span_m: float, weight: float, pull_kgf: float) -> float:
    """`weight` is that of a metre, in kg."""
    return span_m**2 * weight / (8 * pull_kgf)


@formula("π·(first + second)/2 + 2·span·(1 + 2·sag²/span²)", ROPES, "m")
def rope_length(first_m: float, second_m: float, span_m: float, sag_m: float) -> float:
    return pi * (first_m + second_m) / 2 + 2 * span_m * (1 + 2 * sag_m**2 / span_m**2)


@formula("0.4 + 0.15·√(force/grooves)", FRICTION, "cm")
def friction_groove_pitch(force_kgf: float, grooves: float) -> float:
    return 0.4 + 0.15 * sqrt(force_kgf / grooves)


@formula("0.074·speed²", "proposed: a free ring of cast iron", "kgf/cm2")
def hoop_stress(speed_m_s: float) -> float:
    return 0.074 * speed_m_s**2


@formula("75·torque/(arms·height³)", PULLEYS, "kgf/cm2")
def arm_stress(torque_kgf_cm: float, arms: float, height_cm: float) -> float:
    """A third of the arms bear, each with a section modulus of 0.04 height³."""
    return 75 * torque_kgf_cm / (arms * height_cm**3)
