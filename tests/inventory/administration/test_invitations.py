from datetime import timedelta

import pytest
from django.core import serializers
from django.core.exceptions import PermissionDenied, ValidationError
from django.test import Client
from django.utils import timezone

from accounts.models import User
from inventory.administration.models import Invitation
from inventory.administration.workflow import invitations, people
from inventory.models import AuditEvent
from jobs.models import Job
from tests.inventory.pages import Page

NEW = "new@example.org"
PASSWORD = "kiln-dried-bricks"


def create_account(link, password=PASSWORD):
    page = Page.open(Client(), link).fill("Full name", "New colleague")
    return page.fill("Password", password).fill("Password again", password).click("Create my account")


def test_a_certifier_invites_a_newcomer_who_lands_on_the_facility(open_as, certifier, facility, mailed_link):
    page = open_as(certifier, "facility", facility).click("Invite someone")
    page.fill("Email address", "New@Example.org").click("Send the invitation")
    link = mailed_link()
    assert "Example Brickworks" in create_account(link).text
    assert facility.access.get(user__email=NEW).role == "preparer"
    assert Client().get(link).status_code == 410


def test_the_token_is_in_the_mail_and_nowhere_else(open_as, administrator, facility, mailed_link):
    page = open_as(administrator, "invite_operator", facility).fill("Email address", NEW).click("Send")
    stored = serializers.serialize("json", [*Job.objects.all(), *Invitation.objects.all(), *AuditEvent.objects.all()])
    token = mailed_link().split("/")[2]
    assert token not in stored + page.response.text
    assert "body" not in Job.objects.get().arguments


def test_a_weak_password_keeps_the_name_and_the_invitation(administrator, facility, mailed_link):
    invitations.invite(facility, NEW, "preparer", by=administrator)
    page = create_account(mailed_link(), "short")
    assert "too short" in page.errors[0]
    assert page.field("Full name").value == "New colleague"
    assert Invitation.objects.usable().exists()


def test_a_link_never_sets_the_password_of_an_existing_account(administrator, facility, rival_operator, mailed_link):
    invitations.invite(facility, rival_operator.email, "preparer", by=administrator)
    link, client = mailed_link(), Client()
    assert client.post(link, {"name": "Other", "password": PASSWORD, "again": PASSWORD}).status_code == 403
    assert not User.objects.get(pk=rival_operator.pk).has_usable_password()
    client.force_login(rival_operator)
    assert "You have joined Example Brickworks" in Page.open(client, link).click("Accept").text


@pytest.mark.parametrize("end", ["expire", "cancel", "resend", "remove the inviter", "demote the inviter"])
def test_a_link_stops_working(end, administrator, certifier, facility, mailed_link):
    invitation = invitations.invite(facility, NEW, "preparer", by=certifier)
    link = mailed_link()
    assert Client().get(link).status_code == 200
    {
        "expire": lambda: Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1)),
        "cancel": lambda: invitations.cancel(invitation, by=administrator),
        "resend": lambda: invitations.invite(facility, NEW, "preparer", by=administrator),
        "remove the inviter": lambda: people.remove(facility, certifier, by=administrator),
        "demote the inviter": lambda: people.change_role(facility, certifier, "preparer", by=administrator),
    }[end]()
    assert Client().get(link).status_code == 410
    with pytest.raises(ValidationError):
        invitations.accept_as_newcomer(invitation, "Late", PASSWORD)
    assert not User.objects.filter(email=NEW).exists()


def test_an_expired_invitation_can_be_sent_again(open_as, administrator, agency, mailed_link):
    invitations.invite(agency, NEW, "reviewer", by=administrator)
    Invitation.objects.update(expires_at=timezone.now())
    page = open_as(administrator, "people", agency)
    assert "Expired" in page.text
    page.click("Send again")
    create_account(mailed_link())
    assert agency.memberships.get(user__email=NEW).role == "reviewer"


def test_a_certifier_cannot_hand_out_more_than_their_own_facility(certifier, facility, rival_facility, agency):
    with pytest.raises(ValidationError):
        invitations.invite(facility, NEW, "administrator", by=certifier)
    for place, role in ((rival_facility, "preparer"), (agency, "reviewer")):
        with pytest.raises(PermissionDenied):
            invitations.invite(place, NEW, role, by=certifier)
