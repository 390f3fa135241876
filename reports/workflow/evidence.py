"""Keeping a signed report's files: its attachments, and the monitoring files that its figures rest on."""

from inventory.attachments.changes import store
from inventory.attachments.files import DamagedFileError, read_checked
from inventory.models import Attachment, Report
from reports.models import Submission, SubmittedAttachment
from reports.records.freezing import MONITORING
from reports.records.record import AttachedFile
from reports.workflow.errors import RefusedError


def keep_files(submission: Submission, files: tuple[AttachedFile, ...]) -> None:
    """Tie each file to the submission, once it is known to be intact."""
    for file in files:
        try:
            SubmittedAttachment.objects.create(submission=submission, attachment=_intact(submission.report, file))
        except DamagedFileError:
            raise RefusedError(f"The stored file {file.name} is missing or damaged. Upload it again.") from None


def _intact(report: Report, file: AttachedFile) -> Attachment:
    if kept := report.attachments.filter(sha256=file.sha256).order_by("-is_listed", "-pk").first():
        read_checked(kept.file.name, file.sha256)
        return kept
    log = report.monitoring_files.filter(sha256=file.sha256).latest("pk")
    return store(report, file.name, read_checked(log.content.name, file.sha256), MONITORING, is_listed=False)
