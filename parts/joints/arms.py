"""A flat lever on a square."""

from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.part import Shape
from steamwright.parts.solids import box, cut, prism, rod, two_circles
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.joints.arms import Arm
from steamwright.sizing.materials import FORGED_STEEL


def arm(piece: Arm) -> Shape:
    half, through, tip = piece.square / 2, (0, piece.thickness), at(piece.length)
    drawing = Drawing("+y")
    face = drawing.view("+z", hidden=False)
    if piece.length:
        body = prism(two_circles((0, 0), piece.hub / 2, (piece.length, 0), piece.tip / 2), through)
        face.length("x", 0, piece.length)
        face.radius(piece.hub / 2, ORIGIN.origin)
        face.radius(piece.tip / 2, tip.origin)
        face.diameter(piece.eye, frame=tip)
    else:
        body = rod(piece.hub, through)
        face.diameter(piece.hub)
    for axis in "xy":
        face.across(axis, half, fit=fits.STACKED.hole)
    drawing.view("-y").length("z", *through)
    holes = [box(half, half, through), *([rod(piece.eye, through, tip)] if piece.eye else [])]
    return Shape(cut(body, *holes), FORGED_STEEL, Making.MILLED, drawing, flat=at(z=piece.thickness / 2))
