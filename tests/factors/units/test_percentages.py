from decimal import Decimal

import pytest

from factors.units.percentages import (
    change_text,
    down_to_tenths,
    fraction_of,
    multiplier_for,
    percent_change,
    share_text,
)


@pytest.mark.parametrize(("before", "after", "percent"), [(80, 100, 25), (100, 80, -20), (5, 0, -100), (5, 5, 0)])
def test_a_change_is_a_percentage_of_the_earlier_figure(before, after, percent):
    assert percent_change(Decimal(before), Decimal(after)) == percent
    assert Decimal(before) * multiplier_for(Decimal(percent)) == after


@pytest.mark.parametrize(
    ("base", "other"),
    [(None, Decimal(5)), (Decimal(5), None), (None, None), (Decimal(0), Decimal(5)), (Decimal(0), Decimal(0))],
)
def test_what_cannot_be_known_is_none(base, other):
    assert percent_change(base, other) is None
    assert fraction_of(other, base) is None


@pytest.mark.parametrize(("part", "whole", "text"), [(1, 8, "12.5%"), (2, 3, "66.7%"), (0, 3, "0%"), (25, 2, "1,250%")])
def test_a_share_is_shown_as_a_percentage(part, whole, text):
    assert share_text(fraction_of(Decimal(part), Decimal(whole))) == text


def test_a_change_is_shown_with_its_sign():
    assert change_text(Decimal("12.34"), 3) == "+12.3%"
    assert change_text(Decimal("-12.34"), 2) == "−12%"
    assert change_text(Decimal(0), 2) == change_text(None, 2) == ""


def test_nearly_all_is_not_rounded_up_to_all():
    assert down_to_tenths(Decimal("99.99")) == Decimal("99.9")
