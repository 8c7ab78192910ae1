"""Krause's rules for riveted seams and shells."""

from math import pi, sqrt

from steamwright.sizing.formula import formula
from steamwright.sizing.joints.source import RIVETS


@formula("√(5·plate) − deduction", RIVETS, "cm")
def rivet_diameter(plate_cm: float, deduction_cm: float) -> float:
    return sqrt(5 * plate_cm) - deduction_cm


@formula("(pitch − holes·rivet)/pitch", RIVETS)
def seam_ratio(pitch_cm: float, rivet_cm: float, holes: float) -> float:
    """The strength of a seam over that of the whole plate."""
    return (pitch_cm - holes * rivet_cm) / pitch_cm


@formula("bore·pressure·safety/(2·ratio·strength)", RIVETS, "cm")
def plate_for_long_seam(
    bore_cm: float, pressure_at: float, safety: float, ratio: float, strength_kgf_cm2: float
) -> float:
    return bore_cm * pressure_at * safety / (2 * ratio * strength_kgf_cm2)


@formula("bore·pressure·safety/(4·ratio·strength)", RIVETS, "cm")
def plate_for_ring_seam(
    bore_cm: float, pressure_at: float, safety: float, ratio: float, strength_kgf_cm2: float
) -> float:
    return bore_cm * pressure_at * safety / (4 * ratio * strength_kgf_cm2)


@formula("force·safety/(width·ratio·strength)", RIVETS, "cm")
def plate_for_tie(
    force_kgf: float, width_cm: float, safety: float, ratio: float, strength_kgf_cm2: float
) -> float:
    return force_kgf * safety / (width_cm * ratio * strength_kgf_cm2)


@formula("force/(rivets·π·rivet²/4)", RIVETS, "kgf/cm2")
def rivet_load(force_kgf: float, rivets: float, rivet_cm: float) -> float:
    """A seam holds by friction, so a rivet counts once even where it would shear twice."""
    return force_kgf / (rivets * pi * rivet_cm**2 / 4)


@formula("π·diameter/plates", RIVETS, "cm")
def blank_chord(diameter_cm: float, plates: float) -> float:
    return pi * diameter_cm / plates


@formula("chord²·plate/(4·diameter·length)", RIVETS, "cm")
def blank_rise(chord_cm: float, plate_cm: float, diameter_cm: float, length_cm: float) -> float:
    """Of the curved edge of a course that is two plates wider at one end than at the other."""
    return chord_cm**2 * plate_cm / (4 * diameter_cm * length_cm)
