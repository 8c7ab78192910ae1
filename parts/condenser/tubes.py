"""Tubes, ferrules and stays, and the plates that they pass through."""

import math
from collections.abc import Mapping, Sequence

import cadquery as cq
import shapely

from steamwright.parts.annotations import Note, Table, note
from steamwright.parts.condenser.perforation import Bore, perforated
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape, Template
from steamwright.parts.sewing import underside
from steamwright.parts.solids import Arc, cut, prism, rod, stepped, turned
from steamwright.sizing.condenser.bundles import Bundle
from steamwright.sizing.condenser.records import (
    BRASS,
    MUNTZ_METAL,
    Ferrule,
    Stay,
    SupportPlate,
    Tube,
    TubePlate,
)
from steamwright.sizing.frames import ORIGIN, Frame, Point2


def tube(piece: Tube) -> Shape:
    body = stepped([(piece.diameter, -piece.length / 2, piece.length / 2)], piece.diameter - 2 * piece.wall)
    size = f"{piece.diameter:g} × {piece.wall:g} × {piece.length:g} mm"
    return Shape(body, BRASS, standard=f"Seamless brass tube {size}, tinned")


def ferrule(piece: Ferrule) -> Shape:
    outside, tube, lip = piece.diameter / 2, piece.tube / 2, piece.head - 1
    inside = [(piece.lip_bore / 2, piece.head), (piece.lip_bore / 2, lip), (tube, lip), (tube, -piece.entry)]
    body = turned([(outside, -piece.entry), (outside, piece.head), *inside])
    size = f"{piece.tube:g} × {piece.diameter:g} × {piece.entry + piece.head:g} mm"
    return Shape(body, BRASS, standard=f"Screwed condenser ferrule {size}")


def stay(piece: Stay) -> Shape:
    half, screw, core = piece.length / 2, piece.screw, round(piece.screw.core, 1)
    tapped = half - screw.tapped_depth
    bore = [(screw.diameter, -half, -tapped), (core, -tapped, tapped), (screw.diameter, tapped, half)]
    drawing, section = in_lathe(section=True)
    section.diameter(piece.diameter, half)
    section.diameter(core, -tapped + piece.diameter)
    section.length("z", -half, half)
    words = note(f"Tap both ends {screw.designation}," + "\n{} deep", screw.tapped_depth)
    section.callout(words, (screw.diameter / 2, 0, half))
    drawing.note("Make all to the length of the shell, and tin them")
    stock = note("tube Ø{} × {}", piece.diameter, piece.length)
    return Shape(cut(rod(piece.diameter, half), stepped(bore)), BRASS, Making.TURNED, drawing, stock=stock)


def outline_bundle(view: View, bundle: Bundle, frame: Frame = ORIGIN) -> None:
    """Where only a few tubes are drawn, a line round the centres of each pass stands for the rest."""
    (tubes, stays), pitch = bundle.layout, bundle.pitch
    for side in (1, -1) if len(bundle.drawn) < len(tubes) else ():
        outline = shapely.MultiPoint([place for place in tubes + stays if side * place[1] > 0]).convex_hull
        for lane in bundle.lane_places if side > 0 else ():
            outline -= shapely.box(lane - pitch, bundle.lane_bottom, lane + pitch, bundle.radius)
        for ring in shapely.get_parts(outline.boundary):
            view.line([frame.point(x, y) for x, y in ring.coords], "thin")


def _draw_bundle(drawing: Drawing, face: View, bundle: Bundle, words: Note, hole: float) -> None:
    """As the trade has it: a few holes with their pitch, and the outline of the rest."""
    (tubes, stays), rows, pitch, first = bundle.layout, bundle.rows, bundle.pitch, bundle.first_row
    outline_bundle(face, bundle)
    face.centre_line("x")
    face.centre_line("y")
    face.length("x", 0, pitch, -first, "pitch")
    face.length("y", -first - bundle.row_pitch, -first, -pitch, "rows")
    face.across("y", first, 2 * pitch)
    face.from_datum("y", 0, rows[0], rows[-1])
    inner = [(x, y, 0) for x, y in bundle.drawn if abs(y) < first + 1.5 * bundle.row_pitch]
    face.callout(note(f"{len(tubes)} holes ") + words, *inner, radius=hole / 2)
    if len(bundle.drawn) < len(tubes):
        face.enlarge(ORIGIN.origin, math.hypot(2.5 * pitch, first + 1.5 * bundle.row_pitch))
    drawing.note("The holes lie on a triangular pitch, within Ø{} and alike on both sides", 2 * bundle.radius)
    if bundle.lanes:
        beside = [lane for lane in bundle.lane_places if lane > 0]
        places = "on the middle" + f" and {', '.join('{}' for _ in beside)} to each side" * bool(beside)
        words = note(
            "Leave lanes for the steam, {} wide between centres and down to {}", 2 * pitch, bundle.lane_bottom
        )
        drawing.notes.append(words + note(f" above the axis, {places}", *beside))
    cells = tuple((note("±{}", x), note("+{}" if y > 0 else "-{}", abs(y))) for x, y in stays if x > 0)
    drawing.tables.append(Table("Stays, from the axis", ("Across", "Up"), cells))
    drawing.note("The template has every hole, and the report the count of each row")


def _plate(
    blank: cq.Shape, bundle: Bundle, tube_hole: Bore, stay_hole: Bore
) -> tuple[cq.Shape, cq.Shape, Template]:
    """The plate, what its drawing shows of it, and what is cut."""

    def holes(tubes: Sequence[Point2]) -> Mapping[Bore, Sequence[Point2]]:
        stays = bundle.layout.stays
        return (
            {tube_hole: tubes, stay_hole: stays} if stay_hole != tube_hole else {tube_hole: [*tubes, *stays]}
        )

    every = holes(bundle.layout.tubes)
    shown = perforated(blank, holes(bundle.drawn), most_in_face=math.inf)
    face = underside(blank, ((bore[0][0], points) for bore, points in every.items()))
    return perforated(blank, every), shown, Template("", face)


def tube_plate(plate: TubePlate) -> Shape:
    rim, thickness, gland, joint = plate.rim, plate.thickness, plate.ferrule, plate.stay_joint
    blank = cut(rod(rim.diameter, (0, thickness)), *drilled(rim.joint(thickness)))
    hole: Bore = ((plate.tube, 0, thickness),)
    words = note("Ø{},\nreamed for the tubes", plate.tube)
    if gland:
        floor = thickness - gland.box_depth
        hole = ((plate.tube, 0, floor), (gland.diameter, floor, thickness))
        words = note(
            "Ø{}; counterbore and tap\nØ{} for the ferrules, {} deep",
            plate.tube,
            gland.diameter,
            gland.box_depth,
        )
    stay_hole = joint.thread.clearance_hole
    body, shown, template = _plate(blank, plate.bundle, hole, ((stay_hole, 0, thickness),))
    drawing = Drawing("+y")
    face, edge = drawing.view("+z", hidden=False, of=shown), drawing.section("+x", of=shown)
    face.diameter(rim.diameter)
    edge.length("z", 0, thickness)
    draw_drilled(face, rim.joint(thickness))
    _draw_bundle(drawing, face, plate.bundle, words, gland.diameter if gland else plate.tube)
    words = note(f"{len(joint.points)} × " + "Ø{} for the stays", stay_hole)
    face.callout(words, *((x, y, 0) for x, y in joint.points), radius=stay_hole / 2)
    drawing.note("Drill all plates together, and tin the water side")
    stock = note("plate Ø{} × {}", rim.diameter, thickness)
    return Shape(
        body, MUNTZ_METAL, Making.MILLED, drawing, stock=stock, templates=(template,), likeness=shown
    )


def support_plate(plate: SupportPlate) -> Shape:
    radius, thickness = plate.diameter / 2, plate.thickness
    upper, lower = (math.sqrt(radius**2 - level**2) for level in (plate.top, plate.bottom))
    right = [(lower, plate.bottom), Arc((radius, 0)), (upper, plate.top)]
    blank = prism([*right, (-upper, plate.top), Arc((-radius, 0)), (-lower, plate.bottom)], (0, thickness))
    hole = ((plate.hole, 0, thickness),)
    body, shown, template = _plate(blank, plate.bundle, hole, hole)
    drawing = Drawing("+y")
    face, edge = drawing.view("+z", hidden=False, of=shown), drawing.section("+x", of=shown)
    face.diameter(plate.diameter)
    edge.from_datum("y", 0, plate.bottom, plate.top)
    edge.centre_line("y")
    edge.length("z", 0, thickness)
    words = note("Ø{},\n" + f"and {len(plate.bundle.layout.stays)} alike for the stays", plate.hole)
    _draw_bundle(drawing, face, plate.bundle, words, plate.hole)
    drawing.note("Drill all plates together, and ease the edges of the holes")
    stock = note("plate Ø{} × {}", plate.diameter, thickness)
    return Shape(body, BRASS, Making.MILLED, drawing, stock=stock, templates=(template,), likeness=shown)
