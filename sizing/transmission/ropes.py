"""The kind `rope-drive`: ropes of hemp or cotton side by side, one endless rope with a weight, or wire."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.fasteners.threads import ThreadPicker, ThreadSystem
from steamwright.sizing.frames import ALONG_SHAFT, ORIGIN, Frame, at
from steamwright.sizing.inputs import Given, unused
from steamwright.sizing.tables import read_table, standard_row
from steamwright.sizing.terms import PI, cube_root, largest, named, smallest
from steamwright.sizing.transmission import formulas
from steamwright.sizing.transmission.axles import Journalled, Mounted, lay_axle, size_sheave
from steamwright.sizing.transmission.bands import Band, Piece, Sheave, endless, length_of
from steamwright.sizing.transmission.drives import (
    LARGEST_WHEEL,
    NAMES,
    Drive,
    Duty,
    Wheels,
    check_centres,
    check_sole_plates,
    size_side,
    size_wheels,
    wheel_weight,
)
from steamwright.sizing.transmission.rims import Grooves, Rim, grooved_rim, rope_grooves
from steamwright.sizing.transmission.source import GEOMETRY, ROPES
from steamwright.sizing.transmission.stuffs import LEATHER, rope_material
from steamwright.sizing.transmission.tensioning import Carriage, size_carriage
from steamwright.sizing.transmission.turning import Turned
from steamwright.sizing.transmission.wheels import size_wheel
from steamwright.sizing.units import KGF_CM2, PS

Rows = tuple[dict[str, str], ...]
Stuff = Literal["hemp", "cotton", "iron-wire", "steel-wire"]
# Krause, III.B: the greatest speed in m/s, the least sheave in ropes, and the range of the centres in m.
LIMITS = {"hemp": (25, 30, (5, 25)), "cotton": (25, 20, (3, 25)), "iron-wire": (30, 150, (15, 150))}
LIMITS["steel-wire"] = LIMITS["iron-wire"]
SHEAVE_IN_WIRES, SPLICE = 1500, 3  # the second in m
FAST = {False: 20, True: 29}  # m/s, by whether it is wire; proposed
USUAL_ROPES, MOST_ROPES, MOST_TURNS = 6, 36, 20  # proposed


@dataclass(frozen=True)
class RopeWishes(Duty):
    rope: Stuff = "hemp"
    centres: Annotated[float, Given("mm", 2000, 150_000)] | None = None
    tension_weight: bool = False
    split: bool = False
    threads: ThreadSystem = "whitworth"


@dataclass(frozen=True)
class Ropes:
    wheels: Wheels
    diameter: float
    weight: float  # kg a metre
    count: int  # of ropes or turns
    words: str


def _try_rope(
    sheet: Calculation, wishes: RopeWishes, row: dict[str, str], is_fast: bool
) -> tuple[Ropes, float]:
    """With how many such ropes are needed. One that `is_fast` runs nearly as fast as it may."""
    is_wire, (fastest, bend, _) = "wire" in wishes.rope, LIMITS[wishes.rope]
    rope = sheet.standard(
        "rope.diameter",
        float(row["diameter"]),
        ROPES,
        float(row["diameter"]),
        "from the makers' table",
        math.inf,
    )
    least = bend * rope
    if is_wire:
        wire = sheet.result("rope.wire", float(row["wire"]), ROPES, "mm")
        least = largest(least, SHEAVE_IN_WIRES * wire)
        usual = smallest(4.3 * cube_root(wishes.power / PS), 25)  # the book: 10 to 30 m/s, by the power
    else:
        least, usual = largest(30, bend) * rope, smallest(4 * cube_root(wishes.power / PS), 17.5)
    speed = named("rim_speed", FAST[is_wire] if is_fast else usual, "m/s")
    smaller = largest(formulas.wheel_diameter.of(speed, largest(wishes.speed, wishes.driven_speed)), least)
    wheels = size_wheels(sheet, wishes, smaller, ROPES, fastest)
    sheet.check("rope.bending", least if is_wire else bend * rope, min(wheels.diameters), "mm", ROPES)
    weight = sheet.result("rope.weight", float(row["weight" if is_wire else wishes.rope]), ROPES, "kg/m")
    words = f"{wishes.rope.replace('-', ' ').capitalize()} rope {rope:g} mm"
    if wishes.tension_weight:
        each = sheet.value("rope.force", sheet.rule(formulas.force_per_turn, rope))
        count = sheet.count("turns", wheels.force / each, ROPES, least=1, most=MOST_TURNS)
        sheet.check("rope.load", wheels.force / count, each, "N", ROPES)
        return Ropes(wheels, rope, weight, count, words), wheels.force / each
    stress = formulas.permitted_stress(wishes.rope, wheels.rim_speed) * KGF_CM2
    stress = sheet.value("rope.allowed_stress", stress, ROPES, "MPa", note="at this speed")
    strand = wire if is_wire else rope
    needed = sheet.rule(formulas.rope_count, wheels.force, stress, strand)
    if is_wire:
        sheet.result("rope.wires_needed", needed)
        count = int(sheet.result("rope.wires", float(row["wires"]), ROPES))
        words += f", {count} wires of {wire:g} mm"
    else:
        count = sheet.count("ropes", needed, least=1, most=MOST_ROPES)
    sheet.check("rope.stress", 8 * wheels.force / (count * PI * strand**2), stress, "MPa", ROPES)
    return Ropes(wheels, rope, weight, 1 if is_wire else count, words), needed.value / (
        count if is_wire else 1
    )


def _bendable(sheet: Calculation, wishes: RopeWishes, rows: Rows) -> Rows:
    """The ropes that can go round the smaller sheave, whose size its speed or the larger one limits."""
    (fastest, bend, _), (slower, faster) = LIMITS[wishes.rope], sorted((wishes.speed, wishes.driven_speed))
    if wishes.driver_diameter:
        key, remedy, room = (
            "driver_diameter",
            "Give a larger sheave",
            wishes.driver_diameter * wishes.speed / faster,
        )
    else:
        key, remedy, bend = (
            "speed" if faster == wishes.speed else "driven_speed",
            "Give less, or use a belt",
            max(bend, 30),
        )
        room = min(formulas.wheel_diameter.of(0.97 * fastest, faster), 0.99 * LARGEST_WHEEL * slower / faster)
    needs = [max(bend * float(row["diameter"]), SHEAVE_IN_WIRES * float(row.get("wire", 0))) for row in rows]
    if needs[0] > room + 1e-6:
        cause = f"the thinnest rope needs a sheave of {needs[0]:g} mm, and the smaller has {room:.0f} at most"
        sheet.refuse(key, cause, remedy)
    return tuple(row for row, need in zip(rows, needs, strict=True) if need <= room + 1e-6)


def _choose_rope(sheet: Calculation, wishes: RopeWishes) -> Ropes:
    """The thinnest of which a few carry the power. Failing that, the thickest, and then at a higher speed."""
    is_wire = "wire" in wishes.rope
    rows = read_table(__package__, "wire_ropes.csv" if is_wire else "fibre_ropes.csv")
    if pinned := standard_row(sheet, "rope.diameter", rows, "diameter"):
        return _try_rope(sheet, wishes, pinned, False)[0]
    rows = _bendable(sheet, wishes, rows)
    usual, most = (1, 1) if is_wire else (USUAL_ROPES, MOST_TURNS if wishes.tension_weight else MOST_ROPES)
    trials = [*((row, False, usual) for row in rows), (rows[-1], False, most), (rows[-1], True, most)]
    for row, is_fast, allowed in trials:
        if (needed := _try_rope(sheet.draft(), wishes, row, is_fast)[1]) <= allowed:
            return _try_rope(sheet, wishes, row, is_fast)[0]
    cause = f"the thickest rope that these sheaves take, of {rows[-1]['diameter']} mm, cannot carry it"
    remedy = f"Give {wishes.power * most / needed:.3g} kW at most" + ", or larger sheaves" * bool(
        wishes.driver_diameter
    )
    sheet.refuse("power", cause, remedy)


def _lined_groove(sheet: Calculation, rope: float) -> Grooves:
    """Wire must not wedge: it lies on leather, driven into a dovetail."""
    depth = sheet.size("groove.depth", 3 * rope, least=1.5 * rope)
    lining = sheet.size("groove.lining", 1.5 * rope, least=1.3 * rope, most=3 * rope)
    return Grooves(1, 0, depth, 45, round(0.55 * rope, 1), lining=lining)


def _lining(name: str, rim: Rim, grooves: Grooves) -> tuple[str, Turned]:
    top, half = rim.diameter / 2 - grooves.depth, grooves.lining / 2
    profile = (
        (top, -grooves.root),
        (top, grooves.root),
        (top - grooves.lining, half),
        (top - grooves.lining, -half),
    )
    words = f"Leather lining on edge, {grooves.lining:g} mm deep, {2 * math.pi * top / 1000:.2f} m"
    return f"{name} lining", Turned(profile, LEATHER, standard=words)


def _sheave(
    sheet: Calculation, wishes: RopeWishes, ropes: Ropes, grooves: Grooves, index: int, pull: float
) -> tuple[Journalled, Mounted]:
    own, picker, speed = (
        sheet.under(NAMES[index].lower()),
        ThreadPicker(wishes.threads),
        ropes.wheels.speeds[index],
    )
    rim = grooved_rim(own, ropes.wheels.diameters[index], ropes.diameter, grooves)
    weight = wheel_weight(rim.diameter, rim.width, rim.area / rim.width)
    shaft = size_side(own, wishes.power, speed, pull, weight, rim.width / 2, picker)
    wheel = size_wheel(own, rim, shaft.diameter, shaft.torque, speed, picker, wishes.split)
    rings = (_lining(NAMES[index], rim, grooves),) if grooves.lining else ()
    return shaft, Mounted(f"{NAMES[index]} sheave", wheel, rings=rings)


def _sagging(sheet: Calculation, ropes: Ropes, centres: float) -> tuple[Piece, ...]:
    """One rope as it runs. The slack strand is on top, and must keep clear of the tight one."""
    wheels, each = ropes.wheels, named("slack_pull", ropes.wheels.force / ropes.count, "N")
    slack = sheet.result("sag.slack", sheet.rule(formulas.sag, centres, ropes.weight, each))
    tight = sheet.result("sag.tight", slack / 2, ROPES, "mm")
    rest = sheet.result("sag.at_rest", (slack + tight) / 2, ROPES, "mm")
    small, large = sorted(wheels.diameters)
    gap = min(
        small + (large - small) * share - 4 * (slack - tight) * share * (1 - share)
        for share in (step / 20 for step in range(21))
    )
    if gap < small / 4 or slack > centres / 8:
        most = float(centres) * math.sqrt(min(0.75 * small / (slack - tight), (centres / 8 / slack) ** 2))
        sheet.refuse(
            "centres",
            "the slack strand would sag on to the tight one",
            f"Give {math.floor(most / 100) / 10:g} m at most, or smaller sheaves",
        )
    sheet.result(
        "rope.length",
        sheet.rule(formulas.rope_length, *wheels.diameters, centres, rest),
        note="without the splice",
    )
    sheaves = [
        Sheave(at(y=y) @ ALONG_SHAFT, diameter / 2)
        for y, diameter in zip((0, -centres), wheels.diameters, strict=True)
    ]
    return endless(sheaves, ropes.diameter, sags=(slack, tight))


def _weighted(
    sheet: Calculation, ropes: Ropes, centres: float, pitch: float, frame: Frame, picker: ThreadPicker
) -> tuple[tuple[Piece, ...], Carriage]:
    """In `frame`, the larger sheave is at the origin and the smaller on +Y. Beyond it leans the tension
    sheave, which takes the rope from the larger's last groove, over the smaller, back to its first."""
    own, rope, turns = sheet.under("carriage"), ropes.diameter, ropes.count
    small, large = (each / 2 for each in sorted(ropes.wheels.diameters))
    across = turns * pitch / 2
    least = 2 * math.hypot(small + 4 * rope, across)
    diameter = own.size("sheave.diameter", 30 * rope, ROPES, least=max(least, 4.5 * across), step=10)
    pull = own.result("pull", 2 * sheet.term("rope.force"), ROPES, "N")
    speed = named("speed", 60_000 * ropes.wheels.rim_speed / (PI * diameter), "rpm")
    idler = size_sheave(own.under("sheave"), "Tension sheave", diameter, rope, 1.2, pull, speed, picker)
    level = centres + own.size(
        "distance",
        small + diameter / 2 + 8 * rope + 400,
        least=small + diameter / 2 + 8 * rope + 300,
        step=50,
    )
    tilt = own.result("tilt", math.degrees(math.asin(2 * across / diameter)), PROPOSED, "deg")
    cos, sin = math.cos(math.radians(tilt)), math.sin(math.radians(tilt))
    sheaves = []
    for turn in range(turns + 1):
        sheaves.append(Sheave(at(across - turn * pitch).facing("-x"), large))
        sheaves.append(Sheave(at(across - (turn + 0.5) * pitch, centres).facing("-x"), small))
    sheaves[-1] = Sheave(
        Frame((0, level, 0), (cos, 0, sin), (0, 1, 0), (-sin, 0, cos)).facing("-x"), diameter / 2
    )
    pieces = endless(sheaves, rope)
    length = sheet.result("rope.length", length_of(pieces), GEOMETRY, "mm", "without the splice")
    travel = own.size("travel", 0.025 * length, ROPES, least=200, step=50)
    carriage = size_carriage(own, frame.moved(y=level), idler, tilt, pull, travel, picker)
    return pieces, replace(carriage, rate=ropes.wheels.diameters[0] / diameter)


def size_rope_drive(sheet: Calculation, wishes: RopeWishes) -> Drive:
    is_wire, (nearest, farthest) = "wire" in wishes.rope, LIMITS[wishes.rope][2]
    if is_wire:
        unused(wishes, "a wire rope is kept tight by its own weight", "tension_weight")
    ropes = _choose_rope(sheet, wishes)
    wheels, both = ropes.wheels, ropes.wheels.diameters[0] + ropes.wheels.diameters[1]
    usual = largest((6 if is_wire else 1.5) * both, 1500 * nearest)
    centres = wishes.centres or sheet.size("centres", usual, least=2000, most=1000 * farthest, step=100)
    if not nearest <= centres / 1000 <= farthest:
        sheet.warn(
            "centres", f"{wishes.rope.replace('-', ' ')} ropes are for {nearest} to {farthest} m ({ROPES})"
        )
    check_centres(sheet, centres, 0.75 * both, "the ropes have no room between the sheaves")
    grooves = (
        _lined_groove(sheet, ropes.diameter) if is_wire else rope_grooves(sheet, ropes.diameter, ropes.count)
    )
    larger = int(wheels.diameters[1] > wheels.diameters[0])
    pull = sheet.result("pull", 3 * wheels.force, ROPES, "N", "of all strands")
    if wishes.tension_weight:
        check_centres(sheet, centres, 60 * grooves.pitch, "the rope would run askew from groove to groove")
    sides = [
        _sheave(
            sheet,
            wishes,
            ropes,
            replace(grooves, count=grooves.count + (wishes.tension_weight and index == larger)),
            index,
            pull,
        )
        for index in (0, 1)
    ]
    check_sole_plates(sheet, centres, *(shaft for shaft, _ in sides))
    carriage, frames = None, [at(level) for level in grooves.levels]
    if wishes.tension_weight:
        frames = [at(y=-centres) if larger else ORIGIN.turned(180)]
        pieces, carriage = _weighted(
            sheet, ropes, centres, grooves.pitch, frames[0], ThreadPicker(wishes.threads)
        )
    else:
        pieces = _sagging(sheet, ropes, centres)
    words = f"{ropes.words}, {sheet.term('rope.length') / 1000 + SPLICE:.1f} m with its splice"
    band = Band(ropes.diameter, 0, pieces, rope_material(wishes.rope, ropes.diameter, ropes.weight), words)
    first = lay_axle(NAMES[0], sides[0][0], [sides[0][1]], ORIGIN, 1)
    second = lay_axle(
        NAMES[1], sides[1][0], [sides[1][1]], at(y=-centres), wheels.speeds[1] / wheels.speeds[0]
    )
    note = (
        "Add discs to the weight as the power needs them"
        if carriage
        else "The ropes hang as they do when running, with the slack strand on top"
    )
    return Drive((first, second), tuple(("Rope", band, frame) for frame in frames), carriage, (note,))
