from django.http import HttpResponse

from accounts.http import SignedInRequest
from inventory.editing.task_list import next_url
from inventory.editing.views import edit, open_draft
from inventory.site.forms import SiteForm
from ui.requests import posted


def site(request: SignedInRequest, pk: int) -> HttpResponse:
    form = SiteForm(open_draft(request, pk), posted(request))
    form.suggest_contact(request.user)
    return edit(request, form, "site/site", lambda saved: next_url(saved, "site"))
