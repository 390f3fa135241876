"""Figures that are only a floor, and so cannot show that a plant is under a line."""

from collections.abc import Callable, Iterable
from decimal import Decimal

from factors.engine.ordering import share_counted
from factors.engine.particles import FILTERABLE, PRIMARY
from factors.engine.process import ProcessResult
from factors.engine.rollups import FLUORIDES, HF
from factors.engine.substance_tree import has_figure, known_parts
from factors.results.figures import ZERO, Line
from factors.rules.thresholds.inputs import Measured

Shortfall = Callable[[ProcessResult, Line], str]  # says what input a line lacks, or ""

_NO_EFFICIENCY = "is after a control, and nothing says how much that removes. Give its efficiency or an inlet figure"
_PART_YEAR = "covers only part of the year. Add the rest, or the hours that the process ran"


def of_use(result: ProcessResult, line: Line) -> str:
    return _PART_YEAR if line.incomplete else _NO_EFFICIENCY if line.control_unknown else ""


def of_emissions(result: ProcessResult, line: Line) -> str:
    if line.incomplete:
        return _NO_EFFICIENCY if line.control_unknown and not result.process.controls_enforceable else _PART_YEAR
    return "leaves out what bypasses the stack or the device. Estimate that too" if line.outlet_only else ""


def of_ducted(result: ProcessResult, line: Line) -> str:
    """What is not captured is fugitive, so only a device's downtime is missing from the outlet's figure."""
    if line.incomplete or (line.outlet_only and any(control.uptime < 100 for control in result.process.controls)):
        return of_emissions(result, line)
    return ""


def note_floors(measured: Measured, result: ProcessResult, lines: list[Line], shortfall: Shortfall) -> None:
    for line in lines:
        if reason := shortfall(result, line):
            measured.lacks(f"The figure for {result.label} {reason}.")
        elif result.finished and line.bound in ("lower", "mixed") and shortfall is not of_use:
            measured.gaps.append(f"The figure for {result.label} is only a floor; its working says why.")


def note_empty_estimate(measured: Measured, result: ProcessResult, codes: Iterable[str]) -> None:
    """The operator's monitoring has replaced the factor, so with no valid hour an input is missing."""
    if any(result.lines[code].incomplete for code in codes if code in result.gaps):
        measured.lacks(f"The monitoring of {result.label} has no valid data. Correct it, or estimate another way.")


def has_unsplit_fluorides(result: ProcessResult) -> bool:
    return has_figure(result.lines, FLUORIDES) and not has_figure(result.lines, HF)


def note_unsplit_fluorides(measured: Measured, result: ProcessResult, mass: Callable[[Line], Decimal]) -> None:
    if has_unsplit_fluorides(result):
        measured.unsplit += mass(result.lines[FLUORIDES]) / share_counted(HF, FLUORIDES)
        measured.gaps.append(f"{result.label} has only total fluorides. Say how much is hydrogen fluoride.")


def unsized_kg(result: ProcessResult, code: str, mass: Callable[[Line], Decimal]) -> Decimal:
    """Give the coarser dust that could all be of this size, since the process has no figure for the size itself."""
    if code not in PRIMARY:
        return ZERO
    plant, lines = result.context.plant, result.lines
    for size in range(PRIMARY.index(code), len(PRIMARY)):
        if has_figure(lines, FILTERABLE[size]) or has_figure(lines, PRIMARY[size]):
            coarser, known = (sum(map(mass, known_parts(plant, lines, c)), ZERO) for c in (PRIMARY[size], code))
            return max(coarser - known, ZERO)
    return ZERO
