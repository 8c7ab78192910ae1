"""The kind `bearing`: one bearing from its load, with a short length of the shaft that runs in it."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.fasteners.threads import ThreadPicker, ThreadSystem
from steamwright.sizing.gears.source import BEARINGS, JOURNALS
from steamwright.sizing.inputs import Given, needed, unused
from steamwright.sizing.terms import PI, largest, named, root, sine
from steamwright.sizing.transmission import shaft_formulas as formulas
from steamwright.sizing.transmission.axles import Axle
from steamwright.sizing.transmission.pedestals import Race, ThrustShell, size_pedestal
from steamwright.sizing.transmission.shafts import (
    PIVOT_HEATING,
    THICKEST,
    THINNEST,
    Land,
    Limits,
    Metal,
    Shaft,
    choose_limits,
    plain_shaft,
    shoulder,
    size_end_journal,
    size_neck,
    size_pivot,
)
from steamwright.sizing.transmission.source import UNCONFIRMED
from steamwright.sizing.transmission.supports import Footstep, Support, size_footstep, size_hanger
from steamwright.sizing.units import round_up

MOST_COLLARS, COLLAR_HEATING = 12, 20_000  # the first is proposed
ROWS = 2


@dataclass(frozen=True)
class BearingWishes:
    load: Annotated[float, Given("N", 10, 3e6)]
    type: Literal["pedestal", "hanger", "footstep", "collar", "ball", "roller"] = "pedestal"
    speed: Annotated[float, Given("rpm", 0.1, 3000)] | None = None
    shaft: Annotated[float, Given("mm", THINNEST, THICKEST)] | None = None
    drop: Annotated[float, Given("mm", 100, 3000)] | None = None
    material: Metal = "steel"
    threads: ThreadSystem = "whitworth"


@dataclass(frozen=True)
class Rolling:
    """Two full rows of balls or rollers in the grooves of an inner race. Rollers have a length."""

    bore: float
    track: float  # the diameter on which they run
    width: float
    size: float
    length: float
    count: int  # in a row
    row: float  # its level, to each side

    @property
    def shoulder(self) -> float:
        return self.track + 2 * round_up(0.2 * self.size, 0.5)

    @property
    def groove_radius(self) -> float:
        """Krause, II.D."""
        return round(2 * self.size / 3, 1)


@dataclass(frozen=True)
class Bearing:
    axle: Axle
    footstep: Footstep | None = None
    rolling: Rolling | None = None


def _alone(shaft: Shaft, support: Support, rolling: Rolling | None = None) -> Bearing:
    return Bearing(Axle("Shaft", shaft, (("Bearing", support, 0.0),)), rolling=rolling)


def _journal(sheet: Calculation, wishes: BearingWishes, limits: Limits, picker: ThreadPicker) -> Bearing:
    """A shaft that is given runs on through it. Otherwise it takes an end journal."""
    own = sheet.under("journal")
    if diameter := wishes.shaft:
        length = size_neck(own, limits, wishes.load, wishes.speed, diameter)
        shaft = plain_shaft(diameter, -length / 2 - diameter, length / 2 + diameter)
    else:
        diameter, length = size_end_journal(own, limits, wishes.load, wishes.speed)
        thick = own.size("shoulder", shoulder(diameter), JOURNALS, least=diameter + 2)
        shaft = Shaft(
            (
                Land(-length / 2, length / 2, diameter, "journal"),
                Land(length / 2, length / 2 + 1.5 * diameter, thick),
            ),
            fillet=round_up(diameter / 20),
        )
    shaft = replace(shaft, material=limits.material)
    if wishes.type == "hanger":
        return _alone(shaft, size_hanger(sheet, diameter, length, picker, wishes.load, wishes.drop))
    return _alone(shaft, size_pedestal(sheet, diameter, length, picker, wishes.load))


def _footstep(sheet: Calculation, wishes: BearingWishes, limits: Limits, picker: ThreadPicker) -> Bearing:
    speed = needed(wishes.speed, "speed", '"100 rpm"', "a pivot is sized so that it runs cool")
    pivot = size_pivot(
        sheet.under("pivot"), limits, wishes.load, speed, given=wishes.shaft, heating=limits.heating
    )
    footstep = size_footstep(sheet, pivot, wishes.load, picker)
    shaft = replace(
        plain_shaft(pivot, 0, footstep.pot.ends[1] + 1.5 * pivot),
        material=limits.material,
        note="Harden and polish the end",
    )
    return Bearing(Axle("Shaft", shaft, ()), footstep)


def _collar(sheet: Calculation, wishes: BearingWishes, limits: Limits, picker: ThreadPicker) -> Bearing:
    speed = needed(wishes.speed, "speed", '"100 rpm"', "the collars are sized so that they run cool")
    thrust, pressure = wishes.load, limits.pressure / 2
    cool = formulas.cool_size.of(
        thrust, speed, limits.heating
    )  # all the rings' widths, on both sides of the axis
    # Without a shaft given, it is one on which six rings of the usual width will do.
    usual = largest(root(thrust / (6 * 0.15 * 1.15 * PI * pressure)), cool / (6 * 0.3))
    diameter = wishes.shaft or sheet.size("shaft", usual, least=THINNEST, most=0.75 * THICKEST)
    width = sheet.size(
        "collar.width",
        0.15 * diameter,
        JOURNALS,
        floor=4,
        least=2,
        most=min(0.3 * diameter, (THICKEST - diameter) / 2),
    )
    area = PI * width * (diameter + width)
    count = sheet.count(
        "collars",
        largest(thrust / (pressure * area), cool / (2 * width)),
        JOURNALS,
        least=1,
        most=MOST_COLLARS,
    )
    sheet.check("collar.pressure", thrust / (count * area), pressure, "MPa", JOURNALS)
    sheet.check(
        "collar.heating", sheet.rule(formulas.heating, thrust, speed, 2 * count * width), limits.heating, ""
    )
    thick = sheet.size("collar.thickness", 1.2 * width, least=0.8 * width)
    rings = tuple(
        ((2 * index - count + 0.5) * thick, (2 * index - count + 1.5) * thick) for index in range(count)
    )
    outside = diameter + 2 * width
    length = sheet.size(
        "length", largest((2 * count + 2) * thick, outside), least=max((2 * count + 1) * thick, 0.8 * outside)
    )
    pedestal = size_pedestal(sheet, outside + 1, length, picker, thrust=thrust)
    shell = ThrustShell(**vars(pedestal.lining.shell) | {"bore": diameter}, groove=outside + 1, grooves=rings)
    levels = [-length / 2 - diameter, *(level for ring in rings for level in ring), length / 2 + diameter]
    lands = (
        Land(levels[at], levels[at + 1], outside if at % 2 else diameter, "free" if at % 2 else "journal")
        for at in range(len(levels) - 1)
    )
    shaft = Shaft(
        tuple(lands),
        material=limits.material,
        note="Face the collars in one setting, and scrape the shells to them",
    )
    return _alone(shaft, replace(pedestal, lining=replace(pedestal.lining, shell=shell)))


def _rolling(sheet: Calculation, wishes: BearingWishes, limits: Limits, picker: ThreadPicker) -> Bearing:
    unused(wishes, "the book rates balls and rollers by their load alone", "speed")
    is_ball, load = wishes.type == "ball", wishes.load
    name = wishes.type
    # The outer race is plain, so that it slides on over the rows; for balls the book then allows half of 100.
    rating = sheet.choose("rating", (50, 50) if is_ball else (60, 60), BEARINGS, "kgf/cm2", most=20)
    shape = 1 if is_ball else 2  # the length of a roller, in diameters

    def width_for(size: float, track: float) -> float:
        return max(ROWS * (shape + 0.8) * size + 0.05 * track + 8, 0.8 * (track + 2 * size))

    size = 5.0
    while True:
        bore = wishes.shaft or max(
            THINNEST, float(formulas.journal_by_bending.of(load, 3 * size * (shape + 2), limits.stress))
        )
        track = 1.25 * bore + 6
        count = math.floor(math.pi / math.asin(1.02 * size / (track + size)))
        if rating * ROWS * count * shape * size**2 / math.pi >= load or size > track / 2:
            break
        size = round_up(size + 0.1)
    bore = wishes.shaft or sheet.size(
        "shaft", named("for_bending", bore), JOURNALS, least=THINNEST, most=THICKEST / 2
    )
    size = sheet.size(f"{name}.diameter", named("least_that_carries", size), BEARINGS, least=3, most=bore)
    inner = named("least_track", 1.25 * bore + 6)
    count = math.ceil(math.pi / math.asin(1.02 * size / (inner + size)))
    count = sheet.count(f"{name}s", count, least=count, most=2 * count)
    # The track is drawn in until the row is full.
    track = sheet.size(
        "track",
        1.02 * size / sine(180 / named("in_a_row", count, "")) - size,
        step=0.1,
        least=1.02 * size / sine(180 / count) - size,
        most=THICKEST - 2 * size,
    )
    if is_ball:
        length, carried = 0.0, sheet.rule(formulas.ball_load, rating, ROWS * count, size)
    else:
        length = sheet.size("roller.length", shape * size, least=size, most=shape * size + 5)
        carried = sheet.rule(formulas.roller_load, rating, ROWS * count, size, length)
    sheet.check("load", load, sheet.result("rated_load", carried), "N", BEARINGS)
    width = sheet.size("length", named("for_the_rows", width_for(size, track)), least=width_for(size, track))
    pedestal = size_pedestal(sheet, track + 2 * size, width, picker, load)
    lining = replace(pedestal.lining, shell=Race(**vars(pedestal.lining.shell)))
    rolling = Rolling(
        bore, track, width, size, length, count, round(width / 4 + lining.shell.oil_hole / 8, 1)
    )
    if is_ball:
        sheet.result("groove_radius", float(rolling.groove_radius), BEARINGS, "mm", UNCONFIRMED)
    shaft = replace(plain_shaft(bore, -width / 2 - bore, width / 2 + bore), material=limits.material)
    return _alone(shaft, replace(pedestal, lining=lining), rolling)


def size_bearing(sheet: Calculation, wishes: BearingWishes) -> Bearing:
    if wishes.type != "hanger":
        unused(wishes, "only a hanger has a drop", "drop")
    heating = {"footstep": PIVOT_HEATING, "collar": COLLAR_HEATING}.get(wishes.type)
    procedure = {"footstep": _footstep, "collar": _collar, "ball": _rolling, "roller": _rolling}.get(
        wishes.type, _journal
    )
    return procedure(
        sheet, wishes, choose_limits(sheet, wishes.material, heating), ThreadPicker(wishes.threads)
    )
