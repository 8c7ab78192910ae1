"""Krause's worked examples of journals, shafts, belts, ropes, friction wheels and chains, and his tables."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from steamwright.sizing.hoisting import formulas as hoisting
from steamwright.sizing.tables import read_table
from steamwright.sizing.transmission import formulas, shaft_formulas
from steamwright.sizing.transmission.shafts import shoulder
from support.drives import loads
from support.joints import KGF, KGF_CM2, sized

HIS_STEEL = {"allowed_stress": "500 kgf/cm2"}


def table(subject, name):
    rows = read_table(f"steamwright.sizing.{subject}", f"{name}.csv")
    return [{key: cell if key == "belt" else float(cell) for key, cell in row.items()} for row in rows]


def rises(values):
    return all(low <= high for low, high in pairwise(values))


def test_his_crank_pin():
    assert shaft_formulas.journal_ratio(500, 60) == approx(1.291, abs=1e-3)
    assert shaft_formulas.journal_by_pressure(9000, 60, 1.3) == approx(10.742, abs=1e-3)
    assert shaft_formulas.cool_size(7000, 80, 40_000) == 14
    # It heats by its mean load of 7000 kgf, which at 80 rpm is as the greatest at 62.2.
    pin = sized("bearing", load="9000 kgf", speed="62.2 rpm", pin=HIS_STEEL | {"allowed_heating": 40_000})
    assert (pin["journal.diameter"], pin["journal.length"]) == (110, approx(143, abs=3))


def test_a_fast_journal_is_as_long_as_runs_cool_and_then_thick_enough():
    fast = sized("bearing", load="2000 kgf", speed="200 rpm", pin=HIS_STEEL | {"allowed_heating": 20_000})
    assert fast["journal.length"] == approx(200, abs=5)
    assert 0 <= fast["journal.diameter"] - 10 * math.cbrt(5 * 2000 * 20 / 500) < 2


@pytest.mark.parametrize(
    ("diameter", "ratio", "load"),
    [(30, 1, 675), (60, 2.5, 1080), (100, 1.5, 5000), (160, 1.25, 15360), (220, 2, 18150), (300, 3, 22500)],
)
def test_his_table_of_iron_journals_is_at_one_stress(diameter, ratio, load):
    assert shaft_formulas.journal_stress(load, ratio * diameter / 10, diameter / 10) == approx(375)


def test_the_journal_of_100_mm_in_that_table():
    pins = {"allowed_stress": "375 kgf/cm2", "journal.length": "150 mm"}
    journal = sized("bearing", load="5000 kgf", material="wrought-iron", pin=pins)
    assert journal["journal.diameter"] == 100
    assert journal["journal.pressure"] / KGF_CM2 == approx(33.333, abs=1e-3)


def test_his_axle():
    assert shaft_formulas.journal_by_pressure(10_000, 60, 1.3) == approx(11.323, abs=1e-3)
    assert shoulder(115) == approx(139.38, abs=0.01)
    assert [shaft_formulas.by_bending(10_000 * arm, 500) for arm in (35, 50)] == approx(
        [19.129, 21.544], 1e-4
    )
    load = {"force": "20000 kgf", "at": "500 mm", "hub": "300 mm"}
    axle = sized("shaft", type="axle", span="1 m", loads=[load], pin=HIS_STEEL)
    assert (axle["journal1.diameter"], axle["journal1.length"]) == (115, 150)
    assert axle["seat1.diameter"] == approx(225, abs=5)


def test_his_overhung_crankshaft():
    assert shaft_formulas.journal_by_pressure(8000, 60, 1.3) == approx(10.127, abs=1e-3)
    # From the middle of the pin to that of the journal: 7 cm, a hub of 20 and half of 36.
    moment = shaft_formulas.ideal_moment(8000 * (7 + 20 + 1.8 * 20 / 2), 8000 * 45)
    assert shaft_formulas.by_bending(moment, 600) == approx(19.674, abs=1e-3)


def test_the_main_bearing_of_that_crankshaft():
    shaft = sized(
        "shaft",
        span="2200 mm",
        power=f"{8000 * 45 * 60 / 71620} PS",
        speed="60 rpm",
        loads=loads(("8000 kgf", "-440 mm", "90 deg"), ("9000 kgf", "1700 mm")),
        pin={"allowed_stress": "600 kgf/cm2", "journal1.diameter": "195 mm", "journal1.length": "350 mm"},
    )
    assert shaft["journal1.load"] / KGF == approx(math.hypot(9600, 2045.5), abs=0.1)
    assert shaft["journal1.pressure"] / KGF_CM2 == approx(14.382, abs=1e-3)
    assert 35 * shaft["journal1.heating"] / 20_000 == approx(29.446, abs=1e-3)


def test_a_line_shaft_by_his_two_rules():
    """12·(N/n)^¼ governs a light line, and ∛(3000·N/n) a heavy one."""
    light, heavy = (
        sized("shaft", type="line", length="20 m", power=n, speed="256 rpm") for n in ("15.9 PS", "256 PS")
    )
    assert (light["diameter"], heavy["diameter"]) == (60, 145)
    assert light["spacing"] <= light["greatest_spacing"] == approx(1250 * math.sqrt(6))


def test_his_belt_from_a_flywheel():
    duty = {"power": "70 PS", "speed": "80 rpm", "driven_speed": "150 rpm", "driver_diameter": "4 m"}
    pins = {"belt.thickness": "8 mm", "belt.allowed_stress": "23 kgf/cm2"}
    drive = sized("belt-drive", **duty, pin=pins)
    found = [drive[name] for name in ("driven_diameter", "rim_speed", "force", "belt.width_by_stress")]
    assert found == approx([2133.3, 16.755, 313.34 * KGF, 340.58], rel=5e-4)
    # He reads 13 kgf/cm from Gehrkens's table, without interpolating.
    assert drive["force"] / drive["belt.allowed_load"] == approx(241.03, rel=0.03)
    assert sized("belt-drive", **duty)["belt.width"] == approx(340, abs=5)


# Power, speed, distance and sheave of each shaft that his endless rope drives; its force and turns.
HIS_MILL = [
    (90, 150, 7.9, 1909.9, 450, 4),
    (150, 150, 17.3, 1909.9, 750, 6),
    (250, 100, 16, 2864.8, 1250, 10),
]


@pytest.mark.parametrize(("power", "speed", "centres", "sheave", "force", "turns"), HIS_MILL)
def test_his_endless_hemp_rope(power, speed, centres, sheave, force, turns):
    assert formulas.wheel_diameter(15, 80) == approx(3.581, abs=1e-3)
    drive = sized(
        "rope-drive",
        power=f"{power} PS",
        speed="80 rpm",
        driven_speed=f"{speed} rpm",
        driver_diameter="3581 mm",
        centres=f"{centres} m",
        tension_weight=True,
        pin={"rope.diameter": "50 mm"},
    )
    found = drive["driven_diameter"], drive["force"] / KGF, drive["rope.force"] / KGF, drive["turns"]
    assert found == approx((sheave, force, 125, turns), rel=1e-3)
    assert drive["carriage.weight.mass"] == approx(250)


def test_the_length_of_that_rope():
    rounds = zip((6, 6, 9), HIS_MILL, strict=True)
    length = sum(
        turns * formulas.rope_length(11.25 / math.pi, girth / math.pi, centres, 0)
        for girth, (_, _, centres, _, _, turns) in rounds
    )
    assert length == approx(778.3, abs=0.05)


def test_his_wire_rope():
    duty = {"rope": "iron-wire", "power": "200 PS", "speed": "100 rpm", "driven_speed": "100 rpm"}
    free = sized("rope-drive", **duty, centres="80 m")
    assert (free["driver_diameter"], free["rope.wires"]) == (approx(4774.6, abs=10), 72)
    # He takes a rope of 66 wires, though 67 are needed.
    his = sized(
        "rope-drive", **duty, centres="80 m", driver_diameter="4774.6 mm", pin={"rope.diameter": "28 mm"}
    )
    names = ("force", "rope.wires_needed", "sag.slack", "sag.tight", "sag.at_rest", "rope.length")
    assert [his[name] for name in names] == approx(
        [600 * KGF, 67.013, 2666.7, 1333.3, 2000, 175_200], rel=5e-4
    )


def test_his_grooved_friction_wheels():
    duty = {"power": "13 PS", "speed": "70 rpm", "driven_speed": "40 rpm"}
    drive = sized("friction-drive", type="grooved", **duty, driver_diameter="480 mm", grooves=6)
    names = ("driven_diameter", "rim_speed", "force", "pressing_force")
    assert [drive[name] for name in names] == approx([840, 1.7593, 554.2 * KGF, 1108.4 * KGF], rel=1e-4)
    assert 13 * 12 * 0.73549875 / drive["driven.power"] == approx(12.903, abs=1e-3)
    assert formulas.friction_groove_pitch(554.2, 6) == approx(1.8416, abs=1e-4)
    assert (drive["groove.pitch"], drive["groove.engagement"]) == (19, 6)
    twisted = [shaft_formulas.by_twist(71620 * share) for share in (13 / 70, 12 / 40)]
    assert twisted == approx([7.8776, 8.881], rel=1e-3)
    assert (drive["driver.shaft.diameter"], drive["driven.shaft.diameter"]) == (80, 90)


def test_his_rule_for_loose_hemp_is_an_eightfold_safety():
    assert hoisting.thickness_for(math.pi / 4 * 600 / 8, 60) == approx(1, abs=0.01)
    hoist = sized("hoist", line="hemp", load="240 kg", pin={"rope.factor": "60 kgf/cm2"})
    assert hoist["rope.diameter"] == 20 and hoist["rope.safety"] > 8


@pytest.mark.parametrize(("load", "iron", "link", "wheel"), [(400, 8, 22.5, 73.296), (1600, 16, 48, 156.24)])
def test_his_calibrated_chains_and_their_wheels(load, iron, link, wheel):
    assert hoisting.pocket_wheel(link, iron, 5) == approx(wheel, abs=0.01)
    hoist = sized("hoist", line="calibrated-chain", load=f"{load} kg", use="light")
    assert (hoist["chain.diameter"], hoist["chain.link_length"]) == (iron, link)
    assert hoist["chain.factor"] * iron**2 == approx(load * KGF)


def test_the_table_of_calibrated_chains_follows_his_rules():
    for row in table("hoisting", "calibrated-chain"):
        assert row["load"] == approx(5 / 8 * 10 * row["diameter"] ** 2, rel=0.03)
        assert row["wheel"] == approx(
            hoisting.pocket_wheel(row["length"], row["diameter"], row["pockets"]), rel=0.04
        )
        assert 2.5 <= row["length"] / row["diameter"] <= 3.7


def test_the_table_of_crane_chains_follows_his_rule_for_light_use():
    for row in table("hoisting", "chain"):
        assert row["load"] == approx(10 * row["diameter"] ** 2, rel=0.12)
        assert row["weight"] == approx(0.0225 * row["diameter"] ** 2, rel=0.06)


def test_the_plates_of_galls_chains_have_a_fivefold_safety():
    """Five times the load stresses them, beside a pin's neck, to no more than steel plate tears at."""
    rows = table("hoisting", "gall-chain")
    for row in rows:
        section = row["plates"] * row["thickness"] * (row["width"] - row["neck"]) / 100
        assert 5 * row["load"] / section < 6500
        assert row["neck"] < row["pin"] < row["width"] < row["pitch"]
    assert all(rises([row[key] for row in rows]) for key in ("load", "pitch", "pin", "width", "weight"))


def test_the_tables_of_hoisting_ropes_keep_their_strength_and_weight():
    for row in table("hoisting", "hemp"):
        section = math.pi / 400 * row["diameter"] ** 2
        assert row["breaking"] / section == approx(900, rel=0.06)  # his stress for hard-laid rope
        assert row["weight"] / section == approx(0.1, rel=0.14)
    for row in table("hoisting", "wire"):
        # A metre's weight gives the steel's section, less a tenth for the lay and the core.
        assert row["breaking"] / (row["weight"] / 0.785 / 1.1) == approx(11_000, rel=0.2)


def test_the_tables_of_driving_ropes_weigh_what_they_are_made_of():
    for row in table("transmission", "wire_ropes"):
        steel = row["wires"] * math.pi / 4 * row["wire"] ** 2
        assert row["weight"] == approx(1.2 * 7.8e-3 * steel, rel=0.06)  # with the lay and the hemp cores
        assert 0.3 < steel / (math.pi / 4 * row["diameter"] ** 2) < 0.46
    for row in table("transmission", "fibre_ropes"):
        assert row["cotton"] < row["hemp"] == approx(math.pi / 4000 * row["diameter"] ** 2, rel=0.08)


@pytest.mark.parametrize("belt", ["single", "double"])
def test_gehrkens_allows_more_on_a_larger_pulley_and_at_a_higher_speed(belt):
    rows = [list(row.values())[2:] for row in table("transmission", "gehrkens") if row["belt"] == belt]
    assert len(rows) > 2 and all(map(rises, (*rows, *zip(*rows, strict=True))))
