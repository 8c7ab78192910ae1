"""Chapter VI.1: the stop valve, relief valves, drain cocks and indicator cocks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import TypeVar

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.cylinders.castings import AnyCylinder, Cylinder, FourValveCylinder
from steamwright.sizing.cylinders.mountings import Cock, ReliefValve, Spring
from steamwright.sizing.cylinders.pipes import Branch, Flange
from steamwright.sizing.cylinders.stop_valves import Disc, StopValve, square_on
from steamwright.sizing.fasteners.pipe_threads import pipe_thread
from steamwright.sizing.fasteners.threads import threads
from steamwright.sizing.frames import Frame
from steamwright.sizing.marine import pipes
from steamwright.sizing.marine.barrels import studded_joint
from steamwright.sizing.marine.basis import SMALL_BORE, Basis
from steamwright.sizing.marine.formulas import castings, mountings, strength
from steamwright.sizing.marine.glands import stuffing_box
from steamwright.sizing.marine.source import book
from steamwright.sizing.marine.stages import Stage
from steamwright.sizing.materials import CAST_STEEL, GUNMETAL
from steamwright.sizing.terms import largest, named, root, smallest
from steamwright.sizing.traced_threads import measure
from steamwright.sizing.units import KGF_CM2, round_up

Cast = TypeVar("Cast", Cylinder, FourValveCylinder)

SOURCE = book("VI.1")
INDICATOR_BORE = 16  # mm
# All proposed. Stresses are in kgf/cm², and bores in mm.
SPRING_STRESS, BODY_STRESS, SPINDLE_STRESS = 4500, 350, 500
SPRING_TURNS = 6
LARGEST_SCREWED_VALVE, LARGEST_BRONZE_BODY = 32, 60


@dataclass(frozen=True)
class Mounting:
    """On a boss or branch, in its cylinder's coordinates."""

    piece: Cock | ReliefValve | StopValve
    face: Frame

    def reach(self, direction: tuple[float, float]) -> float:
        """From the cylinder's axis, in plan."""
        piece = self.piece
        length = piece.outlet.origin[0] + piece.radius if isinstance(piece, StopValve) else piece.length
        half = piece.barrel / 2 if isinstance(piece, Cock) else piece.radius
        corners = (self.face.point(x, 0, z) for x in (-half, half) for z in (0, length))
        return max(x * direction[0] + y * direction[1] for x, y, _ in corners)


def mounted(basis: Basis, stage: Stage, casting: Cylinder) -> tuple[Cylinder, tuple[Mounting, ...]]:
    bosses = (*casting.bosses, *_indicator_bosses(basis, stage, casting))
    return fitted_out(basis, stage, replace(casting, bosses=bosses))


def fitted_out(basis: Basis, stage: Stage, casting: Cast) -> tuple[Cast, tuple[Mounting, ...]]:
    """The casting with its bosses made ready, and what goes on them."""
    relief, bosses, found = _relief_valve(basis, stage, casting), [], []
    for boss in casting.bosses:
        piece = relief if boss.name.startswith("relief") else _cock(casting, boss)
        if piece:
            boss = boss.taking(piece.thread if isinstance(piece, Cock) else piece.mount)
            found.append(Mounting(piece, boss.face))
        bosses.append(boss)
    if stage is basis.stages[0]:
        found.append(Mounting(_stop_valve(basis, casting), casting.inlet.face))
    return replace(casting, bosses=tuple(bosses)), tuple(found)


def _indicator_bosses(basis: Basis, stage: Stage, casting: Cylinder) -> Iterator[Branch]:
    """On a small cylinder the drain cock serves the indicator too, as the book allows."""
    barrel, wall = casting.barrel, casting.chest.wall
    note = "no wider than the relief valve"
    bore = basis.sheet.size(
        f"{stage.name}.indicator.bore",
        smallest(INDICATOR_BORE, barrel.relief_bore),
        SOURCE if barrel.relief_bore >= INDICATOR_BORE else PROPOSED,
        least=2,
        most=barrel.relief_bore,
        note=note,
    )
    reach = pipes.boss_reach(barrel, casting.cover.radius)
    head, crank = pipes.end_holes(barrel, bore)
    yield pipes.radial_boss("indicator cock, head end", -1, reach, bore, wall, *head)
    if stage.bore >= SMALL_BORE:
        yield pipes.radial_boss("indicator cock, crank end", 0, reach, bore, wall, *crank)


def _cock(casting: AnyCylinder, boss: Branch) -> Cock | None:
    """A jacket's bosses take pipes. So does a chest's drain that lies close under the inlet's flange."""
    thread, flange = pipe_thread(boss.bore), casting.inlet.flange
    if thread is None or flange is None or boss.name.startswith("jacket"):
        return None
    cock, beside_inlet = Cock(thread), boss.name == "chest drain" and boss.face.z == casting.inlet.face.z
    return None if beside_inlet and boss.face.origin[2] + cock.radius > -flange.radius - 2 else cock


def _relief_valve(basis: Basis, stage: Stage, casting: AnyCylinder) -> ReliefValve:
    sheet, bore = basis.sheet.under(f"{stage.name}.relief"), casting.barrel.relief_bore
    margin = sheet.choose("margin", (1.2, 1.25), SOURCE, least=1.05, most=2)
    pressure = sheet.value("set_pressure", margin * stage.wall_pressure, SOURCE, "bar", note="over the air's")
    return spring_loaded_valve(basis, sheet, bore, pressure)


def spring_loaded_valve(basis: Basis, sheet: Calculation, bore: float, pressure: float) -> ReliefValve:
    force = sheet.result("force", sheet.rule(strength.piston_force, bore, pressure))
    wall = sheet.size("wall", bore / 10 + 1.5, least=1.5, most=bore / 2 + 2)
    coil = sheet.size("spring.diameter", 0.9 * bore + 2, least=0.8 * bore + 2, most=2 * bore + 2)
    rule = sheet.rule(mountings.spring_wire, force, coil, 0.9 * SPRING_STRESS * KGF_CM2)
    wire = sheet.size("spring.wire", rule, floor=0.5, least=0.3, most=coil / 3 + 0.5, step=0.1)
    sheet.check(
        "spring.stress", sheet.rule(mountings.spring_stress, force, coil, wire), SPRING_STRESS, "kgf/cm2"
    )
    # The coils stay apart when the valve lifts by a quarter of its bore, and the cap is past the outlet.
    least = largest((SPRING_TURNS + 1) * wire + 0.4 * bore + 1, bore + 2)
    length = sheet.size("spring.length", least, least=least, note="as fitted")
    deflection = sheet.rule(mountings.spring_deflection, force, coil, SPRING_TURNS, wire)
    free = sheet.result(
        "spring.free_length", length + sheet.result("spring.deflection", deflection), unit="mm"
    )
    spring = Spring(wire, coil, SPRING_TURNS, length, round(free, 1))
    if bore <= LARGEST_SCREWED_VALVE and (thread := pipe_thread(bore)):
        return ReliefValve(bore, wall, thread, spring, round(pressure, 1))
    stud = basis.threads.by_diameter(sheet, "stud", bore / 25 + 9)
    least_radius = bore / 2 + wall + measure(stud, "reach")
    joint = studded_joint(sheet, stud, bore / 2, least_radius, pressure, 7, round_up(1.1 * stud.diameter))
    return ReliefValve(bore, wall, Flange(bore, joint), spring, round(pressure, 1))


def _stop_valve(basis: Basis, casting: AnyCylinder) -> StopValve:
    sheet, pressure = basis.sheet.under("stop_valve"), basis.main.boiler_pressure
    flange = casting.inlet.flange
    assert flange is not None
    bore, joint = flange.bore, flange.joint
    ring = sheet.size("seat_ring", bore / 16 + 1.5, least=1.5, most=bore / 4 + 2, note="its width")
    force = sheet.result("force", sheet.rule(strength.piston_force, bore + 2 * ring, pressure))
    core = sheet.rule(strength.core_diameter, force, 1, 0.8 * SPINDLE_STRESS * KGF_CM2)
    screw = basis.threads.by_core(sheet, "screw", core, floor=largest(bore / 6, 10))
    sheet.check(
        "screw.stress", sheet.rule(strength.core_stress, force, 1, screw.core), SPINDLE_STRESS, "kgf/cm2"
    )
    if screw.core < 8:
        sheet.refuse("screw", "it leaves no metal for the wheel's square", "Give 10 mm or more")
    rod = named("spindle", float(math.floor(screw.core)), note="within the screw's core")
    thickness = sheet.size("disc.thickness", bore * root(pressure / 1000) + 2, least=2, most=bore / 2 + 2)
    disc = Disc(bore + 2 * ring, thickness, rod)
    widest = named("disc", float(max(disc.diameter, disc.boss)), note="its diameter")
    least = widest + 0.3 * bore + 2
    chamber = sheet.size("chamber", least, least=least, most=2 * least, note="its bore")
    # The necks of the branches pass between the nuts.
    most = named("inside_nuts", float(joint.radius - bore / 2 - joint.thread.across_corners / 2 - 0.5))
    strong = castings.warship_wall.of(chamber, pressure, 0.8 * BODY_STRESS * KGF_CM2)
    wall = sheet.size("wall", largest(bore / 16 + 2.5, strong), least=2, most=most)
    sheet.check(
        "wall.stress", sheet.rule(castings.hoop_stress, chamber, pressure, wall), BODY_STRESS, "kgf/cm2"
    )
    stud = basis.threads.by_diameter(sheet, "bonnet.stud", joint.thread.diameter)
    box = replace(stuffing_box(basis, "stop_valve.gland", rod, wall), tapped=screw.diameter)
    if box.neck_diameter < screw.diameter + 0.5:
        sheet.refuse("gland.bore", "the neck bush has no seat beside the screw", "Make it larger")
    least_radius = max(chamber / 2 + wall / 2 + stud.diameter, box.outer_diameter / 2 + stud.reach)
    grip = round_up(max(1.2 * stud.diameter, chamber * root(pressure / 1000)))
    bonnet = studded_joint(sheet.under("bonnet"), stud, chamber / 2, least_radius, pressure, 6, grip)
    lift = sheet.size("lift", bore / 4, least=bore / 4, most=bore)
    wheel = sheet.size("wheel", 9 * screw.diameter / 2 + 1.5 * bore, least=5 * screw.diameter)
    nut = [each for each in threads(basis.duty.threads) if each.diameter <= 0.95 * square_on(rod)][-1]
    material = GUNMETAL if bore <= LARGEST_BRONZE_BODY else CAST_STEEL
    return StopValve(flange, wall, material, ring, disc, chamber, lift, screw, box, bonnet, wheel, nut)
