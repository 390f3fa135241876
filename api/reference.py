"""What the API says about itself, which anyone may read."""

from functools import cache
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_safe
from drf_spectacular.generators import SchemaGenerator
from rest_framework.request import Request
from rest_framework.response import Response

from api.base.endpoint import Endpoint
from api.base.errors import ApiError
from api.base.openapi import operation
from factors.document.json_schema import document_schema


@cache
def description() -> dict[str, Any]:
    described: dict[str, Any] = SchemaGenerator().get_schema(public=True)
    return described


class _Public(Endpoint):
    authentication_classes = ()
    permission_classes = ()


class Description(_Public):
    @operation("read_openapi", "Schemas", "This description, in OpenAPI", {"type": "object"})
    def get(self, request: Request) -> Response:
        return Response(description())


class DocumentSchema(_Public):
    generate = staticmethod(cache(document_schema))

    @operation("read_document_schema", "Schemas", "The document's JSON Schema", {"type": "object"})
    def get(self, request: Request) -> Response:
        return Response(self.generate())


@login_not_required
@require_safe
def docs(request: HttpRequest) -> HttpResponse:
    return render(request, "api/docs.html")


@login_not_required
@csrf_exempt
def unknown(request: HttpRequest) -> JsonResponse:
    message = "The API has no such address. Each ends in a slash, and /api/v1/docs/ lists them all."
    return JsonResponse(ApiError(404, message).to_json(), status=404)
