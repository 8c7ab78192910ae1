"""Columns, guides and pillars."""

import numpy as np
import shapely
from shapely import Polygon

from steamwright.parts.annotations import Roughness
from steamwright.parts.casting import Casting
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_holes, drilled_words
from steamwright.parts.fasteners.holes import drilled, tapped
from steamwright.parts.part import Shape
from steamwright.parts.solids import IN_XZ, arc_radius, arched, box, cut, prism, rod, rounded, stepped
from steamwright.parts.structure.column_drawing import column_drawing
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, Frame, at
from steamwright.sizing.materials import CAST_IRON, FINE_CAST_IRON, FORGED_STEEL
from steamwright.sizing.structure.columns import Column, Guide, Pillar, ShaftBracket


def _side_view(piece: Column) -> Polygon:
    plan, neck = piece.plan, piece.head_level - piece.plan.flange
    back = plan.face + plan.depth
    leg = [] if piece.stay else [(plan.foot + plan.foot_depth, plan.ankle), (plan.foot, plan.ankle)]
    return Polygon([(plan.face, plan.knee), (plan.face, neck), (back, neck), (back, plan.knee), *leg])


def _hollow(piece: Column, side_view: Polygon) -> Polygon | None:
    """The core, from end to end. None if the column is too small for one."""
    plan, wall = piece.plan, piece.plan.wall
    behind_guide = shapely.box(0, plan.knee, plan.face + plan.guide_wall, piece.head_level)
    hollow = side_view.buffer(-wall, join_style="mitre") - behind_guide
    if piece.stay:
        hollow -= shapely.box(
            0, plan.knee, plan.foot + plan.depth, piece.stay.upper[1] + piece.stay.eye_radius
        )
    roomy = plan.half_width >= 1.5 * wall and plan.depth - plan.guide_wall >= 2 * wall
    return hollow if roomy and isinstance(hollow, Polygon) else None


def _windows(piece: Column, hollow: Polygon) -> list[tuple[float, Frame]]:
    """The diameters and places of the holes in the sides that carried the core."""
    _, low, _, high = hollow.bounds
    windows = []
    for level in np.linspace(low, high, 2 * max(1, round((high - low) / (1.8 * piece.plan.depth))) + 1)[1::2]:
        left, _, right, _ = (hollow & shapely.LineString([(0, level), (10 * piece.plan.foot, level)])).bounds
        centre = shapely.Point(round((left + right) / 2), round(level))
        windows.append((round(1.5 * hollow.exterior.distance(centre)), ALONG_SHAFT.moved(centre.x, centre.y)))
    return windows


def _add_bracket(casting: Casting, piece: Column, bracket: ShaftBracket) -> None:
    plan, (y, z), half = piece.plan, bracket.centre, bracket.half_height
    back, block = plan.face + plan.depth, y - bracket.block_depth
    top = piece.web_top(bracket)
    # The web starts inside the back wall, and follows it down round the knee.
    root = [
        (plan.back(level) - plan.wall / 2, level) for level in (top, max(plan.knee + 1, z - half), z - half)
    ]
    web = [(block + 1, z - half), (block + 1, z + half), (back, top), *root]
    casting.metal += [
        box(bracket.width / 2, (block, y), (z - half, z + half)),
        prism(web, bracket.web / 2, ALONG_SHAFT),
    ]
    casting.cores += [
        rod(bracket.shaft, bracket.width, at(0, y, z).facing("+x")),
        *tapped(bracket.joint, bracket.cap_seat),
    ]


def column(piece: Column) -> Shape:
    plan, head, side_view, casting = piece.plan, piece.head_level, _side_view(piece), Casting()
    wide, back = plan.flange_half_width, plan.face + plan.depth
    casting.metal += [
        prism(side_view, plan.half_width, ALONG_SHAFT),
        box(wide, (plan.face, back), (head - plan.flange, head)),
    ]
    casting.cores += [*drilled(plan.head_joint, piece.head_seat), *tapped(plan.guide.joint, plan.guide_seat)]
    if piece.stay:
        casting.cores += [
            hole for side in (1, -1) for hole in tapped(piece.stay.joint, piece.stay_seat(piece.stay, side))
        ]
    else:
        toe = plan.foot + plan.foot_depth
        casting.metal.append(box(wide, (plan.foot, toe), (plan.foot_level, plan.ankle)))
        casting.cores += drilled(plan.foot_joint, plan.foot_seat)
    hollow = _hollow(piece, side_view)
    windows = _windows(piece, hollow) if hollow else []
    if hollow:
        casting.cores.append(prism(hollow, plan.half_width - plan.wall, ALONG_SHAFT))
        casting.cores += [rod(size, plan.half_width, frame) for size, frame in windows]
    if piece.bracket:
        _add_bracket(casting, piece, piece.bracket)
    return Shape(casting.poured(), plan.material, Making.CAST, column_drawing(piece, windows))


def shaft_cap(bracket: ShaftBracket) -> Shape:
    """In the frame of its joint: the shaft runs along X."""
    half, boss, foot, toe = bracket.width / 2, bracket.boss_radius, bracket.joint.grip, bracket.half_height
    crown = max(boss, foot + 1)
    outline = arched([(toe, 0), (toe, foot), (boss, foot)], crown)
    body = cut(
        prism(outline, half, ALONG_SHAFT),
        rod(bracket.shaft, bracket.width, ALONG_SHAFT),
        *drilled(bracket.joint),
    )
    drawing = Drawing()
    end, above = drawing.view("+x"), drawing.view("+z", hidden=False)
    end.diameter(bracket.shaft, 0, ALONG_SHAFT, fit=fits.PIN_RUNNING.hole)
    end.across("y", bracket.half_height)
    end.across("y", boss, foot)
    end.from_datum("z", 0, foot, crown)
    end.radius(arc_radius(boss, crown - foot))
    end.face("-z", 0)
    end.face("+z", foot)
    above.across("x", half)
    draw_drilled(above, bracket.joint)
    drawing.note("Bore in place on its column")
    return Shape(body, CAST_IRON, Making.CAST, drawing)


def guide_plate(guide: Guide) -> Shape:
    plate = prism(rounded(guide.half_width, guide.length / 2, guide.screw.diameter / 2), (0, guide.thickness))
    drawing = Drawing("+x")
    face, edge = drawing.view("-z"), drawing.view("+x")
    face.across("x", guide.half_width)
    face.across("y", guide.length / 2)
    face.radius(guide.screw.diameter / 2)
    draw_drilled(face, guide.joint)
    edge.length("z", 0, guide.thickness, fit=fits.STACKED.shaft)
    edge.face("+z", guide.thickness, finish=Roughness.SLIDING)
    drawing.note("Scrape the sliding face")
    body = cut(plate, *drilled(guide.joint))
    return Shape(body, FINE_CAST_IRON, Making.MILLED, drawing, flat=at(z=guide.thickness / 2))


def astern_bar(guide: Guide) -> Shape:
    """The one on +X, in the guide's frame: it laps the edge of the shoe."""
    face, lip = guide.thickness, guide.shoe_width / 2 - guide.astern_overlap
    under, top = face + guide.shoe_thickness, face + guide.bar_height
    section = [
        (guide.bar_inside, face),
        (guide.half_width, face),
        (guide.half_width, top),
        (lip, top),
        (lip, under),
        (guide.bar_inside, under),
    ]
    body = cut(prism(section, guide.length / 2, IN_XZ), *drilled(guide.joint))
    drawing, holes = Drawing("+x"), [point for point in guide.joint.points if point[0] > 0]
    front, end = drawing.view("-z", hidden=False), drawing.section("+y", holes[0][1])
    front.across("y", guide.length / 2)
    front.length("x", guide.screw_offset, guide.half_width)
    draw_holes(front, drilled_words(guide.joint, len(holes)), guide.screw.clearance_hole, holes)
    end.from_datum("x", guide.half_width, guide.bar_inside, lip)
    end.length("z", face, under, fit=fits.RUNNING.hole)
    end.length("z", face, top)
    end.face("-z", under, finish=Roughness.SLIDING)
    return Shape(body, FORGED_STEEL, Making.MILLED, drawing)


def pillar(piece: Pillar) -> Shape:
    plan, length = piece.plan, piece.length
    thread, collar = plan.thread, plan.collar_height
    bottom, top = -piece.lower_grip - thread.stack, length + piece.upper_grip + thread.stack
    steps = [
        (thread.diameter, bottom, 0),
        (plan.collar_diameter, 0, collar),
        (plan.diameter, collar, length - collar),
        (plan.collar_diameter, length - collar, length),
        (thread.diameter, length, top),
    ]
    drawing, side = in_lathe()
    side.diameter(plan.diameter, length / 3)
    side.diameter(plan.collar_diameter, collar / 2, label="both")
    side.length("z", 0, length, fit=fits.TIMING.shaft)
    for tip, shoulder, inwards in ((bottom, 0, 1), (top, length, -1)):
        side.chain("z", tip, shoulder, shoulder + inwards * collar)
        runout = tip + inwards * (thread.stack + 1)
        side.thread(thread, tip, runout)
        side.diameter(thread.diameter, shoulder, fit=fits.LOOSE.shaft, to=runout)
    drawing.note("Make all pillars alike over the collars")
    return Shape(stepped(steps), FORGED_STEEL, Making.TURNED, drawing)
