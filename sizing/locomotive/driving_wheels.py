"""The driven wheelsets of an engine, with their pins, keyways and balance weights."""

from dataclasses import replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Key, Keyway
from steamwright.sizing.locomotive import motion, wheelsets
from steamwright.sizing.locomotive.balance import Unbalance, balanced, boss_mass, crank_mass
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.engine import FeedPump, ReturnCrank, Wheels
from steamwright.sizing.locomotive.layout import Room, RunningGear
from steamwright.sizing.locomotive.wheels import CRANK_ANGLES, SIDES, Wheel, Wheelset
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.units import round_up


def _masses(
    sheet: Calculation, duty: Duty, gear: RunningGear, wheels: dict[str, Wheel], plane: float
) -> Unbalance:
    """Estimated from the bore, until a build has weighed them."""
    main = 0.0016 * duty.bore**2 + (crank_mass(gear.cranks) if gear.cranks else 0)
    rods = (gear.axles[-1] - gear.axles[0]) * duty.bore / 9000
    sign, first = -1 if duty.is_inside else 1, next(iter(wheels.values()))
    coupling = sign * (rods + duty.coupled * (boss_mass(first) + 0.02 * first.pin_seat**1.5))
    return Unbalance(
        sheet.weighed("main_mass", float(main), "kg"),
        sheet.weighed("main_plane", float(gear.plane), "mm"),
        sign * sheet.weighed("coupling_mass", abs(float(coupling)), "kg"),
        sheet.weighed("coupling_plane", float(plane - 60), "mm"),
    )


def _driving_pin(gear: RunningGear, room: Room, wheel: Wheel) -> Stepped:
    """For outside cylinders: the big end runs beyond any coupling rod, and the return crank ends the pin."""
    pins = gear.pins
    steps = [
        Step(round_up(1.12 * wheel.pin_seat), pins.shoulder),
        Step(pins.driving, pins.length, fits.RUNNING.shaft),
    ]
    steps = steps if pins.driving else steps[:1]
    between = gear.plane - pins.main_length / 2 - room.wheel.hub_face - sum(step.length for step in steps)
    steps += [
        Step(round_up(min(1.25 * pins.main, pins.driving - 2) if pins.driving else 1.2 * pins.main), between),
        Step(pins.main, pins.main_length, fits.RUNNING.shaft),
    ]
    end = Step(round_up(0.85 * pins.main), gear.return_arm, fits.LOCATING.shaft)
    pin = wheelsets.crank_pin(wheel, steps, end)[0]
    return replace(pin, keyways=(Keyway(Key(end.diameter, end.length), pin.end - end.length / 2, 0),))


def _return_crank(gear: RunningGear, room: Room, pin: Stepped, radius: float, side: int) -> ReturnCrank:
    sheave, back = gear.gear.sheave, room.track.back
    keyways = tuple(
        Keyway(each.key, side * each.position - back, side * each.angle)
        for each in gear.gear.eccentrics(side).values()
    )
    end, boss = gear.gear.plane + sheave.strap.width + 4 - back, round_up(1.8 * pin.steps[-1].diameter)
    return ReturnCrank(
        radius, (pin.levels[-2], pin.end), pin.keyways[0].key, boss, sheave.shaft, end, keyways
    )


def size_wheels(sheet: Calculation, duty: Duty, gear: RunningGear, room: Room, pump: FeedPump) -> Wheels:
    pins, radius, journal, angle = gear.pins, duty.stroke / 2, room.horns.journal, 180.0 * duty.is_inside
    plane, blanks = float(room.wheel.hub_face + pins.shoulder + pins.length / 2), {"driving": room.wheel}
    if duty.coupled > 1:
        blanks["coupled"] = wheelsets.with_crank(
            sheet.under("coupled_wheel"), room.wheel, radius, round_up(1.15 * pins.coupled)
        )
    if not duty.is_inside:
        seat = round_up(max(1.05 * pins.driving, 1.25 * pins.main))
        blanks["driving"] = wheelsets.with_crank(sheet.under("driving_wheel"), room.wheel, radius, seat)
    elif duty.coupled > 1:
        del blanks["driving"]
    own = sheet.under("balance")
    wheels, share = balanced(
        own, blanks, duty.coupled, radius, _masses(own, duty, gear, blanks, plane), angle
    )

    def wheelset(wheel: Wheel, keyways: list[Keyway], is_driving: bool) -> Wheelset:
        cranks = gear.cranks if is_driving else None
        axle = wheelsets.inside_axle(wheel, journal, angle, keyways, cranks)
        if is_driving and not duty.is_inside:
            return Wheelset(wheel, axle, journal, _driving_pin(gear, room, wheel))
        if not wheel.crank:
            return Wheelset(wheel, axle, journal, pin_angle=angle)
        steps = [
            Step(round_up(1.12 * wheel.pin_seat), pins.shoulder),
            Step(pins.coupled, pins.length, fits.RUNNING.shaft),
        ]
        return Wheelset(wheel, axle, journal, *wheelsets.crank_pin(wheel, steps), angle)

    for_pump = [Keyway(pump.drive.sheave.key, 0, 0)]
    for_gear = [
        replace(each, angle=each.angle + CRANK_ANGLES[side])
        for side in SIDES
        for each in gear.gear.eccentrics(side).values()
    ]
    driving = wheelset(
        wheels.get("driving") or wheels["coupled"],
        for_gear * duty.is_inside + for_pump * (not pump.axle),
        True,
    )
    coupled = wheelset(wheels["coupled"], [], False) if duty.coupled > 1 else None
    rear = wheelset(wheels["coupled"], for_pump, False) if pump.axle else driving
    cranks = {
        side: _return_crank(gear, room, driving.pin, radius, side)
        for side in SIDES
        if driving.pin and not duty.is_inside
    }
    rods = (
        motion.coupling_rods(gear.coupling_rod, gear.axles, pins.driving, pins.coupled)
        if gear.coupling_rod
        else []
    )
    return Wheels(driving, coupled, rear, cranks, tuple(rods), plane, share)
