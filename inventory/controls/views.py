from django.http import HttpResponse
from django.views.decorators.http import require_safe

from accounts.http import SignedInRequest
from factors.document import Control, Process
from factors.units.display import figure
from inventory.controls.forms import GROUPS, ControlsForm
from inventory.editing.draft import WorkingCopy
from inventory.editing.field_paths import page_of
from inventory.editing.task_list import next_url
from inventory.editing.views import chosen_process, edit, open_copy, page
from inventory.processes.views import PROCESSES_A_PAGE
from ui.requests import paged, posted


def _describe(copy: WorkingCopy, control: Control) -> str:
    kind = copy.library.devices.get(control.device)
    removes = ", ".join(
        f"{GROUPS.get(key) or copy.library.substances[key].name} {figure(percent, 7)}%"
        for key, percent in control.efficiency.items()
    )
    return f"{control.name or (kind.name if kind else control.device)}: {removes or 'no efficiency given'}"


def _included(copy: WorkingCopy, process: Process) -> list[str]:
    source = copy.source_of(process)
    return [copy.library.devices[key].name for key in source.after] if source else []


@require_safe
def controls(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    faults = {found.process: found.message for found in copy.inventory.errors if page_of(found) == "process_controls"}
    shown = paged(request, copy.document.processes, PROCESSES_A_PAGE)
    rows = [
        (process, [_describe(copy, c) for c in process.controls], _included(copy, process), faults.get(process.id))
        for process in shown
    ]
    return page(request, copy, "controls/controls", rows=rows, shown=shown, next_url=next_url(copy, "controls"))


def process_controls(request: SignedInRequest, pk: int) -> HttpResponse:
    copy = open_copy(request, pk)
    process = chosen_process(request, copy)
    form = ControlsForm(copy, posted(request), process=process)
    return edit(
        request,
        form,
        "controls/process_controls",
        lambda saved: saved.url("controls"),
        included=_included(copy, process),
    )
