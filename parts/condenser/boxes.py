"""Water boxes, their covers, and the zinc plates inside those."""

import cadquery as cq

from steamwright.parts.casting import Casting
from steamwright.parts.condenser.flanges import (
    add_nozzle,
    add_plug_boss,
    draw_nozzle,
    draw_plug_boss,
    drilled_plate,
)
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.gaskets import flange_gasket
from steamwright.parts.part import Gasket, Shape
from steamwright.parts.solids import box, cut, mirrored, prism, rod, stepped
from steamwright.sizing.condenser.records import ZINC, EndCover, WaterBox, ZincPlate
from steamwright.sizing.frames import Point2, at

TINNED = "Tin all that the water touches"


def _waterway(piece: WaterBox, z: tuple[float, float]) -> cq.Shape:
    """A box with nozzles is parted between them."""
    bore = rod(piece.rim.bore, z)
    return cut(bore, box(piece.rim.bore, piece.wall / 2, z)) if piece.nozzles else bore


def water_box(piece: WaterBox) -> Shape:
    rim, depth, casting = piece.rim, piece.depth, Casting()
    flange, joint = rim.thickness, rim.joint(rim.thickness)
    barrel, (recess, recess_depth) = rim.bore + 2 * piece.wall, rim.collar_recess
    casting.metal.append(
        stepped(
            [
                (rim.diameter, 0, flange),
                (barrel, flange, depth - flange),
                (rim.diameter, depth - flange, depth),
            ]
        )
    )
    collar_hole = [(recess, 0, recess_depth), (rim.bolt.clearance_hole, recess_depth, flange)]
    casting.cores += [stepped(collar_hole, frame=at(x, y)) for x, y in joint.points]
    casting.cores += drilled(joint, at(z=depth - flange))
    for nozzle in piece.nozzles:
        add_nozzle(casting, nozzle)
    for seat in piece.plug_seats:
        add_plug_boss(casting, piece.plug, seat)
    casting.cores.append(_waterway(piece, (0, depth)))
    seal = cut(rod(rim.diameter, (0, 1)), _waterway(piece, (0, 1)))
    gaskets = (
        Gasket("cover", cut(seal, *drilled(joint)).faces("<Z")),
        Gasket(
            "tube plate", cut(seal, *(rod(recess, (0, 1), at(*each)) for each in joint.points)).faces("<Z")
        ),
        *(flange_gasket("water pipe", nozzle.flange) for nozzle in piece.nozzles[:1]),
    )
    return Shape(casting.poured(), piece.material, Making.CAST, _box_drawing(piece), gaskets=gaskets)


def _box_drawing(piece: WaterBox) -> Drawing:
    drawing, rim, depth = Drawing("+y"), piece.rim, piece.depth
    across, lengthwise = drawing.section("+z", depth / 2), drawing.section("+x")
    plate_side = drawing.view("-z", hidden=False)
    lengthwise.diameter(rim.bore, depth / 4)
    lengthwise.diameter(rim.bore + 2 * piece.wall, 0.7 * depth)
    lengthwise.diameter(rim.diameter, depth)
    lengthwise.length("z", 0, depth)
    lengthwise.length("z", 0, depth / 2, piece.plug.height)
    lengthwise.length("z", 0, rim.thickness, -rim.diameter / 2, "both")
    lengthwise.face("-z", 0, rim.diameter / 2)
    lengthwise.face("+z", depth, rim.diameter / 2)
    draw_drilled(plate_side, rim.joint(rim.thickness), at(), *rim.collar_recess)
    for seat, purpose in zip(piece.plug_seats, ("air cock", "drain"), strict=True):
        draw_plug_boss(across, piece.plug, seat, purpose)
    if piece.outlet:
        draw_nozzle(across, drawing.view("-x", hidden=False), piece.outlet, "-x")
        across.across("y", piece.outlet.face.origin[1], piece.outlet.face.origin[0])
        across.across("y", piece.wall / 2, rim.bore / 4)
        drawing.note("Both branches are alike: the water enters by the lower, and leaves by the upper")
    drawing.note("The cover's flange has the same holes, without the counterbores")
    drawing.note(TINNED)
    return drawing


def _rib(cover: EndCover, offset: float) -> list[Point2]:
    reach, plate = cover.rib_reach(offset), cover.thickness
    return mirrored([(reach, plate / 2), (reach, plate), (reach // 2, plate + cover.rib_height)])


def end_cover(cover: EndCover) -> Shape:
    rim, half_rib, joint = cover.rim, cover.rib_thickness / 2, cover.rim.joint(cover.thickness)
    casting = Casting([rod(rim.diameter, (0, cover.thickness))], drilled(joint))
    casting.metal.append(prism(_rib(cover, 0), half_rib, at().facing("-y")))
    casting.metal += [prism(_rib(cover, x), half_rib, at(x).facing("+x")) for x in cover.upright_ribs]
    diameter, height = cover.zinc.boss
    for seat in cover.zinc_seats:
        casting.metal += [rod(diameter, (-height, 0), seat.moved(*each)) for each in cover.zinc.joint.points]
        casting.cores += tapped(cover.zinc.joint, seat)
    gaskets: tuple[Gasket, ...] = ()
    if cover.door:
        flange = cover.door.flange
        for seat in cover.door_seats:
            through = (-seat.origin[2], 0)
            casting.metal.append(rod(2 * flange.radius, through, seat))
            casting.cores += [rod(flange.bore, through, seat), *tapped(flange.joint, seat)]
        gaskets = (flange_gasket("manhole", flange),)
    return Shape(casting.poured(), cover.material, Making.CAST, _cover_drawing(cover), gaskets=gaskets)


def _cover_drawing(cover: EndCover) -> Drawing:
    drawing, rim, plate = Drawing("+y"), cover.rim, cover.thickness
    outside, side = drawing.view("+z", hidden=False), drawing.view("+x", hidden=False)
    inside, above = drawing.view("-z", hidden=False), drawing.view("+y", hidden=False)
    outside.diameter(rim.diameter)
    draw_drilled(outside, rim.joint(plate))
    side.from_datum("z", 0, plate, plate + cover.rib_height, -cover.zinc.boss[1])
    side.face("-z", 0, rim.diameter / 2)
    outside.across("y", cover.rib_thickness / 2, 0.4 * rim.bore, "each")
    offset = cover.upright_ribs[-1]
    outside.across("x", offset + cover.rib_thickness / 2, 0.3 * rim.bore)
    for view, axis, reach in ((above, "x", cover.rib_reach(0)), (side, "y", cover.rib_reach(offset))):
        view.across(axis, reach, plate)
        view.across(axis, reach // 2, plate + cover.rib_height)
    _draw_zinc_bosses(inside, cover)
    if cover.door:
        flange, seat = cover.door.flange, cover.door_seats[0]
        outside.diameter(flange.bore, frame=seat, label="both")
        outside.diameter(2 * flange.radius, frame=seat)
        outside.across("y", cover.door_offset)
        draw_tapped(outside, flange.joint, *cover.door_seats)
        side.length("z", 0, seat.origin[2], cover.door_offset)
        drawing.note("Face the manholes' pads")
    drawing.note("Spot-face under the bolts. " + TINNED)
    return drawing


def _draw_zinc_bosses(inside: View, cover: EndCover) -> None:
    joint, seats = cover.zinc.joint, cover.zinc_seats
    draw_tapped(inside, joint, *seats)
    inside.diameter(cover.zinc.boss[0], frame=seats[0].moved(*joint.points[0]), label="each")
    x, y = cover.zinc_places[0]
    inside.across("y", y + joint.points[0][1], x)
    inside.across("x", x, y)


def zinc_plate(plate: ZincPlate) -> Shape:
    shape = drilled_plate(plate.width, plate.height, plate.thickness, plate.joint, ZINC)
    shape.drawing.note("Rolled zinc. Keep it bright where it bears on the bosses, and never paint it")
    return shape
