"""A shaft line as it is erected, and as it turns."""

from dataclasses import replace

import pytest
from pytest import approx

from steamwright.assemblies import clash
from steamwright.assemblies.shafting.line import assemble
from steamwright.parts.part import make
from steamwright.sizing.frames import at
from support.designs import engine_of, example
from support.plant import bounds, only


@pytest.fixture(scope="module")
def small(built):
    return built("plant/launch-shaft")


def fouling(machine, parts, part, x):
    """What a part runs into when it is moved forward."""
    instances = (
        replace(each, frame=at(x) @ each.frame) if each.part == part else each for each in machine.instances
    )
    clashes, _ = clash.inspect(replace(machine, instances=tuple(instances)), parts, poses=1)
    return {name for each in clashes for name in (each.first, each.second)} - {part}


def test_it_goes_together_and_turns(small):
    assert clash.inspect(small.machine, small.parts, poses=3) == ([], [])


def test_the_shafts_butt_from_the_engine_to_the_screw(small):
    thrust, line, tail, liner, packing = (
        bounds(small.parts, small.machine, part)[0, :, 0]
        for part in ("thrust-shaft", "aft-line-shaft", "tail-shaft", "tail-shaft-liner", "stern-packing")
    )
    assert (thrust[1], line[1], tail[1]) == approx((0, thrust[0], line[0]), abs=1e-3)
    assert -2600 < liner[0] < -2595 and liner[1] > packing[1]


def test_the_tail_shaft_can_be_drawn_aft(small):
    """Nothing on it forward of the cone is larger than the bearings."""
    shaft = small.parts["tail-shaft"].mesh.vertices
    assert 2 * abs(shaft[:, :2]).max() <= small.sheet["tail_shaft.diameter"].value + 1e-3


@pytest.mark.parametrize("way", [1, -1])
def test_the_rings_and_the_muff_hold_the_shafts_ahead_and_astern(small, way):
    block = only(small.machine, lambda each: each.part in ("thrust-shaft", "thrust-bush"))
    assert fouling(block, small.parts, "thrust-shaft", way) == {"thrust-bush_1", "thrust-bush_2"}
    muff = only(small.machine, lambda each: each.part in ("tail-shaft", "muff-half"))
    assert fouling(muff, small.parts, "tail-shaft", way) == {"muff-half_1", "muff-half_2"}


def test_every_collar_bears_on_a_horseshoe_both_ways():
    whole = assemble(engine_of(example("plant/cargo-shaft")))
    machine = only(whole, lambda each: each.body == "thrust-block" or each.part == "thrust-shaft")
    parts = {key: make(order) for key, order in machine.orders.items()}
    assert clash.inspect(machine, parts, poses=2) == ([], [])
    shoes = [each.name for each in machine.instances if each.part == "horseshoe"]
    machine = only(machine, lambda each: each.part in ("thrust-shaft", "horseshoe"))
    assert fouling(machine, parts, "thrust-shaft", 2) == set(shoes[1:])
    assert fouling(machine, parts, "thrust-shaft", -2) == set(shoes[:-1])
