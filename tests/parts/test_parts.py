"""Single parts, measured."""

import math

import cadquery as cq
import numpy as np
import pytest
from OCP.BRepAdaptor import BRepAdaptor_Surface
from pytest import approx

import steamwright as sw
from steamwright import slide_valve
from steamwright.assemblies.marine.engine import assemble
from steamwright.designs import calculate
from steamwright.parts.fasteners import hardware
from steamwright.parts.part import KernelError, PartOrder, Shape, make
from steamwright.parts.solids import box, rod, union
from steamwright.parts.valves.eccentrics import small_half_sheave
from steamwright.sizing.fasteners.threads import ThreadPicker
from steamwright.sizing.materials import CAST_IRON
from support.designs import BUILT_EXAMPLES, engine_of, example, marine, random_keys
from support.measure import hits


def made(builder, record=None):
    return make(PartOrder("piece", "Piece", builder, record))


def test_mass_is_volume_times_density():
    assert made(lambda _: Shape(box(50, 50, 50), CAST_IRON)).mass == approx(7.25)


def test_a_part_in_two_pieces_is_refused():
    with pytest.raises(KernelError, match="2 pieces"):
        made(lambda _: Shape(union(rod(10, (0, 5)), rod(10, (6, 9))), CAST_IRON))


def test_a_union_that_loses_metal_is_made_again_piece_by_piece(monkeypatch):
    fuse = cq.Shape.fuse
    monkeypatch.setattr(cq.Shape, "fuse", lambda body, *tools: tools[0] if tools[1:] else fuse(body, *tools))
    joined = union(box(5, 5, 5), box((4, 7), 1, 1), box((-7, -4), 1, 1))
    assert joined.Volume() == approx(1000 + 2 * 8)


def test_a_nut_has_its_table_sizes():
    thread = ThreadPicker("metric").near(20)
    nut = made(hardware.nut, thread).solid
    assert hits(nut, (0, 0, 1), (0, 1, 0)) == approx([10, 15])


@pytest.mark.parametrize("seed", range(30))
def test_counterbores_never_pinch_a_sheave(seed):
    sheave = engine_of(marine(**random_keys(seed))).units[0].drive.sheave
    assert made(small_half_sheave, sheave).mesh.is_closed


def test_a_pin_with_decimals_does_not_lay_a_boss_against_a_flange():
    pins = {"engine.piston.height": "30.2 mm", "engine.cylinder.wall": "7.94 mm"}
    sizes = {"bore": "74 mm", "stroke": "125 mm", "speed": "287 rpm", "rod_ratio": 4.1, "pin": pins}
    events = {"cutoff": 0.71, "compression": 0.1, "lp": {"bore": "105 mm", "type": "plain"}}
    record = calculate(sw.design("slide-valve", type="trick", **sizes, **events))[1]
    assert make(slide_valve.assemble(record).orders["hp-cylinder"]).mesh.is_closed


@pytest.mark.parametrize(("seed", "part"), [(105, "connecting-rod"), (1035, "lp-cylinder")])
def test_faces_that_graze_each_other_still_give_one_solid(seed, part):
    """A shank under its fork, and the ribs under a conical bottom where they cross the feet's brackets."""
    order = assemble(engine_of(marine(**random_keys(seed)))).orders[part]
    assert make(order).mesh.is_closed


@pytest.mark.parametrize("name", BUILT_EXAMPLES)
def test_no_facet_stands_proud_of_a_bore(built, name):
    """The clash check counts on it. A mesher cuts chords across a long bore that has windows."""
    for part in built(name).parts.values():
        ends = np.cumsum([0, *part.mesh.triangles_per_face])
        for face, start, end in zip(part.solid.Faces(), ends[:-1], ends[1:], strict=True):
            if face.geomType() != "CYLINDER":
                continue
            bore, triangles = BRepAdaptor_Surface(face.wrapped).Cylinder(), part.mesh.triangles[start:end]
            corners = part.mesh.vertices[triangles] - bore.Location().Coord()
            if (corners[0, 0] @ part.mesh.normals[triangles[0, 0]]) < 0:
                middles = (corners + np.roll(corners, 1, axis=1)) / 2
                nearest = np.linalg.norm(np.cross(middles, bore.Axis().Direction().Coord()), axis=2).min()
                assert bore.Radius() - nearest < 1.5 * part.mesh.tolerance, part.id


def test_ports_and_laps_of_a_flat_valve(launch):
    value = {name: each.value for name, each in launch.sheet.items()}
    chest = engine_of(example("river-launch")).units[0].cylinder.chest
    across = value["hp.port.breadth"] / 2 - 1
    face = np.array(hits(launch.parts["hp-cylinder"].solid, (chest.face - 0.2, across, 0), (0, 0, 1)))
    valve = np.array(hits(launch.parts["hp-valve"].solid, (0.2, across, 0), (0, 0, 1)))
    assert face[2] - face[1] == approx(value["hp.port.width"])
    assert valve[1] - face[2] == approx(value["hp.head.steam_lap"])
    assert face[1] - valve[0] == approx(value["hp.head.exhaust_lap"])


def test_a_box_piston_is_hollow(built):
    piston = built("cargo-triple").parts["lp-piston"]
    width, _, height = np.ptp(piston.mesh.bounds, axis=0)
    assert piston.solid.Volume() < 0.7 * math.pi / 4 * width**2 * height
