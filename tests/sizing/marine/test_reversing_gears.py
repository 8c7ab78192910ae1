"""Every reversing gear, on its solved linkage."""

import re
from functools import cache

import numpy as np
import pytest
from pytest import approx

import steamwright as sw
from steamwright.designs import calculate
from steamwright.sizing.marine.valve_report import NOTCHES, ends, notch_table
from steamwright.sizing.valves.members import Member
from support.designs import GEARS, RADIAL_GEARS, marine, random_keys

ANGLES = np.arange(0, 360, 5.0)


@cache
def sized(gear):
    """A compound with a piston valve and a flat one, so that both admissions share the weigh shaft."""
    sheet, engine = calculate(marine(**GEARS[gear], indicated_power="120 PS"))
    assert {type(unit.cylinder.chest).__name__ for unit in engine.units} == {"FlatChest", "PistonChest"}
    return sheet, engine


def rows(gear, unit):
    """By setting and end: lead, opening, cut-off, release and compression."""
    table = notch_table(*sized(gear), unit).rows
    return {(NOTCHES[index // 2], row[1]): row[2:] for index, row in enumerate(table)}


@pytest.mark.parametrize("gear", RADIAL_GEARS)
@pytest.mark.parametrize("setting", [1, 0.4, 0, -1])
def test_links_keep_their_lengths(gear, setting):
    for unit in sized(gear)[1].units:
        sketch = unit.drive.sketch
        at, made = (
            sketch.linkage(setting).paths(ANGLES),
            {each.name: each.record for each in unit.drive.pieces},
        )
        for link in sketch.links:
            member = made[link.name]
            assert isinstance(member, Member)
            eyes = [hole.centre for hole in member.holes] + [1j * fork.level for fork in member.forks]
            lengths = sorted(abs(eye) for eye in [0] * link.on_strap + eyes)
            solved = np.sort([np.abs(at[joint] - at[link.joints[0]]) for joint in link.joints], axis=0)
            assert np.abs(solved - np.array(lengths)[:, None]).max() < 1e-3, link.name


@pytest.mark.parametrize("gear", GEARS)
def test_the_engine_reverses(gear):
    """Steam must push the piston away from each end, whichever way the gear is set; else it must not."""
    sheet, engine = sized(gear)
    for unit in engine.units:
        for setting in (1, -1):
            for end in ends(sheet, engine, unit, setting):
                quarter = len(end.steam) // 6
                assert end.steam[:quarter].min() > 0 and end.steam[-quarter] == 0
                assert end.exhaust[-2 * quarter] > 0


@pytest.mark.parametrize("gear", RADIAL_GEARS)
def test_full_gear_gives_the_lead_and_cutoff_wanted(gear):
    sheet, engine = sized(gear)
    for stage in (unit.stage for unit in engine.units):
        cutoffs = [sheet[f"{stage}.events.{end}.cutoff"].value for end in ("head", "crank")]
        assert np.mean(cutoffs) == approx(sheet[f"{stage}.cutoff"].value, abs=0.007)
        for end in ("head", "crank"):
            wanted = sheet[f"{stage}.{end}.lead_ratio"].value * sheet[f"{stage}.eccentricity"].value
            assert sheet[f"{stage}.events.{end}.lead"].value == approx(wanted, abs=0.25)


@pytest.mark.parametrize("gear", GEARS)
def test_linking_up_cuts_off_sooner(gear):
    for unit in sized(gear)[1].units:
        found = rows(gear, unit)
        for way in (1, -1):
            cutoffs = [sum(found[way * n, end][2] for end in ("Head", "Crank")) for n in (1, 0.75, 0.5)]
            assert cutoffs == sorted(cutoffs, reverse=True)
            assert cutoffs[0] / 2 == approx(sized(gear)[0][f"{unit.stage}.cutoff"].value, abs=0.08)


@pytest.mark.parametrize("gear", GEARS)
def test_the_lead_towards_mid_gear(gear):
    """Bodenmüller, IV: it grows with open rods, shrinks with crossed ones, and stays in the other gears."""
    for unit in sized(gear)[1].units:
        found = rows(gear, unit)
        change = (found[0, "Crank"][0] - found[1, "Crank"][0]) / found[1, "Crank"][0]
        expected = {"stephenson": change > 0.1, "crossed": change < -0.1}
        assert expected.get(gear, abs(change) < 0.03)


@pytest.mark.parametrize("gear", ["hackworth", "klug", "marshall"])
def test_the_books_formula(gear):
    """ξ = r·(n/m)·cos ω + r·((m ± n)/m)·tan φ·sin ω is the first harmonic, before the rocking shaft."""
    sheet, engine = sized(gear)
    r, m = sheet["eccentric.throw"].value, sheet["radial_gear.lever_length"].value
    for unit in engine.units:
        n, ratio, tilt = (
            sheet[f"{unit.stage}.gear.{name}"].value for name in ("lap_arm", "rocker_ratio", "tilt")
        )
        travel = ends(sheet, engine, unit, 1)[0].travel
        harmonic = np.fft.rfft(travel)[1] * 2 / len(travel) / ratio
        arm = m - n if gear == "marshall" else m + n
        assert harmonic.real == approx(r * n / m, rel=0.04)
        assert -harmonic.imag == approx(r * arm / m * np.tan(np.radians(tilt)), rel=0.08)


@pytest.mark.parametrize("gear", ["marshall", "joy", "heusinger"])
def test_a_lever_that_cannot_work_is_refused_with_the_nearest_that_does(gear):
    def pinned(length):
        return sw.size(marine(**GEARS[gear], pin={"radial_gear.lever_length": length}))

    with pytest.raises(sw.DesignError) as refusal:
        pinned("90 mm")
    assert refusal.value.key == "pin.radial_gear.lever_length"
    nearest = re.search(r"nearest that works is (.* mm)", refusal.value.remedy)[1]
    assert pinned(nearest).passed


def test_walschaerts_is_heusinger():
    first, second = (sw.size(marine(reversing_gear=name)) for name in ("Walschaerts", "heusinger"))
    assert [each.value for each in first.values()] == [each.value for each in second.values()]


@pytest.mark.parametrize(
    ("key", "keys"),
    [
        ("eccentric_rods", {"reversing_gear": "joy", "eccentric_rods": "crossed"}),
        ("gear_setting", {"reversing_gear": "none", "gear_setting": "50 %"}),
        ("gear_setting", {"gear_setting": "120 %"}),
        ("gear_setting", {"gear_setting": "3 mm"}),
    ],
)
def test_bad_keys(key, keys):
    with pytest.raises(sw.DesignError) as refusal:
        sw.size(marine(**keys))
    assert refusal.value.key == key


def sizes_soundly(seed, gear):
    sheet = sw.size(marine(**random_keys(seed) | GEARS[gear]))
    assert [check.name for check in sheet.checks if not check.passed] == []
    assert all(each.value > 0 for name, each in sheet.items() if name.endswith(".lead"))


@pytest.mark.parametrize("seed", range(3, 6))
@pytest.mark.parametrize("gear", GEARS)
def test_any_duty(seed, gear):
    sizes_soundly(seed, gear)


@pytest.mark.parametrize("gear", ["hackworth", "joy"])
def test_the_bulky_gear_of_a_three_horse_engine_finds_room(gear):
    sizes_soundly(43, gear)


@pytest.mark.soak
@pytest.mark.parametrize("seed", range(6, 46))
@pytest.mark.parametrize("gear", GEARS)
def test_duties_across_the_range(seed, gear):
    sizes_soundly(seed, gear)
