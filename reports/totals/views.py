"""The agency's own dashboard."""

from django.http import HttpResponse, StreamingHttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.http import SignedInRequest
from accounts.models import Agency
from inventory.permissions import administers, first_staffed_agency, staffed_agency
from reports.models import PublicRegister
from reports.totals.download import totals_csv
from reports.totals.pages import Pages


def _pages(request: SignedInRequest, pk: int) -> Pages:
    agency = staffed_agency(request.user, pk)
    return Pages(agency, request.GET, reverse("reports:totals", args=[pk]))


@require_safe
def own_totals(request: SignedInRequest) -> HttpResponse:
    return redirect("reports:totals", first_staffed_agency(request.user).pk)


@require_safe
def overview(request: SignedInRequest, pk: int) -> HttpResponse:
    pages = _pages(request, pk)
    context = {
        "other_agencies": Agency.objects.staffed_by(request.user).exclude(pk=pk),
        "may_manage": administers(request.user, pages.agency),
        "is_published": PublicRegister.objects.filter(agency=pk).exists(),
    }
    return render(request, "reports/totals/overview.html", pages.overview() | context)


@require_safe
def substance(request: SignedInRequest, pk: int) -> HttpResponse:
    return render(request, "reports/totals/substance.html", _pages(request, pk).substance())


@require_safe
def facilities(request: SignedInRequest, pk: int) -> HttpResponse:
    return render(request, "reports/totals/facilities.html", _pages(request, pk).facilities())


@require_safe
def facility(request: SignedInRequest, pk: int, facility_id: int) -> HttpResponse:
    return render(request, "reports/totals/facility.html", _pages(request, pk).facility(facility_id))


@require_safe
def download(request: SignedInRequest, pk: int) -> StreamingHttpResponse:
    return totals_csv(_pages(request, pk))
