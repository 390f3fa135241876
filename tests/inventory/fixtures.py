"""The standing cast: one agency and facility with their people, and a rival of each."""

from copy import copy
from datetime import date

import pytest

from accounts.models import Agency, AgencyMembership, User
from factors.checks.reasons import give_reasons
from inventory.drafts import edit_draft, start_year, stored_form
from inventory.editing.draft import Draft
from inventory.models import Facility, FacilityAccess

KILN = {"id": "K1", "name": "Tunnel kiln", "source": "ap42/30500311", "activity": "60,000 tonnes"}
SITE = {
    "operator": "Example Clay Products",
    "street": "1 Example Road",
    "locality": "Exampleton",
    "contact": {"email": "environment@works.example"},
}


def settle(report, user, **fields):
    """Set top-level fields, then give the site's details and a reason for whatever takes one."""

    def change(content):
        content.update(fields)
        content["facility"] = SITE | content["facility"]
        draft = Draft(copy(report))
        draft.report.document = content
        answers = dict.fromkeys(draft.inventory.blocking, "As our records show.")
        content.update(stored_form(give_reasons(draft.document, answers)))

    return edit_draft(report.pk, user, change)


def operator_of(facility, role, email):
    user = User.objects.create_user(email, name=email.partition("@")[0].replace("-", " ").capitalize())
    FacilityAccess.objects.create(user=user, facility=facility, role=role)
    if role == "certifier":
        facility.agreements.create(user=user, signed_on=date(2024, 1, 8), identity_check="In person", kept_at="File 1")
    return user


def staff_of(agency, role, email):
    user = User.objects.create_user(email, name=email.partition("@")[0].replace("-", " ").capitalize())
    AgencyMembership.objects.create(user=user, agency=agency, role=role)
    return user


def draft_of(facility, user, year=2025, **fields):
    """Start a year and set top-level fields of its document."""
    return edit_draft(start_year(facility.pk, user, year).pk, user, lambda content: content.update(fields))


@pytest.fixture
def agency(db):
    return Agency.objects.create(name="Example EPA", slug="example", program="au-npi", time_zone="Australia/Sydney")


@pytest.fixture
def rival_agency(db):
    return Agency.objects.create(name="Example Air Board", slug="rival", program="us", time_zone="America/Chicago")


@pytest.fixture
def facility(agency):
    return Facility.objects.create(agency=agency, name="Example Brickworks", identifier="0028")


@pytest.fixture
def rival_facility(agency):
    return Facility.objects.create(agency=agency, name="Rival Brickworks", identifier="28")


@pytest.fixture
def us_facility(rival_agency, preparer):
    facility = Facility.objects.create(agency=rival_agency, name="Example Brick Company", identifier="1-1")
    FacilityAccess.objects.create(user=preparer, facility=facility, role="preparer")
    return facility


@pytest.fixture
def preparer(facility):
    return operator_of(facility, "preparer", "preparer@example.org")


@pytest.fixture
def certifier(facility):
    return operator_of(facility, "certifier", "certifier@example.org")


@pytest.fixture
def rival_operator(rival_facility):
    return operator_of(rival_facility, "certifier", "rival-operator@example.org")


@pytest.fixture
def reviewer(agency):
    return staff_of(agency, "reviewer", "reviewer@example.org")


@pytest.fixture
def administrator(agency):
    return staff_of(agency, "administrator", "administrator@example.org")


@pytest.fixture
def rival_reviewer(rival_agency):
    return staff_of(rival_agency, "reviewer", "rival-reviewer@example.org")


@pytest.fixture
def report(facility, preparer):
    """A 2025 draft with one gas-fired kiln, complete enough to sign."""
    return settle(
        start_year(facility.pk, preparer, 2025),
        preparer,
        processes=[KILN],
        fuels=[{"fuel": "natural-gas", "amount": "2500 tonnes"}],
        peak_fuel="0.4 tonnes",
        energy={"used": "3000 MWh", "rating": "1 MW"},
    )
