"""What is known of a quantity, and the one way to print it."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, Self

from factors.base.schema import Number
from factors.units.display import BOUND_SIGNS
from factors.units.display import figure as shown

Bound = Literal["", "upper", "lower", "mixed"]  # the true figure is at most, or at least, this one
Show = Callable[[Decimal], str]

ZERO = Decimal(0)
NO_DATA, NOT_KNOWN = "No data", "not known"
KEY = "≥ means at least, ≤ at most and ≈ about. In a range, the first figure is the one reported. No data is not zero."


@dataclass(frozen=True, slots=True)
class Amount:
    """At least, the figure to report (there may be none), and at most (there may be no ceiling)."""

    at_least: Number
    figure: Number | None
    at_most: Number | None

    @classmethod
    def of(cls, value: Decimal | None, bound: Bound = "") -> Self:
        """Make one from a figure and its bound, which is all that the first engine stored."""
        if value is None:
            return cls(ZERO, None, None)
        return cls(
            ZERO if bound in ("upper", "mixed") else value, value, None if bound in ("lower", "mixed") else value
        )

    @property
    def bound(self) -> Bound:
        if self.figure is None:
            return ""
        if self.at_most != self.figure:
            return "mixed" if self.at_least < self.figure else "lower"
        return "upper" if self.at_least < self.figure else ""

    @property
    def is_exact(self) -> bool:
        return self.at_least == self.at_most

    @property
    def is_unknown(self) -> bool:
        """Say whether it could be anything at all. A floor of zero tells nothing."""
        return not self.at_least and not self.figure and self.at_most is None

    def __add__(self, other: "Amount") -> "Amount":
        known = [value for value in (self.figure, other.figure) if value is not None]
        most = None if self.at_most is None or other.at_most is None else self.at_most + other.at_most
        return Amount(self.at_least + other.at_least, sum(known, ZERO) if known else None, most)

    def map(self, convert: Callable[[Decimal], Decimal]) -> "Amount":
        least = convert(self.at_least)
        others = (
            None if v is None else least if v == self.at_least else convert(v) for v in (self.figure, self.at_most)
        )
        return Amount(least, *others)

    def capped(self, cap: Decimal) -> "Amount":
        value = None if self.figure is None else min(self.figure, cap)
        return Amount(min(self.at_least, cap), value, cap if self.at_most is None else min(self.at_most, cap))

    def cell(self, show: Show = shown, absent: str = NO_DATA) -> str:
        """Print it for a table or chart: 7.4, ≥ 7.4, ≤ 9.1, 7.4 to 9.1, or why there is no figure.

        The first number is always the figure. Ends that round to the same are not told apart.
        """
        least, most = show(self.at_least), None if self.at_most is None else show(self.at_most)
        floor, ceiling = BOUND_SIGNS["lower"] + least, f"{BOUND_SIGNS['upper']}{most}"
        if self.figure is None:
            lead = absent
        elif (value := show(self.figure)) == most:
            return value if least == most else ceiling
        elif value == least:
            return f"{least} to {most}" if most else floor
        else:
            lead = BOUND_SIGNS["mixed"] + value
        if self.at_least:
            return f"{lead} ({least} to {most})" if most else f"{lead} ({floor})"
        return f"{lead} ({ceiling})" if self.at_most else lead

    def words(self, unit: str, show: Show = shown) -> str:
        """Print it for a sentence, to follow "is": between 7.4 and 9.1 tons."""
        least, most = show(self.at_least), None if self.at_most is None else show(self.at_most)
        if least == most:
            return f"{least} {unit}"
        if self.at_least:
            span = f"between {least} and {most} {unit}" if most else f"at least {least} {unit}"
        else:
            span = f"at most {most} {unit}" if most else ""
        if self.figure is not None and (value := show(self.figure)) not in (least, most):
            return f"about {value} {unit} ({span or 'it may be more or less'})"
        return span or NOT_KNOWN


def unbroken(cell: str) -> str:
    """Keep each sign with its number, where a narrow cell may wrap."""
    for sign in filter(None, BOUND_SIGNS.values()):
        cell = cell.replace(sign, sign.replace(" ", "\xa0"))
    return cell


NOTHING = Amount(ZERO, ZERO, ZERO)
