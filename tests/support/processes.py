"""For tests that start processes."""

import subprocess
import sys
import time
from contextlib import contextmanager

BOX = 'kind = "stuffing-box"\nrod = "45 mm"\npressure = "7 at"\n'


def until(condition, seconds=300):
    """The time is no budget: it only keeps a broken test from hanging."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


@contextmanager
def python(*arguments, **options):
    with subprocess.Popen([sys.executable, *map(str, arguments)], **options) as process:
        try:
            yield process
        finally:
            process.kill()


def contents(folder):
    paths = sorted(folder.rglob("*"))
    return {path.relative_to(folder).as_posix(): path.is_file() and path.read_bytes() for path in paths}
