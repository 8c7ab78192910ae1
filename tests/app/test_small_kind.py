"""The keys, sheet and messages that a dataclass of inputs leads to."""

from dataclasses import dataclass
from typing import Annotated, Literal

import pytest

import steamwright as sw
from steamwright import designs
from steamwright.sizing.inputs import Given
from steamwright.small_kind import SmallKind


@dataclass(frozen=True)
class Load:
    force: Annotated[float, Given("N", 1, 1e6)]


@dataclass(frozen=True)
class Beam:
    span: Annotated[float, Given("mm", 100, 5000)]
    loads: tuple[Load, ...]
    form: Literal["round", "square"] = "round"
    count: Annotated[int, Given("", 1, 4)] = 1
    depth: Annotated[float, Given("mm", 5, 500)] | None = None


def size_beam(sheet, beam):
    sheet.result("moment", sum(load.force for load in beam.loads) * beam.span / 4000, unit="N m")
    return beam


@pytest.fixture(autouse=True)
def beam_kind(monkeypatch):
    kind = SmallKind("beam", "Beam", "", (), Beam, size_beam, "", '[[loads]]\nforce = "2 kN"\n', "", ())
    monkeypatch.setattr(designs, "kind_named", lambda name: kind)


def beam(**keys):
    return designs.calculate(sw.design("beam", **{"span": "2 m", "loads": [{"force": "1 kN"}]} | keys))


def test_numbers_reach_the_sheet_and_the_procedure():
    sheet, inputs = beam(form=" Square", loads=[{"force": "1 kN"}, {"force": "3 kN"}], pin={"span": "1 m"})
    assert inputs == Beam(1000, (Load(1000), Load(3000)), "square", 1, None)
    assert (sheet["load2.force"].origin, sheet["moment"].value) == ("given", 1000)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"span": "0 m"}, "span.*100 to 5000 mm"),
        ({"count": 1.5}, "count.*whole number"),
        ({"form": "rund"}, "form.*round"),
        ({"loads": [{"forse": "1 N"}]}, r"loads\.1\.forse.*force"),
        ({"loads": [{}]}, r'loads\.1\.force.*force = "2 kN"'),
        ({"loads": "1 kN"}, "loads.*a list"),
    ],
)
def test_a_fault_names_its_key(keys, message):
    with pytest.raises(sw.DesignError, match=f"(?s){message}"):
        beam(**keys)
