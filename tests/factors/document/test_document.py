import json

import pytest

from factors.checks.reasons import carry_forward
from factors.document import DocumentError, parse_document, read_document
from factors.frozen import FrozenBasis, freeze
from factors.library import bundled_library
from factors.programs import load_program
from factors.results.inventory import Inventory
from tests.factors.cases import COAL_KILN, GAS_KILN, document, npi, refusal, run

KILN = {"source": GAS_KILN, "activity": "40,000 tons", "hours": 8000, "capacity": "10 tons/h"}


@pytest.mark.parametrize(
    ("process", "expected"),
    [
        (
            {"controls": [{"device": "cyclone", "efficiency": {"PM-FIL": 990}}]},
            "process P1, controls.0.efficiency.PM-FIL: .*100",
        ),
        ({"activty": "5 t"}, "process P1, activty: .*spelling"),
        ({"activity": 5}, "process P1, activity: 5 has no unit"),
        ({"hours": 9000}, "process P1, hours: .*8784"),
        ({"name": "a\x00b"}, "process P1, name: .*control character"),
    ],
)
def test_a_fault_is_named_by_process_field_and_mend(process, expected):
    with pytest.raises(DocumentError, match=expected):
        document(process)


def test_identifiers_are_text_and_must_differ():
    assert [p.id for p in document({"id": "0028"}, {"id": "28"}, {"id": "1-1"}).processes] == ["0028", "28", "1-1"]
    with pytest.raises(DocumentError, match="used twice"):
        document({"id": "k1"}, {"id": "K1"})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_is_read_in_any_unicode_encoding(encoding):
    original = document(KILN, facility={"name": "Brique Étoile"})
    assert read_document(json.dumps(original.to_json(), ensure_ascii=False).encode(encoding)) == original


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b'{"year": 1,}', "line 1"),
        (b'{"a": 1, "a": 2}', "twice"),
        (b'"\xe9"', "UTF-8"),
        (b"[" * 10**5, "nested"),
        (b"[]", "object"),
    ],
)
def test_a_broken_file_names_its_cause(data, cause):
    with pytest.raises(DocumentError, match=cause):
        read_document(data)


def test_a_new_year_keeps_equipment_and_blanks_activity():
    last = document(
        KILN | {"capture": 90}, fuels=[{"fuel": "coal", "amount": "5 t"}], energy={"used": "1 MWh", "rating": "2 MW"}
    )
    new = parse_document(carry_forward(last, 2026).to_json())
    (kiln,) = new.processes
    assert (new.year, kiln.capture, kiln.capacity, new.energy.rating) == (2026, 90, "10 tons/h", "2 MW")
    assert kiln.activity is kiln.hours is new.fuels[0].amount is new.energy.used is None


def test_release_shares_must_name_real_points_and_add_up():
    points = [{"id": "S1"}, {"id": "S2"}]
    assert not run(KILN | {"release_points": {"S1": 40, "S2": 60}}, release_points=points).input_errors
    assert "90%" in refusal(run(KILN | {"release_points": {"S1": 40, "S2": 50}}, release_points=points)).message
    assert "S3" in refusal(run(KILN | {"release_points": {"S3": 100}}, release_points=points)).message


def test_the_sites_own_figures_are_read_too():
    assert refusal(npi(fuels=[{"fuel": "coal", "amount": "5 tons"}])).field == "fuels.0.amount"
    assert refusal(npi(release_points=[{"id": "S1", "height": "5 kg"}])).field == "release_points.0.height"
    assert refusal(run(period="financial")).field == "period"


@pytest.mark.parametrize("program", ["us", "au-npi"])
def test_a_frozen_basis_recomputes_the_same_inventory_after_storage(program):
    scrubber = {"device": "wet scrubber", "efficiency": {"sulphur dioxide": 50}}
    kiln = {"source": f"{COAL_KILN}/fabric-filter", "activity": "9000 t", "controls": [scrubber]}
    given = document(kiln, program=program, fuels=[{"fuel": "coal", "amount": "5000 t"}])
    basis, inventory = freeze(given, bundled_library(), load_program(program))
    reopened = FrozenBasis.model_validate_json(json.dumps(basis.to_json()))
    stored = json.loads(json.dumps(inventory.to_json()))
    assert stored == run(kiln, program=program, fuels=[{"fuel": "coal", "amount": "5000 t"}]).to_json()
    assert stored == reopened.recalculate(given).to_json() == Inventory.from_json(stored).to_json()
    assert {source.key for source in basis.sources} == {COAL_KILN, f"{COAL_KILN}/fabric-filter"}
