"""The agency's queue, and acting on several of its rows at once."""

from collections.abc import Callable
from typing import Any, NamedTuple

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Page
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from accounts.http import SignedInRequest
from accounts.models import Agency
from reports.models import AlteredRecordError, Review
from reports.review.forms import AssignForm
from reports.review.queue import TABS, QueueFilter, for_listing, staff_of, tab_titles
from reports.workflow import reviewing
from reports.workflow.errors import RefusedError
from ui.ids import parse_id
from ui.requests import paged

PAGE_SIZE = 50


class Outcome(NamedTuple):
    review: Review
    refusal: str


def _agencies(request: SignedInRequest) -> list[Agency]:
    if agencies := list(Agency.objects.staffed_by(request.user)):
        return agencies
    raise PermissionDenied("The review queue is for an agency's staff.")


@require_safe
def queue(request: SignedInRequest) -> HttpResponse:
    agencies = _agencies(request)
    shown = key if (key := request.GET.get("show", "")) in TABS else "open"
    reviews, staff = Review.objects.filter(agency__in=agencies), staff_of(agencies)
    filters = QueueFilter(request.GET, reviews, TABS[shown], request.user, list(staff))
    rows = filters.qs if filters.is_valid() else Review.objects.none()
    # Sorting the keys alone, then joining one page of them, is several times quicker on a large register.
    keys = rows.values_list("pk", flat=True)
    # A search costs as much to count as to run, so it is run once.
    page: Page[Any] = paged(request.GET, list(keys) if request.GET.get("q") else keys, PAGE_SIZE)
    listed = for_listing(Review.objects.all()).in_bulk(list(page))
    page.object_list = [listed[pk] for pk in page]
    by_id = {agency.pk: agency for agency in agencies}
    for review in page:
        review.agency = by_id[review.agency_id]
    context = {
        "agencies": agencies,
        "tabs": tab_titles(reviews, request.user).items(),
        "shown": shown,
        "tab": TABS[shown],
        "form": filters.form,
        "is_filtered": any(request.GET.get(name) for name in filters.filters if name != "sort"),
        "assign_form": AssignForm(staff),
        "page": page,
    }
    return render(request, "reports/review/queue.html", context)


def _outcome(review: Review, act: Callable[[int], object]) -> Outcome:
    """Each row has its own transaction, so one refusal does not undo the rest."""
    try:
        act(review.pk)
    except (RefusedError, PermissionDenied, AlteredRecordError) as refusal:
        return Outcome(review, str(refusal))
    return Outcome(review, "")


@require_POST
def bulk(request: SignedInRequest) -> HttpResponse:
    agencies, user, action = _agencies(request), request.user, request.POST.get("action")
    back = f"{reverse('reports:queue')}?{request.GET.urlencode()}".rstrip("?")
    ids = [pk for pk in map(parse_id, request.POST.getlist("selected")) if pk is not None]
    if len(ids) > PAGE_SIZE:
        messages.error(request, f"Select at most {PAGE_SIZE} reports at a time.")
        return redirect(back)
    chosen = list(for_listing(Review.objects.filter(agency__in=agencies, pk__in=ids)).order_by("-need", "submitted_at"))
    form = AssignForm(staff_of(agencies), request.POST)
    act: Callable[[int], object]
    if not chosen:
        messages.error(request, "Select at least one report first.")
        return redirect(back)
    if action == "accept":
        return render(request, "reports/review/bulk_accept.html", {"reviews": chosen, "back": back})
    if action == "confirm":
        done, act = "Accepted", lambda pk: reviewing.accept(pk, user, in_bulk=True)
    elif action == "release":
        done, act = "Released", lambda pk: reviewing.release(pk, user)
    elif action == "claim":
        done, act = "Claimed", lambda pk: reviewing.start_review(pk, user)
    elif form.is_valid():
        done, act = "Assigned", lambda pk: reviewing.assign(pk, user, form.cleaned_data["assignee"])
    else:
        return render(request, "reports/review/bulk_assign.html", {"reviews": chosen, "form": form, "back": back})
    outcomes = [_outcome(review, act) for review in chosen]
    context = {"outcomes": outcomes, "done": done, "count": sum(not row.refusal for row in outcomes), "back": back}
    return render(request, "reports/review/bulk_outcome.html", context)
