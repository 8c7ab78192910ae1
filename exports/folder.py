"""The build folder: a build appears whole or not at all, and touches only what a build wrote."""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path, PurePosixPath
from typing import Any

from steamwright.exports.lock import exclusive
from steamwright.sizing.errors import DesignError

MANIFEST = "manifest.json"
FORMAT = 1
ELSEWHERE = "Choose another folder with -o"
_SCRATCH, _JOURNAL = ".steamwright-", "journal.json"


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


def _move(source: Path, target: Path) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    shutil.move(source, target)


def _swap(folder: Path, scratch: Path, names: list[str], outgoing: list[str]) -> None:
    """The manifest goes first and comes last, so that it never lists files that are not there."""
    names = [name for name in names if (scratch / "new" / name).exists()]
    (scratch / "plan").write_text(json.dumps({"names": names, "outgoing": outgoing}), "utf-8")
    (scratch / "plan").replace(scratch / _JOURNAL)
    for name in sorted(outgoing, key=lambda name: name != MANIFEST):
        _move(folder / name, scratch / "old" / name)
    for name in sorted(names, key=lambda name: name == MANIFEST):
        _move(scratch / "new" / name, folder / name)
    (scratch / _JOURNAL).unlink()
    _drop_empty(folder, outgoing)


def _drop_empty(folder: Path, names: list[str]) -> None:
    for parent in {(folder / name).parent for name in names} - {folder}:
        with suppress(OSError):
            parent.rmdir()


def _clear_up(folder: Path, scratch: Path) -> None:
    """Undo a swap that broke off. If this breaks off too, the next build does it again."""
    with suppress(FileNotFoundError, ValueError, KeyError, TypeError):
        journal = json.loads((scratch / _JOURNAL).read_text("utf-8"))
        names, outgoing = (list(filter(_is_own_name, journal[key])) for key in ("names", "outgoing"))
        moves = [(folder / name, scratch / "new" / name) for name in names]
        for source, target in moves + [(scratch / "old" / name, folder / name) for name in outgoing]:
            if source.exists() and not target.exists():
                _move(source, target)
        (scratch / _JOURNAL).unlink()
        _drop_empty(folder, names)
    shutil.rmtree(scratch, ignore_errors=True)


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Wait until no other build writes here, and clear up after any that was killed."""
    refuse_unusable(folder, [])
    missing = [path for path in (folder, *folder.parents) if not path.exists()]
    try:
        with exclusive(folder) as is_alone:
            for scratch in folder.glob(f"{_SCRATCH}*/") if is_alone else ():
                _clear_up(folder, scratch)
            yield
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


@contextmanager
def staged(folder: Path, names: list[str], keep: list[str]) -> Iterator[Path]:
    """A place to write `names`, which then replace the earlier files but those to `keep`. Needs `locked`."""
    refuse_unusable(folder, names)
    outgoing = [name for name in dict.fromkeys(earlier_build(folder).get("files", ())) if name not in keep]
    scratch = Path(tempfile.mkdtemp(prefix=_SCRATCH, dir=folder)).absolute()
    try:
        for name in names:
            (scratch / "new" / name).parent.mkdir(parents=True, exist_ok=True)
        yield scratch / "new"
        _swap(folder, scratch, names, outgoing)
    finally:
        _clear_up(folder, scratch)


def write_build(folder: Path, files: Mapping[str, bytes]) -> None:
    """A build that was made on another machine."""
    names = list(filter(_is_own_name, files))
    with locked(folder), staged(folder, names, []) as stage:
        for name in names:
            (stage / name).write_bytes(files[name])
