"""The totals of two inventories, side by side."""

from decimal import Decimal
from typing import NamedTuple

from factors.results.figures import Total
from factors.results.inventory import Inventory


class TotalPair(NamedTuple):
    before: Total | None
    after: Total | None
    either: Total

    @property
    def differs(self) -> bool:
        before, after = (total and (total.status, total.kg, total.bound) for total in (self.before, self.after))
        return before != after

    @property
    def percent(self) -> Decimal | None:
        """Give the change, where both have a figure. No figure is not zero."""
        if not (self.before and self.before.kg and self.after) or self.after.kg is None:
            return None
        return 100 * (self.after.kg - self.before.kg) / self.before.kg


def paired_totals(before: Inventory, after: Inventory) -> list[TotalPair]:
    old, new = ({(total.substance, total.medium): total for total in side.totals} for side in (before, after))
    return [TotalPair(old.get(key), new.get(key), new.get(key) or old[key]) for key in new | old]
