"""The leaves of a laminated spring, and its buckle."""

import math

from scipy.optimize import brentq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.part import Shape
from steamwright.parts.solids import IN_XZ, Arc, Outline, arched, box, cut, prism, rod, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, Point2, at
from steamwright.sizing.materials import FORGED_STEEL
from steamwright.sizing.springs.leaf import SPRING_STEEL, TIP, Buckle, Leaf


def _outline(piece: Leaf) -> Outline:
    half, thickness = piece.half_length, piece.thickness
    if piece.eye_bore:
        return _with_eyes(piece)
    end: list[Point2] = [piece.point(half - piece.overhang, thickness)]
    if piece.overhang:
        end += [piece.point(half - back * piece.overhang, share * thickness) for share, back in TIP]
    return _both_ends(piece, [*end, piece.point(half)])


def _with_eyes(piece: Leaf) -> Outline:
    """The underside runs on round each eye, until that meets the top face."""
    centre, radius = complex(*piece.eye), piece.eye_radius
    start = piece.point(piece.half_length, piece.thickness)
    crown = 2 * centre - complex(*start)
    back = brentq(
        lambda run: abs(complex(*piece.point(piece.half_length - run)) - centre) - radius, 0, 2 * radius
    )
    return _both_ends(piece, [start, Arc((crown.real, crown.imag)), piece.point(piece.half_length - back)])


def _both_ends(piece: Leaf, end: Outline) -> Outline:
    """From the end on +X, which runs from the underside to the top."""
    other = [
        Arc((-step.middle[0], step.middle[1])) if isinstance(step, Arc) else (-step[0], step[1])
        for step in reversed(end)
    ]
    if math.isinf(piece.radius):
        return [*end, *other]
    return [*end, Arc((0, 0)), *other, Arc((0, -piece.thickness))]


def leaf(piece: Leaf) -> Shape:
    half_width, (x, z) = piece.width / 2, piece.eye
    holes = [rod(piece.hole, 2 * piece.thickness)]
    if piece.eye_bore:
        holes += [rod(piece.eye_bore, half_width, at(side * x, 0, z) @ IN_XZ) for side in (1, -1)]
    body = cut(prism(_outline(piece), half_width, IN_XZ), *holes)
    length = 2 * piece.half_length + (
        2 * math.pi * (piece.eye_bore + piece.thickness) if piece.eye_bore else 0
    )
    stock = note("flat {} × {} × {}", piece.width, piece.thickness, math.ceil(length))
    return Shape(body, SPRING_STEEL, Making.FORGED, _leaf_drawing(piece), stock=stock)


def _leaf_drawing(piece: Leaf) -> Drawing:
    drawing = Drawing()
    edge, above = drawing.view("-y", hidden=False), drawing.view("+z", hidden=False)
    x, z = piece.eye if piece.eye_bore else piece.point(piece.half_length)
    edge.across("x", x, z)
    edge.length("z", -piece.thickness, 0, 0)
    above.across("y", piece.width / 2)
    above.diameter(piece.hole, fit=fits.PIN_PRESSED.hole)
    if piece.eye_bore:
        edge.diameter(piece.eye_bore, frame=at(x, 0, z) @ IN_XZ, fit=fits.PIN_RUNNING.hole, label="both")
        edge.radius(piece.eye_radius, (-x, 0, z))
    drawing.note(
        "The top face is {} long" + " between the eyes" * bool(piece.eye_bore), 2 * piece.half_length
    )
    if piece.overhang:
        stations = [size for share, back in TIP for size in (share * piece.thickness, back * piece.overhang)]
        drawing.note(
            "Draw the last {} of each end to {} thick at {} from the tip, {} at {}, {} at {}, and {} at it",
            piece.overhang,
            *stations[:-1],
        )
    if math.isfinite(piece.radius):
        drawing.note(
            "Shown under load, when the top face has R{} and the underside R{}",
            piece.radius,
            piece.radius + piece.thickness,
        )
    if math.isfinite(piece.free_radius):
        drawing.note("Set the top face to R{}, free", piece.free_radius)
    drawing.note("Harden and temper")
    return drawing


def buckle(piece: Buckle) -> Shape:
    half, outer = piece.length / 2, piece.width / 2 + piece.wall
    stack = Leaf(piece.length, piece.width, piece.stack, piece.radius, piece.radius, 0, 0)
    hoop, eye = box(half, outer, (piece.bottom, piece.top)), []
    if lug := piece.lug:
        tongue = arched([(lug.radius, piece.top), (lug.radius, lug.level)], lug.level + lug.radius)
        hoop = union(hoop, prism(tongue, lug.thickness / 2, ALONG_SHAFT))
        eye = [rod(lug.pin, half, at(z=lug.level) @ ALONG_SHAFT)]
    body = cut(
        hoop,
        *eye,
        prism(_outline(stack), piece.width / 2, IN_XZ),
        rod(piece.hole, (piece.bottom, piece.top)),
    )
    drawing = Drawing()
    along, across = drawing.section("-y"), drawing.section("+x")
    along.across("x", half)
    along.diameter(piece.hole, piece.top, fit=fits.PIN_PRESSED.hole)
    across.across("y", outer)
    across.across("y", piece.width / 2, -piece.stack / 2)
    across.chain("z", piece.bottom, -piece.stack, 0, piece.top)
    across.face("-z", piece.bottom)
    if lug:
        across.length("z", piece.top, lug.level)
        across.diameter(lug.pin, frame=at(z=lug.level) @ ALONG_SHAFT, fit=fits.PIN_RUNNING.hole)
        across.radius(lug.radius, (0, 0, lug.level))
        along.across("x", lug.thickness / 2, lug.level)
    if math.isfinite(piece.radius):
        drawing.note(
            "The opening follows the leaves: R{} above, R{} below", piece.radius, piece.radius + piece.stack
        )
    drawing.note("Shrink on hot, with the leaves clamped; then drill through all for the pin")
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)
