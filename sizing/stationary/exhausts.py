"""The exhaust's proposed way from the last cylinders down into the cellar, in the world's coordinates."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.cylinders.pipes import Branch, Conduit
from steamwright.sizing.frames import Frame, Point, at
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.pipes import pipe_flange
from steamwright.sizing.pumps.pumps import PRESSURE
from steamwright.sizing.stationary.layout import face_of
from steamwright.sizing.stationary.piping import Tubing, tubing
from steamwright.sizing.stationary.records import StationaryEngine
from steamwright.sizing.terms import named
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class Descent:
    """From a flange to the last of its corners, whence it can run along X under all of the engine."""

    pipe: Tubing
    start: Frame
    corners: tuple[Point, ...]
    junction: Conduit | None  # of two cylinders


def underside(engine: StationaryEngine) -> float:
    """The lowest level of foundation bolts and receivers."""
    feet = engine.footing
    levels = [engine.sole - feet.depth - feet.bolt.head_height - feet.bolt.diameter]
    if pedestal := engine.shafting.pedestal:
        levels.append(
            -pedestal.body.height - pedestal.sole.anchors.base - pedestal.sole.anchors.thread.head_height
        )
    for _, pipe in engine.receivers:
        levels += [engine.upright.point(*corner)[2] - pipe.bore / 2 - pipe.wall for corner in pipe.corners]
    if engine.wishes.is_horizontal:
        levels += [-each.line.reach((0, 1)) for each in engine.lines]
    return float(min(levels))


def _below(engine: StationaryEngine, pipe: Tubing, y: float) -> float:
    """The level at which a pipe along X clears the flywheel too."""
    wheel = engine.shafting.wheel.rim.diameter / 2 + pipe.clearance
    return -round_up(max(pipe.clearance - underside(engine), math.sqrt(max(wheel**2 - y**2, 0))), 1)


def _beside(engine: StationaryEngine) -> float:
    """The y beyond which a pipe falls freely past a vertical engine."""
    assert engine.bedplate
    reach = max(each.line.reach((0, 1)) for each in engine.lines)
    return max(reach, engine.bedplate.section.half_width + 2 * engine.footing.bolt.reach)


def _junction(basis: Basis, engine: StationaryEngine, pipe: Tubing, faces: list[Frame]) -> Conduit:
    own = named("exhaust", float(pipe.flange.bore), note="of one cylinder")
    bore = basis.sheet.size("condenser.exhaust.bore", 1.42 * own, least=1.2 * own + 4 * pipe.wall)
    flange = pipe_flange(basis, "condenser.exhaust", bore, PRESSURE, pipe.wall)
    (x0, y, z), (x1, _, _), drum = faces[0].origin, faces[1].origin, round_up(pipe.radius + 2, 1)
    if engine.wishes.is_horizontal:
        wider = replace(pipe, room=pipe.room + bore / 2 - pipe.flange.bore / 2 + 2 * pipe.wall)
        z, side = min(z - pipe.leg, _below(engine, wider, y)), "-z"
    else:
        y, side = round_up(max(y + pipe.leg, _beside(engine) + pipe.clearance + pipe.wall + 2), 1), "+y"
    length = drum + pipe.wall + flange.cast_thickness
    face = at((x0 + x1) / 2, y, z).facing(side).moved(z=length)
    joined = pipe.through((pipe.flange, faces[0]), [(x0, y, z), (x1, y, z)], (pipe.flange, faces[1]))
    return replace(joined, tee=Branch("exhaust", face, bore, pipe.wall, length + drum, flange))


def descent(basis: Basis, engine: StationaryEngine) -> Descent:
    last = engine.wishes.stages[-1]
    units = [(each, unit) for each in engine.lines for unit in each.line.units if unit.stage == last]
    faces = [engine.upright @ face_of(each, unit, unit.casting.exhaust.face) for each, unit in units]
    flange, junction, start = units[0][1].casting.exhaust.flange, None, faces[0]
    assert flange
    pipe = tubing(flange, PRESSURE, basis.room)
    if len(faces) > 1:
        junction = _junction(basis, engine, pipe, faces)
        assert junction.tee and junction.tee.flange
        pipe, start = tubing(junction.tee.flange, PRESSURE, basis.room), junction.tee.face
    x, y, z = start.origin
    if engine.wishes.is_horizontal:
        return Descent(pipe, start, ((x, y, min(z - pipe.leg, _below(engine, pipe, y))),), junction)
    y = round_up(max(y + pipe.leg, _beside(engine) + pipe.clearance), 1)
    return Descent(
        pipe, start, ((x, y, z), (x, y, -round_up(pipe.clearance - underside(engine), 1))), junction
    )
