"""A monitored year as SVG: a bar for each day, over a strip that shows where the data is not a measurement."""

from decimal import Decimal

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from factors.engine.monitoring.hours import Span, State
from factors.units.display import figure
from factors.units.series import converter

WIDE, NARROW = 720, 320
LEFT, RIGHT, TOP, PLOT_HEIGHT = 62, 10, 26, 140
TRACKS_TOP, TRACK_STEP, TRACK_HEIGHT = TOP + PLOT_HEIGHT + 28, 18, 12
THINNEST = 1.5  # one hour must still be seen
_SUBSTITUTES = (State.FILLED, State.SUBSTITUTED)
_MEASURED_COLOUR, _SUBSTITUTE_COLOUR = "chart-1", "chart-2"
_TRACKS = (
    ("Filled", _SUBSTITUTES, _SUBSTITUTE_COLOUR),
    ("No data", (State.NO_DATA, State.UNCOVERED), "error"),
    ("Stopped", (State.STOPPED,), "chart-6"),
)


def _box(left: float, top: float, width: float, height: float) -> str:
    return f"M{left:.1f} {top:.1f}h{width:.2f}v{height:.1f}h-{width:.2f}z"


def _axis_top(highest: Decimal) -> Decimal:
    power = Decimal(10) ** highest.adjusted()
    return next(step * power for step in (1, 2, 3, 4, 6, 8, 10) if step * power >= highest) if highest else Decimal(1)


def _track(year: Span, states: tuple[State, ...], top: int, plot_width: int) -> str:
    hour_width = plot_width / len(year.hours)
    runs: list[list[float]] = []
    for index in (index for index, hour in enumerate(year.hours) if hour.state in states):
        left = index * hour_width
        if runs and left <= runs[-1][1] + hour_width / 2:
            runs[-1][1] = max(runs[-1][1], left + hour_width)
        else:
            runs.append([left, left + THINNEST])
    return "".join(_box(LEFT + left, top, right - left, TRACK_HEIGHT) for left, right in runs)


def year_chart(year: Span, name: str, unit: str, full_width: int = WIDE) -> SafeString:
    plot_width = full_width - LEFT - RIGHT
    in_unit, width = converter("kg", unit), plot_width / len(year.days)
    axis_top = _axis_top(in_unit(max(day.kg_of(*State) for day in year.days)))
    measured, substituted, floor = [], [], TOP + PLOT_HEIGHT
    for index, day in enumerate(year.days):
        whole, part = (float(in_unit(day.kg_of(*states)) / axis_top) * PLOT_HEIGHT for states in (State, _SUBSTITUTES))
        if whole > part:
            measured.append(_box(LEFT + index * width, floor - whole + part, width + 0.1, whole - part))
        if part:
            substituted.append(_box(LEFT + index * width, floor - whole, width + 0.1, part))
    counts = "; ".join(f"{label.lower()}, {year.count(*states):,} hours" for label, states, _ in _TRACKS)
    context = {
        "description": f"{name}, {unit} a day through the year. Valid, {year.count(State.VALID):,} hours; {counts}.",
        "unit": unit,
        "width": full_width,
        "plot_width": plot_width,
        "half_month": plot_width // 24,
        "bars": [
            {"label": "Measured", "left": full_width - 175, "colour": _MEASURED_COLOUR, "path": "".join(measured)},
            {
                "label": "Gaps filled",
                "left": full_width - 90,
                "colour": _SUBSTITUTE_COLOUR,
                "path": "".join(substituted),
            },
        ],
        "ticks": [{"y": floor - PLOT_HEIGHT * half // 2, "label": figure(axis_top * half / 2)} for half in range(3)],
        "months": [
            {
                "x": f"{LEFT + (month.start - year.start).days * width:.1f}",
                "label": f"{month.start:%b}"[: 3 if full_width >= WIDE else 1],
            }
            for month in year.months
        ],
        "tracks": [
            {"label": label, "colour": colour, "y": top, "path": _track(year, states, top, plot_width)}
            for place, (label, states, colour) in enumerate(_TRACKS)
            for top in [TRACKS_TOP + place * TRACK_STEP]
        ],
    }
    return render_to_string("inventory/results/monitored_year_chart.svg", context)
