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
        ("Process K_1", "activity in February: 5 t", ""),
        ("Process K_1, control device 1", "efficiency for PM-FIL: 99%", ""),
    ]


def newest(open_as, user, report):
    return open_as(user, "history", report).texts("//ol[contains(@class, 'timeline')]/li[1]//li")


def test_removing_the_first_fuel_says_so(open_as, preparer, report):
    fuels = [{"fuel": "diesel", "amount": "10 t"}, {"fuel": "natural-gas", "amount": "20 t"}]
    edit_draft(report.pk, preparer, lambda draft: draft.update(fuels=fuels))
    edit_draft(report.pk, preparer, lambda draft: draft["fuels"].pop(0))
    assert newest(open_as, preparer, report) == ["Fuel Diesel: removed (amount: 10 t)"]


def test_the_order_of_controls_shows(open_as, preparer, report):
    first, second = {"device": "cyclone", "uptime": 90}, {"device": "cyclone"}
    for controls in ([first, second], [{"device": "wet-scrubber", "name": "<i>Tower</i>"}, second, first]):
        edit_draft(report.pk, preparer, lambda draft, new=controls: draft["processes"][0].update(controls=new))
    assert newest(open_as, preparer, report) == [
        "Process K1, control device <i>Tower</i> (number 1 of 3): added (device: Wet scrubber)",
        "Process K1, order of control devices: from Cyclone (1st), Cyclone (2nd) to Cyclone (2nd), Cyclone (1st)",
    ]


def test_an_event_stored_with_positions_still_reads(open_as, preparer, report):
    stored = [
        (["fuels", "1", "fuel"], "diesel", "natural-gas"),
        (["fuels", "2"], {"fuel": "natural-gas", "amount": "20 t"}, None),
        (["limits", "2", "limit"], "1 t", "2 t"),
        (["processes", "K1", "estimates", "1", "periods"], "60 values", "61 values"),
        (["processes", "K1", "monthly"], None, {"3": "5 t"}),
    ]
    changes = [dict(zip(("path", "before", "after"), change, strict=True)) for change in stored]
    audit.record(report, preparer, "draft.edited", changes=changes)
    assert newest(open_as, preparer, report) == [
        "Fuel 1, fuel: from Diesel to Natural gas",
        "Fuel 2: removed (fuel: Natural gas; amount: 20 t)",
        "Limit 2, limit: from 1 t to 2 t",
        "Process K1, estimate 1, periods: from 60 values to 61 values",
        "Process K1, activity in March: set to 5 t",
    ]


def test_what_an_operator_typed_is_not_taken_for_a_key(open_as, preparer, report):
    edit_draft(report.pk, preparer, lambda draft: draft["processes"].append({"id": "capture"}))
    edit_draft(report.pk, preparer, lambda draft: draft["processes"][-1].update(name="coal", hours=5))
    assert newest(open_as, preparer, report) == [
        "Process capture, name: set to coal",
        "Process capture, hours: set to 5",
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
