"""The parts of a cotter joint."""

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.part import Shape
from steamwright.parts.solids import IN_XZ, cut, prism, rod, turned
from steamwright.sizing.fasteners import fits
from steamwright.sizing.joints.cotters import Cotter, CotterJoint, Gib
from steamwright.sizing.materials import FORGED_STEEL, WROUGHT_IRON


def _ratio(slope: float) -> str:
    return f"1:{1 / slope:.3g}"


def _flat_drawing(width: float) -> tuple[Drawing, View]:
    drawing = Drawing()
    side = drawing.view("-y", hidden=False)
    drawing.view("+z", hidden=False).across("y", width / 2, fit=fits.STACKED.shaft)
    return drawing, side


def cotter(piece: Cotter) -> Shape:
    half, (drawing, side) = piece.length / 2, _flat_drawing(piece.width)
    thin, thick = piece.edges(-half), piece.edges(half)
    side.length("x", -half, half)
    side.length("z", *thin, -half)
    if any(piece.slopes):
        side.length("z", *thick, half)
        sides = "shared equally by both edges" if all(piece.slopes) else "on one edge"
        drawing.note(f"Taper {_ratio(sum(piece.slopes))}, {sides}")
    outline = [(-half, thin[0]), (half, thick[0]), (half, thick[1]), (-half, thin[1])]
    return Shape(prism(outline, piece.width / 2, IN_XZ), FORGED_STEEL, Making.MILLED, drawing, flat=IN_XZ)


def gib(piece: Gib) -> Shape:
    inner, hook, (drawing, side) = piece.span / 2, piece.hook, _flat_drawing(piece.width)
    outer = inner + hook
    thick, thin = (-piece.height + piece.slope * x for x in (-outer, outer))
    back = [(outer, hook), (inner, hook), (inner, 0), (-inner, 0), (-inner, hook), (-outer, hook)]
    side.across("x", inner, hook)
    side.across("x", outer)
    side.length("z", 0, hook, inner)
    side.length("z", thick, hook, -outer)
    side.length("z", thin, hook, outer)
    drawing.note(f"The long edge tapers {_ratio(piece.slope)}; bed it on the cotter")
    body = prism([(-outer, thick), (outer, thin), *back], piece.width / 2, IN_XZ)
    return Shape(body, FORGED_STEEL, Making.MILLED, drawing, flat=IN_XZ)


def _slotted(joint: CotterJoint, body: cq.Shape, low: float, high: float, slope: float) -> tuple[Shape, View]:
    reach, half = joint.socket, joint.cotter.width / 2
    slot = prism(
        [(-reach, low), (reach, low), (reach, high + slope * reach), (-reach, high - slope * reach)],
        half,
        IN_XZ,
    )
    drawing = Drawing("+x")
    section, edge = drawing.section("+y"), drawing.view("+x", hidden=False)
    edge.across("y", half, (low + high) / 2, fit=fits.STACKED.hole)
    section.length("z", 0, low)
    if slope:
        words = note("Slot {} long on the axis;\nthis end tapers " + _ratio(slope), high - low)
        section.callout(words, (reach * 0.4, 0, high + slope * reach * 0.4))
    else:
        section.length("z", low, high)
    drawing.note("Only the end of the rod is drawn; make it as long as the machine needs")
    return Shape(cut(body, slot), WROUGHT_IRON, Making.FORGED, drawing), section


def rod_end(joint: CotterJoint) -> Shape:
    swell = joint.mouth + joint.draw
    plain = swell + joint.floor
    top, wide, thin = plain + joint.stub, joint.end / 2, joint.rod / 2
    body = turned([(0, 0), (wide, 0), (wide, swell), (thin, plain), (thin, top), (0, top)])
    shape, section = _slotted(joint, body, joint.rod_beyond, joint.slot_top + joint.draw, 0)
    section.diameter(joint.end, 0, fit=fits.LOCATING.shaft)
    section.diameter(joint.rod, top)
    section.from_datum("z", 0, swell, plain, top)
    section.face("-z", 0)
    return shape


def socket(joint: CotterJoint) -> Shape:
    swell, mouth = -joint.floor, joint.mouth
    plain = swell - 2 * joint.floor
    foot, wide, thin = plain - joint.stub, joint.socket / 2, joint.rod / 2
    body = turned([(0, foot), (thin, foot), (thin, plain), (wide, swell), (wide, mouth), (0, mouth)])
    body = cut(body, rod(joint.end, (0, mouth)))
    shape, section = _slotted(joint, body, joint.rod_beyond - joint.draw, joint.slot_top, joint.slot_slope)
    section.diameter(joint.end, mouth, fit=fits.LOCATING.hole)
    section.diameter(joint.socket, mouth)
    section.diameter(joint.rod, foot)
    section.from_datum("z", mouth, 0, swell, plain, foot)
    section.face("+z", 0)
    return shape
