"""The valves in the report: their events in each notch of the reversing gear, and their diagrams."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise

from steamwright.sizing.indicator import Card
from steamwright.sizing.marine.engine import MarineEngine
from steamwright.sizing.marine.layout import Unit
from steamwright.sizing.marine.valve_setting import mid_travel
from steamwright.sizing.plots import Axis, Diagram, Plot, Table
from steamwright.sizing.sheet import Sheet
from steamwright.sizing.valves.chests import FlatChest
from steamwright.sizing.valves.diagrams import (
    EndMotion,
    end_motions,
    indicator_card,
    mueller,
    port_openings,
    valve_ellipse,
    zeuner,
)
from steamwright.sizing.valves.events import ANGLES, at_angle, crossing, piston_travel
from steamwright.sizing.valves.multiple_admission import PennValve, TrickValve
from steamwright.sizing.valves.stephenson import AHEAD, gear_words

NOTCHES = (1.0, 0.75, 0.5, 0.25, 0.0, -0.25, -0.5, -0.75, -1.0)
EDGES: dict[type, tuple[int, int]] = {TrickValve: (2, 1), PennValve: (2, 2)}  # to steam, and to exhaust
SHUT = "shut"
COLUMNS = (
    Axis("Notch", ""),
    Axis("End", ""),
    Axis("Lead", "mm"),
    Axis("Opening", "mm"),
    Axis("Cut-off", ""),
    Axis("Release", ""),
    Axis("Compression", ""),
)


def ends(sheet: Sheet, engine: MarineEngine, unit: Unit, setting: float) -> tuple[EndMotion, EndMotion]:
    """The engine turns the way that the gear is set, and ahead in mid gear."""
    chest, radius = unit.cylinder.chest, float(engine.crankshaft.throw.radius)
    middle = mid_travel(unit.drive.linkage(AHEAD).paths(ANGLES)["valve"].imag)
    heights = unit.drive.linkage(setting).paths(-ANGLES if setting < 0 else ANGLES)["valve"].imag
    travel = (heights - middle) * (-1 if isinstance(chest, FlatChest) else 1)
    piston, port = (
        piston_travel(engine.connecting_rod.length / radius),
        sheet[f"{unit.stage}.port.width"].value,
    )
    edges = EDGES.get(type(chest.valve), (1, 1))
    return end_motions(travel, piston, chest.valve.head, chest.valve.crank, port, edges)


def _events(end: EndMotion) -> tuple[float | str, ...]:
    steam, exhaust = end.travel - float(end.laps.steam), -end.travel - float(end.laps.exhaust)
    cutoff: float | str = SHUT
    if steam.max() > 0:
        # A port that shuts again before the dead centre admits nothing to the stroke.
        closes = crossing(steam, rising=False)
        cutoff = at_angle(end.piston, closes) if closes < 270 else 0.0
    release, closure = (at_angle(end.piston, crossing(exhaust, rising)) for rising in (True, False))
    return float(steam[0]), float(end.steam.max()), cutoff, release, closure


def notch_table(sheet: Sheet, engine: MarineEngine, unit: Unit) -> Table:
    rows = [
        (gear_words(setting).capitalize(), end.name.split()[0], *_events(end))
        for setting in (NOTCHES if engine.weigh_shaft else (AHEAD,))
        for end in ends(sheet, engine, unit, setting)
    ]
    return Table(f"{unit.stage.upper()} valve", COLUMNS, tuple(rows))


def _cards(sheet: Sheet, stages: list[str]) -> Iterator[Plot]:
    pressures = [
        *(sheet[f"{stage}.admission_pressure"].value for stage in stages),
        sheet["back_pressure"].value,
    ]
    for stage, (inlet, outlet) in zip(stages, pairwise(pressures), strict=True):
        cards, clearance = {}, sheet[f"{stage}.clearance_volume"].value
        for end in ("head", "crank"):
            cutoff, release, closure = (
                sheet[f"{stage}.events.{end}.{name}"].value
                for name in ("cutoff", "release", "exhaust_closure")
            )
            cards[f"{end} end"] = Card(
                inlet, outlet, sheet["throttling"].value, cutoff, clearance, 1 - release, 1 - closure
            )
        yield indicator_card(stage.upper(), cards)


def valve_diagrams(sheet: Sheet, engine: MarineEngine) -> tuple[Diagram, ...]:
    units = engine.one_of_each_stage
    motions = [(unit.stage.upper(), end) for unit in units for end in ends(sheet, engine, unit, AHEAD)]
    rod_ratio = float(engine.connecting_rod.length / engine.crankshaft.throw.radius)

    def plots(draw: Callable[[EndMotion], Plot]) -> tuple[Plot, ...]:
        return tuple(replace(draw(end), title=f"{stage}, {end.name.lower()}") for stage, end in motions)

    def with_rod(end: EndMotion) -> Plot:
        return mueller(end, rod_ratio if end.name == "Head end" else -rod_ratio)

    events = (
        "Measured on the solved linkage. A notch is a share of the weigh shaft's swing from mid gear, or of "
        "the half span of Stephenson's link. The lead is that of one edge, and the opening that of all. "
        "Cut-off and release are the share of the stroke already done, "
        "and compression the share still to go when the exhaust closes."
    )
    full_gear = ("From the solved linkage, in full gear ahead.",)
    return (
        Diagram(
            "Valve events by notch", (), (events,), tables=tuple(notch_table(sheet, engine, u) for u in units)
        ),
        Diagram("Zeuner's valve diagrams", plots(zeuner), full_gear),
        Diagram("Müller's valve diagrams", plots(with_rod), full_gear),
        Diagram("Valve ellipses", plots(valve_ellipse), full_gear),
        Diagram("Port openings", plots(port_openings), full_gear),
        Diagram(
            "Indicator cards of the valve gear",
            tuple(_cards(sheet, [unit.stage for unit in units])),
            full_gear,
        ),
    )
