"""Times the command line, in units of K. Needs Linux or macOS. Exits 1 if a budget is exceeded.

usage: python benchmarks/run.py [WORD]...

K is the time of `python -c "import cadquery"`. A shared machine's speed drifts, so K is taken before and
after each run of each case. Words choose the cases that have one of them in their labels.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from steamwright.kinds import kind_named

MOST_MEMORY = 2e9  # bytes, in any one process
TRIPLE = """\
kind = "marine-engine"
expansion = "triple"
indicated_power = "1100 PS"
speed = "75 rpm"
boiler_pressure = "12 at gauge"
"""
VALVE = """\
kind = "slide-valve"
type = "meyer"
bore = "300 mm"
stroke = "500 mm"
speed = "100 rpm"
cutoff = "25 %"
"""
MILL = """\
kind = "stationary-engine"
brake_power = "25 PS"
speed = "90 rpm"
boiler_pressure = "7 at abs"
valve = "rider"
speed_fluctuation = "1/150"
"""
CONDENSER = """\
kind = "surface-condenser"
expansion = "compound"
indicated_power = "20 PS"
pin.tube.length = "1500 mm"
"""
WHEEL = """\
kind = "gear-pair"
type = "spur"
speed = "100 rpm"
pin = {module = "4 mm", pinion.teeth = 20}
"""
PARTS = "piston crosshead connecting-rod crankshaft eccentric flywheel cylinder stuffing-box"
ELEMENTS = (
    "riveted-seam bolt keyed-joint shaft coupling bearing belt-drive rope-drive friction-drive hoist "
    "pipe valve spring"
)
TEMPLATES = dict.fromkeys(PARTS.split(), ("part", 5)) | dict.fromkeys(ELEMENTS.split(), ("element", 8))
DESIGNS = {"triple": TRIPLE, "meyer": VALVE, "mill": MILL, "condenser": CONDENSER, "wheel": WHEEL}
EXAMPLES = Path(__file__).parents[1] / "examples"


@dataclass(frozen=True)
class Case:
    label: str
    arguments: tuple[str, ...]
    budget: float | None = None  # in K, or in times of the case that it is `beside`
    repeats: int = 1
    cache: str | None = None  # cases that name the same one share it; without a name it starts empty
    beside: "Case | None" = None  # an earlier one


def command(verb: str, design: str, *more: str) -> tuple[str, ...]:
    path = EXAMPLES / f"{design}.toml" if "/" in design else f"{design}.toml"
    folder = ("-o", Path(design).name) if verb == "build" else ()
    return "-m", "steamwright", verb, str(path), *folder, *more


def tenfold(label: str, design: str, pin: str, few: int) -> tuple[Case, Case]:
    small, large = (command("build", design, "--set", f"pin.{pin}={count}") for count in (few, 10 * few))
    first = Case(f"growth: {few} {label}", small)
    return first, Case(f"growth: {10 * few} {label}", large, 10, beside=first)


KERNEL = Case("import cadquery", ("-c", "import cadquery"))
WARM_UP = Case("compiles the libraries", command("build", "piston"))
COLD = Case("triple: build", command("build", "triple"), 25, cache="triple")
REPINNED = command("build", "triple", "--set", "pin.hp.piston_rod.diameter=140 mm")
THOUSAND = ("--vary", "speed=61 to 100 by 1 rpm", "--vary", "boiler_pressure=11 to 13.4 by 0.1 at")
CASES = (
    Case("triple: size", command("size", "triple"), 0.25, repeats=5),
    Case(
        "triple: size, Heusinger's gear",
        command("size", "triple", "--set", "reversing_gear=heusinger"),
        0.5,
        5,
    ),
    Case("triple: sweep of 1000", command("sweep", "triple", *THOUSAND), 5, repeats=3),
    Case("triple: build --only step,glb", command("build", "triple", "--only", "step,glb"), 6, repeats=3),
    COLD,
    Case("triple: build, nothing changed", COLD.arguments, 1, repeats=3, cache="triple"),
    Case("triple: build, a new name", command("build", "triple", "--set", "name=Other"), cache="triple"),
    Case("triple: build, a new piston rod", REPINNED, 1 / 3, cache="triple", beside=COLD),
    Case("slide valve: size", command("size", "meyer"), 0.5, repeats=5),
    Case("slide valve: build", command("build", "meyer"), 15),
    Case("screw: build", command("build", "propellers/tug-bolted"), 8, repeats=3),
    Case("ship: build", command("build", "ships/coaster")),
    Case("mill engine: build", command("build", "mill"), 25),
    Case("locomotive: build", command("build", "railway/crampton-express"), 40),
    *(
        Case(f"{group}: {kind}", command("build", kind), budget)
        for kind, (group, budget) in TEMPLATES.items()
    ),
    *tenfold("tubes", "condenser", "tube.count", 100),
    *tenfold("teeth", "wheel", "wheel.teeth", 30),
)


def run_once(case: Case, folder: Path) -> tuple[float, float]:
    """Seconds, and the peak memory of the largest process in bytes."""
    cache = folder / f"cache-{case.cache}" if case.cache else tempfile.mkdtemp(dir=folder)
    # An installed program has its bytecode. Without it every import takes twice as long.
    usual = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, *case.arguments],
        cwd=folder,
        env={**usual, "STEAMWRIGHT_CACHE": str(cache)},
        stdout=subprocess.DEVNULL,
    )
    # The usage covers the workers too, since the command waits for them.
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"{case.label} failed with exit {process.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)


def measure(case: Case, folder: Path) -> tuple[float, float, float]:
    """The medians of its time in K and of K in seconds, and the peak memory."""
    kernel, ratios, memory = [run_once(KERNEL, folder)[0]], [], 0.0
    for _ in range(case.repeats):
        seconds, peak = run_once(case, folder)
        kernel.append(run_once(KERNEL, folder)[0])
        ratios.append(seconds / statistics.mean(kernel[-2:]))
        memory = max(memory, peak)
    return statistics.median(ratios), statistics.median(kernel), memory


def main() -> int:
    within, times = True, dict[Case, float]()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for stem, design in (DESIGNS | {kind: kind_named(kind).TEMPLATE for kind in TEMPLATES}).items():
            (folder / f"{stem}.toml").write_text(design, "utf-8")
        run_once(WARM_UP, folder)
        print(f"{f'{os.cpu_count()} cores':36}{'in K':>7}{'budget':>8}{'K in s':>8}{'GB':>7}")
        for case in (case for case in CASES if any(word in case.label for word in sys.argv[1:] or [""])):
            times[case], k, memory = measure(case, folder)
            budget = case.budget or float("nan")
            if case.beside:
                budget *= times.get(case.beside, float("nan"))
            over = memory > MOST_MEMORY or times[case] > budget
            within &= not over
            figures = f"{times[case]:7.2f}{budget:8.3g}{k:8.1f}{memory / 1e9:7.2f}"
            print(f"{case.label:36}{figures.replace('nan', '   ')}{'  OVER BUDGET' * over}", flush=True)
    return 0 if within else 1


if __name__ == "__main__":
    sys.exit(main())
