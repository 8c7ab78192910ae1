"""Sizing a boiler: first its cross-section, and then, once its height is known, its depth and length."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.threads import Thread, ThreadPicker
from steamwright.sizing.joints.seams import Seam
from steamwright.sizing.locomotive import profiles, shells
from steamwright.sizing.locomotive.boilers import Boiler, Girder, Section, Tubes, cells
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.fittings import Grate
from steamwright.sizing.locomotive.formulas import boiler as rules
from steamwright.sizing.locomotive.formulas import ratios
from steamwright.sizing.locomotive.formulas.ratios import RATIOS
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import PI, named, root, smallest
from steamwright.sizing.units import round_up

# All proposed.
SLIMMEST_BARREL = 0.78  # of the book's, where it must pass between tall wheels
LONGEST_GRATE = 5.0  # in widths
LONGEST_TUBES = 150  # in bores
CLOSEST_STAYS = 100.0  # mm: rather than set them closer, the plates are made thicker
BRIDGE = 14.0  # mm between two tubes
GIRDER_GAP = 25.0  # mm of water under a girder
WATER_OVER_CROWN = 100.0  # mm


@dataclass(frozen=True)
class Barrel:
    """What is known of it before its length."""

    radius: float
    long_seam: Seam
    ring_seam: Seam
    firebox_plate: float

    @property
    def head(self) -> float:
        rivet = self.long_seam.rivet
        return rivet.head_size(rivet.head)[1] + 2

    @property
    def envelope(self) -> float:
        """The radius over the casing's rivets, and over those of an inner course's strap."""
        return float(
            self.radius + self.long_seam.plate + max(self.long_seam.strap, self.firebox_plate) + self.head
        )

    @property
    def widest(self) -> float:
        """Over the strap of an outer course, which lies at the side."""
        return self.envelope + float(self.long_seam.plate)

    def side(self) -> float:
        """What plate and rivets add to the inside of the casing."""
        return float(self.firebox_plate + self.head)


def size_barrel(sheet: Calculation, duty: Duty, between_wheels: float | None) -> Barrel:
    """With `between_wheels` it is made slim enough to pass between them, if that is not too slim."""
    own, rule = sheet.under("barrel"), sheet.rule(ratios.barrel_diameter, duty.surface)
    by_ratio = sheet.rule(ratios.barrel_plate, duty.surface)
    span = named("span", float(ratios.grate_width.of(duty.surface) / 2 + 120), note="of a square casing")
    stayed = sheet.rule(rules.stayed_plate, named("pitch", CLOSEST_STAYS), duty.atmospheres, span)
    thicker = max(sheet.rule(ratios.firebox_plate, duty.surface), stayed, key=lambda each: each.value)
    copper = sheet.size("firebox.plate", thicker, floor=10, least=9, most=30, step=1)
    plate = max(by_ratio.value, rules.barrel_plate.of(rule.value, duty.atmospheres))
    slim = 2 * (between_wheels or 0) - 2 * (
        plate + max(1.125 * plate, copper) + 0.65 * math.sqrt(50 * plate) + 3
    )
    most = min(slim, 1.15 * rule.value) if slim >= SLIMMEST_BARREL * rule.value else 1.15 * rule.value
    diameter = own.size(
        "diameter",
        rule,
        floor=min(780, most),
        least=SLIMMEST_BARREL * rule.value - 1,
        most=max(most, 780 * (slim < 0)),
        step=5,
    )
    plate = shells.size_plate(own, diameter, duty.atmospheres, by_ratio)
    return Barrel(
        diameter / 2, *shells.size_seams(own, plate, diameter * duty.wishes.boiler_pressure / 20), copper
    )


def size_section(sheet: Calculation, duty: Duty, barrel: Barrel, room: float) -> Section:
    """`room` is half the width that the foot of the casing may take."""
    own, plate, seam = sheet.under("firebox"), barrel.firebox_plate, barrel.ring_seam
    tube_plate = own.size(
        "tube_plate", sheet.rule(ratios.tube_plate, duty.surface), least=plate, most=2 * plate, step=1
    )
    for_heads = plate + 2 * barrel.head + 4
    space = own.size(
        "water_space",
        80 * smallest(root(duty.surface / 100), 1),
        RATIOS,
        least=for_heads,
        most=for_heads + 60,
        step=1,
    )
    widest = 2 * (min(room - barrel.side(), barrel.radius + seam.plate - 15) - space - plate)
    area = sheet.value("grate.area", sheet.rule(ratios.grate_area, duty.surface))
    if widest <= 0 or area * 1e6 / widest**2 > LONGEST_GRATE:
        cause = f"a grate of {show(area, 'm2')} can be only {show(max(widest, 0), 'mm')} wide here"
        sheet.refuse("grate.width", cause, "Give a wider gauge or a lighter train, or couple all the wheels")
    width = sheet.size(
        "grate.width",
        sheet.rule(ratios.grate_width, duty.surface),
        least=0.75 * widest if widest < 1000 else 700,
        most=math.floor(widest),
        step=2,
    )
    length = sheet.size(
        "grate.length", 1e6 * area / width, RATIOS, least=500, most=LONGEST_GRATE * width + 20
    )
    crown = own.size(
        "crown",
        0.42 * barrel.radius,
        least=0.3 * barrel.radius,
        most=0.48 * barrel.radius,
        note="over the axis",
    )
    corner, fillet = round_up(min(6 * plate, 0.6 * crown)), round_up(9 * plate)
    ring = round_up(max(0.9 * seam.width, seam.rivet.hole + 44, Grate.bar_depth + 2))
    return Section(
        barrel.radius,
        seam.plate,
        plate,
        tube_plate,
        width / 2 + plate + space,
        space,
        fillet,
        crown,
        corner,
        length,
        ring,
    )


def least_depth(section: Section) -> float:
    """From the axis to the underside of the ring: the fire needs room below the tubes."""
    return float(max(section.radius + 0.3 * section.radius, section.waist + 120) + section.ring_height)


def _firebox_surface(section: Section, bottom: float, tubes: float = 0.0) -> float:
    """Above the grate, in m², less the area of the `tubes`."""
    inside = section.firebox(bottom + section.ring_height)
    return float(inside.length * section.grate_length + 2 * inside.area - tubes) / 1e6


def _tube_places(
    sheet: Calculation, section: Section, barrel: Barrel, diameter: float, wanted: int
) -> list[complex]:
    """As many of those wanted as both plates have room for; the outermost are left out first."""
    pitch = sheet.size("pitch", diameter + BRIDGE, least=diameter + 8, most=diameter + 40, step=1)
    inside, rise = section.firebox(-2 * section.radius), float(pitch) * math.sqrt(3) / 2
    margin = float(section.plate + diameter / 2 + 6)
    reach = float(section.radius - section.barrel_plate - barrel.head - diameter / 2 - 2)
    top, count = float(section.crown - section.plate) - margin - 0.01, int(reach / pitch) + 1
    grid = (
        complex((column + row % 2 / 2) * float(pitch), top - row * rise)
        for row in range(4 * count)
        for column in range(count + 1)
    )
    half = sorted(
        (each for each in grid if abs(each) <= reach and inside.depth(each) >= margin),
        key=lambda each: abs(each - 0.3j * top),
    )
    places: list[complex] = []
    for each in half:
        if len(places) < wanted:
            places += [each, -each.conjugate()] if each.real else [each]
    return places


def _tubes(sheet: Calculation, duty: Duty, section: Section, barrel: Barrel, depth: float) -> Tubes:
    """They give the heating surface that a firebox of this depth does not."""
    tubes = sheet.under("tubes")
    is_crowded = section.radius < 0.9 * ratios.barrel_diameter.of(duty.surface) / 2
    note = "small, since the barrel is slim" * is_crowded
    bore = tubes.size("bore", 40 if is_crowded else 45, RATIOS, least=37, most=60, note=note)
    wall = tubes.size("wall", 2, RATIOS, least=1.5, most=4)
    rule = sheet.rule(ratios.tube_count, duty.surface, bore)
    places = _tube_places(tubes, section, barrel, bore + 2 * wall, math.ceil(rule.value))
    count = tubes.count("count", rule, least=min(len(places), math.ceil(0.7 * rule.value)), most=len(places))
    places = places[:count]
    holes = count * math.pi / 4 * float(bore + 2 * wall) ** 2
    direct = sheet.result(
        "firebox.surface",
        named("plates", _firebox_surface(section, -depth, holes), "m2", "above the grate"),
        unit="m2",
    )
    needs = 1e6 * (duty.surface - direct) / (tubes.term("count") * PI * bore)
    if needs > LONGEST_TUBES * bore:
        cause = f"the {count} that find room would have to be {show(needs, 'mm')} long"
        tubes.refuse("length", cause, "Give a wider gauge or a lighter train")
    length = tubes.size(
        "length",
        needs,
        PROPOSED,
        least=0.85 * needs,
        most=1.25 * needs,
        note="to make up the heating surface",
    )
    tubes.result("surface", tubes.term("count") * PI * bore * length / 1e6, unit="m2")
    return Tubes(bore, wall, length, tuple(places))


def size_boiler(
    sheet: Calculation,
    duty: Duty,
    threads: ThreadPicker,
    barrel: Barrel,
    section: Section,
    deepest: float,
    footplate: float,
) -> Boiler:
    """`deepest` is how far the ring may lie below the axis, and `footplate` a level from the axis."""
    own, least = sheet.under("firebox"), least_depth(section)
    wanted = ratios.firebox_surface.of(duty.surface)
    walls = named("walls", float(2 * (section.grate_length + section.grate_width)), note="round the grate")
    by_surface = (
        named("least_depth", least)
        + 1e6 * (wanted - named("at_least_depth", _firebox_surface(section, -least), "m2")) / walls
    )
    depth = own.size(
        "depth", by_surface, RATIOS, least=least, most=max(deepest, least), note="below the barrel's axis"
    )

    bundle = _tubes(sheet, duty, section, barrel, depth)
    front_plate = sheet.size(
        "barrel.tube_plate",
        shells.END_PLATE * section.barrel_plate,
        least=section.barrel_plate,
        most=shells.END_PLATE * section.barrel_plate + 1,
        step=1,
    )
    overall = bundle.length - section.plate - section.space + front_plate + barrel.ring_seam.width
    overall = sheet.result("barrel.length", overall, unit="mm")
    courses = shells.size_courses(sheet.under("barrel"), overall, barrel.ring_seam, odd=True)
    shell = shells.Shell(
        profiles.circle(section.radius), overall, courses, barrel.long_seam, barrel.ring_seam
    )

    stay, pitch = _stays(sheet.under("stays"), duty.atmospheres, section)
    girder, girders = _girders(sheet.under("girders"), threads, duty.atmospheres, section, barrel)
    firehole = _firehole(sheet, section, barrel, float(section.ring_height - depth), footplate)
    long_stay, rods = _long_stays(sheet.under("long_stays"), threads, duty, section, barrel, girder)
    sizes = (front_plate, stay, pitch, girder, girders, firehole, long_stay, rods, threads.near(12))
    return Boiler(section, shell, -depth, bundle, *sizes)


def _stays(sheet: Calculation, pressure: float, section: Section) -> tuple[float, float]:
    plate, width, length = section.plate, section.grate_width, section.grate_length
    casing = (2 * section.half_width, section.length)
    candidates = (
        sheet.rule(rules.stay_pitch, plate, pressure),
        sheet.rule(rules.wall_row_pitch, plate, pressure, width, length),
        sheet.rule(rules.casing_pitch, plate, pressure, section.length - length),
        sheet.rule(rules.casing_row_pitch, plate, pressure, *casing),
    )
    rule = min(candidates, key=lambda each: each.value)
    if rule.value < 80:
        cause = f"the plates would need a stay every {show(rule.value, 'mm')}"
        sheet.refuse("pitch", cause, "Give a lower pressure, or pin a thicker firebox.plate")
    note = "the least of the book's four, for firebox and casing"
    pitch = sheet.size("pitch", rule, least=80, most=math.floor(rule.value), note=note)
    field = named("field", pitch**2 / 1e6, "m2")
    diameter = sheet.size(
        "diameter", sheet.rule(rules.stay_diameter, field, pressure), floor=16, least=14, most=pitch / 3
    )
    return diameter, pitch


def _girders(
    sheet: Calculation, threads: ThreadPicker, pressure: float, section: Section, barrel: Barrel
) -> tuple[Girder, tuple[float, ...]]:
    """They lie across the crown, since bars along so long a grate would not fit under the casing."""
    flat = section.firebox(-2 * section.radius)
    span = sheet.result(
        "span", math.floor(flat.runs[len(flat.runs) // 2].length), unit="mm", note="the flat of the crown"
    )
    widest = rules.stay_pitch.of(section.plate, pressure)
    pitch = sheet.size(
        "pitch", sheet.rule(rules.stay_pitch, section.plate, pressure), least=widest / 2, most=widest
    )
    bolt = threads.by_diameter(
        sheet, "bolt", sheet.rule(rules.stay_diameter, named("field", pitch**2 / 1e6, "m2"), pressure)
    )
    height = sheet.size(
        "height",
        span / 7,
        rules.girder_thickness.source,
        floor=bolt.tapped_depth,
        least=span / 9,
        most=span / 5 + 40,
    )
    thickness = sheet.size(
        "thickness",
        sheet.rule(rules.girder_thickness, pitch, pressure),
        least=bolt.diameter + 10,
        most=0.75 * pitch,
    )
    front = -section.plate - section.space - section.tube_plate
    clear = barrel.ring_seam.width + max(thickness / 2, bolt.across_corners / 2) + 2 - pitch / 3
    places = cells(front - section.grate_length + clear, front - clear, pitch)
    girder = Girder(
        span, height, thickness, GIRDER_GAP, bolt, tuple(cells(-span / 2, span / 2, pitch)), section.plate
    )
    return girder, tuple(places)


def _firehole(
    sheet: Calculation, section: Section, barrel: Barrel, grate: float, footplate: float
) -> tuple[float, float]:
    rim = barrel.ring_seam.width + section.plate + barrel.head + 4
    top = section.crown - section.plate - rim
    most = min(section.grate_width - 2 * rim, top - grate - rim)
    diameter = sheet.size(
        "firehole.diameter", 0.3 * section.grate_width + 60, least=min(150, most), most=most
    )
    wanted = max(grate + 350, footplate + 120) + diameter / 2
    level = sheet.result(
        "firehole.level", round(min(wanted, top - diameter / 2)), unit="mm", note="from the axis"
    )
    return level, diameter


def _long_stays(
    sheet: Calculation, threads: ThreadPicker, duty: Duty, section: Section, barrel: Barrel, girder: Girder
) -> tuple[Thread, tuple[complex, ...]]:
    """They hold the two end plates above the crown, and pass over the girders."""
    radius = float(section.radius - section.barrel_plate)
    field = (
        radius**2 * math.acos(section.crown / radius)
        - section.crown * math.sqrt(radius**2 - section.crown**2)
    ) / 2
    thread = threads.near(rules.stay_diameter.of(field / 3e6, duty.atmospheres))
    y = float(section.crown + girder.gap + girder.height + thread.diameter / 2 + 8)
    reach = radius - barrel.head - thread.across_corners / 2 - 6
    if y >= reach:
        sheet.refuse("diameter", "they find no room between girders and casing", "Pin a lower firebox.crown")
    half = math.sqrt(reach**2 - y**2)
    count = max(1, min(4, int(2 * half / 160)))
    rule = sheet.rule(
        rules.stay_diameter, named("field", field / count / 1e6, "m2", "that each holds"), duty.atmospheres
    )
    thread = threads.by_diameter(sheet, "diameter", rule, most=thread.diameter + 8)
    return thread, tuple(complex(x, y) for x in cells(-half, half, 2 * half / count))


def water(boiler: Boiler) -> tuple[float, float]:
    """Its mass in kg, and the z of its centre."""
    section, radius = boiler.section, float(boiler.section.radius)
    level = min(float(section.crown) + WATER_OVER_CROWN, 0.9 * radius)
    steam = radius**2 * math.acos(level / radius) - level * math.sqrt(radius**2 - level**2)
    tubes = len(boiler.tubes.places) * math.pi / 4 * boiler.tubes.diameter**2
    barrel = (math.pi * radius**2 - steam - tubes) * boiler.front_level
    firebox = section.firebox(boiler.ring_top).offset(section.plate).area * section.grate_length
    casing = (section.casing(boiler.ring_top).area - steam) * (section.length - 2 * section.plate) - firebox
    return float(barrel + casing) / 1e6, float(
        barrel * boiler.front_level - casing * section.length
    ) / 2 / float(barrel + casing)
