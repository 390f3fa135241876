from datetime import date

import pytest
from django.core.exceptions import PermissionDenied, ValidationError
from django.core.management import call_command

from inventory.administration.models import SignatureAgreement
from inventory.administration.models.agreement import AgreementKeptError
from inventory.administration.workflow import access_requests, people
from inventory.administration.workflow.agreements import record_agreement, signing_obstacle
from tests.accounts.authenticator import give_authenticator


def test_removal_takes_effect_on_the_next_request(client, open_as, administrator, facility, preparer, report):
    client.force_login(preparer)
    assert client.get(report.get_absolute_url()).status_code == 200
    open_as(administrator, "remove_operator", facility, preparer).click("Remove")
    assert client.get(report.get_absolute_url()).status_code == 404


def test_the_last_administrator_stays(open_as, administrator, reviewer, agency):
    assert (
        "only administrator" in open_as(administrator, "remove_staff", agency, administrator).click("Remove").errors[0]
    )
    with pytest.raises(ValidationError):
        people.change_role(agency, administrator, "reviewer", by=administrator)
    assert not agency.events.exists()

    people.change_role(agency, reviewer, "administrator", by=administrator)
    open_as(administrator, "remove_staff", agency, administrator).click("Remove")
    assert [member.user for member in agency.memberships.all()] == [reviewer]


def test_signing_needs_the_role_and_an_agreement(open_as, administrator, facility, preparer, run_jobs, mailoutbox):
    assert "Only a certifier" in signing_obstacle(preparer, facility)
    people.change_role(facility, preparer, "certifier", by=administrator)
    assert "signature agreement" in signing_obstacle(preparer, facility)

    page = open_as(administrator, "agreements", facility.agency).click("Record agreement")
    page.fill("Date", "2999-01-01").fill("How you", "Licence seen").fill("Where", "File 9")
    page = page.fill("Second address", "second@example.org").click("Record the agreement")
    assert "future" in page.errors[0]
    page = page.fill("Date", "2024-03-01").click("Record the agreement")
    assert signing_obstacle(preparer, facility) == ""
    run_jobs()
    assert sorted(message.to[0] for message in mailoutbox) == ["preparer@example.org", "second@example.org"]

    page.click("Revoke").fill("Reason", "Password seen").click("Revoke the agreement")
    assert "signature agreement" in signing_obstacle(preparer, facility)
    assert facility.agreements.get().revoked_reason == "Password seen"


def test_an_agreement_covers_one_facility_and_ends_with_the_role(administrator, certifier, facility, rival_facility):
    rival_facility.access.create(user=certifier, role="certifier")
    assert signing_obstacle(certifier, rival_facility)
    people.change_role(facility, certifier, "preparer", by=administrator)
    people.change_role(facility, certifier, "certifier", by=administrator)
    assert signing_obstacle(certifier, facility)
    with pytest.raises(PermissionDenied):
        record_agreement(facility, certifier, by=certifier, signed_on=date(2024, 1, 1), identity_check="-", kept_at="-")


def test_an_agreement_is_never_deleted(certifier):
    for target in (certifier.agreements.get(), certifier.agreements.all(), SignatureAgreement.objects.all()):
        with pytest.raises(AgreementKeptError):
            target.delete()


def test_a_reset_signs_the_person_out_and_tells_them(client, open_as, administrator, agency, preparer, run_jobs):
    give_authenticator(preparer)
    client.force_login(preparer)
    page = open_as(administrator, "people", agency).click("Reset authenticator")
    page.fill("How you know", "Rang the works").click("Reset the authenticator")
    assert not preparer.has_authenticator
    assert client.get("/").url.startswith("/accounts/login/")
    assert [job.arguments["to"] for job in run_jobs()] == [preparer.email]


def test_one_agency_cannot_weaken_an_account_that_another_relies_on(administrator, preparer, us_facility):
    give_authenticator(preparer)
    with pytest.raises(PermissionDenied, match="reset_authenticator"):
        people.reset_authenticator(preparer, by=administrator, identity_check="Rang them")
    call_command("reset_authenticator", preparer.email, identity_check="Rang them")
    assert not preparer.has_authenticator
    assert us_facility.agency.events.get().action == "person.authenticator_reset"


def ask_for(open_as, user, text):
    page = open_as(user, "request_access").fill("Facility", text).fill("Your connection", "Consultant")
    return page.click("Send the request")


def test_a_request_reveals_nothing_until_it_is_approved(open_as, rival_operator, administrator, facility):
    assert "Example Brickworks" not in ask_for(open_as, rival_operator, "0028").text
    page = open_as(administrator, "access_requests", facility.agency)
    assert "Requests (1)" in page.text
    page.click("Decide").click("Approve")
    assert facility.access.get().user == rival_operator
    with pytest.raises(ValidationError, match="already been approved"):
        access_requests.decline(rival_operator.access_requests.get(), "No", by=administrator)


def test_a_declined_request_gives_the_reason_and_no_access(open_as, rival_operator, administrator, facility):
    ask_for(open_as, rival_operator, "0028")
    page = open_as(administrator, "access_requests", facility.agency).click("Decide").click("Decline")
    page.fill("Reason", "They do not know you.").click("Decline")
    assert "They do not know you." in open_as(rival_operator, "request_access").text
    assert not facility.access.exists()


def test_one_paper_is_offered_for_a_certifiers_other_sites(open_as, administrator, certifier, rival_facility):
    rival_facility.access.create(user=certifier, role="certifier")
    assert open_as(administrator, "record_agreement", rival_facility, certifier).field("Date").value == "2024-01-08"
