"""Krause's pedestal bearing, for journals of 20 to 700 mm. Z is the shaft, Y is up, and zero is mid-journal.

The foundation lies `Pedestal.depth` under the shaft, and all parts lie within `half_length` and `half_width`.
"""

import math
from dataclasses import dataclass, replace
from typing import ClassVar

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.joints import Fastening, Joint, two_rows
from steamwright.sizing.fasteners.threads import Thread, ThreadPicker
from steamwright.sizing.frames import Point2
from steamwright.sizing.gears.pedestals import Shell
from steamwright.sizing.gears.source import BEARINGS
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import KGF_CM2, round_up

GROUT_PRESSURE = 6  # kgf/cm², Krause, II.D
FOOT_BOLT_STRESS = 800  # kgf/cm², proposed
FOUR_BOLTS_FROM = 115.0  # mm, proposed: the row of bores in the book's table is lost
ANCHOR_DEPTH = 10  # diameters of the bolt, proposed
BOLT_STRESS = 480  # kgf/cm², Krause, Table 1


@dataclass(frozen=True)
class ThrustShell(Shell):
    groove: float  # their diameter
    grooves: tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Race(Shell):
    """A whole ring of hard steel, in which balls or rollers run."""


@dataclass(frozen=True)
class OilCup:
    """It stands on z = 0. Its stem reaches into the upper shell, and keeps that from turning."""

    diameter: float
    height: float
    stem: float
    stem_length: float

    @property
    def wall(self) -> float:
        return round_up(self.diameter / 10, 0.5)


@dataclass(frozen=True)
class Cap:
    BOSS: ClassVar[float] = 2.0  # by which the oil cup's seat stands out

    seat: float
    width: float
    crown: float  # the height of the oil cup's boss over the axis
    cup: OilCup
    studs: Joint  # in a frame whose Z is up

    @property
    def half_length(self) -> float:
        return self.studs.points[0][0] + self.studs.thread.reach

    @property
    def top(self) -> float:
        return max(self.crown + self.cup.height, self.studs.top)


@dataclass(frozen=True)
class Head:
    """The part of a pedestal or hanger that holds the shells. Two lips locate the cap."""

    seat: float
    width: float
    studs: Joint
    lip: float  # as thick as it is high
    wall: float

    @property
    def jaw(self) -> float:
        return self.studs.points[0][0] + self.studs.thread.reach

    @property
    def half_length(self) -> float:
        return self.jaw + self.lip

    @property
    def depth(self) -> float:
        """Of the metal under the axis."""
        return max(self.seat / 2 + self.wall, self.studs.thread.tapped_depth + 3)


@dataclass(frozen=True)
class Body:
    head: Head
    height: float
    foot: Point2  # half its length and width
    bolts: Joint  # its grip is the foot's thickness

    @property
    def waist(self) -> float:
        """Half the length where the sides meet the foot."""
        return self.bolts.points[0][0] - self.bolts.thread.reach

    @property
    def core(self) -> tuple[float, float, float] | None:
        """Half the length and width of the hollow under the seat, and its depth from the sole."""
        head = self.head
        sizes = head.half_length - head.wall, head.width / 2 - head.wall, self.height - head.depth
        return sizes if min(sizes) > head.wall / 2 else None


def _screw_level(screw: Thread, foot: float) -> float:
    """At the middle of the foot's thickness, if its head can then turn above the plate."""
    return max(foot / 2, round_up(screw.across_corners / 2 + 0.5, 0.5))


@dataclass(frozen=True)
class SolePlate:
    """Z is up, from its top. Pockets under it take the heads of the foot bolts."""

    half: Point2
    thickness: float
    wall: float
    foot: float  # half the room between its noses
    nose: Point2  # thickness and height
    bolts: Joint  # `base` is the metal over the pockets
    anchors: Joint
    slide: float = 0.0  # how far the pedestal can be pressed along X
    screw: Thread | None = None  # that presses it, through the nose on -X

    @property
    def screw_level(self) -> float:
        assert self.screw
        return _screw_level(self.screw, self.bolts.grip)

    @property
    def pockets(self) -> list[tuple[float, float]]:
        """From and to along X, with a rib under each side of the seat."""
        end, rib = self.bolts.points[0][0] + self.bolts.thread.reach + self.slide, round(self.foot / 4)
        return [(-end, -rib - self.wall), (-rib, rib), (rib + self.wall, end)]


@dataclass(frozen=True)
class Lining:
    """What a pedestal and a hanger share."""

    shell: Shell
    cap: Cap
    head: Head


@dataclass(frozen=True)
class Pedestal:
    lining: Lining
    body: Body
    sole: SolePlate

    @property
    def depth(self) -> float:
        return self.body.height + self.sole.thickness

    @property
    def half_length(self) -> float:
        return self.sole.half[0]

    @property
    def half_width(self) -> float:
        return max(self.lining.shell.length / 2, self.sole.half[1])


def bolt_rows(thread: Thread, width: float, count: int) -> tuple[float, ...]:
    row = math.floor(min(width / 2 - thread.reach, max(width / 4, thread.reach)))
    return (-row, row) if count == 4 else (0.0,)


def anchor_bolts(thread: Thread, points: tuple[Point2, ...], grip: float, through: float = 0.0) -> Joint:
    """They reach into the masonry, which starts `through` behind the joint's face."""
    return Joint(thread, points, grip, Fastening.BOLT, through + round_up(ANCHOR_DEPTH * thread.diameter, 10))


def size_lining(sheet: Calculation, diameter: float, length: float, picker: ThreadPicker) -> Lining:
    wall = sheet.size("shell", 0.07 * diameter + 4, BEARINGS, least=diameter / 20 + 1, most=diameter / 4 + 2)
    seat, width = diameter + 2 * wall, length - 2 * min(wall, round_up(length / 10, 0.5))
    four = picker.near(diameter / 7 + 3)
    count = 4 if diameter >= FOUR_BOLTS_FROM and width >= 4 * four.reach + 2 else 2
    found = diameter / 7 + 3 if count == 4 else 0.2 * diameter + 4
    thread = picker.by_diameter(sheet, "bolt", found, most=max(width / (1.2 * count), 6.4))
    least = seat + 1.5 * thread.clearance_hole + 2
    apart = sheet.size("cap.bolt_centres", 1.6 * diameter + 15, BEARINGS, least=least, most=1.5 * least + 15)
    cover = sheet.size(
        "cap.thickness", 0.3 * diameter + 5, least=0.15 * diameter + 3, most=0.5 * diameter + 6
    )
    studs = Joint(
        thread, two_rows(apart / 2, bolt_rows(thread, width, count)), round_up(seat / 2 + cover / 3, 1)
    )
    stem = round_up(0.05 * diameter + 4, 1)
    boss = min(round_up(2.5 * stem, 1), math.floor(width - 2), math.floor(apart - 2 * thread.reach - 2))
    crown = seat / 2 + cover + Cap.BOSS
    cup = OilCup(boss, round_up(1.1 * boss, 1), stem, math.floor(cover + Cap.BOSS + wall / 2))
    metal = sheet.size("wall", 0.15 * diameter + 5, least=0.08 * diameter + 3, most=0.3 * diameter + 6)
    return Lining(
        Shell(diameter, seat, seat + 2 * wall, length, width, stem),
        Cap(seat, width, crown, cup, studs),
        Head(seat, width, studs, round_up(0.1 * diameter + 2, 1), metal),
    )


def _sole_plate(
    sheet: Calculation, bore: float, body: Body, load: float, slide: float, screw: Thread | None
) -> SolePlate:
    thread, foot = body.bolts.thread, body.foot[0] + slide
    nose = (round_up(0.12 * bore + 4, 1), round_up(0.6 * body.bolts.grip, 1))
    beyond = nose[0] + thread.reach
    if screw:
        nose = (
            round_up(1.5 * screw.diameter, 1),
            round_up(_screw_level(screw, body.bolts.grip) + 1.2 * screw.diameter, 1),
        )
        beyond = nose[0] + slide + 2 * screw.diameter + thread.reach
    apart = sheet.size("bolt_centres", 5.8 * bore + 50, BEARINGS, least=2 * (foot + beyond))
    length = sheet.size("length", 6.5 * bore + 50, BEARINGS, least=apart + 2 * thread.reach)
    for_grout = named("load", load, "N") / (named("grout_pressure", GROUT_PRESSURE * KGF_CM2, "MPa") * length)
    wall = round_up(0.6 * body.head.wall, 1)
    least = max(2 * body.foot[1], 2 * (body.bolts.points[-1][1] + thread.reach + wall))
    width = sheet.size("width", largest(1.25 * bore + 10, for_grout), BEARINGS, least=least)
    top = round_up(1.1 * thread.diameter, 1)
    thickness = sheet.size("thickness", 0.5 * bore + 10, BEARINGS, least=top + thread.head_height + 2)
    if load:
        sheet.check(
            "pressure", named("load", load, "N") / (length * width), GROUT_PRESSURE, "kgf/cm2", BEARINGS
        )
    rows = bolt_rows(thread, width, len(body.bolts.points))
    anchors = anchor_bolts(thread, two_rows(apart / 2, rows), 0, thickness)
    bolts = replace(body.bolts, fastening=Fastening.BOLT, base=top)
    return SolePlate((length / 2, width / 2), thickness, wall, foot, nose, bolts, anchors, slide, screw)


def size_pedestal(
    sheet: Calculation,
    diameter: float,
    length: float,
    picker: ThreadPicker,
    load: float = 0.0,
    slide: float = 0.0,
    thrust: float = 0.0,
) -> Pedestal:
    """For a journal of 0.8 diameters or longer. The `load`, in N, sizes the sole plate for its grout.

    With a `slide`, a screw presses it.
    A `thrust` along the shaft widens the foot, until its bolts hold it against tipping about an edge.
    """
    lining = size_lining(sheet, diameter, length, picker)
    head, thread = lining.head, lining.cap.studs.thread
    screw = picker.near(0.7 * thread.diameter) if slide else None
    least = _screw_level(screw, 0) + 1 if screw else None
    thickness = sheet.size(
        "foot.thickness", 0.3 * diameter + 5, BEARINGS, least=least, most=0.6 * diameter + 6
    )
    least = max(head.depth, lining.shell.flange / 2 + thickness) + 3
    height = sheet.size("height", 1.2 * diameter + 15, least=least, most=10 * diameter + least)
    least = 2 * (head.half_length + thread.reach) + 2
    apart = sheet.size("foot.bolt_centres", largest(3.5 * diameter + 30, 0.8 * height), BEARINGS, least=least)
    foot = sheet.size("foot.length", 4.5 * diameter + 50, BEARINGS, least=apart + 2 * thread.reach)
    cores = named("core_areas", len(head.studs.points) * thread.core_area, "")
    steady = 2 * thrust * height / (cores * FOOT_BOLT_STRESS * KGF_CM2)
    least = max(head.width, 2 * thread.reach)
    width = sheet.size("foot.width", 1.15 * diameter + 10, BEARINGS, floor=steady, least=least)
    if thrust:
        sheet.check(
            "bolt.stress", 2 * thrust * height / (width * cores), FOOT_BOLT_STRESS, "kgf/cm2", PROPOSED
        )
    bolts = Joint(thread, two_rows(apart / 2, bolt_rows(thread, width, len(head.studs.points))), thickness)
    body = Body(head, height, (foot / 2, width / 2), bolts)
    return Pedestal(lining, body, _sole_plate(sheet.under("sole_plate"), diameter, body, load, slide, screw))
