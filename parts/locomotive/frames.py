"""Frame plates, stretchers, axleboxes and their guides, and buffers."""

import math
from collections.abc import Sequence

import cadquery as cq
import shapely

from steamwright.parts.annotations import Note, Roughness, Table, note
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_holes
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.locomotive.fittings import seating_holes
from steamwright.parts.locomotive.piercing import pierced
from steamwright.parts.locomotive.plates import flat_piercings
from steamwright.parts.part import Shape, Template
from steamwright.parts.sewing import underside
from steamwright.parts.solids import (
    Arc,
    Outline,
    arched,
    box,
    cut,
    placed,
    prism,
    rod,
    stepped,
    turned,
    union,
)
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Frame, at
from steamwright.sizing.locomotive.frames import Buffer, FramePlate, Horns, SideSheet, Stretcher
from steamwright.sizing.locomotive.materials import BLACK_CASTING, BLACK_IRON, BOILER_IRON, RUBBER
from steamwright.sizing.materials import CAST_IRON, FORGED_STEEL, GUNMETAL


def _paired(rows: Sequence[tuple[Note, ...]], columns: int) -> tuple[tuple[Note, ...], ...]:
    """Side by side, so that a long table stays low."""
    depth, blank = math.ceil(len(rows) / columns), (note(""),) * len(rows[0])
    rows = [*rows, *[blank] * (depth * columns - len(rows))]
    return tuple(sum(rows[line::depth], ()) for line in range(depth))


def frame_plate(piece: FramePlate) -> Shape:
    outline = shapely.union_all([shapely.MultiPoint(each).convex_hull for each in piece.pieces])
    outline = (
        outline - shapely.union_all([shapely.box(start, -1e4, end, top) for start, end, top in piece.gaps])
    ).simplify(0.01)
    outline = shapely.Polygon(max(shapely.get_parts(outline), key=lambda each: each.area).exterior)
    (left, low, right, high), half = outline.bounds, piece.thickness / 2
    blank = prism(outline, half)
    drawing = Drawing("+y")
    face = drawing.view("+z", hidden=False, of=blank)
    face.length("x", left, right)
    face.length("y", low, high)
    face.chain("x", left, *(x for x, _ in piece.axles))
    face.length("y", low, piece.axles[0][1])
    for (x, y), (start, end, _) in zip(piece.axles, piece.gaps, strict=False):
        face.centre((x, y, half))
        face.length("x", start, end, y, fit=fits.LOCATING.hole)
    holes = []
    for kind in piece.holes:
        centres = [(x, y, half) for x, y, _ in kind.places]
        for centre in centres:
            face.circle(centre, kind.diameter / 2, "outline")
        face.callout(
            note(f"{len(centres)} × " + "Ø{}, " + kind.purpose, kind.diameter),
            *centres[:: 1 + len(centres) // 10],
            radius=kind.diameter / 2,
        )
        holes += [(x - left, y - low, kind.diameter) for x, y, _ in kind.places]
    corners = [(note("{}", x - left), note("{}", y - low)) for x, y in outline.exterior.coords[:-1]]
    drawing.tables.append(
        Table("Corners in turn, from the left and the bottom", ("X", "Y") * 3, _paired(corners, 3))
    )
    rows = [tuple(note("{}", each) for each in hole) for hole in sorted(holes)]
    drawing.tables.append(Table("Holes", ("X", "Y", "Ø") * 4, _paired(rows, 4)))
    drawing.note("Plate {} thick. Clamp the two together, to slot and drill them", piece.thickness)
    laid = [(kind.diameter, [(x, y) for x, y, _ in kind.places]) for kind in piece.holes]
    template, stock = (
        Template("", underside(prism(outline, (0, 1)), laid)),
        note("plate {} × {} × {}", piece.thickness, math.ceil(high - low), math.ceil(right - left)),
    )
    body = pierced(blank, flat_piercings(piece.holes, (-half, half)))
    return Shape(body, BLACK_IRON, Making.ROLLED, drawing, stock=stock, templates=(template,), likeness=blank)


def stretcher(piece: Stretcher) -> Shape:
    half, edge, web, top, rib = piece.span / 2, piece.breadth / 2, piece.web, piece.height, piece.rib
    inner, ribs = half - piece.flange, round((piece.web + piece.height) / 2)
    metal = [
        box(piece.overhang or half, edge, (0, web)),
        *(box((side * inner, side * half), edge, (web, top)) for side in (1, -1)),
    ]
    metal += [
        box(inner, (side * (edge - rib), side * edge), (web, ribs))
        for side in ((-1,) if piece.cradle else (1, -1))
        if rib
    ]
    holes = [
        rod(piece.bolt.clearance_hole, (0, piece.flange), piece.end(side).moved(*point))
        for side in (1, -1)
        for point in piece.joint.points
    ]
    holes += [rod(kind.diameter, (0, web), at(x, y)) for kind in piece.holes for x, y, _ in kind.places]
    drawing = Drawing("+y")
    face, end, section = (
        drawing.view("+z", hidden=False),
        drawing.view("+x"),
        drawing.section("+y", piece.boss_place),
    )
    face.across("x", half, -edge, fit=fits.LOCATING.shaft)
    face.across("x", inner, edge)
    face.across("x", piece.overhang)
    face.across("y", edge)
    end.from_datum("z", 0, web, piece.bolt_level, top, *[ribs] * bool(rib))
    draw_drilled(end, piece.joint, piece.end(1))
    section.face("+x", half)
    section.face("-x", -half)
    for kind in piece.holes:
        words = note(f"{len(kind.places)} × " + "Ø{}, " + kind.purpose, kind.diameter)
        draw_holes(face, words, kind.diameter, [(x, y) for x, y, _ in kind.places])
    if rib:
        drawing.note("Ribs {} thick", rib)
    if boss := piece.boss:
        place = at(y=piece.boss_place)
        metal.append(rod(boss.diameter, (-boss.width, 0), place))
        holes.append(rod(boss.bore, (-boss.width, web), place))
        section.diameter(boss.bore, 0, place, fit=fits.PIN_RUNNING.hole)
        section.diameter(boss.diameter, -boss.width, place)
        section.length("z", -boss.width, 0)
        face.length("y", -edge, piece.boss_place)
    if seating := piece.cradle:
        axis = at(y=piece.axis)
        metal.append(
            rod(2 * (seating.radius + seating.thickness), (0, top), axis).intersect(
                box(inner, edge, (0, top))
            )
        )
        holes += [
            rod(2 * seating.radius, (0, top), axis),
            *(placed(each, axis) for each in seating_holes(seating)),
        ]
        face.radius(seating.radius, axis.origin)
        face.length("y", -edge, piece.axis - seating.radius)
        places = sorted({abs(x) for x, _ in seating.points})
        drawing.note(
            "The saddle is {} thick, with holes Ø{} square to it, {} and {} to each side",
            seating.thickness,
            seating.bolt.clearance_hole,
            *places,
        )
    return Shape(cut(union(*metal), *holes), piece.material, Making.FORGED, drawing)


def _box_pin(piece: Horns) -> cq.Shape:
    return rod(piece.pin, 2 * piece.half_width, at(y=piece.pin_level) @ ALONG_SHAFT)


def axlebox(piece: Horns) -> Shape:
    radius, high, half, wide = (
        piece.journal.diameter / 2,
        piece.half_height,
        piece.journal.length / 2 - 0.5,
        piece.half_width,
    )
    jaws = arched([(radius, -high), (radius, 0)], radius)
    grooves = [box((side * wide, side * 2 * wide), high, piece.cheek + 0.5) for side in (1, -1)]
    well, oil = high - piece.pin, at(y=radius - 1).facing("+y")
    ways = stepped(
        [(piece.pin / 3, 0, well - radius + 1), (radius, well - radius + 1, high - radius + 1)], frame=oil
    )
    body = cut(box(wide + piece.lip, high, half), prism(jaws, half), *grooves, _box_pin(piece), ways)
    drawing = Drawing("+y", machined_all_over=True)
    face, above = drawing.section("+z"), drawing.view("+y", hidden=False)
    face.diameter(2 * radius, fit=fits.RUNNING.hole, finish=Roughness.SLIDING)
    face.across("y", high)
    face.across("x", radius, -high, fit=fits.LOCATING.hole)
    face.from_datum("y", 0, piece.pin_level, well)
    face.diameter(piece.pin, wide, at(y=piece.pin_level) @ ALONG_SHAFT, fit=fits.PIN_RUNNING.hole)
    above.across("x", wide, fit=fits.LOOSE.shaft)
    above.across("x", wide + piece.lip)
    above.across("z", half)
    above.across("z", piece.cheek + 0.5, wide)
    above.diameter(radius, frame=oil, label="oil well")
    above.diameter(piece.pin / 3, frame=oil)
    return Shape(body, GUNMETAL, Making.CAST, drawing)


def keep(piece: Horns) -> Shape:
    """Holds an oily pad under the journal. The spring's lug comes up into it."""
    radius, low, half = piece.journal.diameter / 2, -piece.half_height, piece.journal.length / 2 - 0.5
    top, slot, ends = -round(0.45 * radius), round(0.6 * piece.pin + 3), half - piece.lip
    crown, pad = piece.pin_level + piece.lug_radius + 1, round(0.75 * radius)
    holes = [
        rod(2 * radius + 4, half),
        box(slot, (low, crown), piece.lug_radius + 2),
        box(pad, (-radius - 5, 0), ends),
    ]
    drawing = Drawing("+y")
    face, side = drawing.section("+z"), drawing.section("+x")
    face.across("x", radius, low, fit=fits.LOCATING.shaft)
    face.radius(radius + 2, ORIGIN.origin)
    face.across("x", slot, low)
    face.across("x", pad, top)
    face.from_datum("y", low, piece.pin_level, crown, -radius - 5, top)
    side.across("z", half)
    side.across("z", ends, top)
    side.across("z", piece.lug_radius + 2, low)
    side.diameter(piece.pin, frame=at(y=piece.pin_level) @ ALONG_SHAFT, fit=fits.PIN_RUNNING.hole)
    return Shape(cut(box(radius, (low, top), half), *holes, _box_pin(piece)), CAST_IRON, Making.CAST, drawing)


def horn_guide(piece: Horns) -> Shape:
    """The one on +X, with its middle at y = 0. The other is the same, turned half round Z."""
    (low, high), face, edge, inner = piece.guide_levels, piece.half_width, piece.gap[0], -piece.frame / 2
    half, back = (high - low) / 2, inner - piece.flange
    body = union(box((face, edge), half, piece.cheek), box((edge, piece.reach), half, (back, inner)))
    points = [(float(piece.bolt_line), float(y - low - half)) for y in piece.bolt_levels]
    drawing, hole = Drawing("+y"), piece.bolt.clearance_hole
    side, above = drawing.view("+z", hidden=False), drawing.view("+y", hidden=False)
    side.across("y", half)
    side.from_datum("x", face, edge, piece.bolt_line, piece.reach)
    draw_holes(side, note("3 × Ø{} through", hole), hole, points)
    above.across("z", piece.cheek, face)
    above.from_datum("z", piece.cheek, inner, back)
    above.face("-x", face, finish=Roughness.SLIDING)
    above.face("+z", inner, piece.reach)
    return Shape(
        cut(body, *(rod(hole, (back, inner), at(x, y)) for x, y in points)), CAST_IRON, Making.CAST, drawing
    )


def buffer_stock(piece: Buffer) -> Shape:
    joint, end, (drawing, section) = piece.joint, piece.stock_length, in_lathe(section=True)
    base = 2 * (joint.radius + piece.bolt.reach)
    body = cut(
        stepped([(base, 0, piece.flange), (piece.diameter, piece.flange, end)]),
        rod(piece.plunger, (piece.flange, end)),
        *drilled(joint),
    )
    section.diameter(base)
    section.diameter(piece.diameter, end)
    section.diameter(piece.plunger, end, fit=fits.LOOSE.hole)
    section.from_datum("z", 0, piece.flange, end)
    section.face("-z", 0)
    draw_drilled(drawing.view("+z", hidden=False), joint)
    return Shape(body, BLACK_CASTING, Making.CAST, drawing)


def buffer_head(piece: Buffer) -> Shape:
    start, end, rim, shank = (
        piece.flange + piece.spring_length,
        piece.length,
        piece.head / 2,
        piece.plunger / 2,
    )
    back, edge = end - 2.5 * piece.flange, end - piece.flange / 2
    body = turned(
        [
            (0, start),
            (shank, start),
            (shank, back),
            (rim, edge - piece.flange / 2),
            (rim, edge),
            (shank, end),
            (0, end),
        ]
    )
    drawing, side = in_lathe()
    side.diameter(piece.plunger, start, fit=fits.LOOSE.shaft)
    side.diameter(piece.head, edge)
    side.from_datum("z", start, back, edge - piece.flange / 2, edge, end)
    drawing.note("Keep it in its stock with a cotter in a slot")
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)


def buffer_spring(piece: Buffer) -> Shape:
    size = f"Ø{0.85 * piece.plunger:.0f} × {piece.spring_length:g} mm"
    body = rod(round(0.85 * piece.plunger), (piece.flange, piece.flange + piece.spring_length))
    return Shape(body, RUBBER, standard=f"Stack of rubber discs {size}")


def side_sheet(piece: SideSheet) -> Shape:
    half, top, plate = piece.half_length, piece.height, piece.thickness
    corner, bulge = round(0.3 * top), round(0.3 * top) * (1 - math.sqrt(0.5))
    right: Outline = [(half, 0), (half, top - corner), Arc((half - bulge, top - bulge)), (half - corner, top)]
    left: Outline = [
        (corner - half, top),
        Arc((bulge - half, top - bulge)),
        (-half, top - corner),
        (-half, 0),
    ]
    seat = ORIGIN.facing("+y")
    sheet = prism([*right, *left], (0, plate), Frame(x=(0, 0, 1), y=(0, 1, 0), z=(-1, 0, 0)))
    body = cut(union(sheet, box((-piece.foot, 0), (0, plate), half)), *drilled(piece.joint, seat))
    drawing = Drawing("+y")
    face, above = drawing.view("+x", hidden=False), drawing.view("+y", hidden=False)
    face.across("z", half)
    face.length("y", 0, top)
    face.radius(corner)
    above.from_datum("x", 0, -piece.bolt_line, -piece.foot)
    draw_drilled(above, piece.joint, seat)
    drawing.note("Bend from plate {} thick, and bead the edge", plate)
    return Shape(body, BOILER_IRON, Making.ROLLED, drawing)
