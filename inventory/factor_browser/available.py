"""Which sources a user may browse: the bundled ones, and those that one of their agencies has added."""

import json
import operator
from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce

from django.db.models import Q, QuerySet, TextField
from django.db.models.functions import Cast
from django.http import Http404
from django.shortcuts import get_object_or_404

from accounts.http import SignedInRequest
from accounts.models import Agency
from factors.library import Library, bundled_library
from factors.library.browsing import LIBRARY_NAMES, Criteria, codes_within
from factors.library.substances import Substance
from inventory.models import Facility
from inventory.models.stored_factors import StoredSource
from inventory.stored_factors.library import current_sources, library_with, matching_rows, with_stored
from ui.ids import id_or_404

MOST_STORED = 300  # read for one page, out of the thousands that WebFIRE adds
STORED_LIBRARIES = {"webfire": "EPA WebFIRE", "agency": "The agency's own"}


def _with_rows(library: Library, rows: Iterable[StoredSource]) -> Library:
    rows = list(rows)
    substances = [Substance.model_validate(entry) for row in rows for entry in row.substances]
    return library.with_sources([row.read() for row in rows], substances)


@dataclass(frozen=True)
class AvailableSources:
    """One agency at a time, since two agencies may give the same key to different factors."""

    agencies: list[Agency]
    agency: Agency | None
    facility: Facility | None = None  # where the user came from a report, whose site factors are then available
    year: int | None = None

    @property
    def query(self) -> str:
        """Give the query string that keeps a link among these sources."""
        if self.facility:
            return f"?facility={self.facility.pk}" + (f"&year={self.year}" if self.year else "")
        return f"?agency={self.agency.pk}" if self.agency and len(self.agencies) > 1 else ""

    def _stored(self, words: str = "") -> QuerySet[StoredSource]:
        ids = [self.agency.pk] if self.agency else []
        return matching_rows(ids, words) if words else current_sources(ids).filter(is_withdrawn=False).order_by("key")

    def industries(self) -> set[str]:
        stored = self._stored().order_by().values_list("content__industry", flat=True).distinct()
        return {source.industry for source in bundled_library()} | {industry or "Other" for industry in stored}

    def libraries(self) -> dict[str, str]:
        held = {
            key: name for key, name in STORED_LIBRARIES.items() if self._stored().filter(key__startswith=key).exists()
        }
        return LIBRARY_NAMES | held

    def candidates(self, criteria: Criteria) -> tuple[Library, bool]:
        """Give the bundled library with the stored sources that may match, and whether some were left out."""
        library, rows = bundled_library(), self._stored(criteria.words)
        if criteria.library:
            rows = rows.filter(key__startswith=f"{criteria.library}/")
        if criteria.industry == "Other":  # the default, which is not stored
            rows = rows.exclude(content__has_key="industry")
        elif criteria.industry:
            rows = rows.filter(content__industry=criteria.industry)
        if criteria.substance:
            codes = codes_within(criteria.substance, library.substances)
            mentions = reduce(operator.or_, (Q(text__contains=json.dumps(code)) for code in codes))
            rows = rows.alias(text=Cast("content", TextField())).filter(mentions)
        found = list(rows[: MOST_STORED + 1])
        return _with_rows(library, found[:MOST_STORED]), len(found) > MOST_STORED

    def around(self, key: str) -> Library:
        """Give a library with the source called `key`, if it is available, and the stored ones that share its SCC."""
        library = bundled_library()
        if self.facility:
            library = library_with(self.facility, [key], self.year)
        elif self.agency and "\0" not in key:
            library = with_stored(library, self.agency.pk, [key])
        source = library.get(key)
        return (
            _with_rows(library, self._stored(" ".join(source.scc))[:MOST_STORED]) if source and source.scc else library
        )


def _number(request: SignedInRequest, name: str) -> int | None:
    text = request.GET.get(name)
    return id_or_404(text) if text else None


def available_sources(request: SignedInRequest) -> AvailableSources:
    """Read `?facility=` or `?agency=`. With neither, take the first agency that the user works at or reports to."""
    agencies = list(Agency.objects.visible_to(request.user).order_by("pk"))
    if facility_id := _number(request, "facility"):
        facility = get_object_or_404(Facility.objects.visible_to(request.user), pk=facility_id)
        return AvailableSources(agencies, facility.agency, facility, _number(request, "year"))
    wanted = _number(request, "agency")
    chosen = next((agency for agency in agencies if wanted in (None, agency.pk)), None)
    if wanted and not chosen:
        raise Http404
    return AvailableSources(agencies, chosen)
