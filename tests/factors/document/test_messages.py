from decimal import Decimal

import pytest

from factors.document import DocumentError, parse_document


@pytest.mark.parametrize(
    ("field", "value", "message"),
    [
        ("employees", "12.5", "Give a whole number."),
        ("employees", Decimal("12.5"), "Give a whole number."),
        ("employees", [], "Give a whole number."),
        ("employees", -1, "Give 0 or more."),
        ("latitude", "91", "Give 90 or less."),
        ("latitude", "NaN", "This must be a plain number, such as 12.5."),
    ],
)
def test_a_number_that_will_not_do_is_refused_in_plain_words(field, value, message):
    with pytest.raises(DocumentError) as raised:
        parse_document({"format": 1, "program": "us", "year": 2025, "facility": {"name": "Works", field: value}})
    assert [(problem.field, problem.message) for problem in raised.value.problems] == [(f"facility.{field}", message)]
