"""Reading a logger's file into estimates. This is the only step that sees the file."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime, time

from factors.base.errors import InputError, at_field
from factors.document.monitoring import Channel, Layout, Monitoring
from factors.engine.context import ProcessContext
from factors.engine.monitoring.conversion import Conversion, conversion_of
from factors.formats.monitoring.cells import read_cells
from factors.formats.monitoring.clocks import in_standard_time
from factors.formats.monitoring.guess import guess, is_mass_or_rate
from factors.formats.monitoring.logs import Log, choose_log, read_logs
from factors.formats.monitoring.reduction import Reduction
from factors.formats.monitoring.rows import MOST_UNITS, emission_units, of_one_unit, timed_rows
from factors.units.display import listing

Progress = Callable[[int, str], object]


def _columns(layout: Layout, channels: Sequence[Channel]) -> Iterator[tuple[str, str]]:
    """List every column that is named, with the field that names it."""
    yield layout.date, "layout.date"
    named = [(layout.time, "layout.time"), (layout.operating, "layout.operating")]
    named += [(title, "layout.emission_unit_columns") for title in layout.emission_unit_columns]
    named += [(title, "channel") for channel in channels for title in (channel.column, channel.flag)]
    yield from ((title, field) for title, field in named if title)


def _open(context: ProcessContext, log: Log, layout: Layout, channels: list[Channel]) -> Reduction:
    named = [log.index(title, field) for title, field in _columns(layout, channels)]
    cells, stamps = of_one_unit(*timed_rows(read_cells(log, [0, *named]), layout), layout)
    numeric = [channel.column for channel in channels]
    if layout.operating_as != "status":
        numeric.append(layout.operating)
    mark = layout.decimal or cells.decimal_mark(log.index(title) for title in numeric if title)
    document = context.plant.document
    start = datetime.combine(context.plant.program.period_dates(document.year, document.period)[0], time())
    return Reduction(context, layout, cells, mark, in_standard_time(cells, stamps, layout, start), start)


def _completed(context: ProcessContext, log: Log, estimate: Monitoring) -> Monitoring:
    """Fill in from the file's titles whatever the estimate leaves out."""
    if estimate.layout and estimate.layout.date and estimate.channel:
        return estimate
    guessed = guess(log, context.plant.library.substances, context.plant.program.ton)
    layout = estimate.layout or guessed.layout
    if not layout.date:
        layout = guessed.layout.model_copy(update={name: getattr(layout, name) for name in layout.model_fields_set})
    substance = context.plant.substance(estimate.substance, "substance")
    found = [channel for code, channel in guessed.channels if code == substance.code]
    found = [channel for channel in found if is_mass_or_rate(channel.unit)] or found
    if not estimate.channel and len(found) != 1:
        titles = listing(repr(title) for title in [channel.column for channel in found] or log.titles[:40])
        problem = "More than one column could be" if found else "No column is plainly"
        raise InputError(f"{problem} {substance.name}. Give the `column` and its `unit`, from {titles}.", "channel")
    return estimate.model_copy(update={"layout": layout, "channel": estimate.channel or found[0]})


def units_in(log: Log, layout: Layout) -> list[str]:
    """List the emission units that a file holds, for someone to choose from."""
    if not layout.emission_unit_columns:
        return []
    cells = read_cells(log, map(log.index, layout.emission_unit_columns))
    return [name for name in emission_units(cells, layout)[0] if name.strip(" /")][:MOST_UNITS]


def import_file(
    context: ProcessContext,
    data: bytes,
    name: str,
    estimates: Sequence[Monitoring],
    progress: Progress = lambda *_: None,
) -> list[Monitoring]:
    """Give the estimates back with their hourly series. An error's field starts with its estimate's position."""
    sha256, logs = hashlib.sha256(data).hexdigest(), read_logs(data, name)
    plans: dict[tuple[int, Layout], list[tuple[int, Monitoring, Channel, Conversion]]] = {}
    for position, estimate in enumerate(estimates):
        log = choose_log(logs, estimate.layout.sheet if estimate.layout else "")
        with at_field(position):
            estimate = _completed(context, log, estimate)
            conversion = conversion_of(context, estimate, context.plant.substance(estimate.substance, "substance"))
        assert estimate.layout and estimate.channel
        plans.setdefault((logs.index(log), estimate.layout), []).append(
            (position, estimate, estimate.channel, conversion)
        )

    done: dict[int, Monitoring] = {}
    for (place, layout), plan in plans.items():
        progress(10 + 85 * len(done) // len(estimates), "Reading the rows")
        needed = {"production"} | {name for *_, found in plan for name in found.powers}
        if any(found.needs_flow for *_, found in plan):
            needed.add("flow")
        channels = [channel for _, _, channel, _ in plan] + [getattr(layout, name) for name in sorted(needed)]
        file = _open(context, logs[place], layout, list(filter(None, channels)))
        for position, estimate, channel, conversion in plan:
            progress(40 + 55 * len(done) // len(estimates), f"Working out the hours of {channel.column}")
            series = file.series(channel, conversion, sha256)
            done[position] = estimate.model_copy(update={"file": name, "series": series, "periods": ()})
    return [done[position] for position in range(len(estimates))]
