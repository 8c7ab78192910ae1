"""The engine's frames of reference. X is forward, Y to the left and Z up from the rails.

A place in the side view is the complex number x + iz.
"""

import math

from steamwright.sizing.frames import Frame

START = 50.0  # degrees by which the right-hand crank, at rest, has passed the level on its way down
MIRROR = Frame(x=(-1.0, 0.0, 0.0))


def plane(x: float, z: float, rise: float = 0.0) -> Frame:
    """For a linkage: its X is to the left, and its Z forward and so many degrees upward."""
    cos, sin = round(math.cos(math.radians(rise)), 15), round(math.sin(math.radians(rise)), 15)
    return Frame((float(x), 0.0, float(z)), (0.0, 1.0, 0.0), (-sin, 0.0, cos), (cos, 0.0, sin))
