"""What an engine needs to drive a ship: shaft line, screw and condenser; and for two shafts, their places."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.condenser.procedure import size_condenser
from steamwright.sizing.condenser.wishes import CondenserWishes
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.joints import Fastening, Joint
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.shafting.basis import ShaftWishes, SternBearing
from steamwright.sizing.shafting.procedure import ShaftLine, size_shaft_line
from steamwright.sizing.sheet import show
from steamwright.sizing.ship.exhausts import Exhaust, outlet_flange, size_exhaust
from steamwright.sizing.ship.powering import Powering
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up

USUAL_LINE = 0.3  # proposed, of the hull's length
FLOOR_EVERY = 3  # proposed: pairs of holding-down bolts


@dataclass(frozen=True)
class Floor:
    """An I-girder across the ship, under both bedplates. It runs along Y, and its top is at z = 0."""

    half_length: float
    width: float
    depth: float
    flange: float
    web: float
    joint: Joint  # its holes lie on one side of the web, at x = 0

    @property
    def middle(self) -> float:
        """The x of the web."""
        return self.joint.thread.reach + self.web / 2


@dataclass(frozen=True)
class Twins:
    spacing: float  # of the shafts
    floor: Floor
    floors: tuple[float, ...]  # their x


@dataclass(frozen=True)
class Ship:
    """X runs forward, Y to port and Z up. The line's screw is the starboard one, if there are two."""

    powering: Powering
    engine: MarineEngine
    line: ShaftLine
    exhaust: Exhaust | None
    twins: Twins | None


def size_line(
    sheet: Calculation, powering: Powering, engine: MarineEngine, length: float | None, bearing: SternBearing
) -> ShaftLine:
    """Unless a length is given it suits the hull, and where that is too short, the shaft."""
    shaft = engine.crankshaft

    def sized(on: Calculation, length: float | None) -> ShaftLine:
        wishes = ShaftWishes(powering.screw, length, bearing, shaft.throw.shaft, shaft.coupling)
        return size_shaft_line(on.under("shaft_line"), wishes, on.under("screw"))

    if length is None:
        length = named(
            "for_hull", round_up(USUAL_LINE * powering.hull.length), note="three tenths of its length"
        )
        try:
            usual = -sized(sheet.draft(), None).hub_level
        except DesignError:
            usual = 0
        length = length if length > usual or sheet.pinned("shaft_line.length") else None
    return sized(sheet, length)


def size_ship(
    sheet: Calculation,
    powering: Powering,
    engine: MarineEngine,
    line: ShaftLine,
    condenser: CondenserWishes | None,
) -> Ship:
    room = 2 * sheet.term("engine.running_clearance")
    exhaust = None
    if condenser:
        wishes = replace(condenser, exhaust=outlet_flange(sheet, engine))
        exhaust = size_exhaust(
            sheet, engine, line, size_condenser(sheet.under("condenser"), wishes), float(room)
        )
    twins = _twins(sheet, engine, line, exhaust) if powering.screw.screws == 2 else None
    half = max(_reach(engine, exhaust, side) for side in (1, -1))
    if twins:
        half = twins.spacing / 2 + _reach(engine, exhaust, -1 if line.screw.hand == "right" else 1)
    if 2 * half > powering.hull.beam:
        wide = (
            f"the plant needs about {show(2 * half, 'mm')}, and the hull has {show(powering.hull.beam, 'mm')}"
        )
        sheet.warn("beam", wide)
    return Ship(powering, engine, line, exhaust, twins)


def _reach(engine: MarineEngine, exhaust: Exhaust | None, side: int) -> float:
    """From a right-handed engine's shaft, towards a side of Y."""
    bed = engine.framing.bed
    reaches = [bed.half_width, *(unit.cylinder.cover.radius for unit in engine.units)]
    reaches += [each.reach((0, side * unit.side)) for unit in engine.units for each in unit.mountings]
    reaches += [side * each.frame.origin[1] + each.pipe.flange.radius for each in engine.receivers]
    if exhaust:
        reaches.append(side * exhaust.place[1] + exhaust.condenser.half_width)
    return float(max(reaches))


def _twins(sheet: Calculation, engine: MarineEngine, line: ShaftLine, exhaust: Exhaust | None) -> Twins:
    inboard = 1 if line.screw.hand == "right" else -1
    # The reversing gear stands out beyond the bedplate; and a man must get between the engines.
    engines = 2 * max(_reach(engine, exhaust, inboard), 1.3 * engine.framing.bed.half_width)
    engines = named("engines", engines, note="their inboard halves, with the condensers")
    gangway = sheet.size("gangway", min(0.15 * engines, 600), least=0.02 * engines, most=engines)
    screws = 1.15 * sheet.term("screw.diameter")
    needs = largest(engines + gangway, screws)
    spacing = sheet.size("shaft_spacing", needs, least=max(engines + gangway, screws / 1.1), step=10)

    own, bed = sheet.under("floor"), engine.framing.bed
    bolt, across = bed.holding_down, float(spacing) / 2
    depth = own.size("depth", spacing / 12, least=4 * bolt.diameter, most=spacing / 3 + 4 * bolt.diameter)
    flange = own.size("flange", 0.6 * bolt.diameter, most=bolt.diameter)
    web = own.size("web", 0.75 * flange, most=2 * flange)
    offsets = [shaft + side * bed.holding_down_offset for shaft in (-across, across) for side in (-1, 1)]
    holes = tuple((0.0, float(y)) for y in offsets)
    joint = Joint(bolt, holes, float(bed.flange), Fastening.BOLT, float(flange))
    width = 4 * bolt.reach + float(web)
    floor = Floor(across + float(bed.half_width), width, float(depth), float(flange), float(web), joint)
    places = sorted(x for each in engine.bedplates.values() for x in each.holding_down)
    chosen = [places[0], *places[FLOOR_EVERY:-FLOOR_EVERY:FLOOR_EVERY], places[-1]]
    floors = [x for x, before in zip(chosen, (-math.inf, *chosen), strict=False) if x - before > width]
    return Twins(float(spacing), floor, tuple(map(float, floors)))
