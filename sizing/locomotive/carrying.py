"""Laying out the main frames, for all that they carry."""

import math
from dataclasses import replace
from itertools import pairwise

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.locomotive import chassis, framing
from steamwright.sizing.locomotive.boilers import Boiler
from steamwright.sizing.locomotive.engine import Chassis, Mountings, cylinder_frame
from steamwright.sizing.locomotive.fitting_sizes import Smokebox
from steamwright.sizing.locomotive.framing import Placed, PlateShop
from steamwright.sizing.locomotive.layout import CLEAR
from steamwright.sizing.locomotive.loads import Loads
from steamwright.sizing.locomotive.plan import FLARE, Plan
from steamwright.sizing.locomotive.planes import plane
from steamwright.sizing.units import round_up


def _carry_running_gear(shop: PlateShop, plan: Plan, mountings: Mountings) -> Placed:
    """Returns the pump's stretcher."""
    gear, drive = plan.gear, plan.pump.drive
    for name, corners in plan.carried.items():
        is_flared = corners[0].imag > shop.band[0] and not (plan.duty.is_inside and name == "cylinder")
        shop.claim(name, corners, FLARE * is_flared)
    shop.drill(plan.pad.joint, cylinder_frame(gear) @ plan.pad.frame)
    shop.drill(
        gear.yoke.foot_joint,
        gear.frame @ at(0, 0, gear.motion.yoke_level) @ gear.yoke.foot_seat,
        is_tapped=True,
    )
    shop.holes[f"weigh shaft bush, bore {fits.PRESSED.hole}", plan.bush.diameter].append(gear.weigh_shaft)
    for name, (pipe, frame) in mountings.pipes.items() if plan.duty.is_inside else ():
        x, _, z = frame.point(*pipe.points[1])
        radius = float(pipe.flange.radius if "Exhaust" in name else pipe.diameter / 2)
        shop.claims.append((name.lower(), framing.box_round([complex(x, z)], radius)))
    half = drive.pump.foot.points[0][0] + 2 * shop.horns.bolt.reach + 10
    piece = replace(
        chassis.stretcher(shop.horns, 2 * half), holes=(chassis.drilled("pump", drive.pump.foot, (0, 0)),)
    )
    foot = plane(plan.pump.axle, gear.height, plan.pump.rise) @ at(z=drive.mouth + drive.pump.foot_level)
    return shop.carry(Placed("Pump stretcher", piece, foot))


def size_chassis(
    sheet: Calculation, plan: Plan, boiler: Boiler, mountings: Mountings, height: float, found: Loads
) -> tuple[Chassis, Smokebox]:
    gear, room, track, smokebox, throat = plan.gear, plan.room, plan.track, mountings.smokebox, found.throat
    hung = framing.hang_spring(
        sheet.under("spring"), track, room.horns, plan.spring, max(found.on_springs) / 2, room.height
    )
    shop, back = PlateShop(sheet, hung, room.height, gear.axles), float(throat - boiler.section.length)
    stretchers, bogie = [_carry_running_gear(shop, plan, mountings)], None
    breadth = float(boiler.section.plate + boiler.section.space + 30)
    bearer = replace(chassis.stretcher(room.horns, breadth), has_ribs=False)
    under_ring = chassis.facing_down(back - 32 + breadth / 2, height + boiler.bottom)
    stretchers.append(shop.carry(Placed("Firebox bearer", bearer, under_ring)))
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
        mountings.pipes.values(),
    )
    assert cradle.piece.cradle is not None
    bolts = cradle.piece.cradle.holes("cradle bolts", cradle.frame.origin[0] - throat)
    stretchers += [cradle, *_plain_stretchers(shop, plan, height, (back, throat))]
    sheet.result(
        "length", front - rear + 2 * room.horns.frame + ends.buffer.length, unit="mm", note="over the buffers"
    )
    built = Chassis(shop.plate(rear, front), hung, tuple(stretchers), ends, bogie, plan.bush, (rear, front))
    return built, replace(smokebox, shell=smokebox.shell.with_holes(bolts))


def _plain_stretchers(
    shop: PlateShop, plan: Plan, height: float, firebox: tuple[float, float]
) -> list[Placed]:
    """Between the axles, and beside outside cylinders, wherever the frames are free."""
    gear, top = plan.gear, min(plan.frame_top, height - plan.barrel.envelope - CLEAR)
    places = [(one + other) / 2 for one, other in pairwise(gear.axles)]
    places = [x for x in places if not (plan.duty.has_bogie and firebox[0] - 200 < x < firebox[1] + 200)]
    if plan.duty.is_inside:
        places = [x for x in places if x < -gear.sweep - 120]
    else:
        places.append(max(each.real for each in plan.carried["cylinder"]) + 60)
    low = plan.room.height + 70
    piece, found = chassis.stretcher(shop.horns, math.floor(top - low)), []
    for x in places if piece.breadth > 5 * piece.bolt.reach else ():
        placed = Placed("Stretcher", piece, plane(x, low + piece.breadth / 2))
        if not shop.in_the_way(framing.box_round(placed.corners, 5)):
            found.append(shop.carry(placed))
    return found
