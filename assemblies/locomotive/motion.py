"""Cylinders, rods, valve gear and pump, and how they move."""

from dataclasses import replace

from steamwright.assemblies.composing import MIRROR
from steamwright.assemblies.cylinders import close_cylinder, pack_gland
from steamwright.assemblies.locomotive.chassis import FRAMES
from steamwright.assemblies.locomotive.wheelsets import erect_wheelset
from steamwright.assemblies.machine import Erector, Motion, Site, turning
from steamwright.assemblies.running_gear import erect_crosshead, erect_rod, pack_piston
from steamwright.assemblies.valves import (
    AFT,
    FORWARD,
    erect_eccentric_rod,
    erect_link,
    fit_valve,
    key_sheave,
    key_weigh_shaft,
    pin_through,
)
from steamwright.parts.cylinders import mountings
from steamwright.parts.fasteners import fittings
from steamwright.parts.fasteners.holes import key_frame
from steamwright.parts.locomotive import fittings as boiler_fittings
from steamwright.parts.locomotive import motion, pump
from steamwright.parts.running_gear import pistons
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.linkage import Body, Crank, Linkage, slider_crank
from steamwright.sizing.locomotive.engine import Locomotive, cylinder_frame, handed
from steamwright.sizing.locomotive.fittings import UPRIGHT
from steamwright.sizing.locomotive.motion import CouplingRod
from steamwright.sizing.locomotive.planes import START, plane
from steamwright.sizing.locomotive.wheels import CRANK_ANGLES, LEFT, RIGHT, SIDES
from steamwright.sizing.valves.stephenson import WeighShaft, gear_words, pin_collar, single_eccentric

STAGE = "Steam"


def wheelset_body(engine: Locomotive, x: float) -> str:
    return f"wheelset-{engine.running.axles.index(x) + 1}"


def erect_wheels(erector: Erector, engine: Locomotive) -> None:
    wheels, axles = engine.wheels, engine.running.axles
    for x in axles:
        own = wheels.driving if not x else wheels.rear if x == axles[0] else wheels.coupled
        assert own is not None
        name = "Coupled" if wheels.coupled and own.wheel == wheels.coupled.wheel else "Driving"
        erect_wheelset(
            erector.body(wheelset_body(engine, x)),
            name,
            own,
            "Driving" if not x else "Trailing" if x == axles[0] else "Coupled",
        )
    names: dict[CouplingRod, str] = {}
    for side, word in SIDES.items():
        site = erector.body(f"{word}-coupling-rods", at(side * wheels.coupling_plane))
        for rod, start, way in wheels.coupling_rods:
            name = names.setdefault(rod, f"No. {len(names) + 1} coupling rod" if names else "Coupling rod")
            _erect_coupling_rod(
                site.on(at(z=start) @ FORWARD.turned(0 if way > 0 else 180)),
                name,
                rod,
                engine.running.pins.coupled,
            )


def _erect_coupling_rod(site: Site, name: str, rod: CouplingRod, usual_pin: float) -> None:
    site.add(name, motion.coupling_rod, rod)
    for y, pin in rod.eyes:
        site.sleeve(
            "Coupling rod bush" if pin == usual_pin else "Driving pin bush",
            rod.bush(pin),
            at(0, y, -rod.width / 2),
        )
    if rod.fork is not None:
        site.sleeve("Knuckle pin", rod.knuckle_pin, at(0, rod.fork, -rod.fork_width / 2))


def erect_side(erector: Erector, engine: Locomotive, side: int) -> None:
    word, running, cylinder = SIDES[side], engine.running, engine.cylinder
    moving, casting, across = running.motion, cylinder.casting, at(side * running.plane)
    site = erector.body(f"{word}-cylinder", cylinder_frame(running, side))
    site.add(f"{STAGE} cylinder", motion.mounted_cylinder, cylinder)
    close_cylinder(site, STAGE, casting, ("Rod", "Spindle"))
    site.fasten(cylinder.pad.joint, cylinder.pad.frame)
    for boss in casting.bosses:
        site.add(f"{engine.steam.cock.thread.designation} cock", mountings.cock, engine.steam.cock, boss.face)
    guides = erector.body(f"{word}-cylinder", running.frame @ across @ handed(side))
    guides.add("Slide bar yoke", motion.yoke, running.yoke, at(z=moving.yoke_level))
    guides.fasten(running.yoke.foot_joint, at(z=moving.yoke_level) @ running.yoke.foot_seat)
    for sign in (1, -1):
        guides.add("Slide bar", motion.slide_bar, moving.bar, ORIGIN.turned(0 if sign > 0 else 180))
        guides.fasten(running.yoke.bar_joint, at(z=moving.yoke_level) @ running.yoke.bar_seat(sign))
        site.fasten(cylinder.lugs.joint, cylinder.lugs.frame(sign))
    for name, (pipe, frame) in engine.mountings.pipes.items():
        own = erector.body(FRAMES, (MIRROR if side == LEFT else ORIGIN) @ frame)
        own.add(name, boiler_fittings.bent_pipe, pipe)
        for face in pipe.faces:
            own.fasten(pipe.flange.joint, face)

    # The nut of the crosshead's pin is on the outer side.
    piston, rod, head = casting.barrel.piston, moving.piston_rod, moving.crosshead
    site = erector.body(f"{word}-piston", across.turned(0 if side == LEFT else 180))
    erect_crosshead(site, head, moving.shoe)
    site.add("Piston rod", pistons.piston_rod, rod, head.rod_seat)
    pack_piston(site.on((head.rod_seat @ rod.piston_seat).turned(90)), STAGE, piston)
    erect_rod(erector.body(f"{word}-connecting-rod", across), "Connecting rod", moving.rod)
    _erect_gear(erector, engine, side)


def _erect_gear(erector: Erector, engine: Locomotive, side: int) -> None:
    word, gear, driving = SIDES[side], engine.running.gear, engine.wheels.driving
    axle = erector.body(wheelset_body(engine, 0), FORWARD)
    if crank := engine.wheels.return_cranks.get(side):
        seat = axle.on(driving.seat(side))
        seat.add(f"{word.capitalize()} return crank", motion.return_crank, crank)
        seat.add("Return crank key", fittings.key, crank.key, at(0, crank.radius, sum(crank.levels) / 2))

    def body(name: str, level: float = side * gear.plane) -> Site:
        return erector.body(f"{word}-{name}", at(gear.side * level))

    for (way, keyway), facing in zip(gear.eccentrics(side).items(), (FORWARD, AFT), strict=True):
        key_sheave(axle.on(ORIGIN.turned(CRANK_ANGLES[side]) @ key_frame(keyway)), "", gear.sheave)
        erect_eccentric_rod(body(f"{way}-rod", keyway.position).on(facing), gear.rod)
    erect_link(body("link"), body("die"), gear.motion)
    section, rod = gear.section, gear.valve_rod
    beside_hub = gear.arm.hub.width / 2 + 1
    for facing in (FORWARD, AFT):
        body("drag-links").add(
            "Drag link",
            fittings.lever,
            gear.drag_link,
            facing.moved(z=section.drag_inside + section.drag_width / 2),
        )
        body("hangers").add(
            "Valve rod hanger",
            fittings.lever,
            gear.hanger,
            facing.moved(z=beside_hub + section.drag_width / 2),
        )
    towards = gear.side * side * (engine.running.plane - gear.plane)
    site = body("valve-rod").on(ORIGIN.turned(0 if towards > 0 else 180))
    site.add("Valve rod", motion.valve_rod, rod)
    site.sleeve(
        "Spindle eye bush", rod.die_eye.bush, at(z=-rod.behind) @ FORWARD.moved(z=-rod.die_eye.width / 2)
    )
    pin_through(site.on(FORWARD), "Hanger", rod.hanger.bore, beside_hub + section.drag_width)
    valve = body("valve", side * engine.running.plane)
    assert gear.spindle is not None
    fit_valve(valve, STAGE, gear.spindle, engine.steam.chest, 90 * gear.side)
    pin_through(
        valve.on(FORWARD), "Spindle", rod.die_eye.pin, rod.fork_gap / 2 + rod.jaw, "Spindle pin collar"
    )


def erect_weigh_shaft(erector: Erector, engine: Locomotive) -> None:
    """Its lever is on the right, and stands up in mid gear."""
    running, bush = engine.running, engine.chassis.weigh_bush
    gear, site = running.gear, erector.body("weigh-shaft", FORWARD)
    key, section, size = gear.arm.key, gear.section, gear.arm.hub.bore
    assert key is not None
    arms, lever = (
        [Keyway(key, side * gear.plane, 0) for side in SIDES],
        Keyway(key, RIGHT * gear.side * running.lever_plane, 90 * gear.side),
    )
    middle = engine.chassis.hung.horns.journal.plane
    far = max(gear.plane + section.drag_inside, middle + bush.length / 2 + 5)
    start, end = sorted((-RIGHT * gear.side * far, lever.position + RIGHT * gear.side * key.length / 2))
    key_weigh_shaft(site, WeighShaft(size, start, end, (*arms, lever)), gear.arm, gear.lever, section)
    bearings, collar = (
        erector.body(FRAMES, plane(running.weigh_shaft.real, running.weigh_shaft.imag) @ FORWARD),
        pin_collar(size),
    )
    for side in SIDES:
        bearings.sleeve("Weigh shaft bush", bush, at(z=side * middle - bush.length / 2))
        site.sleeve(
            "Weigh shaft collar",
            collar,
            at(z=side * (middle - bush.length / 2 - 1 - collar.length / 2) - collar.length / 2),
        )


def _pump_plane(engine: Locomotive) -> Frame:
    return plane(engine.pump.axle, engine.running.height, engine.pump.rise)


def erect_pump(erector: Erector, engine: Locomotive) -> None:
    drive, piece = engine.pump.drive, engine.pump.drive.pump
    axle = erector.body(wheelset_body(engine, engine.pump.axle), FORWARD)
    key_sheave(axle, "Pump", drive.sheave, "Pump eccentric key")
    erect_eccentric_rod(erector.body("pump-ahead-rod", FORWARD), drive.rod, "pump eccentric")
    ram = erector.body("pump-valve")
    ram.add("Pump ram", pump.ram, drive.ram)
    half = drive.rod.fork_gap / 2 + drive.rod.eye.width
    pin_through(ram.on(FORWARD), "Pump ram", drive.rod.eye.pin, half, "Pump ram collar")
    site = erector.body(
        "pump", _pump_plane(engine) @ at(z=drive.mouth).turned(180 if engine.pump.rise > 90 else 0)
    )
    site.add("Pump body", pump.pump_body, piece)
    pack_gland(site.on(piece.gland), "Pump", piece.box)
    site.fasten(piece.foot, at(z=piece.foot_level))
    axis = site.on(at(z=piece.chamber) @ UPRIGHT)
    for name, (size, level) in zip(("Suction ball", "Delivery ball"), piece.balls, strict=True):
        axis.add(name, pump.ball, float(size), at(z=level))
    axis.add("Pump cover", pump.pump_cover, piece, at(z=piece.levels[-1]))
    axis.fasten(piece.cover, at(z=piece.levels[-1]))


def motion_of(engine: Locomotive, name: str, setting: float, direction: int) -> Motion:
    running, radius = engine.running, float(engine.duty.stroke / 2)
    gear, level = running.gear, plane(0, running.height)
    linkages = [
        turning(wheelset_body(engine, x), line=plane(x, running.height), phase=START) for x in running.axles
    ]
    if bogie := engine.chassis.bogie:
        rate = running.height / bogie.gear.height
        linkages += [
            turning(f"bogie-wheelset-{n}", rate=rate, line=plane(x, bogie.gear.height), phase=START)
            for n, x in enumerate(engine.axles[-2:], 1)
        ]
    frame = gear.frame(running.height, running.inclination)
    for side, word in SIDES.items():
        crank = START + CRANK_ANGLES[side]
        rods = Linkage(
            {"pin": Crank(radius, crank + engine.wheels.driving.pin_angle)},
            {"coupling-rods": Body("pin")},
            plane=level,
        )
        own = [
            replace(
                slider_crank(radius, running.motion.rod.length, crank + running.inclination),
                plane=running.frame,
            )
        ]
        own += [
            replace(gear.linkage(setting, crank + running.inclination), plane=frame),
            *[rods] * bool(running.coupling_rod),
        ]
        linkages += [(f"{word}-", each) for each in own]
    drive = engine.pump.drive
    pumping = single_eccentric(drive.sheave.eccentricity, START + engine.pump.rise, drive.rod.length)
    linkages += [
        ("pump-", replace(pumping, plane=_pump_plane(engine))),
        ("", replace(gear.motion.weigh_shaft_linkage(setting), plane=frame)),
    ]
    return Motion(name, f"in {gear_words(setting)}", linkages, direction)
