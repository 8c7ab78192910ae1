import json
import os
import subprocess
import sys
import webbrowser

import pytest

from support.designs import example_path

DESIGN = """\
kind = "marine-engine"
name = "Möwe"
expansion = "single"
indicated_power = "4 PS"
speed = "450 rpm"
boiler_pressure = "8 at"
reversing_gear = "none"
"""


@pytest.fixture(autouse=True)
def design_file(tmp_path):
    (tmp_path / "design.toml").write_text(DESIGN, "utf-8")


def test_new_prints_a_design_that_sizes(run, tmp_path):
    assert "marine-engine" in run("new")[1]
    (tmp_path / "new.toml").write_text(run("new", "marine-engine")[1], "utf-8")
    assert run("size", "new.toml")[0::2] == (0, "")


def test_size_as_json(run):
    code, out, _ = run(
        "size", "design.toml", "--json", "--set", "pin.hp.bore=3.5 in", "--set", "condensing=false"
    )
    data = json.loads(out)
    assert (code, data["format"], data["kind"]) == (0, 1, "marine-engine")
    assert data["values"]["hp.bore"].items() >= {"value": 88.9, "unit": "mm", "origin": "pinned"}.items()
    assert data["values"]["indicated_power"]["value"] == pytest.approx(2.942, rel=1e-4)
    assert "gauge" in data["values"]["boiler_pressure"]["note"] and all(
        each["passed"] for each in data["checks"]
    )


def test_size_loads_no_cad():
    script = (
        "import steamwright as sw, steamwright.cli, sys; sw.size(sw.load(sys.argv[1])); print(*sys.modules)"
    )
    done = subprocess.run(
        [sys.executable, "-c", script, example_path("cargo-triple")], capture_output=True, check=True
    )
    assert b"steamwright.sizing" in done.stdout
    assert not {b"cadquery", b"OCP", b"ezdxf", b"shapely", b"matplotlib", b"dask", b"loky"} & set(
        done.stdout.split()
    )


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('speed = "450 rpm"', "", ["speed", "missing", "Add a line"]),
        ('indicated_power = "4 PS"', "", ["indicated_power", "missing", "pin the bores"]),
        ("speed =", "sped =", ["sped", "Did you mean 'speed'"]),
        ("450 rpm", "450 mm", ["speed", "wrong kind of unit", "75 rpm"]),
        ('"450 rpm"', "450", ["speed", "no unit"]),
        ("450 rpm", "0 rpm", ["speed", "not above zero"]),
        ("4 PS", "-4 PS", ["indicated_power", "not above zero"]),
        ("4 PS", "plenty", ["indicated_power", "number"]),
        ('"4 PS"', "nan", ["indicated_power", "number"]),
        ("4 PS", "1e9 PS", ["indicated_power", "Give"]),
        ("8 at", "0.5 at abs", ["boiler_pressure", "not above zero"]),
        ('"single"', '"tripple"', ["expansion", "Did you mean 'triple'"]),
        ("marine-engine", "marine", ["kind", "marine-engine"]),
        ('"Möwe"', '"Möwe', ["TOML", "line 2"]),
        ('"none"', '"none"\nlow_pressure_cylinders = 2', ["low_pressure_cylinders", "triple"]),
        ('"none"', '"none"\ncondensing = "maybe"', ["condensing", "true or false"]),
        ('"none"', '"none"\nformat = 2', ["format", "Upgrade"]),
        ('"none"', '"none"\n[output]\nunits = "feet"', ["output.units", "inch"]),
        ('"none"', '"none"\n[pin]\nhp.boar = "80 mm"', ["pin.hp.boar", "Did you mean 'hp.bore'"]),
        (
            '"none"',
            '"none"\n[pin]\nhp.piston_rod.diameter = "70 mm"',
            ["pin.hp.piston_rod.diameter", "at most"],
        ),
        ('"none"', '"none"\n[pin]\nstroke = "0 mm"', ["pin.stroke", "at least"]),
    ],
)
def test_bad_input_gets_one_message_and_writes_nothing(run, tmp_path, old, new, words):
    (tmp_path / "design.toml").write_text(DESIGN.replace(old, new), "utf-8")
    code, out, message = run("build", "design.toml", "-o", "out")
    assert (code, out, message.count("\n")) == (2, "", 1)
    assert [word for word in ("design.toml", *words) if word not in message] == []
    assert [path.name for path in tmp_path.iterdir()] == ["design.toml"]


@pytest.mark.parametrize(
    ("arguments", "word"),
    [
        (["size", "absent.toml"], "absent.toml"),
        (["size", "."], "cannot be read"),
        (["size", "design.toml", "--set", "speed"], "KEY=VALUE"),
        (["build", "design.toml", "--only", "stp"], "Did you mean 'step'"),
        (["build", "design.toml", "-o", "design.toml/out"], "not a folder"),
        (["view", "."], "no preview.html"),
        (["new", "turbine"], "marine-engine"),
    ],
)
def test_bad_arguments(run, arguments, word):
    code, out, message = run(*arguments)
    assert (code, out, message.count("\n")) == (2, "", 1) and word in message


def test_an_unwritable_folder(run, tmp_path, monkeypatch):
    (tmp_path / "locked").mkdir(mode=0o555)
    if os.access(tmp_path / "locked", os.W_OK):  # permissions do not bind root

        def refuse(**_):
            raise PermissionError(13, "Permission denied")

        monkeypatch.setattr("tempfile.TemporaryFile", refuse)
    code, _, message = run("build", "design.toml", "-o", "locked/out")
    assert code == 2 and "cannot be written" in message and "-o" in message


def test_a_failed_check_exits_1_and_still_delivers(run, tmp_path):
    code, out, _ = run("build", "design.toml", "--only", "report", "--set", "pin.crankshaft.diameter=22 mm")
    assert code == 1 and "FAILED" in out
    assert (
        "crankshaft.lloyd_rule"
        in json.loads((tmp_path / "out/manifest.json").read_text("utf-8"))["failed_checks"]
    )
    assert "FAILED" in (tmp_path / "out/report.html").read_text("utf-8")

    before = (tmp_path / "out/report.html").read_bytes()
    assert run("build", "design.toml", "--set", "speed=0 rpm")[0] == 2
    assert (tmp_path / "out/report.html").read_bytes() == before


def test_check_turns_the_engine_and_writes_nothing(run, tmp_path, monkeypatch):
    monkeypatch.setenv("STEAMWRIGHT_CACHE", str(tmp_path / "cache"))
    code, out, _ = run("check", "design.toml")
    assert code == 0 and "clash.revolution" in out and "crankshaft.torsion" in out
    assert [path.name for path in tmp_path.iterdir()] == ["design.toml"]


def test_view_opens_the_preview(run, launch_folder, monkeypatch):
    opened = []
    monkeypatch.setattr(webbrowser, "open", lambda address: opened.append(address) or True)
    assert run("view", launch_folder)[0] == 0
    code, out, _ = run("view", "design.toml")
    assert code == 0 and opened[0] == (launch_folder / "preview.html").as_uri()
    assert opened[1].endswith("preview.html") and out.strip().endswith("preview.html")


def test_progress_shows_on_a_terminal_only(capsys, monkeypatch):
    from steamwright.console import progress_bar

    for terminal in (False, True):
        monkeypatch.setattr(sys.stderr, "isatty", lambda terminal=terminal: terminal)
        monkeypatch.setenv("TERM", "xterm")
        with progress_bar("Building parts", 1) as advance:
            advance()
        assert ("Building parts" in capsys.readouterr().err) == terminal
