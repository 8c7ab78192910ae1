"""The keys that every design file has, and the types from which a kind's own keys are made."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict

from steamwright.quantities import QuantityError, read_quantity


def _positive(unit: str) -> BeforeValidator:
    def read(written: object) -> float:
        value = read_quantity(written, unit)
        if value <= 0:
            raise QuantityError(
                f"'{written}' is not above zero" + (" gauge" if "gauge" in unit else ""),
                "Give a larger value",
            )
        return value

    return BeforeValidator(read)


def signed(unit: str) -> BeforeValidator:
    return BeforeValidator(lambda written: read_quantity(written, unit))


def _word(written: object) -> object:
    return written.strip().lower() if isinstance(written, str) else written


Word = BeforeValidator(_word)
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
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True)


class Output(Table):
    units: Annotated[Literal["mm", "inch"], Word] = "mm"
    projection: Annotated[Literal["first", "third"], Word] = "first"


class CommonKeys(Table):
    format: Literal[1] = 1
    kind: str
    name: str | None = None
    pin: dict[str, Any] = {}
    output: Output = Output()
