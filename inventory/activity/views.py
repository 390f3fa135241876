from django.http import HttpResponse
from django.shortcuts import redirect

from accounts.http import SignedInRequest
from inventory.activity.forms import ActivityForm
from inventory.editing.draft import WorkingCopy
from inventory.editing.field_paths import ACTIVITIES_A_PAGE
from inventory.editing.task_list import next_url
from inventory.editing.views import edit, open_copy, page, save
from ui.requests import paged, posted


def activity(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    shown = paged(request, copy.document.processes, ACTIVITIES_A_PAGE)

    def onward(saved: WorkingCopy) -> str:
        return saved.url("activity", page=shown.number + 1) if shown.has_next() else next_url(saved, "activity")

    form = ActivityForm(copy, posted(request), processes=shown)
    if by_month := request.POST.get("by_month"):  # what was typed is saved on the way there
        if save(request, form):
            return redirect(copy.url("monthly_activity", id=by_month))
        return page(request, copy, "activity/activity", form=form, shown=shown)
    return edit(request, form, "activity/activity", onward, shown=shown)
