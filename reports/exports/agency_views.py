"""An administrator's export of a year."""

from typing import Any
from uuid import UUID

from django import forms
from django.contrib import messages
from django.core.files.storage import default_storage
from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from accounts.http import SignedInRequest
from accounts.models import Agency
from factors.formats.exports.formats import FORMATS, formats_of
from inventory import audit
from inventory.models import Facility
from inventory.permissions import administered_agency
from jobs.models import Job
from jobs.queue import enqueue
from reports.exports.tasks import EXPORT_JOB, KEPT_FOR
from reports.models import EisSettings, Submission
from ui.downloads import own_file
from ui.requests import posted

MOST_RECENT = 10
_ENVELOPES = [("", "None: the bare CERS element"), ("QA", "For EPA's QA environment"), ("Production", "For production")]


def _uses_eis(agency: Agency) -> bool:
    return Facility(agency=agency).program.uses_eis


class ExportForm(forms.Form):
    mark_optional = False
    year = forms.TypedChoiceField(label="Reporting year", coerce=int)
    key = forms.ChoiceField(label="Format", widget=forms.RadioSelect)
    envelope = forms.ChoiceField(
        label="Exchange Network envelope",
        help_text="Only for CERS. EPA's upload service expects one.",
        choices=_ENVELOPES,
        required=False,
    )
    partial = forms.BooleanField(
        label="Leave out reports that are not ready",
        help_text="Otherwise no file is made until every report is ready.",
        required=False,
    )

    def __init__(self, agency: Agency, data: Any) -> None:
        super().__init__(data)
        self.agency, program = agency, Facility(agency=agency).program
        versions = Submission.objects.in_force().filter(report__facility__agency=agency)
        self.years = list(versions.order_by("-report__year").values_list("report__year", flat=True).distinct())
        formats = [(key, each.title) for key, each in formats_of(program).items() if each.takes_many]
        fields: dict[str, Any] = self.fields
        fields["year"].choices = [(year, program.year_label(year)) for year in self.years]
        fields["key"].choices, fields["key"].initial = formats, formats[0][0]
        if not program.uses_eis:
            del fields["envelope"]

    def clean_key(self) -> str:
        key: str = self.cleaned_data["key"]
        if FORMATS[key].category and not EisSettings.objects.filter(agency=self.agency).exists():
            raise forms.ValidationError("CERS names your agency and its EIS user. Give the EIS settings first.")
        return key


class SettingsForm(forms.ModelForm):
    class Meta:
        model = EisSettings
        fields = ("program_code", "user")

    def clean_program_code(self) -> str:
        return str(self.cleaned_data["program_code"]).upper()


def _jobs(agency: Agency) -> QuerySet[Job]:
    return Job.objects.filter(kind=EXPORT_JOB, arguments__agency_id=agency.pk).order_by("-created_at")


def _title(agency: Agency, job: Job) -> str:
    year = Facility(agency=agency).program.year_label(job.arguments["year"])
    title = f"{FORMATS[job.arguments['key']].title}, {year}"
    return f"Check for {title}" if job.arguments["mode"] == "check" else title


def _page(request: SignedInRequest, agency: Agency, template: str, **context: Any) -> HttpResponse:
    with timezone.override(agency.zone):
        return render(request, f"reports/exports/{template}.html", {"agency": agency, "kept": KEPT_FOR, **context})


@require_http_methods(["GET", "HEAD", "POST"])
def start(request: SignedInRequest, pk: int) -> HttpResponse:
    agency = administered_agency(request.user, pk)
    form = ExportForm(agency, posted(request))
    if form.is_valid():
        chosen = form.cleaned_data
        mode = "check" if "check" in request.POST else "partial" if chosen["partial"] else "whole"
        arguments = {"agency_id": pk, "year": chosen["year"], "key": chosen["key"], "mode": mode}
        job = enqueue(EXPORT_JOB, arguments | {"envelope": chosen.get("envelope", "")}, owner=request.user)
        if mode != "check":
            audit.record(agency, request.user, "agency.exported", note=_title(agency, job))
        return redirect("reports:agency_export", pk, job.pk)
    recent = [(job, _title(agency, job)) for job in _jobs(agency)[:MOST_RECENT]]
    eis = EisSettings.objects.filter(agency=agency).first()
    return _page(request, agency, "agency", form=form, recent=recent, eis=eis, uses_eis=_uses_eis(agency))


@require_http_methods(["GET", "HEAD", "POST"])
def eis_settings(request: SignedInRequest, pk: int) -> HttpResponse:
    agency = administered_agency(request.user, pk)
    if not _uses_eis(agency):
        return redirect("reports:agency_exports", pk)
    current = EisSettings.objects.filter(agency=agency).first() or EisSettings(agency=agency)
    form = SettingsForm(posted(request), instance=current)
    if form.is_valid():
        saved = form.save()
        audit.record(agency, request.user, "agency.eis_changed", note=f"{saved.program_code}, user {saved.user}")
        messages.success(request, "The EIS settings are saved.")
        return redirect("reports:agency_exports", pk)
    return _page(request, agency, "eis_settings", form=form)


@require_safe
def outcome(request: SignedInRequest, pk: int, job_id: UUID) -> HttpResponse:
    agency = administered_agency(request.user, pk)
    job = get_object_or_404(_jobs(agency), pk=job_id)
    return _page(request, agency, "outcome", job=job, title=_title(agency, job))


@require_safe
@never_cache
def file(request: SignedInRequest, pk: int, job_id: UUID, part: str) -> FileResponse:
    agency = administered_agency(request.user, pk)
    job = get_object_or_404(_jobs(agency), pk=job_id)
    path = (job.result or {}).get(part) if part in ("file", "remarks") else None
    if not path or not default_storage.exists(path):
        raise Http404
    ending = FORMATS[job.arguments["key"]].ending if part == "file" else "remarks.csv"
    partial = "partial-" if part == "file" and (job.result or {})["held_back"] else ""
    name = f"{agency.slug}-{job.arguments['year']}-{partial}{ending}"
    return own_file(name, default_storage.open(path))
