"""Adding and removing a draft's attachments. Each locks the report's row, as signing does."""

import hashlib
import uuid
from functools import partial

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import ProtectedError

from accounts.models import User
from inventory import audit
from inventory.attachments.kinds import AttachmentError, check, safe_name
from inventory.drafts import require_open
from inventory.models import Attachment, Report
from inventory.models.report import require_preparer

MAX_ATTACHMENTS = 30
MAX_TOTAL_BYTES = 200_000_000


def _lock_draft(report_id: int, user: User) -> Report:
    report = Report.objects.visible_to(user).select_for_update(of=["self"]).get(pk=report_id)
    require_preparer(report, user)
    require_open(report)
    return report


def store(report: Report, name: str, content: bytes, description: str, *, is_listed: bool) -> Attachment:
    """Keep a file under a name of our own, before its row, so that a row always has a file."""
    path = default_storage.save(f"attachments/{report.pk}/{uuid.uuid4().hex}", ContentFile(content))
    return Attachment.objects.create(
        report=report,
        name=safe_name(name),
        description=description,
        size=len(content),
        sha256=hashlib.sha256(content).hexdigest(),
        file=path,
        is_listed=is_listed,
    )


@transaction.atomic
def attach(report_id: int, user: User, name: str, content: bytes, description: str = "") -> Attachment:
    report = _lock_draft(report_id, user)
    check(safe_name(name), content)
    listed = list(report.attachments.filter(is_listed=True))
    fingerprint = hashlib.sha256(content).hexdigest()
    if same := next((other for other in listed if other.sha256 == fingerprint), None):
        raise AttachmentError(f"This file is already attached, as {same.name}.")
    if len(listed) >= MAX_ATTACHMENTS or sum(other.size for other in listed) + len(content) > MAX_TOTAL_BYTES:
        raise AttachmentError(
            f"A report can have {MAX_ATTACHMENTS} attachments, of {MAX_TOTAL_BYTES // 10**6} MB in all. "
            "Remove one first."
        )
    attachment = store(report, name, content, description, is_listed=True)
    audit.record(report, user, "draft.attachment_added", note=f"{attachment.name}, SHA-256 {attachment.sha256}")
    return attachment


@transaction.atomic
def remove(report_id: int, user: User, attachment_id: int) -> str:
    """Take a file off the draft, and give its name. It is deleted unless a submission refers to it."""
    report = _lock_draft(report_id, user)
    attachment = Attachment.objects.on_draft().get(report=report, pk=attachment_id)
    try:
        attachment.delete()
    except ProtectedError:
        attachment.is_listed = False
        attachment.save(update_fields=["is_listed"])
    else:
        transaction.on_commit(partial(default_storage.delete, str(attachment.file)))
    audit.record(report, user, "draft.attachment_removed", note=f"{attachment.name}, SHA-256 {attachment.sha256}")
    return attachment.name
