"""Seams, bolts, keys, pipes, valves and springs over their whole range, and what lies beyond it."""

import math

import pytest

import steamwright as sw
from support.joints import EVERY_FORM, designed, random_keys


def outcomes(kind, form, seeds):
    for seed in seeds:
        try:
            yield seed, sw.size(designed(kind, **random_keys(kind, form, seed)))
        except sw.DesignError as error:
            yield seed, error


def assert_sound(kind, form, count):
    """The duties are drawn key by key, so a few are absurd, as a tiny spring with a great travel."""
    refused = []
    for seed, outcome in outcomes(kind, form, range(count)):
        if isinstance(outcome, sw.DesignError):
            assert outcome.key and outcome.remedy
            refused.append(f"{seed}: {outcome}")
        else:
            assert [check.name for check in outcome.checks if not check.passed] == [], seed
            assert all(math.isfinite(each.value) and each.source for each in outcome.values()), seed
    assert len(refused) <= count / 4, refused


@pytest.mark.parametrize(("kind", "form"), EVERY_FORM)
def test_a_duty_passes_its_checks_or_is_refused_by_name(kind, form):
    assert_sound(kind, form, 16)


@pytest.mark.soak
@pytest.mark.parametrize(("kind", "form"), EVERY_FORM)
def test_the_same_for_many(kind, form):
    assert_sound(kind, form, 300)


SHELL, PIPE = {"bore": "1200 mm", "pressure": "8 bar"}, {"bore": "100 mm", "pressure": "6 bar"}
SPRING = {"load": "1 kN", "deflection": "30 mm"}


@pytest.mark.parametrize(
    ("kind", "keys", "pin", "check"),
    [
        ("riveted-seam", SHELL, {"plate": "6 mm"}, "long_seam.plate_stress"),
        ("riveted-seam", SHELL, {"long_seam.rivet": "12 mm"}, "long_seam.rivet_load"),
        ("bolt", {"load": "2000 kgf"}, {"diameter": "0.75 in"}, "core_stress"),
        (
            "bolt",
            {"load": "20 kN", "form": "power-screw", "travel": "900 mm"},
            {"diameter": "40 mm"},
            "buckling",
        ),
        ("keyed-joint", {"torque": "1000 N m"}, {"hub.length": "40 mm"}, "key.pressure"),
        ("keyed-joint", {"torque": "1000 N m", "form": "shrink"}, {"hub.length": "40 mm"}, "slip"),
        ("keyed-joint", {"force": "50 kN", "form": "cotter"}, {"cotter.height": "40 mm"}, "cotter.stress"),
        ("pipe", {"bore": "500 mm", "pressure": "16 bar"}, {"wall": "12 mm"}, "wall_stress"),
        ("pipe", {"bore": "800 mm", "pressure": "10 bar", "form": "flue"}, {"plate": "9 mm"}, "least_plate"),
        ("valve", PIPE, {"disc.thickness": "6 mm"}, "disc.stress"),
        ("spring", SPRING | {"radius": "25 mm"}, {"wire.diameter": "6 mm"}, "twisting_stress"),
    ],
)
def test_a_size_that_is_pinned_too_small_fails_its_check(kind, keys, pin, check):
    assert sw.size(designed(kind, **keys)).passed
    assert check in [each.name for each in sw.size(designed(kind, **keys, pin=pin)).checks if not each.passed]


@pytest.mark.parametrize(
    ("kind", "keys", "key", "words"),
    [
        ("riveted-seam", {"bore": "1 m"}, "pressure", "bore and pressure"),
        ("riveted-seam", SHELL | {"force": "9 kN"}, "force", "bore and pressure"),
        ("riveted-seam", SHELL | {"seam": "two-straps", "layout": "chain"}, "layout", "zigzag or wide-outer"),
        ("riveted-seam", {"bore": "6 m", "pressure": "25 bar"}, "plate", "45 mm"),
        ("riveted-seam", SHELL | {"length": "200 mm"}, "length", "at least"),
        ("bolt", {"load": "2000 kN"}, "load", "largest size"),
        ("bolt", {"load": "9 kN", "threads": "square"}, "threads", "power-screw"),
        ("bolt", {"load": "9 kN", "pin": {"diameter": "21 mm"}}, "pin.diameter", "nearest is"),
        ("bolt", {"load": "1 kN", "form": "power-screw", "travel": "1 m", "helical": True}, "helical", "60"),
        ("keyed-joint", {"form": "cotter", "torque": "9 N m"}, "torque", "force along"),
        ("keyed-joint", {"form": "flat", "torque": "90000 N m", "key_sizes": "table"}, "key_sizes", "rule"),
        ("pipe", PIPE | {"form": "socket", "pressure": "16 bar"}, "pressure", "10 at"),
        ("pipe", PIPE | {"form": "flue"}, "bore", "250 to 1600"),
        ("pipe", PIPE | {"pressure": "300 bar"}, "wall", "stronger material"),
        ("pipe", PIPE | {"form": "socket", "material": "copper"}, "material", "cast iron"),
        ("valve", PIPE | {"form": "cock", "bore": "300 mm"}, "bore", "10 to 150"),
        ("spring", SPRING | {"radius": "900 mm"}, "radius", "cannot be wound"),
        ("spring", SPRING | {"form": "leaf", "span": "200 mm"}, "deflection", "longer span"),
    ],
)
def test_what_cannot_be_built_is_refused_by_name(kind, keys, key, words):
    with pytest.raises(sw.DesignError, match=words) as raised:
        sw.size(designed(kind, **keys))
    assert raised.value.key == key
