"""The floors under twin engines."""

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, mirrored, prism, rod
from steamwright.sizing.frames import at
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.ship.plants import Floor


def floor(piece: Floor) -> Shape:
    half, web, flange, depth = piece.width / 2, piece.web / 2, piece.flange, piece.depth
    side = [
        (half, 0),
        (half, -flange),
        (web, -flange),
        (web, flange - depth),
        (half, flange - depth),
        (half, -depth),
    ]
    girder = prism(mirrored(side), piece.half_length, at(piece.middle).facing("-y"))
    holes = [rod(piece.joint.thread.clearance_hole, (-flange, 0), at(x, y)) for x, y in piece.joint.points]
    drawing = Drawing("+x")
    above, end = drawing.view("+z"), drawing.view("-y", hidden=False)
    above.across("y", piece.half_length)
    draw_drilled(above, piece.joint)
    above.length("x", piece.middle - half, 0, piece.joint.points[0][1])
    end.across("x", half, 0, about=piece.middle)
    end.across("x", web, -depth / 2, about=piece.middle)
    end.length("z", -depth, 0)
    end.length("z", -flange, 0, label="each")
    end.face("+z", 0)
    drawing.note("Rivet it to the ship's frames. Drill the holes from the bedplates, once both are lined up")
    stock = note("I-girder {} × {} × {}", depth, piece.width, 2 * piece.half_length)
    return Shape(cut(girder, *holes), MILD_STEEL, Making.FORGED, drawing, stock=stock)
