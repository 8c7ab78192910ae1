"""Weighing the moving solids for the balance, and the forces and couples that they leave free."""

import cmath
import math
from collections.abc import Iterator, Mapping

import numpy as np

from steamwright.assemblies import inertia
from steamwright.assemblies.machine import Instance, Machine, Motion
from steamwright.assemblies.model import Findings, PartsOf
from steamwright.parts.part import Part
from steamwright.sizing.marine.cranks import LEFT_OVER
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.plots import Axis, Diagram, Plot, Series
from steamwright.sizing.sheet import Check, Value
from steamwright.sizing.terms import step_of

SOURCE = "the solids"


def _ahead(machine: Machine) -> Motion:
    return next((each for each in machine.motions if each.name == "ahead"), machine.motions[0])


def _by_unit(engine: MarineEngine, machine: Machine) -> dict[str, list[Instance]]:
    """All that moves but the ballast and the crankshaft's own parts, whose masses sizing knows."""
    found: dict[str, list[Instance]] = {unit.name: [] for unit in engine.units}
    planes = {keyway.position: unit.name for unit in engine.units for keyway in unit.sheaves().values()}
    for each in inertia.moving(machine, _ahead(machine)):
        if (name := each.body.partition("-")[0]) in found and each.body != f"{name}-ballast":
            found[name].append(each)
        elif each.body == "crankshaft" and "crank" not in each.part:
            found[planes[min(planes, key=lambda x: abs(x - each.frame.origin[0]))]].append(each)
    return found


def _reduced(orbit: inertia.Orbit, unit: Unit, radius: float) -> inertia.Complex:
    """[reciprocating, rotating] by [mass at the crank pin, its moment about the cylinder], from its crank."""
    backward = orbit.harmonic(-1).conj()
    both = np.array([2 * backward, orbit.harmonic(1) - backward]) / cmath.rect(
        radius, math.radians(unit.crank)
    )
    both[:, 1] -= unit.x * both[:, 0]
    return both


def _weighed(
    engine: MarineEngine, machine: Machine, parts: Mapping[str, Part]
) -> Iterator[tuple[str, float]]:
    motion, radius, instances = _ahead(machine), engine.crankshaft.throw.radius, _by_unit(engine, machine)
    for unit in engine.units:
        bodies, prefix = (f"{unit.name}-piston", f"{unit.name}-connecting-rod"), f"balance.{unit.name}"
        running, whole = (
            _reduced(inertia.orbit(motion, parts, own), unit, radius)
            for own in ([each for each in instances[unit.name] if each.body in bodies], instances[unit.name])
        )
        yield f"{prefix}.reciprocating_mass", running[0, 0].real
        yield f"{prefix}.big_end_mass", running[1, 0].real
        for way, (mass, moment), own in zip(
            ("reciprocating", "rotating"), whole, running[:, 0].real, strict=True
        ):
            if gear := mass - own:
                yield f"{prefix}.valve_gear.{way}.mass", abs(gear)
                yield f"{prefix}.valve_gear.{way}.angle", math.degrees(cmath.phase(gear))
                yield f"{prefix}.valve_gear.{way}.offset", (moment / gear).real


def weigh(engine: MarineEngine, machine: Machine, parts_of: PartsOf) -> dict[str, float]:
    """By their names on the sheet."""
    if engine.balance == "none":
        return {}
    parts = parts_of({each.part for own in _by_unit(engine, machine).values() for each in own})
    return {name: float(f"{value:.5g}") for name, value in _weighed(engine, machine, parts)}


def _plot(title: str, unit: str, labels: tuple[str, str], forces: inertia.Complex) -> Plot:
    angles, closed = np.append(inertia.ANGLES, 360), np.append(forces, forces[0])
    series = Series(labels[0], angles, closed.real), Series(labels[1], angles, -closed.imag)
    across = Axis("Angle of the HP crank from its top centre", "deg", tuple(range(0, 361, 90)))
    return Plot(title, across, Axis(title, unit), series)


def free_forces(engine: MarineEngine, speed: float, machine: Machine, parts: Mapping[str, Part]) -> Findings:
    motion, places = _ahead(machine), [unit.x for unit in engine.units]
    orbit = inertia.orbit(motion, parts, inertia.moving(machine, motion))
    forces = inertia.inertia_forces(orbit.first, speed)
    couples = inertia.inertia_forces(orbit.about - (places[0] + places[-1]) / 2 * orbit.first, speed) / 1000
    masses = [each for name, each in _weighed(engine, machine, parts) if name.endswith(".reciprocating_mass")]
    one_crank = min(masses) * engine.crankshaft.throw.radius / 1000 * (speed * math.pi / 30) ** 2
    found = {"crank_force": (one_crank, "N", "the primary force of the lightest crank's reciprocating parts")}
    for order, name in ((1, "primary"), (2, "secondary")):
        found[f"{name}_force"] = inertia.greatest_of_order(forces, order), "N", "its greatest"
        found[f"{name}_couple"] = inertia.greatest_of_order(couples, order), "N m", "about the middle"
    values = tuple(
        Value(f"balance.{name}", value, unit, "proposed", SOURCE, calculated=value, note=note)
        for name, (value, unit, note) in found.items()
    )
    checks: tuple[Check, ...] = ()
    if engine.balance.startswith("schlick"):
        limits = {"force": one_crank, "couple": one_crank * float(np.diff(places).min()) / 1000}
        checks = tuple(
            Check(f"balance.primary_{name}", *_within(found[f"primary_{name}"], limit))
            for name, limit in limits.items()
        )
    plots = (
        _plot("Free force", "N", ("upwards", "to the back"), forces),
        _plot("Free couple", "N m", ("lifting the forward end", "swinging it to the back"), couples),
    )
    notes = (
        "What the moving solids pass to the bedplate at a steady speed, in full gear ahead: pistons, rods, "
        "valve gear and crankshaft. Couples are about the middle between the outer cylinders.",
    )
    figures = (
        ("Greatest free force", step_of(float(np.abs(forces).max()), "N")),
        ("Greatest free couple", step_of(float(np.abs(couples).max()), "N m")),
    )
    return Findings(values, checks, (Diagram("Balance", plots, notes, figures),))


def _within(found: tuple[float, str, str], one_crank: float) -> tuple[float, float, str, str, str]:
    detail = f"{found[0] / one_crank:.1%} of one crank's".replace("%", " %")
    return found[0], LEFT_OVER * one_crank, found[1], SOURCE, detail
