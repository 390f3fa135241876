"""What a process may emit, and what bounds it. The factors are those of AP-42 section 11.3."""

from typing import get_args

import pytest

from factors.document.process import ProcessKind
from factors.library import bundled_library
from factors.library.kinds import process_kinds
from factors.library.relations import stated_relations
from tests.factors.cases import COAL_KILN, FLUORIDES, GAS_KILN, HCL, HF, LB, close, kg, npi, run, verdict, working
from tests.factors.engine.ledger.test_relations import TOLUENE, measured, pounds, stated

UNLISTED = "2396-61-4"
SMALL = {"activity": "1000 short_ton", "capacity": "1000 short_ton/yr"}
CRUSHER = {"source": "ap42/30500340/fabric-filter", "activity": "90000 short_ton", "capacity": "60 short_ton/h"}
LACQUER = {"source": "trw-1970/coating-lacquer", "activity": "20 short_ton", "capacity": "20 short_ton/yr"}


def first_wanted(inventory, rule, substance=None):
    found = verdict(inventory, rule, substance)
    assert found.status == "unknown"
    return found.wanted[0].process, found.wanted[0].field, found.wanted[0].substance


def worst(inventory, rule):
    found = {each.status for each in inventory.thresholds if each.rule == rule}
    return next(status for status in ("tripped", "unknown", "below") if status in found)


def test_the_data_names_only_known_substances_and_offers_the_kinds_that_a_document_takes():
    named = {code for relation in stated_relations() for code in (relation.whole, *relation.parts)}
    named |= {code for kind in process_kinds().values() for code in (*kind.emits, *kind.none, *kind.signs)}
    assert [code for code in named if code not in bundled_library().substances] == []
    assert tuple(key for key, kind in process_kinds().items() if kind.label) == get_args(ProcessKind)


def test_a_gap_takes_the_highest_factor_of_the_same_kind_as_its_ceiling_and_never_as_its_figure():
    inventory = run({"source": "ap42/30500361"} | SMALL)
    assert (pounds(inventory, "CO"), pounds(inventory, "SO2")) == ([0, None, close(1600)], [0, None, close(5100)])
    assert "Brick kiln, sawdust-fired" in working(inventory, "CO")


@pytest.mark.parametrize(("tons_an_hour", "status"), [(14, "below"), (15, "unknown")])
def test_a_ceiling_decides_a_verdict_only_while_it_is_under_the_line(tons_an_hour, status):
    # 1.6 lb/ton for 8,760 h is 98.1 tons at 14 tons an hour, and 105.1 at 15.
    kiln = {"source": "ap42/30500361", "activity": "1000 short_ton", "capacity": f"{tons_an_hour} short_ton/h"}
    assert verdict(run(kiln), "title-v-criteria", "CO").status == status


def test_a_similar_source_goes_through_the_process_s_own_devices():
    inventory = run({"source": COAL_KILN, "controls": [{"device": "dry-scrubber", "efficiency": {HCL: 60}}]} | SMALL)
    assert pounds(inventory, HCL) == [0, None, close(170 * 0.4)]


def test_a_formula_that_cannot_be_worked_out_gives_no_ceiling():
    inventory = run({"source": "trw-1970/bituminous-dry-bottom", "parameters": {}} | SMALL)
    assert first_wanted(inventory, "title-v-criteria", "SO2") == ("P1", "estimates", "SO2")


def test_an_idle_process_has_nothing_in_its_gaps():
    assert pounds(run({"source": "ap42/30500361", "activity": "0 short_ton"}), "CO") == [0, None, 0]


def test_a_brick_dryer_adds_nothing_to_the_ceiling_of_fluorides():
    inventory = npi(
        {"source": "npi/brick-dryer", "activity": "30000 t"}, {"source": "npi/brick-kiln-gas", "activity": "30000 t"}
    )
    assert (float(inventory.total(FLUORIDES).at_most_kg), worst(inventory, "npi-1b")) == (close(8850), "below")
    assert verdict(inventory, "npi-1", FLUORIDES).status == "below"


def test_a_test_that_detects_nothing_is_capped_by_its_limit():
    runs = [{"rate": "3 lb/h", "non_detect": True}]
    kiln = {"source": GAS_KILN, "hours": 8760, "estimates": [{"substance": HCL, "method": "stack-test", "runs": runs}]}
    inventory = run(kiln | SMALL)
    assert pounds(inventory, HCL) == [0, None, close(3 * 8760)]
    assert verdict(inventory, "hap-single", HCL).status == "unknown"


def test_a_control_that_no_permit_requires_is_bounded_by_the_uncontrolled_process():
    # 60 tons an hour of dry grinding, at 0.53 lb/ton, is 139 tons of PM10.
    filtered = CRUSHER | {"controls": [{"device": "fabric-filter"}]}
    assert float(verdict(run(filtered), "title-v-criteria", "PM10-PRI").nearest.ceiling) == close(
        60 * 8760 * 0.53 / 2000
    )
    assert first_wanted(run(filtered), "title-v-criteria", "PM10-PRI") == ("P1", "controls_enforceable", "")
    assert worst(run(filtered | {"controls_enforceable": True}), "title-v-criteria") == "below"


def test_a_year_above_capacity_leaves_the_potential_open():
    kiln = {"source": GAS_KILN, "activity": "2000 short_ton", "capacity": "1000 short_ton/yr"}
    assert first_wanted(run(kiln), "hap-single", HF) == ("P1", "capacity", "")


def test_a_solvent_may_be_hazardous_until_its_species_are_all_given():
    # 20 tons of lacquer at 1,540 lb/ton is 15.4 tons of solvent.
    assert first_wanted(run(LACQUER), "hap-single") == ("P1", "speciated", "")
    assert worst(run(LACQUER), "hap-total") == "below"
    assert worst(run(LACQUER | stated({TOLUENE: "3 short_ton"}, speciated=True)), "hap-single") == "below"


def test_unidentified_voc_adds_to_a_species_from_another_process():
    inventory = run(
        LACQUER | {"activity": "10 short_ton", "capacity": "10 short_ton/yr"},
        stated({TOLUENE: "4 short_ton"}, kinds=[]) | SMALL,
    )
    assert float(verdict(inventory, "hap-single", TOLUENE).nearest.ceiling) == close(4 + 7.7)
    assert float(verdict(inventory, "hap-total").nearest.ceiling) == close(4 + 7.7)


@pytest.mark.parametrize(
    ("answer", "hap", "voc"),
    [
        ({}, "unknown", "unknown"),
        ({"voc": True, "hazardous": False}, "below", "tripped"),
        ({"voc": False, "hazardous": True}, "tripped", "below"),
    ],
)
def test_an_unknown_cas_number_leaves_its_verdicts_unknown_until_it_is_classified(answer, hap, voc):
    assert UNLISTED not in bundled_library().substances
    inventory = run(
        stated({UNLISTED: "120 short_ton"}, kinds=[]) | SMALL, substances=[{"substance": UNLISTED} | answer]
    )
    assert (worst(inventory, "hap-single"), worst(inventory, "hap-total"), worst(inventory, "title-v-criteria")) == (
        hap,
        hap,
        voc,
    )


def test_an_answer_never_overrides_the_table():
    answers = [{"substance": TOLUENE, "voc": False, "hazardous": False}]
    inventory = run(stated({TOLUENE: "120 short_ton"}), substances=answers)
    assert (worst(inventory, "hap-single"), worst(inventory, "title-v-criteria")) == ("tripped", "tripped")


@pytest.mark.parametrize(
    ("fields", "status"),
    [
        ({}, "unknown"),
        ({"kinds": ["combustion"]}, "unknown"),
        ({"combustion": False}, "below"),
        ({"kinds": []}, "below"),
    ],
)
def test_a_process_with_no_source_is_what_it_says_or_what_its_estimates_suggest(fields, status):
    assert worst(run(stated({"NOX": "1 short_ton"}) | SMALL | fields), "title-v-criteria") == status


def test_a_site_limit_is_not_within_while_one_kiln_has_no_figure():
    kilns = {"source": GAS_KILN} | SMALL, {"source": "ap42/30500370"} | SMALL
    (limit,) = run(*kilns, limits=[{"substance": "HF", "limit": "50 short_ton"}]).compliance.limits
    assert (limit.status, limit.wanted[0].process, limit.wanted[0].substance) == ("unknown", "P2", HF)


def test_a_ceiling_that_is_chosen_becomes_the_figure_and_completes_its_whole():
    inventory = run({"source": GAS_KILN, "estimates": [{"substance": "PM25-FIL", "method": "upper-bound"}]} | SMALL)
    assert (pounds(inventory, "PM25-PRI"), inventory.total("PM25-PRI").bound) == (close([590, 870, 870]), "upper")


def test_a_part_year_of_monitoring_has_no_ceiling_whatever_the_factors_say():
    partial = [{"substance": HF, "method": "cems", "periods": [{"hours": 100, "rate": "0.1 lb/h"}]}]
    inventory = run({"source": GAS_KILN, "hours": 1000, "estimates": partial} | SMALL)
    assert (kg(inventory, HF), inventory.total(HF).at_most_kg, inventory.total(FLUORIDES).at_most_kg) == (
        close(10 * LB),
        None,
        None,
    )
    assert first_wanted(inventory, "hap-single", HF) == ("P1", "estimates", HF)


def test_a_threshold_s_working_is_a_sum_that_ends_at_the_line():
    inventory = run(
        {"source": GAS_KILN, "hours": 1000} | SMALL | measured(CO="3 lb/h"), {"source": "ap42/30500361"} | SMALL
    )
    steps = [
        (step.label, step.text.partition(". The")[0]) for step in verdict(inventory, "title-v-criteria", "CO").working
    ]
    assert steps == [
        ("P1", "1.5 short tons"),
        ("P2", "at most 0.8 short tons"),
        ("Total", "between 1.5 and 2.3 short tons"),
        ("The line", "100 short tons"),
    ]


def test_the_npi_asks_no_fine_particles_of_a_process_that_burns_nothing():
    inventory = npi(
        {"source": "npi/brick-grinding/dry", "activity": "900 t"},
        {"source": "npi/brick-kiln-gas", "activity": "1000 t"},
    )
    assert (inventory.total("PM25-PRI").missing, kg(inventory, "PM25-PRI", "at_most_kg")) == (["P2"], close(435))


def test_a_line_reached_only_by_an_upper_bound_says_so():
    # Scrubbed fluorides, 0.028 lb/ton of 700,000 tons, cap HF at 10.32 tons.
    kiln = {"source": f"{GAS_KILN}/dry-scrubber", "activity": "1000 short_ton", "capacity": "700000 short_ton/yr"}
    found = verdict(run(kiln | {"controls_enforceable": True}), "hap-single", HF)
    assert found.status == "tripped"
    assert "The figure reported, 10.32, is over the line of 10 short tons. Some of that is only" in found.explanation


def test_advice_leaves_out_a_process_that_could_not_settle_it():
    found = verdict(run({"source": GAS_KILN} | SMALL, CRUSHER), "title-v-criteria", "PM25-PRI")
    assert {each.process for each in found.wanted} == {"P2"}
