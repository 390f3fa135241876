from inventory.drafts import edit_draft
from reports.records.freezing import unsigned_record
from reports.review.differences import answer_changes

GAS, COAL = {"fuel": "natural-gas", "amount": "2500 t"}, {"fuel": "coal", "amount": "10 t"}
FILTER, SCRUBBER = {"device": "fabric-filter", "name": "Baghouse"}, {"device": "wet-scrubber", "name": "Tower"}


def changes(report, user, before, after):
    records = [
        unsigned_record(edit_draft(report.pk, user, lambda content, f=fields: content.update(f)))
        for fields in (before, after)
    ]
    return [tuple(change) for change in answer_changes(*records)]


def kiln(report, **fields):
    return {"processes": [report.document["processes"][0] | fields]}


def test_taking_out_one_fuel_leaves_the_other_alone(report, preparer):
    ((place, before, after),) = changes(report, preparer, {"fuels": [COAL, GAS]}, {"fuels": [GAS]})

    assert "coal" in place.lower()
    assert "10 t" in before
    assert after == "Not given"


def test_a_default_is_shown_as_its_value(report, preparer):
    found = changes(report, preparer, kiln(report, controls=[FILTER]), kiln(report, controls=[FILTER | {"uptime": 90}]))

    assert found == [("Tunnel kiln (K1): Control device Baghouse: Share of time running", "100%", "90%")]


def test_the_order_of_controls_is_a_change(report, preparer):
    found = changes(
        report, preparer, kiln(report, controls=[FILTER, SCRUBBER]), kiln(report, controls=[SCRUBBER, FILTER])
    )

    assert found == [("Tunnel kiln (K1): Order of control devices", "Baghouse, Tower", "Tower, Baghouse")]
