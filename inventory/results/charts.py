"""Charts as SVG. They use presentation attributes alone, so that pages and the PDF draw them alike."""

from collections.abc import Sequence
from decimal import Decimal

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.text import Truncator

from factors.results.amounts import NOT_KNOWN, Amount
from factors.results.compliance import LimitResult
from factors.results.figures import Reading
from factors.rules.compliance.limit_figures import WARN_FROM
from factors.units.percentages import share_text
from inventory.results.presenter import Contribution
from ui.bars import WIDTH, bar_against_line, bar_length

ROW_HEIGHT = 38
MOST_BARS = 8
THRESHOLD_COLOURS = {"tripped": "chart-2", "below": "chart-1", "unknown": "chart-6"}
LIMIT_COLOURS = {"within": "chart-1", "near": "chart-2", "exceeded": "error", "unknown": "chart-6"}


def _shares(amount: Amount, line: Decimal, name: str) -> tuple[Amount | None, str]:
    """Give an amount as shares of its line, and those in words."""
    if not line:
        return None, NOT_KNOWN
    shares = amount.map(lambda value: value / line)
    return shares, shares.words(f"of the {name}", share_text)


def threshold_bar(reading: Reading) -> SafeString:
    shares, words = _shares(reading.amount, reading.limit, "threshold")
    return bar_against_line(shares, f"{reading.label}: {words}", THRESHOLD_COLOURS[reading.status])


def limit_bar(limit: LimitResult) -> SafeString:
    shares, words = _shares(limit.amount, limit.limit, "limit")
    return bar_against_line(shares, words.capitalize(), LIMIT_COLOURS[limit.status], WARN_FROM)


def sources_chart(sources: Sequence[Contribution]) -> SafeString:
    """Draw the largest sources of one substance as shares of its total."""
    shown = [source for source in sources if source.share is not None][:MOST_BARS]
    bars = [
        {
            "top": place * ROW_HEIGHT,
            "label": Truncator(source.label).chars(40),
            "percent": source.percent,
            "length": bar_length(source.share, WIDTH),
        }
        for place, source in enumerate(shown)
    ]
    context = {"bars": bars, "height": len(bars) * ROW_HEIGHT}
    return render_to_string("inventory/results/sources_chart.svg", context) if bars else SafeString()
