"""What to order, or to have cast or forged, to make a part from."""

import math
from fractions import Fraction

import numpy as np

from steamwright.exports.drawings.units import UNITS
from steamwright.parts.drawing import Making
from steamwright.parts.part import Part

# (up to a size, in steps of), in each unit. Proposed: the steps in which merchants hold bar and plate.
_STEPS = {
    "mm": ((12, 1), (30, 2), (120, 5), (400, 10), (math.inf, 25)),
    "inch": ((0.5, 1 / 16), (2, 1 / 8), (6, 1 / 4), (16, 1 / 2), (math.inf, 1)),
}


def _with_allowance(length: float) -> float:
    """Proposed: enough to clean up both sides."""
    return length + 1 + 0.4 * math.sqrt(length)


def _stock_size(length: float, units: str) -> str:
    size = length / UNITS[units].size
    step = next(step for most, step in _STEPS[units] if size <= most)
    whole, part = divmod(Fraction(math.ceil(size / step - 1e-6) * step), 1)
    return " ".join(str(each) for each in (whole, part) if each)


def stock_of(part: Part, units: str) -> str:
    unit = "mm" if units == "mm" else "in"
    if part.standard:
        return ""
    if part.stock:
        own = UNITS[units]
        sizes = (f"{round(length / own.size, own.decimals):g}" for length in part.stock.lengths)
        return f"{part.stock.text.format(*sizes)} {unit}"
    extents = np.ptp(part.mesh.bounds, axis=0).tolist()
    if part.making is Making.TURNED:
        diameter = 2 * float(np.linalg.norm(part.mesh.vertices[:, :2], axis=1).max())
        across, length = (_stock_size(_with_allowance(size), units) for size in (diameter, extents[2]))
        return f"round bar Ø{across} × {length} {unit}"
    name = {Making.CAST: "casting", Making.FORGED: "forging"}.get(
        part.making, "plate" if part.flat else "flat bar"
    )
    return (
        f"{name} {' × '.join(_stock_size(_with_allowance(size), units) for size in sorted(extents))} {unit}"
    )
