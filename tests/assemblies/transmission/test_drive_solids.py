"""Shafts, couplings, bearings, drives and hoists, measured on their solids."""

import math
from functools import cache

import numpy as np
import pytest
from pytest import approx

import steamwright as sw
from support.drives import FORMS, faults
from support.joints import Built
from support.measure import hits
from support.sizes import unsized_faces

SMALL = (
    "shaft-upright",
    "coupling-claw",
    "coupling-oldham",
    "bearing-collar",
    "belt-drive-crossed",
    "friction-drive-grooved",
    "hoist-calibrated-chain",
)
AXLE = {"type": "axle", "span": "1 m", "loads": [{"force": "20000 kgf", "at": "500 mm", "hub": "300 mm"}]}


@cache
def element(name):
    return Built(*FORMS[f"{name}-small"])


def turn_of(built, part, angle):
    """By how many degrees about X it has turned from rest."""
    index = next(at for at, each in enumerate(built.machine.instances) if each.part == part)
    rest, turned = built.machine.placements([0, angle])[:, index, :3, :3]
    matrix = turned @ rest.T
    return math.degrees(math.atan2(matrix[2, 1], matrix[1, 1]))


@pytest.mark.parametrize("name", SMALL)
def test_it_goes_together_turns_and_its_drawings_size_every_face(name):
    built = element(name)
    assert faults(built.machine, built.parts, poses=5) == []
    drawn = [part for part in built.parts.values() if not part.standard]
    assert not {part.id: faces for part in drawn if (faces := unsized_faces(part))}


def test_an_axle_is_nowhere_thinner_than_its_moment_needs():
    built = Built("shaft", AXLE | {"pin": {"allowed_stress": "500 kgf/cm2"}})
    (axle,) = built.solids(part="axle")
    for arm in np.linspace(1, 499, 25):
        least = 10 * math.cbrt(10 * 10_000 * arm / 10 / 500)
        for x in (arm, 1000 - arm):
            across = max(np.ptp(hits(axle, (x, -900 * y, -900 * z), (0, y, z))) for y, z in ((1, 0), (0, 1)))
            assert least < across < max(1.2 * least, 170)


def test_oldhams_disc_circles_twice_in_a_turn_and_the_shafts_keep_step():
    built = element("coupling-oldham")
    middles = [built.solids(angle, "cross-disc")[0].Center() for angle in (0, 90, 180)]
    assert (middles[0] - middles[1]).Length == approx(built.sizes["offset"], abs=1e-3)
    assert (middles[0] - middles[2]).Length == approx(0, abs=1e-3)
    assert turn_of(built, "driven-shaft-end", 50) == approx(turn_of(built, "driving-shaft-end", 50))


def test_claws_drive_when_they_are_in_and_clear_each_other_when_out():
    built = element("coupling-claw")
    (fixed,), (sliding,) = built.solids(part="fixed-half"), built.solids(part="sliding-half")
    assert fixed.intersect(sliding.rotate((0, 0, 0), (1, 0, 0), 10)).Volume() > 100
    assert sliding.BoundingBox().xmin + built.sizes["throw"] > fixed.BoundingBox().xmax


def test_the_shells_of_a_thrust_bearing_hold_every_collar():
    built = element("bearing-collar")
    ray = (-900, 0, -(built.sizes["shaft"] + built.sizes["collar.width"]) / 2), (1, 0, 0)
    collars = hits(built.solids(part="shaft")[0], *ray)
    shells = sorted(
        at
        for part in built.parts
        if "shell" in part
        for each in built.solids(part=part)
        for at in hits(each, *ray)
    )
    assert len(collars) == 2 * built.sizes["collars"] and shells[1:-1] == approx(collars, abs=0.51)


def test_a_crossed_belt_has_the_length_of_geometry_and_turns_the_pulley_backwards():
    built = element("belt-drive-crossed")
    sizes = built.sizes
    radii = (sizes["driver_diameter"] + sizes["driven_diameter"]) / 2 + sizes["belt.thickness"]
    slope = math.asin(radii / sizes["centres"])
    length = radii * (math.pi + 2 * slope) + 2 * sizes["centres"] * math.cos(slope)
    section = sizes["belt.width"] * sizes["belt.thickness"]
    assert built.parts["belt"].solid.Volume() / section == approx(length, rel=0.01)
    assert turn_of(built, "driven-pulley", 20) == approx(-1.5 * turn_of(built, "driver-pulley", 20), rel=0.01)


def test_grooved_wheels_touch_on_their_flanks_and_roll():
    built = element("friction-drive-grooved")
    (driver,), (driven,) = built.solids(part="driver-wheel"), built.solids(part="driven-wheel")
    ray = (-900, -built.sizes["driver_diameter"] / 2, 0), (1, 0, 0)  # where the pitch circles meet
    flanks = hits(driver, *ray)
    assert len(flanks) == 2 * (built.sizes["grooves"] + 1)
    assert hits(driven, *ray)[2:-2] == approx(flanks[1:-1], abs=0.05)
    assert turn_of(built, "driven-wheel", 20) == approx(-turn_of(built, "driver-wheel", 20) / 2)


def test_a_pocket_wheel_lifts_the_hook_by_two_links_for_each_pocket():
    built = element("hoist-calibrated-chain")
    low, high = (
        built.solids(angle, "hook")[0].Center().z for angle in (0, 360 / built.sizes["wheel.pockets"])
    )
    assert high - low == approx(2 * built.sizes["chain.link_length"], abs=0.01)


def test_the_screw_that_presses_a_small_pedestal_clears_its_sole_plate():
    duty = {"power": "0.75 PS", "speed": "490 rpm", "driven_speed": "450 rpm"}
    assert sw.build(sw.design("friction-drive", type="grooved", **duty)).sheet.passed
