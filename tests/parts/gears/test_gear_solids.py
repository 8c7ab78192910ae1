"""The solids of gears, measured, and against their drawings."""

import math
from unittest import mock

import cadquery as cq
import numpy as np
import pytest
from pytest import approx

from steamwright.assemblies.gears.gearing import assemble
from steamwright.designs import calculate
from steamwright.kinds import kind_named
from steamwright.parts.gears import wheels
from steamwright.parts.part import make
from steamwright.sizing.errors import DesignError
from support.designs import engine_of
from support.gears import GEAR_EXAMPLES, ordinary_duty, pair, random_pair
from support.sizes import sizes_not_drawn, unsized_faces

QUICK = "gears/lathe-back-gear"  # module 2.5, 18 and 45 teeth


def orders_of(design):
    return assemble(engine_of(design)).orders


def shape_of(design, part):
    order = orders_of(design)[part]
    return order.builder(order.record)


def test_a_flank_is_one_smooth_face_on_its_involute(built):
    model = built(QUICK)
    radius, angle = 56.25, math.radians(20)
    half = model.sheet["wheel.thickness"].value / (2 * radius) + math.tan(angle) - angle
    curved = [face for face in model.parts["wheel"].solid.Faces() if face.geomType() == "BSPLINE"]
    flanks = [face for face in curved if max(math.hypot(each.X, each.Y) for each in face.Vertices()) > radius]
    assert (len(curved), len(flanks)) == (4 * 45, 2 * 45)
    for face in flanks[::9]:
        points = np.array([complex(*face.positionAt(u, 0.3).toTuple()[:2]) for u in np.linspace(0, 1, 41)])
        unwound, step = np.arccos(radius * math.cos(angle) / np.abs(points)), 2 * math.pi / 45
        from_middle = np.abs((np.angle(points / 1j) + step / 2) % step - step / 2)
        errors = (from_middle - half + np.tan(unwound) - unwound) * radius * math.cos(angle)
        assert np.abs(errors).max() < 0.0002 * math.pi * 2.5


def test_a_gear_has_its_diameter_and_the_volume_of_its_template(built):
    pinion = built(QUICK).parts["pinion"]
    assert np.hypot(*pinion.mesh.vertices[:, :2].T).max() == approx(2.5 * (18 + 2) / 2, abs=1e-3)
    (template,) = pinion.templates
    slab = pinion.mesh.manifold().trim_by_plane((0, 0, 1), 0).trim_by_plane((0, 0, -1), -1)
    assert template.face.isValid() and template.face.Area() == approx(slab.volume(), rel=3e-3)


def test_the_mesh_is_fine_beside_the_backlash(built):
    model = built(QUICK)
    assert model.parts["wheel"].mesh.tolerance <= model.sheet["backlash"].value / 5


@pytest.mark.parametrize(("type", "hand", "sign"), [("helical", "right", 1), ("worm", "left", -1)])
def test_the_hand_is_the_one_asked_for(type, hand, sign):
    design = pair(4, (1, 32) if type == "worm" else (12, 20), type=type, hand=hand)
    solid = shape_of(design, "worm" if type == "worm" else "pinion").solid
    rails = [edge for edge in solid.Edges() if edge.geomType() == "BSPLINE"]
    rail = max(rails, key=lambda edge: abs(edge.endPoint().z - edge.startPoint().z))
    start, end = rail.positionAt(0.4), rail.positionAt(0.6)
    assert np.sign(start.cross(end).z * (end.z - start.z)) == sign


@pytest.mark.parametrize("body", ["solid", "web", "cross", "tee", "elliptical"])
def test_each_body_has_its_openings(body):
    order = orders_of(pair(4, (20, 72), body=body))["wheel"]
    blank = wheels.blank(order.record, wheels.plain_body(order.record))
    assert blank.isValid() and len(blank.Solids()) == 1
    on_arm, between, beside = (0, 90, 0), (64, 64, 0), (0, 90, 14)
    inside = [blank.Solids()[0].isInside(cq.Vector(point)) for point in (on_arm, between, beside)]
    assert inside == [True, body in ("solid", "web"), body in ("solid", "cross", "tee")]


def only_on_solids(function):
    """`sizes_not_drawn` first builds recipes in place of solids, and this lets one pass through."""
    return lambda body, *more: (
        function(body, *more) if isinstance(body, cq.Shape) else (body, more and more[0])
    )


@pytest.mark.parametrize(
    "name", [QUICK, *(pytest.param(each, marks=pytest.mark.soak) for each in GEAR_EXAMPLES if each != QUICK)]
)
def test_drawings_give_every_size(built, name):
    model = built(name)
    made = [part for part in model.parts.values() if not part.standard]
    assert not {part.id: faces for part in made if (faces := unsized_faces(part))}
    orders = {(order := model.machine.orders[part.id]).builder: order for part in made}
    with mock.patch.object(wheels, "toothed", only_on_solids(wheels.toothed)):
        assert not {order.id: sizes for order in orders.values() if (sizes := sizes_not_drawn(order))}


def test_the_table_has_what_a_cutter_needs(built):
    (table,) = built(QUICK).parts["wheel"].drawing.tables
    rows = {label.text: value.text for label, value, _ in table.rows}
    assert (rows["Teeth"], rows["Module"], rows["Pitch diameter"]) == ("45", "2.5", "112.500")
    (label,) = (each for each in rows if each.startswith("Span"))
    # Tables give 13.9148 modules over five teeth and 16.8669 over six; each wheel takes half the backlash.
    thinning = built(QUICK).sheet["backlash"].value / 2 * math.cos(math.radians(20))
    tabled = {"Span over 5 teeth": 13.9148, "Span over 6 teeth": 16.8669}[label]
    assert float(rows[label]) == approx(2.5 * tabled - thinning, abs=2e-3)


@pytest.mark.soak
@pytest.mark.parametrize("seed", range(300))
def test_any_pair_gives_valid_solids_or_is_refused(seed):
    try:
        orders = orders_of(random_pair(seed))
    except DesignError as error:
        assert error.key.endswith(".teeth")
        return
    assert all(make(order).mesh.is_closed for order in orders.values())


def test_a_flat_bevel_whose_back_is_a_hollow_cone_is_meshed_closed():
    design = ordinary_duty(5)
    assert design._written["shaft_angle"] == "150 deg"
    assert make(kind_named(design.kind).assemble(calculate(design)[1]).orders["pinion"]).mesh.is_closed
