"""The indicative range of a total, as it is shown."""

from decimal import ROUND_DOWN, ROUND_UP, Decimal

from factors.units.quantities import quantity

RANGE_DIGITS = 2  # an indicative range does not merit more


def range_end(kg: Decimal, end_kg: Decimal, unit: str) -> Decimal:
    """Give one end of a range in `unit`, rounded away from the figure so that the range shown still holds it."""
    value = quantity(end_kg, "kg").to(unit)
    step = Decimal(1).scaleb(value.adjusted() - RANGE_DIGITS + 1)
    return value.quantize(step, ROUND_DOWN if end_kg < kg else ROUND_UP) if value else value
