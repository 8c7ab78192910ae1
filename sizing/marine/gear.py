"""Chapters IV and VI.2o and p: one size of valve gear for all cylinders, from the hardest valve to move."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Protocol

from steamwright.sizing.calculation import PROPOSED, Rule
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.marine.formulas import strength
from steamwright.sizing.marine.glands import stuffing_box
from steamwright.sizing.marine.source import book
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up
from steamwright.sizing.valves.eccentrics import EccentricRod, Sheave, Strap
from steamwright.sizing.valves.radial_gears import GEARS
from steamwright.sizing.valves.spindles import Eye, SpindleGuide, SpindleStock
from steamwright.sizing.valves.stephenson import LinkSection, pin_collar

GEAR, ECCENTRIC = book("VI.2o"), book("VI.2p")
GREATEST_STRAP_HEATING = 120  # kgf/cm² · m/s
STRAP_BOLT_STRESS = named("stress", 30, "MPa", "30 MPa, proposed")
DIE_SLIP = 1.05  # proposed, in eccentricities: hung from its ahead end, the link slips most astern
LEAST_ROD_LENGTH = 9  # proposed, in eccentricities; the book asks only for the longest that fits


class Driven(Protocol):
    """What a gear needs to know of its valve."""

    @property
    def force(self) -> float: ...

    @property
    def eccentricity(self) -> float: ...


@dataclass(frozen=True)
class GearParts:
    """The sizes that do not depend on the engine's height."""

    stock: SpindleStock
    guide: SpindleGuide
    sheaves: dict[str, Sheave]
    strap: Strap | None
    rod: EccentricRod | None  # still without its length; a radial gear has its own
    link: LinkSection | None
    eccentricity: float  # the greatest half travel of a valve
    throw: float  # the greatest of a sheave
    beyond_spindle: float = 0.0  # a radial gear's reach along the shaft

    @property
    def strap_sweep(self) -> float:
        return self.throw + self.strap.sweep if self.strap else 0.0

    @property
    def shaft_half_width(self) -> float:
        """Of the eccentrics under a spindle."""
        if self.rod is None:
            return 0.0
        return self.rod.strap.width if self.link else self.rod.strap.width / 2

    @property
    def half_width(self) -> float:
        if self.rod is None:
            return max(self.beyond_spindle, self.guide.box.half_length)
        fork = self.rod.fork_gap / 2 + self.rod.eye.width + pin_collar(self.rod.eye.pin).length + 5
        return max(
            self.link.half_width if self.link else fork, self.shaft_half_width, self.guide.box.half_length
        )

    @property
    def rise(self) -> float:
        """How far anything reaches above the rods' length: no pin gets further than that from the shaft."""
        if self.rod is None:
            return 1.35 * self.eccentricity + max(self.stock.head_radius, 1.1 * self.stock.eye.radius)
        if self.link is None:
            return self.eccentricity + max(self.stock.head_radius, self.rod.eye.radius)
        return 1.15 * self.eccentricity + max(
            self.link.die_radius, 0.6 * self.link.overhang + self.link.bar_height / 2
        )

    def least_rod_length(self, bearing_top: float) -> float:
        assert self.rod is not None
        fork, strap = self.rod.fork_depth + 2.5 * self.rod.bridge, self.rod.strap
        below = max(strap.pad_level + strap.rod_joint.top, bearing_top + 2 * self.eccentricity)
        link = 4.5 * self.link.half_span if self.link else 0
        return max(LEAST_ROD_LENGTH * self.eccentricity, link, below + fork)


def _boldness(basis: Basis) -> float:
    """A small engine's gear is heavy for its work already, so it takes the top of each range."""
    return 1 if basis.is_small else 0.5


def spindle_thread(basis: Basis, force: float, tail: float) -> Thread:
    """A `tail` of that diameter must pass through its nuts."""
    sheet, stress = basis.sheet, basis.allow("valve_spindle.allowed_stress", "spindle_core", _boldness(basis))
    core, floor = sheet.rule(strength.core_diameter, force, 1, stress), basis.stages[-1].bore / 45
    if tail:
        floor = largest(floor, named("over_tail", basis.threads.with_core(tail).diameter))
    thread = basis.threads.by_core(sheet, "valve_spindle.thread", core, floor=floor)
    if thread.core < tail:
        cause = f"the nuts would not pass over a tail of {tail:g} mm"
        sheet.refuse("valve_spindle.thread", cause, f"Make it {floor:g} mm or more")
    basis.check(
        "valve_spindle.stress", "spindle_core", sheet.rule(strength.core_stress, force, 1, thread.core)
    )
    return thread


def gear_parts(
    basis: Basis,
    ports: Mapping[str, Driven],
    shaft: float,
    wall: float,
    tail: float = 0,
    width: float = 0,
    sheave: Rule | None = None,
) -> GearParts:
    """Another book may ask for a `width` of the straps, and give the diameter of the `sheave`."""
    sheet = basis.sheet
    force = sheet.value("valve_gear.force", largest(*(each.force for each in ports.values())), GEAR, "N")
    eccentricity = largest(*(each.eccentricity for each in ports.values()))
    thread = spindle_thread(basis, force, tail)
    diameter = sheet.size(
        "valve_spindle.diameter",
        1.2 * thread.diameter if tail else 1.75 * thread.core,
        PROPOSED if tail else GEAR,
        least=1.1 * thread.diameter + 1.5,
        most=3 * thread.diameter,
    )

    pressure = basis.allow("link_pin.allowed_pressure", "link_pin", _boldness(basis))
    pin_rule = sheet.rule(strength.bearing_width, force, 2, pressure, 1)
    pin = sheet.size(
        "link_pin.diameter", pin_rule, floor=max(6, 0.7 * diameter), least=max(5, 0.4 * diameter)
    )
    basis.check("link_pin.pressure", "link_pin", sheet.rule(strength.bearing_pressure, force, 2, pin, pin))
    reverses = basis.duty.reversing_gear == "stephenson"
    die_pin = sheet.size("die_pin.diameter", 1.2 * pin, least=pin, most=2 * pin) if reverses else pin
    stock = SpindleStock(diameter, thread, Eye(die_pin, round_up(diameter + 1)))
    guide = SpindleGuide(stuffing_box(basis, "spindle_gland", diameter, wall))

    if radial := GEARS.get(basis.duty.reversing_gear):
        if not radial.throw:
            return GearParts(stock, guide, {}, None, None, None, eccentricity, 0)
        rule = radial.throw * eccentricity
        throw = sheet.size(
            "eccentric.throw", rule, floor=0.9 * pin, least=0.8 * rule, most=2 * max(rule, pin)
        )
        strap = size_strap(basis, force, shaft, throw, diameter)
        sheaves = size_sheaves(basis, strap, shaft, dict.fromkeys(ports, throw))
        return GearParts(stock, guide, sheaves, strap, None, None, eccentricity, throw)

    strap = size_strap(basis, force, shaft, eccentricity, diameter, width, sheave)
    sheaves = size_sheaves(basis, strap, shaft, {name: each.eccentricity for name, each in ports.items()})

    link = _link(basis, force, eccentricity, stock, pin) if reverses else None
    eye = link.rod_eye if link else Eye(pin, pin)
    gap = 2 * link.jaw_inside if link else stock.eye.width + 2 * basis.play
    held = max(link.die_radius, 0.7 * link.bar_height) if link else stock.head_radius
    top_depth = sheet.size(
        "eccentric_rod.top_depth", 0.9 * diameter, least=4, most=min(strap.rod_depth, 1.8 * eye.radius)
    )
    thickness = sheet.size(
        "eccentric_rod.thickness", 0.6 * strap.width, least=3, most=strap.width - 2 * basis.play
    )
    fork_depth = round_up(max(held, eye.radius) + 0.5 * top_depth + basis.room / 2)
    rod = EccentricRod(strap, 0, thickness, top_depth, eye, gap, fork_depth, strap.width / 2 if link else 0)
    return GearParts(stock, guide, sheaves, strap, rod, link, eccentricity, eccentricity)


def size_sheaves(basis: Basis, strap: Strap, shaft: float, throws: dict[str, float]) -> dict[str, Sheave]:
    sheet = basis.sheet
    screw = basis.threads.by_diameter(
        sheet, "eccentric.screw", strap.width / 4, most=max(5, min(strap.width / 2, shaft / 8))
    )
    sheaves = {name: Sheave(strap, shaft, throw, screw) for name, throw in throws.items()}
    if any(sheave.joint.grip < screw.diameter / 2 for sheave in sheaves.values()):
        sheet.refuse("eccentric.diameter", "the sheave has no metal left for its screws", "Make it larger")
    return sheaves


def size_strap(
    basis: Basis,
    force: float,
    shaft: float,
    eccentricity: float,
    spindle: float,
    least_width: float = 0,
    sheave: Rule | None = None,
) -> Strap:
    sheet = basis.sheet.under("eccentric")
    bolt = basis.threads.by_core(
        sheet, "bolt", sheet.rule(strength.core_diameter, force, 2, STRAP_BOLT_STRESS), floor=shaft / 14
    )
    rim = largest(0.15 * shaft + 10, 2.2 * bolt.diameter) if shaft >= 30 else 0.15 * shaft + 9
    usual, least = shaft + 2 * eccentricity + 2 * rim, 1.25 * shaft + 2 * eccentricity + 12
    bore = sheet.size("diameter", sheave or usual, floor=usual if sheave else 0, least=least)
    pressure = basis.allow("eccentric.allowed_pressure", "strap")
    rubbing = strength.rubbing_speed.of(bore, basis.main.speed)
    heating_limit = named("heating_limit", GREATEST_STRAP_HEATING * KGF_CM2, "MPa m/s")
    cool = smallest(pressure, 0.95 * heating_limit / rubbing)
    width_rule = sheet.rule(strength.bearing_length, force, 1, cool, bore)
    width = sheet.size(
        "width",
        width_rule,
        floor=max(0.25 * shaft, least_width),
        least=measure(bolt, "across_corners") + 2 * basis.play + 1,
    )
    found = sheet.rule(strength.bearing_pressure, force, 1, bore, width)
    basis.check("eccentric.pressure", "strap", found)
    heating = strength.bearing_pressure.of(force, 1, bore, width) * rubbing
    sheet.check("heating", heating, GREATEST_STRAP_HEATING * KGF_CM2, "MPa m/s", ECCENTRIC)
    thickness = sheet.size("strap_thickness", largest(0.4 * width, bore / 16), least=4, most=bore / 4)
    depth = basis.sheet.size("eccentric_rod.foot_depth", 1.5 * spindle, least=5, most=bore / 2)
    return Strap(bore, width, thickness, bolt, depth)


def _link(basis: Basis, force: float, eccentricity: float, stock: SpindleStock, pin: float) -> LinkSection:
    sheet = basis.sheet.under("link")
    bolt = basis.threads.by_diameter(sheet, "bolt", 0.4 * pin, most=max(5, 0.7 * pin))
    rod_eye = Eye(pin, max(pin, bolt.stack))
    least = max(
        2 * eccentricity, 1.7 * named("eye_radius", float(rod_eye.radius), note="of the eccentric rod")
    )
    half_span = sheet.size(
        "half_span", 2.5 * eccentricity, least=least, most=max(4 * eccentricity, 1.5 * least)
    )
    height_rule = sheet.rule(
        strength.link_bar_height, force, 2 * half_span, basis.allow("link.allowed_stress", "link_bar")
    )
    height = sheet.size(
        "bar_height", height_rule, least=max(1.6 * pin, measure(bolt, "across_corners")), most=1.6 * half_span
    )
    thickness = sheet.size("bar_thickness", height / 3, least=2.5, most=height)
    basis.check(
        "link.stress",
        "link_bar",
        sheet.rule(strength.link_bar_stress, force, 2 * half_span, thickness, height),
    )
    length_rule = sheet.rule(
        strength.bearing_length, force, 2, basis.allow("link.die.allowed_pressure", "die"), thickness
    )
    die_length = sheet.size("die.length", length_rule, least=max(1.5 * stock.eye.pin, 0.8 * height))
    basis.check(
        "link.die.pressure", "die", sheet.rule(strength.bearing_pressure, force, 2, thickness, die_length)
    )
    slip = math.ceil(DIE_SLIP * eccentricity)
    return LinkSection(
        half_span,
        slip,
        height,
        thickness,
        die_length,
        stock.eye,
        stock.head_radius,
        rod_eye,
        bolt,
        basis.play,
    )
