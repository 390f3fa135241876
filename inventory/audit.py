"""Writing the audit trail."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from typing import Any

from django.utils import timezone

from accounts.models import Agency, User
from factors.document import differences as comparing
from factors.document.differences import FieldChange
from factors.document.wording import LONGEST_LIST, by_length
from inventory.models import AuditEvent, Facility, Report

__all__ = ["FieldChange", "differences", "record"]


def record(
    subject: Report | Facility | Agency,
    actor: User | None,
    action: str,
    *,
    note: str = "",
    changes: Iterable[FieldChange] = (),
    at: datetime | None = None,
) -> AuditEvent:
    report = subject if isinstance(subject, Report) else None
    site = subject.facility if isinstance(subject, Report) else subject
    return AuditEvent.objects.create(
        agency_id=site.agency_id if isinstance(site, Facility) else site.pk,
        facility=site if isinstance(site, Facility) else None,
        report=report,
        actor=actor,
        actor_name=str(actor or ""),
        action=action,
        note=note,
        changes=list(changes),
        at=at or timezone.now(),
    )


def _summarised(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _summarised(member) for key, member in value.items()}
    if isinstance(value, list):
        return by_length(value) if len(value) > LONGEST_LIST else [_summarised(item) for item in value]
    return value


def differences(before: Any, after: Any, path: tuple[str, ...] = ()) -> Iterator[FieldChange]:
    """List what differs between two JSON values as the trail keeps it, with long lists given by their length."""
    for change in comparing.differences(before, after, path, most_records=LONGEST_LIST):
        yield FieldChange(path=change["path"], before=_summarised(change["before"]), after=_summarised(change["after"]))
