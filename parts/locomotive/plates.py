"""Boiler plates: bent ones with their blanks, and flanged ends."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import cadquery as cq

from steamwright.parts.annotations import Note, Table, note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.joints.rivets import rivet
from steamwright.parts.locomotive.piercing import Piercing, pierced
from steamwright.parts.part import Shape, Template
from steamwright.parts.sewing import underside
from steamwright.parts.solids import Arc, Outline, box, cut, prism, rod, stepped, turned, union
from steamwright.sizing.frames import ALONG_SHAFT, Point2, at
from steamwright.sizing.joints.rivets import Rivet
from steamwright.sizing.locomotive.plates import Bent, Flanged, Holes, Stay, square_to
from steamwright.sizing.locomotive.profiles import Profile
from steamwright.sizing.locomotive.source import NO_CODE
from steamwright.sizing.materials import COPPER

PLATE_TOLERANCE = 0.2  # mm
LARGEST_PIERCING = 80.0  # mm: the rim of a larger hole is too far from a circle


def _xy(point: complex) -> Point2:
    return point.real, point.imag


def _outline_of(profile: Profile) -> list[Point2 | Arc]:
    steps: list[Point2 | Arc] = [_xy(profile.starts[0].point)]
    for start, end in zip(profile.starts, profile.starts[1:], strict=False):
        if start.curvature:
            steps.append(Arc(_xy(profile.at((start.along + end.along) / 2).point)))
        steps.append(_xy(end.point))
    return steps


def _is_circle(profile: Profile) -> bool:
    """Such a plate is turned: the kernel would join its two halves into a face that overlaps itself."""
    return len(profile.runs) == 2 and abs(profile.starts[-1].point - profile.start) < 1e-6


def _band(piece: Bent) -> cq.Shape:
    inside, outside = piece.profile, piece.profile.offset(piece.thickness)
    if _is_circle(inside):
        return stepped([(2 * outside.start.real, *piece.levels)], 2 * inside.start.real)
    edge: Outline = [*_outline_of(outside), *reversed(_outline_of(inside))]
    return prism(edge, piece.levels)


def _piercings(piece: Bent) -> Iterator[Piercing]:
    for holes in (each for each in piece.holes if each.diameter <= LARGEST_PIERCING):
        for x, y, z in holes.places:
            station = piece.profile.nearest(complex(x, y))
            yield Piercing(
                square_to(station, z), float(holes.diameter), float(piece.thickness), station.curvature
            )


def flat_piercings(holes: Iterable[Holes], levels: Point2) -> list[Piercing]:
    depth = float(levels[1] - levels[0])
    return [
        Piercing(at(x, y, levels[0]), float(each.diameter), depth)
        for each in holes
        for x, y, _ in each.places
    ]


def _draw_holes_of(
    drawing: Drawing,
    view: View,
    holes: Sequence[tuple[Holes, Sequence[Point2]]],
    origin: str,
    level: float = 0.0,
) -> None:
    """As circles on a stand-in without them, with a table of their kinds."""
    rows = []
    for kind, places in holes:
        for x, y in places:
            view.circle((x, y, level), kind.diameter / 2, "outline")
        view.callout(
            note(f"{len(places)} × " + "Ø{}", kind.diameter),
            *((x, y, level) for x, y in places[:: 1 + len(places) // 12]),
            radius=kind.diameter / 2,
        )
        rows.append(
            (
                note(kind.purpose.capitalize()),
                note(str(len(places))),
                note("{}", kind.diameter),
                _spread(places),
            )
        )
    if rows:
        drawing.tables.append(Table(f"Holes, from {origin}", ("For", "Number", "Ø", "Places"), tuple(rows)))


def _signed(*sizes: float) -> Note:
    return note(", ".join("-{}" if size < -1e-6 else "{}" for size in sizes), *map(abs, sizes))


def _spread(places: Sequence[Point2]) -> Note:
    if len(places) == 1:
        return _signed(*places[0])
    nearest = min(math.dist(places[0], other) for other in places[1:])
    return note("first at ") + _signed(*places[0]) + note("; pitch {}", nearest)


def _draw_profile(view: View, profile: Profile, level: float) -> None:
    points = [each.point for each in profile.starts]
    seen = set()
    for start in profile.starts[:-1]:
        if start.curvature and (radius := round(abs(1 / start.curvature), 6)) not in seen:
            seen.add(radius)
            view.radius(radius, (*_xy(start.point - start.normal / start.curvature), level))
    top = profile.at(profile.length / 2).point
    if abs(points[0] - points[-1]) > 10 and abs(points[0].imag - points[-1].imag) < 1e-6:
        view.length("x", points[-1].real, points[0].real, points[0].imag)
        view.length("y", points[0].imag, top.imag)
        view.length("y", points[0].imag, 0, label="to the axis")
        view.centre_line("y")
    elif len(seen) > 1:
        view.across("x", profile.start.real)
        view.across("y", profile.at(profile.length / 4).point.imag)


def bent_plate(piece: Bent) -> Shape:
    blank, (low, high), middle = _band(piece), piece.levels, piece.profile.offset(piece.thickness / 2)
    laid = [
        (kind, [(middle.nearest(complex(x, y)).along, z - low) for x, y, z in kind.places])
        for kind in piece.holes
    ]
    drawing, girth = Drawing("+y"), middle.length
    flat = box((0, girth), (0, high - low), (0, piece.thickness))
    view = drawing.view("+z", False, "The blank, from outside", of=flat)
    view.length("x", 0, girth)
    view.length("y", 0, high - low)
    _draw_holes_of(drawing, view, laid, "the blank's lower left corner")
    _draw_profile(drawing.view("+z", False, "Bent, from the front", of=blank), piece.profile, high)
    drawing.note("Plate {} thick. The radii are those of its inner face", piece.thickness)
    large = (each for each in piece.holes if each.diameter > LARGEST_PIERCING)
    tools = [
        rod(each.diameter, each.diameter / 2, piece.frame(place)) for each in large for place in each.places
    ]
    for size, y, z in piece.crossings:
        tools.append(rod(size, 2 * abs(piece.profile.start), at(0, y, z) @ ALONG_SHAFT))
        drawing.note(
            "After bending, bore Ø{} straight across both sides, {} from the back and "
            + ("{} below" if y < 0 else "{} above")
            + " the axis",
            size,
            z - low,
            abs(y),
        )
    if tools:  # not by `cut`, whose tidying would join the two halves of a shell, and fail
        blank = blank.cut(*tools).Solids()[0]
    drawing.note("Drill small, and ream the holes in place with those of the mating plates. Caulk the edges")
    drawing.note(NO_CODE)
    template = Template("blank", underside(flat, [(kind.diameter, places) for kind, places in laid]))
    stock = note("plate {} × {} × {}", piece.thickness, math.ceil(high - low), math.ceil(girth))
    return Shape(
        pierced(blank, _piercings(piece)),
        piece.material,
        Making.ROLLED,
        drawing,
        stock=stock,
        templates=(template,),
        likeness=blank,
    )


def flanged_plate(piece: Flanged) -> Shape:
    (low, high), outline = piece.levels, _outline_of(piece.outline)

    def plate(levels: Point2) -> cq.Shape:
        opening = [rod(piece.opening[1], levels, at(y=piece.opening[0]))] if piece.opening else []
        if _is_circle(piece.outline):
            return cut(rod(2 * piece.outline.start.real, levels, at(y=piece.outline.start.imag)), *opening)
        return cut(prism(outline, levels), *opening)

    blank = union(plate(piece.levels), *map(_band, piece.flanges))
    laid = [(kind, [(x, y) for x, y, _ in kind.places]) for kind in piece.holes]
    drawing = Drawing("+y")
    face, edge = drawing.view("+z", False, of=blank), drawing.section("+x", of=blank)
    _draw_profile(face, piece.outline, high)
    _draw_holes_of(drawing, face, laid, "the boiler's axis", high)
    edge.length("z", low, high, 0)
    if piece.opening:
        face.diameter(piece.opening[1], frame=at(y=piece.opening[0]))
        face.length("y", 0, piece.opening[0])
    for flange in piece.flanges:
        _draw_flange(drawing, edge, flange, piece.levels)
    drawing.note(
        "The cut folder has the face with all its holes"
        + "; leave metal beyond it for the flange" * bool(piece.flanges)
    )
    drawing.note(NO_CODE)
    holes = [
        *flat_piercings(piece.holes, piece.levels),
        *(each for flange in piece.flanges for each in _piercings(flange)),
    ]
    template = Template("", underside(plate((0, 1)), [(kind.diameter, places) for kind, places in laid]))
    return Shape(
        pierced(blank, holes), piece.material, Making.ROLLED, drawing, templates=(template,), likeness=blank
    )


def _draw_flange(drawing: Drawing, edge: View, flange: Bent, levels: Point2) -> None:
    (holes,), is_ahead = flange.holes, flange.levels[1] > levels[1]
    tip, back = (flange.levels[1], levels[0]) if is_ahead else (flange.levels[0], levels[1])
    edge.length("z", back, tip)
    pitch = math.dist(*holes.places[:2])
    words = (
        f"The {'front' if is_ahead else 'back'} flange is " + "{} thick, with " + f"{len(holes.places)} holes"
    )
    drawing.note(
        words + " Ø{} at about {} pitch, {} from its edge; drill them from the wrapper",
        flange.thickness,
        holes.diameter,
        pitch,
        abs(tip - holes.places[0][2]),
    )
    if len(flange.profile.runs) == 2:
        edge.diameter(2 * (flange.profile.start.real + flange.thickness), tip)


def boiler_rivet(piece: Rivet) -> Shape:
    """A boiler has thousands, and they need be meshed no finer than the plates round them."""
    return replace(rivet(piece), mesh_tolerance=PLATE_TOLERANCE)


def stay(piece: Stay) -> Shape:
    (width, height), radius, end = piece.head, piece.diameter / 2, piece.length
    lower = [(0, -height), (radius / 2, -height), (width / 2, 0), (radius, 0)]
    body = turned([*lower, *((r, end - z) for r, z in reversed(lower))])
    size = f"{piece.diameter:g} × {math.ceil(end + 4 * height):g} mm"
    return Shape(
        body,
        COPPER,
        standard=f"Screwed copper stay {size}, riveted over in place",
        mesh_tolerance=PLATE_TOLERANCE,
    )
