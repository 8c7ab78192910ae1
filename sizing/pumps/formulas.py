"""Pohlhausen, § 28. Steam and water are in kg a minute, volumes in m³ a minute, temperatures in °C."""

from math import exp, log, pi, sqrt

from steamwright.sizing.calculation import PROPOSED
from steamwright.sizing.formula import formula
from steamwright.sizing.stationary.source import book, equation

SOURCE = book("§ 28")
_TETENS = f"{PROPOSED}, after Tetens"


@formula("0.00623·exp(17.27·temperature/(temperature + 237.3))", _TETENS, "at abs")
def vapour_pressure(temperature: float) -> float:
    return 0.00623 * exp(17.27 * temperature / (temperature + 237.3))


@formula("237.3/(17.27/ln(pressure/0.00623) − 1)", _TETENS, "°C")
def boiling_point(pressure_at: float) -> float:
    return 237.3 / (17.27 / log(pressure_at / 0.00623) - 1)


@formula("(625 − condensate)/(warm − cold)", equation(21, 40))
def water_ratio(condensate: float, warm: float, cold: float) -> float:
    """Cooling water for each kg of steam. In a jet condenser the condensate is as warm as the water."""
    return (625 - condensate) / (warm - cold)


@formula("air·ratio/(pressure − vapour)·steam/1000", equation(21, 43), "m3/min")
def air_volume(air: float, ratio: float, pressure_at: float, vapour_at: float, steam: float) -> float:
    """`air` is 0.16 with injection, and by (44) 0.09 in a surface condenser."""
    return air * ratio / (pressure_at - vapour_at) * steam / 1000


@formula("(ratio + 1)·steam/1000", equation(21, 41), "m3/min")
def mixed_volume(ratio: float, steam: float) -> float:
    return (ratio + 1) * steam / 1000


@formula("(1.16·ratio + 1)·steam/1000", equation(28, 137), "m3/min")
def delivered_volume(ratio: float, steam: float) -> float:
    """By a wet air pump, with the air at the atmosphere's pressure."""
    return (1.16 * ratio + 1) * steam / 1000


@formula("30·piston/speed", equation(28, 131), "m")
def pump_stroke(piston_m_s: float, speed_rpm: float) -> float:
    return 30 * piston_m_s / speed_rpm


@formula("∛(2·volume·ratio²/(π·efficiency·speed))", PROPOSED, "m")
def stroke_for_ratio(volume: float, ratio: float, efficiency: float, speed_rpm: float) -> float:
    """Of a double-acting pump whose stroke is `ratio` bores."""
    return (2 * volume * ratio**2 / (pi * efficiency * speed_rpm)) ** (1 / 3)


@formula("√(2·volume/(π·efficiency·stroke·speed))", equation(28, 130), "m")
def pump_bore(volume: float, efficiency: float, stroke_m: float, speed_rpm: float) -> float:
    """Double-acting."""
    return sqrt(2 * volume / (pi * efficiency * stroke_m * speed_rpm))


@formula("2·efficiency·π/4·bore²·stroke·speed", equation(28, 130), "m3/min")
def displacement(efficiency: float, bore_m: float, stroke_m: float, speed_rpm: float) -> float:
    return 2 * efficiency * pi / 4 * bore_m**2 * stroke_m * speed_rpm


@formula("volume/(60·speed)", equation(28, 132), "m2")
def valve_area(volume: float, speed_m_s: float) -> float:
    """At each end of a double-acting pump."""
    return volume / (60 * speed_m_s)


@formula("√(4·volume/(60·π·speed))", book("§ 28, (135) to (139)"), "m")
def pipe_bore(volume: float, speed_m_s: float) -> float:
    return sqrt(4 * volume / (60 * pi * speed_m_s))


@formula("π/4·bore²·(1 + 0.1·lift)", equation(28, 140), "kgf")
def pump_force(bore_cm: float, lift_m: float) -> float:
    return pi / 4 * bore_cm**2 * (1 + 0.1 * lift_m)


@formula("∛(9·force·arm/stress)", SOURCE, "mm")
def plate_depth(force_kgf: float, arm_mm: float, stress_kgf_mm2: float) -> float:
    """Of two lever plates, each a third as thick as it is deep."""
    return (9 * force_kgf * arm_mm / stress_kgf_mm2) ** (1 / 3)


@formula("3·force·arm/(thickness·depth²)", SOURCE, "kgf/mm2")
def plate_stress(force_kgf: float, arm_mm: float, thickness_mm: float, depth_mm: float) -> float:
    return 3 * force_kgf * arm_mm / (thickness_mm * depth_mm**2)


@formula("√((force·length/2)² + (pump·reach)²)", SOURCE, "kgf mm")
def stepped_pin_moment(force_kgf: float, length_mm: float, pump_kgf: float, reach_mm: float) -> float:
    """At the root of a crank pin whose outer end, `reach` from it, drives the air pump."""
    return sqrt((force_kgf * length_mm / 2) ** 2 + (pump_kgf * reach_mm) ** 2)
