"""A measurement that leaves something open leaves its relatives open too.

The kiln's factors give 7.4 tons of HF, 11.8 of fluorides, 13.4 of SO2, 2.2 of SO3 and 17.4 of PM10.
"""

import pytest

from tests.factors.cases import FLUORIDES, GAS_KILN, HF, SHORT_TON, close, codes, npi, run, verdict
from tests.factors.engine.ledger.test_relations import F_IN_HF, TOLUENE, measured, stated

KILN = {"source": GAS_KILN, "activity": "40000 short_ton", "capacity": "40000 short_ton/yr", "hours": 8000}


def tons(inventory, code, potential=False):
    total = next(t for t in (inventory.potential_totals if potential else inventory.totals) if t.substance == code)
    return [None if kg is None else float(kg) / SHORT_TON for kg in (total.at_least_kg, total.kg, total.at_most_kg)]


def undetected(code, limit):
    return {"estimates": [{"substance": code, "method": "stack-test", "runs": [{"rate": limit, "non_detect": True}]}]}


def part_year(code, rate, hours):
    return {"estimates": [{"substance": code, "method": "cems", "periods": [{"rate": rate, "hours": hours}]}]}


def cap(code, limit):
    return {"limits": [{"substance": code, "limit": f"{limit} short_ton/yr", "enforceable": True}]}


def test_an_undetected_part_is_in_the_ceiling_of_its_whole():
    inventory, others = run(KILN | undetected(HF, "3 lb/h")), 11.8 - 7.4 * F_IN_HF
    assert tons(inventory, FLUORIDES) == close([others, others, others + 12 * F_IN_HF])
    assert (tons(inventory, HF), verdict(inventory, "hap-single", HF).status) == ([0, None, close(12)], "unknown")


@pytest.mark.parametrize(("whole", "part", "share"), [(FLUORIDES, HF, F_IN_HF), ("PM-FIL", "PM10-FIL", 1)])
def test_an_undetected_whole_caps_its_parts_at_the_limit(whole, part, share):
    inventory = run(KILN | undetected(whole, "0.1 lb/h"))
    assert tons(inventory, part) == close([0, 0.4 / share, 0.4 / share])
    assert tons(inventory, whole) == close([0, 0.4, 0.4])


@pytest.mark.parametrize(
    ("whole", "rule", "part"), [(FLUORIDES, "hap-single", HF), ("PM-FIL", "title-v-criteria", "PM10-PRI")]
)
@pytest.mark.parametrize("hours", [100, 4000])
def test_a_part_year_of_a_whole_gives_its_parts_no_ceiling(whole, rule, part, hours):
    found = verdict(run(KILN | part_year(whole, "3 lb/h", hours)), rule, part)
    assert (found.status, found.wanted[0].substance) == ("unknown", whole)


@pytest.mark.parametrize(
    ("whole", "amount", "rule", "part", "most"),
    [
        (FLUORIDES, 5, "hap-single", HF, 7.4 + 5 / F_IN_HF),
        ("PM-FIL", 120, "title-v-criteria", "PM10-PRI", 137.4),
        ("SOX", 150, "title-v-criteria", "SO2", 163.4),
    ],
)
def test_an_upset_of_a_whole_is_in_the_ceiling_of_a_part_s_potential(whole, amount, rule, part, most):
    inventory = run(KILN | {"events": [{"kind": "upset", "substance": whole, "amount": f"{amount} short_ton"}]})
    found = verdict(inventory, rule, part)
    assert tons(inventory, part, potential=True)[2] == close(most)
    assert (found.status, found.wanted[0].field) == ("unknown", "events.0.substance")


@pytest.mark.parametrize(
    ("whole", "part", "known"), [("SOX", "SO2", [13.4, 13.4, 197.8]), ("HC", "VOC", [0.48, 0.48, 200])]
)
def test_a_measured_whole_that_has_no_factor_becomes_the_ceiling_of_its_part(whole, part, known):
    inventory = run(KILN | measured(**{whole: "50 lb/h"}))
    assert tons(inventory, part) == close(known)
    assert verdict(inventory, "title-v-criteria", part).status == "unknown"


def test_a_low_test_of_a_whole_caps_the_potential_of_its_part():
    inventory = run(KILN | {"capacity": "100000 short_ton/yr"} | measured(fluorides="0.5 lb/h"))
    assert tons(inventory, HF, potential=True) == close([0, 5 / F_IN_HF, 5 / F_IN_HF])


def test_a_test_at_the_stack_is_at_least_what_its_part_leaves_uncaptured():
    scrubbed = {"capture": 50, "controls": [{"device": "dry-scrubber", "efficiency": {FLUORIDES: 90}}]}
    inventory = run(KILN | scrubbed | measured(fluorides="0.1 lb/h"))
    assert tons(inventory, FLUORIDES)[1] == close(0.4 + 3.7 * F_IN_HF)


def test_nitric_oxide_counts_as_nitrogen_dioxide():
    assert tons(run(stated({"10102-43-9": "120 short_ton"})), "NOX")[1] == close(120 * 46.005 / 30.006)
    assert "part-exceeds-whole" in codes(run(stated({"NOX": "60 short_ton", "10102-43-9": "45 short_ton"})))


@pytest.mark.parametrize(
    ("content", "code", "tonnes"),
    [
        ({"ammonia": "300 mg/L"}, "TOTAL-N", 30 * 14.007 / 17.031),
        ({"H3PO4": "200 mg/L"}, "TOTAL-P", 20 * 30.974 / 97.994),
    ],
)
def test_nutrients_to_water_count_their_compounds(content, code, tonnes):
    found = verdict(
        npi(discharges=[{"id": "W", "destination": "water", "amount": "100 ML", "contains": content}]), "npi-3", code
    )
    assert (found.status, float(found.nearest.value)) == ("tripped", close(tonnes))
    assert npi(stated({"NH3": "1 t"})).total("TOTAL-N") is None


def test_an_enforceable_limit_on_a_whole_caps_its_parts_while_it_is_kept():
    large = KILN | {"activity": "20000 short_ton", "capacity": "400000 short_ton/yr"}
    assert verdict(run(large, **cap("PM10", 90)), "title-v-criteria", "PM25-PRI").status == "below"
    assert float(verdict(run(large, **cap(FLUORIDES, 8)), "hap-single", HF).nearest.value) == close(8 / F_IN_HF)
    assert verdict(run(large, **cap(FLUORIDES, 5)), "hap-single", HF).status == "tripped"
    solvent = stated({TOLUENE: "2 short_ton"}, activity="1 short_ton", capacity="10 short_ton/yr", kinds=[])
    assert verdict(run(solvent, **cap("VOC", 9)), "hap-single", TOLUENE).status == "below"


def test_an_element_worked_out_by_hand_from_its_compound_is_no_conflict():
    assert "part-exceeds-whole" not in codes(run(stated({"1313-13-9": "9 short_ton", "manganese": "5.687 short_ton"})))


def test_the_minerals_of_a_clay_body_need_no_classifying():
    body = {"name": "Body", "amount": "400 t", "contains": {"14808-60-7": 30, "kaolin": 30}}
    assert (
        verdict(npi({"source": "npi/brick-kiln-gas", "activity": "6000 t"}, materials=[body]), "npi-1a").status
        == "below"
    )
