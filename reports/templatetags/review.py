from typing import Any

from django import template

from inventory.editing.draft import Draft
from reports.models import Amendment, Review, Submission
from reports.review.threads import in_draft, readable_threads

register = template.Library()


@register.inclusion_tag("reports/review/_standing.html")
def report_standing(draft: Draft) -> dict[str, Any]:
    """Tell the operator where a report stands with the agency, and what it has asked."""
    report = draft.report
    versions = Submission.objects.filter(report=report).select_related("review")
    if not (latest := versions.first()):
        return {}
    in_force = versions.in_force().first()
    is_settled = report.status == report.Status.ACCEPTED
    amendment = report.amendments.filter(status=Amendment.Status.OPEN).first()
    # An amendment that has not been signed yet has no decision of its own to show.
    is_past = latest.review.status == Review.Status.ACCEPTED or latest.review.superseded
    threads = readable_threads(report, as_agency=False).filter(resolved_at=None)
    return {
        "report": report,
        "shown": in_force if is_settled else None if is_past else latest,
        "in_force": in_force,
        "latest": latest,
        "amendment": amendment,
        "may_amend": is_settled,
        "threads": in_draft(threads, draft) if report.is_open else [],
    }
