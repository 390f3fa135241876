"""Ten times the processes: the whole command, and the calculation alone, which start-up cannot flatter."""

import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path

from benchmarks.measuring import MANAGE, Findings, Row, best_times, clean_environment, run_command
from benchmarks.plants import write_plant
from factors.formats.files import calculate_strictly, load_document

SIZES, ROUNDS, GOAL = (200, 2000), 5, 11


def _row(work: str, small: float, large: float, form: str) -> Row:
    ratio, against = large / small, f"{form.format(small)} at {SIZES[0]}"
    return Row(
        f"{SIZES[1]:,} processes, {work}", form.format(large), against, f"{ratio:.1f}x", f"{GOAL}x", ratio <= GOAL
    )


def _allocated(work: Callable[[], object]) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def run(folder: Path) -> Findings:
    paths, environment = [write_plant(folder, "US", size) for size in SIZES], clean_environment(folder)
    rounds = [[run_command([*MANAGE, "calculate", path], environment) for path in paths] for _ in range(3)]
    small, large = map(min, zip(*rounds, strict=True))
    yield _row("command, time", small.seconds, large.seconds, "{:.2f} s")
    yield _row("command, memory", small.megabytes, large.megabytes, "{:.0f} MB")
    calculations = [partial(calculate_strictly, load_document(path)) for path in paths]
    short, long = best_times(ROUNDS, *calculations)
    yield _row("calculation, time", short, long, "{:.2f} s")
    little, much = map(_allocated, calculations)
    yield _row("calculation, memory", little, much, "{:.0f} MB")
