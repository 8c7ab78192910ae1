"""The steps that several of Krause's springs share."""

import math

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.joints.arms import Arm
from steamwright.sizing.springs.formulas import SOURCE
from steamwright.sizing.terms import named
from steamwright.sizing.units import round_up

LEVER_STRESS = 900  # kgf/cm2, proposed


def wire_step(size: float) -> float:
    return 0.1 if size < 6 else 0.5 if size < 30 else 1.0


def finish(sheet: Calculation, load: float, deflection: float) -> float:
    """The outcome that every spring has."""
    found = sheet.result("loaded_deflection", deflection, SOURCE, "mm")
    sheet.result("rate", load / found, SOURCE, "N/mm")
    sheet.result("work", load * found / 2000, SOURCE, "N m")
    return found


def size_lever(sheet: Calculation, load: float, radius: float, square: float) -> Arm:
    """Its eye is where the load acts."""
    thickness = sheet.size("lever.thickness", 1.6 * square)
    hub = sheet.size("lever.hub", 2.4 * square, least=1.6 * square)
    eye = sheet.size("lever.eye", 0.6 * square, most=square)
    if radius < (least := hub / 2 + eye):
        sheet.refuse(
            "radius", "the lever would be shorter than its hub", f"Give at least {round_up(1.3 * least):g} mm"
        )
    sheet.check(
        "lever.stress",
        6 * load * radius * hub / (thickness * (hub**3 - square**3)),
        LEVER_STRESS,
        "kgf/cm2",
        PROPOSED,
    )
    return Arm(square, hub, thickness, float(radius), round_up(2 * eye), eye)


def size_length(
    sheet: Calculation,
    deflection: float,
    of_a_metre: float,
    thickness: float,
    slenderness: tuple[float, float],
    step: float,
    cause: str,
    note: str,
) -> tuple[float, float]:
    """Of a bar or strip of which a metre deflects so far; and how far that length does.

    `slenderness` is the range of its length over its thickness, and `cause` has a place for that ratio.
    """
    each = named("per_length", of_a_metre / 1000, "", "the deflection for a unit of length")
    least, most = (ratio * thickness for ratio in slenderness)
    if sheet.pinned("length") is None and not least <= deflection / each <= most:
        remedy = f"Give {round_up(least * each, 0.1):.4g} to {math.floor(most * each)} mm, or another radius"
        sheet.refuse("deflection", cause.format(deflection / each / thickness), remedy)
    length = sheet.size(
        "length", deflection / each, SOURCE, least=least, most=most + 10, step=step, note=note
    )
    return length, length * each
