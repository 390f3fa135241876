"""Loggers' files, set against a rolling limit and read with a footer."""

import pytest

from factors import calculate
from factors.document import parse_document
from factors.formats.monitoring import cells
from factors.library import bundled_library
from factors.programs import load_program
from factors.results.prior_year import PriorYear
from tests.factors.formats.monitoring.logs import Read, log


def rolling(limit, last_year, this_year):
    old = Read(log("SO2 (kg/h)", last_year, "2025-01-01 00:00"))
    new = Read(log("SO2 (kg/h)", this_year, "2026-01-01 00:00"), year=2026)
    document = parse_document(new.content | {"limits": [{"substance": "SO2", "limit": limit, "kind": "rolling"}]})
    previous = PriorYear.of(parse_document(old.content), old.inventory)
    return calculate(document, bundled_library(), load_program("us"), previous).compliance.limits[0]


@pytest.mark.parametrize(("limit", "status"), [("10000 kg", "exceeded"), ("20000 kg", "within")])
def test_a_busy_december_and_january_share_one_window(limit, status):
    month, rest = ["2"] * 744, ["1"] * (8760 - 744)
    result = rolling(limit, rest + month, month + rest)
    assert (result.status, result.value) == (status, 8760 + 2 * 744)


@pytest.mark.parametrize("last_year", [["1"] * 744, ["-999"] * 8760], ids=["a month", "no valid hour"])
def test_part_of_last_year_cannot_show_compliance(last_year):
    assert rolling("20000 kg", last_year, ["1"] * 8760).status == "unknown"


@pytest.mark.parametrize("footer", ["End of report\n", "Total,48\r\n\r\n", '"Total, all hours",48'])
def test_a_short_footer_is_read_the_quick_way(monkeypatch, footer):
    monkeypatch.delattr(cells, "_split_carefully")
    assert Read(log("SO2 (kg/h),NOx (kg/h)", ["2,5"] * 24) + footer).kg == 48
