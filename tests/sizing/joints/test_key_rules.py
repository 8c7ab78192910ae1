"""Keys, cotters and tight fits against Krause's rules, his Table 4, and mechanics."""

from itertools import pairwise

import pytest
from pytest import approx

from steamwright.sizing.tables import read_table
from support.joints import KGF, KGF_CM2, sized


def on_shaft(diameter, **keys):
    return sized("keyed-joint", torque="500 N m", pin={"shaft.diameter": f"{diameter} mm"}, **keys)


def test_his_rule_and_his_table_differ_for_a_shaft_of_100_mm():
    by_rule, by_table = on_shaft(100), on_shaft(100, key_sizes="table")
    assert (by_rule["key.width"], by_rule["key.height"], by_rule["key.depth"]) == (25, 15, 7.5)
    assert (by_table["key.width"], by_table["key.height"], by_table["key.depth"]) == (30, 18, 6)


def test_the_table_of_keys_adds_up_and_keeps_near_the_rule():
    rows = [
        {name: float(cell or 0) for name, cell in row.items()}
        for row in read_table("steamwright.sizing.joints", "keys.csv")
    ]
    for row in rows:
        assert row["in_shaft"] + row["in_hub"] == row["height"] > row["flat_height"]
        assert 1.1 <= row["width"] / (0.2 * row["shaft"] + 5) <= 1.25
        assert 0.54 <= row["height"] / row["width"] <= 0.67
        assert bool(row["flat_height"]) == (row["shaft"] <= 100)
    assert all(
        one["width"] < other["width"] and one["height"] <= other["height"] for one, other in pairwise(rows)
    )


@pytest.mark.parametrize(
    ("form", "size"), [("flat", (21, 10.5)), ("saddle", (21, 10.5)), ("tangential", (20, 5))]
)
def test_the_other_keys_on_a_shaft_of_80_mm(form, size):
    joint = on_shaft(80, form=form)
    assert (joint["key.width"], joint["key.height"]) == approx(size, abs=0.5)


def test_the_shaft_is_that_of_line_shafting():
    """d = ∛(3000·N/n) cm, which is 10 cm for a third of a PS at each rpm."""
    assert sized("keyed-joint", torque=f"{71620 / 3:.0f} kgf cm")["shaft.diameter"] == 100


@pytest.mark.parametrize(("gibs", "height"), [(0, 105), (1, 94.5), (2, 84)])
def test_a_cotter_joint_on_a_rod_of_60_mm(gibs, height):
    joint = sized("keyed-joint", form="cotter", force="15000 kgf", gibs=gibs)
    assert [joint[name] for name in ("rod.diameter", "rod.end", "socket.wall", "cotter.width")] == [
        60,
        80,
        40,
        15,
    ]
    assert joint["cotter.height"] == approx(height, abs=1)
    assert joint.get("gib.height") == (35 if gibs else None)


def test_a_shrunk_hub_and_its_shaft_share_the_interference():
    joint = on_shaft(100, form="shrink")
    assert 100 / 1800 <= joint["interference"] <= 100 / 1500
    pressure = joint["pressure"]
    hub_grows = 100 * (joint["hub.stress"] + 0.25 * pressure) / (1e6 * KGF_CM2)
    shaft_shrinks = 100 * (1 - 0.3) * pressure / (2e6 * KGF_CM2)
    assert hub_grows + shaft_shrinks == approx(joint["interference"])
    assert 100 * joint["heating"] / 90000 > joint["interference"]


def test_pressing_on_takes_the_50_to_100_tons_of_his_experience():
    """He gives them for bores of 130 to 190 mm."""
    assert 50e3 < on_shaft(160, form="press")["pressing_force"] / KGF < 100e3
