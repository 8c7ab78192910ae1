"""What a build wrote, so that the same build into the same folder need not load the kernel again."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from steamwright.cache import Cache
from steamwright.designs import Design
from steamwright.exports.folder import earlier_build
from steamwright.sizing.sheet import Sheet


@dataclass(frozen=True)
class Receipt:
    sheet: Sheet
    parts: int
    pieces: int


def _digests(folder: Path, names: Iterable[str]) -> list[tuple[str, str]]:
    found = []
    for name in sorted(names):
        with (folder / name).open("rb") as stream:
            found.append((name, hashlib.file_digest(stream, "sha256").hexdigest()))
    return found


def _key(design: Design, folder: Path, outputs: frozenset[str]) -> object:
    """It holds the folder's files, so that one which was changed or removed is written again."""
    try:
        files = _digests(folder, earlier_build(folder).get("files", ()))
    except OSError:
        files = []
    return files and ("receipt", design.name, design._written, sorted(outputs), files)


def receipt_for(design: Design, folder: Path, outputs: frozenset[str]) -> Receipt | None:
    """None unless the folder holds just what this build would write."""
    key = _key(design, folder, outputs)
    return Cache().get(key) if key else None


def keep_receipt(
    design: Design, folder: Path, outputs: frozenset[str], fingerprint: str, receipt: Receipt
) -> None:
    """Unless another build has taken the folder meanwhile."""
    if (key := _key(design, folder, outputs)) and earlier_build(folder).get("fingerprint") == fingerprint:
        Cache().put(key, receipt)
