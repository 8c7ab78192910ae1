"""The cylinder round the valve: a marine engine's barrel and feet, with this kind's chest."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.cylinders.barrels import Barrel
from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.cylinders.covers import RoundCover
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.cylinders.pipes import Branch
from steamwright.sizing.frames import ORIGIN
from steamwright.sizing.marine import cylinders, pipes
from steamwright.sizing.marine.barrels import Walls, barrel, cylinder_cover
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.chests import ChestBrief
from steamwright.sizing.marine.framing import Framing
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.ports import Ports
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.stages import Stage
from steamwright.sizing.running_gear.pistons import Piston
from steamwright.sizing.slide_valve.brief import Brief, FittedChest, ValveDesign
from steamwright.sizing.slide_valve.flat_chests import flat_chest
from steamwright.sizing.slide_valve.piston_chests import piston_chest
from steamwright.sizing.terms import largest, named
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import round_up

HALF_TURN = ORIGIN.turned(180)


@dataclass(frozen=True)
class ValveSide:
    """What a valve decides of its cylinder."""

    fitted: FittedChest
    inlet: Branch
    exhaust: Branch
    bosses: tuple[Branch, ...]
    second_spindle: float | None


def cylinder(
    sheet: Calculation,
    design: ValveDesign,
    basis: Basis,
    walls: Walls,
    piston: Piston,
    ports: Ports,
    gear: GearParts,
    frame: Framing,
    rod_box: StuffingBox,
    least_axis: float,
    tail_box: StuffingBox | None = None,
    carried: float = 0.0,
) -> tuple[Cylinder, FittedChest]:
    """A second cylinder in tandem needs a `tail_box` on the chest, and lifts the cover with its force."""
    stage = basis.stages[0]
    first, second = pipes.flanges(basis, {stage.name: ports}, walls)
    body = barrel(basis, stage, piston, ports.passage, walls)
    cover, top = cylinder_cover(basis, lifted(stage, body, carried), body, walls.stud)
    if tail_box:
        least_axis = past_cover(least_axis, cover, tail_box, basis.room)
    # The duct that joins the ends of a piston valve lies at the back, whether it takes steam or exhaust.
    at_back = -1 if not design.wishes.form.is_flat and design.wishes.side > 0 else 1
    around = ChestBrief(
        stage, body, ports, walls, gear, first, second, at_back, cover.radius, frame.half_length, least_axis
    )
    side = valve_side(sheet, design, basis, around)
    chest = side.fitted.chest
    whole = cylinders.CylinderBody(around, cover, top, chest)
    least = measure(walls.stud, "tapped_depth") + 2
    flange = basis.sheet.size(
        "cylinder.flange", 1.3 * walls.barrel, book("VI.1"), least=least, most=4 * walls.barrel + 10
    )
    foot = round_up(max(1.5 * walls.barrel, frame.column.stud.tapped_depth + 2))
    casting = Cylinder(
        body,
        top,
        flange,
        cover,
        chest,
        rod_box,
        -round_up(-cylinders.rod_mouth_level(whole, rod_box)),
        gear.guide,
        -round_up(-cylinders.spindle_mouth_level(whole, gear.guide.box)),
        cylinders.feet_for(frame, 1, foot),
        -round_up(foot - cylinders.foot_top(basis, whole, frame)),
        cylinders.brackets_for(basis, whole, frame, flange),
        side.inlet,
        side.exhaust,
        side.bosses,
        second_spindle=side.second_spindle,
        has_exhaust_chest=side.fitted.exhaust_valve is not None,
    )
    return with_tail_box(casting, tail_box) if tail_box else casting, side.fitted


def lifted(stage: Stage, body: Barrel, carried: float) -> Stage:
    """As its cover feels it, if that carries the force of a second cylinder."""
    if not carried:
        return stage
    lift = named("lift", 10 * carried / (math.pi * body.mouth_radius**2), "bar", "of the second cylinder")
    return replace(stage, admission=stage.admission + lift)


def past_cover(least_axis: float, cover: RoundCover, tail_box: StuffingBox, room: float) -> float:
    past = float(cover.radius + tail_box.half_length + room / 2)
    return largest(least_axis, named("for_tail", past, note="its gland clears the cover"))


def with_tail_box(casting: Cylinder, box: StuffingBox) -> Cylinder:
    chest, body = casting.chest, casting.barrel
    # The upper passage may rise beside the box, higher than the chest.
    highest = max(-chest.underside, body.port_level + body.passage.wall)
    over_chest = max(chest.half_length + box.length + 1, highest + box.flange + 2)
    return replace(casting, tail_box=box, tail_mouth=round_up(over_chest))


def valve_side(sheet: Calculation, design: ValveDesign, basis: Basis, around: ChestBrief) -> ValveSide:
    # A piston valve with outside admission takes its steam at the ends, and exhausts in the middle.
    is_reversed = not design.wishes.form.is_flat and design.wishes.side > 0
    if is_reversed:
        around = replace(
            around, inlet=around.exhaust, exhaust=around.inlet, exhaust_side=-around.exhaust_side
        )
    fitted = (flat_chest if design.wishes.form.is_flat else piston_chest)(Brief(sheet, design, basis, around))
    chest = fitted.chest
    inlet, exhaust = pipes.branches(basis, around, chest)
    bosses, second_spindle = pipes.bosses(around, chest), None
    if is_reversed:
        inlet, exhaust = replace(exhaust, name="inlet"), replace(inlet, name="exhaust")
    if fitted.expansion:
        second_spindle = chest.axis + fitted.expansion.offset + fitted.valve_offset
    if fitted.exhaust_valve:
        middle = pipes.branches(basis, replace(around, inlet=around.exhaust), chest)[0]
        exhaust = replace(middle, name="exhaust", face=HALF_TURN @ middle.face)
        bosses, second_spindle = _between_chests(bosses), -chest.axis
    return ValveSide(fitted, inlet, exhaust, bosses, second_spindle)


def _between_chests(bosses: tuple[Branch, ...]) -> tuple[Branch, ...]:
    """The barrel's bosses go to front and back, out of the way of the second chest, which gets a drain."""
    *on_barrel, drain = bosses
    moved = []
    for boss in on_barrel:
        (_, y, z), reach = boss.face.origin, abs(complex(*boss.face.origin[:2]))
        face = ORIGIN.moved(0, reach if y > 0 else -reach, z).facing("+y" if y > 0 else "-y")
        moved.append(replace(boss, face=face))
    return *moved, drain, replace(drain, name="exhaust chest drain", face=HALF_TURN @ drain.face)
