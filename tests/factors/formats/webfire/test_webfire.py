from decimal import Decimal

import pytest

from factors import calculate
from factors.document import parse_document
from factors.formats.tables import Options
from factors.formats.webfire import build_sources, read_scc_list, read_webfire
from factors.library import bundled_library
from factors.library.validation import source_faults
from factors.programs import load_program
from tests.factors.formats.webfire.samples import OLDER_LAYOUT, SCC_LIST, SO2, download

POUND = Decimal("0.45359237")
KEY = "webfire/10200204"


def build(data, names=None):
    rows, unread = read_webfire(data, "webfire.csv", Options())
    return build_sources(rows.values(), names or {}, {}), unread


def run(built, key=KEY, activity="1000 short_ton", **fields):
    process = {"id": "B1", "source": key, "activity": activity} | fields
    content = {"format": 1, "program": "us", "year": 2024, "facility": {"name": "Example"}, "processes": [process]}
    return calculate(parse_document(content), bundled_library().with_sources(built.sources), load_program("us"))


def pounds(inventory, code):
    return round(inventory.line("B1", code).kg / POUND, 6)


def test_a_percentage_goes_into_a_formula_as_a_percent():
    built, _ = build(download(SO2))
    assert built.sources[0].parameters["CS"].label == "Sulfur in the coal"
    assert pounds(run(built, parameters={"CS": "1.5"}), "SO2") == 57_000
    assert "Sulfur in the coal" in run(built).input_errors[0].message


@pytest.mark.parametrize(("sulfur", "expected"), [("0.4", 11_000), ("0.5", 20_000)])
def test_conditions_that_exclude_each_other_need_no_choice(sulfur, expected):
    built, _ = build(download({"condition": "CS<=0.4"}, {"condition": "CS>0.4", "factor": "20"}))
    assert pounds(run(built, parameters={"CS": sulfur}), "NOX") == expected


@pytest.mark.parametrize(
    "rival",
    [{}, {"applicability": "NSPS"}, {"eis_denominator_code": "E3TON"}, {"eis_material_code": "253"}],
)
def test_rival_rows_are_never_chosen_between_silently(rival):
    built, _ = build(download({}, {"factor": "6"} | rival))
    [(name, parameter)] = built.sources[0].parameters.items()
    assert run(built).input_errors[0].field == f"parameters.{name}"
    extra = dict.fromkeys(built.sources[0].extra_activities, "1000 short_ton")
    answers = {pounds(run(built, parameters={name: n}, extra_activities=extra), "NOX") for n in parameter.choices}
    assert answers == {11_000, 6 if "eis_denominator_code" in rival else 6000}


def test_a_controlled_row_is_a_variant_that_borrows_the_rest():
    filtered = {"nei_pollutant_code": "PM-FIL", "factor": "0.12", "controlcode_1": "127"}
    built, _ = build(download({}, filtered, filtered | {"controlcode_1": "0", "factor": "66"}))
    controls = [{"device": "fabric-filter", "efficiency": {"PM-FIL": 99}}]
    inventory = run(built, f"{KEY}/fabric-filter", controls=controls)
    assert (pounds(inventory, "PM-FIL"), pounds(inventory, "NOX")) == (120, 11_000)


@pytest.mark.parametrize(
    ("measure", "fits", "expected", "misfit"),
    [
        ("E6FT3SD", "2000000 dscf", 22, "2 MMscf"),
        ("Million Standard Cubic Feet", "2 MMscf", 22, "2000000 ft3"),
        ("1000 Cubic Feet", "2000 ft3", 22, "2000 scf"),
        ("E5HP-HR", "200000 hp*h", 22, "500 gal"),
        ("MEGAGRAM", "2000 kg", 22, "2 item"),
    ],
)
def test_units_convert_only_within_their_kind(measure, fits, expected, misfit):
    built, _ = build(download({"eis_denominator_code": measure}))
    assert pounds(run(built, activity=fits), "NOX") == expected
    assert run(built, activity=misfit).input_errors


def test_natural_gas_is_metered_in_standard_cubic_feet():
    built, _ = build(download({"eis_denominator_code": "E6FT3SD", "eis_material_code": "209"}))
    assert pounds(run(built, activity="2 MMscf"), "NOX") == 22


def test_known_traps_in_the_data():
    beer = {"scc": "30200901", "eis_denominator_code": "E3BBL", "eis_material_code": "659", "eis_action_code": "O"}
    oil = {"formula": "5.9*FA", "eis_denominator_code": "E3GAL", "eis_material_code": "279"}
    boiler, brewery = build(download(oil, beer))[0].sources
    assert (boiler.factors[0].value, boiler.factors[0].printed) == ("5.9*EQ", "5.9*FA")
    assert (brewery.basis, brewery.factors[0].unit) == ("brewers' barrels of beer produced", "lb/1000 item")


@pytest.mark.parametrize("value", ["", "0", "FORMULA"])
def test_no_value_is_not_zero(value):
    assert run(build(download({"factor": value}))[0]).line("B1", "NOX").kg is None


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"factor_status": "Revoked"}, "revoked"),
        ({"revoked_date": "1998-02-01"}, "revoked"),
        ({"formula": "38*cs"}, "'cs'"),
        ({"formula": "38S"}, "cannot be read"),
        ({"eis_denominator_code": "FURLONG"}, "FURLONG"),
        ({"factor": "-1"}, "negative"),
        ({"factor": "see note"}, "not a number"),
        ({"scc": "102"}, "not an SCC"),
        ({"controlcode_1": ""}, "controlled"),
        ({"factorid": "1"}, "same identifier"),
        ({}, "repeats"),
    ],
)
def test_a_row_that_cannot_be_used_has_its_reason(change, words):
    built, unread = build(download({}, change))
    [reason] = [*built.reasons.values(), *(row.reason for row in unread)]
    assert words in reason
    assert pounds(run(built), "NOX") == 11_000


def test_the_older_layout_and_names_from_the_scc_list():
    names = dict(read_scc_list(SCC_LIST, "scc.csv", Options())[0].values())
    built, _ = build(OLDER_LAYOUT, names)
    assert built.sources[1].name == "Boilers, Industrial, Coal, Stoker, with WET SCRUBBER"
    inventory = run(built, f"{KEY}/wet-scrubber", parameters={"CS": 1})
    assert (pounds(inventory, "CO"), pounds(inventory, "SO2")) == (5000, 38_000)


@pytest.mark.parametrize(("name", "rows", "revoked"), [("2025.csv.gz", 21_476, 3772), ("2022-layout-sox.csv", 343, 91)])
def test_every_row_of_epas_files_is_a_sound_factor_or_has_a_reason(reference, name, rows, revoked):
    built, unread = build((reference / "epa" / f"webfire-{name}").read_bytes())
    assert not unread
    assert sum(len(source.factors) for source in built.sources) + len(built.reasons) == rows
    assert sum("revoked" in reason for reason in built.reasons.values()) == revoked
    library = bundled_library().with_sources(built.sources, built.substances.values())
    assert [fault for source in built.sources for fault in source_faults(source, library)] == []
