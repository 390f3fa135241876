"""A report's task list and results."""

from django.http import HttpResponse
from django.views.decorators.http import require_safe

from accounts.http import SignedInRequest
from inventory.checks.views import checks
from inventory.editing import views as editing
from inventory.editing.task_list import extras, next_url, steps
from inventory.editing.views import working_copy
from inventory.results import results_page


@require_safe
def task_list(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = working_copy(request, pk)
    first, last = copy.program.period_dates(copy.report.year, copy.document.period)
    work = {"steps": steps(copy), "extras": extras(copy), "next_url": next_url(copy)} if copy.report.is_open else {}
    return editing.page(request, copy, "overview/report", first=first, last=last, **work)


@require_safe
def results(request: SignedInRequest, pk: int, page: str) -> HttpResponse:
    if page == "findings":
        return checks(request, pk)
    copy = working_copy(request, pk)
    _, context = results_page(copy.results, page, request.GET)
    return editing.page(request, copy, "overview/results", **context)
