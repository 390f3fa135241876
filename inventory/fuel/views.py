from django.http import HttpResponse

from accounts.http import SignedInRequest
from inventory.editing.task_list import next_url
from inventory.editing.views import edit, open_draft
from inventory.fuel.forms import FuelForm
from ui.requests import posted


def fuel(request: SignedInRequest, pk: int) -> HttpResponse:
    form = FuelForm(open_draft(request, pk), posted(request))
    return edit(request, form, "fuel/fuel", lambda saved: next_url(saved, "fuel"))
