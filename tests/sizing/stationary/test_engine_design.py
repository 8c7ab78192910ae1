"""Whole stationary engines, and their parts on their own, as they are sized."""

import math
from typing import get_args

import numpy as np
import pytest
from pytest import approx

import steamwright as sw
from steamwright.kinds import kind_named
from steamwright.sizing.stationary.wishes import Valve
from support.designs import engine_of
from support.joints import designed, sized
from support.plant import lines_that_do_not_work_out
from support.stationary import DUTIES, PART_KINDS, random_engine, random_part, stationary

PS = 0.73549875


def failures(sheet):
    return [check.name for check in sheet.checks if not check.passed]


def test_from_its_duty_the_mill_engine_comes_near_the_book():
    sheet = sw.size(stationary())
    book = {
        "hp.bore": 288,
        "stroke": 600,
        "hp.piston_rod.diameter": 45,
        "hp.crank_pin.diameter": 70,
        "crankshaft.diameter": 135,
    }
    assert {name: sheet[name].value for name in book} == approx(book, rel=0.1)
    assert sheet["flywheel.inertia"].value == approx(3080 * 1.35**2, rel=0.25)


def test_pinned_sizes_give_the_power():
    sheet = sw.size(stationary(brake_power=None, pin={"hp.bore": "300 mm", "stroke": "600 mm"}))
    assert sheet["brake_power"].value == approx(28.6 * PS, rel=0.1)
    assert sheet["cutoff"].value == approx(0.25, abs=0.01)


def test_pinned_sizes_and_a_power_give_the_cutoff():
    pins = {"hp.bore": "300 mm", "stroke": "600 mm"}
    low, high = (sw.size(stationary(brake_power=f"{power} PS", pin=pins)) for power in (20, 40))
    assert (low["attained_power"].value, high["attained_power"].value) == approx((20 * PS, 40 * PS), rel=0.01)
    assert low["cutoff"].value < 0.25 < high["cutoff"].value


def test_the_two_throw_shaft_comes_near_the_book():
    pins = {"stroke": "480 mm", "hp.bore": "300 mm", "lp.bore": "480 mm"}
    duty = {"speed": "200 rpm", "boiler_pressure": "11.5 at gauge", "condensing": True, "drive": "direct"}
    keys = {"layout": "vertical", "arrangement": "cross-compound", "valve": "piston", "brake_power": None}
    sheet = sw.size(stationary(**keys, **duty, speed_fluctuation="1/300", pin=pins))
    # The book leaves the flywheel's weight out, so ours must be stouter.
    assert 141 <= sheet["crankshaft.diameter"].value <= 1.25 * 141
    assert sheet["greatest_power"].value == approx(300 * PS, rel=0.1)


def test_the_turning_moment_does_the_work_of_the_cards():
    turning = engine_of(stationary()).turning
    work = 0.0
    for card in turning.cards("hp"):
        travel, pressure = card.outline()
        work += (
            abs(np.trapezoid(pressure, travel)) * 1e5 * float(turning.main.area * turning.main.stroke) / 1000
        )
    assert np.mean(turning.total[:-1]) * 2 * math.pi == approx(work, rel=0.02)


def test_two_cranks_need_a_lighter_wheel():
    single, twin = (
        sw.size(stationary(arrangement=each))["flywheel.inertia"].value for each in ("single", "twin")
    )
    assert twin < 0.5 * single


def test_expansion_and_a_condenser_save_steam():
    duty = {"brake_power": "150 PS", "boiler_pressure": "9 at gauge"}
    engines = ({}, {"condensing": True}, {"condensing": True, "arrangement": "cross-compound"})
    rates = [sw.size(stationary(**duty, **keys))["steam.indicated_rate"].value for keys in engines]
    assert 15 > rates[0] > rates[1] > rates[2] > 6


@pytest.mark.parametrize("valve", get_args(Valve))
def test_every_valve_can_be_had(valve):
    design = stationary(valve=valve)
    assert failures(sw.size(design)) == []
    assert kind_named(design.kind).assemble(engine_of(design)).orders.keys() >= {"hp-cylinder", "hp-piston"}


@pytest.mark.parametrize("seed", range(4 * len(DUTIES)))
def test_an_ordinary_duty_is_met(seed):
    sheet = sw.size(design := random_engine(seed))
    assert failures(sheet) == []
    assert sheet["attained_power"].value >= 0.97 * sheet["brake_power"].value
    assert lines_that_do_not_work_out(sheet) == []
    assert len(kind_named(design.kind).assemble(engine_of(design)).orders) > 60


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"brake_power": None}, "brake_power"),
        ({"brake_power": "2500 PS"}, "brake_power"),
        ({"layout": "vertical", "valve": "corliss"}, "valve"),
        ({"layout": "vertical", "frame": "girder"}, "frame"),
        ({"arrangement": "twin", "frame": "forked"}, "frame"),
        ({"frame": "forked", "big_end": "closed"}, "big_end"),
        ({"condensing": False, "condenser": "jet"}, "condenser"),
        ({"valves": {"lp": "trick"}}, "valves.lp"),
        ({"arrangement": "tandem", "valves": {"lp": "drop"}}, "valves.lp"),
    ],
)
def test_an_engine_that_cannot_be_is_refused_by_its_key(keys, key):
    with pytest.raises(sw.DesignError) as raised:
        sw.size(stationary(**keys))
    assert raised.value.key == key and raised.value.remedy


@pytest.mark.parametrize("kind", PART_KINDS)
def test_ordinary_parts_are_sized(kind):
    for seed in range(12):
        sheet = sw.size(random_part(kind, seed))
        assert failures(sheet) == [] and lines_that_do_not_work_out(sheet) == [], seed


BOOK_ENGINE = {"bore": "300 mm", "stroke": "600 mm", "pressure": "5 at gauge", "speed": "90 rpm"}


def test_parts_on_their_own_are_those_of_the_book():
    rod, head = sized("connecting-rod", **BOOK_ENGINE), sized("crosshead", **BOOK_ENGINE)
    found = rod["connecting_rod.depth"], rod["hp.crank_pin.diameter"], rod["hp.crank_pin.length"]
    assert (*found, head["hp.piston_rod.diameter"]) == approx((67, 70, 90, 45), rel=0.05)
    shaft = sized(
        "crankshaft", **BOOK_ENGINE | {"pressure": "7 at abs"}, cutoff=0.25, speed_fluctuation="1/150"
    )
    assert shaft["crankshaft.diameter"] == approx(138, rel=0.07)
    assert shaft["flywheel.inertia"] == approx(3080 * 1.35**2, rel=0.25)
    eccentric = sized("eccentric", shaft="150 mm", eccentricity="35 mm", force="450 kgf", speed="90 rpm")
    assert eccentric["eccentric.width"] == approx(42, rel=0.05)


def test_parts_by_krause_follow_his_rules():
    ring = sized("piston", **BOOK_ENGINE | {"speed": None}, form="sprung")
    assert (ring["hp.piston.ring.thickness"], ring["hp.piston.ring.height"]) == (10, 20)
    box = sized("stuffing-box", rod="40 mm", pressure="6 at gauge")
    assert (box["box.bore"], box["box.neck_bush_length"], box["box.stud"]) == approx((72, 40, 15.875))


@pytest.mark.parametrize(
    ("kind", "keys", "key"),
    [
        ("piston", {"speed": None, "form": "cone", "book": "krause"}, "book"),
        ("piston", {"speed": None, "bore": "160 mm", "form": "junk-ring"}, "form"),
        ("crosshead", {"form": "marine", "guide": "bored"}, "guide"),
        ("connecting-rod", {"small_end": "forked", "big_end": "strap"}, "big_end"),
        ("connecting-rod", {"stroke": "100 mm"}, "stroke"),
        ("crankshaft", {"form": "overhung", "cranks": 3}, "cranks"),
        ("crankshaft", {"form": "cranked", "book": "krause"}, "book"),
        ("cylinder", {"layout": "vertical", "valve": "drop"}, "valve"),
    ],
)
def test_a_part_that_no_book_has_is_refused_by_its_key(kind, keys, key):
    with pytest.raises(sw.DesignError) as raised:
        sw.size(designed(kind, **BOOK_ENGINE | keys))
    assert raised.value.key == key


def test_a_journal_that_the_heating_rule_draws_out_is_warned_of():
    keys = {"layout": "horizontal", "arrangement": "twin-tandem", "boiler_pressure": "11 at gauge"}
    fast, slow = (
        sw.size(stationary(**keys, brake_power=power, speed=speed))
        for power, speed in (("1850 PS", "86 rpm"), ("800 PS", "50 rpm"))
    )
    assert any(each.startswith("main_bearing.length: to keep cool") for each in fast.warnings)
    assert not any("to keep cool" in each for each in slow.warnings)
