"""Motion about and along Z: of a spindle, a plug or a valve."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from steamwright.assemblies.machine import Motion
from steamwright.sizing.frames import Array
from steamwright.sizing.linkage import Body, Crank, Fixed, Linkage, Pose


@dataclass(frozen=True)
class _AboutZ(Pose):
    def matrices(self) -> Array:
        matrices = np.tile(np.eye(4), (len(self.origin), 1, 1))
        matrices[:, 0, 0] = matrices[:, 1, 1] = self.turn.real
        matrices[:, 1, 0], matrices[:, 0, 1] = self.turn.imag, -self.turn.imag
        matrices[:, 2, 3] = self.origin.imag
        return matrices


class _Screw(Linkage):
    def poses(self, angles: ArrayLike) -> dict[str, Pose]:
        return {name: _AboutZ(pose.origin, pose.turn) for name, pose in super().poses(angles).items()}


def screwing(label: str, rise: float, turning: str | None = None, rising: str | None = None) -> Motion:
    """In one revolution both bodies rise by so much, and the first turns once as a right-handed screw does."""
    bodies = {name: body for name, body in ((turning, Body("axis", "arm")), (rising, Body("axis"))) if name}
    screw = _Screw({"axis": Fixed(0j), "arm": Crank(1.0)}, bodies, feed=1j * float(rise))
    return Motion("revolution", label, [("", screw)])
