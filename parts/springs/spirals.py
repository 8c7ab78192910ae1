"""A flat spiral spring, its arbor and post, and the base that they stand in."""

import math

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.joints.strips import strip_outline
from steamwright.parts.part import Shape, Template
from steamwright.parts.solids import box, cut, prism, rod, stepped, two_circles, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.materials import CAST_IRON, FORGED_STEEL
from steamwright.sizing.springs.leaf import SPRING_STEEL
from steamwright.sizing.springs.spirals import Spiral
from steamwright.sizing.units import round_up


def spiral(piece: Spiral) -> Shape:
    strip, drawing = piece.strip, Drawing("+y")
    face, edge = drawing.view("+z", hidden=False), drawing.view("-y", hidden=False)
    face.length("y", -piece.thickness / 2, piece.thickness / 2, piece.arbor / 4)
    face.centre((0, 0, 0))
    face.length("x", 0, piece.arbor / 4)
    edge.length("z", 0, piece.width)
    words = "Between the tongues it is {} long, in half circles: the first R{} at the strip's middle, and each {} larger"
    drawing.note(words, piece.length, piece.first_radius, piece.pitch / 2)
    tongues = strip.stretches[0].length, strip.stretches[-1].length
    drawing.note(
        "Bend the tongues at R{}; the inner is straight for {}, and the outer for {}", piece.corner, *tongues
    )
    drawing.note("Harden and temper")
    body = prism(strip_outline(strip), (0, piece.width))
    stock = note("strip {} × {} × {}", piece.width, piece.thickness, math.ceil(strip.length))
    return Shape(
        body,
        SPRING_STEEL,
        Making.ROLLED,
        drawing,
        stock=stock,
        templates=(Template("form", body.faces("<Z")),),
    )


def _slotted(
    piece: Spiral, steps: list[tuple[float, float, float]], start: float, fit: str, square: float = 0
) -> Shape:
    """With a slot for a tongue, from `start` on X outwards."""
    (foot, low, _), (diameter, _, top) = steps
    drawing, side = in_lathe()
    side.diameter(foot, low, fit=fit)
    side.diameter(diameter, top)
    side.from_datum("z", 0, low, piece.level, top)
    end = drawing.view("+z", hidden=False)
    end.across("y", piece.thickness / 2, diameter / 2, "slot")
    end.length("x", -diameter / 2, start)
    body = stepped(steps)
    if square:
        tip = top + piece.lever.thickness
        body = union(body, box(square / 2, square / 2, (top, tip)))
        side.length("z", top, tip)
        for axis in "xy":
            end.across(axis, square / 2, fit=fits.STACKED.shaft)
    # It runs out at the top, so that the spring can be slid on.
    slot = box((start, diameter), piece.thickness / 2, (piece.level, top + piece.lever.thickness))
    return Shape(cut(body, slot), FORGED_STEEL, Making.TURNED, drawing)


def arbor(piece: Spiral) -> Shape:
    steps = [(piece.journal, -piece.base, 0), (piece.arbor, 0, piece.top + piece.level)]
    return _slotted(piece, steps, piece.arbor / 4, fits.RUNNING.shaft, piece.lever.square)


def _post_foot(piece: Spiral) -> float:
    return round_up(0.75 * piece.post)


def post(piece: Spiral) -> Shape:
    return _slotted(
        piece, [(_post_foot(piece), -piece.base, 0), (piece.post, 0, piece.top)], 0, fits.PRESSED.shaft
    )


def base(piece: Spiral) -> Shape:
    """With the post on +X."""
    reach, through, drawing = abs(piece.anchor.point), (-piece.base, 0), Drawing("+y")
    face = drawing.view("+z", hidden=False)
    face.length("x", 0, reach)
    face.radius(piece.arbor, (0, 0, 0))
    face.radius(piece.post, (reach, 0, 0))
    face.diameter(piece.journal, fit=fits.RUNNING.hole)
    face.diameter(_post_foot(piece), frame=at(reach), fit=fits.PRESSED.hole)
    section = drawing.section("-y")
    section.length("z", *through)
    section.face("+z", 0)
    drawing.note("This stands for the frame of the machine")
    body = prism(two_circles((0, 0), piece.arbor, (reach, 0), piece.post), through)
    holes = rod(piece.journal, through), rod(_post_foot(piece), through, at(reach))
    return Shape(cut(body, *holes), CAST_IRON, Making.CAST, drawing)
