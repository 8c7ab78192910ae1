"""Krause's rules for hoisting ropes, chains, their wheels and hooks."""

import math
from dataclasses import replace
from math import pi, sqrt

from steamwright.sizing.formula import formula
from steamwright.sizing.joints import screw_formulas
from steamwright.sizing.transmission.source import HOISTING

hook_core = replace(screw_formulas.core, source=HOISTING)


@formula("√(pull/factor)", HOISTING, "cm")
def thickness_for(pull_kgf: float, factor_kgf_cm2: float) -> float:
    """Of a hemp rope, or of the iron of a chain."""
    return sqrt(pull_kgf / factor_kgf_cm2)


@formula("√((length/sin(90/pockets))² + (iron/cos(90/pockets))²)", HOISTING, "mm")
def pocket_wheel(length_mm: float, iron_mm: float, pockets: float) -> float:
    """The diameter through the middles of the flat links' ends."""
    half = pi / 2 / pockets
    return math.hypot(length_mm / math.sin(half), iron_mm / math.cos(half))


@formula("pitch/sin(180/teeth)", HOISTING, "mm")
def sprocket(pitch_mm: float, teeth: float) -> float:
    return pitch_mm / math.sin(pi / teeth)
