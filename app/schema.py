"""Every kind's keys, described for editors and for the manual."""

import dataclasses
import re
from collections.abc import Mapping
from typing import Any, get_args, get_type_hints

from steamwright.designs import LONGEST_LIST
from steamwright.keys import Key, keys_of
from steamwright.kinds import KINDS, Kind, kind_named
from steamwright.quantities import example_of
from steamwright.sizing.inputs import Given
from steamwright.sizing.sheet import show
from steamwright.spelling import meant

_COMMON = {
    "kind": "the kind of machine",
    "name": "the title on drawings and pages",
    "format": "the version of the file format",
    "pin": "values to fix, by the names that `steamwright size` prints",
}


def _within(hint: Any) -> list[Any]:
    return [hint, *(inner for each in get_args(hint) for inner in _within(each))]


def _inputs(inputs: Any, prefix: str = "") -> dict[str, tuple[Given | None, Any]]:
    """The range and default of each key of a small kind, which its dataclass holds."""
    found: dict[str, tuple[Given | None, Any]] = {}
    hints = get_type_hints(inputs, include_extras=True)
    for each in dataclasses.fields(inputs):
        parts = _within(hints[each.name])
        default = None if each.default is dataclasses.MISSING else each.default
        found[prefix + each.name] = next((part for part in parts if isinstance(part, Given)), None), default
        for part in (part for part in parts if isinstance(part, type) and dataclasses.is_dataclass(part)):
            found |= _inputs(part, f"{prefix}{each.name}.")
    return found


def _remarks(template: str) -> dict[str, tuple[str, str]]:
    """The example and the comment that the template has for each key."""
    found: dict[str, tuple[str, str]] = {}
    prefix = ""
    for line in template.splitlines():
        if header := re.match(r"(?:# )?\[+([\w.]+)\]", line):
            prefix = f"{header[1]}."
        elif pair := re.fullmatch(r"(?:# )?([\w.]+) = (.+?)(?:\s+# (.*))?", line):
            found.setdefault(prefix + pair[1], (pair[2], pair[3] or ""))
    return found


class _Describer:
    def __init__(self, kind: Kind) -> None:
        self._remarks = _remarks(kind.TEMPLATE)
        self._inputs = _inputs(kind.inputs) if hasattr(kind, "inputs") else {}

    def table(self, keys: Mapping[str, Key], prefix: str = "") -> dict[str, Any]:
        return {
            "type": "object",
            "properties": {name: self._key(key, prefix + name) for name, key in keys.items()},
            "required": [name for name, key in keys.items() if key.is_required],
            "additionalProperties": False,
        }

    def _form(self, key: Key, place: str) -> dict[str, Any]:
        match key.form:
            case "table":
                return self.table(key.keys, f"{place}.")
            case "tables":
                return {"type": "array", "items": self.table(key.keys, f"{place}."), "maxItems": LONGEST_LIST}
            case "numbers":
                return {"type": "array", "items": {"type": "number"}, "maxItems": LONGEST_LIST}
            case "pins":
                return {"type": "object", "additionalProperties": {"type": ["string", "number", "object"]}}
            case "choice":
                return {"enum": list(key.choices)}
            case "flag":
                return {"enum": [True, False, "yes", "no"]}
            case "text":
                return {"type": "string"}
        return {"type": "string" if key.unit else ["number", "string"], "pattern": r"[\d¼-¾⅐-⅞]"}

    def _key(self, key: Key, place: str) -> dict[str, Any]:
        example, remark = self._remarks.get(place, ("", ""))
        # What the table of a larger kind leaves out is often chosen for the duty, whatever its class says.
        is_fixed = "." not in place or place.startswith("output.")
        given, default = self._inputs.get(place, (None, key.default if is_fixed else None))
        found, words = self._form(key, place), [_COMMON.get(place, remark)]
        if key.form == "quantity":
            span = f"{show(given.least)} to {show(given.most, given.unit)}" if given else ""
            like = example or (example_of(key.unit) if key.unit else "")
            words.insert(0, ", ".join(filter(None, (span, like and f"such as {like}"))) or "a number")
            if default is not None:
                default = show(default, key.unit) if key.unit else default
        elif set(re.split(r", ", remark)) <= set(map(str, key.choices)):
            words = [_COMMON.get(place, "")]
        if any(words):
            found["description"] = "; ".join(filter(None, words))
        if default not in (None, ()) and key.form not in ("table", "tables", "pins"):
            found["default"] = list(default) if isinstance(default, tuple) else default
        return found


def kind_schema(name: str) -> dict[str, Any]:
    kind = kind_named(name)
    schema = _Describer(kind).table(keys_of(kind.Keys))
    schema["properties"]["kind"] = {"const": meant(name, KINDS), "description": _COMMON["kind"]}
    return {"title": kind.TITLE, "description": kind.SUMMARY, **schema}


def design_schema(name: str | None = None) -> dict[str, Any]:
    """It offers the plain spelling of keys and choices. Steamwright itself reads more."""
    draft = {"$schema": "http://json-schema.org/draft-07/schema#"}
    if name is not None:
        return draft | kind_schema(name)
    return draft | {
        "title": "Steamwright design",
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": {"enum": list(KINDS), "description": _COMMON["kind"]}},
        "allOf": [
            {"if": {"properties": {"kind": {"const": name}}, "required": ["kind"]}, "then": kind_schema(name)}
            for name in KINDS
        ],
    }
