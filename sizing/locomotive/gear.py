"""Stephenson's link motion, as it lies on a locomotive.

The chest is on top of the cylinder, so the gear is aimed from the axle at the eye of the valve spindle.
A valve rod joins the die to that eye, and hangs from the weigh shaft. Where that shaft lies below the gear,
the gear's plane is turned over, and its axle then seems to turn backwards.
"""

import cmath
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from steamwright.sizing.calculation import Calculation, Rule
from steamwright.sizing.fasteners.fittings import Boss, Key, Keyway, Lever
from steamwright.sizing.frames import Array, Frame, Point2
from steamwright.sizing.linkage import (
    UP,
    Body,
    Carried,
    Closing,
    Fixed,
    Joint,
    Linkage,
    LinkageError,
    Sliding,
    direction,
)
from steamwright.sizing.locomotive.cylinders import NAME, Steam
from steamwright.sizing.locomotive.planes import plane
from steamwright.sizing.marine.chests import OVERTRAVEL
from steamwright.sizing.marine.valve_setting import REFINED, mid_travel, set_spindle
from steamwright.sizing.terms import largest, named, sine
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave
from steamwright.sizing.valves.events import ANGLES
from steamwright.sizing.valves.spindles import Eye, Spindle
from steamwright.sizing.valves.stephenson import (
    AHEAD,
    ARM_SWING,
    ASTERN,
    MID_GEAR,
    Link,
    LinkSection,
    Reversing,
)

SET_LENGTH = 300.0  # mm, proposed: over which the valve rod is cranked
SETTINGS = (AHEAD, MID_GEAR, ASTERN)


@dataclass(frozen=True)
class HungAhead(Reversing):
    """Its weigh shaft lies beyond the link, where the valve rod can hang from it too."""

    ARM_SIDE = +1


@dataclass(frozen=True)
class ValveRod:
    """Its origin is the hanger's pin, with the die behind it on Z and the fork ahead, set over along X."""

    behind: float
    length: float
    set_over: float
    die_eye: Eye
    radius: float  # of the eyes at its ends
    depth: float
    hanger: Boss
    jaw: float

    @property
    def thickness(self) -> float:
        return self.die_eye.width - 4

    @property
    def fork_gap(self) -> float:
        return self.die_eye.width + 2

    @property
    def fork_levels(self) -> Point2:
        """Where it begins, and where its jaws part."""
        crotch = self.length - self.radius - 8
        return crotch - round_up(0.7 * self.depth), crotch

    @property
    def set_levels(self) -> Point2:
        return self.fork_levels[0] - 10 - SET_LENGTH, self.fork_levels[0] - 10


@dataclass(frozen=True)
class Placing:
    """Where the gear can lie. Lengths are in the gear's plane."""

    side: int  # 1 with the weigh shaft above, -1 below
    rod_length: float
    distance: float


@dataclass(frozen=True)
class ValveGear:
    side: int
    aim: float  # degrees above the cylinder's axis
    plane: float  # from the middle of the track
    motion: HungAhead
    sheave: Sheave
    advance: float
    rod: EccentricRod
    valve_rod: ValveRod
    spindle_line: complex  # a point of it
    drag_link: Lever
    hanger: Lever
    arm: Lever
    lever: Lever
    spindle: Spindle | None = None

    @property
    def section(self) -> LinkSection:
        return self.motion.link.section

    def frame(self, axle_height: float, inclination: float) -> Frame:
        return plane(0, axle_height, inclination + self.aim).turned(0 if self.side > 0 else 180)

    @property
    def along(self) -> complex:
        return direction(self.side * self.aim)

    def linkage(self, setting: float, crank: float = 0.0) -> Linkage:
        """`crank` is the angle of its crank past the front dead centre, when the input is at rest."""
        lead, rod, motion = self.side * (90 + self.advance), self.valve_rod, self.motion
        link = motion.linkage(setting, self.sheave.eccentricity, lead, -lead)
        follow: dict[str, Joint] = {
            "eye": Sliding("hanger", rod.length, self.spindle_line, self.along),
            "valve": Carried("hanger", "eye", -UP * rod.behind),
        }
        arm = complex(-self.hanger.length)
        joints = {name: joint for name, joint in link.joints.items() if name != "valve"}
        joints["hanger"] = Closing(
            "weigh-shaft", arm, "hanger", follow, ("valve", "link-centre"), motion.link.radius
        )
        joints |= {**follow, "far": Fixed(self.spindle_line + 1e4 * self.along)}
        bodies = {
            "valve": Body("eye", "far"),
            "valve-rod": Body("hanger", "eye"),
            "hangers": Body("hanger", "weigh-shaft"),
        }
        return Linkage(joints, {**link.bodies, **bodies}, self.side * crank, rate=self.side)

    def eccentrics(self, side: int) -> dict[str, Keyway]:
        """On the axle, with their angles from this side's own crank."""
        key, half = self.sheave.key, self.side * self.rod.offset
        lead = 90 + self.advance
        return {
            "ahead": Keyway(key, side * self.plane - half, lead - self.aim),
            "astern": Keyway(key, side * self.plane + half, -lead - self.aim),
        }

    def travel(self, setting: float, angles: Array = ANGLES) -> Array:
        """Of the spindle's eye, along the cylinder from the axle."""
        return np.asarray((self.linkage(setting).paths(angles)["eye"] / self.along).real)

    def swept(self) -> Iterator[tuple[complex, float]]:
        """Circles that hold the link and the arms, in every gear."""
        section = self.section
        for setting in SETTINGS:
            linkage = self.linkage(setting)
            link = self.motion.link
            ends = [complex(*link.point(sign * link.angle(section.overhang))) for sign in (1, -1)]
            for place in linkage.poses(ANGLES[::30])["link"].place(ends).ravel():
                yield complex(place), float(0.6 * section.bar_height)
            yield self.motion.arm_tip(setting), float(self.arm.tip.diameter / 2)


def eye_level(steam: Steam) -> float:
    """Of the spindle's eye at mid-travel, from the middle of the cylinder."""
    gear, cylinder = steam.gear, steam.cylinder
    travel = OVERTRAVEL * gear.eccentricity + gear.stock.head_radius + 15
    return float(cylinder.spindle_mouth - gear.guide.height - round_up(travel))


@dataclass(frozen=True)
class Arms:
    """What is sized before the gear is placed."""

    shaft: float
    hub: float
    length: float
    least_distance: float
    shortest_rod: float
    least_valve_rod: float


def size_arms(sheet: Calculation, steam: Steam, sweep: float) -> Arms:
    """`sweep` is the radius within which cranks and rods turn beside the gear."""
    gear, section = steam.gear, steam.gear.link
    assert section is not None
    shaft = sheet.size(
        "weigh_shaft.diameter",
        largest(0.16 * steam.basis.stages[0].bore, 1.5 * section.rod_eye.pin),
        least=45,
        most=120,
    )
    hub, reach = round_up(1.7 * shaft), 2 * section.half_span + section.overhang
    # The link leans by up to half a radian, and the hangers must pass its end.
    for_link = named(
        "past_link", float(0.42 * reach + 1.15 * gear.eccentricity + section.bar_height / 2 + hub / 3)
    )
    least = largest(section.half_span / sine(ARM_SWING), for_link)
    length = sheet.size("weigh_shaft.arm_length", least, least=least, most=1.3 * least)
    distance = round_up(max(reach + hub / 4, 3.2 * section.half_span), 10)
    shortest = round_up(
        max(gear.least_rod_length(0), sweep + 0.42 * reach + 2 * gear.eccentricity, 12 * gear.eccentricity),
        10,
    )
    return Arms(
        shaft, hub, length, distance, shortest, length + hub + SET_LENGTH + 4 * gear.stock.head_radius
    )


def place_gear(
    sheet: Calculation, arms: Arms, longest: float, cost: Callable[[Placing], float | None]
) -> Placing:
    """The placing of least cost. One that has none is impossible."""
    pinned = sheet.pinned("eccentric_rod.length")
    lengths = np.arange(arms.shortest_rod, longest + 1, 20) if pinned is None else [pinned]
    offered = (
        Placing(side, float(length), float(arms.least_distance + extra))
        for side in (-1, 1)
        for extra in range(0, 700, 50)
        for length in lengths
    )
    costs = {each: found for each in offered if (found := cost(each)) is not None}
    if not costs:
        cause = "the weigh shaft finds no way across the engine, between wheels, rods and firebox"
        sheet.refuse(
            "eccentric_rod.length", cause, "Pin a longer connecting_rod.length, or choose another arrangement"
        )
    best = min(costs, key=lambda each: costs[each])
    note = "so that the weigh shaft clears wheels, rods and firebox"
    sheet.size(
        "eccentric_rod.length", best.rod_length, least=arms.shortest_rod, most=longest + 1, step=1, note=note
    )
    sheet.result(
        "weigh_shaft.distance",
        best.distance,
        unit="mm",
        note="above the gear" if best.side > 0 else "below the gear",
    )
    return best


def size_gear(
    sheet: Calculation, steam: Steam, arms: Arms, placing: Placing, level: float, rod: float, planes: Point2
) -> ValveGear:
    """`level` is that of the cylinder's middle, and `planes` those of the gear and of the cylinder."""
    parts, section, side = steam.gear, steam.gear.link, placing.side
    assert section is not None and parts.rod is not None
    eye, play, stock = section.rod_eye, steam.basis.play, parts.stock
    target = complex(level + eye_level(steam), steam.chest.axis)
    aim = sheet.result(
        "valve_gear.aim",
        round(math.degrees(cmath.phase(target)), 2),
        unit="deg",
        note="over the cylinder's axis",
    )
    shaft = complex(placing.distance, placing.rod_length + arms.length)
    drag = placing.distance - section.half_span
    motion = HungAhead(Link(section, placing.rod_length), drag, arms.length, shaft, crossed=side < 0)

    small = Boss(eye.pin, round_up(1.9 * eye.pin), section.drag_width)
    width = round_up(min(arms.shaft, 2 * (section.drag_inside - section.drag_width - 3 * play)), 1)
    hub, key, web = Boss(arms.shaft, arms.hub, width), Key(arms.shaft, width), round_up(0.4 * width)
    drag_link = Lever(drag, small, small, round_up(0.6 * section.drag_width))
    hanger = Lever(
        placing.distance,
        small,
        Boss(arms.shaft, round_up(1.45 * arms.shaft), small.width),
        drag_link.thickness,
    )
    arm = Lever(arms.length, hub, Boss(eye.pin, small.diameter, 2 * section.drag_inside - 2 * play), web, key)
    lever = Lever(
        round_up(1.2 * arms.length), hub, Boss(eye.pin, small.diameter, round_up(0.6 * width)), web, key
    )

    length = round(abs(target) - placing.rod_length - arms.length)
    boss = Boss(eye.pin, max(small.diameter, stock.diameter + 8), width)
    set_over, jaw = abs(planes[1] - planes[0]), round_up(0.45 * stock.eye.width)
    valve_rod = ValveRod(
        arms.length, length, set_over, stock.eye, stock.head_radius, stock.diameter, boss, jaw
    )
    line = steam.chest.axis * side * direction(side * aim) / UP
    sized = (
        parts.sheaves[NAME],
        steam.advance,
        replace(parts.rod, length=placing.rod_length),
        valve_rod,
        complex(line),
    )
    gear = ValveGear(side, float(aim), planes[0], motion, *sized, drag_link, hanger, arm, lever)
    try:
        gear = _in_full_gear(sheet, steam, gear)
    except LinkageError as error:
        sheet.refuse(
            f"{NAME}.eccentricity", f"the valve gear cannot work: {error}", "Change the eccentricity or link"
        )
    throw, lap = gear.sheave.eccentricity, steam.chest.valve.head.steam
    stage = replace(steam.basis.stages[0], cutoff=1 - float(lap / throw) ** 2 - 0.03)
    return replace(
        gear, spindle=set_spindle(steam.basis, stage, steam.cylinder, level, parts, gear.travel(AHEAD), rod)
    )


def _in_full_gear(sheet: Calculation, steam: Steam, gear: ValveGear) -> ValveGear:
    """The die stops short of the link's free end, where the valve has the travel of its eccentric."""
    coarse = ANGLES[::15]
    free = AHEAD if gear.motion.crossed else ASTERN
    throw = float(gear.sheave.eccentricity)

    def reaching(reach: float) -> ValveGear:
        return replace(gear, motion=replace(gear.motion, reach=reach))

    best = min(
        (share / 100 for share in range(70, 101, 5)),
        key=lambda reach: abs(np.ptp(reaching(reach).travel(free, coarse)) - 2 * throw),
    )
    note = "of the half span: how far the die goes towards the link's free end"
    gear = reaching(
        float(sheet.value("link.full_gear", Rule(best, "", REFINED), least=0.6, most=1, note=note))
    )
    middle = mid_travel(gear.travel(AHEAD))
    furthest = max(float(np.abs(gear.travel(setting, coarse) - middle).max()) for setting in SETTINGS)
    if furthest > OVERTRAVEL * throw + steam.basis.room / 2 - 1:
        raise LinkageError(f"the link would move the valve {furthest:.0f} mm from mid-travel")
    return gear
