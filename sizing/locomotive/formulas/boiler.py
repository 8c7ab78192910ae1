"""Shells, ties, stays and girders. A pressure is a plain number of atmospheres, absolute."""

from math import pi, sqrt

from steamwright.sizing.formula import formula
from steamwright.sizing.locomotive.source import book

RING_CONSTANT = pi / 8 - 1 / pi
PRINTED_RING_CONSTANT = pi / 4 - 1 / pi  # a slip, which would make the ties six times too weak
TIE_STRESS = 300.0  # kgf/cm2
SHELLS, STAYS, RIVETS = book("boiler plates"), book("firebox"), book("rivets")


@formula("diameter·(1.315 + 0.495·pressure)/(363 − pressure)", SHELLS, "cm")
def barrel_plate(diameter_cm: float, pressure: float) -> float:
    return diameter_cm * (1.315 + 0.495 * pressure) / (363 - pressure)


@formula("diameter·(3.125 + 0.495·pressure)/(725 − pressure)", SHELLS, "cm")
def sphere_plate(diameter_cm: float, pressure: float) -> float:
    return diameter_cm * (3.125 + 0.495 * pressure) / (725 - pressure)


@formula("π/4·ratio² + ratio", RIVETS)
def rivet_pitch(ratio: float) -> float:
    """In plates, for a single row of rivets that are `ratio` plates thick."""
    return pi / 4 * ratio**2 + ratio


@formula("π/8·ratio²", RIVETS)
def rivet_margin(ratio: float) -> float:
    return pi / 8 * ratio**2


@formula("1/(1 + 4/(π·ratio))", RIVETS)
def seam_efficiency(ratio: float) -> float:
    return 1 / (1 + 4 / (pi * ratio))


@formula(
    "(2·(pressure − 1)·(a − b)·a³ + a·b·(pressure − 1)·plate² − 300·b·plate³)"
    "/(12·a³·300·constant + 150·b·plate²)",
    book("elliptical boilers, corrected"),
    "cm",
)
def ellipse_ties(a_cm: float, b_cm: float, plate_cm: float, pressure: float, constant: float) -> float:
    """The section of the ties across the short axis, for each unit of the boiler's length."""
    load = pressure - 1
    above = 2 * load * (a_cm - b_cm) * a_cm**3 + a_cm * b_cm * load * plate_cm**2
    below = 12 * a_cm**3 * TIE_STRESS * constant + b_cm * TIE_STRESS * plate_cm**2 / 2
    return (above - b_cm * TIE_STRESS * plate_cm**3) / below


@formula("2·plate·(reach − radius)/radius", book("two-lobed boilers"), "cm")
def lobe_ties(reach_cm: float, radius_cm: float, plate_cm: float) -> float:
    """Their section for each unit of length. `reach` runs from the ties to the crown of a lobe."""
    return 2 * plate_cm * (reach_cm - radius_cm) / radius_cm


@formula("0.07·√((pressure − 1)·field)", STAYS, "cm")
def stay_diameter(field_cm2: float, pressure: float) -> float:
    return 0.07 * sqrt((pressure - 1) * field_cm2)


@formula("24·plate/√(pressure − 1)", STAYS, "cm")
def stay_pitch(plate_cm: float, pressure: float) -> float:
    return 24 * plate_cm / sqrt(pressure - 1)


@formula("√(582·plate²/(pressure − 1) + width·length·plate/(width + length))", STAYS, "cm")
def wall_row_pitch(plate_cm: float, pressure: float, width_cm: float, length_cm: float) -> float:
    return sqrt(582 * plate_cm**2 / (pressure - 1) + width_cm * length_cm * plate_cm / (width_cm + length_cm))


@formula("√(max(0, 582·plate²/(pressure − 1) − excess·plate))", STAYS, "cm")
def casing_pitch(plate_cm: float, pressure: float, excess_cm: float) -> float:
    """`excess` is how much longer the casing is than the firebox."""
    return sqrt(max(0, 582 * plate_cm**2 / (pressure - 1) - excess_cm * plate_cm))


@formula("√(max(0, 582·plate²/(pressure − 1) − width·length·plate/(width + length)))", STAYS, "cm")
def casing_row_pitch(plate_cm: float, pressure: float, width_cm: float, length_cm: float) -> float:
    return casing_pitch(plate_cm, pressure, width_cm * length_cm / (width_cm + length_cm))


@formula("(span + √(span² + 2328·pitch²/(pressure − 1)))·(pressure − 1)/1164", STAYS, "cm")
def stayed_plate(pitch_cm: float, pressure: float, span_cm: float) -> float:
    """`casing_row_pitch`, solved for the plate. `span` is width·length/(width + length)."""
    return (span_cm + sqrt(span_cm**2 + 2328 * pitch_cm**2 / (pressure - 1))) * (pressure - 1) / 1164


@formula("0.063·(pressure − 1)·pitch", book("crown girders, reconstructed"), "cm")
def girder_thickness(pitch_cm: float, pressure: float) -> float:
    """Of a girder that is a seventh of its span high."""
    return 0.063 * (pressure - 1) * pitch_cm
