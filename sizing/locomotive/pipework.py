"""The ways of the steam and exhaust pipes."""

import math
from dataclasses import replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.frames import Frame, Point, Point2, at
from steamwright.sizing.locomotive.fittings import BentPipe
from steamwright.sizing.units import round_up

PIPE_WALL = 4.0  # mm of copper, proposed


def bend_of(flange: Flange) -> tuple[float, float]:
    """The radius of a pipe's bends, and the length from a flange to the first corner."""
    bend = round_up(0.8 * (flange.bore + 2 * PIPE_WALL))
    return bend, float(bend + flange.joint.top + 8)


def bent_pipe(
    sheet: Calculation, name: str, flange: Flange, points: list[Point], faces: list[Frame]
) -> tuple[BentPipe, Frame]:
    """With its place on the engine."""
    x, y, z = (float(each) for each in points[0])
    moved = tuple((round(a - x, 6), round(b - y, 6), round(c - z, 6)) for a, b, c in points)
    own = tuple(replace(face, origin=moved[index]) for face, index in zip(faces, (0, -1), strict=False))
    pipe = BentPipe(moved, flange.bore, PIPE_WALL, bend_of(flange)[0], flange, own)
    legs = pipe.legs()
    if any(length < first + second + 1 for length, first, second in legs):
        sheet.refuse(f"{name}.length", "the pipe has no room for its bends", "Pin a greater boiler.height")
    sheet.result(
        f"{name}.length", round(sum(length for length, *_ in legs)), PROPOSED, "mm", "from corner to corner"
    )
    return pipe, at(x, y, z)


def steam_route(inlet: Frame, outlet: Frame, flange: Flange, axis: Point2, avoid: Point2) -> list[Point]:
    """For the right side: forwards, up beside the boiler, over its shoulder and into the regulator.

    `axis` is the boiler's height and radius, and `avoid` the x of the exhaust pipe's entry with its radius.
    """
    (bend, leg), radius, (height, boiler) = bend_of(flange), flange.bore / 2 + PIPE_WALL, axis
    clear, first = radius + avoid[1] + 25, leg
    if abs(inlet.point(z=first)[0] - avoid[0]) < clear + bend / 2:
        first = (avoid[0] + clear + bend / 2 - inlet.origin[0]) / inlet.z[0]
    points = [inlet.origin, inlet.point(z=first)]
    x, y, z = points[-1]
    if -y < boiler + radius + 20:
        y = min(-(boiler + radius + 20), y - 2.1 * bend)
        points.append((x, y, z))
    shoulder, (to_x, to_y, to_z) = math.sqrt(2) * (boiler + radius + 25), outlet.origin
    near = max(shoulder - (to_z - height), -to_y + leg)
    return [*points, (x, y, max(z + 2.1 * bend, height + shoulder + y)), (to_x, -near, to_z), outlet.origin]


def exhaust_route(outlet: Frame, flange: Flange, least_out: float, entry: Point) -> list[Point]:
    """For the right side: outwards, up or along to the smokebox, and in."""
    (bend, first), (x, y, z) = bend_of(flange), outlet.origin
    out = min(y - first, -least_out)
    goes_back = entry[0] < x - 2.1 * bend
    return [outlet.origin, (x, out, z), *[(x, out, entry[2])] * goes_back, (entry[0], out, entry[2]), entry]
