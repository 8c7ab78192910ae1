"""Designs in which two parts or two faces come close. Only the parts concerned are built."""

import re
from dataclasses import replace

import pytest

import steamwright as sw
from steamwright.assemblies import clash
from steamwright.designs import calculate
from steamwright.kinds import kind_named
from steamwright.parts.part import make

CALLS = {
    "rivets in single file": (
        "riveted-seam",
        "rivet",
        {"service": "structure", "seam": "one-strap", "rows": 2, "head": "cone", "force": "159 kN"},
        {"edge_distance": "53.6 mm", "plate": "33 mm"},
    ),
    "a reversing lever beside the foremost column": (
        "marine-engine",
        "back-column|reversing-lever",
        {
            "expansion": "triple",
            "indicated_power": "1495 PS",
            "speed": "162 rpm",
            "boiler_pressure": "17.8 at",
        }
        | {"service": "battleship", "low_pressure_cylinders": 2, "balance": "schlick-tweedy"},
        {"crankshaft.diameter": "218 mm", "ip.valve.diameter": "354 mm"},
    ),
    "a Rider slot at the end of its gallery": (
        "stationary-engine",
        "hp-valve",
        {"layout": "horizontal", "arrangement": "tandem", "brake_power": "33 PS", "speed": "112 rpm"}
        | {"boiler_pressure": "9 at gauge"},
        {},
    ),
    "rivets in the waist of a firebox": (
        "locomotive",
        ".*-grip-rivet",
        {"wheel_arrangement": "4-4-0", "cylinders": "outside", "train_weight": "67 t", "speed": "11.6 m/s"}
        | {"gradient": "1/150", "gauge": "1000 mm", "boiler_pressure": "8.1 atm abs"},
        {},
    ),
    "exhaust pipes that rise between the frames": (
        "locomotive",
        ".*-pipe|smokebox-cradle",
        {"wheel_arrangement": "0-6-0", "cylinders": "inside", "train_weight": "103 t", "speed": "6.9 m/s"}
        | {"gradient": "1/300", "gauge": "1600 mm", "boiler_pressure": "7 atm abs", "cutoff": "75 %"}
        | {"threads": "metric", "springs": "similar"},
        {"coupling_rod.pin.length": "61.7 mm", "rod_gland.depth": "90.1 mm"},
    ),
    "a tail spindle's gland beside the upper passage": (
        "slide-valve",
        "hp-cylinder|tail-spindle-gland",
        {"bore": "97 mm", "stroke": "192 mm", "speed": "147 rpm", "cutoff": 0.68, "compression": 0.13}
        | {"rod_ratio": 7.1, "lp": {"bore": "132 mm"}},
        {},
    ),
    "a crank's boss and eye side by side": (
        "stationary-engine",
        "crank",
        {"layout": "horizontal", "arrangement": "cross-compound", "brake_power": "90.9 PS", "speed": "86 rpm"}
        | {"boiler_pressure": "10.9 at gauge", "condenser": "jet", "threads": "metric"},
        {"hp.port.bridge": "20 mm", "condenser.bore": "285 mm"},
    ),
    "the dome of an exhaust header": (
        "ship",
        "exhaust-pipe",
        {"length": "123.46 m", "beam": "23.36 m", "draught": "8.30 m", "displacement": "14247.90 t"}
        | {"ship_speed": "18.6 kn", "ship_type": "battleship", "screws": 2},
        {"engine.main_bearing.cap.thickness": "133 mm", "engine.lp.cover.flange": "55.3 mm"},
    ),
    "a collar beside the cheek of a fork": (
        "marine-engine",
        ".*valve-rod|gear-pin-collar",
        {"expansion": "quadruple", "indicated_power": "722.3 PS", "speed": "108 rpm", "condensing": False}
        | {"boiler_pressure": "15.1 at", "reversing_gear": "klug"},
        {},
    ),
}


@pytest.mark.parametrize("name", CALLS)
def test_its_parts_are_whole_and_clear(name):
    kind, concerned, keys, pins = CALLS[name]
    machine = kind_named(kind).assemble(calculate(sw.design(kind, **keys, pin=pins))[1])
    instances = tuple(each for each in machine.instances if re.fullmatch(concerned, each.part))
    parts = {key: make(machine.orders[key]) for key in {each.part for each in instances}}
    assert parts and clash.inspect(replace(machine, instances=instances), parts, poses=8)[0] == []
