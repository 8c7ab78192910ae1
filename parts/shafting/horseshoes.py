"""The large thrust block: its trough, horseshoes and spindles."""

import math

import cadquery as cq

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.casting import Casting
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_ribs
from steamwright.parts.part import Shape
from steamwright.parts.shafting.bearings import add_foot, add_pedestal, draw_foot, draw_pedestal
from steamwright.parts.solids import Arc, arched, box, mirrored, prism, rod, stepped
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.materials import FORGED_STEEL
from steamwright.sizing.shafting.bearings import SPLIT, Horseshoe, Spindle, Trough


def trough(piece: Trough) -> Shape:
    casting, foot, inside = Casting(), piece.foot, piece.half_length
    side, outside, sole = piece.half_width, piece.half_length + piece.end_wall, -foot.depth
    add_foot(casting, foot)
    casting.metal.append(box(side, (sole, -piece.rim), outside))
    casting.cores.append(box(side - piece.wall, (-piece.floor, 0), inside))
    inner, offset = piece.spindle_offset - piece.lug, piece.spindle_offset
    lugs = [
        (side, 0),
        Arc((offset, piece.lug)),
        (inner, 0),
        (-inner, 0),
        Arc((-offset, piece.lug)),
        (-side, 0),
    ]
    for end, middle in zip((-1, 1), piece.journals, strict=True):
        wall = (end * inside, end * outside)
        casting.metal.append(prism([(side, sole), *lugs, (-side, sole)], wall))
        casting.cores += [rod(piece.spindle_hole, wall, at(x)) for x in (-offset, offset)]
        add_pedestal(casting, piece.housing, foot.depth, at(z=middle))
    rib = mirrored(
        [(foot.half_width - 1, sole), (foot.half_width - 1, sole + foot.thickness), (side, -piece.rim)]
    )
    casting.metal += [prism(rib, piece.wall / 2, at(z=z)) for z in piece.ribs]
    return Shape(casting.poured(), piece.housing.material, Making.CAST, _trough_drawing(piece))


def _trough_drawing(piece: Trough) -> Drawing:
    drawing, inside, offset = Drawing("+y"), piece.half_length, piece.spindle_offset
    lengthwise, above = drawing.section("-x"), drawing.view("+y", hidden=False)
    bearing = drawing.section("+z", piece.journals[1], "through a bearing")
    bath = drawing.section("-z", 0, "through the oil bath")
    draw_foot(bearing, above, piece.foot)
    draw_pedestal(drawing, bearing, above, piece.housing, *piece.journals)
    lengthwise.across("z", inside, 0)
    lengthwise.across("z", inside + piece.end_wall, piece.lug)
    lengthwise.centre_line("y")
    lengthwise.length("y", -piece.floor, 0, 0)
    lengthwise.face("+z", inside + piece.end_wall, piece.lug / 2)
    bath.centre_line("y")
    bath.across("x", piece.half_width, -piece.rim)
    bath.across("x", piece.half_width - piece.wall, -piece.rim)
    bath.length("y", -piece.rim, 0, piece.half_width)
    bath.across("x", offset, 0)
    bath.diameter(piece.spindle_hole, frame=at(offset), label="each")
    bath.radius(piece.lug, (offset, 0, 0))
    if piece.ribs:
        draw_ribs(above, "z", -piece.foot.half_length, piece.ribs, piece.wall, piece.foot.offset)
        drawing.note("The ribs run from the rim of the bath to {} inside the edge of the sole", 1)
    drawing.note("Face both end walls for the spindles' nuts. Bolt it down with fitted bolts, between stops")
    return drawing


def _water_space(shoe: Horseshoe) -> tuple[float, float, float]:
    """Its inner and outer radius, and half its thickness."""
    wall = shoe.water_wall
    return shoe.gap / 2 + wall, shoe.diameter / 2 - wall, shoe.thickness / 2 - shoe.white_metal - wall


def _waterways(shoe: Horseshoe) -> list[cq.Shape]:
    """An arch inside the shoe, with an inlet and an outlet from above."""
    (inner, outer, half), (hole, offset) = _water_space(shoe), shoe.water_holes
    arch = prism([(outer, 0), Arc((0, outer)), (-outer, 0), (-inner, 0), Arc((0, inner)), (inner, 0)], half)
    level = math.sqrt(((inner + outer) / 2) ** 2 - offset**2)
    return [arch, *(rod(hole, (level, shoe.crown[1]), at(x) @ SPLIT) for x in (-offset, offset))]


def horseshoe(shoe: Horseshoe) -> Shape:
    radius, half, gap, legs = shoe.diameter / 2, shoe.thickness / 2, shoe.gap / 2, -shoe.legs
    toe, (crown, top), reach, offset = (
        math.sqrt(radius**2 - legs**2),
        shoe.crown,
        shoe.ear_reach,
        shoe.spindle_offset,
    )
    shoulder = math.sqrt(radius**2 - crown**2)
    face = [(toe, legs), Arc((radius, 0)), (crown, shoulder), (crown, top), (-crown, top), (-crown, shoulder)]
    ears = mirrored([(offset + reach, -reach), (offset + reach, reach), (crown, (shoulder + top) / 2)])
    casting = Casting([prism([*face, Arc((-radius, 0)), (-toe, legs)], half), prism(ears, shoe.ear / 2)])
    for x, width in ((0, gap), *((side * offset, shoe.spindle.clearance_hole / 2) for side in (1, -1))):
        casting.cores.append(prism(arched([(width, -radius), (width, 0)], width), half, at(x)))
    across, along, floor = shoe.oil_well
    casting.cores += [box(across, (floor, top), along), rod(shoe.oil_hole, half, at(y=floor + shoe.oil_hole))]
    if shoe.water_wall:
        casting.cores += _waterways(shoe)
    return Shape(casting.poured(), shoe.material, Making.CAST, _shoe_drawing(shoe))


def _shoe_drawing(shoe: Horseshoe) -> Drawing:
    drawing, (crown, top), reach, offset = Drawing("+y"), shoe.crown, shoe.ear_reach, shoe.spindle_offset
    face, side, above = drawing.section("+z"), drawing.section("+x"), drawing.view("+y", hidden=False)
    (across, along, floor), slot = shoe.oil_well, shoe.spindle.clearance_hole
    face.radius(shoe.diameter / 2, ORIGIN.origin)
    face.across("x", shoe.gap / 2, -shoe.legs)
    face.across("x", offset, 0)
    face.across("x", slot / 2, -reach, "both", about=offset)
    face.across("x", offset + reach, 0)
    face.across("y", reach, -offset - reach)
    face.from_datum("y", 0, -shoe.legs, top)
    side.across("z", shoe.thickness / 2, top, fit=fits.STACKED.shaft)
    side.face("+z", shoe.thickness / 2, finish=Roughness.SLIDING)
    side.face("-z", -shoe.thickness / 2, finish=Roughness.SLIDING)
    side.length("y", floor, top)
    side.callout(
        note("Ø{}, {} over the floor", shoe.oil_hole, shoe.oil_hole), (0, floor + shoe.oil_hole, along)
    )
    above.across("x", crown)
    above.across("x", across)
    above.across("z", along)
    above.across("z", shoe.ear / 2, offset)
    drawing.note(
        "Line both faces with white metal {} thick, and cut oil grooves; shown finished", shoe.white_metal
    )
    drawing.note("Face the ears for the nuts")
    if shoe.water_wall:
        (inner, outer, half), (hole, apart) = _water_space(shoe), shoe.water_holes
        face.radius(inner, ORIGIN.origin)
        face.radius(outer, ORIGIN.origin)
        side.across("z", half, inner)
        above.across("x", apart)
        above.callout(
            note("2 × Ø{}, for the\ncooling water", hole), (apart, top, 0), (-apart, top, 0), radius=hole / 2
        )
    return drawing


def spindle(piece: Spindle) -> Shape:
    thread, half = piece.thread, piece.length / 2
    drawing, side = in_lathe()
    side.diameter(thread.diameter, 0)
    side.thread(thread, -half, half)
    return Shape(stepped([(thread.diameter, -half, half)]), FORGED_STEEL, Making.TURNED, drawing)
