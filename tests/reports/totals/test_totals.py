import csv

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


def known(least, kg, most, bound=""):
    return {"at_least_kg": least, "kg": kg, "at_most_kg": most, "bound": bound} | (NO_DATA if kg is None else {})


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        (known(10, 10, 10), "17 to 19"),
        (known(10, 10, None, "lower"), "≥ 17"),
        (known(0, None, 4), "7 to 13"),
        (known(0, None, None), "≥ 7"),
        (known(1, 10, 10, "upper"), "≈ 17 (8 to 19)"),
        # The first engine's rows have no floor or ceiling.
        (10, "17 to 19"),
        ({"kg": 10, "bound": "lower"}, "≥ 17"),
        ({"kg": 10, "bound": "upper"}, "≈ 17 (7 to 19)"),
        (NO_DATA, "≥ 7"),
        ({"status": "not-applicable"}, "7 to 9"),
    ],
)
def test_a_sum_keeps_floors_ceilings_and_gaps(show, facility, rival_facility, reviewer, other, expected):
    filed(facility, reviewer, SO2=known(7, 7, 9, "lower"))
    filed(rival_facility, reviewer, SO2=other)
    assert show().row("SO2")[1].rsplit(" ", 2)[0] == expected
    page = show().click("SO2")
    assert page.row("2024–25")[1].rsplit(" ", 2)[0] == expected
    assert page.click("Example Brickworks").row("SO2")[1] == "7 to 9"


def test_the_csv_gives_floors_and_ceilings(client, show, root, facility, reviewer):
    filed(facility, reviewer, SO2=known(7, 7, 9, "lower"), NOX=NO_DATA, CO={"kg": 3, "bound": "upper"})
    data = b"".join(client.get(root + "emissions.csv").streaming_content).decode()
    ends = [[float(cell) if cell else None for cell in row[-2:]] for row in csv.reader(data.splitlines()[1:])]
    assert ends == [[7, 9], [0, None], [0, 3]]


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
