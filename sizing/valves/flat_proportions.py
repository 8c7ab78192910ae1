"""The faces and bodies of flat valves, from ports and laps. The books leave these to the designer."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.multiple_admission import PennValve, TrickValve
from steamwright.sizing.valves.slide_valves import FlatValve, Laps, PortFace
from steamwright.sizing.valves.spindles import SpindleGuide, SpindleStock

NARROWEST_CORE = 1.5  # mm
LEAST_TRICK_SLOT = 0.3  # in openings of the outer edge: a narrower passage is not worth its core
POCKET_SHARE = 0.8  # of the inner port's greatest opening, as the area by which steam enters a pocket


def tight_cover(port: float, wall: float) -> float:
    """The least overlap that keeps a joint between valve and face tight."""
    return named("cover", largest(port / 4, smallest(5, wall / 3)), note="that keeps steam tight")


@dataclass(frozen=True)
class FlatBrief:
    """What a flat valve is drawn from."""

    breadth: float
    port: float  # along the travel; on a double-ported face, each of the two
    throw: float  # the furthest that the valve goes from its mid position
    head: Laps
    crank: Laps
    wall: float  # of the chest
    screw: Thread | None  # of a renewable face
    stock: SpindleStock
    guide: SpindleGuide

    @property
    def opening(self) -> float:
        """The most by which one edge opens the head end's port."""
        return smallest(self.throw - self.head.steam, self.port)

    @property
    def overtravel(self) -> float:
        """The most by which a steam edge passes the edge of its port."""
        return self.throw - smallest(self.head.steam, self.crank.steam)

    @property
    def cover(self) -> float:
        return tight_cover(self.port, self.wall)

    @property
    def shortest_land(self) -> float:
        return self.port + min(laps.steam + laps.exhaust for laps in (self.head, self.crank))


def port_face(sheet: Calculation, brief: FlatBrief, reach: float = 0.0, step: float = 0.0) -> PortFace:
    """Live steam comes `reach` further in than the steam edges. The face stands `step` or more proud."""
    wall, screw, port = brief.wall, brief.screw, brief.port
    least_seal = max(wall, 1.3 * screw.round_head if screw else 0)
    seal = sheet.size("valve.side_seal", 1.3 * wall, least=least_seal, most=3 * wall + 4)
    least = max(screw.head_height + 5 if screw else 0.5, step)
    thickness = sheet.size(
        "face_plate.thickness" if screw else "port.face_height",
        1.4 * wall if screw else wall / 4,
        least=least,
        most=max(3 * wall + 4, 2 * least),
    )
    tight = (brief.overtravel + reach if reach else brief.overtravel) - port + brief.cover
    bridge = sheet.size(
        "port.bridge", largest(tight, smallest(wall, port)), least=max(1, tight - 0.8 * brief.cover)
    )
    return PortFace(brief.breadth, port, bridge, 0, seal, 0, thickness, screw)


def with_exhaust_port(sheet: Calculation, brief: FlatBrief, face: PortFace, pitch: float = 0.0) -> PortFace:
    """Wide enough never to throttle. The valve runs just off each end of the face, so it wears no ridge."""
    whole = 2 * brief.port if pitch else brief.port
    unthrottled = whole + brief.throw + largest(brief.head.exhaust, brief.crank.exhaust) - face.bridge
    width = sheet.size("port.exhaust_width", unthrottled, floor=1.25 * whole, least=whole / 2)
    face = replace(face, exhaust_port=width, pitch=pitch)
    beyond = max(min(brief.head.steam, brief.crank.steam) + 0.9 * brief.throw, brief.cover + 1)
    return replace(face, half_length=math.floor(face.outer_edge + beyond))


def wall_and_foot(sheet: Calculation, brief: FlatBrief, face: PortFace, most: float) -> tuple[float, float]:
    wall = sheet.size("valve.wall", 0.85 * brief.wall, least=1, most=min(most, face.seal - 0.5))
    foot = sheet.size(
        "valve.foot", smallest(1.2 * brief.wall, brief.port), least=2, most=max(1.2 * brief.port, 3)
    )
    return wall, foot


def cavity_height(sheet: Calculation, brief: FlatBrief, foot: float, rule: float | None = None) -> float:
    rule = 1.25 * brief.port if rule is None else rule
    return sheet.size("valve.cavity", rule, least=max(0.8 * rule, foot + 0.5), most=3 * max(rule, foot))


def spindle_offset(brief: FlatBrief, hood: float, under_nuts: float) -> float:
    """The spindle passes over the hood, and its washers and nuts over what lies beyond the hub."""
    through = brief.stock.thread.diameter
    over_hood = hood + through / 2 + round_up(through / 12) + 1
    return round_up(
        max(over_hood, under_nuts + brief.stock.washer.diameter / 2 + 1, brief.guide.box.bore / 2 + 2)
    )


def plain_valve(sheet: Calculation, brief: FlatBrief) -> FlatValve:
    face = with_exhaust_port(sheet, brief, port_face(sheet, brief))
    wall, foot = wall_and_foot(sheet, brief, face, 0.75 * brief.shortest_land)
    cavity = cavity_height(sheet, brief, foot)
    offset = spindle_offset(brief, cavity + wall, foot)
    return FlatValve(face, brief.head, brief.crank, wall, foot, cavity, brief.stock.thread.diameter, offset)


def lip_rule(opening: float, wall: float) -> float:
    """The land between a valve's end and the mouth of a passage. `opening` is that of all edges together."""
    return largest(0.15 * opening, smallest(4, wall / 3))


def trick_valve(sheet: Calculation, brief: FlatBrief, lip: float) -> TrickValve:
    """For the full opening the port must be as wide as the lip and twice the opening of one edge."""
    laps = brief.head.steam + brief.crank.steam
    # Any wider, and the passage would join the two ends of the cylinder as the valve passes the middle.
    widest = smallest(laps / 2 - lip - 0.1, brief.port - lip, brief.shortest_land - lip - 1.5)
    least = max(NARROWEST_CORE, LEAST_TRICK_SLOT * min(brief.opening, brief.port / 2))
    if widest < least:
        cause = f"the laps and port leave {show(max(widest, 0), 'mm')} for the Trick passage"
        remedy = f"It needs {show(least, 'mm')}: cut off earlier, lengthen the travel, or use a plain valve"
        sheet.refuse("valve.slot", cause, remedy)
    slot = sheet.size("valve.slot", smallest(brief.opening, brief.port / 2), least=least, most=widest)
    face = with_exhaust_port(sheet, brief, port_face(sheet, brief, lip + slot, step=1.25 * slot))
    # The seat's ends are the second steam edges.
    face = replace(face, half_length=face.outer_edge + laps - lip)
    wall, foot = wall_and_foot(sheet, brief, face, 0.75 * brief.shortest_land)
    cavity = cavity_height(sheet, brief, foot)
    back = cavity + 2 * wall + slot
    through, offset = brief.stock.thread.diameter, spindle_offset(brief, back, back)
    return TrickValve(face, brief.head, brief.crank, wall, foot, cavity, through, offset, lip, slot)


def double_ported_face(sheet: Calculation, brief: FlatBrief) -> tuple[PortFace, float, float, float, float]:
    """The face; and the valve's wall, foot, steam slot, and the land between that and the outer exhaust."""
    face = port_face(sheet, brief)
    wall, foot = wall_and_foot(sheet, brief, face, 0.6 * brief.shortest_land)
    slot = sheet.size("valve.slot", brief.opening, least=NARROWEST_CORE)
    tight = largest(brief.overtravel - slot + brief.cover, wall + 0.5)
    land = sheet.size("valve.slot_land", tight, least=tight)
    # At full exhaust that land stops short of the outer port.
    clear = brief.port + largest(brief.head.steam, brief.crank.steam) + slot + land + brief.throw
    pitch = sheet.size("port.pitch", clear, least=clear)
    return with_exhaust_port(sheet, brief, face, pitch), wall, foot, slot, land


def penn_valve(sheet: Calculation, brief: FlatBrief) -> PennValve:
    face, wall, foot, slot, land = double_ported_face(sheet, brief)
    length = named("pocket_length", float(brief.shortest_land + slot + land - 2 * wall))
    rule = foot + POCKET_SHARE * brief.breadth * slot / (2 * length)
    height = sheet.size("valve.pocket_height", rule, least=foot + 2)
    # The dip in the pockets' roofs gives the outer ports the rest of their exhaust area.
    over_pockets = largest(brief.port - (height - foot) / 3, brief.port / 3)
    cavity = cavity_height(sheet, brief, height + wall, height + wall + over_pockets)
    through, offset = brief.stock.thread.diameter, spindle_offset(brief, cavity + wall, cavity + wall)
    return PennValve(face, brief.head, brief.crank, wall, foot, cavity, through, offset, slot, land, height)
