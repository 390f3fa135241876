from django.contrib import messages
from django.db.models import Prefetch
from django.http import HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from accounts.http import SignedInRequest
from inventory import permissions
from inventory.administration.facilities.forms import ClosureForm, FacilityForm, NewFacilityForm
from inventory.administration.forms import SearchForm
from inventory.administration.invitations.views import say_sent
from inventory.administration.models import SignatureAgreement
from inventory.administration.pages import errors_shown_on, show, visible_facility
from inventory.administration.workflow import facilities
from inventory.administration.workflow.invitations import unanswered_at
from inventory.models import Facility, FacilityAccess
from ui.requests import paged, posted


@require_safe
def register(request: SignedInRequest, pk: int) -> HttpResponse:
    agency = permissions.administered_agency(request.user, pk)
    search = SearchForm(request.GET)
    certifiers = Prefetch("access", FacilityAccess.objects.filter(role="certifier").select_related("user"))
    rows = agency.facilities.select_related("closure").prefetch_related("other_identifiers", certifiers)
    page = paged(request.GET, search.narrow(rows, "name", "identifier", "other_identifiers__value"))
    invited = agency.invitations.usable().filter(role="certifier").values_list("facility", flat=True)
    agreements = SignatureAgreement.objects.filter(facility__agency=agency, revoked_at=None)
    signable = set(agreements.values_list("facility", flat=True))
    return show(
        request, "facilities/facilities", agency, search=search, page=page, invited=set(invited), signable=signable
    )


def add(request: SignedInRequest, pk: int) -> HttpResponse:
    agency = permissions.administered_agency(request.user, pk)
    form = NewFacilityForm(posted(request))
    if form.is_valid():
        with errors_shown_on(form):
            added = facilities.save_facility(Facility(agency=agency), by=request.user, **form.cleaned_data)
            messages.success(request, f"{added} is added.")
            if address := form.cleaned_data["certifier"]:
                say_sent(request, address)
            return redirect("administration:facility", added.pk)
    return show(request, "facilities/add_facility", agency, form=form)


@require_safe
def facility(request: SignedInRequest, pk: int) -> HttpResponse:
    site = visible_facility(request, pk)
    manages = permissions.manages_people(request.user, site)
    agreements = site.agreements.select_related("user")
    return show(
        request,
        "facilities/facility",
        site,
        role_assignments=site.access.select_related("user").order_by("role", "user__name"),
        manages=manages,
        invitations=unanswered_at(site).select_related("mail") if manages else (),
        agreed=set(agreements.filter(revoked_at=None).values_list("user", flat=True)),
        agreements=agreements if permissions.administers(request.user, site) else agreements.filter(user=request.user),
    )


def edit(request: SignedInRequest, pk: int) -> HttpResponse:
    site = visible_facility(request, pk)
    permissions.require_administrator(request.user, site)
    others = "\n".join(map(str, site.other_identifiers.all()))
    form = FacilityForm(posted(request), initial={"name": site.name, "identifier": site.identifier, "others": others})
    if form.is_valid():
        with errors_shown_on(form):
            facilities.save_facility(site, by=request.user, **form.cleaned_data)
            messages.success(request, "Saved.")
            return redirect("administration:facility", pk)
    return show(request, "facilities/edit_facility", site, form=form)


def close(request: SignedInRequest, pk: int) -> HttpResponse:
    site = visible_facility(request, pk)
    permissions.require_administrator(request.user, site)
    form = ClosureForm(site, posted(request))
    if form.is_valid():
        with errors_shown_on(form):
            facilities.close(site, by=request.user, **form.cleaned_data)
            return redirect("administration:facility", pk)
    return show(request, "facilities/close_facility", site, form=form)


@require_POST
def reopen(request: SignedInRequest, pk: int) -> HttpResponse:
    facilities.reopen(visible_facility(request, pk), by=request.user)
    messages.success(request, "The facility is open again.")
    return redirect("administration:facility", pk)
