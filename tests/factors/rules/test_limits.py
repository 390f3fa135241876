import pytest

from factors import calculate
from factors.document import DocumentError
from factors.library import bundled_library
from factors.programs import load_program
from factors.results.inventory import Inventory
from factors.results.prior_year import PriorYear
from tests.factors.cases import GAS_KILN, HF, MERCURY, close, codes, document, refusal, run

KILN = {"source": GAS_KILN, "activity": "40000 short_ton"}  # 0.67 lb of SO2 a ton: 13.4 tons
MAJOR = KILN | {"capacity": "10 short_ton/h", "hours": 8000}


def limited(amount, *processes, code="SO2", **more):
    return run(*(processes or [KILN]), limits=[{"substance": code, "limit": amount, **more}])


def judged(*args, **kwargs):
    (only,) = limited(*args, **kwargs).compliance.limits
    return only


def stack_test(code, *runs, **process):
    test = {"substance": code, "method": "stack-test", "reference_temperature": "68 degF", "runs": runs}
    return MAJOR | {"estimates": [test]} | process


@pytest.mark.parametrize(
    ("tons", "status", "finding"),
    [
        (13.39, "exceeded", {"limit-exceeded"}),
        (13.4, "near", {"limit-near"}),
        (16.75, "near", {"limit-near"}),
        (16.76, "within", set()),
    ],
)
def test_an_annual_limit_warns_from_80_percent_and_never_blocks(tons, status, finding):
    inventory = limited(f"{tons} short_ton")
    (limit,) = inventory.compliance.limits
    assert (limit.status, float(limit.headroom)) == (status, close(tons - 13.4))
    assert {
        found.code for found in inventory.findings if found.code.startswith("limit-") and found.severity == "warning"
    } == finding


def test_a_limit_on_a_process_leaves_the_others_out():
    assert [float(judged("20 short_ton", KILN, KILN, process=p).value) for p in ("P2", "")] == close([13.4, 26.8])


def test_a_limit_on_each_hap_takes_the_highest():
    assert float(judged("9.9 short_ton", code="each-hap").value) == close(7.4)


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        ({"amount": "1 t", "code": "NH3"}, "no figure"),
        ({"amount": "99 t", "code": "PM25-FIL"}, "no full figure"),
        ({"amount": "50 ppmvd"}, "needs a stack test"),
        ({"amount": "50 lb/h"}, "Give its capacity"),
        ({"amount": "1 lb/MMBtu"}, "not given in MMBtu"),
        ({"amount": "99 t", "kind": "rolling"}, "the year before"),
    ],
)
def test_a_limit_that_cannot_be_judged_says_why(arguments, why):
    inventory = limited(**arguments)
    assert (inventory.compliance.limits[0].status, "limit-not-judged" in codes(inventory)) == ("unknown", True)
    assert why in inventory.compliance.limits[0].explanation


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ({"amount": "0 t"}, "limit"),
        ({"amount": "5 ppm"}, "limit"),
        ({"amount": "5 kg/day"}, "limit"),
        ({"amount": "5 t", "kind": "hourly"}, "limit"),
        ({"amount": "5 t", "process": "K9"}, "process"),
        ({"amount": "5 t", "oxygen": 7}, "oxygen"),
    ],
)
def test_a_faulty_limit_is_refused(arguments, field):
    assert refusal(limited(**arguments)).field == f"limits.0.{field}"


def by_month(*tons):
    return {"source": GAS_KILN, "monthly": {month: f"{amount} short_ton" for month, amount in enumerate(tons, 1)}}


def rolling(before, now, tons, before_year=2024):
    old = document(before, year=before_year)
    new = document(now, limits=[{"substance": "SO2", "limit": f"{tons} short_ton", "kind": "rolling"}])
    library, program = bundled_library(), load_program("us")
    return calculate(new, library, program, PriorYear.of(old, calculate(old, library, program))).compliance.limits[0]


def test_a_rolling_limit_finds_a_breach_that_spans_two_years():
    late, early = by_month(*[1000] * 6, *[5000] * 6), by_month(*[5000] * 6, *[1000] * 6)  # 12.06 tons in each year
    found = rolling(late, early, 15)
    assert (found.status, float(found.value)) == ("exceeded", close(60000 * 0.67 / 2000))
    assert rolling(early, late, 16).status == "within"
    assert rolling(late, early, 15, before_year=2023).status == "unknown"


@pytest.mark.parametrize(("tons", "status"), [(13, "exceeded"), (20, "unknown"), (40, "within")])
def test_without_months_a_rolling_total_lies_between_one_year_and_two(tons, status):
    assert rolling(KILN, KILN, tons).status == status


@pytest.mark.parametrize(("lb", "status", "value"), [(3, "exceeded", 3.35), (5, "unknown", 3.35), (9, "within", 6.7)])
def test_an_hourly_rate_lies_between_the_average_and_capacity(lb, status, value):
    found = judged(f"{lb} lb/h", MAJOR)
    assert (found.status, float(found.value)) == (status, close(value))


def test_a_stack_test_gives_the_rate_and_the_amount_per_ton():
    kiln = stack_test("SO2", *({"rate": f"{lb} lb/h", "production": "8 short_ton/h"} for lb in (4, 5, 9)))
    assert [float(judged(limit, kiln).value) for limit in ("7 lb/h", "1 lb/short_ton")] == close([6, 0.75])
    assert float(judged("1 kg/t").value) == close(0.335)


def test_a_concentration_is_corrected_to_the_reference_oxygen():
    sample = {"concentration": "40 ppmvd", "flow": "20000 dscf/min", "oxygen": 18}
    kiln, corrected = stack_test("SO2", sample), 40 * (20.9 - 15) / (20.9 - 18)
    found = judged("50 ppmvd", kiln, oxygen=15)
    assert (found.status, float(found.value), judged("50 ppmvd", kiln).status) == ("exceeded", close(corrected), "near")
    assert float(judged("500 mg/Nm3", kiln, oxygen=15).value) == close(corrected * 64.06 / 22.414, 1e-4)
    for oxygen, why in ((None, "Give the oxygen"), (20.9, "as air holds")):
        assert why in judged("50 ppmvd", stack_test("SO2", sample | {"oxygen": oxygen}), oxygen=15).explanation


def test_a_reference_oxygen_must_be_under_that_of_air():
    with pytest.raises(DocumentError, match=r"under 20\.9"):
        limited("50 ppmvd", oxygen=20.9)


@pytest.mark.parametrize("permit", [{"permitted_hours": 7999}, {"permitted_activity": "39999 short_ton"}])
def test_hours_and_activity_are_set_against_the_permit(permit):
    assert "limit-exceeded" in codes(run(MAJOR | permit))
    assert not {"limit-exceeded", "limit-near"} & codes(run(KILN | {"permitted_activity": "50001 short_ton"}))


@pytest.mark.parametrize(
    ("kiln", "applies"), [(MAJOR, "yes"), (KILN, "unknown"), (KILN | {"capacity": "5 short_ton/h"}, "no")]
)
def test_the_kiln_rule_is_for_major_sources(kiln, applies):
    assert run(kiln).compliance.kiln_rule.applies == applies


def test_the_kiln_rule_has_a_first_year_and_leaves_periodic_kilns_alone():
    assert [run(MAJOR, year=year).compliance.kiln_rule is None for year in (2015, 2016)] == [True, False]
    assert run(MAJOR | {"kiln": "periodic"}).compliance.kiln_rule.requirements == []


def test_hcl_equivalent_adds_the_tunnel_kilns_at_capacity():
    acids = run(MAJOR, MAJOR).compliance.kiln_rule.requirements[0]
    assert float(acids.options[0].value) == close(20 * (0.17 + 0.37 * 20 / 14 + 0.0013 * 20 / 0.15))


@pytest.mark.parametrize(("hcl", "status"), [(6.99, "near"), (7, "near"), (7.01, "exceeded")])
def test_the_acid_gas_line(hcl, status):
    rates = {"7647-01-0": hcl, HF: 21, "7782-50-5": 0.15}  # 30 and 20 lb/h as HCl
    tests = [
        {"substance": code, "method": "stack-test", "runs": [{"rate": f"{lb} lb/h"}]} for code, lb in rates.items()
    ]
    inventory = run(MAJOR | {"estimates": tests})
    assert inventory.compliance.kiln_rule.requirements[0].status == status
    assert ("kiln-rule-exceeded" in codes(inventory)) is (status == "exceeded")


@pytest.mark.parametrize(
    ("capacity", "kiln", "limits"),
    [
        (10, "existing-tunnel", [0.036, 0.0029, 0.0057, 4.1e-5, 7.7, 5.5e-4]),
        (9.99, "existing-tunnel", [0.37, 0.0021, 0.11, 3.3e-4, 91, 0.0019]),
        (10.01, "new-tunnel", [0.018, 0.0014, 0.0057, 2.8e-5, 6.2, 3.4e-4]),
        (9.99, "new-tunnel", [0.030, 0.0021, 0.11, 3.3e-4, 91, 0.0019]),
    ],
)
def test_a_kilns_size_and_age_choose_its_limits(capacity, kiln, limits):
    standard = run(MAJOR | {"capacity": f"{capacity} short_ton/h", "kiln": kiln}).compliance.kiln_rule
    assert [float(option.limit) for item in standard.requirements[1:] for option in item.options] == limits


def test_any_one_option_meets_a_requirement_and_an_estimate_only_informs():
    kiln = stack_test(MERCURY, {"rate": "4e-4 lb/h", "production": "5 short_ton/h"})  # 8e-5 lb/ton
    inventory = run(kiln)
    mercury = inventory.compliance.kiln_rule.requirements[2]
    assert ([option.status for option in mercury.options], mercury.status) == (
        ["exceeded", "unknown", "within"],
        "within",
    )
    assert {"kiln-rule-estimate-over", "kiln-rule-exceeded"} & codes(inventory) == {"kiln-rule-estimate-over"}


def test_compliance_survives_being_stored():
    stored = limited("10 short_ton", MAJOR).to_json()
    assert stored["compliance"]["limits"] and Inventory.from_json(stored).to_json() == stored
