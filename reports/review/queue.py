"""The queue's tabs and filters."""

from collections.abc import Callable
from typing import Any, NamedTuple

import django_filters
from django import forms
from django.db.models import Count, F, Max, Min, Q, QuerySet

from accounts.models import Agency, User
from factors.analysis.screening.concerns import KINDS
from reports.models import Review, Submission

Reviews = QuerySet[Review]

OPEN = Q(status__in=Review.UNDECIDED)
RETURNED = Q(status=Review.Status.RETURNED, superseded=False)
ORDERS = {
    "need": ("Most need first", ("-need", "submitted_at")),
    "oldest": ("Oldest first", ("submitted_at",)),
    "newest": ("Newest first", ("-submitted_at",)),
    "facility": ("Facility name", ("submission__report__facility__name", "-year")),
}


class Tab(NamedTuple):
    title: str
    holds: Callable[[User], Q]
    when_empty: str
    is_open: bool = False

    @property
    def order(self) -> tuple[str, ...]:
        return ORDERS["need"][1] if self.is_open else ("-decided_at",)


def _replaced() -> QuerySet[Any]:
    """Find the versions that a later accepted one follows. Starting from those few is quicker than `in_force`."""
    amended = Submission.objects.filter(version__gt=1, review__status=Review.Status.ACCEPTED)
    return amended.filter(report__submissions__version__lt=F("version")).values("report__submissions")


TABS = {
    "open": Tab("To review", lambda user: OPEN, "Reports appear here as soon as they are signed.", is_open=True),
    "mine": Tab(
        "Mine", lambda user: OPEN & Q(reviewer=user), "Reports that you start or are given appear here.", is_open=True
    ),
    "returned": Tab("Returned", lambda user: RETURNED, "No report is back with its operator."),
    "accepted": Tab(
        "Accepted",
        lambda user: Q(status=Review.Status.ACCEPTED, superseded=False) & ~Q(pk__in=_replaced()),
        "Each report's version in force is kept here.",
    ),
    "retracted": Tab(
        "Withdrawn or repudiated",
        lambda user: Q(status__in=(Review.Status.WITHDRAWN, Review.Status.REPUDIATED)),
        "No certifier has taken a version back.",
    ),
}
COUNTED = ("open", "mine", "returned")  # work in hand. The other tabs grow with every year


def tab_titles(reviews: Reviews, user: User) -> dict[str, str]:
    counts = reviews.filter(OPEN | RETURNED).aggregate(
        **{key: Count("status", filter=TABS[key].holds(user)) for key in COUNTED}
    )
    return {key: f"{tab.title} ({counts[key]:,})" if key in counts else tab.title for key, tab in TABS.items()}


def staff_of(agencies: list[Agency]) -> QuerySet[User]:
    return (
        User.objects.filter(agency_memberships__agency__in=agencies, is_active=True).distinct().order_by("name", "pk")
    )


def for_listing(reviews: Reviews) -> Reviews:
    return reviews.select_related("submission__report__facility", "reviewer").defer(
        "submission__report__document", "submission__declaration", "reason"
    )


class QueueFilter(django_filters.FilterSet):
    q = django_filters.CharFilter(
        label="Facility name or identifier", method="search", max_length=200, widget=forms.SearchInput
    )
    year = django_filters.ChoiceFilter(label="Year ending in", empty_label="Any")
    concern = django_filters.ChoiceFilter(
        label="Reason",
        method="with_concern",
        empty_label="Any",
        choices=[*((key, kind.label) for key, kind in KINDS.items()), ("none", "Nothing stands out")],
    )
    reviewer = django_filters.ChoiceFilter(label="Reviewer", empty_label="Anyone", null_label="Nobody yet")
    sort = django_filters.ChoiceFilter(
        label="Order", method="ordered", choices=[(key, label) for key, (label, _) in ORDERS.items()]
    )

    def __init__(self, data: Any, reviews: Reviews, tab: Tab, user: User, staff: list[User]) -> None:
        super().__init__(data, reviews.filter(tab.holds(user)).order_by(*tab.order, "submission_id"))
        span = reviews.aggregate(first=Min("year"), last=Max("year"))
        years = range(span["last"], span["first"] - 1, -1) if span["last"] else ()
        self.filters["year"].extra["choices"] = [(year, year) for year in years]
        self.filters["reviewer"].extra["choices"] = [(member.pk, str(member)) for member in staff]
        self.filters["sort"].extra["empty_label"] = ORDERS["need"][0] if tab.is_open else "Last decided first"
        if tab.is_open:
            self.filters["sort"].extra["choices"] = [(key, ORDERS[key][0]) for key in ORDERS if key != "need"]

    def search(self, reviews: Reviews, name: str, words: str) -> Reviews:
        for word in words.split():
            reviews = reviews.filter(
                Q(submission__report__facility__name__icontains=word)
                | Q(submission__report__facility__identifier__icontains=word)
            )
        return reviews

    def with_concern(self, reviews: Reviews, name: str, kind: str) -> Reviews:
        if kind == "none":
            return reviews.filter(need=0)
        return reviews.alias(has_it=F("need").bitand(KINDS[kind].weight)).filter(has_it__gt=0)

    def ordered(self, reviews: Reviews, name: str, order: str) -> Reviews:
        return reviews.order_by(*ORDERS[order][1], "submission_id")
