"""A screw with all that holds it. Z points forward, and z = 0 is the hub's forward face."""

import math
from dataclasses import dataclass, replace

import numpy as np

from steamwright.sizing.fasteners.fittings import Key, Sleeve
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Array, Frame, at
from steamwright.sizing.materials import MILD_STEEL, Material
from steamwright.sizing.propeller.blades import Blade, Vane
from steamwright.sizing.propeller.wishes import Hand
from steamwright.sizing.units import round_up


def other(hand: Hand) -> Hand:
    return "left" if hand == "right" else "right"


@dataclass(frozen=True)
class Cone:
    """The tail shaft's end, aft of z = 0: the cone with its key, then the thread and its pin."""

    diameter: float  # at the large end, which is the tail shaft's
    length: float  # a little less than the hub's, so that the nut can draw it on
    taper: float  # the length in which the diameter falls by 1
    key: Key
    thread: Thread
    thread_hand: Hand  # against the screw's, so that running ahead tightens the nut
    pin: float
    pin_level: float
    end: float  # the level of the shaft's aft end

    def diameter_at(self, level: float) -> float:
        return self.diameter + level / self.taper

    @property
    def key_frame(self) -> Frame:
        """The key lies on +Y, along the slope of the cone."""
        slope = math.atan(0.5 / self.taper)
        cos, sin = math.cos(slope), math.sin(slope)
        return Frame((0.0, 0.0, -self.length / 2), y=(0.0, cos, -sin), z=(0.0, sin, cos))

    def key_top(self, level: float) -> float:
        slope = 0.5 / self.taper
        return self.key.top * math.hypot(1, slope) + (level + self.length / 2) * slope

    @property
    def pin_frame(self) -> Frame:
        return at(z=self.pin_level).facing("+y")

    @property
    def locking_pin(self) -> Sleeve:
        note = "Drive it in behind the nut, and rivet the ends over lightly"
        return Sleeve(0.0, self.pin, self.thread.across_flats, MILD_STEEL, note, outside_fit="h6")


@dataclass(frozen=True)
class Barrel:
    """The outside of a hub: an arc, turned about Z, that is fullest at the level `middle`."""

    radius: float
    crown: float  # the arc's radius
    middle: float
    aft: float
    forward: float

    def radii(self, levels: Array) -> Array:
        return self.radius - self.crown + np.sqrt(self.crown**2 - (levels - self.middle) ** 2)

    def radius_at(self, level: float) -> float:
        return float(self.radii(np.array(level)))

    @property
    def length(self) -> float:
        return self.forward - self.aft


@dataclass(frozen=True)
class Palm:
    """The round flange of a bolted blade. It is sunk in a spherical hub, and its top continues the sphere."""

    diameter: float
    seat: float  # from the shaft's axis
    joint: Joint  # X lies across the shaft, and Y along it
    pocket: float  # the diameter of the recess for each nut and its spanner
    swing: float  # degrees that the slotted holes allow each way

    @property
    def travel(self) -> float:
        """Between the centres of a slot's ends."""
        return round_up(2 * self.joint.radius * math.tan(math.radians(self.swing)), 0.5)


@dataclass(frozen=True)
class Cap:
    """It covers the nut. Its own z = 0 is the hub's aft face, and its Z points aft."""

    diameter: float
    length: float
    cavity: float
    cavity_depth: float  # of its straight part
    wall: float
    joint: Joint
    is_pointed: bool  # before a counter-propeller it is a plain drum
    material: Material

    @property
    def point(self) -> float:
        """The diameter of its blunt end."""
        return round_up(self.diameter / 10)

    @property
    def shoulder(self) -> float:
        """The level at which a pointed cap starts to taper."""
        return round_up(0.6 * self.cavity_depth)

    def radius_at(self, level: float) -> float:
        share = max(level - self.shoulder, 0) / (self.length - self.shoulder) if self.is_pointed else 0
        return (self.diameter - share * (self.diameter - self.point)) / 2

    @property
    def hollow_end(self) -> float:
        """The level at which a pointed cap's cavity ends, as wide as its point."""
        return self.length - round_up(3 * self.wall)


@dataclass(frozen=True)
class Propeller:
    """The casting, or the hub with the blades that are bolted to it."""

    blade: Blade
    hub: Barrel
    cone: Cone
    palm: Palm | None
    cap_joint: Joint
    material: Material

    @property
    def palm_frame(self) -> Frame:
        """Of the first blade's seat."""
        assert self.palm
        return at(0, self.palm.seat, self.hub.middle).facing("+y")

    @property
    def cap_frame(self) -> Frame:
        return at(z=self.hub.aft).facing("-z")


@dataclass(frozen=True)
class CounterPropeller:
    vane: Vane
    hub: Barrel
    cavity: float
    cavity_depth: float
    joint: Joint  # to the rudder post
    material: Material

    @property
    def post_frame(self) -> Frame:
        return at(z=self.hub.aft).facing("-z")


@dataclass(frozen=True)
class SternBoss:
    """Where the propeller post holds the stern tube, or a bush. Both levels are forward of the hub."""

    bore: float
    diameter: float
    aft: float
    forward: float


@dataclass(frozen=True)
class SternFrame:
    """The forging round the aperture, with +Y up. Its rudder post carries the counter-propeller."""

    thickness: float
    breadth: float
    half_height: float  # of the aperture
    clearance: float  # round the screw
    aft: float  # the level of the rudder post's forward face
    forward: float  # the least level of the propeller post's aft face
    pad: float
    joint: Joint
    boss: SternBoss | None = None  # given when it is erected

    @property
    def post(self) -> float:
        """The level of the propeller post's aft face."""
        assert self.boss
        return max(self.forward, self.boss.aft + round_up(self.breadth / 8))

    @property
    def corner(self) -> float:
        """Of the aperture. It is no larger than the tips' clearance, so that it takes none of that away."""
        return self.clearance


@dataclass(frozen=True)
class Screw:
    propeller: Propeller
    cap: Cap
    counter: CounterPropeller | None
    stern_frame: SternFrame | None
    indicated_thrust: float

    @property
    def cone(self) -> Cone:
        return self.propeller.cone

    @property
    def diameter(self) -> float:
        return 2 * self.propeller.blade.radius

    @property
    def hand(self) -> Hand:
        return self.propeller.blade.hand

    @property
    def hub_length(self) -> float:
        return self.propeller.hub.length

    def opposite(self) -> "Screw":
        """The same screw in the other hand."""
        old, hand = self.propeller, other(self.hand)
        cone = replace(old.cone, thread_hand=self.hand)
        new = replace(old, blade=replace(old.blade, hand=hand), cone=cone)
        if old.palm:
            points = tuple((-x, y) for x, y in old.palm.joint.points)
            new = replace(new, palm=replace(old.palm, joint=replace(old.palm.joint, points=points)))
        counter = self.counter and replace(self.counter, vane=replace(self.counter.vane, hand=hand))
        return replace(self, propeller=new, counter=counter)
