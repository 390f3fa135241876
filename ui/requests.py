"""What views read from a request."""

from collections.abc import Mapping
from typing import Any

from django.core.paginator import Page, Paginator
from django.http import HttpRequest, QueryDict


def posted(request: HttpRequest) -> QueryDict | None:
    """Give the data to bind a form to. An empty POST still binds it, unlike `request.POST or None`."""
    return request.POST if request.method == "POST" else None


def paged(query: Mapping[str, Any], rows: Any, size: int = 30, *, default: int = 1) -> Page:
    """Give the page of `rows` that the query's `page` asks for, or the nearest that there is."""
    return Paginator(rows, size).get_page(query.get("page") or default)
