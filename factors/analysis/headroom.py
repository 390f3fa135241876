"""How much more a plant can produce before it reaches each threshold and limit."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from factors.analysis.what_if import Scenario, what_if
from factors.calculation import calculate
from factors.document import Document
from factors.library import Library
from factors.programs import Program
from factors.results.figures import Verdict
from factors.results.inventory import Inventory
from factors.units.percentages import down_to_tenths

# Every figure is piecewise linear in production, so one small step gives its slope.
_STEP = Decimal("0.001")
_NOISE = Decimal("1e-9")


@dataclass(frozen=True, slots=True)
class Gauge:
    """One quantity against a threshold or a limit."""

    name: str
    label: str
    value: Decimal
    limit: Decimal
    unit: str
    reached: bool
    is_floor: bool  # an input is missing, so the line may be nearer than it seems


@dataclass(frozen=True, slots=True)
class Headroom:
    gauge: Gauge
    percent: Decimal | None  # more production, everywhere alike. None: the figure does not move with production

    @property
    def rounded_percent(self) -> Decimal | None:
        """Round down, past the arithmetic's noise, so as never to promise more room than there is."""
        return None if self.percent is None else down_to_tenths(round(self.percent, 6))


def verdict_name(verdict: Verdict, inventory: Inventory) -> str:
    return f"{verdict.name}: {inventory.names[verdict.substance]}" if verdict.substance else verdict.name


def _gauges(inventory: Inventory) -> Iterator[tuple[tuple[object, ...], Gauge]]:
    for verdict in inventory.thresholds:
        for place, reading in enumerate(verdict.readings):
            if reading.value is not None:
                reached, is_floor = "tripped" in (verdict.status, reading.status), reading.status == "unknown"
                figures = reading.value, reading.limit, reading.unit
                gauge = Gauge(verdict_name(verdict, inventory), reading.label, *figures, reached, is_floor)
                yield (verdict.rule, verdict.substance, place), gauge
    for limit in inventory.compliance.limits:
        # A rate or a concentration says nothing of how much may be made in a year.
        if limit.value is not None and limit.kind in ("annual", "rolling"):
            figures = limit.value, limit.limit, limit.unit
            gauge = Gauge("Permit limit", limit.label, *figures, limit.status == "exceeded", limit.bound == "lower")
            yield (limit.index, limit.label, limit.substance), gauge


def headroom(document: Document, library: Library, program: Program) -> list[Headroom]:
    """List the lines not yet reached, nearest first. It takes two calculations, whatever the rules."""
    more = what_if(document, library, program, Scenario(production=1 + _STEP))
    now, then = (dict(_gauges(calculate(each, library, program))) for each in (document, more))
    found = []
    for key, gauge in now.items():
        if not gauge.reached and gauge.value:
            rise = then[key].value - gauge.value if key in then else Decimal(0)
            moves = rise > gauge.value * _NOISE
            found.append(Headroom(gauge, (gauge.limit - gauge.value) / rise * _STEP * 100 if moves else None))
    return sorted(found, key=lambda room: (room.percent is None, room.percent or 0))
