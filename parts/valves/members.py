"""Levers, links, arms and standards; slides, dies and studs."""

import cadquery as cq

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_hub_keyway, draw_keyways
from steamwright.parts.fasteners.holes import drilled, key_slot, key_slots
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, Outline, box, cut, prism, rod, turned, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import run_out
from steamwright.sizing.frames import ORIGIN, Frame, Point, Point2, at
from steamwright.sizing.materials import CAST_STEEL, FORGED_STEEL, GUNMETAL, MILD_STEEL
from steamwright.sizing.valves.members import Bar, Die, Groove, Hole, Jaws, Member, Palm, Slide, Span, Stud


def _xy(point: complex) -> Point2:
    return point.real, point.imag


def _xyz(point: complex) -> Point:
    return point.real, point.imag, 0.0


def _on(point: complex) -> Frame:
    return at(*_xy(point))


def _edges(bar: Bar) -> list[complex]:
    across = 0.5j * (bar.end - bar.start) / abs(bar.end - bar.start)
    start, end = across * bar.start_width, across * bar.end_width
    return [bar.start + start, bar.end + end, bar.end - end, bar.start - start]


def _bar(bar: Bar, z: Span | float) -> cq.Shape:
    return prism([_xy(corner) for corner in _edges(bar)], z)


def _fork(jaws: Jaws, shank: float) -> list[cq.Shape]:
    """Drawn as (y, z)."""
    inner, outer, shoulder = jaws.gap / 2, jaws.half_width, (jaws.root + jaws.crotch) / 2
    half = [
        (jaws.root, shank / 2),
        (shoulder, outer),
        (jaws.level, outer),
        (jaws.level, inner),
        (jaws.crotch, inner),
    ]
    outline = [*half, *((y, -z) for y, z in reversed(half))]
    eyes = [rod(jaws.diameter, (side * inner, side * outer), at(y=jaws.level)) for side in (1, -1)]
    return [prism(outline, jaws.width / 2, ORIGIN.facing("+x")), *eyes]


def member(piece: Member) -> Shape:
    metal = [_bar(bar, piece.thickness / 2) for bar in piece.bars]
    metal += [rod(hole.diameter, hole.span, _on(hole.centre)) for hole in piece.holes]
    metal += [shape for jaws in piece.forks for shape in _fork(jaws, piece.thickness)]
    holes = [rod(hole.bore, hole.span, _on(hole.centre)) for hole in piece.holes]
    holes += [key_slot(hole.key, _on(hole.centre)) for hole in piece.holes if hole.key]
    holes += [rod(jaws.bore, jaws.half_width, at(y=jaws.level)) for jaws in piece.forks]
    if palm := piece.palm:
        metal.append(box(palm.half_length, palm.half_width, (0, palm.joint.grip), palm.seat))
        # A bar that leans would pass through the foot's face.
        far = max(abs(bar.end - palm.centre) + bar.end_width for bar in piece.bars)
        holes += [*drilled(palm.joint, palm.seat), box(far, far, (-far, 0), palm.seat)]
    making = Making.CAST if piece.material == CAST_STEEL else Making.FORGED
    return Shape(cut(union(*metal), *holes), piece.material, making, _member_drawing(piece))


def _member_drawing(piece: Member) -> Drawing:
    is_standard = piece.material == CAST_STEEL
    drawing = Drawing("+y" if is_standard else "+x")
    face, edge = drawing.view("+z" if is_standard else "-z", hidden=False), drawing.view("+x", hidden=False)
    datum = piece.palm.centre if piece.palm else 0j
    longest = max(piece.bars, key=lambda bar: abs(bar.end - bar.start))
    edge.across("z", piece.thickness / 2, (longest.start + longest.end).imag / 2)
    for hole in piece.holes:
        _draw_hole(face, edge, hole, datum)
    for jaws in piece.forks:
        _draw_fork(face, edge, jaws, datum.imag)
    if piece.palm:
        _draw_palm(drawing, face, piece.palm)
    if is_standard:
        words = note("All bars {} wide,\nfrom centre to centre", longest.start_width)
        corners = _edges(longest)
        face.callout(words, _xyz((corners[0] + corners[1]) / 2), _xyz((corners[2] + corners[3]) / 2))
        feet = [bar.start for bar in piece.bars[:2]]
        for point in feet:
            face.centre(_xyz(point))
        face.length("x", feet[0].real, feet[1].real, feet[0].imag, "bars")
        drawing.note("The bars start at half the height of the foot. Bore all bosses at one setting")
    for bar in () if is_standard else piece.bars:
        words, corners = note("{} wide", bar.start_width), _edges(bar)
        if bar.end_width != bar.start_width:
            wide, narrow = sorted((bar.start_width, bar.end_width), reverse=True)
            words = note("Tapers from {} to {}", wide, narrow)
        face.callout(words, _xyz((corners[0] + corners[1]) / 2), _xyz((corners[2] + corners[3]) / 2))
    return drawing


def _draw_hole(face: View, edge: View, hole: Hole, datum: complex) -> None:
    x, y = _xy(hole.centre)
    face.diameter(hole.bore, frame=_on(hole.centre), fit=hole.fit)
    face.diameter(hole.diameter, frame=_on(hole.centre))
    face.length("x", datum.real, x, y, fit=fits.TIMING.shaft)
    face.length("y", datum.imag, y, x, fit=fits.TIMING.shaft)
    edge.length("z", *hole.span, y)
    if abs(sum(hole.span)) > 1e-6:
        edge.length("z", 0, hole.span[0], y)
    edge.face("-z", hole.span[0], y)
    edge.face("+z", hole.span[1], y)
    if hole.key:
        draw_hub_keyway(face, hole.key)


def _draw_fork(face: View, edge: View, jaws: Jaws, datum: float) -> None:
    face.diameter(jaws.bore, frame=at(y=jaws.level), fit=fits.LOCATING.hole)
    face.diameter(jaws.diameter, frame=at(y=jaws.level))
    face.length("y", datum, jaws.level, fit=fits.TIMING.shaft)
    face.across("x", jaws.width / 2, jaws.crotch)
    edge.from_datum("y", jaws.level, jaws.crotch, (jaws.root + jaws.crotch) / 2, jaws.root)
    edge.across("z", jaws.gap / 2, jaws.level)
    edge.across("z", jaws.half_width, jaws.level)
    edge.face("-z", jaws.gap / 2, jaws.level)
    edge.face("+z", -jaws.gap / 2, jaws.level)


def _draw_palm(drawing: Drawing, face: View, palm: Palm) -> None:
    x, y = _xy(palm.centre)
    face.length("y", y, y + palm.joint.grip, x + palm.half_length)
    face.face("-y", y, x, Roughness.FITTED)
    face.centre_line("x", x)
    below = drawing.view("-y", hidden=False)
    below.across("x", palm.half_length, about=x)
    below.across("z", palm.half_width, x + palm.half_length)
    draw_drilled(below, palm.joint, palm.seat)


def _strip(groove: Groove, half_length: float, half_width: float) -> Outline:
    outline: list[Point2 | Arc] = []
    for side in (1, -1):
        start, middle, end = (
            _xy(groove.point(n * side * half_length, side * half_width)) for n in (-1, 0, 1)
        )
        outline += [start, Arc(middle), end] if groove.radius else [start, end]
    return outline


def _draw_radii(face: View, groove: Groove, half_width: float) -> None:
    if groove.radius:
        for side in (1, -1):
            face.radius(groove.radius + side * half_width, (0, groove.radius, 0))


def _draw_strip(face: View, groove: Groove, half_length: float, half_width: float) -> None:
    end = groove.point(half_length, -half_width)
    face.across("x", end.real, end.imag)
    _draw_radii(face, groove, half_width)


def slide(piece: Slide) -> Shape:
    groove, outside = piece.groove, piece.groove.width / 2 + piece.wall
    metal = [
        prism(_strip(groove, piece.half_length, outside), (0, piece.back)),
        rod(piece.trunnion, (piece.back, piece.trunnion_end)),
    ]
    holes = [prism(_strip(groove, piece.half_length + 1, groove.width / 2), (0, groove.depth))]
    keyways = run_out([piece.keyway] if piece.keyway else [], 0, piece.trunnion_end)
    holes += key_slots(keyways)
    if tail := piece.tail:
        arm = Bar(0j, tail.centre, round(0.8 * tail.diameter), round(0.8 * tail.diameter))
        metal += [_bar(arm, tail.span), rod(tail.diameter, tail.span, _on(tail.centre))]
        holes.append(rod(tail.bore, tail.span, _on(tail.centre)))

    drawing = Drawing("+y")
    section, face = drawing.section("-x"), drawing.view("-z", hidden=False)
    _draw_strip(face, groove, piece.half_length, outside)
    section.across("y", outside)
    section.across("y", groove.width / 2, 0, fit=fits.RUNNING.hole)
    section.from_datum("z", 0, groove.depth, piece.back, piece.trunnion_end)
    section.diameter(piece.trunnion, piece.back, fit=fits.PIN_RUNNING.shaft, to=piece.trunnion_end)
    section.face("+y", -groove.width / 2, groove.depth / 2, Roughness.SLIDING)
    section.face("-y", groove.width / 2, groove.depth / 2, Roughness.SLIDING)
    _draw_radii(face, groove, groove.width / 2)
    if groove.radius:
        drawing.note("The groove's middle line has a radius of {}. The ends are radial", groove.radius)
    if piece.keyway:
        draw_keyways(drawing, keyways, 0)
        drawing.note(f"The keyway is {abs(piece.keyway.angle):.1f}° from the square to the groove")
    if tail:
        _draw_hole(face, drawing.view("+x", hidden=False), tail, 0j)
        face.callout(note("{} wide", arm.end_width), _xyz(0.3 * _edges(arm)[0] + 0.7 * _edges(arm)[1]))
    drawing.note("The trunnion's axis meets the middle of the groove. Case-harden the groove")
    return Shape(cut(union(*metal), *holes), FORGED_STEEL, Making.FORGED, drawing)


def die(piece: Die) -> Shape:
    groove, floor = piece.groove, piece.groove.depth - piece.recess_depth
    block = prism(_strip(groove, piece.half_length, groove.width / 2), (0, groove.depth))
    body = cut(
        union(block, rod(piece.neck, (-piece.neck_length, 0))),
        rod(piece.pin, (-piece.neck_length, floor)),
        rod(piece.recess, (floor, groove.depth)),
    )
    drawing = Drawing("+y")
    face, section = drawing.view("+z", hidden=False), drawing.section("+x")
    section.across("y", groove.width / 2, groove.depth, fit=fits.RUNNING.shaft)
    _draw_strip(face, groove, piece.half_length, groove.width / 2)
    face.diameter(piece.pin, fit=fits.LOCATING.hole)
    face.diameter(piece.recess)
    section.diameter(piece.neck, -piece.neck_length)
    section.from_datum("z", groove.depth, floor, 0, -piece.neck_length)
    section.face("+y", groove.width / 2, groove.depth / 2, Roughness.SLIDING)
    section.face("-y", -groove.width / 2, groove.depth / 2, Roughness.SLIDING)
    return Shape(body, GUNMETAL, Making.MILLED, drawing)


def stud(piece: Stud) -> Shape:
    end = piece.overhang + piece.journal_length
    steps = [
        (piece.spigot, -piece.spigot_length),
        (piece.spigot, 0),
        (piece.root, 0),
        (piece.shoulder, piece.overhang),
        (piece.journal, piece.overhang),
        (piece.journal, end),
    ]
    body = turned([(0, -piece.spigot_length), *((size / 2, z) for size, z in steps), (0, end)])
    drawing, side = in_lathe()
    side.diameter(piece.spigot, -piece.spigot_length, fit=fits.PRESSED.shaft, to=0)
    side.diameter(piece.root, 0)
    side.diameter(piece.shoulder, piece.overhang)
    side.diameter(piece.journal, piece.overhang, fit=fits.PIN_RUNNING.shaft, finish=Roughness.SLIDING, to=end)
    side.chain("z", -piece.spigot_length, 0, piece.overhang, end)
    drawing.note("Press in, and fix with a taper pin")
    return Shape(body, MILD_STEEL, Making.TURNED, drawing)
