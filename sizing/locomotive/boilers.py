"""A locomotive boiler. Z runs forwards from the front of the throat plate, Y is up and X to the left."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from steamwright.sizing.fasteners.joints import Fastening, Joint, two_rows
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, Point, Point2, at
from steamwright.sizing.joints.rivets import Rivet
from steamwright.sizing.locomotive import profiles
from steamwright.sizing.locomotive.materials import BOILER_IRON
from steamwright.sizing.locomotive.plates import (
    Bent,
    Flanged,
    Holes,
    Row,
    Stay,
    places_at,
    riveted,
    stand_off,
)
from steamwright.sizing.locomotive.profiles import Profile
from steamwright.sizing.locomotive.shells import Shell, head_room, lap_stations
from steamwright.sizing.materials import COPPER


def cells(low: float, high: float, pitch: float) -> list[float]:
    """The middles of equal spaces, none wider than the pitch."""
    count = max(1, math.ceil((high - low) / pitch - 1e-9))
    return [float(low + (high - low) * (each + 0.5) / count) for each in range(count)]


def flat_places(points: list[complex]) -> tuple[Point, ...]:
    """A hole in a flat plate is placed by x and y alone."""
    return tuple((each.real, each.imag, 0.0) for each in points)


@dataclass(frozen=True)
class Section:
    """All of the firebox and its casing that does not depend on how deep they are."""

    radius: float  # inside the barrel
    barrel_plate: float
    plate: float  # of casing and firebox
    tube_plate: float
    half_width: float  # inside the casing, at its foot
    space: float  # for water, between the plates
    fillet: float
    crown: float  # the level of the firebox's top
    corner: float
    grate_length: float
    ring_height: float

    @property
    def casing_radius(self) -> float:
        return self.radius + self.barrel_plate

    @property
    def grate_width(self) -> float:
        return 2 * (self.half_width - self.space - self.plate)

    @property
    def length(self) -> float:
        """Over the casing."""
        return self.grate_length + 3 * self.plate + self.tube_plate + 2 * self.space

    @property
    def waist(self) -> float:
        return profiles.waist_depth(self.casing_radius, self.half_width, self.fillet)

    def casing(self, bottom: float) -> Profile:
        """Its inner face."""
        return profiles.keyhole(self.casing_radius, self.half_width, bottom, self.fillet)

    def firebox(self, bottom: float) -> Profile:
        """Its inner face."""
        inwards = self.space + self.plate
        sizes = (self.casing_radius - inwards, self.half_width - inwards, bottom, self.fillet + inwards)
        return profiles.keyhole(*sizes, self.crown - self.plate, self.corner - self.plate)


@dataclass(frozen=True)
class Girder:
    """Across the crown, on which it stands at y = 0: by its ends, and by a lug for each bolt."""

    span: float
    height: float
    thickness: float
    gap: float
    bolt: Thread
    bolts: tuple[float, ...]
    crown: float  # the plate's thickness

    @property
    def joint(self) -> Joint:
        return Joint(self.bolt, tuple((x, 0.0) for x in self.bolts), self.crown, Fastening.SCREW)

    @property
    def lug(self) -> float:
        """Half the length of one."""
        return math.ceil(self.bolt.diameter)

    @property
    def seat(self) -> Frame:
        return at().facing("-y")


@dataclass(frozen=True)
class Ring:
    """The foundation ring, from y = 0 up, and in the boiler's X and Z."""

    half_width: float
    levels: Point2
    bar: float
    height: float
    rivet_hole: float
    along: tuple[float, ...]  # the z of the rivets in its sides
    across: tuple[float, ...]  # the x of those in its ends
    pan: Joint  # on its underside


@dataclass(frozen=True)
class Tubes:
    bore: float
    wall: float
    length: float  # between the plates
    places: tuple[complex, ...]

    @property
    def diameter(self) -> float:
        return self.bore + 2 * self.wall

    @property
    def surface(self) -> float:
        return len(self.places) * math.pi * self.bore * self.length / 1e6


@dataclass(frozen=True)
class Boiler:
    section: Section
    barrel: Shell
    bottom: float  # the level of the foundation ring's underside
    tubes: Tubes
    front_plate: float
    stay: float
    stay_pitch: float
    girder: Girder
    girders: tuple[float, ...]  # their places along the crown
    firehole: tuple[float, float]  # its level and diameter
    long_stay: Thread
    long_stays: tuple[complex, ...]
    pan_screw: Thread

    @property
    def rivet(self) -> Rivet:
        return self.barrel.ring_seam.rivet

    @property
    def head_height(self) -> float:
        """Of a rivet."""
        return self.rivet.head_size("boiler")[1]

    @property
    def ring_top(self) -> float:
        return self.bottom + self.section.ring_height

    @property
    def fire(self) -> Point2:
        """Between the inner faces of door plate and tube plate."""
        front = -self.section.plate - self.section.space - self.section.tube_plate
        return front - self.section.grate_length, front

    @property
    def front_level(self) -> float:
        """Of the water side of the smokebox's tube plate."""
        return self.fire[1] + self.section.tube_plate + self.tubes.length

    def _flange(self, inside: Profile, face: float, way: int, material_of: Bent) -> Bent:
        """Turned from the face of a plate to lie within a wrapper, from the top of the ring."""
        seam, plate = self.barrel.ring_seam, self.section.plate
        own = inside.offset(-plate)
        places = places_at(lap_stations(own, seam, plate), [face + way * seam.edge])
        low, high = sorted((float(face), float(face + way * seam.width)))
        return Bent(
            own, plate, (low, high), material_of.material, (Holes("rivets", self.rivet.hole, places),)
        )

    @cached_property
    def _blanks(self) -> tuple[Bent, Bent]:
        """The wrappers of casing and firebox, without holes."""
        section, (back, front) = self.section, self.fire
        casing = Bent(section.casing(self.bottom), section.plate, (-section.length, 0), BOILER_IRON)
        levels = back - section.plate, front + section.tube_plate
        return casing, Bent(section.firebox(self.bottom), section.plate, levels, COPPER)

    @cached_property
    def _flanges(self) -> tuple[Bent, ...]:
        """Of back plate, throat plate, door plate and tube plate."""
        section, (casing, firebox), (back, front) = self.section, self._blanks, self.fire
        outer, inner = section.casing(self.ring_top), section.firebox(self.ring_top)
        return (
            self._flange(outer, section.plate - section.length, 1, casing),
            self._flange(outer, -section.plate, -1, casing),
            self._flange(inner, back, 1, firebox),
            self._flange(inner, front, -1, firebox),
        )

    @property
    def _stay_room(self) -> float:
        return Stay(self.stay, 0).head[0] / 2 + 4

    @cached_property
    def _side_stays(self) -> tuple[Point, ...]:
        inside, (back, front) = self.section.firebox(self.ring_top), self.fire
        walls, clear = len(inside.runs) // 2 - 1, self.barrel.lap + self._stay_room - self.stay_pitch / 2
        room = 2 * self._stay_room + 20
        one = list(inside.stations(self.stay_pitch, room, range(walls)))
        levels = cells(
            back + clear + self.stay_pitch / 8, front - clear - self.stay_pitch / 8, self.stay_pitch
        )
        return tuple((side * x, y, z) for side in (1, -1) for x, y, z in places_at(one, levels))

    def _end_stays(self, keep_off: complex, radius: float) -> list[complex]:
        section, inside = self.section, self._flanges[2].profile
        margin, wide = self.head_height + self._stay_room, section.casing_radius
        columns = cells(-wide, wide, self.stay_pitch)
        grid = (complex(x, y) for y in cells(self.ring_top, section.crown, self.stay_pitch) for x in columns)
        return [
            each
            for each in grid
            if inside.depth(each) > margin and abs(each - keep_off) > radius + self._stay_room
        ]

    @cached_property
    def _back_stays(self) -> list[complex]:
        return self._end_stays(1j * self.firehole[0], self.firehole[1] / 2 + self.barrel.lap)

    @cached_property
    def _throat_stays(self) -> list[complex]:
        return self._end_stays(0j, self.section.casing_radius + self.head_height)

    @cached_property
    def _firehole_rivets(self) -> list[complex]:
        seam = self.barrel.ring_seam
        round_it = profiles.circle(self.firehole[1] / 2 + seam.edge).stations(seam.pitch, head_room(seam))
        return [each.point + 1j * self.firehole[0] for each in round_it]

    @cached_property
    def ring(self) -> Ring:
        section, (back, front), pitch = self.section, self.fire, self.barrel.ring_seam.pitch
        clear, half = self.head_height, section.grate_width / 2
        along, across = cells(back + clear, front - clear, pitch), cells(clear - half, half - clear, pitch)
        screws = tuple(cells(back, front, 600))
        pan = Joint(
            self.pan_screw,
            two_rows(float(section.half_width - section.space / 2), screws),
            6,
            Fastening.SCREW,
        )
        levels = section.plate - section.length, -section.plate
        sizes = (section.half_width, levels, section.space, section.ring_height, self.rivet.hole)
        return Ring(*sizes, tuple(along), tuple(across), pan)

    @cached_property
    def _ring_rivets(self) -> tuple[tuple[Point, ...], list[complex]]:
        """In the sides, and in each end."""
        y, x = float(self.bottom + self.section.ring_height / 2), float(self.section.grate_width / 2)
        sides = tuple((side * x, y, z) for side in (1, -1) for z in self.ring.along)
        return sides, [complex(each, y) for each in self.ring.across]

    @cached_property
    def wrappers(self) -> tuple[Bent, Bent]:
        """Of the casing and of the firebox."""
        shared = (
            Holes("foundation ring", self.rivet.hole, self._ring_rivets[0]),
            Holes("stays, tapped", self.stay, self._side_stays),
        )
        top = float(self.section.crown)
        crown = tuple((x, top, z) for z in self.girders for x in self.girder.bolts)
        found = []
        for blank, (one, other) in zip(self._blanks, (self._flanges[:2], self._flanges[2:]), strict=True):
            places = one.holes[0].places + other.holes[0].places
            found.append(blank.with_holes(Holes("end seams", self.rivet.hole, places), *shared))
        return found[0], found[1].with_holes(Holes("crown bolts", self.girder.bolt.clearance_hole, crown))

    def _end(
        self, blank: Bent, levels: Point2, flanges: tuple[Bent, ...], stays: list[complex], *more: Holes
    ) -> Flanged:
        ring = Holes("foundation ring", self.rivet.hole, flat_places(self._ring_rivets[1]))
        holes = (ring, Holes("stays, tapped", self.stay, flat_places(stays)), *more)
        return Flanged(
            blank.profile, levels, blank.material, flanges, tuple(each for each in holes if each.places)
        )

    @cached_property
    def ends(self) -> dict[str, Flanged]:
        section, barrel, (casing, firebox), (back, front) = self.section, self.barrel, self._blanks, self.fire
        plate, flanges, level = section.plate, self._flanges, self.front_level
        firehole = Holes("firehole ring", self.rivet.hole, flat_places(self._firehole_rivets))
        tubes = Holes("tubes", self.tubes.diameter, flat_places(list(self.tubes.places)))
        rods = Holes("long stays", self.long_stay.diameter, flat_places(list(self.long_stays)))
        collar, rim = self._in_barrel(0), self._in_barrel(barrel.length - barrel.lap)
        throat = self._end(casing, (-plate, 0), (flanges[1], collar), self._throat_stays)
        rear = self._end(
            casing, (-section.length, plate - section.length), flanges[:1], self._back_stays, firehole, rods
        )
        door = self._end(firebox, (back - plate, back), flanges[2:3], self._back_stays, firehole)
        ring = profiles.circle(self.firehole[1] / 2 + barrel.lap)
        ring = replace(ring, start=ring.start + 1j * self.firehole[0])
        return {
            "Back plate": replace(rear, opening=self.firehole),
            "Throat plate": replace(throat, opening=(0.0, 2 * (section.radius - barrel.plate))),
            "Door plate": replace(door, opening=self.firehole),
            "Firebox tube plate": self._end(
                firebox, (front, front + section.tube_plate), flanges[3:], self._throat_stays, tubes
            ),
            "Smokebox tube plate": Flanged(
                barrel.profile, (level, level + self.front_plate), BOILER_IRON, (rim,), (tubes, rods)
            ),
            "Firehole ring": Flanged(
                ring, (plate - section.length, back - plate), BOILER_IRON, (), (firehole,), self.firehole
            ),
        }

    def _in_barrel(self, start: float) -> Bent:
        barrel = self.barrel
        holes = Holes("rivets", self.rivet.hole, barrel.ring_places(start))
        return Bent(
            barrel.profile.offset(-barrel.plate),
            barrel.plate,
            (start, start + barrel.lap),
            BOILER_IRON,
            (holes,),
        )

    def rows(self, smokebox_plate: float) -> list[Row]:
        """All rivets and stays but those of the barrel's own seams."""
        section, rivet, front, inner = self.section, self.rivet, self.fire[1], self._blanks[1]
        plate, space, barrel = section.plate, section.space, self.barrel
        rows = [riveted(rivet, each, 2 * plate, each.holes[0].places) for each in self._flanges]
        for start, outside in ((0, 0), (barrel.length - barrel.lap, smokebox_plate)):
            flange = self._in_barrel(start)
            rows.append(riveted(rivet, flange, 2 * barrel.plate + outside, flange.holes[0].places))

        def lengthwise(points: list[complex], start: float) -> tuple[Frame, ...]:
            return tuple(at(each.real, each.imag, start) for each in points)

        through, at_front = 2 * plate + space, section.tube_plate + space + plate
        sides, ends = self._ring_rivets
        rear = lengthwise(ends + self._firehole_rivets, -section.length)
        rows.append(Row(replace(rivet, grip=through), (*map(inner.frame, sides), *rear)))
        rows.append(Row(replace(rivet, grip=at_front), lengthwise(ends, front)))
        head = Stay(self.stay, 0).head[0]
        bows = (1 / (section.casing_radius - space - plate), 1 / (section.fillet - plate))
        inside, outside = (stand_off(head, [each]) for each in bows)
        side = Stay(self.stay, round(through + inside + outside, 2))
        rows.append(Row(side, tuple(inner.frame(each, -inside) for each in self._side_stays)))
        rows.append(Row(side, lengthwise(self._back_stays, -section.length - outside)))
        rows.append(Row(Stay(self.stay, at_front), lengthwise(self._throat_stays, front)))
        return rows
