import pytest
from django.core.cache import cache
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from factors.formats.tables import Column, read_table
from reports.models import Review
from tests.inventory.pages import Page
from tests.reports.filings import filed, plant

NO_DATA = {"status": "no-data"}


@pytest.fixture
def root(agency):
    return reverse("reports:totals", args=[agency.pk])


@pytest.fixture
def show(client, root, reviewer):
    client.force_login(reviewer)
    return lambda path="": Page.open(client, root + path)


def test_only_the_version_in_force_counts(show, facility, rival_facility, us_facility, reviewer):
    for status, kg in (("accepted", 1), ("accepted", 20), ("returned", 300), ("submitted", 4000)):
        filed(facility, reviewer, status=status, SO2=kg)
    other = filed(rival_facility, reviewer, SO2=50_000)
    filed(us_facility, reviewer, SO2=600_000)
    assert show().row("SO2")[1] == "50,020 2 facilities"
    Review.objects.filter(submission=other).update(status="repudiated")
    page = show()
    assert page.row("SO2")[1] == "20 1 facility"
    assert "1 facility has an accepted report, and 1 does not" in page.text


def test_parts_and_media_stay_apart(show, facility, reviewer):
    filed(
        facility,
        reviewer,
        VOC=10,
        Benzene={"kg": 4, "part_of": "VOC"},
        X={"substance": "VOC", "name": "VOC", "medium": "water", "kg": 7},
    )
    assert show().texts("//tbody/tr") == [
        "To air",
        "VOC 10 1 facility",
        "Benzene Part of VOC 4 1 facility",
        "To water",
        "VOC 7 1 facility",
    ]


def test_a_missing_figure_is_not_zero(show, facility, rival_facility, reviewer):
    filed(facility, reviewer, SO2=5, NOX=NO_DATA, CO=0, Lead={"kg": 3e-9, "bound": "upper"})
    filed(rival_facility, reviewer, SO2=NO_DATA, NOX=NO_DATA)
    page = show()
    assert page.row("SO2")[1:] == ["≥ 5 1 facility", "1 facility has no data"]
    assert page.row("NOX")[1:] == ["No figure", "2 facilities have no data"]
    assert page.row("CO")[1] == "0 1 facility"
    assert page.row("Lead")[1] == "≤ 3e-9 1 facility"


def test_trends_by_year_industry_and_facility(show, facility, rival_facility, reviewer):
    filed(facility, reviewer, 2023, SO2=100)
    filed(facility, reviewer, 2025, SO2=50)
    filed(rival_facility, reviewer, 2025, industry="2029", SO2=150)
    page = show().click("SO2")
    assert page.row("2024–25")[1] == "200 2 facilities"
    assert page.row("2022–23")[1:] == ["100 1 facility", "1 without an accepted report"]
    assert page.row("2021")[1:4] == ["100 1 facility", "Not listed", "50 1 facility"]
    assert page.texts("//*[@id='facilities']//tbody//th") == ["Rival Brickworks", "Example Brickworks"]
    assert page.click("2021").texts("//*[@id='facilities']//tbody//th") == ["Example Brickworks"]
    assert page.html.xpath("//svg[@class='trend']/rect/@height") == ["58", "115"]
    assert page.click("Example Brickworks").row("SO2")[1:] == ["100", "No report", "50"]


def test_the_csv_reads_back(client, show, root, facility, reviewer):
    filed(facility, reviewer, SO2=3e-9, NOX=NO_DATA)
    data = b"".join(client.get(root + "emissions.csv").streaming_content)
    rows = read_table(data, "emissions.csv", [Column("facility identifier"), Column("status"), Column("kilograms")])
    found = [(row.text("facility identifier"), row.text("status"), row.text("kilograms")) for row in rows]
    assert found == [("0028", "Figure", "3E-9"), ("0028", "No data", "")]


def test_american_totals_are_in_short_tons(client, us_facility, rival_reviewer):
    filed(us_facility, rival_reviewer, SO2=9071.8474)
    client.force_login(rival_reviewer)
    assert Page.open(client, reverse("reports:own_totals")).row("SO2")[1] == "10 1 facility"


def test_before_any_acceptance(show):
    assert "No report has been accepted yet" in show().text


@pytest.mark.parametrize(
    "path", ["?year=x", "?year=1990", "substance/?code=%00", "substance/", "facilities/0/", "emissions.csv?facility=x"]
)
def test_a_bad_address_is_not_found(client, show, root, facility, reviewer, path):
    filed(facility, reviewer, SO2=1)
    assert client.get(root + path).status_code == 404


@pytest.mark.parametrize("path", ["", "substance/?code=SO2", "facilities/", "facilities/{}/"])
def test_query_counts_are_constant(show, agency, facility, reviewer, path):
    def queries():
        cache.clear()
        with CaptureQueriesContext(connection) as captured:
            show(path.format(facility.pk))
        return len(captured)

    for year in (2024, 2025):
        filed(facility, reviewer, year, SO2=1)
    queries()
    few = queries()
    for each in (facility, *(plant(agency, f"Plant {number}") for number in range(8))):
        for year in (2023, 2024, 2025):
            filed(each, reviewer, year, industry=str(each.pk), SO2=1, NOX=2, CO=3)
    assert queries() == few
