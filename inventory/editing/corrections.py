"""Telling an open draft that the calculator was corrected under it."""

from django.db import transaction

from accounts.models import User
from factors.analysis.correction_signs import Place
from factors.analysis.corrections import Correction, bearing_on
from factors.checks.wording import some_of
from factors.engine.context import Plant
from factors.results.inventory import ENGINE_VERSION, Inventory
from inventory.audit import record
from inventory.drafts import require_open
from inventory.models import Report
from inventory.models.report import require_preparer

MOST_NAMED = 5


def _named(plant: Plant, places: set[Place]) -> str:
    names = sorted({plant.name(code) for _, code in places if code})
    processes = [process.label for process in plant.document.processes if any(at == process.id for at, _ in places)]
    more = f" and {len(names) - MOST_NAMED} more" if names[MOST_NAMED:] else ""
    substances = "; ".join(names[:MOST_NAMED]) + more  # their names hold commas
    return ": ".join(words for words in (some_of(processes) if processes else "", substances) if words)


def corrections_for(report: Report, plant: Plant, inventory: Inventory) -> list[tuple[Correction, str]]:
    """Give each correction since the draft was last seen that bears on it, and where. With none, it counts as seen."""
    if not report.is_open or report.engine == ENGINE_VERSION:
        return []
    found = bearing_on(plant, inventory, report.engine)
    if not found:  # what is entered from here on was never shown by the earlier engine
        Report.objects.filter(pk=report.pk).update(engine=ENGINE_VERSION)
    return [(correction, _named(plant, places)) for correction, places in found.items()]


@transaction.atomic
def acknowledge_corrections(report: Report, user: User) -> None:
    require_preparer(report, user)
    require_open(report)
    if Report.objects.filter(pk=report.pk).exclude(engine=ENGINE_VERSION).update(engine=ENGINE_VERSION):
        record(report, user, "draft.corrections_acknowledged", note=f"From engine {report.engine} to {ENGINE_VERSION}.")
