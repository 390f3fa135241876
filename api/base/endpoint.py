"""What every view of the API shares."""

from collections.abc import Callable, Sequence
from typing import Any

from django.db.models import QuerySet
from django.http.response import HttpResponseBase
from django.utils.cache import add_never_cache_headers
from pydantic import Field
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from accounts.models import User
from factors.base.schema import StrictModel

MAX_PAGE_SIZE = 500


class Paged(StrictModel):
    page: int = Field(1, ge=1, le=1_000_000)
    page_size: int = Field(50, ge=1, le=MAX_PAGE_SIZE)


class Endpoint(APIView):
    http_method_names = ["get", "head", "post", "put", "patch", "delete"]

    @property
    def user(self) -> User:
        assert isinstance(self.request.user, User)
        return self.request.user

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """Each address has one form, and its errors are JSON, whatever the caller says it accepts."""
        renderer = self.get_renderers()[0]
        return renderer, renderer.media_type

    def finalize_response(self, request: Request, response: Any, *args: Any, **kwargs: Any) -> Any:
        finished: HttpResponseBase = super().finalize_response(request, response, *args, **kwargs)
        add_never_cache_headers(finished)
        return finished

    def page(self, items: Sequence[Any] | QuerySet[Any], query: Paged, show: Callable[[Any], Any]) -> Response:
        pagination = PageNumberPagination()
        pagination.page_size = query.page_size
        pagination.invalid_page_message = "There is no page {page_number}. Follow `next` until it is null."
        shown = pagination.paginate_queryset(items, self.request) or []
        return pagination.get_paginated_response([show(item) for item in shown])


def given(**conditions: Any) -> dict[str, Any]:
    """Leave out the filters that were not asked for."""
    return {name: value for name, value in conditions.items() if value is not None}
