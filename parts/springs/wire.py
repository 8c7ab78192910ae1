"""A plain helix of round wire. It is meshed by formula, since the kernel is slow on its one long face."""

import math
from dataclasses import dataclass

import cadquery as cq
import numpy as np

from steamwright.parts.mesh import Mesh

SIDES = 20  # of the wire's section in the mesh, which then lacks under 2 % of the volume
TOLERANCE = 1 / 60  # of the wire's diameter


@dataclass(frozen=True)
class WireHelix:
    """Right-handed, on Z. Its ends just touch z = 0 and its length."""

    wire: float
    diameter: float
    turns: float
    length: float

    @property
    def start(self) -> float:
        """The level of the wire's middle."""
        rise = math.atan2((self.length - self.wire) / self.turns, math.pi * self.diameter)
        return self.wire / 2 * math.cos(rise)

    @property
    def pitch(self) -> float:
        return (self.length - 2 * self.start) / self.turns


def coil(helix: WireHelix) -> cq.Shape:
    path = cq.Wire.makeHelix(helix.pitch, helix.pitch * helix.turns, helix.diameter / 2, (0, 0, helix.start))
    section = cq.Wire.makeCircle(helix.wire / 2, path.startPoint(), path.tangentAt(0))
    return cq.Solid.sweep(section, [], path, isFrenet=True)


def coil_mesh(helix: WireHelix) -> Mesh:
    """Its faces are those of `coil`: the wire's surface, its start and its end."""
    radius, tolerance = helix.wire / 2, TOLERANCE * helix.wire
    left = tolerance - radius * (1 - math.cos(math.pi / SIDES))
    steps = math.ceil(helix.turns * math.pi / math.acos(1 - left / (helix.diameter / 2 + radius)))
    angles = np.linspace(0, 2 * math.pi * helix.turns, steps + 1)[:, None]
    out, up = np.hstack([np.cos(angles), np.sin(angles), 0 * angles]), np.array([0.0, 0.0, 1.0])
    middles = helix.diameter / 2 * out + (helix.start + helix.pitch * angles / (2 * math.pi)) * up
    along = math.pi * helix.diameter * np.cross(up, out) + helix.pitch * up
    along /= np.linalg.norm(along[0])
    around = np.linspace(0, 2 * math.pi, SIDES, endpoint=False)[:, None, None]
    normals = (np.cos(around) * out + np.sin(around) * np.cross(along, out)).swapaxes(0, 1)
    rings = middles[:, None] + radius * normals

    here = np.arange(rings[..., 0].size).reshape(-1, SIDES)
    beside = np.roll(here, -1, axis=1)
    tube = np.stack([here[:-1], beside[:-1], here[1:], beside[:-1], beside[1:], here[1:]], axis=-1)
    fan = np.array([(0, corner, corner + 1) for corner in range(1, SIDES - 1)])
    faces = [tube.reshape(-1, 3), here.size + fan[:, ::-1], here.size + SIDES + fan]
    ends = np.repeat([-along[0], along[-1]], SIDES, axis=0)
    return Mesh(
        np.concatenate([*rings, rings[0], rings[-1]], dtype=np.float32),
        np.concatenate([*normals, ends], dtype=np.float32),
        np.concatenate(faces, dtype=np.int32),
        tolerance,
        np.array([len(each) for each in faces], np.int32),
    )
