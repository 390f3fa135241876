"""The questions that only some plants are asked: kinds of process, identified VOC and unknown substances."""

import pytest

from factors.document.differences import differences
from factors.document.wording import Wording
from factors.library import bundled_library
from inventory.editing.draft import Draft
from inventory.key_names import key_names
from inventory.regulatory.summary import answer_groups
from tests.inventory.fixtures import KILN, draft_of
from tests.inventory.pages import Page

GERANIOL = "106-24-1"
BOOTH = {"id": "B1", "estimates": [{"method": "engineering", "substance": GERANIOL, "amount": "1 t", "basis": "Use."}]}


@pytest.fixture(autouse=True)
def _signed_in(client, preparer):
    client.force_login(preparer)


def ticked(page, *values):
    for box in page.html.xpath("//input[@name='kinds']"):
        box.checked = box.get("value") in values
    form = page.html.forms[-1]
    data = dict(form.form_values()) | {"kinds": list(values)}
    return Page(page.client, page.client.post(page.url, data, follow=True))


@pytest.mark.parametrize(("values", "kinds"), [(["none"], ()), (["combustion", "dust"], ("combustion", "dust"))])
def test_a_process_with_no_factors_says_what_it_is(values, kinds, client, report):
    page = Page.open(client, Draft(report).url("add_measured_process"))
    assert "Tick all that apply" in ticked(page).errors[0]
    assert "but not both" in ticked(page, "none", "dust").errors[0]
    ticked(page, *values)
    report.refresh_from_db()
    assert report.read().processes[-1].kinds == kinds
    again = Page.open(client, Draft(report).url("process", id="P1"))
    assert again.html.xpath("//input[@checked]/@value") == values


def test_a_plain_kiln_is_asked_none_of_them(client, report):
    assert Page.open(client, Draft(report).url("process", id="K1")).html.xpath("//main//input[@type='checkbox']") == []
    assert "Substances to classify" not in Page.open(client, report.get_absolute_url()).tasks


def test_hazardous_is_asked_only_where_the_program_tests_it(client, facility, us_facility, preparer):
    for site, is_asked in ((facility, False), (us_facility, True)):
        tasks = Page.open(client, draft_of(site, preparer, processes=[BOOTH]).get_absolute_url())
        page = tasks.click("Substances to classify")
        assert "Is it a volatile organic compound" in page.text
        assert ("Is it a hazardous air pollutant?" in page.text) is is_asked


def test_the_signer_sees_the_answers(us_facility, preparer):
    said = [{"substance": GERANIOL, "name": "Geraniol", "voc": True, "hazardous": False}]
    report = draft_of(
        us_facility, preparer, processes=[BOOTH | {"kinds": ["solvent"], "speciated": True}], substances=said
    )
    rows = dict(row for *_, rows in answer_groups(Draft(report).results) for row in rows)
    assert rows["B1"].startswith("Solvent or other organic liquid evaporates from it. Its VOC holds no listed")
    assert rows["Geraniol (106-24-1)"] == "Volatile organic compound: yes. Hazardous air pollutant: no"


@pytest.mark.parametrize(
    ("before", "after", "words"),
    [
        ({}, {"kinds": []}, ("", "None of the kinds offered")),
        ({"kinds": []}, {"kinds": ["combustion"]}, ("None of the kinds offered", "It burns fuel")),
        ({}, {"speciated": True}, ("No", "Yes")),
    ],
)
def test_the_audit_trail_words_the_answers(before, after, words):
    found = differences({"processes": [BOOTH | before]}, {"processes": [BOOTH | after]})
    (change,) = Wording(key_names([bundled_library()], None)).changes(found)
    assert (change.before, change.after) == words


def test_a_scrubber_can_be_rated_for_hf_where_the_source_lists_only_fluorides(client, facility, preparer):
    report = draft_of(facility, preparer, processes=[KILN | {"source": "npi/brick-kiln-gas"}])
    before = Draft(report).inventory.total("16984-48-8").kg
    page = Page.open(client, Draft(report).url("process_controls", id="K1"))
    page.fill("Kind of device", "Dry scrubber (limestone adsorber)").fill("Removes", "Hydrogen fluoride").fill(
        "Efficiency", "90"
    ).click("Save")
    report.refresh_from_db()
    assert Draft(report).inventory.total("16984-48-8").kg < before
