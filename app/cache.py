"""Built parts on disk, by their record and the code that built them."""

import hashlib
import os
import pickle
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import platformdirs

from steamwright.version import code_digest

if TYPE_CHECKING:
    from steamwright.parts.part import Part, PartOrder

_DIGEST = hashlib.sha256().digest_size


def _cache_folder() -> Path:
    return Path(os.environ.get("STEAMWRIGHT_CACHE") or platformdirs.user_cache_dir("steamwright"))


def preview_folder(design_file: Path) -> Path:
    """Where `view` builds a design."""
    return _cache_folder() / "previews" / hashlib.sha256(os.fsencode(design_file.absolute())).hexdigest()[:16]


class PartCache:
    """It only ever saves time: an unreadable entry is rebuilt, and an unwritable one is skipped."""

    def __init__(self) -> None:
        self.folder = _cache_folder() / "parts"

    def _path(self, order: "PartOrder[Any]") -> Path:
        builder = f"{order.builder.__module__}.{order.builder.__qualname__}"
        return (
            self.folder
            / hashlib.sha256(
                repr((code_digest(), order.id, order.name, builder, order.record)).encode()
            ).hexdigest()
        )

    def get(self, order: "PartOrder[Any]") -> "Part | None":
        try:
            entry = self._path(order).read_bytes()
        except OSError:
            return None
        intact = hashlib.sha256(entry[_DIGEST:]).digest() == entry[:_DIGEST]
        part: Part | None = pickle.loads(entry[_DIGEST:]) if intact else None
        return part

    def put(self, order: "PartOrder[Any]", part: "Part") -> None:
        body = pickle.dumps(part)
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            with tempfile.NamedTemporaryFile(dir=self.folder, delete=False) as stream:
                stream.write(hashlib.sha256(body).digest() + body)
            Path(stream.name).replace(self._path(order))
