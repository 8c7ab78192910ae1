"""The program `steamwright`. It has the process to itself, and sets it up for a quick start and end."""

import gc
import os


def main() -> None:
    # Our matrices are small. And a process without threads can fork its workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("LOKY_MAX_MEMORY_LEAK_SIZE", "2e9")  # see `Workers`
    gc.set_threshold(100_000)  # imports and sizings make many objects and few cycles
    from steamwright import cli

    try:
        cli.main()
    finally:
        gc.freeze()  # spares the collections at Python's exit


if __name__ == "__main__":
    main()
