"""The kind `shaft`: an axle or shaft from its loads, an upright shaft on a pivot, or a line of shafting."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated, Literal

import numpy as np

from steamwright.sizing.calculation import PROPOSED, Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.threads import ThreadPicker, ThreadSystem
from steamwright.sizing.gears.formulas import shaft_torque
from steamwright.sizing.gears.source import SHAFTS
from steamwright.sizing.inputs import Given, needed, unused
from steamwright.sizing.plots import Axis, Diagram, Plot, Series
from steamwright.sizing.sheet import Sheet
from steamwright.sizing.terms import PI, named
from steamwright.sizing.transmission import shaft_formulas as formulas
from steamwright.sizing.transmission.axles import Axle
from steamwright.sizing.transmission.coupling_records import Coupling
from steamwright.sizing.transmission.couplings import coupling_for, size_line_diameter
from steamwright.sizing.transmission.pedestals import size_pedestal
from steamwright.sizing.transmission.shafts import (
    Limits,
    Metal,
    Shaft,
    choose_limits,
    plain_shaft,
    size_neck,
    size_set_collar,
)
from steamwright.sizing.transmission.statics import Beam, forces_of
from steamwright.sizing.transmission.stepped_shafts import Problem, moment_diagrams, size_stepped
from steamwright.sizing.transmission.supports import Footstep, Support, size_footstep, size_hanger
from steamwright.sizing.units import GRAVITY

LONGEST_BAR = 7000.0  # mm, proposed: what a wagon takes
PULLEYS_AND_BELTS = 4  # proposed: the load on a line's bearings, in weights of the bare shaft
MOST_LOADS = 8


@dataclass(frozen=True)
class Load:
    force: Annotated[float, Given("N", 1, 3e6)]
    at: Annotated[float, Given("mm", -5000, 20_000)]
    angle: Annotated[float, Given("deg", -360, 360)] = 0.0
    hub: Annotated[float, Given("mm", 10, 3000)] | None = None


@dataclass(frozen=True)
class ShaftWishes:
    type: Literal["axle", "shaft", "upright", "line"] = "shaft"
    span: Annotated[float, Given("mm", 100, 15_000)] | None = None
    length: Annotated[float, Given("mm", 1000, 60_000)] | None = None
    power: Annotated[float, Given("kW", 0.01, 10_000)] | None = None
    speed: Annotated[float, Given("rpm", 1, 3000)] | None = None
    thrust: Annotated[float, Given("N", 10, 1e6)] | None = None
    material: Metal = "steel"
    bearings: Literal["pedestal", "hanger"] | None = None
    coupling: Literal["sleeve", "split-muff", "flange"] | None = None
    heavily_loaded: bool = False
    threads: ThreadSystem = "whitworth"
    loads: tuple[Load, ...] = ()


@dataclass(frozen=True)
class Shafting:
    axle: Axle
    problem: Problem | None = None  # of a stepped shaft
    footstep: Footstep | None = None  # under the start of an upright one
    more_lengths: tuple[tuple[str, Shaft, float], ...] = ()  # of a line, with their names and levels
    coupling: Coupling | None = None  # at the start of each of those
    weight: float = 0.0  # of a line with all that it carries, in N/mm


def _support(
    sheet: Calculation, wishes: ShaftWishes, diameter: float, length: float, load: float, usual: str
) -> Support:
    size = size_hanger if (wishes.bearings or usual) == "hanger" else size_pedestal
    return size(sheet, diameter, length, ThreadPicker(wishes.threads), load)


def _torque(sheet: Calculation, wishes: ShaftWishes) -> tuple[float, float, float]:
    """With the power and the speed."""
    power = needed(wishes.power, "power", '"30 PS"', 'all but type = "axle" carry one')
    speed = needed(wishes.speed, "speed", '"150 rpm"', "the torque follows from it")
    return sheet.result("torque", sheet.rule(shaft_torque, power, speed)), power, speed


def _beam(sheet: Calculation, wishes: ShaftWishes) -> Beam:
    span = needed(wishes.span, "span", '"1.5 m"', "it is the distance between the bearings")
    if not 0 < len(wishes.loads) <= MOST_LOADS:
        remedy = 'Give each a [[loads]] table with lines such as force = "2000 kgf" and at = "400 mm"'
        raise DesignError("loads", f"a shaft takes 1 to {MOST_LOADS} loads", remedy)
    beam = Beam(span, forces_of([(each.at, each.force, each.angle) for each in wishes.loads]))
    if wishes.type == "axle":
        unused(wishes, "an axle is only bent", "power")
        return beam
    levels = sorted(level for level, _ in beam.loads)
    twisted = levels[0], levels[-1]
    if len(levels) == 1:  # the torque leaves by a coupling beyond the bearing further from an overhung wheel
        twisted = (-math.inf, levels[0]) if levels[0] > span else (levels[0], math.inf)
    if wishes.type == "upright" and twisted[0] == -math.inf:
        cause = "the torque of this one wheel would have to leave through the footstep"
        raise DesignError(
            "loads", cause, "Add the wheel that takes it off, or set this one between the bearings"
        )
    return replace(beam, torque=_torque(sheet, wishes)[0], twisted=twisted)


def _stepped(sheet: Calculation, wishes: ShaftWishes, limits: Limits) -> Shafting:
    unused(wishes, "it is for a line of shafting", "length", "coupling", "heavily_loaded")
    beam, thrust = _beam(sheet, wishes), 0.0
    if wishes.type == "upright":
        unused(wishes, "an upright shaft stands in a footstep and a wall bearing", "bearings")
        thrust = needed(wishes.thrust, "thrust", '"2000 kgf"', "the pivot carries it")
        for number, load in enumerate(wishes.loads, 1):
            if load.at <= 0:
                raise DesignError(
                    f"loads.{number}.at", "nothing can lie under the footstep", "Give a height above it"
                )
    else:
        unused(wishes, "only an upright shaft has a pivot", "thrust")
    problem = Problem(sheet, limits, beam, wishes.speed, thrust)
    shaft = size_stepped(problem, [each.hub for each in wishes.loads])
    supports, footstep = [], None
    for number, land in enumerate((each for each in shaft.lands if each.use == "journal"), 1):
        own, length = sheet.under(f"bearing{number}"), sheet.term(f"journal{number}.length")
        if thrust and number == 1:
            footstep = size_footstep(own, land.diameter, thrust, ThreadPicker(wishes.threads), length)
            continue
        support = _support(
            own, wishes, land.diameter, length, sheet.term(f"journal{number}.load"), "pedestal"
        )
        supports.append((("First", "Second")[number - 1], support, (number - 1) * beam.span))
    if len(supports) == 2 and (least := supports[0][1].half_width + supports[1][1].half_width) > beam.span:
        sheet.refuse("span", "the bearings run into each other", f"Give {math.ceil(least)} mm at least")
    if len(supports) == 2 and supports[0][1] == supports[1][1]:
        supports = [("Bearing", support, level) for _, support, level in supports]
    return Shafting(
        Axle("Axle" if wishes.type == "axle" else "Shaft", shaft, tuple(supports)), problem, footstep
    )


def _line(sheet: Calculation, wishes: ShaftWishes, limits: Limits) -> Shafting:
    unused(wishes, "a line of shafting is sized by its power and length alone", "span", "loads", "thrust")
    if wishes.material in ("cast-iron", "cast-steel"):
        raise DesignError("material", "line shafting is not cast", 'Give "steel" or "wrought-iron"')
    length = needed(wishes.length, "length", '"12 m"', "the line is laid out along it")
    (torque, power, speed), picker = _torque(sheet, wishes), ThreadPicker(wishes.threads)
    diameter = size_line_diameter(sheet, "diameter", power, speed, torque)
    sheet.check("stress", 5000 * torque / diameter**3, formulas.LINE_SHAFT_STRESS, "kgf/cm2", SHAFTS)
    rule = formulas.close_bearing_spacing if wishes.heavily_loaded else formulas.bearing_spacing
    widest = sheet.value("greatest_spacing", sheet.rule(rule, diameter), most=LONGEST_BAR, least=500)
    overhang = sheet.size(
        "overhang",
        4 * diameter + 50,
        most=length / 3,
        least=2 * diameter + 30,
        note="beyond each end bearing",
    )
    spans = sheet.count("spans", (length - 2 * overhang) / widest, SHAFTS, least=1, most=60)
    spacing = sheet.result("spacing", (length - 2 * overhang) / spans, SHAFTS, "mm")
    sheet.result("expansion", 40 * length / 80_000, SHAFTS, "mm", "when it warms by 40 °C")
    weight = named("weight", PULLEYS_AND_BELTS * limits.material.mass(PI / 4 * diameter**2) * GRAVITY, "")
    own = sheet.under("bearing")
    load = own.result(
        "load", 1.25 * weight * spacing, PROPOSED, "N", "of the shaft, its pulleys and their belts"
    )
    support = _support(own, wishes, diameter, size_neck(own, limits, load, speed, diameter), load, "hanger")
    collar, half = size_set_collar(sheet, diameter, picker), support.lining.shell.length / 2
    levels = [overhang + index * spacing for index in range(spans + 1)]
    if spacing < 2 * (support.half_width + collar.width) or overhang < half + collar.width:
        sheet.refuse(
            "length",
            "the bearings and collars have no room on so short a line",
            'Give more, or type = "shaft"',
        )
    # Collars hold it at one bearing, so that it can grow both ways. Each coupling is just beyond a bearing.
    held = levels[spans // 2]
    joints, coupling = [0.0, length], None
    if length > LONGEST_BAR and spans > 1:
        coupling = coupling_for(
            sheet.under("coupling"), wishes.coupling or "split-muff", diameter, torque, picker
        )
        beyond = math.ceil(support.half_width + collar.width + coupling.ends[1] + diameter)
        every = max(math.floor((LONGEST_BAR - overhang - beyond) / spacing), 1)
        joints[1:1] = [level + beyond for level in levels[every:-1:every]]
    if len(joints) == 2:
        unused(wishes, "so short a line is one length", "coupling")
    lengths = []
    for number, (start, end) in enumerate(pairwise(joints)):
        own_length, keyways = round(end - start, 6), []
        if coupling and number:
            keyways.append(coupling.keyways[1])
        if coupling and end < length:
            keyways.append(replace(coupling.keyways[0], position=own_length + coupling.keyways[0].position))
        name = "Last shaft" if end == length else "Middle shaft"
        lengths.append(
            (name, replace(plain_shaft(diameter, 0, own_length, *keyways), material=limits.material), start)
        )
    supports = tuple(("Bearing", support, level) for level in levels)
    axle = Axle(
        "First" if len(lengths) > 1 else "Shaft",
        lengths[0][1],
        supports,
        collar,
        (held - half - collar.width, held + half),
    )
    return Shafting(axle, more_lengths=tuple(lengths[1:]), coupling=coupling, weight=weight)


def size_shafting(sheet: Calculation, wishes: ShaftWishes) -> Shafting:
    limits = choose_limits(sheet, wishes.material)
    return (_line if wishes.type == "line" else _stepped)(sheet, wishes, limits)


def _line_diagram(sheet: Sheet, shafting: Shafting) -> Diagram:
    """Clapeyron's equation of three moments, for equal spans under an even load."""
    spans, spacing, overhang = int(sheet["spans"].value), sheet["spacing"].value, sheet["overhang"].value
    weight, size = float(shafting.weight), spans + 1
    matrix = 4 * np.eye(size) + np.eye(size, k=1) + np.eye(size, k=-1)
    matrix[[0, -1]] = np.eye(size)[[0, -1]]
    known = np.full(size, -weight * spacing**2 / 2)
    known[[0, -1]] = -weight * overhang**2 / 2
    places = np.linspace(0, spans, 16 * spans + 1)
    moments = np.interp(places, range(size), np.linalg.solve(matrix, known))
    moments += weight * spacing**2 / 2 * (places % 1) * (1 - places % 1)
    levels = overhang + places * spacing
    series = (
        Series("Bending", levels, moments / 1000, "total"),
        Series("Torque", levels, np.full_like(levels, sheet["torque"].value)),
    )
    plot = Plot("Moments", Axis("Along the line", "mm"), Axis("Moment", "N m"), series)
    return Diagram(
        "Moments",
        (plot,),
        (f"Pulleys and belts are taken to make the load {PULLEYS_AND_BELTS} times the shaft's own weight.",),
    )


def shaft_diagrams(sheet: Sheet, shafting: Shafting) -> Iterator[Diagram]:
    yield (
        moment_diagrams(shafting.problem, shafting.axle.shaft)
        if shafting.problem
        else _line_diagram(sheet, shafting)
    )
