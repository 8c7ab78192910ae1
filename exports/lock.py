"""A lock on a folder, which ends with its process however that ends."""

import errno
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

if sys.platform == "win32":
    import msvcrt

    def _open(folder: Path) -> int:
        """A folder cannot be locked here. Windows deletes this file once nobody has it open."""
        return os.open(folder / ".steamwright.lock", os.O_CREAT | os.O_RDWR | os.O_TEMPORARY)

    def _take(handle: int, folder: Path) -> bool:
        msvcrt.locking(handle, msvcrt.LK_NBLCK, 1)
        return True

else:
    import fcntl

    def _open(folder: Path) -> int:
        return os.open(folder, os.O_RDONLY)

    def _take(handle: int, folder: Path) -> bool:
        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        # A first build that fails removes its folder, and the lock would be on that one.
        return os.path.samestat(os.fstat(handle), folder.stat())


@contextmanager
def exclusive(folder: Path) -> Iterator[bool]:
    """Make the folder and wait for its lock. Gives False on a network drive that has no locks."""
    while True:
        folder.mkdir(parents=True, exist_ok=True)
        handle = _open(folder)
        try:
            try:
                is_held, has_locks = _take(handle, folder), True
            except OSError as error:
                is_held, has_locks = False, error.errno in (errno.EAGAIN, errno.EACCES, errno.ENOENT)
            if is_held or not has_locks:
                yield is_held
                return
        finally:
            os.close(handle)
        time.sleep(0.1)
