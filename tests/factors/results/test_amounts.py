from decimal import Decimal

import pytest

from factors.results.amounts import Amount


def amount(*ends):
    return Amount(*(end and Decimal(end) for end in ends))


@pytest.mark.parametrize(
    ("ends", "cell", "words"),
    [
        (("7.4", "7.4", "7.4"), "7.4", "7.4 tons"),
        (("0", "0", "0"), "0", "0 tons"),
        (("7.4", "7.4", None), "≥ 7.4", "at least 7.4 tons"),
        (("7.4", "7.4", "9.1"), "7.4 to 9.1", "between 7.4 and 9.1 tons"),
        (("0", "9.1", "9.1"), "≤ 9.1", "at most 9.1 tons"),
        (("7.4", "9.1", "9.1"), "≤ 9.1", "between 7.4 and 9.1 tons"),
        # A floor of zero
        (("0", "0", None), "≥ 0", "not known"),
        (("0", "0", "9.1"), "0 to 9.1", "at most 9.1 tons"),
        # No figure
        (("0", None, None), "No data", "not known"),
        (("0", None, "9.1"), "No data (≤ 9.1)", "at most 9.1 tons"),
        (("7.4", None, None), "No data (≥ 7.4)", "at least 7.4 tons"),
        # The figure is neither end
        (("7.4", "8", "9.1"), "≈ 8 (7.4 to 9.1)", "about 8 tons (between 7.4 and 9.1 tons)"),
        (("0", "8", "9.1"), "≈ 8 (≤ 9.1)", "about 8 tons (at most 9.1 tons)"),
        (("7.4", "8", None), "≈ 8 (≥ 7.4)", "about 8 tons (at least 7.4 tons)"),
        (("0", "8", None), "≈ 8", "about 8 tons (it may be more or less)"),
        # Equal after rounding
        (("7.4", "7.4", "7.40001"), "7.4", "7.4 tons"),
        (("7.39999", "7.4", "7.4"), "7.4", "7.4 tons"),
        (("7.39999", "7.4", "9.1"), "7.4 to 9.1", "between 7.4 and 9.1 tons"),
        (("7.39999", "7.4", None), "≥ 7.4", "at least 7.4 tons"),
        (("0", "9.1", "9.10001"), "≤ 9.1", "at most 9.1 tons"),
        # Tiny and large
        (("3e-9", "3e-9", "4.5e-9"), "3e-9 to 4.5e-9", "between 3e-9 and 4.5e-9 tons"),
        (("0", None, "3e-12"), "No data (≤ 3e-12)", "at most 3e-12 tons"),
        (("23600", "23600", "23601"), "23,600 to 23,601", "between 23,600 and 23,601 tons"),
    ],
)
def test_wording(ends, cell, words):
    assert (amount(*ends).cell(), amount(*ends).words("tons")) == (cell, words)


def test_what_is_not_emitted_keeps_its_reason():
    assert amount("0", None, "0").cell(absent="Not applicable") == "Not applicable"


@pytest.mark.parametrize(("bound", "cell"), [("", "5"), ("lower", "≥ 5"), ("upper", "≤ 5"), ("mixed", "≈ 5")])
def test_the_first_engines_figures_print_as_they_were_signed(bound, cell):
    assert Amount.of(Decimal(5), bound).cell() == cell
