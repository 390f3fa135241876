import pytest

from inventory import audit
from inventory.administration.trail.wording import entry_for
from inventory.drafts import edit_draft
from inventory.models import AuditEvent
from inventory.models.audit import AppendOnlyError


def test_the_operator_reads_each_change_in_words(open_as, preparer, report):
    edit_draft(report.pk, preparer, lambda draft: draft["processes"][0].update(activity="61,000 tonnes", capture=95))
    page = open_as(preparer, "history", report)
    assert page.texts("//ol[contains(@class, 'timeline')]/li[1]//li") == [
        "Process K1, activity: from 60,000 tonnes to 61,000 tonnes",
        "Process K1, share of emissions captured: from 100% to 95%",
    ]
    assert "Preparer started the report" in page.text
    assert "ap42/" not in page.text


def test_a_removed_record_lists_what_it_held():
    gone = {"id": "K_1", "monthly": {"2": "5 t"}, "controls": [{"efficiency": {"PM-FIL": "99"}}]}
    event = AuditEvent(action="draft.edited", changes=list(audit.differences({"processes": [gone]}, {})))
    assert entry_for(event).changes == [
        ("Process K_1, activity in February", "5 t", ""),
        ("Process K_1, control device 1, efficiency for PM-FIL", "99%", ""),
    ]


def test_each_side_reads_only_its_own_part(open_as, preparer, reviewer, administrator, report):
    for action in ("draft.edited", "readings.uploaded", "report.returned", "internal.noted"):
        audit.record(report, None, action, note=f"<{action}>")

    def notes(page):
        return sorted(page.texts("//p[@class='pre-line']"))

    assert notes(open_as(preparer, "history", report)) == ["<draft.edited>", "<readings.uploaded>", "<report.returned>"]
    for page in (open_as(reviewer, "history", report), open_as(administrator, "log", report.facility.agency)):
        assert notes(page) == ["<internal.noted>", "<report.returned>"]
        assert "60,000" not in page.text


@pytest.mark.parametrize(
    "change",
    [
        lambda event: event.save(),
        lambda event: event.delete(),
        lambda event: event.agency.events.update(note="x"),
        lambda event: event.agency.events.all().delete(),
        lambda event: event.report.events.clear(),
        lambda event: AuditEvent.objects.bulk_update([event], ["note"]),
        lambda event: AuditEvent.objects.bulk_create([event], update_conflicts=True, update_fields=["note"]),
    ],
)
def test_the_trail_is_append_only(report, change):
    with pytest.raises(AppendOnlyError):
        change(report.events.first())
