"""A connecting rod, and a crosshead. Each is sized with the other, round which it must fit."""

from dataclasses import dataclass, replace
from typing import Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.engine_parts.duty import Book, Running, loaded_basis, only_by
from steamwright.sizing.engine_parts.pistons import check_buckling, free_length, rod_section
from steamwright.sizing.errors import DesignError
from steamwright.sizing.marine import rods as marine
from steamwright.sizing.marine import shafts
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.framing import guided_shoe
from steamwright.sizing.marine.pistons import RodSection
from steamwright.sizing.marine.running_gear import RunningGear
from steamwright.sizing.needs import Needs, rehearsed
from steamwright.sizing.running_gear.heads import HeadedRod
from steamwright.sizing.running_gear.pistons import PistonRod, RodEnd
from steamwright.sizing.running_gear.proportions import HeadForm
from steamwright.sizing.running_gear.rods import ConnectingRod, Crosshead
from steamwright.sizing.stationary import rods
from steamwright.sizing.stationary.formulas import steam
from steamwright.sizing.stationary.rods import Guided

MEAN_PRESSURE_SHARE = 0.6  # proposed, for the torque that sizes a marine crank pin


@dataclass(frozen=True, kw_only=True)
class RodWishes(Running):
    big_end: HeadForm | None = None
    small_end: Literal[HeadForm, "forked"] | None = None
    shank: Literal["round", "rectangular"] = "round"
    book: Book | None = None


@dataclass(frozen=True, kw_only=True)
class CrossheadWishes(Running):
    form: Literal["box", "marine"] | None = None
    guide: Literal["bored", "flat"] | None = None
    book: Book | None = None


@dataclass(frozen=True)
class RoddedCrosshead:
    guided: Guided
    piston_rod: PistonRod


def _headed(
    basis: Basis, section: RodSection, book: Book, forms: tuple[HeadForm, HeadForm], is_round: bool = True
) -> HeadedRod:
    pin = rods.overhung_pin(basis.sheet.under("hp.crank_pin"), basis.force, basis.main.speed)
    small = rods.crosshead_pin(basis.sheet.under("crosshead.pin"), basis.force, section.diameter)
    big = rods.Pin(pin.diameter, pin.length - 2 * basis.play)
    return rods.connecting_rod(basis, big, small, forms, is_round, book == "krause")


def _forked(basis: Basis, section: RodSection) -> tuple[Crosshead, ConnectingRod]:
    main = basis.main
    area, mean = steam.net_area.of(main.bores["hp"], 1, 1), MEAN_PRESSURE_SHARE * main.boiler_pressure
    power = basis.sheet.value("indicated_power", steam.power.of(1, area, mean, main.piston_speed), unit="kW")
    basis = replace(basis, main=replace(main, power=power))
    throw, _, bearing = shafts.crank(basis)
    head, bolt = marine.crosshead(basis, section)
    return head, marine.connecting_rod(basis, head, bolt, throw, bearing)


def _book(wanted: Book | None, is_marine: bool, what: tuple[str, str]) -> Book:
    if is_marine:
        return only_by(wanted or "bodenmueller", ("bodenmueller",), what[0])
    return only_by(wanted or "pohlhausen", ("pohlhausen", "krause"), what[1])


def size_connecting_rod(sheet: Calculation, wishes: RodWishes) -> HeadedRod | ConnectingRod:
    small_end = wishes.small_end or ("forked" if wishes.book == "bodenmueller" else "closed")
    book = _book(wishes.book, small_end == "forked", ("forked rod", "rod without a fork"))
    basis = loaded_basis(sheet, wishes)
    section = rod_section(basis, book, free_length(basis), Needs())
    if small_end != "forked":
        return _headed(basis, section, book, (wishes.big_end or "strap", small_end), wishes.shank == "round")
    if wishes.big_end not in (None, "marine"):
        raise DesignError("big_end", "a forked rod has a marine end", "Remove this key")
    if wishes.shank != "round":
        raise DesignError("shank", "a forked rod is round", "Remove this key")
    return _forked(basis, section)[1]


def _crosshead(
    sheet: Calculation, wishes: CrossheadWishes, book: Book, needs: Needs
) -> RoddedCrosshead | RunningGear:
    basis = loaded_basis(sheet, wishes)
    length = free_length(basis)
    section = rod_section(basis, book, length, needs)
    seat = sheet.size("hp.piston.height", 1.5 * section.diameter, least=section.diameter, most=wishes.bore)
    end = RodEnd(section.diameter, section.thread, seat)
    if book != "bodenmueller":
        rod = _headed(basis, section, book, ("strap", "closed"))
        guided = rods.guided_crosshead(basis, rod, section.diameter, 0, wishes.guide != "flat")
        return RoddedCrosshead(guided, PistonRod(length, end, guided.crosshead.rod_end))
    head, forked = _forked(basis, section)
    _, shoe = guided_shoe(basis, head, forked, rods.swept_by(forked, basis.crank_radius), 0)
    check_buckling(basis, piston_rod := PistonRod(length, end, head.rod_end), needs)
    return RunningGear(piston_rod, head, shoe, forked)


def size_crosshead(sheet: Calculation, wishes: CrossheadWishes) -> RoddedCrosshead | RunningGear:
    is_marine = wishes.form == "marine" if wishes.form else wishes.book == "bodenmueller"
    book = _book(wishes.book, is_marine, ("marine crosshead", "box crosshead"))
    if is_marine and wishes.guide == "bored":
        raise DesignError("guide", "a marine crosshead runs on a flat guide", "Remove this key")
    return rehearsed(sheet, lambda own, needs: _crosshead(own, wishes, book, needs))
