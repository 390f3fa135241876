"""Asking for a submission's PDF, and keeping the one that is issued."""

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage

from inventory.attachments.files import DamagedFileError, read_checked
from jobs.models import Job
from jobs.queue import enqueue
from reports.models import IssuedPdf, Submission
from reports.models.pdf import issue_statement
from reports.records.record import sha256
from reports.records.sealing import keys

RENDER_JOB = "pdf.render"


def _job_key(submission: Submission) -> str:
    return f"pdf:{submission.pk}"


def request_pdf(submission: Submission) -> Job:
    return enqueue(RENDER_JOB, {"submission_id": submission.pk}, owner=submission.signer, key=_job_key(submission))


def pdf_job(submission: Submission) -> Job | None:
    return Job.objects.filter(key=_job_key(submission)).first()


def issued_pdf(submission: Submission) -> IssuedPdf | None:
    return IssuedPdf.objects.filter(submission=submission).first()


def read_pdf(issued: IssuedPdf) -> bytes:
    if not issued.is_sealed:
        raise DamagedFileError
    return read_checked(issued.file.name, issued.sha256)


def keep_pdf(submission: Submission, content: bytes) -> IssuedPdf:
    """Store the file before its row, so that a row always has a file. If two workers race, the first one stands."""
    seal = keys.seal(issue_statement(submission.pk, sha256(content)))
    name = default_storage.save(f"submissions/{submission.pk}/report.pdf", ContentFile(content))
    fields = {"file": name, "sha256": sha256(content), "size": len(content)}
    fields |= {"seal_key": seal.public_key, "seal_signature": seal.signature}
    issued: IssuedPdf
    issued, created = IssuedPdf.objects.get_or_create(submission=submission, defaults=fields)
    if not created and issued.file.name != name:
        default_storage.delete(name)
    return issued
