"""§ 25: crank pin, connecting rod, crosshead and guide."""

import math
from dataclasses import dataclass

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.linkage import Path, slider_crank
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.framing import overrun
from steamwright.sizing.marine.rods import marine_end
from steamwright.sizing.running_gear import proportions
from steamwright.sizing.running_gear.crossheads import BoxCrosshead
from steamwright.sizing.running_gear.heads import Head, HeadedRod, butt_of, reach_of
from steamwright.sizing.running_gear.proportions import HeadForm
from steamwright.sizing.running_gear.rods import ConnectingRod, Shoe
from steamwright.sizing.stationary.formulas import krause, strength
from steamwright.sizing.stationary.source import book, equation
from steamwright.sizing.terms import largest, named, root
from steamwright.sizing.traced_threads import measure

LONGEST_JOURNAL = 3.05  # diameters; proposed, where the book's own engines have about two
SOURCE = book("§ 25")
# kgf/mm²
SHAFT_STRESS, CRANK_PIN_PRESSURE, CROSSHEAD_PIN_PRESSURE, SHOE_PRESSURE = 5, 0.7, 0.8, 0.02
CRANK_PIN_WORK = 0.018


@dataclass(frozen=True)
class Pin:
    diameter: float
    length: float


def rod_ratio(sheet: Calculation) -> float:
    return sheet.choose("connecting_rod.ratio", (4, 6), SOURCE, least=4, most=8)


def journal_step(size: float | Rule) -> float:
    """The book rounds pins and journals to 5 mm."""
    return 5 if (size.value if isinstance(size, Rule) else size) > 40 else 1


def check_journal(
    sheet: Calculation, force: float, speed: float, pin: Pin, pressure: float, work: float
) -> None:
    sheet.check(
        "pressure", sheet.rule(strength.pressure, force, pin.diameter, pin.length), pressure, "kgf/mm2"
    )
    sheet.check("heating", sheet.rule(strength.friction_work, force, speed, pin.length), work, "")
    if (ratio := pin.length / pin.diameter) > LONGEST_JOURNAL:
        sheet.warn(
            "length",
            f"to keep cool it is {ratio:.1f} diameters long, and will hardly bear evenly. "
            "A lower speed or a thicker journal would serve better",
        )


def overhung_pin(sheet: Calculation, force: float, speed: float) -> Pin:
    """(79) to (81). At speed it is as long as keeps it cool, and then as thick as bears the bending."""
    pressure = sheet.choose("allowed_pressure", (0.6, CRANK_PIN_PRESSURE), equation(25, 79), "kgf/mm2", at=0)
    cool = strength.length_for_heat.of(force, speed, 0.0155)
    rule = largest(strength.pin_diameter.of(force, pressure, 1.3), strength.overhung_pin.of(force, cool))
    diameter = sheet.size("diameter", rule, equation(25, 80), floor=20, least=16, step=journal_step(rule))
    length = sheet.size(
        "length", largest(1.28 * diameter, cool), equation(25, 81), least=0.8 * diameter, step=1
    )
    pin = Pin(diameter, length)
    check_journal(sheet, force, speed, pin, CRANK_PIN_PRESSURE, CRANK_PIN_WORK)
    bending = sheet.rule(strength.shaft_stress, force * length / 2000, diameter)
    sheet.check("stress", bending, 1.05 * SHAFT_STRESS, "kgf/mm2")
    return pin


def crosshead_pin(sheet: Calculation, force: float, piston_rod: float) -> Pin:
    pressure = sheet.choose(
        "allowed_pressure", (0.7, CROSSHEAD_PIN_PRESSURE), equation(25, 73), "kgf/mm2", at=0
    )
    ratio = sheet.choose("ratio", (1.25, 2), equation(25, 74), at=0.25, least=0.9, most=2.4)
    rule = sheet.rule(strength.pin_diameter, force, pressure, ratio)
    diameter = sheet.size("diameter", rule, floor=max(18, 0.9 * piston_rod), least=16)
    length = sheet.size("length", ratio * diameter, SOURCE, least=0.8 * diameter, most=2.4 * diameter + 5)
    found = sheet.rule(strength.pressure, force, diameter, length)
    sheet.check("pressure", found, CROSSHEAD_PIN_PRESSURE, "kgf/mm2")
    return Pin(diameter, length)


def size_head(basis: Basis, name: str, form: HeadForm, pin: Pin, shank: float) -> Head:
    sheet, threads, force = basis.sheet.under(name), basis.threads, basis.force
    if form == "closed":
        return proportions.closed_end(sheet, threads, pin.diameter, pin.length, force, shank)
    if form == "strap":
        return proportions.strap_end(sheet, pin.diameter, pin.length, force, shank)
    bolt = basis.bolt(f"{name}.bolt", "big_end_bolt", force, 2, floor=pin.diameter / 6)
    if (least := measure(bolt, "across_corners") + 1.5) > pin.length:
        sheet.refuse(
            "width", "the journal is too short for the nuts", f"Make it {math.ceil(least) + 2} mm long"
        )
    shank = min(shank, pin.length - 4)
    return marine_end(sheet, pin.diameter, pin.length, bolt, force, shank + 2, shank)


def connecting_rod(
    basis: Basis,
    big: Pin,
    small: Pin,
    forms: tuple[HeadForm, HeadForm],
    is_round: bool = True,
    by_krause: bool = False,
) -> HeadedRod:
    """The pins' lengths are those of the brasses."""
    sheet, radius = basis.sheet.under("connecting_rod"), basis.crank_radius
    length = sheet.size(
        "length", basis.rod_ratio * radius, SOURCE, least=3.5 * radius, most=8 * radius, step=1
    )
    listed = named(
        "listed", strength.rod_safety(basis.stages[0].bore, basis.main.speed), "", "in the book's table"
    )
    if by_krause:
        safety = sheet.value("safety", listed, krause.CRANK_GEAR, least=3)
        force = krause.rod_force.of(basis.force, basis.rod_ratio)
        rule = sheet.rule(krause.shank_depth, 20 if is_round else 96, safety, force, length)
        least = rule.value
        shares, source = (0.8, 0.7) if is_round else (1.2, 0.8), krause.CRANK_GEAR
    else:
        safety = sheet.value("safety", largest(25, listed), f"{SOURCE}, Table 3", least=3)
        rule = sheet.rule(strength.shank_depth, 0.1 if is_round else 0.15, safety, basis.force, length)
        least = strength.shank_depth.of(0.1 if is_round else 0.15, listed, basis.force, length)
        shares, source = (0.85, 0.75) if is_round else (1.1, 0.8), PROPOSED
    middle = sheet.size("depth", rule, least=0.5 * rule.value, most=2 * rule.value + 5, note="at mid length")
    sheet.check("buckling", named("needed", least, note="with the table's safety"), middle, "mm", rule.source)
    thickness = (
        0.0 if is_round else sheet.size("thickness", middle / 2, rule.source, most=0.8 * small.length - 1)
    )
    heads, depths = [], []
    for name, form, pin, share in zip(("big_end", "small_end"), forms, (big, small), shares, strict=True):
        head = size_head(basis, name, form, pin, thickness or share * middle)
        most = (min(head.width, butt_of(head)) if is_round else butt_of(head)) - 1
        heads.append(head)
        depths.append(
            sheet.size(f"{name}_depth", share * middle, source, least=min(middle / 3, most), most=most)
        )
    if (least := reach_of(heads[0]) + reach_of(heads[1]) + 2 * middle) > length:
        sheet.refuse(
            "length", "the heads leave no shank between them", f"Make it {math.ceil(least)} mm or more"
        )
    return HeadedRod(length, heads[0], heads[1], (depths[0], middle, depths[1]), thickness)


def swept_by(rod: HeadedRod | ConnectingRod, radius: float) -> Path:
    """Where a rod comes in a revolution, folded onto +Y, as y + iz."""
    poses = slider_crank(float(radius), float(rod.length)).poses(np.linspace(0, 360, 90, endpoint=False))
    points = poses["connecting-rod"].place(rod.outline()).ravel()
    return np.abs(points.real) + 1j * points.imag


@dataclass(frozen=True)
class Guided:
    crosshead: BoxCrosshead
    shoe: Shoe
    guide: tuple[float, float]  # from and to, from the shaft


def guided_crosshead(
    basis: Basis, rod: HeadedRod, piston_rod: float, beside: float = 0, is_round: bool = True
) -> Guided:
    """The guide's bore passes the rod, and anything that lies within `beside` of its axis."""
    sheet, radius, room = basis.sheet, basis.crank_radius, basis.room
    head = proportions.box_crosshead(
        sheet.under("crosshead"), basis.threads, rod, radius, piston_rod, basis.force, basis.play
    )
    force = sheet.value("guide.force", sheet.rule(krause.guide_force, basis.force, rod.length / radius))
    pressure = sheet.choose("guide.allowed_pressure", (0.01, SHOE_PRESSURE), equation(25, 75), "kgf/mm2")
    least = 2 * head.shoe_screw.counterbore + 4
    width = sheet.size("shoe.width", root(force / (2 * pressure)), equation(25, 75), least=least)
    rule = sheet.rule(strength.length_for_pressure, force, pressure, width)
    length = sheet.size("shoe.length", rule, least=2 * head.front + 10, most=max(4 * width, 3 * head.front))
    sheet.check(
        "guide.pressure", sheet.rule(strength.pressure, force, width, length), SHOE_PRESSURE, "kgf/mm2"
    )
    thickness = sheet.size("shoe.thickness", 0.12 * width, least=4, most=0.4 * width + 4)

    half = radius + length / 2 - overrun(basis)
    swept = swept_by(rod, radius)
    inside = swept[(swept.imag > rod.length - half - room) & (swept.imag < rod.length + half)]
    across = max(rod.thickness or max(rod.depths), rod.small_end.length) / 2
    if rod.length - half - room < radius + reach_of(rod.big_end):
        across = max(across, rod.big_end.length / 2)
    for_rod = named(
        "for_rod", math.hypot(inside.real.max(), across * is_round) + float(room) / 2, note="as it swings"
    )
    for_head = named("for_crosshead", float(proportions.least_guide_radius(head, width, thickness, room)))
    least = 2 * largest(for_rod, for_head, named("for_gland", float(beside)))
    bore = sheet.size("guide.bore" if is_round else "guide.gap", least, least=least, most=2 * least)
    shoe = proportions.shoe_on(head, width, length, thickness, bore / 2, is_round)
    return Guided(head, shoe, (rod.length - half, rod.length + half))
