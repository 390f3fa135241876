"""Released functions whose work has gone elsewhere. They are reached only through `factors.base.old_names`."""

from django.db.models import QuerySet

from accounts.http import SignedInRequest
from accounts.models import Agency, User
from inventory.models import Report


def agencies_of(user: User) -> QuerySet[Agency]:
    return Agency.objects.visible_to(user)


def agencies_requiring_mfa(user: User) -> QuerySet[Agency]:
    return Agency.objects.requiring_mfa_of(user)


def own_report(request: SignedInRequest, pk: int) -> Report:
    return Report.objects.get_own(request.user, pk)
