"""Leaving a report's figures where the next year's draft can read them."""

from factors.results.prior_year import PriorYear
from inventory.models import FiledFigures, Report
from reports.models import Review


def refresh_filed_figures(report: Report) -> None:
    """Keep the latest accepted version's figures or, before any is accepted, those awaiting a decision."""
    versions = report.submissions
    waiting = (Review.Status.SUBMITTED, Review.Status.IN_REVIEW)
    accepted = versions.filter(review__status=Review.Status.ACCEPTED).first()
    if version := accepted or versions.filter(review__status__in=waiting).first():
        record = version.read()
        figures = PriorYear.of(record.document, record.inventory, f"version {version.version}")
        FiledFigures.objects.update_or_create(report=report, defaults={"content": figures.to_json()})
    else:
        FiledFigures.objects.filter(report=report).delete()
