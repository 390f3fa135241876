from datetime import UTC, date, datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from inventory.administration.models import Closure
from inventory.models import AuditEvent
from jobs.registry import periodic_work
from reports.models import Season
from reports.season.standing import standings
from reports.season.workflow import grant_extension, set_season
from tests.inventory.fixtures import draft_of
from tests.inventory.pages import Page
from tests.reports.filings import filed, plant


@pytest.fixture
def clock(monkeypatch):
    def set_to(*parts):
        monkeypatch.setattr(timezone, "now", lambda: datetime(*parts, tzinfo=UTC))

    set_to(2025, 7, 10)
    return set_to


@pytest.fixture
def season(clock, agency, administrator):
    dates = {"due_on": date(2025, 9, 30), "other_due_on": date(2026, 3, 31), "time_zone": "Australia/Sydney"}
    return set_season(agency, administrator, 2025, **dates)


@pytest.fixture
def schedule(run_jobs, mailoutbox):
    """Fire the schedule twice, and give the subjects of the mail that goes out."""

    def fire():
        mailoutbox.clear()
        for _ in range(2):
            periodic_work()["season.reminders"].function()
        run_jobs(kind="season.remind")
        run_jobs(kind="mail.send")
        return [message.subject for message in mailoutbox]

    return fire


def standing(season, facility):
    return standings(season).get(pk=facility.pk).standing


def page_for(client, user, url):
    client.force_login(user)
    return Page.open(client, url)


def test_opening_a_year_suggests_the_programs_dates(client, clock, administrator):
    page = page_for(client, administrator, reverse("reports:current_season")).click("Open 2024–25")
    assert page.field("Due date for financial").value == "2025-09-30"
    assert page.field("Due date for calendar").value == "2026-03-31"
    assert "Due by the end of 30 September 2025, Australia/Sydney time" in page.click("Open 2024–25").text
    assert AuditEvent.objects.filter(action="season.opened").count() == 1


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("2025-06-30", "after the period ends on 30 June 2025"),
        ("2205-09-30", "Check the year"),
        ("3/4/26", "real date"),
    ],
)
def test_an_impossible_due_date_is_refused(client, clock, agency, administrator, typed, message):
    page = page_for(client, administrator, reverse("reports:season_dates", args=[agency.pk, 2025]))
    page = page.fill("Due date for financial", typed).click("Open")
    assert message in page.errors[0]
    assert page.field("Due date for financial").value == typed
    assert not Season.objects.exists()


def test_late_begins_at_midnight_in_the_seasons_zone(clock, season, facility):
    clock(2025, 9, 30, 13, 59)  # Sydney is ten hours ahead
    assert standing(season, facility) == "not_started"
    clock(2025, 9, 30, 14, 0)
    assert standing(season, facility) == "late"


def test_a_calendar_year_reporter_is_due_later_even_before_it_starts(clock, season, facility, preparer):
    draft_of(facility, preparer, 2024, period="calendar")
    clock(2026, 3, 31)
    assert standing(season, facility) == "not_started"
    clock(2026, 4, 1)
    assert standing(season, facility) == "late"


@pytest.mark.parametrize(
    ("versions", "expected"),
    [
        (["in_review"], "submitted"),
        (["returned"], "returned"),
        (["returned", "submitted"], "submitted"),
        (["accepted", "returned"], "accepted"),
        (["withdrawn"], "late"),
        (["repudiated"], "late"),
    ],
)
def test_standing_follows_the_versions(clock, season, facility, certifier, versions, expected):
    for status in versions:
        filed(facility, certifier, status=status)
    clock(2025, 11, 1)
    assert standing(season, facility) == expected


def test_a_closed_facility_is_not_expected(season, report, rival_facility):
    Closure.objects.create(facility=rival_facility, last_year=2024, reason="Demolished")
    assert list(standings(season).values_list("pk", "standing")) == [(report.facility_id, "in_progress")]


def test_an_extension_moves_the_operators_date(client, clock, season, report, administrator, preparer, schedule):
    clock(2025, 10, 2)
    assert "was due on 30 September 2025 (2 days overdue)" in page_for(client, preparer, "/").text
    form = page_for(client, administrator, season.get_absolute_url()).click("Grant")
    form = form.fill("New due date", "2025-09-30").fill("Reason", "Flood").click("Grant")
    assert "after 30 September 2025" in form.errors[0]
    listed = form.fill("New due date", "2025-10-31").click("Grant").fill("Show", "With an extension").click("Filter")
    assert "31 Oct 2025 Extended: Flood" in listed.row("Example Brickworks")[2]
    for url in ("/", report.get_absolute_url()):
        assert "is due on 31 October 2025 (29 days left)" in page_for(client, preparer, url).text
    [subject] = schedule()
    assert "now due on 31 October 2025" in subject


def test_the_list_filters_and_shows_nothing_of_a_draft(client, clock, season, report, rival_facility, reviewer):
    filed(rival_facility, reviewer, status="submitted", at=datetime(2025, 9, 30, 14, tzinfo=UTC))
    page = page_for(client, reviewer, season.get_absolute_url())
    assert "First filed 1 Oct 2025, after the due date" in page.text
    assert report.get_absolute_url() not in page.html.xpath("//a/@href")
    assert page.fill("Show", "In progress").click("Filter").texts("//tbody//th") == ["Example Brickworks 0028"]
    page = page.fill("Show", "All facilities").fill("Name or", "rival")
    assert page.click("Filter").texts("//tbody//th") == ["Rival Brickworks 28"]


def test_the_list_takes_as_many_queries_for_many_facilities(client, season, agency, facility, reviewer):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            client.get(season.get_absolute_url())
        return len(captured)

    page_for(client, reviewer, season.get_absolute_url())
    few = queries()
    for number in range(55):
        filed(plant(agency, f"Plant {number}"), reviewer)
    assert queries() == few
    assert len(Page.open(client, season.get_absolute_url() + "?page=2").texts("//tbody/tr")) == 6


def test_each_reminder_goes_once(clock, season, facility, preparer, administrator, schedule):
    [opened] = schedule()
    assert "report is due on 30 September 2025" in opened
    clock(2025, 9, 15)
    assert schedule() == []
    clock(2025, 9, 16)
    [soon] = schedule()
    assert "Reminder" in soon
    clock(2025, 10, 1)
    [overdue] = schedule()
    assert "Overdue" in overdue
    for _ in range(2):
        grant_extension(season, facility, administrator, due_on=date(2025, 11, 30), reason="Flood")
    assert len(schedule()) == 1
    for day in ((2025, 11, 25), (2025, 12, 1)):
        clock(*day)
        assert schedule() == []


def test_a_reminder_waits_for_the_extended_date(clock, season, facility, preparer, administrator, schedule):
    grant_extension(season, facility, administrator, due_on=date(2026, 6, 30), reason="Flood")
    assert len(schedule()) == 1
    clock(2025, 10, 1)
    assert schedule() == []
    clock(2026, 6, 20)
    [soon] = schedule()
    assert "due on 30 June 2026" in soon


def test_those_who_have_filed_are_left_in_peace(season, facility, certifier, schedule):
    filed(facility, certifier, status="submitted")
    assert schedule() == []


@pytest.mark.parametrize("due_on", [date(2019, 9, 30), date(2025, 7, 8)])
def test_opening_an_old_year_sends_nothing(clock, agency, preparer, administrator, schedule, due_on):
    set_season(agency, administrator, due_on.year, due_on=due_on, time_zone="UTC")
    assert schedule() == []
