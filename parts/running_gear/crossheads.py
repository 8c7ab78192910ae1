"""The box crosshead."""

from steamwright.parts.annotations import Roughness
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_tapped
from steamwright.parts.fasteners.holes import tapped
from steamwright.parts.part import Shape
from steamwright.parts.running_gear.pistons import draw_cotter_cone, rod_seat
from steamwright.parts.solids import RELIEF, box, cut, prism, rod, rounded, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, at, towards_y
from steamwright.sizing.materials import CAST_STEEL
from steamwright.sizing.running_gear.crossheads import BoxCrosshead


def box_crosshead(head: BoxCrosshead) -> Shape:
    half, end, mouth, key = head.block / 2, head.rod_end, head.rod_seat.origin[2], head.cotter
    corner, socket = round(head.block / 40 + 1), head.socket + 2 * RELIEF
    body = union(
        prism(rounded(half, (-head.front, head.socket_start), corner), head.half_width, ALONG_SHAFT),
        rod(socket, (head.pocket_end + 1, mouth)),
    )
    pocket = box(head.gap / 2, head.pocket_half, (-head.front, head.pocket_end))
    seat = rod_seat(end, head.rod_seat.facing("-z"))
    # The cotter bears on the socket with its tapered edge, and has room to be driven on.
    low, level = head.cotter_level - end.draw, head.cotter_level
    sides = (head.socket, -head.socket)
    outline = [(sides[1], low), (sides[0], low), *((y, level + key.width_at(y)) for y in sides)]
    joint, faces = head.shoe_joint(0), [at(y=side * half).facing(towards_y(side)) for side in (1, -1)]
    body = cut(
        body,
        pocket,
        seat,
        prism(outline, key.thickness / 2, ALONG_SHAFT),
        rod(head.pin_diameter, head.half_width, ALONG_SHAFT),
        *(hole for face in faces for hole in tapped(joint, face)),
    )

    drawing = Drawing("+y")
    section, above = drawing.section("-x"), drawing.view("+y", hidden=False)
    front = drawing.view("-z", hidden=False)
    section.diameter(head.pin_diameter, 0, ALONG_SHAFT, fit=fits.CLAMPED.hole)
    section.from_datum("z", 0, -head.front, head.pocket_end, head.socket_start, mouth)
    section.across("y", half, 0, fit=fits.TIMING.shaft)
    section.radius(corner)
    section.diameter(socket, mouth)
    draw_cotter_cone(section, end, head.rod_seat.facing("-z"))
    section.chain("z", low, level + key.width, mouth, near=0)
    for side in (1, -1):
        section.face(towards_y(side), side * half, finish=Roughness.FITTED)
    draw_tapped(above, joint, faces[0])
    above.across("x", key.thickness / 2, level, fit=fits.LOOSE.hole)
    front.across("x", head.gap / 2, fit=fits.LOOSE.hole)
    front.across("x", head.half_width)
    front.across("y", head.pocket_half)
    drawing.note(
        f"The slot's outer end tapers 1:{key.taper:g}, and is sized on the axis. Tap both sides alike"
    )
    drawing.note("The pin's bore is square to the cone")
    return Shape(body, CAST_STEEL, Making.CAST, drawing)
