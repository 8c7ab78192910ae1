"""Covers with a stuffing box, and the distance pieces, tail guides and bonnets that are cast with them."""

import shapely
from shapely import Polygon

from steamwright.parts.annotations import Roughness, note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.covers import dished, round_drawing
from steamwright.parts.cylinders.glands import add_stuffing_box, draw_stuffing_box
from steamwright.parts.drawing import Drawing, Making
from steamwright.parts.fasteners.callouts import draw_drilled
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, prism, rod, rounded, union
from steamwright.sizing.cylinders.covers import GlandCover, Lantern
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ALONG_SHAFT, at


def _section(lantern: Lantern, start: float) -> Polygon:
    parts = [shapely.box(lantern.radius, start, lantern.outer_radius, lantern.top)]
    if joint := lantern.flange:
        parts.append(
            shapely.box(
                lantern.radius, lantern.top - joint.grip, joint.radius + joint.thread.reach, lantern.top
            )
        )
    if bush := lantern.bush:
        parts.append(
            shapely.box(bush.diameter / 2, lantern.top - bush.length, lantern.outer_radius, lantern.top)
        )
    return shapely.union_all(parts)


def _corner(lantern: Lantern) -> float:
    return round(min(0.5 * lantern.window[0], 0.4 * (lantern.window[2] - lantern.window[1])))


def gland_cover(piece: GlandCover) -> Shape:
    cover, lantern = piece.plain, piece.lantern
    outside = lantern and lantern.radius > cover.spigot_radius
    body = dished(cover, lantern and _section(lantern, 0 if outside else cover.lowest))
    if lantern:
        half, low, high = lantern.window
        tools = [prism(rounded(half, (low, high), _corner(lantern)), lantern.outer_radius + 1, ALONG_SHAFT)]
        if cover.ribs and not outside:  # they would stand in the window, and are left whole
            tools = [cut(tools[0], rod(2 * lantern.radius - 1, (low - 1, high + 1)))]
        elif cover.ribs:
            tools = [cut(tools[0], rod(2 * cover.spigot_radius, (low - 1, high + 1)))]
        if lantern.flange:
            tools += drilled(lantern.flange, at(z=lantern.top).facing("-z"))
        if cross := lantern.cross:
            along = at(z=cross.level).facing("+y")
            body = union(body, rod(cross.diameter, cross.ends, along))
            tools.append(rod(cross.bush.diameter, cross.ends, along))
        body = cut(body, *tools)
    casting = Casting([body], drilled(cover.joint))
    add_stuffing_box(casting, piece.box, piece.gland, piece.mouth - cover.inside[0][1])
    return Shape(casting.poured(), cover.material, Making.CAST, _drawing(piece))


def _drawing(piece: GlandCover) -> Drawing:
    drawing, lantern = Drawing(), piece.lantern
    section = drawing.section("-y")
    outside = round_drawing(piece.plain, drawing, section).views[1]
    section.length("z", 0, piece.mouth)
    if not lantern:
        draw_stuffing_box(section, outside, piece.box, piece.gland)
        return drawing
    half, low, high = lantern.window
    side, over_box = drawing.view("+x", hidden=False), drawing.section("+z", piece.mouth + 1, "over the box")
    draw_stuffing_box(section, over_box, piece.box, piece.gland)
    if lantern.flange:
        section.diameter(2 * lantern.radius, lantern.top, fit=fits.LOCATING.hole)
    elif lantern.bush or lantern.cross:
        over_box.diameter(2 * lantern.radius)
    else:
        section.diameter(2 * lantern.radius, lantern.top, fit=fits.RUNNING.hole, finish=Roughness.SLIDING)
    over_box.diameter(2 * lantern.outer_radius)
    side.from_datum("z", 0, low, *([high] if high < lantern.top else []), lantern.top)
    side.across("y", half, low + half)
    side.callout(note("Windows, R{}", _corner(lantern)), (0, 0, low))
    if joint := lantern.flange:
        section.diameter(2 * (joint.radius + joint.thread.reach), lantern.top)
        section.length("z", lantern.top - joint.grip, lantern.top, joint.radius)
        section.face("+z", lantern.top, joint.radius, Roughness.FITTED)
        draw_drilled(outside, joint, at(z=lantern.top).facing("-z"))
    if bush := lantern.bush:
        section.diameter(bush.diameter, lantern.top, fit=fits.PRESSED.hole)
        section.length("z", lantern.top - bush.length, lantern.top, lantern.radius)
    if cross := lantern.cross:
        along = at(z=cross.level).facing("+y")
        side.length("z", 0, cross.level, cross.ends[1], fit=fits.TIMING.shaft)
        side.from_datum("y", 0, *cross.ends, near=cross.level)
        side.diameter(cross.diameter, cross.ends[1], along)
        section.diameter(cross.bush.diameter, 0, along, fit=fits.PRESSED.hole)
    return drawing
