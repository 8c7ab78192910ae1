"""The riveted splice of a flat tie. The pull is along X, and the joint's middle is the origin."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.frames import Point2
from steamwright.sizing.joints import rivet_formulas as rules
from steamwright.sizing.joints.rivets import Head, Rivet
from steamwright.sizing.joints.seams import (
    CHAIN_SPACING,
    LARGEST_RIVET,
    THICKEST_PLATE,
    THINNEST_PLATE,
    Pattern,
    Seam,
    proportion_seam,
)
from steamwright.sizing.joints.source import RIVETS
from steamwright.sizing.terms import named, root
from steamwright.sizing.units import round_up

WIDEST = 2000.0  # mm


@dataclass(frozen=True)
class FlatPlate:
    """It lies on z = 0, with its middle line on X."""

    ends: Point2
    width: float
    thickness: float
    holes: tuple[Point2, ...]
    rivet: Rivet
    is_uppermost: bool = False
    runs_on: bool = False  # it is the end of a longer member


@dataclass(frozen=True)
class Splice:
    seam: Seam
    width: float

    @property
    def holes(self) -> tuple[Point2, ...]:
        """In the bar that begins at x = 0."""
        rows = zip(self.seam.rows, self.seam.spread(self.width, is_tight=False), strict=True)
        return tuple((float(x), y) for x, row in rows for y in row)

    @property
    def bar(self) -> FlatPlate:
        seam = self.seam
        length = round_up(2 * (seam.rows[-1] + seam.edge) + self.width / 2, 10)
        return FlatPlate((0, length), self.width, seam.plate, self.holes, seam.rivet, runs_on=True)

    @property
    def lapping_bar(self) -> FlatPlate:
        ends = (self.seam.width - self.bar.ends[1], self.seam.width)
        return replace(self.bar, ends=ends, is_uppermost=True)

    @property
    def strap(self) -> FlatPlate:
        half, holes = self.seam.width / 2, (*self.holes, *((-x, -y) for x, y in self.holes))
        return FlatPlate((-half, half), self.width, self.seam.strap, holes, self.seam.rivet)


@dataclass(frozen=True)
class _Tie:
    kind: Pattern
    force: float
    strength: float
    head: Head | None

    def splice(self, sheet: Calculation, width: float, plate: float, rivet: float) -> Splice:
        """With its checks."""
        kind, trial = self.kind, proportion_seam(sheet.draft(), self.kind, plate, rivet, self.head)
        if all(row == (0.0,) for row in trial.spread(width, is_tight=False)):
            # In a narrow bar the rivets stand in single file, and are spaced as in chain riveting.
            kind = replace(kind, is_chain=True, spacing=kind.spacing and CHAIN_SPACING)
        seam = proportion_seam(sheet, kind, plate, rivet, self.head)
        if width < 2 * seam.edge:
            sheet.refuse("width", "it has no room for a rivet", f"Give at least {2 * seam.edge:g} mm")
        rows, rivet = seam.spread(width, is_tight=False), seam.rivet.diameter
        count = sheet.result("rivets", sum(map(len, rows)), RIVETS, note="that hold each bar")
        across = named("holes", max(map(len, rows)), "", "in the fullest row")
        load = sheet.rule(rules.rivet_load, self.force, count, rivet)
        sheet.check("rivet_load", load, self.kind.load[1], "kgf/cm2")
        stress = self.force / (plate * (width - across * rivet))
        sheet.check("plate_stress", stress, self.strength / self.kind.safety, "MPa", RIVETS)
        sheet.check("grip", seam.rivet.grip, 4 * rivet, "mm", RIVETS)
        return Splice(seam, width)

    def lightest(self, width: float, plates: Iterable[float], spare: int) -> Splice | None:
        """With the thinnest plate that will do, and a rivet up to `spare` mm thicker than the rule's."""
        for plate in plates:
            if plate * width * self.strength / self.kind.safety < self.force:
                continue
            by_rule = int(self.kind.rivet_for(plate, 0))
            for rivet in range(by_rule, min(by_rule + spare, int(LARGEST_RIVET)) + 1):
                trial = Calculation("trial")
                try:
                    splice = self.splice(trial, width, plate, rivet)
                except DesignError:
                    break
                if trial.finish().passed:
                    return splice
        return None


def size_splice(
    sheet: Calculation, kind: Pattern, force: float, width: float | None, strength: float, head: Head | None
) -> Splice:
    tie, area = _Tie(kind, force, strength, head), force * kind.safety / strength
    plates = range(int(THINNEST_PLATE["structure"]), int(THICKEST_PLATE) + 1)
    if width is None:
        # A flat bar, and then wider until rivets of the usual size are enough.
        trial = round_up(root(12 * area), 10)
        while trial < WIDEST and not tie.lightest(trial, plates[: math.ceil(2.5 * area / trial) + 1], 0):
            trial = min(round_up(1.05 * trial, 10), WIDEST)
        floor = named("width_for_rivets", trial, note="the least that holds enough rivets")
        width = sheet.size("width", root(12 * area), floor=floor, least=20, most=WIDEST, step=10)
    pin = sheet.pinned("plate")
    tried = plates if pin is None else [min(max(pin, 2), THICKEST_PLATE)]
    found = tie.lightest(width, tried, 0) or tie.lightest(width, tried, 6)
    if found is None and pin is None:
        cause = f"no riveted splice {width:g} mm wide carries this force"
        sheet.refuse("width", cause, "Give a wider bar, more rows or two straps")
    if found is None:
        return tie.splice(sheet, width, sheet.size("plate", tried[0], least=2, most=THICKEST_PLATE), 0)
    seam, rivet = found.seam, float(found.seam.rivet.diameter)
    holes = max(map(len, seam.spread(width, is_tight=False)))
    ratio = named("ratio", float(1 - holes * rivet / width), "", "of the bar that the holes leave")
    rule = sheet.rule(rules.plate_for_tie, force, width, kind.safety, ratio, strength)
    enough = named("enough", float(seam.plate), note="the thinnest that takes rivets that grip")
    plate = sheet.size("plate", rule, floor=enough, least=2, most=THICKEST_PLATE, step=1)
    return tie.splice(sheet, width, plate, rivet)
