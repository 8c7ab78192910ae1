"""What the reports say beyond their sheets: the nearest built engine, and where the book is wrong."""

import math

from steamwright.sizing.locomotive.engine import Locomotive
from steamwright.sizing.locomotive.formulas import duty as rules
from steamwright.sizing.locomotive.formulas import ratios
from steamwright.sizing.locomotive.shells import Shell
from steamwright.sizing.locomotive.source import NO_CODE
from steamwright.sizing.plots import Axis, Diagram, Table
from steamwright.sizing.sheet import Sheet, show
from steamwright.sizing.springs.leaf_procedure import leaf_table
from steamwright.sizing.tables import read_table
from steamwright.sizing.units import sheet_unit

# column: (its words, the value on the sheet, that value's units in one of the table's, the table's unit)
COMPARED = {
    "bore": ("Bore", "cylinder.bore", 1000, "m"),
    "stroke": ("Stroke", "stroke", 1000, "m"),
    "wheel": ("Driving wheels", "driving_wheel.diameter", 1000, "m"),
    "spacing": ("Cylinder centres", "cylinder.spacing", 1000, "m"),
    "rod": ("Connecting rod", "connecting_rod.length", 1000, "m"),
    "wheelbase": ("Wheelbase", "wheelbase", 1000, "m"),
    "surface": ("Heating surface", "heating_surface", 1, "m²"),
    "barrel": ("Barrel", "barrel.diameter", 1000, "m"),
    "tubes": ("Tubes", "tubes.count", 1, ""),
    "weight": ("Weight", "working_weight", 1000, "t"),
}
LIKENESS = {"wheel": 2.0, "surface": 1.0, "bore": 1.0, "spacing": 0.3}  # how much each counts

_TIES = ("Ties of an ellipse", "π/4 − 1/π", "π/8 − 1/π; the printed ties are six times too weak")
_RIVETS = ("Strength of a seam", "the plate over the rivet is squared", "not squared, as in the book's table")
DEPARTURES = (
    (
        "Resistance (2)",
        "1382 kgf and 21 t in the express example",
        "the equation, which gives 1923 kgf and 30 t",
    ),
    ("Inner axle's cone (9)", "the whole wheelbase in the example", "half of it, as the text defines it"),
    ("Expansion factor (14)", "a table up to 9 % lower", "the equation"),
    ("Boiler efficiency (18)", "0.41, from 11 kg/s of steam for each m² of piston", "0.35, from 12.5 kg/s"),
    ("Coupling to the tender (26)", "the two signs exchanged", "as equation (27) has them"),
    ("Springs (28)", "the leaf's thickness cubed", "squared"),
    ("Axles, A to C", "square roots", "cube roots"),
    (
        "Crown girders",
        "an equation without their number and thickness",
        "that of a beam at the stays' stress",
    ),
    _RIVETS,
)
_COLUMNS = (Axis("Rule", ""), Axis("Printed", ""), Axis("Used here", ""))


def nearest_engine(sheet: Sheet) -> dict[str, str]:
    def distance(row: dict[str, str]) -> float:
        ratios = {
            column: sheet[COMPARED[column][1]].value / COMPARED[column][2] / float(row[column])
            for column in LIKENESS
        }
        return sum((LIKENESS[column] * math.log(ratio)) ** 2 for column, ratio in ratios.items())

    return min(read_table(__package__, "built_engines.csv"), key=distance)


def _comparison(sheet: Sheet) -> Diagram:
    built, rows = nearest_engine(sheet), []
    for column, (words, name, factor, unit) in COMPARED.items():
        own = sheet[name].value / factor
        other = (
            (show(float(built[column]), unit), f"{own / float(built[column]) - 1:+.0%}")
            if built[column]
            else ("", "")
        )
        rows.append((words, show(own, unit), *other))
    columns = (Axis("", ""), Axis("This engine", ""), Axis(built["engine"], ""), Axis("Difference", ""))
    words = (
        "The nearest of the book's eighteen engines, by wheels, heating surface, bore and cylinder centres. "
        "The book's rules give larger boilers than were built."
    )
    return Diagram(
        "Beside a built engine", (), (words,), tables=(Table(built["engine"], columns, tuple(rows)),)
    )


def _ratios(sheet: Sheet, engine: Locomotive) -> Diagram:
    surface = engine.duty.surface
    bore = engine.duty.bore
    boiler = engine.boiler
    valve = engine.steam.chest.valve
    tubes = boiler.tubes
    lowest = min(place.imag for place in tubes.places) - boiler.ring_top
    flow = len(tubes.places) * math.pi / 4 * tubes.bore**2 / 1e6
    compared = (
        ("Bore", ratios.cylinder_bore, surface, bore),
        ("Stroke", ratios.stroke, bore, engine.duty.stroke),
        ("Connecting rod", ratios.rod, bore, engine.running.motion.rod.length),
        ("Lead", ratios.lead, bore, sheet["cylinder.events.head.lead"].value),
        ("Valve's length", ratios.valve_length, bore, valve.edges[1] - valve.edges[0]),
        ("Valve's width", ratios.valve_width, bore, valve.face.breadth + 2 * valve.face.seal),
        ("Firebox surface", ratios.firebox_surface, surface, sheet["firebox.surface"].value),
        ("Lowest tube, over the grate", ratios.lowest_tube, surface, lowest),
        ("Tubes' length", ratios.tube_length, tubes.bore, tubes.length),
        ("Way through the tubes", ratios.tube_flow_area, surface, flow),
        ("Barrel's length", ratios.barrel_length, tubes.bore, boiler.barrel.length),
    )
    rows = []
    for words, rule, given, own in compared:
        usual, unit = float(rule.of(given)), sheet_unit(rule.unit)[0]
        rows.append((words, rule.equation, show(usual, unit), show(own, unit), f"{own / usual - 1:+.0%}"))
    columns = tuple(
        Axis(each, "") for each in ("", "Ratio, in m", "By the ratio", "This engine", "Difference")
    )
    nozzle = show(float(rules.bore.of(ratios.closed_nozzle.of(surface))), "mm")
    words = (
        "These sizes follow from other rules, or from the layout. The book's ratios for them are means of "
        f"built engines, and do not all agree. Its blast nozzle closes down to {nozzle}; this one is fixed."
    )
    return Diagram(
        "The other construction ratios", (), (words,), tables=(Table("Ratios", columns, tuple(rows)),)
    )


def _loads(engine: Locomotive) -> Diagram:
    bogie = engine.chassis.bogie
    sizes = [engine.duty.diameter] * engine.duty.coupled + ([2 * bogie.gear.height] * 2 if bogie else [])
    rows = tuple(
        (str(number), float(x), float(size), load / 1000, float(rules.wheel_load.of(size)) / 500)
        for number, (x, size, load) in enumerate(
            zip(engine.axles, sizes, engine.loads.on_rails, strict=True), 1
        )
    )
    columns = (
        Axis("Axle", ""),
        Axis("From the driving axle", "mm"),
        Axis("Wheels", "mm"),
        Axis("Load", "t"),
        Axis("Admissible", "t"),
    )
    tables = [
        Table(f"Axles of the {engine.duty.arrangement}, from the rear", columns, rows),
        leaf_table(engine.chassis.hung.spring, "Main springs"),
    ]
    tables += [leaf_table(bogie.hung.spring, "Bogie springs")] if bogie else []
    words = "The loads are those of the solids and the water. They leave out fire, lagging, brakes and crew."
    return Diagram("Axle loads and springs", (), (words,), tables=tuple(tables))


def _departures(rows: tuple[tuple[str, str, str], ...]) -> Diagram:
    return Diagram(
        "Where the book is not followed",
        (),
        (f"{NO_CODE}.",),
        tables=(Table("Printed rules that are wrong", _COLUMNS, rows),),
    )


def locomotive_diagrams(sheet: Sheet, engine: Locomotive) -> list[Diagram]:
    return [_comparison(sheet), _ratios(sheet, engine), _loads(engine), _departures(DEPARTURES)]


def shell_diagrams(sheet: Sheet, shell: Shell) -> list[Diagram]:
    return [_departures((_TIES, _RIVETS))]
