"""The administrator's pages for re-checking a year."""

from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Count, OuterRef, Subquery, Sum
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe
from django_htmx.http import HttpResponseClientRefresh

from accounts.http import SignedInRequest
from accounts.models import Agency
from inventory.permissions import administered_agency
from inventory.programs import program_named
from reports.models import Recheck, RecheckBatch
from reports.recheck import listing
from reports.recheck.running import Progress, resume, start_recheck, versions_in_force
from reports.workflow.errors import RefusedError
from ui.downloads import csv_file
from ui.requests import paged, posted

REPORTS_A_PAGE = 20
MOVES_SHOWN = 30
CAUSES_SHOWN = 20


class YearForm(forms.Form):
    def __init__(self, agency: Agency, data: Any) -> None:
        super().__init__(data)
        label = program_named(agency.program).year_label
        counted = versions_in_force(agency).values_list("review__year").annotate(Count("pk")).order_by("-review__year")
        self.years = [(year, f"{label(year)} ({count:,} accepted)") for year, count in counted]
        errors = dict.fromkeys(("required", "invalid_choice"), "Choose a year that has accepted reports.")
        self.fields["year"] = forms.TypedChoiceField(choices=self.years, coerce=int, error_messages=errors)


def _show(request: SignedInRequest, template: str, agency: Agency, **context: Any) -> HttpResponse:
    with timezone.override(agency.zone):
        return render(request, f"reports/recheck/{template}.html", {"agency": agency, **context})


def _recheck(request: SignedInRequest, pk: int, recheck_id: int) -> Recheck:
    return get_object_or_404(administered_agency(request.user, pk).rechecks, pk=recheck_id)


@require_http_methods(["GET", "HEAD", "POST"])
def rechecks(request: SignedInRequest, pk: int) -> HttpResponse:
    agency = administered_agency(request.user, pk)
    form = YearForm(agency, posted(request))
    if form.is_valid():
        try:
            return redirect(start_recheck(agency, request.user, form.cleaned_data["year"]))
        except RefusedError as error:
            form.add_error("year", str(error))
    checked = RecheckBatch.objects.filter(recheck=OuterRef("pk")).values("recheck").annotate(sum=Sum("checked"))
    earlier = agency.rechecks.annotate(checked=Subquery(checked.values("sum")), found=Count("affected"))
    page, label = paged(request.GET, earlier.order_by("-pk")), program_named(agency.program).year_label
    return _show(request, "start", agency, form=form, page=page, rows=[(one, label(one.year)) for one in page])


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def recheck(request: SignedInRequest, pk: int, recheck_id: int) -> HttpResponse:
    recheck = _recheck(request, pk, recheck_id)
    if request.method == "POST":
        resume(recheck, request.user)
        return redirect(recheck)
    progress, agency = Progress(recheck), recheck.agency
    context: dict[str, Any] = {"recheck": recheck, "progress": progress}
    if request.htmx:
        return _show(request, "_bar", agency, **context) if progress.is_running else HttpResponseClientRefresh()
    if progress.is_finished:
        ordered = listing.gravest_first(recheck)
        page = paged(request.GET, ordered.values_list("pk", flat=True), REPORTS_A_PAGE)
        shown = listing.with_facilities(ordered.filter(pk__in=list(page)))
        rows = [(one, listing.by_cause(one, MOVES_SHOWN), max(0, len(one.moves) - MOVES_SHOWN)) for one in shown]
        causes = listing.causes(recheck)
        context |= {"page": page, "rows": rows, "counts": listing.counts(recheck)}
        context |= {"causes": causes[:CAUSES_SHOWN], "more_causes": len(causes[CAUSES_SHOWN:])}
    return _show(request, "recheck", agency, label=program_named(agency.program).year_label(recheck.year), **context)


@require_safe
def download(request: SignedInRequest, pk: int, recheck_id: int) -> HttpResponseBase:
    recheck = _recheck(request, pk, recheck_id)
    if not Progress(recheck).is_finished:
        messages.info(request, "The list can be downloaded once every report has been checked.")
        return redirect(recheck)
    name = f"{recheck.agency.slug}-recheck-{recheck.year}-{recheck.pk}.csv"
    return csv_file(name, listing.as_csv(recheck))
