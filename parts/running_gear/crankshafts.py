"""Solid crankshafts, and the webs, pins and lengths of built-up ones."""

from dataclasses import replace

import cadquery as cq

from steamwright.parts.annotations import Roughness
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners.callouts import draw_keyways, draw_reamed
from steamwright.parts.fasteners.holes import key_slots
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, Outline, cut, prism, rod, rounded, stepped, two_circles, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import run_out
from steamwright.sizing.frames import ORIGIN, Frame, Point, at
from steamwright.sizing.materials import FORGED_STEEL
from steamwright.sizing.running_gear.crankshafts import Counterweight, Crank, Crankshaft, Throw, Web

SHRINK = "Shrink the seats into their webs, then drill and dowel each"


def _rim(weight: Counterweight, angle: float) -> Point:
    return ORIGIN.turned(angle).point(y=-weight.radius)


def _sector(weight: Counterweight) -> Outline:
    first, middle, last = (
        _rim(weight, each)[:2] for each in (weight.first, (weight.first + weight.last) / 2, weight.last)
    )
    return [(0, 0), first, Arc(middle), last]


def _draw_counterweight(view: View, weight: Counterweight, frame: Frame = ORIGIN) -> None:
    view.radius(weight.radius, frame.origin)
    for edge in (weight.first, weight.last):
        view.angle(frame.origin, frame.point(*_rim(weight, 0)), frame.point(*_rim(weight, edge)))


def _forged_crank(throw: Throw, crank: Crank) -> tuple[list[cq.Shape], list[cq.Shape]]:
    """Its pin and webs, and the bore of a hollow pin."""
    frame = at(z=crank.position).turned(crank.angle)
    half, pin = throw.web_width / 2, frame.moved(y=throw.radius)
    outline = rounded(half, (-half, throw.sweep), throw.web_corner)
    webs = [
        prism(outline, (side * throw.pin_length / 2, side * throw.half_length), frame) for side in (1, -1)
    ]
    if weight := crank.counterweight:
        spans = ((side * throw.pin_length / 2, side * throw.half_length) for side in (1, -1))
        webs = [
            union(web, prism(_sector(weight), span, frame)) for web, span in zip(webs, spans, strict=True)
        ]
    bore = [rod(throw.bore, throw.half_length, pin)] if throw.bore else []
    return [rod(throw.pin, throw.pin_length / 2, pin), *webs], bore


def _journals(shaft: Crankshaft) -> list[cq.Shape]:
    throw = shaft.throw
    breaks = [
        shaft.start,
        *(crank.position + side * throw.half_length for crank in shaft.cranks for side in (-1, 1)),
        shaft.end,
    ]
    journals = [rod(throw.shaft, ends) for ends in zip(breaks[::2], breaks[1::2], strict=True)]
    return journals + [
        rod(throw.seat(throw.shaft), (start, start + throw.web_thickness)) for start in shaft.seats
    ]


def crankshaft(shaft: Crankshaft) -> Shape:
    shaft = replace(shaft, keyways=tuple(run_out(shaft.keyways, shaft.start, shaft.end)))
    throw, solids, holes = shaft.throw, _journals(shaft), key_slots(shaft.keyways)
    for crank in shaft.cranks:
        pieces, bores = _forged_crank(throw, crank)
        solids, holes = solids + pieces, holes + bores
    if throw.bore:
        holes.append(rod(throw.bore, (shaft.start, shaft.end)))
    if flange := shaft.coupling:
        face = (shaft.start, shaft.start + flange.thickness)
        solids.append(rod(flange.diameter, face))
        holes += [rod(flange.holes.thread.diameter, face, at(x, y)) for x, y in flange.holes.points]
    making = Making.FORGED if shaft.cranks or shaft.coupling else Making.TURNED
    return Shape(cut(union(*solids), *holes), FORGED_STEEL, making, _shaft_drawing(shaft))


def _shaft_drawing(shaft: Crankshaft) -> Drawing:
    drawing, throw = Drawing("+y", machined_all_over=True), shaft.throw
    side = drawing.view("-x")
    last_journal = shaft.end - (
        throw.web_thickness + 1 if shaft.end - throw.web_thickness in shaft.seats else 0
    )
    side.diameter(
        throw.shaft, last_journal, fit=fits.RUNNING.shaft, label="journals", finish=Roughness.SLIDING
    )
    side.length("z", shaft.start, shaft.end)
    for start in shaft.seats:
        side.diameter(throw.seat(throw.shaft), start + throw.web_thickness / 2, fit=fits.SHRUNK.shaft)
        side.length(
            "z", *((start, shaft.end) if start > shaft.start else (shaft.start, start + throw.web_thickness))
        )
    if flange := shaft.coupling:
        side.diameter(flange.diameter, shaft.start)
        side.length("z", shaft.start, shaft.start + flange.thickness)
        draw_reamed(drawing.slice("-z", shaft.start + flange.thickness / 2), flange.holes)
    if shaft.cranks:
        _draw_cranks(drawing, side, shaft)
    draw_keyways(drawing, shaft.keyways, shaft.start)
    if shaft.seats:
        drawing.note(SHRINK)
    if shaft.keyways:
        drawing.note("Upright in the sections is the direction of the first stage's crank")
    return drawing


def _draw_cranks(drawing: Drawing, side: View, shaft: Crankshaft) -> None:
    throw, end = shaft.throw, drawing.view("+z", hidden=False)
    upright = next(crank for crank in reversed(shaft.cranks) if crank.angle % 360 == 0)
    pin, half = at(0, throw.radius, upright.position), throw.pin_length / 2
    weighted = [crank for crank in shaft.cranks if crank.counterweight]
    for crank in shaft.cranks:
        side.length("z", shaft.start, crank.position - half)
        side.chain(
            "z", *(crank.position + each for each in (-throw.half_length, -half, half, throw.half_length))
        )
        centre = ORIGIN.turned(crank.angle).point(y=throw.radius)
        end.centre(centre)
        end.angle(ORIGIN.origin, (0, throw.sweep, 0), ORIGIN.turned(crank.angle).point(y=throw.sweep))
    side.diameter(throw.pin, 0, pin, fit=fits.RUNNING.shaft, label="pins", finish=Roughness.SLIDING)
    side.length("y", 0, throw.radius, upright.position, fit=fits.TIMING.shaft)
    each = "each" * (len(shaft.cranks) > 1)
    side.length("y", 0, throw.sweep, upright.position + throw.half_length, each)
    if not upright.counterweight:
        side.length("y", 0, -throw.web_width / 2, upright.position + throw.half_length, each)
    elif len(weighted) < len(shaft.cranks):
        drawing.note("A web without a counterweight ends {} beyond the shaft's axis", throw.web_width / 2)
    end.across("x", throw.web_width / 2, throw.radius)
    end.radius(throw.web_corner)
    if throw.bore:
        end.diameter(throw.bore, label="journals and pins")
    if len(shaft.cranks) > 1:
        drawing.note("All cranks are alike" + ", but for their counterweights" * bool(weighted))
    for crank in weighted:
        frame, level = ORIGIN.turned(crank.angle), crank.position + half + throw.web_thickness / 2
        view = drawing.slice("-z", level, "both webs" + ", turned upright" * bool(crank.angle), frame)
        view.centre_line("x")
        assert crank.counterweight
        _draw_counterweight(view, crank.counterweight, frame)


def crank_web(web: Web) -> Shape:
    throw, weight = web.throw, web.counterweight
    half, pin, thick = throw.web_width / 2, at(y=throw.radius), (0, throw.web_thickness)
    blank = prism(two_circles((0, 0), half, (0, throw.radius), half), thick)
    blank = union(blank, prism(_sector(weight), thick)) if weight else blank
    body = cut(blank, rod(throw.seat(throw.shaft), thick), rod(throw.seat(throw.pin), thick, pin))
    drawing = Drawing("+x")
    face, edge = drawing.view("-z"), drawing.section("+x")
    face.diameter(throw.seat(throw.shaft), fit=fits.SHRUNK.hole)
    face.diameter(throw.seat(throw.pin), frame=pin, fit=fits.SHRUNK.hole)
    face.length("y", 0, throw.radius, fit=fits.TIMING.shaft)
    face.radius(half, pin.origin)
    if weight:
        _draw_counterweight(face, weight)
    edge.length("z", *thick)
    drawing.note("Bore in pairs")
    return Shape(body, FORGED_STEEL, Making.MILLED, drawing, flat=at(z=throw.web_thickness / 2))


def crank_pin(throw: Throw) -> Shape:
    seat, half, end = throw.seat(throw.pin), throw.pin_length / 2, throw.half_length
    body = stepped([(seat, -end, -half), (throw.pin, -half, half), (seat, half, end)])
    drawing, side = in_lathe()
    side.diameter(throw.pin, fit=fits.RUNNING.shaft, finish=Roughness.SLIDING)
    for level in (-end, end):
        side.diameter(seat, level, fit=fits.SHRUNK.shaft)
    side.chain("z", -end, -half, half)
    side.length("z", -end, end)
    drawing.note(SHRINK)
    return Shape(body, FORGED_STEEL, Making.TURNED, drawing)
