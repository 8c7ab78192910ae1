"""The receiver pipes between the stages."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.cylinders.pipes import Flange, Pipe
from steamwright.sizing.frames import Frame, Point2, at
from steamwright.sizing.marine import pipes
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.cylinders import exhaust_side
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class Receiver:
    name: str
    pipe: Pipe
    frame: Frame  # at the level of half stroke


def _pipe(
    basis: Basis, flange: Flange, pressure: float, faces: list[Point2], passed: list[Cylinder], beyond: float
) -> tuple[Pipe, float]:
    """The pipe that joins flange faces at (x, distance from the shaft), and the distance of its header.

    That lies outside the cylinders that it passes, and `beyond` whatever else is in its way.
    """
    wall = pipes.pipe_wall(flange.bore, pressure)
    radius = flange.bore / 2 + wall
    bend = round_up(1.6 * radius)
    straight = flange.joint.top + basis.room / 2
    header = round_up(
        max(
            max(y for _, y in faces) + straight + bend,
            max(beyond, *(pipes.half_width(cylinder, radius) for cylinder in passed)) + radius + basis.room,
        )
    )
    return Pipe(flange, wall, bend, tuple(sorted((x, y - header) for x, y in faces))), header


def receivers(basis: Basis, engine: Sequence[Unit]) -> tuple[Receiver, ...]:
    """The last is laid first: where the cylinders stand out of order, an earlier one passes outside it."""
    found: list[Receiver] = []
    for index, (stage, following) in reversed(list(enumerate(pairwise(basis.stages)))):
        side, faces = exhaust_side(index), []
        joined = [unit for unit in engine if unit.stage in (stage.name, following.name)]
        for unit in joined:
            branch = unit.cylinder.exhaust if unit.stage == stage.name else unit.cylinder.inlet
            x, y, _ = (unit.cylinder_frame(0) @ branch.face).origin
            # On the far side the pipe is turned end for end.
            faces.append((side * x, side * y))
        flange = next(unit.cylinder.exhaust.flange for unit in joined if unit.stage == stage.name)
        assert flange is not None
        passed = [unit for unit in engine if joined[0].x <= unit.x <= joined[-1].x]
        others = [unit for unit in passed if unit not in joined]
        in_the_way = [each.reach((0, side * unit.side)) for unit in others for each in unit.mountings]
        in_the_way += [
            abs(each.frame.origin[1]) + each.pipe.flange.radius
            for each in found
            if others and side * each.frame.origin[1] > 0
        ]
        castings = [unit.cylinder for unit in passed]
        pipe, header = _pipe(
            basis, flange, following.wall_pressure, faces, castings, max(in_the_way, default=0)
        )
        found.append(Receiver(following.name, pipe, at(y=side * header).turned(0 if side > 0 else 180)))
    return tuple(reversed(found))
