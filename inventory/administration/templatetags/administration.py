from django import template
from django.db.models import QuerySet

from accounts import mail
from accounts.models import Agency, User
from inventory.administration.tabs import Tab, tabs_for

register = template.Library()


@register.simple_tag
def agencies_run_by(user: User) -> QuerySet[Agency]:
    return Agency.objects.administered_by(user)


@register.simple_tag
def agency_requiring_mfa(user: User) -> Agency | None:
    return Agency.objects.requiring_mfa_of(user).first()


@register.simple_tag
def agency_tabs(agency: Agency, path: str) -> dict[str, list[Tab]]:
    groups, pages = tabs_for(agency, path)
    return {"groups": groups, "pages": pages}


@register.simple_tag
def installation_is_empty() -> bool:
    return not Agency.objects.exists()


@register.simple_tag
def mail_goes_to_console() -> bool:
    return mail.goes_to_console()
