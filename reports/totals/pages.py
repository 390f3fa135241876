"""The pages of totals. The agency's dashboard and its public register show the same ones."""

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django import forms
from django.db.models import Q
from django.http import Http404, QueryDict
from django.utils.http import urlencode

from accounts.models import Agency
from factors.programs import Program
from inventory.models import Facility
from inventory.programs import program_named
from reports.models import Submission
from reports.totals.amounts import Printed, of_facility, of_sum
from reports.totals.charts import largest_of, scaled, trend_chart
from reports.totals.sums import BY_NAME, ENDS, YEAR, Row, Sums
from ui.requests import paged

PAGE_SIZE = 50
YEARS_SHOWN = 5
MOST_CHARTS = 3
MEDIA = ("air", "water", "land")
NOT_LISTED = Printed("Not listed")
NO_REPORT = Printed("No report")

Context = dict[str, Any]


class Filters(forms.Form):
    year = forms.TypedChoiceField(coerce=int, required=False)
    q = forms.CharField(required=False, max_length=200, widget=forms.SearchInput)


@dataclass
class Pages:
    agency: Agency
    query: QueryDict
    root: str  # the address of the overview; the other pages are beneath it

    @cached_property
    def sums(self) -> Sums:
        return Sums(self.agency)

    @property
    def program(self) -> Program:
        return program_named(self.agency.program)

    @cached_property
    def year(self) -> int:
        """The year asked for, or the latest with an accepted report. It is 0 before there is any."""
        years = {str(year): year for year in self.sums.coverage}
        if asked := self.query.get("year"):
            if asked not in years:
                raise Http404
            return years[asked]
        return max(years.values(), default=0)

    @property
    def words(self) -> list[str]:
        return self.query.get("q", "").replace("\0", "")[:200].casefold().split()

    def _recent(self, years: list[int]) -> list[int]:
        return [year for year in years if year <= self.year][-YEARS_SHOWN:]

    def _substance_url(self, row: Row, year: int) -> str:
        return f"{self.root}substance/?" + urlencode({"code": row["substance"], "to": row["medium"], "year": year})

    def _display_order(self, row: Row) -> tuple[int, int, str]:
        headline = self.program.headline
        place = headline.index(row["substance"]) if row["substance"] in headline else len(headline)
        return MEDIA.index(row["medium"]), place, row["label"].casefold()

    def _context(self, search_label: str = "", **more: Any) -> Context:
        filters = Filters(initial={"year": self.year, "q": self.query.get("q", "")})
        choices = [(year, self.program.year_label(year)) for year in reversed(self.sums.coverage)]
        filters.fields["year"].choices = choices  # type: ignore[attr-defined]
        filters.fields["q"].label = search_label
        return {
            "agency": self.agency,
            "root": self.root,
            "year": self.year,
            "year_label": self.program.year_label(self.year),
            "coverage": self.sums.coverage.get(self.year),
            "unit": self.program.mass_label,
            "mixes_periods": len(self.program.periods) > 1,
            "industry_name": self.program.site_labels["industry_code"].label,
            "filters": filters,
            **more,
        }

    def overview(self) -> Context:
        found = sorted(self.sums.by_substance(self.year), key=self._display_order)
        before = {(row["substance"], row["medium"]): row for row in self.sums.by_substance(self.year - 1)}
        names = {row["substance"]: row["label"] for row in found}
        rows = [
            {
                **row,
                "url": self._substance_url(row, self.year),
                "whole": names.get(row["whole"], row["whole"]),
                "amount": of_sum(self.program, row),
                "before": of_sum(self.program, old) if (old := before.get((row["substance"], row["medium"]))) else None,
            }
            for row in found
        ]
        headlines = [row for row in rows if row["medium"] == "air" and row["substance"] in self.program.headline]
        matching = [
            row for row in rows if all(w in f"{row['label']} {row['substance']}".casefold() for w in self.words)
        ]
        return self._context(
            "Substance",
            headlines=[row for row in headlines if row["amount"].value is not None][:4],
            page=paged(self.query, matching, PAGE_SIZE),
            label_before=self.program.year_label(self.year - 1) if before else "",
        )

    def substance(self) -> Context:
        code, medium = self.query.get("code", ""), self.query.get("to", "air")
        known = any(
            (row["substance"], row["medium"]) == (code, medium)
            for year in sorted(self.sums.coverage, key=lambda year: year != self.year)
            for row in self.sums.by_substance(year)
        )
        if not known:
            raise Http404
        by_year, years = self.sums.by_year(code, medium), self._recent(list(self.sums.coverage))
        trend: list[Row] = [
            {
                "label": self.program.year_label(year),
                "amount": of_sum(self.program, by_year[year]) if year in by_year else NOT_LISTED,
                "coverage": coverage,
                "year": year,
            }
            for year, coverage in self.sums.coverage.items()
        ]
        name = by_year[max(by_year)]["label"]
        columns = [(row["label"], row["amount"], _caption(row)) for row in trend if row["year"] in years]
        industry = self.query.get("industry")
        ranking = [pk for pk, its in self.sums.ranking(code, medium, self.year) if industry in (None, its)]
        page = paged(self.query, ranking, PAGE_SIZE)
        return self._context(
            name=name,
            code=code,
            medium=medium,
            is_part=any(row["whole"] for row in by_year.values()),
            trend=trend[::-1],
            chart=trend_chart(f"{name} by year, in {self.program.mass_label}", columns),
            labels=[self.program.year_label(year) for year in years],
            industries=self._industries(code, medium, years),
            industry=industry,
            page=page,
            facilities=self._facility_rows(list(page), code, medium, years),
        )

    def _industries(self, code: str, medium: str, years: list[int]) -> list[Row]:
        amounts: dict[str, dict[int, Printed]] = defaultdict(dict)
        for row in self.sums.by_industry(code, medium):
            if row["year"] in years:
                amounts[row["industry"]][row["year"]] = of_sum(self.program, row)
        rows: list[Row] = [
            {
                "code": key,
                "label": self.program.industry_label(key),
                "amounts": [found.get(y, NOT_LISTED) for y in years],
            }
            for key, found in amounts.items()
        ]
        return _with_bars(sorted(rows, key=lambda row: (-(row["amounts"][-1].value or 0), row["code"])))

    def _facility_rows(self, keys: list[int], code: str, medium: str, years: list[int]) -> list[Row]:
        chosen = {"report__facility__in": keys, "report__year__in": years}
        filed = self.sums.versions().filter(**chosen).values_list("report__facility", "report__year")
        amounts = dict.fromkeys(filed, NOT_LISTED)
        totals = self.sums.totals(**chosen).filter(substance=code, medium=medium)
        for total in totals.values("submission__report__facility", YEAR, "kg", "status", **ENDS):
            amounts[total["submission__report__facility"], total[YEAR]] = of_facility(self.program, total)
        facilities = Facility.objects.in_bulk(keys)
        return _with_bars(
            [{"facility": facilities[pk], "amounts": [amounts.get((pk, y), NO_REPORT) for y in years]} for pk in keys]
        )

    def facilities(self) -> Context:
        versions = self.sums.versions().filter(report__year=self.year)
        for word in self.words:
            versions = versions.filter(
                Q(report__facility__name__icontains=word)
                | Q(report__facility__identifier__icontains=word)
                | Q(site__locality__icontains=word)
                | Q(site__industry_code=word)
            )
        matching = versions.order_by(*BY_NAME).values_list("pk", flat=True)
        keys = list(matching) if self.words else self.sums.directory(self.year)
        page = paged(self.query, keys, PAGE_SIZE)
        shown = Submission.objects.filter(pk__in=list(page)).order_by(*BY_NAME)
        rows = shown.values_list(
            "report__facility",
            "report__facility__name",
            "report__facility__identifier",
            "site__locality",
            "site__industry_code",
        )
        named = [(*row, self.program.industry_label(code)) for *row, code in rows]
        return self._context("Name, identifier, place or industry code", page=page, rows=named)

    def facility(self, pk: int) -> Context:
        found = self.sums.versions().filter(report__facility=pk).select_related("report__facility")
        versions = {version.report.year: version for version in found.defer("report__document")}
        if not versions:
            raise Http404
        if self.query.get("year") is None or self.year < min(versions):
            self.year = max(versions)
        years = self._recent(list(range(min(versions), max(versions) + 1)))
        labels = [versions[y].year_label if y in versions else self.program.year_label(y) for y in years]
        rows = self._substance_rows(pk, years, set(versions))
        charted = [row for row in rows if row["medium"] == "air" and row["substance"] in self.program.headline]
        for row in (charted := [row for row in charted if largest_of(row["amounts"])][:MOST_CHARTS]):
            columns = [(label, amount, "") for label, amount in zip(labels, row["amounts"], strict=True)]
            row["chart"] = trend_chart(f"{row['label']} by year, in {self.program.mass_label}", columns)
        return self._context(
            facility=versions[max(versions)].report.facility,
            versions=sorted(versions.items(), reverse=True),
            version=versions.get(self.year),
            labels=labels,
            rows=rows,
            charted=charted if len(years) > 1 else [],
        )

    def _substance_rows(self, pk: int, years: list[int], filed: set[int]) -> list[Row]:
        rows: dict[tuple[str, str], Row] = {}
        totals = self.sums.totals(report__facility=pk, report__year__in=years).order_by(YEAR)
        for total in totals.values("substance", "medium", "name", "part_of", "kg", "status", YEAR, **ENDS):
            blank = {"amounts": [NOT_LISTED if year in filed else NO_REPORT for year in years]}
            row = rows.setdefault((total["substance"], total["medium"]), blank)
            row.update(total, label=total["name"], url=self._substance_url(total, total[YEAR]))
            amount = of_facility(self.program, total)
            row["amounts"][years.index(total[YEAR])] = amount
        names = {row["substance"]: row["label"] for row in rows.values()}
        named = [row | {"whole": names.get(row["part_of"], row["part_of"])} for row in rows.values()]
        return sorted(named, key=self._display_order)


def _caption(row: Row) -> str:
    coverage = row["coverage"]
    expected = coverage.accepted + coverage.lacking
    return f"{row['amount'].facilities:,} of {expected:,}" if row["amount"].facilities < expected else ""


def _with_bars(rows: list[Row]) -> list[Row]:
    """Give each row the length of a bar for its last amount, out of 100."""
    largest = largest_of([row["amounts"][-1] for row in rows])
    return [row | {"bar": scaled(row["amounts"][-1].value, largest, 100)} for row in rows]
