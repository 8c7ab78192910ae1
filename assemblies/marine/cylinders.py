"""The cylinders with their mountings, and the receivers between them."""

from steamwright.assemblies.cylinders import fit_cylinder, mount
from steamwright.assemblies.machine import Erector
from steamwright.parts.cylinders import pipes
from steamwright.sizing.frames import at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit


def erect_cylinder(erector: Erector, engine: MarineEngine, unit: Unit, with_cover: bool = True) -> None:
    site = erector.body(f"{unit.name}-cylinder", unit.cylinder_frame(engine.level))
    rods = engine.running_gear(unit).named("Rod"), "Spindle"
    fit_cylinder(site, unit.stage.upper(), unit.cylinder, rods, with_cover)


def erect_mountings(erector: Erector, engine: MarineEngine, unit: Unit) -> None:
    mount(erector, unit.name, unit.stage.upper(), unit.cylinder_frame(engine.level), unit.mountings)


def erect_receivers(erector: Erector, engine: MarineEngine) -> None:
    for receiver in engine.receivers:
        site = erector.body(f"{receiver.name}-receiver", at(z=engine.level) @ receiver.frame)
        site.add(f"{receiver.name.upper()} receiver pipe", pipes.receiver, receiver.pipe)
        for x, y in receiver.pipe.legs:
            site.fasten(receiver.pipe.flange.joint, at(x, y).facing("+y"))
