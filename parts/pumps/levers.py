"""The plates of a bell crank or a pump's lever."""

from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_hub_keyway
from steamwright.parts.fasteners.holes import key_slot
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, prism, rod, two_circles, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN
from steamwright.sizing.materials import CAST_STEEL
from steamwright.sizing.pumps.plant import LeverPlate


def lever_plate(piece: LeverPlate) -> Shape:
    half, drawing = piece.thickness / 2, Drawing("+x")
    face, edge = drawing.view("-z", hidden=False), drawing.view("+x", hidden=False)
    arms, holes = [], [rod(piece.key.shaft, half), key_slot(piece.key)]
    for angle, length, eye, pin in piece.arms:
        tip = ORIGIN.turned(angle).moved(y=length)
        arms.append(prism(two_circles((0, 0), piece.hub / 2, tip.origin[:2], eye / 2), half))
        holes.append(rod(pin, half, tip))
        face.length("x" if angle else "y", 0, sum(tip.origin))
        face.diameter(pin, frame=tip, fit=fits.PIN_RUNNING.hole)
        face.radius(eye / 2, tip.origin)
    face.diameter(piece.key.shaft, fit=fits.LOCATING.hole)
    face.radius(piece.hub / 2, ORIGIN.origin)
    draw_hub_keyway(face, piece.key)
    edge.across("z", half)
    drawing.note("Bore the two plates of a pair together")
    return Shape(cut(union(*arms), *holes), CAST_STEEL, Making.MILLED, drawing, flat=ORIGIN)
