"""The return of a program such as the NPI: each reportable substance by destination, and transfers."""

from operator import attrgetter

from factors.engine.ledger.sums import add_up, substance
from factors.engine.process import ProcessResult
from factors.library.kinds import COMBUSTION
from factors.programs import Rule
from factors.results.compliance import AnnualReturn, Release, ReturnRow
from factors.results.figures import ZERO, Line, Status, Verdict, combined_bound
from factors.rules.thresholds import RuleInputs
from factors.rules.thresholds.verdicts import reported_by
from factors.units.display import listing

DESTINATIONS = {"air-point": "Air, point", "air-fugitive": "Air, fugitive", "water": "Water", "land": "Land"}


def burns_fuel(result: ProcessResult) -> bool:
    """With no source to say, a process with a stack is taken to burn fuel, so that nothing is left out unseen."""
    process = result.process
    is_unsaid = not result.context.source and process.combustion is None and process.kinds is None
    return not result.context.is_fugitive if is_unsaid else COMBUSTION in result.context.kinds


def _releases(lines: list[Line]) -> dict[str, Release]:
    releases: dict[str, Release] = {}
    known = [line for line in lines if line.kg is not None]
    for destination in DESTINATIONS:
        medium, _, way = destination.partition("-")
        mass = attrgetter(f"{way}_kg" if way else "kg")
        if here := [line for line in known if line.medium == medium]:
            bands = {id(line.band): line.band for line in here if line.band and (mass(line) or not line.kg)}.values()
            techniques = {part.technique for band in bands for part in [each for each, _ in band.parts] or [band]}
            releases[destination] = Release(sum(map(mass, here), ZERO), sorted(techniques))
    return releases


def _row(inputs: RuleInputs, code: str, rules: list[Rule]) -> ReturnRow:
    plant, results, notes = inputs.plant, inputs.ledger.results, []
    lines = inputs.ledger.entries(substance(plant, code))
    if code in plant.program.combustion_only:
        others = {line.process: line for line in lines if not burns_fuel(results[line.process])}
        if left_out := [results[process].label for process, line in others.items() if line.kg is not None]:
            notes.append(f"Only combustion counts, so this leaves out {listing(left_out)}.")
        lines = [line for line in lines if line.process not in others]
    lines = [*lines, *(line for line in inputs.waste.lines if line.substance == code)]
    amount, status = add_up(lines), min((line.status for line in lines), key=list(Status).index, default=Status.NO_DATA)
    missing = [results[line.process].label for line in lines if line.status.is_gap and amount.figure is not None]
    if missing:
        notes.append(f"No figure for {listing(missing)}.")
    bound = combined_bound([amount.bound, "lower" if missing else ""])
    known = amount if lines else None
    return ReturnRow(code, plant.name(code), [rule.id for rule in rules], status, _releases(lines), bound, notes, known)


def build_return(inputs: RuleInputs, verdicts: list[Verdict]) -> AnnualReturn | None:
    program, document = inputs.plant.program, inputs.plant.document
    if program.reports_everything:
        return None
    reported = reported_by(inputs, verdicts)
    undecided = list(dict.fromkeys(verdict.name for verdict in verdicts if verdict.status == "unknown"))
    due_for = {code for code, rules in reported.items() if any(rule.reports_transfers for rule in rules)}
    transfers = inputs.waste.transfers
    return AnnualReturn(
        kind="full" if reported else "undecided" if undecided else "sub-threshold",
        due=program.due_date(document.year, document.period),
        rows=[_row(inputs, code, rules) for code, rules in reported.items()],
        required_transfers=[line for line in transfers if line.substance in due_for and line.mandatory],
        voluntary_transfers=[line for line in transfers if line.substance in due_for and not line.mandatory],
        unreported_transfers=[line for line in transfers if line.substance not in due_for],
        undecided=undecided,
    )
