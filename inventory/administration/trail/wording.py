"""Audit events in words."""

import calendar
from collections.abc import Iterator
from typing import Any, NamedTuple

from factors.library import Library
from inventory.models import AuditEvent

# Each follows the name of whoever did it.
ACTIONS = {
    "access.approved": "approved a request for access",
    "access.declined": "declined a request for access",
    "access.requested": "asked for access",
    "account.authenticator_added": "set up an authenticator app",
    "account.authenticator_removed": "removed their authenticator app",
    "account.password_changed": "changed their password",
    "account.recovery_codes_replaced": "replaced their recovery codes",
    "account.single_sign_on_linked": "began using single sign-on",
    "account.token_made": "made an API token",
    "account.token_revoked": "revoked an API token",
    "agency.changed": "changed the agency's settings",
    "agency.created": "created the agency",
    "agreement.recorded": "recorded a signature agreement",
    "agreement.revoked": "revoked a signature agreement",
    "draft.attachment_added": "attached a file",
    "draft.attachment_removed": "removed an attachment",
    "draft.edited": "changed the draft",
    "draft.factors_acknowledged": "acknowledged revised factors",
    "draft.handed_over": "handed the report over for signing",
    "draft.imported": "imported a file into the draft",
    "draft.started": "started the report",
    "facility.added": "added a facility",
    "facility.changed": "changed a facility's details",
    "facility.closed": "closed a facility",
    "facility.reopened": "reopened a facility",
    "factors.loaded": "loaded factors from a file",
    "factors.published": "published an agency factor",
    "factors.rechecked": "started a re-check of a year",
    "factors.withdrawn": "withdrew an agency factor",
    "fee.set": "set a fee schedule",
    "internal.assigned": "assigned the review",
    "internal.comment_deleted": "deleted a comment before it was sent",
    "internal.comment_reopened": "reopened a comment",
    "internal.comment_resolved": "resolved a comment",
    "internal.commented": "wrote a comment",
    "internal.noted": "wrote an internal note",
    "internal.released": "released the review",
    "invitation.accepted": "accepted an invitation",
    "invitation.cancelled": "cancelled an invitation",
    "invitation.resent": "sent an invitation again",
    "invitation.sent": "sent an invitation",
    "person.authenticator_reset": "reset someone's authenticator",
    "person.removed": "removed someone",
    "person.role_changed": "changed someone's role",
    "agency.exported": "exported a year",
    "agency.eis_changed": "changed the EIS settings",
    "register.published": "turned the public register on",
    "register.unpublished": "turned the public register off",
    "report.accepted": "accepted the report",
    "report.amendment_abandoned": "abandoned the amendment",
    "report.amendment_started": "started an amendment",
    "report.comment_answered": "answered a comment",
    "report.comment_reopened": "reopened a comment",
    "report.comment_resolved": "resolved a comment",
    "report.commented": "replied to a comment",
    "report.repudiated": "repudiated a signature",
    "report.returned": "returned the report for correction",
    "report.review_started": "started the review",
    "report.submitted": "signed and submitted the report",
    "report.withdrawn": "withdrew the report",
    "season.changed": "changed a due date",
    "season.extended": "granted an extension",
    "season.opened": "opened a reporting year",
    "site_factor.approved": "approved a site factor",
    "site_factor.declined": "declined a site factor",
    "site_factor.proposed": "proposed a site factor",
}

# The word for one member of a collection, whose key or position follows it in a path.
MEMBERS = {
    "processes": "process",
    "release_points": "release point",
    "controls": "control device",
    "fuels": "fuel",
    "estimates": "estimate",
    "events": "event",
    "discharges": "discharge",
    "transfers": "transfer",
    "materials": "material",
    "limits": "limit",
    "reasons": "explanation",
    "efficiency": "efficiency for",
    "contains": "content of",
}
# Fields whose names do not explain themselves.
FIELDS = {
    "activities": "main activities",
    "brick_mass": "weight of one brick",
    "capture": "share of emissions captured",
    "controls_enforceable": "controls required by permit",
    "extra_activities": "other activity",
    "facility": "site",
    "kiln": "kiln class",
    "locality": "town",
    "monthly": "monthly activity",
    "operator": "business name",
    "operators_need_mfa": "authenticator required of preparers and certifiers",
    "parameters": "details",
    "peak_fuel": "most fuel burned in an hour",
    "period": "reporting period",
    "rating": "power rating",
    "source": "kind of process",
    "staff_need_mfa": "authenticator required of staff",
    "uptime": "share of time running",
}
PERCENTS = {"capture", "contains", "efficiency", "moisture", "release_points", "share", "uptime"}
# A draft stores no field that is at its default.
DEFAULTS = {"capture": "100", "uptime": "100", "share": "100", "controls_enforceable": False}


class Change(NamedTuple):
    field: str
    before: str  # "" where there was no answer
    after: str


class Entry(NamedTuple):
    event: AuditEvent
    did: str
    changes: list[Change]


def entry_for(event: AuditEvent, library: Library | None = None) -> Entry:
    """With a library, a kind of process is given by its name instead of its key."""
    did = ACTIONS.get(event.action) or "recorded: " + event.action.removeprefix("internal.").replace(".", " ")
    changes = [
        Change(field_name(path), _value(path, before, library), _value(path, after, library))
        for change in event.changes
        for path, before, after in _leaves(change["path"], change["before"], change["after"])
    ]
    return Entry(event, did.replace("_", " "), changes)


def field_name(path: list[str]) -> str:
    words, steps = [], list(path)
    while steps:
        step = steps.pop(0)
        if step in MEMBERS and steps:
            words.append(f"{MEMBERS[step]} {steps.pop(0)}")  # the operator's own identifier, exactly as typed
        elif step == "monthly" and steps:
            words.append(f"activity in {calendar.month_name[int(steps.pop(0))]}")
        else:
            words.append(FIELDS.get(step, step.replace("_", " ")))
    name = ", ".join(words)
    return name[:1].upper() + name[1:]


def _parts(value: Any) -> dict[str, Any]:
    if isinstance(value, list) and all(isinstance(item, dict) for item in value):
        return {str(item.get("id", place)): item for place, item in enumerate(value, 1)}
    return value if isinstance(value, dict) else {}


def _leaves(path: list[str], before: Any, after: Any) -> Iterator[tuple[list[str], Any, Any]]:
    """Open up a record that was added or removed whole, so that each of its answers is listed."""
    if (before is None or after is None) and (parts := _parts(after if before is None else before)):
        for key, part in parts.items():
            if key != "id" or len(parts) == 1:
                yield from _leaves([*path, key], *((None, part) if before is None else (part, None)))
    else:
        yield path, before, after


def _value(path: list[str], value: Any, library: Library | None) -> str:
    if value is None:
        value = DEFAULTS.get(path[-1]) if path else None
    match value:
        case None:
            return ""
        case bool():
            return "Yes" if value else "No"
        case list():
            return ", ".join(_value([], item, library) for item in value)
        case dict():
            return "; ".join(f"{field_name([key])}: {_value([key], part, library)}" for key, part in value.items())
    if path[-1:] == ["source"] and library and (source := library.get(value)):
        return source.name
    is_percent = not PERCENTS.isdisjoint(path[-2:]) and str(value).replace(".", "", 1).isdigit()
    return f"{value}%" if is_percent else str(value)
