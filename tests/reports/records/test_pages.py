import pytest
from django.urls import reverse

from inventory.drafts import edit_draft
from jobs.models import Job
from reports.workflow.reviewing import accept, return_for_correction
from reports.workflow.signing import submit


@pytest.mark.parametrize("tail", ["", "results/substances/", "results/working/?process=K1&substance=SO2"])
def test_the_agency_sees_the_frozen_version_and_never_the_draft(client, submission, preparer, reviewer, tail):
    return_for_correction(submission.pk, reviewer, reason="Check <b>it</b>.")
    edit_draft(submission.report_id, preparer, lambda content: content["processes"][0].update(name="Draft name"))
    client.force_login(reviewer)
    page = client.get(submission.get_absolute_url() + tail).text

    assert "20,100" in page  # 60,000 t at 0.335 kg/t
    assert "Draft name" not in page
    assert "<b>it</b>" not in page


def test_a_reason_is_kept_when_someone_else_decided_first(client, submission, reviewer, administrator):
    accept(submission.pk, administrator)
    client.force_login(reviewer)
    page = client.post(reverse("reports:return", args=[submission.pk]), {"reason": "A long reason."}).text

    assert "Administrator has already accepted" in page
    assert "A long reason." in page


def test_a_version_with_no_pdf_asks_for_one_when_it_is_first_opened(client, report, certifier):
    submission = submit(report.pk, certifier, revision=report.revision, with_pdf=False)
    assert not Job.objects.filter(kind="pdf.render").exists()
    client.force_login(certifier)

    for _ in range(2):
        assert "Preparing the PDF" in client.get(submission.get_absolute_url()).text
    assert Job.objects.filter(kind="pdf.render").count() == 1
