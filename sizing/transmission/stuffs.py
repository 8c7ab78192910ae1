"""Leather, paper and ropes. The densities of the first two are proposed; a rope's follows from its weight."""

import math

from steamwright.sizing.materials import Material

LEATHER = Material("leather", 1.0, "#8a5a36")
PAPER = Material("pressed paper", 1.1, "#b8a47e")
_ROPE_COLOURS = {"hemp": "#b9a06a", "cotton": "#e2dcc8"}


def rope_material(stuff: str, diameter: float, weight: float) -> Material:
    """For a full circle of which a metre weighs so many kg."""
    density = round(4000 * float(weight) / (math.pi * float(diameter) ** 2), 3)
    return Material(f"{stuff.replace('-', ' ')} rope", density, _ROPE_COLOURS.get(stuff, "#6d737a"))
