"""Balance weights that cancel the fore-and-aft force of the cranks and pistons, and its couple."""

import cmath
import math
from dataclasses import dataclass, replace

import numpy as np

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.frames import Array
from steamwright.sizing.locomotive.formulas import running
from steamwright.sizing.locomotive.materials import WHEEL_IRON
from steamwright.sizing.locomotive.wheels import BalanceWeight, Cranks, Wheel
from steamwright.sizing.materials import FORGED_STEEL
from steamwright.sizing.terms import PI, named

THINNEST_WEIGHT = 5.0  # mm, from its edge to the rim
CELLS = 160  # across a wheel's face
MOST_OF_FACE = 0.2  # proposed: a weight's edge stays this share of the rim's radius from the axis


@dataclass(frozen=True)
class Unbalance:
    """Of one side, as masses at the crank's radius, each in a plane at its distance from the middle."""

    main: float  # on the main crank: the piston with its rods, and an inside crank
    main_plane: float
    coupling: float  # on the wheels: pins, bosses and coupling rods; below zero if opposite the main crank
    coupling_plane: float


class _Face:
    """A wheel inside its rim, in cells. A place is complex, with the wheel's +Y as the real axis."""

    def __init__(self, wheel: Wheel) -> None:
        radius = float(wheel.rim_radius)
        line = (np.arange(CELLS) + 0.5) / CELLS * 2 * radius - radius
        places = (line[:, None] + 1j * line[None, :]).ravel()
        self.radius, self.step = radius, 2 * radius / CELLS
        self.places = places[np.abs(places) < radius + self.step / 2]
        self.cell = WHEEL_IRON.mass(self.step**2) * self._share(radius - np.abs(self.places))
        self.spokes, self.hub = self._spokes(wheel), self._hub(wheel)
        self.hub_length, self.hub_radius = float(wheel.hub_length), float(wheel.hub / 2)

    def _share(self, within: Array) -> Array:
        """Of a cell whose middle lies so far within an edge."""
        return np.clip(within / self.step + 0.5, 0, 1)

    def _spokes(self, wheel: Wheel) -> Array:
        """Their depth in each cell. The crank lies midway between two."""
        reach, pitch = np.abs(self.places), 2 * math.pi / wheel.spokes
        aside = reach * np.abs(np.sin(np.angle(self.places) % pitch - pitch / 2))
        covered = self._share(float(wheel.spoke_thickness) / 2 - aside)
        return np.asarray(covered * np.interp(reach, (0, self.radius), wheel.spoke_depths))

    def _hub(self, wheel: Wheel) -> Array:
        shares = np.linspace(0, 1, 12 if wheel.crank else 1)[:, None]
        radii = (float(wheel.hub) * (1 - shares) + float(wheel.boss) * shares) / 2
        return (np.abs(self.places - float(wheel.crank) * shares) < radii).any(axis=0)

    def added(self, thickness: float) -> Array:
        """The moment that each cell would add, if the weight took it in."""
        gained = np.where(self.hub, 0.0, thickness - self.spokes)
        return gained * self.cell * self.places

    def moment(self, weight: BalanceWeight) -> complex:
        along = (self.places / cmath.rect(1, math.radians(weight.angle))).real
        return complex(self.added(weight.thickness) @ self._share(along - weight.chord))

    def fitted(self, wanted: complex, thickness: float) -> BalanceWeight:
        """A boss that reaches into the weight turns its moment aside, which the angle makes up for."""
        angle, added = cmath.phase(wanted), self.added(thickness)
        for _ in range(3):
            along = (self.places / cmath.rect(1, angle)).real
            low, high = MOST_OF_FACE * self.radius, self.radius - THINNEST_WEIGHT
            own, reach = added[along > low - self.step], along[along > low - self.step]
            while high - low > 0.2:
                chord = (low + high) / 2
                found = complex((own * self._share(reach - chord)).sum())
                low, high = (chord, high) if abs(found) > abs(wanted) else (low, chord)
            used, angle = angle, angle + (cmath.phase(wanted / found) if found else 0)
        is_touching = abs(round(chord) - self.hub_radius) < 1  # it must run into the hub, or stand clear
        return BalanceWeight(round(math.degrees(used) % 360, 1), round(chord) - 2 * is_touching, thickness)

    @property
    def boss_moment(self) -> float:
        return float(
            (np.where(self.hub, self.hub_length - self.spokes, 0) * self.cell * self.places.real).sum()
        )


def weight_moment(wheel: Wheel) -> complex:
    """In kg·mm, with the wheel's +Y as the real axis."""
    return _Face(wheel).moment(wheel.weight) if wheel.weight else 0j


def boss_mass(wheel: Wheel) -> float:
    """At the radius of its pin, which fills its hole."""
    return _Face(wheel).boss_moment / float(wheel.crank) if wheel.crank else 0.0


def crank_mass(cranks: Cranks) -> float:
    """At its radius. Each web is a bar with round ends, whose middle is at half that."""
    width = float(cranks.web_width)
    webs = cranks.web * (width * cranks.radius + PI / 4 * width**2)
    return float(FORGED_STEEL.mass(webs + PI / 4 * cranks.pin**2 * cranks.pin_length))


def balanced(
    sheet: Calculation,
    wheels: dict[str, Wheel],
    count: int,
    radius: float,
    masses: Unbalance,
    pin_angle: float,
) -> tuple[dict[str, Wheel], float]:
    """`count` wheels a side share the weight. Returns them, and the share of it for which they have room."""
    faces, first = {name: _Face(wheel) for name, wheel in wheels.items()}, next(iter(wheels.values()))
    track = first.tyre.track
    thinnest = first.rim_levels[1] - first.weight_start + 4
    thickest = first.hub_levels[1] - first.weight_start - 2

    def components(thickness: float) -> tuple[float, float]:
        plane = named("plane", float(track.back + first.weight_start + thickness / 2), note="of the weights")
        given = (masses.main, masses.main_plane, masses.coupling, masses.coupling_plane, plane)
        return running.balance_component.of(*given, 1), running.balance_component.of(*given, -1)

    def wanted(thickness: float) -> complex:
        return (
            -complex(*components(thickness)) * float(radius) / count / cmath.rect(1, math.radians(pin_angle))
        )

    def room(thickness: float) -> float:
        """The largest share that every wheel can carry."""
        most = BalanceWeight(math.degrees(cmath.phase(wanted(thickness))), 0, thickness)
        moments = (face.moment(replace(most, chord=MOST_OF_FACE * face.radius)) for face in faces.values())
        return min(map(abs, moments)) / max(abs(wanted(thickness)), 1e-9)

    enough = next((each for each in np.arange(thinnest, thickest, 10) if room(each) > 1.5), thickest)
    note = "thin, unless the weight would fill too much of the wheel"
    thickness = sheet.size("thickness", float(enough), least=thinnest, most=thickest, step=1, note=note)
    own, other = (
        named(name, each, "kg") for name, each in zip(("own", "other"), components(thickness), strict=True)
    )
    sheet.result(
        "mass", sheet.rule(running.balance_mass, own, other), note="for one side, at the crank's radius"
    )
    sheet.result("angle", sheet.rule(running.balance_angle, own, other))
    most = min(1.0, math.floor(100 * room(thickness)) / 100)
    share = sheet.value(
        "share", most, running.BALANCE, least=0.05, most=most, note="of that mass, in the wheels"
    )
    if most < 1:
        sheet.warn("share", f"the wheels have room for only {most:.0%} of the balance weights")
    found = {
        name: replace(wheel, weight=faces[name].fitted(float(share) * wanted(thickness), float(thickness)))
        for name, wheel in wheels.items()
    }
    return found, share
