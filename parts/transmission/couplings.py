"""The halves of couplings and clutches, the split muff, Oldham's disc and the shifter ring."""

import cmath
import math
from dataclasses import replace

import cadquery as cq

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.drawing import Drawing, Making, round_making
from steamwright.parts.fasteners.callouts import draw_drilled, draw_hub_keyway
from steamwright.parts.fasteners.holes import drilled, key_slot
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, arched, box, cut, prism, rod, stepped, union
from steamwright.parts.transmission.turning import turned_body, turned_drawing, turned_shape
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, Point2
from steamwright.sizing.gears.pedestals import UPRIGHT
from steamwright.sizing.materials import GEAR_IRON, GUNMETAL
from steamwright.sizing.transmission.coupling_records import Claws, CrossDisc, Half, MuffHalf, Shifter
from steamwright.sizing.transmission.turning import Turned


def _polar(radius: float, degrees: float) -> Point2:
    point = cmath.rect(radius, math.radians(degrees))
    return point.real, point.imag


def _gaps(claws: Claws) -> list[cq.Shape]:
    """Each claw starts just beyond +Y or a like place, so that two halves mesh with their keys in line."""
    end = 90 + claws.play / 2
    angles = end - 180 / claws.count - claws.play, end - 90 / claws.count, end
    out, back = ([_polar(radius, each) for each in angles] for radius in (claws.outer, claws.inner / 2 - 1))
    outline = [out[0], Arc(out[1]), out[2], back[2], Arc(back[1]), back[0]]
    frames = (ORIGIN.turned(360 * index / claws.count) for index in range(claws.count))
    return [prism(outline, (0, claws.height + 1), frame) for frame in frames]


def _clawed_half(body: Turned, claws: Claws) -> Shape:
    inner, outer = claws.inner / 2, claws.outer / 2
    ring = ((outer, claws.height), (inner, claws.height), (inner, 0), body.profile[-1])
    body = replace(body, profile=(*body.profile[:-2], *ring))
    drawing, span = turned_drawing(body), 180 / claws.count - claws.play
    words = note(f"{claws.count} claws of {span:g}°, equally spaced;\none starts over the keyway")
    drawing.views[1].callout(words, (*_polar(outer, 90 + span / 2), 0))
    return Shape(turned_body(body, *_gaps(claws)), body.material, Making.CAST, drawing)


def half(piece: Half) -> Shape:
    if piece.claws:
        return _clawed_half(piece.body, piece.claws)
    body, drawing, slots = piece.body, turned_drawing(piece.body), []
    if piece.slot:
        (width, depth), face = piece.slot, body.ends[1]
        slots.append(box(width / 2, body.diameter, (face - depth, face + 1)))
        drawing.views[0].length("z", face - depth, face, width / 2)
        drawing.views[1].across("x", width / 2, -body.diameter / 3, fit=fits.RUNNING.hole)
    return turned_shape(body, turned_body(body, *slots), drawing)


def muff_half(piece: MuffHalf) -> Shape:
    bolts, end, far = piece.bolts, piece.length / 2, piece.diameter
    recess = 2 * bolts.thread.reach - 0.3  # no round size, so that it never just grazes a face
    tools = [box(far, (-far, 0), piece.length), *drilled(bolts, UPRIGHT, recess, far)]
    tools += [key_slot(piece.key, length=piece.length + 2)] if piece.key else []
    solid = cut(stepped([(piece.diameter, -end, end)], piece.bore), *tools)
    drawing = Drawing("+y")
    face, above = drawing.section("+z", -bolts.points[0][1]), drawing.view("+y", hidden=False)
    face.diameter(piece.bore, fit=fits.LOCATING.hole)
    face.diameter(piece.diameter)
    face.length("y", 0, bolts.grip, bolts.points[0][0])
    face.face("-y", 0, piece.diameter / 2)
    if piece.key:
        draw_hub_keyway(face, piece.key)
    above.across("z", end)
    draw_drilled(above, bolts, UPRIGHT, recess)
    drawing.note("Bore the halves bolted together on a shim of paper, so that they grip without it")
    return Shape(solid, GEAR_IRON, Making.CAST, drawing)


def cross_disc(piece: CrossDisc) -> Shape:
    (width, height), face, far = piece.tongue, piece.thickness / 2, piece.diameter
    beside = [(side * width / 2, side * far) for side in (1, -1)]
    tools = [box(span, far, (-face - height - 1, -face)) for span in beside]
    tools += [box(far, span, (face, face + height + 1)) for span in beside]
    drawing = Drawing("+x")
    side, end = drawing.view("+y"), drawing.view("+z")
    side.across("z", face, far / 2)
    side.across("z", face + height, 0)
    side.across("x", width / 2, -face - height, fit=fits.RUNNING.shaft)
    end.across("y", width / 2, fit=fits.RUNNING.shaft)
    end.diameter(piece.diameter)
    drawing.note("The tongues stand square to each other")
    drawing.machined_all_over = True
    return Shape(cut(rod(far, face + height), *tools), GUNMETAL, round_making(GUNMETAL, far), drawing)


def shifter_half(piece: Shifter) -> Shape:
    bolts, side, (pin, length) = piece.bolts, piece.width / 2, piece.trunnion
    lug, radius = bolts.radius + bolts.thread.reach, piece.diameter / 2
    meet = math.sqrt(radius**2 - bolts.grip**2)
    outline = arched([(lug, 0), (lug, bolts.grip), (meet, bolts.grip)], radius)
    metal = union(prism(outline, side), rod(pin, (piece.bore / 2, radius + length), UPRIGHT))
    drawing = Drawing("+y")
    face, above = drawing.view("+z"), drawing.view("+y", hidden=False)
    face.diameter(piece.bore, fit=fits.RUNNING.hole, finish=Roughness.SLIDING)
    face.diameter(piece.diameter)
    face.across("x", lug, 0)
    face.from_datum("y", 0, bolts.grip, radius + length)
    above.across("z", side, fit=fits.RUNNING.shaft)
    above.diameter(pin, frame=UPRIGHT, fit=fits.RUNNING.shaft)
    draw_drilled(above, bolts, UPRIGHT)
    drawing.note("Bore the halves bolted together. The trunnions take the fork of the hand lever")
    return Shape(
        cut(metal, rod(piece.bore, piece.width), *drilled(bolts, UPRIGHT)), GUNMETAL, Making.CAST, drawing
    )
