"""What the solid of a flywheel does for the evenness of running."""

from collections.abc import Mapping

from steamwright.assemblies.inertia import moments_of
from steamwright.assemblies.machine import Machine
from steamwright.assemblies.model import Findings
from steamwright.parts.part import Part
from steamwright.sizing.sheet import Check, Sheet, Value

MEASURED = "proposed: measured on the solids"


def measured_wheel(sheet: Sheet, machine: Machine, parts: Mapping[str, Part]) -> Findings:
    """Of the body `flywheel`, whose axis is X."""
    inertia = mass = 0.0
    for each in machine.bodies()["flywheel"]:
        moments = each.frame.matrix @ moments_of(parts[each.part]) @ each.frame.matrix.T
        inertia, mass = inertia + (moments[1, 1] + moments[2, 2]) / 1e6, mass + moments[3, 3]
    needed = sheet["flywheel.inertia"]
    figures = {"flywheel.mass": (mass, "kg"), "flywheel.attained_inertia": (inertia, "kg m2")}
    if "speed_fluctuation" in sheet:
        figures["flywheel.attained_fluctuation"] = (
            sheet["speed_fluctuation"].value * (needed.calculated or needed.value) / inertia,
            "",
        )
    values = (
        Value(name, float(value), unit, "proposed", MEASURED, calculated=float(value))
        for name, (value, unit) in figures.items()
    )
    return Findings(
        tuple(values), (Check("flywheel.solid_inertia", needed.value, float(inertia), "kg m2", MEASURED),)
    )
