"""What every view of the API shares."""

from collections.abc import Callable, Sequence
from typing import Any

from django.db.models import QuerySet
from django.http.response import HttpResponseBase
from django.utils.cache import add_never_cache_headers
from pydantic import Field
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from accounts.models import User
from api.base.errors import ApiError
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
        count = items.count() if isinstance(items, QuerySet) else len(items)
        start, end = (query.page - 1) * query.page_size, query.page * query.page_size
        if start and start >= count:
            raise ApiError(404, f"There is no page {query.page}: the list has {count:,} in all.")
        here = self.request.build_absolute_uri()
        return Response(
            {
                "count": count,
                "next": replace_query_param(here, "page", query.page + 1) if end < count else None,
                "previous": replace_query_param(here, "page", query.page - 1) if start else None,
                "results": [show(item) for item in items[start:end]],
            }
        )


def given(**conditions: Any) -> dict[str, Any]:
    """Leave out the filters that were not asked for."""
    return {name: value for name, value in conditions.items() if value is not None}
