"""Girder frames, forked frames and standards: a bored guide, and what carries it."""

import math

import shapely
from shapely import Polygon, affinity

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.casting import Casting
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import IN_XZ, arched, box, cut, prism, rod, rounded, stepped
from steamwright.parts.structure.saddles import add_saddle, draw_saddle
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Point2, at
from steamwright.sizing.materials import CAST_IRON
from steamwright.sizing.structure.trunks import LEANING, OVERRUN_STEP, GirderFrame, Standard, Trunk

RUN_OUT = 12  # mm, by which the bore goes on into the girders, since the shoes overrun the guide


def _window_radius(trunk: Trunk) -> float:
    return round(0.6 * trunk.window[0])


def _add_trunk(casting: Casting, trunk: Trunk, closed: dict[int, float]) -> None:
    """On a side that is `closed`, the window begins only at that level."""
    (start, end), under, (half, low, high) = trunk.guide, trunk.top - trunk.joint.grip, trunk.window
    casting.metal.append(
        stepped([(2 * trunk.outer_radius, start, under), (2 * trunk.flange_radius, under, trunk.top)])
    )
    casting.cores += [
        stepped([(2 * trunk.radius, start, end), (2 * (trunk.radius + OVERRUN_STEP), end, trunk.top)]),
        *drilled(trunk.joint, at(z=trunk.top).facing("-z")),
    ]
    for side in (1, -1):
        outline = rounded(half, (closed.get(side, low), high), _window_radius(trunk))
        casting.cores.append(
            prism(outline, (side * trunk.radius / 2, side * (trunk.outer_radius + 1)), ALONG_SHAFT)
        )


def _draw_trunk(section: View, side: View, top: View, trunk: Trunk, closed: dict[int, float]) -> None:
    (start, end), (half, low, high) = trunk.guide, trunk.window
    section.diameter(2 * trunk.radius, start, fit=fits.RUNNING.hole, finish=Roughness.SLIDING, to=end)
    section.diameter(2 * (trunk.radius + OVERRUN_STEP), trunk.top, fit=fits.LOCATING.hole)
    section.diameter(2 * trunk.outer_radius, end)
    section.diameter(2 * trunk.flange_radius, trunk.top)
    section.from_datum("z", trunk.top, trunk.top - trunk.joint.grip, end, start)
    section.face("+z", trunk.top, trunk.flange_radius, Roughness.FITTED)
    side.across("y", half, high - half)
    side.from_datum("z", trunk.top, high, *{closed.get(each, low) for each in (1, -1)})
    side.callout(note("Windows, R{}", _window_radius(trunk)), (0, half, high - 2 * half))
    draw_drilled(top, trunk.joint, at(z=trunk.top).facing("-z"))


def _girder_plan(piece: GirderFrame) -> list[Point2]:
    """As (x, z), on +X."""
    trunk, half = piece.trunk, piece.bearing.housing_length / 2
    inner, outer, start = piece.offset - half, piece.offset + half, trunk.guide[0]
    widest = round(max(trunk.outer_radius + piece.wall, (outer + trunk.outer_radius) / 2))
    tail = round(max(0.75 * trunk.outer_radius, piece.neck + 2))
    inside = [(inner, 0), (inner, piece.knee), (piece.neck, start), (piece.neck, trunk.shoulder)]
    return [*inside, (tail, trunk.shoulder), (widest, start), (outer, piece.knee), (outer, 0)]


def _jaws(piece: GirderFrame) -> Polygon:
    """The block round the shells, as (y, z)."""
    bearing = piece.bearing
    levels = bearing.shell_radius, -bearing.shell_radius - bearing.metal_below
    corners = [LEANING.point(0, side * bearing.half_span, level)[1:] for side in (1, -1) for level in levels]
    return shapely.MultiPoint(corners).convex_hull


def _channel(piece: GirderFrame) -> tuple[float, float]:
    """From and to where a girder is hollow."""
    return math.ceil(_jaws(piece).bounds[3] + piece.wall), piece.trunk.guide[0] - piece.wall


def _add_girder(casting: Casting, piece: GirderFrame, side: int) -> None:
    bearing, wall, sole, grip = piece.bearing, piece.wall, piece.foot.sole, piece.bolts.grip
    half, shell, seat, jaws = (
        bearing.housing_length / 2,
        bearing.shell_radius,
        piece.bearing_seat(side),
        _jaws(piece),
    )
    plan = Polygon([(side * x, z) for x, z in _girder_plan(piece)])
    far = 4 * piece.half_height + 2 * piece.offset
    cores = [box(far, far, (shell, far), seat)]
    start, end = _channel(piece)
    if end - start > 2 * wall and piece.half_height > 1.5 * wall and half > wall:
        pocket = affinity.translate(plan, side * wall) & shapely.box(-far, start, far, end)
        cores.append(prism(pocket, piece.half_height - wall, IN_XZ))
    housing = shapely.union_all(
        [jaws, shapely.box(sole - grip, -piece.half_base, sole, piece.half_base)]
    ).convex_hull
    along = ALONG_SHAFT.moved(z=side * piece.offset)
    casting.metal += [
        cut(prism(plan, piece.half_height, IN_XZ), *cores),
        prism(housing, half, along),
        box(
            half, (sole - grip, sole), piece.half_base + 2 * piece.bolts.thread.reach, at(side * piece.offset)
        ),
    ]
    bore = arched([(shell, shell), (shell, 0)], -shell)
    casting.cores += [
        prism(bore, half, seat @ ALONG_SHAFT),
        *tapped(bearing.joint, seat @ bearing.cap_seat),
        *drilled(piece.bolts, piece.sole_seat(side)),
    ]
    if (depth := _hollow_depth(piece)) > 0:
        casting.cores.append(
            box(half - piece.trunk.wall, (sole - depth, sole), _hollow_half(piece), at(side * piece.offset))
        )


def _hollow_half(piece: GirderFrame) -> float:
    return round(min(piece.half_base, _jaws(piece).bounds[3]) - 1.5 * piece.trunk.wall)


def _hollow_depth(piece: GirderFrame) -> float:
    """Of the core under a bearing, or 0 if there is no room for one."""
    wall = piece.trunk.wall
    depth = round(piece.foot.sole - max(_jaws(piece).bounds[2], piece.half_height))
    return depth if min(depth, piece.bearing.housing_length / 2 - wall, _hollow_half(piece)) > wall else 0


def girder_frame(piece: GirderFrame) -> Shape:
    casting, trunk = Casting(), piece.trunk
    closed = dict.fromkeys(piece.sides, trunk.shoulder + trunk.wall)
    _add_trunk(casting, trunk, closed)
    for side in piece.sides:
        _add_girder(casting, piece, side)
    casting.cores.append(rod(2 * trunk.radius, (trunk.guide[0] - RUN_OUT, trunk.guide[0])))
    add_saddle(casting, piece.foot, piece.foot_level)
    return Shape(casting.poured(), CAST_IRON, Making.CAST, _girder_drawing(piece, closed))


def _girder_drawing(piece: GirderFrame, closed: dict[int, float]) -> Drawing:
    drawing, trunk, bearing, sole = Drawing("-y"), piece.trunk, piece.bearing, piece.foot.sole
    side, plan = drawing.view("-x", hidden=False), drawing.section("-y")
    top, below = drawing.view("+z", hidden=False), drawing.view("+y", hidden=False)
    _draw_trunk(plan, side, top, trunk, closed)
    side.centre((0, 0, 0))
    side.length("z", 0, trunk.top, label="to the shaft", fit=fits.TIMING.shaft)
    side.across("y", piece.half_height, piece.knee, "girder")
    side.across("z", piece.half_base, sole - piece.bolts.grip)
    half = bearing.housing_length / 2
    plan.length("x", 0, piece.offset, 0, "both" * (len(piece.sides) - 1), fits.TIMING.shaft)
    plan.across("x", half, 0, fit=fits.RUNNING.shaft, about=piece.offset)
    plan.from_datum("z", 0, piece.knee, trunk.shoulder)
    for x, z in _girder_plan(piece)[3:6]:
        plan.length("x", 0, x, z)
    draw_saddle(top, below, piece.foot, piece.foot_level)
    below.length("z", 0, piece.foot_level)
    below.across("z", piece.half_base + 2 * piece.bolts.thread.reach, piece.offset)
    draw_drilled(below, piece.bolts, piece.sole_seat(1))
    if depth := _hollow_depth(piece):
        words = note("Cored {} long and\n{} deep, walls {}", 2 * _hollow_half(piece), depth, trunk.wall)
        below.callout(words, (piece.offset, sole, _hollow_half(piece)))

    seat, shell = piece.bearing_seat(1), bearing.shell_radius
    jaws = drawing.slice("+x", piece.offset, "through the bearing, turned upright", LEANING)
    jaws.diameter(2 * shell, 0, ALONG_SHAFT, fit=fits.LOCATING.hole)
    jaws.across("y", shell, shell, fit=fits.LOCATING.hole)
    jaws.across("y", bearing.half_span, shell)
    jaws.chain("z", -shell - bearing.metal_below, 0, shell)
    jaws.face("+z", shell, bearing.half_span, Roughness.FITTED)
    joint = bearing.joint
    jaws.across("y", bearing.stud_offset, shell)
    words = note(f"2 holes, tap {joint.thread.designation}," + "\n{} deep", joint.thread.tapped_depth)
    jaws.callout(words, *((seat @ bearing.cap_seat).point(*point) for point in joint.points))
    drawing.note("The cap's seat leans at 45°, away from the guide")
    drawing.note(
        "The girder is a channel, {} thick, from {} to {} off the shaft",
        piece.wall,
        *_channel(piece),
    )
    drawing.note("Bore the guide and face the flange at one setting, and bore the bearing square to them")
    drawing.note("Run the bore on into the girder by {}", RUN_OUT)
    return drawing


def _leg(piece: Standard) -> list[Point2]:
    """As (y, z), on +Y."""
    trunk, (inner, outer), ankle = piece.trunk, piece.foot, piece.level + piece.studs.grip
    inside = round(0.6 * trunk.outer_radius)
    top = [(trunk.radius, trunk.guide[0]), (inside, trunk.guide[0]), (inside, trunk.shoulder)]
    return [
        (inner, ankle),
        *top,
        (round(trunk.outer_radius + 1.5 * trunk.wall), trunk.shoulder),
        (outer, ankle),
    ]


def standard(piece: Standard) -> Shape:
    casting, trunk, wall = Casting(), piece.trunk, piece.trunk.wall
    _add_trunk(casting, trunk, {})
    leg, ankle = Polygon(_leg(piece)), piece.level + piece.studs.grip
    pocket = affinity.translate(leg, wall) & shapely.box(
        trunk.outer_radius + 1, ankle, 2 * piece.foot[1], trunk.shoulder - wall
    )
    for side in (1, -1):
        frame = ORIGIN.turned(90 - 90 * side) @ ALONG_SHAFT
        solid = prism(leg, piece.half_width, frame)
        if piece.half_width > 1.5 * wall:
            solid = cut(solid, prism(pocket, piece.half_width - wall, frame))
        foot = (side * piece.foot[0], side * piece.foot[1])
        casting.metal += [solid, box(piece.flange_half_width, foot, (piece.level, ankle))]
        casting.cores += drilled(piece.studs, piece.foot_seat(side))

    drawing = Drawing()
    side_view, section = drawing.view("+x", hidden=False), drawing.section("+x")
    top, below = drawing.view("+z", hidden=False), drawing.view("-z", hidden=False)
    _draw_trunk(section, side_view, top, trunk, {})
    side_view.length("z", piece.level, trunk.top, fit=fits.TIMING.shaft)
    side_view.chain("z", piece.level, ankle, trunk.shoulder, near=piece.foot[1])
    side_view.face("-z", piece.level, piece.foot[1], Roughness.FITTED)
    for y, z in (_leg(piece)[index] for index in (0, 3, 4, 5)):
        side_view.across("y", y, z)
    below.across("x", piece.flange_half_width, piece.foot[1])
    top.across("x", piece.half_width, piece.foot[1], "legs")
    draw_drilled(below, piece.studs, piece.foot_seat(1))
    below.across("y", sum(piece.foot) / 2, 0, "between the feet's middles")
    drawing.note(
        "Both legs are channels, {} thick, and hollow from {} off the axis", wall, trunk.outer_radius + 1
    )
    drawing.note("Bore the guide, and face the flange and the feet, at one setting")
    return Shape(casting.poured(), CAST_IRON, Making.CAST, drawing)
