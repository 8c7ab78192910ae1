"""The cylinder with its piston, valve and eccentrics.

Ports and laps are Redtenbacher's. Walls, covers, glands and the gear's pins, which he leaves out, follow
Bodenmüller's rules for his lightest engines. The chest lies on top, which is the cylinder's +X.
"""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.barrels import Passage
from steamwright.sizing.cylinders.castings import Brackets, Cylinder
from steamwright.sizing.cylinders.mountings import Cock
from steamwright.sizing.cylinders.pipes import Branch
from steamwright.sizing.fasteners.joints import Joint
from steamwright.sizing.fasteners.pipe_threads import pipe_thread
from steamwright.sizing.frames import Frame, Point2, at, towards_y
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.formulas import duty as rules
from steamwright.sizing.locomotive.formulas import ratios
from steamwright.sizing.locomotive.formulas.ratios import RATIOS
from steamwright.sizing.marine import barrels, chests, pipes, pistons
from steamwright.sizing.marine import cylinders as marine_cylinders
from steamwright.sizing.marine import duty as marine
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas import castings, strength
from steamwright.sizing.marine.gear import GearParts, gear_parts
from steamwright.sizing.marine.glands import stuffing_box
from steamwright.sizing.marine.ports import Ports, valve_force
from steamwright.sizing.marine.power import MainSizes
from steamwright.sizing.marine.stages import Stage
from steamwright.sizing.terms import PI, named, root
from steamwright.sizing.traced_threads import TracedPicker
from steamwright.sizing.units import ATMOSPHERE, round_up
from steamwright.sizing.valves.chests import FlatChest
from steamwright.sizing.valves.slide_valves import Laps

NAME = "cylinder"


class _Light(marine.Duty):
    """Stressed as a torpedo boat's engine is, but of cast iron."""

    @property
    def is_warship(self) -> bool:
        return False


class _Only(Stage):
    """Whatever its name, it takes the figures of a high-pressure stage."""

    @property
    def kind(self) -> str:
        return "hp"


@dataclass(frozen=True)
class Pad:
    """The flange by which the frame carries a cylinder."""

    face: float  # its y
    rows: Point2  # the x of the two rows of screws
    half_length: float
    rib: float
    joint: Joint

    @property
    def frame(self) -> Frame:
        return at(y=self.face).facing(towards_y(self.face))

    @property
    def thickness(self) -> float:
        return self.joint.thread.tapped_depth + 5

    @property
    def edges(self) -> Point2:
        return self.rows[0] - self.joint.thread.reach, self.rows[1] + self.joint.thread.reach


@dataclass(frozen=True)
class Lugs:
    """On the back of a cylinder, above and below the rod, for the slide bars."""

    inner: float
    thickness: float
    half_width: float
    root: Point2  # the levels of the block that joins each to the cylinder
    root_start: float  # its least x
    tip: float
    joint: Joint

    def frame(self, side: int) -> Frame:
        return at(side * self.inner, 0, (self.tip + self.root[0]) / 2).facing("+x" if side > 0 else "-x")


@dataclass(frozen=True)
class MountedCylinder:
    casting: Cylinder
    pad: Pad
    lugs: Lugs


@dataclass(frozen=True)
class Steam:
    """All of the engine proper that does not depend on where it lies."""

    basis: Basis
    cylinder: Cylinder
    gear: GearParts
    advance: float
    cock: Cock

    @property
    def chest(self) -> FlatChest:
        assert isinstance(self.cylinder.chest, FlatChest)
        return self.cylinder.chest

    @property
    def half_width(self) -> float:
        return float(max(self.cylinder.cover.radius, self.chest.half_width))

    @property
    def back(self) -> float:
        """From the middle to the back of barrel and chest, without their glands."""
        barrel = self.cylinder.barrel
        return float(-min(barrel.underside, self.chest.underside, barrel.base - barrel.rib_height))

    @property
    def front(self) -> float:
        cover = self.cylinder.cover
        return float(self.cylinder.top + max(cover.crest, cover.joint.top, cover.inside[0][1] + cover.wall))

    @property
    def top(self) -> float:
        """Over the chest's cover."""
        chest = self.chest
        over = max(chest.cover.joint.top, chest.cover.joint.grip + chest.cover.rib_height)
        return float(chest.face + chest.depth + over)

    @property
    def bottom(self) -> float:
        """Below the axis, to the ends of the drain cocks."""
        return float(-self.cylinder.bosses[0].face.origin[0] + self.cock.length)


def basis_of(sheet: Calculation, duty: Duty) -> Basis:
    pressure, wishes = duty.wishes.boiler_pressure, duty.wishes
    turns = sheet.result("turns", 60000 * wishes.speed / (PI * duty.diameter), unit="rpm")
    force = sheet.value(
        "piston_force", sheet.rule(strength.piston_force, duty.bore, pressure), note="at starting"
    )
    admission = pressure + named("air", ATMOSPHERE, "bar")
    light = _Light("torpedo", "single", 1, None, turns, pressure, False, False, "stephenson", wishes.threads)
    main = MainSizes(
        turns, pressure, admission, ATMOSPHERE, 0.8, duty.stroke, duty.piston_speed, {NAME: duty.bore}, 0
    )
    stage = _Only(NAME, duty.bore, cutoff=0.8, admission=admission, back_pressure=ATMOSPHERE)
    return Basis(
        sheet,
        light,
        main,
        (stage,),
        force,
        rod_ratio=6,
        play=1.0,
        room=14.0,
        threads=TracedPicker(wishes.threads),
    )


def round_bore(sheet: Calculation, name: str, area: float, most: float) -> float:
    return sheet.size(name, rules.bore.of(area), RATIOS, least=30, most=most)


def _ports(basis: Basis, duty: Duty, wall: float) -> tuple[Ports, float]:
    sheet, bore, stage = basis.sheet.under(NAME), duty.bore, basis.stages[0]
    area = sheet.value("port.area", sheet.rule(ratios.steam_port, duty.surface))
    breadth = sheet.size(
        "port.breadth", root(1e6 * ratios.PORT_SHAPE * area), RATIOS, least=0.4 * bore, most=0.8 * bore
    )
    width = sheet.size("port.width", 1e6 * area / breadth, RATIOS, least=0.05 * bore, most=0.12 * duty.stroke)
    throw = sheet.size(
        "eccentricity", sheet.rule(ratios.eccentricity, bore), least=0.11 * bore, most=0.19 * bore
    )
    lap = sheet.size(
        "outside_lap", sheet.rule(ratios.outside_lap, bore), least=0.15 * throw, most=0.6 * throw, step=0.5
    )
    inside = sheet.size(
        "inside_lap", sheet.rule(ratios.inside_lap, bore), least=0, most=0.2 * throw, step=0.5
    )
    least = math.degrees(math.asin(lap / throw))
    advance = sheet.value("advance", max(30, math.ceil(least + 2)), RATIOS, "deg", least=least, most=50)
    bridge = sheet.size(
        "port.bridge", 0.05 * bore, least=max(wall, 1.2 * throw - lap - width + 4), most=0.15 * bore
    )
    rule = 1e6 * ratios.exhaust_port.of(duty.surface) / breadth
    exhaust = sheet.size(
        "port.exhaust_width",
        rule,
        RATIOS,
        floor=width + throw + inside - bridge,
        least=width,
        most=0.25 * duty.stroke,
    )
    ribs = 2 * (breadth > castings.rib_spacing.of(wall, stage.wall_pressure))
    height = sheet.size(
        "passage.height", width * breadth / (breadth - ribs * wall), least=width, most=1.3 * width
    )
    pipe = round_bore(sheet, "exhaust.bore", ratios.blast_pipe.of(duty.surface) / 2, 0.36 * bore)
    laps = Laps(lap, inside)
    sized = Ports(Passage(breadth, height, wall, ribs), width, 0, throw, laps, laps, bridge, exhaust, pipe, 0)
    return replace(sized, force=valve_force(basis, stage, sized)), advance


def _branches(brief: chests.ChestBrief, chest: FlatChest) -> tuple[Branch, Branch]:
    """Steam enters at the front of the chest, and the exhaust leaves outwards."""
    barrel, wall, inlet, exhaust = brief.barrel, brief.walls.flat, brief.inlet, brief.exhaust
    level = round_up(max(barrel.port_level + wall, chest.cover.half_y) + inlet.cast_thickness + 5)
    way_in = at(chest.face + inlet.bore / 2 + 1, 0, level)
    low_edge = max(brief.flat_exhaust_axis - exhaust.radius, 0)
    beside = max(chest.half_breadth + wall, math.sqrt(max(barrel.outer_radius**2 - low_edge**2, 0)))
    face = round_up(beside + exhaust.cast_thickness + 5)
    way_out = at(brief.flat_exhaust_axis, face).facing("+y")
    return (
        Branch("inlet", way_in, inlet.bore, wall, level - chest.half_length + 1, inlet),
        Branch("exhaust", way_out, exhaust.bore, wall, face - barrel.passage.breadth / 2 + 1, exhaust),
    )


def size_steam(basis: Basis, duty: Duty, shaft: float) -> Steam:
    """`shaft` is the diameter on which the eccentrics are keyed."""
    sheet, stage, walls = basis.sheet, basis.stages[0], barrels.walls(basis)
    rod = pistons.rod_section(basis, duty.bore / 6.5)
    ports, advance = _ports(basis, duty, walls.flat)
    gear = gear_parts(basis, {NAME: ports}, shaft, walls.flat)
    barrel = barrels.barrel(basis, stage, pistons.pistons(basis, rod)[NAME], ports.passage, walls)
    cover, top = barrels.cylinder_cover(basis, stage, barrel, walls.stud)
    steam = round_bore(sheet, f"{NAME}.inlet.bore", ratios.steam_branch.of(duty.surface), 0.33 * duty.bore)
    inlet, exhaust = (
        pipes.pipe_flange(basis, f"{NAME}.{name}", bore, stage.wall_pressure, walls.flat)
        for name, bore in (("inlet", steam), ("exhaust", ports.exhaust_bore))
    )
    past_cover = cover.radius + inlet.radius - inlet.bore / 2 - walls.flat
    brief = chests.ChestBrief(
        stage, barrel, ports, walls, gear, inlet, exhaust, 1, cover.radius, past_cover, 0
    )
    chest = chests.chest(basis, brief)
    assert isinstance(chest, FlatChest)

    thread = pipe_thread(min(barrel.drain_bore, 12))
    assert thread is not None
    reach, bore = barrel.outer_radius + barrel.counterbore + 4, min(barrel.drain_bore, 12)
    drains = tuple(
        pipes.radial_boss(f"drain cock, {end}", 0, reach, bore, walls.flat, *hole).taking(thread)
        for end, hole in zip(("front", "back"), pipes.end_holes(barrel, bore), strict=True)
    )
    whole = marine_cylinders.CylinderBody(brief, cover, top, chest)
    box = stuffing_box(basis, "rod_gland", rod.diameter, walls.flat)
    flange = sheet.size(
        f"{NAME}.flange", 1.3 * walls.barrel, PROPOSED, least=walls.stud.tapped_depth + 2, most=60
    )
    rod_mouth = -round_up(-marine_cylinders.rod_mouth_level(whole, box))
    spindle_mouth = -round_up(-marine_cylinders.spindle_mouth_level(whole, gear.guide.box))
    mouths, no_feet = (box, rod_mouth, gear.guide, spindle_mouth), ((), rod_mouth, Brackets(0, 0, 0))
    casting = Cylinder(barrel, top, flange, cover, chest, *mouths, *no_feet, *_branches(brief, chest), drains)
    return Steam(basis, casting, gear, advance, Cock(thread))
