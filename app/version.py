"""The version, and a digest of the code for telling one build's program from another's."""

import hashlib
from functools import cache
from importlib.metadata import version
from importlib.resources import files
from importlib.resources.abc import Traversable

VERSION = version("steamwright")
_SHAPING = ("sizing", "parts", "assemblies")


def _sources(folder: Traversable, but: tuple[str, ...] = ()) -> list[Traversable]:
    found = []
    for entry in sorted(folder.iterdir(), key=lambda entry: entry.name):
        if entry.is_dir() and entry.name not in ("__pycache__", *but):
            found += _sources(entry)
        elif entry.name.endswith((".py", ".csv", ".html", ".js", ".css")):
            found.append(entry)
    return found


@cache
def code_digest() -> str:
    """Of all that decides a part's shape."""
    digest = hashlib.sha256(" ".join(version(name) for name in ("cadquery", "manifold3d", "numpy")).encode())
    for layer in _SHAPING:
        for source in _sources(files(f"steamwright.{layer}")):
            digest.update(source.read_bytes())
    return digest.hexdigest()


@cache
def program_digest() -> str:
    """Of all that decides any file of a build."""
    libraries = ("ezdxf", "shapely", "reportlab", "matplotlib", "ocp-viewer")
    digest = hashlib.sha256(" ".join((VERSION, code_digest(), *map(version, libraries))).encode())
    own = _sources(files("steamwright"), but=(*_SHAPING, "exports"))
    for source in own + _sources(files("steamwright.exports")):
        digest.update(source.read_bytes())
    return digest.hexdigest()
