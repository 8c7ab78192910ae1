"""A build appears whole or not at all, and never touches the user's files."""

import json
import shutil
from dataclasses import replace

import pytest

import steamwright as sw
from steamwright.exports import export as exporting
from steamwright.exports import folder as build_folder


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()
    }


def write(model, folder, *outputs):
    exporting.export(model, folder, frozenset(outputs))


def another(model):
    return replace(model, title=replace(model.title, fingerprint="other"))


def test_only_the_earlier_builds_files_are_replaced(launch, tmp_path):
    write(launch, tmp_path, "mesh")
    for name in ("notes.txt", "parts/my-bracket.stl"):
        (tmp_path / name).write_text("mine")
    write(another(launch), tmp_path, "bom")
    assert set(contents(tmp_path)) == {"manifest.json", "bom.csv", "notes.txt", "parts/my-bracket.stl"}


def test_a_partial_build_of_the_same_design_keeps_the_rest(launch, tmp_path):
    write(launch, tmp_path, "mesh")
    write(launch, tmp_path, "bom")
    part = json.loads((tmp_path / "manifest.json").read_text("utf-8"))["parts"][0]
    assert (tmp_path / part["mesh"]).exists() and part["step"] is None


@pytest.mark.parametrize("name", ["bom.csv", "manifest.json", "parts"])
def test_a_file_of_the_users_is_never_overwritten(launch, tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(sw.DesignError, match=f"{name} is in the way"):
        write(launch, tmp_path, "bom", "mesh")
    assert contents(tmp_path) == {name: b"mine"}


@pytest.mark.parametrize("trouble", [OSError(28, "No space left on device"), KeyboardInterrupt()])
@pytest.mark.parametrize("stage", ["writing", "moving"])
def test_a_build_that_breaks_off_leaves_the_earlier_one(launch, tmp_path, monkeypatch, trouble, stage):
    write(launch, tmp_path, "mesh", "bom")
    before, calls = contents(tmp_path), []
    module, name = (exporting, "write_stl") if stage == "writing" else (shutil, "move")
    real = getattr(module, name)

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == (20 if stage == "writing" else len(before) + 20):
            raise trouble
        return real(*arguments)

    monkeypatch.setattr(module, name, failing)
    with pytest.raises(sw.DesignError if isinstance(trouble, OSError) else KeyboardInterrupt):
        write(another(launch), tmp_path, "mesh")
    assert contents(tmp_path) == before


def test_an_edited_manifest_cannot_reach_outside_its_folder(launch, tmp_path):
    folder, precious = tmp_path / "out", tmp_path / "precious.txt"
    folder.mkdir()
    precious.write_text("mine")
    (folder / "manifest.json").write_text(
        json.dumps({"format": 1, "files": ["../precious.txt", str(precious)]})
    )
    write(launch, folder, "bom")
    assert precious.read_text() == "mine"


def test_a_build_in_a_later_format_is_left_alone(tmp_path):
    (tmp_path / "manifest.json").write_text(json.dumps({"format": 2, "files": []}))
    with pytest.raises(sw.DesignError, match="Upgrade"):
        build_folder.refuse_unusable(tmp_path, ["manifest.json"])
