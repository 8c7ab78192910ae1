"""The build folder, read back by other programs."""

import csv
import json
import struct
from collections import Counter

import cadquery as cq
import numpy as np
import pytest
import trimesh
from PIL import Image
from pytest import approx

from steamwright.exports.scene import scene_bounds, scene_of


@pytest.fixture(scope="module")
def manifest(launch_folder):
    return json.loads((launch_folder / "manifest.json").read_text("utf-8"))


def test_manifest_lists_every_file_and_part(launch, launch_folder, manifest):
    written = {
        path.relative_to(launch_folder).as_posix() for path in launch_folder.rglob("*") if path.is_file()
    }
    assert written == {*manifest["files"], "manifest.json"}
    assert (manifest["format"], manifest["kind"], manifest["name"]) == (1, "marine-engine", "River launch")
    assert {part["id"]: part["quantity"] for part in manifest["parts"]} == launch.machine.quantities()
    for part in manifest["parts"]:
        assert {part["step"], part["mesh"]} <= written
        assert part["drawing"] in written or (part["standard"] and part["drawing"] is None)


def test_meshes_and_step_files_hold_the_solids(launch, launch_folder, manifest):
    for part in manifest["parts"]:
        volume = launch.parts[part["id"]].solid.Volume()
        mesh = trimesh.load_mesh(launch_folder / part["mesh"])
        assert mesh.is_volume and mesh.volume == approx(volume, rel=0.02), part["id"]
        assert cq.importers.importStep(str(launch_folder / part["step"])).val().Volume() == approx(
            volume, rel=1e-4
        )


def test_assembly_step_stores_each_part_once(launch, launch_folder):
    text = (launch_folder / "assembly.step").read_text("ascii")
    assert text.count("MANIFOLD_SOLID_BREP(") + text.count("BREP_WITH_VOIDS(") == len(launch.parts)
    assert text.count("PRODUCT('hp-piston-ring'") == 1
    whole = cq.importers.importStep(str(launch_folder / "assembly.step")).val()
    box = whole.BoundingBox()
    assert len(whole.Solids()) == len(launch.machine.instances)
    assert [box.xlen, box.ylen, box.zlen] == approx(np.ptp(scene_bounds(scene_of(launch)), axis=0), abs=0.5)


def test_glb_is_in_metres_with_y_up(launch, launch_folder):
    scene = trimesh.load(launch_folder / "assembly.glb")
    assert scene.extents == approx(np.ptp(scene_bounds(scene_of(launch)), axis=0)[[0, 2, 1]] / 1000, abs=1e-4)
    assert {each.name for each in launch.machine.instances} <= set(scene.graph.nodes)


def test_glb_piston_travels_one_stroke(launch_folder):
    data = (launch_folder / "assembly.glb").read_bytes()
    tree = json.loads(data[20 : 20 + struct.unpack_from("<I", data, 12)[0]])
    assert [each["name"] for each in tree["animations"]] == ["revolution", "astern"]
    turning, node = tree["animations"][0], [each["name"] for each in tree["nodes"]].index("hp-piston-group")
    channel = next(
        each for each in turning["channels"] if each["target"] == {"node": node, "path": "translation"}
    )
    keys = tree["accessors"][turning["samplers"][channel["sampler"]]["output"]]
    assert keys["count"] > 72 and keys["max"][2] - keys["min"][2] == approx(4.5 * 0.0254, rel=1e-4)


def test_parts_list(launch, launch_folder):
    with (launch_folder / "bom.csv").open(encoding="utf-8-sig") as stream:
        rows = list(csv.DictReader(stream))
    assert Counter({row["id"]: int(row["quantity"]) for row in rows}) == launch.machine.quantities()
    total = sum(int(row["quantity"]) * float(row["mass_kg"]) for row in rows)
    assert total == approx(launch.sheet["mass"].value, rel=1e-3)


def test_report_has_every_value_and_check(launch, launch_folder):
    page = (launch_folder / "report.html").read_text("utf-8")
    assert all(f'id="{name}"' in page for name in launch.sheet)
    assert all(f"<td>{check.name}</td>" in page for check in launch.sheet.checks)
    assert "not a boiler or pressure-vessel code" in page


def test_picture_shows_something(launch_folder):
    pixels = np.asarray(Image.open(launch_folder / "preview.png").convert("RGB"))
    assert 0.2 < (pixels.min(axis=2) < 250).mean() < 0.8
