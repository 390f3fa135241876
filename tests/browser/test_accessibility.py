"""axe finds nothing on any kind of page, and each fits a phone.

Pages come from a crawl of the demo, which has full tables, and from the access table, which has every URL. They are
drawn in this process and handed to the browser. One is passed over only if all its templates have been checked.
"""

import copy
from collections import Counter, deque
from urllib.parse import parse_qs, urldefrag, urljoin, urlsplit

import lxml.html
import pytest
from django.contrib.staticfiles import finders
from django.core.management import call_command
from django.db import transaction
from django.test import Client
from django.urls import Resolver404, resolve, reverse

from accounts.models import User
from reports.demo.accounts import email_for
from tests.access.table import all_routes
from tests.browser.helpers import DESKTOP, accessibility_faults

ORIGIN = "http://testserver"
ROUTES = [route for route in all_routes() if 200 in route.expected.values()]
# A report and a version look different in each state, so several are visited.
VISITS = {"inventory:report": 4, "reports:submission": 4}


class Auditor:
    """Shows responses in a browser that has no network, only the static files."""

    def __init__(self, page):
        self.page, self.html, self.checked = page, b"", set()
        page.route("**/*", self._serve)

    def _serve(self, route):
        path = urlsplit(route.request.url).path
        if route.request.is_navigation_request():
            route.fulfill(body=self.html, content_type="text/html; charset=utf-8")
        elif file := path.startswith("/static/") and finders.find(path.removeprefix("/static/")):
            route.fulfill(path=file)
        elif path == reverse("api:openapi"):  # the API's reference page is drawn from it
            schema = self.client.get(route.request.url.removeprefix(ORIGIN))
            route.fulfill(body=schema.content, content_type=schema["Content-Type"])
        else:
            route.fulfill(status=204)

    def faults(self, response):
        templates = {template.name for template in response.templates}
        if not is_page(response) or (templates and templates <= self.checked):
            return []
        self.html, self.client = response.content, response.client
        self.page.goto(ORIGIN + response.wsgi_request.get_full_path())
        if "api/docs.html" in templates:
            self.page.locator(".opblock").first.wait_for(timeout=120_000)
        self.page.evaluate("document.querySelectorAll('main details').forEach(fold => fold.open = true)")
        self.checked |= templates
        return accessibility_faults(self.page)


def is_page(response):
    return not response.streaming and response.content[:100].lstrip().lower().startswith(b"<!doctype html")


@pytest.fixture(scope="module")
def auditor(browser):
    with pytest.MonkeyPatch.context() as patch, browser.new_context(viewport=DESKTOP) as context:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")  # Playwright's event loop is idle while Django works
        yield Auditor(context.new_page())


def kind_of(url):
    """Name what makes a page different in kind: its view, its tab and the questions in its address."""
    parts = urlsplit(url)
    try:
        match = resolve(parts.path)
    except Resolver404:
        return None
    return match.view_name, match.kwargs.get("page"), frozenset(parse_qs(parts.query))


def crawl(user, downloads):
    """Follow links as this user, to each kind of page."""
    client, waiting, visits, seen = Client(), deque(["/"]), Counter(), set()
    if user:
        client.force_login(user)
    while waiting:
        url = waiting.popleft()
        response = client.get(url, follow=True)
        assert response.status_code == 200, f"{user} is offered {url}, which gives {response.status_code}"
        if not is_page(response):
            downloads.add(kind_of(url)[0])
            continue
        yield response
        for href in lxml.html.fromstring(response.content).xpath("//a/@href"):
            link = urldefrag(urljoin(ORIGIN + response.wsgi_request.get_full_path(), href)).url
            if link.startswith(ORIGIN) and link not in seen:
                seen.add(link)
                kind = kind_of(link)
                assert kind, f"{url} links to {href}, which does not exist"
                if kind[0] not in downloads and visits[kind] < VISITS.get(kind[0], 1):
                    visits[kind] += 1
                    waiting.append(link.removeprefix(ORIGIN))


def test_every_kind_of_page_in_the_demo(django_db_setup, auditor, db):
    call_command("seed_demo")
    people = [email_for(role, agency) for agency in ("us", "au") for role in ("certifier", "administrator")]
    downloads, faults = set(), []
    for user in (None, *(User.objects.get(email=address) for address in people)):
        for response in crawl(user, downloads):
            faults += auditor.faults(response)
    assert not faults, "\n".join(faults)
    assert {
        "inventory/activity/activity.html",
        "inventory/overview/report.html",
        "reports/review/queue.html",
    } <= auditor.checked


@pytest.mark.parametrize("route", ROUTES, ids=lambda route: f"{route.method} {route.name}")
def test_every_url_that_gives_a_page(route, request, django_db_setup, auditor, db):
    get, client = request.getfixturevalue, Client()
    role = next(role for role, status in route.expected.items() if status == 200)
    if role != "anonymous":
        client.force_login(get(role))
    url = reverse(route.name, args=route.args(get) if callable(route.args) else route.args)
    data = route.data(get) if callable(route.data) else route.data
    with transaction.atomic():
        response = getattr(client, route.method.lower())(url, copy.deepcopy(data))
    faults = auditor.faults(response)
    assert not faults, "\n".join(faults)


def test_error_pages_are_ours_and_say_what_to_do(django_db_setup, auditor, report, preparer, reviewer, monkeypatch):
    operator, staff = Client(enforce_csrf_checks=True, raise_request_exception=False), Client()
    operator.force_login(preparer)
    staff.force_login(reviewer)
    monkeypatch.setattr("inventory.fuel.views.FuelForm", lambda *given: 1 / 0)
    pages = [
        (staff.get(reverse("inventory:start", args=[report.facility.pk])), 403, "Only the facility&#x27;s own people"),
        (operator.get("/nowhere/"), 404, "check that it is complete"),
        (operator.get(reverse("inventory:fuel", args=[report.pk])), 500, "Everything you saved before"),
        (operator.post(reverse("inventory:site", args=[report.pk])), 403, "copy anything you typed"),
    ]
    for response, status, advice in pages:
        assert response.status_code == status
        assert advice in response.text
        assert "Go to the home page" in response.text
        assert not auditor.faults(response)
