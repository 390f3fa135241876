"""Putting a newly signed version in the agency's queue."""

from factors.analysis.screening.concerns import need
from factors.analysis.screening.outliers import intensities
from reports.models import Amendment, Review, Submission, SubmittedIntensity
from reports.records.record import FrozenRecord
from reports.workflow.screening import concerns_about


def open_review(submission: Submission, record: FrozenRecord) -> Review:
    """Call this under the report's lock."""
    report = submission.report
    agency_id = report.facility.agency_id
    own = list(intensities(record.document, record.basis.library, record.program, record.inventory))
    concerns = concerns_about(report, record, own)
    SubmittedIntensity.objects.bulk_create(
        SubmittedIntensity(
            submission=submission, agency_id=agency_id, facility_id=report.facility_id, group=group, kg_per_tonne=rates
        )
        for _, group, rates in own
    )
    Review.objects.filter(submission__report=report, status=Review.Status.RETURNED).update(superseded=True)
    return Review.objects.create(
        submission=submission,
        agency_id=agency_id,
        year=report.year,
        submitted_at=submission.submitted_at,
        amendment=report.amendments.filter(status=Amendment.Status.OPEN).first(),
        need=need(concerns),
        concerns=[concern._asdict() for concern in concerns],
    )
