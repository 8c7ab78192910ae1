"""Connecting and coupling rods, crossheads, slide bars and their yokes. The book sizes only the pins."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve, pressed_bush
from steamwright.sizing.fasteners.joints import Fastening, Joint, pair_x, pair_y, two_rows
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.frames import Frame, Point2, at, towards_y
from steamwright.sizing.locomotive.cylinders import Lugs, Steam
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.formulas import running
from steamwright.sizing.materials import MILD_STEEL
from steamwright.sizing.running_gear import proportions
from steamwright.sizing.running_gear.crossheads import BoxCrosshead
from steamwright.sizing.running_gear.heads import HeadedRod
from steamwright.sizing.running_gear.pistons import PistonRod
from steamwright.sizing.running_gear.rods import Shoe
from steamwright.sizing.terms import PI, cube_root, named, root
from steamwright.sizing.units import KGF_CM2, round_up

# All proposed. Pressures are in kgf/cm², at starting.
PIN_PRESSURE, CROSSHEAD_PRESSURE, GUIDE_PRESSURE = 115, 190, 6
LIP = 8.0  # mm, beside the groove of a slide bar
SHORTEST_ROD = 5.0  # in crank radii
BUCKLING_FACTOR, MODULUS = 4, 2e5  # MPa


@dataclass(frozen=True)
class SlideBar:
    """The upper one, in the coordinates of the cylinder's plane. Its groove keeps the shoe in line."""

    face: float
    thickness: float
    groove: float
    lip: float
    levels: Point2
    screw: Thread
    screws: tuple[Point2, ...]  # (x, z)

    @property
    def half_width(self) -> float:
        return self.groove / 2 + self.lip

    @property
    def back(self) -> float:
        return self.face + self.thickness


@dataclass(frozen=True)
class Yoke:
    """Carries the back ends of the right-hand bars. Its origin is its middle, on the cylinder's axis."""

    bar: SlideBar
    thickness: float
    member: float
    arm: Point2  # the levels of the arm that runs to the frame
    frame: float  # the x of the frame's face
    bolt: Thread

    @property
    def half_width(self) -> float:
        return self.bar.half_width + self.member

    @property
    def half_height(self) -> float:
        return self.bar.back + self.member

    @property
    def bar_joint(self) -> Joint:
        points = (
            pair_x(round(self.bar.groove / 3.5))
            if self.bar.groove > 3 * self.bar.screw.across_corners / 1.5 + 6
            else ((0.0, 0.0),)
        )
        return Joint(self.bar.screw, points, self.member, Fastening.SCREW)

    def bar_seat(self, side: int) -> Frame:
        return at(y=side * self.bar.back).facing(towards_y(side))

    @property
    def foot(self) -> Point2:
        """Half its height, and half its length."""
        return (self.arm[1] - self.arm[0]) / 2 + 5, self.thickness / 2 + 2 * self.bolt.reach

    @property
    def foot_joint(self) -> Joint:
        offset, along = self.foot[0] - self.bolt.reach, self.thickness / 2 + self.bolt.reach
        return Joint(
            self.bolt, two_rows(offset, (-along, along)), round_up(1.2 * self.bolt.diameter), Fastening.SCREW
        )

    @property
    def foot_seat(self) -> Frame:
        return at(self.frame, sum(self.arm) / 2).facing("-x" if self.frame > 0 else "+x")


@dataclass(frozen=True)
class CouplingRod:
    """It lies along Y, and Z is the axis of its pins."""

    eyes: tuple[tuple[float, float], ...]  # the y and the diameter of each crank pin
    tails: tuple[float, ...]  # the y of each knuckle that another rod's fork takes
    fork: float | None
    width: float  # of the eyes
    depth: float
    thickness: float
    knuckle: float

    def bush(self, pin: float) -> Sleeve:
        return pressed_bush(pin, pin + 2 * round_up(pin / 12 + 2), self.width, fits.RUNNING)

    def eye_radius(self, pin: float) -> float:
        return round_up(max(self.bush(pin).diameter / 2 + 0.2 * pin, self.depth / 2 + 3))

    @property
    def knuckle_radius(self) -> float:
        return self.depth / 2 + 2

    @property
    def fork_width(self) -> float:
        return 2 * self.thickness + 1

    @property
    def knuckle_pin(self) -> Sleeve:
        words = "Press into the fork, and rivet over"
        return Sleeve(0, self.knuckle, self.fork_width, MILD_STEEL, words, outside_fit=fits.PIN_PRESSED.shaft)


@dataclass(frozen=True)
class Heads:
    """What is sized before the rod's length is known. The rod here is the shortest that could be used."""

    rod: HeadedRod
    crosshead: BoxCrosshead
    shoe_width: float
    shoe_length: float
    yoke_thickness: float
    yoke_member: float
    to_cylinder: float  # from the middle of the crosshead's travel to that of the piston's
    to_yoke: float  # and back to the middle of the yoke

    @property
    def inner_reach(self) -> float:
        """Of crosshead and yoke from the cylinder's axis, on the side of the pin's head."""
        return float(max(-self.crosshead.pin.start, self.shoe_width / 2 + LIP + 1 + self.yoke_member))

    @property
    def outer_reach(self) -> float:
        return float(max(self.crosshead.pin.end, self.inner_reach))


@dataclass(frozen=True)
class Motion:
    rod: HeadedRod
    crosshead: BoxCrosshead
    shoe: Shoe
    piston_rod: PistonRod
    bar: SlideBar
    lugs: Lugs
    cylinder_level: float  # from the axle to the middle of the piston's travel
    yoke_level: float


def size_outside_pin(sheet: Calculation, duty: Duty, force: float) -> float:
    for_wear = named(
        "for_wear", float(root(force / (PIN_PRESSURE * KGF_CM2))), note="by the pressure at starting"
    )
    return sheet.size(
        "crank_pin.diameter",
        sheet.rule(running.crank_pin, duty.pin_force),
        floor=max(for_wear + 1.5, 50),
        least=45,
        most=170,
    )


def size_heads(sheet: Calculation, duty: Duty, steam: Steam, pin: float, pin_length: float) -> Heads:
    basis, cylinder, radius = steam.basis, steam.cylinder, duty.stroke / 2
    force, own = basis.force, sheet.under("connecting_rod")
    sheet.check("crank_pin.pressure", force / (pin * pin_length), PIN_PRESSURE, "kgf/cm2", PROPOSED)
    small = sheet.size(
        "crosshead.pin.diameter", root(force / (CROSSHEAD_PRESSURE * KGF_CM2)), floor=42, least=38, most=130
    )
    thickness = own.size("thickness", 0.11 * duty.bore, floor=30, least=22, most=min(small, pin_length) - 6)
    big_end = proportions.strap_end(own.under("big_end"), pin, pin_length, force, thickness)
    small_end = proportions.closed_end(own.under("small_end"), basis.threads, small, small, force, thickness)
    depth = own.size("small_depth", 0.17 * duty.bore, floor=45, least=35, most=2 * small_end.brass.half + 10)
    rod = HeadedRod(SHORTEST_ROD * radius, big_end, small_end, (1.3 * depth,) * 2 + (depth,), thickness)
    piston_rod = cylinder.barrel.piston.rod_end.diameter
    head = proportions.box_crosshead(
        sheet.under("crosshead"), basis.threads, rod, radius, piston_rod, force, basis.play
    )
    width = sheet.size(
        "shoe.width", 0.18 * duty.bore, least=max(60, 2 * head.shoe_screw.counterbore), most=140
    )
    thrust = named("thrust", force / math.sqrt(SHORTEST_ROD**2 - 1), "N", "with the shortest rod")
    length = sheet.size(
        "shoe.length",
        thrust / (width * 1.4 * GUIDE_PRESSURE * KGF_CM2),
        least=head.block,
        most=max(400, head.block),
    )
    box, yoke = cylinder.rod_box, round_up(0.1 * duty.bore + 15, 2)
    to_gland = head.rod_seat.origin[2] + box.drawn - cylinder.rod_mouth
    to_cylinder = round_up(radius + max(to_gland, length / 2 - cylinder.barrel.base + 60), 5)
    return Heads(
        rod,
        head,
        width,
        length,
        yoke,
        round_up(0.05 * duty.bore + 10),
        to_cylinder,
        round_up(radius + length / 2 + 10, 5) + yoke / 2,
    )


def size_motion(sheet: Calculation, duty: Duty, steam: Steam, heads: Heads, length: float) -> Motion:
    basis, radius, head, own = steam.basis, duty.stroke / 2, heads.crosshead, sheet.under("connecting_rod")
    force, thickness, tip = basis.force, heads.rod.thickness, heads.rod.depths[2]
    stiff = named(
        "for_buckling",
        float(cube_root(12 * BUCKLING_FACTOR * force * length**2 / (PI**2 * MODULUS * thickness))),
    )
    depth = own.size("depth", 0.22 * duty.bore, floor=max(stiff, tip), least=tip, most=2.2 * tip + 20)
    euler = PI**2 * MODULUS * thickness * depth**3 / (12 * length**2)
    own.check("buckling", force, euler / BUCKLING_FACTOR, "N", PROPOSED)
    root_depth = min(depth, 2 * heads.rod.big_end.brass.half - 4)  # type: ignore[union-attr]
    rod = replace(heads.rod, length=length, depths=(root_depth, depth, tip))

    slope = radius / math.sqrt(length**2 - radius**2)
    own_bar, lip, box = sheet.under("slide_bar"), LIP, steam.cylinder.rod_box
    sheet.check(
        "shoe.pressure",
        force * slope / (heads.shoe_width * heads.shoe_length),
        1.4 * GUIDE_PRESSURE,
        "kgf/cm2",
        PROPOSED,
    )
    plate = round_up(0.04 * duty.bore + 10)
    for_rod = slope * (heads.to_yoke + heads.yoke_thickness / 2 + radius / 2) + depth / 2 + 8
    needs = (
        for_rod + lip,
        box.half_length + lip + 4,
        head.cotter.ends[1] + lip + 4,
        head.block / 2 + max(plate + 4, 2 * head.shoe_screw.head_height),
    )
    least = named("least", float(max(needs)), note="clears the rod, the gland and the crosshead")
    face = own_bar.size("half_gap", least, least=least, most=1.2 * least)
    screw = basis.threads.by_diameter(own_bar, "screw", 0.02 * duty.bore + 9, most=23)
    level = length + heads.to_cylinder
    base = float(steam.cylinder.barrel.base)
    block = (base - 45, base + 2)
    levels = (length - heads.to_yoke - heads.yoke_thickness / 2, level + block[0] - 1)
    span = named("span", float(levels[1] - levels[0]))
    rule = root(
        1.5 * force * slope * span / (heads.shoe_width * named("stress", 60, "MPa", "60 MPa, proposed"))
    )
    bar_thickness = own_bar.size("thickness", rule, least=screw.tapped_depth + 6, most=100)
    bar = SlideBar(face, bar_thickness, heads.shoe_width + 1, lip, levels, screw, ())

    lug, start = round_up(1.4 * screw.diameter), min(bar.back, 0.65 * steam.cylinder.barrel.radius)
    joint = Joint(screw, pair_y(screw.least_pitch / 2 + 2), lug, Fastening.SCREW)
    tip_level = block[0] - round_up(screw.least_pitch + 2 * screw.reach + 12)
    lugs = Lugs(bar.back, lug, bar.half_width, block, start, tip_level, joint)
    at_yoke = Yoke(bar, 0, 0, (0, 0), 0, screw).bar_joint.points
    screws = [(x, length - heads.to_yoke) for x, _ in at_yoke]
    screws += [(0.0, level + lugs.frame(1).origin[2] + y) for _, y in joint.points]

    piston = steam.cylinder.barrel.piston
    free = heads.to_cylinder - piston.height / 2 - head.rod_seat.origin[2]
    shoe = proportions.shoe_on(head, heads.shoe_width, heads.shoe_length, plate, face, False)
    piston_rod = PistonRod(free, piston.rod_end, head.rod_end)
    return Motion(
        rod, head, shoe, piston_rod, replace(bar, screws=tuple(screws)), lugs, level, length - heads.to_yoke
    )


def coupling_rods(
    blank: CouplingRod, axles: tuple[float, ...], driving_pin: float, pin: float
) -> list[tuple[CouplingRod, float, int]]:
    """Each rod, the place of its origin, and which way it runs. Knuckles let the axles rise and fall."""
    driver = axles.index(0)
    ahead, behind = list(axles[driver:]), list(reversed(axles[: driver + 1]))
    way, first, second = (1, ahead, behind) if len(ahead) > 1 else (-1, behind, ahead)

    def beyond(diameter: float) -> float:
        return round_up(blank.eye_radius(diameter) + blank.knuckle_radius + 10, 5)

    span = abs(first[1])
    tails = [span + beyond(pin)] * (len(first) > 2) + [-beyond(driving_pin)] * (len(second) > 1)
    found = [(replace(blank, eyes=((0.0, driving_pin), (span, pin)), tails=tuple(tails)), 0.0, way)]
    for chain, sign in ((first[1:], way), (second, -way)):
        for index in range(1, len(chain)):
            start, span = chain[index - 1], abs(chain[index] - chain[index - 1])
            own = (span + beyond(pin),) * (index < len(chain) - 1)
            fork = beyond(pin if start else driving_pin)
            found.append((replace(blank, eyes=((span, pin),), tails=own, fork=fork), start, sign))
    return found
