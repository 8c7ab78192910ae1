"""The drawings of whole engines, read back from their files."""

import csv
import re
from collections import Counter
from dataclasses import replace
from functools import cache

import ezdxf
import numpy as np
import pypdf
import pytest
from ezdxf import bbox
from pytest import approx

import steamwright as sw
from steamwright.exports.drawings.part_sheets import write_part_drawing
from steamwright.parts.annotations import Angle, Callout, Circle, Length, ThreadedEnd
from support.designs import engine_of, example, marine, random_keys
from support.dxf import Drawn
from support.sizes import CLOSE, levels, rounds, unsized_faces


@pytest.fixture(scope="module")
def drawn(launch_folder):
    return cache(lambda name: Drawn(launch_folder / f"drawings/{name}.dxf"))


def nearest(value, values):
    return values[np.abs(np.subtract(values, value)).argmin()]


def measured_on(solid, view):
    """What the solid measures at each size that a view declares."""
    found = [levels(solid, view.axes[axis]) for axis in (0, 1)]
    for thread in (each for each in view.conventions if isinstance(each, ThreadedEnd)):
        found[thread.axis] = np.append(found[thread.axis], thread.runout)  # threads are not modelled
    radii = [edge.radius() for edge in solid.Edges() if edge.geomType() == "CIRCLE"]
    holes = [view.axes[:2] @ ends[0] for ends, way, *_ in rounds(solid) if view.faces(way)]
    for mark in view.marks:
        if isinstance(mark, Length):
            yield nearest(mark.end, found[mark.axis]) - nearest(mark.start, found[mark.axis])
        elif isinstance(mark, Circle):
            own = np.linalg.norm(np.subtract(holes, mark.centre), axis=1) if mark.is_pitch_circle else radii
            yield nearest(mark.radius, own) * (2 if mark.is_diameter else 1)


def degrees_between(angle):
    first, second = np.subtract((angle.first, angle.second), angle.vertex)
    return np.degrees(np.arccos(np.clip(first @ second / np.hypot(*first) / np.hypot(*second), -1, 1)))


def check_sheet(sheet, part=None):
    assert not sheet.document.audit().has_errors
    assert not sheet.overprints() and not sheet.misprinted() and "Further sizes" not in sheet.words
    if part:
        views = part.drawing.views
        wanted = sorted(size for view in views for size in measured_on(part.solid, view))
        assert sorted(size.value for size in sheet.sizes if not size.is_angle) == approx(wanted, abs=CLOSE)
        marks = [mark for view in views for mark in view.marks]
        angles = [degrees_between(mark) for mark in marks if isinstance(mark, Angle)]
        assert sorted(size.value for size in sheet.sizes if size.is_angle) == approx(sorted(angles))
        for line in (
            line for mark in marks if isinstance(mark, Callout) for line in mark.note.text.split("\n")
        ):
            assert any(
                re.fullmatch(re.escape(line).replace(r"\{\}", "[0-9.]+"), each) for each in sheet.words
            )


def test_each_sheet_has_its_sizes_as_the_solid_measures_and_nothing_overprints(launch, launch_folder, drawn):
    for path in (launch_folder / "drawings").glob("*.dxf"):
        print(path.name)
        check_sheet(drawn(path.stem), launch.parts.get(path.stem))
        assert {"River launch", "third angle", "inches", launch.title.fingerprint} <= set(
            drawn(path.stem).words
        )


@pytest.mark.parametrize("key", ["hp-cylinder", "lp-piston", "ip-valve", "aft-crankshaft", "ip-bedplate"])
def test_the_sheets_of_a_large_engine_in_millimetres(built, key, tmp_path):
    model = built("cargo-triple")
    write_part_drawing(model.parts[key], model.title, True, 1, 1, tmp_path / "sheet.dxf")
    check_sheet(sheet := Drawn(tmp_path / "sheet.dxf"), model.parts[key])
    assert sheet.unit == 1 and sheet.space.query("HATCH")


def test_a_section_splits_plates_and_leaves_rivets_whole(tmp_path):
    splice = sw.design("riveted-seam", service="structure", force="60 kN", seam="two-straps")
    sw.export(sw.build(splice, check=False), tmp_path, only="drawings")
    assert len(Drawn(tmp_path / "drawings/assembly.dxf").space.query("HATCH")) == 4  # two bars, two straps


@pytest.mark.soak
@pytest.mark.parametrize("seed", range(200, 212))
def test_the_sheets_of_any_engine(seed, tmp_path):
    output = {"units": ("mm", "inch")[seed % 2], "projection": ("first", "third")[seed // 2 % 2]}
    model = sw.build(marine(**random_keys(seed, most_power=5000), output=output), check=False)
    sw.export(model, tmp_path, only="drawings")
    for path in (tmp_path / "drawings").glob("*.dxf"):
        print(path.name)
        check_sheet(Drawn(path), part := model.parts.get(path.stem))
        assert part is None or not unsized_faces(part)


def test_the_bore_has_its_limits_in_either_unit(launch, drawn, tmp_path):
    """4.25 in is 107.95 mm, and IT8 is there 54 µm."""
    words = drawn("hp-cylinder").words
    assert words[words.index("Ø4.25 H8") :][1:3] == ["4.2521", "4.2500"]
    title = replace(launch.title, units="mm", projection="first")
    write_part_drawing(launch.parts["hp-piston-ring"], title, False, 7, 2, tmp_path / "sheet.dxf")
    words = Drawn(tmp_path / "sheet.dxf").words
    assert words[words.index("Ø107.95 h9") :][1:3] == ["107.950", "107.863"]
    assert [words[words.index(label) + 1] for label in ("Item", "Quantity")] == ["7", "2"]
    assert "CHECKS FAILED" in words


def test_balloons_match_the_parts_list(launch_folder, drawn):
    with (launch_folder / "bom.csv").open(encoding="utf-8-sig") as stream:
        names = {row["item"]: row["name"] for row in csv.DictReader(stream)}
    seen = set()
    for path in (launch_folder / "drawings").glob("assembly*.dxf"):
        sheet = drawn(path.stem)
        balloons = Counter(each.dxf.text for each in sheet.space.query('TEXT[layer=="BALLOONS"]'))
        listed = {
            item for item, name in zip(sheet.words, sheet.words[1:], strict=False) if names.get(item) == name
        }
        assert balloons == Counter(listed), path.name
        seen |= listed
    assert seen == set(names)


def test_the_general_arrangement_has_overall_and_holding_down_sizes(launch, drawn):
    sheet, bed = drawn("assembly"), engine_of(example("river-launch")).bedplates[""]
    box = launch.assembly().toCompound().BoundingBox(1e-3)
    overall = sorted(size.value for size in sheet.sizes if "overall" in size.words)
    assert overall == approx(sorted((box.xlen, box.ylen, box.zlen)), abs=0.3)
    hole = bed.section.holding_down.clearance_hole / 2
    holes = np.array(
        [ends[0, :2] for ends, _, radius, _ in rounds(launch.parts["bedplate"].solid) if radius == hole]
    )
    for span in np.ptp(holes, axis=0):
        assert nearest(span, [size.value for size in sheet.sizes]) == approx(span)
    assert len(sheet.space.query("HATCH")) > 10


def test_cut_files_are_closed_contours_at_full_size(launch, launch_folder):
    for part in (part for part in launch.parts.values() if part.flat):
        space = ezdxf.readfile(launch_folder / f"cut/{part.id}.dxf").modelspace()
        assert len(space) > 1 and all(each.dxftype() == "CIRCLE" or each.closed for each in space)
        sizes = sorted(np.ptp(part.mesh.bounds, axis=0))[1:]
        assert sorted(25.4 * bbox.extents(space).size.vec2) == approx(sizes, abs=0.1), part.id
    assert launch.parts["link-bar"].flat


@pytest.mark.parametrize(
    ("gasket", "cover"), [("cover", "hp-cylinder-cover"), ("chest-cover", "hp-chest-cover")]
)
def test_a_gasket_fits_under_its_cover(launch, launch_folder, gasket, cover):
    space = ezdxf.readfile(launch_folder / f"cut/hp-cylinder-{gasket}-gasket.dxf").modelspace()
    box = launch.parts[cover].solid.BoundingBox()
    assert list(25.4 * bbox.extents(space).size.vec2) == approx([box.xlen, box.ylen], abs=0.1)
    circles = np.array([(*each.dxf.center.vec2, each.dxf.radius) for each in space.query("CIRCLE")]) * 25.4
    holes = [
        (*ends[0, :2], radius)
        for ends, _, radius, is_bore in rounds(launch.parts[cover].solid)
        if is_bore and np.hypot(*ends[0, :2]) > 1
    ]
    assert len(space) == len(holes) + 2 > 5
    assert all(np.abs(circles - hole).max(axis=1).min() < CLOSE for hole in holes)


def test_the_pdf_has_every_sheet_with_bookmarks_and_text(launch, launch_folder, drawn):
    reader = pypdf.PdfReader(launch_folder / "drawings.pdf")
    starts = {
        name.lstrip("/"): reader.get_destination_page_number(each)
        for name, each in reader.named_destinations.items()
    }
    assert set(starts) == {path.stem for path in (launch_folder / "drawings").glob("*.dxf")}
    assert [reader.get_destination_page_number(each) for each in reader.outline] == sorted(starts.values())
    first = starts["hp-cylinder"]
    pages = reader.pages[first : first + drawn("hp-cylinder").words.count("Sheet")]
    assert "Ø4.25 H8 bore" in "".join(page.extract_text() for page in pages)
    assert first + len(pages) in starts.values() and not any(page.images for page in pages)
