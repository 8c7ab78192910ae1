import pytest
from pytest import approx

from steamwright.quantities import QuantityError, read_quantity


@pytest.mark.parametrize(
    ("written", "unit", "expected"),
    [
        ("1100 PS", "kW", 809.05),
        ("2500 ihp", "kW", 1864.25),
        ("1 100PS", "kW", 809.05),
        ("75 rpm", "rpm", 75),
        ("75 1/min", "rpm", 75),
        ("12 at gauge", "bar gauge", 11.768),
        ("12 at", "bar gauge", 11.768),
        ("13 at abs", "bar gauge", 11.768),
        ("220 psig", "bar gauge", 15.168),
        ("1.2 MPa (g)", "bar gauge", 12),
        ("24.5 in", "mm", 622.3),
        ("5 1/2 in", "mm", 139.7),
        ('5½"', "mm", 139.7),
        ("0.54\u00a0m", "mm", 540),
        ("450 kgf/cm²", "MPa", 44.13),
        ("8.5 kn", "m/s", 4.3728),
        ("35°", "deg", 35),
        ("70 %", "", 0.7),
        ("1/150", "", 1 / 150),
        (0.65, "", 0.65),
    ],
)
def test_read(written, unit, expected):
    assert read_quantity(written, unit) == approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("written", "unit", "cause"),
    [
        (540, "mm", "no unit"),
        ("75 mm", "rpm", "wrong kind"),
        ("75 rpn", "rpm", "not a unit"),
        ("1,100 PS", "kW", "two ways"),
        ("fast", "rpm", "number"),
        (float("nan"), "", "number"),
        ("1e999 mm", "mm", "finite"),
        ("1/0", "", "finite"),
        (True, "", "not a quantity"),
        ("3 mm", "", "plain number"),
    ],
)
def test_refuse(written, unit, cause):
    with pytest.raises(QuantityError, match=cause):
        read_quantity(written, unit)
