"""A beam on two bearings, with loads across it. A force is the complex number down + i·sideways."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from steamwright.sizing.frames import Array


@dataclass(frozen=True)
class Beam:
    """Its bearings are at zero and `span`. The torque runs between two levels."""

    span: float
    loads: tuple[tuple[float, complex], ...]
    torque: float = 0.0  # N m
    twisted: tuple[float, float] = (0.0, 0.0)

    @property
    def reactions(self) -> tuple[complex, complex]:
        far = sum((level * force for level, force in self.loads), 0j) / self.span
        return sum((force for _, force in self.loads), 0j) - far, far

    def bending(self, levels: ArrayLike) -> NDArray[np.complex128]:
        """In N m. It is positive where the beam sags."""
        near, far = self.reactions
        places, forces = zip(
            (0.0, near), (self.span, far), *((level, -force) for level, force in self.loads), strict=True
        )
        return np.maximum(np.subtract.outer(np.asarray(levels, float), places), 0) @ np.array(forces) / 1000

    def torsion(self, levels: ArrayLike) -> Array:
        levels = np.asarray(levels, float)
        return np.where((levels >= self.twisted[0]) & (levels <= self.twisted[1]), float(self.torque), 0.0)

    def ideal(self, levels: ArrayLike) -> Array:
        """The bending that would strain it as much as bending and torque do together (Krause, II.B)."""
        bending = np.abs(self.bending(levels))
        return 0.35 * bending + 0.65 * np.hypot(bending, self.torsion(levels))

    def greatest(self, start: float, end: float) -> tuple[float, float]:
        """The bending and the torque. Between two forces the first is greatest at an end."""
        corners = (0.0, self.span, *(level for level, _ in self.loads))
        levels = [start, end, *(level for level in corners if start < level < end)]
        return float(np.abs(self.bending(levels)).max()), float(self.torsion(levels).max())


def forces_of(loads: Sequence[tuple[float, float, float]]) -> tuple[tuple[float, complex], ...]:
    """From (level, force, degrees from straight down)."""
    return tuple((float(level), cmath.rect(force, math.radians(angle))) for level, force, angle in loads)
