"""Sums over the versions in force.

A sum is always of one substance to one medium, so a part is never added to its whole. A facility has one version in
force for a year and that has one row for a substance, so it is counted once.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from itertools import chain
from typing import Any, TypeVar, cast

from django.core.cache import cache
from django.db.models import Case, Count, F, FloatField, Max, Q, QuerySet, Sum, TextField, Value, When
from django.db.models.functions import Coalesce

from accounts.models import Agency
from factors.results.figures import Status
from reports.models import Review, Submission, SubmittedTotal

KEPT_SECONDS = 24 * 3600
BLOCK, BLOCKS_A_QUERY = 100, 100
YEAR = "submission__report__year"
BY_NAME = ("report__facility__name", "pk")
Kept = TypeVar("Kept")
Row = dict[str, Any]

_IS_GAP = Q(status__in=[status.value for status in Status if status.is_gap])
_IS_FLOOR, _IS_CEILING = Q(bound__in=["lower", "mixed"]), Q(bound__in=["upper", "mixed"])
_HAS_ENDS = Q(at_least_kg__isnull=False)
# A total's floor and ceiling. The first engine's rows have only a bound, which gives them as `Amount.of` does.
ENDS = {
    "least": Case(
        When(_HAS_ENDS, then="at_least_kg"),
        When(_IS_CEILING, then=0.0),
        default=Coalesce("kg", 0.0),
        output_field=FloatField(),
    ),
    "most": Case(
        When(_HAS_ENDS, then="at_most_kg"),
        When(_IS_FLOOR | _IS_GAP, then=None),
        default=Coalesce("kg", 0.0),
        output_field=FloatField(),
    ),
}
_SHAPE = 2  # of what is kept in the cache, which outlives an upgrade
_NAMES = {"label": Max("name"), "whole": Max("part_of")}
_MEASURES = {
    "sum_kg": Sum("kg"),
    "listed": Count("pk"),
    "with_figure": Count("kg"),
    "sum_least": Sum(ENDS["least"]),
    "sum_most": Sum(ENDS["most"]),
    "with_ceiling": Count(ENDS["most"]),
    "no_data": Count("pk", filter=_IS_GAP),
    "floors": Count("pk", filter=_IS_FLOOR),
    "ceilings": Count("pk", filter=_IS_CEILING),
}


def _combined(blocks: list[list[Row]]) -> list[Row]:
    alike: dict[tuple[str, str], list[Row]] = {}
    for row in chain.from_iterable(blocks):
        alike.setdefault((row["substance"], row["medium"]), []).append(row)
    combined = []
    for (substance, medium), rows in alike.items():
        row = {"substance": substance, "medium": medium} | {name: max(one[name] for one in rows) for name in _NAMES}
        row |= {name: sum(one[name] or 0 for one in rows) for name in _MEASURES}
        combined.append(row if row["with_figure"] else row | {"sum_kg": None})
    return combined


@dataclass(frozen=True)
class Coverage:
    """How many facilities have an accepted report for a year, and how many are on the register without one."""

    accepted: int
    lacking: int


@dataclass
class Sums:
    agency: Agency

    def versions(self) -> QuerySet[Submission]:
        return Submission.objects.in_force().filter(review__agency=self.agency).order_by()

    def totals(self, **of_versions: Any) -> QuerySet[SubmittedTotal]:
        return SubmittedTotal.objects.filter(submission__in=self.versions().filter(**of_versions))

    @cached_property
    def _stamps(self) -> dict[int, tuple[object, ...]]:
        """Sum up which versions are accepted in each year. Totals are frozen, so a kept sum lasts as long as this."""
        accepted = Review.objects.filter(agency=self.agency, status="accepted").values_list("year").order_by("year")
        return {row[0]: row for row in accepted.annotate(Count("pk"), Sum("pk"), Max("decided_at"))}

    def _kept(self, question: tuple[object, ...], answer: Callable[[], Kept], year: int | None = None) -> Kept:
        stamp = self._stamps if year is None else self._stamps.get(year)
        key = sha256(repr((_SHAPE, self.agency.pk, stamp, question)).encode()).hexdigest()
        return cast(Kept, cache.get_or_set(f"sums:{key}", answer, KEPT_SECONDS))

    @cached_property
    def coverage(self) -> dict[int, Coverage]:
        """Cover each year from the first with an accepted report to the last."""
        accepted = self._kept(
            ("years",), lambda: dict(self.versions().values_list("report__year").annotate(Count("pk")))
        )
        last_years = self.agency.facilities.order_by().values_list("closure__last_year").annotate(Count("pk"))
        found = {}
        for year in range(min(accepted), max(accepted) + 1) if accepted else ():
            expected = sum(number for last, number in last_years if last is None or last >= year)
            found[year] = Coverage(accepted.get(year, 0), max(0, expected - accepted.get(year, 0)))
        return found

    def _blocks(self, year: int) -> list[list[Row]]:
        """Sum a year's versions in blocks of neighbouring keys. An acceptance then costs one block, not the year."""
        members: dict[int, dict[int, str]] = {}  # the hashes tell versions apart after a restore has reused keys
        for pk, digest in sorted(self.versions().filter(review__year=year).values_list("pk", "sha256")):
            members.setdefault(pk // BLOCK, {})[pk] = digest[:16]
        key = f"sums:blocks:{_SHAPE}:{self.agency.pk}:{year}"
        kept: dict[int, tuple[dict[int, str], list[Row]]] = cache.get(key, {})
        blocks = {number: block for number, block in kept.items() if block[0] == members.get(number)}
        if stale := [number for number in members if number not in blocks]:
            blocks |= {number: (members[number], []) for number in stale}
            for first in range(0, len(stale), BLOCKS_A_QUERY):
                keys = [pk for number in stale[first : first + BLOCKS_A_QUERY] for pk in members[number]]
                rows = SubmittedTotal.objects.filter(submission__in=keys)
                grouped = rows.values("substance", "medium", block=F("submission_id") / BLOCK)
                for row in grouped.annotate(**_NAMES, **_MEASURES):
                    blocks[row["block"]][1].append(dict(row))
            cache.set(key, blocks, KEPT_SECONDS)
        return [blocks[number][1] for number in members]

    def by_substance(self, year: int) -> list[Row]:
        return self._kept(("substances", year), lambda: _combined(self._blocks(year)), year)

    def by_year(self, substance: str, medium: str) -> dict[int, Row]:
        rows = self.totals().filter(substance=substance, medium=medium).values(year=F(YEAR))
        measured = rows.annotate(**_NAMES, **_MEASURES)
        return self._kept(("trend", substance, medium), lambda: {row["year"]: dict(row) for row in measured})

    def by_industry(self, substance: str, medium: str) -> list[Row]:
        """Give a row for each industry and year."""
        rows = self.totals().filter(substance=substance, medium=medium)
        grouped = rows.values(
            year=F(YEAR), industry=Coalesce("submission__site__industry_code", Value(""), output_field=TextField())
        )
        return self._kept(("industries", substance, medium), lambda: list(map(dict, grouped.annotate(**_MEASURES))))

    def ranking(self, substance: str, medium: str, year: int) -> list[tuple[int, str]]:
        """List each facility's key and industry, largest emitter first and those without a figure last."""
        rows = self.totals(report__year=year).filter(substance=substance, medium=medium)
        ranked = rows.order_by(F("kg").desc(nulls_last=True), "submission")
        pairs = ranked.values_list("submission__report__facility", "submission__site__industry_code")
        return self._kept(("ranking", substance, medium, year), lambda: [(pk, code or "") for pk, code in pairs], year)

    def directory(self, year: int) -> list[int]:
        """List the keys of a year's versions, in the order of their facilities' names."""
        keys = self.versions().filter(report__year=year).order_by(*BY_NAME).values_list("pk", flat=True)
        return self._kept(("directory", year), lambda: list(keys), year)
