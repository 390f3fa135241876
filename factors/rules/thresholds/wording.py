"""Saying in words how a figure stands against a line."""

from decimal import Decimal

from factors.programs.parts import Cycle
from factors.results.amounts import NOT_KNOWN, Amount
from factors.results.figures import Reading
from factors.units.display import figure
from factors.units.quantities import Quantity

# Enough to tell any two real figures apart, and few enough that a unit conversion cannot tip one over a line.
COMPARED_DIGITS = 15


def unit_of(amount: Quantity) -> str:
    unit = str(amount.unit)
    return unit if "/" in unit else unit.replace(" ton", " tons")


def beside(value: Decimal, line: Decimal) -> str:
    """Show a figure with enough digits that one just beside the line does not look as if it were on it."""
    if abs(value - line) * 100 > line:
        return figure(value)
    return figure(value, next((n for n in range(4, COMPARED_DIGITS) if figure(value, n) != figure(line, n)), 4))


def against(amount: Amount, line: Decimal, unit: str) -> str:
    return amount.words(unit, lambda value: beside(value, line))


def sentence(reading: Reading) -> str:
    line, amount = f"the line of {figure(reading.limit)} {reading.unit}", reading.amount
    known = against(amount, reading.limit, reading.unit)
    if reading.value is None or known == NOT_KNOWN:
        return f"{reading.label} is not known, so it cannot be set against {line}."
    if reading.status == "unknown" and amount.at_most is None:
        return f"{reading.label} is {known}, but an input is missing, so it may still reach {line}."
    if reading.status == "unknown":
        return f"{reading.label} is {known}; the line is {figure(reading.limit)}, so it may be on either side."
    if reading.status == "below" and not amount.is_exact:
        return f"{reading.label} is {known}, so it stays under {line}."
    if reading.value == reading.limit:
        return f"{reading.label} is {known}, exactly on {line}."
    side = "over" if reading.value > reading.limit else "under"
    if amount.is_exact:
        return f"{reading.label} is {known}: {figure(abs(reading.value - reading.limit))} {reading.unit} {side} {line}."
    if amount.at_least < reading.limit <= reading.value:
        return (
            f"{reading.label} is {known}. The figure reported, {beside(reading.value, reading.limit)}, is over {line}. "
            "Some of that is only an upper bound, so a measurement could bring it under."
        )
    return f"{reading.label} is {known}, which is {side} {line}."


def range_sentence(low: Decimal | None, high: Decimal | None, line: Decimal, unit: str, name: str = "line") -> str:
    if low is None or high is None or low == high:
        return ""
    span = f"Its indicative range, {figure(low, 3)} to {figure(high, 3)} {unit},"
    if low < line <= high:
        doubt = f"{span} crosses the {name}, so a better figure could change this."
        return f"Factors and measurements are themselves uncertain. {doubt}"
    return f"{span} stays {'over' if low >= line else 'under'} the {name}."


def cycle_sentence(cycle: Cycle, year: int) -> str:
    wait = (cycle.starting - year) % cycle.years
    return f"{year} is not such a year; the next is {year + wait}." if wait else f"{year} is such a year."
