"""Work on a Dask scheduler. It gives the tasks of a worker that is lost to the others."""

import logging
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from steamwright.sizing.errors import DesignError
from steamwright.version import VERSION, code_digest
from steamwright.workers import Item, Progress, Result, patience, stalled

CONNECT_SECONDS, FIRST_WORKER_SECONDS = 5, 60
_SAME = "Install the same Steamwright, Dask and Python on the scheduler and every worker as here"


def _program() -> str:
    return f"{VERSION} ({code_digest()[:8]})"


def _checked(program: str, task: Callable[[Item], Result], item: Item) -> Result:
    """Rows from two versions of the rules would look alike."""
    if _program() != program:
        raise DesignError("--scheduler", f"a worker runs Steamwright {_program()}, and not {program}", _SAME)
    return task(item)


class Cluster:
    def __init__(self, client: Any, progress: Progress) -> None:
        self._client, self._progress = client, progress

    def each(
        self, label: str, task: Callable[[Item], Result], items: Sequence[Item]
    ) -> Iterator[tuple[Item, Result | None]]:
        """As they finish. None is for an item that killed every worker that tried it."""
        from distributed import KilledWorker, wait

        futures = self._client.map(partial(_checked, _program(), task), items, pure=False)
        pending = dict(zip(futures, items, strict=True))
        with self._progress(label, len(items)) as advance:
            while pending:
                try:
                    done = wait(list(pending), patience(), "FIRST_COMPLETED").done
                except TimeoutError:
                    raise stalled(label) from None
                for future in done:
                    try:
                        # Its worker may be lost before the result is fetched, and it is then made again.
                        result = future.result(patience())
                    except KilledWorker:
                        result = None
                    yield pending.pop(future), result
                    future.release()
                    advance()


@contextmanager
def connected(address: str, progress: Progress) -> Iterator[Cluster]:
    try:
        from distributed import Client
    except ImportError:
        remedy = 'Install the extra, in Steamwright\'s folder: pip install ".[dask]"'
        raise DesignError("--scheduler", "Dask is not installed", remedy) from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=CONNECT_SECONDS)
    except (OSError, ValueError):
        remedy = "Start `dask scheduler`, and give the address that it prints"
        raise DesignError("--scheduler", f"no Dask scheduler answers at '{address}'", remedy) from None
    with client:
        try:
            client.wait_for_workers(1, min(FIRST_WORKER_SECONDS, patience()))
        except TimeoutError:
            raise DesignError("--scheduler", "it has no workers", f"Start `dask worker {address}`") from None
        try:
            yield Cluster(client, progress)
        except DesignError:
            raise
        except Exception as error:  # Dask's faults share no base but this
            cause = f"the cluster failed ({type(error).__name__}: {str(error).strip():.200})"
            raise DesignError("--scheduler", cause, f"See that it still runs. {_SAME}") from None
