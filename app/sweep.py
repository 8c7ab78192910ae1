"""`steamwright sweep`: handing out its designs, here or on a cluster."""

from collections.abc import Sequence
from contextlib import nullcontext
from functools import partial
from pathlib import Path

from steamwright.cluster import Cluster, connected
from steamwright.designs import MISSING_KEY, UNKNOWN_KEY
from steamwright.exports.folder import refuse_unusable, write_build
from steamwright.sizing.calculation import NO_SUCH_VALUE
from steamwright.sizing.errors import DesignError
from steamwright.sweep_rows import MOST_BUILDS, Row, Sweep, built, built_to_send, sized
from steamwright.sweep_table import plotted_names, refuse_unwritable, write_table
from steamwright.workers import Progress, Workers

BATCH = 10  # designs in a task; so few are sized sooner than a worker starts
MOST_TASKS = 1000
MOST_SIZERS = 32  # processes; these hold no CAD kernel
_LOST = Row("error", "every worker that tried this design was lost")


def _batches(count: int) -> list[range]:
    step = max(BATCH, -(-count // MOST_TASKS))
    return [range(first, min(first + step, count)) for first in range(0, count, step)]


def _size_all(sweep: Sweep, cluster: Cluster | None, progress: Progress) -> list[Row]:
    batches, task = _batches(sweep.count), partial(sized, sweep)
    if cluster:
        found = dict(cluster.each("Sizing", task, batches))
        rows = [row for batch in batches for row in found[batch] or [_LOST] * len(batch)]
    else:
        workers = Workers(progress, min(len(batches), MOST_SIZERS) if len(batches) > 1 else 0, may_fork=True)
        rows = [row for batch in workers("Sizing", task, batches) for row in batch]
    # What no combination mends is a fault of the file or of the command, and not of one design.
    first = rows[0].refusal
    is_misspelt = first and first.cause in (UNKNOWN_KEY, MISSING_KEY, NO_SUCH_VALUE)
    if first and is_misspelt and all(row.refusal for row in rows):
        raise first
    return rows


def _build_all(
    sweep: Sweep,
    rows: list[Row],
    folder: Path,
    outputs: frozenset[str],
    cluster: Cluster | None,
    progress: Progress,
) -> dict[int, Path]:
    """Each row gains what the solids tell. Returns the folders that were written, by row."""
    places = {index: folder / str(index + 1) for index, row in enumerate(rows) if row.columns}
    if cluster:
        for index, sent in cluster.each("Building", partial(built_to_send, sweep, outputs), list(places)):
            rows[index], files = sent or (_LOST, {})
            try:
                if files:
                    write_build(places[index], files)
            except DesignError as error:
                rows[index] = Row("refused", str(error))
    else:
        with progress("Building", len(places)) as advance:
            for index, place in places.items():
                rows[index] = built(sweep, index, place, outputs, Workers())
                advance()
    return {index: place for index, place in places.items() if rows[index].columns}


def run_sweep(
    sweep: Sweep,
    table: Path,
    plot: Sequence[str],
    builds: Path | None,
    outputs: frozenset[str],
    scheduler: str | None,
    progress: Progress,
) -> tuple[list[Row], Path | None]:
    """The rows, and the picture of their plots if anything could be plotted."""
    refuse_unwritable(table, Path(sweep.file))
    if builds:
        if sweep.count > MOST_BUILDS:
            cause = f"this makes {sweep.count} builds, and {MOST_BUILDS} are the most"
            raise DesignError("--build", cause, "Size them first, and then build the few that matter")
        refuse_unusable(builds, [])
    with nullcontext() if scheduler is None else connected(scheduler, progress) as cluster:
        rows = _size_all(sweep, cluster, progress)
        plotted_names(sweep, rows, [name for name in plot if not (builds and name == "mass")])
        folders = _build_all(sweep, rows, builds, outputs, cluster, progress) if builds else None
    return rows, write_table(table, sweep, rows, folders, plotted_names(sweep, rows, plot))
