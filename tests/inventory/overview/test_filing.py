from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from inventory.drafts import edit_draft, start_year
from inventory.models import Facility, FacilityAccess, Report
from tests.inventory.fixtures import KILN, draft_of

SITE = {
    "name": "Works",
    "operator": "Ltd",
    "street": "1 Rd",
    "locality": "Town",
    "state": "NSW",
    "contact": {"name": "Manager", "phone": "02 5550 0000"},
}


def test_a_first_year_goes_from_task_to_task_without_a_code_or_factor(visit):
    page = visit("dashboard").click("Start the")
    assert page.tasks["Site details"] == "Not started"
    assert page.tasks["Sign and submit"] == "Cannot start yet"
    page = page.click("Go to the next task")
    for label in ("Registered business", "Street", "Suburb", "State", "Contact name", "Phone number"):
        page.fill(label, "Example")
    page = page.click("Save and continue").fill("What is the process", "gas brick kiln").click("Search")
    page = page.click("Add Brick kiln, natural gas-fired").click("Add the process").click("That is all of them")
    page = page.fill("Fired bricks produced", "20", "million bricks").click("Save and continue")
    assert page.field("Fuel").value == "natural-gas"
    page = page.fill("Amount burned", "120,000", "GJ").click("Save and continue")

    assert page.texts("//h1") == ["Checks"]
    assert "Tasks not finished" not in page.text
    assert "Substances that need a figure or a reason" in page.text
    # 20 million bricks of 3 kg are 60,000 t. Table 7 of the NPI manual gives 0.39 kg/t.
    assert page.click("Emissions").row("Sulfur dioxide")[1] == "23,400"


def test_a_second_year_asks_only_for_its_figures_beside_the_last(visit, report, preparer):
    edit_draft(report.pk, preparer, lambda content: content.update(facility=SITE))
    page = visit("start", report.facility).fill("Reporting year", "2025–26").click("Start the report")
    assert not page.field("Fired bricks").value
    assert "2024–25: 60,000 tonnes" in page.text
    page = page.fill("Fired bricks", "55,000").click("Save and continue")
    assert "2024–25: 2,500 tonnes" in page.text
    page = page.fill("Amount burned", "2300").click("Save and continue")
    assert page.texts("//h1") == ["Sign and submit"]
    assert Report.objects.get(year=2026).read().fuels[0].amount == "2300 tonnes"


def test_starting_a_year_twice_opens_the_same_report(visit):
    page = visit("dashboard")
    assert page.click("Start the").path == page.click("Start the").path
    assert Report.objects.count() == 1


def test_the_dashboard_takes_no_more_queries_for_more_facilities(visit, report, preparer, agency):
    with CaptureQueriesContext(connection) as few:
        visit("dashboard")
    expected = len(few)
    for number in range(3):
        facility = Facility.objects.create(agency=agency, name=f"Works {number}", identifier=f"W{number}")
        FacilityAccess.objects.create(user=preparer, facility=facility, role="preparer")
        start_year(facility.pk, preparer, 2024)
    with CaptureQueriesContext(connection) as many:
        assert "Works 2" in visit("dashboard").text
    assert len(many) == expected


def test_agency_staff_start_at_the_queue(client, reviewer):
    client.force_login(reviewer)
    assert client.get(reverse("inventory:dashboard")).url == reverse("reports:queue")


def test_a_submitted_report_can_be_seen_but_not_changed(visit, client, report, reviewer):
    form = visit("activity", report)
    Report.objects.update(status="submitted")
    assert "Site details" not in visit("report", report).tasks
    assert client.get(form.url).status_code == client.post(form.url).status_code == 403
    client.force_login(reviewer)
    assert client.get(report.get_absolute_url()).status_code == 403


def test_each_error_links_to_its_field(visit, facility, preparer):
    processes = [
        {**KILN, "id": "a/b", "activity": "7 tonnes/h", "release_points": {"S1": 40}},
        {**KILN, "id": "1-1", "controls": [{"device": "cyclone", "share": 40}]},
    ]
    report = draft_of(
        facility, preparer, processes=processes, release_points=[{"id": "S1", "height": "3 kg"}], peak_fuel="3 m"
    )
    checks = visit("checks", report)
    links = checks.html.xpath("//ul[contains(@class, 'findings')]/li[contains(., 'Must be fixed')]/a/@href")
    assert len(links) == 6
    assert "Continue to sign" not in checks.text
    for link in links:
        url, _, anchor = link.partition("#")
        assert checks.open(checks.client, url).html.get_element_by_id(anchor).get("aria-invalid") == "true"
