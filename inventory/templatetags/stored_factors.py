from typing import Any

from django import template

from inventory.editing.draft import WorkingCopy
from inventory.stored_factors.site_factors import offers

register = template.Library()


@register.inclusion_tag("inventory/site_factors/_notices.html")
def factor_notices(copy: WorkingCopy) -> dict[str, Any]:
    if not copy.report.is_open:
        return {}
    return {"report": copy.report, "revised": copy.revised, "offers": offers(copy.report, copy.document)}


@register.filter
def unit_words(unit: str) -> str:
    return unit.replace("_", " ")
