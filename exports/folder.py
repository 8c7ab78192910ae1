"""The build folder: a build appears whole or not at all, and touches only what a build wrote."""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import Any

from steamwright.sizing.errors import DesignError

MANIFEST = "manifest.json"
FORMAT = 1
ELSEWHERE = "Choose another folder with -o"


def _refusal(folder: Path, cause: str, remedy: str = ELSEWHERE) -> DesignError:
    return DesignError("output folder", cause, remedy, str(folder))


def _is_own_name(name: object) -> bool:
    """A manifest can be edited; only plain names inside the folder are believed."""
    if not isinstance(name, str) or "\\" in name or ":" in name:
        return False
    path = PurePosixPath(name)
    return not path.is_absolute() and ".." not in path.parts and 0 < len(path.parts) <= 2


def earlier_build(folder: Path) -> dict[str, Any]:
    """The manifest of the build in this folder, with only the files still there; empty if none."""
    try:
        manifest = json.loads((folder / MANIFEST).read_text("utf-8-sig"))
        files = [name for name in manifest["files"] if _is_own_name(name) and (folder / name).is_file()]
    except (OSError, ValueError, KeyError, TypeError):
        return {}
    if manifest.get("format") != FORMAT:
        raise _refusal(
            folder,
            "it holds a build in a format that this version does not know",
            "Upgrade Steamwright, or choose another folder with -o",
        )
    return {**manifest, "files": [*files, MANIFEST]}


def refuse_unusable(folder: Path, names: list[str]) -> None:
    """Raise unless these files can be written without loss. Writes nothing."""
    try:
        existing = next(path for path in (folder, *folder.absolute().parents) if os.path.lexists(path))
        if not existing.is_dir():
            raise _refusal(folder, f"{existing} is a file, not a folder")
        # Only trying tells: permissions say nothing of read-only mounts.
        with tempfile.TemporaryFile(dir=existing):
            pass
    except OSError as error:
        raise _refusal(folder, f"it cannot be written ({error.strerror})") from None
    own = set(earlier_build(folder).get("files", ()))
    for name in names:
        parent = (folder / name).parent
        in_the_way = name if name not in own and os.path.lexists(folder / name) else None
        if parent != folder and os.path.lexists(parent) and not parent.is_dir():
            in_the_way = parent.name
        if in_the_way:
            raise _refusal(
                folder,
                f"{in_the_way} is in the way, and no build wrote it",
                "Move it, or choose another folder with -o",
            )


def _swap(folder: Path, new: Path, old: Path, names: list[str], outgoing: list[str]) -> None:
    moves = [(folder / name, old / name) for name in outgoing] + [
        (new / name, folder / name) for name in names
    ]
    done: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.move(source, target)
            done.append((source, target))
    except BaseException:
        for source, target in reversed(done):
            shutil.move(target, source)
        raise
    finally:
        for parent in {(folder / name).parent for name in (*outgoing, *names)} - {folder}:
            with suppress(OSError):
                parent.rmdir()  # only if that left it empty


@contextmanager
def staged(folder: Path, names: list[str], keep: list[str]) -> Iterator[Path]:
    """A place to write `names`. They then replace the earlier build's files, but for those to `keep`."""
    refuse_unusable(folder, names)
    outgoing = [name for name in dict.fromkeys(earlier_build(folder).get("files", ())) if name not in keep]
    missing = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".steamwright-", dir=folder) as scratch:
            new = Path(scratch).absolute() / "new"
            for name in names:
                (new / name).parent.mkdir(parents=True, exist_ok=True)
            yield new
            _swap(folder, new, Path(scratch) / "old", names, outgoing)
    except OSError as error:
        raise _refusal(
            folder,
            f"it cannot be written ({error.strerror})",
            "Close programs that hold its files, free some space, or choose another folder with -o",
        ) from None
    finally:
        for path in missing:
            with suppress(OSError):
                path.rmdir()
