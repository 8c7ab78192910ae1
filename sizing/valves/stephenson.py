"""Stephenson's link motion with a double-bar link, hung from the end next to the weigh shaft.

With open rods the ahead eccentric drives that end, and with crossed rods the astern one.
"""

import math
from dataclasses import dataclass
from typing import ClassVar

from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import HeadedPin, Keyway, Sleeve
from steamwright.sizing.fasteners.joints import Fastening, Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Point2
from steamwright.sizing.linkage import Body, Crank, Fixed, Linkage, Pinned, Sliding, direction
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.spindles import Eye

AHEAD, MID_GEAR, ASTERN = 1.0, 0.0, -1.0
ARM_SWING = 35.0  # degrees to each side of upright


def gear_words(setting: float) -> str:
    if not setting:
        return "mid gear"
    way = "ahead gear" if setting > 0 else "astern gear"
    return way if abs(setting) == 1 else f"{abs(setting):.0%} {way}"


@dataclass(frozen=True)
class LinkSection:
    """The link and all that stands beside it, measured along the shaft from the spindle's axis."""

    half_span: float  # from the link's middle to a rod's pin
    slip: float  # how far the die may pass a pin
    bar_height: float
    bar_thickness: float
    die_length: float
    spindle_eye: Eye
    spindle_head: float  # its radius
    rod_eye: Eye
    bolt: Thread
    play: float

    @property
    def die_web(self) -> float:
        return round_up(0.5 * self.spindle_eye.pin)

    @property
    def die_half_height(self) -> float:
        return self.bar_height / 2 + round_up(self.bar_height / 5)

    @property
    def die_inside(self) -> float:
        return self.spindle_eye.width / 2 + self.play

    @property
    def bar_inside(self) -> float:
        return self.die_inside + self.die_web

    @property
    def jaw_inside(self) -> float:
        return self.bar_inside + self.bar_thickness + self.play

    @property
    def drag_inside(self) -> float:
        return self.jaw_inside + self.rod_eye.width + self.play

    @property
    def drag_width(self) -> float:
        return round_up(0.6 * self.rod_eye.pin)

    @property
    def free_pin(self) -> HeadedPin:
        return HeadedPin(
            self.rod_eye.pin, self.drag_inside - self.bar_inside, "Press into the bar and rivet over"
        )

    @property
    def hung_pin(self) -> HeadedPin:
        length = self.free_pin.length + self.drag_width + self.play
        return HeadedPin(self.rod_eye.pin, length, self.free_pin.note)

    @property
    def half_width(self) -> float:
        return self.bar_inside + self.hung_pin.length + self.collar.length

    @property
    def collar(self) -> Sleeve:
        return pin_collar(self.rod_eye.pin)

    @property
    def die_pin(self) -> Sleeve:
        return Sleeve(
            0,
            self.spindle_eye.pin,
            2 * self.bar_inside - 2 * self.play,
            MILD_STEEL,
            "Case-harden",
            outside_fit=fits.PIN_RUNNING.shaft,
        )

    @property
    def distance_piece(self) -> Sleeve:
        diameter = min(self.bar_height, round_up(2 * self.bolt.diameter))
        return Sleeve(self.bolt.clearance_hole, diameter, 2 * self.bar_inside, MILD_STEEL)

    @property
    def die_radius(self) -> float:
        """Of the circle that holds the die and the spindle's head."""
        return max(math.hypot(self.die_length / 2, self.die_half_height), self.spindle_head)

    @property
    def bolt_distance(self) -> float:
        """From a rod's pin out to the bolt that joins the bars."""
        past_die = self.slip + max(self.die_length / 2, self.spindle_head) + self.bolt.reach
        return round_up(max(past_die, 1.3 * self.rod_eye.radius + self.bolt.reach) + 2 * self.play)

    @property
    def overhang(self) -> float:
        return self.bolt_distance + self.bolt.reach


def pin_collar(pin: float) -> Sleeve:
    head = HeadedPin(pin, 0)
    return Sleeve(
        pin, head.head_diameter, 2 * head.head_height, MILD_STEEL, "Fix with a taper pin", fits.LOCATING.hole
    )


@dataclass(frozen=True)
class Link:
    """In its own XY plane the middle of the link is the origin, and its arc is struck from (0, -radius)."""

    section: LinkSection
    radius: float

    def angle(self, beyond_pin: float = 0.0) -> float:
        """At the arc's centre, in radians, from the middle to a point past a rod's pin."""
        return math.asin(self.section.half_span / self.radius) + beyond_pin / self.radius

    def point(self, angle: float, outwards: float = 0.0) -> Point2:
        return (self.radius + outwards) * math.sin(angle), (self.radius + outwards) * math.cos(
            angle
        ) - self.radius

    @property
    def joint(self) -> Joint:
        """Its frame is the link's middle plane."""
        angle, grip = (
            self.angle(self.section.bolt_distance),
            self.section.bar_inside + self.section.bar_thickness,
        )
        return Joint(self.section.bolt, (self.point(angle), self.point(-angle)), grip, Fastening.BOLT, grip)


@dataclass(frozen=True)
class WeighShaft:
    diameter: float
    start: float
    end: float
    keyways: tuple[Keyway, ...]


@dataclass(frozen=True)
class Reversing:
    """The link, its drag links and the arm on the weigh shaft, which lies on +Y."""

    link: Link
    drag_length: float
    arm_length: float
    weigh_shaft: complex
    crossed: bool = False
    reach: float = 1.0  # of the half span, in full gear at the link's free end, where it slips
    ARM_SIDE: ClassVar[int] = -1  # of the line from the weigh shaft to the link's pin

    def arm_tip(self, setting: float) -> complex:
        """Where the arm holds the drag links, from full ahead (+1) to full astern (-1)."""
        towards_free_end = setting if self.crossed else -setting
        from_spindle = 1 + towards_free_end * (self.reach if towards_free_end > 0 else 1)
        hung_pin = self.link.radius * direction(-math.degrees(self.link.angle()) * from_spindle)
        joints = {"shaft": Fixed(self.weigh_shaft), "pin": Fixed(hung_pin)}
        reach = Linkage(
            {**joints, "tip": Pinned("shaft", self.arm_length, "pin", self.drag_length, self.ARM_SIDE)}, {}
        )
        return complex(reach.paths(0)["tip"][0])

    def linkage(self, setting: float, eccentricity: float, ahead: float, astern: float) -> Linkage:
        """The gear of one cylinder, whose eccentrics lead the input shaft by `ahead` and `astern`."""
        rod, span = self.link.radius, 2 * self.link.section.half_span
        half_arc = 2 * rod * math.sin(self.link.angle() / 2)
        near, far = ("astern", "ahead") if self.crossed else ("ahead", "astern")
        return Linkage(
            {
                "weigh-shaft": Fixed(self.weigh_shaft),
                "arm-tip": Fixed(self.arm_tip(setting)),
                "ahead-sheave": Crank(eccentricity, ahead),
                "astern-sheave": Crank(eccentricity, astern),
                f"{near}-pin": Pinned(f"{near}-sheave", rod, "arm-tip", self.drag_length, +1),
                f"{far}-pin": Pinned(f"{far}-sheave", rod, f"{near}-pin", span, +1),
                "link-centre": Pinned(f"{far}-pin", rod, f"{near}-pin", rod, -1),
                "link-middle": Pinned(f"{far}-pin", half_arc, f"{near}-pin", half_arc, +1),
                "valve": Sliding("link-centre", rod),
            },
            {
                "ahead-rod": Body("ahead-sheave", "ahead-pin"),
                "astern-rod": Body("astern-sheave", "astern-pin"),
                "link": Body("link-middle", "link-centre", away=True),
                "die": Body("valve", "link-centre", away=True),
                "drag-links": Body(f"{near}-pin", "arm-tip"),
                "valve": Body("valve"),
            },
        )

    def weigh_shaft_linkage(self, setting: float) -> Linkage:
        joints = {"shaft": Fixed(self.weigh_shaft), "tip": Fixed(self.arm_tip(setting))}
        return Linkage(joints, {"weigh-shaft": Body("shaft", "tip")})


def single_eccentric(eccentricity: float, phase: float, rod: float) -> Linkage:
    """The gear of an engine that does not reverse."""
    return Linkage(
        {"ahead-sheave": Crank(eccentricity, phase), "valve": Sliding("ahead-sheave", rod)},
        {"ahead-rod": Body("ahead-sheave", "valve"), "valve": Body("valve")},
    )
