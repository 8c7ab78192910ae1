from dataclasses import replace
from itertools import combinations

import ezdxf
import numpy as np
import pypdf
import pytest
from ezdxf import bbox
from pytest import approx

from steamwright.exports.drawings import views
from steamwright.exports.drawings.sheets import Caption, write_part_sheet
from steamwright.exports.raster import rasterise
from steamwright.parts.part import PartOrder, Shape, make
from steamwright.parts.solids import box, cut, rod
from steamwright.sizing.frames import at
from steamwright.sizing.materials import CAST_IRON


def measured(path):
    return {
        each.dxf.text: each.get_measurement() for each in ezdxf.readfile(path).modelspace().query("DIMENSION")
    }


def test_every_sheet_is_sound_and_legible(launch_folder):
    for path in (launch_folder / "drawings").glob("*.dxf"):
        document = ezdxf.readfile(path)
        space = document.modelspace()
        assert not document.audit().has_errors and document.units == ezdxf.units.IN
        assert len(space.query("DIMENSION")) >= 2 and space.query('*[layer=="OUTLINE"]')
        texts = list(space.query("TEXT"))
        assert {"River launch", "third angle", "inches"} <= {each.dxf.text for each in texts}
        for dimension in space.query("DIMENSION"):
            (shown,) = (each for each in dimension.virtual_entities() if each.dxftype() == "MTEXT")
            assert float(shown.plain_text().lstrip("Ø").split()[0]) == approx(
                dimension.get_measurement(), abs=6e-4
            )
            texts.append(shown)
        boxes = [(each.plain_text(), bbox.extents([each])) for each in texts]
        for (first, a), (second, b) in combinations(boxes, 2):
            shared = np.minimum(a.extmax.xyz, b.extmax.xyz) - np.maximum(a.extmin.xyz, b.extmin.xyz)
            assert min(shared[:2]) <= 0, f"{path.name}: {first} over {second}"


def test_the_bore_is_dimensioned_in_either_unit(launch, launch_folder, tmp_path):
    assert measured(launch_folder / "drawings/hp-cylinder.dxf")["Ø<> bore"] == approx(4.25)
    caption = Caption(replace(launch.title, units="mm", projection="first"), 1, 1, 1, False)
    page = write_part_sheet(launch.parts["hp-cylinder"], caption, tmp_path / "sheet.dxf")
    assert measured(tmp_path / "sheet.dxf")["Ø<> bore"] == approx(107.95)
    assert any("CHECKS FAILED" in each.text for each in page.words)


@pytest.mark.parametrize(("projection", "seen"), [("first", False), ("third", True)])
def test_a_blind_hole_is_seen_from_one_side_and_hidden_from_the_other(projection, seen):
    block = Shape(cut(box(30, 20, 10), rod(8, (-12, 0), at(30).facing("+x"))), CAST_IRON)
    front, side, _ = views.part_views(make(PartOrder("block", "Block", lambda _: block, None)), projection)
    assert len(front.visible) == 4 and len(front.hidden) >= 3
    assert any(curve[:, 2].any() for curve in side.visible) == seen
    assert any(curve[:, 2].any() for curve in side.hidden) != seen


def test_cut_files_are_closed_contours_at_full_size(launch, launch_folder):
    for path in (launch_folder / "cut").glob("*.dxf"):
        space = ezdxf.readfile(path).modelspace()
        assert len(space) > 1 and all(each.dxftype() == "CIRCLE" or each.closed for each in space)
        sizes = sorted(np.ptp(launch.parts[path.stem].mesh.bounds, axis=0))[1:]
        assert sorted(25.4 * bbox.extents(space).size.vec2) == approx(sizes, abs=0.1), path.name
    assert (launch_folder / "cut/link-bar.dxf").exists()


def test_the_pdf_has_every_sheet(launch_folder):
    pages = pypdf.PdfReader(launch_folder / "drawings.pdf").pages
    assert len(pages) == len(list((launch_folder / "drawings").glob("*.dxf")))
    assert "Ø4.25 bore" in pages[1].extract_text()


def test_the_depth_buffer_keeps_the_nearer_triangle():
    far, near = [(0, 0, 0), (40, 0, 0), (0, 40, 0)], [(0, 0, 5), (20, 0, 5), (0, 20, 5)]
    raster = rasterise(np.array([near, far], float), 40, 40)
    assert [raster.triangle[row, row] for row in (2, 15, 30)] == [0, 1, -1]
    assert (raster.triangle == 0).sum() == approx(200, abs=10) and raster.depth[2, 2] == approx(5, abs=1e-3)
