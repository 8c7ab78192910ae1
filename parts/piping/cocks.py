"""The body and the plug of a flanged cock."""

import cmath
import math
from dataclasses import replace

import cadquery as cq

from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.piping.flanges import draw_face, draw_flange, gasket
from steamwright.parts.solids import box, cut, placed, rod, turned, union
from steamwright.sizing.frames import ORIGIN, Frame
from steamwright.sizing.materials import GUNMETAL
from steamwright.sizing.piping.valves import PlugCock


def _cone(cock: PlugCock, more: float, low: float, high: float) -> cq.Shape:
    # Turned so that its seam keeps clear of the way.
    return turned(
        [(0, low), (cock.radius(low) + more, low), (cock.radius(high) + more, high), (0, high)],
        ORIGIN.turned(90),
    )


def _way(cock: PlugCock, more: float, end: Frame) -> list[cq.Shape]:
    """From the round bore behind a flange to the port's oblong, and on to the axis."""
    (width, height), start = cock.port, cock.flange.joint.grip
    oblong = cock.half_length - cock.radius(cock.length / 2) - cock.wall - 1
    corners = [
        complex(x * (width / 2 + more), y * (height / 2 + more))
        for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1))
    ]
    radius = cock.flange.bore / 2 + more

    def on_circle(eighth: int) -> cq.Vector:
        point = cmath.rect(radius, eighth * math.pi / 4)
        return cq.Vector(point.real, point.imag, start)

    arcs = [
        cq.Edge.makeThreePointArc(*(on_circle(2 * side + step) for step in (1, 2, 3))) for side in range(4)
    ]
    frame = cq.Wire.makePolygon([(each.real, each.imag, oblong) for each in corners], close=True)
    change = cq.Solid.makeLoft([cq.Wire.assembleEdges(arcs), frame], ruled=True)
    return [placed(change, end), box(width / 2 + more, height / 2 + more, (oblong, cock.half_length), end)]


def body(cock: PlugCock) -> Shape:
    flange, half, wall = cock.flange, cock.length / 2, cock.wall
    metal, cores = [_cone(cock, wall, -half, half)], [_cone(cock, 0, -half, half)]
    for end in cock.ends:
        metal += [turned([(0, 0), *flange.outline[:4], (0, flange.joint.grip)], end), *_way(cock, wall, end)]
        cores += [
            rod(flange.bore, (0, flange.joint.grip), end),
            *_way(cock, 0, end),
            *drilled(flange.joint, end),
        ]
    drawing, (width, height), first = Drawing(), cock.port, cock.ends[0]
    section, plan = drawing.section("-y"), drawing.section("+z")
    for z in (-half, half):
        section.diameter(2 * cock.radius(z), z)
    section.across("z", half)
    section.across("z", height / 2, cock.plug / 2 + wall / 2, "port")
    section.across("x", cock.half_length)
    section.diameter(flange.bore, 0, first)
    draw_flange(section, replace(flange, neck=wall), first, has_neck=False)
    draw_face(section, cock.ends[1])
    plan.across("y", width / 2, cock.plug / 2 + wall / 2, "port")
    oblong = cock.radius(half) + wall + 1
    plan.across("x", oblong, width / 2)
    draw_drilled(drawing.view("+x", hidden=False), flange.joint, first)
    drawing.note(
        "Walls are {} thick. Behind each flange the way changes evenly from round to the port's oblong", wall
    )
    drawing.note(f"Bore the cone with a slope of 1:{1 / cock.slope:.3g} to its axis, and grind the plug in")
    return Shape(cut(union(*metal), *cores), cock.material, Making.CAST, drawing, gaskets=gasket(flange))


def plug(cock: PlugCock) -> Shape:
    """Each end is a square. The washer on the lower one turns with it, and so cannot undo the nut."""
    (width, height), handle, nut, half = cock.port, cock.handle, cock.nut, cock.length / 2
    low, high, seat = cock.draw - half, half + cock.draw, cock.handle_seat
    under = -half - cock.washer.thickness
    neck, tip = min(math.ceil(1.5 * handle.square), math.floor(2 * cock.radius(half)) - 1), under - nut.stack
    square_end = under + min(cock.draw, cock.washer.thickness / 2)
    outline = [
        (0, low),
        (cock.radius(low), low),
        (cock.radius(half), half),
        (cock.radius(half), high),
        (neck / 2, high),
        (neck / 2, seat),
        (0, seat),
    ]
    solid = union(
        turned(outline),
        box(handle.square / 2, handle.square / 2, (seat, seat + handle.thickness + 2)),
        box(cock.foot_square / 2, cock.foot_square / 2, (square_end, low)),
        rod(nut.diameter, (tip, square_end)),
    )
    drawing = Drawing("+x")
    side = drawing.view("+y", hidden=False)
    side.diameter(2 * cock.radius(half), high)
    side.diameter(2 * cock.radius(low), low)
    side.diameter(neck, seat - 1)
    side.from_datum("z", high, half, height / 2, low, square_end, seat, seat + handle.thickness + 2)
    side.length("z", -height / 2, height / 2)
    side.across("x", width / 2, 0)
    side.thread(nut, tip, square_end)
    for name, square in (("+z", handle.square), ("-z", cock.foot_square)):
        end = drawing.view(name, hidden=False)
        for axis in "xy":
            end.across(axis, square / 2)
    side.callout(note(f"Slope 1:{1 / cock.slope:.3g} to the axis"), (cock.radius(0), 0, 0))
    drawing.note("Cut a groove across the top, in line with the port")
    return Shape(cut(solid, box(width / 2, cock.plug, height / 2)), GUNMETAL, Making.CAST, drawing)
