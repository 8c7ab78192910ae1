"""How a stationary engine's report is laid out, and its diagrams."""

from collections.abc import Iterator

import numpy as np

from steamwright.sizing.crank_forces import ANGLES, mean
from steamwright.sizing.gears.source import TITLE as KRAUSE
from steamwright.sizing.marine.source import TITLE as BODENMUELLER
from steamwright.sizing.outline import EYE, Outline
from steamwright.sizing.plots import Axis, Diagram, Plot, Series, Table
from steamwright.sizing.sheet import Sheet
from steamwright.sizing.slide_valve.source import TITLE as REINHARDT
from steamwright.sizing.stationary.forces import Turning
from steamwright.sizing.stationary.formulas import strength
from steamwright.sizing.stationary.records import StationaryEngine
from steamwright.sizing.stationary.shafts import Moments
from steamwright.sizing.stationary.source import TITLE
from steamwright.sizing.terms import named, step_of

TURN = Axis("Crank angle from the head end's dead centre", "deg", tuple(range(0, 361, 90)))
DUTY = ("brake_power", "speed", "boiler_pressure", "speed_fluctuation")
BOOKS = (TITLE, KRAUSE, REINHARDT, BODENMUELLER)
LABELS = {"hp": "HP", "ip": "IP", "lp": "LP"}
_PATTERNS = {
    "Power and main sizes": "*power* speed boiler_* admission_* pipe_loss back_* throttling clearance_* "
    "compression_* diagram_* volume_* cutoff* economical_* estimate.* stroke* piston_speed piston_area "
    "?p.bore *mean_pressure efficiency ?p.admission_pressure ?p.greatest_pressure",
    "Steam consumption and pipes": "steam.* ?p.inlet.* ?p.exhaust.*",
    "Flywheel": "flywheel.* speed_fluctuation ?p.reciprocating_mass",
    "Condensing plant": "condenser.* *_pump.* pump_drive.*",
    "Pistons, rods and crossheads": "piston_force ?p.piston* ?p.tail_* *rod_gland.* crosshead.* "
    "connecting_rod.* big_end.* small_end.* guide.* shoe.* side_play running_clearance",
    "Shaft and bearings": "crank* *.crank_pin.* main_bearing.* outer_bearing.*",
    "Cylinders and their mountings": "?p.wall* ?p.*_wall ?p.jacket* ?p.stud ?p.flange ?p.cover.* ?p.bottom.* "
    "?p.*.end_clearance ?p.rib_height ?p.relief.* ?p.drain.* ?p.indicator.* ?p.distance_piece.* ?p.rise "
    "cylinder.* stop_valve.*",
    "Valves and their gear": "?p.* valve_* eccentric* link_pin.* spindle_gland.*",
    "Frame and foundation": "frame.* standard.* bedplate.* foundation.* centre_height spacing*",
    "The whole engine": "mass clash* loose_parts",
}
SUBJECTS = {subject: tuple(patterns.split()) for subject, patterns in _PATTERNS.items()}
# A part on its own has its inputs too, and by Bodenmüller some of a marine engine's names.
_OF_PARTS = {
    "Power and main sizes": ("bore", "pressure", "rod", "shaft", "eccentricity", "force", "cranks"),
    "Pistons, rods and crossheads": ("piston.*", "top_end.*", "box.*", "flange.*", "wall", "opening"),
    "Shaft and bearings": ("coupling.*", "eccentric_seat", "?p.release", "?p.compression"),
}
PART_SUBJECTS = {
    subject: (*patterns, *_OF_PARTS.get(subject, ()))
    for subject, patterns in SUBJECTS.items()
    if subject != "The whole engine"
}


def _indicator(turning: Turning) -> Diagram:
    plots = []
    for stage in turning.timings:
        series = []
        for name, card in zip(("head end", "crank end"), turning.cards(stage), strict=True):
            place, pressure = card.outline()
            series.append(Series(name, place if name == "head end" else 1 - place, pressure))
        axes = Axis("Travel from the head end", ""), Axis("Pressure", "bar abs", from_zero=True)
        plots.append(Plot(f"{stage.upper()} cylinder", *axes, tuple(series)))
    note = (
        "Ideal cards at the normal load, with the events of the valves as they are built. They know no "
        "condensation or leakage; the power on the sheet allows for those by its diagram factor."
    )
    return Diagram("Indicator diagrams", tuple(plots), (note,))


def _forces(turning: Turning) -> Diagram:
    plots = []
    for line in dict.fromkeys(turning.main.steam.wishes.lines):
        steam, inertia = turning.steam(line), turning.inertia(line)
        series = (
            Series("steam", ANGLES, steam),
            Series("inertia", ANGLES, inertia),
            Series("net", ANGLES, steam + inertia, "total"),
        )
        plots.append(Plot(" and ".join(line).upper().replace("AND", "and"), TURN, Axis("Force", "N"), series))
    note = "Forces are positive towards the shaft. The masses are Radinger's; upright, their weight counts."
    return Diagram("Steam and inertia forces", tuple(plots), (note,))


def turning_moment(turning: Turning) -> Diagram:
    total, lines = turning.total, turning.main.steam.wishes.lines
    cranks = [Series(f"crank {number}", ANGLES, each) for number, each in enumerate(turning.moments, 1)]
    level = Series("mean", np.array([0.0, 360.0]), np.full(2, mean(total)), "guide")
    series = (*(cranks if len(lines) > 1 else ()), Series("sum", ANGLES, total, "total"), level)
    drawn = named("mean", mean(total), "N m")
    figures = (
        ("Greatest over mean", step_of(named("greatest", float(total.max()), "N m") / drawn, "")),
        (
            "Swing of energy, in turns' work",
            step_of(named("swing", turning.swing, "N m") / (6.2832 * drawn), ""),
        ),
    )
    note = "The flywheel stores the greatest running sum of the loops above and below the mean."
    return Diagram(
        "Turning moment",
        (Plot("Moment on the shaft", TURN, Axis("Turning moment", "N m"), series),),
        (note,),
        figures,
    )


def shaft_moments(moments: Moments) -> Diagram:
    ideal = np.array(
        [strength.ideal_moment(*each) for each in zip(moments.bending, moments.torque, strict=True)]
    )
    series = (
        Series("bending", moments.places, moments.bending),
        Series("torque", moments.places, moments.torque),
        Series("ideal", moments.places, ideal, "total"),
    )
    plot = Plot(
        "Along the shaft",
        Axis("From the first cylinder's axis", "mm"),
        Axis("Moment", "N m", from_zero=True),
        series,
    )
    note = "Under the greatest piston force and the flywheel's load. Each span is taken as freely supported."
    return Diagram("Moments in the shaft", (plot,), (note,))


def _consumption(sheet: Sheet) -> Diagram:
    names = {"Useful": "useful", "Lost by cooling": "cooling_loss", "Lost by leakage": "leakage"}
    rates = {words: sheet[f"steam.{name}"].value for words, name in names.items()}
    total = sheet["steam.indicated_rate"].value
    rates |= {"Lost in the pipes": total - sum(rates.values()), "In all": total}
    rows = tuple((words, rate, rate / total * sheet["steam.flow"].value) for words, rate in rates.items())
    columns = Axis("Steam", ""), Axis("For each indicated PS", "kg/PS/h"), Axis("For the engine", "kg/h")
    return Diagram(
        "Steam consumption",
        (),
        ("Of dry saturated steam, at the normal load.",),
        tables=(Table("Where it goes", columns, rows),),
    )


def _diagrams(sheet: Sheet, engine: StationaryEngine) -> Iterator[Diagram]:
    yield from (draw(engine.turning) for draw in (_indicator, _forces, turning_moment))
    yield shaft_moments(engine.shafting.moments)
    yield _consumption(sheet)


def outline(sheet: Sheet, engine: StationaryEngine) -> Outline:
    wishes = engine.wishes
    words = {"Engine": f"{wishes.layout}, {wishes.arrangement}", "Condenser": wishes.condenser or "none"}
    words |= {f"{stage.upper()} valve": valve for stage, valve in engine.valves.items()}
    words |= {
        "Frame": wishes.frame or "standards",
        "Threads": wishes.threads.replace("whitworth", "Whitworth"),
    }
    duty = tuple(name for name in DUTY if name in sheet)
    return Outline(
        words,
        duty,
        LABELS,
        SUBJECTS,
        BOOKS,
        tuple(_diagrams(sheet, engine)),
        # From the side that the flywheel does not hide.
        (-1 if wishes.frame == "girder" else 1, 0.7, 0.5) if wishes.is_horizontal else EYE,
    )
