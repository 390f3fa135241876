"""Drafts and submitted versions as the exports take them."""

from accounts.models import Agency
from factors.document import Problem
from factors.formats.exports.identity import Sender
from factors.formats.exports.subject import Subject
from inventory.editing.draft import Draft
from reports.models import EisSettings, Submission


def draft_subject(draft: Draft) -> Subject:
    return Subject(draft.document, draft.inventory, draft.library, draft.program, draft.report.facility.identifier)


def version_subject(submission: Submission) -> Subject:
    """Use the frozen results, never a new calculation, so that an export says what was signed."""
    record, standing = submission.read(), submission.review.get_status_display().lower()
    return Subject(
        record.document,
        record.inventory,
        record.basis.library,
        record.program,
        submission.report.facility.identifier,
        f"Version {submission.version}, {standing}",
    )


def sender_for(agency: Agency, *, as_staff: bool) -> Sender:
    """The agency's EIS user is kept from operators."""
    settings = EisSettings.objects.filter(agency=agency).first() or EisSettings()
    return Sender(settings.program_code, settings.user if as_staff else "", agency.name)


def in_words(problem: Problem) -> str:
    """Name the place as the pages do, rather than by its path in the document."""
    if problem.process:
        return f"Process {problem.process}: {problem.message}"
    if problem.field == "facility.eis_program":
        return f"Site details: {problem.message} An administrator can set it once for every facility."
    pages = {"facility": "Site details: ", "release_points": "Release points: "}
    return pages.get(problem.field.partition(".")[0], "") + problem.message
