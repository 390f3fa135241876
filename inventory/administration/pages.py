"""What the section's views share."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils import timezone

from accounts.http import SignedInRequest
from inventory.models import Facility
from inventory.permissions import FacilityOrAgency, administers, agency_of, staffed_agency


def visible_facility(request: SignedInRequest, pk: int) -> Facility:
    return get_object_or_404(Facility.objects.visible_to(request.user).select_related("agency"), pk=pk)


def visible_place(request: SignedInRequest, pk: int, kind: str) -> FacilityOrAgency:
    if kind == "facility":
        return visible_facility(request, pk)
    return staffed_agency(request.user, pk)


def people_url(place: FacilityOrAgency) -> str:
    page = "administration:facility" if isinstance(place, Facility) else "administration:people"
    return reverse(page, args=[place.pk])


@contextmanager
def errors_shown_on(form: forms.Form) -> Iterator[None]:
    """If the change is refused, put the reason on the form and carry on after the block."""
    try:
        yield
    except ValidationError as error:
        form.add_error(None, error)


def show(request: SignedInRequest, template: str, place: FacilityOrAgency, **context: Any) -> HttpResponse:
    """Render one of the section's pages, with its times in the agency's zone."""
    context |= {
        "agency": agency_of(place),
        "facility": place if isinstance(place, Facility) else None,
        "place": place,
        "people_url": people_url(place),
        "is_administrator": administers(request.user, place),
    }
    with timezone.override(context["agency"].zone):
        return render(request, f"administration/{template}.html", context)
