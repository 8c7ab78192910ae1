"""A screw on its cone, with key, nut and cap; and the counter-propeller behind it.

A site for a screw has its Z forward along the shaft, its origin at the hub's forward face, and its Y up.
"""

from dataclasses import replace

from steamwright.assemblies.machine import (
    Arrangement,
    Erector,
    Machine,
    Motion,
    Site,
    general_arrangement,
    turning,
)
from steamwright.parts.drawing import Drawing
from steamwright.parts.fasteners import fittings
from steamwright.parts.propeller import cones, counter, screws
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.propeller.screws import Screw, SternBoss
from steamwright.sizing.propeller.stubs import stub_bearing, stub_of

SHAFT = "shaft"


def erect_screw(site: Site, screw: Screw) -> None:
    """All that turns with the tail shaft."""
    propeller, cone = screw.propeller, screw.cone
    if propeller.palm:
        site.add("Propeller hub", screws.hub, propeller)
        for index in range(propeller.blade.count):
            turned = site.on(ORIGIN.turned(360 * index / propeller.blade.count))
            turned.add("Propeller blade", screws.blade, propeller)
            turned.fasten(propeller.palm.joint, propeller.palm_frame)
    else:
        site.add("Propeller", screws.propeller, propeller)
    site.add("Propeller key", fittings.key, cone.key, cone.key_frame)
    site.add("Propeller nut", cones.nut, cone, propeller.cap_frame)
    site.sleeve("Propeller nut pin", cone.locking_pin, cone.pin_frame.moved(z=-cone.locking_pin.length / 2))
    site.add("Propeller cap", cones.cap, screw.cap, propeller.cap_frame)
    site.fasten(screw.cap.joint, propeller.cap_frame)


def erect_counter_propeller(site: Site, screw: Screw, boss: SternBoss) -> None:
    """On a site that stands still. The stern frame's boss takes the stern tube's aft end."""
    assert screw.counter and screw.stern_frame
    site.add("Stern frame", counter.stern_frame, replace(screw.stern_frame, boss=boss))
    site.add("Counter-propeller", counter.counter_propeller, screw.counter)
    site.fasten(screw.counter.joint, screw.counter.post_frame)


def assemble(screw: Screw) -> Machine:
    """On a stub of its tail shaft."""
    erector, stub = Erector(), stub_of(screw)
    shaft = erector.body(SHAFT, ALONG_SHAFT)
    erect_screw(shaft, screw)
    shaft.add("Tail shaft", cones.stub, stub)
    if screw.counter:
        boss, bush = stub_bearing(screw)
        hull = erector.body("hull", ALONG_SHAFT)
        erect_counter_propeller(hull, screw, boss)
        hull.sleeve("Stern bush", bush, at(z=boss.aft))
    ahead = Motion("revolution", "ahead", [turning(SHAFT)], 1 if screw.hand == "right" else -1)
    return erector.machine(ahead, arrangements=[_general(screw)])


def _general(screw: Screw) -> Arrangement:
    drawing = Drawing()
    side, aft = drawing.section("-y"), drawing.view("-x")
    side.centre_line("z")
    side.length("x", -screw.hub_length, 0, label="hub")
    aft.centre_line("y")
    aft.centre_line("z")
    drawing.note(
        "Diameter {}, pitch {} at 0.7 R, " + f"{screw.hand}-handed",
        screw.diameter,
        screw.propeller.blade.pitch,
    )
    drawing.note("Draw the hub on to the cone with the nut, then pin the nut and fit the cap")
    return general_arrangement(drawing)
