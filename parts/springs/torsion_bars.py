"""A torsion bar and its bed."""

from steamwright.parts.annotations import Roughness
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import arched, box, cut, prism, rod, turned, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import at
from steamwright.sizing.materials import CAST_IRON
from steamwright.sizing.springs.leaf import SPRING_STEEL
from steamwright.sizing.springs.twisted import TorsionBar


def bar(piece: TorsionBar) -> Shape:
    (start, end), section, half, head = piece.ends, piece.section, piece.lever.square / 2, piece.head / 2
    length, cone, tip = piece.length, piece.cone, end + 1 + piece.lever.thickness
    # An oblong bar runs on into its cones.
    thin = section.width / 2 if section.is_round else 0.4 * section.width
    outline = [
        (0, -cone),
        (head, -cone),
        (thin, 0),
        (thin, length),
        (head, length + cone),
        (head, end + 1),
        (0, end + 1),
    ]
    metal = [box(half, half, (start, -cone)), box(half, half, (end + 1, tip))]
    drawing, side = in_lathe()
    square = drawing.view("+z", hidden=False)
    if section.is_round:
        side.diameter(section.width, length / 2, finish=Roughness.SLIDING)
    else:
        metal.append(box(section.width / 2, section.height / 2, (-cone, length + cone)))
        side.across("x", section.width / 2, length / 2)
        drawing.slice("+z", length / 2).across("y", section.height / 2)
    side.diameter(piece.head, end, fit=fits.RUNNING.shaft)
    side.diameter(piece.head, -cone)
    side.from_datum("z", start, -cone, 0, length, length + cone, end + 1, tip)
    for axis in "xy":
        square.across(axis, half, label="both ends", fit=fits.STACKED.shaft)
    drawing.note("Blend the cones into the bar. Harden and temper, and polish it lengthwise")
    drawing.machined_all_over = True
    return Shape(union(turned(outline), *metal), SPRING_STEEL, Making.FORGED, drawing)


def bed(piece: TorsionBar) -> Shape:
    """Its sole lies towards -Y. The bar goes in through the bearing."""
    (start, end), radius, half = piece.ends, piece.lug_radius, piece.lever.square / 2
    top = -max(piece.lever.hub / 2 + 2, radius)
    sole, wide = top - piece.wall, piece.bolts.points[0][0] + piece.bolts.thread.reach
    outline = arched([(radius, top), (radius, 0)], radius)
    lugs = ((start, start + piece.lug), (end - piece.lug, end))
    under = at(y=sole).facing("+y")
    solid = union(box(wide, (sole, top), (start, end)), *(prism(outline, each) for each in lugs))
    solid = cut(solid, box(half, half, lugs[0]), rod(piece.head, lugs[1]), *drilled(piece.bolts, under))
    drawing = Drawing("+y")
    section, near, above = (
        drawing.section("-x"),
        drawing.view("-z", hidden=False),
        drawing.view("+y", hidden=False),
    )
    section.from_datum("z", start, lugs[0][1], lugs[1][0], end)
    section.from_datum("y", sole, top, 0)
    section.diameter(piece.head, end, fit=fits.RUNNING.hole)
    section.face("-y", sole)
    for axis in "xy":
        near.across(axis, half, fit=fits.STACKED.hole)
    near.radius(radius, (0, 0, 0))
    near.across("x", wide)
    above.length("z", start, 0)
    draw_drilled(above, piece.bolts, under)
    return Shape(solid, CAST_IRON, Making.CAST, drawing)
