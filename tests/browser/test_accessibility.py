"""axe finds nothing on any kind of page, and each fits a phone.

The demo has full tables, so its pages are checked here. tests/access/test_routes.py checks those that it lacks.
"""

from collections import Counter, deque
from urllib.parse import parse_qs, urldefrag, urljoin, urlsplit

import lxml.html
from django.test import Client
from django.urls import Resolver404, resolve, reverse

from accounts.models import User
from reports.demo.accounts import email_for
from tests.browser.auditor import ORIGIN, is_page

# A report and a version look different in each state, so several are visited.
VISITS = {"inventory:report": 4, "reports:submission": 4}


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


def test_every_kind_of_page_in_the_demo(auditor, demo):
    auditor.checked.clear()  # an earlier test may have seen these templates with little in them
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


def test_error_pages_are_ours_and_say_what_to_do(auditor, report, preparer, reviewer, monkeypatch):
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
