"""A figure drawn against its threshold or limit, as SVG for pages and the PDF alike."""

from decimal import Decimal

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from factors.results.amounts import ZERO, Amount

WIDTH = 400
LINE_AT = 280  # the same in every bar, so that bars can be compared at a glance
ARROW = 8
THINNEST = 2  # a small figure must not look like none


def bar_length(share: Decimal | None, full: int) -> str:
    """Give the length of a bar that is `full` long at a share of 1."""
    if share is None or share <= 0:
        return "0.0"
    return f"{min(max(float(share) * full, THINNEST), WIDTH):.1f}"


def bar_against_line(
    share: Amount | Decimal | None, description: str, colour: str, warn_from: Decimal | None = None
) -> SafeString:
    """Draw a share of the line, in a colour named in the palette. A bar too long to fit has a break in it.

    An `Amount` is solid to its floor and pale to its ceiling. With no ceiling, a dashed arrow runs on to the edge.
    With `warn_from`, the room below the line is shaded and that share of it is marked.
    """
    known = share if isinstance(share, Amount) else Amount.of(share or ZERO)
    furthest = known.at_most or known.figure or known.at_least
    length, reach = bar_length(known.at_least, LINE_AT), bar_length(furthest, LINE_AT)
    context = {
        "description": description,
        "length": length,
        "reach": reach if reach != length else None,
        "open_from": reach if known.at_most is None and float(reach) < WIDTH - ARROW else None,
        "broken": furthest * LINE_AT > WIDTH,
        "line_at": LINE_AT,
        "warn_at": int(warn_from * LINE_AT) if warn_from else None,
        "colour": colour,
    }
    return render_to_string("components/threshold_bar.svg", context)
