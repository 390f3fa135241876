from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError

from factors.units.quantities import parse_kelvin
from inventory.editing.fields import NumberField, QuantityField, percent_field
from ui.fields import DecimalField


@pytest.mark.parametrize(("typed", "value"), [("+10%", 10), ("10 %", 10), ("−10", -10), ("−10%", -10), ("–10", -10)])
def test_a_change_in_percent_is_read_as_it_is_shown(typed, value):
    assert DecimalField(unit="%", min_value=-100).clean(typed) == value


def test_a_draft_reads_a_pasted_minus_and_a_percent_sign():
    assert NumberField("Latitude", signed=True).clean("−33.84") == "-33.84"
    assert NumberField("Factor").clean("1e−3") == "0.001"
    assert percent_field("Uptime").clean("+95%") == "95"
    assert QuantityField("Sulfur", ["%", "ppm"]).clean(("0.5%", "%")) == "0.5 %"
    assert parse_kelvin(QuantityField("Air", ["degC"], signed=True).clean(("−5", "degC"))) == Decimal("268.15")


@pytest.mark.parametrize(
    ("field", "typed", "message"),
    [
        (NumberField("Hours"), "10%", "not a percentage"),
        (QuantityField("Sulfur", ["%", "ppm"]), ("10%", "ppm"), "not a percentage"),
        (percent_field("Uptime"), "−10%", "is negative"),
        (percent_field("Uptime"), "%", "not a clear number"),
        (percent_field("Uptime"), "10–20%", "not a clear number"),
    ],
)
def test_a_sign_that_does_not_belong_is_refused(field, typed, message):
    with pytest.raises(ValidationError, match=message):
        field.clean(typed)
