"""Settings for a process that is ours alone: the program's, or a worker's."""

import ctypes
import sys
from contextlib import suppress

ENVIRONMENT = {
    # Our matrices are small. And a process without threads can fork its workers.
    "OPENBLAS_NUM_THREADS": "1",
    # Where psutil is installed, loky takes the loading of the kernel for a leak, and restarts the worker.
    "LOKY_MAX_MEMORY_LEAK_SIZE": "2e9",
}
_TRIM_THRESHOLD, _MMAP_THRESHOLD = -1, -3  # as glibc numbers them


def keep_freed_memory() -> None:
    """The kernel takes and frees large blocks for each face, and glibc would fetch each from the system."""
    if sys.platform == "linux":
        with suppress(AttributeError, OSError):
            set_option = ctypes.CDLL(None).mallopt
            set_option(_TRIM_THRESHOLD, 256 << 20)
            set_option(_MMAP_THRESHOLD, 32 << 20)
