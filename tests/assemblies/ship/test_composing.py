"""Machines that are moved, mirrored and joined stay what they were; and whole plants go together."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from steamwright.assemblies.composing import MIRROR, as_group, joined, moved
from steamwright.assemblies.handing import opposite_hand, symmetry_of, with_opposite_hands
from steamwright.assemblies.ship.plant import assemble
from steamwright.designs import calculate
from steamwright.exports.drawings.part_sheets import Subject
from steamwright.parts.annotations import Length
from steamwright.parts.part import PartOrder, make
from steamwright.parts.ship import exhausts, floors
from steamwright.parts.solids import box, cut, rod
from steamwright.sizing.frames import at
from support.designs import example
from support.ships import ship
from support.sizes import sizes_not_drawn, stated, unsized_faces

ANGLES = [0, 40, 205]


@pytest.fixture(scope="module")
def twins(launch):
    """The launch engine, and its mirror image a metre to port."""
    images = [
        ("", as_group(launch.machine, "a-")),
        ("", as_group(moved(launch.machine, at(50, 1000, 20) @ MIRROR), "b-")),
    ]
    return with_opposite_hands(joined(images), launch.parts)


def test_a_mirrored_engine_is_the_image_of_the_first_in_every_motion(launch, twins):
    machine, parts = twins
    count, image = len(launch.machine.instances), (at(50, 1000, 20) @ MIRROR).matrix
    centres = {key: np.array([*part.solid.Center().toTuple(), 1]) for key, part in parts.items()}
    own = np.array([centres[each.part] for each in machine.instances])
    assert [each.name for each in machine.motions] == [each.name for each in launch.machine.motions]
    for motion in machine.motions:
        placements = machine.placements(ANGLES, motion)
        assert np.linalg.det(placements) == approx(1)
        places = np.einsum("aijk,ik->aij", placements, own)
        assert places[:, count:] == approx(places[:, :count] @ image.T, abs=0.02)


def test_only_parts_that_differ_from_their_image_get_a_left_hand(launch, twins):
    machine, parts = twins
    handed = {key for key in parts if key.startswith("left-hand-")}
    assert "left-hand-hp-cylinder" in handed and len(handed) < len(launch.parts) / 4
    assert not any(parts[key].standard for key in handed)
    assert machine.quantities()["piston-rod"] == 2 * launch.machine.quantities()["piston-rod"]
    assert all(parts[key].solid.isValid() and parts[key].mesh.is_closed for key in handed)
    assert parts["left-hand-hp-cylinder"].mesh.manifold().volume() > 0


def test_a_hole_off_every_middle_plane_makes_a_block_handed():
    block = box(30, (0, 40), 10)
    assert symmetry_of(cut(block, rod(4, (5, 10), at(7, 20)))).origin == approx((0, 40, 0))
    assert symmetry_of(cut(block, rod(4, (5, 10), at(7, 21)))) is None


def test_the_drawing_of_an_opposite_hand_has_its_sizes_on_its_own_edges(launch):
    def anchored(part):
        subject = Subject(part)
        return [
            len(tracing.anchors(mark, level)) > 0
            for view, tracing in zip(subject.views, subject.trace(1), strict=True)
            for mark in view.marks
            if isinstance(mark, Length)
            for level in (mark.start, mark.end)
        ]

    plain = launch.parts["back-column"]
    image = make(PartOrder("image", "Image", opposite_hand, launch.machine.orders["back-column"]))
    assert sorted(np.abs(stated(image.drawing)[0])) == approx(sorted(np.abs(stated(plain.drawing)[0])))
    assert sum(anchored(image)) == sum(anchored(plain)) > 20
    assert not unsized_faces(image)


def test_joining_shares_like_parts_and_renames_unlike_ones(launch):
    orders = dict(launch.machine.orders)
    orders["piston-rod"] = replace(
        orders["piston-rod"], record=replace(orders["piston-rod"].record, free_length=1.0)
    )
    whole = joined([("", launch.machine), ("Spare", as_group(replace(launch.machine, orders=orders), "b-"))])
    assert set(whole.orders) - set(orders) == {"spare-piston-rod"}
    assert len({each.name for each in whole.instances}) == 2 * len(launch.machine.instances)


def test_twin_screws_turn_outwards_each_with_its_engine():
    machine = assemble(calculate(example("ships/twin-screw-launch"))[1].ship)
    start, later = machine.placements([0, 30])
    names = [each.name for each in machine.instances]

    def turn(body):
        index = next(index for index, each in enumerate(machine.instances) if each.body == body)
        moved_by = later[index] @ np.linalg.inv(start[index])
        return np.degrees(np.arctan2(moved_by[2, 1], moved_by[1, 1]))

    # Starboard is -Y, and clockwise from aft is positive about X.
    assert start[names.index("propeller"), 1, 3] == -start[names.index("left-hand-propeller"), 1, 3] < 0
    assert (turn("starboard-crankshaft"), turn("starboard-shaft-line-shaft")) == approx((30, 30))
    assert (turn("port-crankshaft"), turn("port-shaft-line-shaft")) == approx((-30, -30))


@pytest.mark.parametrize("cylinders", [1, 2])
def test_the_exhaust_pipe_is_open_from_end_to_end_and_is_fully_drawn(cylinders):
    hull = {"length": "40 m", "beam": "7 m", "draught": "3 m", "displacement": None, "ship_speed": "11 kn"}
    engine = {"expansion": "triple", "low_pressure_cylinders": cylinders}
    pipe = calculate(ship(**hull, engine=engine))[1].ship.exhaust.pipe
    part = make(PartOrder("pipe", "Pipe", exhausts.exhaust_pipe, pipe))
    holes = cylinders * len(pipe.inlet.joint.points) + len(pipe.outlet.joint.points)
    # A tube has one handle, and each further leg or bolt hole adds one.
    assert part.mesh.manifold().genus() == cylinders + holes
    assert pipe.outlet.bore**2 >= 0.999 * cylinders * pipe.inlet.bore**2
    assert not unsized_faces(part)


def test_a_floor_is_fully_drawn():
    floor = calculate(example("ships/twin-screw-launch"))[1].ship.twins.floor
    order = PartOrder("floor", "Floor", floors.floor, floor)
    assert not unsized_faces(make(order)) and not sizes_not_drawn(order)
