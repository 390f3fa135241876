"""Shares, percentages and percent change. What cannot be known is None, and never 0."""

from decimal import ROUND_DOWN, Decimal

from factors.units.display import figure


def fraction_of(part: Decimal | None, whole: Decimal | None) -> Decimal | None:
    """Divide a part by its whole, where both have a figure and the whole is not zero."""
    if part is None or not whole:
        return None
    return part / whole


def percent_change(before: Decimal | None, after: Decimal | None) -> Decimal | None:
    """Give the change as a percentage of `before`, where both have a figure and `before` is not zero."""
    if not before or after is None:
        return None
    return 100 * (after - before) / before


def multiplier_for(change_percent: Decimal) -> Decimal:
    """Give what a change multiplies by: 1.2 for 20% more."""
    return 1 + change_percent / 100


def down_to_tenths(percent: Decimal) -> Decimal:
    """Round towards zero, so that 99.99% never shows as 100%."""
    return percent.quantize(Decimal("0.1"), ROUND_DOWN)


def share_text(share: Decimal) -> str:
    """Show a share as a percentage: 0.125 is '12.5%'."""
    return f"{figure(share * 100, 3)}%"


def change_text(percent: Decimal | None, digits: int) -> str:
    """Show a percent change with its sign. It is blank where there is none, or none is known."""
    if not percent:
        return ""
    return f"{'+' if percent > 0 else '−'}{figure(abs(percent), digits)}%"
