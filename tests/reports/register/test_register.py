from urllib.parse import urldefrag, urljoin

import lxml.html
import pytest
from django.test import Client
from django.urls import reverse

from reports.register.publishing import set_published
from reports.workflow.reviewing import accept
from tests.inventory.pages import Page
from tests.reports.filings import filed
from tests.reports.fixtures import sign

ROOT = "/register/example/"
# The standing kiln fires 60,000 t at AP-42's 0.67 lb/ton, or 0.335 kg/t, which makes 20,100 kg of SO2.
REVEALING = ["60,000", "Tunnel kiln", "lb/short ton"]
NEVER_PUBLIC = ["certifier@example.org", "3000 MWh", "2500 tonnes", "kg/t"]


def everything_public():
    """Follow every link of the register without signing in, and give all that comes back."""
    client, seen, waiting = Client(), {}, [ROOT]
    while waiting:
        if (url := waiting.pop()) in seen or not url.startswith(ROOT):
            continue
        response = client.get(url)
        assert response.status_code == 200, url
        seen[url] = response.getvalue().decode()
        if not response.streaming:
            links = lxml.html.fromstring(seen[url]).xpath("//a/@href")
            # One substance stands for the rest when filtering and downloading.
            if "code=" not in url or "code=SO2" in url:
                waiting += [urldefrag(urljoin(url, link)).url for link in links]
    assert {url.removeprefix(ROOT)[:9] for url in seen} >= {"", "substance", "facilitie", "emissions"}
    return "\n".join(seen.values())


@pytest.fixture
def published(agency, administrator):
    set_published(agency, administrator, True)


def test_it_is_off_until_an_administrator_turns_it_on(client, agency, facility, administrator):
    filed(facility, administrator, SO2=1)
    paths = ("", "substance/?code=SO2", "facilities/", f"facilities/{facility.pk}/", "emissions.csv")

    def statuses():
        return {Client().get(url, follow=True).status_code for url in ("/register/", *(ROOT + p for p in paths))}

    assert statuses() == {404}
    client.force_login(administrator)
    page = Page.open(client, reverse("reports:own_totals")).click("Public register").click("Turn the register on")
    assert statuses() == {200}
    page.click("Turn the register off")
    assert statuses() == {404}


def test_nothing_is_public_before_acceptance(published, submission, facility):
    for path in ("", "facilities/", "emissions.csv"):
        assert facility.name.encode() not in Client().get(ROOT + path).getvalue()
    assert Client().get(f"{ROOT}facilities/{facility.pk}/").status_code == 404


def test_without_the_mark_activity_and_factors_are_shown(published, submission, reviewer):
    accept(submission.pk, reviewer)
    public = everything_public()
    assert [text for text in [*REVEALING, "0.67 lb/short ton", "20,100"] if text not in public] == []
    assert [text for text in NEVER_PUBLIC if text in public] == []


def test_with_the_mark_only_emissions_are_shown(client, published, report, certifier, reviewer):
    client.force_login(certifier)
    site = Page.open(client, reverse("inventory:site", args=[report.pk]))
    site.fill("Our activity data is confidential", True).click("Save and go")
    assert "Activity data Confidential" in " ".join(
        Page.open(client, reverse("reports:sign", args=[report.pk])).texts("//dt | //dd")
    )
    accept(sign(report, certifier).pk, reviewer)
    public = everything_public()
    assert "20,100" in public
    assert [text for text in [*REVEALING, *NEVER_PUBLIC, "60000", "30500311", "AP-42"] if text in public] == []


def test_a_mark_in_one_year_hides_the_factors_of_the_others(published, submission, facility, reviewer):
    accept(submission.pk, reviewer)
    filed(facility, reviewer, 2026, status="submitted")
    page = Client().get(f"{ROOT}facilities/{facility.pk}/?year=2025").content.decode()
    assert "20,100" in page
    assert [text for text in REVEALING if text in page] == []


def test_a_facility_is_not_reached_through_another_agencys_register(published, us_facility, facility, reviewer):
    filed(facility, reviewer, SO2=1)
    filed(us_facility, reviewer, SO2=1)
    assert Client().get(f"{ROOT}facilities/{us_facility.pk}/").status_code == 404
    assert us_facility.name.encode() not in Client().get(f"{ROOT}emissions.csv?facility={us_facility.pk}").getvalue()


def test_names_stay_text(published, facility, reviewer):
    facility.name = "=<script>alert(1)</script>"
    facility.save()
    filed(facility, reviewer, SO2=1)
    assert b"\"'=<script>" in Client().get(ROOT + "emissions.csv").getvalue()
    assert b"<script>alert" not in Client().get(f"{ROOT}facilities/{facility.pk}/").content
