import io

import pytest
from django.core.exceptions import PermissionDenied
from django.core.management import CommandError, call_command

from accounts.models import Agency, User
from inventory.administration.workflow import facilities
from inventory.drafts import start_year
from inventory.models import Facility

FLAGS = {
    "name": "Example Air Board",
    "program": "us",
    "time_zone": "America/Chicago",
    "admin_email": "Boss@example.org",
    "admin_name": "Example administrator",
}


@pytest.fixture
def create(db, monkeypatch):
    monkeypatch.setenv("FLUEBOOK_ADMIN_PASSWORD", "kiln-dried-bricks")
    # The test database is made already, and SQLite cannot migrate inside a test's transaction.
    monkeypatch.setattr("inventory.administration.management.commands.create_agency.call_command", lambda *a, **k: None)
    return lambda **flags: call_command("create_agency", stdout=io.StringIO(), **flags)


def test_an_empty_installation_says_how_to_begin(client, create):
    assert "create_agency" in client.get("/accounts/login/").text
    create(**FLAGS)
    assert "create_agency" not in client.get("/accounts/login/").text
    assert client.post("/accounts/login/", {"login": "boss@example.org", "password": "kiln-dried-bricks"}).url == "/"
    assert (
        Agency.objects.administered_by(User.objects.get()).get().declaration.startswith("I am a responsible official")
    )


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ({"program": "mars"}, "--program: Use au-npi or us"),
        ({"time_zone": "Sydney"}, "--time-zone: .*Australia/Sydney"),
        ({"admin_email": "boss"}, "--admin-email: Enter a valid"),
        ({"name": None}, "--name is needed"),
    ],
)
def test_a_bad_flag_is_named_and_nothing_is_made(create, flags, message):
    with pytest.raises(CommandError, match=message):
        create(**FLAGS | flags)
    assert not User.objects.exists()


def test_prompts_ask_again_after_a_bad_answer(create, monkeypatch):
    answers = iter(["Example EPA", "npi", "au-npi", "Australia/Perth", "boss@example.org", "Example administrator"])
    monkeypatch.setattr("sys.stdin.isatty", lambda: True)
    monkeypatch.setattr("builtins.input", lambda prompt: next(answers))
    create()
    assert Agency.objects.values_list("program", "time_zone").get() == ("au-npi", "Australia/Perth")


def add(page, name, identifier, others=""):
    return page.fill("Facility name", name).fill("Your identifier", identifier).fill("Identifiers in", others)


def test_a_site_known_to_several_registers_is_added_once(open_as, administrator, agency, mailed_link):
    page = add(open_as(administrator, "add_facility", agency), "North Works", "007", "NPI: 1234\n\nLicence: L-9")
    assert "Invited" in page.fill("Certifier", "signer@example.org").click("Add the facility").text
    assert mailed_link()

    page = add(open_as(administrator, "add_facility", agency), "Northern Brick", "7", "npi : 1234").click("Add the")
    assert "already North Works (007)" in page.errors[0]
    assert "Line 1 needs" in page.fill("Identifiers in", "1234").click("Add the").errors[0]
    assert "North Works already has" in add(page, "Northern Brick", "007").click("Add the").errors[0]
    found = open_as(administrator, "facilities", agency).fill("Search", "l-9").click("Search")
    assert found.texts("//tbody//th") == ["North Works"]


def test_the_register_is_paged_in_a_fixed_number_of_queries(
    open_as, administrator, agency, django_assert_max_num_queries
):
    Facility.objects.bulk_create(Facility(agency=agency, name=f"Works {n:02}", identifier=n) for n in range(45))
    page = open_as(administrator, "facilities", agency)
    with django_assert_max_num_queries(25):
        assert len(page.click("Next").texts("//tbody/tr")) == 15


def test_a_closed_facility_finishes_its_last_year_and_starts_no_later_one(administrator, facility, preparer):
    facilities.close(facility, by=administrator, last_year=2024, reason="Kiln demolished")
    start_year(facility.pk, preparer, 2024)
    with pytest.raises(PermissionDenied, match="closed"):
        start_year(facility.pk, preparer, 2025)
    facilities.reopen(facility, by=administrator)
    assert start_year(facility.pk, preparer, 2025).year == 2025


def test_the_declaration_can_be_reworded_and_put_back(open_as, administrator, agency):
    standard = agency.declaration
    page = open_as(administrator, "settings", agency).click("Save settings")
    assert not agency.events.exists()
    page = page.fill("Declaration", "It is all true.").click("Save settings")
    assert Agency.objects.get().declaration == "It is all true."
    page.fill("Declaration", "").click("Save settings")
    assert Agency.objects.get().declaration == standard
