"""The keys that every design file has, and the types from which a kind's own keys are made."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache, partial
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict

from steamwright.quantities import QuantityError, read_quantity

# With these every kind's template ends.
ABOUT_PINS = "# Any value that `steamwright size` prints can be fixed here; all after it follows."
OUTPUT_TABLE = """\
[output]
units = "mm"                    # mm, inch
projection = "first"            # first, third
"""


@dataclass(frozen=True)
class _Quantity:
    unit: str
    is_positive: bool

    def __call__(self, written: object) -> float:
        value = read_quantity(written, self.unit)
        if self.is_positive and value <= 0:
            datum = " gauge" if "gauge" in self.unit else ""
            raise QuantityError(f"'{written}' is not above zero{datum}", "Give a larger value")
        return value


def _positive(unit: str) -> BeforeValidator:
    return BeforeValidator(_Quantity(unit, True))


def signed(unit: str) -> BeforeValidator:
    return BeforeValidator(_Quantity(unit, False))


Power = Annotated[float, _positive("kW")]
Speed = Annotated[float, _positive("rpm")]
Length = Annotated[float, _positive("mm")]
Distance = Annotated[float, signed("mm")]  # may be zero
Angle = Annotated[float, signed("deg")]
Share = Annotated[float, signed("")]  # may be zero or less
Area = Annotated[float, _positive("m2")]
Mass = Annotated[float, _positive("kg")]
ShipSpeed = Annotated[float, _positive("kn")]
Ratio = Annotated[float, _positive("")]
GaugePressure = Annotated[float, _positive("bar gauge")]


class Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True, defer_build=True)


class Output(Table):
    units: Literal["mm", "inch"] = "mm"
    projection: Literal["first", "third"] = "first"


class CommonKeys(Table):
    format: Literal[1] = 1
    kind: str
    name: str | None = None
    pin: dict[str, Any] = {}
    output: Output = Output()


@dataclass(frozen=True)
class Key:
    """What a key takes, for all that reads keys without knowing their kind."""

    form: Literal["quantity", "choice", "flag", "text", "table", "tables", "numbers", "pins"]
    is_required: bool
    default: Any
    unit: str | None = None
    choices: tuple[str | int, ...] = ()
    keys: Mapping[str, "Key"] = field(default_factory=dict)  # of a table, or of each in a list


def _key(hint: Any, marks: list[Any], is_required: bool, default: Any) -> Key:
    key = partial(Key, is_required=is_required, default=default)
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        return _key(arguments[0], [*marks, *arguments[1:]], is_required, default)
    if origin in (Union, UnionType):
        members = [_key(each, marks, is_required, default) for each in arguments if each is not NoneType]
        return replace(members[0], choices=tuple(choice for each in members for choice in each.choices))
    if origin is Literal:
        return key("choice", choices=arguments)
    if origin in (list, tuple):
        item = _key(arguments[0], [], True, None)
        return key("tables", keys=item.keys) if item.keys else key("numbers")
    if origin is dict:
        return key("pins")
    if hint in (bool, str):
        return key("flag" if hint is bool else "text")
    if isinstance(hint, type) and issubclass(hint, BaseModel):
        return key("table", keys=keys_of(hint))
    readers = (getattr(mark, "func", None) for mark in marks)
    return key("quantity", unit=next((each.unit for each in readers if isinstance(each, _Quantity)), None))


@cache
def keys_of(table: type[BaseModel]) -> Mapping[str, Key]:
    return {
        name: _key(
            each.annotation, each.metadata, each.is_required(), None if each.is_required() else each.default
        )
        for name, each in table.model_fields.items()
    }
