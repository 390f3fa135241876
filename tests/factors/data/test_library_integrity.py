"""Checks that hold for every bundled factor, whichever publication it is from."""

import re
from collections import Counter
from decimal import Decimal
from itertools import pairwise

import pytest

from factors.library import bundled_library
from factors.library.files import LIBRARY_DIR, read_sources
from factors.library.substances import cas_number
from factors.library.validation import source_faults
from factors.units.parsing import parse_factor_unit, parse_unit
from tests.factors.data.rounding import is_plain_number, rounding

FILES = sorted(LIBRARY_DIR.glob("*/*.yaml"))
TOTALS = {"PM-PRI": "PM-FIL", "PM10-PRI": "PM10-FIL", "PM25-PRI": "PM25-FIL"}
LARGEST_FIRST = [
    ("PM-FIL", "PM10-FIL", "PM25-FIL"),
    ("PM-PRI", "PM10-PRI", "PM25-PRI"),
    ("16984-48-8", "7664-39-3"),
    ("7440-47-3", "18540-29-9"),
]


@pytest.fixture(scope="module")
def sources():
    return [source for path in FILES for source in read_sources(path)]


@pytest.fixture(scope="module")
def rows(sources):
    return [(source, factor) for source in sources for factor in source.factors]


def comparable_figures(source):
    """Group a source's plain numbers by unit, condition and activity."""
    groups = {}
    for factor in source.factors:
        if is_plain_number(factor.value):
            groups.setdefault((factor.unit, factor.when, factor.activity), {})[factor.substance] = factor.value
    return groups.values()


@pytest.mark.parametrize(
    ("printed", "expected"),
    [("0.80", "0.005"), ("8.0e-5", "5e-7"), ("33", "0.5"), ("30", "0.5"), ("400", "5"), ("1200", "50"), ("125", "0.5")],
)
def test_rounding_allowance_follows_the_printed_digits(printed, expected):
    assert rounding(printed) == Decimal(expected)


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_units_formulas_substances_devices_and_links_all_resolve(path):
    library = bundled_library()
    sources = list(read_sources(path))
    assert {source.library for source in sources} == {path.parent.name}
    assert [f"{source.key} {fault}" for source in sources for fault in source_faults(source, library)] == []


def test_keys_are_unique_and_fit_in_an_address(sources):
    assert [key for key, count in Counter(source.key for source in sources).items() if count > 1] == []
    assert [source.key for source in sources if not re.fullmatch(r"[a-z0-9-]+(/[a-z0-9.-]+)+", source.key)] == []


def test_no_two_sources_in_a_library_have_the_same_name(sources):
    names = Counter((source.library, source.name) for source in sources)
    assert [name for name, count in names.items() if count > 1] == []


def test_sccs_are_digits_and_match_the_key(sources):
    for source in sources:
        assert all(re.fullmatch(r"\d{8}|\d{10}", scc) for scc in source.scc), source.key
        if (slug := source.key.split("/")[1]).isdigit():
            assert slug in source.scc, source.key


def test_every_factor_is_cited_and_every_source_says_how_it_was_read(rows):
    assert [source.key for source, factor in rows if not re.search(r"\w, \w", factor.citation)] == []
    assert [source.key for source, _ in rows if not source.provenance] == []


def test_cas_check_digits_hold(rows):
    codes = {factor.substance for _, factor in rows if factor.substance[0].isdigit()}
    assert len(codes) > 50
    assert [code for code in codes if cas_number(code) != code] == []


def test_a_controlled_row_is_per_the_same_thing_as_the_row_it_borrows_from(sources):
    library = bundled_library()
    controlled = [source for source in sources if source.uncontrolled]
    assert controlled
    assert [source.key for source in controlled if library.source(source.uncontrolled).basis != source.basis] == []


def test_only_superseded_sources_name_a_successor_and_it_is_current(sources):
    superseded = [source for source in sources if source.successor]
    assert superseded
    for source in superseded:
        assert source.standing != "current", source.key
        assert bundled_library().source(source.successor).standing == "current", source.key


def test_control_hints_name_a_known_substance_and_a_possible_efficiency(sources):
    substances = bundled_library().substances
    for source in sources:
        for hint in source.control_hints:
            assert hint.substance in substances or hint.substance == "metals", source.key
            assert 0 <= hint.low <= hint.high <= 100, source.key


def test_a_value_lies_within_its_published_range(rows):
    ranged = [(source, factor) for source, factor in rows if factor.low is not None and factor.high is not None]
    assert ranged
    assert [(source.key, factor.substance) for source, factor in ranged if factor.low > factor.high] == []
    outside = [
        (source.key, factor.substance)
        for source, factor in ranged
        if factor.constant is not None and not factor.low <= factor.constant <= factor.high
    ]
    assert outside == []


def test_a_detection_limit_is_never_a_value(rows):
    assert {factor.value for _, factor in rows if factor.detection_limit is not None} == {"BDL"}


def test_metric_and_english_tables_agree_within_rounding(rows):
    twice_printed = [(source, factor) for source, factor in rows if factor.also_printed]
    assert len(twice_printed) > 50
    disagreeing = []
    for source, factor in twice_printed:
        other, other_unit = factor.also_printed.split(" ", 1)
        assert parse_unit(other_unit).dimension == parse_unit(factor.unit).dimension, source.key
        ratio = parse_unit(other_unit).scale / parse_unit(factor.unit).scale
        allowed = rounding(factor.value) + rounding(other) * ratio
        if abs(Decimal(factor.value) - Decimal(other) * ratio) > allowed and not factor.erratum:
            disagreeing.append((source.key, factor.substance, factor.value, factor.also_printed))
    assert disagreeing == []


def test_parts_sum_to_printed_totals_within_rounding(sources):
    checked, disagreeing = 0, []
    for source in sources:
        none_condenses = any(row.substance.startswith("PM-CON") and row.value == "NA" for row in source.factors)
        for figures in comparable_figures(source):
            halves = [figures[code] for code in ("PM-CON-INORG", "PM-CON-ORG") if code in figures]
            condensable = [figures["PM-CON"]] if "PM-CON" in figures else halves if len(halves) == 2 else []
            sums = {"PM-CON": halves} if len(halves) == 2 else {}
            if condensable or none_condenses:
                sums |= {total: [figures[part], *condensable] for total, part in TOTALS.items() if part in figures}
            for total in sums.keys() & figures.keys():
                checked += 1
                allowed = sum(map(rounding, [figures[total], *sums[total]]))
                if abs(Decimal(figures[total]) - sum(map(Decimal, sums[total]))) > allowed:
                    disagreeing.append((source.key, total, figures[total], sums[total]))
    assert checked >= 20
    assert disagreeing == []


@pytest.mark.parametrize("nested", LARGEST_FIRST, ids=lambda nested: nested[0])
def test_a_part_is_no_larger_than_its_whole_unless_the_user_is_told(sources, nested):
    larger = []
    for source in sources:
        explained = {factor.substance for factor in source.factors if factor.note or factor.erratum}
        for figures in comparable_figures(source):
            for whole, part in pairwise(code for code in nested if code in figures):
                if Decimal(figures[part]) > Decimal(figures[whole]) and not explained & {whole, part}:
                    larger.append((source.key, part))
    assert larger == []


def test_size_distributions_are_cumulative_percentages(sources):
    measured = [source for source in sources if source.size_distribution]
    assert measured
    for source in measured:
        by_size = sorted((Decimal(size), share) for size, share in source.size_distribution.percent_below.items())
        shares = [0, *(share for _, share in by_size), 100]
        assert shares == sorted(shares), source.key


def test_defaults_are_values_that_their_parameter_accepts(sources):
    for source in sources:
        for name, parameter in source.parameters.items():
            if (default := parameter.default) is not None:
                assert not parameter.choices or default in parameter.choices, (source.key, name)
                assert parameter.min is None or default >= parameter.min, (source.key, name)
                assert parameter.max is None or default <= parameter.max, (source.key, name)


def test_no_unit_says_ton_without_saying_which(rows):
    for unit in {factor.unit for _, factor in rows}:
        mass, _ = parse_factor_unit(unit, ton=None)
        assert mass.power_of("mass") == 1
