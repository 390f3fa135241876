"""Who may read which audit events."""

from django.db.models import Q, QuerySet

from accounts.models import Agency, User
from inventory.models import AuditEvent, Facility, Report

INTERNAL = Q(action__startswith="internal.")
# A list of what the agency may read, so that a new kind of event about a draft is private until named here.
FOR_THE_AGENCY = Q(report=None) | Q(action__startswith="report.") | INTERNAL


def agency_log(agency: Agency, reader: User) -> QuerySet[AuditEvent]:
    about_their_own = INTERNAL & Q(facility__in=Facility.objects.editable_by(reader))
    hidden = Q(action__startswith="draft.") | about_their_own
    return agency.events.filter(FOR_THE_AGENCY).exclude(hidden).order_by("-at", "-pk")


def report_history(report: Report, user: User) -> QuerySet[AuditEvent]:
    """Give the events that this user may read, newest first."""
    readable = Q(pk__in=[])
    if Report.objects.prepared_by(user).filter(pk=report.pk).exists():
        readable = ~INTERNAL  # even if they also work at the agency
    elif Agency.objects.staffed_by(user).filter(pk=report.facility.agency_id).exists():
        readable = FOR_THE_AGENCY
    return report.events.filter(readable).order_by("-at", "-pk")
