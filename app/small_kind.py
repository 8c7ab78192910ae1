"""A kind that is no more than its inputs, its sizing and how its parts join."""

import dataclasses
import typing
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import MISSING, dataclass, field
from functools import cached_property
from importlib import import_module
from types import NoneType, UnionType
from typing import TYPE_CHECKING, Annotated, Any, Generic, TypeVar

from pydantic import create_model

from steamwright.keys import ABOUT_PINS, OUTPUT_TABLE, CommonKeys, Table, signed
from steamwright.sizing.calculation import Calculation
from steamwright.sizing.inputs import Given
from steamwright.sizing.outline import Outline
from steamwright.sizing.plots import Diagram
from steamwright.sizing.sheet import Sheet

if TYPE_CHECKING:
    from steamwright.assemblies.machine import Machine

Inputs = TypeVar("Inputs")
Record = TypeVar("Record")


def _fields(inputs: Any) -> Iterator[tuple[str, Any, Any]]:
    """Each field's name, its type without `| None`, and its default."""
    hints = typing.get_type_hints(inputs, include_extras=True)
    for each in dataclasses.fields(inputs):
        hint = hints[each.name]
        if typing.get_origin(hint) in (typing.Union, UnionType):
            (hint,) = (member for member in typing.get_args(hint) if member is not NoneType)
        yield each.name, hint, each.default


def _key_type(hint: Any) -> Any:
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin is Annotated:
        return Annotated[float, signed(arguments[1].unit)]
    if origin is tuple:
        return list[_key_type(arguments[0])]  # type: ignore[misc]
    return _table(hint, Table) if dataclasses.is_dataclass(hint) else hint


def _table(inputs: Any, base: type[Table]) -> Any:
    keys: dict[str, Any] = {
        name: (_key_type(hint), ...) if default is MISSING else (_key_type(hint) | None, None)
        for name, hint, default in _fields(inputs)
    }
    return create_model(inputs.__name__, __base__=base, **keys)


def _entered(sheet: Calculation, name: str, hint: Any, value: Any) -> Any:
    origin, arguments = typing.get_origin(hint), typing.get_args(hint)
    if origin is Annotated:
        given: Given = arguments[1]
        number = sheet.given(name, value, given.unit, given.least, given.most)
        if arguments[0] is int and number != int(number):
            sheet.refuse(name, f"{number:g} is not a whole number", "Give a whole number")
        return int(number) if arguments[0] is int else number
    if origin is tuple:
        stem = name.removesuffix("s")
        return tuple(_entered(sheet, f"{stem}{at}", arguments[0], each) for at, each in enumerate(value, 1))
    return _read(sheet.under(name), hint, value) if dataclasses.is_dataclass(hint) else value


def _read(sheet: Calculation, inputs: Any, keys: Any) -> Any:
    """The inputs, with each number on the sheet under its key. Those of `loads` are `load1`, `load2`..."""
    found = {}
    for name, hint, default in _fields(inputs):
        value = getattr(keys, name)
        if (value := default if value is None else value) is not None:
            found[name] = _entered(sheet, name, hint, value)
    return inputs(**found)


@dataclass(frozen=True)
class SmallKind(Generic[Inputs, Record]):
    """Has all that `kinds.Kind` lists. The module that makes one calls it `KIND`."""

    name: str
    TITLE: str
    SUMMARY: str
    HEADLINE: tuple[str, ...]
    inputs: type[Inputs]  # see `sizing/inputs.py`
    procedure: Callable[[Calculation, Inputs], Record]
    assembler: str  # "module:function" below `steamwright.assemblies`; by name, since it loads the kernel
    example: str  # the commented keys of a design that builds
    example_pin: str
    books: tuple[str, ...]
    subjects: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    labels: Mapping[str, str] = field(default_factory=dict)
    diagrams: Callable[[Sheet, Record], Iterable[Diagram]] | None = None

    @property
    def TEMPLATE(self) -> str:
        pins = f"{ABOUT_PINS}\n[pin]\n# {self.example_pin}"
        return f'kind = "{self.name}"\n{self.example}\n{pins}\n\n{OUTPUT_TABLE}'

    @cached_property
    def Keys(self) -> Any:
        return _table(self.inputs, CommonKeys)

    def size(self, sheet: Calculation, keys: Any, written: Mapping[str, Any]) -> Record:
        return self.procedure(sheet, _read(sheet, self.inputs, keys))

    def assemble(self, record: Record) -> "Machine":
        module, function = self.assembler.split(":")
        return getattr(import_module(f"steamwright.assemblies.{module}"), function)(record)

    def outline(self, sheet: Sheet, keys: Any, record: Record) -> Outline:
        words = {}
        for name, _, default in _fields(self.inputs):
            value = default if getattr(keys, name) is None else getattr(keys, name)
            if isinstance(value, bool):
                value = "yes" if value else "no"
            if isinstance(value, str):
                words[name.replace("_", " ").capitalize()] = value
        duty = tuple(name for name, *_ in _fields(self.inputs) if getattr(keys, name) and name in sheet)
        subjects = {**(self.subjects or {self.TITLE: ("*",)}), "The whole": ("mass", "clash*", "loose_parts")}
        diagrams = tuple(self.diagrams(sheet, record)) if self.diagrams else ()
        return Outline(words, duty, self.labels, subjects, self.books, diagrams)
