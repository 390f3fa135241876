from django.core.files.uploadedfile import SimpleUploadedFile

from inventory.drafts import edit_draft
from inventory.editing.draft import Draft
from inventory.monitoring.uploads import keep_upload
from tests.inventory.pages import Page


def test_limits_reasons_and_monitoring_files_follow_a_renamed_process(client, report, preparer):
    limits = [{"substance": "SO2", "limit": "50 t", "process": process} for process in ("K1", "K10")]
    reasons = [{"finding": f"activity-changed|{process}|activity|", "reason": "Relined."} for process in ("K1", "K10")]
    edit_draft(report.pk, preparer, lambda content: content.update(limits=limits, reasons=reasons))
    file = keep_upload(report, "K1", preparer, SimpleUploadedFile("kiln.csv", b"Time,SO2\n"))
    client.force_login(preparer)

    Page.open(client, Draft(report).url("process", id="K1")).fill("Identifier", "TK").click("Save")

    report.refresh_from_db()
    file.refresh_from_db()
    assert [limit.process for limit in report.read().limits] == ["TK", "K10"]
    assert [reason.finding.split("|")[1] for reason in report.read().reasons] == ["TK", "K10"]
    assert file.process == "TK"


def test_a_form_for_a_process_that_has_gone_says_how_to_get_the_typing_back(client, report, preparer):
    client.force_login(preparer)

    response = client.post(Draft(report).url("process", id="K9"), {"name": "Kiln"})

    assert response.status_code == 404
    assert "renamed or removed, so nothing was saved. To copy anything you typed" in response.text
