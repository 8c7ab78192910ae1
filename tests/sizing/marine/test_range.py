"""What must hold for every engine, over seeded duties."""

import math
import random

import pytest
from pytest import approx

import steamwright as sw
from support.designs import marine, random_keys


@pytest.mark.parametrize("seed", range(80))
def test_a_plain_duty_gives_a_sound_engine(seed):
    keys = random_keys(seed)
    sheet = sw.size(marine(**keys))
    value = {name: each.value for name, each in sheet.items()}
    assert [check.name for check in sheet.checks if not check.passed] == []
    assert all(math.isfinite(each.value) and each.source for each in sheet.values())

    stages = [stage for stage in ("hp", "ip", "ip2", "lp") if f"{stage}.bore" in sheet]
    area = keys["low_pressure_cylinders"] * math.pi / 4 * (value[f"{stages[-1]}.bore"] / 1000) ** 2
    plan = value["mean_pressure"] * 100 * area * value["stroke"] / 1000 * 2 * value["speed"] / 60  # kW
    assert 0.97 < plan / value["indicated_power"] < 1.15

    pressures = [value[f"{stage}.admission_pressure"] for stage in stages] + [value["back_pressure"]]
    assert pressures == sorted(pressures, reverse=True)
    assert sum(value[f"{stage}.power_share"] for stage in stages) == approx(1)
    assert min(value["cylinder.wall"], value["cylinder.flat_wall"], value["bedplate.wall"]) >= 4
    for stage in stages:
        for end in ("head", "crank"):
            events = {
                name: value[f"{stage}.events.{end}.{name}"]
                for name in ("lead", "opening", "cutoff", "release")
            }
            assert 0 < events["lead"] < events["opening"]
            assert 0.35 < events["cutoff"] < events["release"] < 1


@pytest.mark.parametrize("seed", range(25))
def test_a_pin_is_obeyed_or_refused_by_name(seed):
    keys, pick = random_keys(seed), random.Random(seed)
    sheet = sw.size(marine(**keys))
    for name in pick.sample(list(sheet), 6):
        wanted = sheet[name].value * pick.choice([-1, 0, 0.4, 0.8, 1.25, 2.5, 1e6])
        try:
            pinned = sw.size(marine(**keys, pin={name: f"{wanted!r} {sheet[name].unit}"}))[name]
        except sw.DesignError as error:
            assert name in str(error)
        else:
            assert (pinned.value, pinned.origin) == (approx(wanted, rel=0.011), "pinned")


@pytest.mark.parametrize("seed", range(4))
def test_pinning_every_value_as_found_changes_nothing(seed):
    keys = random_keys(seed)
    sheet = sw.size(marine(**keys))
    again = sw.size(marine(**keys, pin={name: f"{each.value!r} {each.unit}" for name, each in sheet.items()}))
    assert {name: each.value for name, each in again.items()} == approx(
        {n: e.value for n, e in sheet.items()}
    )


def test_what_follows_a_pin_moves_and_is_checked_again():
    free, thin = sw.size(marine()), sw.size(marine(pin={"crankshaft.diameter": "65 mm"}))
    assert thin["crank_pin.diameter"].value == 65 < free["crank_pin.diameter"].value
    assert "crankshaft.lloyd_rule" in [check.name for check in thin.checks if not check.passed]


def test_a_rod_that_would_buckle_is_thickened():
    keys = {"service": "torpedo", "expansion": "quadruple", "speed": "247 rpm", "boiler_pressure": "15.2 at"}
    sheet = sw.size(marine(**keys, indicated_power="6240 PS"))
    rod = sheet["hp.piston_rod.diameter"]
    assert sheet.passed and rod.value > 1.05 * rod.calculated and rod.origin == "proposed"


def test_exhausting_to_the_air_takes_more_cylinder():
    single = {"expansion": "single", "pin": {"stroke": "250 mm"}}
    condensing, puffing = (sw.size(marine(**single, condensing=each)) for each in (True, False))
    assert puffing["hp.bore"].value > condensing["hp.bore"].value


def test_a_pinned_speed_gives_the_engine_of_that_speed():
    given, pinned = marine(speed="120 rpm"), marine(speed="200 rpm", pin={"speed": "120 rpm"})
    first, second = ({name: each.value for name, each in sw.size(one).items()} for one in (given, pinned))
    assert first == second
