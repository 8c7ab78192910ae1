"""Sizing the frames: horns, springs, stretchers, and the outline that carries them all."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, Point2
from steamwright.sizing.locomotive.frames import FramePlate, Horns, Stretcher, Suspension
from steamwright.sizing.locomotive.plates import Holes
from steamwright.sizing.locomotive.wheels import Journal, Track
from steamwright.sizing.sheet import show
from steamwright.sizing.springs import leaf_formulas as leaf
from steamwright.sizing.springs.leaf import LeafSpring, Lug
from steamwright.sizing.springs.leaf_procedure import (
    STANDARD,
    STANDARD_LENGTH,
    STANDARD_WIDTH,
    Family,
    SpringWishes,
    size_leaf_spring,
)
from steamwright.sizing.terms import named, smallest
from steamwright.sizing.units import GRAVITY, round_up

USUAL_LEAVES = 24  # proposed: the most that hang under an axlebox
DEFLECTION = 40.0  # mm: the book's, in its rule for the driving wheels


class Box(NamedTuple):
    """In the side view."""

    left: float
    right: float
    low: float
    high: float

    def meets(self, other: "Box") -> bool:
        return (
            self.left < other.right
            and other.left < self.right
            and self.low < other.high
            and other.low < self.high
        )


def box_round(points: Iterable[complex], margin: float = 0.0) -> Box:
    own = list(points)
    xs, zs = [each.real for each in own], [each.imag for each in own]
    return Box(min(xs) - margin, max(xs) + margin, min(zs) - margin, max(zs) + margin)


@dataclass(frozen=True)
class Placed:
    name: str
    piece: Stretcher
    frame: Frame

    @property
    def corners(self) -> list[complex]:
        """Of its flanges, in the side view."""
        piece = self.piece
        levels = (piece.web if piece.overhang else 0, piece.height)
        points = (self.frame.point(0, side * piece.breadth / 2, z) for side in (1, -1) for z in levels)
        return [complex(x, z) for x, _, z in points]


def size_horns(
    track: Track, journal: Journal, frame: float, bolt: Thread, load: float, least_top: float = 0.0
) -> Horns:
    """`load` is in kg on one journal."""
    pin = round_up(max(18, 0.42 * float(load) ** 0.5), 2)
    horns = Horns(
        journal,
        frame,
        bolt,
        pin,
        round_up(0.12 * journal.diameter + 10),
        track.scaled(22),
        track.scaled(36),
        (0, 0),
    )
    top = round_up(
        max(
            horns.gap[1] + 0.5 * journal.diameter + 30, least_top, horns.guide_levels[1] + 2 * bolt.reach + 20
        ),
        5,
    )
    return replace(horns, band=(-track.scaled(40), top))


class SpringRoom(NamedTuple):
    """What is known of a spring before its load."""

    family: Family
    length: float  # a similar spring may be shorter


def spring_room(sheet: Calculation, track: Track, family: Family, spacing: float) -> SpringRoom:
    """`spacing` is that of the axles."""
    usual = track.scaled(STANDARD_LENGTH)
    least, most = (min(share * usual, spacing - 140) for share in (0.8, 1.1))
    if family == "similar":
        return SpringRoom(family, sheet.result("longest", math.floor(most), unit="mm"))
    return SpringRoom(family, sheet.size("length", usual, STANDARD, least=least, most=most, step=10))


def _spring(sheet: Calculation, track: Track, room: SpringRoom, load: float) -> LeafSpring:
    usual, wanted = track.scaled(STANDARD_WIDTH), smallest(room.length / STANDARD_LENGTH, 1) * DEFLECTION
    if room.family != "similar":
        thickness = leaf.thickness.of(
            room.length / 2, wanted, leaf.HYPERBOLIC * (room.family == "hyperbolic")
        )
        if (leaves := leaf.leaf_count.of(load, room.length / 2, usual, thickness)) > USUAL_LEAVES:
            note = "stiffer, with fewer and thicker leaves"
            wanted = named("for_stack", float(wanted * math.sqrt(USUAL_LEAVES / leaves)), note=note)
    deflection = sheet.size("deflection", wanted, STANDARD, least=15, most=55)
    if room.family != "similar":
        width = sheet.size("width", usual, STANDARD, least=50, most=usual + 10)
        return size_leaf_spring(sheet, SpringWishes(load, room.family, room.length, width, deflection))
    spring = size_leaf_spring(sheet, SpringWishes(load, room.family, deflection=deflection))
    if 2 * spring.half_lengths[0] > room.length or spring.width > usual + 10:
        size = f"{show(2 * spring.half_lengths[0], 'mm')} long and {show(spring.width, 'mm')} wide"
        cause = f"a similar spring for this load is {size}, and finds no room"
        sheet.refuse("length", cause, 'Set springs = "trapezoid"')
    return spring


def hang_spring(
    sheet: Calculation, track: Track, horns: Horns, room: SpringRoom, load: float, height: float
) -> Suspension:
    """`load` is in kg on one spring, and `height` that of the axle."""
    load = sheet.result(
        "load", GRAVITY * 50 * round_up(load / 50, 1), unit="N", note="on the most heavily loaded"
    )
    spring = _spring(sheet, track, room, load)
    level = horns.foot - horns.travel / 2 - spring.buckle.top
    lug = Lug(
        horns.pin_level - level,
        horns.pin,
        horns.lug_radius,
        round_up(min(1.2 * horns.pin, 0.6 * spring.buckle_length)),
    )
    hung = Suspension(horns, replace(spring, lug=lug), level)
    if height + hung.lowest < 20:
        cause = f"the spring would hang {show(-hung.lowest, 'mm')} below its axle, and touch the track"
        sheet.refuse("leaves", cause, "Pin larger wheels, or couple more of them")
    return hung


class PlateShop:
    """Collects what a frame carries, and gives it metal and holes for each."""

    def __init__(self, sheet: Calculation, hung: Suspension, height: float, axles: tuple[float, ...]) -> None:
        self.sheet, self.horns, self.height, self.axles = sheet, hung.horns, height, axles
        self.band = tuple(float(height + each) for each in hung.horns.band)
        self.claims: list[tuple[str, Box]] = []
        self.pieces: list[list[complex]] = []
        self.gaps: list[tuple[float, float, float]] = []
        self.holes: dict[tuple[str, float], list[complex]] = defaultdict(list)
        for x in axles:
            self._axle(hung, complex(x, height))

    def _axle(self, hung: Suspension, centre: complex) -> None:
        horns = self.horns
        reach, (low, high) = float(horns.reach), horns.guide_levels
        self.claim("horns", [centre + complex(side * reach, z) for side in (1, -1) for z in (low, high)])
        self.gaps.append((centre.real - horns.gap[0], centre.real + horns.gap[0], centre.imag + horns.gap[1]))
        for joint in horns.joints():
            self.holes["bolts", joint.thread.clearance_hole] += [
                centre + complex(*point) for point in joint.points
            ]
        for side in (1, -1):
            pin, half = centre + complex(side * hung.eye[0], hung.pivot), float(hung.link.hub.diameter / 2)
            self.holes[f"spring links, ream {fits.PIN_RUNNING.hole}", hung.spring.eye_bore].append(pin)
            self.claims.append(("spring links", box_round([pin], half)))
            spring = [
                centre + complex(side * reach, horns.band[0] - 1),
                centre + complex(side * hung.reach, hung.lowest),
            ]
            self.claims.append(("springs", box_round(spring)))

    def in_the_way(self, box: Box) -> str | None:
        return next((name for name, other in self.claims if box.meets(other)), None)

    def claim(self, name: str, corners: list[complex], flare: float = 0.0, is_carried: bool = True) -> None:
        """The plate reaches out to the corners, and widens towards its band by `flare`."""
        box = box_round(corners)
        if other := self.in_the_way(box):
            cause = f"the {name} and the {other} want the same place on the frames"
            self.sheet.refuse(
                "wheel_arrangement", cause, "Choose another, or pin a longer connecting_rod.length"
            )
        self.claims.append((name, box))
        if is_carried:
            self.reach_to(corners, flare)

    def reach_to(self, corners: list[complex], flare: float = 0.0) -> None:
        box, (low, high) = box_round(corners), self.band
        wider = flare * max(box.high - high, low - box.low, 0)
        levels = [z for z, is_beyond in ((high - 5, box.high > high), (low + 5, box.low < low)) if is_beyond]
        self.pieces.append(
            [*corners, *(complex(x, z) for x in (box.left - wider, box.right + wider) for z in levels)]
        )

    def drill(self, joint: Joint, frame: Frame, is_tapped: bool = False) -> None:
        thread = joint.thread
        key = (
            (f"tapped {thread.designation}", thread.diameter)
            if is_tapped
            else ("bolts", thread.clearance_hole)
        )
        self.holes[key] += [complex(x, z) for x, _, z in (frame.point(*point) for point in joint.points)]

    def carry(self, placed: Placed, flare: float = 0.0) -> Placed:
        self.claim(placed.name.lower(), placed.corners, flare)
        self.drill(placed.piece.joint, placed.frame @ placed.piece.end(1))
        return placed

    def plate(self, rear: float, front: float) -> FramePlate:
        def flat(point: complex) -> Point2:
            return round(min(max(point.real, rear), front), 4), round(point.imag, 4)

        band = [complex(x, z) for x in (rear, front) for z in self.band]
        pieces = tuple(tuple(map(flat, piece)) for piece in (band, *self.pieces))
        holes = (
            Holes(name, float(size), tuple((*flat(each), 0.0) for each in own))
            for (name, size), own in self.holes.items()
        )
        gaps = tuple((round(start, 4), round(end, 4), round(top, 4)) for start, end, top in self.gaps)
        axles = tuple(flat(complex(x, self.height)) for x in self.axles)
        return FramePlate(self.horns.frame, pieces, gaps, tuple(holes), axles)
