"""One report's downloads. A draft and a submitted version share the pages."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import Decimal
from io import BytesIO
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from accounts.http import SignedInRequest
from accounts.models import Agency
from factors.base.schema import decimal_text
from factors.document import DocumentError, Problem
from factors.formats.exports.formats import check, export, formats_of
from factors.formats.exports.identity import Sender
from factors.formats.exports.npi import check_npi, worksheet
from factors.formats.exports.subject import Subject
from factors.results.figures import Finding
from inventory.editing.field_paths import url_of
from inventory.editing.views import own_draft
from inventory.models import Report
from reports.exports.subjects import draft_subject, in_words, sender_for, version_subject
from reports.models import Submission
from reports.records.lookups import submission_view
from ui.downloads import own_file

WORKSHEET = "npi-worksheet"


@dataclass
class Downloads:
    subject: Subject
    report: Report
    sender: Sender
    url: str
    parent_url: str
    label: str  # in file names
    fix_url: Callable[[Problem], str] = lambda _: ""

    def page(self, request: SignedInRequest, template: str, **context: Any) -> HttpResponse:
        return render(request, f"reports/exports/{template}.html", {"downloads": self, **context})

    def listing(self, request: SignedInRequest) -> HttpResponse:
        offers = []
        for chosen in formats_of(self.subject.program).values():
            remarks = check(self.subject, chosen, self.sender)
            problems = [(in_words(problem), self.fix_url(problem)) for problem in remarks.problems]
            offers.append({"format": chosen, "problems": problems, "notes": remarks.notes})
        return self.page(request, "downloads", offers=offers)

    def worksheet(self, request: SignedInRequest) -> HttpResponse:
        tables = [(listing, _shown(listing.rows)) for listing in worksheet(self.subject)]
        return self.page(request, "npi_worksheet", tables=tables)

    def respond(self, request: SignedInRequest, key: str) -> HttpResponseBase:
        if not key:
            return self.listing(request)
        chosen = formats_of(self.subject.program).get("npi-xlsx" if key == WORKSHEET else key)
        if not chosen:
            raise Http404
        if key == WORKSHEET and not check_npi(self.subject).problems:
            return self.worksheet(request)
        content = BytesIO()
        try:
            export(content, self.subject, chosen, self.sender)
        except DocumentError:
            messages.info(request, f"{chosen.title} cannot be made yet. What it needs is listed below.")
            return redirect(self.url)
        return own_file(f"{self.report.file_stem}-{self.label}-{chosen.ending}", content.getvalue())


def _shown(rows: Any) -> list[list[tuple[str, bool]]]:
    """Write numbers as they are to be keyed in: no separators, and no exponent."""
    return [
        [(decimal_text(cell), True) if isinstance(cell, Decimal) else (cell or "", False) for cell in row]
        for row in rows
    ]


@require_safe
@never_cache
def draft(request: SignedInRequest, pk: int, key: str = "") -> HttpResponseBase:
    draft = own_draft(request, pk)
    report = draft.report
    versions = report.submissions.in_force() if report.status == Report.Status.ACCEPTED else report.submissions.all()
    if not report.is_open and (signed := versions.first()):
        return redirect("reports:version_exports", signed.pk)

    def fix_url(problem: Problem) -> str:
        return url_of(draft, Finding("export", "error", problem.message, problem.process, problem.field))

    sender, url = sender_for(report.facility.agency, as_staff=False), reverse("reports:draft_exports", args=[pk])
    downloads = Downloads(draft_subject(draft), report, sender, url, report.get_absolute_url(), "draft", fix_url)
    return downloads.respond(request, key)


@require_safe
@never_cache
@submission_view
def version(request: SignedInRequest, submission: Submission, key: str = "") -> HttpResponseBase:
    agency = submission.report.facility.agency
    sender = sender_for(agency, as_staff=Agency.objects.staffed_by(request.user).filter(pk=agency.pk).exists())
    urls = reverse("reports:version_exports", args=[submission.pk]), submission.get_absolute_url()
    downloads = Downloads(version_subject(submission), submission.report, sender, *urls, f"v{submission.version}")
    return downloads.respond(request, key)
