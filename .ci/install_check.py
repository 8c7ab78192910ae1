"""Installs the wheel and the git URL, each in a fresh environment outside the checkout, and builds with them.

usage: python .ci/install_check.py [UV]

The git URL gives what is committed. uv links the dependencies from its cache, so little is fetched.
"""

import json
import os
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
UV = str(Path(sys.argv[1]).absolute()) if sys.argv[1:] else "uv"
FOLDERS = {
    "app": "",
    "sizing": "sizing/",
    "parts": "parts/",
    "assemblies": "assemblies/",
    "exports": "exports/",
}
# Sizing every kind reads the tables; a full build needs the templates, the viewer and the font.
SIZE_ALL = """
import sys, tomllib, steamwright as sw
from steamwright.kinds import KINDS, kind_named
assert sw.__file__.startswith(sys.prefix), sw.__file__
for name in KINDS:
    keys = tomllib.loads(kind_named(name).TEMPLATE)
    assert len(sw.size(sw.design(keys.pop("kind"), **keys))), name
"""


def run(folder: Path, *command: str | Path) -> bytes:
    clean = {name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")}
    # The second environment then finds nothing that the first has built.
    clean["STEAMWRIGHT_CACHE"] = str(folder / "cache")
    return subprocess.run(command, cwd=folder, env=clean, stdout=subprocess.PIPE, check=True).stdout


def check_contents(wheel: Path) -> None:
    tracked = run(ROOT, "git", "ls-files", *FOLDERS).decode().splitlines()
    wanted = {f"steamwright/{FOLDERS[top]}{rest}" for top, rest in (name.split("/", 1) for name in tracked)}
    with zipfile.ZipFile(wheel) as archive:
        missing = wanted - set(archive.namelist())
    assert not missing, f"The wheel lacks these; list them in pyproject.toml: {sorted(missing)}"


def check_install(folder: Path, source: str, only: list[str], expected: set[str]) -> None:
    folder.mkdir()
    scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
    run(folder, UV, "venv", "--quiet", "--python", sys.executable, "env")
    run(folder, UV, "pip", "install", "--quiet", "--python", "env", source)
    run(folder, scripts / "python", "-c", SIZE_ALL)
    (folder / "box.toml").write_bytes(run(folder, scripts / "steamwright", "new", "stuffing-box"))
    run(folder, scripts / "steamwright", "build", "box.toml", *only)
    files = set(json.loads((folder / "out/manifest.json").read_text("utf-8"))["files"])
    assert expected <= files and all((folder / "out" / name).stat().st_size for name in files), files
    print(f"Installed {source}, and built {len(files)} files with it.", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name).resolve()
        run(scratch, UV, "build", "--quiet", "--python", sys.executable, "--out-dir", "dist", ROOT)
        (wheel,) = (scratch / "dist").glob("*.whl")
        check_contents(wheel)
        everything = {
            "assembly.step",
            "assembly.glb",
            "drawings.pdf",
            "bom.csv",
            "report.html",
            "preview.html",
        }
        check_install(scratch / "wheel", str(wheel), [], everything)
        commit = run(ROOT, "git", "rev-parse", "HEAD").decode().strip()
        url, some = f"git+{ROOT.as_uri()}@{commit}", {"assembly.step", "preview.html"}
        check_install(scratch / "git", url, ["--only", "step,preview"], some)
