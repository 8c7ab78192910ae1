"""Axle positions, journals, crank pins, axles and balance weights."""

from math import atan2, degrees, hypot, pi, sqrt

from steamwright.sizing.calculation import PROPOSED
from steamwright.sizing.formula import formula
from steamwright.sizing.locomotive.source import book

BALANCE = book("balance weights")
WITH_WHEELSET = 1.36  # the load on the rails over the sprung load, by `wheelset_weight`


@formula("0.36·sprung_load", book("axle positions"), "t")
def wheelset_weight(sprung_load_t: float) -> float:
    return 0.36 * sprung_load_t


@formula("driver_distance·driver_load/bogie_load", book("axle positions (20)"), "m")
def bogie_distance(driver_distance_m: float, driver_load_t: float, bogie_load_t: float) -> float:
    """Both distances run from the centre of the sprung mass."""
    return driver_distance_m * driver_load_t / bogie_load_t


@formula("√(reach² − (wheelbase/2)² + (other_wheelbase/2)²)", book("coupling of vehicles (27)"), "m")
def coupling_distance(reach_m: float, wheelbase_m: float, other_wheelbase_m: float) -> float:
    """From the middle of the other vehicle to a pin that is `reach` from the middle of this one."""
    return sqrt(reach_m**2 - (wheelbase_m / 2) ** 2 + (other_wheelbase_m / 2) ** 2)


@formula("243·diameter²/√(17 + turns/60·diameter)", book("journals (32)"), "kgf")
def journal_load(diameter_cm: float, turns_rpm: float) -> float:
    """What an outside journal of wrought iron carries."""
    return 243 * diameter_cm**2 / sqrt(17 + turns_rpm / 60 * diameter_cm)


@formula("√(load·√(17 + turns/60·trial)/243)", book("journals (32)"), "cm")
def journal_diameter(load_kgf: float, turns_rpm: float, trial_cm: float) -> float:
    """The rule is implicit: it is met when the result is the trial."""
    return sqrt(load_kgf * sqrt(17 + turns_rpm / 60 * trial_cm) / 243)


@formula("0.001·load·(17 + turns/60·diameter)/diameter", book("journals (32)"), "cm")
def journal_length(load_kgf: float, turns_rpm: float, diameter_cm: float) -> float:
    return 0.001 * load_kgf * (17 + turns_rpm / 60 * diameter_cm) / diameter_cm


@formula("0.09·√force", book("crank pins"), "cm")
def crank_pin(force_kgf: float) -> float:
    """The diameter and the length of a steel pin in a wheel."""
    return 0.09 * sqrt(force_kgf)


@formula("∛(32·force·arm/(π·630))", f"{PROPOSED}: at the stress of {book('crank pins')}", "cm")
def overhung_pin(force_kgf: float, arm_cm: float) -> float:
    return (32 * force_kgf * arm_cm / (pi * 630)) ** (1 / 3)


@formula("journal·∛(2·arm/length)", book("axles, A"), "cm")
def middle_of_axle(journal_cm: float, length_cm: float, arm_cm: float) -> float:
    """`arm` runs from the middle of the journal to that of the wheel."""
    return journal_cm * (2 * arm_cm / length_cm) ** (1 / 3)


@formula("0.32·∛(load·arm)", book("axles, B"), "cm")
def inside_journal(load_kgf: float, arm_cm: float) -> float:
    return 0.32 * (load_kgf * arm_cm) ** (1 / 3)


@formula("0.335·∛(force·radius)", book("axles, C"), "cm")
def driven_journal(force_kgf: float, radius_cm: float) -> float:
    return 0.335 * (force_kgf * radius_cm) ** (1 / 3)


@formula("0.32·((load·arm)² + (force·crank_arm)²)^(1/6)", book("axles, C"), "cm")
def inside_crank_pin(load_kgf: float, arm_cm: float, force_kgf: float, crank_arm_cm: float) -> float:
    return 0.32 * ((load_kgf * arm_cm) ** 2 + (force_kgf * crank_arm_cm) ** 2) ** (1 / 6)


@formula("(main·(1 + side·main_plane/plane) + coupling·(1 + side·coupling_plane/plane))/2", BALANCE, "kg")
def balance_component(
    main_kg: float,
    main_plane_mm: float,
    coupling_kg: float,
    coupling_plane_mm: float,
    plane_mm: float,
    side: float,
) -> float:
    """At the crank's radius: against the wheel's own crank if `side` is 1, against the other's if -1.

    The coupling masses count below zero where their cranks stand opposite the main ones.
    """
    main = main_kg * (1 + side * main_plane_mm / plane_mm)
    return (main + coupling_kg * (1 + side * coupling_plane_mm / plane_mm)) / 2


@formula("√(own² + other²)", BALANCE, "kg")
def balance_mass(own_kg: float, other_kg: float) -> float:
    return hypot(own_kg, other_kg)


@formula("2·arctan(other/(√(own² + other²) + own))", BALANCE, "deg")
def balance_angle(own_kg: float, other_kg: float) -> float:
    """From opposite the wheel's own crank, towards opposite the other's."""
    return degrees(atan2(other_kg, own_kg))
