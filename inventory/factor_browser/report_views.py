"""What the library offers inside a report."""

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from accounts.http import SignedInRequest
from factors.programs.plant_templates import ANY_PROGRAM, plant_templates
from inventory.editing.task_list import next_url
from inventory.editing.views import chosen_process, open_draft, page, save
from inventory.factor_browser.hints import hints_context
from inventory.factor_browser.plant_form import PlantForm
from ui.requests import posted


def plant_template(request: SignedInRequest, pk: int, key: str) -> HttpResponse:
    draft = open_draft(request, pk)
    if not (template := plant_templates(draft.program.key).get(key)):
        raise Http404
    if draft.document.processes:
        messages.info(request, "This report already has processes, so the template was not used. Add others here.")
        return redirect(draft.url("processes"))
    form = PlantForm(draft, posted(request), template=template)
    if not (saved := save(request, form)):
        note = template.notes.get(draft.program.key) or template.notes.get(ANY_PROGRAM)
        return page(request, draft, "factor_browser/plant_template", form=form, note=note)
    added = "1 process is added." if len(form.picks) == 1 else f"{len(form.picks)} processes are added."
    messages.success(request, f"{added} Anything else can be added under Processes, on the task list.")
    return redirect(next_url(saved, "processes"))


@require_safe
def control_hints(request: SignedInRequest, pk: int) -> HttpResponse:
    """Give the hints for the device just chosen. `field` names the list that it was chosen from."""
    draft = open_draft(request, pk)
    device = request.GET.get(request.GET.get("field", ""), "")
    context = hints_context(draft, chosen_process(request, draft), device)
    return render(request, "inventory/factor_browser/_device_hints.html", context)
