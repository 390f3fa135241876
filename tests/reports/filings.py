"""Versions written straight into the tables, with totals chosen by the test."""

from django.utils import timezone

from inventory.models import Facility, Report
from reports.models import Review, Submission, SubmittedSite, SubmittedTotal


def plant(agency, name):
    return Facility.objects.create(agency=agency, name=name, identifier=name)


def filed(facility, signer, year=2025, status="accepted", industry="2021", at=None, **totals):
    """Each total is a mass in kg, or the fields of its row."""
    document = {"format": 1, "program": facility.agency.program, "year": year, "facility": {"name": facility.name}}
    report, _ = Report.objects.get_or_create(facility=facility, year=year, defaults={"document": document})
    submission = Submission.objects.create(
        report=report,
        version=report.submissions.count() + 1,
        revision=1,
        year_label=report.year_label,
        signer=signer,
        submitted_at=at or timezone.now(),
        warning_count=0,
        tripped_count=0,
    )
    copies = {"agency": facility.agency, "year": year, "submitted_at": submission.submitted_at}
    Review.objects.create(submission=submission, status=status, decided_at=timezone.now(), **copies)
    SubmittedSite.objects.create(submission=submission, industry_code=industry, activity_confidential=True)
    for code, total in totals.items():
        usual = {"substance": code, "name": code, "medium": "air", "status": "figure", "reportable": True}
        fields = total if isinstance(total, dict) else {"kg": total}
        SubmittedTotal.objects.create(submission=submission, **usual | fields)
    return submission
