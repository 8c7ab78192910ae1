"""Valves and cocks, shut. Each moves as it opens."""

from steamwright.assemblies.cylinders import pack_gland
from steamwright.assemblies.joints.screwing import screwing
from steamwright.assemblies.machine import Erector, Machine, Motion, general_arrangement
from steamwright.assemblies.piping.pipes import lay
from steamwright.parts.cylinders import mountings, stop_valves
from steamwright.parts.drawing import Drawing
from steamwright.parts.joints.arms import arm
from steamwright.parts.piping import cocks, gate_valves, lift_valves
from steamwright.sizing.cylinders.stop_valves import StopValve
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.piping.valve_sizes import Valve
from steamwright.sizing.piping.valves import GateValve, LiftValve, PlugCock, SafetyValve

OPENING = "as it opens"


def _lift_valve(erector: Erector, valve: LiftValve) -> Motion:
    body = erector.body("body")
    body.add("Valve body", stop_valves.body, valve)
    body.sleeve("Seat", valve.ring, at(z=valve.seat - valve.ring.length))
    erector.body("disc").add("Disc", lift_valves.disc, valve, at(z=valve.seat))
    body.add("Cover", lift_valves.cover, valve, at(z=valve.top))
    body.fasten(valve.bonnet, at(z=valve.top))
    return screwing(OPENING, valve.lift, rising="disc")


def _screw_down_valve(erector: Erector, valve: StopValve) -> Motion:
    """The whole lift is shown in one turn of the wheel."""
    body, disc, spindle = (erector.body(name) for name in ("body", "disc", "spindle"))
    if isinstance(valve, GateValve):
        body.add("Valve body", gate_valves.body, valve)
        for face in valve.faces:
            body.sleeve("Seat", valve.ring, face)
        disc.add("Wedge", gate_valves.wedge, valve)
    else:
        body.add("Valve body", stop_valves.body, valve)
        body.sleeve("Seat", valve.ring, at(z=valve.seat - valve.ring.length))
        disc.add("Disc", stop_valves.disc, valve.disc, at(z=valve.seat))
    top, wheel = body.on(at(z=valve.top)), spindle.on(at(z=valve.wheel_seat))
    top.add("Bonnet", stop_valves.bonnet, valve)
    top.fasten(valve.bonnet)
    pack_gland(top.on(at(z=valve.mouth)), "Spindle", valve.box)
    spindle.add("Spindle", stop_valves.spindle, valve)
    wheel.add("Hand wheel", stop_valves.hand_wheel, valve)
    wheel.nut(valve.wheel_nut, at(z=valve.wheel_hub))
    return screwing(OPENING, valve.lift, "spindle", "disc")


def _safety_valve(erector: Erector, valve: SafetyValve) -> None:
    pipe, site = valve.stand_pipe, erector.body("body", ORIGIN.turned(90))
    site.add("Valve body", mountings.relief_body, valve)
    site.add("Disc", mountings.relief_disc, valve)
    site.add("Spring", mountings.spring, valve.spring, at(z=valve.spring_seat))
    site.add("Cap", mountings.relief_cap, valve, at(z=valve.cap_seat))
    lay(site.on(ORIGIN.facing("-z").facing("+y").turned(90)), pipe)
    site.fasten(pipe.flange.joint)


def _cock(erector: Erector, cock: PlugCock) -> Motion:
    plug, under = erector.body("plug"), -cock.length / 2 - cock.washer.thickness
    erector.body("body").add("Cock body", cocks.body, cock)
    plug.add("Plug", cocks.plug, cock)
    plug.add("Handle", arm, cock.handle, at(z=cock.handle_seat).turned(90))
    plug.add("Washer", arm, cock.washer, at(z=under))
    plug.nut(cock.nut, at(z=under).facing("-z"))
    return screwing("as the plug turns", 0, "plug")


def assemble(valve: Valve) -> Machine:
    erector, drawing, motions = Erector(), Drawing(), []
    section = drawing.section("-y")
    section.centre_line("x")
    drawing.view("+x", hidden=False).centre_line("y")
    match valve:
        case SafetyValve():
            _safety_valve(erector, valve)
            section.chain("z", -valve.stand_pipe.length, 0, valve.outlet)
        case PlugCock():
            motions.append(_cock(erector, valve))
            section.centre_line("z")
            section.length("z", 0, valve.handle_seat, valve.handle.hub / 2)
        case _:
            motions.append(
                _lift_valve(erector, valve)
                if isinstance(valve, LiftValve)
                else _screw_down_valve(erector, valve)
            )
            section.centre_line("z")
            section.length("z", 0, valve.top)
            drawing.note("Shown shut. The lift is {}", valve.lift)
    return erector.machine(*motions, arrangements=[general_arrangement(drawing)])
