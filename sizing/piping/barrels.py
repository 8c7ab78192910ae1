"""The cylinder of a pump or press, with its covers. It stands on Z, from z = 0 to its length."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle
from steamwright.sizing.fasteners.pipe_threads import PipeThread, pipe_thread
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.materials import Material
from steamwright.sizing.piping import formulas as rules
from steamwright.sizing.piping.flanges import PipeFlange, size_flange
from steamwright.sizing.piping.formulas import CYLINDERS
from steamwright.sizing.piping.glands import size_gland
from steamwright.sizing.piping.walls import Vessel
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up


@dataclass(frozen=True)
class Cover:
    """Its joint face is z = 0, and its spigot lies below."""

    flange: PipeFlange
    thickness: float
    spigot: float
    jacking: Joint
    material: Material
    box: StuffingBox | None = None
    inlet: PipeThread | None = None
    ram: float = 0.0

    @property
    def joint(self) -> Joint:
        return replace(self.flange.joint, grip=self.thickness, base=0.0)

    @property
    def mouth(self) -> float:
        """Of the stuffing box."""
        assert self.box is not None
        over_heads = self.thickness + self.flange.joint.thread.head_height + self.box.flange + 2
        return round_up(
            max(over_heads, self.box.length + 3 - self.spigot, self.box.length / 2 + self.thickness)
        )


@dataclass(frozen=True)
class Barrel:
    bore: float
    stroke: float
    working: float  # the length of the bore
    recess: float  # the depth of each counterbore, whose diameter is the flange's bore
    flange: PipeFlange
    material: Material
    bottom: Cover
    top: Cover
    branch: PipeFlange | None = None

    @property
    def length(self) -> float:
        return self.working + 2 * self.recess

    @property
    def ends(self) -> tuple[Frame, Frame]:
        """With Z into the barrel."""
        return at(), at(z=self.length).facing("-z")

    @property
    def ports(self) -> tuple[Frame, ...]:
        """The faces of the branches, with Z inwards."""
        if self.branch is None:
            return ()
        joint, level = self.branch.joint, self.recess - self.branch.bore / 2 - 3
        reach = round_up(self.flange.radius + max(self.branch.length, joint.top + joint.thread.diameter))
        return tuple(at(reach, 0, z).facing("-x") for z in (level, self.length - level))

    @property
    def ram_length(self) -> float:
        """It rests on the bottom cover, and stands out of the top one."""
        return round_up(
            self.working
            + self.recess
            + self.top.thickness
            + self.flange.joint.thread.head_height
            + self.bore / 4
        )


def _cover(sheet: Calculation, vessel: Vessel, flange: PipeFlange, spigot: float) -> Cover:
    joint = flange.joint
    thickness = vessel.cover(sheet, named("bolt_circle", 2 * joint.radius), 1.25 * joint.thread.diameter)
    screw = vessel.threads.by_diameter(
        sheet, "jacking_screw", 0.6 * joint.thread.diameter, most=0.8 * joint.thread.diameter
    )
    between, count = circle(joint.radius, len(joint.points), start=0), len(joint.points)
    places = between if count == 4 else tuple(between[round(index * count / 3)] for index in range(3))
    return Cover(flange, thickness, spigot, Joint(screw, places, thickness, Fastening.SCREW), vessel.material)


def size_barrel(
    sheet: Calculation, vessel: Vessel, bore: float, stroke: float | None, is_press: bool, is_upright: bool
) -> Barrel:
    cast = 0.02 * bore + 13 if is_upright else 0.025 * bore + 15
    allowance = 0 if is_press else sheet.choose("allowance", (8, 16), CYLINDERS, "mm", at=0, least=0)
    wall = vessel.wall(sheet, bore, cast, CYLINDERS, allowance)
    stroke = stroke or sheet.size("stroke", (2 if is_press else 1.5) * bore, least=20, most=6000)
    step = sheet.size(
        "counterbore_step", bore / 40 + 8 if is_press else 3, least=6 if is_press else 1, most=0.75 * wall
    )
    mouth = bore + 2 * step
    strong = rules.thick_wall.of(mouth, vessel.pressure, vessel.stress)
    flange = size_flange(
        sheet.under("flange"), vessel, mouth, wall - step, math.ceil(strong), slope=1 if is_press else 5
    )
    spigot = sheet.size(
        "spigot", 1.5 * step if is_press else bore / 40 + 5, most=flange.joint.grip, note="of a cover"
    )
    cover = _cover(sheet.under("cover"), vessel, flange, spigot)
    flange = replace(flange, joint=replace(flange.joint, base=cover.thickness))
    if is_press:
        sheet.result(
            "ram_force", sheet.rule(rules.joint_force, bore, 0, vessel.pressure), note="without friction"
        )
        least = largest(
            stroke + 0.75 * bore, 2 * max(flange.length, flange.joint.top) + flange.joint.thread.diameter
        )
        working = sheet.size("working_length", least, least=least)
        inlet = pipe_thread(
            sheet.size("inlet", bore / 20 + 4, least=3, most=min(bore / 3, 65), note="its bore")
        )
        return Barrel(
            bore,
            stroke,
            working,
            spigot,
            flange,
            vessel.material,
            replace(cover, inlet=inlet),
            replace(cover, spigot=0.0, ram=bore),
        )

    own = sheet.under("branch")
    way = own.size("bore", bore / 3, least=10, most=0.6 * bore)
    branch = size_flange(own.under("flange"), vessel, way, vessel.wall(own, way, 0.02 * way + 10, CYLINDERS))
    recess = round_up(max(flange.joint.top + 2, spigot) + branch.neck + way + 3)
    least = largest(stroke + 0.3 * bore, named("between_branches", 2 * branch.radius - way + 5))
    working = sheet.size("working_length", least, least=least, note="for the stroke and a piston")
    force = rules.joint_force.of(bore, 0, vessel.pressure)
    rod = sheet.size("rod", bore / 6, PROPOSED, floor=max(12, math.sqrt(force / 30)), least=8, most=bore / 2)
    box = size_gland(sheet.under("gland"), vessel.threads, rod)
    if box.outer_diameter / 2 + flange.joint.thread.reach > flange.joint.radius:
        sheet.refuse("rod", "its stuffing box leaves no room for the cover's bolts", "Give a larger bore")
    return Barrel(
        bore, stroke, working, recess, flange, vessel.material, cover, replace(cover, box=box), branch
    )
