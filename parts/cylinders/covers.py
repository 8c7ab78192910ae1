"""Round covers, and the flat covers of valve chests."""

import shapely
from shapely import Polygon

from steamwright.parts.annotations import across, along, diameter, note
from steamwright.parts.fasteners.holes import drilled, drilled_note
from steamwright.parts.part import Shape
from steamwright.parts.solids import cut, mirrored, prism, radial, rounded, turned, union
from steamwright.sizing.cylinders.covers import ChestCover, RoundCover
from steamwright.sizing.frames import at
from steamwright.sizing.materials import CAST_IRON


def _largest(region: shapely.Geometry) -> Polygon:
    return max(shapely.get_parts(region), key=lambda piece: piece.area)


def round_cover(cover: RoundCover) -> Shape:
    """A wall of even thickness over the steam side and up the spigot, ribbed in the dish that this leaves."""
    spigot, flange, wall = cover.spigot_radius, cover.joint.grip, cover.wall
    lowest, centre = min(z for _, z in cover.inside), cover.inside[0][1]
    far, deep = 2 * cover.radius, lowest - 10 * wall
    below = Polygon(mirrored([*cover.inside, (spigot, 0), (far, 0), (far, deep)]))
    skin = below.buffer(wall, join_style="mitre", mitre_limit=2) | shapely.box(
        max(spigot - wall, 0), 0, far, flange
    )
    section = _largest((skin - below) & shapely.box(0, lowest, cover.radius, far))
    body = turned(Polygon(section.exterior))
    if cover.ribs:
        crest = max(centre + wall / 2, lowest + wall + cover.rib_height, flange + wall)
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
    dimensions = [
        diameter("", 2 * cover.radius),
        diameter("spigot", 2 * spigot, cover.inside[-1][1]),
        diameter("stud circle", 2 * cover.joint.radius, flange),
        along("flange", "z", 0, flange, "y", cover.radius),
        along("to the inner face", "z", lowest, 0, "y", spigot),
    ]
    notes = [drilled_note("Studs", cover.joint), note("Wall {} thick", wall)]
    if len(cover.inside) > 2:
        pocket = cover.inside[1]
        notes.append(
            note(
                "Pocket for the piston's nut Ø{}, to {} above the inner face", 2 * pocket[0], centre - lowest
            )
        )
    if cover.ribs:
        notes.append(note(f"{cover.ribs} ribs" + " {} thick", cover.rib_thickness))
    return Shape(cut(body, *drilled(cover.joint)), cover.material, dimensions, notes)


def chest_cover(cover: ChestCover) -> Shape:
    plate, reach = cover.joint.grip, cover.joint.thread.reach
    body = [prism(rounded(cover.half_x, cover.half_y, reach), (0, plate))]

    def rib(half: float) -> list[tuple[float, float]]:
        """Its ends slope down, short of the nuts."""
        end = half - 2 * reach
        return mirrored(
            [
                (end, plate / 2),
                (end, plate),
                (max(end - 1.5 * cover.rib_height, end / 3), plate + cover.rib_height),
            ]
        )

    body += [
        prism(rib(cover.half_x), cover.rib_thickness / 2, at(y=y).facing("-y")) for y in cover.ribs_along_x
    ]
    body += [
        prism(rib(cover.half_y), cover.rib_thickness / 2, at(x).facing("+x")) for x in cover.ribs_along_y
    ]
    dimensions = [
        across("", "x", cover.half_x, "z", -cover.half_y),
        across("", "y", cover.half_y, "z", cover.half_x),
        along("", "z", 0, plate, "y", cover.half_x),
        along("over the ribs", "z", 0, plate + cover.rib_height, "y", cover.half_x),
    ]
    notes = [drilled_note("Studs", cover.joint), note("Ribs {} thick", cover.rib_thickness)]
    return Shape(cut(union(*body), *drilled(cover.joint)), CAST_IRON, dimensions, notes)
