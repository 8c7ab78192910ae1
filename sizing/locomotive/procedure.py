"""From a train to a locomotive.

All that is slow to build is sized without the weighed masses: they move only the boiler or the bogie along
the frames, and set the springs and the balance weights.
"""

import math
from dataclasses import replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.frames import at
from steamwright.sizing.locomotive import boiler_sizes, fitting_sizes, loads, pipework, wheelsets
from steamwright.sizing.locomotive.boilers import Boiler
from steamwright.sizing.locomotive.carrying import size_chassis
from steamwright.sizing.locomotive.cylinders import MountedCylinder
from steamwright.sizing.locomotive.driving_wheels import size_wheels
from steamwright.sizing.locomotive.duty import Wishes, size_duty
from steamwright.sizing.locomotive.engine import Locomotive, Mountings, cylinder_frame
from steamwright.sizing.locomotive.fitting_sizes import Smokebox
from steamwright.sizing.locomotive.layout import CLEAR
from steamwright.sizing.locomotive.plan import Plan, boiler_height, lowest_ring, make_plan, over_chest, spans
from steamwright.sizing.locomotive.planes import plane
from steamwright.sizing.locomotive.wheels import RIGHT
from steamwright.sizing.units import round_up


def size_mountings(
    sheet: Calculation, plan: Plan, boiler: Boiler, smokebox: Smokebox, height: float, throat: float
) -> Mountings:
    steam, barrel, radius = plan.steam, boiler.barrel, float(boiler.section.radius)
    frame, cylinder = plane(throat, height), cylinder_frame(plan.gear)
    regulator = fitting_sizes.size_regulator(sheet, plan.duty, steam, boiler)
    level, entry = round(barrel.length - barrel.course_length / 2), float(throat + smokebox.middle)
    inlet, exhaust = steam.cylinder.inlet, steam.cylinder.exhaust
    assert inlet.flange is not None and exhaust.flange is not None
    is_far = entry > cylinder.origin[0] + 1200
    blast = round(max(-0.45 * radius, -math.inf if is_far else over_chest(plan) - height))
    pipe = replace(
        smokebox.blast_pipe, height=round_up(max(0.55 * radius - blast, 1.2 * smokebox.blast_pipe.bore))
    )
    shell = replace(smokebox.shell, crossings=((pipe.pipe + 2, blast, smokebox.middle),))

    start, end = cylinder @ inlet.face, frame @ at(z=level) @ regulator.outlet(RIGHT)
    route = pipework.steam_route(
        start, end, inlet.flange, (float(height), plan.barrel.widest), (entry, float(pipe.pipe / 2))
    )
    pipes = {"Steam pipe": pipework.bent_pipe(sheet, "steam_pipe", inlet.flange, route, [start, end])}
    beyond = max(
        -min(y for _, y, _ in route) + inlet.bore / 2 + pipework.PIPE_WALL,
        plan.gear.plane + steam.half_width,
        smokebox.radius + 60,
    )
    start = cylinder @ exhaust.face
    socket = (entry, float(pipe.socket - pipe.half_span), float(height + blast))
    route = pipework.exhaust_route(start, exhaust.flange, float(beyond + pipe.pipe / 2 + CLEAR), socket)
    pipes["Exhaust pipe"] = pipework.bent_pipe(sheet, "exhaust_pipe", exhaust.flange, route, [start])
    guide = fitting_sizes.rod_guide(steam, boiler, regulator), round(250 - boiler.section.length)
    grate, smokebox = fitting_sizes.size_grate(sheet, boiler), replace(smokebox, shell=shell, blast_pipe=pipe)
    return Mountings(smokebox, regulator, level, *guide, grate, blast, pipes)


def size_locomotive(sheet: Calculation, wishes: Wishes) -> Locomotive:
    track = wheelsets.size_track(sheet, wishes.gauge)
    duty = size_duty(sheet, wishes, track)
    plan = make_plan(sheet, duty, track)
    gear, steam, height = plan.gear, plan.steam, boiler_height(sheet, plan)
    deepest, footplate = float(height - lowest_ring(plan)), float(plan.frame_top - height)
    boiler = boiler_sizes.size_boiler(
        sheet, duty, steam.basis.threads, plan.barrel, plan.section, deepest, footplate
    )
    smokebox = fitting_sizes.size_smokebox(sheet, duty, track, steam, boiler, height)

    masses = loads.weigh(sheet, duty, track, gear, boiler)
    for_throat, hindmost = spans(plan, boiler, smokebox)
    throat = loads.place_boiler(sheet, gear, masses, for_throat)
    found = loads.share_out(sheet, duty, gear, masses, throat, (hindmost, float(throat + smokebox.end - 100)))
    mountings = size_mountings(sheet, plan, boiler, smokebox, height, throat)
    frames, smokebox = size_chassis(sheet, plan, boiler, mountings, height, found)
    wheels = size_wheels(sheet, duty, gear, plan.room, plan.pump)
    cylinder = MountedCylinder(steam.cylinder, plan.pad, gear.motion.lugs)
    boiler_parts = (boiler, height, replace(mountings, smokebox=smokebox))
    engine = Locomotive(duty, track, steam, cylinder, gear, wheels, plan.pump, *boiler_parts, frames, found)
    loads.curves(sheet, duty, track, engine.axles, frames.ends.pin_seat.origin[0])
    return engine
