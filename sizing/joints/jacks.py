"""A power screw, built as a jack. Z is its axis, and z = 0 the top of the stand."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle
from steamwright.sizing.fasteners.threads import Thread, ThreadPicker
from steamwright.sizing.joints import screw_formulas as rules
from steamwright.sizing.joints.bolts import FLANK_PRESSURES, METALS, Loading, Metal, permitted_stress
from steamwright.sizing.joints.helices import MOST_TURNS, Helix
from steamwright.sizing.joints.source import SCREWS
from steamwright.sizing.materials import FORGED_STEEL, Material
from steamwright.sizing.terms import PI, constant, cube_root, largest, named
from steamwright.sizing.units import GRAVITY, KGF_CM2, round_up

# All proposed.
PITCHES = {"square": 0.2, "buttress": 0.135}  # in diameters
BUCKLING_SAFETY = 5
HAND_FORCE, LONGEST_BAR, BAR_STRESS = 30 * GRAVITY, 2000, 1200  # N, mm, kgf/cm2
THICKEST = 250.0


@dataclass(frozen=True)
class Jack:
    """The spindle's own z = 0 is its lower end."""

    helix: Helix
    is_helical: bool
    material: Material
    travel: float
    nut: float  # its length, with the flange
    nut_diameter: float
    flange: Joint  # of the nut, on the stand
    head: float  # its diameter
    pivot: float
    bar: Sleeve
    wall: float

    @property
    def thread(self) -> Thread:
        return self.helix.thread

    @property
    def flange_diameter(self) -> float:
        return 2 * round_up(self.flange.rim, 1)

    @property
    def nut_foot(self) -> float:
        return self.flange.grip - self.nut

    @property
    def threaded(self) -> float:
        """At the top of its travel the spindle still fills the nut."""
        return self.nut + self.travel

    @property
    def shoulder(self) -> float:
        """At the bottom of its travel the head clears the screws of the flange."""
        return self.threaded + round_up(max(self.thread.pitch, self.flange.thread.head_height + 1), 1)

    @property
    def head_top(self) -> float:
        return self.shoulder + round_up(2 * self.bar.diameter)

    @property
    def bar_level(self) -> float:
        return (self.shoulder + self.head_top) / 2

    @property
    def floor(self) -> float:
        return self.nut_foot - self.travel - round_up(self.thread.diameter / 4 + 2)

    @property
    def foot_diameter(self) -> float:
        return round_up(self.flange_diameter - 0.4 * self.floor)


def size_jack(
    sheet: Calculation,
    form: Literal["square", "buttress"],
    load: float,
    travel: float | None,
    metal: Metal,
    loading: Loading,
    is_helical: bool,
) -> Jack:
    stress = permitted_stress(sheet, metal, loading)
    rule = sheet.rule(rules.turned_diameter, load, stress)
    travel = travel or sheet.size(
        "travel", 5 * largest(rules.turned_diameter.of(load, stress), 12), step=10, least=10, most=2000
    )

    def free_length(diameter: float) -> float:
        return travel + 3 * diameter

    stiff = 12
    while rules.buckling_load.of(0.8 * stiff - 0.2, free_length(stiff)) < BUCKLING_SAFETY * load:
        stiff += 1
    floor = named("against_buckling", stiff, note="the thinnest that stands, and 12 mm at least")
    if max(rule.value, stiff) > THICKEST:
        sheet.refuse(
            "load",
            f"the spindle would be over {THICKEST:g} mm thick",
            "Give less load or travel, or take steel",
        )
    diameter = sheet.size("diameter", rule, floor=floor, least=10, most=THICKEST, step=2)
    depth = sheet.size("depth", 0.1 * diameter, SCREWS, least=diameter / 20, most=diameter / 6, step=0.1)
    least = 1.15 * depth
    pitch = sheet.size("pitch", PITCHES[form] * diameter, least=least, most=diameter / 2, step=0.5)
    core = sheet.result("core", diameter - 2 * depth, SCREWS, "mm")
    sheet.check("stress", load / (0.38 * diameter**2), stress, "MPa", SCREWS)
    sheet.check("core_stress", sheet.rule(rules.core_stress, load, core), 0.76 * stress, "MPa")
    standing = rules.buckling_load.of(core, free_length(diameter)) / BUCKLING_SAFETY
    sheet.check("buckling", load, standing, "N", PROPOSED)

    pressure = FLANK_PRESSURES[metal] / 2
    worn = rules.nut_height.of(load, diameter, core, pitch, named("pressure", pressure * KGF_CM2, "MPa"))
    usual = (2.4 if form == "square" else 1.2) * diameter
    nut = sheet.size("nut.height", largest(usual, worn), SCREWS, least=diameter, most=8 * diameter)
    sheet.check(
        "flank_pressure",
        sheet.rule(rules.flank_pressure, load, diameter, core, pitch, nut),
        pressure,
        "kgf/cm2",
    )
    if is_helical and (nut + travel) / pitch > MOST_TURNS:
        turns = math.ceil((nut + travel) / pitch)
        cause = f"{turns} turns are too many to build as a helix; {MOST_TURNS} are the most"
        sheet.refuse("helical", cause, "Remove this key, or give less travel")
    outside = sheet.size("nut.diameter", 1.5 * diameter + 4, least=1.2 * diameter + 2, most=2.5 * diameter)
    pivot = sheet.size("head.pivot", 0.5 * diameter, most=0.8 * diameter)
    face = sheet.size(
        "head.face", 1.5 * diameter, least=1.2 * diameter, most=2.5 * diameter, note="on which the cap rubs"
    )
    bar = _bar(sheet, load, (diameter, core, pitch), (face, pivot))

    thread = Thread(f"{form.capitalize()} thread {diameter:g} × {pitch:g}", diameter, pitch, core, nut, 0, 0)
    screw = ThreadPicker("whitworth").by_diameter(sheet, "nut.screw", diameter / 4)
    grip = sheet.size("nut.flange", 0.3 * diameter + 2, most=nut / 2)
    radius = round_up(outside / 2 + 1.1 * screw.diameter, 1)
    flange = Joint(screw, circle(radius, 4), grip, Fastening.SCREW)
    wall = sheet.size("stand.wall", diameter / 8 + 5, least=3, most=radius + screw.reach - outside / 2 - 0.5)
    return Jack(
        Helix(thread, form), is_helical, METALS[metal], travel, nut, outside, flange, face, pivot, bar, wall
    )


def _bar(
    sheet: Calculation, load: float, thread: tuple[float, float, float], cap: tuple[float, float]
) -> Sleeve:
    """The torque, and the bar that gives it."""
    (diameter, core, pitch), (face, pivot) = thread, cap
    radius = sheet.result("mean_radius", (diameter + core) / 4, SCREWS, "mm")
    friction = sheet.choose("friction", (0.1, 0.15), SCREWS, at=0)
    slope = sheet.result("lead_ratio", pitch / (2 * PI * radius), SCREWS)
    if slope >= friction:
        sheet.warn("pitch", "so steep a screw runs back under its load")
    in_thread = sheet.result("thread_torque", sheet.rule(rules.thread_torque, load, radius, pitch, friction))
    sheet.result("thread_efficiency", sheet.rule(rules.efficiency, load, pitch, in_thread))
    under_cap = load * friction * (face + pivot) / constant(4000)
    torque = sheet.result("torque", in_thread + under_cap, PROPOSED, "N m", "with the friction under the cap")
    sheet.result("efficiency", sheet.rule(rules.efficiency, load, pitch, torque))
    slopes, efficiencies = zip(*rules.EFFICIENCIES, strict=True)
    usual = float(np.interp(slope, slopes, efficiencies))
    sheet.result(
        "usual_efficiency", usual, SCREWS, note="from the book's table, for a spindle that is turned"
    )
    arm = sheet.size(
        "bar.arm",
        1000 * torque / named("hand", HAND_FORCE, "N"),
        floor=3 * face,
        least=face,
        most=LONGEST_BAR,
    )
    if sheet.result("hand_force", 1000 * torque / arm, SCREWS, "N") > 4 * HAND_FORCE:
        sheet.warn("hand_force", "it is more than four men give; such a screw needs gearing")
    bent = cube_root(10000 * torque / named("stress", BAR_STRESS * KGF_CM2, "MPa"))
    thickness = sheet.size("bar.diameter", bent, floor=diameter / 3, most=0.6 * face)
    sheet.check("bar.stress", 10000 * torque / thickness**3, BAR_STRESS, "kgf/cm2", PROPOSED)
    return Sleeve(0, thickness, round_up(arm + face), FORGED_STEEL, "Round the ends", outside_fit="d9")
