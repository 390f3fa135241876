from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from factors.base.errors import InputError
from factors.library.formulas import as_written, parse_condition, parse_formula


def test_a_percentage_goes_in_as_percent():
    assert parse_formula("3.80E+01*CS").evaluate({"CS": Decimal("1.5")}) == 57


def test_a_caret_is_a_power_and_binds_tighter_than_a_product():
    assert parse_formula("2 * 3^2 + max(1, sqrt(16))").evaluate({}) == 22


def test_a_formula_is_shown_in_the_signs_used_on_paper():
    assert as_written("1.5*(silt / 12) ** 0.9") == "1.5 × (silt ÷ 12)^0.9"


def test_conditions():
    between = parse_condition("0 < sulfur <= 0.07 or sulfur == 5")
    assert [between.evaluate({"sulfur": Decimal(s)}) for s in ("0", "0.07", "0.071", "5")] == [0, 1, 0, 1]


@pytest.mark.parametrize(
    "text",
    ["9^9^9", "1/0", "ln(0)", "(-8)**0.5", "1e999", "exp(1e9)", "open('x')", "a.b", "[1]", "1 < 2", "", "(" * 300, "x"],
)
def test_what_is_not_bounded_arithmetic_is_refused(text):
    with pytest.raises(InputError):
        parse_formula(text).evaluate({})


@given(st.text(max_size=60) | st.text(alphabet="0123456789.e+-*/^() x", max_size=30))
def test_any_text_gives_a_finite_number_or_a_clean_error(text):
    try:
        value = parse_formula(text).evaluate({"x": Decimal(3)})
    except InputError as error:
        assert error.message
    else:
        assert value.is_finite()
