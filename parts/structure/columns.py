"""Columns, guides and pillars."""

import numpy as np
import shapely
from shapely import Polygon

from steamwright.parts.annotations import across, along, diameter, note
from steamwright.parts.casting import Casting
from steamwright.parts.fasteners.holes import drilled, drilled_note, tapped, tapped_note
from steamwright.parts.part import Shape
from steamwright.parts.solids import Arc, box, cut, prism, rod, rounded, stepped
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, at
from steamwright.sizing.materials import CAST_IRON, FINE_CAST_IRON, FORGED_STEEL
from steamwright.sizing.structure.columns import Column, Guide, Pillar, ShaftBracket


def _side_view(piece: Column) -> Polygon:
    plan, neck = piece.plan, piece.head_level - piece.plan.flange
    back = plan.face + plan.depth
    leg = [] if piece.stay else [(plan.foot + plan.foot_depth, plan.ankle), (plan.foot, plan.ankle)]
    return Polygon([(plan.face, plan.knee), (plan.face, neck), (back, neck), (back, plan.knee), *leg])


def _add_hollow(casting: Casting, piece: Column, side_view: Polygon) -> None:
    """Cored from end to end, with windows in the sides that carried the core."""
    plan, wall = piece.plan, piece.plan.wall
    behind_guide = shapely.box(0, plan.knee, plan.face + plan.guide_wall, piece.head_level)
    hollow = side_view.buffer(-wall, join_style="mitre") - behind_guide
    if piece.stay:
        hollow -= shapely.box(
            0, plan.knee, plan.foot + plan.depth, piece.stay.upper[1] + piece.stay.eye_radius
        )
    if (
        hollow.geom_type != "Polygon"
        or plan.half_width < 1.5 * wall
        or plan.depth - plan.guide_wall < 2 * wall
    ):
        return
    _, low, _, high = hollow.bounds
    windows = []
    for level in np.linspace(low, high, 2 * max(1, round((high - low) / (1.8 * plan.depth))) + 1)[1::2]:
        left, _, right, _ = (hollow & shapely.LineString([(0, level), (10 * plan.foot, level)])).bounds
        centre = shapely.Point((left + right) / 2, level)
        windows.append(
            rod(
                round(1.5 * hollow.exterior.distance(centre)),
                plan.half_width,
                ALONG_SHAFT.moved(centre.x, centre.y),
            )
        )
    casting.cores += [prism(hollow, plan.half_width - wall, ALONG_SHAFT), *windows]
    casting.notes.append(note("Cored, with walls {} thick and {} behind the guide", wall, plan.guide_wall))


def _add_bracket(casting: Casting, piece: Column, bracket: ShaftBracket) -> None:
    plan, (y, z), half = piece.plan, bracket.centre, bracket.half_height
    back, block = plan.face + plan.depth, y - bracket.block_depth
    top = min(max(z + half, plan.knee + plan.depth) + (y - back) / 2, piece.head_level - plan.flange)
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
    casting.dimensions += [
        along("to the weigh shaft", "y", plan.face, y, "x", z),
        along("to the weigh shaft", "z", z, piece.head_level, "x", y),
        across("bearing", "x", bracket.width / 2, "z", y),
    ]
    casting.notes += [
        note("Bore Ø{} with the cap in place", bracket.shaft),
        tapped_note("Cap", bracket.joint),
    ]


def column(piece: Column) -> Shape:
    plan, head, side_view, casting = piece.plan, piece.head_level, _side_view(piece), Casting()
    wide, back = plan.flange_half_width, plan.face + plan.depth
    casting.metal += [
        prism(side_view, plan.half_width, ALONG_SHAFT),
        box(wide, (plan.face, back), (head - plan.flange, head)),
    ]
    casting.cores += [*drilled(plan.head_joint, piece.head_seat), *tapped(plan.guide.joint, plan.guide_seat)]
    casting.notes += [drilled_note("Head", plan.head_joint), tapped_note("Guide", plan.guide.joint)]
    casting.dimensions += [
        along("head", "y", plan.face, back, "x", head),
        along("to the guide's middle", "z", plan.guide_level, head, "x", plan.face),
        along("flange", "z", head - plan.flange, head, "y", wide),
        across("", "x", plan.half_width, "y", plan.knee),
        across("", "x", wide, "y", head),
    ]
    if piece.stay:
        casting.cores += [
            hole for side in (1, -1) for hole in tapped(piece.stay.joint, piece.stay_seat(piece.stay, side))
        ]
        casting.notes.append(tapped_note("Each stay", piece.stay.joint))
        casting.dimensions += [
            along("", "z", plan.knee, head, "x", plan.face),
            along("to the stays", "z", piece.stay.upper[1], head, "x", back),
        ]
    else:
        toe = plan.foot + plan.foot_depth
        casting.metal.append(box(wide, (plan.foot, toe), (plan.foot_level, plan.ankle)))
        casting.cores += drilled(plan.foot_joint, plan.foot_seat)
        casting.notes.append(drilled_note("Foot", plan.foot_joint))
        casting.dimensions += [
            along("", "z", plan.foot_level, head, "x", plan.face),
            along("foot", "y", plan.foot, toe, "x", plan.foot_level),
            along("from the face", "y", plan.face, plan.foot, "x", plan.foot_level),
        ]
    _add_hollow(casting, piece, side_view)
    if piece.bracket:
        _add_bracket(casting, piece, piece.bracket)
    return casting.poured(plan.material)


def shaft_cap(bracket: ShaftBracket) -> Shape:
    """In the frame of its joint: the shaft runs along X."""
    half, boss, foot, end = bracket.width / 2, bracket.boss_radius, bracket.joint.grip, bracket.half_height
    crown = max(boss, foot + 1)
    outline = [(end, 0), (end, foot), (boss, foot), Arc((0, crown)), (-boss, foot), (-end, foot), (-end, 0)]
    body = cut(
        prism(outline, half, ALONG_SHAFT),
        rod(bracket.shaft, bracket.width, ALONG_SHAFT),
        *drilled(bracket.joint),
    )
    dimensions = [
        diameter("bore", bracket.shaft, 0, ALONG_SHAFT, "z"),
        across("", "y", end, "x"),
        across("", "x", half, "y"),
        along("", "z", 0, foot, "x", end),
        along("", "z", 0, crown, "x"),
    ]
    return Shape(body, CAST_IRON, dimensions, [drilled_note("Studs", bracket.joint)])


def guide_plate(guide: Guide) -> Shape:
    plate = prism(rounded(guide.half_width, guide.length / 2, guide.screw.diameter / 2), (0, guide.thickness))
    dimensions = [
        across("", "x", guide.half_width, "z", -guide.length / 2),
        across("", "y", guide.length / 2, "z", guide.half_width),
        along("", "z", 0, guide.thickness, "y", guide.half_width),
    ]
    notes = [drilled_note("Screws", guide.joint), note("Scrape the sliding face")]
    return Shape(
        cut(plate, *drilled(guide.joint)), FINE_CAST_IRON, dimensions, notes, flat=at(z=guide.thickness / 2)
    )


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
    body = cut(prism(section, guide.length / 2, ORIGIN.facing("-y")), *drilled(guide.joint))
    dimensions = [
        across("", "y", guide.length / 2, "z", guide.half_width),
        along("", "x", lip, guide.half_width, "y", top),
        along("", "x", guide.bar_inside, guide.half_width, "y", face),
        along("to the holes", "x", guide.screw_offset, guide.half_width, "z", guide.length / 2),
        along("for the shoe", "z", face, under, "y", lip),
        along("", "z", face, top, "y", guide.half_width),
    ]
    levels = sorted({y for _, y in guide.joint.points})
    holes = note(
        f"{len(levels)} ×" + " Ø{} at a pitch of {}", guide.screw.clearance_hole, levels[1] - levels[0]
    )
    return Shape(body, FORGED_STEEL, dimensions, [holes])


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
    edge = plan.collar_diameter / 2
    dimensions = [
        diameter("", plan.diameter, length / 3),
        diameter("collars", plan.collar_diameter),
        diameter(thread.designation, thread.diameter, top),
        along("over the collars", "z", 0, length, "y", edge),
        along("collars", "z", 0, collar, "y", -edge),
        along("", "z", bottom, 0, "y", edge),
        along("", "z", length, top, "y", edge),
    ]
    return Shape(
        stepped(steps),
        FORGED_STEEL,
        dimensions,
        [note(f"Thread both ends {thread.designation}" + " for {}", 1.2 * thread.stack)],
    )
