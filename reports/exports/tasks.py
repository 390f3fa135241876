"""An agency's whole year, written one version at a time."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, field, replace
from datetime import timedelta
from tempfile import TemporaryFile
from typing import IO, Any

from django.core.files import File
from django.core.files.storage import default_storage
from django.db.models import QuerySet
from django.utils import timezone

from accounts.models import Agency, User
from factors.formats.exports.cers import Envelope
from factors.formats.exports.formats import FORMATS, Format, check, write_many
from factors.formats.exports.identity import Sender
from factors.formats.exports.subject import Subject
from factors.formats.tables.writing import csv_chunks
from inventory.models import Report
from jobs.models import Job
from jobs.registry import job, periodic
from reports.exports.subjects import in_words, sender_for, version_subject
from reports.models import AlteredRecordError, Submission

EXPORT_JOB = "exports.agency"
KEPT_FOR = timedelta(days=14)
MOST_LISTED = 100  # facilities on the page; the file of remarks has them all
MOST_PROBLEMS_EACH = 10
_REMARK_TITLES = ("Facility ID", "Facility", "Version", "Kind", "Remark")


@dataclass
class Outcome:
    in_force: int
    without_version: int
    ready: int = 0
    held_back: int = 0
    problems: list[dict[str, Any]] = field(default_factory=list)
    file: str = ""
    remarks: str = ""


def versions_in_force(agency: Agency, year: int) -> QuerySet[Submission]:
    return Submission.objects.in_force().filter(report__facility__agency=agency, report__year=year)


def _examine(version: Submission, chosen: Format, sender: Sender) -> tuple[Subject | None, list[str]]:
    """Give a version with its notes; or None, with what stops it."""
    try:
        subject = version_subject(version)
    except AlteredRecordError as error:
        return None, [str(error)]
    remarks = check(subject, chosen, sender)
    return (None, list(map(in_words, remarks.problems))) if remarks.problems else (subject, remarks.notes)


def _ready_subjects(
    job: Job, ids: list[int], chosen: Format, sender: Sender, outcome: Outcome, remarks: IO[bytes]
) -> Iterator[Subject]:
    (heading,) = csv_chunks(_REMARK_TITLES, [])
    remarks.write(heading)
    for done, pk in enumerate(ids):
        if done % max(1, min(20, len(ids) // 100)) == 0:
            job.report_progress(100 * done / len(ids), f"Report {done + 1:,} of {len(ids):,}")
        version = Submission.objects.for_listing().get(pk=pk)
        subject, said = _examine(version, chosen, sender)
        facility, kind = version.report.facility, "Note" if subject else "Stops the export"
        rows = ((facility.identifier, facility.name, version.version, kind, text) for text in said)
        remarks.write(b"".join(csv_chunks(_REMARK_TITLES, rows)).removeprefix(heading))
        if subject:
            outcome.ready += 1
            yield subject
            continue
        outcome.held_back += 1
        if len(outcome.problems) < MOST_LISTED:
            more = max(0, len(said) - MOST_PROBLEMS_EACH)
            outcome.problems.append({"name": facility.name, "pk": pk, "said": said[:MOST_PROBLEMS_EACH], "more": more})


def _keep(job: Job, name: str, content: IO[bytes]) -> str:
    path = f"exports/{job.pk}-{name}"
    default_storage.delete(path)  # left by an earlier attempt
    content.seek(0)
    return default_storage.save(path, File(content))


def _administers(user: User, job: Job) -> bool:
    return Agency.objects.administered_by(user).filter(pk=job.arguments["agency_id"]).exists()


@job(EXPORT_JOB, queue="bulk", visible_to=_administers)
def export_year(job: Job, agency_id: int, year: int, key: str, mode: str, envelope: str = "") -> dict[str, Any]:
    """`mode` is "check", "whole" (no file unless every report is ready) or "partial"."""
    agency, chosen = Agency.objects.get(pk=agency_id), FORMATS[key]
    sender = replace(sender_for(agency, as_staff=True), author=" ".join(str(job.owner or "").split()))
    ids = list(versions_in_force(agency, year).order_by("report__facility__identifier").values_list("pk", flat=True))
    outcome = Outcome(len(ids), Report.objects.filter(facility__agency=agency, year=year).count() - len(ids))
    with TemporaryFile() as output, TemporaryFile() as remarks:
        subjects = _ready_subjects(job, ids, chosen, sender, outcome, remarks)
        write_many(output, subjects, chosen, sender, year, Envelope(timezone.now(), envelope) if envelope else None)
        outcome.remarks = _keep(job, "remarks.csv", remarks)
        if outcome.ready and (mode == "partial" or (mode == "whole" and not outcome.held_back)):
            outcome.file = _keep(job, chosen.ending, output)
    return asdict(outcome)


@periodic("exports.tidy", every=timedelta(days=1))
def remove_old_exports() -> None:
    for old in Job.objects.filter(kind=EXPORT_JOB, finished_at__lt=timezone.now() - KEPT_FOR):
        for path in filter(None, map((old.result or {}).get, ("file", "remarks"))):
            default_storage.delete(path)
        old.delete()
