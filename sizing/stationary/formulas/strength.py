"""§ 25: rods, pins and shafts. Sizes are in mm and stresses in kgf/mm², bores in cm and strokes in m."""

from math import hypot, pi, sqrt

from steamwright.sizing.formula import formula
from steamwright.sizing.stationary.source import book, equation

# Table 3: the safety of a connecting rod against buckling, by bore in mm and speed. Krause has the same.
_SPEEDS = (50, 80, 100, 150, 200, 300)
_ROD_SAFETY = {
    200: (15, 15, 15, 15, 20, 40),
    300: (15, 15, 15, 20, 40, 50),
    400: (15, 15, 20, 40, 50, 60),
    500: (15, 20, 30, 50, 60, 60),
    600: (15, 20, 40, 60, 60, 60),
    700: (15, 25, 50, 60, 60, 60),
}


def rod_safety(bore_mm: float, speed_rpm: float) -> float:
    """From the nearest cell. Where the table is blank, its greatest figure runs on.

    >>> rod_safety(300, 90), rod_safety(410, 160)
    (15, 40)
    """
    row = _ROD_SAFETY[min(_ROD_SAFETY, key=lambda each: abs(each - bore_mm))]
    return min(zip(_SPEEDS, row, strict=True), key=lambda each: abs(each[0] - speed_rpm))[1]


@formula("pressure·π/4·bore²", equation(25, 69), "kgf")
def piston_force(pressure_at: float, bore_cm: float) -> float:
    return pressure_at * pi / 4 * bore_cm**2


@formula("3.6·(safety·force·stroke²)^0.25", equation(25, 70), "mm")
def piston_rod(safety: float, force_kgf: float, stroke_m: float) -> float:
    return 3.6 * (safety * force_kgf * stroke_m**2) ** 0.25


@formula("366000·stroke³·(5·rod/8 + piston)/diameter⁴", equation(25, 72), "mm")
def rod_sag(stroke_m: float, rod_kg: float, piston_kg: float, diameter_mm: float) -> float:
    return 366000 * stroke_m**3 * (5 * rod_kg / 8 + piston_kg) / diameter_mm**4


@formula("√(force/(pressure·ratio))", equation(25, 73), "mm")
def pin_diameter(force_kgf: float, pressure_kgf_mm2: float, ratio: float) -> float:
    """`ratio` is its length over its diameter."""
    return sqrt(force_kgf / (pressure_kgf_mm2 * ratio))


@formula("force/(diameter·length)", book("§ 25"), "kgf/mm2")
def pressure(force_kgf: float, diameter_mm: float, length_mm: float) -> float:
    return force_kgf / (diameter_mm * length_mm)


@formula("force/(pressure·width)", f"{equation(25, 75)}, (87), (103) and (106)", "mm")
def length_for_pressure(force_kgf: float, pressure_kgf_mm2: float, width_mm: float) -> float:
    return force_kgf / (pressure_kgf_mm2 * width_mm)


@formula("force·speed/(300000·work)", f"{equation(25, 81)}, (89), (104) and (107)", "mm")
def length_for_heat(force_kgf: float, speed_rpm: float, work: float) -> float:
    """`work` is that of friction, in kgf·m a second on each mm²."""
    return force_kgf * speed_rpm / (300000 * work)


@formula("force·speed/(300000·length)", book("§ 25"))
def friction_work(force_kgf: float, speed_rpm: float, length_mm: float) -> float:
    return force_kgf * speed_rpm / (300000 * length_mm)


@formula("factor·(safety·force·length²)^0.25", equation(25, 77), "mm")
def shank_depth(factor: float, safety: float, force_kgf: float, length_mm: float) -> float:
    """The factor is 0.1 for a round shank, and 0.15 for one half as thick as it is deep."""
    return factor * (safety * force_kgf * length_mm**2) ** 0.25


@formula("∛(force·length)", equation(25, 81), "mm")
def overhung_pin(force_kgf: float, length_mm: float) -> float:
    return (force_kgf * length_mm) ** (1 / 3)


@formula("3/8·bending + 5/8·√(bending² + torque²)", book("§ 25"), "kgf mm")
def ideal_moment(bending_kgf_mm: float, torque_kgf_mm: float) -> float:
    return 3 / 8 * bending_kgf_mm + 5 / 8 * hypot(bending_kgf_mm, torque_kgf_mm)


@formula("∛(10·moment/stress)", f"{equation(25, 82)}, (97), (102), (105) and (111)", "mm")
def shaft_diameter(moment_kgf_mm: float, stress_kgf_mm2: float) -> float:
    return (10 * moment_kgf_mm / stress_kgf_mm2) ** (1 / 3)


@formula("10·moment/diameter³", book("§ 25"), "kgf/mm2")
def shaft_stress(moment_kgf_mm: float, diameter_mm: float) -> float:
    return 10 * moment_kgf_mm / diameter_mm**3


@formula(
    "√((force·(1 + overhang/span) + pull·share)² + (weight·share)²)", f"{equation(25, 86)} and (99)", "kgf"
)
def front_reaction(
    force_kgf: float, overhang_mm: float, span_mm: float, weight_kgf: float, pull_kgf: float, share: float
) -> float:
    """Beside an overhung crank. This bearing takes a `share` of the wheel's weight and of its belt's pull."""
    return hypot(force_kgf * (1 + overhang_mm / span_mm) + pull_kgf * share, weight_kgf * share)


@formula("√((force·overhang/span + pull·share)² + (weight·share)²)", equation(25, 91), "kgf")
def rear_reaction(
    force_kgf: float, overhang_mm: float, span_mm: float, weight_kgf: float, pull_kgf: float, share: float
) -> float:
    return hypot(force_kgf * overhang_mm / span_mm + pull_kgf * share, weight_kgf * share)


@formula("(weight·(far + near + overhang) + force·far)/(far + near)", f"{equation(25, 100)} and (101)", "kgf")
def wheel_side_reaction(
    force_kgf: float, weight_kgf: float, far_mm: float, near_mm: float, overhang_mm: float
) -> float:
    """Of a single throw whose bearings are `far` and `near` from the pin. Upward force is negative."""
    return (weight_kgf * (far_mm + near_mm + overhang_mm) + force_kgf * far_mm) / (far_mm + near_mm)


@formula("(force·near + weight·overhang)/(far + near)", f"{equation(25, 100)} and (101)", "kgf")
def far_reaction(
    force_kgf: float, weight_kgf: float, far_mm: float, near_mm: float, overhang_mm: float
) -> float:
    """On the up stroke. On the down stroke the weight counts as negative."""
    return (force_kgf * near_mm + weight_kgf * overhang_mm) / (far_mm + near_mm)


@formula("6·moment/(thickness·height²)", f"{equation(25, 98)} and (108)", "kgf/mm2")
def arm_stress(moment_kgf_mm: float, thickness_mm: float, height_mm: float) -> float:
    return 6 * moment_kgf_mm / (thickness_mm * height_mm**2)


@formula("√(6·moment/(thickness·stress))", f"{equation(25, 98)} and (108)", "mm")
def arm_height(moment_kgf_mm: float, thickness_mm: float, stress_kgf_mm2: float) -> float:
    return sqrt(6 * moment_kgf_mm / (thickness_mm * stress_kgf_mm2))


@formula("1.8·journal − 10", book("§ 25"), "mm")
def boss_diameter(journal_mm: float) -> float:
    return 1.8 * journal_mm - 10


@formula("716200·peak·power/speed", equation(25, 109), "kgf mm")
def greatest_torque(peak: float, power_ps: float, speed_rpm: float) -> float:
    return 716200 * peak * power_ps / speed_rpm


@formula("force·first·second/(first + second)", equation(25, 110), "kgf mm")
def span_moment(force_kgf: float, first_mm: float, second_mm: float) -> float:
    return force_kgf * first_mm * second_mm / (first_mm + second_mm)


@formula("1.1·π/4·shaft²/thickness", equation(25, 112), "mm")
def web_height(shaft_mm: float, thickness_mm: float) -> float:
    return 1.1 * pi / 4 * shaft_mm**2 / thickness_mm


@formula("0.1·pressure·(length·width + 2·π·spindle·packing)", equation(25, 113), "kgf")
def valve_resistance(
    pressure_at: float, length_cm: float, width_cm: float, spindle_cm: float, packing_cm: float
) -> float:
    """The gland counts twice, for the guides and joints."""
    return 0.1 * pressure_at * (length_cm * width_cm + 2 * pi * spindle_cm * packing_cm)


@formula("force·speed/1000", equation(25, 113), "mm")
def eccentric_width(force_kgf: float, speed_rpm: float) -> float:
    return force_kgf * speed_rpm / 1000
