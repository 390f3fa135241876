from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.urls import reverse

from accounts.models import Agency
from inventory.attachments.changes import attach
from inventory.drafts import edit_draft
from inventory.editing.draft import Draft
from inventory.editing.library import library_for
from inventory.models import Facility
from reports.models import Submission
from reports.workflow import signing
from reports.workflow.errors import RefusedError
from reports.workflow.retracting import repudiate, withdraw
from reports.workflow.reviewing import accept, return_for_correction
from tests.accounts.authenticator import code_for, give_authenticator
from tests.reports.fixtures import sign

PASSWORD = "a long enough password"


@pytest.fixture
def signing_page(client, report, certifier):
    """The address of the page, and a complete set of answers to it."""
    certifier.set_password(PASSWORD)
    certifier.save()
    client.force_login(certifier)
    url = reverse("reports:sign", args=[report.pk])
    return url, client.get(url).context["form"].initial | {"declared": "on", "password": PASSWORD}


@pytest.fixture
def sent(run_jobs, mailoutbox):
    def with_subject(words):
        run_jobs(kind="mail.send")
        return {message.to[0]: message.body for message in mailoutbox if words in message.subject}

    return with_subject


def test_a_double_click_with_a_one_time_code_makes_one_submission(client, signing_page, certifier):
    url, answers = signing_page
    answers["code"] = code_for(give_authenticator(certifier))
    first, again = client.post(url, answers, follow=True), client.post(url, answers, follow=True)

    assert "Report submitted" in first.text
    assert "Preparing the PDF" in first.text
    assert again.redirect_chain == first.redirect_chain
    assert Submission.objects.get().read().filing.authentication == (
        "Confirmed on signing, by password and authenticator code. "
        "The agency holds their signature agreement of 8 January 2024."
    )


@pytest.mark.django_db(transaction=True)
def test_two_requests_at_once_make_one_submission(report, certifier, monkeypatch):
    monkeypatch.setattr("jobs.queue.announce", lambda job: True)

    def click(_):
        try:
            return signing.submit(report.pk, certifier, revision=report.revision).pk
        finally:
            connection.close()

    with ThreadPoolExecutor(2) as pool:
        assert set(pool.map(click, range(2))) == {Submission.objects.get().pk}


@pytest.mark.parametrize(
    ("wrong", "told"),
    [({"declared": ""}, "Tick the box"), ({"password": "guess"}, "not your password"), ({"seen": ""}, "changed after")],
)
def test_an_incomplete_signature_is_refused(client, signing_page, wrong, told):
    url, answers = signing_page

    assert told in client.post(url, answers | wrong).text
    assert not Submission.objects.exists()


def test_a_password_is_not_enough_for_someone_with_an_authenticator(client, signing_page, certifier):
    give_authenticator(certifier)

    assert "code" in client.post(*signing_page).context["form"].errors
    assert not Submission.objects.exists()


def test_nobody_signs_without_an_agreement(client, signing_page, facility):
    facility.agreements.update(revoked_at="2025-01-01T00:00Z")
    page = client.post(*signing_page, follow=True).text

    assert "has recorded your signature agreement" in page
    assert "Your password" not in page
    assert not Submission.objects.exists()


def change_draft(report, preparer, monkeypatch):
    edit_draft(report.pk, preparer, lambda content: content["processes"][0].update(activity="10,000 tonnes"))


def change_attachments(report, preparer, monkeypatch):
    attach(report.pk, preparer, "late.txt", b"Added while the certifier was reading")


def change_factors(report, preparer, monkeypatch):
    library = library_for(report)
    source = library.source("ap42/30500311")
    revised = library.with_sources([source.model_copy(update={"factors": source.factors[:-1]})])
    monkeypatch.setattr(Draft, "library", revised)


def change_rules(report, preparer, monkeypatch):
    revised = report.program.model_copy(update={"name": "Another program"})
    monkeypatch.setattr(type(report), "program", revised)


def change_declaration(report, preparer, monkeypatch):
    monkeypatch.setattr(Agency, "declaration", "Other words.")


def change_register(report, preparer, monkeypatch):
    Facility.objects.filter(pk=report.facility_id).update(identifier="0029")


@pytest.mark.parametrize(
    "change", [change_draft, change_attachments, change_factors, change_rules, change_declaration, change_register]
)
def test_any_change_after_the_page_was_opened_refuses_the_signature(
    client, signing_page, report, preparer, monkeypatch, change
):
    change(report, preparer, monkeypatch)

    assert "changed after you opened this page" in client.post(*signing_page, follow=True).text
    assert not Submission.objects.exists()


def test_the_receipt_goes_to_both_addresses(client, signing_page, facility, sent):
    facility.agreements.update(receipt_email="office@example.org")
    client.post(*signing_page)
    receipts, submission = sent("Receipt: Example Brickworks"), Submission.objects.get()

    assert receipts.keys() == {"certifier@example.org", "office@example.org"}
    for words in (submission.sha256, submission.read().filing.signed_on, f"/submissions/{submission.pk}/repudiate/"):
        assert words in receipts["office@example.org"]


def test_a_preparer_hands_over_and_the_certifier_is_mailed_once(client, report, preparer, certifier, sent, mailoutbox):
    client.force_login(preparer)
    sign_url = reverse("reports:sign", args=[report.pk])
    assert "Your password" not in client.get(sign_url).text
    for _ in range(2):
        client.post(reverse("reports:hand_over", args=[report.pk]), {"note": "Kiln <b>one</b> is new."})

    assert sign_url in sent("Ready to sign")["certifier@example.org"]
    assert len(mailoutbox) == 1
    client.force_login(certifier)
    assert "Kiln &lt;b&gt;one&lt;/b&gt; is new." in client.get(sign_url).text


def test_withdrawing_reopens_the_draft_and_tells_the_agency(client, submission, report, certifier, reviewer, sent):
    before = submission.record_bytes()
    withdraw(submission.pk, certifier, reason="The tonnage is last year's.")
    report.refresh_from_db()

    assert report.status == "draft"
    assert "The tonnage is last year's." in sent("Withdrawn")["reviewer@example.org"]
    assert report.events.last().action == "report.withdrawn"
    assert Submission.objects.get().record_bytes() == before
    with pytest.raises(RefusedError):
        accept(submission.pk, reviewer)
    client.force_login(reviewer)
    assert "Version 1 was withdrawn" in client.get(submission.get_absolute_url()).text
    assert sign(report, certifier).version == 2


def test_withdrawing_needs_a_certifier_a_reason_and_an_undecided_version(submission, preparer, certifier, reviewer):
    with pytest.raises(PermissionDenied):
        withdraw(submission.pk, preparer, reason="No.")
    with pytest.raises(RefusedError, match="reason"):
        withdraw(submission.pk, certifier, reason=" ")
    accept(submission.pk, reviewer)
    with pytest.raises(RefusedError, match="already accepted"):
        withdraw(submission.pk, certifier, reason="Too late.")


def test_repudiating_an_accepted_version_ends_it_and_the_agreement(
    client, signing_page, report, certifier, reviewer, sent
):
    submission = sign(report, certifier)
    accept(submission.pk, reviewer)
    client.post(reverse("reports:repudiate", args=[submission.pk]), {"reason": "Not me.", "password": PASSWORD})

    assert not Submission.objects.in_force().exists()
    assert "although it had been accepted" in sent("Repudiated")["reviewer@example.org"]
    with pytest.raises(RefusedError, match="signature agreement"):
        sign(report, certifier)
    with pytest.raises(RefusedError, match="already been repudiated"):
        repudiate(submission.pk, certifier, reason="Again.")


def test_repudiating_an_earlier_version_leaves_the_later_one(submission, report, certifier, reviewer):
    return_for_correction(submission.pk, reviewer, reason="Check it.")
    second = sign(report, certifier)
    repudiate(submission.pk, certifier, reason="Not me.")
    report.refresh_from_db()

    assert (report.status, Submission.objects.get(pk=second.pk).review.status) == ("submitted", "submitted")
