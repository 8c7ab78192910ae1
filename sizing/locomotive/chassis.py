"""The main frames and the bogie, with all that lies between and on them."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.fittings import Boss, HeadedPin
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.locomotive import framing, wheelsets
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.fittings import BentPipe
from steamwright.sizing.locomotive.formulas.running import WITH_WHEELSET
from steamwright.sizing.locomotive.frames import Buffer, FramePlate, Horns, SideSheet, Stretcher, Suspension
from steamwright.sizing.locomotive.framing import Box, Placed, PlateShop, box_round
from steamwright.sizing.locomotive.materials import BLACK_IRON, RED_IRON
from steamwright.sizing.locomotive.planes import plane
from steamwright.sizing.locomotive.plates import Holes, Seating
from steamwright.sizing.locomotive.source import book
from steamwright.sizing.locomotive.wheels import Track, Wheelset
from steamwright.sizing.locomotive.wheelsets import BUILT
from steamwright.sizing.terms import named
from steamwright.sizing.units import GRAVITY, round_up

CRADLE_DEPTH = 90.0  # mm under the smokebox, proposed


def facing_up(x: float, z: float) -> Frame:
    return plane(x, z, 90)


def facing_down(x: float, z: float) -> Frame:
    return plane(x, z, -90)


def stretcher(horns: Horns, breadth: float) -> Stretcher:
    span = 2 * horns.journal.plane - horns.frame
    return Stretcher(
        span, round_up(breadth, 1), round_up(0.55 * horns.frame), horns.bolt, horns.frame, BLACK_IRON
    )


def drilled(purpose: str, joint: Joint, *origins: tuple[float, float]) -> Holes:
    places = tuple((float(x + dx), float(y + dy), 0.0) for dx, dy in origins for x, y in joint.points)
    return Holes(purpose, joint.thread.clearance_hole, places)


@dataclass(frozen=True)
class BogieGear:
    """What is known of a bogie before its load."""

    wheelset: Wheelset
    horns: Horns
    wheelbase: float
    spring: framing.SpringRoom

    @property
    def height(self) -> float:
        return float(self.wheelset.wheel.tyre.diameter / 2)

    @property
    def top(self) -> float:
        """Of its frames."""
        return float(self.height + self.horns.band[1])

    @property
    def half_length(self) -> float:
        """Of its frames."""
        return round_up(self.wheelbase / 2 + self.spring.length / 2 + 60)

    @property
    def reach(self) -> float:
        return float(max(self.half_length, self.wheelbase / 2 + self.wheelset.wheel.tyre.reach))


@dataclass(frozen=True)
class Bogie:
    gear: BogieGear
    place: float
    hung: Suspension
    plate: FramePlate
    centre: Placed  # with the pivot at x = 0
    pivot: HeadedPin
    pivot_top: float


def size_bogie_gear(sheet: Calculation, duty: Duty, track: Track, frame: float, bolt: Thread) -> BogieGear:
    usual = track.scaled(1000)
    diameter = sheet.size("diameter", usual, book("carrying wheels"), least=0.9 * usual, most=1.25 * usual)
    load = named(
        "journal_load", float(GRAVITY * duty.weight * (1 - duty.driven_share) / 4 / WITH_WHEELSET), "N"
    )
    journal = wheelsets.size_inside_journal(sheet, track, load)
    wheel = wheelsets.size_wheel(sheet, track, diameter, wheelsets.size_seat(sheet, journal))
    wheelbase = sheet.size("wheelbase", 1.2 * diameter, least=2 * wheel.tyre.reach + 40, most=1.6 * diameter)
    horns = framing.size_horns(track, journal, frame, bolt, load / GRAVITY)
    spring = framing.spring_room(sheet.under("spring"), track, duty.wishes.springs, wheelbase)
    return BogieGear(
        Wheelset(wheel, wheelsets.inside_axle(wheel, journal), journal), horns, wheelbase, spring
    )


def size_bogie(
    sheet: Calculation, gear: BogieGear, place: float, load: float, shop: PlateShop, level: float
) -> tuple[Bogie, Placed]:
    """With the bolster that the main frames carry over it, at a level."""
    track, half = gear.wheelset.track, float(gear.wheelbase / 2)
    hung = framing.hang_spring(
        sheet.under("spring"), track, gear.horns, gear.spring, (load + 300) / 4, gear.height
    )
    pin, breadth = sheet.size("pivot", track.scaled(80), least=40, most=120), track.scaled(340)
    own = PlateShop(sheet, hung, gear.height, (-half, half))
    boss = Boss(pin, round_up(2.8 * pin), 15)
    centre = own.carry(
        Placed("Bogie centre", replace(stretcher(gear.horns, breadth), boss=boss), facing_down(0, gear.top))
    )
    tray = replace(
        stretcher(shop.horns, breadth), boss=Boss(pin, boss.diameter, level - gear.top - boss.width)
    )

    ends = (place - gear.half_length - 30, place + gear.half_length + 30)
    if level > shop.band[0]:
        depth = 0.8 * (shop.band[1] - shop.band[0])
        shop.claim("bogie", [complex(x, z) for x in ends for z in (0, level - 1)], is_carried=False)
        shop.gaps.append((*ends, level))
        shop.reach_to(
            [complex(x, max(level + depth, shop.band[1])) for x in (ends[0] - depth, ends[1] + 2 * depth)], 2
        )
    bolster = shop.carry(Placed("Bolster", tray, facing_up(place, level)), 1.0)
    top = level + tray.web
    pivot = HeadedPin(pin, top - gear.top + centre.piece.web + 2 * HeadedPin(pin, 0).head_height)
    return Bogie(
        gear, place, hung, own.plate(-gear.half_length, gear.half_length), centre, pivot, top
    ), bolster


def _between_frames(pipe: BentPipe, frame: Frame, span: float) -> list[Box]:
    """Boxes that cover as much of a pipe as lies there."""
    radius, boxes = float(pipe.diameter / 2), []
    for start, end in pairwise(frame.point(*each) for each in pipe.points):
        steps = math.ceil(2 * math.dist(start, end) / radius)
        for step in range(steps + 1):
            x, y, z = (a + (b - a) * step / steps for a, b in zip(start, end, strict=True))
            boxes += [box_round([complex(x, z)], radius)] * (abs(y) - radius < span / 2)
    return boxes


def cradle(
    sheet: Calculation,
    shop: PlateShop,
    radius: float,
    shell: float,
    height: float,
    span: tuple[float, float],
    flare: float,
    pipes: Iterable[tuple[BentPipe, Frame]],
) -> Placed:
    """Under the smokebox, as near to the middle of the `span` as the frames and the pipes allow."""
    blank, bolt = stretcher(shop.horns, 0), shop.horns.bolt
    widest = min(blank.span / 2 - blank.flange - bolt.stack - 10, 0.6 * radius)
    rise = math.floor(radius - math.sqrt(radius**2 - widest**2))
    breadth = round_up(CRADLE_DEPTH + rise, 1)
    points = tuple(
        (float(round(share * (widest - bolt.reach))), float(blank.bolt_level))
        for share in (-0.85, -0.3, 0.3, 0.85)
    )
    seating = Seating(radius, shell, blank.web, bolt, points, -1)
    level = height - radius - CRADLE_DEPTH + breadth / 2
    piece = replace(blank, breadth=breadth, cradle=seating, axis=height - level)
    start, end = float(span[0]), float(span[1] - piece.height)
    piped = [each for pipe, frame in pipes for each in _between_frames(pipe, frame, float(blank.span))]
    for x in sorted(
        (start + 20 * each for each in range(int((end - start) / 20) + 1)),
        key=lambda x: abs(2 * x - start - end),
    ):
        placed = Placed("Smokebox cradle", piece, plane(x, level))
        box = box_round(placed.corners, 10)
        if any(map(box.meets, piped)):
            continue
        # Nothing may cross the frame under it either, where its lug rises.
        if not shop.in_the_way(box) and not any(
            "pipe" in name and other.meets(box._replace(low=0)) for name, other in shop.claims
        ):
            return shop.carry(placed, flare)
    sheet.refuse("smokebox.length", "its cradle finds no free place on the frames", "Pin a longer one")


@dataclass(frozen=True)
class Ends:
    buffer: Buffer
    buffer_spacing: float
    side_sheet: SideSheet
    side_plane: float
    draw_pin: HeadedPin
    front_beam: Placed
    rear_beam: Placed
    footplate: Placed

    @property
    def pin_seat(self) -> Frame:
        """Under the head of the draw pin."""
        piece = self.footplate.piece
        assert piece.boss is not None
        return self.footplate.frame @ at(0, piece.boss_place, -piece.boss.width)


def size_ends(
    sheet: Calculation,
    track: Track,
    shop: PlateShop,
    rear: float,
    back_plate: float,
    front: float,
    widest: float,
) -> Ends:
    """`widest` is half the width that the footplate may have."""
    horns, (low, top), own = shop.horns, shop.band, sheet.under("buffers")
    level = own.size("height", track.scaled(980), BUILT, least=500, most=1200)
    spacing = own.size(
        "spacing", track.gauge + track.scaled(290), BUILT, least=2 * horns.journal.plane + 330, most=2600
    )
    blank = replace(stretcher(horns, track.scaled(340)), material=RED_IRON, web=horns.frame)
    buffer = Buffer(track.scaled(150), track.scaled(480), track.scaled(340), horns.bolt, blank.web)
    holes = drilled("buffers", buffer.joint, (spacing / 2, 0), (-spacing / 2, 0))
    beam = replace(blank, overhang=spacing / 2 + track.scaled(200), holes=(holes,))
    front_beam = shop.carry(Placed("Buffer beam", beam, plane(front + beam.web, level, 180)), 1.5)
    drag = replace(blank, breadth=round_up(top - low - track.scaled(120), 1), overhang=widest)
    rear_beam = shop.carry(Placed("Drag beam", drag, plane(rear - drag.web, low + drag.breadth / 2)))

    length, pin = math.floor(back_plate - 60 - rear), track.scaled(60)
    floor = replace(stretcher(horns, length), has_ribs=False, overhang=widest, web=12.0)
    bolt, outside = floor.bolt, horns.journal.plane + horns.frame / 2
    inside = horns.journal.plane - horns.frame / 2 - floor.joint.top - bolt.reach
    line = (
        10 + bolt.reach
        if widest - 10 - 2 * bolt.reach > outside + bolt.head_height
        else round_up(widest - inside)
    )
    side = SideSheet(length / 2 - 5, track.scaled(900), 6, line, bolt, floor.web)
    places = tuple(
        (float(sign * (widest - x)), float(y), 0.0) for sign in (1, -1) for x, y in side.joint.points
    )
    boss = Boss(pin, round_up(2.2 * pin), 50)
    floor = replace(
        floor,
        holes=(Holes("side sheets", bolt.clearance_hole, places),),
        boss=boss,
        boss_place=150 - length / 2,
    )
    footplate = shop.carry(Placed("Footplate", floor, facing_down(rear + length / 2, top + floor.web)))
    return Ends(
        buffer,
        spacing,
        side,
        widest,
        HeadedPin(pin, boss.width + floor.web + track.scaled(100)),
        front_beam,
        rear_beam,
        footplate,
    )
