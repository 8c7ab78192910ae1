"""The cache saves time, and changes nothing."""

import os
import re
import tomllib

import pytest

from steamwright import building
from steamwright.cache import Cache
from steamwright.designs import from_table
from steamwright.exports import charts
from steamwright.exports.drawings import assembly_sheets, part_sheets
from steamwright.exports.export import export
from steamwright.kinds import kind_named
from steamwright.workers import Workers
from support.processes import BOX, contents

# What tells the time of writing, or is random: in a DXF file, the order of the classes too.
STAMPS = re.compile(
    rb"(?s)\nCLASSES\n.*?\nENDSEC\n|\{[0-9A-F-]{36}\}|\d{4}-\d\d-\d\dT[\d:.+]+|\n24\d{5}\.\d+\n"
)


@pytest.fixture(autouse=True)
def empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("STEAMWRIGHT_CACHE", str(tmp_path / "cache"))
    (tmp_path / "box.toml").write_text(BOX, "utf-8")


def written(folder):
    """Each process numbers the products of its STEP files on, so those are known by their lines."""
    files = {name: body for name, body in contents(folder).items() if body}
    return {
        name: body.count(b";") if name.endswith(".step") else STAMPS.sub(b"", body)
        for name, body in files.items()
    }


def test_a_cached_build_equals_a_cold_one_even_from_a_damaged_cache(run, tmp_path):
    changed = ("--set", "pin.box.depth=90 mm")
    assert run("build", "box.toml", "-o", "cached")[0] == 0
    for entry in sorted((tmp_path / "cache/parts").iterdir())[::3]:
        entry.write_bytes(entry.read_bytes()[:-9])
    assert run("build", "box.toml", "-o", "cached", *changed)[0] == 0
    assert run("build", "box.toml", "-o", "cold", "--no-cache", *changed)[0] == 0
    cached, cold = written(tmp_path / "cached"), written(tmp_path / "cold")
    assert cached.keys() == cold.keys() and [name for name in cold if cached[name] != cold[name]] == []


def test_a_build_is_skipped_only_while_design_and_files_are_unchanged(run, tmp_path, monkeypatch):
    builds, real = [], building.build_model
    monkeypatch.setattr(building, "build_model", lambda *given: builds.append(given) or real(*given))
    command = ("build", "box.toml", "--only", "bom")
    assert run(*command) == run(*command) and len(builds) == 1
    bom = (tmp_path / "out/bom.csv").read_bytes()
    (tmp_path / "out/bom.csv").write_bytes(b"spoilt")
    run(*command)
    assert len(builds) == 2 and (tmp_path / "out/bom.csv").read_bytes() == bom
    run(*command, "--set", "rod=50 mm")
    assert len(builds) == 3 and (tmp_path / "out/bom.csv").read_bytes() != bom


def test_pruning_spares_what_was_used_last():
    cache = Cache()
    for key in range(3):
        cache.put(key, bytes(10_000))
    for entry in cache.folder.iterdir():
        os.utime(entry, (0, 0))
    (stranger := cache.folder / "piston.step").write_bytes(bytes(50_000))
    cache.get(1)
    cache.prune(15_000)
    assert [key for key in range(3) if cache.get(key)] == [1] and stranger.exists()


def test_a_new_name_needs_no_new_layout_or_chart(tmp_path, monkeypatch):
    def files(name):
        design = from_table(tomllib.loads(kind_named("spring").TEMPLATE) | {"name": name})
        model = building.build_model(design, Workers(most=0), True, False)
        export(model, tmp_path / name, frozenset({"drawings", "report"}))
        return (tmp_path / name / "drawings/assembly.dxf").read_text("utf-8")

    files("First")
    for module, work in ((assembly_sheets, "_layout"), (part_sheets, "_layout"), (charts, "chart")):
        monkeypatch.setattr(module, work, lambda *given: pytest.fail("it was made again"))
    assert "Second" in files("Second") and "<svg" in (tmp_path / "Second/report.html").read_text("utf-8")
