from typing import Any

from django import template

from inventory.editing.draft import Draft
from inventory.stored_factors.site_factors import offers

register = template.Library()


@register.inclusion_tag("inventory/site_factors/_notices.html")
def factor_notices(draft: Draft) -> dict[str, Any]:
    if not draft.report.is_open:
        return {}
    changes = {"revised": draft.revised, "corrections": draft.corrections}
    return {"report": draft.report, **changes, "offers": offers(draft.report, draft.document)}


@register.filter
def unit_words(unit: str) -> str:
    return unit.replace("_", " ")
