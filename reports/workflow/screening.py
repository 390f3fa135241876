"""Why a version needs attention. It is worked out once, when the version is signed."""

from collections.abc import Iterator
from contextlib import suppress

from factors.analysis.screening import concerns
from factors.analysis.screening.concerns import KINDS, Concern
from factors.analysis.screening.outliers import Intensity, Rates, outliers
from inventory.models import Report
from reports.models import AlteredRecordError, Review, Submission, SubmittedIntensity
from reports.records.record import FrozenRecord

MOST_PEER_ROWS = 500  # the newest, so that signing takes no longer as the register grows
STANDING = (*Review.UNDECIDED, Review.Status.ACCEPTED)


def last_year_of(report: Report) -> Submission | None:
    """Give the nearest earlier year's version in force, or else one that is still waiting for a decision."""
    earlier = Submission.objects.filter(
        report__facility=report.facility_id, report__year__lt=report.year, review__status__in=STANDING
    )
    # "accepted" sorts before the other two.
    return earlier.for_listing().order_by("-report__year", "review__status", "-version").first()


def _peers(report: Report, group: str) -> list[list[Rates]]:
    """List, for each other facility of the agency, its similar processes in its newest standing version."""
    rows = (
        SubmittedIntensity.objects.filter(
            agency=report.facility.agency_id, group=group, submission__review__status__in=STANDING
        )
        .exclude(facility=report.facility_id)
        .order_by("-submission_id")
        .values_list("facility", "submission", "kg_per_tonne")
    )
    newest: dict[int, int] = {}
    by_facility: dict[int, list[Rates]] = {}
    for facility, submission, rates in rows[:MOST_PEER_ROWS]:
        if newest.setdefault(facility, submission) == submission:
            by_facility.setdefault(facility, []).append(rates)
    return list(by_facility.values())


def _outliers(report: Report, record: FrozenRecord, own: list[Intensity]) -> Iterator[Concern]:
    peers = {group: _peers(report, group) for group in {intensity.group for intensity in own}}
    labels = {process.id: process.label for process in record.document.processes}
    for intensity in own:
        yield from outliers(intensity, labels[intensity.process], record.inventory.names, peers[intensity.group])


def concerns_about(report: Report, record: FrozenRecord, own: list[Intensity]) -> list[Concern]:
    """List the concerns, the gravest first."""
    found = [
        *concerns.exceeded_limits(record.inventory),
        *concerns.unexplained_changes(record.document, record.program, record.inventory),
        *_outliers(report, record, own),
        *concerns.nearly_tripped(record.inventory),
    ]
    if last_year := last_year_of(report):
        with suppress(AlteredRecordError):  # the review page says so; it must not stop this year's signature
            found += concerns.newly_tripped(record.inventory, last_year.read().inventory, last_year.year_label)
    return sorted(dict.fromkeys(found), key=lambda concern: -KINDS[concern.kind].weight)
