"""The feed pump."""

from steamwright.parts.annotations import Roughness
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.glands import add_stuffing_box, draw_stuffing_box
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import RELIEF, Arc, box, cut, prism, rod, rounded, stepped, turned, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.locomotive.fittings import UPRIGHT, Pump, Ram
from steamwright.sizing.materials import FORGED_STEEL, GUNMETAL


def pump_body(piece: Pump) -> Shape:
    wall, flange, (low, seat, roof, upper, top), (lower, neck, chamber) = (
        piece.wall,
        piece.flange,
        piece.levels,
        piece.bores,
    )
    axis, foot, side = at(z=piece.chamber) @ UPRIGHT, at(z=piece.foot_level), piece.delivery
    under, rim = low + flange.cast_thickness, top - piece.cover.thread.tapped_depth - 2
    outside = [
        (2 * flange.radius, low, under),
        (chamber + 2 * (wall + RELIEF), under, rim),
        (2 * piece.widest, rim, top),
    ]
    inside = [(piece.valve, low, seat), (lower, seat, roof), (neck, roof, upper), (chamber, upper, top)]
    half, base = (
        piece.foot.points[0][0] + piece.foot_bolt.reach,
        piece.foot_level - piece.foot_bolt.tapped_depth - 4,
    )
    bore, reach = piece.box.rod_hole, side.origin[0]
    metal = [
        stepped(outside, frame=axis),
        stepped(
            [
                (bore + 2 * wall, piece.box.length, piece.barrel_end + wall),
                (1.5 * piece.valve, piece.barrel_end + wall, base),
            ]
        ),
        prism(rounded(half, half, piece.foot_bolt.reach), (base, piece.foot_level)),
        stepped(
            [
                (piece.valve + 2 * wall, -reach, -flange.cast_thickness),
                (2 * flange.radius, -flange.cast_thickness, 0),
            ],
            frame=side,
        ),
    ]
    cores = [
        stepped(inside, frame=axis),
        rod(bore, (piece.box.length, piece.barrel_end)),
        rod(0.9 * piece.valve, (piece.barrel_end, piece.chamber)),
    ]
    cores += [rod(piece.valve, (-reach, 0), side), *tapped(piece.foot, foot), *tapped(flange.joint, side)]
    cores += [*tapped(flange.joint, axis.moved(z=low).facing("-z")), *tapped(piece.cover, axis.moved(z=top))]
    casting = Casting(metal, cores)
    add_stuffing_box(casting, piece.box, piece.gland, piece.box.length + 1)

    drawing = Drawing("+y")
    lengthwise, plan = drawing.section("-x"), drawing.section("+y")
    mouth, above, end = (
        drawing.view("-z", hidden=False),
        drawing.view("+y", hidden=False),
        drawing.view("+z", hidden=False),
    )
    draw_stuffing_box(plan, mouth, piece.box, piece.gland)
    lengthwise.from_datum("z", 0, piece.barrel_end, piece.chamber, base, piece.foot_level)
    lengthwise.from_datum("y", 0, low, under, seat, roof, upper, rim, top)
    for size, start, stop in (*outside, *inside):
        lengthwise.diameter(size, (start + stop) / 2, axis)
    lengthwise.diameter(0.9 * piece.valve, piece.barrel_end + wall)
    lengthwise.face("+z", piece.foot_level)
    lengthwise.face("+y", top)
    lengthwise.face("-y", low)
    plan.diameter(1.5 * piece.valve, base)
    draw_tapped(above, piece.cover, axis.moved(z=top))
    above.length("x", 0, reach)
    end.length("y", 0, side.origin[1], reach)
    end.across("x", half)
    end.across("y", half)
    end.radius(piece.foot_bolt.reach)
    draw_tapped(end, piece.foot, foot)
    words = "Suction below, delivery at the side: both Ø{}, with flanges Ø{} × {}, "
    words += f"tapped {len(flange.joint.points)} × {flange.joint.thread.designation}" + " on Ø{}"
    drawing.note(words, piece.valve, 2 * flange.radius, flange.cast_thickness, 2 * flange.joint.radius)
    drawing.note("Walls {} thick. Leave the edges of both seats sharp", wall)
    return Shape(casting.poured(), GUNMETAL, Making.CAST, drawing)


def pump_cover(piece: Pump) -> Shape:
    drawing, side = in_lathe()
    side.diameter(2 * piece.widest)
    side.length("z", 0, piece.cover.grip)
    draw_drilled(drawing.view("+z", hidden=False), piece.cover)
    return Shape(
        cut(rod(2 * piece.widest, (0, piece.cover.grip)), *drilled(piece.cover)),
        GUNMETAL,
        Making.TURNED,
        drawing,
    )


def ball(diameter: float) -> Shape:
    radius = diameter / 2
    body = turned([(0, -radius), Arc((radius, 0)), (0, radius)])
    return Shape(body, GUNMETAL, standard=f"Bronze ball Ø{diameter:g} mm")


def ram(piece: Ram) -> Shape:
    eye = piece.eye
    head = union(
        rod(2 * eye.radius, eye.width / 2, ALONG_SHAFT), box(eye.width / 2, eye.radius - 1, (0, piece.neck))
    )
    body = cut(
        union(head, rod(piece.diameter, (piece.neck, piece.length))), rod(eye.pin, eye.width, ALONG_SHAFT)
    )
    drawing = Drawing("+y")
    side, above = drawing.view("-x", hidden=False), drawing.view("+y")
    side.diameter(piece.diameter, piece.length, fit=fits.GLAND.shaft, finish=Roughness.SLIDING)
    side.diameter(eye.pin, frame=ALONG_SHAFT, fit=fits.PIN_RUNNING.hole)
    side.radius(eye.radius, (0, 0, 0))
    side.across("y", eye.radius - 1, piece.neck)
    side.from_datum("z", 0, piece.neck, piece.length)
    above.across("x", eye.width / 2, 0)
    return Shape(body, FORGED_STEEL, Making.FORGED, drawing)
