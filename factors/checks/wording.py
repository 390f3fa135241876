"""Phrases that several checks share."""

from collections.abc import Iterable
from decimal import Decimal

from factors.units.display import figure, listing, rounded
from factors.units.percentages import percent_change

_MOST_NAMED = 6


def some_of(names: Iterable[str]) -> str:
    """List the first few, and count the rest."""
    names = list(dict.fromkeys(names))
    if len(names) > _MOST_NAMED + 1:
        names = [*names[:_MOST_NAMED], f"{len(names) - _MOST_NAMED} more"]
    return listing(names)


def up_or_down(ratio: Decimal) -> str:
    if ratio >= 3:
        return f"up to {figure(rounded(ratio, 2))} times as much"
    percent = abs(percent_change(Decimal(1), ratio) or Decimal(0))
    return f"{'up' if ratio > 1 else 'down'} {figure(percent, 2 if percent < 99 else 4)}%"
