"""Released functions whose work has gone elsewhere. They are reached only through `factors.base.old_names`."""

from django.http import Http404

from accounts.models import User
from inventory.models import Report


def own_report(user: User, pk: int) -> Report:
    try:
        return Report.objects.get_own(user, pk)
    except Http404:
        raise Report.DoesNotExist from None  # what its callers catch
