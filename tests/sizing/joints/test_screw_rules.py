"""Bolts and power screws against Krause's Tables 1 and 2, the forms of their threads, and mechanics."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from steamwright.sizing.fasteners.threads import threads
from steamwright.sizing.joints import screw_formulas as rules
from steamwright.sizing.joints.helices import Helix
from support.joints import KGF, KGF_CM2, sized


def thread(system, diameter):
    return next(each for each in threads(system) if abs(each.diameter - diameter) < 0.01)


@pytest.mark.parametrize(
    ("diameter", "per_inch", "core", "area", "loads"),
    [(12.7, 12, 9.9893, 78.372, (376.18, 470.23)), (25.4, 8, 21.334, 357.46, (1715.8, 2144.8))],
)
def test_rows_of_the_whitworth_table(diameter, per_inch, core, area, loads):
    row = thread("whitworth", diameter)
    assert (25.4 / row.pitch, row.core, row.core_area) == approx((per_inch, core, area), rel=5e-4)
    for stress, load in zip((720, 900), loads, strict=True):  # two thirds of each are the table's 480 and 600
        pins = {"steady_stress": f"{stress} kgf/cm2"}
        bolt, next_size = (sized("bolt", load=f"{share * load} kgf", pin=pins) for share in (0.99, 1.01))
        assert (bolt["diameter"], bolt["safe_load"]) == approx((diameter, load * KGF), rel=5e-4)
        assert next_size["diameter"] > diameter


def test_rows_of_the_international_table():
    """The book prints 57.70 mm for the second core."""
    assert (thread("si", 20).pitch, thread("si", 20).core) == approx((2.5, 16.482), rel=2e-4)
    assert (thread("si", 68).pitch, thread("si", 68).core) == approx((6, 59.556), rel=2e-4)


@pytest.mark.parametrize(("system", "depth"), [("si", 0.70365), ("sellers", 0.75 * math.sqrt(0.75))])
def test_tables_rise_and_agree_with_the_thread_form(system, depth):
    for smaller, larger in pairwise(threads(system)):
        assert smaller.core < larger.core and smaller.across_flats < larger.across_flats
        assert smaller.pitch <= larger.pitch
    for each in threads(system):
        assert each.core == approx(each.diameter - 2 * depth * each.pitch, abs=0.011), each.designation


def test_sellers_pitches_follow_his_rule():
    for each in threads("sellers"):
        by_rule = 0.24 * math.sqrt(each.diameter / 25.4 + 0.625) - 0.175
        assert each.pitch / 25.4 == approx(by_rule, rel=0.08), each.designation
    assert (thread("sellers", 25.4).core, thread("sellers", 25.4).across_flats) == approx(
        (0.838 * 25.4, 1.625 * 25.4), abs=0.03
    )


@pytest.mark.parametrize(
    ("system", "angle"), [("whitworth", 55), ("sellers", 60), ("si", 60), ("metric", 60)]
)
def test_the_flanks_of_a_cut_thread_meet_at_its_angle(system, angle):
    for each in threads(system)[3:20]:
        root, flank, crest, _ = bands = Helix(each, system).bands
        assert sum(band.width for band in bands) == approx(each.pitch)
        assert (2 * root.middle, 2 * crest.middle) == approx((each.core, each.diameter))
        assert 2 * math.degrees(math.atan2(flank.width, flank.end - flank.start)) == approx(angle, abs=1.2)


@pytest.mark.parametrize(
    ("material", "loading", "stress"),
    [
        ("iron", "steady", 720),
        ("steel", "steady", 960),
        ("iron", "pulsating", 480),
        ("iron", "retightened", 360),
    ],
)
def test_the_stress_in_a_bolt(material, loading, stress):
    assert sized("bolt", load="1 kN", material=material, loading=loading)["stress"] == approx(
        stress * KGF_CM2
    )


def test_a_bolt_that_is_turned_under_load_spares_its_flanks():
    bolt = sized("bolt", load="3000 kgf", loading="turned")
    flanks = bolt["nut.height"] / bolt["pitch"] * math.pi / 4 * (bolt["diameter"] ** 2 - bolt["core"] ** 2)
    assert 3000 / (flanks / 100) <= 150
    assert 0.38 * (bolt["diameter"] / 10) ** 2 * 720 >= 3000


@pytest.mark.parametrize("form", ["square", "buttress"])
def test_a_power_screw_is_an_inclined_plane(form):
    jack = sized("bolt", form="power-screw", load="3000 kgf", threads=form)
    radius = 0.45 * jack["diameter"]
    lead, friction = math.atan(jack["pitch"] / (2 * math.pi * radius)), math.atan(0.1)
    assert jack["core"] == approx(0.8 * jack["diameter"])
    assert jack["thread_torque"] == approx(3000 * KGF * radius / 1000 * math.tan(lead + friction))
    assert jack["thread_efficiency"] == approx(math.tan(lead) / math.tan(lead + friction))
    by_hand = jack["hand_force"] * 2 * math.pi * jack["bar.arm"]
    assert jack["efficiency"] == approx(3000 * KGF * jack["pitch"] / by_hand)
    assert lead < friction and jack["efficiency"] < jack["thread_efficiency"] < 0.5


def test_his_table_of_efficiencies_is_that_of_a_plane_with_one_friction():
    for slope, efficiency in rules.EFFICIENCIES:
        lead = math.atan(slope)
        assert efficiency == approx(slope / math.tan(lead + math.atan(0.14)), abs=0.012)


def test_a_long_spindle_is_sized_against_buckling():
    short, long = (
        sized("bolt", form="power-screw", load="20 kN", travel=each) for each in ("50 mm", "900 mm")
    )
    euler = math.pi**2 * 2e6 * KGF_CM2 * math.pi * long["core"] ** 4 / 64 / (2 * 900) ** 2
    assert long["diameter"] > short["diameter"] and euler > 5 * 20e3
