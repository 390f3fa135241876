from decimal import Decimal

from django import template

from factors.units.display import BOUND_SIGNS, figure, grouped
from factors.units.quantities import quantity
from inventory.regulatory.summary import answer_groups
from inventory.results import Results

register = template.Library()
register.simple_tag(answer_groups, name="regulatory_answers")
register.filter(grouped)


@register.filter
def shown(value: Decimal | None, digits: int = 4) -> str:
    return "" if value is None or isinstance(value, str) else figure(value, digits)


@register.filter
def in_unit_of(kg: Decimal | None, results: Results) -> str:
    return results.number(kg)


@register.filter
def tonnes(kg: Decimal | None) -> str:
    return "" if kg is None else figure(quantity(kg, "kg").to("tonnes"))


@register.filter
def money(amount: Decimal) -> str:
    return f"{amount:,.2f}"


@register.filter
def sign(bound: str) -> str:
    return BOUND_SIGNS[bound]
