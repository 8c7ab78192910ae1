"""Riveted seams and the shells that they close, by the rules that Krause takes from Bach."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.joints import rivet_formulas as rules
from steamwright.sizing.joints.rivets import SMALLEST_HOT_RIVET, Head, Rivet
from steamwright.sizing.joints.source import RIVETS
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import KGF_CM2, round_up

Cover = Literal["lap", "one-strap", "two-straps"]
Layout = Literal["zigzag", "chain", "wide-outer"]  # the last has half as many rivets in its outer row
Service = Literal["boiler", "tank", "structure"]

PLATE_STRENGTH = 3400 * KGF_CM2  # of the mild iron in the book's example
THINNEST_PLATE = {"boiler": 7.0, "tank": 3.0, "structure": 3.0}  # mm, proposed
THICKEST_PLATE = 45.0
CHAIN_SPACING = 0.8  # of the pitch, between rows whose rivets stand behind each other
LARGEST_RIVET = 50.0  # where the book's table ends


@dataclass(frozen=True)
class Pattern:
    """One of the book's seams. Lengths are in mm."""

    cover: Cover
    counts: tuple[int, ...]  # rivets to a pitch in each row, from the plate's edge inwards
    deduction: float  # in the rule for the rivet
    pitch: tuple[float, float]  # so many diameters, and so much more
    spacing: float  # of the rows, in pitches
    load: tuple[float, float]  # kgf/cm2 of rivet
    holes: int = 1  # that weaken one pitch
    strap: float = 0.0  # in plates
    strap_edge: float = 1.0  # in the plate's edge distances
    is_chain: bool = False
    service: Service = "boiler"

    @property
    def safety(self) -> float:
        return 4.0 if self.cover == "two-straps" else 4.5

    def rivet_for(self, plate: float, pull: float) -> float:
        """The rule's rivet, or a thicker one if that would slip under a pull in N per mm of seam."""
        rivet = round_up(rules.rivet_diameter.of(plate, self.deduction), 1)
        return max(rivet, self.least_rivet(pull))

    def least_rivet(self, pull: float) -> float:
        grip = sum(self.counts) * math.pi / 4 * self.load[1] * KGF_CM2
        rivet = 3
        while pull * self.pitch_for(rivet) > grip * rivet**2 and rivet <= LARGEST_RIVET:
            rivet += 1
        return rivet

    def pitch_for(self, rivet: float) -> float:
        return round_up(self.pitch[0] * rivet + self.pitch[1], 1)

    def ratio_for(self, plate: float, pull: float) -> float:
        rivet = self.rivet_for(plate, pull)
        return 1 - self.holes * rivet / self.pitch_for(rivet)


_PATTERNS: dict[tuple[Cover, int, Layout], Pattern] = {
    ("lap", 1, "zigzag"): Pattern("lap", (1,), 4, (2, 8), 0, (600, 700)),
    ("lap", 2, "zigzag"): Pattern("lap", (1, 1), 4, (2.6, 15), 0.6, (550, 650)),
    ("lap", 2, "chain"): Pattern("lap", (1, 1), 4, (2.6, 10), CHAIN_SPACING, (550, 650), is_chain=True),
    ("lap", 3, "zigzag"): Pattern("lap", (1, 1, 1), 4, (3, 22), 0.5, (500, 600)),
    ("two-straps", 1, "zigzag"): Pattern("two-straps", (1,), 5, (2.6, 10), 0, (1000, 1200), 1, 5 / 8, 0.9),
    ("two-straps", 2, "zigzag"): Pattern("two-straps", (1, 1), 6, (3.5, 15), 0.5, (950, 1150), 1, 5 / 8, 0.9),
    ("two-straps", 2, "wide-outer"): Pattern("two-straps", (2, 1), 6, (5, 15), 0.4, (950, 1150), 2, 0.8),
    # The book's table takes three holes from the pitch, where the layout has two. That is on the safe side.
    ("two-straps", 3, "wide-outer"): Pattern("two-straps", (2, 2, 1), 7, (6, 20), 3 / 8, (900, 1100), 3, 0.8),
}


def layouts(cover: Cover, rows: int) -> tuple[Layout, ...]:
    """Those that the book proportions, the usual one first."""
    like = "lap" if cover == "one-strap" else cover
    return tuple(layout for *seam, layout in _PATTERNS if seam == [like, rows])


def pattern(
    cover: Cover,
    rows: int,
    layout: Layout | None = None,
    service: Service = "boiler",
    reversing: bool = False,
) -> Pattern:
    found = _PATTERNS["lap" if cover == "one-strap" else cover, rows, layout or layouts(cover, rows)[0]]
    found = replace(found, service=service)
    if cover == "one-strap":
        found = replace(found, cover=cover, strap=9 / 8)
    if service == "structure":
        found = replace(found, deduction=2)
    elif service == "tank" and rows == 1:  # with more rows it bears a load, and is spaced as a boiler's
        found = replace(found, deduction=4, pitch=(3, 5))
    if reversing:
        found = replace(found, load=(350, 350) if cover == "two-straps" else (200, 200))
    return found


@dataclass(frozen=True)
class Seam:
    pattern: Pattern
    plate: float
    rivet: Rivet  # its grip is that of flat plates
    pitch: float
    edge: float  # from the plate's edge to its first row
    spacing: float  # of the rows
    strap: float  # its thickness; 0 in a lap seam
    strap_edge: float
    ratio: float  # of its strength to that of the whole plate

    @property
    def rows(self) -> tuple[float, ...]:
        """From the plate's edge."""
        return tuple(self.edge + index * self.spacing for index in range(len(self.pattern.counts)))

    @property
    def width(self) -> float:
        """Of the lap, or of a strap."""
        return 2 * (self.rows[-1] + self.strap_edge) if self.strap else self.rows[-1] + self.edge

    def places(self) -> tuple[tuple[float, ...], ...]:
        """For each row, where its rivets stand within one pitch, as shares of it."""
        if self.pattern.counts[0] == 2:
            return ((0.0, 0.5), (0.25, 0.75), (0.5,))[-len(self.rows) :]
        return tuple((0.0 if self.pattern.is_chain else index % 2 / 2,) for index in range(len(self.rows)))

    def spread(self, length: float, is_tight: bool = True) -> tuple[tuple[float, ...], ...]:
        """For each row, its rivets from the middle of a straight seam. A tight one closes up its pitch."""
        places, span = self.places(), length - 2 * self.edge
        first = min(map(min, places))
        whole = (span / self.pitch + 2 * first) + (-1e-9 if is_tight else 1e-9)
        count = math.ceil(whole) if is_tight else math.floor(whole)
        if count < 1:
            return tuple((0.0,) for _ in places)
        pitch = span / (count - 2 * first)
        rows = (
            [(whole + share - first) * pitch for whole in range(count + 1) for share in row] for row in places
        )
        return tuple(tuple(round(each - span / 2, 6) for each in row if each < span + 1e-6) for row in rows)


@dataclass(frozen=True)
class Shell:
    plate: float
    long_seam: Seam
    ring_seam: Seam


def proportion_seam(
    sheet: Calculation, kind: Pattern, plate: float, gripping: float, head: Head | None
) -> Seam:
    """With rivets no thinner than `gripping`."""
    if gripping > LARGEST_RIVET:
        cause = f"even rivets of {LARGEST_RIVET:g} mm would slip"
        sheet.refuse("rivet", cause, "Take more rows or two straps, or lessen the load")
    rule = sheet.rule(rules.rivet_diameter, plate, kind.deduction)
    floor = named("rivet_that_grips", gripping, note="the thinnest that will not slip")
    rivet = sheet.size("rivet", rule, floor=floor, least=2, most=LARGEST_RIVET, step=1)
    play = 0.5 if rivet < SMALLEST_HOT_RIVET else 1
    hole = sheet.size("hole", rivet + play, RIVETS, least=rivet, most=rivet + 2, step=0.5)
    closest = (2 * rivet + 2) * max(kind.counts)
    source = f"{PROPOSED}: as in a boiler" if kind.service == "structure" else RIVETS
    pitch = sheet.size("pitch", kind.pitch[0] * rivet + kind.pitch[1], source, least=closest, step=1)
    edge = sheet.size("edge_distance", 1.5 * rivet, RIVETS, least=1.2 * rivet, step=1)
    spacing = strap = strap_edge = 0.0
    if kind.spacing:
        source = f"{PROPOSED}: illegible in {RIVETS}" if kind.holes == 3 else RIVETS
        least = (2 if kind.is_chain else 1.85) * rivet + 1
        spacing = sheet.size("row_spacing", kind.spacing * pitch, source, least=least, step=0.5)
    if kind.strap:
        strap = sheet.size("strap.thickness", kind.strap * plate, RIVETS, least=plate / 2)
        strap_edge = sheet.size(
            "strap.edge_distance", kind.strap_edge * edge, RIVETS, least=1.2 * rivet, step=1
        )
    grip = plate + (2 * strap if kind.cover == "two-straps" else strap or plate)
    usual: Head = "snap" if kind.service == "structure" else "boiler"
    closed = Rivet(rivet, hole, grip, head or usual, 0.8 * float(strap or plate))
    note = "unconfirmed: the book's table is lower than this layout gives" * (kind.holes == 3)
    ratio = sheet.result("strength_ratio", sheet.rule(rules.seam_ratio, pitch, rivet, kind.holes), note=note)
    return Seam(kind, plate, closed, pitch, edge, spacing, strap, strap_edge, ratio)


def size_seam(
    sheet: Calculation, kind: Pattern, plate: float, pull: float, strength: float, head: Head | None = None
) -> Seam:
    """For a pull in N per mm of its length, in plate of a tensile strength in MPa."""
    seam, pull = (
        proportion_seam(sheet, kind, plate, kind.least_rivet(pull), head),
        named("pull", pull, "N/mm"),
    )
    load = sheet.rule(rules.rivet_load, pull * seam.pitch, sum(kind.counts), seam.rivet.diameter)
    sheet.check("rivet_load", load, kind.load[1], "kgf/cm2")
    sheet.check("plate_stress", pull / (plate * seam.ratio), strength / kind.safety, "MPa", RIVETS)
    return seam


def trial_plate(sheet: Calculation, least: float, needed: Callable[[float], float]) -> float:
    """The thinnest that is as thick as its own seams ask for: their strength depends on the plate."""
    plate = sheet.pinned("plate")
    if plate is not None:
        return max(plate, 1.0)
    plate = least
    while needed(plate) > plate and plate <= THICKEST_PLATE:
        plate += 1
    return plate


def size_shell(
    sheet: Calculation,
    bore: float,
    pressure: float,
    long: Pattern,
    ring: Pattern,
    strength: float,
    head: Head | None = None,
) -> Shell:
    """A round shell under a gauge pressure in bar. Writes `plate`, `long_seam.*` and `ring_seam.*`."""
    hoop = bore * pressure / 20  # N/mm
    seams = (
        ("long_seam", long, hoop, rules.plate_for_long_seam),
        ("ring_seam", ring, hoop / 2, rules.plate_for_ring_seam),
    )
    rust = sheet.choose("rust_allowance", (0.1, 0.3), RIVETS, "cm", least=0)

    def needed(plate: float) -> float:
        ratios = ((kind, kind.ratio_for(plate, pull), rule) for _, kind, pull, rule in seams)
        return rust + max(
            rule.of(bore, pressure, kind.safety, ratio, strength) for kind, ratio, rule in ratios
        )

    least = THINNEST_PLATE[long.service]
    trial, bare = trial_plate(sheet, least, needed), []
    for name, kind, pull, rule in seams:
        ratio = named("ratio", kind.ratio_for(trial, pull), "", "that of the seam in the plate to be adopted")
        bare.append(
            sheet.result(
                f"{name}.least_plate", sheet.rule(rule, bore, pressure, kind.safety, ratio, strength)
            )
        )
    plate = adopt_plate(sheet, largest(*bare) + rust, trial)
    long_seam, ring_seam = (
        size_seam(sheet.under(name), kind, plate, pull, strength, head) for name, kind, pull, _ in seams
    )
    return Shell(plate, long_seam, ring_seam)


def adopt_plate(sheet: Calculation, needed: float, trial: float) -> float:
    if trial > THICKEST_PLATE:
        cause = f"it would be thicker than the {THICKEST_PLATE:g} mm that can be riveted"
        sheet.refuse("plate", cause, "Take a stronger seam or plate, or lessen the load")
    floor = (
        0 if needed > trial - 1 else named("thinnest_plate", trial, note="that can be riveted and caulked")
    )
    return sheet.size("plate", needed, RIVETS, floor=floor, least=1, most=THICKEST_PLATE, step=1)
