"""The whole locomotive, on a length of track."""

from steamwright.assemblies.locomotive import motion
from steamwright.assemblies.locomotive.boiler import erect_boiler
from steamwright.assemblies.locomotive.chassis import erect_chassis
from steamwright.assemblies.locomotive.drawings import arrangements
from steamwright.assemblies.machine import Erector, Machine
from steamwright.sizing.locomotive.engine import Locomotive
from steamwright.sizing.locomotive.wheels import SIDES
from steamwright.sizing.valves.stephenson import AHEAD, ASTERN, MID_GEAR

MOTIONS = (("revolution", AHEAD, 1), ("astern", ASTERN, -1), ("mid_gear", MID_GEAR, 0))


def assemble(engine: Locomotive) -> Machine:
    erector = Erector()
    erect_boiler(erector, engine)
    for side in SIDES:
        motion.erect_side(erector, engine, side)
    motion.erect_wheels(erector, engine)
    erect_chassis(erector, engine)
    motion.erect_weigh_shaft(erector, engine)
    motion.erect_pump(erector, engine)
    motions = (motion.motion_of(engine, *each) for each in MOTIONS)
    return erector.machine(*motions, arrangements=arrangements(engine))
