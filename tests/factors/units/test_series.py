from decimal import Decimal

from factors.units.series import converter, float_converter, from_float


def test_a_converter_changes_the_unit():
    assert converter("lb/h", "kg/h")(Decimal(100)) == Decimal("45.359237")  # a pound is 0.45359237 kg


def test_a_float_loses_its_noise():
    assert from_float(0.1 + 0.2) == Decimal("0.3")
    assert float_converter("kg", "short ton")(2721.55422) == 3  # 6,000 lb
