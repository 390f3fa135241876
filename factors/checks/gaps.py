"""Substances that must be reported, but lack a figure from some or all of their sources."""

from collections.abc import Iterator, Sequence

from factors.checks.wording import some_of
from factors.engine.context import Plant
from factors.engine.particles import SIZED
from factors.engine.process import ProcessResult
from factors.engine.rollups import HF
from factors.engine.substance_tree import Lines, has_figure, parent_substances
from factors.results.figures import Finding, Line, Status
from factors.results.findings import finding
from factors.results.inventory import Inventory
from factors.rules.compliance.annual_return import burns_fuel

NO_ESTIMATE, TOTAL_INCOMPLETE = GAP_CODES = "no-estimate", "total-incomplete"


def counts_toward(code: str, result: ProcessResult) -> bool:
    """Say whether the program wants this substance from this process."""
    return code not in result.context.plant.program.combustion_only or burns_fuel(result)


def bounding_whole(plant: Plant, code: str, lines: Lines) -> str:
    """Name what can fairly stand as an upper bound. All of VOC, say, is no useful bound for one solvent."""
    wholes = parent_substances(plant, code) if code in SIZED or code == HF else ()
    return next((whole for whole in wholes if has_figure(lines, whole)), "")


def _has_estimate(to_air: list[Line], elsewhere: list[Line]) -> bool:
    """Negligible and below detection are answers. No data is not, nor that it does not apply to one process."""
    if any(line.kg is not None for line in to_air):
        return True
    if any(line.status.is_gap for line in to_air):
        return False
    return any(line.status is not Status.NOT_APPLICABLE for line in (*to_air, *elsewhere))


def check_gaps(plant: Plant, results: Sequence[ProcessResult], inventory: Inventory) -> Iterator[Finding]:
    if not results or not all(result.finished for result in results):
        return  # the unfinished process may yet fill the gap, and it blocks submission meanwhile
    program = plant.program
    discharged = [line for line in inventory.lines if line.medium != "air"]
    for code in inventory.reportable:
        if program.reports_everything and code not in program.headline:
            continue
        name = plant.name(code)
        listing = [r for r in results if code in r.lines and counts_toward(code, r)]
        if not _has_estimate([r.lines[code] for r in listing], [line for line in discharged if line.substance == code]):
            if not program.reports_everything:
                message = f"{name} must be reported, and has no figure. Estimate it, or say why you cannot."
                yield finding(NO_ESTIMATE, message, substance=code)
        elif lacking := [r for r in listing if r.lines[code].status.is_gap and bounding_whole(plant, code, r.lines)]:
            names = some_of(sorted(result.process.id for result in lacking))
            message = f"The total for {name} has no figure from {names}. Estimate it, or say why it is left out."
            yield finding(TOTAL_INCOMPLETE, message, substance=code)
