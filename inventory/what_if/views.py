"""Trying changes on a scratch copy. Nothing here is saved."""

from typing import Any

from django.http import HttpResponse
from django.views.decorators.http import require_safe

from accounts.http import SignedInRequest
from factors import calculate
from factors.analysis.headroom import Headroom, headroom, verdict_name
from factors.analysis.what_if import Scenario, what_if
from factors.results.inventory import Inventory
from factors.units.display import figure
from inventory.editing import views as editing
from inventory.editing.draft import Draft
from inventory.results import Results
from inventory.results.navigation import navigation
from inventory.what_if.forms import WhatIfForm

FURTHEST_PERCENT = 1000
STANDINGS = {
    "tripped": "Reached",
    "below": "Below",
    "unknown": "Not yet known",
    "within": "Within",
    "near": "Near",
    "exceeded": "Exceeded",
}
# What the tried changes may leave unsaid or make impossible.
CAUTIONS = (
    "cannot-calculate",
    "activity-above-capacity",
    "wrong-device",
    "efficiency-not-used",
    "control-already-in-factor",
)


def _standings(inventory: Inventory) -> dict[str, str]:
    thresholds = {verdict_name(verdict, inventory): STANDINGS[verdict.status] for verdict in inventory.thresholds}
    limits = [limit for limit in inventory.compliance.limits if limit.kind in ("annual", "rolling")]
    return thresholds | {f"Permit limit: {limit.label}": STANDINGS[limit.status] for limit in limits}


def _tried(draft: Draft, scenario: Scenario) -> dict[str, Any]:
    document = what_if(draft.document, draft.library, draft.program, scenario)
    now = draft.results
    then = Results(document, calculate(document, draft.library, draft.program, draft.prior_year), draft.program)
    totals = {(t.substance, t.medium): t for t in (*now.inventory.totals, *then.inventory.totals) if t.kg is not None}
    figures = [(now.row(t).name, now.mass(now.total(*key)), then.mass(then.total(*key))) for key, t in totals.items()]
    before, known = _standings(now.inventory), {finding.key for finding in now.inventory.findings}
    return {
        "tried": True,
        "moved": [row for row in figures if row[1] != row[2]],
        "crossed": [
            (name, before.get(name, "Not judged"), standing)
            for name, standing in _standings(then.inventory).items()
            if standing != before.get(name, STANDINGS["below"])
        ],
        "cautions": [r for r in then.remarks if r.finding.code in CAUTIONS and r.finding.key not in known],
    }


def _room(room: Headroom) -> dict[str, str]:
    gauge = room.gauge
    more = f"{'At most ' if gauge.is_floor else ''}{room.rounded_percent:,}%"
    now = f"{'≥ ' if gauge.is_floor else ''}{figure(gauge.value)} of {figure(gauge.limit)} {gauge.unit}"
    return {"name": gauge.name, "label": gauge.label, "now": now, "more": more}


@require_safe
def try_changes(request: SignedInRequest, pk: int) -> HttpResponse:
    draft = editing.own_draft(request, pk)
    form = WhatIfForm(draft, request.GET or None)
    context: dict[str, Any] = {"heading": "What if?", "form": form, **navigation(draft.results)}
    if draft.inventory.lines and not draft.inventory.input_errors:
        rooms = headroom(draft.document, draft.library, draft.program)
        near = [_room(room) for room in rooms if room.percent is not None and room.percent <= FURTHEST_PERCENT]
        context |= {"ready": True, "rooms": near}
        context |= _tried(draft, form.scenario()) if form.is_valid() else {}
    return editing.page(request, draft, "what_if/what_if", **context)
