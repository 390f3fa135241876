from typing import Any

from django import forms
from django.core.paginator import Paginator
from django.http import Http404, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from accounts.http import SignedInRequest
from factors.base.errors import InputError
from factors.document import Process
from factors.engine.methods.catalogue import METHODS
from factors.library.substances import Substance
from inventory.editing.draft import WorkingCopy
from inventory.editing.field_paths import ACTIVITIES_A_PAGE, url_of
from inventory.editing.task_list import next_url
from inventory.editing.views import chosen_process, edit, open_copy, page
from inventory.measurements import listing
from inventory.measurements.entry_form import EntryForm, RemoveEntryForm, Slot
from inventory.measurements.estimate_form import estimate_slot
from inventory.measurements.fields import choice_field, substance_choices
from inventory.measurements.gas_forms import has_file
from inventory.measurements.method_choices import MEASURED, suits, way_of, ways_for
from inventory.measurements.monthly_form import MonthlyForm
from inventory.measurements.other_forms import DischargeForm, EventForm, TransferForm
from inventory.processes.forms import ProcessForm
from inventory.results import results_page
from ui.requests import posted

PROCESSES_A_PAGE = 20
_CONSEQUENCES = {
    "estimates": "Its figures are deleted, and the published factor is used again if there is one.",
    "events": "Its amount is no longer added to the process's emissions.",
    "discharges": "It is no longer counted as an emission.",
    "transfers": "It is no longer reported as a transfer.",
}


def _page_of_process(copy: WorkingCopy, identifier: str, size: int) -> int:
    return next((place // size for place, p in enumerate(copy.document.processes) if p.id == identifier), 0) + 1


def _back(copy: WorkingCopy, process: str = "") -> str:
    return copy.url("measurements", id=process) if process else copy.url("measurements")


@require_safe
def measurements(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    number = request.GET.get("page") or _page_of_process(copy, request.GET.get("id", ""), PROCESSES_A_PAGE)
    shown = Paginator(copy.document.processes, PROCESSES_A_PAGE).get_page(number)
    return page(
        request,
        copy,
        "measurements/list",
        shown=shown,
        rows=[(process, listing.process_items(copy, process)) for process in shown],
        discharges=listing.waste_items(copy, "discharges", "discharge"),
        transfers=listing.waste_items(copy, "transfers", "transfer"),
        next_url=next_url(copy, "measurements"),
    )


def _substance(request: SignedInRequest, copy: WorkingCopy) -> Substance | None:
    try:
        return copy.library.substances.find(request.GET.get("substance", "")[:200])
    except InputError:
        return None


def _choose_substance(request: SignedInRequest, copy: WorkingCopy, process: Process) -> HttpResponse:
    form = forms.Form(request.GET if "substance" in request.GET else None)
    emitted = (line.substance for line in copy.inventory.lines if line.process == process.id)
    choices = substance_choices(copy, emitted, "Others from this process")
    hint = "For dust caught on a filter, choose “PM, filterable”. You can then say how much of it is PM10."
    errors = dict.fromkeys(("required", "invalid_choice"), "Choose a substance from the list.")
    form.fields["substance"] = choice_field("Substance", choices, required=True, help_text=hint, error_messages=errors)
    return page(request, copy, "measurements/substance", form=form, process=process)


@require_safe
def choose_method(request: SignedInRequest, pk: int) -> HttpResponse:
    """Ask which substance, and then how its figure is known."""
    copy = open_copy(request, pk)
    process, substance = chosen_process(request, copy), _substance(request, copy)
    if substance is None:
        return _choose_substance(request, copy, process)
    query = {"id": process.id, "substance": substance.code}
    groups: dict[str, list[tuple[str, str, str]]] = {MEASURED: []}
    for method, way in ways_for(substance).items():
        if suits(copy, process, substance, method):
            url = copy.url("measurement", **query, method=method)
            groups.setdefault(way.heading, []).append((way.title, way.description, url))
    upload = "A monitor runs all year, and you have its logger's CSV or Excel file."
    groups[MEASURED].insert(1, ("Monitor file", upload, copy.url("monitoring_upload", id=process.id)))
    line = copy.inventory.line(process.id, substance.code)
    now = line and line.kg is not None and f"{copy.program.mass(line.kg)} ({METHODS[line.method].label.lower()})"
    return page(request, copy, "measurements/method", process=process, substance=substance, groups=groups, now=now)


def _edit_entry(request: SignedInRequest, form: EntryForm, onward: str, again: str, **context: Any) -> HttpResponse:
    if form.growing:
        return page(request, form.copy, "measurements/entry", form=form, **context)
    return edit(request, form, "measurements/entry", lambda saved: onward, again=lambda saved: again, **context)


def measurement(request: SignedInRequest, pk: int) -> HttpResponse:
    """Edit a process's estimate for a substance, by the method in the query or else the one it has."""
    copy = open_copy(request, pk)
    process, substance = chosen_process(request, copy), _substance(request, copy)
    if substance is None:
        return redirect(copy.url("choose_method", id=process.id))
    query = {"id": process.id, "substance": substance.code}
    stored = estimate_slot(copy, process, substance.code).read(copy.report.document)
    if stored and has_file(stored) and "method" not in request.GET:
        return redirect(listing.file_url(copy, process, stored))
    method = request.GET.get("method") or (way_of(substance, stored) if stored else "")
    if not (way := ways_for(substance).get(method)):
        return redirect(copy.url("choose_method", **query))
    form = way.form(copy, posted(request), process=process, substance=substance)
    return _edit_entry(
        request,
        form,
        copy.url("measurement_result", **query),
        copy.url("measurement", **query, method=method),
        heading=f"{way.title}: {substance.name}",
        lead=f"{process.label}. {way.description}",
        replaces=form.replaces and METHODS[form.replaces].label.lower(),
        other_ways=copy.url("choose_method", **query),
    )


@require_safe
def measurement_result(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    process, substance = chosen_process(request, copy), _substance(request, copy)
    if substance is None:  # an import can name one that is not known, and the list says so
        return redirect(_back(copy, process.id))
    context: dict[str, Any] = {"heading": f"{substance.name} from {process.label}"}
    if copy.inventory.line(process.id, substance.code):
        context = results_page(copy.results, "working", {"process": process.id, "substance": substance.code})[1]
    findings = [
        (found, url_of(copy, found) if found.field != "estimates" else "")
        for found in copy.inventory.findings
        if found.process == process.id and (found.substance == substance.code or found in copy.inventory.refusals)
    ]
    change_url = copy.url("measurement", id=process.id, substance=substance.code)
    back = _back(copy, process.id)
    return page(request, copy, "measurements/result", **context, findings=findings, change_url=change_url, back=back)


def _slot(request: SignedInRequest, copy: WorkingCopy, collection: str) -> Slot:
    """Find the entry that the query numbers, or with no number a new one."""
    process = chosen_process(request, copy).id if collection in ("estimates", "events") else ""
    if "n" not in request.GET:
        return Slot(collection, process)
    number = request.GET["n"][:6]
    if number.isdecimal() and (slot := Slot(collection, process, int(number))).read(copy.report.document):
        return slot
    raise Http404


def event(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    form = EventForm(copy, posted(request), slot=(slot := _slot(request, copy, "events")))
    again = copy.url("event", id=slot.process, n=form.saved_slot.index)
    lead = f"{copy.results.label(slot.process)}. This is added to what it emits in routine running."
    return _edit_entry(
        request, form, _back(copy, slot.process), again, heading="Start-up, shutdown or upset", lead=lead
    )


def discharge(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    form = DischargeForm(copy, posted(request), slot=_slot(request, copy, "discharges"))
    again, lead = copy.url("discharge", n=form.saved_slot.index), "An outfall, a leak or a spill."
    return _edit_entry(request, form, _back(copy), again, heading="Emission to water or land", lead=lead)


def transfer(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    form = TransferForm(copy, posted(request), slot=_slot(request, copy, "transfers"))
    again, lead = copy.url("transfer", n=form.saved_slot.index), "Waste sent for disposal, treatment or reuse."
    return _edit_entry(request, form, _back(copy), again, heading="Transfer", lead=lead)


def remove_measurement(request: SignedInRequest, pk: int, collection: str) -> HttpResponse:
    copy = open_copy(request, pk)
    if collection not in _CONSEQUENCES or "n" not in request.GET:
        raise Http404
    slot = _slot(request, copy, collection)
    entry, back = slot.read(copy.report.document) or {}, _back(copy, slot.process)
    label = entry.get("name") or entry.get("id")
    if slot.process:
        kind = entry.get("kind") or METHODS[entry["method"]].label.lower()
        label = f"the {kind} for {listing.substance_name(copy, entry['substance'])}"
    form = RemoveEntryForm(copy, posted(request), slot=slot)
    return edit(
        request,
        form,
        "editing/remove",
        lambda saved: back,
        label=label,
        consequence=_CONSEQUENCES[collection],
        back=back,
    )


def add_measured_process(request: SignedInRequest, pk: int) -> HttpResponse:
    form = ProcessForm(open_copy(request, pk), posted(request), source=None)
    return edit(
        request, form, "measurements/process", lambda saved: saved.url("choose_method", id=form.answer(form.identifier))
    )


def monthly_activity(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    process = chosen_process(request, copy)
    back = copy.url("activity", page=_page_of_process(copy, process.id, ACTIVITIES_A_PAGE))
    form = MonthlyForm(copy, posted(request), process=process)
    return edit(request, form, "measurements/monthly", lambda saved: back, process=process)
