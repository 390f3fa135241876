"""Converting many figures to one unit, for a chart or a download. One figure needs only `Quantity.to`."""

from collections.abc import Callable
from decimal import Decimal

from factors.units.quantities import quantity


def converter(unit: str, target: str) -> Callable[[Decimal], Decimal]:
    factor = quantity(1, unit).to(target)
    return lambda value: value * factor


def from_float(value: float) -> Decimal:
    """Read a figure that a database kept or summed as a float, without the noise in its last digits."""
    return Decimal(f"{value:.14g}")


def float_converter(unit: str, target: str) -> Callable[[float], Decimal]:
    factor = float(quantity(1, unit).to(target))
    return lambda value: from_float(value * factor)
