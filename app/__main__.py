"""The program `steamwright`. It has the process to itself, and sets it up for a quick start and end."""

import gc
import os

from steamwright.process import ENVIRONMENT, keep_freed_memory


def main() -> None:
    for name, value in ENVIRONMENT.items():
        os.environ.setdefault(name, value)
    keep_freed_memory()
    gc.set_threshold(100_000)  # imports and sizings make many objects and few cycles
    from steamwright import cli

    try:
        cli.main()
    finally:
        gc.freeze()  # spares the collections at Python's exit


if __name__ == "__main__":
    main()
