"""Released functions whose work has gone elsewhere. They are reached only through `factors.base.old_names`."""

from decimal import Decimal

from django.db.models import QuerySet

from accounts.http import SignedInRequest
from accounts.models import Agency, User
from factors.document.differences import FieldChange
from factors.results.ranges import range_end
from inventory.administration.trail.wording import in_words
from inventory.models import Report
from inventory.results.presenter import Results


def agencies_of(user: User) -> QuerySet[Agency]:
    return Agency.objects.visible_to(user)


def agencies_requiring_mfa(user: User) -> QuerySet[Agency]:
    return Agency.objects.requiring_mfa_of(user)


def own_report(request: SignedInRequest, pk: int) -> Report:
    return Report.objects.get_own(request.user, pk)


def field_name(path: list[str]) -> str:
    return in_words([FieldChange(path=path, before="old", after="new")], None, None)[0].field


def rounded_outward(results: Results, kg: Decimal, end: Decimal) -> Decimal:
    return range_end(kg, end, results.program.mass_unit)
