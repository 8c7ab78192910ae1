"""A condenser as it is erected."""

import math
from dataclasses import replace

import numpy as np
import pytest
from manifold3d import Manifold
from pytest import approx

from steamwright.assemblies import clash
from steamwright.assemblies.condenser.condenser import assemble
from steamwright.sizing.frames import at
from support.designs import engine_of
from support.plant import bounds, condenser, only, standing


@pytest.fixture(scope="module")
def small(built):
    return built("plant/launch-condenser")


def test_it_goes_together(small):
    assert clash.inspect(small.machine, small.parts) == ([], [])


def test_the_solids_have_the_cooling_surface(small):
    tubes, plates = (bounds(small.parts, small.machine, part) for part in ("condenser-tube", "tube-plate"))
    between = plates[:, 0, 0].max() - plates[:, 1, 0].min()
    diameter = small.parts["condenser-tube"].solid.BoundingBox().xlen
    assert len(tubes) * math.pi * diameter * between / 1e6 == approx(10 * 0.16, rel=0.03)
    assert (tubes[:, 0, 0] < plates[:, 0, 0].min()).all() and (tubes[:, 1, 0] > plates[:, 1, 0].max()).all()


def test_the_water_has_no_way_past_the_partition(small):
    """With a lid on each side, the inlet box holds two spaces, and the return box one."""
    for part, spaces in (("inlet-water-box", 2), ("return-water-box", 1)):
        depth, bore = (small.sheet[name].value for name in ("water_box.depth", "shell.bore"))
        inside = Manifold.cylinder(depth - 0.2, bore / 2 + 1, -1, 180).translate((0, 0, 0.1))
        assert len((inside - small.parts[part].mesh.manifold()).decompose()) == spaces


@pytest.mark.parametrize("index", [0, 17, -1])
def test_one_tube_out_of_place_among_many_is_found(small, index):
    """The plate is cut into pieces for the check, and no tube may fall between them."""
    machine = only(small.machine, lambda each: each.part == "condenser-tube" or each.name == "tube-plate_1")
    astray = [each for each in machine.instances if each.part == "condenser-tube"][index]
    moved = replace(astray, frame=at(y=0.5) @ astray.frame)
    machine = replace(
        machine, instances=tuple(moved if each is astray else each for each in machine.instances)
    )
    clashes, loose = clash.inspect(machine, small.parts)
    assert [{each.first, each.second} for each in clashes] == [{"tube-plate_1", astray.name}] and not loose


def test_near_pairs_are_those_that_comparing_all_would_find():
    low = np.random.default_rng(0).uniform(0, 100, (300, 3))
    boxes = np.stack([low, low + np.random.default_rng(1).exponential((40, 4, 4), (300, 3))], axis=1)
    among = np.arange(0, 300, 3)
    for margin in (-0.5, 2):
        rows, columns = np.nonzero(clash._meet(boxes[among, None], boxes[None], margin))
        assert np.array_equal(clash._meeting(boxes, among, margin), (among[rows], columns))


def test_thousands_of_tubes_are_one_part_and_few_are_drawn():
    machine = assemble(engine_of(condenser(indicated_power="4000 PS")))
    tubes = [each for each in machine.instances if each.part == "condenser-tube"]
    assert len(np.unique(standing(machine, "condenser-tube").round(3), axis=0)) == len(tubes) > 2000
    assert 8 < sum(each.is_drawn for each in tubes) < 50
