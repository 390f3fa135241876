"""A stored series as a year of hours, with its gaps filled."""

from bisect import bisect
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

from factors.document.monitoring import BLANK, Series
from factors.results.figures import ZERO

FILL_RULE = "the mean of the valid rates before and after the gap, times the time the process ran"


class State(StrEnum):
    VALID = "valid"
    FILLED = "filled"  # by FILL_RULE
    SUBSTITUTED = "substituted"  # already, in the file
    NO_DATA = "no-data"  # it ran, and there is no valid hour to fill from
    STOPPED = "stopped"
    UNCOVERED = "uncovered"


class Hour(NamedTuple):
    start: datetime  # local standard time
    state: State
    operating: Decimal  # the share of the hour
    kg: Decimal | None

    @property
    def kg_per_hour(self) -> Decimal | None:
        """Give the rate while the process ran."""
        return self.kg / self.operating if self.kg is not None and self.operating else None


@dataclass(frozen=True)
class Span:
    """Consecutive hours: a year, a month or a day."""

    hours: tuple[Hour, ...]

    @cached_property
    def _by_state(self) -> dict[State, list[Hour]]:
        found: dict[State, list[Hour]] = {state: [] for state in State}
        for hour in self.hours:
            found[hour.state].append(hour)
        return found

    @property
    def start(self) -> datetime:
        return self.hours[0].start

    def having(self, state: State) -> list[Hour]:
        return self._by_state[state]

    def count(self, *states: State) -> int:
        return sum(len(self.having(state)) for state in states)

    def kg_of(self, *states: State) -> Decimal:
        return sum((hour.kg or ZERO for state in states for hour in self.having(state)), ZERO)

    @cached_property
    def kg(self) -> Decimal | None:
        """Give the mass, substitutes included, or None where nothing is known."""
        unknown = self.count(State.NO_DATA) or self.count(State.UNCOVERED) == len(self.hours)
        return None if unknown else self.kg_of(*State)

    @property
    def operating_hours(self) -> int:
        """Count the clock hours in which the process ran at all."""
        return len(self.hours) - self.count(State.STOPPED, State.UNCOVERED)

    @cached_property
    def operating_time(self) -> Decimal:
        return sum((hour.operating for hour in self.hours), ZERO)

    @property
    def availability_percent(self) -> Decimal | None:
        return Decimal(100 * self.count(State.VALID)) / self.operating_hours if self.operating_hours else None

    @cached_property
    def highest(self) -> Hour | None:
        """Give the valid clock hour with the most mass. A substitute is no evidence against a limit."""
        return max(self.having(State.VALID), key=lambda hour: hour.kg or ZERO, default=None)

    @cached_property
    def days(self) -> list["Span"]:
        return [Span(self.hours[first : first + 24]) for first in range(0, len(self.hours), 24)]

    @cached_property
    def months(self) -> list["Span"]:
        grouped: dict[int, list[Hour]] = {}
        for hour in self.hours:
            grouped.setdefault(hour.start.month, []).append(hour)
        return [Span(tuple(hours)) for hours in grouped.values()]

    @property
    def monthly_kg(self) -> dict[int, Decimal | None]:
        """Give each month's mass, with January as 1, in the order of the reporting period."""
        return {month.start.month: month.kg for month in self.months}


def figures(days: Iterable[str]) -> list[str]:
    return " ".join(days).split()


def _stored_hour(start: datetime, operating: str, kg: str) -> Hour:
    if operating == BLANK:
        return Hour(start, State.UNCOVERED, ZERO, None)
    share, mass = Decimal(operating), None if kg == BLANK else Decimal(kg.removesuffix("s"))
    if not share:
        return Hour(start, State.STOPPED, share, mass or ZERO)
    state = State.NO_DATA if mass is None else State.SUBSTITUTED if kg.endswith("s") else State.VALID
    return Hour(start, state, share, mass)


@lru_cache(maxsize=16)
def _year(first_day: date, operating: tuple[str, ...], kg: tuple[str, ...]) -> Span:
    midnight, step = datetime.combine(first_day, time()), timedelta(hours=1)
    stored = zip(figures(operating), figures(kg), strict=True)
    hours = [_stored_hour(midnight + index * step, *pair) for index, pair in enumerate(stored)]
    valid = [index for index, hour in enumerate(hours) if hour.state == State.VALID]
    for index, hour in enumerate(hours):
        if valid and hour.state == State.NO_DATA:
            after = bisect(valid, index)
            rates = [hours[near].kg_per_hour or ZERO for near in valid[max(after - 1, 0) : after + 1]]
            hours[index] = hour._replace(state=State.FILLED, kg=sum(rates, ZERO) / len(rates) * hour.operating)
    return Span(tuple(hours))


def year_of(series: Series) -> Span:
    return _year(series.first_day, series.operating, series.kg)


def paired_with_production(series: Series) -> tuple[Decimal, Decimal, int]:
    """Give the kg, the production and the number of hours, over the valid hours that have both."""
    pairs = [
        (hour.kg or ZERO, Decimal(made))
        for hour, made in zip(year_of(series).hours, figures(series.production), strict=False)
        if hour.state == State.VALID and made != BLANK
    ]
    return sum((kg for kg, _ in pairs), ZERO), sum((made for _, made in pairs), ZERO), len(pairs)
