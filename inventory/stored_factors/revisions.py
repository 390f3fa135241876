"""Writing stored sources. A change is always a new revision."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import islice

from django.db import transaction

from accounts.models import Agency, User
from factors.library import Source
from factors.library.search import search_words
from factors.library.substances import Substance
from inventory.drafts import fingerprint
from inventory.models.stored_factors import StoredSource
from inventory.permissions import lock

BATCH = 500


def withdrawn(source: Source, advice: str) -> Source:
    """Give the revision that takes a source out of use. A draft that names it is told to choose another."""
    return Source.model_validate(source.model_dump() | {"factors": (), "uncontrolled": "", "advice": advice})


def _words(source: Source) -> str:
    text = " ".join((source.name, source.industry, source.library, *source.keywords))
    codes = [re.sub(r"\W", "", scc) for scc in source.scc]
    return "".join(f" {word}" for word in dict.fromkeys((*search_words(text), *codes)))


@transaction.atomic
def store(
    agency: Agency, sources: Iterable[Source], author: User | None, substances: Mapping[str, Substance] | None = None
) -> Counter[str]:
    """Add a revision of each source that differs from its current one. Count them by what happened."""
    lock(agency)
    current = agency.stored_sources.filter(is_current=True)
    known = {key: (digest, revision) for key, digest, revision in current.values_list("key", "digest", "revision")}
    counts, remaining = Counter[str](), iter(sources)
    while batch := list(islice(remaining, BATCH)):
        rows = []
        for source in batch:
            content, (digest, revision) = source.to_json(), known.get(source.key, ("", 0))
            if digest == (new_digest := fingerprint(content)):
                counts["unchanged"] += bool(source.factors)
                continue
            counts["withdrawn" if not source.factors else "revised" if revision else "added"] += 1
            extra = [
                found.to_json() for code, found in (substances or {}).items() if code in source.factors_by_substance
            ]
            rows.append(
                StoredSource(
                    agency=agency,
                    key=source.key,
                    revision=revision + 1,
                    is_withdrawn=not source.factors,
                    content=content,
                    substances=extra,
                    digest=new_digest,
                    words=_words(source),
                    created_by=author,
                )
            )
        current.filter(key__in=[row.key for row in rows]).update(is_current=False)
        StoredSource.objects.bulk_create(rows)
    return counts
