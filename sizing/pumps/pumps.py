"""A double-acting pump. § 28 gives its bore, stroke and valve area; the rest is proposed."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.cylinders.pipes import Branch, Flange
from steamwright.sizing.fasteners import fits
from steamwright.sizing.fasteners.joints import pair_x
from steamwright.sizing.frames import at
from steamwright.sizing.marine.barrels import Walls, blank_cover
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.glands import stuffing_box
from steamwright.sizing.materials import GUNMETAL
from steamwright.sizing.pumps import formulas
from steamwright.sizing.pumps.formulas import SOURCE
from steamwright.sizing.pumps.plant import Belt, DiscValve, Pump, PumpBody
from steamwright.sizing.stationary.frames import Footing
from steamwright.sizing.stationary.source import equation
from steamwright.sizing.terms import PI, largest, named, root, smallest
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.units import ATMOSPHERE, round_up
from steamwright.sizing.valves.four_valves import ForkedSpindle
from steamwright.sizing.valves.spindles import Eye, SpindleGuide

LEAST_BORE, LEAST_STROKE, LEAST_OPENING = 30, 20, 26
SLENDERNESS = 1.45  # strokes in bores, as in the book's example
PRESSURE = 2 * ATMOSPHERE  # for which covers and flanges are bolted


@dataclass(frozen=True)
class Duty:
    """What a pump has to move, in m³ a minute."""

    name: str
    volume: float
    efficiency: float
    is_dry: bool = False


@dataclass(frozen=True)
class Barrel:
    duty: Duty
    bore: float
    stroke: float
    force: float


def size_barrel(
    sheet: Calculation, duty: Duty, speed: float, least_stroke: float, most_stroke: float
) -> Barrel:
    piston = sheet.choose("piston_speed", (1.25, 3), equation(28, 131), "m/s", at=0.15, least=0.3, most=6.5)
    slender = formulas.stroke_for_ratio.of(duty.volume, SLENDERNESS, duty.efficiency, speed)
    rule = smallest(formulas.pump_stroke.of(piston, speed), slender)
    stroke = sheet.size("stroke", rule, equation(28, 131), least=least_stroke, most=most_stroke)
    rule_bore = sheet.rule(formulas.pump_bore, duty.volume, duty.efficiency, stroke, speed)
    bore = sheet.size("bore", rule_bore, least=LEAST_BORE)
    moved = sheet.result(
        "displacement", sheet.rule(formulas.displacement, duty.efficiency, bore, stroke, speed)
    )
    sheet.check("volume", duty.volume, moved, "m3/min", equation(28, 130))
    lift = sheet.choose("lift", (3, 3), SOURCE, "m", least=0, most=20_000)
    return Barrel(duty, bore, stroke, sheet.value("force", sheet.rule(formulas.pump_force, bore, lift)))


def wall_for(sheet: Calculation, bore: float) -> float:
    return sheet.size("wall", smallest(bore / 50 + 10, bore / 12 + 3), least=4)


def _valves(basis: Basis, barrel: Barrel, least: float) -> tuple[DiscValve, DiscValve]:
    sheet, duty = basis.sheet.under(f"{barrel.duty.name}.valve"), barrel.duty
    if duty.is_dry:
        speed = sheet.choose("speed", (4, 10), SOURCE, "m/s", at=0)
    else:
        speed = sheet.choose("speed", (1, 2), equation(28, 132), "m/s", at=0.3)
    area = sheet.value("area", sheet.rule(formulas.valve_area, duty.volume, speed))
    rule = 1000 * root(1.4 * 4 / PI * area)
    opening = sheet.size("opening", rule, SOURCE, least=LEAST_OPENING, note="with its grid")
    rib = sheet.size("rib", opening / 45 + 1.5, least=1.5, most=opening / 8)
    screw = basis.threads.by_diameter(sheet, "screw", opening / 22 + 3, most=opening / 4)
    rule = largest(1.25 * opening + 2 * rib, named("for_passages", float(least)))
    diameter = sheet.size("grid", rule, least=rule, most=1.5 * rule, note="the water passes round the disc")
    thickness = sheet.size("thickness", opening / 14, least=screw.tapped_depth + 2)
    ribs = sheet.count("ribs", opening / 30, least=4, most=16, step=2)
    sizes = opening, thickness, ribs, rib, screw, sheet.size("disc", opening / 25 + 1, least=2)
    return DiscValve(diameter, *sizes), DiscValve(diameter + 2 * round_up(rib), *sizes)


def _piston(sheet: Calculation, bore: float, rod: float, hole: float) -> Turned:
    """Its grooves hold water, which seals it."""
    height = sheet.size("piston.height", smallest(0.2 * bore + 20, 0.7 * bore), least=12, most=bore)
    radius, groove, profile = bore / 2, round_up(height / 14), [(hole / 2, 0.0), (bore / 2, 0.0)]
    for middle in (round(height / 3), height - round(height / 3)):
        low, high = middle - groove / 2, middle + groove / 2
        profile += [(radius, low), (radius - groove, low), (radius - groove, high), (radius, high)]
    profile.append((radius, height))
    if (rim := round(0.4 * bore)) - 10 > (hub := round_up(rod, 1)):  # lightened from the rod's side
        web = round(0.4 * height)
        profile += [(rim, height), (rim, web), (hub, web), (hub, height)]
    own = ((bore, fits.LOOSE.shaft), (hole, fits.LOOSE.hole))
    return Turned((*profile, (hole / 2, height)), GUNMETAL, own)


def size_pump(
    basis: Basis, barrel: Barrel, flanges: tuple[Flange, Flange], side: int, eye: Eye, feet: Footing
) -> Pump:
    """Its suction is on one `side` along X, and its delivery is on top."""
    name, bore, room = barrel.duty.name, barrel.bore, basis.room
    sheet = basis.sheet.under(name)
    wall = wall_for(sheet, bore)
    sides = [round_up(each.bore + 3, 1) for each in flanges]
    lower, upper = _valves(basis, barrel, max(1.1 * bore + 4, 1.15 * max(sides) + 4 * wall))
    diameter = sheet.size("rod", bore / 7, SOURCE, least=12, most=0.45 * bore, step=1)
    thread = basis.threads.by_diameter(sheet, "rod_thread", 0.7 * diameter, most=0.85 * diameter)
    piston = _piston(sheet, bore, diameter, thread.diameter)
    guide = SpindleGuide(stuffing_box(basis, f"{name}.gland", diameter, wall))
    walls, radius = Walls(wall, wall, 0, 0, thread), upper.diameter / 2
    cover = blank_cover(basis, f"{name}.valve_cover", radius, PRESSURE, walls)
    rear_cover = blank_cover(basis, f"{name}.cover", bore / 2 + 1, PRESSURE, walls)

    # The piston is drawn over the suction valve, and passes under the grid of the other.
    free = max(bore / 2 + 4, guide.box.outer_diameter / 2 + 1)
    seats = -round_up(free + lower.height, 1), round_up(free + upper.thickness + 2, 1)
    suction = Belt(round(seats[0] - lower.thickness - wall - sides[0] / 2), sides[0])
    delivery = Belt(round(seats[1] + wall + sides[1] / 2), sides[1])
    floor = suction.level - sides[0] / 2 - 2
    top = max(delivery.level + sides[1] / 2 + wall, seats[1] + upper.height - cover.lowest + 3)
    top = round_up(top + cover.joint.thread.tapped_depth + 4, 1)
    height = piston.ends[1]
    for_piston = named("for_piston", float((barrel.stroke + height) / 2 + lower.diameter / 2))
    for_flanges = named("for_flanges", float(cover.radius + max(each.radius for each in flanges) + 2))
    least = 2 * largest(for_piston, for_flanges)
    columns = sheet.size("columns", least, least=least, most=1.5 * least, note="from axis to axis") / 2

    outer = max(cover.radius, radius + wall)
    face = round_up(outer + flanges[0].cast_thickness + 2, 1)
    inlet = Branch(
        "suction",
        at(side * face, suction.level).facing("+x" if side > 0 else "-x"),
        flanges[0].bore,
        wall,
        face - sides[0] / 2 + 1,
        flanges[0],
    )
    face = round_up(top + max(cover.joint.top, cover.crest) + flanges[1].cast_thickness, 1)
    outlet = Branch(
        "delivery",
        at(y=face).facing("+y"),
        flanges[1].bore,
        wall,
        face - delivery.level - sides[1] / 2 + 1,
        flanges[1],
    )
    opening = Flange(bore + 2, rear_cover.joint)
    face = round_up(outer + opening.cast_thickness + 2, 1)
    rear = Branch("cover", at(z=columns + face), opening.bore, wall, face, opening)
    mouth = -columns - round_up(
        max(lower.diameter / 2 + guide.box.length + 1, outer + guide.box.flange + 2), 1
    )
    lowest = min(floor - wall, suction.level - flanges[0].radius, -rear_cover.radius, -guide.half_length)
    bolts = feet.bolts(pair_x(round_up(outer + feet.bolt.reach, 1)))
    sizes = seats, floor, top, (suction, delivery), inlet, outlet, rear, rear_cover, cover, guide, mouth
    body = PumpBody(bore, wall, columns, (lower, upper), *sizes, math.floor(lowest - room / 2), bolts)

    depth = round_up(eye.radius + 3, 1)
    shank = (barrel.stroke + height) / 2 - mouth + guide.height + room
    level = round_up(shank + round_up(0.6 * eye.pin) + depth, 1)
    rod = ForkedSpindle(diameter, thread, height, level, eye.pin, eye.width + 2 * basis.play, depth)
    return Pump(body, barrel.stroke, piston, rod)
