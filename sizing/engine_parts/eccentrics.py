"""An eccentric with its straps and rod."""

from dataclasses import dataclass, replace
from typing import Annotated

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.engine_parts.duty import Book, Load, Speed, nominal_basis
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.inputs import Given
from steamwright.sizing.marine.gear import gear_parts
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.stationary.formulas import krause, strength
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave

ROD_SAFETY = 40  # against buckling


@dataclass(frozen=True, kw_only=True)
class EccentricWishes:
    shaft: Annotated[float, Given("mm", 15, 700)]
    eccentricity: Annotated[float, Given("mm", 2, 250)]
    force: Annotated[float, Given("N", 10, 150_000)]
    speed: Speed
    book: Book = "pohlhausen"
    threads: ThreadSystem = "whitworth"


@dataclass(frozen=True)
class Eccentric:
    sheave: Sheave
    rod: EccentricRod
    shaft: Stepped  # a length of it, with the keyway


def size_eccentric(sheet: Calculation, wishes: EccentricWishes) -> Eccentric:
    shaft, throw, force = wishes.shaft, wishes.eccentricity, wishes.force
    engine = Load(bore=2.2 * shaft, stroke=4 * shaft, pressure=1, threads=wishes.threads)
    basis, width, sheave = nominal_basis(sheet, engine, force, wishes.speed), 0.0, None
    formula = {"pohlhausen": strength.eccentric_width, "krause": krause.eccentric_width}.get(wishes.book)
    if formula:
        width = formula.of(force, wishes.speed)
    if wishes.book == "krause":
        sheave = sheet.rule(krause.sheave_diameter, shaft, krause.eccentric_shaft.of(force, throw), throw)
    gear = gear_parts(basis, {"hp": wishes}, shaft, shaft / 8, 0, width, sheave)
    assert gear.rod
    strap, rod = gear.rod.strap, gear.rod
    if formula:
        sheet.check("eccentric.width", width, strap.width, "mm", formula.source)
    least = named("for_fork", float(gear.least_rod_length(shaft)), note="so that it clears the strap")
    # Krause's rule, for a flat shank that bends out of its plane between the strap and the fork.
    moment = float((rod.top_depth + strap.rod_depth) / 2 * rod.thickness**3 / 12)
    free = named("stiff_length", krause.buckling_length(float(force), ROD_SAFETY, moment))
    most = free + strap.pad_level + rod.fork_depth
    rule = smallest(largest(20 * throw, least), most)
    length = sheet.size("eccentric_rod.length", rule, least=least, most=100 * throw + 2 * least, step=1)
    sheet.check("eccentric_rod.buckling", length, most + 1, "mm", krause.CRANK_GEAR)
    half = round_up(strap.width / 2 + shaft / 2, 1)
    keyway = Keyway(gear.sheaves["hp"].key, 0, 0)
    piece = Stepped(-half, (Step(shaft, 2 * half, fits.LOCATING.shaft),), None, (keyway,))
    return Eccentric(gear.sheaves["hp"], replace(rod, length=length), piece)
