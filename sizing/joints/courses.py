"""A course of a riveted shell: rolled plates round Z, from z = 0 upwards. Angles are in radians from +X."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.frames import ORIGIN, Frame, Point2
from steamwright.sizing.joints.rivets import Rivet
from steamwright.sizing.joints.seams import Seam, Shell
from steamwright.sizing.joints.source import RIVETS
from steamwright.sizing.terms import PI, largest, named

Layer = Literal["plate", "outer strap", "inner strap"]
LONGEST_PLATE = 4000.0  # mm, proposed
MOST_RIVETS = 1200  # in one course; more would take minutes to build and check
FEWEST_PITCHES = 5  # along a long seam, so that evening them out does not crowd the heads


class Place(NamedTuple):
    angle: float
    z: float


@dataclass(frozen=True)
class Course:
    shell: Shell
    bore: float  # at z = 0
    length: float  # from a ring seam to the next
    plates: int
    ring_rivets: int  # in each row
    is_conical: bool = False  # its top then fits into the bottom of its like
    sunk_ends: tuple[bool, bool] = (False, False)  # whether it lies outside at the bottom and at the top

    @property
    def lap(self) -> float:
        return self.shell.ring_seam.width

    @property
    def height(self) -> float:
        return self.length + self.lap

    @property
    def slope(self) -> float:
        return self.shell.plate / self.length if self.is_conical else 0.0

    @property
    def span(self) -> float:
        """Of one plate, without its lap."""
        return 2 * math.pi / self.plates

    def radius(self, z: float, out: float = 0.0) -> float:
        """At a distance from the inside."""
        return self.bore / 2 - self.slope * z + out

    def angle_of(self, arc: float) -> float:
        """Along the middle of the plate at half height."""
        return arc / self.radius(self.height / 2, self.shell.plate / 2)

    @property
    def seam_levels(self) -> Point2:
        """The straps, or the lap of a long seam, stop just short of the ring seams."""
        return self.lap + 1, self.length - 1

    @property
    def joggle(self) -> float:
        """The width over which a lapped edge is set out."""
        return 2 * self.shell.plate

    def depths(self, layer: Layer) -> Point2:
        plate, strap = self.shell.plate, self.shell.long_seam.strap
        return {"plate": (0, plate), "outer strap": (plate, plate + strap), "inner strap": (-strap, 0)}[layer]

    @property
    def straps(self) -> tuple[Layer, ...]:
        layers: tuple[Layer, ...] = ("outer strap", "inner strap")
        return layers[: ("lap", "one-strap", "two-straps").index(self.shell.long_seam.pattern.cover)]

    def long_places(self, side: int = 1) -> list[Place]:
        """On one side of the edge or butt that lies on +X."""
        seam, (low, high) = self.shell.long_seam, self.seam_levels
        rows = zip(seam.rows, seam.spread(high - low), strict=True)
        return [
            Place(side * self.angle_of(row), (low + high) / 2 + z) for row, levels in rows for z in levels
        ]

    def ring_places(self, level: float) -> list[Place]:
        """In the first plate, for a seam that starts at a level. None stands on a plate's edge."""
        seam, pitch = self.shell.ring_seam, 2 * math.pi / self.ring_rivets
        first = 0.25 if any(map(max, seam.places())) else 0.5
        if not level:  # a rivet stands square to a cone, and so has risen by when it reaches the outer plate
            level = self.shell.plate * self.slope / (1 + self.slope**2)
        return [
            Place((index + first + share) * pitch, level + row)
            for row, (share,) in zip(seam.rows, seam.places(), strict=True)
            for index in range(self.ring_rivets // self.plates)
        ]

    def frame(self, place: Place, out: float) -> Frame:
        """With Z square to the plate, outwards."""
        upright = ORIGIN.turned(math.degrees(place.angle)).moved(self.radius(place.z), 0, place.z)
        square = upright.facing("+y").turned(-math.degrees(math.atan(self.slope))).facing("-x")
        return square.moved(z=out / math.hypot(1, self.slope))

    def rivet(self, seam: Seam, inside: float, outside: float) -> tuple[Rivet, float]:
        """One that grips between two depths, and the depth of its set head, which cannot bed on a hollow."""
        start = inside - seam.rivet.sag(self.radius(self.height, inside))
        return replace(seam.rivet, grip=round((outside - start) / math.hypot(1, self.slope), 4)), start

    @property
    def long_rivet(self) -> tuple[Rivet, float]:
        seam = self.shell.long_seam
        inside = -seam.strap if len(self.straps) == 2 else 0
        return self.rivet(seam, inside, seam.plate + (seam.strap or seam.plate))

    def all_round(self, places: list[Place]) -> Iterator[Place]:
        return (Place(angle + index * self.span, z) for index in range(self.plates) for angle, z in places)

    def developed(self, place: Place, out: float) -> Point2:
        """On the flat blank of a layer whose middle is at a depth. The bottom edge's middle is the origin."""
        radius = self.radius(0, out)
        if not self.is_conical:
            return radius * place.angle, place.z
        slant = math.hypot(1, self.slope)
        apex, turn = radius / self.slope * slant, place.angle * self.slope / slant
        reach = apex - place.z * slant
        return reach * math.sin(turn), apex - reach * math.cos(turn)


def size_course(
    sheet: Calculation, shell: Shell, bore: float, length: float | None, is_conical: bool
) -> Course:
    """`bore` is the least of the course."""
    long, ring, plate = shell.long_seam, shell.ring_seam, shell.plate
    if bore < (least := max(20 * plate, 2.5 * long.width)):
        cause = f"plate of {plate:g} mm with a seam {long.width:g} mm wide cannot be rolled so small"
        sheet.refuse(
            "bore", cause, f"Give at least {math.ceil(least)} mm, or take fewer rows or less pressure"
        )
    shortest = math.ceil(ring.width + 2 + 2 * long.edge + FEWEST_PITCHES * long.pitch)
    if length is None:
        usual = largest(600, 0.7 * bore) if bore < 1700 else named("usual_length", 1200)
        length = sheet.size("length", usual, floor=shortest, least=shortest, most=3000, step=50)
    elif length < shortest:
        sheet.refuse("length", "the long seam would have too few rivets", f"Give at least {shortest} mm")
    girth = PI * (bore + 2 * plate)
    plates = sheet.count("plates", girth / named("longest_plate", LONGEST_PLATE), least=2, most=12)
    if girth / plates < 2.5 * long.width:
        sheet.refuse("plates", "their seams would run into each other", "Take fewer")
    fewest = math.ceil(girth / ring.pitch / plates - 1e-9) * plates
    count = sheet.count(
        "ring_seam.rivets", girth / ring.pitch, RIVETS, least=fewest, most=2 * fewest, step=plates
    )
    if count % plates:
        sheet.refuse("ring_seam.rivets", f"they cannot be shared among {plates} plates", f"Give {fewest}")
    widest = bore + 2 * plate * (length + ring.width) / length if is_conical else bore
    course = Course(shell, round(widest, 3), float(length), plates, count, is_conical)
    _make_room(sheet, course)
    return course


def _make_room(sheet: Calculation, course: Course) -> None:
    ring, long = course.shell.ring_seam, course.shell.long_seam
    radius, places = course.radius(course.height), course.ring_places(0)
    for name, seam, own in (("ring_seam", ring, places), ("long_seam", long, course.long_places())):
        rivet, inside = seam.rivet, radius - seam.strap
        head = max(rivet.head_size(each)[0] for each in (rivet.head, rivet.set_head))
        points = sorted((z, inside * angle) for angle, z in own)
        if min(math.dist(one, other) for at, one in enumerate(points) for other in points[:at]) < head + 0.2:
            sheet.refuse(
                f"{name}.pitch", "the rivets' heads would touch", "Choose a smaller head, or widen it"
            )
    if radius * places[0].angle < (ring.rivet.hole + 0.5) / 2 or (
        ring.rivet.head == "countersunk"
        and radius * places[0].angle < ring.rivet.head_size("countersunk")[0] / 2 + 0.25
    ):
        sheet.refuse(
            "ring_seam.pitch", "a hole would break out of a plate's edge", "Widen it, or take one row"
        )
    count = course.plates * (len(places) + len(course.long_places()) * (2 if course.straps else 1))
    if count > MOST_RIVETS:
        cause = f"a course would have {count} rivets, and {MOST_RIVETS} are the most that are built"
        sheet.refuse("length", cause, "Give a shorter course or fewer rows, or pin a thicker plate")
