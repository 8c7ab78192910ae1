"""Shafts, couplings, bearings, drives and hoists over their whole range, and what lies beyond it."""

import math
from contextlib import suppress

import pytest
from pytest import approx

import steamwright as sw
from support.calculator import work_out
from support.designs import OTHER_EXAMPLES, example
from support.drives import FORMS, KINDS, design, loads, random_design
from support.joints import EXTREMES, designed

EXAMPLES = [name for name in OTHER_EXAMPLES if name.startswith(("transmission/", "elements/"))]


def failed(sheet):
    return [check.name for check in sheet.checks if not check.passed]


def assert_sound(kind, count):
    """The duties are drawn key by key, so a few are absurd, as a fast hemp rope on a large sheave."""
    refused = []
    for seed in range(count):
        try:
            sheet = sw.size(random_design(kind, seed))
        except sw.DesignError as error:
            assert error.key and error.remedy
            refused.append(f"{seed}: {error}")
        else:
            assert failed(sheet) == [], seed
            assert all(math.isfinite(each.value) and each.source for each in sheet.values()), seed
    assert len(refused) <= count / 4, refused


@pytest.mark.parametrize("kind", KINDS)
def test_a_duty_passes_its_checks_or_is_refused_by_name(kind):
    assert_sound(kind, 20)


@pytest.mark.soak
@pytest.mark.parametrize("kind", KINDS)
def test_the_same_for_many(kind):
    assert_sound(kind, 600)


@pytest.mark.parametrize("name", FORMS | EXTREMES)
def test_every_form_passes_and_its_numbers_put_in_give_its_results(name):
    sheet = sw.size(design(name) if name in FORMS else designed(EXTREMES[name][0], **EXTREMES[name][1]))
    assert failed(sheet) == []
    tops = [each.step for each in (*sheet.values(), *sheet.checks) if each.step]
    for step in (*tops, *(each.step for top in tops for each in top.derived())):
        if step.equation:
            line = "".join(text for text, _ in step.pieces(numbers=True))
            assert work_out(line) == approx(step.value, rel=2e-3, abs=1e-3), step.equation


@pytest.mark.soak
@pytest.mark.parametrize("name", FORMS | EXTREMES)
def test_any_pin_is_taken_or_refused(name):
    kind, keys = (FORMS | EXTREMES)[name]
    for each in sw.size(designed(kind, **keys)).values():
        for factor in (-1, 0, 0.5, 2):
            with suppress(sw.DesignError):
                sheet = sw.size(designed(kind, **keys, pin={each.name: f"{factor * each.value} {each.unit}"}))
                assert all(math.isfinite(value.value) for value in sheet.values())


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_passes_without_a_warning(name):
    sheet = sw.size(example(name))
    assert sheet.passed and not sheet.warnings


TURNING = {"power": "10 PS", "speed": "150 rpm"}
DRIVE = TURNING | {"driven_speed": "250 rpm"}
AXLE = {"type": "axle", "span": "1 m", "loads": loads(("3000 kgf", "400 mm"))}
BEARING = {"load": "2000 kgf", "speed": "100 rpm"}


@pytest.mark.parametrize(
    ("kind", "keys", "pin", "check"),
    [
        ("shaft", AXLE, {"journal1.diameter": "45 mm"}, "journal1.stress"),
        ("shaft", TURNING | {"type": "line", "length": "9 m"}, {"diameter": "50 mm"}, "stress"),
        ("coupling", TURNING | {"type": "cone"}, {"cone.face": "20 mm"}, "cone.pressure"),
        ("bearing", BEARING, {"journal.length": "60 mm"}, "journal.heating"),
        ("bearing", BEARING | {"type": "collar"}, {"collars": 2}, "collar.pressure"),
        ("bearing", {"load": "2000 kgf", "type": "ball"}, {"ball.diameter": "9 mm"}, "load"),
        ("belt-drive", DRIVE, {"belt.width": "60 mm"}, "belt.stress"),
        ("rope-drive", DRIVE, {"ropes": 1}, "rope.stress"),
        ("friction-drive", DRIVE, {"pressing_force": "4 kN"}, "grip"),
        ("hoist", {"load": "2 t"}, {"rope.diameter": "10 mm"}, "rope.stress"),
        ("hoist", {"load": "2 t"}, {"hook.depth": "48 mm"}, "hook.stress"),
    ],
)
def test_a_size_that_is_pinned_too_small_fails_its_check(kind, keys, pin, check):
    assert sw.size(designed(kind, **keys)).passed
    assert check in failed(sw.size(designed(kind, **keys, pin=pin)))


def test_a_pivot_follows_the_heating_that_is_pinned():
    sheet = sw.size(designed("bearing", **BEARING, type="footstep", pin={"allowed_heating": 20_000}))
    assert sheet["pivot.diameter"].value == approx(10 * 2000 * 100 / 20_000)
    assert sheet.passed


@pytest.mark.parametrize(
    ("kind", "keys", "key", "words"),
    [
        ("shaft", AXLE | {"loads": None}, "loads", "1 to 8"),
        ("shaft", AXLE | {"power": "5 PS"}, "power", "only bent"),
        ("shaft", AXLE | {"loads": loads(("3000 kgf", "20 mm"))}, "loads.1.at", "run into each other"),
        (
            "shaft",
            TURNING | {"type": "line", "length": "9 m", "material": "cast-iron"},
            "material",
            "not cast",
        ),
        ("coupling", {"speed": "100 rpm"}, "power", "no shaft is given"),
        ("coupling", TURNING | {"type": "oldham", "offset": "40 mm"}, "offset", "at most"),
        ("coupling", {"power": "9000 kW", "speed": "20 rpm"}, "shaft", "400 mm is the most"),
        ("bearing", BEARING | {"drop": "400 mm"}, "drop", "only a hanger"),
        ("bearing", {"load": "2 kN", "type": "footstep"}, "speed", "runs cool"),
        ("belt-drive", DRIVE | {"driven_speed": "1500 rpm"}, "driven_speed", "use gears"),
        ("belt-drive", DRIVE | {"centres": "400 mm"}, "centres", "at least"),
        ("belt-drive", DRIVE | {"steps": 3}, "top_speed", "missing"),
        ("belt-drive", DRIVE | {"driver_diameter": "5 m"}, "driver_diameter", "30 m/s"),
        ("rope-drive", DRIVE | {"driver_diameter": "400 mm"}, "driver_diameter", "thinnest rope"),
        ("rope-drive", DRIVE | {"centres": "90 m"}, "centres", "sag on to"),
        ("rope-drive", DRIVE | {"rope": "iron-wire", "tension_weight": True}, "tension_weight", "own weight"),
        ("friction-drive", DRIVE | {"type": "grooved", "facing": "wood"}, "facing", "cast iron"),
        ("hoist", {"load": "30 t", "line": "hemp"}, "rope.diameter", "two falls"),
        ("hoist", {"load": "1 t", "line": "gall-chain", "falls": 2}, "falls", "one fall"),
    ],
)
def test_what_cannot_be_built_is_refused_by_name(kind, keys, key, words):
    with pytest.raises(sw.DesignError, match=words) as raised:
        sw.size(designed(kind, **keys))
    assert raised.value.key == key
