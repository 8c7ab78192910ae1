"""Setting the valves on the real linkage, and the events that they then give."""

import math
from dataclasses import dataclass, replace
from typing import NoReturn

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.fasteners.fittings import Boss, Key, Lever
from steamwright.sizing.frames import Array
from steamwright.sizing.linkage import Linkage, LinkageError, slider_crank
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.chests import OVERTRAVEL
from steamwright.sizing.marine.framing import Framing, pillar_pad
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.stages import Stage
from steamwright.sizing.sheet import show
from steamwright.sizing.structure.columns import ShaftBracket
from steamwright.sizing.terms import largest, named, sine
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave
from steamwright.sizing.valves.events import ANGLES, both_ends
from steamwright.sizing.valves.spindles import Spindle
from steamwright.sizing.valves.stephenson import (
    AHEAD,
    ARM_SWING,
    ASTERN,
    MID_GEAR,
    Link,
    LinkSection,
    Reversing,
    single_eccentric,
)

MEASURED = f"{PROPOSED}: measured on the solved linkage, in full gear ahead"
REFINED = f"{PROPOSED}: refined on the solved linkage"
LEAST_DRAG_LINK = 2.2  # proposed, in half spans of the link


@dataclass(frozen=True)
class ReversingGear:
    motion: Reversing
    drag_link: Lever
    arm: Lever
    lever: Lever  # at the weigh shaft's end, for the hand gear or reversing engine
    bracket: ShaftBracket


@dataclass(frozen=True)
class ValveDrive:
    """From the shaft to one stage's valve. The phases are those by which the eccentrics lead their crank."""

    sheave: Sheave
    rod: EccentricRod
    ahead: float
    astern: float
    reversing: Reversing | None
    spindle: Spindle | None = None

    def linkage(self, setting: float, crank: float = 0.0) -> Linkage:
        radius = self.sheave.eccentricity
        if self.reversing is None:
            return single_eccentric(radius, crank + self.ahead, self.rod.length)
        return self.reversing.linkage(setting, radius, crank + self.ahead, crank + self.astern)


def reversing_gear(
    basis: Basis, gear: GearParts, section: LinkSection, rod_length: float, frame: Framing, shaft: float
) -> ReversingGear:
    sheet, half_span, eye = basis.sheet.under("weigh_shaft"), section.half_span, section.rod_eye
    diameter = sheet.size(
        "diameter", largest(0.4 * shaft, 1.3 * eye.pin), least=max(8, eye.pin), most=max(shaft, 2 * eye.pin)
    )
    hub = round_up(1.8 * diameter)
    least = largest(
        half_span / sine(ARM_SWING), named("hub_and_eye", float(hub + 2 * eye.radius), note="their diameters")
    )
    arm_length = sheet.size("arm_length", least, least=least, most=1.4 * least)
    level = round(rod_length - math.sqrt(arm_length**2 - half_span**2))
    width = round_up(min(2 * diameter, 1.6 * frame.column.half_width))
    bracket = ShaftBracket((0, level), diameter, width, basis.threads.near(min(diameter / 4, width / 2.5)))

    behind_frame = frame.column.back(level - bracket.half_height) + bracket.block_depth + 2
    if frame.pillars and 1 in frame.pillars.sides:
        behind_frame = max(
            behind_frame, frame.pillars.distance + pillar_pad(frame.pillars) + hub / 2 + basis.room
        )
    past_link = 2 * half_span + section.overhang + hub / 2 + eye.radius + basis.room
    least = largest(
        named("behind_frame", float(behind_frame), note="clears column and pillars"),
        named("past_link", float(past_link), note="clears the link in full gear"),
        (1 + LEAST_DRAG_LINK) * half_span,
    )
    distance = sheet.size("distance", least, least=least, most=1.5 * least, note="from the cylinders' plane")
    if level - bracket.half_height < frame.column.ankle + basis.room:
        sheet.refuse(
            "arm_length",
            "the weigh shaft would lie in the bedplate",
            "Shorten the arms, or lengthen eccentric_rod.length",
        )

    place, crossed = complex(distance, level), basis.duty.eccentric_rods == "crossed"
    motion = Reversing(Link(section, rod_length), distance - half_span, arm_length, place, crossed)
    if crossed:
        motion = _short_of_overtravel(basis, gear, motion)
    drag_eye = Boss(eye.pin, round_up(1.9 * eye.pin), section.drag_width)
    drag_link = Lever(motion.drag_length, drag_eye, drag_eye, round_up(0.6 * section.drag_width))
    hub_width = round_up(min(1.2 * diameter, 2 * section.drag_inside - 2 * basis.play))
    key, thickness = Key(diameter, hub_width), round_up(0.4 * hub_width)
    tip = Boss(eye.pin, drag_eye.diameter, 2 * section.drag_inside - 2 * basis.play)
    arm = Lever(arm_length, Boss(diameter, hub, hub_width), tip, thickness, key)
    lever = Lever(
        round_up(1.4 * arm_length),
        arm.hub,
        Boss(eye.pin, drag_eye.diameter, round_up(0.7 * hub_width)),
        thickness,
        key,
    )
    return ReversingGear(motion, drag_link, arm, lever, replace(bracket, centre=(distance, level)))


def _ahead_phase(stage: Stage) -> float:
    return (90 if stage.flat_valve else 270) + stage.advance


def _short_of_overtravel(basis: Basis, gear: GearParts, motion: Reversing) -> Reversing:
    """Crossed rods run ahead at the link's free end. Stop where the valves travel as their eccentrics."""

    def misfit(reach: float) -> float:
        shares = []
        for stage in basis.stages:
            throw, phase = float(gear.sheaves[stage.name].eccentricity), _ahead_phase(stage)
            linkage = replace(motion, reach=reach).linkage(AHEAD, throw, phase, -phase)
            shares.append(np.ptp(linkage.paths(ANGLES[::10])["valve"].imag) / (2 * throw))
        return abs(float(max(shares) + np.mean(shares)) / 2 - 1)

    rule = Rule(min((share / 100 for share in range(70, 101, 2)), key=misfit), "", REFINED)
    note = "of the half span: how far the die goes towards the ahead pin"
    return replace(
        motion, reach=float(basis.sheet.value("link.full_gear", rule, least=0.6, most=1, note=note))
    )


def _refuse_gear(sheet: Calculation, error: ValueError) -> NoReturn:
    cause = f"the valve gear cannot work: {error}"
    sheet.refuse("eccentricity", cause, "Change the eccentricity, laps or link")


def set_valve(
    basis: Basis,
    stage: Stage,
    cylinder: Cylinder,
    level: float,
    gear: GearParts,
    rod: EccentricRod,
    reversing: Reversing | None,
    connecting_rod: float,
) -> ValveDrive:
    """Key the eccentrics of a link motion, or the one of an engine that does not reverse."""
    sheet = basis.sheet.under(stage.name)
    ahead = _ahead_phase(stage)
    drive = ValveDrive(gear.sheaves[stage.name], rod, ahead, -ahead, reversing)
    try:
        paths = [drive.linkage(setting).paths(ANGLES) for setting in (AHEAD, MID_GEAR, ASTERN)]
        heights = [each["valve"].imag for each in paths]
        middle = mid_travel(heights[0])
    except LinkageError as error:
        _refuse_gear(sheet, error)
    furthest = max(float(np.abs(each - middle).max()) for each in heights)
    if furthest > OVERTRAVEL * drive.sheave.eccentricity + basis.room / 4:
        sheet.refuse(
            "eccentricity",
            f"the link would move the valve {show(furthest, 'mm')} from mid-travel",
            "Lengthen eccentric_rod.length or shorten link.half_span",
        )
    if reversing:
        section = reversing.link.section
        slip = (
            max(float(np.abs(each["valve"] - each["link-middle"]).max()) for each in paths)
            - section.half_span
        )
        if slip > section.slip:
            sheet.refuse(
                "eccentricity",
                f"the die would slip {show(slip, 'mm')} past the link's pin",
                "Lengthen eccentric_rod.length or weigh_shaft.distance",
            )

    spindle = set_spindle(basis, stage, cylinder, level, gear, heights[0], connecting_rod)
    return replace(drive, spindle=spindle)


def mid_travel(heights: Array) -> float:
    """Of the spindle's eye over `ANGLES`: halfway between its places at the dead centres."""
    return float(heights[0] + heights[len(ANGLES) // 2]) / 2


def set_spindle(
    basis: Basis,
    stage: Stage,
    cylinder: Cylinder,
    level: float,
    gear: GearParts,
    heights: Array,
    connecting_rod: float,
) -> Spindle:
    """Give the spindle the length that shares the lead between the ends. `level` is mid-stroke."""
    sheet, valve, middle = basis.sheet.under(stage.name), cylinder.chest.valve, mid_travel(heights)
    # An outside-admission valve falls to open the head end; an inside-admission one rises.
    opens_upwards = -1 if stage.flat_valve else 1
    crosshead = slider_crank(basis.crank_radius, connecting_rod).paths(ANGLES)["crosshead"].imag
    piston = (crosshead[0] - crosshead) / float(basis.main.stroke)
    try:
        ends = both_ends(opens_upwards * (heights - middle), piston, valve.head, valve.crank)
    except ValueError as error:
        _refuse_gear(sheet, error)
    sheet.result("valve.travel", Rule(float(np.ptp(heights)), "mm", MEASURED))
    for end, found in zip(("head", "crank"), ends, strict=True):
        for name, unit in (
            ("lead", "mm"),
            ("opening", "mm"),
            ("cutoff", ""),
            ("release", ""),
            ("exhaust_closure", ""),
        ):
            sheet.result(f"events.{end}.{name}", Rule(getattr(found, name), unit, MEASURED))
    if abs((mean := (ends[0].cutoff + ends[1].cutoff) / 2) - stage.cutoff) > 0.05:
        sheet.warn(
            "cutoff", f"the valve cuts off at {mean:.0%}, but the power was found for {stage.cutoff:.0%}"
        )
    low, high = valve.hub_ends
    shoulder = round(level + low - gear.stock.washer.length - middle, 2)
    return Spindle(gear.stock, shoulder, high - low)
