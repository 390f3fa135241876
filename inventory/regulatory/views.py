from django.http import Http404, HttpResponse
from django.views.decorators.http import require_safe

from accounts.http import SignedInRequest
from inventory.editing.draft import Draft
from inventory.editing.task_list import next_url
from inventory.editing.views import edit, open_draft, page
from inventory.regulatory import summary
from inventory.regulatory.forms import EntryForm, FuelCompositionForm, LimitForm, MaterialForm, RemoveEntryForm
from inventory.regulatory.setting import SettingForm
from inventory.regulatory.substances import SubstancesForm
from inventory.results.compliance import show_limit
from ui.requests import posted


def _chosen(request: SignedInRequest, draft: Draft, collection: str) -> int:
    for index in range(len(getattr(draft.document, collection))):
        if str(index) == request.GET.get("n"):
            return index
    raise Http404


def _fault(draft: Draft, prefix: str) -> str:
    return " ".join(
        found.message for found in draft.inventory.errors if not found.process and found.field.startswith(prefix)
    )


def _edit_entry(request: SignedInRequest, form: EntryForm, name: str, back: str, heading: str) -> HttpResponse:
    titles = {"materials": "Materials", "limits": "Permit limits"}
    context = {"heading": heading, "list_title": titles[back], "list_url": form.draft.url(back)}
    return edit(
        request,
        form,
        "regulatory/entry",
        lambda saved: saved.url(back),
        again=lambda saved: saved.url(name, n=form.index),
        **context,
    )


@require_safe
def materials(request: SignedInRequest, pk: int) -> HttpResponse:
    draft = open_draft(request, pk)
    results = draft.results
    rows = [(*row, _fault(draft, f"materials.{index}.")) for index, row in enumerate(summary.material_rows(results))]
    fuels = [
        (
            summary.fuel_name(results, fuel.fuel),
            summary.composition(results, fuel.contains),
            _fault(draft, f"fuels.{index}.contains"),
        )
        for index, fuel in enumerate(draft.document.fuels)
    ]
    return page(request, draft, "regulatory/materials", rows=rows, fuels=fuels, next_url=next_url(draft, "materials"))


def material(request: SignedInRequest, pk: int) -> HttpResponse:
    draft = open_draft(request, pk)
    form = MaterialForm(draft, posted(request), _chosen(request, draft, "materials") if "n" in request.GET else None)
    return _edit_entry(request, form, "material", "materials", form.stored.get("name") or "Add a material")


def fuel_composition(request: SignedInRequest, pk: int) -> HttpResponse:
    draft = open_draft(request, pk)
    form = FuelCompositionForm(draft, posted(request), _chosen(request, draft, "fuels"))
    return _edit_entry(
        request, form, "fuel_composition", "materials", summary.fuel_name(draft.results, form.stored["fuel"])
    )


@require_safe
def limits(request: SignedInRequest, pk: int) -> HttpResponse:
    draft = open_draft(request, pk)
    judged = {limit.index: show_limit(limit) for limit in draft.inventory.compliance.limits}
    rows = [
        (*summary.limit_row(draft.results, limit), _fault(draft, f"limits.{index}."), judged.get(index))
        for index, limit in enumerate(draft.document.limits)
    ]
    return page(request, draft, "regulatory/limits", rows=rows, next_url=next_url(draft, "limits"))


def limit(request: SignedInRequest, pk: int) -> HttpResponse:
    draft = open_draft(request, pk)
    form = LimitForm(draft, posted(request), _chosen(request, draft, "limits") if "n" in request.GET else None)
    return _edit_entry(
        request, form, "limit", "limits", "Add a permit limit" if form.is_new else "Change a permit limit"
    )


def remove_entry(request: SignedInRequest, pk: int, collection: str) -> HttpResponse:
    draft = open_draft(request, pk)
    index, back = _chosen(request, draft, collection), draft.url(collection)
    if collection == "materials":
        label, consequence = draft.document.materials[index].name, "What it contains will no longer count as use."
    else:
        label = f"the limit on {summary.limit_row(draft.results, draft.document.limits[index])[0]}"
        consequence = "Your figures will no longer be set against it."
    form = RemoveEntryForm(draft, posted(request), collection, index)
    return edit(request, form, "editing/remove", lambda saved: back, label=label, consequence=consequence, back=back)


def substances(request: SignedInRequest, pk: int) -> HttpResponse:
    form = SubstancesForm(open_draft(request, pk), posted(request))
    return edit(request, form, "regulatory/substances", lambda saved: next_url(saved, "substances"))


def setting(request: SignedInRequest, pk: int) -> HttpResponse:
    form = SettingForm(open_draft(request, pk), posted(request))
    return edit(request, form, "regulatory/setting", lambda saved: next_url(saved, "setting"))
