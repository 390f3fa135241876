from typing import Any

from django import template

from accounts.models import Agency
from factors.units.display import listing
from inventory.programs import program_named
from reports.recheck.running import years_to_recheck

register = template.Library()


@register.inclusion_tag("reports/recheck/_worth_running.html", takes_context=True)
def recheck_notice(context: template.Context, agency: Agency) -> dict[str, Any]:
    years = listing(program_named(agency.program).year_label(year) for year in years_to_recheck(agency))
    return {"agency": agency, "years": years, "path": context["request"].path}
