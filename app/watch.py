"""`build --watch`."""

import sys
import time
from collections.abc import Callable
from pathlib import Path

from steamwright.console import tell
from steamwright.design_text import LARGEST_FILE
from steamwright.sizing.errors import DesignError

POLL = 0.2  # seconds


def _content(path: Path) -> bytes | None:
    """Dates are too coarse on some drives, and editors save by swapping one file for another."""
    try:
        with path.open("rb") as stream:
            return stream.read(LARGEST_FILE + 1)
    except OSError:
        return None


def keep_building(path: Path, build: Callable[[], None]) -> None:
    """Until Ctrl-C. A fault in the design is told, and the last good build stays."""
    if (built := _content(path)) is None:
        build()  # which says why the file cannot be read
    while True:
        try:
            build()
        except DesignError as error:
            tell(f"error: {error}")
        sys.stdout.flush()
        tell(f"Watching {path}. Ctrl-C stops.")
        # A file that is still being saved differs from one look to the next.
        before, now = built, built
        while not now or now == built or now != before:
            time.sleep(POLL)
            before, now = now, _content(path)
        built = now
