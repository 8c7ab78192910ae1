"""Bodenmüller's tables and built engines. Expected values are his, or his rules worked separately."""

import math

import numpy as np
import pytest
from pytest import approx

import steamwright as sw
from steamwright.sizing.linkage import slider_crank
from steamwright.sizing.marine.formulas import castings, steam, strength
from steamwright.sizing.marine.shafts import LLOYD_CONSTANTS
from steamwright.sizing.marine.tables import look_up
from support.designs import marine

PS = 0.73549875

# service, expansion, low-pressure cylinders, rated PS, rpm, at gauge, stroke, bores
BUILT = {
    "merchant": ("merchant", "triple", 1, 1100, 75, 12, 1000, {"hp": 540, "ip": 870, "lp": 1400}),
    "destroyer": ("torpedo", "triple", 2, 4250, 280, 18.5, 500, {"hp": 640, "ip": 920, "lp": 965}),
    "compound": ("merchant", "compound", 1, 90, 180, 12, 300, {"hp": 210, "lp": 370}),
    "liner": (
        "express",
        "quadruple",
        1,
        8350,
        84,
        15,
        1650,
        {"hp": 920, "ip": 1350, "ip2": 1920, "lp": 2710},
    ),
    "battleship": ("battleship", "triple", 1, 8350, 115, 13.5, 1000, {"hp": 920, "lp": 2240}),
}


def sized(name, from_power, pins=None):
    service, expansion, low, power, speed, pressure, stroke, bores = BUILT[name]
    given = {} if from_power else {f"{stage}.bore": f"{bore} mm" for stage, bore in bores.items()}
    design = marine(
        service=service,
        expansion=expansion,
        low_pressure_cylinders=low,
        indicated_power=f"{power} PS" if from_power else None,
        speed=f"{speed} rpm",
        boiler_pressure=f"{pressure} at gauge",
        pin={"stroke": f"{stroke} mm", **given, **(pins or {})},
    )
    return sw.size(design)


# Table 5 misprints the last as 0.969.
@pytest.mark.parametrize(("cutoff", "ratio"), [(0.1, 0.33026), (0.3, 0.66119), (0.75, 0.96576)])
def test_ideal_mean_pressure(cutoff, ratio):
    assert steam.ideal_pressure_ratio(cutoff) == approx(ratio, rel=1e-4)


@pytest.mark.parametrize(
    ("stroke", "speed", "expected"), [(1.6, 75, 4), (1.9, 90, 5.7), (0.4, 300, 4), (0.5, 400, 6.6667)]
)
def test_piston_speeds_of_table_6(stroke, speed, expected):
    assert steam.mean_piston_speed(stroke, speed) == approx(expected, rel=1e-4)


@pytest.mark.parametrize(("ratio", "cutoff", "expansion"), [(6.8, 0.7, 9.7143), (7.2, 0.6, 12)])
def test_total_expansion_of_table_7(ratio, cutoff, expansion):
    sheet = sized("merchant", True, {"lp.volume_ratio": ratio, "hp.cutoff": cutoff})
    assert 1 / sheet["trial.overall_cutoff"].value == approx(expansion, rel=1e-4)


@pytest.mark.parametrize(
    ("name", "cutoff", "card_factor", "power"),
    [
        ("merchant", 0.65, 0.54, 1162.1),
        ("destroyer", 0.725, 0.51, 4093.1),
        ("compound", 0.6, 0.575, 98.56),
        ("liner", 0.7, 0.54, 8711.1),
        ("battleship", 0.725, 0.54, 5981.7),  # the printed rating of 8350 PS does not fit these sizes
    ],
)
def test_power_from_pinned_sizes(name, cutoff, card_factor, power):
    sheet = sized(name, False, {"hp.cutoff": cutoff, "card_factor": card_factor})
    assert sheet["indicated_power"].value == approx(power * PS, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "pins", "bores"),
    [
        (
            "merchant",
            {"hp.cutoff": 0.65, "card_factor": 0.54, "lp.volume_ratio": 6.8, "ip.volume_ratio": 2.6},
            {"hp": 524.46, "ip": 845.67, "lp": 1367.6},
        ),
        (
            "compound",
            {"hp.cutoff": 0.6, "card_factor": 0.575, "lp.volume_ratio": 3},
            {"hp": 201.98, "lp": 349.85},
        ),
    ],
)
def test_bores_from_the_power(name, pins, bores):
    assert sized(name, True, pins)["lp.bore"].calculated == approx(bores["lp"], rel=1e-3)
    unrounded = sized(name, True, {**pins, "lp.bore": f"{bores['lp']} mm"})
    assert {stage: unrounded[f"{stage}.bore"].calculated for stage in bores} == approx(bores, rel=1e-3)


@pytest.mark.parametrize("name", ["merchant", "destroyer", "compound", "liner"])
def test_bores_come_near_the_built_ones(name):
    sheet, bores = sized(name, True), BUILT[name][-1]
    assert {stage: sheet[f"{stage}.bore"].value for stage in bores} == approx(bores, rel=0.15)


def test_peak_steam_speed():
    angles = np.linspace(0, 180, 3601)
    crosshead = slider_crank(1, 5).paths(angles)["crosshead"].imag
    speeds = -np.diff(crosshead)
    assert speeds.max() / speeds.mean() == approx(1.602, rel=1e-3)


@pytest.mark.parametrize(
    ("angle", "factors"), [(15, [1.1824, 1.1584, 1.1391]), (120, [-0.625, -0.61111, -0.6])]
)
def test_inertia_factors(angle, factors):
    assert [steam.inertia_factor(angle, rod) for rod in (4, 4.5, 5)] == approx(factors, rel=1e-4)


def test_free_diameter_of_a_ring():
    assert look_up("piston_rings", 800, "free_diameter").value == 830


def test_piston_ribs_by_formula_and_by_list():
    assert castings.piston_ribs(140, 3.8, 2.4, 32.5) == approx(3.6781, rel=1e-4)
    sheet = sized("merchant", False)
    assert (sheet["lp.piston.wall"].value, sheet["lp.piston.ribs"].value) == (38, 8)


def test_piston_rod_and_its_buckling():
    force = strength.piston_force(54, 12)
    shank = strength.piston_rod_diameter(force, 450)
    assert shank == approx(12.47, rel=1e-3)
    assert strength.buckling_factor(shank, 170, force) == approx(32.457, rel=1e-3)
    sheet = sized("merchant", False, {"piston_force": f"{force} kgf"})
    assert sheet["hp.piston_rod.diameter"].calculated == approx(124.7, rel=1e-3)


@pytest.mark.parametrize(("expansion", "ratio"), [("compound", 3.4783), ("triple", 6.6042)])
def test_lloyd_rule_changes_over_to_the_last_cylinder(expansion, ratio):
    first, last = LLOYD_CONSTANTS[expansion]

    def shaft(area_ratio):
        return strength.lloyd_diameter(13, 100, 50, first, 50 * math.sqrt(area_ratio), 1, last)

    assert shaft(0.999 * ratio) == shaft(1) < shaft(1.001 * ratio)


def test_lloyd_shaft_of_the_merchant_triple():
    shaft = sized("merchant", False)["crankshaft.lloyd_diameter"].value
    assert shaft == approx(271.9, rel=1e-3)
    assert strength.torsion_stress(strength.mean_torque(1100, 75), shaft / 10, 0) == approx(266.23, rel=1e-3)


def test_round_section():
    assert (strength.round_inertia(27), strength.round_modulus(27)) == approx((26087, 1932.4), rel=1e-4)


def test_card_without_losses_is_the_ideal_one():
    found = steam.card_mean_pressure(10, 1, 1, 0.3, 1e-9, 0, 0)
    assert found == approx(10 * 0.66119 - 1, rel=1e-4)


def test_at_radinger_speed_inertia_takes_the_whole_steam_force():
    speed = steam.radinger_speed(8, 54, 1, 4.5, 1500)
    turning = math.pi * speed  # rad/s, for a stroke of 1 m
    assert 1500 / 9.81 * turning**2 * 0.5 * (1 + 1 / 4.5) == approx(strength.piston_force(54, 8))


def test_valve_diagram():
    """With no lead, the valve closes at 180° less twice the advance: 120° of crank is 75 % of the stroke."""
    assert steam.angle_of_advance(0.75, 0) == approx(30)
    assert steam.steam_lap(40, 30, 0) == approx(20)
