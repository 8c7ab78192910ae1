"""Times toothed bodies beside py_gearworks, and whole pairs in units of K. Exits 1 if a budget is exceeded.

usage: python benchmarks/gears.py [PYTHON]

py_gearworks brings a kernel that collides with CadQuery's, so it is installed into an environment
that is thrown away. PYTHON names the interpreter of one that has it already.
"""

import json
import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

from run import Case, measure

EXAMPLES = Path(__file__).parents[1] / "examples" / "gears"
PAIRS = ("lathe-back-gear", "governor-bevels", "hoist-worm", "pump-herringbone")
PAIR_BUDGET = 8  # K
BODY_BUDGETS = {"spur": 1.0, "bevel": 0.5}  # of py_gearworks' time
OURS = """
import steamwright as sw
from steamwright.designs import calculate
from steamwright.parts.gears.toothing import toothed
from steamwright.parts.gears.wheels import blank, plain_body
from steamwright.sizing.gears.profiles import flank_of

def builder(type, teeth):
    pins = {"module": "5 mm", "pinion.teeth": teeth, "wheel.teeth": teeth, "face_width": "30 mm"}
    design = sw.design("gear-pair", type=type, standard="iso", body="solid", speed="100 rpm", pin=pins)
    wheel = calculate(design)[1].axles[1].gears[0].wheel

    def build():
        flank_of.cache_clear()
        return toothed(blank(wheel, plain_body(wheel)), wheel.teeth.crown, wheel.teeth.belt())

    return build

builders = {"spur": builder("spur", 60), "bevel": builder("bevel", 30)}
"""
THEIRS = """
import math
from py_gearworks import BevelGear, SpurGear

builders = {
    "spur": lambda: SpurGear(number_of_teeth=60, module=5, height=30).build_part(),
    "bevel": lambda: BevelGear(number_of_teeth=30, module=5, height=30, cone_angle=math.pi / 2).build_part(),
}
"""
TIMER = """
import json, statistics, timeit
runs = {key: timeit.repeat(build, number=1, repeat=5) for key, build in builders.items()}
print(json.dumps({key: statistics.median(seconds) for key, seconds in runs.items()}))
"""


def own_environment(folder: Path) -> str:
    venv.create(folder, with_pip=True)
    python = str(folder / ("Scripts" if os.name == "nt" else "bin") / "python")
    subprocess.run([python, "-m", "pip", "install", "--quiet", "py-gearworks"], check=True)
    return python


def body_times(python: str, script: str) -> dict[str, float]:
    """Seconds, without the imports."""
    done = subprocess.run([python, "-c", script + TIMER], check=True, stdout=subprocess.PIPE, text=True)
    return dict(json.loads(done.stdout.splitlines()[-1]))


def report(label: str, ratio: float, budget: float, seconds: str) -> bool:
    print(f"{label:36}{ratio:7.2f}{budget:8g}  {seconds}{'  OVER BUDGET' * (ratio > budget)}", flush=True)
    return ratio <= budget


def main() -> int:
    within = True
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        python = sys.argv[1] if len(sys.argv) > 1 else own_environment(folder / "environment")
        ours, theirs = body_times(sys.executable, OURS), body_times(python, THEIRS)
        print(f"{'Toothed body, over py_gearworks':36}{'ratio':>7}{'budget':>8}")
        for key, budget in BODY_BUDGETS.items():
            within &= report(key, ours[key] / theirs[key], budget, f"{ours[key]:.3f} s, {theirs[key]:.3f} s")
        print(f"\n{'Full build':36}{'in K':>7}{'budget':>8}")
        for pair in PAIRS:
            build = ("-m", "steamwright", "build", str(EXAMPLES / f"{pair}.toml"), "-o", pair)
            ratio, k, memory = measure(Case(pair, build, repeats=3), folder)
            within &= report(pair, ratio, PAIR_BUDGET, f"K = {k:.1f} s, {memory / 1e9:.2f} GB")
    return 0 if within else 1


if __name__ == "__main__":
    sys.exit(main())
