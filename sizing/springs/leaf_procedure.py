"""From a load to a leaf spring of one of Redtenbacher's three families."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.inputs import Given
from steamwright.sizing.locomotive.source import book
from steamwright.sizing.plots import Axis, Diagram, Table
from steamwright.sizing.sheet import Sheet, show
from steamwright.sizing.springs import leaf_formulas as rules
from steamwright.sizing.springs.leaf import LeafSpring
from steamwright.sizing.terms import named, smallest

Family = Literal["trapezoid", "similar", "hyperbolic"]
STANDARD_LENGTH, STANDARD_WIDTH, STANDARD_DEFLECTION = 960.0, 90.0, 50.0  # mm
FEWEST_LEAVES, MOST_LEAVES = 3, 30
MOST_SIMILAR_LEAVES = 20  # where the book's table ends
STANDARD = book("springs (30)")


@dataclass(frozen=True)
class SpringWishes:
    load: Annotated[float, Given("N", 200, 4e5)]
    family: Family = "trapezoid"
    length: Annotated[float, Given("mm", 200, 2500)] | None = None
    width: Annotated[float, Given("mm", 20, 250)] | None = None
    deflection: Annotated[float, Given("mm", 5, 200)] | None = None


def size_leaf_spring(sheet: Calculation, wishes: SpringWishes) -> LeafSpring:
    shape = named("shape", rules.HYPERBOLIC * (wishes.family == "hyperbolic"), "", "1/γ of the book")
    main_sizes = _similar if wishes.family == "similar" else _of_given_length
    half, width, thickness, count, wanted = main_sizes(sheet, wishes, shape)
    working = (wishes.load, half, count, width, thickness)
    sheet.check("leaf_stress", sheet.rule(rules.stress, *working), rules.STRESS, "kgf/cm2")
    sinks = sheet.result(
        "loaded_deflection", sheet.rule(rules.deflection, rules.stress.of(*working), half, thickness, shape)
    )
    if 2 * wanted > half / 2 and sheet.pinned("free_camber") is None:
        cause = f"a spring {show(2 * half, 'mm')} long cannot be cambered for {show(wanted, 'mm')}"
        sheet.refuse("deflection", cause, f"Give at most {show(half / 4, 'mm')}, or a longer spring")
    free = sheet.size("free_camber", 2 * wanted, STANDARD, least=sinks, most=half / 2 + 5)
    sheet.result("free_radius", sheet.rule(rules.free_radius, half, free))
    camber = sheet.result("camber", free - sinks, rules.SOURCE, "mm", "under the load")
    sheet.result("stack", count * thickness, rules.SOURCE, "mm")
    sheet.result("rate", wishes.load / sinks, PROPOSED, "N/mm")

    halves = [round(2 * half * rules.leaf_share(each + 1, count, shape)) / 2 for each in range(count)]
    eye = sheet.size("eye_bore", 0.275 * width, floor=1.5 * thickness, least=thickness / 2, most=half / 4)
    buckle = sheet.size("buckle.length", smallest(width, half / 3), least=width / 4, most=half / 2)
    wall = sheet.size("buckle.wall", width / 6, least=2, most=width / 2)
    pin = sheet.size("centre_pin", smallest(width / 7.5, buckle / 4), most=min(width, buckle) / 3)
    # The buckle must have the whole of the shortest leaves to grip.
    shortest = buckle / 2 + 2 * thickness
    lengths = tuple(float(max(each, shortest)) for each in halves)
    return LeafSpring(lengths, width, thickness, round(camber, 1), free, eye, buckle, wall, pin)


MainSizes = tuple[float, float, float, int, float]


def _of_given_length(sheet: Calculation, wishes: SpringWishes, shape: float) -> MainSizes:
    length = wishes.length or sheet.size("length", STANDARD_LENGTH, STANDARD, least=200, most=2500)
    source = STANDARD if length == STANDARD_LENGTH else PROPOSED
    scale = length / STANDARD_LENGTH
    width = wishes.width or sheet.size("width", STANDARD_WIDTH * scale, source, least=20, most=250)
    wanted = wishes.deflection or sheet.size("deflection", STANDARD_DEFLECTION * scale, source)
    found = sheet.rule(rules.thickness, length / 2, wanted, shape)
    if found.value > width / 2 and sheet.pinned("thickness") is None:
        cause = f"leaves {show(width, 'mm')} wide would have to be {show(found.value, 'mm')} thick"
        sheet.refuse("thickness", cause, "Give a shorter or wider spring, or more deflection")
    thickness = sheet.size("thickness", found, least=1, most=min(width / 2 + 1, length / 16))
    needed = sheet.rule(rules.leaf_count, wishes.load, length / 2, width, thickness)
    if needed.value > MOST_LEAVES and sheet.pinned("leaves", "") is None:
        cause = f"the load needs {math.ceil(needed.value)} leaves, and a buckle holds {MOST_LEAVES} at most"
        sheet.refuse("leaves", cause, 'Give a longer or wider spring, or choose the family "similar"')
    count = sheet.count("leaves", needed, least=FEWEST_LEAVES, most=MOST_LEAVES)
    return length / 2, width, thickness, count, wanted


def _similar(sheet: Calculation, wishes: SpringWishes, shape: float) -> MainSizes:
    for key in ("length", "width"):
        if getattr(wishes, key):
            cause = f"the {key} of a similar spring follows from its load"
            raise DesignError(key, cause, 'Remove this key, or choose the family "trapezoid"')
    source = book("springs (31)")
    wanted = wishes.deflection or sheet.size("deflection", STANDARD_DEFLECTION, source)
    found = sheet.rule(rules.similar_count, wishes.load, wanted)
    if found.value < FEWEST_LEAVES:
        sheet.refuse("leaves", "so stiff a spring has fewer than 3 leaves", "Give more deflection")
    fewer = min(math.floor(found.value), MOST_SIMILAR_LEAVES)
    count = sheet.count(
        "leaves", replace(found, value=fewer, note="rounded down"), least=FEWEST_LEAVES, most=MOST_LEAVES
    )
    half = sheet.size("length", 2 * rules.similar_half_length.of(wanted, count), source, floor=200) / 2
    width = sheet.size("width", rules.WIDTH_RATIO * half, source)
    thickness = sheet.size("thickness", rules.STACK_RATIO * half / count, source)
    return half, width, thickness, count, wanted


def leaf_table(spring: LeafSpring, title: str = "Leaves") -> Table:
    columns = (Axis("Leaf", ""), Axis("Length", "mm"), Axis("Tapered ends", "mm"), Axis("Free radius", "mm"))
    rows = [
        (str(number), 2 * leaf.half_length, leaf.overhang, leaf.free_radius)
        for number, leaf in enumerate(spring.leaves, 1)
    ]
    return Table(title, columns, tuple(rows))


def spring_diagrams(sheet: Sheet, spring: LeafSpring) -> list[Diagram]:
    words = "The solids show the spring under its load. Lengths run along each leaf, without the eyes."
    return [Diagram("The leaves", (), (words,), tables=(leaf_table(spring),))]
