"""Charts as SVG. They use presentation attributes alone, so that pages and the PDF draw them alike."""

from collections.abc import Sequence

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.text import Truncator

from factors.results.figures import Reading
from factors.units.display import figure
from inventory.results.presenter import Contribution

WIDTH = 400
LINE_AT = 280  # the same in every bar, so that bars can be compared at a glance
THINNEST = 2  # a small figure must not look like none
ROW_HEIGHT = 38
MOST_BARS = 8
COLOURS = {"tripped": "#c2622d", "below": "#0f6470", "unknown": "#77878d"}


def _length(share: float, full: int) -> str:
    return f"{min(max(share * full, THINNEST), WIDTH) if share > 0 else 0:.1f}"


def threshold_bar(reading: Reading) -> SafeString:
    """Draw a quantity against its line. A bar too long to fit is drawn with a break in it."""
    share = float(reading.share or 0)
    distance = "not known" if reading.share is None else f"{figure(reading.share * 100, 3)}% of the threshold"
    context = {
        "description": f"{reading.label}: {distance}",
        "length": _length(share, LINE_AT),
        "broken": share * LINE_AT > WIDTH,
        "line_at": LINE_AT,
        "colour": COLOURS[reading.status],
    }
    return render_to_string("inventory/results/threshold_bar.svg", context)


def sources_chart(sources: Sequence[Contribution]) -> SafeString:
    """Draw the largest sources of one substance as shares of its total."""
    shown = [source for source in sources if source.share is not None][:MOST_BARS]
    bars = [
        {
            "top": place * ROW_HEIGHT,
            "label": Truncator(source.label).chars(40),
            "percent": source.percent,
            "length": _length(float(source.share or 0), WIDTH),
        }
        for place, source in enumerate(shown)
    ]
    context = {"bars": bars, "height": len(bars) * ROW_HEIGHT, "colour": COLOURS["below"]}
    return render_to_string("inventory/results/sources_chart.svg", context) if bars else SafeString()
