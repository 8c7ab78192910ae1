"""A piston on its rod, and a stuffing box."""

from dataclasses import dataclass
from typing import Annotated, Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.cylinders.covers import GlandCover, gland_cover
from steamwright.sizing.engine_parts.duty import Book, Load, Pressure, loaded_basis, nominal_basis, only_by
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.threads import ThreadSystem
from steamwright.sizing.inputs import Given
from steamwright.sizing.marine import glands
from steamwright.sizing.marine import pistons as marine
from steamwright.sizing.marine.barrels import Walls, blank_cover
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.pistons import RodSection
from steamwright.sizing.needs import Needs, rehearsed
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.running_gear.pistons import Piston, PistonRod, RodEnd
from steamwright.sizing.running_gear.proportions import cotter_end
from steamwright.sizing.stationary import pistons
from steamwright.sizing.stationary.formulas import krause
from steamwright.sizing.stationary.wishes import Layout
from steamwright.sizing.terms import smallest
from steamwright.sizing.units import round_up

LEAST_JUNK_RING_BORE = 200  # mm, proposed: the screws must find room beside the hub


@dataclass(frozen=True, kw_only=True)
class PistonWishes(Load):
    form: Literal["sprung", "junk-ring", "cone"] | None = None
    book: Book | None = None


@dataclass(frozen=True)
class RoddedPiston:
    piston: Piston
    rod: PistonRod


def free_length(basis: Basis) -> float:
    """Of the piston rod: the stroke, and what cylinder bottom and gland take."""
    stroke, bore = basis.main.stroke, basis.stages[0].bore
    rule, note = stroke + 3 * (bore * stroke) ** 0.4 + 0.2 * bore, "from the crosshead to the piston"
    return basis.sheet.size("hp.piston_rod.length", rule, least=1.05 * stroke, most=4 * rule, note=note)


def rod_section(basis: Basis, book: Book, length: float, needs: Needs) -> RodSection:
    if book == "bodenmueller":
        return marine.rod_section(basis, needs["stiff"])
    sheet = basis.sheet.under("hp.piston_rod")
    if book == "krause":
        rule = sheet.rule(krause.piston_rod, basis.force, length)
    else:
        rule = pistons.pohlhausen_rod(sheet, basis.force, basis.main.stroke)
    return pistons.rod_section(
        sheet, basis.threads, pistons.RodBrief(basis.stages[0].bore, basis.force, rule)
    )


def check_buckling(basis: Basis, rod: PistonRod, needs: Needs) -> None:
    """Of a rod by Bodenmüller, who sizes it by its thread."""
    needs.demand("stiff", marine.stiffened(basis, rod, 0))


def _marine_piston(basis: Basis, wishes: PistonWishes, section: RodSection) -> Piston:
    piston = marine.pistons(basis, section)["hp"]
    form = "cone" if piston.rise else "junk-ring" if piston.junk_ring else "sprung"
    if wishes.form not in (None, form):
        cause = f"by Bodenmüller a piston of this bore and rod has the form {form}"
        raise DesignError("form", cause, "Remove this key, or choose another book")
    return piston


def _rodded(sheet: Calculation, wishes: PistonWishes, book: Book, needs: Needs) -> RoddedPiston:
    basis = loaded_basis(sheet, wishes, is_warship=wishes.form == "cone")
    length = free_length(basis)
    section = rod_section(basis, book, length, needs)
    if book == "bodenmueller":
        piston = _marine_piston(basis, wishes, section)
        seat = sheet.size("crosshead.block", 1.8 * section.diameter, least=section.diameter)
        rod = PistonRod(length, piston.rod_end, RodEnd(section.diameter, section.thread, seat))
        check_buckling(basis, rod, needs)
        return RoddedPiston(piston, rod)
    has_junk_ring = wishes.form and wishes.form == "junk-ring"
    if has_junk_ring and (wishes.bore < LEAST_JUNK_RING_BORE or section.diameter > 0.25 * wishes.bore):
        raise DesignError("form", "there is no room for a junk ring beside the hub", 'Choose "sprung"')
    piston = pistons.size_piston(sheet.under("hp.piston"), basis.threads, wishes.bore, section, has_junk_ring)
    end = cotter_end(sheet.under("crosshead"), section.diameter, basis.force)
    return RoddedPiston(piston, PistonRod(length, piston.rod_end, end))


def size_piston(sheet: Calculation, wishes: PistonWishes) -> RoddedPiston:
    if wishes.form == "cone":
        book = only_by(wishes.book or "bodenmueller", ("bodenmueller",), "cone piston")
    else:
        book = wishes.book or "krause"
    return rehearsed(sheet, lambda own, needs: _rodded(own, wishes, book, needs))


@dataclass(frozen=True, kw_only=True)
class StuffingBoxWishes:
    rod: Annotated[float, Given("mm", 8, 250)]
    pressure: Pressure
    layout: Layout = "horizontal"
    book: Literal["krause", "bodenmueller"] = "krause"
    threads: ThreadSystem = "whitworth"


@dataclass(frozen=True)
class PackedRod:
    cover: GlandCover
    rod: Stepped  # a length of it, to try the box on


def size_stuffing_box(sheet: Calculation, wishes: StuffingBoxWishes) -> PackedRod:
    """On a flange of its own, which closes an opening that the box could be drawn through."""
    rod = wishes.rod
    engine = Load(bore=6 * rod, stroke=10 * rod, pressure=wishes.pressure, threads=wishes.threads)
    basis = nominal_basis(sheet, engine, 0)
    wall = sheet.size("wall", smallest(0.15 * rod + 10, 0.4 * rod + 2))
    if wishes.book == "krause":
        box = pistons.size_stuffing_box(sheet.under("box"), basis.threads, rod, wishes.layout == "horizontal")
    else:
        box = glands.stuffing_box(basis, "box", rod, wall)
    opening = sheet.size("opening", box.outer_diameter + 2, least=box.bore, most=4 * box.outer_diameter)
    walls = Walls(wall, wall, 0, 0, box.stud)
    cover = gland_cover(
        blank_cover(basis, "flange", opening / 2, wishes.pressure, walls, box.half_length), box
    )
    start, end = -round_up(cover.plain.wall + rod), round_up(cover.drawn_gland + rod / 2)
    return PackedRod(cover, Stepped(start, (Step(rod, end - start, fits.GLAND.shaft),)))
