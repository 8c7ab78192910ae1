"""A line: the cylinders on one piston rod, with their valve gear. Its axis is x = 0, its chests on +X."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from steamwright.sizing.cylinders.castings import AnyCylinder, Cylinder, FourValveCylinder
from steamwright.sizing.cylinders.covers import GlandCover, gland_cover
from steamwright.sizing.cylinders.stop_valves import StopValve
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.framing import overrun
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.mountings import Mounting
from steamwright.sizing.materials import GUNMETAL
from steamwright.sizing.running_gear.pistons import PistonRod, RodEnd
from steamwright.sizing.slide_valve.brief import ValveDesign
from steamwright.sizing.slide_valve.engine import MAIN, ValveGear, eccentrics_of, size_drives, size_swivel
from steamwright.sizing.stationary.cylinders import Cast
from steamwright.sizing.stationary.rock_shafts import RockingDrive
from steamwright.sizing.stationary.rods import Guided
from steamwright.sizing.terms import named
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.chests import PistonChest
from steamwright.sizing.valves.expansion_valves import Swivel
from steamwright.sizing.valves.four_valves import ValveBox
from steamwright.sizing.valves.spindles import Spindle, SpindleStock


@dataclass(frozen=True)
class Unit:
    """One cylinder, at the level of its piston at half stroke."""

    stage: str
    casting: AnyCylinder
    mountings: tuple[Mounting, ...]
    level: float
    cover: GlandCover | None
    chest_cover: GlandCover | None = None  # of a piston valve whose spindle goes on

    def reach(self, direction: tuple[float, float]) -> float:
        """Of the casting and what is mounted on it, from its axis."""
        casting, (along_x, along_y) = self.casting, direction
        found = [casting.cover.radius, *(each.reach(direction) for each in self.mountings)]
        found += [casting.nose.radius] if casting.nose else []
        for branch in (casting.inlet, casting.exhaust):
            (x, y, _), radius = branch.face.origin, branch.head[0] / 2
            found.append(x * along_x + radius if along_x else y * along_y)
        if isinstance(casting, Cylinder):
            if along_y or along_x > 0 or casting.has_exhaust_chest:
                found.append(casting.chest.half_width if along_y else casting.chest.far_end)
        else:
            found += [box.reach for box in casting.boxes if box.side == along_y]
            found += [abs(x) for saddle in casting.saddles for x in saddle.sole_plan[0] if along_x]
        for each in self.mountings:
            if isinstance(valve := each.piece, StopValve) and along_x and abs(each.face.y[0]) > 0.5:
                found.append(stop_valve_height(valve))
        return float(max(found))


def stop_valve_height(valve: StopValve) -> float:
    """From its outlet's axis, to either end."""
    return valve.wheel_seat + valve.wheel_hub + valve.wheel_nut.stack


@dataclass(frozen=True, eq=False)
class Line:
    units: tuple[Unit, ...]
    piston_rod: PistonRod
    slipper: Turned | None
    slide_valves: ValveGear | None
    rocking: Mapping[str, RockingDrive]
    gear_half_width: float

    @property
    def keyways(self) -> list[Keyway]:
        drives = self.slide_valves.drives if self.slide_valves else self.rocking
        return [drive.keyway for drive in drives.values()]

    def gear_reach(self, side: int) -> float:
        """Along the shaft."""
        places = (side * key.position for key in self.keyways)
        return max((each + self.gear_half_width for each in places if each > 0), default=0)

    def reach(self, direction: tuple[float, float], within: float = math.inf) -> float:
        """Of all that comes `within` a distance of the shaft."""
        found = [unit.reach(direction) for unit in self.units if _lowest(unit) < within]
        if direction[0]:
            found.append(self.gear_reach(round(direction[0])))
        else:
            found += [each.reach for each in self.rocking.values() if each.shafts[0].box.side == direction[1]]
        return float(max(found, default=0))


def _lowest(unit: Unit) -> float:
    casting = unit.casting
    if isinstance(casting, FourValveCylinder):
        below = max(box.level + 1.5 * box.bonnet.plain.radius for box in casting.boxes)
        return unit.level - max(below, -casting.rod_mouth)
    stop_valves = (each.piece for each in unit.mountings if isinstance(each.piece, StopValve))
    return unit.level + min(casting.rod_mouth, casting.spindle_mouth, *(-each.radius for each in stop_valves))


def least_level(basis: Basis, cast: Cast, guided: Guided, rod: float, gear_top: float) -> float:
    """`gear_top` is the highest that a slide valve's gear comes."""
    casting, top_centre = cast.casting, basis.crank_radius + rod
    assert casting.nose
    socket = top_centre + guided.crosshead.rod_seat.origin[2]
    needs = [
        socket + casting.rod_box.drawn + basis.room - casting.rod_mouth,
        top_centre + guided.shoe.length / 2 + basis.room + casting.nose.spigot_length - casting.nose.face,
    ]
    if isinstance(casting, Cylinder):
        needs.append(gear_top + basis.room / 2 + casting.spindle_guide.height - casting.spindle_mouth)
    return float(max(needs))


def swivel_of(basis: Basis, stage: str, cast: Cast, gear: GearParts) -> Swivel | None:
    assert cast.fitted
    return size_swivel(basis.sheet.under(stage), basis, gear, cast.fitted) if cast.fitted.expansion else None


def stacked(
    basis: Basis, stages: tuple[str, ...], casts: Mapping[str, Cast], level: float
) -> tuple[Unit, ...]:
    """A second cylinder stands so far beyond the first that all glands between them can be drawn."""
    front = casts[stages[0]]
    units = [Unit(stages[0], front.casting, front.mountings, level, front.cover)]
    for stage in stages[1:]:
        first, rear, piece, chest_cover = front.casting, casts[stage], front.cover, None
        second, nose = rear.casting, rear.casting.nose
        assert piece and piece.lantern and piece.lantern.flange and nose
        rod_gap = first.top + piece.drawn_gland + max(piece.box.drawn - second.rod_mouth, -nose.face)
        needs = [rod_gap + piece.lantern.flange.top]
        if isinstance(first, Cylinder) and isinstance(second, Cylinder):
            box, highest = second.spindle_guide.box, first.tail_mouth
            if isinstance(first.chest, PistonChest):
                chest_cover = gland_cover(first.chest.cover, box)
                highest = first.chest.top + chest_cover.mouth
            needs.append(highest + box.drawn + second.spindle_guide.height - second.spindle_mouth)
        elif isinstance(first, FourValveCylinder) and isinstance(second, FourValveCylinder):
            needs.append(
                sum(max(_box_half_length(each.boxes[side]) for side in (0, 1)) for each in (first, second))
            )
        widest = max(each.head[0] for each in (second.inlet, second.exhaust))
        needs += [
            stop_valve_height(each.piece) + widest
            for each in front.mountings
            if isinstance(each.piece, StopValve)
        ]
        needs.append(2.5 * first.exhaust.head[0])  # for the bends of the pipe between them
        least = named("for_glands", float(max(needs) + basis.room), note="all can be drawn for packing")
        rise = basis.sheet.size(
            f"{stage}.rise", least, least=least, most=1.5 * least, note="from piston to piston"
        )
        top = rise + nose.face - first.top
        band = round(piece.lantern.flange.grip + 1.5 * piece.lantern.wall)
        window = (
            round(0.6 * piece.lantern.radius),
            round(piece.plain.joint.grip + piece.lantern.wall),
            top - band,
        )
        cover = replace(piece, lantern=replace(piece.lantern, top=top, window=window))
        units[0] = replace(units[0], cover=cover, chest_cover=chest_cover)
        units.append(Unit(stage, second, rear.mountings, level + rise, rear.cover))
    return tuple(units)


def _box_half_length(box: ValveBox) -> float:
    """With its bonnet, or the swing of its cam."""
    cross = box.bonnet.lantern and box.bonnet.lantern.cross
    return box.level + max(
        box.bonnet.plain.radius, 1.05 * (cross.level - box.bonnet.drawn_gland) if cross else 0
    )


def with_tail_guide(basis: Basis, unit: Unit, end: RodEnd) -> tuple[Unit, PistonRod, Turned]:
    """The last cylinder with its guide, the rod's tail, and the slipper on that."""
    cover, piston, stroke = unit.cover, unit.casting.barrel.piston, basis.main.stroke
    assert cover and cover.lantern
    lowest = round_up(cover.drawn_gland + basis.room / 2, 1)
    top = lowest + stroke + end.seat - overrun(basis)
    window = (
        round(0.55 * cover.lantern.radius),
        round(cover.plain.joint.grip + 2 * cover.lantern.wall),
        top - end.seat // 2,
    )
    length = unit.casting.top + lowest + stroke / 2 + piston.height / 2
    radius = cover.lantern.radius
    profile = ((radius, 0.0), (radius, end.seat), *reversed(end.outline(end.seat)))
    own = ((2 * radius, fits.RUNNING.shaft), (end.thread.diameter, fits.LOOSE.hole))
    slipper = Turned(profile, GUNMETAL, own, notes=("Grind the cone to the tail rod",))
    guide = replace(cover, lantern=replace(cover.lantern, top=top, window=window))
    return replace(unit, cover=guide), PistonRod(length, end, piston.rod_end), slipper


def piston_rod(units: tuple[Unit, ...], guided: Guided, rod: float, tail: PistonRod | None) -> PistonRod:
    seats = [unit.level - unit.casting.barrel.piston.height / 2 for unit in units]
    ends = [unit.casting.barrel.piston.rod_end for unit in units]
    if len(units) > 1:
        tail = PistonRod(seats[1] - seats[0], ends[1], ends[0], tail)
    return PistonRod(
        seats[0] - rod - guided.crosshead.rod_seat.origin[2], ends[0], guided.crosshead.rod_end, tail
    )


def valve_gear(
    basis: Basis,
    units: tuple[Unit, ...],
    cast: Cast,
    design: ValveDesign,
    gear: GearParts,
    swivel: Swivel | None,
    tail: SpindleStock | None,
) -> ValveGear:
    assert cast.fitted and gear.rod
    stage, level = units[0].stage, units[0].level
    own = replace(gear, sheaves={name: gear.sheaves[f"{stage}.{name}"] for name in eccentrics_of(design)})
    drives = size_drives(basis.sheet.under(stage), design, cast.fitted, own, swivel, level)
    if tail:
        second, spindle = units[1].casting, drives[MAIN].spindle
        assert isinstance(second, Cylinder) and isinstance(spindle, Spindle)
        low, high = second.chest.valve.hub_ends
        shoulder = round(units[1].level - design.timing.eccentric.middle + low - tail.washer.length, 3)
        drives[MAIN] = replace(
            drives[MAIN], spindle=replace(spindle, tail=Spindle(tail, shoulder, high - low))
        )
    return ValveGear(design, cast.fitted, replace(gear.rod, length=design.timing.eccentric.rod), drives)


def gear_top(design: ValveDesign, gear: GearParts, swivel: Swivel | None) -> float:
    return design.timing.eccentric.rod + gear.rise + (swivel.wheel_top if swivel else 0)
