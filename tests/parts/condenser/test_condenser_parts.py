"""A condenser's solids, and what their drawings declare."""

import math
from collections import Counter
from contextlib import nullcontext
from unittest import mock

import ezdxf
import pytest
from pytest import approx

from steamwright.assemblies.condenser.condenser import assemble
from steamwright.exports.drawings.cut import write_contours
from steamwright.parts.condenser import perforation, tubes
from steamwright.parts.mesh import mesh_of
from steamwright.parts.part import make
from steamwright.parts.solids import box
from support.designs import engine_of
from support.plant import condenser, random_condenser
from support.sizes import sizes_not_drawn, stated, unsized_faces, without_kernel

SMALL = "plant/launch-condenser"


def without_holes():
    """The tubes' holes are made by the kernel itself, so a recipe stands for them."""
    return mock.patch.multiple(
        tubes, perforated=lambda blank, holes, **_: blank.perforated(holes), underside=lambda *_: None
    )


def test_a_perforated_plate_is_the_blank_less_its_holes():
    places = [(10 * column + 5 * (row % 2), 9 * row) for row in range(-2, 3) for column in range(-6, 6)]
    holes = {((4, 0, 3), (7, 3, 5)): places[1:], ((6, 0, 5),): places[:1]}
    plate = perforation.perforated(box(80, 50, (0, 5)), holes)
    assert plate.isValid() and mesh_of(plate).is_closed
    assert plate.Volume() == approx(160 * 100 * 5 - math.pi / 4 * (59 * (16 * 3 + 49 * 2) + 36 * 5))
    # This is what keeps the kernel's time in proportion to the count.
    assert max(len(face.innerWires()) for face in plate.Faces()) <= perforation.MOST_HOLES


def test_the_template_has_every_hole(built, tmp_path):
    model = built(SMALL)
    write_contours(model.parts["tube-plate"].cut_outs()["tube-plate"], "mm", tmp_path / "plate.dxf")
    circles = ezdxf.readfile(tmp_path / "plate.dxf").modelspace().query("CIRCLE")
    sizes, quantities = Counter(round(2 * each.dxf.radius, 3) for each in circles), model.machine.quantities()
    assert sizes[12.7] == quantities["condenser-tube"]
    assert len(circles) == 1 + sizes[12.7] + quantities["stay-tube"] + quantities["collar-bolt"] / 2


def test_a_large_plate_is_drawn_with_a_few_holes():
    order = assemble(engine_of(condenser(indicated_power="30 PS"))).orders["tube-plate"]
    shape = order.builder(order.record)
    count = order.record.bundle.count
    assert count > 100 and len(shape.solid.Faces()) - len(shape.likeness.Faces()) > count - 40
    sizes, words = stated(shape.drawing)
    assert 25 in sizes and any(f"{count} holes" in each for each in words)
    assert sum(hasattr(each, "points") for each in shape.drawing.views[0].conventions) == 2


def test_sizes_lead_to_every_face(built):
    parts = [part for part in built(SMALL).parts.values() if not part.standard]
    parts.append(make(assemble(engine_of(condenser())).orders["water-box-cover"]))
    assert not {part.id: faces for part in parts if (faces := unsized_faces(part))}


def test_every_size_of_a_record_is_on_its_drawing(built):
    model = built(SMALL)
    orders = [model.machine.orders[part.id] for part in model.parts.values() if not part.standard]
    missing = {}
    for order in orders:
        with without_holes() if order.builder in (tubes.tube_plate, tubes.support_plate) else nullcontext():
            missing[order.id] = sizes_not_drawn(order)
    assert not {part: sizes for part, sizes in missing.items() if sizes}


@pytest.mark.parametrize("seed", range(4))
def test_any_condenser_can_declare_its_drawings(seed):
    machine = assemble(engine_of(random_condenser(seed, 1000)))
    with without_kernel(), without_holes():
        shapes = [order.builder(order.record) for order in machine.orders.values()]
    assert all(len(stated(shape.drawing)[0]) > 1 for shape in shapes if not shape.standard)
