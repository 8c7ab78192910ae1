"""The engine along its shaft. X runs forward from the coupling, so the last stage comes first."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

from steamwright.sizing.cylinders.castings import Cylinder
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.fasteners.joints import Fastening, Joint, spread
from steamwright.sizing.frames import Frame, at
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.cylinders import chest_side
from steamwright.sizing.marine.framing import Framing, pillar_pad
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.mountings import Mounting
from steamwright.sizing.marine.radial_gear import RadialDrive, RadialGear
from steamwright.sizing.marine.valve_setting import ReversingGear, ValveDrive
from steamwright.sizing.running_gear.ballast import Ballast
from steamwright.sizing.running_gear.crankshafts import Counterweight, Coupling, Crank, Crankshaft, Throw
from steamwright.sizing.structure.bedplates import Bedplate, Lug, MainBearing, Seating
from steamwright.sizing.units import PS, round_up
from steamwright.sizing.valves.members import Member
from steamwright.sizing.valves.sketch import FRAME
from steamwright.sizing.valves.stephenson import WeighShaft

LARGEST_ONE_PIECE_BED = 1000 * PS
LONGEST_OVERHANG = 2.5  # proposed, in shaft diameters; beyond it the eccentrics get a bearing outside them
LEVER_ANGLE = -90  # the reversing lever points away from the engine


@dataclass(frozen=True)
class Unit:
    """One cylinder with its crank."""

    name: str
    stage: str
    x: float
    crank: float
    cylinder: Cylinder
    drive: ValveDrive | RadialDrive
    mountings: tuple[Mounting, ...] = ()
    counterweight: Counterweight | None = None
    ballast: Ballast | None = None
    ballast_level: float = 0.0  # of its underside, over the crosshead's pins

    @property
    def side(self) -> int:
        return chest_side(self.stage)

    @property
    def valve_x(self) -> float:
        return self.x + self.side * self.cylinder.chest.axis

    def cylinder_frame(self, level: float) -> Frame:
        return at(self.x, 0, level).turned(0 if self.side > 0 else 180)

    def gear_x(self, layer: float = 0.0) -> float:
        """Of a layer of its radial gear."""
        assert isinstance(self.drive, RadialDrive)
        return self.x + self.side * (self.drive.plane + layer)

    def standards(self) -> list[Seating]:
        """Where the brackets of a radial gear stand on the bedplate."""
        found = []
        for piece in self.drive.pieces if isinstance(self.drive, RadialDrive) else ():
            if piece.body == FRAME and isinstance(piece.record, Member) and (palm := piece.record.palm):
                studs = replace(palm.joint, points=tuple((x, y) for y, x in palm.joint.points))
                centre = (self.gear_x(piece.layer), self.side * palm.centre.real)
                found.append(Seating(centre, palm.half_width, palm.half_length, studs))
        return found

    def sheaves(self) -> dict[str, Keyway]:
        drive = self.drive
        if isinstance(drive, RadialDrive):
            if drive.sheave is None or drive.sketch.eccentric is None:
                return {}
            return {"gear": Keyway(drive.sheave.key, self.gear_x(), self.crank + drive.sketch.eccentric)}
        offset = drive.rod.offset
        found = {"ahead": Keyway(drive.sheave.key, self.valve_x - offset, self.crank + drive.ahead)}
        if drive.reversing:
            found["astern"] = Keyway(drive.sheave.key, self.valve_x + offset, self.crank + drive.astern)
        return found


def bearing_offset(basis: Basis, throw: Throw, bearing: MainBearing) -> float:
    """From a cylinder's axis to the middle of each of its main bearings."""
    return throw.half_length + basis.play + bearing.length / 2


def coupling_start(basis: Basis, coupling: Coupling, clear_of: float) -> float:
    """The x of its face, so far aft of what it must be clear of that its bolts can be drawn."""
    to_draw_bolts = coupling.holes.thread.stack + coupling.thickness + basis.room
    return -round_up(to_draw_bolts + coupling.thickness - clear_of, 1)


def main_bearings(
    basis: Basis, engine: tuple[Unit, ...], throw: Throw, bearing: MainBearing, gear: GearParts
) -> tuple[float, ...]:
    offset = bearing_offset(basis, throw, bearing)
    places = [unit.x + side * offset for unit in engine for side in (-1, 1)]
    for unit, side in ((engine[0], -1), (engine[-1], 1)):
        overhang = unit.cylinder.chest.axis + gear.shaft_half_width - offset - bearing.length / 2
        if gear.rod and unit.side == side and overhang > LONGEST_OVERHANG * throw.shaft:
            places.append(unit.valve_x + side * (gear.shaft_half_width + basis.room + bearing.length / 2))
    return tuple(sorted(places))


def crankshaft(
    basis: Basis,
    engine: tuple[Unit, ...],
    throw: Throw,
    coupling: Coupling,
    bearing: MainBearing,
    bearings: tuple[float, ...],
    bed_start: float,
) -> Crankshaft:
    keyways = tuple(keyway for unit in engine for keyway in unit.sheaves().values())
    ends = [x + side * bearing.length / 2 for x in bearings for side in (-1, 1)]
    ends += [keyway.position + side * keyway.key.length / 2 for keyway in keyways for side in (-1, 1)]
    start = coupling_start(basis, coupling, min(*ends, bed_start))
    own = tuple(Crank(unit.x, unit.crank, unit.counterweight) for unit in engine)
    return Crankshaft(throw, start, round_up(max(ends) + basis.room / 2, 1), own, keyways, coupling)


def bedplates(
    basis: Basis, engine: tuple[Unit, ...], frame: Framing, bearing: MainBearing, bearings: tuple[float, ...]
) -> dict[str, Bedplate]:
    """One casting, or above about 1000 PS one under each cylinder; by the name of that cylinder."""
    section, bolt = frame.bed, frame.bed.holding_down
    start = min(bearings[0] - bearing.housing_length / 2, engine[0].x - frame.half_length - section.wall)
    end = max(bearings[-1] + bearing.housing_length / 2, engine[-1].x + frame.half_length + section.wall)
    feet = [(s.centre[0] - s.half_x, s.centre[0] + s.half_x) for unit in engine for s in unit.standards()]
    start = min([start, *(low - section.wall for low, _ in feet)])
    end = max([end, *(high + section.wall for _, high in feet)])
    joints = []
    if basis.main.power > 1.05 * LARGEST_ONE_PIECE_BED:
        halfway = [round((aft.x + forward.x) / 2) for aft, forward in pairwise(engine)]
        margin = section.flange + bolt.stack + 2
        joints = [_between_girders(x, bearings, engine) for x in halfway]
        for low, high in feet:
            joints = [_beside(x, low - margin, high + margin, engine) for x in joints]
        # Where a standard leaves no room for a joint, one casting goes under both cylinders.
        taken = [(x - bearing.length / 2, x + bearing.length / 2) for x in bearings] + feet
        joints = [x for x in joints if not feet or all(x <= a - margin or x >= b + margin for a, b in taken)]
    top = spread(
        section.pit + bolt.reach,
        section.outside - bolt.reach,
        _fitting(section.outside - section.pit - 2 * bolt.reach, bolt.diameter),
    )
    low, high = section.sole + section.flange + bolt.reach, section.deck + bolt.reach
    side = spread(low, high, _fitting(high - low, bolt.diameter))
    points = [(y, high) for y in top] + [(section.holding_down_offset, z) for z in side]
    joint = Joint(
        bolt,
        tuple((sign * y, z) for sign in (1, -1) for y, z in points),
        section.flange,
        Fastening.BOLT,
        section.flange,
    )

    found = {}
    for first, last in pairwise([start, *joints, end]):
        carried = [unit for unit in engine if first < unit.x < last]
        joined = tuple(x for x in (first, last) if x in joints)
        margins = [joint.top + bolt.reach + 2 if x in joints else 1.5 * bolt.reach for x in (first, last)]
        span = (first + margins[0], last - margins[1])
        found[carried[0].name if joints else ""] = Bedplate(
            section,
            first,
            last,
            bearing,
            tuple(x for x in bearings if first < x < last),
            tuple(seating for unit in carried for seating in _seatings(unit, frame)),
            tuple(lug for unit in carried for lug in _lugs(unit, frame)),
            spread(*span, max(2, round((span[1] - span[0]) / (10 * bolt.diameter)) + 1)),
            joint,
            joined,
        )
    return found


def _between_girders(x: float, bearings: tuple[float, ...], engine: tuple[Unit, ...]) -> float:
    """Midway between the cross girders of the two cylinders on either side of x."""
    aft = max(unit.x for unit in engine if unit.x < x)
    forward = min(unit.x for unit in engine if unit.x > x)
    between = [place for place in bearings if aft < place < forward]
    return round(sum(between) / len(between))


def _beside(x: float, low: float, high: float, engine: tuple[Unit, ...]) -> float:
    """Moved out of a stretch, away from the cylinder that is nearest to that."""
    if not low < x < high:
        return x
    nearest = min(engine, key=lambda unit: abs(unit.x - (low + high) / 2))
    return math.ceil(high) if nearest.x < low else math.floor(low)


def _fitting(length: float, diameter: float) -> int:
    """How many bolts stand along a length, four diameters or more apart."""
    return max(1, int(length / (4 * diameter)) + 1)


def _seatings(unit: Unit, frame: Framing) -> list[Seating]:
    column, pillars, found = frame.column, frame.pillars, []
    for side in () if frame.stay else frame.column_sides:
        centre = (unit.x, side * (column.foot + column.foot_depth / 2))
        found.append(
            Seating(centre, column.flange_half_width, column.foot_depth / 2, studs=column.foot_joint)
        )
    if pillars:
        pad = pillar_pad(pillars)
        found += [
            Seating((unit.x + x, side * pillars.distance), pad, pad, hole=pillars.thread.diameter)
            for side in pillars.sides
            for x in (-pillars.offset, pillars.offset)
        ]
    return found + unit.standards()


def _lugs(unit: Unit, frame: Framing) -> list[Lug]:
    if (stay := frame.stay) is None:
        return []
    faces = (
        at(unit.x + side * frame.column.half_width, *stay.lower).facing(towards)
        for side, towards in ((1, "+x"), (-1, "-x"))
    )
    return [Lug(face, stay.screw.tapped_depth + 2, stay.eye_radius, stay.joint) for face in faces]


def weigh_shaft(
    basis: Basis, engine: tuple[Unit, ...], reversing: ReversingGear, gear: GearParts, frame: Framing
) -> WeighShaft:
    """Its last keyway is the reversing lever's."""
    key, bracket = reversing.arm.key, reversing.bracket
    assert key is not None
    arms = [Keyway(key, unit.valve_x, 0) for unit in engine]
    # A collar stands on each side of a bearing.
    ends = [unit.x + side * (bracket.width / 2 + bracket.shaft) for unit in engine for side in (-1, 1)]
    forward = max(*ends, engine[-1].valve_x + gear.half_width, engine[-1].x + frame.column.half_width)
    lever = Keyway(key, round_up(forward + basis.room + key.length / 2, 1), LEVER_ANGLE)
    start = min(*ends, *(arm.position - key.length for arm in arms))
    return WeighShaft(bracket.shaft, start, lever.position + key.length / 2 + basis.room / 2, (*arms, lever))


def radial_weigh_shaft(basis: Basis, engine: tuple[Unit, ...], gear: RadialGear) -> WeighShaft:
    """Its last keyway is the reversing lever's."""
    key, layers, arms, ends = gear.lever.key, gear.stock.layers, [], []
    assert key is not None
    for unit in engine:
        assert isinstance(unit.drive, RadialDrive)
        arm = unit.drive.arm
        arms.append(Keyway(key, unit.gear_x(arm.position), unit.side * arm.angle))
        inmost = min(arm.position - key.length, layers.guide_back - gear.stock.weigh_shaft)
        ends += [
            unit.gear_x(inmost),
            unit.gear_x(layers.outer + max(layers.collar_side, gear.stock.weigh_shaft)),
        ]
    lever = Keyway(key, round_up(max(ends) + basis.room + key.length / 2, 1), LEVER_ANGLE)
    end = lever.position + key.length / 2 + basis.room / 2
    return WeighShaft(gear.stock.weigh_shaft, math.floor(min(ends)), end, (*arms, lever))
