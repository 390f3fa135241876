"""Claiming, assigning, accepting and returning one version."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from accounts.http import SignedInRequest
from reports.models import Submission
from reports.records.lookups import page_context, submission_view
from reports.review.forms import AssignForm, ReturnForm
from reports.review.threads import ShownThread, readable_threads
from reports.workflow import commenting, reviewing
from reports.workflow.amending import version_in_force
from reports.workflow.errors import RefusedError
from reports.workflow.reviewers import require_reviewer, reviewers_of
from ui.requests import posted


def _attempt(request: SignedInRequest, submission: Submission, act: Callable[[], object]) -> HttpResponse:
    try:
        act()
    except RefusedError as error:
        messages.error(request, str(error))
    return redirect("reports:review", submission.pk)


@require_POST
@submission_view
def start(request: SignedInRequest, submission: Submission) -> HttpResponse:
    return _attempt(request, submission, lambda: reviewing.start_review(submission.pk, request.user))


@require_POST
@submission_view
def release(request: SignedInRequest, submission: Submission) -> HttpResponse:
    return _attempt(request, submission, lambda: reviewing.release(submission.pk, request.user))


@require_POST
@submission_view
def assign(request: SignedInRequest, submission: Submission) -> HttpResponse:
    require_reviewer(request.user, submission)
    form = AssignForm(reviewers_of(submission.report), request.POST)
    if not form.is_valid():
        messages.error(request, str(form.errors["assignee"][0]))
        return redirect("reports:review", submission.pk)
    assignee = form.cleaned_data["assignee"]
    return _attempt(request, submission, lambda: reviewing.assign(submission.pk, request.user, assignee))


def _decision_context(request: SignedInRequest, submission: Submission) -> dict[str, Any]:
    report = submission.report
    threads = readable_threads(report, as_agency=True).filter(pk__in=commenting.outstanding(report))
    return page_context(request, submission) | {
        "outstanding": [ShownThread(thread, list(thread.comments.all())) for thread in threads],
        "in_force": version_in_force(report),
    }


@require_http_methods(["GET", "HEAD", "POST"])
@submission_view
def accept(request: SignedInRequest, submission: Submission) -> HttpResponse:
    require_reviewer(request.user, submission)
    if request.method == "POST":
        try:
            reviewing.accept(submission.pk, request.user)
        except RefusedError as error:
            messages.error(request, str(error))
            return redirect("reports:review", submission.pk)
        messages.success(request, f"You accepted {submission}.")
        return redirect("reports:queue")
    if not submission.review.is_undecided:
        return redirect("reports:review", submission.pk)
    return render(request, "reports/review/accept.html", _decision_context(request, submission))


@require_http_methods(["GET", "HEAD", "POST"])
@submission_view
def return_for_correction(request: SignedInRequest, submission: Submission) -> HttpResponse:
    require_reviewer(request.user, submission)
    form = ReturnForm(posted(request))
    if form.is_valid():
        try:
            reviewing.return_for_correction(submission.pk, request.user, reason=form.cleaned_data["reason"])
        except RefusedError as error:
            form.add_error(None, str(error))
        else:
            messages.success(request, f"You returned {submission} for correction.")
            return redirect("reports:queue")
    elif not form.is_bound and not submission.review.is_undecided:
        return redirect("reports:review", submission.pk)
    return render(request, "reports/review/return.html", _decision_context(request, submission) | {"form": form})
