"""One walk of every route: who may reach it, what careless input does to it and, with --all, what axe finds."""

import copy

import pytest
from django.core.cache import cache
from django.db import transaction
from django.urls import URLResolver, get_resolver, reverse

from tests.access.careless_input import crashes
from tests.access.table import ROLES, SIGN_IN, all_routes

ROUTES = all_routes()


def first_role(route, roles, statuses):
    return next((role for role in roles if route.expected[role] in statuses), None)


def careless_role(route):
    return first_role(route, ROLES[1:], (200, 302))


# The first row for each method of each page. The API has a sweep of its own.
SWEPT = {
    (route.name, route.method): route
    for route in reversed(ROUTES)
    if careless_role(route) and not route.name.startswith(("api:", "mfa_", "health", "ready", "account_logout"))
}


def url_names(patterns, prefix=""):
    for pattern in patterns:
        if isinstance(pattern, URLResolver):
            yield from url_names(pattern.url_patterns, f"{prefix}{pattern.namespace}:" if pattern.namespace else prefix)
        else:
            yield prefix + (pattern.name or f"<unnamed {pattern.pattern}>")


def send(client, method, url, data):
    """Make one request. Whatever it changed is undone."""
    with transaction.atomic():
        # A copy, because sending an uploaded file reads it to its end.
        response = getattr(client, method.lower())(url, copy.deepcopy(data))
        if response.streaming:
            b"".join(response.streaming_content)
        transaction.set_rollback(True)
    cache.clear()
    return response


def outcome(response):
    if response.status_code == 302 and response.url.startswith(reverse("account_login") + "?next="):
        return SIGN_IN
    return response.status_code


def test_every_url_is_in_the_table():
    assert set(url_names(get_resolver().url_patterns)) == {route.name for route in ROUTES}


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: f"{route.method} {route.name}")
def test_each_role_gets_what_the_table_says_and_no_slip_crashes_it(route, auditor, cast):
    url, data = route.url_and_data(cast)

    responses = {role: send(cast.client(role), route.method, url, data) for role in ROLES}
    assert {role: outcome(response) for role, response in responses.items()} == route.expected

    if SWEPT.get((route.name, route.method)) is route:
        role = careless_role(route)
        found = crashes(cast.client(role), route, url, data or {}, responses[role])
        assert not found, "\n".join(found)

    if role := first_role(route, route.expected, (200,)):
        faults = auditor.faults(responses[role])
        assert not faults, "\n".join(faults)
