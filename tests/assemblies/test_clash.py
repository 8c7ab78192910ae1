"""The clash check must fail when it should."""

from dataclasses import replace

import pytest

from steamwright.assemblies import clash
from steamwright.assemblies.machine import Erector, Motion, turning
from steamwright.parts.part import make
from steamwright.sizing.fasteners.fittings import Sleeve
from steamwright.sizing.frames import ALONG_SHAFT, at
from steamwright.sizing.materials import MILD_STEEL


def shifted(model, part, **shift):
    """Only the parts near enough to matter are kept, to save time."""
    moved = [
        replace(each, frame=at(**shift) @ each.frame) if each.part == part else each
        for each in model.machine.instances
        if model.parts[each.part].standard is None and ("cylinder" in each.body or each.body == "hp-piston")
    ]
    return replace(model.machine, instances=tuple(moved))


def pairs(machine, model):
    return {frozenset((each.first, each.second)) for each in clash.inspect(machine, model.parts)[0]}


def test_a_moved_part_fails_the_check(launch):
    assert pairs(shifted(launch, "hp-piston"), launch) == set()
    found = {check.name: check for check in clash.checks(shifted(launch, "hp-piston", x=1), launch.parts)}
    assert not found["clash.revolution"].passed
    assert "hp-cylinder and hp-piston share" in found["clash.revolution"].detail


def test_a_third_of_a_millimetre_in_a_fit_is_found(launch):
    assert frozenset(("piston-rod", "rod-gland")) in pairs(shifted(launch, "rod-gland", y=0.3), launch)


def test_a_clash_at_only_one_end_of_the_stroke_is_found(launch):
    lowered = shifted(launch, "hp-piston", z=-launch.sheet["hp.crank.end_clearance"].value - 0.5)
    clashes, _ = clash.inspect(lowered, launch.parts)
    assert {each.angle for each in clashes if {each.first, each.second} == {"hp-cylinder", "hp-piston"}} == {
        180
    }


def test_a_floating_part_is_found(launch):
    assert (
        "hp-cylinder-cover"
        in clash.inspect(shifted(launch, "hp-cylinder-cover", z=40), launch.parts, poses=1)[1]
    )


@pytest.mark.parametrize("motions", [(), (Motion("revolution", "ahead", []),)])
def test_a_machine_that_does_not_move_is_checked_at_rest(launch, motions):
    machine = shifted(launch, "rod-gland", y=1)
    still = replace(
        machine, instances=tuple(e for e in machine.instances if e.body == "hp-cylinder"), motions=motions
    )
    assert not clash.checks(still, launch.parts)[0].passed


def test_only_a_solid_of_revolution_counts_as_round(launch):
    found = {
        key: launch.parts[key].mesh.is_round for key in ("rod-neck-bush", "hp-piston-ring", "crankshaft")
    }
    assert found == {"rod-neck-bush": True, "hp-piston-ring": False, "crankshaft": False}


def test_a_round_part_that_wobbles_is_found():
    """A pin off its axis strikes a post only when it has come half way round."""
    erector = Erector()
    erector.body("crankshaft", ALONG_SHAFT).sleeve("Pin", Sleeve(0, 10, 20, MILD_STEEL), at(y=3))
    erector.body("frame", ALONG_SHAFT).sleeve("Post", Sleeve(0, 10, 30, MILD_STEEL), at(y=-12))
    machine = erector.machine(Motion("revolution", "running", [turning("crankshaft")]))
    (found,), _ = clash.inspect(machine, {key: make(order) for key, order in machine.orders.items()})
    assert found.angle == 180
