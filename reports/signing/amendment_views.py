"""Starting and abandoning an amendment."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from accounts.http import SignedInRequest
from inventory.editing.views import own_draft
from reports.models import AlteredRecordError
from reports.signing.forms import AmendmentForm
from reports.workflow import amending
from reports.workflow.errors import RefusedError
from ui.requests import posted


@require_http_methods(["GET", "HEAD", "POST"])
def amend(request: SignedInRequest, pk: int) -> HttpResponse:
    report, form = own_draft(request, pk).report, AmendmentForm(posted(request))
    if form.is_valid():
        try:
            amending.start_amendment(pk, request.user, reason=form.cleaned_data["reason"])
        except RefusedError as error:
            form.add_error(None, str(error))
        else:
            return redirect(report)
    elif not form.is_bound and report.status != report.Status.ACCEPTED:
        return redirect(report)
    context = {"report": report, "form": form, "in_force": amending.version_in_force(report)}
    return render(request, "reports/signing/amend.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
def abandon(request: SignedInRequest, pk: int) -> HttpResponse:
    report = own_draft(request, pk).report
    if request.method == "POST":
        try:
            amending.abandon_amendment(pk, request.user)
        except (RefusedError, AlteredRecordError) as error:
            messages.error(request, str(error))
        else:
            messages.success(request, "You abandoned the amendment.")
    elif report.is_open and amending.open_amendment(report) and (in_force := amending.version_in_force(report)):
        return render(request, "reports/signing/abandon.html", {"report": report, "in_force": in_force})
    return redirect(report)
