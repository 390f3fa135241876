"""Who a re-check found to be affected, for the page and as CSV."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal

from django.db.models import Count, Q, QuerySet

from factors.analysis.revision import Move
from factors.formats.tables.writing import Value, csv_chunks
from factors.units.display import rounded
from reports.models import AffectedVersion, Recheck

_KINDS = {"verdict": "Verdict", "basis": "Basis", "emissions": "Emissions", "potential": "Potential", "fee": "Fee"}
_TITLES = (
    *("Facility identifier", "Facility", "Period", "Version", "Kind", "What moves", "As signed", "Today"),
    *("Figure as signed", "Figure today", "Unit", "Change (%)", "Cause"),
)


def gravest_first(recheck: Recheck) -> QuerySet[AffectedVersion]:
    ordered = recheck.affected.alias(failed=~Q(problem=""))
    return ordered.order_by("-failed", "-verdict_moved", "-largest_percent", "submission_id")


def with_facilities(affected: QuerySet[AffectedVersion]) -> QuerySet[AffectedVersion]:
    joined = affected.select_related("submission__report__facility")
    return joined.defer("submission__report__document", "submission__declaration")


def moves_of(affected: AffectedVersion) -> list[Move]:
    return [Move.model_validate(move) for move in affected.moves]


def by_cause(affected: AffectedVersion, most: int) -> dict[tuple[str, ...], list[Move]]:
    grouped: dict[tuple[str, ...], list[Move]] = {}
    for move in moves_of(affected)[:most]:
        grouped.setdefault(move.causes, []).append(move)
    return grouped


def counts(recheck: Recheck) -> dict[str, int]:
    return recheck.affected.aggregate(
        moved=Count("pk", filter=Q(problem="")),
        verdicts=Count("pk", filter=Q(verdict_moved=True)),
        problems=Count("pk", filter=~Q(problem="")),
    )


def causes(recheck: Recheck) -> list[tuple[str, int]]:
    """Give each cause with the number of reports that it moves, the widest first."""
    total = Counter[str]()
    for counted in recheck.batches.values_list("causes", flat=True):
        total.update(counted)
    return sorted(total.items(), key=lambda item: (-item[1], item[0]))


def _number(value: Decimal | None, digits: int) -> Decimal | None:
    return None if value is None else rounded(value, digits)


def _rows(recheck: Recheck) -> Iterator[list[Value]]:
    for affected in with_facilities(gravest_first(recheck)).iterator(chunk_size=200):
        version = affected.submission
        who: list[Value] = [version.report.facility.identifier, version.report.facility.name]
        who += [version.year_label, version.version]
        if affected.problem:
            yield [*who, "Could not be recalculated", *[None] * 7, affected.problem]
        for move in moves_of(affected):
            figures = [_number(move.before_value, 14), _number(move.after_value, 14), move.unit]
            words = [_KINDS[move.kind], move.what, move.before, move.after]
            yield [*who, *words, *figures, _number(move.percent, 6), "; ".join(move.causes)]


def as_csv(recheck: Recheck) -> Iterator[bytes]:
    return csv_chunks(_TITLES, _rows(recheck))
