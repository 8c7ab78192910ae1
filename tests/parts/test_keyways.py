"""Keyways at the ends of shafts."""

import pytest

import steamwright as sw
from steamwright.parts.valves.stephenson import weigh_shaft
from steamwright.sizing.fasteners.fittings import Key, Keyway
from steamwright.sizing.valves.stephenson import WeighShaft

KEY = Key(24, 20)  # 6 mm wide


def test_a_keyway_that_runs_out_keeps_the_section_of_its_key():
    coupling = sw.design("coupling", type="sleeve", shaft="40 mm", pin={"key.width": "16 mm"})
    assert sw.build(coupling).sheet.passed


@pytest.mark.parametrize(("land", "is_open"), [(0, True), (0.25, True), (2.5, True), (4, False)])
def test_a_keyway_leaves_no_fin_at_the_end_of_its_shaft(land, is_open):
    keyways = (Keyway(KEY, 10 + land, 0), Keyway(KEY, 90 - land, 0))
    solid = weigh_shaft(WeighShaft(24, 0, 100, keyways)).solid.Solids()[0]
    is_metal = [solid.isInside((0, 11, z)) for z in (0.1, 19.9 + land, 20.1 + land, 99.9)]
    assert is_metal == [not is_open, False, True, not is_open]
