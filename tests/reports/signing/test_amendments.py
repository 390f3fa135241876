import pytest

from inventory.attachments.changes import attach, remove
from reports.models import Submission
from reports.workflow.amending import abandon_amendment, start_amendment
from reports.workflow.errors import RefusedError
from reports.workflow.retracting import repudiate
from reports.workflow.reviewing import accept, return_for_correction
from tests.reports.fixtures import sign
from tests.reports.review.helpers import change_kiln, next_year, visit


def in_force():
    return list(Submission.objects.in_force())


@pytest.fixture
def amended(submission, report, preparer, reviewer):
    accept(submission.pk, reviewer)
    start_amendment(report.pk, preparer, reason="A month was left out.")
    change_kiln(report, preparer, activity="66,000 tonnes")
    return report


def test_only_an_accepted_report_is_amended_and_only_with_a_reason(client, submission, report, preparer, reviewer):
    with pytest.raises(RefusedError, match="Only an accepted report"):
        start_amendment(report.pk, preparer, reason="Too soon.")
    assert in_force() == []
    accept(submission.pk, reviewer)
    page = visit(client, preparer, "inventory:report", report.pk).click("Amend this report")

    assert "Say why the report must be amended." in page.click("Start the amendment").errors[0]
    page = page.fill("Why must", "A month was left out.").click("Start the amendment")
    assert "Version 1 stays in force" in page.text
    assert "Activity" in page.tasks


def test_the_accepted_version_stands_until_the_amendment_is_accepted(client, amended, submission, certifier, reviewer):
    assert in_force() == [submission]
    second = sign(amended, certifier)
    assert in_force() == [submission]
    return_for_correction(second.pk, reviewer, reason="Which month?")
    assert in_force() == [submission]
    third = sign(amended, certifier)
    page = visit(client, reviewer, "reports:review", third.pk)
    accept(third.pk, reviewer)

    assert "A month was left out." in page.text
    assert "Changes since version 1, which is in force" in page.text
    assert third.read().filing.amendment_reason == "A month was left out."
    assert in_force() == [third]
    assert amended.amendments.get().status == "accepted"


def test_a_repudiated_version_is_never_in_force(amended, submission, certifier, reviewer):
    second = sign(amended, certifier)
    accept(second.pk, reviewer)
    repudiate(second.pk, certifier, reason="Not mine.")
    assert in_force() == [submission]
    repudiate(submission.pk, certifier, reason="Nor this.")
    assert in_force() == []


def test_abandoning_puts_the_report_back(client, amended, submission, preparer, certifier, reviewer):
    second = sign(amended, certifier)
    with pytest.raises(RefusedError, match="withdraw it first"):
        abandon_amendment(amended.pk, preparer)
    return_for_correction(second.pk, reviewer, reason="Version 1 looks right.")
    page = visit(client, preparer, "inventory:report", amended.pk).click("Abandon").click("Abandon")
    amended.refresh_from_db()

    assert (amended.status, amended.read()) == ("accepted", submission.read().document)
    assert "Version 1 was accepted" in page.text
    assert "Returned (0)" in visit(client, reviewer, "reports:queue").text
    start_amendment(amended.pk, preparer, reason="Another slip.")
    assert "Version 1 looks right." not in visit(client, preparer, "inventory:report", amended.pk).text


def test_abandoning_puts_the_attachments_back(report, preparer, certifier, reviewer):
    def add(name):
        return attach(report.pk, preparer, name, b"%PDF-1.7 " + name.encode())

    signed = add("signed.pdf")
    accept(sign(report, certifier).pk, reviewer)
    start_amendment(report.pk, preparer, reason="A new test.")
    remove(report.pk, preparer, signed.pk)
    add("later.pdf")
    abandon_amendment(report.pk, preparer)

    assert list(report.attachments.on_draft()) == [signed]


def test_there_is_no_going_back_to_a_repudiated_version(amended, submission, certifier):
    repudiate(submission.pk, certifier, reason="Not mine.")

    with pytest.raises(RefusedError, match="No accepted version is in force"):
        abandon_amendment(amended.pk, certifier)


def test_last_year_is_its_version_in_force(client, amended, preparer, certifier, reviewer):
    sign(amended, certifier)
    this_year = sign(next_year(amended, preparer, kiln={"activity": "57,000 tonnes"}), certifier)

    page = visit(client, reviewer, "reports:review", this_year.pk)
    assert page.row("Sulfur dioxide")[1:] == ["20,100", "19,095", "−5%"]  # 60,000 t and 57,000 t at 0.335 kg/t
