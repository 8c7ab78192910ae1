"""Chapter III: ports, valve travel and laps, and the force that moves each valve."""

import math
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.barrels import Passage
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas import castings, steam, strength
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.stages import PORT_BREADTH, Stage
from steamwright.sizing.materials import CAST_IRON
from steamwright.sizing.terms import PI, largest, named, smallest
from steamwright.sizing.valves.slide_valves import Laps

SOURCE = book("III")
OPEN_SHARE = 0.75  # proposed: of a liner's circumference; the rest is bars that carry the rings over
NARROWEST_PORT = 4  # mm, proposed: the least that can be cored or milled
WIDE_TRICK_PORT = 15  # mm, proposed: a narrower port needs the long laps of a long travel to hold the passage
MM2 = 1e6  # in one m²


@dataclass(frozen=True)
class Ports:
    passage: Passage
    width: float  # along the travel; on a double-ported face, of each
    valve_diameter: float  # 0 for a flat valve
    eccentricity: float
    head: Laps
    crank: Laps
    bridge: float  # of a plain valve's face
    exhaust_port: float
    exhaust_bore: float
    force: float

    @property
    def land(self) -> float:
        """The shorter of the valve's two."""
        return self.width + min(end.steam + end.exhaust for end in (self.head, self.crank))


def ports(basis: Basis, stage: Stage, cylinder_wall: float, wall: float) -> Ports:
    sheet, bore, stroke = basis.sheet.under(stage.name), stage.bore, basis.main.stroke
    if stage.flat_valve:
        diameter = 0.0
        breadth = opening = sheet.size(
            "port.breadth", PORT_BREADTH * bore, least=0.4 * bore, most=0.86 * bore
        )
    else:
        share = 0.5 if stage.wide_ports else 0.45
        diameter = sheet.size("valve.diameter", share * bore, least=0.35 * bore, most=0.7 * bore)
        opening = OPEN_SHARE * PI * diameter
        rule = smallest(PORT_BREADTH * bore, 1.4 * diameter + wall)
        breadth = sheet.size(
            "port.breadth", rule, least=0.4 * bore, most=min(0.86 * bore, 1.4 * diameter + 1.5 * wall)
        )
    width = sheet.size(
        "port.width",
        MM2 * stage.port_area / opening,
        SOURCE,
        floor=max(NARROWEST_PORT, bore / 30),
        least=2.5,
        most=0.22 * stroke,
    )
    sheet.check(
        "port.opening_area",
        stage.port_area,
        1.25 * width * opening / MM2,
        "m2",
        f"{PROPOSED}: a quarter above the steam speed chosen",
    )

    spans = math.ceil(breadth / castings.rib_spacing.of(wall, stage.wall_pressure))
    ribs = 2 * math.ceil((spans - 1) / 2)  # in pairs, so that the middle stays open
    ribs = min(ribs, 2 * math.floor(breadth / (8 * wall)))
    needed = MM2 * stage.port_area / (breadth - named("ribs", ribs, "", "across the passage") * wall)
    height = sheet.size(
        "passage.height",
        needed,
        SOURCE,
        least=width + (0 if stage.flat_valve else 2),
        most=max(0.5 * stroke, width + 2),
    )

    # Steam enters a Trick valve at two edges, so the least travel serves. A Penn valve has two half ports.
    along = 0 if stage.valve == "trick" and width >= WIDE_TRICK_PORT else 0.5 if stage.wide_ports else 1
    travel = sheet.choose("valve.travel_ratio", (2, 3), SOURCE, at=along, least=1.5, most=4)
    if stage.valve == "penn":
        width = sheet.size("port.half_width", width / 2, SOURCE, least=0.45 * width, most=0.7 * width + 0.5)
    radius = sheet.size(
        "eccentricity", travel * width / 2, SOURCE, least=max(3, 0.6 * width), most=max(0.28 * stroke, 6)
    )
    head = _laps(sheet.under("head"), stage, radius, width, stage.head_lead, basis.rod_ratio)
    crank = _laps(sheet.under("crank"), stage, radius, width, stage.crank_lead, -1 * basis.rod_ratio)
    exhaust_rule = sheet.rule(steam.pipe_bore, bore, basis.main.piston_speed, stage.exhaust_speed)
    exhaust = sheet.size(
        "exhaust.bore", exhaust_rule, floor=max(10, bore / 5), least=6, most=min(0.6 * bore, 0.9 * stroke)
    )
    bridge = exhaust_port = 0.0
    if stage.valve == "plain":
        overtravel = radius - min(head.steam, crank.steam) - width + 2
        bridge = sheet.size(
            "port.bridge", smallest(1.5 * cylinder_wall, 1.5 * width), SOURCE, least=max(3, overtravel)
        )
        unthrottled = width + radius + largest(head.exhaust, crank.exhaust) - bridge
        exhaust_port = sheet.size("port.exhaust_width", unthrottled, SOURCE, floor=1.5 * width, least=width)
    sized = Ports(
        Passage(breadth, height, wall, ribs),
        width,
        diameter,
        radius,
        head,
        crank,
        bridge,
        exhaust_port,
        exhaust,
        0,
    )
    return replace(sized, force=valve_force(basis, stage, sized))


def _laps(sheet: Calculation, stage: Stage, radius: float, width: float, lead: float, rod: float) -> Laps:
    steam_rule = sheet.rule(steam.steam_lap, radius, stage.advance, lead)
    exhaust_rule = sheet.rule(steam.exhaust_lap, radius, stage.advance, stage.release, rod)
    steam_lap = sheet.size("steam_lap", steam_rule, least=0.1, most=0.85 * radius, step=0.1)
    shortest_land = -0.5 * min(radius, width, steam_lap * 2)
    exhaust_lap = sheet.size("exhaust_lap", exhaust_rule, least=shortest_land, most=0.5 * radius, step=0.1)
    return Laps(steam_lap, exhaust_lap)


def _between_lands(stage: Stage, sized: Ports, lands: float) -> float:
    """The faces of Trick and Penn valves are laid out later, round a spindle that this force sizes."""
    if stage.valve == "plain":
        return 2 * sized.bridge + sized.exhaust_port
    radius, wall = sized.eccentricity, sized.passage.wall
    length = (
        sized.width + radius + 2 * wall + (lands + sized.width + 4 * radius if stage.valve == "penn" else 0)
    )
    return named("between_lands", float(length), note="estimated")


def valve_force(basis: Basis, stage: Stage, sized: Ports) -> float:
    sheet, wall = basis.sheet.under(f"{stage.name}.valve"), sized.passage.wall
    lands = 2 * sized.width + sized.head.steam + sized.crank.steam
    if stage.flat_valve:
        friction = 0.15 if stage.name == "lp" else 0.2
        breadth, length = sized.passage.breadth + 2 * wall, lands + _between_lands(stage, sized, lands)
        volume = 2 * wall * breadth * length
    else:
        friction = 0.12 if sized.valve_diameter >= 400 else 0.16
        breadth, length = PI * sized.valve_diameter, lands + sized.head.exhaust + sized.crank.exhaust
        volume = wall * breadth * (length + 0.55 * basis.main.stroke)
    rubbing = sheet.value(
        "friction", sheet.rule(strength.valve_friction, friction, breadth, length, stage.admission)
    )
    mass = CAST_IRON.mass(named("volume", volume, "mm3"))
    inertia = sheet.rule(strength.valve_inertia, mass, basis.main.speed, sized.eccentricity)
    return rubbing + sheet.value("inertia", inertia, note="of an estimated mass")
