from django.db import transaction

from accounts.models import Agency, User
from inventory import audit
from inventory.permissions import lock, require_administrator
from reports.models import PublicRegister


@transaction.atomic
def set_published(agency: Agency, user: User, published: bool) -> None:
    require_administrator(user, agency)
    lock(agency)
    register = PublicRegister.objects.filter(agency=agency)
    if register.exists() == published:
        return
    if published:
        PublicRegister.objects.create(agency=agency)
    else:
        register.delete()
    audit.record(agency, user, "register.published" if published else "register.unpublished")
