"""Springs that work in torsion: helical and conical coils, and the torsion bar."""

import math
from dataclasses import dataclass

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.fasteners.joints import Joint, two_rows
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.frames import Array
from steamwright.sizing.joints.arms import Arm
from steamwright.sizing.springs import formulas as rules
from steamwright.sizing.springs.formulas import SOURCE
from steamwright.sizing.springs.steps import finish, size_length, size_lever, wire_step
from steamwright.sizing.terms import PI, named
from steamwright.sizing.units import KGF_CM2, round_up

# All proposed.
INDICES = np.arange(5, 14.1, 0.5)  # a coil's diameter over its wire's
FEWEST_TURNS, USUAL_TURNS, MOST_TURNS = 2, 6, 24
LEAST_STRESS_SHARE = 0.3  # below it, a coil is a waste of steel
SLENDEREST = 4  # free length over diameter, beyond which a coil buckles
GROUND_AWAY = 0.75  # of the wire at each tip
BAR_TWIST = 0.25  # radians
BAR_LENGTHS = (6, 150)  # diameters


@dataclass(frozen=True)
class Section:
    width: float  # of a coil, across its radius
    height: float
    is_round: bool

    def stress(self, sheet: Calculation, load: float, radius: float) -> Rule:
        if self.is_round:
            return sheet.rule(rules.round_twist_stress, load, radius, self.width)
        return sheet.rule(rules.flat_twist_stress, load, radius, self.width, self.height)

    def deflection(self, radius: float, length: float, stress: float) -> float:
        if self.is_round:
            return rules.round_twist_deflection.of(radius, length, stress, self.width)
        return rules.flat_twist_deflection.of(radius, length, stress, self.width, self.height)


@dataclass(frozen=True)
class Coil:
    """Free, on Z. It has a closed turn at each end, ground flat at z = 0 and at its length."""

    wire: Section
    radii: tuple[float, float]  # of the wire's middle, at the bottom and at the top
    turns: float  # that work
    pitch: float
    load: float
    deflection: float

    @property
    def closed_pitch(self) -> float:
        return round(1.03 * self.wire.height + 0.05, 2)

    @property
    def length(self) -> float:
        return round(
            self.turns * self.pitch + 2 * self.closed_pitch - (2 * GROUND_AWAY - 1) * self.wire.height, 6
        )

    @property
    def stations(self) -> tuple[float, ...]:
        """In turns from the lower tip: where the pitch changes."""
        return 0, 1, 1 + self.turns, 2 + self.turns

    def radius(self, turn: Array) -> Array:
        return np.interp(turn, self.stations[1:3], self.radii)

    def level(self, turn: Array) -> Array:
        rises = np.cumsum(
            [
                (0.5 - GROUND_AWAY) * self.wire.height,
                self.closed_pitch,
                self.turns * self.pitch,
                self.closed_pitch,
            ]
        )
        return np.interp(turn, self.stations, rises)

    @property
    def wire_length(self) -> float:
        return math.hypot(math.pi * sum(self.radii) * (self.turns + 2), self.length)


@dataclass(frozen=True)
class SpringSeat:
    """Its face is z = 0, and its spigot stands up into the coil."""

    diameter: float
    thickness: float
    spigot: float
    height: float
    hole: float


@dataclass(frozen=True)
class SeatedCoil:
    coil: Coil
    seats: tuple[SpringSeat, ...]


@dataclass(frozen=True)
class TorsionBar:
    """On Z: the part that twists runs from z = 0, with a square in the bed below and a journal above."""

    section: Section
    length: float
    head: float  # the diameter of the journal and of the collars
    lever: Arm
    wall: float  # of the bed
    bolts: Joint  # in the bed's sole

    @property
    def cone(self) -> float:
        """The length over which the bar swells to each head."""
        return round_up(self.head)

    @property
    def lug(self) -> float:
        return round_up(2 * self.lever.square)

    @property
    def lug_radius(self) -> float:
        return round_up(self.head / 2 + self.wall)

    @property
    def ends(self) -> tuple[float, float]:
        """Of the bed."""
        return -self.cone - self.lug, self.length + self.cone + self.lug


def size_section(
    sheet: Calculation, name: str, is_round: bool, load: float, radius: float, stress: float
) -> Section:
    """With its check."""
    if is_round:
        rule = sheet.rule(rules.round_twisted, load, radius, stress)
        size = sheet.size(f"{name}.diameter", rule, floor=0.5, least=0.3, step=wire_step(rule.value))
        section = Section(size, size, True)
    else:
        aspect = sheet.choose(
            f"{name}.aspect", (1, 1), f"{PROPOSED}: a square stores the most, {SOURCE}", least=1
        )
        rule = sheet.rule(rules.flat_twisted, load, radius, stress, aspect)
        width = sheet.size(f"{name}.width", rule, floor=0.5, least=0.3, step=wire_step(rule.value))
        section = Section(
            width,
            sheet.size(f"{name}.height", aspect * width, least=width, step=wire_step(rule.value)),
            False,
        )
    sheet.check("twisting_stress", section.stress(sheet, load, radius), stress, "MPa")
    return section


def _usual_coil(
    load: float, deflection: float, stress: float, is_round: bool, share: float, least: float
) -> tuple[float, float]:
    """The radius with which about six turns give the deflection, and how many do."""

    def trial(index: float) -> tuple[float, float]:
        wire = math.sqrt((2.5 if is_round else 2.25) * load * index / stress)
        radius = float(index * wire / 2)
        each = Section(wire, wire, is_round).deflection(radius, 2 * math.pi * radius, stress)
        return radius, float(deflection / (share * each))

    return min(map(trial, INDICES[least <= INDICES]), key=lambda each: abs(math.log(each[1] / USUAL_TURNS)))


def size_coil(
    sheet: Calculation, load: float, deflection: float, radius: float | None, is_round: bool, is_conical: bool
) -> SeatedCoil:
    stress = sheet.choose("stress", (rules.TWISTING, rules.TWISTING), PROPOSED, "kgf/cm2")
    ratio = sheet.choose("cone.ratio", (0.5, 0.5), PROPOSED, least=0.25, most=0.95) if is_conical else 1
    share = sheet.result("cone.share", sheet.rule(rules.cone_share, ratio)) if is_conical else 1
    if radius is None:
        closest = min(4.5 / ratio, INDICES[-1])
        usual, fewest = _usual_coil(load, deflection, stress, is_round, share, closest)
        if LEAST_STRESS_SHARE <= (spared := (fewest / FEWEST_TURNS) ** 2) < 1:
            # A turn yields as the root of its stress, so a stiff spring takes a thicker wire.
            note = f"so that it has {FEWEST_TURNS} turns"
            stress = stress * sheet.value("stress_share", spared, least=0.1, most=1, note=note)
            usual, _ = _usual_coil(load, deflection, stress, is_round, share, closest)
        radius = sheet.size(
            "radius", usual, floor=2.5 / ratio, note="of the wire's middle, for about six turns"
        )
    wire = size_section(sheet, "wire", is_round, load, radius, stress)
    top = sheet.result("top_radius", ratio * radius, PROPOSED, "mm") if is_conical else radius
    if not 3 * wire.width <= 2 * top or radius > 12.5 * wire.width:
        cause = f"wire of {wire.width:g} mm cannot be wound to {top if top < 2 * wire.width else radius:g} mm"
        sheet.refuse(
            "radius", cause, "Give one of 1.5 to 12.5 times the wire that it leads to, or leave it out"
        )
    working = named("working_stress", wire.stress(sheet, load, radius).value, "MPa")
    widest = named(
        "per_turn",
        wire.deflection(radius, 2 * PI * radius, working),
        note="the deflection of the widest turn",
    )
    each = share * widest if is_conical else widest
    if sheet.pinned("turns", "") is None and not FEWEST_TURNS - 0.25 < deflection / each <= MOST_TURNS:
        span = f"{round_up(FEWEST_TURNS * each, 0.1):.4g} to {math.floor(MOST_TURNS * each)} mm"
        cause = f"it would take {deflection / each:.1f} turns, and a coil has {FEWEST_TURNS} to {MOST_TURNS}"
        sheet.refuse("deflection", cause, f"Give {span}, or another radius or form")
    wanted = sheet.result("least_turns", deflection / each, SOURCE)
    turns = sheet.value(
        "turns",
        round_up(wanted, 0.25),
        SOURCE,
        least=FEWEST_TURNS,
        most=MOST_TURNS,
        note="that work, up to a quarter",
    )
    found = finish(sheet, load, turns * each)
    least = 1.03 * wire.height + 0.05
    pitch = sheet.size(
        "pitch", 1.1 * wire.height + 1.15 * widest, least=least, most=1.6 * radius + wire.height, step=0.1
    )
    sheet.check("closing", widest, pitch - wire.height, "mm", f"{PROPOSED}: no turn may touch the next")
    coil = Coil(wire, (float(radius), float(top)), float(turns), float(pitch), float(load), float(found))
    if (
        sheet.result("free_length", coil.length, PROPOSED, "mm", "with closed and ground ends")
        > 2 * SLENDEREST * radius
    ):
        sheet.warn(
            "free_length", f"it is over {SLENDEREST} diameters, so the spring needs a rod or tube to guide it"
        )
    return SeatedCoil(coil, tuple(_seat(coil, each) for each in coil.radii))


def _seat(coil: Coil, radius: float) -> SpringSeat:
    wire = coil.wire
    # A cone narrows over the spigot.
    narrowing = (coil.radii[0] - coil.radii[1]) / coil.turns / 2 * (radius > coil.radii[1])
    spigot = math.floor(9.6 * (2 * (radius - narrowing) - wire.width)) / 10
    outside = round_up(2 * radius + 1.6 * wire.width)
    return SpringSeat(
        outside, round_up(0.8 * wire.width + 1), spigot, round_up(0.8 * wire.height), round(0.4 * spigot, 1)
    )


def size_torsion_bar(
    sheet: Calculation, load: float, deflection: float, radius: float | None, is_round: bool
) -> TorsionBar:
    stress = sheet.choose("stress", (rules.TWISTING, rules.TWISTING), PROPOSED, "kgf/cm2")
    if radius is None:
        # The lever is at least five times as long as the bar is thick.
        floor = named("shortest_lever", math.sqrt(625 * load / stress))
        radius = sheet.size(
            "radius", deflection / named("twist", BAR_TWIST, ""), floor=floor, note="of the lever"
        )
    bar = size_section(sheet, "bar", is_round, load, radius, stress)
    working = named("working_stress", bar.stress(sheet, load, radius).value, "MPa")
    of_a_metre, step = bar.deflection(radius, 1000, working), 0.5 if BAR_LENGTHS[1] * bar.width < 500 else 1
    cause = "the bar would be {:.3g} times as long as thick"
    length, sinks = size_length(
        sheet, deflection, of_a_metre, bar.width, BAR_LENGTHS, step, cause, "that twists"
    )
    sheet.result("twist", 57.296 * finish(sheet, load, sinks) / radius, SOURCE, "deg")
    square = sheet.size("square", 1.3 * bar.height, floor=4, least=bar.height, most=2 * bar.height + 4)
    lever = size_lever(sheet, load, radius, square)
    sheet.check(
        "square.pressure", 3 * load * radius / (square**2 * lever.thickness), 1000 * KGF_CM2, "MPa", PROPOSED
    )
    head, wall = round_up(1.45 * square), sheet.size("bed.wall", 0.9 * square + 2)
    bolt = ThreadPicker("whitworth").by_diameter(sheet, "bed.bolt", 0.5 * square)
    side = round_up(head / 2 + wall) + bolt.reach
    return TorsionBar(bar, length, head, lever, wall, Joint(bolt, two_rows(side, (0.0, float(length))), wall))
