"""The cap, body, sole plate and oil cup of a pedestal bearing. Its shells are those of the gears' stands."""

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_drilled, draw_holes, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import (
    arc_radius,
    arched,
    box,
    cut,
    mirrored,
    prism,
    rod,
    rounded,
    two_circles,
    union,
)
from steamwright.parts.transmission.turning import turned_part
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import Point2, at
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.materials import CAST_IRON, GUNMETAL
from steamwright.sizing.transmission.pedestals import Body, Cap, Head, OilCup, SolePlate
from steamwright.sizing.transmission.turning import Turned


def oil_cup(cup: OilCup) -> Shape:
    outer, stem, wall = cup.diameter / 2, cup.stem / 2, cup.wall
    profile = (
        *((stem / 2, -cup.stem_length), (stem, -cup.stem_length), (stem, 0), (outer, 0), (outer, cup.height)),
        *((outer - wall, cup.height), (outer - wall, 2 * wall), (stem / 2, 2 * wall)),
    )
    words = ("Feed by a wick. The stem enters the upper shell, and keeps it from turning",)
    return turned_part(Turned(profile, GUNMETAL, ((cup.stem, fits.PRESSED.shaft),), notes=words))


def cap(piece: Cap) -> Shape:
    half, lug, studs = piece.half_length, piece.studs.grip, piece.studs
    arch, top = studs.points[0][0] - studs.thread.reach, piece.crown - piece.BOSS
    outline = arched([(half, 0), (half, lug), (arch, lug)], top)
    metal = union(prism(outline, piece.width / 2), rod(piece.cup.diameter, (lug, piece.crown), UPRIGHT))
    holes = [rod(piece.seat, piece.width), rod(piece.cup.stem, (0, piece.crown + 1), UPRIGHT)]
    body = cut(metal, *holes, *drilled(studs, UPRIGHT))

    drawing = Drawing("+y")
    face, above = drawing.section("+z"), drawing.view("+y", hidden=False)
    face.diameter(piece.seat, fit=fits.LOCATING.hole)
    face.across("x", half, 0, fit=fits.LOCATING.shaft)
    face.across("x", arch, lug)
    face.from_datum("y", 0, lug, piece.crown)
    face.radius(arc_radius(arch, top - lug))
    face.face("-y", 0, half)
    above.across("z", piece.width / 2, fit=fits.RUNNING.shaft)
    above.diameter(piece.cup.diameter, frame=UPRIGHT)
    above.diameter(piece.cup.stem, frame=UPRIGHT, fit=fits.PRESSED.hole)
    draw_drilled(above, studs, UPRIGHT)
    drawing.note("Bore and face while bolted to its body. Spot-face under the nuts")
    return Shape(body, CAST_IRON, Making.CAST, drawing)


def head_top(head: Head) -> list[Point2]:
    """From the jaw on +X, over its lip and down its side."""
    return [
        (head.jaw, 0),
        (head.jaw, head.lip),
        (head.half_length, head.lip),
        (head.half_length, -head.depth),
    ]


def head_holes(head: Head) -> list[cq.Shape]:
    return [rod(head.seat, head.width), *tapped(head.studs, UPRIGHT)]


def draw_head(drawing: Drawing, head: Head, face: View, across: View, above: View) -> None:
    face.diameter(head.seat, fit=fits.LOCATING.hole)
    face.across("x", head.jaw, head.lip, fit=fits.LOCATING.hole)
    face.across("x", head.half_length, head.lip)
    face.from_datum("y", 0, head.lip, -head.depth, near=head.half_length)
    face.face("+y", 0, head.jaw)
    across.across("z", head.width / 2, -head.seat / 2, fit=fits.RUNNING.shaft)
    draw_tapped(above, head.studs, UPRIGHT)
    drawing.note("Bore and face with the cap bolted on. Spot-face under the nuts")


def body(piece: Body) -> Shape:
    head, sole = piece.head, -piece.height
    foot_top, top = sole + piece.bolts.grip, head_top(head)
    side = (
        [*top, (piece.waist, foot_top)] if top[-1][1] > foot_top + 2 else [*top[:-1], (top[-1][0], foot_top)]
    )
    metal = union(prism(mirrored(side), head.width / 2), box(piece.foot[0], (sole, foot_top), piece.foot[1]))
    cores = [box(piece.core[0], (sole - 1, sole + piece.core[2]), piece.core[1])] if piece.core else []
    solid = cut(metal, *head_holes(head), *cores, *drilled(piece.bolts, at(y=sole) @ UPRIGHT))

    drawing = Drawing("+y")
    face, across, above = drawing.section("+z"), drawing.section("+x"), drawing.view("+y", hidden=False)
    draw_head(drawing, head, face, across, above)
    face.length("y", sole, 0, fit=fits.TIMING.shaft)
    face.length("y", sole, foot_top, piece.foot[0])
    face.across("x", side[-1][0], foot_top)
    face.across("x", piece.foot[0], sole, fit=fits.RUNNING.shaft)
    face.face("-y", sole, piece.foot[0])
    if 2 * piece.foot[1] > head.width:
        across.across("z", piece.foot[1], sole)
    if piece.core:
        face.across("x", piece.core[0], sole)
        across.across("z", piece.core[1], sole)
    draw_drilled(above, piece.bolts, UPRIGHT)
    return Shape(solid, CAST_IRON, Making.CAST, drawing)


def sole_plate(plate: SolePlate) -> Shape:
    (half_x, half_y), (nose, high), bolts = plate.half, plate.nose, plate.bolts
    low, hole, inner = -plate.thickness, bolts.thread.clearance_hole, half_y - plate.wall
    corner = plate.anchors.thread.reach / 2
    noses = [box((side * plate.foot, side * (plate.foot + nose)), half_y, (0, high)) for side in (1, -1)]
    cores = [box(span, inner, (low - 1, -bolts.base)) for span in plate.pockets]
    cores += drilled(plate.anchors)
    if plate.screw:
        cores += [
            prism(two_circles((x - plate.slide, y), hole / 2, (x + plate.slide, y), hole / 2), (low, 1))
            for x, y in bolts.points
        ]
        cores.append(
            rod(
                plate.screw.diameter,
                (plate.foot - 1, plate.foot + nose + 1),
                at(z=plate.screw_level).facing("-x"),
            )
        )
    else:
        cores += drilled(bolts)
    solid = cut(union(prism(rounded(half_x, half_y, corner), (low, 0)), *noses), *cores)

    drawing = Drawing()
    side, above, across = drawing.section("-y"), drawing.view("+z", hidden=False), drawing.section("+x")
    above.across("x", half_x)
    above.across("y", half_y)
    above.radius(corner)
    draw_drilled(above, plate.anchors)
    side.across("x", plate.foot, high, fit="" if plate.screw else fits.RUNNING.hole)
    side.across("x", plate.foot + nose, high)
    side.from_datum("z", 0, high, low, near=plate.foot)
    for reach in (plate.pockets[1][1], *plate.pockets[2]):
        side.across("x", reach, low)
    side.face("+z", 0, 0)
    across.across("y", inner, low)
    across.length("z", -bolts.base, 0, 0)
    if plate.screw:
        words = note(f"{len(bolts.points)} slots " + "{} × {}", hole, hole + 2 * plate.slide)
        draw_holes(above, words, hole, bolts.points)
        side.callout(
            note(f"Tap {plate.screw.designation},\n" + "{} over the face", plate.screw_level),
            (-plate.foot - nose, 0, plate.screw_level),
        )
    else:
        draw_drilled(above, bolts)
    drawing.note("Put the foot bolts in from below, level the plate, and grout it in")
    return Shape(solid, CAST_IRON, Making.CAST, drawing)
