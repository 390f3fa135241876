import hashlib
import json
from decimal import Decimal

import pytest
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, connection, transaction

from accounts.models import AgencyMembership
from inventory.drafts import edit_draft
from inventory.models import Report
from jobs.models import Job
from reports.models import AlteredRecordError, FrozenError, Submission, SubmissionRecord, SubmittedTotal
from reports.records.freezing import unsigned_record
from reports.workflow import signing
from reports.workflow.errors import ChangedSinceSeenError, RefusedError
from reports.workflow.reviewing import accept, return_for_correction, start_review
from tests.inventory.fixtures import draft_of
from tests.reports.fixtures import sign

# AP-42 table 11.3-3 gives 0.67 lb of SO2 per short ton, which is 0.335 kg per tonne.
SO2_KG_PER_TONNE = Decimal("0.335")


def set_activity(report, user, activity):
    return edit_draft(report.pk, user, lambda content: content["processes"][0].update(activity=activity))


def so2_kg(submission):
    return round(submission.read().inventory.total("SO2").kg, 6)


def status_of(report):
    report.refresh_from_db()
    return report.status


def test_submitting_freezes_canonical_json_with_its_hash(submission, report):
    data = submission.record_bytes()
    content = json.loads(data)

    assert submission.sha256 == hashlib.sha256(data).hexdigest()
    assert data == json.dumps(content, sort_keys=True, separators=(",", ":"), ensure_ascii=False).encode()
    assert content["filing"]["signer_email"] == "certifier@example.org"
    assert so2_kg(submission) == 60_000 * SO2_KG_PER_TONNE
    assert submission.totals.get(substance="SO2").kg == pytest.approx(20_100)
    assert (submission.version, report.status, submission.review.status) == (1, "submitted", "submitted")
    assert report.events.last().action == "report.submitted"


def test_the_record_recomputes_from_itself(submission):
    record = submission.read()

    assert record.basis.recalculate(record.document).to_json() == record.inventory.to_json()
    assert record.to_bytes() == submission.record_bytes()


def test_a_total_without_a_figure_is_not_stored_as_zero(submission):
    total = submission.totals.get(substance="PM25-FIL")

    assert (total.kg, total.status) == (None, "no-data")


def test_only_a_certifier_signs(report, preparer, rival_operator):
    with pytest.raises(PermissionDenied):
        sign(report, preparer)
    with pytest.raises(Report.DoesNotExist):
        sign(report, rival_operator)


def test_a_double_click_makes_one_submission_and_one_pdf_job(submission, report, certifier):
    assert signing.submit(report.pk, certifier, revision=report.revision) == submission
    assert (Submission.objects.count(), Job.objects.filter(kind="pdf.render").count()) == (1, 1)


def test_an_edit_after_reading_refuses_the_signature(report, preparer, certifier):
    set_activity(report, preparer, "1 tonne")

    with pytest.raises(ChangedSinceSeenError):
        signing.submit(report.pk, certifier, revision=report.revision)


def test_a_new_declaration_after_reading_refuses_the_signature(report, certifier, monkeypatch):
    seen = signing.fingerprint(report, unsigned_record(report))
    monkeypatch.setattr(signing, "declaration_for", lambda agency: "Other words.")

    with pytest.raises(ChangedSinceSeenError):
        signing.submit(report.pk, certifier, revision=report.revision, seen=seen)


def test_the_old_form_cannot_resubmit_a_returned_report(report, certifier, reviewer):
    seen = signing.fingerprint(report, unsigned_record(report))
    return_for_correction(sign(report, certifier).pk, reviewer, reason="Check it.")

    with pytest.raises(ChangedSinceSeenError):
        signing.submit(report.pk, certifier, revision=report.revision, seen=seen)


def test_errors_block_the_signature(report, preparer, certifier):
    set_activity(report, preparer, None)

    with pytest.raises(RefusedError, match=r"Tunnel kiln \(K1\)"):
        sign(report, certifier)
    assert not Submission.objects.exists()


def test_an_empty_report_cannot_be_signed(facility, certifier):
    with pytest.raises(RefusedError, match="no processes"):
        sign(draft_of(facility, certifier), certifier)


def test_version_2_leaves_version_1_as_it_was(submission, report, preparer, certifier, reviewer):
    before = submission.record_bytes()
    start_review(submission.pk, reviewer)
    assert status_of(report) == "in_review"
    return_for_correction(submission.pk, reviewer, reason=" Check the kiln. ")
    assert status_of(report) == "returned"
    set_activity(report, preparer, "50,000 tonnes")
    second = sign(report, certifier)
    accept(second.pk, reviewer)

    first = Submission.objects.get(pk=submission.pk)
    assert first.record_bytes() == before
    assert (first.review.status, first.review.reason) == ("returned", "Check the kiln.")
    assert (second.version, so2_kg(second), status_of(report)) == (2, 50_000 * SO2_KG_PER_TONNE, "accepted")
    assert list(report.events.filter(action__startswith="report.").values_list("action", flat=True)) == [
        "report.submitted",
        "report.review_started",
        "report.returned",
        "report.submitted",
        "report.accepted",
    ]


def test_two_reviewers_cannot_both_decide(submission, report, reviewer, administrator):
    accept(submission.pk, reviewer)

    with pytest.raises(RefusedError, match="Reviewer has already accepted"):
        return_for_correction(submission.pk, administrator, reason="No.")
    assert status_of(report) == "accepted"


def test_a_second_reviewer_is_told_who_started(submission, reviewer, administrator):
    start_review(submission.pk, reviewer)

    with pytest.raises(RefusedError, match="Reviewer has already started"):
        start_review(submission.pk, administrator)


def test_a_return_needs_a_reason(submission, reviewer):
    with pytest.raises(RefusedError):
        return_for_correction(submission.pk, reviewer, reason=" \n")


def test_nobody_reviews_what_they_signed(submission, certifier, agency):
    AgencyMembership.objects.create(user=certifier, agency=agency, role="reviewer")

    with pytest.raises(PermissionDenied):
        accept(submission.pk, certifier)


@pytest.mark.parametrize("model", [Submission, SubmissionRecord, SubmittedTotal])
def test_frozen_rows_refuse_every_change(submission, model):
    row, rows = model.objects.first(), model.objects.all()

    for change in (row.save, row.delete, rows.update, rows.delete, lambda: rows.bulk_update([row], ["submission"])):
        with pytest.raises(FrozenError):
            change()


def test_a_new_row_cannot_take_the_place_of_an_old_one(submission):
    with pytest.raises(IntegrityError), transaction.atomic():
        SubmissionRecord(submission=submission, content=b"{}").save()


def test_a_record_altered_in_the_database_is_noticed(submission, reviewer, client, run_jobs):
    with connection.cursor() as cursor:
        altered = submission.record_bytes().replace(b"60,000", b"50,000")
        cursor.execute("UPDATE reports_submissionrecord SET content = %s", [altered])
    client.force_login(reviewer)

    assert client.get(submission.get_absolute_url()).status_code == 409
    assert run_jobs(kind="pdf.render")[0].has_failed
    with pytest.raises(AlteredRecordError):
        accept(submission.pk, reviewer)
