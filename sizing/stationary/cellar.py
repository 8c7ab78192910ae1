"""The condensing plant, set out under the engine's floor. The book's plates are lost, so this is proposed.

The rock shaft lies along X. The pumps lie along Y, side by side, from the link outwards, and the condenser
stands beyond them, so high that it drains into the last. Until `_lowered`, levels count from the rock shaft.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from steamwright.sizing.condenser.records import Condenser, Nozzle
from steamwright.sizing.cylinders.pipes import Branch, Conduit, Flange
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.fasteners.joints import Fastening
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Frame, Point, at
from steamwright.sizing.linkage import Body, Carried, Crank, Fixed, Joint, Linkage, Pinned, Sliding
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.pumps import levers
from steamwright.sizing.pumps.levers import JOURNAL_RATIO
from steamwright.sizing.pumps.outfit import Outfit, size_outfit
from steamwright.sizing.pumps.plant import JetCondenser, Plant, WorkedPump
from steamwright.sizing.pumps.pumps import PRESSURE
from steamwright.sizing.running_gear.pins import Step, Stepped
from steamwright.sizing.stationary import exhausts
from steamwright.sizing.stationary.condensing import AIR_PUMP, COLD_WATER_PUMP, PumpDrive
from steamwright.sizing.stationary.exhausts import Descent
from steamwright.sizing.stationary.piping import End, Tubing, tubing
from steamwright.sizing.stationary.records import StationaryEngine
from steamwright.sizing.terms import named
from steamwright.sizing.transmission.pedestals import Pedestal, size_pedestal
from steamwright.sizing.units import round_up

LYING_PUMP = ORIGIN.facing("+y")


@dataclass(frozen=True)
class Openings:
    """Of a condenser that stands on the origin, with its pumps on -X."""

    steam: End
    outlet: End
    water: End
    air: End | None
    half_width: float
    top: float
    sole: float
    frame: Frame  # of the condenser itself


def _end(branch: Branch, frame: Frame = ORIGIN) -> End:
    assert branch.flange
    return branch.flange, frame @ branch.face


def _bolted(nozzle: Nozzle, frame: Frame) -> End:
    """A through bolt passes the nozzle's own flange too."""
    joint = nozzle.flange.joint
    base = nozzle.thickness if joint.fastening is Fastening.BOLT else 0
    return replace(nozzle.flange, joint=replace(joint, base=base)), frame @ nozzle.face


def _openings(condenser: JetCondenser | Condenser) -> Openings:
    if isinstance(condenser, JetCondenser):
        top = max(
            condenser.height + condenser.cover.joint.top,
            condenser.height + condenser.cover.crest,
            condenser.steam.face.origin[2] + condenser.steam.head[0] / 2,
        )
        ends = _end(condenser.steam), _end(condenser.outlet), _end(condenser.injection)
        half = max(abs(each.face.origin[0]) for each in condenser.branches)
        return Openings(
            *ends, _end(condenser.air) if condenser.air else None, half, top, -condenser.wall, ORIGIN
        )
    frame, shell = ORIGIN.turned(-90), condenser.shell
    along, box = frame @ ALONG_SHAFT, at(z=shell.length / 2 + condenser.plate.thickness)
    water = condenser.inlet_box.nozzles[0]
    assert shell.air
    steam, outlet, air = (_bolted(each, along) for each in (shell.inlet, shell.suction, shell.air))
    half = max(condenser.half_width, shell.rim.diameter / 2, -air[1].origin[0])
    top = max(steam[1].origin[2], shell.rim.diameter / 2)
    return Openings(steam, outlet, _bolted(water, along @ box), air, half, top, -shell.feet.sole, frame)


def _pipe(basis: Basis, *flanges: Flange) -> Tubing:
    return tubing(max(flanges, key=lambda each: each.joint.top), PRESSURE, basis.room)


def _lanes(
    basis: Basis, drive: PumpDrive, outfit: Outfit, openings: Openings
) -> tuple[dict[str, Frame], float]:
    """Where the pumps lie, and the condenser's x. Beside each pump a pipe can rise from its suction."""
    places, reach, before = {}, 0.0, None
    for name, each in outfit.pumps.items():
        body = each.pump.body
        reach += round_up(before + body.half_width, 1) if before else 0
        level = -round(
            each.plate.arms[0][1] * (1 + math.sqrt(1 - (drive.rocker.radius / drive.rocker.arm) ** 2)) / 2, 1
        )
        places[name] = at(drive.plane + drive.side * reach, 0, level) @ LYING_PUMP
        pipe = _pipe(basis, _end(body.suction)[0])
        before = _riser(body.suction, body.half_width, pipe) + pipe.clearance
    assert before
    water = _pipe(basis, openings.water[0])
    return places, drive.plane + drive.side * round_up(
        reach + before + water.leg + water.turn + openings.half_width, 1
    )


def _riser(suction: Branch, half_width: float, pipe: Tubing) -> float:
    """From the pump's axis."""
    return round_up(max(abs(suction.face.origin[0]) + pipe.leg, half_width + pipe.clearance), 1)


def _into_side(pipe: Tubing, start: End, corners: list[Point], end: End) -> Conduit:
    """From the last of the corners it rises, and then runs level into a branch that faces along X."""
    (x, y, _), (_, target, z) = corners[-1] if corners else start[1].origin, end[1].origin
    along = [(x, target, z)] if abs(target - y) > 1e-6 else []
    return pipe.through(start, [*corners, (x, y, z), *along], end)


def _pipework(
    basis: Basis, drive: PumpDrive, outfit: Outfit, places: Mapping[str, Frame], openings: Openings, x: float
) -> tuple[Frame, dict[str, Conduit]]:
    """Where the condenser stands, and the pipes between it and the pumps."""
    bodies = {name: each.pump.body for name, each in outfit.pumps.items()}
    last = next(reversed(bodies))
    suction = _end(bodies[last].suction, places[last])
    drain = _pipe(basis, suction[0], openings.outlet[0])
    needs = [
        suction[1].origin[2]
        + max(drain.leg, drain.clearance - openings.sole + openings.outlet[1].origin[2])
        - openings.outlet[1].origin[2]
    ]
    if openings.air:
        delivery = _end(bodies[COLD_WATER_PUMP].delivery, places[COLD_WATER_PUMP])
        intake = _end(bodies[AIR_PUMP].suction, places[AIR_PUMP])
        water, air = _pipe(basis, delivery[0], openings.water[0]), _pipe(basis, intake[0], openings.air[0])
        tops = max(places[name].origin[2] + body.highest for name, body in bodies.items())
        needs += [
            tops + max(water.leg, water.clearance) - openings.water[1].origin[2],
            tops + air.clearance - openings.air[1].origin[2],
        ]
    place = at(x, suction[1].origin[1], round_up(max(needs), 1)).turned(0 if drive.side > 0 else 180)

    def placed(end: End) -> End:
        return end[0], place @ end[1]

    corner = (x, *suction[1].origin[1:])
    pipes = {
        "Condensate pipe" if openings.air else "Suction pipe": drain.through(
            placed(openings.outlet), [corner], suction
        )
    }
    if openings.air:
        pipes["Cold-water pipe"] = _into_side(water, delivery, [], placed(openings.water))
        riser = drive.plane + drive.side * _riser(bodies[AIR_PUMP].suction, bodies[AIR_PUMP].half_width, air)
        pipes["Air pipe"] = _into_side(air, intake, [(riser, *intake[1].origin[1:])], placed(openings.air))
    return place, pipes


def _exhaust(way: Descent, end: End) -> Conduit:
    pipe, (_, y, z), (x, target, level) = way.pipe, way.corners[-1], end[1].origin
    x += round(end[1].z[0]) * pipe.leg
    corners = [*way.corners, (x, y, z), *([(x, target, z)] if abs(target - y) > 1e-6 else [])]
    if abs(end[1].z[0]) > 0.5:
        corners.append((x, target, level))
    return pipe.through((pipe.flange, way.start), corners, end)


def _lowered(pipe: Conduit, frame: Frame) -> Conduit:
    start, end = ((flange, frame @ face) for flange, face in pipe.ends)
    return replace(pipe, ends=(start, end), corners=tuple(frame.point(*each) for each in pipe.corners))


def _rock_shaft(
    basis: Basis, drive: PumpDrive, outfit: Outfit, places: Mapping[str, Frame]
) -> tuple[Stepped, Pedestal, tuple[float, float]]:
    rocker, sheet = drive.rocker, basis.sheet.under("pump_drive.pedestal")
    length = sheet.size("journal_length", JOURNAL_RATIO * rocker.journal, least=rocker.journal, step=1)
    load = rocker.force + drive.flows.air_pump.force
    pedestal = size_pedestal(sheet, rocker.journal, length, basis.threads, load)
    keyways = sorted(
        (Keyway(each.plate.key, places[name].origin[0], 0) for name, each in outfit.pumps.items()),
        key=lambda each: each.position,
    )
    # The pins' heads and collars swing past the pedestals.
    beside = max(0.7 * each.eye.pin for each in outfit.pumps.values()) + basis.room + pedestal.half_width
    first = math.floor(keyways[0].position - keyways[0].key.length / 2 - beside)
    last = math.ceil(keyways[-1].position + keyways[-1].key.length / 2 + beside)
    journal = Step(rocker.journal, length + basis.play + 2, fits.PIN_RUNNING.shaft)
    steps = journal, Step(rocker.shaft, last - first - length - 2 * basis.play, fits.LOCATING.shaft), journal
    return Stepped(first - length / 2 - 2, steps, None, tuple(keyways)), pedestal, (first, last)


def _linkage(
    drive: PumpDrive, phase: float, pivot: complex, arms: Mapping[str, tuple[float, float, float]]
) -> Linkage:
    """Each pump has its arm, its link's length and its level."""
    joints: dict[str, Joint] = {
        "pin": Crank(drive.rocker.radius),
        "pivot": Fixed(pivot),
        "tip": Pinned("pin", -pivot.imag, "pivot", drive.rocker.arm, -1),
    }
    bodies = {"link": Body("pin", "tip"), "rock-shaft": Body("pivot", "tip")}
    for name, (arm, length, level) in arms.items():
        joints[f"{name}-arm"] = Carried("pivot", "tip", complex(-arm))
        joints[f"{name}-fork"] = Sliding(f"{name}-arm", length, complex(0, level), 1)
        bodies |= {
            f"{name}-link": Body(f"{name}-arm", f"{name}-fork"),
            f"{name}-piston": Body(f"{name}-fork"),
        }
    if drive.crank:
        joints["axis"], bodies["crank"] = Fixed(0j), Body("axis", "pin")
    return Linkage(joints, bodies, phase)


def _least_middles(basis: Basis, outfit: Outfit, pedestal: Pedestal) -> Iterator[float]:
    """From the rock shaft to the middles of the pumps."""
    for each in outfit.pumps.values():
        yield each.pump.fork + max(
            1.5 * each.pump.stroke, 5 * each.eye.radius, each.pump.stroke / 2 + each.plate.hub
        )
        yield pedestal.half_length + basis.room - each.pump.body.mouth + each.pump.body.guide.height


def size_plant(basis: Basis, engine: StationaryEngine, drive: PumpDrive) -> Plant:
    sheet, rocker, way = basis.sheet.under("pump_drive"), drive.rocker, exhausts.descent(basis, engine)
    outfit = size_outfit(basis, drive, way.pipe.flange)
    openings = _openings(outfit.condenser)
    places, x = _lanes(basis, drive, outfit, openings)
    shaft, pedestal, pedestals = _rock_shaft(basis, drive, outfit, places)
    place, pipes = _pipework(basis, drive, outfit, places, openings, x)

    # The exhaust comes to the condenser straight, or has room for two more bends.
    across = round((rocker.arm + math.sqrt(rocker.arm**2 - rocker.radius**2)) / 2, 1)
    middle = round_up(across + max(_least_middles(basis, outfit, pedestal)), 1)
    _, run, level = way.corners[-1]
    if abs(middle - run) < way.pipe.turn:
        middle = run if middle <= run else run + way.pipe.turn
    inlet = place @ openings.steam[1]
    highest = max(
        rocker.radius + 1.5 * rocker.eye.radius,
        pedestal.lining.cap.top,
        place.origin[2] + openings.top,
        *(places[name].origin[2] + each.pump.body.highest for name, each in outfit.pumps.items()),
    )
    over_inlet = (
        way.pipe.turn if abs(inlet.z[0]) > 0.5 else _pipe(basis, way.pipe.flange, openings.steam[0]).leg
    )
    needs = [max(highest + way.pipe.clearance, inlet.origin[2] + over_inlet) - level, 4 * rocker.radius]
    wheel = engine.shafting.wheel
    beside = pedestal.half_width + wheel.half_width + basis.room
    if min(pedestals) - beside < engine.shafting.wheel_place < max(pedestals) + beside:
        needs.append(wheel.rim.diameter / 2 + basis.room + pedestal.lining.cap.top)
    least = named("under_exhaust", float(max(needs)), note="all passes under the foundation bolts")
    depth = sheet.size("link.length", least, least=least, most=2 * least, step=10)
    down = at(0, middle, -depth)

    arms, worked = {}, []
    for name, each in outfit.pumps.items():
        arm, axis = each.plate.arms[0][1], places[name].origin[2] - depth
        length: float = round(middle - each.pump.fork - across)
        for _ in range(2):  # so that the piston works in the middle of its barrel
            trial = _linkage(drive, 0, complex(across, -depth), {name: (arm, length, axis)})
            path = trial.paths(np.arange(0, 360, 3))[f"{name}-fork"].real
            length = round(length + middle - each.pump.fork - float(path.min() + path.max()) / 2, 1)
        arms[name] = arm, length, axis
        link = levers.size_link(basis.sheet.under(f"{name}.link"), each.barrel.force, length, each.eye)
        worked.append(WorkedPump(name, each.pump, each.plate, link, down @ places[name]))
    pipes = {name: _lowered(pipe, down) for name, pipe in pipes.items()}
    pipes["Exhaust pipe"] = _exhaust(way, (openings.steam[0], down @ inlet))
    if way.junction:
        pipes["Exhaust junction"] = way.junction
    soles = [
        place.origin[2] + openings.sole,
        *(places[name].origin[2] + each.pump.body.sole for name, each in outfit.pumps.items()),
    ]
    return Plant(
        drive.crank,
        drive.collar,
        levers.size_link(sheet.under("link"), rocker.force, depth, rocker.eye),
        drive.plane,
        shaft,
        pedestal,
        pedestals,
        (across, -depth),
        tuple(worked),
        _linkage(drive, -90 if engine.wishes.is_horizontal else 0, complex(across, -depth), arms),
        outfit.condenser,
        down @ place @ openings.frame,
        pipes,
        math.floor(min(*soles, -pedestal.depth) - depth),
        basis.play,
    )
