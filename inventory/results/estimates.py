"""How figures were arrived at and how sure they are, and what went elsewhere than the air."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from factors.engine.methods.catalogue import TECHNIQUES
from factors.engine.release_points import by_release_point
from factors.results.figures import Bound, Line, Total, TransferLine, combined_bound
from factors.results.ranges import range_end
from factors.units.display import BOUND_SIGNS, figure
from inventory.results.monitored_year import Summary, summaries_of
from inventory.results.presenter import Contribution, Results, Row


@dataclass(frozen=True)
class UncertaintyRow:
    """How sure one total is."""

    row: Row
    range: str
    weak: str
    techniques: str
    measure_next: str


def certainty(results: Results, total: Total) -> UncertaintyRow | None:
    if total.low_kg is None or total.high_kg is None or not total.kg:
        return None
    unit = results.program.mass_unit
    low, high = (figure(range_end(total.kg, end, unit)) for end in (total.low_kg, total.high_kg))
    return UncertaintyRow(
        row=results.row(total),
        range=f"{low} to {high}",
        weak=f"{figure(total.weak_percent or Decimal(0), 3)}%",
        techniques=", ".join(TECHNIQUES[technique][1].lower() for technique in total.techniques).capitalize(),
        measure_next=total.measure_next and results.label(total.measure_next),
    )


def certainties(results: Results) -> list[tuple[str, list[UncertaintyRow]]]:
    groups = (
        (title, [found for row in rows if (found := certainty(results, row.total))])
        for title, rows in results.substance_groups
    )
    return [(title, rows) for title, rows in groups if rows]


def replaced(results: Results) -> list[Contribution]:
    """List the operator's own figures that stand in place of a published factor's."""
    return [results.contribution(line) for line in results.inventory.lines if line.library_kg is not None]


def monitored(results: Results, line: Line) -> list[Summary]:
    """Give the monitored year behind a line, if it came from a file."""
    process = results.document.process(line.process)
    return summaries_of(process, results.program, line.substance) if process and line.method == "cems" else []


def discharged(results: Results) -> list[Contribution]:
    return [results.contribution(line) for line in results.inventory.lines if line.medium != "air"]


@dataclass(frozen=True)
class Transferred:
    line: TransferLine
    label: str
    substance: str
    amount: str

    @property
    def technique(self) -> str:
        return TECHNIQUES[self.line.technique][1]


def transferred(results: Results) -> list[tuple[str, list[Transferred]]]:
    labels = {transfer.id: transfer.label for transfer in results.document.transfers}
    groups: dict[str, list[Transferred]] = {"Mandatory destinations": [], "Voluntary destinations": []}
    for line in results.inventory.transfers:
        row = Transferred(line, labels[line.transfer], results.name(line.substance), results.number(line.kg))
        groups["Mandatory destinations" if line.mandatory else "Voluntary destinations"].append(row)
    return [(title, rows) for title, rows in groups.items() if rows]


def released(results: Results) -> list[tuple[str, list[tuple[str, str]]]]:
    """Give each release point's label, and the name and amount of each substance that leaves by it."""
    cells = _release_cells(results)
    order = [total.substance for total in results.inventory.totals if total.medium == "air"]
    return [
        (
            f"{point.name} ({point.id})" if point.name else point.id,
            [(results.name(code), cells[point.id, code]) for code in order if (point.id, code) in cells],
        )
        for point in results.document.release_points
    ]


def _release_cells(results: Results) -> dict[tuple[str, str], str]:
    document, inventory = results.document, results.inventory
    if inventory.released is not None:
        return {(each.point, each.substance): each.amount.cell(results.number) for each in inventory.released}
    cells: dict[tuple[str, str], str] = {}  # as the first engine showed them
    for point, masses in by_release_point(document, inventory).items():
        feeding = {process.id for process in document.processes if process.release_points.get(point)}
        lines = [line for line in inventory.lines if line.process in feeding]
        cells |= {(point, code): _sign(lines, code) + results.number(kg) for code, kg in masses.items()}
    return cells


def _sign(lines: list[Line], code: str) -> str:
    bounds: list[Bound] = ["lower" if line.status.is_gap else line.bound for line in lines if line.substance == code]
    return BOUND_SIGNS[combined_bound(bounds)]


def uncertainty_page(results: Results, query: Mapping[str, Any]) -> dict[str, Any]:
    return {"heading": "How sure the figures are", "groups": certainties(results), "replaced": replaced(results)}


def waste_page(results: Results, query: Mapping[str, Any]) -> dict[str, Any]:
    context = {"discharged": discharged(results), "transferred": transferred(results)}
    return context | {"heading": "Water, land and transfers"}


def release_points_page(results: Results, query: Mapping[str, Any]) -> dict[str, Any]:
    return {"heading": "Emissions by release point", "released": released(results)}
