"""The radial gears of all cylinders, and their weigh shaft."""

from steamwright.assemblies.machine import Erector
from steamwright.assemblies.marine.valve_gear import erect_valve
from steamwright.assemblies.valve_gears import erect_piece, part_names
from steamwright.assemblies.valves import AFT, FORWARD, erect_sheave, erect_strap
from steamwright.parts.fasteners import fittings
from steamwright.parts.fasteners.holes import key_frame
from steamwright.parts.valves import stephenson
from steamwright.sizing.frames import at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.radial_gear import RadialDrive, RadialGear
from steamwright.sizing.valves.sketch import WEIGH_SHAFT


def erect_radial_gear(erector: Erector, engine: MarineEngine, gear: RadialGear) -> None:
    drives = [(unit, unit.drive) for unit in engine.by_steam if isinstance(unit.drive, RadialDrive)]
    names = part_names({unit.stage.upper(): drive.pieces for unit, drive in drives})
    for unit, drive in drives:
        plane = at(unit.gear_x()) @ (FORWARD if unit.side > 0 else AFT)
        if drive.sheave:
            erect_sheave(erector, "", drive.sheave, unit.sheaves()["gear"])
            erect_strap(erector.body(f"{unit.name}-eccentric-rod", plane), drive.sheave.strap)
        for piece in drive.pieces:
            body = piece.body if piece.body == WEIGH_SHAFT else f"{unit.name}-{piece.body}"
            erect_piece(erector.body(body, plane), piece, names)
        erect_valve(erector.body(f"{unit.name}-valve", at(unit.valve_x)), unit)

    shaft, site = engine.weigh_shaft, erector.body(WEIGH_SHAFT, FORWARD)
    assert shaft is not None
    site.add("Weigh shaft", stephenson.weigh_shaft, shaft)
    seat = site.on(key_frame(shaft.keyways[-1]))
    seat.add("Weigh shaft key", fittings.key, shaft.keyways[-1].key)
    seat.add("Reversing lever", fittings.lever, gear.lever)
