"""The overhung crank."""

from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_hub_keyway
from steamwright.parts.fasteners.holes import key_slot
from steamwright.parts.part import Shape
from steamwright.parts.solids import RELIEF, cut, prism, rod, two_circles, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.materials import FORGED_STEEL
from steamwright.sizing.running_gear.cranks import OverhungCrank


def overhung_crank(piece: OverhungCrank) -> Shape:
    boss, eye, thickness = piece.boss, piece.eye, piece.thickness
    if abs(boss.diameter + eye.diameter - 2 * piece.radius) < RELIEF:  # they would touch along a line
        eye = eye._replace(diameter=eye.diameter + 2 * RELIEF)
    ends = ((boss, ORIGIN), (eye, at(y=piece.radius)))
    # The kernel fails on an arm whose ends lie in the bosses' own surfaces.
    outline = two_circles((0, 0), 0.48 * boss.diameter, (0, piece.radius), 0.48 * eye.diameter)
    body = union(
        prism(outline, (0, thickness)), *(rod(each.diameter, (0, each.width), frame) for each, frame in ends)
    )
    holes = [rod(each.bore, (0, boss.width), frame) for each, frame in ends]
    body = cut(body, *holes, key_slot(piece.key, at(z=boss.width / 2)))
    drawing = Drawing("+y")
    face, section = drawing.view("+z", hidden=False), drawing.section("+x")
    for each, frame in ends:
        face.diameter(each.bore, frame=frame, fit=fits.SHRUNK.hole)
        face.diameter(each.diameter, frame=frame)
        section.length("z", 0, each.width, frame.origin[1])
        section.face("+z", each.width, frame.origin[1] + 0.45 * each.diameter)
    face.length("y", 0, piece.radius, fit=fits.TIMING.shaft)
    draw_hub_keyway(face, piece.key)
    section.length("z", 0, thickness, piece.radius / 2)
    section.face("-z", 0)
    fixing = "Shrink the crank onto its shaft, over the key" if piece.is_shrunk else "Drive the key in tight"
    drawing.note(
        "The arm's flanks are tangents to Ø{} and Ø{}", *(round(0.96 * each.diameter) for each, _ in ends)
    )
    drawing.note(f"The two bores are parallel. {fixing}")
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)
