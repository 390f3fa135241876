import pytest
from django.urls import reverse

from accounts.models import AgencyMembership
from inventory.drafts import edit_draft
from inventory.editing.draft import Draft
from inventory.models import Report
from reports.pdf.rendering import report_html
from reports.records.freezing import unsigned_record
from tests.inventory.fixtures import draft_of, staff_of
from tests.inventory.pages import Page

KILN = {"id": "K1", "source": "ap42/30500311", "activity": "40000 short_ton", "capacity": "10 short_ton/h"}


@pytest.fixture
def us_report(us_facility, preparer):
    return draft_of(us_facility, preparer, processes=[KILN])


def stored(report):
    return Report.objects.get(pk=report.pk).document


def test_a_material_makes_its_substance_reportable(visit, report):
    form = visit("report", report).click("Materials").click("Add a material")
    form.fill("Name", "Mould <b>oil").fill("Amount used", "400", "tonnes").fill(
        "Substance 1", "Volatile organic compounds"
    )
    refused = form.click("Save and continue")
    assert "Give its share" in refused.errors[0]
    listed = refused.fill("Share of substance 1", "12").click("Save and continue")
    assert "Mould <b>oil400 tonnes. Volatile organic compounds 12%" in listed.text
    assert visit("results", report, "return").row("Volatile organic compounds")
    listed.click("Remove").click("Yes")
    assert "materials" not in stored(report)


def test_a_volume_without_a_density_is_saved_and_pointed_out(visit, report):
    form = visit("material", report).fill("Name", "Oil").fill("Amount used", "400", "litres").click("Save and continue")
    assert "density" in form.errors[0]
    form.fill("Density", "0.9", "kg/L").click("Save and continue")
    assert stored(report)["materials"] == [{"name": "Oil", "amount": "400 litres", "density": "0.9 kg/L"}]


def test_a_new_entry_keeps_what_was_typed_when_someone_adds_one_first(visit, report, preparer):
    form = visit("material", report).fill("Name", "Mine").fill("Amount used", "4", "tonnes")
    edit_draft(report.pk, preparer, lambda content: content.update(materials=[{"name": "Theirs", "amount": "1 t"}]))
    form.click("Save and continue").click("Save and continue")
    assert [entry["name"] for entry in stored(report)["materials"]] == ["Theirs", "Mine"]


def test_a_fuels_composition_survives_the_fuel_page(visit, report, preparer):
    edit_draft(report.pk, preparer, lambda content: content.update(fuels=[{"fuel": "coal", "amount": "500 tonnes"}]))
    form = visit("materials", report).click("Set composition")
    form.fill("Substance 1", "Mercury").fill("Share of substance 1", "0.001").click("Save and continue")
    visit("fuel", report).click("Save and continue")
    assert "7439-97-6" in Draft(Report.objects.get(pk=report.pk)).inventory.reportable


def test_a_limit_shows_its_headroom_and_caps_the_potential(visit, us_report):
    form = visit("limits", us_report).click("Add a limit").fill("Substance", "Hydrogen fluoride")
    listed = form.fill("Limit", "9.9", "short tons").fill("It is enforceable", True).click("Save and continue")
    assert "which leaves 2.5" in listed.text
    assert visit("results", us_report, "potential").row("Hydrogen fluoride")[1:] == ["7.4", "9.9", "16.21", "9.9"]
    assert "Title V major source: No" in visit("results", us_report, "thresholds").text


def test_oxygen_at_that_of_air_is_refused_beside_its_field(visit, us_report):
    form = visit("limit", us_report).fill("Substance", "Sulfur dioxide").fill("Limit", "50", "ppmvd")
    refused = form.fill("Reference oxygen", "21").click("Save and continue")
    assert ("under 20.9%" in refused.errors[0], refused.field("Limit").value) == (True, "50")


def test_the_setting_asks_only_what_the_program_uses(visit, report, us_report):
    assert "Ozone" not in visit("setting", report).text
    form = visit("setting", us_report).fill("K1", "Tunnel kiln, new")
    form.html.forms[-1].fields["setting-answers-ozone"] = "extreme"
    form.click("Save and continue")
    assert (stored(us_report)["setting"]["answers"]["ozone"], stored(us_report)["processes"][0]["kiln"]) == (
        "extreme",
        "new-tunnel",
    )
    assert "K1, new and large: mercury" in visit("results", us_report, "kiln-rule").text


def test_the_rules_are_shown_with_their_sources_and_doubts(visit, report):
    page = visit("results", report, "rules")
    assert "Category 2b (large use of fuel or energy) To be confirmed" in page.texts("//h3")
    assert "Category 1b (use of mercury)" in page.texts("//h3")


def test_the_agencys_fee_reaches_drafts_and_is_frozen_with_a_record(visit, client, us_report, preparer):
    assert "has not set a rate" in visit("results", us_report, "fee").text
    agency = us_report.facility.agency
    client.force_login(staff_of(agency, AgencyMembership.Role.ADMINISTRATOR, "fees@example.test"))

    def set_rate(year, rate):
        data = {"from_year": year, "rate": rate, "pollutants": ["SO2"], "citation": "Notice 1"}
        return Page(client, client.post(reverse("inventory:agency_fee", args=[agency.pk]), data, follow=True))

    assert set_rate(2025, "-1").errors
    set_rate(2025, "50")
    set_rate(2026, "70")
    record = unsigned_record(Report.objects.get(pk=us_report.pk)).to_bytes()
    set_rate(2025, "60")
    assert "The estimated fee is $670.00" in report_html(record)  # 13.4 tons
    client.force_login(preparer)
    assert "The estimated fee is $804.00" in visit("results", us_report, "fee").text


def test_a_submitted_version_shows_its_return_and_rules(client, submission, reviewer):
    client.force_login(reviewer)
    page = Page.open(client, reverse("reports:results", args=[submission.pk, "thresholds"]))
    assert page.click("NPI return").row("Fluoride compounds")[1] == "17,700"  # 60,000 t at 0.295 kg/t
    assert "Category 3" in page.click("The rules").text
    assert "Add or change" not in page.click("Permit limits").text
