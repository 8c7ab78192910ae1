"""Where axles, cylinders and valve gear lie. The driving axle is at x = 0."""

import cmath
import math
from dataclasses import replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.locomotive import gear, motion, wheelsets
from steamwright.sizing.locomotive.cylinders import Steam
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.formulas import duty as rules
from steamwright.sizing.locomotive.formulas import running
from steamwright.sizing.locomotive.gear import Arms
from steamwright.sizing.locomotive.layout import CLEAR, OVER_RAILS, Layout, Pins, Room, RunningGear, Survey
from steamwright.sizing.locomotive.motion import CouplingRod, Heads, Motion, Yoke
from steamwright.sizing.locomotive.wheels import Cranks
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up


def _inside(sheet: Calculation, duty: Duty, steam: Steam, room: Room, load: float) -> tuple[Cranks, float]:
    """The cranks, and the plane of the gear, which lies between them."""
    journal, link, strap = room.horns.journal, steam.gear.link, steam.gear.strap
    assert link is not None and strap is not None
    gear_plane = float(link.half_width + 3)
    # The webs swing past the nuts of the hornstay, which stand further in than the journal ends.
    before_nuts = room.frame_faces[0] - max(joint.top for joint in room.horns.joints()) - 3
    before_journal = min(journal.plane - journal.length / 2 - 6, before_nuts)
    past_sheaves = gear_plane + strap.width + 2
    beside_frame = room.frame_faces[0] - steam.cylinder.cover.radius - 2
    given = (room.track, journal, load, duty.pin_force, duty.stroke / 2, steam.half_width + 20)
    half_room = min(beside_frame - past_sheaves, (before_journal - past_sheaves) / 2) - 1
    cranks = wheelsets.size_cranks(sheet.under("crank"), *given, float(half_room))
    past_link = gear_plane + link.half_width + 0.055 * duty.bore + 8  # for the connecting rod
    least = max(steam.half_width + 3, past_sheaves + cranks.half_length, past_link)
    most = min(before_journal - cranks.half_length, beside_frame)
    if least > most:
        short = show(round_up(2 * (least - most), 5), "mm")
        cause = (
            f"two of {show(duty.bore, 'mm')} bore, with their cranks, need {short} more between the frames"
        )
        sheet.refuse("cylinders", cause, 'Choose "outside", or give a lighter train or a wider gauge')
    rule = 2 * named("least_plane", float(least), note="for gear and cranks")
    spacing = sheet.size("cylinder.spacing", rule, least=2 * least, most=2 * most, step=1)
    return replace(cranks, plane=spacing / 2), gear_plane


def _coupling_pins(sheet: Calculation, duty: Duty, steam: Steam, pins: Pins) -> tuple[Pins, CouplingRod]:
    own = sheet.under("coupling_rod")
    share = named("share", 1 - 1 / duty.coupled, "", "that the other axles take")
    pin = own.size(
        "pin.diameter", sheet.rule(running.crank_pin, share * duty.pin_force), floor=55, least=45, most=130
    )
    thickness = own.size("thickness", 0.06 * duty.bore, floor=22, least=18, most=50)
    length = own.size("pin.length", 0.95 * pin, least=2 * thickness + 4, most=150)
    driving = pin
    if not duty.is_inside:
        arm = named(
            "arm", float(length + 30 + pins.main_length / 2 + 40 * (duty.coupled > 2)), note="of the big end"
        )
        rule = sheet.rule(running.overhung_pin, duty.pin_force, arm)
        driving = own.size("driving_pin", rule, least=pins.main + 12, most=220)
    depth = own.size("depth", 0.17 * duty.bore, floor=55, least=45, most=1.5 * pin)
    blank = CouplingRod((), (), None, length - 1, depth, thickness, round_up(0.5 * depth))
    return replace(pins, driving=driving, coupled=pin, length=length), blank


def _outside(
    sheet: Calculation, duty: Duty, steam: Steam, room: Room, heads: Heads, pins: Pins
) -> tuple[float, float, float]:
    """The planes of cylinder and gear, and the thickness of the return crank."""
    link, strap = steam.gear.link, steam.gear.strap
    assert link is not None and strap is not None
    past_coupling = room.wheel.hub_face + pins.shoulder + pins.length
    needs = [
        past_coupling + pins.shoulder + pins.main_length / 2,
        (past_coupling + pins.collar if duty.coupled > 2 else room.wheel.hub_face) + 10 + heads.inner_reach,
        room.frame_faces[1] + steam.half_width + 50,
        room.boiler + steam.chest.half_width + 10,
    ]
    least = 2 * named("least_plane", float(max(needs)), note="clears wheels, coupling rods and boiler")
    middle = sheet.size("cylinder.spacing", least, least=least, most=least + 300, step=10) / 2
    arm = round_up(0.55 * pins.main)
    beyond = max(pins.main_length / 2 + arm + 8 + strap.width, heads.outer_reach + link.half_width + 8)
    return middle, round_up(middle + beyond, 1), arm


def _axles(
    sheet: Calculation,
    duty: Duty,
    steam: Steam,
    room: Room,
    heads: Heads,
    arms: Arms,
    middle: float,
    sweep: float,
) -> tuple[list[float], float, float | None]:
    """The axles, the length of the connecting rod, and the throat if it is fixed."""
    rule = sheet.rule(rules.least_rod, duty.diameter, 2 * middle)
    radius = duty.stroke / 2
    count = duty.coupled
    to_eye = heads.to_cylinder + gear.eye_level(steam)
    needs = [motion.SHORTEST_ROD * radius, arms.shortest_rod + arms.least_valve_rod - to_eye]
    gap, throat, ahead = max(room.horns.reach, room.pump_sweep) + 55, None, 0
    if duty.is_inside:
        needs.append(arms.shortest_rod + arms.length + arms.hub + heads.to_yoke + 200)
    if duty.is_crampton:
        throat = round_up(max(room.spring_reach + 45, gap) + room.firebox, 10)
        needs.append(throat + 170 + arms.shaft - arms.length + arms.least_valve_rod - to_eye)
    elif duty.has_bogie:
        throat = -round_up(max(gap, (sweep + 40) * duty.is_inside), 10)
        needs.append(room.tyre.reach + heads.to_yoke + 150)
    elif duty.is_inside:
        needs.append(room.spacing - 200)
    else:
        past_wheel = room.tyre.reach + 2 * CLEAR + steam.back - heads.to_cylinder
        ahead = next(
            (each for each in range(1, count) if each * room.spacing + past_wheel >= 0.8 * rule.value),
            count - 1,
        )
        needs.append(ahead * room.spacing + past_wheel)
    least = named("least_rod", float(max(needs)), note="that the arrangement allows")
    rod = sheet.size(
        "connecting_rod.length", rule, floor=least, least=least, most=1.3 * max(least, rule.value)
    )
    if count == 1:
        return [0.0], rod, throat
    if throat is not None:
        return [-round_up(max(room.firebox + gap - throat, room.spacing), 10), 0.0], rod, throat
    if duty.is_inside:
        return [*(room.spacing * each for each in range(2 - count, 1)), float(rod + 200)], rod, None
    return [room.spacing * each for each in range(ahead - count + 1, ahead + 1)], rod, None


def _inclination(
    sheet: Calculation, duty: Duty, steam: Steam, room: Room, moving: Motion, front_axle: float
) -> float:
    back = float(moving.cylinder_level) - steam.back
    rises = [(OVER_RAILS + steam.bottom - room.height) / back]
    if duty.is_inside:  # the exhaust pipes leave over the frames
        branch = steam.cylinder.exhaust
        assert branch.flange is not None
        over_frame = room.horns.band[1] + branch.flange.radius + CLEAR - branch.face.origin[0]
        rises.append(over_frame / moving.cylinder_level)
    if duty.has_bogie and duty.is_inside:
        rises.append((room.bolster_top + 2 * CLEAR + steam.bottom - room.height) / back)
    elif duty.has_bogie and not duty.is_crampton:
        rises.append((room.bogie_top + 2 * CLEAR + steam.cylinder.cover.radius - room.height) / back)
        under_pad = 0.75 * steam.cylinder.barrel.radius + room.horns.bolt.reach
        rises.append((room.bolster_top + CLEAR + under_pad - room.height) / back)
    elif duty.is_inside:
        rises.append((moving.bar.back + room.horns.journal.diameter / 2 + CLEAR) / front_axle)
    least = math.ceil(2 * math.degrees(math.asin(min(max(0, *rises), 0.5)))) / 2
    note = "the least that clears rails, frames, bogie and leading axle"
    return sheet.value(
        "cylinder.inclination", least, unit="deg", least=least, most=max(least, 3) + 2, note=note
    )


def _yoke(duty: Duty, room: Room, heads: Heads, placed: Layout) -> Yoke:
    """Outside, its arm must pass over any wheel or coupling rod on its way to the frame."""
    eye, bolt = placed.coupling_eye, room.horns.bolt
    x, half = placed.place(placed.motion.yoke_level).real, round_up(2 * bolt.reach + 8)
    levels = [-half - CLEAR]
    if not duty.is_inside:
        offsets = (max(abs(x - axle) - heads.yoke_thickness / 2 - 2 * CLEAR, 0) for axle in placed.axles)
        levels += [math.sqrt(room.tyre.reach**2 - each**2) for each in offsets if each < room.tyre.reach]
        levels += [duty.stroke / 2 + eye] * (
            duty.coupled > 1 and x < placed.axles[-1] + duty.stroke / 2 + eye + 80
        )
    rise = placed.place(placed.motion.yoke_level).imag - room.height
    low = round(max([levels[0], *(level - rise for level in levels[1:])]) + CLEAR)
    frame = placed.plane - room.frame_faces[0 if duty.is_inside else 1]
    return Yoke(
        placed.motion.bar, heads.yoke_thickness, heads.yoke_member, (low, low + 2 * half), frame, bolt
    )


def size_running_gear(sheet: Calculation, duty: Duty, steam: Steam, room: Room, load: float) -> RunningGear:
    cranks, blank, arm, radius = None, None, 0.0, duty.stroke / 2
    if duty.is_inside:
        cranks, gear_plane = _inside(sheet, duty, steam, room, load)
        pins, middle = Pins(cranks.pin, cranks.pin_length), cranks.plane
    else:
        size = motion.size_outside_pin(sheet, duty, steam.basis.force)
        pins = Pins(size, size)
    if duty.coupled > 1:
        pins, blank = _coupling_pins(sheet, duty, steam, pins)
    heads = motion.size_heads(sheet, duty, steam, pins.main, pins.main_length - 2)
    if not duty.is_inside:
        middle, gear_plane, arm = _outside(sheet, duty, steam, room, heads, pins)
    reach = max(abs(point) for point in heads.rod.big_end.outline() if point.imag < pins.main)
    sweep = float(radius + max(reach, cranks.web_width / 2 if cranks else 0.9 * pins.main))
    if sweep > room.height - 10:
        sheet.refuse(
            "stroke", "the big ends would strike the track", "Pin a shorter stroke or a larger wheel"
        )
    far = max(abs(point) for point in heads.rod.big_end.outline())
    arms = gear.size_arms(sheet, steam, radius + far if duty.is_inside else sweep - 100)

    axles, rod, throat = _axles(sheet, duty, steam, room, heads, arms, middle, sweep)
    moving = motion.size_motion(sheet, duty, steam, heads, rod)
    inclination = _inclination(sheet, duty, steam, room, moving, axles[-1])
    placed = Layout(
        tuple(axles), room.height, middle, inclination, pins, cranks, arm, moving, blank, sweep, throat
    )
    yoke = _yoke(duty, room, heads, placed)

    target = complex(moving.cylinder_level + gear.eye_level(steam), steam.chest.axis)
    longest = abs(target) - arms.least_valve_rod
    if duty.is_inside:
        longest = min(longest, moving.yoke_level - heads.yoke_thickness - 0.9 * arms.length)
    survey = Survey(duty, steam, room, arms, placed, yoke, cmath.phase(target))
    placing = gear.place_gear(sheet, arms, float(longest), survey)
    valve_gear = gear.size_gear(sheet, steam, arms, placing, moving.cylinder_level, rod, (gear_plane, middle))
    if not duty.is_inside:
        beyond = gear_plane + valve_gear.section.half_width
    elif placing.side > 0:
        beyond = room.wheel.hub_face + pins.shoulder + pins.length + pins.collar
    else:
        beyond = room.frame_faces[1] + arms.shaft
    lever = round_up(largest(beyond, 0) + CLEAR + valve_gear.lever.hub.width / 2)
    return RunningGear(**vars(placed), yoke=yoke, gear=valve_gear, lever_plane=lever)
