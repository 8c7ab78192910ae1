"""The foundation ring, crown girders, tubes, grate and ashpan."""

import math

import shapely

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.locomotive.piercing import Piercing, pierced
from steamwright.parts.part import Shape
from steamwright.parts.solids import box, cut, mirrored, prism, stepped, union
from steamwright.sizing.frames import at
from steamwright.sizing.locomotive.boilers import Girder, Ring, Tubes
from steamwright.sizing.locomotive.fittings import PAN_SEAT, Grate
from steamwright.sizing.locomotive.materials import BLACK_CASTING, BLACK_IRON, TUBE_BRASS
from steamwright.sizing.locomotive.source import NO_CODE
from steamwright.sizing.materials import FORGED_STEEL


def foundation_ring(piece: Ring) -> Shape:
    half, (back, front), bar, middle = piece.half_width, piece.levels, piece.bar, piece.height / 2
    opening = box(half - bar, (0, piece.height), (back + bar, front - bar))
    blank = cut(box(half, (0, piece.height), piece.levels), opening, *tapped(piece.pan, PAN_SEAT))
    frames = [at(start, middle, z).facing("+x") for start in (-half, half - bar) for z in piece.along]
    frames += [at(x, middle, start) for start in (back, front - bar) for x in piece.across]
    drawing = Drawing("+y")
    side, end, below = (drawing.view(each, False, of=blank) for each in ("+x", "+z", "-y"))
    side.length("y", 0, piece.height)
    side.length("y", 0, middle)
    for view, axis, places, start in ((side, "z", piece.along, back), (end, "x", piece.across, -half)):
        centres = [(half, middle, each) if axis == "z" else (each, middle, front) for each in places]
        for centre in centres:
            view.circle(centre, piece.rivet_hole / 2, "outline")
        view.length(axis, start, places[0])
        view.length(axis, places[0], places[-1], pitches=len(places) - 1)
        view.callout(
            note(f"{len(places)} × " + "Ø{}, in both bars", piece.rivet_hole),
            *centres,
            radius=piece.rivet_hole / 2,
        )
    below.across("x", half)
    below.across("x", half - bar)
    below.chain("z", back, back + bar, front - bar, front)
    below.length("z", back, min(y for _, y in piece.pan.points))
    draw_tapped(below, piece.pan, PAN_SEAT)
    drawing.note(NO_CODE)
    body = pierced(blank, (Piercing(frame, float(piece.rivet_hole), float(bar)) for frame in frames))
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing, likeness=blank)


def girder(piece: Girder) -> Shape:
    half, gap, top, lug = piece.span / 2, piece.gap, piece.gap + piece.height, piece.lug
    bar = shapely.Polygon(mirrored([(half, 0), (half, gap + piece.height / 3), (round(half / 2), top)]))
    feet = [-half + lug, *(x + side * lug for x in piece.bolts for side in (-1, 1)), half - lug]
    for start, end in zip(feet[::2], feet[1::2], strict=True):
        if end - start > 10:
            bar -= shapely.box(start, 0, end, gap)
    drawing = Drawing("+y")
    face, below = drawing.view("+z"), drawing.view("-y", hidden=False)
    face.across("x", half)
    face.across("x", round(half / 2), top)
    face.from_datum("y", 0, gap, gap + piece.height / 3, top)
    below.across("z", piece.thickness / 2)
    draw_tapped(below, piece.joint, piece.seat)
    drawing.note("It stands on {} at each end, and on {} round each bolt. Bed it on the crown", lug, 2 * lug)
    drawing.note(NO_CODE)
    body = cut(prism(bar, piece.thickness / 2), *tapped(piece.joint, piece.seat))
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)


def tube(piece: tuple[Tubes, float]) -> Shape:
    """Of a bundle, and this long."""
    tubes, length = piece
    size = f"{tubes.diameter:g} × {tubes.wall:g} × {length:g} mm"
    return Shape(
        stepped([(tubes.diameter, 0, length)], tubes.bore),
        TUBE_BRASS,
        standard=f"Brass boiler tube {size}, expanded in place",
    )


def fire_bar(piece: Grate) -> Shape:
    """Its top is y = 0. The heads at its ends keep it apart from the next."""
    half, depth, end = piece.bar_length / 2 - 1, piece.bar_depth, piece.bearer / 2 + 15
    web, head = round(0.3 * piece.pitch, 1), math.floor(10 * piece.pitch / 2 - 3) / 10
    body = union(
        prism([(web, 0), (web / 2, -depth), (-web / 2, -depth), (-web, 0)], half - end),
        *(box(head, (-depth, 0), (side * (half - end), side * half)) for side in (1, -1)),
    )
    drawing = Drawing("+y")
    side, across = drawing.view("+x", hidden=False), drawing.section("+z")
    side.across("z", half)
    side.across("z", half - end)
    across.length("y", -depth, 0)
    for size, level in ((head, 0), (web, 0), (web / 2, -depth)):
        across.across("x", size, level)
    return Shape(body, BLACK_CASTING, Making.CAST, drawing)


def bar_bearer(piece: Grate) -> Shape:
    """It stands on the floor of the ashpan, at y = 0, and lets the air pass under it."""
    half, top, leg = (
        piece.half_width - 1,
        piece.top - piece.bar_depth + piece.pan_depth - piece.plate,
        piece.bearer,
    )
    outline = mirrored([(half - leg, top - leg), (half - leg, 0), (half, 0), (half, top)])
    drawing = Drawing("+y")
    face, edge = drawing.view("+z", hidden=False), drawing.view("+x", hidden=False)
    face.across("x", half)
    face.across("x", half - leg)
    face.from_datum("y", 0, top - leg, top)
    edge.across("z", leg / 2)
    return Shape(prism(outline, leg / 2), BLACK_CASTING, Making.CAST, drawing)


def ashpan(piece: Grate) -> Shape:
    """Open at the front, where the air comes in."""
    half, plate, low, (back, front) = piece.half_width, piece.plate, -piece.pan_depth, piece.levels
    outer = [
        (half + plate, low),
        (half + plate, -plate),
        (piece.flange, -plate),
        (piece.flange, 0),
        (half, 0),
        (half, low + plate),
    ]
    body = union(prism(mirrored(outer), piece.levels), box(half, (low + plate, 0), (back, back + plate)))
    drawing = Drawing("+y")
    end, below = drawing.view("+z", hidden=False), drawing.view("-y", hidden=False)
    end.across("x", half)
    end.across("x", piece.flange)
    end.length("y", low, 0)
    below.length("z", back, front)
    below.length("z", back, min(y for _, y in piece.pan.points))
    draw_drilled(below, piece.pan, PAN_SEAT)
    drawing.note("Bend from plate {} thick, and close the back end", plate)
    return Shape(cut(body, *drilled(piece.pan, PAN_SEAT)), BLACK_IRON, Making.ROLLED, drawing)
