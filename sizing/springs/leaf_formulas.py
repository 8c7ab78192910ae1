"""Redtenbacher's leaf springs. A spring is two cantilevers: its length and load are given by halves."""

from steamwright.sizing.formula import formula
from steamwright.sizing.locomotive.source import book

STRESS = 4400.0  # kgf/cm2
MODULUS = 2e6  # kgf/cm2
# The book's shape number γ runs from 1 to infinity, so its reciprocal is used: 0 is the trapezoid.
HYPERBOLIC = 1 / 1.5
WIDTH_RATIO, STACK_RATIO = 0.2, 0.335  # to the half length, of similar springs
SOURCE = book("springs (28)")


@formula("4400·half_length²·(1 − shape/3)/(2000000·deflection)", SOURCE, "cm")
def thickness(half_length_cm: float, deflection_cm: float, shape: float) -> float:
    return STRESS * half_length_cm**2 * (1 - shape / 3) / (MODULUS * deflection_cm)


@formula("3·load·half_length/(4400·width·thickness²)", SOURCE)
def leaf_count(load_kgf: float, half_length_cm: float, width_cm: float, thickness_cm: float) -> float:
    return 3 * load_kgf * half_length_cm / (STRESS * width_cm * thickness_cm**2)


@formula("3·load·half_length/(leaves·width·thickness²)", SOURCE, "kgf/cm2")
def stress(
    load_kgf: float, half_length_cm: float, leaves: float, width_cm: float, thickness_cm: float
) -> float:
    return 3 * load_kgf * half_length_cm / (leaves * width_cm * thickness_cm**2)


@formula("stress·half_length²·(1 − shape/3)/(2000000·thickness)", SOURCE, "cm")
def deflection(stress_kgf_cm2: float, half_length_cm: float, thickness_cm: float, shape: float) -> float:
    return stress_kgf_cm2 * half_length_cm**2 * (1 - shape / 3) / (MODULUS * thickness_cm)


@formula("half_length²/(2·camber)", SOURCE, "cm")
def free_radius(half_length_cm: float, camber_cm: float) -> float:
    return half_length_cm**2 / (2 * camber_cm)


@formula("0.335·2000000·deflection/(4400·leaves)", book("springs (31)"), "cm")
def similar_half_length(deflection_cm: float, leaves: float) -> float:
    return STACK_RATIO * MODULUS * deflection_cm / (STRESS * leaves)


@formula("∛(4400·0.2·0.335²·(0.335·2000000·deflection/4400)²/(3·load))", book("springs (31)"))
def similar_count(load_kgf: float, deflection_cm: float) -> float:
    """Fewer leaves carry more, since each is then longer, wider and thicker."""
    single = similar_half_length(deflection_cm, 1)
    return (STRESS * WIDTH_RATIO * STACK_RATIO**2 * single**2 / (3 * load_kgf)) ** (1 / 3)


def leaf_share(number: int, leaves: int, shape: float) -> float:
    """The length of a leaf as a share of the first, which is the longest."""
    above = (number - 1) / leaves
    return (1 - above) / (1 - above * shape)
