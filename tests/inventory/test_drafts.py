import pytest
from django.core.exceptions import PermissionDenied

from factors.document import DocumentError
from inventory.audit import differences
from inventory.drafts import StaleEditError, YearExistsError, edit_draft, start_year
from inventory.models import AuditEvent, Report
from inventory.models.audit import AppendOnlyError


def halve_the_kiln(content):
    content["processes"][0]["activity"] = "30,000 tonnes"


def test_an_edit_is_logged_field_by_field(report, certifier):
    edited = edit_draft(report.pk, certifier, halve_the_kiln)
    event = edited.events.last()
    assert edited.revision == report.revision + 1
    assert (event.action, event.actor_name) == ("draft.edited", "Certifier")
    assert event.changes == [
        {"path": ["processes", "K1", "activity"], "before": "60,000 tonnes", "after": "30,000 tonnes"}
    ]


def test_a_long_series_is_logged_by_its_length():
    changes = list(differences({"readings": [1] * 8760}, {"readings": [2] * 8784}))
    assert changes == [{"path": ["readings"], "before": "8,760 values", "after": "8,784 values"}]


def test_a_long_list_of_records_is_logged_by_its_length_only_if_many_changed():
    periods = [{"hours": "1", "rate": f"{number} kg/h"} for number in range(8000)]
    doubled = [period | {"hours": "2"} for period in periods]
    assert list(differences(periods, periods[1:])) == [{"path": ["1"], "before": periods[0], "after": None}]
    assert list(differences(periods, doubled)) == [{"path": [], "before": "8,000 values", "after": "8,000 values"}]


def test_a_new_order_of_many_processes_is_logged_from_where_it_starts():
    processes = [{"id": f"P{number}"} for number in range(2000)]
    (change,) = differences(processes, [*processes[:100], *reversed(processes[100:])])
    assert (change["before"][:2], change["after"][:2]) == (["…", "P100"], ["…", "P1999"])
    assert len(change["after"]) < 25


def test_a_returned_report_becomes_a_draft_only_when_something_changes(report, preparer):
    Report.objects.update(status="returned")
    assert edit_draft(report.pk, preparer, lambda content: None).status == "returned"
    assert edit_draft(report.pk, preparer, halve_the_kiln).status == "draft"


@pytest.mark.parametrize("status", ["submitted", "in_review", "accepted"])
def test_a_filed_report_cannot_be_edited(report, preparer, status):
    Report.objects.update(status=status)
    with pytest.raises(PermissionDenied):
        edit_draft(report.pk, preparer, halve_the_kiln)


def test_only_the_facility_edits(report, reviewer, rival_operator):
    for outsider in (reviewer, rival_operator):
        with pytest.raises(Report.DoesNotExist):
            edit_draft(report.pk, outsider, halve_the_kiln)
    Report.objects.update(status="returned")
    with pytest.raises(PermissionDenied):
        edit_draft(report.pk, reviewer, halve_the_kiln)


@pytest.mark.parametrize("fields", [{"year": 2024}, {"program": "us"}, {"processes": [{"id": ""}]}])
def test_a_refused_edit_changes_nothing(report, preparer, fields):
    with pytest.raises(DocumentError):
        edit_draft(report.pk, preparer, lambda content: content.update(fields))
    assert Report.objects.get().document == report.document


def test_an_old_revision_is_refused(report, preparer):
    with pytest.raises(StaleEditError):
        edit_draft(report.pk, preparer, halve_the_kiln, revision=report.revision - 1)


def test_a_new_year_has_the_equipment_but_not_the_figures(report, preparer):
    document = start_year(report.facility_id, preparer, 2026).read()
    assert [(process.id, process.activity) for process in document.processes] == [("K1", None)]
    assert Report.objects.get(year=2025).document == report.document
    with pytest.raises(YearExistsError):
        start_year(report.facility_id, preparer, 2026)


def test_the_trail_cannot_be_rewritten(report):
    event = report.events.first()
    for rewrite in (event.save, event.delete, AuditEvent.objects.all().delete, lambda: report.events.update(note="x")):
        with pytest.raises(AppendOnlyError):
            rewrite()
