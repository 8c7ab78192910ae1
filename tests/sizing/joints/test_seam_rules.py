"""Riveted seams against Krause's worked boiler, his table of strength ratios, and statics."""

import math

import pytest
from pytest import approx

from steamwright.sizing.joints import rivet_formulas as rules
from steamwright.sizing.joints.seams import pattern
from support.joints import KGF, KGF_CM2, sized

BOILER = {"bore": "1600 mm", "pressure": "6 at", "seam": "two-straps", "rows": 2, "length": "1100 mm"}
# His table in I.A.1, for rivets of 10 to 50 mm.
RATIOS = {
    ("lap", 1, "zigzag"): (0.64, 0.58, 0.56, 0.55, 0.54),
    ("lap", 2, "chain"): (0.72, 0.68, 0.66, 0.65, 0.64),
    ("lap", 2, "zigzag"): (0.76, 0.70, 0.68, 0.66, 0.65),
    ("lap", 3, "zigzag"): (0.80, 0.76, 0.73, 0.72, 0.71),
    ("two-straps", 1, "zigzag"): (0.72, 0.68, 0.66, 0.65, 0.64),
    ("two-straps", 2, "zigzag"): (0.80, 0.77, 0.75, 0.74, 0.74),
    ("two-straps", 2, "wide-outer"): (0.69, 0.65, 0.64, 0.63, 0.62),
    ("two-straps", 3, "wide-outer"): (0.62, 0.57, 0.55, 0.54, 0.53),
}


def ratios(*seam):
    kind = pattern(*seam)
    times, more = kind.pitch
    return [rules.seam_ratio.of(times * rivet + more, rivet, kind.holes) for rivet in range(10, 60, 10)]


@pytest.mark.parametrize("seam", RATIOS, ids=str)
def test_the_table_of_strength_ratios_follows_from_the_pitches(seam):
    assert ratios(*seam) == approx(RATIOS[seam], abs=0.01)


def test_two_rows_of_that_table_to_five_places():
    assert ratios("lap", 1) == approx((0.64286, 0.58333, 0.55882, 0.54545, 0.53704), rel=1e-4)
    assert ratios("two-straps", 2, "wide-outer") == approx(
        (0.69231, 0.65217, 0.63636, 0.62791, 0.62264), rel=1e-4
    )


def test_the_plate_of_his_boiler():
    pressure, strength = 6 * KGF_CM2 * 10, 3400 * KGF_CM2
    assert rules.plate_for_long_seam.of(1600, pressure, 4, 0.77, strength) == approx(7.3338, rel=1e-4)
    assert rules.plate_for_ring_seam.of(1600, pressure, 4.5, 0.58, strength) == approx(5.4767, rel=1e-4)
    boiler = sized("riveted-seam", **BOILER)
    assert (boiler["long_seam.least_plate"], boiler["ring_seam.least_plate"]) == approx(
        (7.33, 5.48), rel=0.02
    )
    assert boiler["plate"] == 10


def test_the_long_seam_of_his_boiler():
    boiler = sized("riveted-seam", **BOILER)
    names = ("rivet", "pitch", "edge_distance", "strap.edge_distance", "row_spacing")
    assert [boiler[f"long_seam.{name}"] for name in names] == [17, 75, 26, 24, 37.5]
    assert rules.rivet_diameter.of(10, 6) == approx(16.361, rel=1e-4)
    assert 6.25 <= boiler["long_seam.strap.thickness"] <= 6.5
    assert boiler["long_seam.rivet_load"] == approx(793.02 * KGF_CM2, rel=1e-4)


def test_the_blank_of_his_conical_course():
    """His 1600 mm is the mean diameter here. Our `bore` is the least, and so about two plates smaller."""
    blank = sized("riveted-seam", **BOILER | {"bore": "1579.5 mm", "course": "conical"})
    assert blank["plates"] == 2
    assert (blank["blank.long_chord"], blank["blank.short_chord"]) == approx((2529, 2497.6), rel=1e-4)
    assert (blank["blank.long_rise"], blank["blank.short_rise"]) == approx((9.0849, 8.8606), rel=1e-3)


def test_one_strap_is_two_lap_seams_and_thicker_than_the_plate():
    lap, strapped = (sized("riveted-seam", **BOILER | {"seam": seam}) for seam in ("lap", "one-strap"))
    for name in ("plate", "long_seam.rivet", "long_seam.pitch"):
        assert strapped[name] == lap[name]
    assert 0 <= strapped["long_seam.strap.thickness"] - 9 / 8 * lap["plate"] < 1


def test_a_tank_has_its_rivets_three_diameters_and_5_mm_apart():
    tank = sized(
        "riveted-seam", service="tank", bore="2 m", pressure="0.3 bar", rows=1, pin={"plate": "5 mm"}
    )
    assert (tank["long_seam.rivet"], tank["long_seam.pitch"]) == (12, 41)  # √2.5 − 0.4 = 1.18 cm


@pytest.mark.parametrize(
    ("seam", "reversing", "limit"),
    [("lap", False, 650), ("two-straps", False, 1150), ("lap", True, 200), ("two-straps", True, 350)],
)
def test_a_tie_has_rivets_enough_for_its_force(seam, reversing, limit):
    tie = sized("riveted-seam", service="structure", force="12000 kgf", seam=seam, reversing=reversing)
    on_each = 12000 / (tie["rivets"] * math.pi / 4 * (tie["rivet"] / 10) ** 2)
    assert 0.6 * limit < on_each <= limit
    assert 12000 * KGF / (tie["plate"] * tie["width"]) < 3400 * KGF_CM2 / 4
