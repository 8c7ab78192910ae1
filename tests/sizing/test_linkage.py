import numpy as np
import pytest
from pytest import approx

from steamwright.sizing.linkage import Crank, Fixed, Linkage, LinkageError, Pinned, slider_crank
from support.designs import engine_of, marine

ANGLES = np.arange(0, 360, 5.0)


def test_slider_crank():
    turn = np.radians(ANGLES)
    linkage = slider_crank(50, 200)
    height = 50 * np.cos(turn) + np.sqrt(200**2 - (50 * np.sin(turn)) ** 2)
    assert linkage.paths(ANGLES)["crosshead"] == approx(1j * height)
    rod_top = linkage.poses(ANGLES)["connecting-rod"].matrices() @ [0, 0, 200, 1]
    assert rod_top[:, 1] == approx(0, abs=1e-9) and rod_top[:, 2] == approx(height)


def test_links_that_cannot_meet():
    joints = {"pin": Crank(30), "pivot": Fixed(100 + 0j), "knee": Pinned("pin", 50, "pivot", 50, 1)}
    with pytest.raises(LinkageError):
        Linkage(joints, {}).paths(ANGLES)


@pytest.mark.parametrize("setting", [1, 0.5, 0, -1])
def test_stephenson_gear_keeps_its_lengths(setting):
    drive = engine_of(marine()).units[0].drive
    at, gear = drive.linkage(setting).paths(ANGLES), drive.reversing
    for first, second, length in (
        ("ahead-sheave", "ahead-pin", drive.rod.length),
        ("astern-sheave", "astern-pin", drive.rod.length),
        ("ahead-pin", "astern-pin", 2 * gear.link.section.half_span),
        ("ahead-pin", "arm-tip", gear.drag_length),
        ("arm-tip", "weigh-shaft", gear.arm_length),
    ):
        assert np.abs(at[first] - at[second]) == approx(length)


def test_astern_mirrors_ahead_and_mid_gear_shortens_the_travel():
    drive = engine_of(marine()).units[0].drive
    ahead, astern, middle = (
        drive.linkage(setting).paths(way * ANGLES)["valve"].imag
        for setting, way in ((1, 1), (-1, -1), (0, 1))
    )
    assert astern == approx(ahead, abs=0.1 * np.ptp(ahead))
    assert np.ptp(middle) < 0.9 * np.ptp(ahead)
