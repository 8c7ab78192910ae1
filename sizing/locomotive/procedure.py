"""From a train to a locomotive.

All that is slow to build is sized without the weighed masses: they move only the boiler or the bogie along the
frames, and set the springs and the balance weights.
"""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve, pressed_bush
from steamwright.sizing.fasteners.joints import Fastening, Joint, spread
from steamwright.sizing.frames import at
from steamwright.sizing.locomotive import (
    boiler_sizes,
    chassis,
    fitting_sizes,
    framing,
    loads,
    profiles,
    wheelsets,
)
from steamwright.sizing.locomotive.boiler_sizes import Barrel
from steamwright.sizing.locomotive.boilers import Boiler, Section
from steamwright.sizing.locomotive.chassis import CRADLE_DEPTH, BogieGear
from steamwright.sizing.locomotive.cylinders import MountedCylinder, Pad, Steam, basis_of, size_steam
from steamwright.sizing.locomotive.driving_wheels import size_wheels
from steamwright.sizing.locomotive.duty import Duty, Wishes, size_duty
from steamwright.sizing.locomotive.engine import Chassis, FeedPump, Locomotive, Mountings, cylinder_frame
from steamwright.sizing.locomotive.fitting_sizes import PAN_DEPTH, PIPE_WALL, Smokebox
from steamwright.sizing.locomotive.formulas import ratios
from steamwright.sizing.locomotive.framing import Placed, PlateShop
from steamwright.sizing.locomotive.loads import Loads
from steamwright.sizing.locomotive.planes import plane
from steamwright.sizing.locomotive.plates import Holes
from steamwright.sizing.locomotive.running_gear import CLEAR, Room, RunningGear, size_running_gear
from steamwright.sizing.locomotive.wheels import RIGHT, Track
from steamwright.sizing.locomotive.wheelsets import BUILT
from steamwright.sizing.terms import named
from steamwright.sizing.units import GRAVITY, round_up

FLARE = 0.3  # proposed: by this much of its height a lug on the frames widens to each side
PUMP_DROP = 35.0  # degrees, proposed: between the frames of an inside single it can lie only below the gear


@dataclass(frozen=True)
class _Plan:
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
    spring_length: float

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

    def corners(self, name: str) -> list[complex]:
        """In the side view, of what the frames carry of the running gear."""
        gear, pad = self.gear, self.pad
        if name == "cylinder":
            level = gear.motion.cylinder_level
            return [
                gear.place(level + side * pad.half_length, edge) for side in (1, -1) for edge in pad.edges
            ]
        if name == "yoke":
            (high, long), middle = gear.yoke.foot, sum(gear.yoke.arm) / 2
            return [
                gear.place(gear.motion.yoke_level + u * long, middle + v * high)
                for u in (1, -1)
                for v in (1, -1)
            ]
        half = float(self.bush.diameter / 2 + 25)
        return [
            gear.weigh_shaft + half * 1.08 * complex(math.cos(a), math.sin(a))
            for a in (math.pi * (each + 0.5) / 4 for each in range(8))
        ]

    @property
    def chest_top(self) -> float:
        return self.gear.place(
            self.gear.motion.cylinder_level + self.steam.chest.cover.half_y, self.steam.top
        ).imag


def _pad(steam: Steam, gear: RunningGear, room: Room, is_inside: bool) -> Pad:
    barrel, bolt = steam.cylinder.barrel, room.horns.bolt
    face = room.frame_faces[0] - gear.plane if is_inside else room.frame_faces[1] - gear.plane
    rows, half = (
        (-round_up(0.75 * barrel.radius), round_up(0.2 * barrel.radius)),
        round_up(0.4 * barrel.stroke),
    )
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


def _plan(sheet: Calculation, duty: Duty, track: Track) -> _Plan:
    basis, own = basis_of(sheet, duty), sheet.under("driving_wheel")
    load = named(
        "journal_load", float(GRAVITY * duty.weight * duty.driven_share / (2 * duty.coupled) / 1.36), "N"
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
    drive = fitting_sizes.size_pump(sheet, duty, basis, journal.diameter, bolt, round_up(0.55 * frame))
    sweep = float(drive.sheave.eccentricity + drive.sheave.strap.sweep)
    pump_top = drive.pump.levels[-1] + drive.pump.cover.top
    horns = framing.size_horns(track, journal, frame, bolt, load / GRAVITY, max(sweep, pump_top) + CLEAR)
    bogie = (
        chassis.size_bogie_gear(sheet.under("bogie"), duty, track, frame, bolt) if duty.has_bogie else None
    )
    height = float(duty.diameter / 2)
    bolster = float(max(bogie.top + 40, height + horns.band[0])) if bogie else 0.0

    is_slim = _must_be_slim(duty, track, height + wheel.tyre.reach)
    barrel = boiler_sizes.size_barrel(
        sheet, duty, float(track.back - (6 if duty.is_crampton else 26)) if is_slim else None
    )
    between = journal.plane - frame / 2 - 4 if duty.has_bogie else track.back - 8
    section = boiler_sizes.size_section(sheet, duty, barrel, float(between))
    beside = barrel.widest if duty.is_crampton and barrel.envelope < track.back else 0.0
    room = Room(track, wheel, horns, 0, float(section.length), beside, sweep, 0, 0)
    length = framing.spring_length(sheet.under("spring"), track, room.spacing)
    room = replace(room, spring_reach=float(length / 2 + 40))
    if bogie:
        top = bolster + chassis.stretcher(horns, 0).height
        room = replace(
            room, bogie_top=float(bogie.height + bogie.wheelset.wheel.tyre.reach), bolster_top=float(top)
        )
    gear = size_running_gear(sheet, duty, steam, room, load)
    pump = FeedPump(drive, gear.axles[0], -PUMP_DROP if duty.is_inside and duty.coupled == 1 else 180.0)
    return _Plan(
        duty,
        steam,
        room,
        barrel,
        section,
        gear,
        _pad(steam, gear, room, duty.is_inside),
        pump,
        bogie,
        bolster,
        length,
    )


def _lowest_ring(plan: _Plan) -> float:
    """The firebox stands over the frames of an engine without a bogie, and hangs between those of one with."""
    if not plan.duty.has_bogie:
        return plan.frame_top + PAN_DEPTH + 10
    over_rails = PAN_DEPTH + plan.track.scaled(250)
    return over_rails if plan.duty.is_crampton else max(over_rails, plan.room.height + 170)


def _boiler_height(sheet: Calculation, plan: _Plan) -> float:
    duty, room, gear, steam, section = plan.duty, plan.room, plan.gear, plan.steam, plan.section
    radius, inner = plan.barrel.envelope + CLEAR, room.frame_faces[0]
    # What lies under the barrel: its least distance from the middle, and its top.
    under = [(inner - 15, plan.frame_top), (0, gear.weigh_shaft.imag + gear.gear.arm.hub.diameter / 2)]
    under += [
        (inner - 20, max(each.imag for each in plan.corners(name)))
        for name in ("cylinder", "yoke", "weigh shaft")
    ]
    under.append((gear.plane - steam.chest.half_width, plan.chest_top))
    floors = [room.bolster_top]
    if duty.is_inside:
        under += [(0, gear.gear_place(place).imag + size) for place, size in gear.gear.swept()]
        under.append((0, room.height + gear.sweep))
        floors.append(plan.chest_top)
    elif not duty.is_crampton:
        under.append((0, room.height + room.pump_sweep))
        floors.append(max(each.imag for each in plan.corners("cylinder")))
    needs = [z + math.sqrt(radius**2 - y**2) for y, z in under if y < radius]
    needs.append(max(floors) + 10 + CRADLE_DEPTH + section.radius + 2 * section.barrel_plate)
    needs += [_lowest_ring(plan) + boiler_sizes.least_depth(section), plan.frame_top + plan.track.scaled(450)]
    if duty.has_bogie:
        needs.append(plan.frame_top + section.waist + 20)
    if plan.barrel.envelope > plan.track.back - 2:
        needs.append(
            room.height
            + room.tyre.reach
            + max(section.waist, math.sqrt(radius**2 - (plan.track.back - 2) ** 2))
        )
    if not duty.is_crampton:
        needs.append(_over_chest(plan) - 0.1 * section.radius)
    least = named("least_height", float(max(needs)), note="over wheels, frames, cylinders and gear")
    return sheet.size(
        "boiler.height", least, least=least, most=least + 500, note="of its axis, over the rails"
    )


def _over_chest(plan: _Plan) -> float:
    """The least level at which an exhaust pipe can turn in to the smokebox."""
    branch = plan.steam.cylinder.exhaust
    assert branch.flange is not None
    start = plan.gear.place(plan.gear.motion.cylinder_level, branch.face.origin[0]).imag
    return max(
        plan.chest_top + branch.bore / 2 + PIPE_WALL + 2 * CLEAR,
        start + 2.1 * fitting_sizes.bend_of(branch.flange)[0],
    )


def _mountings(
    sheet: Calculation, plan: _Plan, boiler: Boiler, smokebox: Smokebox, height: float, throat: float
) -> Mountings:
    steam, barrel, frame, radius = (
        plan.steam,
        boiler.barrel,
        plane(throat, height),
        float(boiler.section.radius),
    )
    regulator, cylinder = (
        fitting_sizes.size_regulator(sheet, plan.duty, steam, boiler),
        cylinder_frame(plan.gear),
    )
    level, entry = round(barrel.length - barrel.course_length / 2), float(throat + smokebox.middle)
    inlet, exhaust = steam.cylinder.inlet, steam.cylinder.exhaust
    assert inlet.flange is not None and exhaust.flange is not None
    is_far = entry > cylinder.origin[0] + 1200
    blast = round(max(-0.45 * radius, -math.inf if is_far else _over_chest(plan) - height))
    pipe = replace(
        smokebox.blast_pipe, height=round_up(max(0.55 * radius - blast, 1.2 * smokebox.blast_pipe.bore))
    )
    shell = replace(smokebox.shell, crossings=((pipe.pipe + 2, blast, smokebox.middle),))

    start, end = cylinder @ inlet.face, frame @ at(z=level) @ regulator.outlet(RIGHT)
    route = fitting_sizes.steam_route(
        start, end, inlet.flange, (float(height), plan.barrel.widest), (entry, float(pipe.pipe / 2))
    )
    pipes = {"Steam pipe": fitting_sizes.bent_pipe(sheet, "steam_pipe", inlet.flange, route, [start, end])}
    beyond = max(
        -min(y for _, y, _ in route) + inlet.bore / 2 + PIPE_WALL,
        plan.gear.plane + steam.half_width,
        smokebox.radius + 60,
    )
    start, socket = (
        cylinder @ exhaust.face,
        (entry, float(pipe.socket - pipe.half_span), float(height + blast)),
    )
    route = fitting_sizes.exhaust_route(start, exhaust.flange, float(beyond + pipe.pipe / 2 + CLEAR), socket)
    pipes["Exhaust pipe"] = fitting_sizes.bent_pipe(sheet, "exhaust_pipe", exhaust.flange, route, [start])
    guide = fitting_sizes.rod_guide(steam, boiler, regulator), round(250 - boiler.section.length)
    return Mountings(
        replace(smokebox, shell=shell, blast_pipe=pipe),
        regulator,
        level,
        *guide,
        fitting_sizes.size_grate(sheet, boiler),
        blast,
        pipes,
    )


def _carry_running_gear(shop: PlateShop, plan: _Plan, mountings: Mountings) -> Placed:
    """Returns the pump's stretcher."""
    gear, drive = plan.gear, plan.pump.drive
    for name in ("cylinder", "yoke", "weigh shaft"):
        shop.claim(
            name,
            plan.corners(name),
            0
            if plan.duty.is_inside and name == "cylinder"
            else FLARE * (plan.corners(name)[0].imag > shop.band[0]),
        )
    shop.drill(plan.pad.joint, cylinder_frame(gear) @ plan.pad.frame)
    shop.drill(
        gear.yoke.foot_joint,
        gear.frame @ at(0, 0, gear.motion.yoke_level) @ gear.yoke.foot_seat,
        is_tapped=True,
    )
    shop.holes["weigh shaft bush, reamed", plan.bush.diameter].append(gear.weigh_shaft)
    for name, (pipe, frame) in mountings.pipes.items() if plan.duty.is_inside else ():
        x, _, z = frame.point(*pipe.points[1])
        shop.claims.append(
            (
                name.lower(),
                framing.box_round(
                    [complex(x, z)], float(pipe.flange.radius if "Exhaust" in name else pipe.diameter / 2)
                ),
            )
        )
    half = drive.pump.foot.points[0][0] + 2 * shop.horns.bolt.reach + 10
    piece = replace(
        chassis.stretcher(shop.horns, 2 * half), holes=(chassis.drilled("pump", drive.pump.foot, (0, 0)),)
    )
    return shop.carry(
        Placed(
            "Pump stretcher",
            piece,
            plane(plan.pump.axle, gear.height, plan.pump.rise) @ at(z=drive.mouth + drive.pump.foot_level),
        )
    )


def _chassis(
    sheet: Calculation, plan: _Plan, boiler: Boiler, mountings: Mountings, height: float, found: Loads
) -> tuple[Chassis, Smokebox]:
    gear, room, track, smokebox, throat = plan.gear, plan.room, plan.track, mountings.smokebox, found.throat
    hung = framing.hang_spring(
        sheet.under("spring"), track, room.horns, plan.spring_length, max(found.on_springs) / 2, room.height
    )
    shop, back = PlateShop(sheet, hung, room.height, gear.axles), float(throat - boiler.section.length)
    stretchers, bogie = [_carry_running_gear(shop, plan, mountings)], None
    breadth = float(boiler.section.plate + boiler.section.space + 30)
    bearer = replace(chassis.stretcher(room.horns, breadth), has_ribs=False)
    stretchers.append(
        shop.carry(
            Placed(
                "Firebox bearer", bearer, chassis.facing_down(back - 32 + breadth / 2, height + boiler.bottom)
            )
        )
    )
    pipe, start = mountings.pipes["Steam pipe"]
    ahead = [
        throat + smokebox.end,
        start.point(*pipe.points[1])[0] + pipe.diameter,
        gear.place(gear.motion.cylinder_level + plan.steam.front).real + 150,
    ]
    ahead.append(gear.axles[-1] + max(room.tyre.reach, room.spring_reach))
    if plan.bogie and found.bogie:
        bogie, bolster = chassis.size_bogie(
            sheet.under("bogie"), plan.bogie, found.bogie, found.on_bogie, shop, plan.bolster
        )
        stretchers.append(bolster)
        ahead.append(found.bogie + plan.bogie.reach + 30)
    front = round_up(max(ahead) + 120, 10)
    behind = [back - track.scaled(1150), gear.axles[0] - room.spring_reach - 150]
    behind += [min(each.real for each in stretchers[0].corners) - 230] * (plan.pump.rise > 0)
    rear = -round_up(-min(behind), 10)
    is_beside_wheel = (
        back > gear.axles[0] - room.tyre.reach - 80 and room.height + room.tyre.reach > plan.frame_top - 80
    )
    widest = math.floor(track.back - 12) if is_beside_wheel else track.gauge / 2 + track.scaled(350)
    ends = chassis.size_ends(sheet, track, shop, rear, back, front, widest)

    span = (throat + boiler.barrel.length + 10, throat + smokebox.front.flanges[0].levels[0] - 10)
    cradle = chassis.cradle(
        sheet,
        shop,
        smokebox.radius,
        smokebox.shell.thickness,
        height,
        span,
        0 if plan.duty.is_inside else FLARE,
    )
    assert cradle.piece.cradle is not None
    bolts: Holes = cradle.piece.cradle.holes("cradle bolts", cradle.frame.origin[0] - throat)
    stretchers += [cradle, *_plain_stretchers(shop, plan, height, (back, throat))]
    sheet.result(
        "length", front - rear + 2 * room.horns.frame + ends.buffer.length, unit="mm", note="over the buffers"
    )
    built = Chassis(shop.plate(rear, front), hung, tuple(stretchers), ends, bogie, plan.bush, (rear, front))
    return built, replace(smokebox, shell=smokebox.shell.with_holes(bolts))


def _plain_stretchers(
    shop: PlateShop, plan: _Plan, height: float, firebox: tuple[float, float]
) -> list[Placed]:
    """Between the axles, and beside outside cylinders, wherever the frames are free."""
    gear, top = plan.gear, min(plan.frame_top, height - plan.barrel.envelope - CLEAR)
    places = [(one + other) / 2 for one, other in zip(gear.axles, gear.axles[1:], strict=False)]
    places = [x for x in places if not (plan.duty.has_bogie and firebox[0] - 200 < x < firebox[1] + 200)]
    if plan.duty.is_inside:
        places = [x for x in places if x < -gear.sweep - 120]
    else:
        places.append(max(each.real for each in plan.corners("cylinder")) + 60)
    low = plan.room.height + 70
    piece, found = chassis.stretcher(shop.horns, math.floor(top - low)), []
    for x in places if piece.breadth > 5 * piece.bolt.reach else ():
        placed = Placed("Stretcher", piece, plane(x, low + piece.breadth / 2))
        if not shop.in_the_way(framing.box_round(placed.corners, 5)):
            found.append(shop.carry(placed))
    return found


def _spans(plan: _Plan, boiler: Boiler, smokebox: Smokebox) -> tuple[tuple[float, float], float]:
    """Where the throat may go, and the hindmost place for a bogie."""
    gear, level = plan.gear, float(plan.gear.motion.cylinder_level)
    carried = {name: framing.box_round(plan.corners(name)) for name in ("yoke", "weigh shaft")}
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


def size_locomotive(sheet: Calculation, wishes: Wishes) -> Locomotive:
    track = wheelsets.size_track(sheet, wishes.gauge)
    duty = size_duty(sheet, wishes, track)
    plan = _plan(sheet, duty, track)
    gear, steam, height = plan.gear, plan.steam, _boiler_height(sheet, plan)
    deepest, footplate = float(height - _lowest_ring(plan)), float(plan.frame_top - height)
    boiler = boiler_sizes.size_boiler(
        sheet, duty, steam.basis.threads, plan.barrel, plan.section, deepest, footplate
    )
    smokebox = fitting_sizes.size_smokebox(sheet, duty, track, steam, boiler, height)

    masses, (for_throat, hindmost) = (
        loads.weigh(sheet, duty, track, gear, boiler),
        _spans(plan, boiler, smokebox),
    )
    throat = loads.place_boiler(sheet, gear, masses, for_throat)
    found = loads.share_out(sheet, duty, gear, masses, throat, (hindmost, float(throat + smokebox.end - 100)))
    mountings = _mountings(sheet, plan, boiler, smokebox, height, throat)
    frames, smokebox = _chassis(sheet, plan, boiler, mountings, height, found)
    wheels = size_wheels(sheet, duty, gear, plan.room, plan.pump)
    cylinder = MountedCylinder(steam.cylinder, plan.pad, gear.motion.lugs)
    parts = (
        steam,
        cylinder,
        gear,
        wheels,
        plan.pump,
        boiler,
        height,
        replace(mountings, smokebox=smokebox),
        frames,
        found,
    )
    engine = Locomotive(duty, track, *parts)
    loads.curves(sheet, duty, track, engine.axles, frames.ends.pin_seat.origin[0])
    return engine
