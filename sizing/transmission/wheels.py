"""A cast wheel: pulley, sheave or flywheel, whole or in halves. Z is the axis, and the key is on +Y.

Its `Rim` comes from `rims.py`. The shaft needs a keyway for `key`, and a seat as long as the hub.
"""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.fittings import Boss
from steamwright.sizing.fasteners.joints import Fastening, Joint, spread, two_rows
from steamwright.sizing.fasteners.threads import Thread, ThreadPicker
from steamwright.sizing.gears import formulas as gears
from steamwright.sizing.gears.keys import size_key
from steamwright.sizing.gears.source import PULLEYS
from steamwright.sizing.gears.wheels import Arms, SunkKey
from steamwright.sizing.terms import largest, named, root, smallest
from steamwright.sizing.transmission import formulas
from steamwright.sizing.transmission.rims import Rim
from steamwright.sizing.units import KGF_CM2, round_up

ARM_STRESS = 300  # kgf/cm², Krause, III.A
# All proposed.
RIM_STRESS = 100  # kgf/cm², which cast iron reaches at 37 m/s
BOLT_STRESS = 800  # kgf/cm², in the core, under a steady pull
TWO_SETS_FROM = 300.0  # mm of width, unless the rim is stiff by its thickness
SMALLEST_WITH_ARMS = 180.0  # mm, inside the rim
FLAT = 0.53  # half its length, in heights of the arm that stands on it
BEAD = 1.4  # its width, in thicknesses of an arm


@dataclass(frozen=True)
class Hub:
    bore: float
    diameter: float
    length: float


@dataclass(frozen=True)
class Spider:
    """What joins hub and rim at one level: a web, or arms between two beads as thick as that web."""

    level: float
    thickness: float
    rim: float  # the radius at which it meets the rim
    arms: Arms | None = None

    @property
    def beads(self) -> tuple[float, float]:
        """Their radii at hub and rim. The arms stand on flats."""
        assert self.arms
        ends = zip((self.arms.inner, self.arms.outer), self.arms.heights, strict=True)
        at_hub, at_rim = (round_up(math.hypot(flat, FLAT * height), 0.5) for flat, height in ends)
        return at_hub, at_rim


@dataclass(frozen=True)
class Split:
    """The halves meet at y = 0. Each joint's points are (x, z), and its lugs are as thick as its grip."""

    hub: Joint
    rim: Joint

    @property
    def hub_lug(self) -> float:
        """How far it reaches from the axis."""
        return max(x for x, _ in self.hub.points) + self.hub.thread.reach

    @property
    def rim_lug(self) -> tuple[float, float]:
        """How near it comes to the axis, and half its width."""
        reach = self.rim.thread.reach
        return min(abs(x) for x, _ in self.rim.points) - reach, max(z for _, z in self.rim.points) + reach


@dataclass(frozen=True)
class CastWheel:
    rim: Rim
    hub: Hub
    spiders: tuple[Spider, ...]
    key: SunkKey | None  # a loose wheel has none, and is bored for a bush
    split: Split | None = None

    @property
    def half_width(self) -> float:
        return max(self.rim.width, self.hub.length) / 2


def _arms(sheet: Calculation, rim: Rim, hub: float, torque: float, sets: int, room: float) -> Arms | None:
    """If there is `room` along the axis. They are as the book has them, or as a heavy rim needs them."""
    inside = rim.inside / 2
    if 2 * inside < SMALLEST_WITH_ARMS:
        return None
    is_heavy = rim.area > (rim.diameter / 25) ** 2
    radius = named("radius", rim.diameter / 2)
    count = sheet.count(
        "arms", sheet.rule(formulas.arm_count, rim.diameter), least=4, most=8 if is_heavy else 16, step=2
    )
    force = named("force", 1000 * torque / radius / sets, "N", "at the rim, on one set of arms")
    floor = largest(0.9 * root(named("rim_section", rim.area / sets, "")), radius / 18 + 14)
    rule = sheet.rule(gears.elliptical_arm_height, force, radius, count)
    height = sheet.size("arm.height", rule, floor=floor, least=10, most=max(rule.value, floor, inside) + 10)
    thickness = round(0.4 * height, 1)
    apart = round_up((0.58 * height + 1.5) / math.tan(math.pi / count), 1)  # where they no longer overlap
    inner = max(hub + 2, apart)
    bead = round_up(0.3 * thickness, 1) if rim.wall < thickness else 2.0
    if inside - bead - inner < height or thickness + 2 > room:
        return None
    sheet.check(
        "arm.stress", sheet.rule(formulas.arm_stress, torque / sets, count, height), ARM_STRESS, "kgf/cm2"
    )
    outer = math.floor(math.sqrt((inside - bead) ** 2 - (FLAT * 0.8 * height) ** 2))
    return Arms(count, inner, outer, (height, round(0.8 * height, 1)), thickness)


def _spider(sheet: Calculation, rim: Rim, hub: float, torque: float, sets: int, room: float) -> Spider:
    """A single set of arms may be thicker than a narrow rim is wide."""
    if _arms(sheet.draft(), rim, hub, torque, sets, room):
        arms = _arms(sheet, rim, hub, torque, sets, room)
        assert arms
        widest = min(room, max(rim.width, round_up(arms.thickness + 2, 1)))
        return Spider(0, min(round_up(BEAD * arms.thickness, 1), widest), rim.inside / 2, arms)
    most = min(room, rim.width)
    found = largest(named("hub_radius", hub) / 4 + 3, 0.3 * root(named("rim_section", rim.area / sets, "")))
    return Spider(0, sheet.size("web", found, most=most, least=min(3, most)), rim.inside / 2)


def _spiders(sheet: Calculation, rim: Rim, hub: float, torque: float) -> tuple[Spider, ...]:
    if rim.steps:
        (_, first), *_, (smallest_step, last) = rim.faces
        room = max(math.floor(rim.width / len(rim.faces) - 2 * rim.wall - 1), 3)  # beside the step's wall
        large = replace(rim, width=room, steps=())
        small = replace(large, diameter=smallest_step, inside=smallest_step - 2 * rim.wall)
        return (
            replace(_spider(sheet, large, hub, torque, 1, room), level=first),
            replace(_spider(sheet.under("small_end"), small, hub, torque, 1, room), level=last),
        )
    if rim.width <= max(TWO_SETS_FROM, 5 * rim.area / rim.width):
        return (_spider(sheet, rim, hub, torque, 1, math.inf),)
    spider = _spider(sheet, rim, hub, torque, 2, math.floor(rim.width / 2) - 3)
    return tuple(replace(spider, level=side * round(rim.width / 4)) for side in (-1, 1))


def _hub_joint(thread: Thread, hub: Hub, spider: Spider) -> Joint:
    """Its nuts stand beside the arms: between two sets, if there is room."""
    grip = round_up(max(0.4 * (hub.diameter - hub.bore), thread.diameter), 1)  # Krause: 0.8 walls
    x = round_up(math.sqrt(max((hub.diameter / 2) ** 2 - grip**2, 0)) + thread.reach, 1)
    z = math.floor(spider.level - spider.thickness / 2 - thread.reach)
    if 2 * z < thread.least_pitch:
        z = math.ceil(
            max(spider.level + spider.thickness / 2 + thread.reach, hub.length / 2 - thread.reach - 1)
        )
    return Joint(thread, two_rows(x, (-z, z)), grip, Fastening.BOLT, grip)


def _rim_joint(
    sheet: Calculation, rim: Rim, spider: Spider, pull: float, least: float, picker: ThreadPicker
) -> Joint:
    """As many bolts as the width has room for, in one row or two."""
    assert spider.arms

    def thread_for(count: int) -> Thread:
        core = math.sqrt(4 * pull / (count * math.pi * BOLT_STRESS * KGF_CM2))
        return max(picker.with_core(core), picker.near(least), key=lambda each: each.diameter)

    usual = min(max(round(rim.width / 150), 2), 6)
    layouts = [(across, rows) for across in range(usual, 0, -1) for rows in (1, 2)]
    fitting = [each for each in layouts if 2 * each[0] * thread_for(each[0] * each[1]).reach <= rim.width]
    across, rows = (fitting or layouts[-1:])[0]
    most = max(thread_for(across * rows).diameter, 7) if fitting else rim.width / 2.8
    thread = picker.by_diameter(
        sheet, "rim_bolt", min(thread_for(across * rows).diameter, most), most=1.5 * most
    )
    if 2 * across * thread.reach > rim.width:
        sheet.refuse("rim_bolt", "the rim is too narrow for the lugs of its bolts", "Make the wheel whole")
    grip = round_up(1.5 * thread.diameter, 1)
    x = math.floor(math.sqrt(max(spider.arms.outer**2 - (grip + thread.stack) ** 2, 0)) - thread.reach)
    half = min(
        rim.width / 2 - thread.reach, (across - 1) * max(thread.least_pitch, rim.width / (across + 1)) / 2
    )
    levels = spread(-math.floor(half), math.floor(half), across)
    points = [point for row in range(rows) for point in two_rows(x - row * 2 * thread.reach, levels)]
    stress = named("rim_pull", pull, "N") / (
        named("bolts", across * rows, "") * named("core_area", thread.core_area, "")
    )
    sheet.check("rim_bolt.stress", stress, BOLT_STRESS, "kgf/cm2", PROPOSED)
    return Joint(thread, tuple(points), grip, Fastening.BOLT, grip)


def _split(sheet: Calculation, wheel: CastWheel, stress: float, picker: ThreadPicker) -> CastWheel:
    hub, spider = wheel.hub, wheel.spiders[-1]
    if not spider.arms or wheel.rim.steps:
        sheet.refuse("hub_bolt", "only a plain wheel with arms can be split", "Make it whole, or larger")
    wall = named("wall", (hub.diameter - hub.bore) / 2)
    rule = sheet.rule(formulas.split_bolt, min(hub.length, 2.5 * hub.bore), wall)
    at_hub = _hub_joint(thread := picker.by_diameter(sheet, "hub_bolt", rule), hub, spider)
    least = min(0.7 * thread.diameter, wheel.rim.width / 4)
    split = Split(at_hub, _rim_joint(sheet, wheel.rim, spider, stress * wheel.rim.area, least, picker))
    half = math.pi / spider.arms.count
    beside_arm = (
        split.rim_lug[0] * math.sin(half) - split.rim.top * math.cos(half) - spider.arms.heights[0] / 2
    )
    if beside_arm < 0 or split.rim_lug[0] < max(split.hub_lug, spider.beads[0]) + 2:
        sheet.refuse(
            "rim_bolt", "there is no room for its lugs between the arms", "Make the wheel whole, or larger"
        )
    length = max(hub.length, 2 * (max(z for _, z in at_hub.points) + thread.reach))
    # The joint lies midway between two arms.
    turned = tuple(
        replace(each, arms=replace(spider.arms, turn=180 / spider.arms.count - 90)) for each in wheel.spiders
    )
    return replace(wheel, hub=replace(hub, length=length), spiders=turned, split=split)


def size_wheel(
    sheet: Calculation,
    rim: Rim,
    bore: float,
    torque: float,
    speed: float,
    picker: ThreadPicker,
    is_split: bool = False,
    bush: Boss | None = None,
) -> CastWheel:
    """`torque` is the most that the arms pass on, in N m. With a `bush` it runs loose on its shaft."""
    key, bore = None if bush else size_key(sheet, bore), bush.diameter if bush else bore
    least = key.corner - bore / 2 + 2 if key else 3
    most = min(diameter for diameter, _ in rim.faces) / 2 - rim.wall - bore / 2 - 2
    if most < least:
        cause = f"a wheel of {min(rim.faces)[0]:g} mm has no room for a hub on a shaft of {bore:g} mm"
        sheet.refuse(
            "hub.wall", cause, f"Give it {math.ceil(min(rim.faces)[0] + 2 * (least - most))} mm at least"
        )
    wall = sheet.size(
        "hub.wall", bore / 3 + 5 if bush or not is_split else 0.4 * bore + 10, PULLEYS, least=least, most=most
    )
    spiders = _spiders(sheet, rim, bore / 2 + wall, torque)
    least = 2 * max(abs(each.level) + each.thickness / 2 for each in spiders)
    if bush:
        length = bush.width
    else:
        usual = largest(smallest(named("rim_width", rim.width), 2.5 * bore), 1.3 * bore)
        length = sheet.size("hub.length", usual, PULLEYS, least=max(least, 0.8 * bore))
    wheel = CastWheel(rim, Hub(bore, bore + 2 * wall, max(length, least)), spiders, None)
    stress = sheet.rule(formulas.hoop_stress, formulas.rim_speed.of(rim.diameter, speed))
    sheet.check("rim.stress", stress, RIM_STRESS, "kgf/cm2")
    if is_split:
        wheel = _split(sheet, wheel, stress.value, picker)
        sheet.result("hub.length_over_lugs", wheel.hub.length, unit="mm", note="with room for the nuts")
    return replace(wheel, key=key and key.fitted(wheel.hub.length))
