"""The drawing layer, on simple parts whose pictures are known."""

import math
import random

import numpy as np
import pytest
import shapely
from pytest import approx

from steamwright.assemblies.model import Title
from steamwright.exports.drawings import sections
from steamwright.exports.drawings.part_sheets import write_part_drawing
from steamwright.parts.annotations import note
from steamwright.parts.drawing import Drawing, Making, in_lathe
from steamwright.parts.part import PartOrder, Shape, make
from steamwright.parts.solids import box, cut, rod, stepped, union
from steamwright.sizing.frames import at
from steamwright.sizing.materials import MILD_STEEL
from support.dxf import Drawn


@pytest.fixture
def draw(tmp_path):
    def draw(solid, drawing, units="mm", projection="first", name="Test"):
        part = make(
            PartOrder("piece", "Piece", lambda _: Shape(solid, MILD_STEEL, Making.MILLED, drawing), None)
        )
        write_part_drawing(
            part, Title(name, "abc", "1", units, projection, ()), True, 1, 1, tmp_path / "piece.dxf"
        )
        sheet = Drawn(tmp_path / "piece.dxf")
        assert not sheet.overprints() and not sheet.misprinted()
        return sheet

    return draw


def hatched_area(sheet):
    rings = [
        shapely.LinearRing([each[:2] for each in ring.vertices])
        for hatch in sheet.space.query("HATCH")
        for ring in hatch.paths
    ]
    return shapely.build_area(shapely.multilinestrings(rings)).area


def values(sheet):
    return sorted(size.value for size in sheet.sizes)


@pytest.mark.parametrize(("projection", "side"), [("first", -1), ("third", 1)])
def test_the_projection_decides_the_side_of_a_view(draw, projection, side):
    drawing = Drawing()
    drawing.view("-y").across("x", 30)
    drawing.view("+x").diameter(8, frame=at(30).facing("+x"))
    sheet = draw(cut(box(30, 20, 10), rod(8, (-12, 0), at(30).facing("+x"))), drawing, projection=projection)
    (circle,), hidden = (
        sheet.space.query('CIRCLE[layer=="OUTLINE"]'),
        sheet.space.query('LINE[layer=="HIDDEN"]'),
    )
    ends = np.array([end.vec2 for line in hidden for end in (line.dxf.start, line.dxf.end)])
    assert np.ptp(ends, axis=0) == approx([12, 8]) and circle.dxf.radius == approx(4)
    assert np.sign(circle.dxf.center.x - ends[:, 0].mean()) == side
    assert circle.dxf.center.y == approx((ends[:, 1].min() + ends[:, 1].max()) / 2)
    layers = sheet.document.layers
    assert len({layers.get(name).dxf.linetype for name in ("OUTLINE", "HIDDEN", "CENTRE", "SECTION")}) == 4
    assert layers.get("OUTLINE").dxf.lineweight > layers.get("HIDDEN").dxf.lineweight


@pytest.mark.parametrize(("half", "walls"), [(False, 2), (True, 1)])
def test_a_bush_lies_as_in_the_lathe_and_its_walls_are_hatched(draw, half, walls):
    drawing, section = in_lathe(section=True, half=half)
    section.diameter(20, 35, fit="H7")
    section.diameter(40)
    sheet = draw(stepped([(40, 0, 70)], 20), drawing)
    assert sheet.extents("OUTLINE") == approx([70, 40], abs=0.01) and values(sheet) == approx([20, 40])
    assert hatched_area(sheet) == approx(walls * 10 * 70, rel=0.01)


def test_a_section_is_drawn_from_the_mesh_when_the_kernel_fails(draw, monkeypatch):
    monkeypatch.setattr(sections, "NUDGES", ())
    drawing, section = in_lathe(section=True)
    section.diameter(20, 35)
    section.length("z", 0, 70)
    sheet = draw(stepped([(40, 0, 70)], 20), drawing)
    assert hatched_area(sheet) == approx(1400, rel=0.01) and values(sheet) == approx([20, 70])


def test_a_broken_out_section_opens_only_its_window(draw):
    drawing = Drawing()
    view = drawing.view("-y")
    view.across("x", 50)
    view.break_out((20, 0, 0), 12)
    sheet = draw(cut(box(50, 20, 30), rod(6, 30, at(20))), drawing)
    assert hatched_area(sheet) == approx(math.pi * 12**2 - 6 * 24, rel=0.05)
    assert sheet.space.query('*[layer=="BREAK"]')


@pytest.mark.parametrize("units", ["mm", "inch"])
def test_a_long_rod_is_broken_and_keeps_its_true_length(draw, units):
    drawing, side = in_lathe()
    side.chain("z", 0, 30, 2000)
    side.diameter(20, 1000)
    sheet = draw(stepped([(16, 0, 30), (20, 30, 2000)]), drawing, units)
    assert values(sheet) == approx([20, 30, 1970]) and sheet.extents("OUTLINE")[0] < 200
    # A reader that measures for itself, and ignores the factor, still leads with the true length.
    longest = max(sheet.sizes, key=lambda size: size.value)
    assert longest.template.startswith({"mm": "1970 ", "inch": "77.559 "}[units])


def test_a_small_groove_gets_an_enlarged_detail(draw):
    drawing, side = in_lathe()
    side.length("z", 0, 900)
    side.chain("z", 0, 4, 7, near=200)
    sheet = draw(stepped([(400, 0, 4), (392, 4, 7), (400, 7, 900)]), drawing)
    assert values(sheet) == approx([3, 4, 900]) and any(each.startswith("A (") for each in sheet.words)
    assert sorted(each.get_measurement() for each in sheet.space.query("DIMENSION"))[0] >= 6


def test_what_finds_no_place_goes_to_a_table(draw):
    """No arc has this radius, so its leader has nothing to point to."""
    drawing = Drawing()
    view = drawing.view("-y")
    view.across("x", 30)
    view.radius(7, (10, 0, 0))
    words = draw(box(30, 20, 10), drawing).words
    assert words[words.index("R7") + 2] == "40 from the left, 10 up"


@pytest.mark.parametrize("seed", range(6))
def test_a_crowded_shaft_loses_no_size(draw, seed):
    dice, (drawing, side), steps, level = random.Random(seed), in_lathe(), [], 0.0
    size = 10 ** dice.uniform(-0.5, 1.3)
    for diameter in dice.sample(range(10, 60), 14):
        steps.append((diameter * size, level, level := level + dice.choice((1, 2, 5, 12, 40)) * size))
        side.diameter(steps[-1][0], steps[-1][1], fit="h6", to=level)
        side.length("z", 0, level)
        side.callout(note("Remark {}", level), (steps[-1][0] / 2, 0, level))
    sheet = draw(stepped(steps), drawing, dice.choice(("mm", "inch")))
    tabled = sum(" up" in each or "from the left" in each for each in sheet.words)
    remarks = sum(each.startswith("Remark") for each in sheet.words)
    assert remarks == 14 and len(sheet.sizes) + tabled >= 28 and tabled < 3


def test_many_views_run_on_to_further_sheets(draw):
    drawing = Drawing()
    for level in range(-80, 100, 20):
        view = drawing.slice("+z", level, title="A title that takes up more than half of any sheet. " * 4)
        view.across("x", 30)
        view.across("y", 30)
    sheet = draw(box(30, 30, 100), drawing)
    assert len(sheet.sizes) == 18 and "2 of 2" in sheet.words


def test_a_long_name_stays_in_the_title_block(draw):
    drawing = Drawing()
    drawing.view("-y").across("x", 30)
    words = draw(box(30, 20, 10), drawing, name="Möwe\n" * 500).words
    assert any(each.startswith("Möwe Möwe") and each.endswith("…") for each in words)


def test_a_view_may_show_a_stand_in_with_lines_of_convention(draw):
    """A slotted disc is drawn as its blank, with a pitch circle, and a blank rim in the section."""
    blank, drawing = rod(100, (0, 20)), Drawing("+y")
    face = drawing.view("+z", of=blank)
    face.diameter(100)
    face.circle((0, 0, 0), 45, "centre")
    section = drawing.section("+x", of=blank)
    section.unhatched([(0, 40, 0), (0, 50, 0), (0, 50, 20), (0, 40, 20)])
    section.line([(0, 40, 0), (0, 40, 20)], "outline")
    sheet = draw(cut(blank, rod(20, (-1, 21), at(50))), drawing)
    radii = {each.dxf.layer: each.dxf.radius for each in sheet.space.query('CIRCLE[layer!="FRAME"]')}
    assert (radii["OUTLINE"], radii["CENTRE"]) == approx((50, 45))
    assert not sheet.space.query('ARC[layer=="OUTLINE"]')
    assert hatched_area(sheet) == approx(90 * 20, rel=0.01)


def test_a_view_that_ends_before_a_break_gets_no_torn_edge(draw):
    """The section looks down from under the arm."""
    bracket = union(rod(40, (0, 40)), box((0, 600), 8, (28, 38)))
    drawing = Drawing()
    drawing.view("-y").length("x", 0, 600)
    drawing.section("+z", 10).diameter(40)
    assert len(draw(bracket, drawing).space.query('*[layer=="BREAK"]')) == 2
