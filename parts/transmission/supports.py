"""The hanger, the footstep, thrust shells, and the parts of ball and roller bearings."""

import math
from dataclasses import replace

import cadquery as cq
import shapely

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.gears import stands
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, box, cut, prism, rod, turned, union
from steamwright.parts.transmission.pedestals import draw_head, head_holes
from steamwright.parts.transmission.turning import turned_body, turned_drawing, turned_shape
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import Point2, at, rings
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.materials import CAST_IRON, HARD_STEEL
from steamwright.sizing.transmission.bearings import Rolling
from steamwright.sizing.transmission.pedestals import Race, ThrustShell
from steamwright.sizing.transmission.supports import Footstep, HangerFrame
from steamwright.sizing.transmission.turning import Turned


def hanger(piece: HangerFrame) -> Shape:
    head, under = piece.head, piece.drop - piece.bolts.grip
    half, back, ceiling = (
        head.half_length,
        -head.half_length - piece.arm,
        at(y=piece.drop) @ UPRIGHT.facing("-z"),
    )
    arm: list[Point2] = [
        (-half, head.lip),
        (-half, piece.clear),
        (half, under),
        (back, under),
        (back, 0),
        (-half, -piece.keel),
    ]
    outline = [
        *arm,
        (0, -piece.keel),
        (half, -head.depth),
        (half, head.lip),
        (head.jaw, head.lip),
        (head.jaw, 0),
        (-head.jaw, 0),
        (-head.jaw, head.lip),
    ]
    metal = union(prism(outline, head.width / 2), box(piece.foot[0], (under, piece.drop), piece.foot[1]))
    # Sunk panels leave an I between two flanges.
    panel = shapely.Polygon([(-half, 0), *arm[1:5]]).buffer(-piece.flange, join_style="mitre")
    sunk = [prism(panel, (side * piece.flange / 2, side * head.width)) for side in (1, -1)]
    solid = cut(metal, *sunk, *head_holes(head), *drilled(piece.bolts, ceiling))

    drawing = Drawing("+y")
    face, across = drawing.view("+z"), drawing.section("+x")
    above, foot = drawing.section("+y", piece.clear / 2), drawing.view("+y", hidden=False, title="The foot")
    draw_head(drawing, head, face, across, above)
    face.length("y", 0, piece.drop, fit=fits.TIMING.shaft)
    face.length("y", under, piece.drop, piece.foot[0])
    face.from_datum("y", 0, piece.clear, -piece.keel, near=-half)
    face.length("x", back, -half, piece.clear)
    face.across("x", piece.foot[0], piece.drop)
    face.face("+y", piece.drop)
    across.across("z", piece.foot[1], piece.drop)
    draw_drilled(foot, piece.bolts, ceiling)
    drawing.note("The web is {} thick, and so are the flanges round it", piece.flange)
    return Shape(solid, CAST_IRON, Making.CAST, drawing)


def _dowel_hole(piece: Footstep, drawing: Drawing, fit: str) -> cq.Shape:
    dowel, side = piece.dowel, drawing.views[0]
    words = note(
        "Ø{} " + fit + ", {} deep,\n{} from the axis", dowel.diameter, dowel.length / 2, piece.dowel_offset
    )
    side.callout(words, (piece.dowel_offset, 0, piece.floor))
    return rod(dowel.diameter, dowel.length / 2, at(piece.dowel_offset, 0, piece.floor))


def footstep_pot(piece: Footstep) -> Shape:
    drawing = turned_drawing(piece.pot)
    drawing.machined_all_over = False
    drawing.views[0].face("-z", piece.pot.ends[0])
    solid = turned_body(piece.pot, _dowel_hole(piece, drawing, fits.PIN_PRESSED.hole))
    return Shape(solid, piece.pot.material, Making.CAST, drawing)


def footstep_disc(piece: Footstep) -> Shape:
    drawing, half = turned_drawing(piece.disc, has_face=True), piece.groove / 2
    grooves = [box(piece.disc.diameter, half, half, at().turned(angle)) for angle in (45, 135)]
    words = note("2 oil grooves,\n{} wide and {} deep", piece.groove, half)
    drawing.views[1].callout(words, at().turned(45).point(piece.disc.diameter / 4, half))
    solid = turned_body(piece.disc, *grooves, _dowel_hole(piece, drawing, fits.PIN_RUNNING.hole))
    return turned_shape(piece.disc, solid, drawing)


def thrust_shell(piece: ThrustShell) -> Shape:
    shape, (first, *_, last) = stands.shell(piece), piece.grooves * 2
    side, face = shape.drawing.views
    side.chain("z", -piece.length / 2, *first, near=piece.bore / 2)
    side.length("z", first[0], last[0], piece.bore / 2, pitches=max(len(piece.grooves) - 1, 1))
    face.diameter(piece.groove, label="in the grooves")
    shape.drawing.note("All grooves are {} wide", first[1] - first[0])
    return replace(shape, solid=cut(shape.solid, *(rod(piece.groove, span) for span in piece.grooves)))


def outer_race(piece: Race) -> Shape:
    end, inner = piece.length / 2, piece.width / 2
    profile = rings(
        piece.bore, (piece.flange, -end, -inner), (piece.seat, -inner, inner), (piece.flange, inner, end)
    )
    ring = Turned(
        profile,
        HARD_STEEL,
        ((piece.bore, "H6"), (piece.seat, fits.LOCATING.shaft)),
        notes=("Harden, and grind the bore",),
    )
    drawing = turned_drawing(ring)
    drawing.views[0].callout(note("Oil hole Ø{}, in the middle", piece.oil_hole), (0, piece.seat / 2, 0))
    return turned_shape(ring, turned_body(ring, rod(piece.oil_hole, (0, piece.flange), UPRIGHT)), drawing)


def inner_race(piece: Rolling) -> Shape:
    half, top, track = piece.width / 2, piece.shoulder / 2, piece.track / 2
    reach = piece.length / 2 or math.sqrt(piece.groove_radius**2 - (piece.groove_radius - top + track) ** 2)
    profile: list[Point2 | Arc] = [(piece.bore / 2, half), (piece.bore / 2, -half), (top, -half)]
    for row in (-piece.row, piece.row):
        floor: list[Point2 | Arc] = (
            [(track, row - reach), (track, row + reach)] if piece.length else [Arc((track, row))]
        )
        profile += [(top, row - reach), *floor, (top, row + reach)]
    drawing, side = in_lathe(section=True)
    side.diameter(piece.bore, 0, fit=fits.PIN_PRESSED.hole)
    side.diameter(piece.shoulder, half)
    side.diameter(
        piece.track, piece.row, label="both", fit="h6", finish=Roughness.SLIDING if piece.length else None
    )
    side.across("z", half)
    side.across("z", piece.row, track)
    words = (
        note("2 grooves, {} wide", piece.length)
        if piece.length
        else note("2 grooves, R{}", piece.groove_radius)
    )
    side.callout(words, (track, 0, -piece.row))
    drawing.note("Harden, and grind the grooves. Stick the rows in with grease, and slide the outer race on")
    drawing.machined_all_over = True
    return Shape(turned([*profile, (top, half)]), HARD_STEEL, Making.TURNED, drawing)


def rolling_element(piece: Rolling) -> Shape:
    radius = piece.size / 2
    if piece.length:
        words = f"Hardened steel roller {piece.size:g} × {piece.length:g} mm"
        return Shape(rod(piece.size, piece.length / 2), HARD_STEEL, standard=words)
    ball = turned([(0, -radius), Arc((radius, 0)), (0, radius)])
    return Shape(ball, HARD_STEEL, standard=f"Hardened steel ball {piece.size:g} mm")
