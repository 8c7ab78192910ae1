"""How the mass of a machine's solids moves. Its shaft lies along X, and everything moves across it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from steamwright.assemblies.machine import Instance, Machine, Motion
from steamwright.parts.part import Part
from steamwright.sizing.frames import Array

STEPS = 72
ANGLES = np.arange(STEPS) * 360 / STEPS
Complex = NDArray[np.complex128]


def moments_of(part: Part) -> Array:
    """The integral of h·hᵀ over its mass, for h = (x, y, z, 1): in a frame T it becomes T·this·Tᵀ."""
    corners = part.mesh.vertices[part.mesh.triangles].astype(float)
    volumes = (np.cross(corners[:, 0], corners[:, 1]) * corners[:, 2]).sum(axis=1)
    # Each triangle makes a tetrahedron with the origin, which counts by its corners and by their sum.
    points = np.ones((len(corners), 5, 4))
    points[:, 0, :3], points[:, 1:4, :3] = 0, corners
    points[:, 4] = points[:, :4].sum(axis=1)
    whole = (points * volumes[:, None, None]).reshape(-1, 4).T @ points.reshape(-1, 4)
    return part.mass * whole / whole[3, 3]


@dataclass(frozen=True, eq=False)
class Orbit:
    """Sums at each of `ANGLES`. A place across the shaft is z − iy, so a crank at φ is at r·e^(iφ)."""

    first: Complex  # of mass·place, in kg·mm
    about: Complex  # of mass·place·x, in kg·mm²

    def harmonic(self, order: int) -> Complex:
        """Of both sums, the part that turns this many times with the shaft; against it, if negative."""
        return np.fft.fft([self.first, self.about])[:, order] / STEPS


def orbit(motion: Motion, parts: Mapping[str, Part], chosen: Collection[Instance]) -> Orbit:
    moments = {key: moments_of(parts[key]) for key in {each.part for each in chosen}}
    poses, total = motion.poses(ANGLES), np.zeros((STEPS, 4, 4))
    for each in (each for each in chosen if each.body in poses):
        placed = poses[each.body] @ each.frame.matrix
        total += placed @ moments[each.part] @ placed.transpose(0, 2, 1)
    places = total[:, 2] - 1j * total[:, 1]
    return Orbit(places[:, 3], places[:, 0])


def moving(machine: Machine, motion: Motion) -> list[Instance]:
    bodies = motion.poses([0.0])
    return [each for each in machine.instances if each.body in bodies]


def inertia_forces(sums: Complex, speed: float) -> Complex:
    """From kg·mm over a revolution, in N at a steady speed in rpm."""
    orders = np.fft.fftfreq(STEPS, 1 / STEPS)
    return np.fft.ifft(np.fft.fft(sums) * (orders * speed * np.pi / 30) ** 2) / 1000


def greatest_of_order(forces: Complex, order: int) -> float:
    """The long half axis of the ellipse that this harmonic describes."""
    return float(np.abs(np.fft.fft(forces)[[order, -order]]).sum() / STEPS)
