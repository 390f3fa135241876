from typing import Any

from django import template

from inventory.editing.draft import Draft
from inventory.stored_factors.site_factors import offers

register = template.Library()


@register.inclusion_tag("inventory/site_factors/_notices.html")
def factor_notices(draft: Draft) -> dict[str, Any]:
    if not draft.report.is_open:
        return {}
    return {"report": draft.report, "revised": draft.revised, "offers": offers(draft.report, draft.document)}


@register.filter
def unit_words(unit: str) -> str:
    return unit.replace("_", " ")
