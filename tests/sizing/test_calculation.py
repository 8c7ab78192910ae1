import pytest
from pytest import approx

from steamwright.sizing.calculation import Calculation
from steamwright.sizing.errors import DesignError
from steamwright.sizing.formula import formula


@formula("bore·pressure/300", "A book, I", "cm", bore=(10, 100))
def wall(bore_cm, pressure_at):
    return bore_cm * pressure_at / 300


def calculation(**pins):
    return Calculation("test", {name: lambda unit, value=value: value for name, value in pins.items()})


def test_a_formula_works_in_its_own_units_and_is_rounded_up():
    sheet = calculation()
    assert sheet.size("wall", sheet.rule(wall, 520, 9.80665)) == 18
    found = sheet.finish()["wall"]
    assert (found.calculated, found.unit, found.origin) == (approx(17.3333, rel=1e-4), "mm", "book")
    assert [(each.name, each.value, each.unit) for each in found.inputs] == [
        ("bore", 52, "cm"),
        ("pressure", approx(10), "at"),
    ]


def test_a_formula_outside_its_range_warns():
    sheet = calculation()
    sheet.rule(wall, 50, 10)
    assert "10 to 100 cm" in sheet.finish().warnings[0]


def test_a_floor_makes_a_value_proposed():
    sheet = calculation()
    sheet.size("wall", sheet.rule(wall, 100, 1), floor=4)
    assert (sheet.finish()["wall"].value, sheet.finish()["wall"].origin) == (4, "proposed")


def test_a_proportion_writes_its_own_equation():
    sheet = calculation(wall=21.3)
    sheet.size("flange", 1.5 * (sheet.size("wall", 20) + 2))
    found = sheet.finish()
    assert (found["wall"].origin, found["flange"].equation, found["flange"].value) == (
        "pinned",
        "1.5·(wall + 2)",
        35,
    )


def test_a_pin_beyond_its_limit_is_refused_with_the_limit():
    with pytest.raises(DesignError, match=r"pin\.wall.*at least 5 mm"):
        calculation(wall=2).size("wall", 20, least=5)


def test_an_unknown_pin_suggests_the_nearest():
    sheet = calculation(wal=20)
    sheet.size("wall", 20)
    with pytest.raises(DesignError, match="Did you mean 'wall'"):
        sheet.finish()


def test_a_check_fails_above_its_limit():
    sheet = calculation()
    sheet.check("low", 9.8, 100, "kgf/cm2")
    sheet.check("high", 9.9, 100, "kgf/cm2")
    assert [check.passed for check in sheet.finish().checks] == [True, False]
