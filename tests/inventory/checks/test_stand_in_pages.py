"""Accepting, listing, replacing and removing stand-ins."""

import pytest
from django.conf import settings
from django.urls import reverse

from factors.formats.files import load_document
from inventory.drafts import edit_draft, replace_with, stored_form
from inventory.editing.draft import Draft
from reports.workflow.signing import submit
from tests.inventory.fixtures import draft_of, operator_of
from tests.inventory.pages import Page


@pytest.fixture
def example(client, us_facility, preparer):
    content = stored_form(load_document(settings.EXAMPLES_DIR / "us-brickworks.json"))
    content["facility"] |= {"name": us_facility.name, "identifier": us_facility.identifier}
    client.force_login(preparer)
    return edit_draft(draft_of(us_facility, preparer).pk, preparer, replace_with(content))


def opened(client, report, name, **query):
    return Page.open(client, Draft(report).url(name, **query))


def accept_all(client, report):
    return opened(client, report, "checks").click("Accept the selected stand-ins")


def estimates(report, process):
    report.refresh_from_db()
    return {estimate.substance: estimate.method for estimate in report.read().process(process).estimates}


def test_one_click_makes_the_us_example_fileable(client, example, us_facility):
    assert "for a similar process" in opened(client, example, "checks").text
    accept_all(client, example)
    assert estimates(example, "DR1") == dict.fromkeys(("PM10-FIL", "PM25-FIL", "PM-CON-ORG"), "upper-bound")
    signer = operator_of(us_facility, "certifier", "signer@example.org")
    total = submit(example.pk, signer, revision=example.revision).read().inventory.total("PM25-PRI")
    assert (total.kg, total.missing) == (total.at_most_kg, [])


def test_a_reason_in_place_of_a_stand_in_reaches_the_reviewer(client, example, us_facility):
    page = opened(client, example, "checks")
    for radio in page.html.xpath("//input[@type='radio']"):
        radio.checked = radio.get("value") == "reason"
    page.fill("Your reason", "A test is booked.").fill("Your reason", "A test is booked.", nth=1).click("Save and c")
    assert estimates(example, "DR1") == {}
    signer = operator_of(us_facility, "certifier", "signer@example.org")
    submission = submit(example.pk, signer, revision=example.revision)
    assert "A test is booked." in client.get(reverse("reports:results", args=[submission.pk, "findings"])).text


def test_a_stand_in_is_listed_and_can_be_removed(client, example):
    accept_all(client, example)
    page = opened(client, example, "measurements")
    assert "Stand-in: the most that it can be" in page.text
    page.click("Remove").click("Yes")
    assert estimates(example, "CR1") == {}
    assert [found.substance for found in Draft(example).inventory.blocking] == ["PM25-PRI"]


@pytest.mark.parametrize("substance", ["PM25-FIL", "PM25-PRI"])
def test_a_measurement_replaces_the_stand_in_for_it_or_its_parts(substance, client, example):
    accept_all(client, example)
    page = opened(client, example, "measurement", id="K2", substance=substance).click("Your own factor")
    page.fill("Emission factor", "0.2", "lb/short ton").fill("Where does the figure", "A test.").click("Save")
    assert estimates(example, "K2") == {substance: "own-factor"}


def test_a_new_kind_of_process_does_not_keep_the_old_ceilings(client, example):
    accept_all(client, example)
    opened(client, example, "process", id="K2").click("Save")
    assert estimates(example, "K2") == {"PM25-FIL": "upper-bound"}
    opened(client, example, "process", id="K2", source="ap42/30500310").click("Save")
    assert estimates(example, "K2") == {}
