"""Weighing the solids for the axle loads and the balance weights, and what those weights leave free."""

import cmath
import math
from collections.abc import Callable, Mapping

import numpy as np

from steamwright.assemblies.inertia import moments_of
from steamwright.assemblies.locomotive.boiler import BOILER, REGULATOR
from steamwright.assemblies.locomotive.chassis import BOGIE, TRACK
from steamwright.assemblies.machine import Instance, Machine
from steamwright.assemblies.model import Findings, PartsOf
from steamwright.parts.part import Part
from steamwright.sizing.frames import Array
from steamwright.sizing.locomotive.balance import weight_moment
from steamwright.sizing.locomotive.engine import Locomotive
from steamwright.sizing.locomotive.planes import START
from steamwright.sizing.sheet import Check, Value

SOURCE = "the solids"
ANGLES = np.arange(12) * 30.0
LEFT_OVER = 0.03  # proposed: of the force and couple that the weights are to cancel
Choice = Callable[[Instance], bool]


class Scales:
    def __init__(self, machine: Machine, parts: Mapping[str, Part]) -> None:
        self.instances, self.places = machine.instances, machine.placements(ANGLES)
        self.moments = {key: moments_of(part) for key, part in parts.items()}

    def sums(self, chosen: Choice) -> Array:
        """At each angle, the integral of h·hᵀ over their mass, for h = (x, y, z, 1)."""
        own = [index for index, each in enumerate(self.instances) if chosen(each)]
        moments = np.array([self.moments[self.instances[index].part] for index in own]).reshape(-1, 4, 4)
        places = self.places[:, own]
        return (places @ moments @ np.swapaxes(places, -1, -2)).sum(axis=1)

    def mass(self, chosen: Choice) -> tuple[float, float]:
        """With the x of its centre."""
        mean = self.sums(chosen).mean(axis=0)
        return float(mean[3, 3]), float(mean[0, 3] / mean[3, 3]) if mean[3, 3] else 0.0

    def swing(self, chosen: Choice, inclination: float) -> tuple[complex, complex]:
        """Of mass·distance along the cylinders, and of that times y: the part that goes with the wheels.

        What moves as the right-hand crank does is real, and what moves as the left-hand one does imaginary.
        """
        rise, sums = math.radians(inclination), self.sums(chosen)
        along = math.cos(rise) * sums[:, 0] + math.sin(rise) * sums[:, 2]
        turn = np.exp(1j * np.radians(ANGLES + START + inclination))
        return complex(2 * (along[:, 3] * turn).mean()), complex(2 * (along[:, 1] * turn).mean())


def _is_main(each: Instance) -> bool:
    return each.body.endswith(("-piston", "-connecting-rod")) or (
        each.body.startswith("wheelset") and each.part == "driving-axle"
    )


def _is_on_wheels(each: Instance) -> bool:
    """The book leaves out the eccentrics, with all the valve gear."""
    is_eccentric = "sheave" in each.part or "eccentric" in each.part or each.part.endswith("-screw")
    return each.body.endswith("coupling-rods") or (
        each.body.startswith("wheelset") and not is_eccentric and not _is_main(each)
    )


def _weights(engine: Locomotive) -> tuple[float, float]:
    """What the balance weights of both sides add to the real parts of a swing."""
    wheels, count = engine.wheels, engine.duty.coupled
    sets = [wheels.driving, *[wheels.coupled or wheels.driving] * (count - 1)]
    moment = sum(weight_moment(each.wheel) * cmath.rect(1, math.radians(each.pin_angle)) for each in sets)
    wheel = wheels.driving.wheel
    assert wheel.weight is not None
    plane = float(engine.track.back + wheel.weight_start + wheel.weight.thickness / 2)
    return moment.real + moment.imag, plane * (moment.imag - moment.real)


def _unbalance(engine: Locomotive, scales: Scales) -> dict[str, float]:
    radius, inclination = float(engine.duty.stroke / 2), float(engine.running.inclination)
    main, main_couple = (each.real for each in scales.swing(_is_main, inclination))
    whole, weights = scales.swing(_is_on_wheels, inclination), _weights(engine)
    rest, couple = whole[0].real - weights[0], whole[1].real - weights[1]
    found = {"main_mass": round(main / radius), "main_plane": round(-main_couple / main)}
    if engine.wheels.driving.pin:
        found |= {"coupling_mass": round(abs(rest) / radius), "coupling_plane": 2 * round(-couple / rest / 2)}
    else:
        found["coupling_mass"] = 0
    return {f"balance.{name}": value for name, value in found.items()}


def weigh(engine: Locomotive, machine: Machine, parts_of: PartsOf) -> dict[str, float]:
    """By their names on the sheet. They are rounded, so that a second weighing changes few parts."""
    scales = Scales(machine, parts_of(machine.orders))

    def group_of(each: Instance) -> str:
        if each.body in (BOILER, REGULATOR, TRACK) or each.body.startswith("wheelset"):
            return BOILER if each.body == REGULATOR else each.body
        if each.body.startswith(BOGIE):
            return BOGIE
        return "rods" if each.body.endswith("coupling-rods") else "chassis"

    def weighed(group: str) -> tuple[float, float]:
        return scales.mass(lambda each: group_of(each) == group)

    (boiler, boiler_centre), (chassis, chassis_centre) = weighed(BOILER), weighed("chassis")
    count = engine.duty.coupled
    found = {
        "boiler": boiler,
        "boiler_centre": boiler_centre - engine.loads.throat,
        "chassis": chassis,
        "chassis_centre": chassis_centre,
    }
    found |= {
        f"wheelset{n}": weighed(f"wheelset-{n}")[0] + weighed("rods")[0] / count for n in range(1, count + 1)
    }
    found["bogie"] = weighed(BOGIE)[0]
    return {f"weighed.{name}": round(value, -1) for name, value in found.items()} | _unbalance(engine, scales)


def findings(engine: Locomotive, machine: Machine, parts: Mapping[str, Part]) -> Findings:
    """The fore-and-aft force and the swaying couple that go with the wheels, at the speed of the duty."""
    scales, inclination = Scales(machine, parts), float(engine.running.inclination)
    rate = (2000 * float(engine.duty.wishes.speed) / float(engine.duty.diameter)) ** 2 / 1000
    free = scales.swing(lambda each: _is_main(each) or _is_on_wheels(each), inclination)
    main, weights, share = (
        scales.swing(_is_main, inclination),
        _weights(engine),
        float(engine.wheels.balanced_share),
    )
    values, checks = [], []
    for index, (name, unit, factor) in enumerate((("force", "N", rate), ("couple", "N m", rate / 1000))):
        left, bare = abs(free[index]) * factor, math.sqrt(2) * abs(free[index].real - weights[index]) * factor
        largest = max(bare, abs(main[index]) * factor)
        detail = f"{left / largest:.1%} of that without the weights".replace("%", " %")
        checks.append(
            Check(f"balance.{name}", left, (1 - share) * bare + LEFT_OVER * largest, unit, SOURCE, detail)
        )
        note = "fore and aft, without the valve gear"
        values.append(
            Value(f"balance.free_{name}", left, unit, "proposed", SOURCE, calculated=left, note=note)
        )
    return Findings(tuple(values), tuple(checks))
