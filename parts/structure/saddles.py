"""Feet under what lies on its side, with +Y down."""

from steamwright.parts.annotations import note
from steamwright.parts.casting import Casting
from steamwright.parts.drawing import View
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.solids import box
from steamwright.sizing.cylinders.castings import Saddle
from steamwright.sizing.frames import at


def add_saddle(casting: Casting, saddle: Saddle, level: float = 0.0) -> None:
    frame, (across, half), wall = at(z=level), saddle.sole_plan, saddle.wall
    casting.metal += [
        box(saddle.x, (saddle.top, saddle.sole), saddle.half_length, frame),
        box(across, (saddle.sole - saddle.bolts.grip, saddle.sole), half, frame),
    ]
    casting.cores += drilled(saddle.bolts, frame @ saddle.seat)
    if saddle.hollow is not None:
        inside = saddle.x[0] + wall, saddle.x[1] - wall
        casting.cores.append(box(inside, (saddle.hollow, saddle.sole), saddle.half_length - wall, frame))


def draw_saddle(end: View, sole: View, saddle: Saddle, level: float = 0.0) -> None:
    """`end` looks along Z, and `sole` at the underside."""
    (across, half), wall = saddle.sole_plan, saddle.wall
    end.length("y", 0, saddle.sole, across[0], "to the axis")
    end.length("y", saddle.sole - saddle.bolts.grip, saddle.sole, across[1])
    end.face("+y", saddle.sole, across[0])
    end.centre_line("x")
    end.from_datum("x", 0, *saddle.x, near=saddle.sole - saddle.bolts.grip)
    sole.from_datum("x", 0, *across, saddle.bolts.points[0][0], near=level + half)
    sole.across("z", half, across[0], about=level)
    sole.across("z", saddle.half_length, across[1], "stem", about=level)
    draw_drilled(sole, saddle.bolts, at(z=level) @ saddle.seat)
    if saddle.hollow is not None:
        words = note("Cored {} deep,\nwalls {}", saddle.sole - saddle.hollow, wall)
        sole.callout(words, (saddle.x[1] - wall, saddle.sole, level))
