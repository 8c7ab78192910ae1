"""How a ship's report is laid out: its own pages first, and then those of the machines in it."""

from collections.abc import Mapping
from typing import get_args

import numpy as np

from steamwright.sizing.condenser import report as condenser_report
from steamwright.sizing.outline import Outline, prefixed
from steamwright.sizing.plots import Axis, Diagram, Marks, Plot, Series, Table
from steamwright.sizing.propeller import report as screw_report
from steamwright.sizing.shafting import report as line_report
from steamwright.sizing.sheet import Sheet
from steamwright.sizing.ship import formulas
from steamwright.sizing.ship.plants import Ship
from steamwright.sizing.ship.powering import Powering
from steamwright.sizing.ship.practice import built_ships
from steamwright.sizing.ship.wishes import Method
from steamwright.sizing.units import PS

DUTY = ("length", "beam", "draught", "displacement", "ship_speed")
_OWN = {
    "The hull": (*DUTY[:-1], "hull.*"),
    "Resistance and power": (
        *("ship_speed", "attained_speed", "resistance.*", *(f"{method}.*" for method in get_args(Method))),
        *("indicated_power", "power_per_shaft", "speed"),
    ),
}
_LAYOUT = ("exhaust.*", "condenser.offset", "condenser.distance", "gangway", "shaft_spacing", "floor.*")


def within(sheet: Sheet, prefix: str) -> Sheet:
    """The values under a prefix, by the names that they have in their own kind."""
    own = {name.removeprefix(prefix): value for name, value in sheet.items() if name.startswith(prefix)}
    return Sheet(sheet.kind, own, (), ())


def _speed_and_power(sheet: Sheet, powering: Powering) -> Diagram:
    knots, power = float(powering.screw.ship_speed or 0), sheet["indicated_power"].value
    speeds, curves = np.linspace(0.3 * knots, 1.2 * knots, 46), powering.curves
    methods: list[Method] = ["middendorf", "english", "german"]
    own = "german" if powering.method == "french" else powering.method
    series = tuple(
        Series(
            "German and French" if method == "german" else method.title(),
            speeds,
            np.array([curves.power(powering.method if method == own else method, each) for each in speeds]),
            "total" if method == own else "part",
        )
        for method in methods
    )
    axes = Axis("speed of the ship", "kn"), Axis("indicated power", "kW", from_zero=True)
    plot = Plot("Speed and power", *axes, series, (Marks("this design", ((knots, power),)),))
    steps = (round(knots * share, 1) for share in (0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1))
    rows = tuple((each, *(curves.power(method, each) for method in get_args(Method))) for each in steps)
    columns = (Axis("Speed", "kn"), *(Axis(method.title(), "kW") for method in get_args(Method)))
    notes = (
        f"The three quick formulas take their coefficients from the {powering.similar.title}. "
        "The German and the French one are the same law, written in two ways.",
    )
    return Diagram("Speed and power", (plot,), notes, tables=(Table("Indicated power", columns, rows),))


def _built_ships(powering: Powering) -> Diagram:
    rows = []
    for ship in built_ships():
        tonnes, power = ship.displacement / 1000, ship.power / PS
        coefficients = (
            formulas.english_coefficient(ship.speed, tonnes, power),
            formulas.german_coefficient(ship.speed, ship.midship_area, power),
            formulas.french_coefficient(ship.speed, ship.midship_area, power),
        )
        name = ship.ship + " (the most similar)" * (ship == powering.similar)
        rows.append((name, f"{tonnes:.0f}", ship.midship_area, ship.power, ship.speed, *coefficients))
    heads = (("Ship", ""), ("Tonnes", ""), ("Midship area", "m2"), ("Indicated power", "kW"), ("Speed", "kn"))
    columns = (
        *(Axis(*each) for each in heads),
        *(Axis(name, "") for name in ("English", "German", "French")),
    )
    note = "Bodenmüller's Table 4. The coefficients are computed from each row, in PS, knots, t and m²."
    return Diagram("Built ships", (), (note,), tables=(Table("Coefficients", columns, tuple(rows)),))


def _under(title: str, prefix: str, subjects: Mapping[str, tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
    return {
        f"{title}: {heading[0].lower()}{heading[1:]}": patterns
        for heading, patterns in prefixed(prefix, subjects).items()
    }


def outline(sheet: Sheet, ship: Ship, engine: Outline, words: Mapping[str, str]) -> Outline:
    screw = ship.line.screw
    subjects = (
        _OWN
        | _under("Screw", "screw.", screw_report.SUBJECTS)
        | _under("Engine", "engine.", engine.subjects)
        | _under("Shaft line", "shaft_line.", line_report.SUBJECTS)
        | _under("Condenser", "condenser.", condenser_report.SUBJECTS)
        | {"The whole plant": (*_LAYOUT, "mass", "clash*", "loose_parts")}
    )
    diagrams = (
        _speed_and_power(sheet, ship.powering),
        _built_ships(ship.powering),
        *screw_report.diagrams(sheet, screw, "screw."),
        *engine.diagrams,
        line_report.stations(ship.line),
        *([condenser_report.tube_rows(ship.exhaust.condenser)] if ship.exhaust else []),
    )
    return Outline(words, DUTY, engine.labels, subjects, screw_report.books(screw), diagrams)
