"""Why each substance changed from last year."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from factors.base.schema import Number
from factors.results.figures import ZERO, Medium
from factors.units.percentages import percent_change

Cause = Literal["activity", "method", "controls", "processes"]
CAUSES: dict[Cause, str] = {
    "activity": "Activity",
    "method": "Factor or method",
    "controls": "Controls",
    "processes": "Added or removed processes",
}


@dataclass(frozen=True, slots=True)
class Driver:
    """What one cause did at one process."""

    process: str
    cause: Cause
    kg: Number


@dataclass(slots=True)
class Change:
    """The parts add up to the difference exactly. A year with no figure counts as nothing in it."""

    substance: str
    medium: Medium
    before_kg: Number | None
    after_kg: Number | None
    parts: dict[Cause, Number]
    drivers: list[Driver] = field(default_factory=list)  # the few largest

    @property
    def difference_kg(self) -> Decimal:
        return (self.after_kg or ZERO) - (self.before_kg or ZERO)

    @property
    def percent(self) -> Decimal | None:
        return percent_change(self.before_kg, self.after_kg)
