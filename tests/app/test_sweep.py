import csv
import json
import os
import socket
import sys
import tomllib
from contextlib import ExitStack

import pytest
from PIL import Image

import steamwright as sw
from steamwright import cluster, sweep_rows
from steamwright.kinds import KINDS, kind_named
from support.processes import BOX, python, until


@pytest.fixture(autouse=True)
def design_file(tmp_path):
    (tmp_path / "box.toml").write_text(BOX + 'name = "$x^{$ Чайка"\n', "utf-8")


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def test_every_combination_is_a_row_as_size_gives_it(run, tmp_path):
    varied = "--vary", "rod=0 to 60 by 20 mm", "--vary", "Pressure=4,6,8 at"
    code, out, _ = run("sweep", "box.toml", *varied, "--set", "threads=metric", "-o", "new/box.csv")
    rows = table(tmp_path / "new/box.csv")
    assert code == 0 and "12 designs" in out and "3 refused" in out
    assert [(row["rod"], row["Pressure"]) for row in rows] == [
        (f"{rod} mm", f"{pressure} at") for rod in (0, 20, 40, 60) for pressure in (4, 6, 8)
    ]
    for row in rows[:3]:
        assert (row["status"], row["box.bore [mm]"]) == ("refused", "") and row["reason"].startswith(
            "rod: 0 mm"
        )
    for row in rows[3:]:
        sheet = sw.size(sw.design("stuffing-box", rod=row["rod"], pressure=row["Pressure"], threads="metric"))
        for each in sheet.values():
            assert float(row[f"{each.name} [{each.unit or '-'}]"]) == pytest.approx(each.value)
    assert sorted(path.name for path in (tmp_path / "new").iterdir()) == ["box.csv", "box.png"]
    with Image.open(tmp_path / "new/box.png") as picture:
        assert len(picture.getcolors(10**6)) > 50


@pytest.mark.parametrize(
    ("written", "values"),
    [
        ("a, b c", ["a", "b c"]),
        ("1,2", ["1", "2"]),
        ("10, 12 at gauge", ["10 at gauge", "12 at gauge"]),
        ("1 1/2,2 in", ["1 1/2 in", "2 in"]),
        ("11,5 at; 12,5 at", ["11,5 at", "12,5 at"]),
        ("0.1 to 0.3 by 0.1", ["0.1", "0.2", "0.3"]),
        ("100 mm to 75 mm by 10 mm", ["100 mm", "90 mm", "80 mm"]),
    ],
)
def test_values(tmp_path, written, values):
    assert list(sweep_rows.plan(tmp_path / "box.toml", (), [f"rod={written}"]).varied["rod"]) == values


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--vary", "rod"], "KEY=A,B,C"),
        (["--vary", "rood=40,50,60 mm"], "Did you mean 'rod'"),
        (["--vary", "pin.box.dept=70,80,90 mm"], "Did you mean 'box.depth'"),
        (["--vary", "pressure=12,5 at"], "marks decimals"),
        (["--vary", "pressure=11,5 at,12,5 at"], "marks decimals"),
        (["--vary", "rod=20 to 60 mm"], "no step"),
        (["--vary", "rod=1 to 1000000000 by 0.001 mm"], "100000 are the most"),
        (["--vary", "rod=1 to 400 by 1 mm", "--vary", "pressure=1 to 400 by 1 psi"], "160000 designs"),
        (["--vary", "rod=1 to 1001 by 1 mm", "--build", "out"], "1000 are the most"),
        (["--vary", "rod=40 mm", "--vary", "Rod=50 mm"], "twice"),
        (["--vary", "rod=40 mm", "--plot", "box.boar"], "Did you mean 'box.bore'"),
        (["--vary", "rod=40 mm", "--only", "step"], "--build"),
        (["--vary", "rod=40 mm", "-o", "box.toml"], ".csv"),
        (["--vary", "rod=40 mm", "-o", "box.toml/table.csv"], "cannot be written"),
    ],
)
def test_bad_input_gets_one_message_and_writes_nothing(run, tmp_path, arguments, words):
    code, out, message = run("sweep", "box.toml", *arguments)
    assert (code, out, message.count("\n")) == (2, "", 1) and words in message
    assert [path.name for path in tmp_path.iterdir()] == ["box.toml"]


def test_a_failed_check_is_marked_and_names_stay_text(run, tmp_path):
    weak = "--set", "pin.flange.stud=1/4 in", "--set", "pressure=16 at", "--set", "pin.flange.studs=6"
    assert run("sweep", "box.toml", *weak, "--vary", "name==1+1,../x", "--plot", "wall")[0] == 1
    rows = table(tmp_path / "sweep.csv")
    assert [row["name"] for row in rows] == ["'=1+1", "../x"]
    assert (rows[0]["status"], rows[0]["reason"]) == ("failed", "flange.stud_stress")


@pytest.mark.parametrize("kind", KINDS)
def test_a_row_equals_the_sheet_with_all_its_working(kind):
    sweep = sweep_rows.Sweep(tomllib.loads(kind_named(kind).TEMPLATE), "", (), {"name": ("One",)})
    (row,) = sweep_rows.sized(sweep, range(1))
    assert row.columns and row == sweep_rows.row_of(lambda: sw.size(sweep.design(0)))


def test_a_fault_of_ours_costs_one_row():
    assert sweep_rows.row_of(lambda: 1 / 0) == sweep_rows.Row("error", "ZeroDivisionError: division by zero")


def check_builds(folder):
    refused, built = table(folder / "sweep.csv")
    manifest = json.loads((folder / built["folder"] / "manifest.json").read_text("utf-8"))
    assert refused["folder"] == "" and [path.name for path in (folder / "out").iterdir()] == ["2"]
    mass = sum(part["mass_kg"] * part["quantity"] for part in manifest["parts"])
    assert float(built["mass [kg]"]) == pytest.approx(mass, rel=1e-4) and (folder / "out/2/bom.csv").exists()


BUILDS = "sweep", "box.toml", "--vary", "rod=0 mm,45 mm", "--build", "out", "--only", "bom", "--plot", "mass"


def test_builds_on_request(run, tmp_path):
    assert run(*BUILDS)[0] == 0
    check_builds(tmp_path)


def test_a_scheduler_that_is_not_there(run, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        sweep = (
            "sweep",
            "box.toml",
            "--vary",
            "rod=40 mm",
            "--scheduler",
            f"127.0.0.1:{deaf.getsockname()[1]}",
        )
        code, _, message = run(*sweep)
        assert code == 2 and "no Dask scheduler answers" in message
        monkeypatch.setitem(sys.modules, "distributed", None)
        assert '".[dask]"' in run(*sweep)[2]


def test_a_worker_of_another_version_is_refused():
    with pytest.raises(sw.DesignError, match="a worker runs Steamwright"):
        cluster._checked("0.0.1 (abc)", abs, 1)


# Run in each worker. One stops in the midst of a task, to be ended; the other starts only then.
PRELOAD = """
import itertools, os, pathlib, time
from steamwright import sweep_rows

def dask_setup(worker):
    real, count, mark = sweep_rows._sheet, itertools.count(), pathlib.Path("midway")

    def sheet(*arguments):
        if os.environ["ROLE"] == "doomed" and next(count) == 5:
            mark.touch()
            time.sleep(600)
        while os.environ["ROLE"] == "spared" and not mark.exists():
            time.sleep(0.02)
        return real(*arguments)

    sweep_rows._sheet = sheet
"""


def test_on_dask_with_a_worker_lost_midway(run, tmp_path):
    from distributed import Client

    (tmp_path / "preload.py").write_text(PRELOAD, "utf-8")
    local = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"
    local += "--scheduler-file", "scheduler.json"
    own = (
        "--no-nanny",
        "--nthreads",
        "1",
        "--memory-limit",
        "0",
        "--local-directory",
        ".",
        "--preload",
        "preload.py",
    )
    sweep = "sweep", "box.toml", "--vary", "rod=0 to 99 by 1 mm", "--plot", "wall"
    with ExitStack() as stack:

        def start(*arguments, role=""):
            return stack.enter_context(
                python("-m", *arguments, cwd=tmp_path, env=os.environ | {"ROLE": role})
            )

        start("dask", "scheduler", "--port", "0", *local)
        doomed, _ = (start("dask", "worker", *local, *own, role=role) for role in ("doomed", "spared"))
        until((tmp_path / "scheduler.json").exists)
        with Client(scheduler_file=tmp_path / "scheduler.json", timeout=300, set_as_default=False) as client:
            client.wait_for_workers(2, 300)
            remote = "--scheduler", client.scheduler.address
        sweeping = start("steamwright", *sweep, *remote, "-o", "dask.csv")
        until((tmp_path / "midway").exists)
        assert sweeping.poll() is None
        doomed.kill()
        assert sweeping.wait(300) == 0
        assert run(*BUILDS, *remote)[0] == 0
    check_builds(tmp_path)
    assert run(*sweep, "-o", "local.csv")[0] == 0
    assert (
        table(tmp_path / "dask.csv") == table(tmp_path / "local.csv")
        and len(table(tmp_path / "dask.csv")) == 100
    )
