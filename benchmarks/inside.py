"""The steps of the benchmarks that run on a site's own database."""

import time
from collections import Counter
from dataclasses import replace
from typing import Any

from django.core.cache import cache
from django.db import connection, transaction
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from accounts.models import Agency, User
from benchmarks import population
from benchmarks.measuring import require
from benchmarks.plants import example
from benchmarks.population import LAST_YEAR, Sample, clone, session_of
from factors.library import Source, bundled_library
from inventory.models import Report
from inventory.stored_factors.agency_sources import publish
from jobs.models import Job
from reports.models import Review, Submission, SubmissionRecord, SubmittedTotal
from reports.recheck.running import Progress, start_recheck
from reports.records.record import sha256
from reports.records.sealing import keys

KIND = "US"  # the heavier of the two: it has more substances, and a potential to emit
KILN = "ap42/30500311"
RECHECK_SECONDS = 600


def _analyse() -> None:
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE" if connection.vendor == "postgresql" else "ANALYZE")


def fill_register(facilities: int, years: int) -> tuple[dict[str, tuple[str, str, int]], int]:
    """Give each page's session, address and number of queries, and the number of totals stored."""
    sample = Sample.make(KIND, years)
    population.grow(sample.versions, facilities - 1)
    _analyse()
    pages = {}
    for name, (user, path) in sample.pages().items():
        (client := Client(headers={"host": "localhost"})).force_login(user)
        client.get(path)
        with CaptureQueriesContext(connection) as queries:
            require(client.get(path).status_code == 200, f"{path} did not open")
        pages[name] = (session_of(user), path, len(queries))
    return pages, SubmittedTotal.objects.count()


def change_what_is_accepted() -> None:
    """Take one version of the dashboard's year out of force, or put it back."""
    review, other = Review.objects.filter(year=LAST_YEAR - 1).order_by("-pk")[:2]
    review.status = "repudiated" if review.status == "accepted" else "accepted"
    other.decided_at = timezone.now()  # so that no earlier sum can be used again
    Review.objects.bulk_update([review, other], ["status", "decided_at"])


def forget_sums() -> None:
    cache.clear()


def prepare_deadline(count: int) -> tuple[list[tuple[str, int, int]], str]:
    """Give each user a draft that is ready to sign, and a hand in the next user's. Also gives their password."""
    office, content = population.new_office(KIND), example(KIND)
    people = [population.new_facility(office, f"plant{number}") for number in range(count)]
    first = population.ready_draft(*people[0], content)
    reports = [first, *Report.objects.bulk_create(clone(first, facility=facility) for facility, _ in people[1:])]
    cast = []
    for number, (_, user) in enumerate(people):
        helped = reports[(number + 1) % count]
        helped.facility.access.create(user=user, role="preparer")
        cast.append((session_of(user), reports[number].pk, helped.pk))
    Report.objects.update(revision=0)
    return cast, population.PASSWORD


def deadline_outcome() -> tuple[list[tuple[int, Any, Any]], dict[tuple[str, str], int]]:
    """Give each submission's revision and the two answers that were edited, and the jobs by kind and status."""
    signed = []
    for submission in Submission.objects.order_by("report_id"):
        document = submission.read().document
        signed.append((submission.revision, document.processes[0].hours, document.facility.employees))
    return signed, Counter(Job.objects.values_list("kind", "status"))


@transaction.atomic
def _copy_with_records(original: Submission, count: int) -> None:
    record, copies, contents = original.read(), [], []
    assert record.filing
    for report in population.copy_reports(original, population.new_facilities(original.report.facility.agency, count)):
        contents.append(replace(record, filing=record.filing.model_copy(update={"report": report.pk})).to_bytes())
        sealed = {"sha256": sha256(contents[-1]), "seal_signature": keys.seal(contents[-1]).signature}
        copies.append(clone(original, report=report, **sealed))
    population.copy_listings(original, copies)
    records = (SubmissionRecord(submission=one, content=data) for one, data in zip(copies, contents, strict=True))
    SubmissionRecord.objects.bulk_create(records, batch_size=10)


def prepare_recheck(few: int, many: int) -> None:
    """File two years of sealed reports that use an agency's kiln factors, then correct one of those factors."""
    office, content, kiln = population.new_office(KIND), example(KIND), bundled_library().source(KILN).to_json()
    stored = publish(office.agency, office.administrator, Source.model_validate(kiln))
    for process in content["processes"]:
        process["source"] = stored.key if process["source"] == KILN else process["source"]
    facility, user = population.new_facility(office, "sample")
    for year, count in ((LAST_YEAR, many), (LAST_YEAR - 1, few)):
        original = population.filed(office, population.ready_draft(facility, user, content, year), user)
        for done in range(1, count, 50):
            _copy_with_records(original, min(50, count - done))
    next(factor for factor in kiln["factors"] if factor["substance"] == "CO")["value"] = "6"
    publish(office.agency, office.administrator, Source.model_validate(kiln), stored)
    _analyse()


def time_recheck(is_large: bool) -> float:
    """Start a re-check, and wait for the workers to finish it."""
    started = time.perf_counter()
    administrator = User.objects.get(name="administrator")
    recheck = start_recheck(Agency.objects.get(), administrator, LAST_YEAR if is_large else LAST_YEAR - 1)
    while not Progress(recheck).is_finished:
        require(time.perf_counter() - started < RECHECK_SECONDS, "the re-check did not finish")
        time.sleep(0.05)
    seconds = time.perf_counter() - started
    require(recheck.affected.filter(problem="", verdict_moved=True).count() == recheck.total, "a report was missed")
    return seconds


def signed_example(kind: str) -> Any:
    office = population.new_office(kind)
    facility, user = population.new_facility(office, "sample")
    submission = population.filed(office, population.ready_draft(facility, user, example(kind)), user)
    return submission.record_bytes(), submission.seal
