"""The picture of a predictive model: each paired test against the fitted line."""

from decimal import Decimal

from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.text import Truncator

from factors.base.errors import InputError
from factors.document.estimates import Predictive
from factors.engine.methods.predictive import fitted_model
from factors.library.substances import bundled_substances
from factors.results.figures import FittedModel, Line
from factors.units.display import figure
from factors.units.series import converter
from inventory.results.presenter import Results

LEFT, RIGHT, TOP, BOTTOM = 64, 384, 30, 196


def _model(results: Results, line: Line) -> Predictive | None:
    process = results.document.process(line.process)
    for estimate in process.estimates if process and line.method == "predictive" else ():
        if isinstance(estimate, Predictive) and bundled_substances().find(estimate.substance).code == line.substance:
            return estimate
    return None


def _fit(results: Results, line: Line, model: Predictive) -> FittedModel:
    """The first engine stored no fit, so for its records the frozen tests are fitted again."""
    stored = (
        fit for fit in results.inventory.fits or () if (fit.process, fit.substance) == (line.process, line.substance)
    )
    return next(stored, None) or fitted_model(line.process, line.substance, model, results.program.ton)


def _scaled(value: Decimal, ends: tuple[Decimal, Decimal], start: int, stop: int) -> str:
    share = (value - ends[0]) / (ends[1] - ends[0]) if ends[1] != ends[0] else Decimal("0.5")
    return f"{start + share * (stop - start):.1f}"


def fit_chart(results: Results, line: Line) -> SafeString:
    """Draw the tests against the one variable or, with several, against what the fit predicts for them."""
    try:
        if not (model := _model(results, line)):
            return SafeString()
        fit = _fit(results, line, model)
    except InputError:
        return SafeString()
    unit = results.program.usual_unit("mass_rate")
    in_unit = converter("kg/h", unit)
    seen, fitted = ([in_unit(rate) for rate in rates] for rates in (fit.observed, fit.fitted))
    error, single = in_unit(fit.standard_error), len(model.variables) == 1
    across = [test.values[0] for test in model.tests] if single else fitted
    xs = min(across), max(across)
    ys = min(*seen, min(fitted) - error), max(*seen, max(fitted) + error)

    def point(x: Decimal, y: Decimal) -> tuple[str, str]:
        return _scaled(x, xs, LEFT + 8, RIGHT), _scaled(y, ys, BOTTOM - 8, TOP)

    first, last = (fitted[across.index(x)] for x in xs)
    corners = [(xs[0], first - error), (xs[1], last - error), (xs[1], last + error), (xs[0], first + error)]
    context = {
        "tests": [point(x, y) for x, y in zip(across, seen, strict=True)],
        "line": " ".join(",".join(point(x, y)) for x, y in ((xs[0], first), (xs[1], last))),
        "band": " ".join(",".join(point(x, y)) for x, y in corners),
        "x_title": Truncator(model.variables[0]).chars(36) if single else f"Predicted ({unit})",
        "x_ends": [figure(x) for x in xs],
        "y_ends": [figure(y, 3) for y in ys],
        "unit": unit,
        "quality": f"R² {figure(fit.r_squared, 3)}, standard error {figure(error, 3)} {unit}",
    }
    return render_to_string("inventory/results/fit_chart.svg", context)
