"""The totals of two inventories, side by side."""

from decimal import Decimal
from typing import NamedTuple

from factors.results.figures import Total
from factors.results.inventory import Inventory
from factors.units.percentages import percent_change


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
        before, after = (total.kg if total else None for total in (self.before, self.after))
        return percent_change(before, after)


def paired_totals(before: Inventory, after: Inventory) -> list[TotalPair]:
    old, new = ({(total.substance, total.medium): total for total in side.totals} for side in (before, after))
    return [TotalPair(old.get(key), new.get(key), new.get(key) or old[key]) for key in new | old]
