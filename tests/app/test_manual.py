"""The examples in the docs run, and the pages that are made from the code are up to date."""

import re
import runpy
import shlex
import shutil
import sys
import tomllib
import types
import webbrowser
from pathlib import Path

import pytest
from typer.main import get_command

import steamwright as sw
from steamwright import cli
from steamwright.building import build_model
from steamwright.exports.export import export
from steamwright.kinds import KINDS
from steamwright.workers import Workers
from support.designs import ROOT

DOCS = ROOT / "docs"
PAGES = {path.stem: path.read_text("utf-8") for path in (ROOT / "README.md", *sorted(DOCS.glob("*.md")))}


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", PAGES[page], re.MULTILINE | re.DOTALL)


def made_quick(words):
    """A command that would load CAD has its options parsed, and its design sized."""
    if words[0] not in ("build", "check", "view"):
        return words
    given = get_command(cli.app).commands[words[0]].make_context(words[0], words[1:]).params
    settings = [f"--set={each}" for each in given.get("settings") or ()]
    return ["size", given["design"], *settings] if "design" in given else ["--version"]


def run_line(run, line, is_whole):
    words = shlex.split(line, comments=True)[1:]
    words, saved = (words[:-2], words[-1]) if ">" in words else (words, None)
    # These two have tests of their own.
    words = shlex.split(re.sub(r" --watch| --scheduler \S+", "", shlex.join(words)))
    code, out, message = run(*(words if is_whole and "--watch" not in line else made_quick(words)))
    assert code == 0, f"{line}\n{message}{out[-500:]}"
    if saved:
        Path(saved).write_text(out, "utf-8")
    return out


def cases():
    """Only the tutorial's builds are made in every run; `make soak` makes them all."""
    for page in PAGES:
        if page != "extending" and {"sh", "toml", "python"} & {language for language, _ in blocks(page)}:
            yield page, page == "tutorial"
            if page != "tutorial" and "steamwright build" in str(blocks(page)):
                yield pytest.param(page, True, marks=pytest.mark.soak)


@pytest.mark.parametrize(("page", "is_whole"), list(cases()))
def test_the_examples_run(run, tmp_path, monkeypatch, page, is_whole):
    monkeypatch.setattr(webbrowser, "open", lambda address: True)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    if (DOCS / "gallery").exists():
        shutil.copytree(DOCS / "gallery", tmp_path / "docs/gallery")
    out = ""
    for language, text in blocks(page):
        if language == "sh":
            for line in re.findall("^steamwright .*", text, re.MULTILINE):
                out = run_line(run, line, is_whole)
        elif language == "text":
            printed = [line.split() for line in out.splitlines()]
            assert [line for line in text.splitlines() if line.split() not in printed] == []
        elif language == "python":
            exec(text, {})
        elif language == "toml" and re.search("^kind", text, re.MULTILINE | re.IGNORECASE):
            path = tmp_path / (found[1] if (found := re.match(r"# (\S+\.toml)\n", text)) else "design.toml")
            path.write_text(text, "utf-8")
            assert sw.size(sw.load(path)).passed
        elif language == "toml":
            assert tomllib.loads(text)
    if is_whole:
        for name in re.findall(r"`(out/\S+)`", PAGES[page]):
            assert (tmp_path / name).is_file()


def test_the_added_part_and_kind_build(monkeypatch, tmp_path):
    for _, text in blocks("extending"):
        name = "steamwright." + re.match(r"# (?:app/)?(\S+)\.py", text)[1].replace("/", ".")
        monkeypatch.setitem(sys.modules, name, module := types.ModuleType(name))
        exec(text, vars(module))
    monkeypatch.setitem(KINDS, *re.search(r'`"(\S+)": "(\S+)"` to `KINDS`', PAGES["extending"]).groups())
    model = build_model(sw.design("plain-washer", bolt="20 mm"), Workers(most=0), False, True)
    export(model, tmp_path, frozenset({"drawings", "report"}))
    # 44 mm across, bored to 22 mm and 4 mm thick.
    assert model.parts["washer"].solid.Volume() == pytest.approx(4561.6, rel=1e-4)
    assert model.sheet.passed and (tmp_path / "drawings/washer.dxf").exists()


@pytest.mark.parametrize("script", ["make_reference.py", "make_comparison.py"])
def test_the_pages_made_from_the_code_are_up_to_date(script):
    made = runpy.run_path(DOCS / script)["pages"]()
    stale = [path.name for path, text in made.items() if not path.exists() or path.read_text("utf-8") != text]
    assert stale == [], "Run `make reference`"
