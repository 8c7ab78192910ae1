"""From a pressure to two riveted courses, or from a force to the splice of a tie."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.inputs import Given, needed, unused
from steamwright.sizing.joints import rivet_formulas as rules
from steamwright.sizing.joints.courses import Course, size_course
from steamwright.sizing.joints.rivets import Head
from steamwright.sizing.joints.seams import (
    PLATE_STRENGTH,
    Cover,
    Layout,
    Service,
    layouts,
    pattern,
    size_shell,
)
from steamwright.sizing.joints.source import RIVETS
from steamwright.sizing.joints.ties import Splice, size_splice
from steamwright.sizing.terms import named
from steamwright.sizing.units import KGF_CM2


@dataclass(frozen=True)
class SeamWishes:
    service: Service = "boiler"
    seam: Cover = "lap"
    rows: Annotated[int, Given("", 1, 3)] = 2
    layout: Layout | None = None
    head: Head | None = None
    bore: Annotated[float, Given("mm", 200, 8000)] | None = None
    pressure: Annotated[float, Given("bar gauge", 0.01, 30)] | None = None
    course: Literal["round", "conical"] | None = None
    length: Annotated[float, Given("mm", 150, 3000)] | None = None
    ring_rows: Annotated[int, Given("", 1, 3)] | None = None
    force: Annotated[float, Given("N", 1e3, 3e6)] | None = None
    width: Annotated[float, Given("mm", 20, 2000)] | None = None
    reversing: bool | None = None


@dataclass(frozen=True)
class Drum:
    """Two courses. The upper one laps over the top of the lower."""

    lower: Course
    upper: Course


def plate_strength(sheet: Calculation) -> float:
    stated = PLATE_STRENGTH / KGF_CM2
    return sheet.choose(
        "plate_strength", (stated, stated), f"proposed: as in the example of {RIVETS}", "kgf/cm2"
    )


def size_riveting(sheet: Calculation, wishes: SeamWishes) -> Drum | Splice:
    known = layouts(wishes.seam, wishes.rows)
    if wishes.rows == 1:
        unused(wishes, "the seam has one row", "layout")
    if wishes.layout and wishes.layout not in known:
        cause = f"the book has no such layout for '{wishes.seam}' with {wishes.rows} rows"
        raise DesignError("layout", cause, f"Choose {' or '.join(known)}")
    kind = pattern(wishes.seam, wishes.rows, wishes.layout, wishes.service, bool(wishes.reversing))
    strength = plate_strength(sheet)
    if wishes.service == "structure":
        unused(wishes, "a structure's tie is flat", "bore", "pressure", "course", "length", "ring_rows")
        force = needed(wishes.force, "force", '"12000 kgf"', "a structure's seam is sized from it")
        return size_splice(sheet, kind, force, wishes.width, strength, wishes.head)

    why = f"a {wishes.service} is sized from its bore and pressure"
    unused(wishes, why, "force", "width", "reversing")
    bore, pressure = (
        needed(wishes.bore, "bore", '"1600 mm"', why),
        needed(wishes.pressure, "pressure", '"6 at"', why),
    )
    ring = pattern(
        "lap", wishes.ring_rows or _ring_rows(sheet, wishes, bore * pressure / 40), None, wishes.service
    )
    shell = size_shell(sheet, bore, pressure, kind, ring, strength, wishes.head)
    course = size_course(sheet, shell, bore, wishes.length, wishes.course == "conical")
    if course.is_conical:
        _blank(sheet, course)
        course = replace(course, sunk_ends=(True, False))
        return Drum(course, course)
    return Drum(course, replace(course, bore=course.bore + 2 * shell.plate, sunk_ends=(True, True)))


def _ring_rows(sheet: Calculation, wishes: SeamWishes, pull: float) -> int:
    """One, until a single row would need rivets too thick for a boiler."""
    enough = (
        rows
        for rows in (1, 2)
        if pattern("lap", rows, None, wishes.service).least_rivet(pull) <= 22 + 8 * (rows - 1)
    )
    return sheet.count("ring_rows", next(enough, 3), least=1, most=3)


def _blank(sheet: Calculation, course: Course) -> None:
    """The book's way to mark out a plate without its radii. The solids and the templates are exact."""
    plate, length = sheet.term("plate"), sheet.term("length")
    mean = named("mean_diameter", 2 * course.radius(course.height / 2, plate / 2))
    for end, diameter in (("long", mean + plate), ("short", mean - plate)):
        rule = sheet.rule(rules.blank_chord, diameter, sheet.term("plates"))
        chord = sheet.result(f"blank.{end}_chord", rule, note="at the middle of the ring seam")
        sheet.result(f"blank.{end}_rise", sheet.rule(rules.blank_rise, chord, plate, mean, length))
