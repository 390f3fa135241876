"""The agency's register of facilities."""

from collections.abc import Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q

from accounts.models import User
from inventory import audit
from inventory.administration.models import Closure, RegistryIdentifier
from inventory.administration.workflow.invitations import invite
from inventory.models import Facility
from inventory.permissions import lock, require_administrator

Identifiers = Sequence[tuple[str, str]]  # registry and value


def _as_registered(facility: Facility) -> dict[str, Any]:
    others = ", ".join(map(str, facility.other_identifiers.all()))
    return {"name": facility.name, "identifier": facility.identifier, "other_identifiers": others or None}


def _refuse_duplicates(facility: Facility, identifier: str, others: Identifiers) -> None:
    rest = facility.agency.facilities.exclude(pk=facility.pk or 0)
    if twin := rest.filter(identifier__iexact=identifier).first():
        raise ValidationError({"identifier": f"{twin} already has this identifier. A site is registered once."})
    for registry, value in others:
        same = Q(other_identifiers__registry__iexact=registry, other_identifiers__value__iexact=value)
        if twin := rest.filter(same).first():
            message = f"“{registry}: {value}” is already {twin} ({twin.identifier}). A site is registered once."
            raise ValidationError({"others": message})


@transaction.atomic
def save_facility(
    facility: Facility, *, by: User, name: str, identifier: str, others: Identifiers = (), certifier: str = ""
) -> Facility:
    """Add `Facility(agency=...)` to the register or change one that is on it, and invite a certifier if given one."""
    lock(facility)
    require_administrator(by, facility)
    _refuse_duplicates(facility, identifier, others)
    before = _as_registered(Facility.objects.get(pk=facility.pk)) if facility.pk else {}
    facility.name, facility.identifier = name, identifier
    facility.save()
    facility.other_identifiers.all().delete()
    RegistryIdentifier.objects.bulk_create(
        RegistryIdentifier(facility=facility, registry=registry, value=value) for registry, value in others
    )
    if changes := list(audit.differences(before, _as_registered(facility))):
        audit.record(facility, by, "facility.changed" if before else "facility.added", changes=changes)
    if certifier:
        invite(facility, certifier, "certifier", by=by)
    return facility


@transaction.atomic
def close(facility: Facility, *, by: User, last_year: int, reason: str) -> None:
    lock(facility)
    require_administrator(by, facility)
    if filed := facility.reports.filter(year__gt=last_year).exclude(status="draft").first():
        raise ValidationError({"last_year": f"It has reported for {filed.year_label}. Choose that year or later."})
    details = {"last_year": last_year, "reason": reason}
    closure, _ = Closure.objects.update_or_create(facility=facility, defaults=details)
    audit.record(facility, by, "facility.closed", note=str(closure))


@transaction.atomic
def reopen(facility: Facility, *, by: User) -> None:
    require_administrator(by, facility)
    if Closure.objects.filter(facility=facility).delete()[0]:
        audit.record(facility, by, "facility.reopened")
