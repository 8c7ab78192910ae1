"""Worker processes for long work."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cache
from importlib import import_module
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import Any, TypeVar

import loky
from loky.process_executor import TerminatedWorkerError

from steamwright.process import ENVIRONMENT, keep_freed_memory
from steamwright.sizing.errors import DesignError

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_WORKERS = 4  # each holds half a gigabyte of CAD kernel
IDLE_SECONDS = 120
PATIENCE = 900  # seconds

# Given a label and a count of steps, it yields the function to call after each.
Progress = Callable[[str, int], AbstractContextManager[Callable[[], None]]]


@contextmanager
def no_progress(label: str, total: int) -> Iterator[Callable[[], None]]:
    yield lambda: None


def _load_kernel() -> None:
    """With the writers of files. It makes half a million objects and no garbage."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        import_module("steamwright.exports.export")
    finally:
        if was_collecting:
            gc.enable()


@cache
def _load_kernel_in_worker() -> None:
    keep_freed_memory()
    _load_kernel()
    gc.freeze()  # loky collects garbage every second, and need not search the kernel for it
    # The kernel needs no threads of its own, since the workers fill the cores.
    import_module("OCP.OSD").OSD_ThreadPool.DefaultPool_s().SetNbDefaultThreadsToLaunch(1)


@contextmanager
def _on_ctrl_c(handler: Any) -> Iterator[None]:
    before = signal.getsignal(signal.SIGINT)
    if before is None or threading.current_thread() is not threading.main_thread():
        yield
        return
    signal.signal(signal.SIGINT, handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)


@contextmanager
def ctrl_c_postponed() -> Iterator[None]:
    """For loading the kernel, which would swallow it or take it for a broken install."""
    pressed: list[int] = []
    try:
        with _on_ctrl_c(lambda number, frame: pressed.append(number)):
            yield
    finally:
        if pressed:
            signal.raise_signal(signal.SIGINT)


def _first_task(pool: loky.ProcessPoolExecutor, *call: Any) -> Future[Any]:
    """It starts the workers. They inherit the deafness to Ctrl-C, and so have it while they start."""
    with _on_ctrl_c(signal.SIG_IGN):
        return pool.submit(*call)


def _can_fork() -> bool:
    """Only on Linux, and only with one thread: another might hold a lock that the copy would wait for."""
    if sys.platform != "linux" or multiprocessing.get_start_method(allow_none=True) not in (None, "fork"):
        return False
    with suppress(OSError):
        return len(list(Path("/proc/self/task").iterdir())) == 1
    return False


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _start_forked() -> None:
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if "PYTHONWARNINGS" not in os.environ:
        warnings.simplefilter("ignore")
    if "cadquery" in sys.modules:
        _load_kernel_in_worker()
    threading.Thread(target=_end_with_parent, daemon=True).start()


def patience() -> float:
    """Seconds in which some task must finish. The kernel can loop for ever, and cannot be interrupted."""
    written = os.environ.get("STEAMWRIGHT_TIMEOUT") or str(PATIENCE)
    with suppress(ValueError):
        if float(written) > 0:
            return min(float(written), 30 * 24 * 3600)
    raise DesignError("STEAMWRIGHT_TIMEOUT", f"'{written}' is not a time", "Give a number of seconds")


def stalled(label: str) -> DesignError:
    cause = f"nothing has finished for {patience():g} s, so the work was given up"
    remedy = "Change the design slightly, or on a slow machine set STEAMWRIGHT_TIMEOUT to more seconds"
    return DesignError(label.lower(), cause, remedy)


class Workers:
    """A `Runner`. Unlike multiprocessing, loky needs no `__main__` guard in the caller's script.

    Even with one core the work goes to another process, which can be ended if the kernel hangs or crashes.
    Those of a command that does one piece of work `may_fork`, and then need not load the kernel themselves.
    """

    def __init__(
        self, progress: Progress = no_progress, most: int = MOST_WORKERS, may_fork: bool = False
    ) -> None:
        self._progress, self._forks = progress, may_fork and _can_fork()
        self._forked: loky.ProcessPoolExecutor | None = None
        # A daemon, as the workers of Dask and multiprocessing are, may start no processes.
        self._count = 0 if multiprocessing.current_process().daemon else min(loky.cpu_count(), most)

    def _pool(self) -> loky.ProcessPoolExecutor:
        if self._forked:
            return self._forked
        quiet = ENVIRONMENT | {"PYTHONWARNINGS": os.environ.get("PYTHONWARNINGS", "ignore")}
        # Ctrl-C reaches every process of the terminal, and the caller alone answers it.
        deaf = {"initializer": signal.signal, "initargs": (signal.SIGINT, signal.SIG_IGN)}
        return loky.get_reusable_executor(self._count, timeout=IDLE_SECONDS, env=quiet, **deaf)

    def _fork(self) -> None:
        if self._forks and self._count and not self._forked:
            gc.freeze()  # or each collection would copy the pages that the processes share
            context = multiprocessing.get_context("fork")
            self._forked = loky.ProcessPoolExecutor(self._count, context=context, initializer=_start_forked)
            _first_task(self._forked, int)

    def load_kernel(self) -> None:
        """Here and in the workers. Forked ones inherit it, and others load it while this process does."""
        for _ in range(0 if self._forks else self._count):
            _first_task(self._pool(), _load_kernel_in_worker)
        with ctrl_c_postponed():
            _load_kernel()
        self._fork()

    def stop(self) -> None:
        """At once. Python would wait at its exit for what they are doing."""
        if self._count:
            self._pool().shutdown(kill_workers=True)

    def __call__(self, label: str, task: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
        self._fork()  # before the progress bar starts its thread
        with self._progress(label, len(items)) as advance:
            if self._count == 0 or not items:
                results = []
                for item in items:
                    results.append(task(item))
                    advance()
                return results
            pool = self._pool()
            try:
                futures = [
                    _first_task(pool, task, items[0]),
                    *(pool.submit(task, item) for item in items[1:]),
                ]
                _wait_for(futures, label, advance)
            except BaseException as error:
                # Nothing may go on writing once the caller has begun to clear up.
                pool.shutdown(kill_workers=True)
                if isinstance(error, TerminatedWorkerError | MemoryError):
                    cause = "a worker process was killed, crashed or ran out of memory"
                    remedy = "Free some memory and try again; if it recurs, change the design slightly"
                    raise DesignError(label.lower(), cause, remedy) from None
                raise
            return [future.result() for future in futures]


def _wait_for(futures: Sequence[Future[Any]], label: str, advance: Callable[[], None]) -> None:
    finished: SimpleQueue[Future[Any]] = SimpleQueue()
    for future in futures:
        future.add_done_callback(finished.put)
    left, deadline = len(futures), time.monotonic() + patience()
    while left:
        try:
            future = finished.get(timeout=0.2)  # on Windows, Ctrl-C does not end a wait
        except Empty:
            if time.monotonic() > deadline:
                raise stalled(label) from None
            continue
        future.result()
        advance()
        left, deadline = left - 1, time.monotonic() + patience()
