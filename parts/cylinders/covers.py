"""Round covers, and the flat covers of valve chests."""

import cadquery as cq
import shapely
from shapely import Polygon

from steamwright.parts.annotations import note
from steamwright.parts.casting import Casting
from steamwright.parts.cylinders.glands import add_stuffing_box, draw_stuffing_box
from steamwright.parts.drawing import Drawing, Making, View, in_lathe
from steamwright.parts.fasteners.callouts import draw_drilled, draw_ribs
from steamwright.parts.fasteners.holes import drilled
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, mirrored, prism, radial, rod, rounded, turned, union
from steamwright.sizing.cylinders.covers import ChestCover, RoundCover, TandemCover
from steamwright.sizing.fasteners import fits
from steamwright.sizing.frames import ORIGIN, at
from steamwright.sizing.materials import CAST_IRON


def _largest(region: shapely.Geometry) -> Polygon:
    return max(shapely.get_parts(region), key=lambda piece: piece.area)


def dished(cover: RoundCover, more: Polygon | None = None) -> cq.Shape:
    """A wall of even thickness over the steam side and up the spigot, ribbed in the dish that this leaves.

    The section of `more` is turned with it, as far as it is clear of the steam.
    """
    spigot, flange, wall = cover.spigot_radius, cover.joint.grip, cover.wall
    lowest = cover.lowest
    far, deep = 2 * cover.radius, lowest - 10 * wall
    below = Polygon(mirrored([*cover.inside, (spigot, 0), (far, 0), (far, deep)]))
    skin = below.buffer(wall, join_style="mitre", mitre_limit=2) | shapely.box(
        max(spigot - wall, 0), 0, far, flange
    )
    section = skin & shapely.box(0, lowest, cover.radius, far)
    section = _largest((section | more if more else section) - below)
    body = turned(Polygon(section.exterior))
    if cover.ribs:
        crest = cover.crest
        outline = Polygon(
            [
                (0, lowest),
                (0, crest),
                (spigot / 4, crest),
                (spigot - wall / 2, flange),
                (spigot - wall / 2, lowest),
            ]
        )
        rib = _largest(outline - below.buffer(wall / 2, join_style="mitre", mitre_limit=2))
        body = union(body, *radial(rib, cover.rib_thickness, cover.ribs))
    return body


def round_cover(cover: RoundCover) -> Shape:
    body = cut(dished(cover), *drilled(cover.joint))
    return Shape(body, cover.material, Making.CAST, round_drawing(cover, *in_lathe(section=True)))


def tandem_cover(piece: TandemCover) -> Shape:
    cover, half_x, half_y = piece.plain, piece.offset + piece.pad, piece.distance + piece.pad
    flange = (0, cover.joint.grip)
    ears = cut(prism(rounded(half_x, half_y, piece.pad), flange), rod(2 * cover.spigot_radius + 2, flange))
    casting = Casting([union(dished(cover), ears)], drilled(cover.joint))
    add_stuffing_box(casting, piece.box, piece.gland, piece.mouth - cover.inside[0][1])
    casting.cores += [rod(piece.hole, flange, at(x, y)) for x, y in piece.pillars]

    drawing = Drawing()
    section = drawing.section("-y")
    outside = round_drawing(cover, drawing, section).views[1]
    section.length("z", 0, piece.mouth)
    draw_stuffing_box(section, outside, piece.box, piece.gland)
    outside.across("x", half_x, half_y)
    outside.across("y", half_y)
    outside.radius(piece.pad)
    outside.across("x", piece.offset, piece.distance)
    outside.across("y", piece.distance, piece.offset)
    outside.diameter(piece.hole, frame=at(*piece.pillars[0]), fit=fits.LOOSE.hole, label="4 holes")
    return Shape(casting.poured(), cover.material, Making.CAST, drawing)


def round_drawing(cover: RoundCover, drawing: Drawing, section: View) -> Drawing:
    flange, outside = cover.joint.grip, drawing.view("+z", hidden=False)
    section.diameter(2 * cover.radius, flange / 2)
    section.diameter(2 * cover.spigot_radius, cover.inside[-1][1] / 2, fit=fits.LOOSE.shaft)
    section.length("z", 0, flange, cover.radius)
    for radius, level in reversed(cover.inside):
        section.length("z", 0, level, -radius)
    for radius, level in dict(cover.inside).items():
        if radius != cover.spigot_radius:
            section.diameter(2 * radius, level)
    section.face("-z", 0, cover.radius)
    section.face("+z", flange, -cover.radius)
    section.face("-z", cover.lowest)
    draw_drilled(outside, cover.joint)
    drawing.note("The wall is {} thick, and follows the steam side and the spigot", cover.wall)
    if cover.ribs:
        rib, words = (
            ORIGIN.turned(180 / cover.ribs),
            f"{cover.ribs} ribs" + " {} thick, rising to\n{} above the joint at Ø{}",
        )
        outside.callout(
            note(words, cover.rib_thickness, cover.crest, cover.spigot_radius / 2),
            rib.point(0.6 * cover.spigot_radius, cover.rib_thickness / 2),
        )
    return drawing


def chest_cover(cover: ChestCover) -> Shape:
    plate, reach = cover.joint.grip, cover.joint.thread.reach
    body = [prism(rounded(cover.half_x, cover.half_y, reach), (0, plate))]

    def rib(half: float) -> list[tuple[float, float]]:
        foot, crest = cover.rib_ends(half)
        return mirrored([(foot, plate / 2), (foot, plate), (crest, plate + cover.rib_height)])

    body += [
        prism(rib(cover.half_x), cover.rib_thickness / 2, at(y=y).facing("-y")) for y in cover.ribs_along_x
    ]
    body += [
        prism(rib(cover.half_y), cover.rib_thickness / 2, at(x).facing("+x")) for x in cover.ribs_along_y
    ]
    return Shape(cut(union(*body), *drilled(cover.joint)), CAST_IRON, Making.CAST, _chest_drawing(cover))


def _chest_drawing(cover: ChestCover) -> Drawing:
    drawing, plate = Drawing("+y"), cover.joint.grip
    outside, edge = drawing.view("+z", hidden=False), drawing.view("+y", hidden=False)
    side = drawing.view("+x", hidden=False)
    outside.across("x", cover.half_x)
    outside.across("y", cover.half_y)
    outside.radius(cover.joint.thread.reach)
    draw_drilled(outside, cover.joint)
    edge.length("z", 0, plate)
    edge.face("-z", 0)
    for view, axis, half, ribs, crossing in (
        (edge, "x", cover.half_x, cover.ribs_along_x, cover.ribs_along_y),
        (side, "y", cover.half_y, cover.ribs_along_y, cover.ribs_along_x),
    ):
        if ribs:
            for end, level in zip(cover.rib_ends(half), (plate, plate + cover.rib_height), strict=True):
                view.across(axis, end, level)
        if crossing:
            view.length("z", plate, plate + cover.rib_height)
            draw_ribs(view, axis, -half, crossing, cover.rib_thickness, plate)
    drawing.note("Spot-face under the nuts")
    return drawing
