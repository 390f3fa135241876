"""A program of another country, from its file alone: examples/programs/example-state.yaml."""

from pathlib import Path

import pytest
from django.urls import reverse

from accounts.models import Agency
from inventory.drafts import start_year
from reports.models import Submission
from reports.pdf.rendering import report_html
from tests.inventory.fixtures import KILN, settle
from tests.inventory.pages import Page

DECLARATION = "I declare under the Example Air Act that this return is true and complete."
BANDS = "the Example State guide: ±10% for a measurement, ±30% for a mass balance and ±60% for an emission factor"
PASSWORD = "a long enough password"


@pytest.fixture
def agency(db, settings):
    settings.PROGRAMS_DIR = Path(__file__).parents[2] / "examples" / "programs"
    return Agency.objects.create(name="Example State", slug="example", program="example-state")


@pytest.fixture
def report(facility, preparer):
    test = {"substance": "CO", "method": "stack-test", "runs": [{"rate": "2 kg/h"}]}
    kiln = KILN | {"source": "npi/brick-kiln-gas", "hours": 5000, "estimates": [test]}
    return settle(start_year(facility.pk, preparer, 2025), preparer, processes=[kiln])


@pytest.fixture
def home(client, report, certifier):
    certifier.set_password(PASSWORD)
    certifier.save()
    client.force_login(certifier)
    return Page.open(client, report.get_absolute_url())


def visit(client, name, report, query=""):
    return Page.open(client, reverse(name, args=[report.pk]) + query)


def test_the_site_is_asked_for_and_checked_in_its_words(client, home, report):
    page = visit(client, "inventory:site", report)
    assert all(words in page.text for words in ("As on the Example State register.", "Parish", "Postal district"))
    assert not any(words in page.text for words in ("State or region", "ABN", "County"))
    page.fill("Company number", "12").click("Save")
    assert "Give a C and five digits" in visit(client, "inventory:checks", report).text


def test_only_its_own_epa_identifiers_are_asked_for(client, home, report):
    page = visit(client, "inventory:process", report, "?id=K1")
    assert "Unit type code" not in page.text
    page.fill("Source classification code", "30500311").click("Save")
    assert type(report).objects.get().document["processes"][0]["eis"] == {"scc": "30500311"}


def test_its_reference_temperatures_are_offered(home):
    page = home.click("Measurements").click("Add a measurement").fill("Substance", "Sulfur dioxide")
    assert page.click("Continue").click("Stack test").options("Temperature that") == ["20 °C", "10 °C"]


def test_its_bands_are_named_on_the_results(client, home, report):
    assert BANDS in Page.open(client, reverse("inventory:results", args=[report.pk, "uncertainty"])).text


def test_what_is_signed_printed_and_exported_is_its_own(client, home, report, certifier, settings):
    visit(client, "inventory:site", report).fill("Company number", "C12345").fill("Trade class", "B7").click("Save")
    settle(type(report).objects.get(), certifier)
    signing = visit(client, "reports:sign", report)
    assert DECLARATION in signing.text
    client.post(signing.url, signing.response.context["form"].initial | {"declared": "on", "password": PASSWORD})
    submission = Submission.objects.get()

    def export(key):
        return client.get(reverse("reports:version_export", args=[submission.pk, key])).status_code

    assert [export(key) for key in ("csv", "npi-csv", "npi-xlsx", "cers-point")] == [200, 200, 404, 404]

    settings.PROGRAMS_DIR = None  # the record needs the file no longer
    html = report_html(submission.record_bytes())
    wanted = (DECLARATION, BANDS, "Company number", "Trade class", "B7 (Brickmaking)", "pdf-letter.css")
    assert [words for words in wanted if words not in html] == []
    inventory = submission.read().inventory
    tested, by_factor = inventory.total("CO"), inventory.total("SO2")
    assert (tested.low_kg, tested.high_kg) == (9000, 11000)  # 2 kg/h for 5,000 hours, ±10%
    assert float(by_factor.high_kg / by_factor.kg) == pytest.approx(1.6)
