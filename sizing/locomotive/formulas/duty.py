"""From the train to the engine: resistance, weight, adhesion, wheels, cylinders and steam.

A pressure is a plain number of atmospheres, absolute; the book's atmosphere is 10330 kgf/m².
"""

from math import log, pi, sqrt

from steamwright.sizing.formula import formula
from steamwright.sizing.locomotive.source import book

CLEARANCE = 0.05  # of the swept volume


@formula("(590 + 22·speed)/speed", book("weight (1)"), speed=(4.5, 20))
def pull_per_tonne(speed_m_s: float) -> float:
    """In kgf for each tonne of the engine."""
    return (590 + 22 * speed_m_s) / speed_m_s


@formula("(7.25 + 0.577·speed + 1162·gradient)/pull_per_tonne", book("resistance (2)"))
def own_share(speed_m_s: float, gradient: float, pull_per_tonne: float) -> float:
    """Of its pull, what the engine needs to move itself."""
    return (7.25 + 0.577 * speed_m_s + 1162 * gradient) / pull_per_tonne


@formula(
    "((3.11 + 0.077·speed + 1162·gradient)·train + 0.0704·(front + wagons·wagon_front/4)·speed²)"
    "/(1 − own_share)",
    book("resistance (2)"),
    "kgf",
)
def resistance(
    train_t: float,
    speed_m_s: float,
    gradient: float,
    front_m2: float,
    wagons: float,
    wagon_front_m2: float,
    own_share: float,
) -> float:
    rolling = (3.11 + 0.077 * speed_m_s + 1162 * gradient) * train_t
    return (rolling + 0.0704 * (front_m2 + wagons * wagon_front_m2 / 4) * speed_m_s**2) / (1 - own_share)


@formula("resistance/pull_per_tonne", book("weight (1)"), "t")
def weight(resistance_kgf: float, pull_per_tonne: float) -> float:
    return resistance_kgf / pull_per_tonne


@formula("unevenness·resistance/(1000·friction)", book("adhesion (3)"), "t")
def adhesive_weight(resistance_kgf: float, unevenness: float, friction: float) -> float:
    return unevenness * resistance_kgf / (1000 * friction)


@formula("590/(1000·friction·share/unevenness − 22)", book("adhesion (5)"), "m/s")
def suited_speed(share: float, unevenness: float, friction: float) -> float:
    """At which an engine with this share of its weight on the driving wheels just does not slip."""
    return 590 / (1000 * friction * share / unevenness - 22)


@formula("factor·speed·√(deflection/9.81)", book("driving wheels (6)"), "m")
def wheel_diameter(speed_m_s: float, deflection_m: float, factor: float) -> float:
    """With a factor of 2 the engine would bounce on its springs; 2.73 to 3.46 is admissible."""
    return factor * speed_m_s * sqrt(deflection_m / 9.81)


@formula("5·√diameter", book("driving wheels (7)"), "t")
def wheel_load(diameter_m: float) -> float:
    return 5 * sqrt(diameter_m)


@formula("5·wheels·√diameter/share", book("wheel arrangements"), "t")
def heaviest_engine(wheels: float, diameter_m: float, share: float) -> float:
    return wheels * wheel_load(diameter_m) / share


@formula("radius·half_gauge/(curve·half_widening)", book("conicity (8)"))
def end_conicity(radius_m: float, half_gauge_m: float, curve_m: float, half_widening_m: float) -> float:
    return radius_m * half_gauge_m / (curve_m * half_widening_m)


@formula("half_widening·least_curve/curve", book("conicity (8)"), "m")
def gentler_widening(half_widening_m: float, least_curve_m: float, curve_m: float) -> float:
    return half_widening_m * least_curve_m / curve_m


@formula(
    "2·radius·half_gauge/((wheelbase/2)² − (wheelbase/2 − from_rear)² − 2·curve·half_widening)",
    book("conicity (9)"),
)
def inner_conicity(
    radius_m: float,
    half_gauge_m: float,
    curve_m: float,
    half_widening_m: float,
    wheelbase_m: float,
    from_rear_m: float,
) -> float:
    """Below zero it is coned as the end wheels are, and above zero the other way."""
    off_chord = (wheelbase_m / 2) ** 2 - (wheelbase_m / 2 - from_rear_m) ** 2
    return 2 * radius_m * half_gauge_m / (off_chord - 2 * curve_m * half_widening_m)


@formula("2·stroke·speed/(π·diameter)", book("stroke (10)"), "m/s")
def piston_speed(stroke_m: float, speed_m_s: float, diameter_m: float) -> float:
    return 2 * stroke_m * speed_m_s / (pi * diameter_m)


@formula("(590 + 126·diameter)·spacing/2/rod", book("connecting rod (11)"))
def rod_constant(diameter_m: float, spacing_m: float, rod_m: float) -> float:
    """Of a built engine. The rule for the rod rests on a mean of 308."""
    return (590 + 126 * diameter_m) * spacing_m / 2 / rod_m


@formula("(1.9 + 0.41·diameter)·spacing/2", book("connecting rod (11)"), "m")
def least_rod(diameter_m: float, spacing_m: float) -> float:
    return (1.9 + 0.41 * diameter_m) * spacing_m / 2


@formula("speed·resistance/(2·piston_speed·10330·(admission − back))", book("cylinders (12)"), "m2")
def piston_area(
    speed_m_s: float, resistance_kgf: float, piston_speed_m_s: float, admission: float, back: float
) -> float:
    return speed_m_s * resistance_kgf / (2 * piston_speed_m_s * 10330 * (admission - back))


@formula("cutoff + (cutoff + 0.05)·ln(1.05/(cutoff + 0.05))", book("cylinders (14)"), cutoff=(0.5, 1))
def expansion_factor(cutoff: float) -> float:
    return cutoff + (cutoff + CLEARANCE) * log((1 + CLEARANCE) / (cutoff + CLEARANCE))


@formula("((3018 + 10330·admission)·factor − 3018)/10330", book("cylinders (13)"))
def mean_pressure(admission: float, factor: float) -> float:
    """Behind the piston, when the steam expands. With it in place of the admission, (12) becomes (13)."""
    return ((3018 + 10330 * admission) * factor - 3018) / 10330


@formula("√(4·area/π)", book("cylinders (12)"), "m")
def bore(area_m2: float) -> float:
    return sqrt(4 * area_m2 / pi)


@formula("π/4·bore²·10330·(admission − back)", book("cylinders (12)"), "kgf")
def pin_force(bore_m: float, admission: float, back: float) -> float:
    return pi / 4 * bore_m**2 * 10330 * (admission - back)


@formula("0.1427 + 0.00004729·10330·pressure", book("boiler (15)"), "kg/m3")
def steam_density(pressure: float) -> float:
    return 0.1427 + 0.00004729 * 10330 * pressure


@formula("2·area·piston_speed·(cutoff + 0.05)·density", book("boiler (15)"), "kg/s")
def steam_used(area_m2: float, piston_speed_m_s: float, cutoff: float, density: float) -> float:
    return 2 * area_m2 * piston_speed_m_s * (cutoff + CLEARANCE) * density


@formula("(22 + 145·efficiency)·steam", book("boiler (16)"), "m2")
def surface_for_steam(steam: float, efficiency: float) -> float:
    return (22 + 145 * efficiency) * steam


@formula("(surface/steam − 22)/145", book("boiler (16)"))
def boiler_efficiency(surface_m2: float, steam: float) -> float:
    return (surface_m2 / steam - 22) / 145


@formula("900·area·piston_speed/2.3·density/2.585", book("boiler (18)"), "m2")
def surface_without_expansion(area_m2: float, piston_speed_m_s: float, density: float) -> float:
    """The book's 900 piston areas hold at 2.3 m/s and 5 atmospheres, and are scaled by the steam used."""
    return 900 * area_m2 * piston_speed_m_s / 2.3 * density / 2.585
