"""The engine proper, and the room that it leaves for the boiler."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve, pressed_bush
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle, spread
from steamwright.sizing.locomotive import boiler_sizes, chassis, framing, profiles, wheelsets
from steamwright.sizing.locomotive.boiler_sizes import Barrel
from steamwright.sizing.locomotive.boilers import Boiler, Section
from steamwright.sizing.locomotive.chassis import CRADLE_DEPTH, BogieGear
from steamwright.sizing.locomotive.cylinders import Pad, Steam, basis_of, size_steam
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.engine import FeedPump
from steamwright.sizing.locomotive.feed_pump import size_pump
from steamwright.sizing.locomotive.fitting_sizes import PAN_DEPTH, Smokebox
from steamwright.sizing.locomotive.formulas import ratios
from steamwright.sizing.locomotive.formulas.running import WITH_WHEELSET
from steamwright.sizing.locomotive.layout import CLEAR, Room, RunningGear
from steamwright.sizing.locomotive.pipework import PIPE_WALL, bend_of
from steamwright.sizing.locomotive.running_gear import size_running_gear
from steamwright.sizing.locomotive.wheels import Track
from steamwright.sizing.locomotive.wheelsets import BUILT
from steamwright.sizing.terms import named
from steamwright.sizing.units import GRAVITY, round_up

FLARE = 0.3  # proposed: by this much of its height a lug on the frames widens to each side
PUMP_DROP = 35.0  # degrees, proposed: between the frames of an inside single it can lie only below the gear


@dataclass(frozen=True)
class Plan:
    """All that is fixed before the boiler's height."""

    duty: Duty
    steam: Steam
    room: Room
    barrel: Barrel
    section: Section
    gear: RunningGear
    pad: Pad
    pump: FeedPump
    bogie: BogieGear | None
    bolster: float  # its level
    spring: framing.SpringRoom

    @property
    def track(self) -> Track:
        return self.room.track

    @property
    def frame_top(self) -> float:
        return float(self.room.height + self.room.horns.band[1])

    @property
    def bush(self) -> Sleeve:
        shaft = self.gear.gear.arm.hub.bore
        return pressed_bush(shaft, round_up(1.25 * shaft), self.room.horns.frame + 24, fits.PIN_RUNNING)

    @property
    def carried(self) -> dict[str, list[complex]]:
        """The corners, in the side view, of what the frames carry of the running gear."""
        gear, pad, level = self.gear, self.pad, self.gear.motion.cylinder_level
        (high, long), middle = gear.yoke.foot, sum(gear.yoke.arm) / 2
        radius = float(self.bush.diameter / 2 + 25) * 1.08
        return {
            "cylinder": [gear.place(level + u * pad.half_length, v) for u in (1, -1) for v in pad.edges],
            "yoke": [
                gear.place(gear.motion.yoke_level + u * long, middle + v * high)
                for u in (1, -1)
                for v in (1, -1)
            ],
            "weigh shaft": [gear.weigh_shaft + complex(*point) for point in circle(radius, 8)],
        }

    @property
    def chest_top(self) -> float:
        return self.gear.place(
            self.gear.motion.cylinder_level + self.steam.chest.cover.half_y, self.steam.top
        ).imag


def _pad(steam: Steam, gear: RunningGear, room: Room, is_inside: bool) -> Pad:
    barrel, bolt = steam.cylinder.barrel, room.horns.bolt
    face = room.frame_faces[0] - gear.plane if is_inside else room.frame_faces[1] - gear.plane
    rows = (-round_up(0.75 * barrel.radius), round_up(0.2 * barrel.radius))
    half = round_up(0.4 * barrel.stroke)
    along = spread(bolt.reach - half, half - bolt.reach, max(3, min(6, int(half / 45))))
    # On the side towards -Y, the pad's own X is the cylinder's.
    points = tuple((x if face < 0 else -x, z) for x in rows for z in along)
    return Pad(face, rows, half, steam.chest.wall + 4, Joint(bolt, points, room.horns.frame, Fastening.SCREW))


def _must_be_slim(duty: Duty, track: Track, wheel_top: float) -> bool:
    """Whether a barrel of the book's size would have to stand far higher, to pass over the wheels."""
    radius = float(ratios.barrel_diameter.of(duty.surface) / 2 + 50)
    if radius < track.back or not duty.has_bogie:
        return radius < track.back + 60 and duty.has_bogie
    over_wheels = wheel_top + profiles.waist_depth(radius, track.back - 130, 150)
    return duty.is_crampton or over_wheels > duty.diameter / 2 + radius + 750


def make_plan(sheet: Calculation, duty: Duty, track: Track) -> Plan:
    basis, own = basis_of(sheet, duty), sheet.under("driving_wheel")
    load = named(
        "journal_load",
        float(GRAVITY * duty.weight * duty.driven_share / (2 * duty.coupled) / WITH_WHEELSET),
        "N",
    )
    journal = wheelsets.size_inside_journal(
        sheet.under("driving_axle"), track, load, duty.pin_force, duty.stroke / 2
    )
    wheel = wheelsets.size_wheel(
        own, track, duty.diameter, wheelsets.size_seat(sheet.under("driving_axle"), journal)
    )
    steam = size_steam(
        basis, duty, journal.diameter if duty.is_inside else round_up(max(70, 0.5 * journal.diameter))
    )
    frame = sheet.size("frame.thickness", track.scaled(28), BUILT, least=20, most=track.scaled(34), step=1)
    bolt = basis.threads.by_diameter(sheet, "frame.bolt", 0.68 * frame, most=0.78 * frame)
    drive = size_pump(sheet, duty, basis, journal.diameter, bolt, round_up(0.55 * frame))
    sweep = float(drive.sheave.eccentricity + drive.sheave.strap.sweep)
    pump_top = drive.pump.levels[-1] + drive.pump.cover.top
    horns = framing.size_horns(track, journal, frame, bolt, load / GRAVITY, max(sweep, pump_top) + CLEAR)
    bogie = (
        chassis.size_bogie_gear(sheet.under("bogie"), duty, track, frame, bolt) if duty.has_bogie else None
    )
    height = float(duty.diameter / 2)
    bolster = float(bogie.top + 40) if bogie else 0.0

    is_slim = _must_be_slim(duty, track, height + wheel.tyre.reach)
    barrel = boiler_sizes.size_barrel(
        sheet, duty, float(track.back - (6 if duty.is_crampton else 26)) if is_slim else None
    )
    between = journal.plane - frame / 2 - 4 if duty.has_bogie else track.back - 8
    section = boiler_sizes.size_section(sheet, duty, barrel, float(between))
    beside = barrel.widest if duty.is_crampton and barrel.envelope < track.back else 0.0
    room = Room(track, wheel, horns, 0, float(section.length), beside, sweep, 0, 0)
    spring = framing.spring_room(sheet.under("spring"), track, duty.wishes.springs, room.spacing)
    room = replace(room, spring_reach=float(spring.length / 2 + 40))
    if bogie:
        top = bolster + chassis.stretcher(horns, 0).height
        room = replace(
            room, bogie_top=float(bogie.height + bogie.wheelset.wheel.tyre.reach), bolster_top=float(top)
        )
    gear = size_running_gear(sheet, duty, steam, room, load)
    pump = FeedPump(drive, gear.axles[0], -PUMP_DROP if duty.is_inside and duty.coupled == 1 else 180.0)
    pad = _pad(steam, gear, room, duty.is_inside)
    return Plan(duty, steam, room, barrel, section, gear, pad, pump, bogie, bolster, spring)


def lowest_ring(plan: Plan) -> float:
    """The firebox stands over the frames, but with a bogie it hangs between them."""
    if not plan.duty.has_bogie:
        return plan.frame_top + PAN_DEPTH + 10
    over_rails = PAN_DEPTH + plan.track.scaled(250)
    return over_rails if plan.duty.is_crampton else max(over_rails, plan.room.height + 170)


def boiler_height(sheet: Calculation, plan: Plan) -> float:
    duty, room, gear, steam, section = plan.duty, plan.room, plan.gear, plan.steam, plan.section
    radius, inner = plan.barrel.envelope + CLEAR, room.frame_faces[0]
    # What lies under the barrel: its least distance from the middle, and its top.
    under = [(inner - 15, plan.frame_top), (0, gear.weigh_shaft.imag + gear.gear.arm.hub.diameter / 2)]
    under += [(inner - 20, max(each.imag for each in corners)) for corners in plan.carried.values()]
    under.append((gear.plane - steam.chest.half_width, plan.chest_top))
    floors = [room.bolster_top]
    if duty.is_inside:
        under += [(0, gear.gear_place(place).imag + size) for place, size in gear.gear.swept()]
        under.append((0, room.height + gear.sweep))
        floors.append(plan.chest_top)
    elif not duty.is_crampton:
        under.append((0, room.height + room.pump_sweep))
        floors.append(max(each.imag for each in plan.carried["cylinder"]))
    needs = [z + math.sqrt(radius**2 - y**2) for y, z in under if y < radius]
    needs.append(max(floors) + 10 + CRADLE_DEPTH + section.radius + 2 * section.barrel_plate)
    needs += [lowest_ring(plan) + boiler_sizes.least_depth(section), plan.frame_top + plan.track.scaled(450)]
    if duty.has_bogie:
        needs.append(plan.frame_top + section.waist + 20)
    if plan.barrel.envelope > plan.track.back - 2:
        needs.append(
            room.height
            + room.tyre.reach
            + max(section.waist, math.sqrt(radius**2 - (plan.track.back - 2) ** 2))
        )
    if not duty.is_crampton:
        needs.append(over_chest(plan) - 0.1 * section.radius)
    least = named("least_height", float(max(needs)), note="over wheels, frames, cylinders and gear")
    return sheet.size(
        "boiler.height", least, least=least, most=least + 500, note="of its axis, over the rails"
    )


def over_chest(plan: Plan) -> float:
    """The least level at which an exhaust pipe can turn in to the smokebox."""
    branch = plan.steam.cylinder.exhaust
    assert branch.flange is not None
    start = plan.gear.place(plan.gear.motion.cylinder_level, branch.face.origin[0]).imag
    return max(
        plan.chest_top + branch.bore / 2 + PIPE_WALL + 2 * CLEAR,
        start + 2.1 * bend_of(branch.flange)[0],
    )


def spans(plan: Plan, boiler: Boiler, smokebox: Smokebox) -> tuple[tuple[float, float], float]:
    """Where the throat may go, and the hindmost place for a bogie."""
    gear, level = plan.gear, float(plan.gear.motion.cylinder_level)
    carried = {name: framing.box_round(plan.carried[name]) for name in ("yoke", "weigh shaft")}
    limits = [
        box.left - 60 - FLARE * (box.high - plan.frame_top)
        for box in carried.values()
        if box.high > plan.frame_top + PAN_DEPTH - 80
    ]
    foremost = min([*limits, -gear.sweep - 60 if plan.duty.is_inside else level - 1200])
    hindmost = min(level - 1500 - float(smokebox.middle), gear.axles[0] - 300)
    if plan.bogie is None:
        return (hindmost, foremost), 0.0
    behind = [box.right + 60 for box in carried.values()] + [
        plan.room.tyre.reach + 60,
        plan.room.spring_reach + 200,
    ]
    if plan.duty.is_crampton:
        behind.append(level + plan.steam.front + 40)
    if plan.pump.rise < 0:
        behind.append(plan.pump.drive.mouth + plan.pump.drive.pump.foot_level + 200)
    return (hindmost, foremost), float(
        max(max(behind) + plan.bogie.reach, (level - 150) * plan.duty.is_inside)
    )
