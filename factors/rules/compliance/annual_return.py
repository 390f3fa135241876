"""The return of a program such as the NPI: each reportable substance by destination, and transfers."""

from bisect import insort

from factors.engine.process import ProcessResult
from factors.engine.substance_tree import has_figure
from factors.engine.totals import add_up
from factors.programs import Rule
from factors.results.compliance import AnnualReturn, Release, ReturnRow
from factors.results.figures import ZERO, Line, Status, Verdict, combined_bound
from factors.rules.thresholds import RuleInputs
from factors.rules.thresholds.verdicts import reported_by
from factors.units.display import listing

DESTINATIONS = {"air-point": "Air, point", "air-fugitive": "Air, fugitive", "water": "Water", "land": "Land"}
_BURNERS = ("kiln", "boiler", "engine", "furnace")


def burns_fuel(result: ProcessResult) -> bool:
    """With no source to say, a process with a stack is taken to burn fuel, so that nothing is left out unseen."""
    if result.process.combustion is not None:
        return result.process.combustion
    source = result.context.source
    return bool(source.fuel or source.kind in _BURNERS) if source else not result.context.is_fugitive


def _releases(lines: list[Line]) -> dict[str, Release]:
    releases: dict[str, Release] = {}
    for line in lines:
        masses = (
            {"air-point": line.point_kg, "air-fugitive": line.fugitive_kg}
            if line.medium == "air"
            else {line.medium: line.kg}
        )
        bands = [band for band, _ in line.band.parts] or [line.band] if line.band else []
        for destination, kg in masses.items():
            if kg is not None:
                if not (release := releases.get(destination)):
                    release = releases[destination] = Release(ZERO, [])
                release.kg += kg
                for band in bands if kg or not line.kg else ():
                    if band.technique not in release.techniques:
                        insort(release.techniques, band.technique)
    return releases


def _row(inputs: RuleInputs, code: str, rules: list[Rule]) -> ReturnRow:
    plant, results, notes = inputs.plant, inputs.actual, []
    if code in plant.program.combustion_only:
        if others := [r.process.label for r in results if has_figure(r.lines, code) and not burns_fuel(r)]:
            notes.append(f"Only combustion counts, so this leaves out {listing(others)}.")
        results = [result for result in results if burns_fuel(result)]
    wanted = [ProcessResult(r.context, {code: r.lines[code]}) for r in results if code in r.lines]
    wanted += [result for result in results if not result.lines]
    discharged = [line for line in inputs.waste.lines if line.substance == code]
    totals = add_up(plant, wanted, discharged)
    status = min((total.status for total in totals), key=list(Status).index, default=Status.NO_DATA)
    missing = {process for total in totals if total.kg is not None for process in total.missing}
    if missing:
        notes.append(f"No figure for {listing(r.process.label for r in results if r.process.id in missing)}.")
    releases = _releases([line for result in wanted for line in result.lines.values()] + discharged)
    bound = combined_bound(total.bound for total in totals)
    return ReturnRow(code, plant.name(code), [rule.id for rule in rules], status, releases, bound, notes)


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
