"""Substances that must be reported, but lack a full figure from some or all of their sources."""

from collections.abc import Iterator, Sequence

from factors.checks.wording import some_of
from factors.engine.context import Plant
from factors.engine.ledger.bounds import ceiling_of, emitted, exceeds, is_short
from factors.engine.process import ProcessResult
from factors.engine.substance_tree import Lines
from factors.library.relations import stated_relations
from factors.results.figures import ZERO, Finding, Line, Status
from factors.results.findings import finding
from factors.results.inventory import Inventory
from factors.rules.compliance.annual_return import burns_fuel

NO_ESTIMATE, TOTAL_INCOMPLETE = GAP_CODES = "no-estimate", "total-incomplete"


def counts_toward(code: str, result: ProcessResult) -> bool:
    """Say whether the program wants this substance from this process."""
    return code not in result.context.plant.program.combustion_only or burns_fuel(result)


def summed_parts(code: str) -> tuple[str, ...]:
    """List the parts that a substance is exactly the sum of, if there are any."""
    return next((r.parts for r in stated_relations() if r.whole == code and r.rest == "nothing"), ())


def _is_short(line: Line) -> bool:
    return is_short(line) and line.at_most_kg != (line.kg or ZERO)


def _rests_on_parts(lines: Lines, code: str) -> bool:
    parts = summed_parts(code)
    if not all(part in lines for part in parts) or not any(_is_short(lines[part]) for part in parts):
        return False
    own, together = emitted(ceiling_of(lines[code])), sum((emitted(ceiling_of(lines[part])) for part in parts), ZERO)
    return not exceeds(own, together) and not exceeds(together, own)


def open_entries(lines: Lines, code: str) -> list[Line]:
    """List the entries that keep a substance's figure short: its parts where their ceilings add up to its own.

    Below detection is an answer, and data for part of a year has a finding of its own.
    """
    line = lines.get(code)
    if line is None or not _is_short(line) or (line.kg is not None and line.incomplete):
        return []
    if line.kg is None and not line.status.is_gap:
        return []
    if _rests_on_parts(lines, code):
        return [entry for part in summed_parts(code) for entry in open_entries(lines, part)]
    return [line]


def _is_answered(line: Line) -> bool:
    """Negligible and below detection are answers. No data is not, nor that it does not apply to one process."""
    return line.at_most_kg == 0 if line.status.is_gap else line.status is not Status.NOT_APPLICABLE


def _gap(plant: Plant, code: str, results: Sequence[ProcessResult], discharged: list[Line]) -> Finding | None:
    name, listing = plant.name(code), [result for result in results if code in result.lines]
    if code in plant.program.combustion_only:
        listing = [result for result in listing if counts_toward(code, result)]
    lacking = [result for result in listing if result.lines[code].bounds and open_entries(result.lines, code)]
    to_air = [result.lines[code] for result in listing]
    if lacking:
        has_none = all(line.kg is None for line in to_air)
    else:
        has_none = not plant.program.reports_everything and not any(map(_is_answered, (*to_air, *discharged)))
    if has_none:
        message = f"{name} must be reported, and has no figure. Estimate it, or say why you cannot."
        return finding(NO_ESTIMATE, message, substance=code)
    if not lacking:
        return None
    what = "no figure" if all(result.lines[code].kg is None for result in lacking) else "no full figure"
    names = some_of(sorted(result.process.id for result in lacking))
    message = f"The total for {name} has {what} from {names}. Estimate it, or say why it is left out."
    return finding(TOTAL_INCOMPLETE, message, substance=code)


def check_gaps(plant: Plant, results: Sequence[ProcessResult], inventory: Inventory) -> Iterator[Finding]:
    if not results or not all(result.finished for result in results):
        return  # the unfinished process may yet fill the gap, and it blocks submission meanwhile
    discharged = [line for line in inventory.lines if line.medium != "air"]
    for code in plant.program.headline if plant.program.reports_everything else inventory.reportable:
        if found := _gap(plant, code, results, [line for line in discharged if line.substance == code]):
            yield found
