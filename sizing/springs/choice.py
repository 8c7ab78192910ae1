"""From a load and a deflection to a spring of any of Krause's forms."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.inputs import Given, unused
from steamwright.sizing.springs import formulas as rules
from steamwright.sizing.springs.formulas import SOURCE
from steamwright.sizing.springs.leaf import LeafSpring
from steamwright.sizing.springs.leaf_procedure import FEWEST_LEAVES, MOST_LEAVES
from steamwright.sizing.springs.spirals import Spiral, size_spiral
from steamwright.sizing.springs.steps import finish, wire_step
from steamwright.sizing.springs.twisted import SeatedCoil, TorsionBar, size_coil, size_torsion_bar
from steamwright.sizing.terms import named, smallest
from steamwright.sizing.units import KGF_CM2

AnySpring = LeafSpring | SeatedCoil | Spiral | TorsionBar
# All proposed.
USUAL_LEAVES, LEAF_ASPECT = 6, 8
SHORTEST_LEAF = 8  # of each half, in deflections


@dataclass(frozen=True)
class AnySpringWishes:
    load: Annotated[float, Given("N", 5, 2e5)]
    deflection: Annotated[float, Given("mm", 1, 2000)]
    form: Literal["leaf", "helical", "conical", "spiral", "torsion-bar"] = "helical"
    section: Literal["round", "rectangular"] | None = None
    radius: Annotated[float, Given("mm", 2, 2000)] | None = None
    span: Annotated[float, Given("mm", 150, 2500)] | None = None


def _leaves(sheet: Calculation, load: float, deflection: float, span: float | None) -> LeafSpring:
    """Each half is a triangular spring under half the load, cut into strips."""
    stress = sheet.choose("stress", (rules.BENDING, rules.BENDING), PROPOSED, "kgf/cm2")
    modulus = rules.MODULUS * KGF_CM2
    if span is None:
        slender = deflection * modulus / stress
        usual = 2 * float(3 * load * slender**3 / (USUAL_LEAVES * LEAF_ASPECT * stress)) ** 0.2
        floor = max(2 * SHORTEST_LEAF * deflection, 150)
        span = sheet.size(
            "span", usual, floor=floor, least=150, most=2500, step=10, note="for about six leaves"
        )
    half = span / 2
    if half < SHORTEST_LEAF * deflection:
        cause = f"a spring {span:g} mm long cannot be cambered for it"
        sheet.refuse("deflection", cause, f"Give at most {half / SHORTEST_LEAF:.3g} mm, or a longer span")
    rule = sheet.rule(rules.leaf_thickness, half, stress, deflection)
    # A light spring would have leaves too narrow for that thickness, and takes thinner ones at less stress.
    narrowest = float(3 * load * half**3 / (modulus * deflection * FEWEST_LEAVES * LEAF_ASPECT / 2)) ** 0.25
    if narrowest < rule.value:
        rule = Rule(narrowest, "mm", f"{PROPOSED}: for three leaves that are four times as wide")
    step = wire_step(rule.value)
    rule = replace(
        rule, value=math.floor(rule.value / step) * step, note="rounded down, so that the stress is kept"
    )
    thickness = sheet.size("thickness", rule, least=0.8, most=half / 12, step=step)
    breadth = sheet.result(
        "breadth",
        sheet.rule(rules.leaf_breadth, load / 2, half, thickness, deflection),
        note="of all the leaves",
    )
    count = sheet.count(
        "leaves",
        breadth / smallest(LEAF_ASPECT * thickness + 10, half / 3),
        least=FEWEST_LEAVES,
        most=MOST_LEAVES,
    )
    if not 2.5 * thickness <= breadth / count <= half / 2 and sheet.pinned("width") is None:
        cause = f"{count} leaves {thickness:g} mm thick would be {breadth / count:.3g} mm wide"
        sheet.refuse(
            "span",
            cause,
            "Give a shorter span or less deflection"
            if breadth / count < half / 2
            else "Give a longer span or more deflection",
        )
    width = sheet.size(
        "width",
        breadth / sheet.term("leaves"),
        SOURCE,
        least=max(2.5 * thickness, 4),
        most=half / 2 + 1,
        step=0.5,
    )
    working = sheet.rule(rules.bending_stress, load / 2, half, count * width, thickness)
    sheet.check("bending_stress", working, stress, "MPa")
    sinks = finish(
        sheet, load, rules.leaf_deflection.of(half, named("working_stress", working.value, "MPa"), thickness)
    )
    free = sheet.size("free_camber", 1.5 * deflection, least=sinks, most=half / 2)
    eye = sheet.size("eye_bore", width / 4, floor=1.5 * thickness, least=thickness / 2, most=half / 4)
    buckle = sheet.size("buckle.length", smallest(width, half / 4), least=width / 4, most=half / 2)
    wall = sheet.size("buckle.wall", width / 6, least=2, most=width / 2)
    pin = sheet.size("centre_pin", buckle / 6, floor=1, most=min(width, buckle) / 3)
    halves = (
        max(round(span * (1 - index / count)) / 2, buckle / 2 + 2 * thickness) for index in range(count)
    )
    return LeafSpring(
        tuple(map(float, halves)), width, thickness, round(free - sinks, 1), free, eye, buckle, wall, pin
    )


def size_any_spring(sheet: Calculation, wishes: AnySpringWishes) -> AnySpring:
    form, duty, is_round = wishes.form, (wishes.load, wishes.deflection), wishes.section != "rectangular"
    if form in ("leaf", "spiral"):
        unused(wishes, f"a {form} spring is of flat strip", "section")
    if form == "leaf":
        unused(wishes, "a leaf spring has neither coil nor lever", "radius")
        return _leaves(sheet, *duty, wishes.span)
    unused(wishes, "only a leaf spring has a span", "span")
    if form == "spiral":
        return size_spiral(sheet, *duty, wishes.radius)
    if form == "torsion-bar":
        return size_torsion_bar(sheet, *duty, wishes.radius, is_round)
    return size_coil(sheet, *duty, wishes.radius, is_round, form == "conical")
