"""The stop valve, relief valves and cocks."""

from collections.abc import Iterable

from steamwright.assemblies.machine import Erector, Site
from steamwright.assemblies.marine.cylinders import pack_gland
from steamwright.parts.cylinders import mountings, stop_valves
from steamwright.sizing.cylinders.mountings import Cock, ReliefValve
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.cylinders.stop_valves import StopValve
from steamwright.sizing.frames import ORIGIN, Frame, at
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.mountings import Mounting

STOP_VALVE = "stop-valve"


def erect_mountings(erector: Erector, engine: MarineEngine, unit: Unit) -> None:
    mount(erector, unit.name, unit.stage.upper(), unit.cylinder_frame(engine.level), unit.mountings)


def mount(erector: Erector, name: str, stage: str, cylinder: Frame, pieces: Iterable[Mounting]) -> None:
    """Each relief valve is a body of its own, `NAME-relief-1` and `-2`, so that it can be drawn alone."""
    reliefs = 0
    for each in pieces:
        frame = cylinder @ each.face
        match each.piece:
            case Cock() as cock:
                site = erector.body(f"{name}-cylinder", frame)
                site.add(f"{cock.thread.designation} cock", mountings.cock, cock)
            case ReliefValve() as valve:
                reliefs += 1
                erect_relief_valve(erector.body(f"{name}-relief-{reliefs}", frame), stage, valve)
            case StopValve() as valve:
                _stop_valve(erector.body(STOP_VALVE, frame), valve)


def erect_relief_valve(site: Site, stage: str, valve: ReliefValve) -> None:
    site.add(f"{stage} relief body", mountings.relief_body, valve)
    site.add(f"{stage} relief disc", mountings.relief_disc, valve)
    site.add(f"{stage} relief spring", mountings.spring, valve.spring, at(z=valve.spring_seat))
    site.add(f"{stage} relief cap", mountings.relief_cap, valve, at(z=valve.cap_seat))
    if isinstance(valve.mount, Flange):
        site.fasten(valve.mount.joint)


def _stop_valve(branch: Site, valve: StopValve) -> None:
    branch.fasten(valve.flange.joint)
    site = branch.on(at(z=valve.outlet.origin[0]) @ ORIGIN.facing("+y").turned(-90))
    site.add("Stop valve body", stop_valves.body, valve)
    site.sleeve("Stop valve seat", valve.ring, at(z=valve.seat - valve.ring.length))
    site.add("Stop valve disc", stop_valves.disc, valve.disc, at(z=valve.seat))
    site.add("Stop valve spindle", stop_valves.spindle, valve)
    site.add("Stop valve bonnet", stop_valves.bonnet, valve, at(z=valve.top))
    site.fasten(valve.bonnet, at(z=valve.top))
    pack_gland(site.on(at(z=valve.top + valve.mouth)), "Stop valve", valve.box)
    site.add("Stop valve hand wheel", stop_valves.hand_wheel, valve, at(z=valve.wheel_seat))
    site.nut(valve.wheel_nut, at(z=valve.wheel_seat + valve.wheel_hub))
