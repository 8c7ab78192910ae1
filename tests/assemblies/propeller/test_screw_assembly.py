"""A screw on its shaft: it fits, it turns the right way, and its blades can be set."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from steamwright.assemblies import clash
from steamwright.sizing.frames import ORIGIN, at
from support.screws import section_at


def changed(machine, part, move):
    instances = (
        replace(each, frame=move(each.frame)) if each.part == part else each for each in machine.instances
    )
    return replace(machine, instances=tuple(instances), motions=())


def fouling(machine, parts):
    return {
        frozenset(name.split("_")[0] for name in (each.first, each.second))
        for each in clash.inspect(machine, parts)[0]
    }


def test_the_hub_sits_on_its_cone_and_can_go_no_further(built):
    model = built("propellers/launch")
    assert clash.inspect(model.machine, model.parts) == ([], [])
    drawn_on = changed(model.machine, "propeller", lambda frame: frame @ at(z=12))
    assert {"propeller", "tail-shaft"} in fouling(drawn_on, model.parts)


def test_a_left_handed_screw_drives_ahead_anticlockwise_seen_from_aft(built):
    """From aft one looks along +X, so that clockwise is positive about it."""
    assert built("propellers/launch").machine.motions[0].direction == -1
    assert built("propellers/tug-bolted").machine.motions[0].direction == 1


@pytest.mark.soak
def test_a_bolted_screw_turns_in_its_frame_and_its_blades_swing_as_far_as_their_slots(built):
    model = built("propellers/tug-bolted")
    assert clash.inspect(model.machine, model.parts, poses=3) == ([], [])
    seat = model.machine.orders["propeller-blade"].record.palm_frame
    to_seat = np.linalg.inv(seat.matrix)
    back = replace(
        ORIGIN, **dict(zip(("x", "y", "z", "origin"), map(tuple, to_seat[:3].T.tolist()), strict=True))
    )
    kept = [each for each in model.machine.instances if each.body == "shaft" and "cap" not in each.part]
    shaft, swing = replace(model.machine, instances=tuple(kept)), model.sheet["palm.swing"].value

    def set_by(angle):
        return changed(shaft, "propeller-blade", lambda frame: frame @ seat.turned(angle) @ back)

    assert not fouling(set_by(swing), model.parts)
    assert any("stud" in name for pair in fouling(set_by(-swing - 2), model.parts) for name in pair)


def test_the_vanes_meet_the_race_and_leave_it_running_straight_aft(built):
    """The race of a right-handed screw turns positively about Z as it runs aft, at 14° by the book."""
    model = built("propellers/tug-bolted")
    points, vanes = section_at(model.parts["counter-propeller"].mesh, 0.3 * model.sheet["diameter"].value)
    assert vanes == 6
    # The middle line is a parabola, so a parabola fitted to both sides at once runs along it.
    levels = np.linspace(points[:, 1].min(), points[:, 1].max(), 12)[1:-1]
    chord = np.polyval(np.polyfit(points[:, 1], points[:, 0], 2), points[:, 1])
    sides = (points[points[:, 0] > chord], points[points[:, 0] < chord])
    middle = np.mean([np.interp(levels, *side[side[:, 1].argsort()].T[::-1]) for side in sides], axis=0)
    slopes = np.polyval(np.polyder(np.polyfit(levels, middle, 2)), [points[:, 1].max(), points[:, 1].min()])
    assert np.degrees(np.arctan(-slopes)) == approx((14, 0), abs=1.5)
