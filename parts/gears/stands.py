"""Shells, caps, standards and the bed."""

from itertools import pairwise, product

import numpy as np

from steamwright.parts.annotations import Roughness, Table, TappedHole, note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped, tapped_words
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
    stepped,
    union,
)
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import Point2, at
from steamwright.sizing.gears.pedestals import UPRIGHT, Bed, Cap, Shell, Standard
from steamwright.sizing.materials import CAST_IRON, GUNMETAL


def shell(piece: Shell) -> Shape:
    end, inner, far = piece.length / 2, piece.width / 2, piece.flange
    ring = stepped([(far, -end, -inner), (piece.seat, -inner, inner), (far, inner, end)], piece.bore)
    body = cut(ring, box(far, (-far, 0), piece.length), rod(piece.oil_hole, (0, far), UPRIGHT))
    drawing = Drawing("+y")
    side, face = drawing.section("+x"), drawing.view("+z")
    side.across("z", end, far / 2, fit=fits.RUNNING.shaft)
    side.across("z", inner, far / 2, fit=fits.RUNNING.hole)
    side.callout(note("Oil hole Ø{}", piece.oil_hole), (0, piece.seat / 2, piece.oil_hole / 2))
    face.diameter(piece.bore, fit=fits.PIN_RUNNING.hole, finish=Roughness.SLIDING)
    face.diameter(piece.seat, fit=fits.LOCATING.shaft)
    face.diameter(far)
    drawing.note("Turn and bore in pairs, with the joint faces soldered. Scrape an oil groove from the hole")
    drawing.machined_all_over = True
    return Shape(body, GUNMETAL, Making.CAST, drawing)


def cap(piece: Cap) -> Shape:
    half, lug, arch = piece.half_length, piece.studs.grip, piece.studs.radius - piece.studs.thread.reach
    outline = arched([(half, 0), (half, lug), (arch, lug)], piece.crown)
    holes = [rod(piece.seat, piece.width), rod(piece.oil_hole, (0, piece.crown + 1), UPRIGHT)]
    body = cut(prism(outline, piece.width / 2), *holes, *drilled(piece.studs, UPRIGHT))
    drawing = Drawing("+y")
    face, above = drawing.section("+z"), drawing.view("+y", hidden=False)
    face.diameter(piece.seat, fit=fits.LOCATING.hole)
    face.across("x", half, 0)
    face.across("x", arch, lug)
    face.from_datum("y", 0, lug, piece.crown)
    face.radius(arc_radius(arch, piece.crown - lug))
    face.face("-y", 0, half)
    above.across("z", piece.width / 2, fit=fits.RUNNING.shaft)
    draw_drilled(above, piece.studs, UPRIGHT)
    above.callout(note("Oil hole Ø{}", piece.oil_hole), (0, 0, 0), radius=piece.oil_hole / 2)
    drawing.note("Bore and face while bolted to its standard. Spot-face under the nuts")
    return Shape(body, CAST_IRON, Making.CAST, drawing)


def _panel(piece: Standard) -> list[Point2]:
    """The sunk part of each side, which leaves a web between two legs. A low standard has none."""
    top, bottom = piece.head, -piece.foot_top - piece.wall / 2
    if bottom - top < 2 * piece.wall:
        return []
    return [(round(piece.half_length_at(depth) - piece.wall, 1), -depth) for depth in (top + 1, bottom)]


def standard(piece: Standard) -> Shape:
    sole, half, panel = -piece.height, piece.width / 2, _panel(piece)
    side = [(piece.half_head, 0), (piece.half_head, -piece.head), (piece.waist, piece.foot_top)]
    foot = box(piece.foot[0], (sole, piece.foot_top), piece.foot[1])
    sunk = [prism(mirrored(panel), (way * piece.wall / 2, way * piece.width)) for way in (1, -1) if panel]
    holes = [*tapped(piece.studs, UPRIGHT), *drilled(piece.bolts, at(y=sole) @ UPRIGHT)]
    body = cut(union(prism(mirrored(side), half), foot), rod(piece.seat, piece.width), *sunk, *holes)

    drawing = Drawing("+y")
    face, across, above = drawing.view("+z"), drawing.section("+x"), drawing.view("+y", hidden=False)
    face.diameter(piece.seat, fit=fits.LOCATING.hole)
    face.length("y", sole, 0, fit=fits.TIMING.shaft)
    face.length("y", -piece.head, 0, piece.half_head)
    face.length("y", sole, piece.foot_top, piece.foot[0])
    for reach, level in (side[0], side[2], (piece.foot[0], sole), *panel):
        face.across("x", reach, level)
    face.face("+y", 0, piece.half_head)
    face.face("-y", sole)
    across.across("z", half, -piece.seat / 2, fit=fits.RUNNING.shaft)
    across.across("z", piece.foot[1], sole)
    if panel:
        across.across("z", piece.wall / 2, sole / 2)
        across.from_datum("y", sole, *(level for _, level in panel))
    draw_tapped(above, piece.studs, UPRIGHT)
    draw_drilled(above, piece.bolts, UPRIGHT)
    drawing.note("Bore and face with the cap bolted on. Spot-face under the nuts")
    return Shape(body, CAST_IRON, Making.CAST, drawing)


def _pockets(half: float, margin: float, count: int, wall: float) -> list[tuple[float, float]]:
    ribs = np.linspace(margin - half - wall / 2, half - margin + wall / 2, count + 1).tolist()
    return [(start + wall / 2, end - wall / 2) for start, end in pairwise(ribs)]


def bed(piece: Bed) -> Shape:
    (half_x, half_y), down = piece.half, piece.holding_down
    along = _pockets(half_x, piece.ledge, piece.pockets[0], piece.wall)
    across = _pockets(half_y, piece.wall, piece.pockets[1], piece.wall)
    pockets = [box(x, y, (-piece.height - 1, -piece.top)) for x, y in product(along, across)]
    holes = [*drilled(down), *(hole for joint in piece.joints for hole in tapped(joint))]
    body = cut(prism(rounded(half_x, half_y, down.thread.reach), (-piece.height, 0)), *pockets, *holes)

    drawing = Drawing("+y")
    above = drawing.view("+z", hidden=False)
    lengthwise, crosswise = (
        drawing.section("-y", sum(across[0]) / 2),
        drawing.section("+x", sum(along[-1]) / 2),
    )
    above.across("x", half_x)
    above.across("y", half_y)
    above.radius(down.thread.reach)
    draw_drilled(above, down)
    lengthwise.length("z", -piece.height, 0)
    lengthwise.length("z", -piece.top, 0, sum(along[0]) / 2)
    lengthwise.face("+z", 0)
    lengthwise.face("-z", -piece.height, half_x)
    for view, axis, half, spans in ((lengthwise, "x", half_x, along), (crosswise, "y", half_y, across)):
        view.chain(axis, -half, *spans[0], near=-piece.height)
        view.length(axis, spans[0][0], spans[-1][0], -piece.height, pitches=max(len(spans) - 1, 1))
        view.length(axis, spans[-1][1], half, -piece.height)
    drawing.note("The ribs are {} thick, and evenly spaced", piece.wall)
    rows = []
    for joint in piece.joints:
        thread = joint.thread
        above.conventions += [TappedHole(point, thread.diameter, thread.core) for point in joint.points]
        targets = ((*point, 0) for point in joint.points)
        above.callout(tapped_words(joint) + note(", as tabled"), *targets, radius=thread.diameter / 2)
        rows += [(note(thread.designation), note("{}", x), note("{}", y)) for x, y in sorted(joint.points)]
    drawing.tables.append(
        Table("Tapped holes, from the centre lines", ("Thread", "Right", "Up"), tuple(rows))
    )
    drawing.note("Set the standards until the teeth have their backlash, then tighten the nuts")
    return Shape(body, CAST_IRON, Making.CAST, drawing)
