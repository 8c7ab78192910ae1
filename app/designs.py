"""Designs: checking their keys however they were typed, and turning every fault into one message."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from steamwright.design_text import DEEPEST, read_table, too_deep, value_of
from steamwright.keys import CommonKeys, Key, keys_of
from steamwright.kinds import KINDS, kind_named
from steamwright.pins import Pins, same_pin
from steamwright.quantities import QuantityError
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError, suggest
from steamwright.sizing.sheet import Sheet
from steamwright.spelling import folded, meant

LONGEST_LIST = 100
MOST_KEYS = 5000  # in one table
UNKNOWN_KEY, MISSING_KEY = "this key is not known", "this key is missing"
FLAGS = {"yes": True, "true": True, "no": False, "false": False}
_EXPECTED = {
    "bool_type": "true or false, or yes or no",
    "string_type": "text in quotes",
    "dict_type": "a table",
    "model_type": "a table",
    "list_type": "a list, in square brackets",
}


@dataclass(frozen=True)
class Design:
    """A design whose keys have been checked. Its pins are checked when it is sized."""

    kind: str
    name: str
    _keys: CommonKeys = field(repr=False)
    _written: Mapping[str, Any] = field(repr=False)
    _file: str | None = field(repr=False)


def _copied(value: Any, place: tuple[str, ...] = ()) -> Any:
    """In plain tables and lists, within the limits."""
    if len(place) > DEEPEST:
        raise too_deep()
    if isinstance(value, int) and value.bit_length() > 64:
        raise DesignError(".".join(place), "this number is too large", "Give a smaller one")
    if not isinstance(value, Mapping | list | tuple):
        return value
    if len(value) > (most := MOST_KEYS if isinstance(value, Mapping) else LONGEST_LIST):
        raise DesignError(".".join(place), f"it has {len(value)} entries", f"Give {most} at most")
    if isinstance(value, Mapping):
        return {str(key): _copied(each, (*place, str(key))) for key, each in value.items()}
    return [_copied(each, (*place, str(at))) for at, each in enumerate(value, 1)]


def _flattened(table: Mapping[str, Any], prefix: str = "") -> Iterable[tuple[str, Any]]:
    for key, value in table.items():
        if isinstance(value, Mapping):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value


def _pins(table: Mapping[str, Any]) -> dict[str, Any]:
    pins: dict[str, tuple[str, Any]] = {}
    for name, value in _flattened(table):
        if folded(name) in pins:
            raise DesignError(f"pin.{name}", "it is pinned twice", "Remove one of the two")
        pins[folded(name)] = name, value
    return dict(pins.values())


def _apply_setting(data: dict[str, Any], setting: str) -> None:
    key, equals, text = (part.strip() for part in setting.partition("="))
    if not equals or not key:
        raise DesignError(
            "--set", f"'{setting}' is not KEY=VALUE", 'Write it like --set "pin.hp.bore=540 mm"'
        )
    value = value_of(text)
    if folded(key) == "name" and not isinstance(value, str):
        value = text
    # A pin's name keeps its dots; any other key's lead into tables, and lists of them.
    while "." in key:
        step, _, rest = key.partition(".")
        inner = data.setdefault(meant(step, data) or step, {})
        if isinstance(inner, list):
            number, _, rest = rest.partition(".")
            inner = {str(at): each for at, each in enumerate(inner, 1)}.get(number)
        if not isinstance(inner, dict) or not rest:
            break
        data, key = inner, rest
        if folded(step) == "pin":
            key = next((name for name in data if same_pin(name, key)), key)
            break
    data[meant(key, data) or key] = value


def _respelt_value(value: Any, key: Key, place: str) -> Any:
    if key.form == "table" and isinstance(value, dict):
        return _respelt(value, key.keys, f"{place}.")
    if key.form == "tables" and isinstance(value, list):
        return [
            _respelt(each, key.keys, f"{place}.{at}.") if isinstance(each, dict) else each
            for at, each in enumerate(value, 1)
        ]
    if key.form == "flag" and isinstance(value, str):
        return FLAGS.get(folded(value), value)
    if key.form == "choice" and isinstance(value, str | float):
        choices = {str(choice): choice for choice in key.choices}
        typed = str(value).strip().removesuffix(".0")
        return value if typed.startswith("-") else choices.get(meant(typed, choices) or "", value)
    return value


def _respelt(table: Mapping[str, Any], keys: Mapping[str, Key], prefix: str = "") -> dict[str, Any]:
    """With keys and choices as the kind spells them. What it does not know stays, to be refused by name."""
    found: dict[str, Any] = {}
    for typed, value in table.items():
        name = meant(typed, keys) or typed
        if name in found:
            raise DesignError(prefix + name, f"it is given twice, once as '{typed}'", "Remove one of the two")
        found[name] = _respelt_value(value, keys[name], prefix + name) if name in keys else value
    return found


def _table_at(keys: Mapping[str, Key], place: Sequence[str]) -> Mapping[str, Key]:
    for step in place:
        keys = keys if step.isdigit() else keys[step].keys
    return keys


def _fault(error: ValidationError, keys: Mapping[str, Key], template: str) -> DesignError:
    # A misspelt key is also a missing one; the misspelling is the cause.
    fault = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
    # People count the tables of a list from one.
    place = [str(step + 1 if isinstance(step, int) else step) for step in fault["loc"]]
    key, written = ".".join(place), fault["input"]
    if fault["type"] == "extra_forbidden":
        known = _table_at(keys, place[:-1])
        remedy = suggest(place[-1], known, f"The keys are: {', '.join(known)}")
        if place[:-1] and meant(place[-1], keys):
            remedy = "Move this line above the first [table]"
        return DesignError(key, UNKNOWN_KEY, remedy)
    if fault["type"] == "missing":
        table = f"[{'.'.join(step for step in place[:-1] if not step.isdigit())}]"
        lines = (
            line.lstrip("# ").partition("#")[0].strip() for line in template.split(table)[-1].splitlines()
        )
        example = next((line for line in lines if line.startswith(f"{place[-1]} =")), f"{place[-1]} = ...")
        where = f"under {table}" if place[:-1] else "above any [table]"
        return DesignError(key, MISSING_KEY, f"Add a line such as {example}, {where}")
    if isinstance(cause := fault.get("ctx", {}).get("error"), QuantityError):
        return DesignError(key, *cause.args)
    if key == "format":
        return DesignError(key, f"{written!r} is not a format that this version reads", "Upgrade Steamwright")
    if fault["type"] == "literal_error":
        choices = [str(choice) for choice in _table_at(keys, place[:-1])[place[-1]].choices]
        return DesignError(
            key,
            f"{written!r:.100} is not one of the choices",
            suggest(str(written), choices, f"Choose from: {', '.join(choices)}"),
        )
    expected = _EXPECTED.get(fault["type"], "another value")
    return DesignError(key, f"{written!r:.100} cannot be used here", f"Give {expected}")


def from_table(table: Mapping[str, Any], settings: Iterable[str] = (), file: str | None = None) -> Design:
    try:
        data = _respelt(_copied(table), keys_of(CommonKeys))
        if isinstance(data.get("pin"), dict):
            data["pin"] = _pins(data["pin"])
        for setting in settings:
            _apply_setting(data, setting)
        kind = kind_named(data.get(meant("kind", data) or "kind"))
        data = _respelt(_copied(data), keys_of(kind.Keys))
        try:
            keys = kind.Keys.model_validate(data)
        except ValidationError as error:
            raise _fault(error, keys_of(kind.Keys), kind.TEMPLATE) from None
    except DesignError as error:
        raise error.in_file(file) from None
    printable = "".join(char if char.isprintable() else " " for char in keys.name or "")
    keys = keys.model_copy(update={"kind": meant(keys.kind, KINDS) or keys.kind})
    return Design(keys.kind, " ".join(printable.split()) or kind.TITLE, keys, data, file)


def from_file(path: Path, settings: Iterable[str] = ()) -> Design:
    return from_table(read_table(path), settings, str(path))


def calculate(design: Design, weighed: Mapping[str, float] | None = None) -> tuple[Sheet, Any]:
    """The sheet, and the record from which the machine is built."""
    calculation = Calculation(design.kind, Pins(design._keys.pin), weighed)
    try:
        record = kind_named(design.kind).size(calculation, design._keys, design._written)
        return calculation.finish(), record
    except DesignError as error:
        raise error.in_file(design._file) from None
