"""The rows of the PDF's tables, where paper needs them shorter than the pages do."""

from django.utils.safestring import SafeString

from factors.document import ReleasePoint
from factors.results.amounts import unbroken
from factors.units.display import figure
from inventory.results import Results
from inventory.results.charts import sources_chart
from inventory.results.estimates import UncertaintyRow, certainties, released
from inventory.results.presenter import MUST_BE_REPORTED, NO_FIGURE, OTHER_SUBSTANCES, Contribution, Row
from reports.records.estimates import OwnFigure
from reports.records.record import FrozenRecord
from reports.records.summary import FindingSummary, Headline

MOST_CHARTS = 4


def substance_groups(results: Results) -> list[tuple[str, list[Row]]]:
    """Leave out what the program's return already lists, and the minor substances that have no figure."""
    left_out = {NO_FIGURE, MUST_BE_REPORTED} if results.inventory.compliance.annual_return else {NO_FIGURE}
    return [(title, rows) for title, rows in results.substance_groups if title not in left_out]


def without_figure(results: Results) -> dict[str, list[str]]:
    """Name the minor substances that have no figure, by the reason."""
    names: dict[str, list[str]] = {}
    for row in dict(results.substance_groups).get(NO_FIGURE, []):
        names.setdefault(row.total.status.label, []).append(row.name)
    return names


def main_certainties(results: Results) -> list[UncertaintyRow]:
    return [sure for title, rows in certainties(results) if title != OTHER_SUBSTANCES for sure in rows]


def finding_groups(findings: list[FindingSummary]) -> list[list[FindingSummary]]:
    """Put together the findings of one kind that stand alike and were given one reason."""
    groups: dict[tuple[str, str, str], list[FindingSummary]] = {}
    for finding in findings:
        groups.setdefault((finding.title, finding.severity, finding.reason), []).append(finding)
    return list(groups.values())


def by_release_point(results: Results, headlines: list[Headline]) -> list[tuple[str, list[str]]]:
    amounts = [(label, dict(rows)) for label, rows in released(results) if rows]
    return [(label, [found.get(results.name(main.code), "") for main in headlines]) for label, found in amounts]


def by_process(record: FrozenRecord, results: Results, headlines: list[Headline]) -> list[tuple[str, list[str]]]:
    """Set each process against the headline substances. A blank means that its source does not list one."""
    cells = {(line.process, line.substance): line for line in record.inventory.lines if line.medium == "air"}
    rows = []
    for process in record.document.processes:
        lines = [cells.get((process.id, headline.code)) for headline in headlines]
        rows.append((process.label, [unbroken(results.mass(line)) if line else "" for line in lines]))
    return rows


def _in_our_font(chart: SafeString) -> SafeString:
    # WeasyPrint does not pass the page's font down into an SVG.
    return SafeString(chart.replace("<svg ", '<svg font-family="Report, sans-serif" ', 1))


def source_charts(results: Results) -> list[tuple[str, SafeString]]:
    """Chart the headline substances that come from more than one process. Those shared alike share a chart."""
    totals = filter(None, map(results.total, results.program.headline))
    sources = [(total.name, results.sources(total.substance)) for total in totals]
    alike: dict[tuple[tuple[str, str], ...], tuple[list[str], list[Contribution]]] = {}
    for name, found in sources:
        shares = tuple((source.label, source.percent) for source in found if source.share)
        if len(shares) > 1:
            alike.setdefault(shares, ([], found))[0].append(name)
    return [("; ".join(names), _in_our_font(sources_chart(found))) for names, found in alike.values()][:MOST_CHARTS]


def with_charts(figures: list[OwnFigure]) -> list[tuple[OwnFigure, list[SafeString]]]:
    return [(own, [_in_our_font(chart) for chart in own.charts]) for own in figures]


def release_rows(record: FrozenRecord) -> list[tuple[ReleasePoint, list[str]]]:
    """Pair each release point with the processes that vent through it."""
    served: dict[str, list[str]] = {}
    for process in record.document.processes:
        for point, share in process.release_points.items():
            served.setdefault(point, []).append(process.id if share == 100 else f"{process.id} ({figure(share, 15)}%)")
    return [(point, served.get(point.id, [])) for point in record.document.release_points]
