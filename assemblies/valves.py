"""What drives the valve of any engine: eccentrics, pins, spindles, and Stephenson's link."""

from steamwright.assemblies.machine import Erector, Site
from steamwright.parts.fasteners import fittings
from steamwright.parts.fasteners.holes import key_frame
from steamwright.parts.running_gear import pistons
from steamwright.parts.solids import Span
from steamwright.parts.valves import eccentrics, spindles, stephenson
from steamwright.parts.valves.builders import builder_for
from steamwright.parts.valves.ported_pistons import FEATHER
from steamwright.sizing.fasteners.fittings import HeadedPin, Keyway, Lever
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.valves.chests import Chest, PistonChest
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave, Strap
from steamwright.sizing.valves.ported_valves import PortedPistonValve
from steamwright.sizing.valves.slide_valves import FlatValve, Valve
from steamwright.sizing.valves.spindles import Spindle, SpindleStock
from steamwright.sizing.valves.stephenson import LinkSection, Reversing, WeighShaft, pin_collar

# The gear's parts have their Z along the shaft and their Y up; the second of a pair is turned round.
FORWARD, AFT = ALONG_SHAFT, ORIGIN.facing("-x")


def pin_through(site: Site, what: str, diameter: float, z: Span, collar_name: str = "Pin collar") -> None:
    """On the site's Z, with its head at the lower level and its collar at the upper."""
    (start, end), collar = z if isinstance(z, tuple) else (-z, z), pin_collar(diameter)
    pin = HeadedPin(diameter, end - start + collar.length)
    site.add(f"{what} pin", fittings.headed_pin, pin, at(z=start))
    site.sleeve(collar_name, collar, at(z=end))


def erect_sheave(erector: Erector, title: str, sheave: Sheave, keyway: Keyway) -> None:
    key_sheave(erector.body("crankshaft", FORWARD @ key_frame(keyway)), title, sheave)


def key_sheave(seat: Site, title: str, sheave: Sheave, key: str = "Eccentric key") -> None:
    seat.add(f"{title} large half sheave", eccentrics.large_half_sheave, sheave)
    seat.add(f"{title} small half sheave", eccentrics.small_half_sheave, sheave)
    seat.add(key, fittings.key, sheave.key)
    seat.fasten(sheave.joint, sheave.split)


def erect_strap(site: Site, strap: Strap, what: str = "eccentric") -> None:
    site.add(f"Upper {what} strap", eccentrics.upper_strap, strap)
    site.add(f"Lower {what} strap", eccentrics.lower_strap, strap)
    site.fasten(strap.joint, strap.split)


def erect_eccentric_rod(site: Site, rod: EccentricRod, what: str = "eccentric", name: str = "") -> None:
    """The site's Z lies along the shaft. Rods that share their straps and bushes differ in `name`."""
    strap = rod.strap
    erect_strap(site, strap, what)
    site.add(name or f"{what.capitalize()} rod", eccentrics.eccentric_rod, rod)
    site.fasten(strap.rod_joint, strap.rod_seat)
    for start in (rod.fork_gap / 2, -rod.fork_gap / 2 - rod.eye.width):
        site.sleeve(f"{what.capitalize()} rod bush", rod.eye.bush, at(0, rod.length, rod.offset + start))


def fit_valve(site: Site, stage: str, spindle: Spindle, chest: Chest, turn: float) -> None:
    """The chest lies that many degrees round the spindle from +X."""
    stock, middle = spindle.stock, at(z=spindle.valve_top - chest.valve.hub_ends[1]).turned(turn)
    site.add(f"{stage} valve spindle", spindles.spindle, spindle)
    site.sleeve("Spindle eye bush", stock.eye.bush, FORWARD.moved(z=-stock.eye.width / 2))
    site.sleeve("Valve washer", stock.washer, at(z=spindle.shoulder))
    lock_valve(site.on(at(z=spindle.valve_top)), stock)
    _erect_valve(site.on(middle), stage, chest.valve, chest, f"{stage} valve")


def clamp_valve(
    site: Site, title: str, spindle: Spindle, valve: Valve, chest: Chest, kind: str = "Valve"
) -> None:
    """`kind` begins the names of its washers and rings."""
    _erect_valve(site.on(at(z=spindle.valve_top - valve.hub_ends[1])), title, valve, chest, kind)
    site.sleeve(f"{kind} washer", spindle.stock.washer, at(z=spindle.shoulder))
    lock_valve(site.on(at(z=spindle.valve_top)), spindle.stock, kind)


def lock_valve(site: Site, stock: SpindleStock, kind: str = "Valve") -> None:
    site.sleeve(f"{kind} washer", stock.washer)
    for nut in range(2):
        site.nut(stock.thread, at(z=stock.washer.length + nut * stock.thread.nut_height))


def _erect_valve(on_spindle: Site, title: str, valve: Valve, chest: Chest, kind: str) -> None:
    is_off_centre = isinstance(valve, FlatValve | PortedPistonValve)
    site = on_spindle.on(at(-valve.spindle_offset if is_off_centre else 0))  # type: ignore[union-attr]
    site.add(f"{title} valve", builder_for(valve), valve)
    if isinstance(valve, FlatValve):
        return
    assert isinstance(chest, PistonChest)
    for index, level in enumerate(valve.ring_levels):
        # Each cut rides on a bar of the liner.
        angle = 180 * index + 180 / chest.liner.bars
        site.add(f"{kind} ring", pistons.piston_ring, valve.ring, at(z=level).turned(angle))
    if isinstance(valve, PortedPistonValve) and valve.feather:
        site.add("Valve feather", fittings.key, valve.feather, FEATHER.moved(z=sum(valve.edges) / 2))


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
            pin_through(seat.on(at(y=arm.length)), "Reversing arm", section.rod_eye.pin, reach)
