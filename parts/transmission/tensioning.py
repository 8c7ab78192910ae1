"""The yoke and posts of a tension carriage."""

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, cut, mirrored, prism, rod
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.materials import CAST_IRON, CAST_STEEL
from steamwright.sizing.transmission.tensioning import Post, Yoke


def post(piece: Post) -> Shape:
    radius, sole, bolts = piece.boss / 2, -piece.height, piece.bolts
    waist, top = bolts.radius - bolts.thread.reach, sole + bolts.grip
    side = [(radius, 0), (waist, top), (piece.half_foot, top), (piece.half_foot, sole)]
    outline = [*mirrored(side), Arc((0, radius))]
    body = cut(
        prism(outline, piece.thickness / 2),
        rod(piece.bore, piece.thickness),
        *drilled(bolts, at(y=sole) @ UPRIGHT),
    )
    drawing = Drawing("+y")
    face, above = drawing.view("+z"), drawing.view("+y", hidden=False)
    face.diameter(piece.bore, fit=fits.LOCATING.hole)
    face.radius(radius, (0, 0, 0))
    face.from_datum("y", sole, top, 0, near=piece.half_foot)
    face.across("x", waist, top)
    face.across("x", piece.half_foot, sole)
    face.face("-y", sole)
    above.across("z", piece.thickness / 2)
    draw_drilled(above, bolts, UPRIGHT)
    return Shape(body, CAST_IRON, Making.CAST, drawing)


def yoke(piece: Yoke) -> Shape:
    (front, back), inner, arm, far = piece.ends, piece.gap / 2, piece.arm, piece.reach
    half = [
        (inner, back),
        (inner, front),
        (far, front),
        (far, front + arm),
        (inner + arm, front + arm),
        (inner + arm, back),
        (far, back),
        (far, back + arm),
    ]
    guides = [at(side * piece.guides) @ UPRIGHT for side in (1, -1)]
    holes = [rod(piece.rod, (front - 1, back + arm + 1), frame) for frame in guides]
    holes += [
        rod(piece.pin, inner + arm + 1, ALONG_SHAFT),
        rod(piece.rope, (back - 1, back + arm + 1), UPRIGHT),
    ]
    drawing = Drawing("+x")
    above, end = drawing.section("+z"), drawing.view("+y", hidden=False)
    for reach in (inner, inner + arm, far):
        above.across("x", reach, front + arm if reach != inner else front)
    above.from_datum("y", 0, front, back, near=inner)
    above.length("y", front, front + arm, far)
    above.length("y", back, back + arm, far)
    above.diameter(piece.pin, inner + arm / 2, ALONG_SHAFT, fit=fits.LOCATING.hole)
    end.across("z", piece.depth / 2)
    end.across("x", piece.guides)
    end.diameter(piece.rod, frame=guides[0], label="4 ears", fit=fits.PIN_RUNNING.hole)
    end.callout(note("Ø{} for the rope", piece.rope), (0, 0, 0), radius=piece.rope / 2)
    drawing.note("Open the rope's hole to a cone on the inside, and run the rope in with white metal")
    return Shape(cut(prism(mirrored(half), piece.depth / 2), *holes), CAST_STEEL, Making.CAST, drawing)
