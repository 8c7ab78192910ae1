"""Krause's rules for pistons, stuffing boxes, rods, cranks, eccentrics and cylinders."""

from math import hypot, pi, sqrt

from steamwright.sizing.formula import formula
from steamwright.sizing.units import KGF_CM2

PISTONS, CRANK_GEAR, CYLINDERS = "Krause, IV.B", "Krause, V", "Krause, VI.A"
IRON_MODULUS = 2e6  # kgf/cm²


@formula("bore·(1 + gap/π)", PISTONS, "mm")
def free_ring(bore_mm: float, gap: float) -> float:
    """`gap` is what is cut out, in bores."""
    return bore_mm * (1 + gap / pi)


@formula("0.2·rod + 11", PISTONS, "mm")
def junk_screw(rod_mm: float) -> float:
    return 0.2 * rod_mm + 11


@formula("(force·length²/5)^0.25", PISTONS, "cm")
def piston_rod(force_kgf: float, length_m: float) -> float:
    """Double-acting, with twentyfold safety against buckling."""
    return (force_kgf * length_m**2 / 5) ** 0.25


@formula("rod + 1.6·√(rod)", PISTONS, "cm")
def packing_bore(rod_cm: float) -> float:
    return rod_cm + 1.6 * sqrt(rod_cm)


@formula("force/ratio", CRANK_GEAR, "kgf")
def guide_force(force_kgf: float, ratio: float) -> float:
    """`ratio` is the rod's length over the crank's."""
    return force_kgf / ratio


@formula("force·√(ratio² + 1)/ratio", CRANK_GEAR, "kgf")
def rod_force(force_kgf: float, ratio: float) -> float:
    return force_kgf * hypot(ratio, 1) / ratio


@formula("(divisor·safety·force·length²/(π²·2000000))^0.25", CRANK_GEAR, "cm")
def shank_depth(divisor: float, safety: float, force_kgf: float, length_cm: float) -> float:
    """Its least second moment is the depth to the fourth over the `divisor`: 20 if round, 96 if 2 to 1."""
    return (divisor * safety * force_kgf * length_cm**2 / (pi**2 * IRON_MODULUS)) ** 0.25


def buckling_length(force: float, safety: float, second_moment: float) -> float:
    """In mm, from N and mm⁴.

    >>> round(buckling_length(9806.65, 20, 1e6))
    3142
    """
    return pi * sqrt(IRON_MODULUS * KGF_CM2 * second_moment / (safety * force))


@formula("1/(1 − recess⁴)", CRANK_GEAR)
def channel_widening(recess: float) -> float:
    """Of a crank's arm whose recess takes this share of its width and height."""
    return 1 / (1 - recess**4)


@formula("∛(5·force·throw/300)", CRANK_GEAR, "cm")
def eccentric_shaft(force_kgf: float, throw_cm: float) -> float:
    """An iron shaft that would bear the eccentric's own torque."""
    return (5 * force_kgf * throw_cm / 300) ** (1 / 3)


@formula("shaft + 2·(0.225·(own + shaft/2) + 5) + 2·(own/13 + 5) + 2·throw", CRANK_GEAR, "mm")
def sheave_diameter(shaft_mm: float, own_mm: float, throw_mm: float) -> float:
    """The factor of the wall is illegible in the book, and 0.225 is proposed."""
    return shaft_mm + 2 * (0.225 * (own_mm + shaft_mm / 2) + 5) + 2 * (own_mm / 13 + 5) + 2 * throw_mm


@formula("force·speed/10000", CRANK_GEAR, "cm")
def eccentric_width(force_kgf: float, speed_rpm: float) -> float:
    return force_kgf * speed_rpm / 10000


@formula("0.02·bore + 13", CYLINDERS, "mm")
def bored_wall(bore_mm: float) -> float:
    """Cast upright."""
    return 0.02 * bore_mm + 13


@formula("bore/2·(√((stress + 0.4·pressure)/(stress − 1.3·pressure)) − 1) + allowance", CYLINDERS, "mm")
def strong_wall(bore_mm: float, stress_kgf_cm2: float, pressure_at: float, allowance_mm: float) -> float:
    ratio = (stress_kgf_cm2 + 0.4 * pressure_at) / (stress_kgf_cm2 - 1.3 * pressure_at)
    return bore_mm / 2 * (sqrt(ratio) - 1) + allowance_mm
