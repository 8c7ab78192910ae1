"""Seams, bolts, keys, pipes, valves and springs, measured on their solids."""

import math
from functools import cache

import numpy as np
import pytest
from pytest import approx

from support.joints import Built, faults
from support.measure import hits
from support.sizes import unsized_faces

DESIGNS = {
    "course": (
        "riveted-seam",
        {"bore": "300 mm", "pressure": "4 bar", "course": "conical", "seam": "two-straps", "rows": 1, "length": "400 mm"},
    ),
    "tie": ("riveted-seam", {"service": "structure", "force": "60 kN", "seam": "two-straps"}),
    "bolt": ("bolt", {"load": "1500 kgf", "helical": True, "pin": {"thread_length": "36 mm"}}),
    "anchor": ("bolt", {"load": "1500 kgf", "form": "anchor"}),
    "jack": ("bolt", {"load": "2000 kgf", "form": "power-screw"}),
    "key": ("keyed-joint", {"torque": "2000 N m", "pin": {"shaft.diameter": "100 mm"}}),
    "cotter": ("keyed-joint", {"form": "cotter", "force": "15000 kgf", "gibs": 1}),
    "bend": ("pipe", {"form": "bend", "bore": "100 mm", "pressure": "6 bar"}),
    "socket": ("pipe", {"form": "socket", "bore": "300 mm", "pressure": "6 bar"}),
    "lift": ("valve", {"form": "lift", "bore": "60 mm", "pressure": "6 bar"}),
    "gate": ("valve", {"form": "gate", "bore": "80 mm", "pressure": "6 bar"}),
    "cock": ("valve", {"form": "cock", "bore": "30 mm", "pressure": "6 bar"}),
    "coil": ("spring", {"load": "1500 N", "deflection": "15 mm", "radius": "30 mm"}),
    "spiral": ("spring", {"form": "spiral", "load": "100 N", "deflection": "200 mm"}),
}  # fmt: skip


@cache
def element(name):
    return Built(*DESIGNS[name])


def circles(face):
    return [edge for wire in face.innerWires() for edge in wire.Edges()]


@pytest.mark.parametrize("name", DESIGNS)
def test_it_goes_together_and_its_drawings_size_every_face(name):
    built = element(name)
    assert faults(built.machine, built.parts) == []
    drawn = [part for part in built.parts.values() if not part.standard and part.making.name != "ROLLED"]
    assert not {part.id: faces for part in drawn if (faces := unsized_faces(part))}


def test_a_blank_has_the_metal_and_the_holes_of_its_rolled_plate():
    built = element("course")
    sizes, plate = built.sizes, built.parts["course-plate"]
    (blank,) = plate.cut_outs().values()
    assert blank.Area() * sizes["plate"] == approx(plate.solid.Volume(), rel=2e-3)
    rivets = built.machine.quantities()
    # Two courses share the rivets of the long seams; a plate has holes for a ring seam at each end.
    each = (rivets["course-seam-rivet"] / 2 + 2 * rivets["ring-seam-rivet"]) / sizes["plates"]
    assert len(circles(blank)) == each


def test_a_conical_course_has_its_bore_at_the_narrow_end():
    built = element("course")
    corners = np.array([vertex.toTuple() for vertex in built.parts["course-plate"].solid.Vertices()])
    radii = np.hypot(*corners[corners[:, 2] > corners[:, 2].max() - 1e-6, :2].T)
    assert (radii.min(), radii.max()) == approx((150, 150 + built.sizes["plate"]), abs=0.01)


def test_a_rivet_is_bought_with_the_metal_that_it_has_when_closed():
    built = element("tie")
    rivet, solid = built.record.seam.rivet, built.parts["rivet"].solid
    width, height = rivet.head_size("snap")
    set_head = math.pi * height * (3 * width**2 / 4 + height**2) / 6
    section = math.pi / 4 * rivet.diameter**2
    assert 0 <= rivet.length - (solid.Volume() - set_head) / section < 1
    assert built.machine.quantities()["rivet"] == 2 * built.sizes["rivets"]


def test_a_cut_thread_is_a_right_handed_whitworth_inch():
    bolt = element("bolt").parts["bolt"].solid
    top, pitch = element("bolt").sizes["length"], 25.4 / 8

    def flanks(x, y):
        return top + 1 - np.array(hits(bolt, (x, y, top + 1), (0, 0, -1)))[2:12]

    mean = (25.4 + 21.33) / 4
    on_x, on_y = flanks(mean, 0), flanks(0, mean)
    assert np.diff(on_x) == approx(-pitch / 2, abs=0.02)
    assert (on_y[0] - on_x[0]) % (pitch / 2) == approx(pitch / 4, abs=0.01)
    radii = [30 - hits(bolt, (30, 0, z), (-1, 0, 0))[0] for z in np.linspace(top - 9, top - 9 + pitch, 33)]
    assert (2 * min(radii), 2 * max(radii)) == approx((21.33, 25.4), abs=0.02)
    # An eighth of a turn anticlockwise, the same flank lies an eighth of a pitch higher.
    between = flanks(mean * math.sqrt(0.5), mean * math.sqrt(0.5))
    assert (between[0] - on_x[0]) % (pitch / 2) == approx(pitch / 8, abs=0.01)


def test_a_nut_that_is_not_screwed_on_fouls_the_thread():
    built = element("bolt")
    (index,) = (at for at, each in enumerate(built.machine.instances) if each.part == "nut")
    placement = built.machine.placements()[0, index]
    bolt, nut = (built.parts[name].mesh.manifold() for name in ("bolt", "nut"))
    fitted = nut.transform(placement[:3])
    assert (bolt ^ fitted.translate((0, 0, 0.8))).volume() > 20 * (bolt ^ fitted).volume()


def test_a_jack_rises_by_its_pitch_in_a_turn():
    built = element("jack")
    low, high = (built.solids(angle, "cap")[0].Center().z for angle in (0, 180))
    assert high - low == approx(built.sizes["pitch"] / 2)


def test_a_sunk_key_tapers_by_1_in_100_and_lies_half_in_the_shaft():
    built = element("key")
    key, shaft = built.parts["sunk-key"].solid, built.parts["shaft"].solid
    thin, thick = (np.ptp(hits(key, (0, 0, z), (0, 1, 0))) for z in (50, 150))
    assert (thick, thick - thin, key.BoundingBox().xlen) == approx((15, 1, 25))
    assert hits(shaft, (0, 0, 75), (0, 1, 0)) == approx([50 - 7.5])


def test_a_cotter_has_room_to_draw_the_rod_home():
    built = element("cotter")
    solids = {name: built.solids(part=name)[0] for name in ("socket", "rod", "cotter", "gib")}
    start, along = (built.record.middle, 0, 0), (1, 0, 0)
    outside = (built.record.middle, 0, 60)
    # The cotter bears on the rod towards the socket's floor, and the gib on the socket towards its mouth.
    assert hits(solids["rod"], start, (-1, 0, 0))[0] == approx(hits(solids["cotter"], start, (-1, 0, 0))[0])
    assert hits(solids["socket"], outside, along)[0] == approx(hits(solids["gib"], outside, along)[-1])
    draw = hits(solids["rod"], start, along)[0] - hits(solids["gib"], start, along)[-1]
    assert draw == approx(built.sizes["draw"]) and draw > 1


def test_a_bend_keeps_its_bore_and_wall_round_the_corner():
    built = element("bend")
    radius, leg, wall = (built.sizes[name] for name in ("bend.radius", "bend.leg", "wall"))
    for angle in np.radians([10, 45, 80]):
        crossings = hits(
            built.parts["bend"].solid, (leg - radius, 0, radius), (np.sin(angle), 0, -np.cos(angle))
        )
        assert np.subtract(crossings, radius) == approx([-50 - wall, -50, 50, 50 + wall])


def test_socket_pipes_have_a_clear_bore_and_a_gap_full_of_yarn_and_lead():
    built = element("socket")
    assert built.stopping((-5000, 0, 149), (1, 0, 0)) == set()
    filling = sum(built.parts[name].solid.Volume() for name in ("yarn", "lead"))
    gap = built.sizes["socket.gap"]
    assert filling == approx(math.pi * (300 + 2 * 12 + gap) * gap * built.sizes["socket.depth"])


def test_a_lift_valve_is_stopped_at_a_quarter_of_its_bore():
    built = element("lift")
    (disc,), (cover,) = built.solids(part="disc"), built.solids(part="cover")
    start = (0.8 * built.sizes["disc.pin"], 0, built.record.seat + 0.1)
    assert hits(cover, start, (0, 0, 1))[0] - hits(disc, start, (0, 0, 1))[0] == approx(15)


@pytest.mark.parametrize(
    ("name", "shuts", "angle", "reach"), [("gate", "wedge", 359.9, 39), ("cock", "plug", 90, 7)]
)
def test_the_way_is_barred_when_shut_and_clear_when_open(name, shuts, angle, reach):
    for y, z in ((0, 0), (reach, 0), (0, reach), (0, -reach)):
        assert element(name).stopping((-900, y, z), (1, 0, 0)) == {shuts}
        assert element(name).stopping((-900, y, z), (1, 0, 0), angle) == set()


def test_a_coil_has_its_wire_pitch_and_ground_ends():
    built = element("coil")
    sizes, coil = built.sizes, built.parts["spring"]
    crossings = np.array(hits(coil.solid, (0, 30, -1), (0, 0, 1)))
    assert np.diff(crossings[2:6]) == approx(
        [sizes["wire.diameter"], sizes["pitch"] - sizes["wire.diameter"], sizes["wire.diameter"]], abs=0.01
    )
    assert coil.mesh.bounds[:, 2] == approx([0, sizes["free_length"]], abs=1e-3)
    turn = math.pi * 60 * math.pi / 4 * sizes["wire.diameter"] ** 2
    assert sizes["turns"] + 1 < coil.solid.Volume() / turn < sizes["turns"] + 2


def test_a_spiral_has_the_length_of_strip_that_was_sized():
    built = element("spiral")
    sizes = built.sizes
    length = built.parts["spring"].solid.Volume() / (sizes["strip.width"] * sizes["strip.thickness"])
    assert 0 < length - sizes["length"] < sizes["arbor"] + sizes["post"]  # its two tongues
