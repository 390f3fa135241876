"""One report as a workbook, as CSV, or in a regulator's format."""

from collections.abc import Callable
from dataclasses import dataclass
from io import BytesIO

from django.http import FileResponse
from pydantic import Field
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.models import Agency, User
from api.base.access import CallThrottle, HeavyThrottle
from api.base.endpoint import Endpoint, Paged
from api.base.errors import ApiError
from api.base.lookups import visible_submission
from api.base.openapi import FILE, operation, page_of, result
from api.base.reading import query_as
from api.downloads import TAG
from factors.base.schema import StrictModel
from factors.document import DocumentError, Problem
from factors.formats.exports.formats import Format, check, export, formats_of
from factors.formats.exports.identity import Sender
from factors.formats.exports.subject import Subject
from factors.units.display import listing
from inventory.editing.draft import Draft
from inventory.models import Report
from reports.exports.subjects import draft_subject, sender_for, version_subject
from reports.workflow.errors import RefusedError
from ui.downloads import own_file


class ExportFormat(StrictModel):
    key: str
    title: str
    problems: list[Problem] = Field(description="Each of these stops the export.")
    notes: list[str] = Field(description="What the export leaves out, or assumes.")


@dataclass(frozen=True)
class _Exportable:
    subject: Subject
    sender: Sender
    report: Report
    label: str  # in file names

    @property
    def formats(self) -> dict[str, Format]:
        return formats_of(self.subject.program)

    def offer(self, chosen: Format) -> object:
        remarks = check(self.subject, chosen, self.sender)
        offer = ExportFormat(key=chosen.key, title=chosen.title, problems=remarks.problems, notes=remarks.notes)
        return offer.model_dump(mode="json")


def _draft(user: User, pk: int) -> _Exportable:
    report = Report.objects.get_own(user, pk)
    if not report.is_open:
        raise RefusedError("This report has been signed. Export its submission, which keeps the signed figures.")
    return _Exportable(
        draft_subject(Draft(report)), sender_for(report.facility.agency, as_staff=False), report, "draft"
    )


def _version(user: User, pk: int) -> _Exportable:
    submission = visible_submission(user, pk)
    agency = submission.report.facility.agency
    sender = sender_for(agency, as_staff=Agency.objects.staffed_by(user).filter(pk=agency.pk).exists())
    return _Exportable(version_subject(submission), sender, submission.report, f"v{submission.version}")


def _views(subject: str, find: Callable[[User, int], _Exportable]) -> tuple[type[Endpoint], type[Endpoint]]:
    class Formats(Endpoint):
        @operation(f"list_{subject}_exports", TAG, "Its export formats", page_of(result(ExportFormat)), query=Paged)
        def get(self, request: Request, id: int) -> Response:
            found = find(self.user, id)
            return self.page(list(found.formats.values()), query_as(Paged, request), found.offer)

    class Export(Endpoint):
        throttle_classes = (CallThrottle, HeavyThrottle)

        @operation(f"export_{subject}", TAG, "Export it in one of them", {(200, "*/*"): FILE})
        def get(self, request: Request, id: int, key: str) -> FileResponse:
            found, content = find(self.user, id), BytesIO()
            if not (chosen := found.formats.get(key)):
                raise ApiError(404, f"This report has no such format. Use {listing(found.formats, 'or')}.")
            try:
                export(content, found.subject, chosen, found.sender)
            except DocumentError as error:
                message = f"{chosen.title} cannot be made until the listed problems are fixed."
                raise ApiError(409, message, problems=error.problems) from None
            return own_file(f"{found.report.file_stem}-{found.label}-{chosen.ending}", content.getvalue())

    return Formats, Export


ReportFormats, ReportExport = _views("report", _draft)
SubmissionFormats, SubmissionExport = _views("submission", _version)
