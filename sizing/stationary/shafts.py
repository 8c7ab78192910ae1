"""§ 25: the shaft as it is laid out, with its flywheel and outer bearing, and the moments along it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from steamwright.sizing.calculation import Calculation, Rule
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.frames import Array
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.needs import Needs
from steamwright.sizing.running_gear.cranks import OverhungCrank
from steamwright.sizing.running_gear.crankshafts import Crank, Crankshaft, Throw
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.stationary.cranks import GREATEST_STRESS, JOURNAL_PRESSURE, Journals, collar_of, ideal
from steamwright.sizing.stationary.flywheels import SizedRim, cast_wheel
from steamwright.sizing.stationary.formulas import strength
from steamwright.sizing.stationary.rods import SOURCE, Pin, check_journal, journal_step
from steamwright.sizing.stationary.source import equation
from steamwright.sizing.terms import largest, named
from steamwright.sizing.transmission.pedestals import Pedestal, size_pedestal
from steamwright.sizing.transmission.wheels import CastWheel
from steamwright.sizing.units import GRAVITY, round_up

OUTER_WORK = 0.005  # (94)


@dataclass(frozen=True, eq=False)
class Moments:
    """In N m at places along the shaft, between which they run straight."""

    places: Array
    bending: Array
    torque: Array


@dataclass(frozen=True)
class Shafting:
    shaft: Stepped | Crankshaft
    wheel: CastWheel
    wheel_place: float
    pedestal: Pedestal | None
    pedestal_place: float
    moments: Moments


def wheel_half_width(rim: SizedRim, needs: Needs) -> float:
    return max(float(rim.rim.width) / 2, float(needs["wheel_half_width"]))


def _wheel(basis: Basis, rim: SizedRim, needs: Needs, bore: float, torque: float) -> CastWheel:
    wheel = cast_wheel(basis.sheet.under("flywheel"), rim.rim, bore, torque, basis.main.speed, basis.threads)
    needs.demand("wheel_half_width", wheel.half_width, wheel_half_width(rim, needs))
    return wheel


def _outer_bearing(
    basis: Basis, needs: Needs, load: float, diameter: float | None, most: float
) -> tuple[Pin, Pedestal]:
    """(92) to (96), or on a shaft of the given diameter."""
    sheet, speed = basis.sheet.under("outer_bearing"), basis.main.speed
    cool = strength.length_for_heat.of(load, speed, OUTER_WORK)
    if diameter is None:
        slow = strength.pin_diameter.of(load, 0.98 * JOURNAL_PRESSURE * GRAVITY, 1.7)
        rule = largest(slow, strength.overhung_pin.of(load, cool))
        diameter = sheet.size(
            "diameter", rule, equation(25, 93), floor=22, least=20, most=most, step=journal_step(rule)
        )
    borne = strength.length_for_pressure.of(load, JOURNAL_PRESSURE * GRAVITY, diameter)
    length = sheet.size(
        "length", largest(1.5 * diameter, borne, cool), equation(25, 92), least=diameter, most=8 * diameter
    )
    pin = Pin(diameter, length)
    check_journal(sheet, load, speed, pin, JOURNAL_PRESSURE, OUTER_WORK)
    pedestal = size_pedestal(sheet, diameter, length, basis.threads, load)
    needs.demand("pedestal_half_width", pedestal.half_width)
    return pin, pedestal


def _check(sheet: Calculation, name: str, moment: float, diameter: float) -> None:
    sheet.check(name, sheet.rule(strength.shaft_stress, moment, diameter), GREATEST_STRESS, "kgf/mm2")


def overhung_shaft(
    basis: Basis,
    journals: Journals,
    rim: SizedRim,
    needs: Needs,
    keyways: Sequence[Keyway],
    clear: float,
    second: tuple[float, float] | None = None,
    body_end: float = 0,
) -> Shafting:
    """The wheel lies beyond `clear`. A `second` crank has a place and an angle, and the wheel lies midway.

    The body reaches under the keyways, and at least to `body_end`.
    """
    sheet, force, crank = basis.sheet.under("crankshaft"), basis.force, journals.crank
    assert isinstance(crank, OverhungCrank)
    overhang, half, torque = journals.offset, wheel_half_width(rim, needs), force * crank.radius
    if second:
        place, far = second[0] / 2, second[0] - overhang
    else:
        place = round_up(clear + half, 1)
        far = place + round_up(half + basis.room + needs["pedestal_half_width"], 1)
    span = sheet.result("span", named("between_bearings", float(far - overhang)), SOURCE, "mm")
    beyond = named("beyond", float(far - place), note="from the wheel to the far bearing")
    loads = force, overhang, span, rim.weight, rim.pull
    front = sheet.result("bearing_load", sheet.rule(strength.front_reaction, *loads, beyond / span))
    needs.demand("bearing_load", 1.02 * front if front > max(needs["bearing_load"], 1.2 * force) else 0)
    rear = sheet.result("far_load", sheet.rule(strength.rear_reaction, *loads, 1 - beyond / span))
    stress, moment = sheet.term("allowed_stress"), ideal(rear * beyond, torque)
    rule = sheet.rule(strength.shaft_diameter, moment, stress)
    seat = sheet.size("wheel_seat", rule, least=journals.body + 4, step=journal_step(rule))
    _check(sheet, "wheel_stress", moment, seat)
    wheel = _wheel(basis, rim, needs, seat, torque / 1000)

    # The seat reaches back to the eccentrics, where the moment is least.
    step = max(
        [
            journals.end + basis.play + 2,
            body_end,
            *(key.position + key.key.length / 2 + 2 for key in keyways if key.position < place),
        ]
    )
    moments = _overhung_moments(basis, rim, overhang, place, far)
    at_step = named("moment", 1000 * float(np.interp(step, moments.places, moments.bending)), "N mm", "there")
    _check(sheet, "body_stress", at_body := ideal(at_step, torque), journals.body)
    needs.demand("body", strength.shaft_diameter.of(at_body, stress), journals.body)
    start = float(journals.pin.length / 2 + collar_of(journals.pin))
    journal_start = start + crank.boss.width
    end = [
        Step(crank.boss.bore, crank.boss.width, fits.SHRUNK.shaft),
        Step(journals.bearing.journal, journals.end + basis.play - journal_start, fits.RUNNING.shaft),
        Step(journals.body, step - journals.end - basis.play, fits.RUNNING.shaft),
    ]
    keys = [Keyway(crank.key, start + crank.boss.width / 2, 0), *keyways, Keyway(wheel.key, place, 0)]  # type: ignore[arg-type]
    pedestal = None
    if second:
        steps = [*end, Step(seat, second[0] - 2 * step, fits.LOCATING.shaft), *reversed(end)]
        keys.append(Keyway(crank.key, second[0] - keys[0].position, second[1]))
    else:
        pin, pedestal = _outer_bearing(basis, needs, rear, None, seat - 4)
        body = Step(seat, far - pin.length / 2 - basis.play - step, fits.LOCATING.shaft)
        steps = [*end, body, Step(pin.diameter, pin.length + basis.play + 2, fits.PIN_RUNNING.shaft)]
    note = "Angles count from the keyway of the first crank, which is in line with that of the flywheel"
    return Shafting(
        Stepped(start, tuple(steps), None, tuple(keys), note), wheel, place, pedestal, far, moments
    )


def _overhung_moments(basis: Basis, rim: SizedRim, near: float, place: float, far: float) -> Moments:
    """With one crank fully loaded, the way that adds to the belt's pull."""
    force, (near, place, far) = float(basis.force), map(float, (near, place, far))
    places = np.union1d([0.0, near, place, far], np.linspace(near, far, 25))
    by_crank = np.interp(places, [0, near, far], [0, force * near, 0])
    lever = np.interp(places, [near, place, far], [0, (place - near) * (far - place) / (far - near), 0])
    bending = np.hypot(by_crank + float(rim.pull) * lever, float(rim.weight) * lever)
    torque = np.where(places <= place, force * float(basis.crank_radius), 0)
    return Moments(places, bending / 1000, torque / 1000)


def cranked_shaft(
    basis: Basis,
    journals: Journals,
    rim: SizedRim,
    needs: Needs,
    cranks: Sequence[Crank],
    keyways: Sequence[Keyway],
    ends: tuple[float, float],
) -> Shafting:
    """The wheel lies short of the first of `ends`, and the shaft stops at the second."""
    sheet, throw, force = basis.sheet.under("crankshaft"), journals.crank, basis.force
    assert isinstance(throw, Throw)
    half, bearing = wheel_half_width(rim, needs), -float(journals.offset)
    place = -round_up(half - ends[0], 1)
    reach = sheet.result("wheel_overhang", named("to_wheel", bearing - place), SOURCE, "mm")
    needs.demand("overhang", reach)
    torque = sheet.term("torque") if len(cranks) > 1 else force * throw.radius / 1000
    wheel = _wheel(basis, rim, needs, throw.shaft, torque)
    load = rim.load
    pedestal, far, start = None, 0.0, place - wheel.hub.length / 2 - 2
    nodes = [(place, 0.0), (bearing, float(load * reach))]
    on_bearing: Rule | float
    if journals.has_outer_bearing:
        far = place - round_up(half + basis.room + needs["pedestal_half_width"], 1)
        share = named(
            "share", float(reach) / (bearing - far), "", "of the wheel's load, on the outer bearing"
        )
        pin, pedestal = _outer_bearing(basis, needs, share * load, throw.shaft, throw.shaft)
        bending = share * load * named("beyond", place - far)
        _check(sheet, "wheel_stress", moment := ideal(bending, 1000 * torque), throw.shaft)
        needs.demand("body", strength.shaft_diameter.of(moment, sheet.term("allowed_stress")), throw.shaft)
        on_bearing, start = force / 2 + (1 - share) * load, far - pin.length / 2 - 2
        nodes = [(far, 0.0), (place, float(bending)), (bearing, 0.0)]
    else:
        on_bearing = sheet.rule(
            strength.wheel_side_reaction, force, load, journals.offset, journals.offset, reach
        )
    on_bearing = sheet.result("bearing_load", on_bearing, SOURCE, "N")
    needs.demand("bearing_load", 1.02 * on_bearing if on_bearing > needs["bearing_load"] else 0)
    beside_wheel, offset = nodes[-1][1], float(journals.offset)
    for index, crank in enumerate(cranks):
        x, own = float(crank.position), float(force) * offset / 2 + (0 if index else beside_wheel / 2)
        nodes += [*([(x - offset, 0.0)] if index else []), (x, own), (x + offset, 0.0)]
    places, bendings = np.array(nodes).T
    twisted = (places >= place) & (places <= cranks[-1].position)
    assert wheel.key
    keys = (*keyways, Keyway(wheel.key, place, 0))
    shaft = Crankshaft(throw, math.floor(start), ends[1], tuple(cranks), keys, None)
    return Shafting(
        shaft, wheel, place, pedestal, far, Moments(places, bendings / 1000, twisted * float(torque))
    )
