"""How the inputs of a small kind are declared: as the fields of a frozen dataclass.

A field is a `Literal` of words, a `bool`, a number annotated with `Given`, another such dataclass (a table of
the design file) or a tuple of them (a list of tables). With `| None = None` it may be left out.
"""

from dataclasses import dataclass
from typing import TypeVar

from steamwright.sizing.errors import DesignError

Value = TypeVar("Value")


@dataclass(frozen=True)
class Given:
    """A quantity in a sheet unit, and the range over which it can be sized."""

    unit: str
    least: float
    most: float


def needed(value: Value | None, key: str, example: str, why: str) -> Value:
    """For a key that only some forms of a kind must have."""
    if value is None:
        raise DesignError(key, f"this key is missing, and {why}", f"Add a line such as {key} = {example}")
    return value


def unused(inputs: object, why: str, *keys: str) -> None:
    """Refuse the keys that do nothing for the form that was chosen."""
    for key in keys:
        if (value := getattr(inputs, key)) is not None and value is not False and value != ():
            raise DesignError(key, f"this key does nothing, since {why}", "Remove it")
