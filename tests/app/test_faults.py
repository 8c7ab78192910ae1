"""Whatever breaks off a build leaves the last good one whole."""

import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress

import pytest

import steamwright as sw
from steamwright import watch
from steamwright.building import build_model
from steamwright.exports.folder import earlier_build, locked, staged, write_build
from steamwright.workers import Workers, ctrl_c_postponed
from support.processes import BOX, contents, python, until

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")
NAMES = ["parts/a.step", "bom.csv", "manifest.json"]


def files(text):
    return dict.fromkeys(NAMES, text) | {
        "manifest.json": b'{"format": 1, "files": ["parts/a.step", "bom.csv"]}'
    }


@pytest.fixture
def good(tmp_path):
    write_build(tmp_path / "out", files(b"good"))
    return contents(tmp_path / "out")


@pytest.mark.parametrize(
    ("task", "item", "seconds", "message"),
    [(os._exit, 1, "300", "was killed, crashed"), (time.sleep, 600, "0.5", "nothing has finished for 0.5 s")],
)
def test_a_worker_that_dies_or_hangs(tmp_path, good, monkeypatch, task, item, seconds, message):
    monkeypatch.setenv("STEAMWRIGHT_TIMEOUT", seconds)
    folder = tmp_path / "out"
    with pytest.raises(sw.DesignError, match=message), locked(folder), staged(folder, NAMES, []) as stage:
        (stage / "bom.csv").write_bytes(b"half")
        Workers()("Writing files", task, [item])
    assert contents(folder) == good
    monkeypatch.delenv("STEAMWRIGHT_TIMEOUT")
    assert Workers()("Again", abs, [-1, -2]) == [1, 2]


# The program, with a build whose worker is deaf to Ctrl-C, as the kernel is.
STUCK = """
import multiprocessing, os, pathlib, signal, time
from steamwright import __main__, cli
from steamwright.exports.folder import locked, staged
from steamwright.workers import Workers

def write(path):
    path.write_text(f"{os.getpid()} {type(multiprocessing.current_process()).__name__}")
    time.sleep(600)

@cli.app.command()
def stuck(fork: bool = False):
    folder, workers = pathlib.Path("out"), Workers(may_fork=fork)
    workers("Starting", abs, [1])
    with locked(folder), staged(folder, ["bom.csv"], []) as stage:
        workers("Writing files", write, [stage / "bom.csv"])

# A test that is itself run in the background would hand down its deafness.
signal.signal(signal.SIGINT, signal.default_int_handler)
__main__.main()
"""
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="only there are workers forked")


@contextmanager
def stuck_build(folder, forks):
    """The process, and the id of its stuck worker."""
    options = {"cwd": folder, "stderr": subprocess.PIPE, "start_new_session": True}
    with python("-c", STUCK, "stuck", "--fork" if forks else "--no-fork", **options) as build:
        told = until(lambda: "".join(path.read_text() for path in folder.glob("out/.*/new/bom.csv")))
        assert told.endswith("ForkProcess") == forks
        yield build, int(told.split()[0])


@posix_only
@pytest.mark.parametrize("forks", [False, pytest.param(True, marks=linux_only)])
def test_ctrl_c(tmp_path, good, forks):
    with stuck_build(tmp_path, forks) as (build, worker):
        os.killpg(build.pid, signal.SIGINT)
        assert b"Traceback" not in build.communicate(timeout=300)[1] and build.returncode == 130
    assert contents(tmp_path / "out") == good
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)


@linux_only
def test_a_forked_worker_is_killed(tmp_path, good):
    with stuck_build(tmp_path, forks=True) as (build, worker):
        os.kill(worker, signal.SIGKILL)
        told = build.communicate(timeout=300)[1]
    assert (build.returncode, told.count(b"\n")) == (2, 1) and b"was killed" in told
    assert contents(tmp_path / "out") == good


@linux_only
def test_forked_workers_end_with_a_killed_build(tmp_path, good):
    with stuck_build(tmp_path, forks=True) as (build, _):
        build.kill()
        build.communicate(timeout=300)  # the pipe stays open while any worker lives
    with locked(tmp_path / "out"):
        assert contents(tmp_path / "out") == good


def test_ctrl_c_is_not_swallowed_while_the_kernel_loads():
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), ctrl_c_postponed(), suppress(BaseException):
            signal.raise_signal(signal.SIGINT)
    finally:
        signal.signal(signal.SIGINT, before)


KILLED = """
import os, pathlib, shutil, sys
from steamwright.exports.folder import write_build

moves, real = iter(range(int(sys.argv[1]), -1, -1)), shutil.move
shutil.move = lambda *paths: real(*paths) if next(moves) else os._exit(9)
write_build(pathlib.Path("out"), {"parts/b.step": b"new", "bom.csv": b"new", "manifest.json": b"new"})
"""


@pytest.mark.parametrize("moves", [2, 5])
def test_a_build_killed_within_the_swap_is_undone(tmp_path, good, moves):
    assert subprocess.run([sys.executable, "-c", KILLED, str(moves)], cwd=tmp_path).returncode == 9
    assert earlier_build(tmp_path / "out") == {}
    with locked(tmp_path / "out"):
        assert contents(tmp_path / "out") == good


def test_two_builds_into_one_folder_take_turns(tmp_path):
    folder = tmp_path / "out"
    with ThreadPoolExecutor() as threads:
        with locked(folder), staged(folder, NAMES, []) as stage:
            second = threads.submit(write_build, folder, files(b"second"))
            time.sleep(0.3)
            for name, text in files(b"first").items():
                (stage / name).write_bytes(text)
            assert not second.done()
        second.result()
    assert contents(folder) == files(b"second") | {"parts": False}


@posix_only
def test_a_full_disk(tmp_path):
    """The kernel writes STEP by itself. No file may grow beyond 8 kB here."""
    import resource

    from steamwright.exports.export import export

    model = build_model(sw.design("stuffing-box", rod="45 mm", pressure="7 at"), Workers(most=0), True, False)
    export(model, tmp_path, frozenset({"bom"}))
    before, limits = contents(tmp_path), resource.getrlimit(resource.RLIMIT_FSIZE)
    with pytest.raises(sw.DesignError, match=r"cannot be written.*free some space"):
        resource.setrlimit(resource.RLIMIT_FSIZE, (8000, limits[1]))
        try:
            export(model, tmp_path, frozenset({"step"}))
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert contents(tmp_path) == before


def test_watch_builds_on_saving_and_outlives_a_fault(run, tmp_path, monkeypatch):
    design, seen = tmp_path / "box.toml", []
    design.write_text(BOX, "utf-8")
    saves = iter([None, BOX + "sped = 1", BOX + 'name = "Second"'])

    class Clock:
        """The user saves at every fourth look, and has had enough after the last."""

        looks = 0

        def sleep(self, _):
            self.looks += 1
            if self.looks % 4 == 1:
                seen.append(earlier_build(tmp_path / "out")["name"])
                if (text := next(saves, "")) == "":
                    raise KeyboardInterrupt
                design.write_text(text, "utf-8") if text else design.unlink()

    monkeypatch.setattr(watch, "time", Clock())
    code, out, told = run("build", "box.toml", "--only", "bom", "--watch")
    assert seen == ["Stuffing box"] * 3 + ["Second"] and code == 130
    assert out.count("Wrote") == 2 and told.count("error:") == 1 and "sped" in told
