"""A flywheel, and a crankshaft for it. Both follow from the turning moment of a simple engine."""

from dataclasses import dataclass
from typing import Annotated, Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.engine_parts.duty import Book, Cranks, Working, like_cylinders, only_by
from steamwright.sizing.errors import DesignError
from steamwright.sizing.inputs import Given
from steamwright.sizing.marine import shafts as marine
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.layout import bearing_offset, coupling_start
from steamwright.sizing.needs import Needs, rehearsed
from steamwright.sizing.running_gear.cranks import OverhungCrank
from steamwright.sizing.running_gear.crankshafts import Crank, Crankshaft, Throw
from steamwright.sizing.running_gear.pins import Stepped
from steamwright.sizing.stationary import cranks, flywheels, forces, shafts, valves
from steamwright.sizing.stationary.flywheels import SizedRim
from steamwright.sizing.stationary.forces import Turning
from steamwright.sizing.stationary.formulas import strength
from steamwright.sizing.stationary.rods import SHAFT_STRESS, journal_step, rod_ratio
from steamwright.sizing.stationary.shafts import Moments
from steamwright.sizing.stationary.wishes import Drive
from steamwright.sizing.terms import largest, named
from steamwright.sizing.transmission.wheels import CastWheel
from steamwright.sizing.units import GRAVITY, round_up


@dataclass(frozen=True, kw_only=True)
class Driving(Working):
    cranks: Cranks = 1
    drive: Drive | None = None
    speed_fluctuation: Annotated[float, Given("", 1 / 500, 1 / 10)] | None = None


@dataclass(frozen=True, kw_only=True)
class FlywheelWishes(Driving):
    shaft: Annotated[float, Given("mm", 15, 900)] | None = None
    split: bool | None = None


@dataclass(frozen=True, kw_only=True)
class CrankshaftWishes(Driving):
    form: Literal["overhung", "cranked"] | None = None
    book: Book = "pohlhausen"


@dataclass(frozen=True, eq=False)
class Flywheel:
    wheel: CastWheel
    turning: Turning


@dataclass(frozen=True, eq=False)
class CrankedShaft:
    shaft: Stepped | Crankshaft
    crank: OverhungCrank | Throw
    places: tuple[tuple[float, float, int], ...]  # of each crank: with its angle, and the side of its shaft
    bearings: tuple[float, ...]
    pin: Stepped | None = None  # of an overhung crank
    moments: Moments | None = None


def _turning(sheet: Calculation, wishes: Driving) -> tuple[Basis, Turning]:
    main = like_cylinders(
        sheet, wishes, wishes.cranks, drive=wishes.drive, fluctuation=wishes.speed_fluctuation
    )
    ratio = rod_ratio(sheet)
    timings = {"hp": valves.four_valve_timing(sheet.under("hp"), wishes.cutoff, ratio)}
    basis, _, normal = forces.loaded(sheet, main, timings, ratio)
    return basis, forces.turning(basis, main, timings, normal)


def size_flywheel(sheet: Calculation, wishes: FlywheelWishes) -> Flywheel:
    basis, turning = _turning(sheet, wishes)
    rim, torque = flywheels.rim_for(sheet, turning, turning.main.power), basis.force * basis.crank_radius
    if (shaft := wishes.shaft) is None:
        lever = named(
            "lever", float(rim.rim.width / 2 + wishes.bore), note="from a bearing, on a usual engine"
        )
        moment = cranks.ideal((rim.weight + rim.pull + basis.force) / 2 * lever, torque)
        rule = strength.shaft_diameter.of(moment, SHAFT_STRESS * GRAVITY)
        shaft = sheet.size("shaft", rule, floor=20, least=15, step=journal_step(rule))
    own = sheet.under("flywheel")
    wheel = flywheels.cast_wheel(
        own, rim.rim, shaft, torque / 1000, wishes.speed, basis.threads, wishes.split
    )
    return Flywheel(wheel, turning)


def _for_eccentrics(basis: Basis, shaft: float) -> float:
    return basis.sheet.size(
        "eccentric_seat", 0.8 * shaft, least=5, most=6 * shaft, note="beside a main bearing"
    )


def _spacing(basis: Basis, least: float) -> float:
    rule, note = largest(1.7 * basis.stages[0].bore, least), "between the cylinders' axes"
    return basis.sheet.size("spacing", rule, least=least, most=3 * rule, step=10, note=note)


def _overhung(basis: Basis, rim: SizedRim, wishes: CrankshaftWishes, needs: Needs) -> CrankedShaft:
    journals = cranks.overhung(basis, needs, wishes.book == "krause")
    crank, offset = journals.crank, journals.offset
    assert isinstance(crank, OverhungCrank)
    seat = _for_eccentrics(basis, journals.body)
    clear, second = journals.end + seat + basis.room, None
    if wishes.cranks == 2:
        second = _spacing(basis, 2 * (clear + shafts.wheel_half_width(rim, needs))), 90.0
    laid = shafts.overhung_shaft(basis, journals, rim, needs, [], clear, second, journals.end + seat)
    places = ((0.0, 0.0, 1), *([(*second, -1)] if second else []))
    pin = cranks.crank_pin(basis.sheet.under("hp.crank_pin"), basis.threads, crank, journals.pin)
    return CrankedShaft(laid.shaft, crank, places, (offset, laid.pedestal_place), pin, laid.moments)


def _throws(basis: Basis, turning: Turning, end: float, shaft: float) -> tuple[list[Crank], float]:
    """Each between bearings that `end` so far from it; and where the shaft may stop after the last."""
    phases, seat = turning.main.steam.wishes.phases, _for_eccentrics(basis, shaft)
    spacing = _spacing(basis, 2 * end + seat) if len(phases) > 1 else 0.0
    throws = [Crank(index * spacing, phase) for index, phase in enumerate(phases)]
    return throws, round_up(throws[-1].position + end + seat, 1)


def _cranked(basis: Basis, turning: Turning, rim: SizedRim, needs: Needs) -> CrankedShaft:
    journals = cranks.cranked(basis, rim, needs, turning.main.steam.wishes.sets, turning.main.indicated_power)
    throws, end = _throws(basis, turning, journals.end, journals.body)
    laid = shafts.cranked_shaft(basis, journals, rim, needs, throws, [], (-journals.end - basis.room, end))
    bearings = [each.position + side * journals.offset for each in throws for side in (-1, 1)]
    bearings += [laid.pedestal_place] if laid.pedestal else []
    places = tuple((each.position, each.angle, 1) for each in throws)
    return CrankedShaft(laid.shaft, journals.crank, places, tuple(bearings), None, laid.moments)


def _marine(basis: Basis, turning: Turning) -> CrankedShaft:
    throw, coupling, bearing = marine.crank(basis)
    offset = bearing_offset(basis, throw, bearing)
    throws, end = _throws(basis, turning, offset + bearing.length / 2, throw.shaft)
    start = coupling_start(basis, coupling, -offset - bearing.length / 2)
    bearings = tuple(each.position + side * offset for each in throws for side in (-1, 1))
    places = tuple((each.position, each.angle, 1) for each in throws)
    return CrankedShaft(Crankshaft(throw, start, end, tuple(throws), (), coupling), throw, places, bearings)


def _crankshaft(
    sheet: Calculation, wishes: CrankshaftWishes, is_overhung: bool, needs: Needs
) -> CrankedShaft:
    basis, turning = _turning(sheet, wishes)
    if wishes.book == "bodenmueller":
        return _marine(basis, turning)
    rim = flywheels.rim_for(sheet, turning, turning.main.power)
    return _overhung(basis, rim, wishes, needs) if is_overhung else _cranked(basis, turning, rim, needs)


def size_crankshaft(sheet: Calculation, wishes: CrankshaftWishes) -> CrankedShaft:
    is_usual = wishes.layout == "horizontal" and wishes.cranks <= 2 and wishes.book != "bodenmueller"
    is_overhung = wishes.form == "overhung" if wishes.form else is_usual
    if not is_overhung:
        only_by(wishes.book, ("pohlhausen", "bodenmueller"), "proportions for a cranked shaft")
    elif wishes.cranks > 2:
        raise DesignError("cranks", "a shaft has only two ends for overhung cranks", 'Set form = "cranked"')
    else:
        only_by(wishes.book, ("pohlhausen", "krause"), "overhung crank")
    for key in ("drive", "speed_fluctuation"):
        if wishes.book == "bodenmueller" and getattr(wishes, key):
            raise DesignError(key, "a marine shaft carries no flywheel", "Remove this key")
    if is_overhung and not wishes.form and wishes.book == "pohlhausen":
        try:
            _crankshaft(sheet.draft(), wishes, True, Needs())
        except DesignError as error:  # a short stroke has no room for the bosses
            is_overhung = error.key != "crank.boss_diameter"
    return rehearsed(sheet, lambda own, needs: _crankshaft(own, wishes, is_overhung, needs))
