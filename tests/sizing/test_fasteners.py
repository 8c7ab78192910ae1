import math
from itertools import combinations, pairwise

import pytest
from pytest import approx

from steamwright.sizing.fasteners.fittings import Key, Keyway, run_out
from steamwright.sizing.fasteners.joints import rectangle
from steamwright.sizing.fasteners.threads import threads


def thread(system, designation):
    return next(each for each in threads(system) if each.designation == designation)


def test_known_sizes():
    inch, metric = thread("whitworth", "1 BSW"), thread("metric", "M12")
    assert (inch.diameter, 25.4 / inch.pitch, inch.core) == approx((25.4, 8, 21.33), abs=0.01)
    assert (metric.pitch, metric.core) == approx((1.75, 9.853), abs=0.001)


@pytest.mark.parametrize("system", ["whitworth", "metric"])
def test_tables_rise_and_agree_with_the_thread_form(system):
    depth = {"whitworth": 1.28065, "metric": 1.22687}[system]
    for smaller, larger in pairwise(threads(system)):
        assert smaller.core < larger.core and smaller.across_flats <= larger.across_flats
    for each in threads(system):
        assert each.core == approx(each.diameter - depth * each.pitch, abs=0.06), each.designation
        assert 1.35 * each.diameter < each.across_flats < 2.6 * each.diameter
        assert each.diameter < each.clearance_hole < each.round_head < each.counterbore


def test_studs_round_a_rectangle_leave_room_for_a_spanner():
    points = rectangle(100, 35, 20, 33)
    assert min(math.dist(a, b) for a, b in combinations(points, 2)) >= 33
    assert {(100, 35), (-100, -35)} <= set(points)


@pytest.mark.parametrize(
    ("position", "ends"),
    [(50, (30, 70)), (20.25, (0, 40.25)), (79, (59, 100))],
    ids=["clear", "start", "end"],
)
def test_a_keyway_leaves_no_fin_at_the_end_of_a_shaft(position, ends):
    (found,) = run_out([Keyway(Key(30, 40), position, 0)], 0, 100)
    assert (found.position - found.key.length / 2, found.position + found.key.length / 2) == approx(ends)
