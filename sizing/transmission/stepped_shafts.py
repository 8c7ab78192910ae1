"""An axle or shaft in two bearings, stepped and tapered to its moments."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.fasteners.fittings import Keyway
from steamwright.sizing.frames import Array
from steamwright.sizing.gears.formulas import shaft_stress
from steamwright.sizing.gears.keys import size_key
from steamwright.sizing.gears.source import JOURNALS, PULLEYS, SHAFTS
from steamwright.sizing.plots import Axis, Diagram, Plot, Series
from steamwright.sizing.terms import largest, named, smallest
from steamwright.sizing.transmission import shaft_formulas as formulas
from steamwright.sizing.transmission.shafts import (
    LONGEST_JOURNAL,
    THICKEST,
    THINNEST,
    Land,
    Limits,
    Shaft,
    neck_length,
    shoulder,
    size_end_journal,
    size_neck,
    size_pivot,
)
from steamwright.sizing.transmission.statics import Beam
from steamwright.sizing.units import round_up

GREATEST_TWIST = 0.25  # degrees in a metre, Krause, II.B
SHEAR_MODULUS = 80_000.0  # MPa, of wrought iron and steel; cast iron has half


@dataclass(frozen=True)
class Problem:
    sheet: Calculation
    limits: Limits
    beam: Beam
    speed: float | None
    thrust: float = 0.0  # on a pivot in the first bearing

    def diameter(self, bending: float, torque: float) -> float:
        strong = formulas.by_bending.of(formulas.ideal_moment.of(bending, torque), self.limits.stress)
        return largest(strong, self.limits.twist_factor * formulas.by_twist.of(torque)) if torque else strong

    def outline(self, levels: Array) -> Array:
        """The least diameter at each level."""
        moments = zip(np.abs(self.beam.bending(levels)), self.beam.torsion(levels), strict=True)
        return np.array([float(self.diameter(*each)) for each in moments])


def _moments(problem: Problem, sheet: Calculation, level: float) -> tuple[float, float]:
    bending, torque = problem.beam.greatest(level, level)
    return sheet.result("bending", bending, SHAFTS, "N m", "from the moment diagram"), named(
        "torque", torque, "N m"
    )


def _journal(problem: Problem, index: int) -> Land:
    sheet, limits, beam, speed = (
        problem.sheet.under(f"journal{index + 1}"),
        problem.limits,
        problem.beam,
        problem.speed,
    )
    level, outwards = index * beam.span, 2 * index - 1
    load = sheet.result("load", abs(beam.reactions[index]), SHAFTS, "N", "by moments about the other bearing")
    runs_on = any(
        outwards * (place - level) > 0 for place in (*(place for place, _ in beam.loads), *beam.twisted)
    )
    if index == 0 and problem.thrust and speed:
        trial = size_end_journal(sheet.draft(), limits, load, speed)[0]
        diameter = size_pivot(sheet, limits, problem.thrust, speed, round_up(1.15 * trial))
        length = size_neck(sheet, limits, load, speed, diameter)
    elif runs_on:
        found, floor = problem.diameter(*_moments(problem, sheet, level)), THINNEST
        while floor < THICKEST:  # the moment may be greater at its edge
            half = float(neck_length(limits, load, speed, floor)) / 2
            if floor >= max(
                problem.diameter(*beam.greatest(level - half - 5, level + half + 5)),
                2 * half / LONGEST_JOURNAL,
            ):
                break
            floor = round_up(floor + 0.1)
        diameter = sheet.size("diameter", found, SHAFTS, floor=floor, least=THINNEST, most=THICKEST)
        length = size_neck(sheet, limits, load, speed, diameter)
    else:
        diameter, length = size_end_journal(sheet, limits, load, speed)
    return Land(level - length / 2, level + length / 2, diameter, "journal")


def _seat(
    problem: Problem, sheet: Calculation, level: float, length: float | None, floor: float, nearby: float
) -> Land:
    """It is thicker by what the keyway takes. `nearby` is what its edges need."""
    bare = problem.diameter(*_moments(problem, sheet, level))
    found = bare + smallest(10, largest(5, bare / 20))
    diameter = sheet.size(
        "diameter", found, SHAFTS, floor=max(floor, nearby, THINNEST), least=floor or 10, most=1.5 * THICKEST
    )
    length = length or sheet.size("length", 1.3 * diameter, PULLEYS)
    return Land(level - length / 2, level + length / 2, diameter, "seat")


def _neck(problem: Problem, before: Land, after: Land) -> Land:
    """One taper from a shoulder or seat to the next, which nowhere cuts into the least outline."""
    levels = np.linspace(before.end, after.start, 25)
    least = problem.outline(levels)
    ends = [
        float(shoulder(land.diameter)) if land.use == "journal" else max(need, THINNEST, 0.6 * land.diameter)
        for land, need in ((before, least[0]), (after, least[-1]))
    ]
    if abs(ends[0] - ends[1]) < 0.05 * max(ends) or after.start - before.end < abs(ends[0] - ends[1]) * 1.5:
        ends = [max(ends)] * 2
    more = max((least - np.linspace(ends[0], ends[1], len(levels))).max(), 0)
    near, far = (round_up(end + 1.01 * more, 1) for end in ends)
    return Land(before.end, after.start, near, far=far if far != near else 0)


def _joined(problem: Problem, stations: dict[str, Land]) -> list[Land]:
    order = sorted(stations, key=lambda name: stations[name].start + stations[name].end)
    lands = [stations[order[0]]]
    for first, second in pairwise(order):
        before, after = stations[first], stations[second]
        least = max(
            (shoulder(each.diameter) - each.diameter) / 2 * (each.use == "journal")
            for each in (before, after)
        )
        if (lack := max(least, 1) - (after.start - before.end)) > 0:
            key = next(
                (f"loads.{name[4:]}.at" for name in (second, first) if name.startswith("seat")), "span"
            )
            cause = f"{first} and {second} of this shaft run into each other"
            raise DesignError(
                key, cause, f"Set them {round_up(lack + 1, 5):g} mm further apart, or give a shorter hub"
            )
        lands += [_neck(problem, before, after), after]
    return lands


def _way_on(lands: Sequence[Land], seat: Land) -> float:
    """The least bore that lets a wheel reach its seat, from the easier end."""
    at = lands.index(seat)
    sides = [
        [2 * radius + 2 * (land.use == "seat") for land in side for radius, _ in land.ends]
        for side in (lands[:at], lands[at + 1 :])
    ]
    return min(max(side, default=0) for side in sides)


def size_stepped(problem: Problem, hubs: Sequence[float | None]) -> Shaft:
    """`hubs` are the lengths of the seats. Where the torque runs out of an end, that takes a coupling."""
    sheet, beam = problem.sheet, problem.beam
    stations = {f"journal{index + 1}": _journal(problem, index) for index in (0, 1)}
    places = {
        f"seat{number}": (level, hub)
        for number, ((level, _), hub) in enumerate(zip(beam.loads, hubs, strict=True), 1)
    }
    floors, edges = dict.fromkeys(places, 0.0), dict.fromkeys(places, 0.0)
    for _ in range(4 * len(places) + 4):
        draft = sheet.draft()
        seats = {
            name: _seat(problem, draft.under(name), *places[name], floors[name], edges[name])
            for name in places
        }
        lands = _joined(problem, stations | seats)
        edges = {
            name: float(problem.diameter(*beam.greatest(seat.start, seat.end)))
            for name, seat in seats.items()
        }
        tight = [name for name, seat in seats.items() if _way_on(lands, seat) > seat.diameter]
        if not tight and all(
            seats[name].diameter >= edges[name] or sheet.pinned(f"{name}.diameter") for name in places
        ):
            break
        if tight:
            name = min(tight, key=lambda each: _way_on(lands, seats[each]))
            floors[name] = _way_on(lands, seats[name])
    seats = {
        name: _seat(problem, sheet.under(name), *places[name], floors[name], edges[name]) for name in places
    }
    lands = _joined(problem, stations | seats)
    keyways = [
        Keyway(size_key(sheet.under(name), seat.diameter).fitted(seat.end - seat.start), places[name][0], 0)
        for name, seat in seats.items()
    ]
    if any(map(math.isinf, beam.twisted)):
        way = 1 if math.isinf(beam.twisted[1]) else -1
        journal, own = lands[-1 if way > 0 else 0], sheet.under("stub")
        edge, diameter = journal.end if way > 0 else journal.start, journal.diameter
        length = own.size("length", 1.5 * diameter + 5)
        tip = edge + way * (round_up(0.3 * diameter, 1) + length)
        lands.insert(len(lands) if way > 0 else 0, Land(min(edge, tip), max(edge, tip), diameter, "seat"))
        keyways.append(Keyway(size_key(own, diameter).fitted(length), tip - way * length / 2, 0))
    _check(problem, lands)
    fillet = min(land.diameter for land in lands) / 20
    sheet.size("fillet", named("thinnest", 20 * fillet) / 20, JOURNALS)
    return Shaft(tuple(lands), tuple(keyways), problem.limits.material, fillet=sheet.term("fillet"))


def _samples(lands: Sequence[Land], beam: Beam) -> Iterator[tuple[Array, Array]]:
    """Levels and diameters along each land, with every place of a force."""
    corners = (0.0, beam.span, *(level for level, _ in beam.loads))
    for land in lands:
        levels = np.union1d(
            np.linspace(land.start, land.end, 13), [each for each in corners if land.start < each < land.end]
        )
        yield levels, np.interp(levels, (land.start, land.end), [2 * radius for radius, _ in land.ends])


def _check(problem: Problem, lands: Sequence[Land]) -> None:
    sheet, beam = problem.sheet, problem.beam
    levels, diameters = (np.concatenate(each) for each in zip(*_samples(lands, beam), strict=True))
    bending, torque = np.abs(beam.bending(levels)), beam.torsion(levels)
    worst = int(np.argmax(beam.ideal(levels) / diameters**3))
    sheet.result("weakest_section", levels[worst], SHAFTS, "mm", "from the first bearing")
    sheet.check(
        "stress",
        sheet.rule(shaft_stress, bending[worst], torque[worst], diameters[worst]),
        problem.limits.stress,
        "MPa",
    )
    if beam.torque:
        modulus = SHEAR_MODULUS / (2 if problem.limits.twist_factor > 1 else 1)
        rates = np.degrees(1000 * torque / (modulus * np.pi / 32 * diameters**4))
        length = min(beam.twisted[1], levels[-1]) - max(beam.twisted[0], levels[0])
        twist = sheet.result(
            "twist", float(np.trapezoid(rates, levels)), SHAFTS, "deg", "summed along the outline"
        )
        sheet.check(
            "twist_in_a_metre", 1000 * twist / named("twisted_length", length), GREATEST_TWIST, "deg", SHAFTS
        )


def moment_diagrams(problem: Problem, shaft: Shaft) -> Diagram:
    beam = problem.beam
    levels = np.concatenate([levels for levels, _ in _samples(shaft.lands, beam)])
    bending, along = beam.bending(levels), Axis("From the first bearing", "mm")
    series = [Series("Bending, upright plane", levels, bending.real)]
    if np.abs(bending.imag).max() > 1e-9 * np.abs(bending).max():
        series += [
            Series("Bending, level plane", levels, bending.imag),
            Series("Bending, both", levels, np.abs(bending)),
        ]
    if beam.torque:
        series += [
            Series("Torque", levels, beam.torsion(levels)),
            Series("Ideal moment", levels, beam.ideal(levels)),
        ]
    series[-1] = replace(series[-1], role="total")
    radii, places = np.array(shaft.side, float).T
    outline = (
        Series("As made", places, 2 * radii, "total"),
        Series("Least", levels, problem.outline(levels), "guide"),
    )
    plots = (
        Plot("Moments", along, Axis("Moment", "N m"), tuple(series)),
        Plot("Outline", along, Axis("Diameter", "mm", from_zero=True), outline),
    )
    return Diagram(
        "Moments and outline",
        plots,
        ("Each force acts at one point, and the shaft's own weight is left out.",),
    )
