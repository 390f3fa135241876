"""From the timed rows of one unit to the hourly series of each substance."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import cached_property

import numpy as np

from factors.base.errors import InputError, at_field
from factors.document.monitoring import BLANK, Channel, Layout, Oddity, Series, Tally
from factors.engine.context import ProcessContext
from factors.engine.methods.gas import ATMOSPHERE_KPA
from factors.engine.monitoring.conversion import CONDITIONS, Conversion, one, production_unit
from factors.formats.monitoring.cells import Cells, Floats, Mask
from factors.formats.monitoring.readings import Readings, read_channel, read_operating
from factors.formats.monitoring.stamps import EPOCH
from factors.formats.monitoring.timeline import (
    hourly_sum,
    interval_of,
    lay_out,
    minutes_of,
    reduce_to_hours,
    running_minutes,
)
from factors.formats.tables.model import DecimalMark
from factors.units.quantities import ZERO_CELSIUS_K, parse_kelvin

_MOST_CONFLICTS = 0.2  # of the rows. More than this is several units in one file, not a mistake.
_MOST_KG_AN_HOUR = 1e11
# What a stack's gas can be: its dry share, then its kelvin and pressure over those of a normal cubic metre.
_POSSIBLE = {"moisture": (0.01, 1.0), "temperature": (0.8, 7.0), "pressure": (0.5, 2.0)}


def _days(values: Floats, form: str, marked: Mask | None = None) -> tuple[str, ...]:
    values = np.where(values < 1e-30, 0, values)
    texts = [BLANK if value != value else format(value, form) for value in values.tolist()]
    for index in () if marked is None else np.flatnonzero(marked & ~np.isnan(values)):
        texts[index] += "s"
    return tuple(" ".join(texts[first : first + 24]) for first in range(0, len(texts), 24))


@dataclass
class Reduction:
    """What all of a file's substances share, each part worked out once."""

    context: ProcessContext
    layout: Layout
    cells: Cells
    mark: DecimalMark
    seconds: Floats
    start: datetime

    def __post_init__(self) -> None:
        log, period = self.cells.log, self.context.plant.hours_in_period * 60
        self.minutes = interval_of(self.cells, self.seconds, self.layout)
        starts = minutes_of(self.seconds - (self.start - EPOCH).total_seconds())
        starts -= self.minutes if self.layout.stamps == "end" else 0
        self.outside = (starts <= -self.minutes) | (starts >= period)
        if self.outside.all():
            first, last = (EPOCH + timedelta(seconds=moment) for moment in (self.seconds.min(), self.seconds.max()))
            raise log.error(
                f"Its rows run from {first:%d %b %Y} to {last:%d %b %Y}, and none is in the year that starts on "
                f"{self.start:%d %b %Y}. Send that year's file."
            )
        self.timeline = lay_out(starts, self.minutes, period)
        self.shares = read_operating(self.cells, self.layout, self.mark, self.minutes)
        self._shared: dict[str, Readings] = {}

    def channel(self, channel: Channel, *, signed: bool = False) -> Readings:
        return read_channel(self.cells, channel, self.layout, self.mark, signed=signed)

    def _condition(self, name: str, channel: Channel) -> Readings:
        """Read a condition of the gas as a multiple of the value at which the conversion was worked out."""
        readings = self.channel(channel, signed=name == "temperature")
        with at_field("layout", name, "unit"):
            if name == "moisture":
                readings.values = 1 - readings.values * float(one(self.context, channel.unit or "%").to("kg/kg"))
            elif name == "pressure":
                readings.values *= float(one(self.context, channel.unit).to("kPa") / ATMOSPHERE_KPA)
            else:
                low, high = (float(parse_kelvin(f"{degrees} {channel.unit}")) for degrees in (1, 2))
                readings.values = (low + (readings.values - 1) * (high - low)) / float(ZERO_CELSIUS_K)
        impossible = (readings.values < _POSSIBLE[name][0]) | (readings.values > _POSSIBLE[name][1])
        if (impossible & (self.shares > 0)).sum() > (self.shares > 0).sum() / 2:
            fix = "Check its unit. It must be absolute, not gauge." if name == "pressure" else "Check its unit."
            raise InputError(f"Most of '{channel.column}' cannot be a stack's {name}. {fix}", f"layout.{name}.unit")
        readings.values[impossible] = np.nan
        readings.oddities["sentinel"] |= impossible
        return readings

    def shared(self, name: str) -> Readings:
        if name not in self._shared:
            channel = getattr(self.layout, name)
            self._shared[name] = self._condition(name, channel) if name in CONDITIONS else self.channel(channel)
        return self._shared[name]

    def _emissions(self, channel: Channel, conversion: Conversion) -> Readings:
        readings = self.channel(channel)
        readings.values *= float(conversion.kg_per_unit)
        if conversion.needs_flow:
            readings = readings.times(self.shared("flow"))
        for name, power in conversion.powers.items():
            readings = readings.times(replace(self.shared(name), values=self.shared(name).values ** power))
        return readings

    def _conflicts(self, readings: Readings) -> Mask:
        conflicting = self.timeline.disagreeing(readings.values, self.shares) & ~self.outside
        if conflicting.sum() > max(_MOST_CONFLICTS * (~self.outside).sum(), 120):
            fix = "If it holds several units, name the column that tells them apart. Otherwise check the time column."
            row = int(self.cells.rows[conflicting.argmax()])
            raise self.cells.log.error(f"Many rows share a time and differ in their readings. {fix}", row)
        return conflicting

    @cached_property
    def _running(self) -> Floats:
        return running_minutes(self.timeline, self.shares, self.layout)

    def _running_with(self, readings: Readings, conflicting: Mask) -> Floats:
        """Let a reading speak for a row with no status, and the longest time for rows that disagree."""
        unstated = np.isnan(self.shares) & (readings.values > 0)
        if not unstated.any() and not conflicting.any():
            return self._running
        shares = np.where(unstated, 1, self.shares)
        times, which = np.unique(self.timeline.starts[conflicting], return_inverse=True)
        longest = np.full(len(times), np.nan)
        np.fmax.at(longest, which, shares[conflicting])
        shares[conflicting] = longest[which]
        return running_minutes(self.timeline, shares, self.layout)

    @cached_property
    def _production(self) -> tuple[str, ...]:
        if not self.layout.production:
            return ()
        readings, per_hour = self.shared("production"), production_unit(self.context, self.layout.production.unit)[1]
        readings.values[self.timeline.disagreeing(readings.values)] = np.nan
        made = reduce_to_hours(self.timeline, self._running, readings, is_amount=per_hour is None).amounts
        return _days(made * float(per_hour or 1), ".18g" if np.nanmax(made, initial=0) > 1e11 else ".12g")

    def series(self, channel: Channel, conversion: Conversion, sha256: str) -> Series:
        readings = self._emissions(channel, conversion)
        conflicting = self._conflicts(readings)
        running = self._running_with(readings, conflicting)
        readings.values[conflicting] = np.nan
        hourly = reduce_to_hours(self.timeline, running, readings, is_amount=conversion.is_mass)
        if (hourly.amounts > _MOST_KG_AN_HOUR).any():
            raise InputError(f"'{channel.column}' gives an impossible mass. Check its unit.", "channel.unit")
        unknown = np.isnan(running)
        uncovered = unknown.reshape(-1, 60).all(axis=1)
        operating = np.where(uncovered, np.nan, hourly_sum(np.where(unknown, 0, running)) / 60)
        operating[(operating > 0) & (operating < 1e-4)] = 1e-4
        ran = ~self.outside & (self.shares != 0)
        marked: dict[Oddity, Mask] = {kind: rows & ran for kind, rows in readings.oddities.items()}
        marked["outside"], marked["conflicting"] = self.outside, conflicting
        marked["repeated"] = self.timeline.repeats() & ~conflicting & ~self.outside
        marked["stray"] = ~ran & ~self.outside & (readings.values > 0) & conversion.is_mass
        return Series(
            sha256=sha256,
            first_day=self.start.date(),
            rows=len(self.cells.rows),
            minutes=self.minutes,
            kg_per_unit=conversion.kg_per_unit,
            uncovered_minutes=int(unknown.sum()),
            oddities={
                kind: Tally(count=int(rows.sum()), first_row=int(self.cells.rows[rows.argmax()]))
                for kind, rows in marked.items()
                if rows.any()
            },
            operating=_days(operating, ".6g"),
            kg=_days(np.where(uncovered, np.nan, hourly.amounts), ".12g", hourly.substitute),
            production=self._production,
        )
