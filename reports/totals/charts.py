"""Charts of totals, as SVG. A year without a figure has words in place of a column."""

from collections.abc import Sequence
from decimal import Decimal
from textwrap import TextWrapper

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from factors.results.amounts import unbroken
from reports.totals.amounts import Printed
from ui.bars import THINNEST

WIDTH = 400
BASELINE = 140
TALLEST = 115
WIDEST_COLUMN = 56
LETTER_WIDTH, LINE_HEIGHT = 7, 13


def scaled(value: Decimal | None, largest: Decimal | None, full: int) -> int:
    return max(round(value / largest * full), THINNEST) if value and largest else 0


def largest_of(amounts: Sequence[Printed]) -> Decimal | None:
    return max((amount.value for amount in amounts if amount.value is not None), default=None)


def trend_chart(title: str, years: Sequence[tuple[str, Printed, str]]) -> SafeString:
    """Draw a column for each (label, amount, caption). One with a caption is paler, since it lacks something."""
    largest, step = largest_of([amount for _, amount, _ in years]), WIDTH // len(years)
    width = min(WIDEST_COLUMN, step - 12)
    wrapper = TextWrapper(step // LETTER_WIDTH, break_long_words=False, break_on_hyphens=False)
    texts = [wrapper.wrap(unbroken(amount.text)) for _, amount, _ in years]  # a range may be wider than its column
    tallest = TALLEST - LINE_HEIGHT * (max(map(len, texts)) - 1)
    columns = []
    for place, (label, amount, caption) in enumerate(years):
        height, middle = scaled(amount.value, largest, tallest), place * step + step // 2
        shape = {"middle": middle, "left": middle - width // 2, "top": BASELINE - height, "height": height}
        lines = [(BASELINE - height - 6 - up * LINE_HEIGHT, text) for up, text in enumerate(reversed(texts[place]))]
        columns.append({"label": label, "text": amount.text, "lines": lines[::-1], "caption": caption, **shape})
    context = {"title": title, "columns": columns, "width": width, "baseline": BASELINE}
    return render_to_string("reports/totals/trend.svg", context)
