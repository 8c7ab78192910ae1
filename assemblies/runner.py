"""How long work is handed out. The application supplies worker processes and progress bars."""

import hashlib
import pickle
from collections.abc import Callable, Sequence
from typing import Any, Protocol, TypeVar, cast

Item = TypeVar("Item")
Result = TypeVar("Result")


class Runner(Protocol):
    def __call__(self, label: str, task: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
        """The task's result for each item, in order. Task and items may be sent to another process."""


def run_here(label: str, task: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
    return [task(item) for item in items]


class Store(Protocol):
    """Results that were found before, by all that they follow from. It can be sent to a worker."""

    def get(self, key: object) -> Any: ...

    def put(self, key: object, result: object) -> None: ...


class NoStore:
    def get(self, key: object) -> None:
        return None

    def put(self, key: object, result: object) -> None:
        pass


NO_STORE = NoStore()


def remembered(store: Store, key: object, work: Callable[[], Result]) -> Result:
    if (result := store.get(key)) is None:
        store.put(key, result := work())
    return cast(Result, result)


def digest_of(*things: object) -> str:
    """For a key, of things whose `repr` does not tell them apart. Equal things may differ in it."""
    return hashlib.sha256(pickle.dumps(things)).hexdigest()
