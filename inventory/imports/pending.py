"""Keeping a file between its upload and its import."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone

from accounts.models import Agency, User
from factors.formats.tables.upload import Upload
from inventory.drafts import StaleEditError
from inventory.imports.preview import Preview
from inventory.models import PendingImport, Report
from inventory.permissions import lock
from jobs.registry import periodic

KEPT_FOR = timedelta(days=2)


@transaction.atomic
def keep(subject: Report | Agency, user: User, **sent: Any) -> PendingImport:
    """Keep a file in place of any that the same person sent before."""
    subject.pending_imports.filter(sent_by=user).delete()
    return subject.pending_imports.create(sent_by=user, **sent)


@transaction.atomic
def apply(pending: PendingImport, user: User, read: Callable[[Upload], Preview], seen: str) -> Preview:
    """Do what the preview with the token `seen` showed, or nothing."""
    if pending.agency:
        lock(pending.agency)
    preview = read(pending.upload())
    if not preview.apply or preview.token != seen:
        raise StaleEditError
    preview.apply(user)
    PendingImport.objects.filter(pk=pending.pk).delete()
    return preview


@periodic("imports.forget", every=timedelta(hours=6))
def forget_abandoned() -> None:
    PendingImport.objects.filter(sent_at__lt=timezone.now() - KEPT_FOR).delete()
