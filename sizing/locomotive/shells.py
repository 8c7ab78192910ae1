"""Boiler shells of riveted courses: round, elliptical or two-lobed. Z runs from the rear end forwards."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from steamwright.sizing.calculation import PROPOSED, Calculation, Rule
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import Thread, ThreadSystem
from steamwright.sizing.frames import Point
from steamwright.sizing.inputs import Given, needed
from steamwright.sizing.joints import seams
from steamwright.sizing.joints.seams import Seam
from steamwright.sizing.locomotive import profiles
from steamwright.sizing.locomotive.duty import atmospheres
from steamwright.sizing.locomotive.formulas import boiler as rules
from steamwright.sizing.locomotive.materials import BOILER_IRON
from steamwright.sizing.locomotive.plates import Bent, Holes, Row, places_at, riveted, stand_off
from steamwright.sizing.locomotive.profiles import Profile, Run, Station
from steamwright.sizing.locomotive.source import NO_CODE
from steamwright.sizing.sheet import show
from steamwright.sizing.terms import PI, largest, named, root
from steamwright.sizing.traced_threads import TracedPicker
from steamwright.sizing.units import KGF_CM2

BUTT_GAP = 1.0
LONGEST_COURSE = 1900.0  # mm, proposed
END_PLATE = 1.3  # proposed, in plates: the rivets of a long seam leave room for one inside each end
TIE_PITCH = 250.0  # mm, proposed
FLATTEST_OVAL = 0.6


@dataclass(frozen=True)
class Ties:
    """Upright rods through the middle of a shell, with a nut on each end."""

    thread: Thread
    count: int  # in each course


@dataclass(frozen=True)
class Shell:
    """The courses lie inside and outside by turns, the first inside. Each has one butt, under a strap."""

    profile: Profile  # the inner face of an inner course
    length: float
    courses: int
    long_seam: Seam
    ring_seam: Seam
    ties: Ties | None = None

    @property
    def plate(self) -> float:
        return self.ring_seam.plate

    @property
    def lap(self) -> float:
        return self.ring_seam.width

    @property
    def course_length(self) -> float:
        return float(self.length + (self.courses - 1) * self.lap) / self.courses

    def start_of(self, index: int) -> float:
        return index * (self.course_length - float(self.lap))

    def ring_places(self, *starts: float) -> tuple[Point, ...]:
        """In laps that start at these levels."""
        seam = self.ring_seam
        return places_at(
            lap_stations(self.profile, seam, self.plate), (start + seam.edge for start in starts)
        )

    def _long_places(self, is_outer: bool) -> tuple[Point, ...]:
        seam, middle = self.long_seam, self.profile.offset(self.plate * is_outer)
        low = self.lap + max(seam.edge + 1, END_PLATE * self.plate + head_room(seam) / 2 + 1)
        high = self.course_length - low
        spaces = math.ceil((high - low) / seam.pitch)
        rows = middle.at(seam.edge), middle.at(middle.length - seam.edge)
        return places_at(rows, (low + (high - low) * each / spaces for each in range(spaces + 1)))

    @property
    def tie_levels(self) -> tuple[float, ...]:
        """In each course. They keep their pitch across the ring seams."""
        count = self.ties.count if self.ties else 0
        return tuple(float(self.lap / 2 + (each + 0.5) * self.start_of(1) / count) for each in range(count))

    def course(self, is_outer: bool) -> Bent:
        """From z = 0, with its butt on +X."""
        inside, end = self.profile.offset(self.plate * is_outer), self.course_length
        holes = [
            Holes("ring seams", self.ring_seam.rivet.hole, self.ring_places(0, end - self.lap)),
            Holes("long seam", self.long_seam.rivet.hole, self._long_places(is_outer)),
        ]
        if self.ties:
            ends = inside.at(inside.length / 4), inside.at(3 * inside.length / 4)
            holes.append(Holes("ties", self.ties.thread.diameter, places_at(ends, self.tie_levels)))
        return Bent(inside.trimmed(BUTT_GAP / 2), self.plate, (0, end), BOILER_IRON, tuple(holes))

    def strap(self, is_outer: bool) -> Bent:
        outside, seam = self.profile.offset(self.plate * (1 + is_outer)), self.long_seam
        start = outside.at(-seam.width / 2)
        profile = Profile(start.point, 1j * start.normal, (Run(float(seam.width), start.curvature),))
        holes = Holes("long seam", seam.rivet.hole, self._long_places(is_outer))
        return Bent(
            profile, seam.strap, (self.lap + 1, self.course_length - self.lap - 1), BOILER_IRON, (holes,)
        )

    def long_rivets(self, is_outer: bool) -> Row:
        seam = self.long_seam
        return riveted(
            seam.rivet, self.course(is_outer), seam.plate + seam.strap, self._long_places(is_outer)
        )

    @property
    def ring_rivets(self) -> Row:
        """Between the courses."""
        places = self.ring_places(*(self.start_of(each) for each in range(1, self.courses)))
        return riveted(self.ring_seam.rivet, self.course(False), 2 * self.plate, places)

    def tie_reach(self, is_outer: bool) -> float:
        """From the axis to the seat of a nut."""
        assert self.ties is not None
        outside = self.profile.offset(self.plate * (1 + is_outer))
        top = outside.at(outside.length / 4)
        return round(top.point.imag + stand_off(self.ties.thread.across_corners, [-top.curvature]), 2)


def head_room(seam: Seam) -> float:
    """What one rivet takes of a seam, on the inside of a bend."""
    return float(seam.rivet.head_size(seam.rivet.head)[0] + 3)


def lap_stations(inside: Profile, seam: Seam, plate: float) -> Iterator[Station]:
    """For the rivets through two plates."""
    reach = 2 * float(plate) + seam.rivet.head_size(seam.rivet.head)[1] / 4
    return inside.stations(seam.pitch, head_room(seam), reach=reach)


def size_seams(sheet: Calculation, plate: float, pull: float) -> tuple[Seam, Seam]:
    """By Krause's rules, for a hoop pull in N per mm. The book's own single row is given beside them."""
    long, ring = (
        seams.size_seam(sheet.under(name), seams.pattern(cover, 1), plate, pull * share, seams.PLATE_STRENGTH)  # type: ignore[arg-type]
        for name, cover, share in (("long_seam", "one-strap", 1), ("ring_seam", "lap", 0.5))
    )
    ratio = named("ratio", ring.rivet.diameter / plate, "", "of the rivet to the plate")
    sheet.result(
        "ring_seam.book_pitch", rules.rivet_pitch.of(ratio) * plate, rules.RIVETS, "mm", "to compare"
    )
    return long, ring


def size_plate(sheet: Calculation, diameter: float, pressure: float, floor: Rule | None = None) -> float:
    rule = sheet.rule(rules.barrel_plate, diameter, pressure)
    rule = max(rule, floor or rule, key=lambda each: each.value)
    if rule.value > 32:
        cause = f"it would be {show(rule.value, 'mm')} thick, and no more than 32 mm can be riveted so"
        sheet.refuse("plate", cause, "Give a lower pressure, or a smaller boiler")
    return sheet.size(
        "plate", replace(rule, note=NO_CODE), floor=7, least=max(6, 0.6 * rule.value), most=32, step=1
    )


def size_courses(sheet: Calculation, length: float, seam: Seam, odd: bool = False) -> int:
    most = math.floor(length / (2 * seam.width + 4 * seam.pitch + 100))
    if most < 1:
        sheet.refuse("length", "there is no room for a seam between the ends", "Give a longer shell")
    fewest = min(math.ceil(length / LONGEST_COURSE), most)
    if odd:
        return int(
            sheet.result("courses", max(3, fewest + 1 - fewest % 2), note="the first and last lie inside")
        )
    return sheet.count(
        "courses", length / named("longest_course", LONGEST_COURSE), least=1, most=min(most, 12)
    )


@dataclass(frozen=True)
class ShellWishes:
    width: Annotated[float, Given("mm", 400, 3000)]
    length: Annotated[float, Given("mm", 500, 8000)]
    boiler_pressure: Annotated[float, Given("bar gauge", 0.5, 14)]
    form: Literal["round", "elliptical", "two-lobed"] = "round"
    height: Annotated[float, Given("mm", 300, 3000)] | None = None
    threads: ThreadSystem = "whitworth"


def size_shell(sheet: Calculation, wishes: ShellWishes) -> Shell:
    pressure, width, height = atmospheres(sheet, wishes.boiler_pressure), wishes.width, wishes.height
    if wishes.form == "round":
        if height:
            raise DesignError("height", "a round shell is as high as it is wide", "Remove this key")
        curved = width
        sheet.result("end_plate", sheet.rule(rules.sphere_plate, width, pressure), note="of a half sphere")
    elif wishes.form == "elliptical":
        height, curved = needed(height, "height", '"800 mm"', "it is the short axis"), width
        _within(sheet, height, FLATTEST_OVAL * width, 0.99 * width)
    else:
        curved = height = height or sheet.size("height", width / 1.5, note="of each lobe")
        _within(sheet, height, 0.56 * width, 0.8 * width)
    plate = size_plate(sheet, curved, pressure)
    long, ring = size_seams(sheet, plate, curved * wishes.boiler_pressure / 20)
    shell = Shell(
        profiles.circle(width / 2), wishes.length, size_courses(sheet, wishes.length, ring), long, ring
    )
    if height:
        shell = _tied(sheet, wishes, shell, height, pressure)
    if shell.profile.runs[0].length < long.width / 2 + 10 or 1 / shell.profile.runs[0].curvature < 8 * plate:
        sheet.refuse(
            "width", "plate so thick cannot be bent so sharply", "Give a larger shell or less pressure"
        )
    return shell


def _within(sheet: Calculation, height: float, least: float, most: float) -> None:
    if not least <= height <= most:
        span = f"{math.ceil(least)} to {math.floor(most)} mm"
        sheet.refuse("height", "a shell of this form and width cannot have it", f"Give {span}")


def _tied(sheet: Calculation, wishes: ShellWishes, shell: Shell, height: float, pressure: float) -> Shell:
    own, half_width, half_height = sheet.under("tie"), wishes.width / 2, height / 2
    if wishes.form == "elliptical":
        if height < 0.8 * wishes.width:
            sheet.warn("height", "the rule for the ties takes the ellipse to be nearly round")
        constant = named("constant", rules.RING_CONSTANT, "", "π/8 − 1/π, where the book prints π/4 − 1/π")
        rule = sheet.rule(rules.ellipse_ties, half_width, half_height, shell.plate, pressure, constant)
    else:
        rule = sheet.rule(rules.lobe_ties, half_width, half_height, shell.plate)
    section = own.result("section", rule, note="mm2 for each mm of the shell's length")
    reach = named("course", shell.start_of(1), note="from one ring seam to the next")
    count = own.count("count", reach / TIE_PITCH, least=1, most=max(1, int(reach / (shell.lap + 120))))
    area = largest(section * reach / own.term("count"), 0)
    core = root(4 * area / PI)
    thread = TracedPicker(wishes.threads).by_diameter(own, "diameter", 1.2 * core, floor=max(16, 1.18 * core))
    own.check("area", area, float(thread.core_area) * 1.02, "mm2", rule.source)
    if wishes.form == "elliptical":
        return replace(shell, profile=profiles.oval(half_width, half_height), ties=Ties(thread, count))
    pull = wishes.boiler_pressure / 5 * (half_width - half_height) * reach / own.term("count")
    own.check("stress", pull / float(thread.core_area), 2 * rules.TIE_STRESS * KGF_CM2, "MPa", PROPOSED)
    flat = max(thread.across_corners + 4, head_room(shell.ring_seam) + 1)
    if half_width - half_height - flat / 2 < 20:
        sheet.refuse("height", "the lobes leave no waist for the ties", "Give a lower or wider shell")
    profile = profiles.lobes(half_width, half_height, 7 * shell.plate, flat)
    return replace(shell, profile=profile, ties=Ties(thread, count))
