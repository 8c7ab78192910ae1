"""Pipes of plate: riveted ones with angle flanges, and welded flues. Each stands on Z."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.joints import circle
from steamwright.sizing.frames import Point2
from steamwright.sizing.joints.courses import Course, size_course
from steamwright.sizing.joints.riveting import plate_strength
from steamwright.sizing.joints.rivets import Rivet
from steamwright.sizing.joints.seams import THICKEST_PLATE, pattern, proportion_seam, size_shell
from steamwright.sizing.joints.source import RIVETS
from steamwright.sizing.joints.strips import Station, Stretch, Strip, arc
from steamwright.sizing.piping import formulas as rules
from steamwright.sizing.piping.flanges import PipeFlange, size_flange
from steamwright.sizing.piping.formulas import PIPES
from steamwright.sizing.piping.walls import Vessel
from steamwright.sizing.terms import PI, named
from steamwright.sizing.units import round_up

THINNEST_FLUE = 7.0  # mm
WAVE_PITCH, WAVE_DEPTH = 150.0, 50.0  # mm, proposed: Fox's


@dataclass(frozen=True)
class RivetedPipe:
    """An angle is riveted round each end of its course. The lower one's face is below z = 0."""

    course: Course
    flange: PipeFlange  # its bore is the outside of the plate, and its neck the angle's leg

    @property
    def rivet(self) -> tuple[Rivet, float]:
        shell = self.course.shell
        return self.course.rivet(shell.ring_seam, 0, shell.plate + self.flange.neck)

    @property
    def length(self) -> float:
        return self.course.height + 2 * self.flange.joint.grip


@dataclass(frozen=True)
class Flue:
    """One welded ring, with its ends flanged out for Adamson's joint."""

    bore: float
    plate: float
    length: float
    corner: float  # the inner radius of each flange's bend
    outside: float  # the diameter of the flanges
    rivet: Rivet
    rivet_circle: float
    rivets: int
    caulking_ring: float  # its thickness
    waves: int = 0

    @property
    def holes(self) -> tuple[Point2, ...]:
        return circle(self.rivet_circle / 2, self.rivets)

    @property
    def flat_from(self) -> float:
        """The diameter at which the flanges become flat."""
        return self.bore + 2 * (self.plate + self.corner)

    @property
    def wave_radius(self) -> float:
        return (WAVE_PITCH**2 / 4 + WAVE_DEPTH**2) / (4 * WAVE_DEPTH)

    @property
    def plain_end(self) -> float:
        return (self.length - self.waves * WAVE_PITCH) / 2

    @property
    def section(self) -> Strip:
        """As (radius, z)."""
        flange, corner = Stretch((self.outside - self.flat_from) / 2), arc(self.corner + self.plate / 2, -90)
        angle, radius = math.degrees(math.asin(WAVE_PITCH / 4 / self.wave_radius)), self.wave_radius
        plain = self.plain_end - self.plate - self.corner
        waves = [arc(radius, 2 * angle), arc(radius, -2 * angle)] * self.waves
        barrel = [Stretch(plain), arc(radius, -angle), *waves[:-1], arc(radius, -angle), Stretch(plain)]
        stretches = (flange, corner, *(barrel if self.waves else [Stretch(2 * plain)]), corner, flange)
        return Strip(Station(complex(self.outside / 2, self.plate / 2), -1 + 0j), stretches, self.plate)


def size_riveted_pipe(sheet: Calculation, vessel: Vessel, bore: float, length: float | None) -> RivetedPipe:
    """Proposed: the simplest seams that hold with rivets of about 20 mm."""
    hoop = bore * vessel.pressure / 20
    kinds = [
        pattern("lap", 1, None, "tank"),
        pattern("lap", 2, None, "tank"),
        pattern("two-straps", 2, None, "tank"),
    ]
    long = next((each for each in kinds if each.least_rivet(hoop) <= 20), kinds[-1])
    ring = kinds[0] if kinds[0].least_rivet(hoop / 2) <= 20 else kinds[1]
    shell = size_shell(sheet, bore, vessel.pressure, long, ring, plate_strength(sheet))
    course = size_course(sheet, shell, bore, length, False)
    leg, head = shell.plate + 2, shell.ring_seam.rivet.head_size("boiler")[1]
    flange = size_flange(sheet.under("flange"), vessel, bore + 2 * shell.plate, leg, clear=head, slope=0)
    return RivetedPipe(course, flange)


def size_flue(
    sheet: Calculation,
    bore: float,
    pressure: float,
    length: float | None,
    is_corrugated: bool,
    is_upright: bool,
) -> Flue:
    length = length or sheet.size(
        "length", 1000, least=300, most=6000, step=50, note="between stiffening joints"
    )
    if is_corrugated:
        allowance = sheet.choose("allowance", (1, 3), PIPES, "mm", least=0)
        rule = sheet.rule(rules.flue_plate, bore, pressure, 0, 0, allowance)
    else:
        usual = 50 if is_upright else 80
        factor = sheet.choose("factor", (usual, usual), f"{PIPES}, for a welded seam", most=150)
        allowance = sheet.value("allowance", sheet.rule(rules.flue_allowance, pressure), least=0, most=5)
        rule = sheet.rule(rules.flue_plate, bore, pressure, length, factor, allowance)
    if rule.value > (thickest := min(THICKEST_PLATE, bore / 25, 28)):
        cause = f"it would be over {thickest:g} mm, which can neither be flanged nor kept from burning"
        sheet.refuse("plate", cause, "Give a smaller bore, shorter rings or less pressure")
    plate = sheet.size("plate", rule, floor=THINNEST_FLUE, least=3, most=30)
    sheet.check("least_plate", rule.value, plate, "mm", PIPES)

    own = sheet.under("joint")
    seam = proportion_seam(own, pattern("lap", 1), plate, 0, None)
    corner = own.size("corner", 1.5 * plate, least=plate, note="the inner radius of the flanges")
    ring = own.size("caulking_ring", 1.0 * plate, note="its thickness")
    head = named("rivet_head", seam.rivet.head_size("boiler")[0])
    least = bore + 2 * (plate + corner) + head + 2
    on = own.size("rivet_circle", least, least=least, most=least + 100, step=1)
    fewest = math.ceil(math.pi * on / seam.pitch)
    count = own.count(
        "rivets",
        PI * on / seam.pitch,
        RIVETS,
        least=fewest // 2,
        most=max(math.floor(math.pi * on / (head + 1)), fewest),
    )
    ends = round_up(2 * (plate + corner) + 100, 10)
    if length < (least := ends + 2 * WAVE_PITCH * is_corrugated):
        sheet.refuse("length", "it leaves no room between the flanges", f"Give at least {least:g} mm")
    waves = math.floor((length - ends) / WAVE_PITCH) * is_corrugated
    if waves:
        sheet.result("corrugations", waves, PROPOSED)
    rivet = Rivet(seam.rivet.diameter, seam.rivet.hole, 2 * plate + ring)
    return Flue(bore, plate, length, corner, on + 2 * seam.edge, rivet, on, count, ring, waves)
