"""Corliss and drop valves. § 27 gives their sizes; their shapes and their positive drive are proposed.

One eccentric rocks the shafts of all steam valves through levers and links, and one those of the exhaust.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from steamwright.sizing.cylinders.barrels import Barrel, Passage
from steamwright.sizing.cylinders.covers import CrossBearing, GlandCover, Lantern, RoundCover, gland_cover
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.fittings import Sleeve, pressed_bush
from steamwright.sizing.marine.barrels import Walls, blank_cover
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.glands import stuffing_box
from steamwright.sizing.marine.ports import Ports
from steamwright.sizing.marine.stages import Stage
from steamwright.sizing.slide_valve.loads import passage_ribs
from steamwright.sizing.stationary import consumption
from steamwright.sizing.stationary.formulas import steam
from steamwright.sizing.stationary.source import equation
from steamwright.sizing.stationary.valves import Timing
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up
from steamwright.sizing.valves.four_valves import CorlissBox, DoubleBeat, DropBox, ValveBox
from steamwright.sizing.valves.slide_valves import Laps

SMALLEST_BORE = 180.0  # mm
SWINGS = {"corliss": 42.0, "drop": 35.0}  # degrees to each side
LEAD = 6.0  # degrees of the crank
SIDES = {"steam": -1, "exhaust": 1}
RAMP_SHARE = 0.9  # of the swing beyond its edge, over which a cam lifts


@dataclass(frozen=True)
class Rocking:
    """What the valves of one piston rod share, before its cylinders are sized."""

    valve: str
    timing: Timing
    lever: float
    shaft: float  # the diameter of the rock shafts
    planes: dict[str, float]  # the x of each side's levers
    hub_half_width: float

    def open_between(self, side: str) -> tuple[float, float]:
        """The crank angles of the head end, on an endless rod."""

        def angle(share: float) -> float:
            return math.degrees(math.acos(1 - 2 * float(share)))

        if side == "steam":
            return -LEAD, angle(self.timing.latest)
        return angle(1 - self.timing.release), 180 + angle(1 - self.timing.compression)

    def opening_swing(self, side: str) -> float:
        """By how much a shaft rocks on after its valve has begun to open, in radians."""
        start, end = self.open_between(side)
        swing = math.radians(SWINGS[self.valve])
        return swing - math.asin(math.sin(swing) * math.cos(math.radians(end - start) / 2))


def ports(basis: Basis, stage: Stage, valve: str, walls: Walls, lever: float, exhaust: float) -> Ports:
    sheet, bore, wall = basis.sheet.under(stage.name), stage.bore, walls.flat
    if bore < SMALLEST_BORE:
        sheet.refuse("bore", f"{valve} valves need a bore of {SMALLEST_BORE:g} mm", 'Choose valve = "rider"')
    sizes = (
        steam.net_area.of(bore, steam.NET_SHARE, 1),
        basis.main.piston_speed,
        consumption.port_speed(sheet, bore),
    )
    area = sheet.value("port.area", sheet.rule(steam.passage_area, *sizes))
    share = 0.9 if valve == "corliss" else 0.75
    breadth = sheet.size("port.breadth", share * bore, equation(27, 127), least=0.5 * bore, most=0.9 * bore)
    ribs = passage_ribs(breadth, wall, stage.wall_pressure)
    rule = sheet.rule(steam.port_width, area, breadth - named("ribs", ribs, "", "across the passage") * wall)
    height = sheet.size("port.width", rule, least=6, most=bore / 5)
    # A Corliss valve is pressed on about four times its port, at a third of the lever. A cam needs less.
    friction = (
        0.15
        * stage.wall_pressure
        * named("pressed", 1e5 * 4 * float(area), "")
        * (0.7 if valve == "corliss" else 0.4)
    )
    force = sheet.value("valve.force", friction, unit="N", note="on the levers of both ends")
    throw = named("throw", round_up(float(lever) * math.sin(math.radians(SWINGS[valve])), 1))
    return Ports(
        Passage(breadth, height, wall, ribs), height, 0, throw, Laps(0, 0), Laps(0, 0), 0, 0, exhaust, force
    )


def shaft_bush(shaft: float, length: float) -> Sleeve:
    return pressed_bush(shaft, shaft + 2 * round_up(shaft / 10 + 1), length, fits.PIN_RUNNING)


def _bonnet(
    basis: Basis, name: str, stage: Stage, walls: Walls, opening: float, rod: float, inside: float = 0
) -> tuple[GlandCover, float, float]:
    """Still without its lantern, whose radius and wall come with it."""
    box: StuffingBox = stuffing_box(basis, f"{name}.gland", rod, walls.flat)
    radius, wall = round_up(max(box.half_length + 3, inside), 1), round_up(0.7 * walls.flat, 1)
    plain = blank_cover(basis, f"{name}.bonnet", opening, stage.wall_pressure, walls, radius + wall)
    return gland_cover(plain, box), radius, wall


def _belt_half_breadth(least: float, branch: Flange) -> float:
    return round_up(max(least, branch.bore / 2 + 3), 1)


def corliss_boxes(
    basis: Basis,
    stage: Stage,
    walls: Walls,
    body: Barrel,
    rocking: Rocking,
    clear: float,
    branches: Sequence[Flange],
) -> tuple[list[ValveBox], float]:
    """They stand `clear` of the axis. Also the least x that they leave for the levers."""
    name, port, wall = f"{stage.name}.valve", body.passage, walls.flat
    sheet = basis.sheet.under(name)
    opening = 0.65 * named("port", float(port.height))
    rule = largest(
        2 * opening / named("swing", rocking.opening_swing("steam"), "", "in radians"), 3 * port.height
    )
    diameter = sheet.size(
        "diameter",
        rule,
        least=max(3.3 * rocking.shaft, 2.2 * port.height),
        most=max(0.55 * stage.bore, 3.4 * rocking.shaft),
    )
    bonnet, radius, thickness = _bonnet(basis, name, stage, walls, diameter / 2, rocking.shaft)
    plain: RoundCover = bonnet.plain
    half = port.breadth / 2 + round_up(
        max(0.3 * diameter, plain.joint.thread.tapped_depth + wall + 2) - plain.lowest, 1
    )
    distance = round_up(clear + plain.radius + basis.room / 2, 1)
    bush = shaft_bush(rocking.shaft, round_up(1.5 * rocking.shaft))
    start, boxes = round_up(distance + diameter / 2 + wall, 1), list[ValveBox]()
    for (side, sign), branch in zip(SIDES.items(), branches, strict=True):
        top = rocking.planes[side] - rocking.hub_half_width - basis.play - half
        window = round(0.75 * radius), round(plain.joint.grip + thickness), round(top - bush.length)
        own = replace(bonnet, lantern=Lantern(radius, thickness, top, window, bush=bush))
        belt = (start, start + round_up(1.5 * port.height, 1))
        level, breadth = body.port_level - port.height / 2, _belt_half_breadth(port.breadth / 2, branch)
        boxes.append(CorlissBox(sign, wall, level, belt, breadth, own, distance, diameter, half, plain))
    return boxes, float(half + bonnet.drawn_gland + bush.length + rocking.hub_half_width + basis.room)


def _double_beat(basis: Basis, name: str, stage: Stage, area: float, share: float) -> DoubleBeat:
    sheet = basis.sheet.under(name)
    place = round(min(max((float(stage.bore) - 300) / 800, 0), 1), 2)
    free = sheet.choose("open_share", (0.66, 0.86), equation(27, 129), at=place, least=0.4, most=0.95)
    rule = sheet.rule(steam.round_opening, share**2 * area, free)
    diameter = sheet.size("diameter", rule, floor=60, least=55, most=max(0.5 * stage.bore, 60))
    lift = sheet.size("lift", free * diameter / 8, least=2, most=diameter / 4)
    spindle = sheet.size("spindle", diameter / 10 + 6, least=10, most=diameter / 4.5)
    thread = basis.threads.by_diameter(sheet, "thread", 0.7 * spindle, most=spindle - 2)
    wall = sheet.size("wall", diameter / 25 + 3, least=3, most=diameter / 10)
    height = sheet.size("height", 0.5 * diameter + 2 * wall, least=0.4 * diameter + 2 * wall, most=diameter)
    return DoubleBeat(diameter, round_up(diameter / 50 + 1.5, 0.5), wall, height, lift, spindle, thread)


def cam_sizes(valve: DoubleBeat, rocking: Rocking, side: str) -> tuple[float, float, float]:
    """Its radius, which keeps the slot within 45° of its circle; its pin; and its thickness."""
    pin = round_up(0.8 * valve.spindle, 1)
    radius = math.pi / 2 * valve.lift / (RAMP_SHARE * rocking.opening_swing(side))
    return round_up(max(radius, 1.1 * rocking.shaft + 2 * pin + valve.lift + 4), 1), pin, pin


def drop_boxes(
    basis: Basis,
    stage: Stage,
    walls: Walls,
    body: Barrel,
    rocking: Rocking,
    clear: float,
    branches: Sequence[Flange],
) -> tuple[list[ValveBox], float]:
    port, wall, boxes, least = body.passage, walls.flat, list[ValveBox](), 0.0
    area = basis.sheet.term(f"{stage.name}.port.area")
    for (side, sign), branch in zip(SIDES.items(), branches, strict=True):
        name = f"{stage.name}.{side}_valve"
        valve = _double_beat(basis, name, stage, area, 1.15 if side == "exhaust" else 1)
        chamber = round_up(valve.cage / 2 + 0.12 * valve.diameter, 1)
        cam, pin, thickness = cam_sizes(valve, rocking, side)
        bonnet, radius, cheek = _bonnet(basis, name, stage, walls, chamber, valve.spindle, 2.6 * pin + 4)
        plain, shaft = bonnet.plain, rocking.shaft
        level = round_up(bonnet.drawn_gland + 2 * pin + valve.lift + 4 + cam, 1)
        half_window, outer = round(max(0.6 * radius, thickness / 2 + 3)), radius + cheek
        bush = shaft_bush(shaft, min(round_up(1.5 * shaft), outer - half_window))
        ends = (-outer - 1, rocking.planes[side] - rocking.hub_half_width - basis.play)
        cross = CrossBearing(level, ends, bush.diameter + 2 * cheek + 0.3, bush)
        top = level + round(cross.diameter / 4)
        window = half_window, round(plain.joint.grip + cheek), top + cross.diameter
        bonnet = replace(bonnet, lantern=Lantern(radius, cheek, top, window, cross=cross))
        breadth = _belt_half_breadth(0.85 * chamber, branch)
        floor = round_up(clear + wall + basis.room / 2, 1)
        box = DropBox(
            sign,
            wall,
            body.port_level - port.height / 2,
            (0, 0),
            breadth,
            bonnet,
            valve,
            floor,
            port.height,
            chamber,
            0,
        )
        depth = round_up(max(1e6 * area / (2 * breadth), valve.lift + 2 * valve.wall + 2), 1)
        belt = (box.deck[1], box.deck[1] + depth)
        face = round_up(belt[1] + max(plain.joint.thread.tapped_depth + wall / 2, wall + 1, -plain.lowest), 1)
        boxes.append(replace(box, belt=belt, top=face))
        least = max(
            least,
            float(
                max(plain.radius, outer + bush.length, breadth + wall) + rocking.hub_half_width + basis.room
            ),
        )
    return boxes, least
