"""Bolted flanges. A flange's face is z = 0, and Z points into its pipe."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.pipes import Flange
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle
from steamwright.sizing.fasteners.threads import Thread, threads
from steamwright.sizing.frames import Point2
from steamwright.sizing.joints import screw_formulas
from steamwright.sizing.joints.bolts import permitted_stress
from steamwright.sizing.piping import formulas as rules
from steamwright.sizing.piping.formulas import PIPES
from steamwright.sizing.piping.walls import Vessel
from steamwright.sizing.terms import PI, largest, named, root, smallest
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import round_up

WIDEST_PITCH, SMALLEST_BOLT = 160, 12.0  # mm; the second admits 1/2 in and M12
GROUND_JOINT = 20  # mm, its greatest width (VI.A.2)
# All proposed.
LARGEST_BOLT, FACE_HEIGHT = 130.0, 2.0  # mm
HIGH_PRESSURE = 40  # bar; above it the bolts are of steel
BENDING = 1.25  # a flange's stress over that of its wall


@dataclass(frozen=True)
class PipeFlange(Flange):
    wall: float
    neck: float  # the wall at the flange
    taper: float  # the length of the neck
    face: float  # the width of the raised face
    rim: float  # its radius

    @property
    def radius(self) -> float:
        return self.rim

    @property
    def length(self) -> float:
        return self.joint.grip + self.taper

    @property
    def shortest_pipe(self) -> float:
        """With one at each end, and room between them to put the bolts in."""
        return 2 * max(self.length, self.joint.top) + self.joint.fastener.length

    @property
    def outline(self) -> list[Point2]:
        """From the edge of its face to the end of its neck, as (radius, z)."""
        inside, grip = self.bore / 2, self.joint.grip
        face = [(inside + self.face, 0.0), (inside + self.face, FACE_HEIGHT), (self.rim, FACE_HEIGHT)]
        return [*face, (self.rim, grip), (inside + self.neck, grip), (inside + self.wall, self.length)]


@dataclass(frozen=True)
class BoltRing:
    thread: Thread
    count: int
    circle: float
    force: float

    @property
    def points(self) -> tuple[Point2, ...]:
        return circle(self.circle / 2, self.count)


def size_bolt_ring(
    sheet: Calculation,
    vessel: Vessel,
    bore: float,
    force_on: Callable[[float], float],
    radius_for: Callable[[Thread], float],
    usual: float,
) -> BoltRing:
    """The force depends on the bolts' diameter. Beyond a `usual` one, more bolts come before thicker ones."""
    stress = permitted_stress(
        sheet.under("bolt"), "steel" if vessel.pressure > HIGH_PRESSURE else "iron", "retightened"
    )

    def counts(thread: Thread) -> tuple[float, float, int]:
        """For tightness and for strength, and the most that leave room for a spanner."""
        round_it = 2 * math.pi * float(radius_for(thread))
        most = 2 * math.floor(math.pi / math.asin(min(math.pi * thread.least_pitch / round_it, 1)) / 2)
        tight = max(rules.fewest_bolts(bore), min(round_it / WIDEST_PITCH, most))
        return tight, float(force_on(thread.diameter) / (thread.core_area * stress)), most

    def is_enough(thread: Thread) -> bool:
        tight, strong, most = counts(thread)
        return strong <= (
            max(most, round_up(tight, 2)) if thread.diameter >= max(usual, 19) else round_up(tight, 2)
        )

    table = [
        each for each in threads(vessel.threads.system) if SMALLEST_BOLT <= each.diameter <= LARGEST_BOLT
    ]
    if (first := next(filter(is_enough, table), None)) is None:
        sheet.refuse("bolts", "there is no room for enough of them", "Give a smaller bore or less pressure")
    trial = named("bolts", round_up(max(counts(first)[:2]), 2), "", "as many as will be adopted")
    core = sheet.rule(screw_formulas.core, named("force", force_on(first.diameter), "N") / trial, stress)
    thread = vessel.threads.by_core(sheet, "bolt.diameter", core, floor=first.diameter)
    force = sheet.result("force", force_on(thread.diameter), PIPES, "N")
    tight, strong, _ = counts(thread)
    tight = named("for_tightness", tight, "", f"by the book's table, and at most {WIDEST_PITCH} mm apart")
    wanted = largest(tight, named("for_strength", strong, ""))
    count = sheet.count("bolts", wanted, PIPES, least=4, most=2 * math.ceil(wanted) + 2, step=2)
    if count % 2:
        sheet.refuse("bolts", f"{count} is odd", "Give an even number")
    spanner = named("for_spanner", thread.least_pitch / math.sin(math.pi / count))
    least = largest(2 * radius_for(thread), spanner)
    diameter = sheet.size("bolt_circle", least, PIPES, least=least, most=1.5 * least, step=1)
    per_bolt = force / sheet.term("bolts")
    sheet.check(
        "bolt.core_stress",
        sheet.rule(screw_formulas.core_stress, per_bolt, measure(thread, "core")),
        stress,
        "MPa",
    )
    if diameter * math.sin(math.pi / count) > WIDEST_PITCH + 1:
        sheet.warn("bolts", f"they are more than the {WIDEST_PITCH} mm apart that {PIPES} allows")
    return BoltRing(thread, count, diameter, force)


def size_flange(
    sheet: Calculation,
    vessel: Vessel,
    bore: float,
    wall: float,
    least_neck: float = 0.0,
    clear: float = 0.0,
    slope: float = 5,
) -> PipeFlange:
    """Its nuts keep `clear` of the neck by so much more. That is `slope` times as long as it is raised."""

    def neck_for(diameter: float) -> float:
        return round_up(max(diameter, wall, least_neck))

    def radius_for(thread: Thread) -> float:
        neck = named("neck", neck_for(thread.diameter) + clear)
        return bore / 2 + neck + 0.25 * thread.diameter + measure(thread, "across_corners") / 2

    def face_for(diameter: float) -> float:
        """Under a press's pressure the joint is a ground one."""
        return smallest(1.25 * diameter, GROUND_JOINT) if vessel.pressure > HIGH_PRESSURE else 1.25 * diameter

    def force_on(diameter: float) -> float:
        return rules.joint_force.of(bore, round_up(face_for(diameter)), vessel.pressure)

    ring = size_bolt_ring(sheet, vessel, bore, force_on, radius_for, wall)
    thread, note = ring.thread, "unconfirmed: the figure that names this size is lost"
    thick = neck_for(thread.diameter)
    neck = sheet.size(
        "neck",
        largest(thread.diameter, wall, least_neck),
        PIPES,
        least=max(wall, least_neck),
        most=thick,
        note=note,
    )
    taper = sheet.size(
        "neck_length", slope * (neck - wall), PIPES if slope == 5 else PROPOSED, least=0, most=10 * thick
    )
    inside_holes = (ring.circle - thread.clearance_hole - bore) / 2 - 0.5
    face = sheet.size("face", face_for(thread.diameter), PIPES, least=5, most=inside_holes, note="its width")
    least = ring.circle + measure(thread, "across_corners") + 0.5 * thread.diameter
    outside = sheet.size(
        "diameter", least, PIPES, least=ring.circle + thread.across_corners, most=1.5 * least
    )
    foot = bore + 2 * neck
    bent, limit = 3 * ring.force * (ring.circle - foot) / (PI * foot), BENDING * vessel.stress
    strong = named("for_bending", root(bent / limit))
    thickness = sheet.size("thickness", 1.25 * thread.diameter, PIPES, floor=strong)
    sheet.check("bending_stress", bent / thickness**2, limit, "MPa", PROPOSED)
    grip = thickness + FACE_HEIGHT
    return PipeFlange(
        bore, Joint(thread, ring.points, grip, Fastening.BOLT, grip), wall, neck, taper, face, outside / 2
    )
