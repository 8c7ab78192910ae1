"""How long work is handed out. The application supplies worker processes and progress bars."""

from collections.abc import Callable, Sequence
from typing import Any, Protocol, TypeVar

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
