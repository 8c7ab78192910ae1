"""The pipes from stage to stage, in the engine's coordinates. Their runs are proposed."""

from collections.abc import Sequence
from dataclasses import dataclass

from steamwright.sizing.cylinders.pipes import Conduit, Flange
from steamwright.sizing.frames import Frame, Point
from steamwright.sizing.marine.pipes import pipe_wall
from steamwright.sizing.units import round_up

End = tuple[Flange, Frame]


@dataclass(frozen=True)
class Tubing:
    """A size of pipe, and the room that it takes."""

    flange: Flange
    wall: float
    room: float

    @property
    def radius(self) -> float:
        return self.flange.bore / 2 + self.wall

    @property
    def bend(self) -> float:
        return round_up(1.5 * self.radius, 1)

    @property
    def leg(self) -> float:
        """From a flange's face to the first corner."""
        return round_up(self.flange.joint.top + self.bend + self.room / 2, 1)

    @property
    def clearance(self) -> float:
        """From its axis to what it passes."""
        return round_up(self.radius + self.room, 1)

    @property
    def turn(self) -> float:
        """From corner to corner."""
        return 2 * self.bend + 10

    def through(self, start: End, corners: Sequence[Point], end: End) -> Conduit:
        own = tuple((float(x), float(y), float(z)) for x, y, z in corners)
        return Conduit((start, end), own, self.wall, self.bend)


def tubing(flange: Flange, pressure: float, room: float) -> Tubing:
    return Tubing(flange, float(pipe_wall(flange.bore, pressure)), float(room))


def across(pipe: Tubing, start: Frame, end: Frame, beyond: float) -> Conduit:
    """Between two branches on the same side of the engine, passing what lies within `beyond` of its axis."""
    (x0, y0, z0), (x1, y1, z1) = start.origin, end.origin
    y = start.z[1] * round_up(max(max(abs(y0), abs(y1)) + pipe.leg, beyond + pipe.clearance), 1)
    return pipe.through((pipe.flange, start), [(x0, y, z0), (x1, y, z1)], (pipe.flange, end))


def over(pipe: Tubing, start: Frame, end: Frame, riser: float, below: float, above: float) -> Conduit:
    """From under one cylinder, up at x = `riser`, to the top of another. It passes `below` and `above`."""
    (x0, y0, z0), (x1, y1, z1) = start.origin, end.origin
    low = round_up(max(y0 + pipe.leg, below + pipe.clearance), 1)
    high = -round_up(max(pipe.leg - y1, above + pipe.clearance), 1)
    corners = [(x0, low, z0), (riser, low, z0), (riser, high, z0), (x1, high, z1)]
    return pipe.through((pipe.flange, start), corners, (pipe.flange, end))
