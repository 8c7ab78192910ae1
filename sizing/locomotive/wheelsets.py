"""Sizing the track, wheels and axles, for an engine or for a wheelset alone."""

import math
from collections.abc import Sequence
from dataclasses import replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Keyway, Sleeve
from steamwright.sizing.locomotive.formulas import running
from steamwright.sizing.locomotive.source import book
from steamwright.sizing.locomotive.wheels import (
    CRANK_ANGLES,
    SIDES,
    Axle,
    Cranks,
    Journal,
    Track,
    Tyre,
    Wheel,
)
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import largest, named, root, smallest
from steamwright.sizing.units import round_up

STANDARD_GAUGE = 1435.0
BUILT = book("table of built engines")


def size_track(sheet: Calculation, gauge: float) -> Track:
    scale = named("scale", smallest(root(gauge / STANDARD_GAUGE), 1), "", "of a narrow gauge's details")
    source = BUILT if gauge >= STANDARD_GAUGE else PROPOSED

    def size(name: str, standard: float, source: str = source) -> float:
        usual = standard * scale
        return sheet.size(name, usual, source, least=0.9 * usual, most=1.2 * usual + 5, step=1)

    track = Track(
        gauge,
        round(scale, 3),
        size("tyre.width", 140),
        size("tyre.thickness", 55),
        size("tyre.flange_height", 35),
        size("tyre.flange_width", 30, PROPOSED),
        size("tyre.play", 8, PROPOSED),
        sheet.value("tyre.cone", 1 / 20, BUILT, least=0, most=1 / 8, note="as on all the built engines"),
    )
    sheet.result("back_to_back", gauge - 2 * (track.play + track.flange_width), unit="mm")
    return track


def size_inside_journal(
    sheet: Calculation, track: Track, load: float, force: float = 0, crank: float = 0
) -> Journal:
    """`load` is on one journal. It is long enough to keep the springs clear of the wheel."""
    shortest, overhang = track.scaled(170), track.tyre_width / 2 - track.hub_start
    twisted = running.driven_journal.of(force, crank) if force else 0.0
    arm = named("arm", float(max(shortest, 0.9 * twisted) / 2 + overhang), note="from journal to wheel")
    rule = sheet.rule(running.inside_journal, load, arm)
    if twisted > rule.value:
        rule = sheet.rule(running.driven_journal, force, crank)
    diameter = sheet.size("journal.diameter", rule, floor=60, least=max(50, 0.7 * rule.value), most=300)
    length = sheet.size("journal.length", 0.9 * diameter, least=shortest, most=max(shortest, diameter) + 60)
    return Journal(diameter, length, float(track.back + track.hub_start - length / 2))


def size_outside_journal(
    sheet: Calculation, track: Track, load: float, turns: float
) -> tuple[Journal, float, float]:
    """With the diameters of the axle's middle and of the wheel seats."""
    trial = 100.0
    for _ in range(20):
        trial = float(running.journal_diameter.of(load, turns, trial))
    rule = sheet.rule(
        running.journal_diameter, load, turns, named("trial", trial, note="that meets the rule")
    )
    diameter = sheet.size("journal.diameter", rule, floor=30, most=300)
    length = sheet.size("journal.length", sheet.rule(running.journal_length, load, turns, diameter), floor=50)
    sheet.check("journal.load", load, running.journal_load.of(diameter, turns), "N", book("journals (32)"))
    to_face = max(track.tyre_width + track.scaled(15), 1.4 * diameter) - track.tyre_width / 2
    arm = named("arm", float(length / 2 + track.scaled(40) + to_face), note="from journal to wheel")
    middle = sheet.size(
        "axle.diameter", sheet.rule(running.middle_of_axle, diameter, length, arm), least=diameter
    )
    seat = sheet.size("seat", 1.1 * middle, book("axles, A"), least=middle, most=1.5 * middle)
    return Journal(diameter, length, float(track.back + track.tyre_width / 2 + arm)), middle, seat


def size_seat(sheet: Calculation, journal: Journal) -> float:
    return sheet.size(
        "seat", 1.12 * journal.diameter, BUILT, least=journal.diameter + 2, most=1.3 * journal.diameter
    )


def size_wheel(sheet: Calculation, track: Track, diameter: float, seat: float) -> Wheel:
    """The book says nothing of hubs, spokes and rims."""
    tyre = Tyre(track, diameter)
    rim = sheet.size("rim_depth", track.scaled(40), least=20, most=80)
    if tyre.bore - 2 * rim < 1.7 * seat + 100:
        cause = (
            f"a wheel of {show(diameter, 'mm')} leaves no room for spokes round an axle of {show(seat, 'mm')}"
        )
        sheet.refuse("diameter", cause, "Give a larger wheel, or a lighter load")
    hub = sheet.size(
        "hub.diameter", 1.7 * seat, least=1.5 * seat, most=min(2.2 * seat, tyre.bore - 2 * rim - 90)
    )
    shortest = track.tyre_width + track.scaled(15) - track.hub_start
    length = sheet.size("hub.length", 0.8 * seat, least=shortest, most=max(shortest + 40, 1.1 * seat))
    count = sheet.count("spokes", diameter / 105, least=8, most=30)
    pitch = math.pi * hub / count
    thickness = sheet.size("spoke.thickness", track.scaled(34), least=min(15, 0.6 * pitch), most=0.75 * pitch)
    depths = (track.scaled(84), track.scaled(60))
    return Wheel(tyre, seat, hub, length, count, thickness, depths, rim)


def with_crank(sheet: Calculation, wheel: Wheel, radius: float, pin_seat: float) -> Wheel:
    room = 2 * (wheel.tyre.bore / 2 - radius) - 10
    if pin_seat + 40 > room or (wheel.seat + pin_seat) / 2 + 25 > radius:
        cause = f"a crank of {show(radius, 'mm')} with its pin does not fit between the axle and the tyre"
        sheet.refuse("boss", cause, "Change the stroke, or give a larger wheel")
    most = min(room, 0.95 * wheel.hub)
    # It must run into the rim or stand clear of it: a mere touch cannot be forged.
    touching = 2 * (wheel.rim_radius - radius)
    if abs(min(round_up(1.8 * pin_seat), most) - touching) < 5:
        most = touching - 10
    boss = sheet.size("boss", 1.8 * pin_seat, least=min(pin_seat + 40, most), most=most)
    if abs(boss - touching) < 2:
        sheet.refuse("boss", "it would just touch the rim", "Make it 5 mm larger or smaller")
    return replace(wheel, crank=radius, pin_seat=pin_seat, boss=boss)


def size_cranks(
    sheet: Calculation,
    track: Track,
    journal: Journal,
    load: float,
    force: float,
    radius: float,
    plane: float,
    room: float = math.inf,
) -> Cranks:
    """`plane` is the least distance of each from the middle, and `room` half the length that it may have."""
    arm = named("arm", float(track.back + track.tyre_width / 2 - journal.plane), note="from journal to wheel")
    to_crank = named("crank_arm", float(max(journal.plane - plane, 0)), note="from journal to crank")
    rule = sheet.rule(running.inside_crank_pin, load, arm, force, to_crank)
    pin = sheet.size(
        "pin.diameter", rule, floor=0.85 * journal.diameter, most=1.4 * journal.diameter + rule.value / 2
    )
    least = round_up(0.45 * pin, 1)
    longest = max(2 * room - 1.2 * pin, least, 60) if room < 0.95 * pin else None
    length = sheet.size("pin.length", 0.62 * pin, floor=60, least=least, most=longest)
    thickest = max(room - length / 2, least) if longest else None
    web = sheet.size("web.thickness", 0.6 * pin, least=least, most=thickest)
    # A thin web is made wider, to stay as strong against the turning moment.
    widest = largest(pin, journal.diameter)
    usual = 1.3 * widest * root(largest(0.6 * pin / web, 1))
    width = sheet.size("web.width", usual, least=1.15 * widest, most=1.6 * widest)
    if radius < 0.55 * width + 5:
        sheet.refuse("web.width", "so short a crank is lost in its axle", "Give a longer stroke")
    return Cranks(plane, radius, pin, length, web, width)


def inside_axle(
    wheel: Wheel,
    journal: Journal,
    pin_angle: float = 0,
    keyways: Sequence[Keyway] = (),
    cranks: Cranks | None = None,
) -> Axle:
    """The journals lie between the hubs and a collar, or the web of a crank."""
    collar = Step(round_up(1.2 * journal.diameter), collar_length(journal))
    end = [
        Step(wheel.seat, wheel.hub_length, fits.PRESSED.shaft),
        Step(journal.diameter, journal.length, fits.RUNNING.shaft),
        collar,
    ]
    between = 2 * (journal.plane - journal.length / 2 - collar.length)
    middle = Step(journal.diameter, between, fits.CLAMPED.shaft if keyways else "")
    return _axle(wheel, end, middle, pin_angle, keyways, cranks)


def collar_length(journal: Journal) -> float:
    return round_up(0.12 * journal.diameter)


def outside_axle(wheel: Wheel, journal: Journal, diameter: float) -> Axle:
    face = wheel.hub_face
    collar = round_up(min(1.2 * journal.diameter, wheel.seat - 1))
    end = [
        Step(collar, round_up(0.15 * journal.diameter)),
        Step(journal.diameter, journal.length, fits.RUNNING.shaft),
        Step(collar, max(journal.plane - journal.length / 2 - face, 10)),
        Step(wheel.seat, wheel.hub_length, fits.PRESSED.shaft),
    ]
    return _axle(wheel, end, Step(diameter, 2 * (face - wheel.hub_length)), 0, (), None)


def _axle(
    wheel: Wheel,
    end: list[Step],
    middle: Step,
    pin_angle: float,
    keyways: Sequence[Keyway],
    cranks: Cranks | None,
) -> Axle:
    key, back = wheel.keyway, wheel.tyre.track.back
    seats = [
        Keyway(key.key, side * (back + key.position), key.angle + CRANK_ANGLES[side] + pin_angle)
        for side in SIDES
    ]
    steps = (*end, middle, *reversed(end))
    start = -sum(float(step.length) for step in steps) / 2
    return Axle(Stepped(start, steps, None, (*seats, *keyways), "Press the wheels on cold"), cranks)


def crank_pin(
    wheel: Wheel, journals: Sequence[Step], end: Step | None = None
) -> tuple[Stepped, Sleeve | None]:
    """From the seat in the wheel outwards. Without an `end` of its own it takes a collar."""
    collar, last = None, journals[-1].diameter
    if end is None:
        end = Step(round_up(0.75 * last), round_up(0.2 * last + 4), fits.LOCATING.shaft)
        outside = round_up(1.25 * last)
        collar = Sleeve(
            end.diameter, outside, end.length, MILD_STEEL, "Fix with a taper pin", fits.LOCATING.hole
        )
    steps = (Step(wheel.pin_seat, wheel.hub_length, fits.PRESSED.shaft), *journals, end)
    return Stepped(
        wheel.hub_levels[0], steps, note="Press into the wheel, and rivet over at the back"
    ), collar
