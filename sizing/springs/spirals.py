"""A flat spiral spring between an arbor and a post. Z is the arbor, and z = 0 the top of the base."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.joints.arms import Arm
from steamwright.sizing.joints.strips import Station, Stretch, Strip, arc
from steamwright.sizing.springs import formulas as rules
from steamwright.sizing.springs.formulas import SOURCE
from steamwright.sizing.springs.steps import finish, size_length, size_lever, wire_step
from steamwright.sizing.terms import named
from steamwright.sizing.units import round_up

# All proposed.
USUAL_TWIST = math.pi / 2
LENGTHS = (55, 2500)  # in thicknesses: from about one turn to about fourteen


@dataclass(frozen=True)
class Spiral:
    thickness: float
    width: float
    length: float  # that bends
    pitch: float
    arbor: float
    post: float
    lever: Arm

    @property
    def corner(self) -> float:
        """The radius at which each end is bent into a tongue."""
        return 1.5 * self.thickness

    @property
    def first_radius(self) -> float:
        return self.arbor / 2 + 0.2 + self.corner

    @property
    def strip(self) -> Strip:
        """Half circles that grow wider, with a tongue inwards at the start and outwards at the end."""
        coils, radius, left = [], self.first_radius, float(self.length)
        while left > 1e-3:
            degrees = min(180.0, math.degrees(left / radius))
            coils.append(arc(radius, degrees))
            left, radius = left - coils[-1].length, radius + self.pitch / 2
        inner, outer = Stretch(self.arbor / 4 + 0.2), Stretch(self.post / 2 + 0.5)
        stretches = (inner, arc(self.corner, 90), *coils, arc(self.corner, -90), outer)
        return Strip(Station(complex(self.arbor / 4), 1 + 0j), stretches, self.thickness)

    @property
    def anchor(self) -> Station:
        """The end of the outer tongue, which is the post's axis."""
        return list(self.strip.stations())[-1]

    @property
    def level(self) -> float:
        """Of the spring's lower edge."""
        return round_up(self.thickness + 1)

    @property
    def top(self) -> float:
        return self.level + self.width

    @property
    def journal(self) -> float:
        return round_up(0.8 * self.arbor)

    @property
    def base(self) -> float:
        """Its thickness."""
        return round_up(self.arbor)


def size_spiral(sheet: Calculation, load: float, deflection: float, radius: float | None) -> Spiral:
    stress = sheet.choose("stress", (rules.BENDING, rules.BENDING), PROPOSED, "kgf/cm2")
    aspect = sheet.choose("strip.aspect", (12, 12), PROPOSED, least=4, most=30)
    if radius is None:
        floor = named(
            "shortest_lever", math.sqrt(6 * 18**3 * load / (aspect * stress)), note="18 thicknesses"
        )
        radius = sheet.size(
            "radius", deflection / named("twist", USUAL_TWIST, ""), floor=max(floor, 12), note="of the lever"
        )
    rule = sheet.rule(rules.flat_bent, load, radius, stress, aspect)
    thickness = sheet.size("strip.thickness", rule, floor=0.4, least=0.3, most=20, step=wire_step(rule.value))
    needed = 6 * load * radius / (stress * thickness**2)
    width = sheet.size(
        "strip.width", needed, SOURCE, floor=4 * thickness, least=2 * thickness, most=40 * thickness
    )
    rule = sheet.rule(rules.bending_stress, load, radius, width, thickness)
    sheet.check("bending_stress", rule, stress, "MPa")
    working = named("working_stress", rule.value, "MPa")
    of_a_metre = rules.spiral_deflection.of(radius, 1000, working, thickness)
    cause = "the strip would be {:.0f} times as long as thick"
    length, sinks = size_length(sheet, deflection, of_a_metre, thickness, LENGTHS, 1, cause, "that bends")
    twist = sheet.result("twist", 57.296 * finish(sheet, load, sinks) / radius, SOURCE, "deg")
    arbor = sheet.size("arbor", 12 * thickness, floor=6, least=8 * thickness)
    pitch = sheet.size("pitch", 3 * thickness, least=2.2 * thickness, most=6 * thickness, step=0.1)
    post = sheet.size("post", 8 * thickness, floor=4, least=5 * thickness)

    def turns(apart: float) -> float:
        inner = arbor / 2 + thickness
        return float((math.sqrt(inner**2 + length * apart / math.pi) - inner) / apart)

    spare = named(
        "spare_twist", 360 * (turns(thickness) - turns(pitch)), "deg", "until it lies tight on the arbor"
    )
    sheet.check("winding", twist, spare, "deg", PROPOSED)
    square = sheet.size("square", 0.6 * arbor, most=0.7 * arbor)
    return Spiral(thickness, width, length, pitch, arbor, post, size_lever(sheet, load, radius, square))
