"""A monitored year ready to print. It needs only the document, so a submission can show it too."""

from dataclasses import dataclass
from functools import cached_property

from django.utils.safestring import SafeString

from factors.document import Process
from factors.document.monitoring import Monitoring, Series
from factors.engine.monitoring.hours import FILL_RULE, Span, State, year_of
from factors.engine.monitoring.working import oddities_of
from factors.library.substances import Substance, bundled_substances
from factors.programs import Program
from factors.results.amounts import Amount
from factors.units.display import figure
from factors.units.percentages import down_to_tenths
from factors.units.quantities import quantity
from inventory.results.monitored_year_chart import NARROW, year_chart


@dataclass
class Summary:
    estimate: Monitoring
    series: Series
    substance: Substance
    program: Program
    fill_rule = FILL_RULE

    @property
    def year(self) -> Span:
        return year_of(self.series)

    @property
    def small_unit(self) -> str:
        return self.program.usual_unit("small_mass")

    @property
    def rate_unit(self) -> str:
        return f"{self.small_unit}/h"

    def _row(self, span: Span) -> dict[str, str]:
        available, uncovered = span.availability_percent, span.count(State.UNCOVERED)
        mass = Amount.of(span.kg, "lower" if uncovered else "").cell(self.program.number)
        return {
            "month": f"{span.start:%b %Y}",
            "mass": mass,
            "operating": f"{span.operating_hours:,}",
            "valid": f"{span.count(State.VALID):,}",
            "filled": f"{span.count(State.FILLED, State.SUBSTITUTED):,}",
            "uncovered": f"{uncovered:,}",
            # Rounded down, so that one missing hour never shows as 100%.
            "availability": "–" if available is None else f"{figure(down_to_tenths(available))}%",
        }

    @cached_property
    def whole(self) -> dict[str, str]:
        return self._row(self.year)

    @property
    def months(self) -> list[dict[str, str]]:
        return [self._row(month) for month in self.year.months]

    @property
    def highest(self) -> dict[str, str]:
        if not (hour := self.year.highest):
            return {}
        rate = figure(quantity(hour.kg or 0, "kg").to(self.small_unit))
        return {"rate": rate, "when": f"{hour.start:%H:%M on} {hour.start.day} {hour.start:%B}"}

    @property
    def oddities(self) -> list[str]:
        return list(oddities_of(self.series).values())

    @cached_property
    def chart(self) -> SafeString:
        return year_chart(self.year, self.substance.name, self.small_unit)

    @property
    def narrow_chart(self) -> SafeString:
        return year_chart(self.year, self.substance.name, self.small_unit, NARROW)


def summaries_of(process: Process, program: Program, substance: str = "") -> list[Summary]:
    """Summarise each of a process's estimates that came from a file, or the one for a substance's code."""
    table = bundled_substances()
    summaries = [
        Summary(estimate, estimate.series, table[table.code_of(estimate.substance)], program)
        for estimate in process.estimates
        if isinstance(estimate, Monitoring) and estimate.series
    ]
    return [summary for summary in summaries if substance in ("", summary.substance.code)]
