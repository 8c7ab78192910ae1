"""From the eccentrics to the valve."""

from steamwright.assemblies.machine import Erector, Site
from steamwright.parts.fasteners import fittings
from steamwright.parts.fasteners.holes import key_frame
from steamwright.parts.running_gear import pistons
from steamwright.parts.valves import eccentrics, slide_valves, spindles, stephenson
from steamwright.parts.valves.builders import builder_for
from steamwright.sizing.fasteners.fittings import HeadedPin, Keyway, Lever
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.valve_setting import ReversingGear, ValveDrive
from steamwright.sizing.valves.chests import Chest, FlatChest
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave, Strap
from steamwright.sizing.valves.spindles import Spindle
from steamwright.sizing.valves.stephenson import LinkSection, Reversing, WeighShaft, pin_collar

# The gear's parts have their Z along the shaft and their Y up; the second of a pair is turned round.
FORWARD, AFT = ORIGIN.facing("+x"), ORIGIN.facing("-x")


def erect_valve_gear(erector: Erector, engine: MarineEngine, unit: Unit) -> None:
    def body(name: str) -> Site:
        return erector.body(f"{unit.name}-{name}", at(unit.valve_x))

    drive = unit.drive
    assert isinstance(drive, ValveDrive)
    for (way, keyway), facing in zip(unit.sheaves().items(), (FORWARD, AFT), strict=False):
        erect_sheave(
            erector, drive.sheave, keyway, f"{unit.stage.upper()} large", f"{unit.stage.upper()} small"
        )
        erect_eccentric_rod(erector.body(f"{unit.name}-{way}-rod", at(keyway.position) @ facing), drive.rod)
    erect_valve(body("valve"), unit)
    if engine.reversing:
        erect_link(body("link"), body("die"), engine.reversing.motion)
        section = engine.reversing.motion.link.section
        for facing in (FORWARD, AFT):
            middle = facing.moved(z=section.drag_inside + section.drag_width / 2)
            body("drag-links").add("Drag link", fittings.lever, engine.reversing.drag_link, middle)
    else:
        rod = drive.rod
        pin_through(body("valve").on(FORWARD), "Spindle", rod.eye.pin, rod.fork_gap / 2 + rod.eye.width)


def pin_through(
    site: Site,
    what: str,
    diameter: float,
    half_length: float,
    frame: Frame = ORIGIN,
    collar_name: str = "Pin collar",
) -> None:
    collar = pin_collar(diameter)
    site.add(
        f"{what} pin",
        fittings.headed_pin,
        HeadedPin(diameter, 2 * half_length + collar.length),
        frame.moved(z=-half_length),
    )
    site.sleeve(collar_name, collar, frame.moved(z=half_length))


def erect_sheave(erector: Erector, sheave: Sheave, keyway: Keyway, large: str, small: str) -> None:
    key_sheave(erector.body("crankshaft", FORWARD @ key_frame(keyway)), sheave, large, small)


def key_sheave(seat: Site, sheave: Sheave, large: str, small: str, key: str = "Eccentric key") -> None:
    seat.add(f"{large} half sheave", eccentrics.large_half_sheave, sheave)
    seat.add(f"{small} half sheave", eccentrics.small_half_sheave, sheave)
    seat.add(key, fittings.key, sheave.key)
    seat.fasten(sheave.joint, sheave.split)


def erect_strap(site: Site, strap: Strap, what: str = "eccentric") -> None:
    site.add(f"Upper {what} strap", eccentrics.upper_strap, strap)
    site.add(f"Lower {what} strap", eccentrics.lower_strap, strap)
    site.fasten(strap.joint, strap.split)


def erect_eccentric_rod(site: Site, rod: EccentricRod, what: str = "eccentric") -> None:
    strap = rod.strap
    erect_strap(site, strap, what)
    site.add(f"{what.capitalize()} rod", eccentrics.eccentric_rod, rod)
    site.fasten(strap.rod_joint, strap.rod_seat)
    for start in (rod.fork_gap / 2, -rod.fork_gap / 2 - rod.eye.width):
        site.sleeve(f"{what.capitalize()} rod bush", rod.eye.bush, at(0, rod.length, rod.offset + start))


def erect_valve(site: Site, unit: Unit) -> None:
    assert unit.drive.spindle is not None
    fit_valve(site, unit.stage.upper(), unit.drive.spindle, unit.cylinder.chest, 0 if unit.side > 0 else 180)


def fit_valve(site: Site, stage: str, spindle: Spindle, chest: Chest, turn: float) -> None:
    """The chest lies that many degrees round the spindle from +X."""
    stock, washer = spindle.stock, spindle.stock.washer
    site.add(f"{stage} valve spindle", spindles.spindle, spindle)
    site.sleeve("Spindle eye bush", stock.eye.bush, FORWARD.moved(z=-stock.eye.width / 2))
    for level in (spindle.shoulder, spindle.valve_top):
        site.sleeve("Valve washer", washer, at(z=level))
    for nut in range(2):
        site.nut(stock.thread, at(z=spindle.valve_top + washer.length + nut * stock.thread.nut_height))
    middle = at(z=spindle.valve_top - chest.valve.hub_ends[1]).turned(turn)
    if isinstance(chest, FlatChest):
        site.add(
            f"{stage} valve",
            builder_for(chest.valve),
            chest.valve,
            middle.moved(-chest.valve.spindle_offset),
        )
        return
    valve = chest.valve
    site.add(f"{stage} valve", slide_valves.piston_valve, valve, middle)
    for index, level in enumerate(valve.ring_levels):
        # Each cut rides on a bar of the liner.
        angle = 180 * index + 180 / chest.liner.bars
        site.add(f"{stage} valve ring", pistons.piston_ring, valve.ring, middle.moved(z=level).turned(angle))


def erect_link(site: Site, die: Site, motion: Reversing) -> None:
    link, section = motion.link, motion.link.section
    plane = site.on(FORWARD)
    hung, free = ("Astern", "Ahead") if motion.crossed else ("Ahead", "Astern")
    plane.fasten(link.joint)
    for x, y in link.joint.points:
        plane.sleeve("Link distance piece", section.distance_piece, at(x, y, -section.bar_inside))
    for facing, inwards in ((FORWARD, "-x"), (AFT, "+x")):
        site.add("Link bar", stephenson.link_bar, link, facing.moved(z=section.bar_inside))
        die.add("Die block", stephenson.die_block, link, facing.moved(z=section.die_inside))
        for name, pin, side in (
            (f"{hung} link pin", section.hung_pin, 1),
            (f"{free} link pin", section.free_pin, -1),
        ):
            head = facing.z[0] * (section.bar_inside + pin.length)
            site.add(
                name, fittings.headed_pin, pin, at(head, *link.point(side * link.angle())).facing(inwards)
            )
    die.sleeve("Die pin", section.die_pin, FORWARD.moved(z=-section.die_pin.length / 2))


def key_weigh_shaft(site: Site, shaft: WeighShaft, arm: Lever, lever: Lever, section: LinkSection) -> None:
    """The last keyway takes the reversing lever, and each other an arm with its pin."""
    site.add("Weigh shaft", stephenson.weigh_shaft, shaft)
    for keyway in shaft.keyways:
        seat = site.on(key_frame(keyway))
        seat.add("Weigh shaft key", fittings.key, keyway.key)
        if keyway is shaft.keyways[-1]:
            seat.add("Reversing lever", fittings.lever, lever)
        else:
            seat.add("Reversing arm", fittings.lever, arm)
            reach = section.drag_inside + section.drag_width
            pin_through(seat, "Reversing arm", section.rod_eye.pin, reach, at(y=arm.length))


def erect_weigh_shaft(
    erector: Erector, engine: MarineEngine, reversing: ReversingGear, shaft: WeighShaft
) -> None:
    site = erector.body("weigh-shaft", FORWARD)
    key_weigh_shaft(site, shaft, reversing.arm, reversing.lever, reversing.motion.link.section)
    collar, half = pin_collar(shaft.diameter), reversing.bracket.width / 2 + engine.play
    for start in (half, -half - collar.length):
        site.sleeve("Weigh shaft collar", collar, at(z=engine.units[0].x + start))
