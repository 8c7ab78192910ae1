"""Sizing the smokebox, regulator and grate. Their openings are by the book's ratios."""

import math
from dataclasses import dataclass

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.cylinders.glands import StuffingBox
from steamwright.sizing.fasteners.joints import Fastening, Joint, circle
from steamwright.sizing.fasteners.threads import Thread
from steamwright.sizing.locomotive.boilers import Boiler
from steamwright.sizing.locomotive.cylinders import Steam, round_bore
from steamwright.sizing.locomotive.duty import Duty
from steamwright.sizing.locomotive.fittings import BlastPipe, Chimney, Door, Grate, Regulator, RodGuide
from steamwright.sizing.locomotive.formulas import ratios
from steamwright.sizing.locomotive.formulas.ratios import RATIOS
from steamwright.sizing.locomotive.materials import BLACK_IRON
from steamwright.sizing.locomotive.pipework import PIPE_WALL
from steamwright.sizing.locomotive.plates import Bent, Flanged, Holes, Row, Seating, places_at, riveted
from steamwright.sizing.locomotive.shells import BUTT_GAP, head_room
from steamwright.sizing.locomotive.wheels import Track
from steamwright.sizing.locomotive.wheelsets import BUILT
from steamwright.sizing.marine.barrels import studded_joint
from steamwright.sizing.marine.mountings import spring_loaded_valve
from steamwright.sizing.terms import largest, named
from steamwright.sizing.units import round_up

PAN_DEPTH = 140.0  # mm, proposed


@dataclass(frozen=True)
class Smokebox:
    """In the boiler's coordinates."""

    shell: Bent
    front: Flanged
    rivets: Row
    door: Door
    chimney: Chimney
    blast_pipe: BlastPipe
    middle: float

    @property
    def radius(self) -> float:
        return self.chimney.seating.radius

    @property
    def end(self) -> float:
        return self.shell.levels[1]


def _seating(radius: float, shell: float, bolt: Thread, opening: float, count: int) -> tuple[Seating, float]:
    """With the diameter of its flange."""
    ring = round_up(opening / 2 + bolt.reach + 8)
    seating = Seating(radius, shell, round_up(1.1 * bolt.diameter), bolt, circle(ring, count))
    return seating, 2 * round_up(ring + 1.3 * bolt.reach + ring / radius * seating.thickness)


def size_smokebox(
    sheet: Calculation, duty: Duty, track: Track, steam: Steam, boiler: Boiler, height: float
) -> Smokebox:
    """Still without the holes for its cradle and for the exhaust pipes."""
    barrel, radius, threads = boiler.barrel, boiler.section.radius, steam.basis.threads
    plate = sheet.size("smokebox.plate", 0.6 * barrel.plate, floor=6, least=5, most=barrel.plate, step=1)
    own = sheet.under("chimney")
    bore = own.size("bore", 0.93 * duty.bore, BUILT, least=150, most=0.75 * radius)
    bolt, outside = threads.near(16), float(radius + barrel.plate + plate)
    seating, base = _seating(outside, plate, bolt, 1.2 * bore + 16, 8)
    length = sheet.size(
        "smokebox.length",
        1.42 * radius,
        BUILT,
        least=base + barrel.lap + 60,
        most=max(3 * radius, base + 300),
    )
    top = named("boiler_top", float(height + outside), note="over the rails")
    tall = own.size(
        "height", 4300 * named("scale", track.scale, "") - top, least=track.scaled(950), most=2000
    )
    chimney = Chimney(bore, 8, outside + tall, seating, base)

    start, end, seam = barrel.length - barrel.lap, float(barrel.length + length), barrel.ring_seam
    middle, inside = round(end - (length + barrel.lap) / 2), barrel.profile.offset(barrel.plate)
    front_places = places_at(inside.stations(3 * seam.pitch, head_room(seam)), [end - plate - seam.edge])
    flange = Bent(
        inside.offset(-plate),
        plate,
        (end - plate - seam.width, end - plate),
        BLACK_IRON,
        (Holes("rivets", seam.rivet.hole, front_places),),
    )
    screw, opening = threads.near(16), round_up(1.45 * radius, 10)
    door = Door(
        opening,
        round_up(1.2 * plate),
        round_up(opening / 9),
        Joint(screw, circle(opening / 2 + 1.5 * screw.reach, 6), round_up(1.2 * plate), Fastening.SCREW),
    )
    tapped = Holes(
        f"door, tapped {screw.designation}", screw.diameter, tuple((x, y, 0.0) for x, y in door.joint.points)
    )
    front = Flanged(inside, (end - plate, end), BLACK_IRON, (flange,), (tapped,), (0.0, opening))
    holes = (
        Holes("end seams", seam.rivet.hole, barrel.ring_places(start) + front_places),
        Holes("chimney", bore, ((0.0, outside, middle),)),
        seating.holes("chimney bolts", middle),
    )
    shell = Bent(inside.trimmed(BUTT_GAP / 2), plate, (start, end), BLACK_IRON, holes)
    return Smokebox(
        shell,
        front,
        riveted(seam.rivet, flange, 2 * plate, front_places),
        door,
        chimney,
        _blast_pipe(sheet.under("blast_pipe"), duty, steam, radius),
        middle,
    )


def _blast_pipe(sheet: Calculation, duty: Duty, steam: Steam, radius: float) -> BlastPipe:
    """Its height waits for the level of the exhaust pipes."""
    pipe = steam.cylinder.exhaust.bore
    bore = sheet.size(
        "bore",
        ratios.blast_pipe.of(duty.surface) ** 0.5 * 1128.4,
        RATIOS,
        least=pipe + 2 * PIPE_WALL + 12,
        most=max(0.45 * radius, pipe + 30),
    )
    nozzle = round_bore(sheet, "nozzle", ratios.blast_nozzle.of(duty.surface), bore - 5)
    return BlastPipe(pipe + 2 * PIPE_WALL, pipe, round_up(bore / 2 + 80), 50, bore, nozzle, 0, 10)


def size_regulator(sheet: Calculation, duty: Duty, steam: Steam, boiler: Boiler) -> Regulator:
    own, basis = sheet.under("regulator"), steam.basis
    branch, barrel = steam.cylinder.inlet.flange, boiler.barrel
    assert branch is not None
    pressure, radius = basis.stages[0].wall_pressure, float(boiler.section.radius + barrel.plate)
    area = own.value("area", sheet.rule(ratios.regulator, duty.surface))
    along = own.size("port.width", 0.75 * branch.bore, least=0.5 * branch.bore, most=0.8 * branch.bore + 5)
    across = own.size("port.breadth", 1e6 * area / along, RATIOS, most=2.2 * branch.bore)
    lap, wall = 12.0, own.size("wall", boiler.section.radius / 100 + 8, least=8, most=25)
    least = named(
        "for_slide", 2 * math.hypot(across / 2 + lap, 1.5 * along + 2 * lap) + 10, note="when it is open"
    )
    bore = own.size("bore", least, least=least, most=1.1 * least)
    stud = basis.threads.near(wall + 4)
    seating, base = _seating(radius, barrel.plate, stud, bore + 2 * wall, 12)
    if base > min(1.7 * radius, barrel.course_length - 2 * barrel.lap - 20):
        own.refuse(
            "bore", "the regulator does not fit on the barrel's front course", "Pin a smaller regulator.area"
        )
    cover = studded_joint(
        own.under("cover"), stud, bore / 2, bore / 2 + wall + stud.diameter / 2, pressure, 7, 30
    )
    valve_bore = round_bore(sheet, "safety_valve.bore", ratios.safety_valve.of(duty.surface), 0.4 * bore)
    valve = spring_loaded_valve(basis, sheet.under("safety_valve"), largest(valve_bore, 34), pressure)
    box = StuffingBox(25, 45, 45, 22, 20, basis.threads.near(12), 2, 10)
    level = round_up(radius + seating.joint.top + branch.radius + 5)
    return Regulator(
        seating,
        base,
        bore,
        wall,
        branch,
        level,
        (across, along),
        lap,
        box,
        cover,
        valve,
        own.size("opening", sheet.rule(ratios.steam_pipe, duty.surface), most=0.8 * bore),
    )


def rod_guide(steam: Steam, boiler: Boiler, regulator: Regulator) -> RodGuide:
    section = boiler.section
    return RodGuide(
        steam.basis.threads.near(25),
        section.plate,
        44,
        regulator.rod_level - section.casing_radius - section.plate,
        regulator.box.rod,
    )


def size_grate(sheet: Calculation, boiler: Boiler) -> Grate:
    section, own = boiler.section, sheet.under("grate")
    clear = boiler.head_height + 2
    half = float(section.grate_width / 2 - clear)
    bars = own.count("bars", 2 * half / named("bar_pitch", 40), least=6, most=int(half / 14))
    lengths = own.count("lengths", section.grate_length / named("longest_bar", 1100), least=1, most=5)
    levels = (boiler.fire[0] + clear, boiler.fire[1] - clear)
    return Grate(
        half, levels, section.ring_height, PAN_DEPTH, boiler.ring.pan, section.half_width, lengths, bars
    )
