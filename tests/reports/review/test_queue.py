import pytest
from django.core.exceptions import PermissionDenied
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from accounts.models import AgencyMembership
from reports.models import Review
from reports.workflow.comment_targets import CommentTarget
from reports.workflow.commenting import start_thread
from reports.workflow.errors import RefusedError
from reports.workflow.retracting import withdraw
from reports.workflow.reviewing import accept, assign, release, return_for_correction, start_review
from tests.inventory.fixtures import staff_of
from tests.inventory.pages import Page
from tests.reports.fixtures import sign
from tests.reports.review.helpers import filed_like, next_year, visit

OVER_LIMIT = [{"substance": "SO2", "limit": "15,000 kg"}]  # the kiln emits 60,000 t x 0.335 kg/t = 20.1 t
TEN_TIMES = {
    "estimates": [{"method": "own-factor", "substance": "SO2", "factor": "3.35 kg/t", "basis": "A stack test."}]
}


def queued(client, **query):
    return [review.submission for review in client.get(reverse("reports:queue"), query).context["page"]]


def reasons(submission, kind):
    return [concern["text"] for concern in submission.review.concerns if concern["kind"] == kind]


def bulk(client, action, *submissions, **more):
    data = {"action": action, "selected": [submission.pk for submission in submissions], **more}
    return Page(client, client.post(reverse("reports:bulk"), data, follow=True))


def test_each_version_is_under_its_status(client, submission, report, certifier, reviewer):
    client.force_login(reviewer)
    assert (queued(client), queued(client, show="mine")) == ([submission], [])
    start_review(submission.pk, reviewer)
    assert queued(client, show="mine") == [submission]
    return_for_correction(submission.pk, reviewer, reason="Check it.")
    assert (queued(client), queued(client, show="returned")) == ([], [submission])
    second = sign(report, certifier)
    assert (queued(client), queued(client, show="returned")) == ([second], [])
    withdraw(second.pk, certifier, reason="Too soon.")
    third = sign(report, certifier)
    accept(third.pk, reviewer)
    assert [queued(client, show=tab) for tab in ("open", "retracted", "accepted")] == [[], [second], [third]]


def test_another_agency_has_an_empty_queue(client, submission, rival_reviewer):
    client.force_login(rival_reviewer)

    assert queued(client) == []


def test_an_exceeded_limit_goes_first_and_says_so(client, submission, report, agency, reviewer):
    over = filed_like(report, agency, "Zed", limits=OVER_LIMIT)
    page = visit(client, reviewer, "reports:queue")

    assert queued(client) == [over, submission]
    assert "Limit exceeded" in page.text
    assert "20,100 against a limit of 15,000 kg" in page.text
    assert queued(client, concern="limit") == queued(client, q="zed") == [over]
    assert queued(client, sort="facility") == [submission, over]
    assert queued(client, q="example 0028", year="2025", reviewer="null") == [submission]
    assert queued(client, reviewer=reviewer.pk) == []


@pytest.mark.parametrize("query", ["?year=soon", "?q=%00", "?sort=password", "?reviewer=99999999999999999999"])
def test_a_bad_filter_is_named(client, submission, reviewer, query):
    page = visit(client, reviewer, "reports:queue", query=query)

    assert page.errors
    assert "No report matches" in page.text


def test_a_threshold_is_near_and_then_newly_reached(report, agency, certifier):
    # Category 2b begins at 2,000 t of fuel.
    first = filed_like(report, agency, "Grower", fuels=[{"fuel": "natural-gas", "amount": "1900 t"}])
    fuels = [{"fuel": "natural-gas", "amount": "2100 t"}]
    second = sign(next_year(first.report, first.signer, fuels=fuels, kiln={"activity": "66,000 t"}), first.signer)

    assert [text for text in reasons(first, "near") if "2b" in text and "95%" in text]
    assert reasons(first, "threshold") == []
    assert [text for text in reasons(second, "threshold") if "2b" in text]
    assert not [text for text in reasons(second, "threshold") if "2a" in text]


def test_a_change_that_production_does_not_explain(submission, report, preparer, certifier, reviewer):
    accept(submission.pk, reviewer)
    second = sign(next_year(report, preparer, kiln=TEN_TIMES | {"activity": "61,000 t"}), certifier)

    # 61,000 t at 3.35 kg/t, and at last year's 0.335. The other substances moved with production.
    assert reasons(second, "change") == [
        "Sulfur dioxide: 204,350 kg, where the change in production alone would give 20,435 kg"
    ]


def test_an_outlier_needs_five_other_facilities_of_the_same_agency(report, agency, rival_agency):
    rival_agency.program = agency.program
    rival_agency.save()
    for number in range(4):
        filed_like(report, agency, f"Peer{number}")
    filed_like(report, rival_agency, "Elsewhere")

    assert reasons(filed_like(report, agency, "Early", kiln=TEN_TIMES), "outlier") == []
    assert reasons(filed_like(report, agency, "Late", kiln=TEN_TIMES), "outlier") == [
        "Sulfur dioxide from Tunnel kiln (K1): 3.35 kg/t, against a median of 0.335 at 5 other facilities"
    ]
    assert reasons(filed_like(report, agency, "Usual", kiln={"activity": "20,000,000 bricks"}), "outlier") == []


def test_the_queue_costs_the_same_at_any_length_and_loads_no_record(client, submission, report, agency, reviewer):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            queued(client)
        return [query["sql"] for query in captured]

    client.force_login(reviewer)
    queries()
    with_one = queries()
    for name in ("A", "B", "C"):
        start_review(filed_like(report, agency, name, limits=OVER_LIMIT).pk, reviewer)

    assert len(queries()) == len(with_one)
    assert not [sql for sql in with_one if "submissionrecord" in sql or '"document"' in sql]


def test_only_the_holder_decides_until_it_is_moved(submission, agency, reviewer, administrator):
    colleague = staff_of(agency, "reviewer", "colleague@example.org")
    start_review(submission.pk, reviewer)
    for refused in (accept, release, lambda pk, user: assign(pk, user, user)):
        with pytest.raises(RefusedError, match="Reviewer is reviewing"):
            refused(submission.pk, colleague)

    assert assign(submission.pk, administrator, colleague).reviewer == colleague
    assert release(submission.pk, colleague).status == "submitted"
    assert accept(submission.pk, reviewer).decided_by == reviewer


def test_a_claim_lapses_when_its_holder_leaves(submission, reviewer, administrator):
    start_review(submission.pk, reviewer)
    reviewer.agency_memberships.all().delete()

    assert start_review(submission.pk, administrator).reviewer == administrator


def test_nobody_reviews_what_they_prepared_even_after_leaving_the_facility(submission, agency, preparer, administrator):
    submission.report.facility.access.filter(user=preparer).delete()
    AgencyMembership.objects.create(user=preparer, agency=agency, role="reviewer")

    with pytest.raises(PermissionDenied):
        accept(submission.pk, preparer)
    with pytest.raises(RefusedError, match="cannot review it"):
        assign(submission.pk, administrator, preparer)


def test_accepting_in_bulk_asks_first_and_reports_each_row(client, submission, report, agency, reviewer, administrator):
    held, queried = filed_like(report, agency, "Held"), filed_like(report, agency, "Queried")
    start_review(held.pk, administrator)
    start_thread(queried.pk, reviewer, CommentTarget(), "Why?")
    client.force_login(reviewer)

    assert "Accept 3 reports?" in bulk(client, "accept", submission, held, queried).text
    assert not Review.objects.filter(status="accepted").exists()
    page = bulk(client, "confirm", submission, held, queried)
    assert page.row("Example Brickworks")[1] == "Accepted"
    assert "Administrator is reviewing" in page.row("Held")[1]
    assert "not resolved" in page.row("Queried")[1]
    assert Review.objects.get(status="accepted").pk == submission.pk


def test_assigning_in_bulk_keeps_the_selection_when_nobody_is_chosen(client, submission, reviewer, administrator):
    client.force_login(administrator)
    page = bulk(client, "assign", submission)

    assert page.errors == ["Assign to: Choose a reviewer from the list."]
    assert page.html.xpath("//input[@name='selected']/@value") == [str(submission.pk)]
    assert "Assigned 1 of 1" in bulk(client, "assign", submission, assignee=reviewer.pk).text
    assert Review.objects.get().reviewer == reviewer
    assert "Select at least one" in bulk(client, "claim").text
