"""A wheelset by itself, from its load and what drives it."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners import fits
from steamwright.sizing.inputs import Given, needed
from steamwright.sizing.locomotive import wheelsets
from steamwright.sizing.locomotive.balance import Unbalance, balanced, boss_mass, crank_mass
from steamwright.sizing.locomotive.duty import size_driving_wheel
from steamwright.sizing.locomotive.formulas import duty, running
from steamwright.sizing.locomotive.source import book
from steamwright.sizing.locomotive.wheels import Cranks, Journal, Track, Wheel, Wheelset
from steamwright.sizing.materials import FORGED_STEEL
from steamwright.sizing.running_gear.pins import Step
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import PI, named
from steamwright.sizing.units import GRAVITY, round_up

DRIVE_KEYS = ("piston_force", "stroke", "reciprocating_mass")


@dataclass(frozen=True)
class WheelsetWishes:
    load: Annotated[float, Given("kg", 500, 25000)]
    speed: Annotated[float, Given("m/s", 1, 30)]
    form: Literal["outside-journals", "inside-journals", "crank-pins", "cranked"] = "inside-journals"
    gauge: Annotated[float, Given("mm", 600, 2140)] = wheelsets.STANDARD_GAUGE
    diameter: Annotated[float, Given("mm", 400, 3200)] | None = None
    piston_force: Annotated[float, Given("N", 2000, 200000)] | None = None
    stroke: Annotated[float, Given("mm", 200, 900)] | None = None
    reciprocating_mass: Annotated[float, Given("kg", 0, 1000)] | None = None


def size_wheelset(sheet: Calculation, wishes: WheelsetWishes) -> Wheelset:
    track, is_driven = wheelsets.size_track(sheet, wishes.gauge), wishes.form in ("crank-pins", "cranked")
    for key in DRIVE_KEYS:
        if not is_driven and getattr(wishes, key) is not None:
            cause = f'a wheelset of the form "{wishes.form}" is not driven'
            raise DesignError(key, cause, 'Remove this key, or choose "crank-pins" or "cranked"')
    if wishes.diameter:
        diameter = wishes.diameter
    elif is_driven:
        diameter = size_driving_wheel(sheet, wishes.speed, track.scaled(900))
    else:
        diameter = sheet.size("diameter", track.scaled(1000), book("carrying wheels"), least=400, most=3200)
    on_rail = sheet.result(
        "wheel_load", running.WITH_WHEELSET * wishes.load / 2, book("axle positions"), "kg"
    )
    if on_rail > (limit := duty.wheel_load.of(diameter)):
        sheet.warn("wheel_load", f"the book allows a wheel of this size only {show(limit, 'kg')}")
    load = named("journal_load", GRAVITY * wishes.load / 2, "N")
    if is_driven:
        return _driven(sheet, wishes, track, diameter, load)
    if wishes.form == "outside-journals":
        turns = sheet.result("turns", 60000 * wishes.speed / (PI * diameter), unit="rpm")
        journal, middle, seat = wheelsets.size_outside_journal(sheet, track, load, turns)
        wheel = wheelsets.size_wheel(sheet, track, diameter, seat)
        return Wheelset(wheel, wheelsets.outside_axle(wheel, journal, middle), journal)
    journal = wheelsets.size_inside_journal(sheet, track, load)
    wheel = wheelsets.size_wheel(sheet, track, diameter, wheelsets.size_seat(sheet, journal))
    return Wheelset(wheel, wheelsets.inside_axle(wheel, journal), journal)


def _driven(
    sheet: Calculation, wishes: WheelsetWishes, track: Track, diameter: float, load: float
) -> Wheelset:
    force = needed(wishes.piston_force, "piston_force", '"5000 kgf"', "it sizes the cranks")
    radius = needed(wishes.stroke, "stroke", '"560 mm"', "it is twice the crank's radius") / 2
    journal = wheelsets.size_inside_journal(sheet, track, load, force, radius)
    wheel = wheelsets.size_wheel(sheet, track, diameter, wheelsets.size_seat(sheet, journal))
    moving = wishes.reciprocating_mass or 0.0
    pin = collar = cranks = None
    if wishes.form == "cranked":
        cranks = _cranks(sheet, track, journal, load, force, radius)
        if cranks.radius + cranks.web_width / 2 > diameter / 2 - 30:
            sheet.refuse(
                "stroke", "the cranks would strike the track", "Give a shorter stroke or a larger wheel"
            )
        own = named("crank_mass", crank_mass(cranks), "kg", "of one crank, at its radius")
        masses = Unbalance(moving + own, cranks.plane, 0, cranks.plane)
    else:
        size = sheet.size("pin.diameter", sheet.rule(running.crank_pin, force), floor=30)
        seat = sheet.size("pin.seat", 1.15 * size, least=size + 2, most=2 * size)
        wheel = wheelsets.with_crank(sheet, wheel, radius, seat)
        steps = [Step(round_up(1.15 * seat), track.scaled(8)), Step(size, size, fits.RUNNING.shaft)]
        pin, collar = wheelsets.crank_pin(wheel, steps)
        plane = sheet.result("cylinder.spacing", 2 * (track.back + pin.levels[2] + size / 2), unit="mm") / 2
        assert collar is not None
        steps.append(Step(collar.diameter, collar.length))
        outside = FORGED_STEEL.mass(sum(PI / 4 * step.diameter**2 * step.length for step in steps))
        masses = Unbalance(moving + float(outside), plane, *_boss(wheel))
    wheel = balanced(sheet.under("balance"), {"": wheel}, 1, radius, masses, 0)[0][""]
    return Wheelset(wheel, wheelsets.inside_axle(wheel, journal, cranks=cranks), journal, pin, collar)


def _boss(wheel: Wheel) -> tuple[float, float]:
    mass = named("boss_mass", boss_mass(wheel), "kg", "at the crank's radius")
    return mass, float(wheel.tyre.track.back + sum(wheel.hub_levels) / 2)


def _cranks(
    sheet: Calculation, track: Track, journal: Journal, load: float, force: float, radius: float
) -> Cranks:
    usual = round_up(0.24 * track.gauge, 5)
    cranks = wheelsets.size_cranks(sheet, track, journal, load, force, radius, usual)
    inside = journal.plane - journal.length / 2 - wheelsets.collar_length(journal)
    least, most = 2 * cranks.half_length + 20, 2 * (inside - cranks.half_length) - 4
    if least > most:
        sheet.refuse(
            "cylinder.spacing",
            "two cranks do not fit between the journals",
            "Give less force, or a wider gauge",
        )
    spacing = sheet.size("cylinder.spacing", 2 * usual, least=least, most=most, step=1)
    return replace(cranks, plane=spacing / 2)
