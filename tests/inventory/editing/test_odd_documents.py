"""The API or an import can leave a draft that no form would make. Each of its pages must open, and each link work."""

import pytest

from inventory.drafts import edit_draft, start_year
from tests.access.crawling import pages_from
from tests.inventory.fixtures import KILN


def with_every_quantity(amount):
    def given(*names):
        return dict.fromkeys(names, amount)

    sample = given("concentration", "flow", "temperature", "pressure", "production")
    stream = given("amount", "content", "density", "heating_value")
    waste = given("amount", "density") | {"contains": {"lead": amount}}
    estimates = [
        {"substance": "SO2", "method": "fuel-analysis", "batches": [stream]},
        {"substance": "CO", "method": "stack-test", "runs": [sample], **given("reference_temperature")},
        {"substance": "NOx", "method": "cems", "periods": [sample | {"hours": 5}]},
        {"substance": "HF", "method": "mass-balance", "inputs": [stream], "outputs": [stream]},
        {"substance": "VOC", "method": "engineering", **given("amount", "check_factor")},
        {"substance": "HCl", "method": "own-factor", **given("factor")},
        {"substance": "lead", "method": "predictive", "variables": ["x"], "tests": [{"values": [], "rate": amount}]},
    ]
    kiln = KILN | given("activity", "density", "heating_value", "capacity", "permitted_activity")
    event = {"kind": "upset", "substance": "SO2", "amount": amount}
    return {
        "facility": {"name": "Example Brickworks", **given("brick_mass")},
        "processes": [
            kiln | {"estimates": estimates, "events": [event]},
            {"id": "K2", "source": KILN["source"], "monthly": {1: amount}, "extra_activities": {"other": amount}},
        ],
        "release_points": [{"id": "S1", **given("height", "diameter", "temperature", "velocity", "flow")}],
        "fuels": [{"fuel": "natural-gas", **given("amount", "density", "heating_value")}],
        "peak_fuel": amount,
        "energy": given("used", "rating"),
        "discharges": [waste | {"id": "D1", "destination": "land", **given("recovered")}],
        "transfers": [waste | {"id": "T1", "destination": "landfill"}],
        "materials": [{"name": "Oil", "contains": {"toluene": 5}, **given("amount", "density")}],
        "limits": [{"substance": "SO2", "limit": amount}],
        "setting": given("heat_input", "carbonates", "carbonate_co2", "voc_storage"),
    }


def with_every_name(name):
    estimates = [
        {"substance": name, "method": "engineering", "amount": "1 t"},
        {"substance": "SO2", "method": "other-source", "source": name},
        {"substance": "PM10", "method": "fraction", "of": name},
        {"substance": "PM2.5", "method": "upper-bound", "of": name},
        {"substance": "HF", "method": "mass-balance", "element": name},
    ]
    kiln = KILN | {
        "controls": [{"device": name, "efficiency": {name: 50}}],
        "parameters": {name: 1},
        "release_points": {"gone": 100},
        "estimates": estimates,
        "events": [{"kind": "upset", "substance": name, "amount": "1 kg"}],
    }
    waste = {"destination": name, "amount": "1 t", "contains": {name: "1 %"}}
    return {
        "processes": [kiln, {"id": "K2", "source": name, "activity": "5 t"}],
        "fuels": [{"fuel": name, "amount": "1 t", "contains": {name: 1}}],
        "discharges": [waste | {"id": "D1"}],
        "transfers": [waste | {"id": "T1"}],
        "materials": [{"name": name, "amount": "1 t", "contains": {name: 5}}],
        "limits": [{"substance": name, "limit": "1 t"}, {"substance": "SO2", "limit": "1 t", "process": "gone"}],
        "setting": {"answers": {name: name, "ozone": name}},
        "reasons": [{"finding": name, "reason": "It was so."}],
    }


MEASURED = {"id": "M/1 ?", "estimates": [{"substance": "SO2", "method": "engineering", "amount": "5 t", "basis": "A"}]}
DOCUMENTS = {
    "no processes": {},
    "measurements only": {"processes": [MEASURED]},
    "unknown names": with_every_name("no.such thing"),
    "unreadable quantities": with_every_quantity("about 5"),
    "zeros": with_every_quantity("0 t"),
}


@pytest.mark.parametrize(
    ("oddity", "place"),
    [
        ("unreadable quantities", "facility"),
        ("zeros", "us_facility"),
        ("unknown names", "us_facility"),
        ("measurements only", "facility"),
        ("no processes", "us_facility"),
    ],
)
def test_every_link_opens(client, request, preparer, place, oddity):
    facility = request.getfixturevalue(place)
    for year in (2024, 2025):
        report = start_year(facility.pk, preparer, year)
        edit_draft(report.pk, preparer, lambda content: content.update(DOCUMENTS[oddity]))
    client.force_login(preparer)
    client.raise_request_exception = False

    pages = dict(pages_from(client, report.get_absolute_url(), distinct=["substance", "n", "id"]))

    assert len(pages) > 15
    failed = [
        f"{address}: {page.status_code} {page.exc_info}" for address, page in pages.items() if page.status_code != 200
    ]
    assert not failed, "\n".join(failed)
