"""How a shaft line's report is laid out."""

from collections.abc import Mapping

from steamwright.sizing.outline import Outline, prefixed
from steamwright.sizing.plots import Axis, Diagram, Table
from steamwright.sizing.propeller import report as screw_report
from steamwright.sizing.shafting.procedure import ShaftLine
from steamwright.sizing.sheet import Sheet

SUBJECTS = {
    "Shafts": (
        "torque",
        "length",
        "running_clearance",
        "crankshaft.*",
        "thrust_shaft.*",
        "line_shaft*",
        "tail_shaft.*",
    ),
    "Couplings": ("coupling.*", "muff.*"),
    "Thrust block": ("thrust.*",),
    "Tunnel bearings": ("tunnel_bearing.*",),
    "Stern tube": ("liner.*", "stern_bush.*", "stern_tube.*", "stern_gland.*"),
}


def stations(line: ShaftLine) -> Diagram:
    """What the shipwright builds the seatings to."""
    stern, hub = line.stern, line.hub_level
    places = [
        ("Middle of the thrust block", line.block_level),
        *(("Flange coupling", level) for _, level in line.shafts[:-1]),
        *(("Middle of a tunnel bearing", level) for level in line.bearing_levels),
        ("Middle of the muff", line.muff_level),
        ("Forward face of the bulkhead's ring", hub + stern.gap + stern.tube.bulkhead),
        ("Forward face of the sternpost's boss", hub + stern.boss.forward),
        ("Aft face of the sternpost's boss", hub + stern.boss.aft),
        ("Forward face of the screw's hub", hub),
    ]
    rows = tuple((name, -float(level)) for name, level in sorted(places, key=lambda place: -place[1]))
    table = Table("Stations", (Axis("Place", ""), Axis("Aft of the engine's coupling", "mm")), rows)
    return Diagram("Along the line", (), tables=(table,))


def outline(sheet: Sheet, line: ShaftLine, words: Mapping[str, str]) -> Outline:
    duty = ("indicated_power", "speed", "ship_speed")
    headings = {"Duty": duty} | SUBJECTS | prefixed("screw.", screw_report.SUBJECTS)
    headings["The whole line"] = ("mass", "clash*", "loose_parts")
    diagrams = (stations(line), *screw_report.diagrams(sheet, line.screw, "screw."))
    return Outline(words, duty, {}, headings, screw_report.books(line.screw), diagrams)
