"""The caller, and their facilities."""

from django.db.models import Q
from pydantic import Field
from rest_framework.request import Request
from rest_framework.response import Response

from api.base.endpoint import Endpoint, Paged, given
from api.base.openapi import operation, page_of, result
from api.base.reading import RowId, query_as
from api.base.shapes import Caller, RegisteredFacility
from factors.document.fields import Name
from inventory.models import Facility


class FacilityFilter(Paged):
    search: Name = Field("", description="Part of a name or an identifier.")
    identifier: Name | None = None
    agency: RowId | None = None


class Me(Endpoint):
    @operation("read_caller", "Account", "Whose token this is", result(Caller))
    def get(self, request: Request) -> Response:
        return Response(Caller.show(request.auth))


class Facilities(Endpoint):
    @operation(
        "list_facilities", "Facilities", "Your facilities", page_of(result(RegisteredFacility)), query=FacilityFilter
    )
    def get(self, request: Request) -> Response:
        query = query_as(FacilityFilter, request)
        facilities = Facility.objects.visible_to(self.user).filter(
            Q(name__icontains=query.search) | Q(identifier__icontains=query.search),
            **given(identifier=query.identifier, agency=query.agency),
        )
        return self.page(facilities.select_related("agency"), query, RegisteredFacility.show)


class OneFacility(Endpoint):
    @operation("read_facility", "Facilities", "One facility", result(RegisteredFacility))
    def get(self, request: Request, id: int) -> Response:
        return Response(RegisteredFacility.show(Facility.objects.visible_to(self.user).get(pk=id)))
