"""Naming the likely mistake that a ratio between two figures points to."""

from decimal import Decimal

_MISTAKES = (
    (Decimal(1_000_000), "That is about a million times: check g against tonnes, or mg against kg."),
    (Decimal(2000), "That is about 2,000 times: check lb against short tons."),
    (Decimal(1000), "That is about 1,000 times: check kg against tonnes, g against kg, or a thousands separator."),
    (Decimal(100), "That is about 100 times: check a decimal point, or a percentage against a fraction."),
    (Decimal(60), "That is about 60 times: check minutes against hours or seconds."),
    (Decimal(10), "That is about 10 times: check a decimal point or an extra zero."),
    (Decimal("2.20462"), "That is about 2.2 times: check lb against kg."),
)
# A real figure can easily double, so a ratio must be this close before it is put down to pounds.
_POUND_TOLERANCE = Decimal("0.1")


def likely_mistake(ratio: Decimal, tolerance: Decimal = Decimal("0.25")) -> str:
    """Give a sentence that names the likely mistake, or "" if the ratio is within `tolerance` of none of them."""
    size = max(ratio, 1 / ratio) if ratio else ratio
    for factor, sentence in _MISTAKES:
        if abs(size / factor - 1) <= (tolerance if factor >= 10 else min(tolerance, _POUND_TOLERANCE)):
            return sentence
    return ""


def mistake_outside_range(value: Decimal, low: Decimal, high: Decimal) -> str:
    """Name the mistake of ten times or more whose correction brings a figure nearest the middle of its usual range."""
    middle = (low * high).sqrt()
    fixed = [
        (abs((candidate / middle).ln()), sentence.replace("That is", "It may be out by"))
        for factor, sentence in _MISTAKES
        for candidate in (value * factor, value / factor)
        if factor >= 10 and factor != 60 and low <= candidate <= high
    ]
    return min(fixed)[1] if fixed else ""
