"""§ 28: the link from the crank, the bell crank, and the levers and links of the pumps."""

from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.fittings import Key
from steamwright.sizing.marine.basis import Basis
from steamwright.sizing.pumps import formulas
from steamwright.sizing.pumps.formulas import SOURCE
from steamwright.sizing.pumps.plant import LeverPlate
from steamwright.sizing.pumps.pumps import Barrel
from steamwright.sizing.stationary.formulas import strength
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import GRAVITY, round_up
from steamwright.sizing.valves.four_valves import Link
from steamwright.sizing.valves.spindles import Eye

STEEL_STRESS, CASTING_STRESS, PIN_PRESSURE, CRANK_PIN_PRESSURE = 4, 2, 0.35, 0.3  # kgf/mm²
LINK_SAFETY = 25
DRIVEN_ARM = 2.2  # proposed, in radii of the crank: the lever swings 27° each way
JOURNAL_RATIO = 1.3


@dataclass(frozen=True)
class Rocker:
    """What the pumps share. `arm` is the driven one."""

    radius: float  # of the crank
    arm: float
    force: float
    eye: Eye
    shaft: float
    journal: float
    hub: float

    def arm_for(self, stroke: float) -> float:
        return round(self.arm * stroke / (2 * self.radius), 1)

    def least_stroke(self, eye: Eye) -> float:
        return round_up(2 * self.radius * _shortest_arm(self.hub, eye) / self.arm, 1)


def _shortest_arm(hub: float, eye: Eye) -> float:
    return 0.6 * hub + 1.3 * eye.radius


def _pin(sheet: Calculation, force: float, pressure: float, width: float, moment: float) -> Eye:
    bearing = strength.length_for_pressure.of(force, pressure * GRAVITY, width)
    bent = strength.shaft_diameter.of(moment, STEEL_STRESS * GRAVITY)
    diameter = sheet.size("diameter", largest(bearing, bent), SOURCE, least=10, step=1)
    sheet.check(
        "pressure", sheet.rule(strength.pressure, force, diameter, width), pressure, "kgf/mm2", SOURCE
    )
    sheet.check(
        "stress", sheet.rule(strength.shaft_stress, moment, diameter), STEEL_STRESS, "kgf/mm2", SOURCE
    )
    return Eye(diameter, width)


def pump_eye(sheet: Calculation, force: float) -> Eye:
    """Its pin is borne at both ends."""
    rule = 1.5 * strength.pin_diameter.of(force, PIN_PRESSURE * GRAVITY, 1.5)
    width = sheet.size("length", rule, SOURCE, least=12, step=1)
    return _pin(sheet, force, PIN_PRESSURE, width, force * 1.55 * width / 4000)


def size_rocker(basis: Basis, barrel: Barrel, eye: Eye, radius: float) -> Rocker:
    sheet = basis.sheet.under("pump_drive")
    force = sheet.value("force", barrel.force * barrel.stroke / (2 * radius), SOURCE, "N")
    overhung = force * (0.85 * eye.width + 4) / 1000  # beyond a collar
    own = _pin(sheet.under("pin"), force, CRANK_PIN_PRESSURE, eye.width, overhung)
    load, journal = barrel.force + force, 20.0
    for _ in range(5):
        span = named(
            "span", float(1.2 * eye.width + journal + basis.room), note="from the lever to a bearing"
        )
        moment = strength.ideal_moment.of(load * span / 1000, barrel.force * barrel.stroke / 1000)
        journal = float(strength.shaft_diameter.of(moment, STEEL_STRESS * GRAVITY))
    bearing = strength.pin_diameter.of(load, PIN_PRESSURE * GRAVITY, JOURNAL_RATIO)
    journal = sheet.size("journal", bearing, SOURCE, floor=0.8 * journal, least=20, step=1)
    rule = sheet.rule(strength.shaft_diameter, moment, STEEL_STRESS * GRAVITY)
    shaft = sheet.size("shaft", rule, least=1.15 * journal, step=1)
    sheet.check("stress", sheet.rule(strength.shaft_stress, moment, shaft), STEEL_STRESS, "kgf/mm2", SOURCE)
    hub = sheet.size("hub", 2 * shaft, least=1.6 * shaft)
    shortest = named("shortest", float(_shortest_arm(hub, eye)), note="of the air pump's arm")
    least = largest(DRIVEN_ARM * radius, shortest * 2 * radius / barrel.stroke, _shortest_arm(hub, own))
    arm = sheet.size("arm", least, least=least, most=2 * least, note="the driven one")
    return Rocker(radius, arm, force, own, shaft, journal, hub)


def size_plate(
    sheet: Calculation, rocker: Rocker, barrel: Barrel, eye: Eye, play: float, is_driven: bool
) -> LeverPlate:
    """The pump's arm hangs down, and a driven one points back to the link."""
    arm = sheet.result("arm", named("for_stroke", float(rocker.arm_for(barrel.stroke))), SOURCE, "mm")
    rule = sheet.rule(formulas.plate_depth, barrel.force, arm, CASTING_STRESS * GRAVITY)
    sheet.result("depth", rule, note="that it needs at the shaft")
    thickness = sheet.size(
        "thickness", sheet.term("depth") / 3, SOURCE, floor=0.3 * rocker.shaft, least=4, step=1
    )
    found = sheet.rule(formulas.plate_stress, barrel.force, arm, thickness, rocker.hub)
    sheet.check("stress", found, CASTING_STRESS, "kgf/mm2")
    arms = [(90.0, arm, 2 * eye.radius, eye.pin)]
    if is_driven:
        arms.append((0.0, rocker.arm, 2 * rocker.eye.radius, rocker.eye.pin))
    key = Key(rocker.shaft, eye.width + 2 * (play + thickness))
    return LeverPlate(key, rocker.hub, thickness, tuple(arms))


def size_link(sheet: Calculation, force: float, length: float, eye: Eye) -> Link:
    """Flat, and as stiff sideways as the round one of (77)."""
    round_one = sheet.rule(strength.shank_depth, 0.1, LINK_SAFETY, force, length)
    least = sheet.result("round_shank", round_one, note="the diameter that it would need")
    rule = 0.59 * least**2 * least**2 / (0.6 * eye.width) ** 3
    depth = sheet.size("depth", rule, PROPOSED, floor=eye.pin, least=eye.pin / 2)
    return Link(length, eye, depth)
