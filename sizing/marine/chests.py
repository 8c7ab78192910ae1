"""Chapters III and VI.1: valves and their chests. Each is placed as near its cylinder as it can be."""

import math
from dataclasses import dataclass

from steamwright.sizing.cylinders.barrels import Barrel, flange_level
from steamwright.sizing.cylinders.covers import ChestCover
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners.joints import Joint, rectangle, spread
from steamwright.sizing.marine.barrels import Walls, blank_cover
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas import castings, strength
from steamwright.sizing.marine.gear import GearParts
from steamwright.sizing.marine.ports import OPEN_SHARE, Ports
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.stages import Stage
from steamwright.sizing.running_gear.pistons import Ring
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import largest, named, root, smallest
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up
from steamwright.sizing.valves.chests import Chest, FlatChest, PistonChest
from steamwright.sizing.valves.flat_proportions import FlatBrief, lip_rule, penn_valve, trick_valve
from steamwright.sizing.valves.slide_valves import FlatValve, PistonValve, PortFace, ValveLiner

SOURCE = book("VI.1")
SMALLEST_FACE_PLATE_BORE = 400  # mm; proposed reading of "all larger engines"
GREATEST_PLATE_STRESS = 300  # kgf/cm², cast iron
OVERTRAVEL = 1.2  # proposed, in eccentricities: the link can move the valve further than an eccentric


@dataclass(frozen=True)
class ChestBrief:
    """What a chest must serve and keep clear of."""

    stage: Stage
    barrel: Barrel
    ports: Ports
    walls: Walls
    gear: GearParts
    inlet: Flange
    exhaust: Flange
    exhaust_side: int
    cover_radius: float
    frame_half_length: float
    least_axis: float  # where the eccentrics find room on the shaft

    @property
    def travel(self) -> float:
        return OVERTRAVEL * self.ports.eccentricity

    @property
    def flat_exhaust_axis(self) -> float:
        """Beside the barrel, and with its flange clear of the feet's brackets."""
        barrel, wall = self.barrel, self.walls.flat
        beside = (
            math.sqrt(barrel.outer_radius**2 - (barrel.passage.breadth / 2) ** 2) + self.exhaust.bore / 2 + 1
        )
        return round_up(max(beside, 0.45 * barrel.outer_radius + wall + self.exhaust.radius))


def chest(basis: Basis, brief: ChestBrief) -> Chest:
    return _flat_chest(basis, brief) if brief.stage.flat_valve else _piston_chest(basis, brief)


def _axis(basis: Basis, brief: ChestBrief, *needs: float) -> float:
    least = largest(
        brief.least_axis, named("for_chest", float(max(needs)), note="clears barrel, cover and framing")
    )
    note = "from the cylinder's axis: the least that chest and eccentrics allow"
    return basis.sheet.size(
        f"{brief.stage.name}.valve.distance", least, least=least, most=1.6 * least, note=note
    )


def _flat_valve(basis: Basis, brief: ChestBrief) -> FlatValve:
    sheet, ports, wall = basis.sheet.under(brief.stage.name), brief.ports, brief.walls.flat
    renewable = brief.stage.bore >= SMALLEST_FACE_PLATE_BORE
    screw = basis.threads.near(0.5 * wall) if renewable else None
    if brief.stage.valve != "plain":
        gear = brief.gear
        flat = FlatBrief(
            ports.passage.breadth,
            ports.width,
            brief.travel,
            ports.head,
            ports.crank,
            wall,
            screw,
            gear.stock,
            gear.guide,
        )
        if brief.stage.valve == "penn":
            return penn_valve(sheet, flat)
        return trick_valve(
            sheet, flat, sheet.size("valve.lip", lip_rule(ports.width, wall), least=1, most=ports.width / 2)
        )
    seal = sheet.size(
        "valve.side_seal",
        1.3 * wall,
        least=max(wall, 1.3 * measure(screw, "round_head") if screw else 0),
        most=3 * wall + 4,
    )
    if screw:
        thickness = sheet.size(
            "face_plate.thickness", 1.4 * wall, SOURCE, least=screw.head_height + 5, most=3 * wall + 4
        )
    else:
        thickness = round_up(wall / 4)
    outer_edge = ports.exhaust_port / 2 + ports.bridge + ports.width
    # The valve runs just off each end of the face, so that it wears no ridge.
    half_length = math.floor(outer_edge + min(ports.head.steam, ports.crank.steam) + 0.9 * ports.eccentricity)
    face = PortFace(
        ports.passage.breadth,
        ports.width,
        ports.bridge,
        ports.exhaust_port,
        seal,
        half_length,
        thickness,
        screw,
    )

    valve_wall = sheet.size(
        "valve.wall", 0.7 * brief.walls.barrel, least=1.5, most=min(0.75 * ports.land, seal - 0.5)
    )
    foot = sheet.size(
        "valve.foot", smallest(brief.walls.barrel, ports.width), least=2, most=max(1.2 * ports.width, 3)
    )
    cavity = sheet.size(
        "valve.cavity", 1.25 * ports.width, book("III"), least=max(ports.width, foot), most=3 * ports.width
    )
    stock = brief.gear.stock
    through = stock.thread.diameter
    over_cavity = cavity + valve_wall + through / 2 + round_up(through / 12) + 1
    offset = round_up(
        max(over_cavity, foot + stock.washer.diameter / 2 + 1, brief.gear.guide.box.bore / 2 + 2)
    )
    return FlatValve(face, ports.head, ports.crank, valve_wall, foot, cavity, through, offset)


def _flat_chest(basis: Basis, brief: ChestBrief) -> FlatChest:
    sheet, barrel, wall = basis.sheet.under(f"{brief.stage.name}.chest"), brief.barrel, brief.walls.flat
    valve, stock, passage = _flat_valve(basis, brief), brief.gear.stock, barrel.passage
    if valve.face.outer_edge + max(0, wall - valve.face.port) + 2 > barrel.port_level - passage.height:
        cause = (
            f"ports that span {show(2 * valve.face.outer_edge, 'mm')} do not fit between the cylinder's ends"
        )
        basis.sheet.refuse(
            f"{brief.stage.name}.port.width",
            cause,
            "Choose a longer stroke, narrower ports or a piston valve",
        )
    half_breadth = round_up(valve.face.half_breadth + max(brief.inlet.bore / 4, basis.room / 2))
    moving = max(
        -valve.edges[0],
        valve.edges[1],
        valve.hub_ends[1] + stock.nut_stack,
        stock.washer.length - valve.hub_ends[0],
    )
    half_length = round_up(max(moving + brief.travel + basis.room / 2, brief.inlet.bore / 2 + 2))
    cover = chest_cover(basis, brief, half_breadth, half_length)
    flange = measure(cover.joint.thread, "tapped_depth") + 2
    spindle = named("spindle_offset", valve.spindle_offset, note="from the port face")
    over_spindle = max(valve.hub_radius, stock.washer.diameter / 2) + basis.room / 2
    least = max(
        spindle + max(over_spindle, brief.gear.guide.box.outer_diameter / 2 + 1),
        spindle + brief.gear.guide.box.bore / 2 + flange,  # the cover's studs pass over the box
        brief.inlet.bore + flange + 3,
    )
    depth = sheet.size("depth", least, least=least, most=2 * least)

    behind_face = valve.spindle_offset + valve.face.thickness + wall
    exhaust_belt = max(
        brief.flat_exhaust_axis + brief.exhaust.bore / 2 + 1, barrel.outer_radius + passage.height / 2
    )
    axis = _axis(
        basis,
        brief,
        exhaust_belt + wall + passage.height + behind_face,
        max(brief.cover_radius, brief.frame_half_length) + basis.room / 2 + behind_face,
    )
    return FlatChest(valve, axis, wall, half_breadth, half_length, depth, cover)


def chest_cover(basis: Basis, brief: ChestBrief, half_breadth: float, half_length: float) -> ChestCover:
    sheet = basis.sheet.under(f"{brief.stage.name}.chest.cover")
    wall, pressure = brief.walls.flat, brief.stage.wall_pressure
    breadth = named("chest_breadth", 2 * half_breadth, note="inside")
    length = named("chest_length", 2 * half_length, note="inside")
    load = named("load", breadth * length * pressure / 10, "N")
    # Studs stand about five diameters apart, so each one's load grows with d, and its core with d².
    needed = load * 5 / (2 * (breadth + length)) / (0.45 * named("stress", 400 * KGF_CM2, "MPa"))
    stud = basis.threads.by_diameter(sheet, "stud", largest(needed, smallest(wall, breadth / 10)))
    margin = round_up(wall / 2 + 0.75 * stud.diameter)
    line_x, line_y = half_breadth + margin, half_length + margin
    points = rectangle(line_x, line_y, 5 * stud.diameter, stud.least_pitch)
    sheet.check(
        "stud_stress", sheet.rule(strength.core_stress, load, len(points), stud.core), 450, "kgf/cm2", SOURCE
    )
    thickness = sheet.size("thickness", largest(wall, 1.1 * stud.diameter), SOURCE, least=max(3, wall / 2))

    spacing = castings.rib_spacing.of(thickness, pressure)
    ribs = [
        spread(-half, half, max(1, math.ceil(2 * half / spacing) - 1) + 2)[1:-1]
        for half in (half_length, half_breadth)
    ]
    a, b = (
        named(name, 2 * line, note="between the lines of studs")
        for name, line in (("a", line_x), ("b", line_y))
    )
    moment = castings.plate_moment.of(pressure, a, b)
    section = (moment, root(a**2 + b**2), thickness, wall * named("rib_count", sum(map(len, ribs)), ""))
    heights = (thickness * step / 2 for step in range(2, 40))
    enough = next(
        (h for h in heights if castings.ribbed_plate_stress.of(*section, h) <= 275 * KGF_CM2), 20 * thickness
    )
    height = sheet.size("rib_height", enough, SOURCE, least=2, note="the least for which Bach's rule is met")
    sheet.check(
        "stress", sheet.rule(castings.ribbed_plate_stress, *section, height), GREATEST_PLATE_STRESS, "kgf/cm2"
    )
    edge = max(stud.reach, wall - margin + 2)
    return ChestCover(line_x + edge, line_y + edge, Joint(stud, points, thickness), wall, height, *ribs)


def _piston_valve(basis: Basis, brief: ChestBrief) -> PistonValve:
    sheet, ports, barrel = basis.sheet.under(f"{brief.stage.name}.valve"), brief.ports, brief.barrel
    diameter, stock = ports.valve_diameter, brief.gear.stock

    ring = Ring(
        diameter,
        sheet.size("ring.thickness", diameter / 35 + 1, least=1, most=diameter / 14),
        sheet.size(
            "ring.height", smallest(ports.land / 5.5, diameter / 30 + 6), least=0.5, most=ports.land / 4.6
        ),
        round_up(1.03 * diameter, 0.5),
    )
    wall = sheet.size("wall", 0.6 * brief.walls.barrel, least=3, most=diameter / 6)
    hub = round_up(stock.washer.diameter + 2)
    if hub > 0.7 * diameter:
        basis.sheet.refuse(
            f"{brief.stage.name}.valve.diameter",
            "the spindle leaves no way for the steam",
            f"Make it {hub / 0.7:.0f} mm or more",
        )
    middle = barrel.port_level - barrel.passage.height / 2
    return PistonValve(
        diameter, ports.width, middle, ports.head, ports.crank, wall, stock.thread.diameter, hub, ring
    )


def _piston_chest(basis: Basis, brief: ChestBrief) -> PistonChest:
    name, barrel, wall = brief.stage.name, brief.barrel, brief.walls.flat
    sheet, valve, radius = basis.sheet.under(name), _piston_valve(basis, brief), brief.ports.eccentricity
    steam_belt = barrel.port_level - barrel.passage.height - wall
    steam_half = math.floor(
        min(steam_belt - 1, min(valve.land(valve.head)[0], valve.land(valve.crank)[0]) - 0.5 * radius)
    )
    if steam_half < max(valve.port, 0.6 * radius) or steam_belt < brief.inlet.bore / 2 + 1:
        sheet.refuse(
            "port.width",
            "the ports leave no room between them for the steam to enter",
            "Choose a longer stroke or narrower ports",
        )
    valve_half = max(-valve.edges[0], valve.edges[1])
    liner = ValveLiner(
        valve.diameter,
        sheet.size(
            "valve.liner_wall", 1.25 * wall, SOURCE, least=0.75 * wall, most=max(2 * wall, valve.diameter / 8)
        ),
        round_up(max(valve_half + radius, barrel.port_level + wall), 1),
        valve.port,
        valve.port_middle,
        steam_half,
        6 if valve.diameter < 300 else 8 if valve.diameter < 700 else 12,
        OPEN_SHARE,
    )
    # The cover sees only exhaust, but is studded for live steam that leaks past the valve.
    cover = blank_cover(
        basis, f"{name}.chest.cover", liner.outer_radius + 1, brief.stage.wall_pressure, brief.walls
    )
    exhaust = brief.exhaust.bore
    half_area, link_width = math.pi / 8 * exhaust**2, round_up(0.8 * valve.diameter)
    over_nuts = valve_half + brief.travel + brief.gear.stock.nut_stack + basis.room / 2
    half_length = round_up(
        max(
            liner.half_length + half_area / link_width + 2,
            over_nuts,
            liner.half_length + barrel.drain_bore + 4,
        )
    )
    belt = round_up(
        max(
            liner.outer_radius + 0.2 * valve.diameter,
            barrel.passage.breadth / 2 + 1,
            brief.inlet.bore / 2 + 2,
        )
    )
    duct_width = round_up(max(exhaust, link_width) + 2)
    standing = max(cover.radius, duct_width / 2 + wall)
    axis = _axis(
        basis,
        brief,
        max(brief.cover_radius, brief.frame_half_length) + basis.room / 2 + standing,
        barrel.outer_radius + barrel.counterbore + belt + wall + 2,
        0.45 * barrel.outer_radius + wall + max(brief.inlet.radius, brief.exhaust.radius),
    )
    top = flange_level(half_length, cover.joint, wall) - min(
        0, cover.inside[0][1] + cover.joint.thread.tapped_depth
    )
    duct_depth = round_up(half_area / duct_width * 1.2)
    return PistonChest(
        valve,
        liner,
        axis,
        wall,
        belt,
        half_length,
        top,
        cover,
        brief.exhaust_side,
        duct_width,
        duct_depth,
        link_width,
    )
