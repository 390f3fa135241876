"""The operator's own figures, with their working, for the check-your-answers page and the PDF."""

from typing import Any, NamedTuple

from django.utils.safestring import SafeString

from factors.results.figures import FACTOR_METHOD, ROLL_UP, Line
from inventory.results import Results, estimates
from inventory.results.fit_chart import fit_chart
from inventory.results.presenter import Contribution


class OwnFigure(NamedTuple):
    item: Contribution
    results: Results

    @property
    def charts(self) -> list[SafeString]:
        line = self.item.line
        monitored = [summary.chart for summary in estimates.monitored(self.results, line)]
        return [chart for chart in (*monitored, fit_chart(self.results, line)) if chart]


def is_own(line: Line) -> bool:
    return line.method not in (FACTOR_METHOD, ROLL_UP)


def estimates_context(results: Results) -> dict[str, Any]:
    own = [OwnFigure(results.contribution(line), results) for line in results.inventory.lines if is_own(line)]
    return {"own_figures": own, "transferred": estimates.transferred(results)}
