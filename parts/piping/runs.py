"""Cast and copper pipes, bends and tees."""

import math

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.piping.flanges import draw_face, draw_flange, gasket
from steamwright.parts.solids import RELIEF, cut, rod, stepped, turned, union
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.frames import ORIGIN, Frame
from steamwright.sizing.materials import COPPER, GUNMETAL, LEAD
from steamwright.sizing.piping.flanges import PipeFlange
from steamwright.sizing.piping.runs import Piece, SocketPipe
from steamwright.sizing.units import round_up


def _leg(piece: Piece, length: float, frame: Frame, bore: float, is_flanged_twice: bool = False) -> cq.Shape:
    flange, outside = piece.flange, piece.flange.bore / 2 + piece.flange.wall
    near = [(outside, 0.0)] if piece.material == COPPER else flange.outline
    far = [(radius, length - z) for radius, z in reversed(near)] if is_flanged_twice else [(outside, length)]
    return turned([(bore / 2, 0), *near, *far, (bore / 2, length)], frame)


def _run(piece: Piece) -> cq.Shape:
    bore, length, (start, end, *_) = piece.flange.bore, piece.length, piece.ends
    if piece.run == "straight":
        return _leg(piece, length, start, bore, True)
    if piece.run == "bend":
        plain = length - piece.radius
        inner, outer = (
            cq.Wire.makeCircle(bore / 2 + each, (plain, 0, 0), (1, 0, 0)) for each in (0, piece.flange.wall)
        )
        axis = ((plain, 0, piece.radius), (plain, -1, piece.radius))
        knee = cq.Solid.revolve(cq.Face.makeFromWires(outer, [inner]), 90, *axis)
        return union(knee, *(_leg(piece, plain, frame, bore) for frame in (start, end)))
    # Pipes of one size would only just touch at their sides, so the branch is a little narrower.
    neck, branch = piece.flange.length + 1, bore - 2 * RELIEF
    outside = bore / 2 + piece.flange.wall
    narrowed = turned(
        [(0, neck), (outside, neck), (outside - RELIEF, neck + 2), (outside - RELIEF, length), (0, length)],
        end,
    )
    body = union(_leg(piece, 2 * length, start.turned(-90), 0, True), _leg(piece, neck, end, 0), narrowed)
    return cut(body, rod(bore, (0, 2 * length), start.turned(-90)), rod(branch, (0, length), end))


def pipe(piece: Piece) -> Shape:
    """A copper one has its flanges as parts of their own."""
    flange, length, (start, *others), drawing = piece.flange, piece.length, piece.ends, Drawing()
    section = drawing.section("-y")
    section.diameter(flange.bore, 0, start)
    section.diameter(flange.bore + 2 * flange.wall, flange.length + 2, start)
    section.length("x", 0, length)
    run = {"straight": 1, "bend": 2, "tee": 3}[piece.run] * length
    if piece.run != "straight":
        section.length("z", 0, length)
    if piece.run == "tee":
        section.length("x", 0, 2 * length)
        section.diameter(flange.bore - 2 * RELIEF, 0, others[0])
        drawing.note("The branch's wall is {} too", flange.wall)
    if piece.run == "bend":
        run -= (2 - math.pi / 2) * piece.radius
        reach = (piece.radius + flange.bore / 2 + flange.wall) * math.sqrt(0.5)
        section.callout(
            note("R{} on the axis", piece.radius), (length - piece.radius + reach, 0, piece.radius - reach)
        )
    if piece.material == COPPER:
        drawing.note("Braze the flanges on with their holes astride the upright, and then face them")
        stock = note("tube Ø{} × {} wall × {}", flange.bore + 2 * flange.wall, flange.wall, math.ceil(run))
        return Shape(_run(piece), COPPER, Making.BRAZED, drawing, stock=stock)
    draw_flange(section, flange, start)
    for frame in others:
        draw_face(section, frame)
    draw_drilled(drawing.view("-x", hidden=False), flange.joint, start)
    drawing.note("The flanges are alike. Turn two or three grooves in each raised face")
    holes = (hole for frame in piece.ends for hole in drilled(flange.joint, frame))
    return Shape(cut(_run(piece), *holes), piece.material, Making.CAST, drawing, gaskets=gasket(flange))


def brazed_flange(flange: PipeFlange) -> Shape:
    tube, (drawing, section) = flange.bore / 2 + flange.wall, in_lathe(section=True)
    lip = tube + min(2, (flange.neck - flange.wall) / 2)
    section.diameter(2 * tube, 0, label="to suit the tube")
    section.diameter(2 * lip, flange.length)
    draw_flange(section, flange, ORIGIN)
    draw_drilled(drawing.view("+z", hidden=False), flange.joint)
    body = turned([(tube, 0), *flange.outline[:-1], (lip, flange.length), (tube, flange.length)])
    return Shape(cut(body, *drilled(flange.joint)), GUNMETAL, Making.CAST, drawing, gaskets=gasket(flange))


def socket_pipe(piece: SocketPipe) -> Shape:
    bottom, top, wide = piece.length, piece.length + piece.depth, piece.mouth / 2 + piece.socket_wall
    full, beaded = bottom - piece.socket_wall, top - round_up(piece.depth / 3)
    plain, bead = full - round_up(2 * (wide - piece.outside / 2)), wide + piece.bead
    outside = [
        (piece.outside / 2, 0),
        (piece.outside / 2, plain),
        (wide, full),
        (wide, beaded),
        (bead, beaded),
        (bead, top),
    ]
    inside = [
        (piece.mouth / 2, top),
        (piece.mouth / 2, bottom),
        (piece.bore / 2, bottom),
        (piece.bore / 2, 0),
    ]
    drawing, section = in_lathe(section=True)
    for diameter, z in (
        (piece.bore, 0),
        (piece.outside, 0),
        (piece.mouth, top),
        (2 * wide, full),
        (2 * bead, top),
    ):
        section.diameter(diameter, z)
    section.length("z", 0, bottom)
    section.from_datum("z", top, beaded, bottom, full, plain)
    drawing.note("Heat to 100 to 150 °C and dip in tar, but keep the spigot and the socket bare")
    return Shape(turned([*outside, *inside]), piece.material, Making.CAST, drawing)


def caulking(piece: Sleeve) -> Shape:
    words = "Lead, poured and caulked" if piece.material == LEAD else "Tarred hemp yarn, driven in"
    return Shape(stepped([(piece.diameter, 0, piece.length)], piece.bore), piece.material, standard=words)
