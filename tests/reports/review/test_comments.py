import pytest
from django.urls import reverse

from accounts.models import AgencyMembership
from inventory.drafts import edit_draft
from reports.models import Comment, Thread
from reports.pdf.rendering import report_html
from reports.workflow.amending import start_amendment
from reports.workflow.comment_targets import CommentTarget
from reports.workflow.commenting import answer, discard, follow_up, resolve, start_thread
from reports.workflow.errors import RefusedError
from reports.workflow.reviewing import accept, return_for_correction
from tests.reports.fixtures import sign
from tests.reports.review.helpers import change_kiln, visit

SO2 = CommentTarget("K1", "SO2")
QUESTION, SECRET = "Was the stack <b>tested</b>?", "Inspect-them-soon"


@pytest.fixture
def thread(submission, reviewer):
    return start_thread(submission.pk, reviewer, SO2, QUESTION)


@pytest.fixture
def operator_reads(client, submission, preparer, run_jobs, mailoutbox):
    """Everything that can reach the operator, as one text."""

    def read():
        client.force_login(preparer)
        base, report = submission.get_absolute_url(), submission.report
        tails = ["", "comments/", "review/", "record/", "results/working/?process=K1&substance=SO2"]
        tails += [f"comments/{pk}/" for pk in Thread.objects.values_list("pk", flat=True)]
        urls = [
            *(base + tail for tail in tails),
            report.get_absolute_url(),
            reverse("administration:history", args=[report.pk]),
        ]
        run_jobs(kind="mail.send")
        pages = [client.get(url).getvalue().decode() for url in urls]
        return " ".join([*pages, *(message.body for message in mailoutbox), report_html(submission.record_bytes())])

    return read


def test_a_comment_is_offered_on_a_figure(client, submission, reviewer):
    page = visit(client, reviewer, "reports:results", submission.pk, "working", query="?process=K1&substance=SO2")
    page = page.click("Comment on this figure")
    assert page.click("Save the comment").errors == ["Comment: Write the comment."]
    page = page.fill("Comment", QUESTION).click("Save the comment")

    assert QUESTION in page.text
    assert Thread.objects.values_list("title", "figure").get() == ("Sulfur dioxide from Tunnel kiln (K1)", "20,100 kg")


def test_a_comment_needs_a_place_in_that_version(submission, reviewer):
    with pytest.raises(RefusedError, match="no such process"):
        start_thread(submission.pk, reviewer, CommentTarget("K9"), "Why?")


def test_comments_wait_for_the_return_and_notes_never_go(thread, submission, reviewer, operator_reads):
    follow_up(thread.pk, reviewer, SECRET, internal=True)
    start_thread(submission.pk, reviewer, CommentTarget("", "CO"), SECRET, internal=True)
    resolve(start_thread(submission.pk, reviewer, CommentTarget(), SECRET).pk, reviewer)
    assert "Was the stack" not in operator_reads()

    return_for_correction(submission.pk, reviewer, reason="See the comments.")
    read = operator_reads()
    assert "Was the stack &lt;b&gt;tested" in read
    assert not [words for words in (SECRET, "whole site", "nternal note") if words in read]


def test_an_operator_who_joins_the_agency_still_reads_no_note(submission, agency, preparer, reviewer, operator_reads):
    start_thread(submission.pk, reviewer, SO2, SECRET, internal=True)
    AgencyMembership.objects.create(user=preparer, agency=agency, role="administrator")

    assert SECRET not in operator_reads()


def test_a_comment_unsent_at_acceptance_is_not_sent_with_an_amendment(
    thread, submission, report, certifier, reviewer, operator_reads
):
    accept(submission.pk, reviewer)
    start_amendment(report.pk, certifier, reason="A slip.")
    return_for_correction(sign(report, certifier).pk, reviewer, reason="Nothing changed.")

    assert "Was the stack" not in operator_reads()


def test_a_thread_carries_across_versions(client, thread, submission, report, preparer, certifier, reviewer):
    return_for_correction(submission.pk, reviewer, reason="See the comment.")
    tasks = visit(client, preparer, "inventory:report", report.pk)
    assert "Needs an answer" in tasks.text
    assert "20,100" in tasks.click("See the figure").text
    assert tasks.click("Go to its activity").path == reverse("inventory:activity", args=[report.pk])
    assert "Answered" in tasks.click("Answer").fill("Your answer", "Not yet.").click("Send the answer").text

    change_kiln(report, preparer, activity="66,000 tonnes")
    page = visit(client, reviewer, "reports:review", sign(report, certifier).pk)
    assert "Not yet." in page.text
    assert "On version 1: 20,100 kg. In version 2: 22,110 kg." in page.text  # at 0.335 kg/t
    assert page.row("Tunnel kiln (K1): Activity")[1:] == ["60,000 tonnes", "66,000 tonnes"]
    assert page.row("Sulfur dioxide")[1:] == ["20,100", "22,110", "+10%"]
    assert "Resolved by Reviewer" in page.click("Resolve").text
    with pytest.raises(RefusedError, match="needs no answer"):
        answer(thread.pk, preparer, "One more thing.")


def test_the_agency_reads_a_thread_against_the_version_and_not_the_draft(
    client, thread, submission, preparer, reviewer
):
    return_for_correction(submission.pk, reviewer, reason="See the comment.")
    change_kiln(submission.report, preparer, activity="66,000 tonnes")

    assert "In the draft: 22,110 kg" in visit(client, preparer, "reports:thread", submission.pk, thread.pk).text
    assert "22,110" not in visit(client, reviewer, "reports:thread", submission.pk, thread.pk).text


def test_a_comment_outlives_its_process(client, thread, submission, report, preparer, reviewer):
    return_for_correction(submission.pk, reviewer, reason="See the comment.")
    edit_draft(report.pk, preparer, lambda content: content.update(processes=[]))

    assert "no longer in the report" in visit(client, preparer, "inventory:report", report.pk).text


def test_only_an_unsent_comment_can_be_deleted(thread, submission, reviewer, administrator):
    spare = start_thread(submission.pk, reviewer, CommentTarget(), "A slip.")
    with pytest.raises(RefusedError):
        discard(spare.pk, administrator, spare.comments.get().pk)
    discard(spare.pk, reviewer, spare.comments.get().pk)
    return_for_correction(submission.pk, reviewer, reason="See the comment.")
    with pytest.raises(RefusedError):
        discard(thread.pk, reviewer, thread.comments.get().pk)

    assert list(Thread.objects.all()) == [thread]


def test_a_double_click_writes_one_comment(thread, submission, preparer, reviewer):
    start_thread(submission.pk, reviewer, SO2, QUESTION)
    return_for_correction(submission.pk, reviewer, reason="See the comment.")
    for _ in range(2):
        answer(thread.pk, preparer, "No.")

    assert [comment.text for comment in Comment.objects.all()] == [QUESTION, "No."]


def test_words_are_kept_when_the_report_was_decided_meanwhile(client, submission, reviewer, administrator):
    page = visit(client, reviewer, "reports:new_comment", submission.pk).fill("Comment", "A long comment.")
    accept(submission.pk, administrator)
    page = page.click("Save the comment")

    assert "only an internal note" in page.errors[0]
    assert "A long comment." in page.text


def test_each_person_is_told_of_each_decision_once(
    submission, report, preparer, certifier, reviewer, run_jobs, mailoutbox
):
    return_for_correction(submission.pk, reviewer, reason="Check R&D's figure.")
    second = sign(report, certifier)
    accept(second.pk, reviewer)
    with pytest.raises(RefusedError):
        accept(second.pk, reviewer)
    run_jobs(kind="mail.send")

    for subject, words in (("Returned for correction", "Check R&D's figure."), ("Accepted", "version 2")):
        sent = [message for message in mailoutbox if subject in message.subject]
        assert sorted(message.to[0] for message in sent) == [certifier.email, preparer.email]
        assert words in sent[0].body
