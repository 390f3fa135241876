from django.http import Http404, HttpResponse
from django.views.decorators.http import require_safe

from accounts.http import SignedInRequest
from inventory.editing.draft import WorkingCopy
from inventory.editing.task_list import next_url
from inventory.editing.views import edit, open_copy, page
from inventory.regulatory import summary
from inventory.regulatory.forms import EntryForm, FuelCompositionForm, LimitForm, MaterialForm, RemoveEntryForm
from inventory.regulatory.setting import SettingForm
from inventory.results.compliance import show_limit
from ui.requests import posted


def _chosen(request: SignedInRequest, copy: WorkingCopy, collection: str) -> int:
    for index in range(len(getattr(copy.document, collection))):
        if str(index) == request.GET.get("n"):
            return index
    raise Http404


def _fault(copy: WorkingCopy, prefix: str) -> str:
    return " ".join(
        found.message for found in copy.inventory.errors if not found.process and found.field.startswith(prefix)
    )


def _edit_entry(request: SignedInRequest, form: EntryForm, name: str, back: str, heading: str) -> HttpResponse:
    titles = {"materials": "Materials", "limits": "Permit limits"}
    context = {"heading": heading, "list_title": titles[back], "list_url": form.copy.url(back)}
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
    copy = open_copy(request, pk)
    results = copy.results
    rows = [(*row, _fault(copy, f"materials.{index}.")) for index, row in enumerate(summary.material_rows(results))]
    fuels = [
        (
            summary.fuel_name(results, fuel.fuel),
            summary.composition(results, fuel.contains),
            _fault(copy, f"fuels.{index}.contains"),
        )
        for index, fuel in enumerate(copy.document.fuels)
    ]
    return page(request, copy, "regulatory/materials", rows=rows, fuels=fuels, next_url=next_url(copy, "materials"))


def material(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    form = MaterialForm(copy, posted(request), _chosen(request, copy, "materials") if "n" in request.GET else None)
    return _edit_entry(request, form, "material", "materials", form.stored.get("name") or "Add a material")


def fuel_composition(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    form = FuelCompositionForm(copy, posted(request), _chosen(request, copy, "fuels"))
    return _edit_entry(
        request, form, "fuel_composition", "materials", summary.fuel_name(copy.results, form.stored["fuel"])
    )


@require_safe
def limits(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    judged = {limit.index: show_limit(limit) for limit in copy.inventory.compliance.limits}
    rows = [
        (*summary.limit_row(copy.results, limit), _fault(copy, f"limits.{index}."), judged.get(index))
        for index, limit in enumerate(copy.document.limits)
    ]
    return page(request, copy, "regulatory/limits", rows=rows, next_url=next_url(copy, "limits"))


def limit(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    form = LimitForm(copy, posted(request), _chosen(request, copy, "limits") if "n" in request.GET else None)
    return _edit_entry(
        request, form, "limit", "limits", "Add a permit limit" if form.is_new else "Change a permit limit"
    )


def remove_entry(request: SignedInRequest, pk: int, collection: str) -> HttpResponse:
    copy = open_copy(request, pk)
    index, back = _chosen(request, copy, collection), copy.url(collection)
    if collection == "materials":
        label, consequence = copy.document.materials[index].name, "What it contains will no longer count as use."
    else:
        label = f"the limit on {summary.limit_row(copy.results, copy.document.limits[index])[0]}"
        consequence = "Your figures will no longer be set against it."
    form = RemoveEntryForm(copy, posted(request), collection, index)
    return edit(request, form, "editing/remove", lambda saved: back, label=label, consequence=consequence, back=back)


def setting(request: SignedInRequest, pk: int) -> HttpResponse:
    form = SettingForm(open_copy(request, pk), posted(request))
    return edit(request, form, "regulatory/setting", lambda saved: next_url(saved, "setting"))
