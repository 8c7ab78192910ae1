"""Stephenson's gear, or one eccentric, for each cylinder; and the weigh shaft."""

from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.valves import (
    AFT,
    FORWARD,
    erect_eccentric_rod,
    erect_link,
    erect_sheave,
    fit_valve,
    key_weigh_shaft,
    pin_through,
)
from steamwright.parts.fasteners import fittings
from steamwright.sizing.frames import at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.valve_setting import ReversingGear, ValveDrive
from steamwright.sizing.valves.stephenson import WeighShaft, pin_collar


def erect_valve_gear(erector: Erector, engine: MarineEngine, unit: Unit) -> None:
    def body(name: str) -> Site:
        return erector.body(f"{unit.name}-{name}", at(unit.valve_x))

    drive = unit.drive
    assert isinstance(drive, ValveDrive)
    for (way, keyway), facing in zip(unit.sheaves().items(), (FORWARD, AFT), strict=False):
        erect_sheave(erector, unit.stage.upper(), drive.sheave, keyway)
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


def erect_valve(site: Site, unit: Unit) -> None:
    assert unit.drive.spindle is not None
    fit_valve(site, unit.stage.upper(), unit.drive.spindle, unit.cylinder.chest, 0 if unit.side > 0 else 180)


def erect_weigh_shaft(
    erector: Erector, engine: MarineEngine, reversing: ReversingGear, shaft: WeighShaft
) -> None:
    site = erector.body("weigh-shaft", FORWARD)
    key_weigh_shaft(site, shaft, reversing.arm, reversing.lever, reversing.motion.link.section)
    collar, half = pin_collar(shaft.diameter), reversing.bracket.width / 2 + engine.play
    for start in (half, -half - collar.length):
        site.sleeve("Weigh shaft collar", collar, at(z=engine.units[0].x + start))
