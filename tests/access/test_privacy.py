"""What one side must never read, looked for on every page that the other side can reach."""

import pytest
from django.urls import reverse

from inventory.administration.workflow.people import remove
from inventory.attachments.changes import attach
from inventory.drafts import edit_draft, start_year
from inventory.editing.draft import Draft
from inventory.models import FacilityAccess
from reports.pdf.previews import request_preview
from reports.workflow.amending import start_amendment
from reports.workflow.comment_targets import CommentTarget
from reports.workflow.commenting import follow_up, start_thread
from reports.workflow.reviewing import accept, return_for_correction
from tests.access.crawling import pages_from
from tests.inventory.fixtures import KILN, settle
from tests.reports.fixtures import sign

SECRET = "Unsaid"
SECRET_KILN = KILN | {"id": SECRET, "name": SECRET, "activity": "77,777 tonnes"}


def pages_that_tell(client, user, *starts):
    client.force_login(user)
    pages = dict(pages_from(client, "/", *starts))
    assert len(pages) > 15
    return [address for address, page in pages.items() if SECRET.encode() in page.getvalue()]


@pytest.mark.parametrize("reopened_by", ["return", "amendment"])
def test_the_agency_reads_nothing_of_a_correction_in_hand(client, submission, preparer, administrator, reopened_by):
    report = submission.report
    thread = start_thread(submission.pk, administrator, CommentTarget("K1"), "Is this right?")
    if reopened_by == "return":
        return_for_correction(submission.pk, administrator, reason="See the comment.")
    else:
        accept(submission.pk, administrator)
        start_amendment(report.pk, preparer, reason="A slip.")
    attach(report.pk, preparer, f"{SECRET}.txt", b"Kiln log", SECRET)
    edit_draft(report.pk, preparer, lambda content: content.update(processes=[KILN | {"name": SECRET}, SECRET_KILN]))

    starts = submission.get_absolute_url(), reverse("reports:thread", args=[submission.pk, thread.pk])
    assert pages_that_tell(client, administrator, *starts) == []


def test_last_years_draft_is_no_part_of_this_years_record(report, preparer, certifier):
    settle(start_year(report.facility_id, preparer, 2024), preparer, processes=[SECRET_KILN])
    assert Draft(report).inventory.compared_origin == "draft"

    submission = sign(report, certifier)

    assert SECRET.encode() not in submission.record_bytes()
    assert submission.read().inventory.changes == []


def test_operators_read_no_internal_note(client, submission, preparer, reviewer):
    start_thread(submission.pk, reviewer, CommentTarget(), SECRET, internal=True)
    sent = start_thread(submission.pk, reviewer, CommentTarget("K1"), "Is this right?")
    follow_up(sent.pk, reviewer, SECRET, internal=True)
    return_for_correction(submission.pk, reviewer, reason="See the comment.")

    assert pages_that_tell(client, preparer, reverse("reports:thread", args=[submission.pk, sent.pk])) == []


def test_staff_who_also_report_for_a_facility_read_no_internal_event_about_it(
    client, submission, reviewer, administrator
):
    start_thread(submission.pk, reviewer, CommentTarget(), "Visit them.", internal=True)
    report = submission.report
    pages = [reverse("administration:history", args=[report.pk])]
    pages.append(reverse("administration:log", args=[report.facility.agency_id]))
    client.force_login(administrator)

    def sees_the_note():
        return ["internal.noted" in [event.action for event in client.get(url).context["page"]] for url in pages]

    assert sees_the_note() == [True, True]
    FacilityAccess.objects.create(user=administrator, facility=report.facility, role="preparer")
    assert sees_the_note() == [False, False]


def test_someone_removed_loses_every_page_at_once(client, submission, preparer, administrator):
    report = submission.report
    return_for_correction(submission.pk, administrator, reason="Check the kiln.")
    attach(report.pk, preparer, "log.txt", b"Kiln log")
    job_page = reverse("jobs:progress", args=[request_preview(report, preparer).pk])
    client.force_login(preparer)
    theirs = [address for address, _ in pages_from(client, job_page, "/") if any(map(str.isdigit, address))]
    assert len(theirs) > 25

    remove(report.facility, preparer, by=administrator)

    assert [address for address in theirs if client.get(address).status_code != 404] == []
