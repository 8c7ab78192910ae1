import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from steamwright.quantities import QuantityError, read_quantity
from steamwright.unit_table import NAMES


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
        ("0,125", "", 0.125),
        ("12,5 at", "bar gauge", 12.258),
        ("12 ATÜ", "bar gauge", 11.768),
        ("13 ata", "bar gauge", 11.768),
        ("150 PSI gage", "bar gauge", 10.342),
        ("1\u202f100,5 PSi", "kW", 809.42),
        ("1,100.5 PS", "kW", 809.42),
        ("1.100,5 PS", "kW", 809.42),
        ("1'100 PS", "kW", 809.05),
        ("1.125 in", "mm", 28.575),
        ("24 1/2 in", "mm", 622.3),
        ("24-1/2 inches", "mm", 622.3),
        ("24¹⁄₂ in.", "mm", 622.3),
        ('24.5"', "mm", 622.3),
        ("24.5”", "mm", 622.3),
        ("18 ft 6 in", "mm", 5638.8),
        ("18ft6in", "mm", 5638.8),
        ("18'-6 1/2\"", "mm", 5651.5),
        ("18′ 6″", "mm", 5638.8),
        ("−1 ft 6 in", "mm", -457.2),
        ("75 U/min", "rpm", 75),
        ("75 R.P.M.", "rpm", 75),
        ("75 min⁻¹", "rpm", 75),
        ("75 revs per minute", "rpm", 75),
        ("8.5 KN", "kn", 8.5),
        ("8.5 KN", "N", 8500),
        ("450 kg/cm2", "MPa", 44.13),
        ("100 lb/sq in", "bar gauge", 6.8948),
        ("3 t", "N", 29420),
        ("3 t", "kg", 3000),
        ("100 lbf ft", "N m", 135.58),
        ("100 lb ft2", "kg m2", 4.214),
        ("35º", "deg", 35),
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
        ("1,10,0 PS", "kW", "two ways"),
        ("10² mm", "mm", "two ways"),
        ("12 5 at", "bar gauge", "two ways"),
        ("18 ft 6", "mm", "not in inches"),
        ("3 tons", "kg", "long or short"),
        ("150 psi", "kW", "wrong kind"),
        ("1e308 km", "mm", "finite"),
        pytest.param("1" * 101, "", "100 characters", id="long"),
    ],
)
def test_refuse(written, unit, cause):
    with pytest.raises(QuantityError, match=cause):
        read_quantity(written, unit)


UNITS = st.sampled_from(["", "mm", "kW", "rpm", "bar gauge", "bar abs", "MPa", "N m", "kg m2", "deg"])
PIECES = [*NAMES, *"0123456789" * 4, *" .,/-+*^%()'\"e½²°", "gauge", "abs", "atü", " 1/min", "1e999", "ft "]
fuzz = settings(max_examples=200, deadline=None, derandomize=True, database=None)


@fuzz
@given(
    st.text(max_size=12)
    | st.lists(st.sampled_from(PIECES), max_size=8).map("".join)
    | st.floats()
    | st.integers(),
    UNITS,
)
def test_anything_is_a_finite_number_or_a_message(written, unit):
    with suppress(QuantityError):
        assert math.isfinite(read_quantity(written, unit))


@fuzz
@given(
    st.integers(0, 10**8),
    st.sampled_from(["", "5", "25", "125", "0625"]),
    st.sampled_from(["", " ", "\u00a0", "\u202f"]),
    st.sampled_from(".,"),
    st.sampled_from(
        [("mm", 1), (" cm", 10), ("\u00a0M", 1000), (" Inch", 25.4), ('"', 25.4), (" ft", 304.8)]
    ),
)
def test_a_number_is_read_rightly_or_is_ambiguous(whole, decimals, thousands, point, unit):
    written = f"{whole:,}".replace(",", thousands) + (decimals and point + decimals) + unit[0]
    if point == "," and len(decimals) == 3 and 0 < whole < 1000:
        with pytest.raises(QuantityError, match="thousands or decimals"):
            read_quantity(written, "mm")
    else:
        assert read_quantity(written, "mm") == approx(float(f"{whole}.{decimals}") * unit[1], rel=1e-10)


@fuzz
@given(st.integers(0, 300), st.integers(0, 11), st.integers(1, 63))
def test_feet_inches_and_a_fraction(feet, inches, parts):
    expected = 304.8 * feet + 25.4 * (inches + parts / 64)
    assert read_quantity(f"{feet} ft {inches} {parts}/64 in", "mm") == approx(expected)
