"""A wheelset, alone or under a locomotive. X is forward, Y to the left and Z up."""

from steamwright.assemblies.machine import Erector, Machine, Motion, Site, general_arrangement, turning
from steamwright.parts.drawing import Drawing
from steamwright.parts.fasteners import fittings
from steamwright.parts.fasteners.holes import key_frame
from steamwright.parts.locomotive import wheels
from steamwright.parts.running_gear.pins import stepped_pin
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.locomotive.planes import START, plane
from steamwright.sizing.locomotive.wheels import SIDES, Wheelset


def erect_wheelset(site: Site, name: str, wheelset: Wheelset, axle_name: str = "") -> None:
    """On the site of a body that turns with the right-hand crank."""
    site, wheel = site.on(ALONG_SHAFT), wheelset.wheel
    kind = "Driving" if name == "Coupled" else name  # they share tyres and keys
    site.add(f"{axle_name or name} axle", wheels.axle, wheelset.axle)
    for side in SIDES:
        seat = site.on(wheelset.seat(side))
        seat.add(f"{name} wheel", wheels.wheel_centre, wheel)
        seat.add(f"{kind} tyre", wheels.tyre, wheel.tyre)
        seat.add(f"{kind} wheel key", fittings.key, wheel.keyway.key, key_frame(wheel.keyway))
        if pin := wheelset.pin:
            seat.add(f"{name} crank pin", stepped_pin, pin, at(y=wheel.crank))
            if wheelset.collar:
                seat.sleeve(f"{name} crank pin collar", wheelset.collar, at(0, wheel.crank, pin.levels[-2]))


def assemble(wheelset: Wheelset) -> Machine:
    erector, track, radius = Erector(), wheelset.track, wheelset.wheel.tyre.diameter / 2
    name = "Driving" if wheelset.pin or wheelset.axle.cranks else "Carrying"
    erect_wheelset(erector.body("wheelset"), name, wheelset, name)
    drawing = Drawing()
    across, side = drawing.section("+x"), drawing.view("-y", hidden=False)
    across.across("y", track.back, 0, "back to back")
    across.across("y", wheelset.journal.plane, radius, "journal centres")
    for view, axis in ((across, "y"), (side, "x")):
        view.centre_line("z", radius)
        view.centre_line(axis)
    drawing.note("For a gauge of {}. The wheels are Ø{} on their rolling circles", track.gauge, 2 * radius)
    if name == "Driving":
        drawing.note("The right-hand crank leads by 90°")
    motion = Motion("revolution", "rolling", [turning("wheelset", line=plane(0, radius), phase=START)])
    return erector.machine(motion, arrangements=[general_arrangement(drawing)])
