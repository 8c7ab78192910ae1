"""The tapered arms of gears, pulleys and flywheels."""

import cadquery as cq
import numpy as np

from steamwright.sizing.gears.wheels import Arms


def arm_height(arms: Arms, radius: float) -> float:
    """In the plane of the wheel. It tapers no further within the rim."""
    return float(np.interp(radius, (0, arms.outer), arms.heights))


def elliptical_arm(arms: Arms, start: float, end: float) -> cq.Shape:
    """Along X."""
    wires = []
    for place in (float(start), float(end)):
        height = arm_height(arms, place)
        across = float(height * arms.thickness / arms.heights[0])
        wires.append(cq.Wire.makeEllipse(height / 2, across / 2, (place, 0, 0), (1, 0, 0), (0, 1, 0)))
    return cq.Solid.makeLoft(wires, ruled=True)
