"""The body and the wedge of a gate valve. Its bonnet, spindle and wheel are those of a stop valve."""

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.cylinders import stop_valves
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled, draw_tapped
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.piping.flanges import draw_face
from steamwright.parts.solids import IN_XZ, RELIEF, box, cut, placed, prism, rod, stepped, union
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.materials import GUNMETAL
from steamwright.sizing.piping.valves import GATE_SLOPE, GateValve

PLAY = 1.0  # mm, round the guides
PROUD = 2.0  # mm, of the seat rings over the casting


def _between_faces(valve: GateValve, more: float = 0.0) -> cq.Shape:
    reach = valve.wedge_radius + valve.wall + 1
    low, high = (valve.wedge / 2 + more + side * GATE_SLOPE * reach for side in (-1, 1))
    return prism([(low, -reach), (high, reach), (-high, reach), (-low, -reach)], valve.chamber, IN_XZ)


def body(valve: GateValve) -> Shape:
    flange, joint, ring, top, half = (
        valve.flange,
        valve.flange.joint,
        valve.ring,
        valve.top,
        valve.half_length,
    )
    under, rim = valve.floor - valve.bottom, top - valve.bonnet.thread.tapped_depth - 2
    drum, neck, spigot = (
        valve.chamber + 2 * valve.wall,
        valve.bore + 2 * (valve.wall + RELIEF),
        ring.diameter + 6,
    )
    outside = [(drum, under, rim), (2 * valve.bonnet_radius, rim, top)]
    way = [
        (2 * flange.radius, -half, joint.grip - half),
        (neck, joint.grip - half, half - joint.grip),
        (2 * flange.radius, half - joint.grip, half),
    ]
    seats = cut(rod(spigot, drum, ALONG_SHAFT), _between_faces(valve, PROUD))
    guide, tip = valve.groove / 2 - PLAY / 2, valve.wedge_radius - valve.groove + PLAY
    guides = [box(guide, (side * tip, side * drum), (under, top - valve.wall - 2)) for side in (1, -1)]
    hollow = cut(rod(valve.chamber, (valve.floor, top)), seats, *guides)
    solid = cut(union(stepped(outside), stepped(way, frame=ALONG_SHAFT)), hollow)
    holes = [rod(ring.diameter, (0, ring.length), face) for face in valve.faces]
    holes += [
        rod(valve.bore - 2 * RELIEF, (0, half - valve.wedge / 2 + GATE_SLOPE * valve.bore), end)
        for end in valve.ends
    ]
    holes += [*(hole for end in valve.ends for hole in drilled(joint, end)), *tapped(valve.bonnet, at(z=top))]

    drawing = Drawing()
    section, above, end = (
        drawing.section("-y"),
        drawing.view("+z", hidden=False),
        drawing.view("+x", hidden=False),
    )
    for diameter, low, high in outside:
        section.diameter(diameter, (low + high) / 2)
    section.diameter(valve.chamber, top, fit=fits.LOOSE.hole)
    for diameter, level in ((valve.bore - 2 * RELIEF, 0), (neck, joint.top), (2 * flange.radius, joint.grip)):
        section.diameter(diameter, level, valve.ends[0])
    section.from_datum("z", top, rim, top - valve.wall - 2, 0, valve.floor, under)
    section.across("x", half)
    section.length("x", half - joint.grip, half, flange.radius, "each")
    section.face("+z", top)
    for each in valve.ends:
        draw_face(section, each)
    words = note("Bore each for its ring:\nØ{} H7, in a boss Ø{}", ring.diameter, spigot)
    section.callout(words, valve.faces[0].point(z=ring.length, x=-ring.diameter / 2))
    drawing.note(
        "The bores lean 1:20, wider apart at the top. On the axis their floors are {} apart",
        valve.wedge + 2 * ring.length,
    )
    drawing.note("The rings stand {} out of their bosses", PROUD)
    above.across("x", guide, tip, "guides")
    above.across("y", tip, 0, "guides")
    draw_tapped(above, valve.bonnet, at(z=top))
    draw_drilled(end, joint, valve.ends[0])
    return Shape(cut(solid, *holes), valve.material, Making.CAST, drawing)


def wedge(valve: GateValve) -> Shape:
    radius, head, groove = valve.wedge_radius, valve.disc, valve.groove
    blank = rod(2 * radius, valve.wedge, ALONG_SHAFT)
    sides = [box(2 * radius, 2 * radius, (0, 2 * valve.wedge), face) for face in valve.faces]
    grooves = [box(groove / 2, (side * (radius - groove), side * (radius + 1)), radius) for side in (1, -1)]
    top = placed(stop_valves.disc(head).solid, at(z=valve.seat))
    solid = union(cut(blank, *sides, *grooves), top)
    drawing = Drawing()
    edge = drawing.view("-y", hidden=False)
    # The kernel draws the rims of the leaning faces as polygons.
    face = drawing.view("+x", hidden=False, of=union(rod(2 * radius, head.boss / 2 + 1, ALONG_SHAFT), top))
    lips = valve.seat + head.thickness + head.step + stop_valves.SLOT_PLAY
    edge.from_datum("z", 0, valve.spindle_foot, lips, valve.seat + head.height)
    edge.centre(ORIGIN.origin)
    edge.diameter(head.boss, valve.seat + head.height)
    for width, level in ((head.button, lips), (head.neck, valve.seat + head.height)):
        edge.across("x", width / 2 + stop_valves.SLOT_PLAY, level)
    edge.across("x", groove / 2, 0, "grooves")
    face.diameter(2 * radius, frame=ALONG_SHAFT)
    drawing.note(
        "It is {} thick on its axis, and each face tapers 1:20. Scrape the faces on their seats", valve.wedge
    )
    drawing.note("The floors of the grooves are {} apart", 2 * (radius - groove))
    return Shape(solid, GUNMETAL, Making.CAST, drawing)
