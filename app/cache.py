"""Parts, clash trials and drawings on disk, by what they follow from and the program that made them."""

import hashlib
import os
import pickle
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

import platformdirs

from steamwright.version import program_digest

MOST_BYTES = 2 * 10**9
_BLOCK = 4096  # bytes, that the least file takes
_DIGEST = hashlib.sha256().digest_size


def _cache_folder() -> Path:
    return Path(os.environ.get("STEAMWRIGHT_CACHE") or platformdirs.user_cache_dir("steamwright"))


def preview_folder(design_file: Path) -> Path:
    """Where `view` builds a design."""
    return _cache_folder() / "previews" / hashlib.sha256(os.fsencode(design_file.absolute())).hexdigest()[:16]


class Cache:
    """A `Store`. It only ever saves time: a damaged entry is made again, and an unwritable one skipped."""

    def __init__(self) -> None:
        self.folder, self._program = _cache_folder() / "parts", program_digest()

    def _path(self, key: object) -> Path:
        return self.folder / hashlib.sha256(repr((self._program, key)).encode()).hexdigest()

    def get(self, key: object) -> Any:
        path = self._path(key)
        try:
            entry = path.read_bytes()
        except OSError:
            return None
        with suppress(OSError):
            path.touch()  # so that `prune` spares it
        intact = hashlib.sha256(entry[_DIGEST:]).digest() == entry[:_DIGEST]
        return pickle.loads(entry[_DIGEST:]) if intact else None

    def put(self, key: object, result: object) -> None:
        body = pickle.dumps(result)
        with suppress(OSError):
            self.folder.mkdir(parents=True, exist_ok=True)
            with tempfile.NamedTemporaryFile(dir=self.folder, delete=False) as stream:
                stream.write(hashlib.sha256(body).digest() + body)
            Path(stream.name).replace(self._path(key))

    def prune(self, most: int = MOST_BYTES) -> None:
        """Delete the entries that were used longest ago."""
        with suppress(OSError), os.scandir(self.folder) as entries:
            own = (entry for entry in entries if len(entry.name) == 2 * _DIGEST)
            for entry in sorted(own, key=lambda each: -each.stat().st_mtime):
                if (most := most - max(entry.stat().st_size, _BLOCK)) < 0:
                    Path(entry).unlink()
