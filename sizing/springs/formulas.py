"""Krause's springs. He gives neither stresses nor moduli, so those here are proposed, for tempered steel."""

from math import cbrt

from steamwright.sizing.formula import formula

SOURCE = "Krause, Appendix, springs"
# In kgf/cm2. The stresses are low enough to cover the wire's curve, which the formulas leave out.
BENDING, TWISTING = 4500, 3600
MODULUS, SHEAR_MODULUS = 2_150_000, 815_000


@formula("∛(5·load·radius/stress)", SOURCE, "cm")
def round_twisted(load_kgf: float, radius_cm: float, stress_kgf_cm2: float) -> float:
    return cbrt(5 * load_kgf * radius_cm / stress_kgf_cm2)


@formula("5·load·radius/diameter³", SOURCE, "kgf/cm2")
def round_twist_stress(load_kgf: float, radius_cm: float, diameter_cm: float) -> float:
    return 5 * load_kgf * radius_cm / diameter_cm**3


@formula("2·radius·length·stress/(diameter·815000)", SOURCE, "cm")
def round_twist_deflection(
    radius_cm: float, length_cm: float, stress_kgf_cm2: float, diameter_cm: float
) -> float:
    return 2 * radius_cm * length_cm * stress_kgf_cm2 / (diameter_cm * SHEAR_MODULUS)


@formula("∛(4.5·load·radius/(aspect·stress))", SOURCE, "cm")
def flat_twisted(load_kgf: float, radius_cm: float, stress_kgf_cm2: float, aspect: float) -> float:
    """The shorter side."""
    return cbrt(4.5 * load_kgf * radius_cm / (aspect * stress_kgf_cm2))


@formula("4.5·load·radius/(width²·height)", SOURCE, "kgf/cm2")
def flat_twist_stress(load_kgf: float, radius_cm: float, width_cm: float, height_cm: float) -> float:
    return 4.5 * load_kgf * radius_cm / (width_cm**2 * height_cm)


@formula("0.8·radius·length·(width² + height²)·stress/(width·height²·815000)", SOURCE, "cm")
def flat_twist_deflection(
    radius_cm: float, length_cm: float, stress_kgf_cm2: float, width_cm: float, height_cm: float
) -> float:
    shape = (width_cm**2 + height_cm**2) / (width_cm * height_cm**2)
    return 0.8 * radius_cm * length_cm * shape * stress_kgf_cm2 / SHEAR_MODULUS


@formula("(1 + ratio)·(1 + ratio²)/4", f"proposed: it is the 1/4 of {SOURCE} for a cone that runs to its tip")
def cone_share(ratio: float) -> float:
    """Of the deflection of a helix as wide as the cone's base, where the top is `ratio` times as wide."""
    return (1 + ratio) * (1 + ratio**2) / 4


@formula("∛(6·load·radius/(aspect·stress))", SOURCE, "cm")
def flat_bent(load_kgf: float, radius_cm: float, stress_kgf_cm2: float, aspect: float) -> float:
    """The thickness of a strip that is `aspect` times as wide."""
    return cbrt(6 * load_kgf * radius_cm / (aspect * stress_kgf_cm2))


@formula("6·load·radius/(width·thickness²)", SOURCE, "kgf/cm2")
def bending_stress(load_kgf: float, radius_cm: float, width_cm: float, thickness_cm: float) -> float:
    return 6 * load_kgf * radius_cm / (width_cm * thickness_cm**2)


@formula("2·radius·length·stress/(thickness·2150000)", SOURCE, "cm")
def spiral_deflection(
    radius_cm: float, length_cm: float, stress_kgf_cm2: float, thickness_cm: float
) -> float:
    return 2 * radius_cm * length_cm * stress_kgf_cm2 / (thickness_cm * MODULUS)


@formula("length²·stress/(thickness·2150000)", SOURCE, "cm")
def leaf_deflection(length_cm: float, stress_kgf_cm2: float, thickness_cm: float) -> float:
    """Of a triangular cantilever, or of the leaves that it is cut into."""
    return length_cm**2 * stress_kgf_cm2 / (thickness_cm * MODULUS)


@formula("length²·stress/(deflection·2150000)", SOURCE, "cm")
def leaf_thickness(length_cm: float, stress_kgf_cm2: float, deflection_cm: float) -> float:
    return leaf_deflection(length_cm, stress_kgf_cm2, deflection_cm)


@formula("6·load·length³/(2150000·thickness³·deflection)", SOURCE, "cm")
def leaf_breadth(load_kgf: float, length_cm: float, thickness_cm: float, deflection_cm: float) -> float:
    """Of all the leaves side by side."""
    return 6 * load_kgf * length_cm**3 / (MODULUS * thickness_cm**3 * deflection_cm)
