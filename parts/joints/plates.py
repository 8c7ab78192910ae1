"""Riveted plates: flat ones, and those of a course with their blanks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import cadquery as cq

from steamwright.parts.annotations import Note, note
from steamwright.parts.drawing import Drawing, Making, View
from steamwright.parts.joints.punching import Hole, punched
from steamwright.parts.joints.rivets import rivet_hole
from steamwright.parts.part import Shape, Template
from steamwright.parts.solids import Arc, Outline, box, cut, prism, union
from steamwright.sizing.frames import ORIGIN, Point2, at
from steamwright.sizing.joints.courses import Course, Layer, Place
from steamwright.sizing.joints.rivets import Rivet
from steamwright.sizing.joints.seams import Seam
from steamwright.sizing.joints.ties import FlatPlate
from steamwright.sizing.materials import MILD_STEEL

CAULKING = "Plane the edges to be caulked to a bevel of 18°"


def _hole_words(count: int, rivet: Rivet, is_uppermost: bool) -> Note:
    words = note(f"{count} × " + "Ø{}", rivet.hole)
    if is_uppermost and rivet.head == "countersunk":
        words += note(",\ncountersunk Ø{} × {}", *rivet.head_size(rivet.head))
    return words


def flat_plate(piece: FlatPlate) -> Shape:
    rivet, (start, end), top = piece.rivet, piece.ends, piece.thickness
    level = top - rivet.grip if piece.is_uppermost else -0.1
    plain = Rivet(rivet.diameter, rivet.hole, top + 0.2)
    holes = [rivet_hole(rivet if piece.is_uppermost else plain, at(x, y, level)) for x, y in piece.holes]
    drawing = Drawing("+y")
    face, edge = drawing.view("+z", hidden=False), drawing.view("-y", hidden=False)
    centres = [(x, y, top) for x, y in piece.holes]
    face.length("x", start, end)
    face.across("y", piece.width / 2)
    face.length(
        "x", *min((start, min(centres)[0]), (max(centres)[0], end), key=lambda ends: ends[1] - ends[0])
    )
    face.spaced(ORIGIN.x, centres)
    face.spaced(ORIGIN.y, centres)
    face.callout(_hole_words(len(centres), rivet, piece.is_uppermost), *centres, radius=rivet.hole / 2)
    edge.length("z", 0, top)
    drawing.note("Drill or ream the holes together with those of the mating plates")
    if piece.runs_on:
        drawing.note("Only the end of the member is drawn; make it as long as the structure needs")
    stock = note("flat {} × {} × {}", piece.width, top, end - start)
    body = cut(box(piece.ends, piece.width / 2, (0, top)), *holes)
    return Shape(body, MILD_STEEL, Making.ROLLED, drawing, flat=at(z=0.05), stock=stock)


def _sector(course: Course, depths: Point2, angles: Point2, levels: Point2) -> cq.Shape:
    corners = [(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]
    frame = ORIGIN.turned(math.degrees(angles[0]))
    points = [frame.point(course.radius(levels[up], depths[out]), 0, levels[up]) for out, up in corners]
    face = cq.Face.makeFromWires(cq.Wire.makePolygon(points))
    return cq.Solid.revolve(face, math.degrees(angles[1] - angles[0]), (0, 0, 0), (0, 0, 1))


@dataclass(frozen=True)
class _Blank:
    """A layer of a course, laid flat with its outside up."""

    course: Course
    depths: Point2
    angles: Point2
    levels: Point2

    def point(self, angle: float, z: float) -> Point2:
        course, middle = self.course, sum(self.depths) / 2
        if angle > course.span:  # a joggled edge lies a plate further out
            angle += (angle - course.span) * course.shell.plate / course.radius(z, middle)
        return course.developed(Place(angle - sum(self.angles) / 2, z), middle)

    @property
    def outline(self) -> Outline:
        (first, last), (low, high), middle = self.angles, self.levels, sum(self.angles) / 2
        edges: list[Point2 | Arc] = []
        for start, end, z in ((first, last, low), (last, first, high)):
            bow = [Arc(self.point(middle, z))] if self.course.is_conical else []
            edges += [self.point(start, z), *bow, self.point(end, z)]
        return edges

    def face(self, holes: Sequence[tuple[float, Sequence[Place]]]) -> cq.Face:
        rims = [
            cq.Wire.makeCircle(size / 2, (*self.point(*place), 0), (0, 0, 1))
            for size, places in holes
            for place in places
        ]
        return cq.Face.makeFromWires(prism(self.outline, (0, 1)).faces("<Z").Faces()[0].outerWire(), rims)

    def drawing(self, face: cq.Face, rolled: cq.Shape) -> tuple[Drawing, View, Note]:
        """With the blank's view, and the plate to order."""
        drawing, course, thickness = Drawing("+y"), self.course, self.depths[1] - self.depths[0]
        flat = drawing.view(
            "+z", False, "The blank, from outside", of=cq.Solid.extrudeLinear(face, (0, 0, thickness))
        )
        (first, last), (low, high) = self.angles, self.levels
        corners = [(self.point(first, z), self.point(last, z)) for z in self.levels]
        for (left, y), (right, _) in corners if course.is_conical else corners[:1]:
            flat.length("x", left, right, y)
        bottom = self.point((first + last) / 2, low)[1]
        flat.length("y", bottom, corners[1][0][1])
        if course.is_conical:
            rises = [
                left[1] - self.point((first + last) / 2, z)[1]
                for (left, _), z in zip(corners, self.levels, strict=True)
            ]
            drawing.note("The long edge bows out by {}, and the short edge in by {}", *rises)
        end = drawing.view("+z", False, "Rolled, from the top", of=rolled)
        end.radius(course.radius(high, self.depths[0]), ORIGIN.origin, "inside")
        radii = [course.radius(z, self.depths[0]) for z in self.levels]
        cone = note(" at the long edge, and {} at the short", radii[1]) if course.is_conical else note("")
        drawing.notes.append(
            note("Plate {} thick. Roll to an inside radius of {}", thickness, radii[0]) + cone
        )
        drawing.note(CAULKING)
        sizes = (
            thickness,
            math.ceil(corners[1][0][1] - bottom),
            math.ceil(corners[0][1][0] - corners[0][0][0]),
        )
        return drawing, flat, note("plate {} × {} × {}", *sizes)

    def mark(self, view: View, words: Note, rivet: Rivet, places: Sequence[Place]) -> None:
        view.callout(words, *((*self.point(*place), 0) for place in places[::3]), radius=rivet.hole / 2)


def _rows(seam: Seam) -> Note:
    count = len(seam.rows)
    words = note(
        f"{count} row{'s' * (count > 1)}, " + ", ".join(["{}"] * count) + " from the edge", *seam.rows
    )
    return words + note(", staggered" if count > 1 and not seam.pattern.is_chain else "")


def _long_seam_words(course: Course) -> Note:
    seam, (low, high) = course.shell.long_seam, course.seam_levels
    words = note("")
    for number, row in enumerate(seam.spread(high - low), 1):
        first = (high - low) / 2 + row[0]
        words += note(f"; row {number} has {len(row)} holes at " + "{}, from {}", row[1] - row[0], first)
    return words


def shell_plate(course: Course) -> Shape:
    """The first of its course, from +X anticlockwise. A lap is a joggled edge at its far end."""
    ring, long, plate, span = course.shell.ring_seam, course.shell.long_seam, course.shell.plate, course.span
    lap = 0 if course.straps else course.angle_of(long.width)
    rolled = _sector(course, (0, plate), (0, span), (0, course.height))
    if lap:
        angles = (span - course.angle_of(course.joggle), span + lap)
        rolled = union(rolled, _sector(course, (plate, 2 * plate), angles, course.seam_levels))
    near = course.long_places()
    far = [Place(span + angle, z) for angle, z in course.long_places(1 if lap else -1)]
    ends = [course.ring_places(level) for level in (0, course.length)]
    holes = [Hole(place, (0, plate), long.rivet) for place in near]
    holes += [Hole(place, (plate, 2 * plate) if lap else (0, plate), long.rivet, bool(lap)) for place in far]
    for places, is_sunk in zip(ends, course.sunk_ends, strict=True):
        holes += [Hole(place, (0, plate), ring.rivet, is_sunk) for place in places]

    blank = _Blank(course, (0, plate), (0, span + lap), (0, course.height))
    face = blank.face([(long.rivet.hole, near + far), (ring.rivet.hole, ends[0] + ends[1])])
    drawing, flat, stock = blank.drawing(face, rolled)
    for places, is_sunk in zip(ends, course.sunk_ends, strict=True):
        blank.mark(flat, _hole_words(len(places), ring.rivet, is_sunk), ring.rivet, places)
    for places, is_sunk in ((near, False), (far, bool(lap))):
        blank.mark(flat, _hole_words(len(places), long.rivet, is_sunk), long.rivet, places)
    pitch = course.span * course.plates / course.ring_rivets
    radii = [course.radius(z + course.lap / 2, plate / 2) for z in (0, course.length)]
    words = note("Ring seams: ") + _rows(ring) + note("; pitch {}", radii[0] * pitch)
    words += (
        note(" at the long edge and {} at the short", radii[1] * pitch) if course.is_conical else note("")
    )
    drawing.notes.append(words + note("; the first hole {} from the left", radii[0] * ends[0][0].angle))
    drawing.notes.append(
        note("Long seams: ")
        + _rows(long)
        + note(". Starting {} up", course.seam_levels[0])
        + _long_seam_words(course)
    )
    if lap:
        drawing.note(
            "Set the right edge out by the plate's thickness, {} wide; its rows run from the joggle",
            long.width,
        )
        drawing.note("Draw its corners down to nothing under the ring seams, and drill them in place")
    return Shape(
        punched(rolled, course, holes),
        MILD_STEEL,
        Making.ROLLED,
        drawing,
        stock=stock,
        templates=(Template("blank", face),),
    )


@dataclass(frozen=True)
class Strap:
    course: Course
    layer: Layer


def strap(piece: Strap) -> Shape:
    """Over the butt that lies on +X."""
    course, seam = piece.course, piece.course.shell.long_seam
    half, is_outer = course.angle_of(seam.width / 2), piece.layer == "outer strap"
    blank = _Blank(course, course.depths(piece.layer), (-half, half), course.seam_levels)
    rolled = _sector(course, blank.depths, blank.angles, blank.levels)
    places = course.long_places(1) + course.long_places(-1)
    face = blank.face([(seam.rivet.hole, places)])
    drawing, flat, stock = blank.drawing(face, rolled)
    blank.mark(flat, _hole_words(len(places), seam.rivet, is_outer), seam.rivet, places)
    rows = [blank.point(course.angle_of(row), sum(blank.levels) / 2)[0] for row in seam.rows]
    words = note("On each side the rows lie " + ", ".join(["{}"] * len(rows)) + " from the middle", *rows)
    drawing.notes.append(words + note(". From the bottom") + _long_seam_words(course))
    body = punched(rolled, course, (Hole(place, blank.depths, seam.rivet, is_outer) for place in places))
    return Shape(body, MILD_STEEL, Making.ROLLED, drawing, stock=stock, templates=(Template("blank", face),))
