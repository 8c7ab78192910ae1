"""Design files: reading them, and turning every fault into one message."""

import codecs
import copy
import tomllib
import types
import typing
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from steamwright.keys import CommonKeys
from steamwright.kinds import kind_named
from steamwright.quantities import QuantityError, read_quantity
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError, suggest
from steamwright.sizing.sheet import Sheet

LARGEST_FILE = 1_000_000  # bytes; anything larger is some other kind of file
_EXPECTED = {
    "bool_type": "true or false, without quotes",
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


def _flatten(table: Mapping[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for key, value in table.items():
        found = (
            _flatten(value, f"{prefix}{key}.") if isinstance(value, Mapping) else {f"{prefix}{key}": value}
        )
        if twice := flat.keys() & found.keys():
            raise DesignError(f"pin.{twice.pop()}", "it is pinned twice", "Remove one of the two")
        flat |= found
    return flat


def _apply_setting(data: dict[str, Any], setting: str) -> None:
    key, equals, text = (part.strip() for part in setting.partition("="))
    if not equals or not key:
        raise DesignError(
            "--set", f"'{setting}' is not KEY=VALUE", 'Write it like --set "pin.hp.bore=540 mm"'
        )
    try:
        value = tomllib.loads(f"value = {text}")["value"]
    except (ValueError, RecursionError):
        value = text
    if key == "name" and not isinstance(value, str):
        value = text
    # A pin's name keeps its dots; any other key's lead into tables.
    while "." in key and isinstance(data.setdefault(table := key.partition(".")[0], {}), dict):
        data, key = data[table], key.partition(".")[2]
        if table == "pin":
            break
    data[key] = value


def _bare(annotation: Any) -> Any:
    """Without `| None` and `Annotated`."""
    while typing.get_origin(annotation) in (typing.Annotated, typing.Union, types.UnionType):
        annotation = typing.get_args(annotation)[0]
    return annotation


def _type_of(keys: Any, place: Sequence[str]) -> Any:
    for name in place:
        is_list = typing.get_origin(keys) is list
        keys = _bare(typing.get_args(keys)[0] if is_list else keys.model_fields[name].annotation)
    return keys


def _fault(error: ValidationError, keys: type[BaseModel], template: str) -> DesignError:
    # A misspelt key is also a missing one; the misspelling is the cause.
    fault = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
    # People count the tables of a list from one.
    place = [str(step + 1 if isinstance(step, int) else step) for step in fault["loc"]]
    key, written = ".".join(place), fault["input"]
    if fault["type"] == "extra_forbidden":
        known = _type_of(keys, place[:-1]).model_fields
        remedy = suggest(place[-1], known, f"The keys are: {', '.join(known)}")
        return DesignError(key, "this key is not known", remedy)
    if fault["type"] == "missing":
        table = f"[{'.'.join(step for step in place[:-1] if not step.isdigit())}]"
        lines = (
            line.lstrip("# ").partition("#")[0].strip() for line in template.split(table)[-1].splitlines()
        )
        example = next((line for line in lines if line.startswith(f"{place[-1]} =")), f"{place[-1]} = ...")
        where = f"under {table}" if place[:-1] else "above any [table]"
        return DesignError(key, "this key is missing", f"Add a line such as {example}, {where}")
    if isinstance(cause := fault.get("ctx", {}).get("error"), QuantityError):
        return DesignError(key, *cause.args)
    if key == "format":
        return DesignError(key, f"{written!r} is not a format that this version reads", "Upgrade Steamwright")
    if fault["type"] == "literal_error":
        choices = [str(choice) for choice in typing.get_args(_type_of(keys, place))]
        return DesignError(
            key,
            f"{written!r} is not one of the choices",
            suggest(str(written), choices, f"Choose from: {', '.join(choices)}"),
        )
    return DesignError(
        key, f"{written!r} cannot be used here", f"Give {_EXPECTED.get(fault['type'], 'another value')}"
    )


def from_table(table: Mapping[str, Any], settings: Iterable[str] = (), file: str | None = None) -> Design:
    data = copy.deepcopy(dict(table))
    try:
        if isinstance(data.get("pin"), Mapping):
            data["pin"] = _flatten(data["pin"])
        for setting in settings:
            _apply_setting(data, setting)
        kind = kind_named(data.get("kind"))
        try:
            keys = kind.Keys.model_validate(data)
        except ValidationError as error:
            raise _fault(error, kind.Keys, kind.TEMPLATE) from None
    except DesignError as error:
        raise error.in_file(file) from None
    printable = "".join(char if char.isprintable() else " " for char in keys.name or "")
    return Design(keys.kind.strip().lower(), " ".join(printable.split()) or kind.TITLE, keys, data, file)


def _decode(raw: bytes) -> str:
    for mark, encoding in (
        (codecs.BOM_UTF32_LE, "utf-32"),
        (codecs.BOM_UTF16_LE, "utf-16"),
        (codecs.BOM_UTF16_BE, "utf-16"),
    ):
        if raw.startswith(mark):
            return raw.decode(encoding)
    return raw.decode("utf-8-sig")


def from_file(path: Path, settings: Iterable[str] = ()) -> Design:
    file = str(path)
    try:
        with path.open("rb") as stream:
            raw = stream.read(LARGEST_FILE + 1)
        if len(raw) > LARGEST_FILE:
            raise DesignError("", "this file is too large to be a design", "Name a .toml design file", file)
        table = tomllib.loads(_decode(raw).replace("\r\n", "\n").replace("\r", "\n"))
    except OSError as error:
        raise DesignError(
            "",
            f"it cannot be read ({error.strerror})",
            "Check the path; `steamwright new` prints a design to start from",
            file,
        ) from None
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        raise DesignError(f"line {line}", "this is not UTF-8 text", "Save the file as UTF-8", file) from None
    except DesignError:
        raise
    except (ValueError, RecursionError) as error:
        remedy = (
            'Write each line as key = value, with text and quantities in straight quotes: speed = "75 rpm"'
        )
        raise DesignError("", f"this is not valid TOML: {error}", remedy, file) from None
    return from_table(table, settings, file)


def _read_pin(name: str, written: object, unit: str) -> float:
    try:
        return read_quantity(written, unit)
    except QuantityError as error:
        raise DesignError(f"pin.{name}", *error.args) from None


def calculate(design: Design, weighed: Mapping[str, float] | None = None) -> tuple[Sheet, Any]:
    """The sheet, and the record from which the machine is built."""
    pins = {name: partial(_read_pin, name, value) for name, value in design._keys.pin.items()}
    calculation = Calculation(design.kind, pins, weighed)
    try:
        record = kind_named(design.kind).size(calculation, design._keys, design._written)
        return calculation.finish(), record
    except DesignError as error:
        raise error.in_file(design._file) from None
