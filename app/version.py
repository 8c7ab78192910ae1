"""The version, and a digest of the code for telling one build's program from another's."""

import hashlib
from functools import cache
from importlib.metadata import version
from importlib.resources import files
from importlib.resources.abc import Traversable

VERSION = version("steamwright")


def _sources(folder: Traversable, endings: tuple[str, ...] = (".py", ".csv")) -> list[Traversable]:
    found = []
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.is_dir() and entry.name != "__pycache__":
            found += _sources(entry, endings)
        elif entry.name.endswith(endings):
            found.append(entry)
    return found


@cache
def code_digest() -> str:
    """Of all that decides a part's shape."""
    digest = hashlib.sha256(" ".join(version(name) for name in ("cadquery", "manifold3d", "numpy")).encode())
    for package in ("steamwright.sizing", "steamwright.parts", "steamwright.assemblies"):
        for source in _sources(files(package)):
            digest.update(source.read_bytes())
    return digest.hexdigest()


@cache
def program_digest() -> str:
    """Of all that decides any file of a build."""
    libraries = ("ezdxf", "shapely", "reportlab", "matplotlib", "ocp-viewer")
    digest = hashlib.sha256(" ".join((VERSION, code_digest(), *map(version, libraries))).encode())
    own = (entry for entry in files("steamwright").iterdir() if entry.name.endswith(".py"))
    exports = _sources(files("steamwright.exports"), (".py", ".html", ".js", ".css"))
    for source in (*sorted(own, key=lambda entry: entry.name), *exports):
        digest.update(source.read_bytes())
    return digest.hexdigest()
