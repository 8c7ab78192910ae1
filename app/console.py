"""What the command line prints. Results go to stdout; progress and warnings to stderr."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from steamwright.sizing.sheet import Check, Sheet, show


def tell(text: str) -> None:
    """One line on stderr. The user's own text in it cannot drive the terminal."""
    print("".join(char if char.isprintable() else repr(char)[1:-1] for char in text), file=sys.stderr)


def _print_columns(rows: Sequence[tuple[str, ...]], right: tuple[int, ...]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (
            cell.rjust(width) if index in right else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        )
        print("  ".join(cells).rstrip())


def print_values(sheet: Sheet) -> None:
    rows = []
    for each in sheet.values():
        source = each.source.removeprefix("proposed").lstrip(":, ") if each.origin != "pinned" else ""
        rows.append(
            (
                each.name,
                show(each.value),
                each.unit,
                each.origin,
                "; ".join(filter(None, (source, each.note))),
            )
        )
    _print_columns(rows, right=(1,))


def print_checks(checks: tuple[Check, ...]) -> None:
    rows = []
    for check in checks:
        measured = f"{show(check.value)} of {show(check.limit, check.unit)}" if check.limit else check.detail
        used = "" if check.utilisation is None else f"{check.utilisation:.0%}"
        rows.append(("ok" if check.passed else "FAILED", check.name, used, measured))
    _print_columns(rows, right=(2,))


def print_verdict(sheet: Sheet) -> None:
    failed = [check.name for check in sheet.checks if not check.passed]
    print(
        f"{len(failed)} of {len(sheet.checks)} checks FAILED: {', '.join(failed)}"
        if failed
        else f"All {len(sheet.checks)} checks passed."
    )


def print_warnings(sheet: Sheet) -> None:
    for warning in sheet.warnings:
        tell(f"warning: {warning}")


@contextmanager
def progress_bar(label: str, total: int) -> Iterator[Callable[[], None]]:
    """Only on a terminal: in a log or a pipe it would be noise."""
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty()) as progress:
        task = progress.add_task(label, total=total)
        yield lambda: progress.advance(task)
