import csv
import gzip

import pytest
from django.core.files.base import ContentFile
from django.core.management import CommandError, call_command
from django.urls import reverse

from inventory.editing.library import library_for
from inventory.models.stored_factors import FactorImport, StoredSource
from inventory.stored_factors.library import matching_sources
from inventory.stored_factors.loading import load_file
from tests.factors.formats.webfire.samples import SCC_LIST, SO2, download
from tests.inventory.fixtures import draft_of
from tests.inventory.stored_factors.helpers import codes, fresh

KEY = "webfire/10200204"
FILTERED = {"nei_pollutant_code": "PM-FIL", "factor": "0.12", "controlcode_1": "127"}


def load(agency, data, kind="webfire"):
    load_file(outcome := FactorImport(agency=agency, kind=kind, file_name="epa.csv"), data)
    return outcome.counts


def upload(client, agency, data):
    answers = {"kind": "webfire", "file": ContentFile(data, "epa.csv.gz")}
    return client.post(reverse("inventory:load_factors", args=[agency.pk]), answers).url


def test_an_administrator_loads_a_file_and_downloads_what_was_left_out(client, agency, administrator, run_jobs):
    client.force_login(administrator)
    url = upload(client, agency, gzip.compress(download({}, SO2, {"factorid": "=1+1", "factor_status": "Revoked"})))
    assert "Loading the file" in client.get(url).text
    run_jobs()
    assert "1 added" in client.get(url).text
    left_out = client.get(f"{url}left-out.csv").getvalue().decode().splitlines()
    assert list(csv.reader(left_out[1:])) == [["4", "'=1+1", "EPA has revoked it."]]
    assert not FactorImport.objects.get().file


def test_a_file_of_the_wrong_kind_says_what_is_missing(client, agency, administrator, run_jobs):
    client.force_login(administrator)
    url = upload(client, agency, SCC_LIST)
    run_jobs(raise_errors=False)
    assert "no column for" in client.get(url).text


def test_loading_again_changes_nothing_and_a_change_is_a_new_revision(agency):
    load(agency, download({}, SO2))
    before = list(StoredSource.objects.values())
    assert load(agency, download({}, SO2))["changed_rows"] == 0
    assert list(StoredSource.objects.values()) == before
    assert load(agency, download({"factor": "12"}))["revised"] == 1
    values = [[factor.value for factor in row.read().factors] for row in StoredSource.objects.order_by("revision")]
    assert values == [["11", "3.80E+01*CS"], ["12", "3.80E+01*CS"]]


def test_a_revoked_source_leaves_the_search_and_stops_a_draft(agency, facility, preparer):
    load(agency, download({}))
    report = draft_of(facility, preparer, processes=[{"id": "B1", "source": KEY, "activity": "1 t"}])
    assert load(agency, download({"factor_status": "Revoked"}))["withdrawn"] == 1
    assert matching_sources(facility, "10200204") == []
    assert "no-factor-published" in codes(report)


def test_search_is_by_words_or_scc_within_the_agency(agency, facility, us_facility):
    load(agency, download({}, FILTERED))
    load(agency, SCC_LIST, "scc")
    assert matching_sources(facility, "stokers with a baghouse")[0].key == f"{KEY}/fabric-filter"
    assert matching_sources(facility, "1-02-002-04")[0].key == KEY
    assert matching_sources(us_facility, "stoker") == []
    assert library_for(us_facility, [KEY]).get(KEY) is None


def test_a_report_loads_only_the_sources_it_names(agency, facility, preparer, django_assert_num_queries):
    load(agency, download({}, FILTERED, {"scc": "10200205"}))
    process = {"id": "B1", "source": f"{KEY}/fabric-filter", "activity": "1 t"}
    report = draft_of(facility, preparer, processes=[process])
    assert report.facility == facility
    with django_assert_num_queries(1):
        assert set(library_for(report).added) == {KEY, process["source"]}


def test_an_operator_finds_and_adds_a_loaded_source(client, agency, report, preparer):
    load(agency, download(SO2, FILTERED))
    client.force_login(preparer)
    assert "SCC 10200204, with" in client.get(fresh(report).url("processes", q="10200204")).text
    assert "Sulfur in the coal" in client.get(fresh(report).url("add_process", source=f"{KEY}/fabric-filter")).text


def test_the_command_reports_counts_and_refuses_a_bad_file(agency, tmp_path, capsys):
    (path := tmp_path / "epa.csv").write_bytes(download({}, {"scc": "1"}))
    call_command("load_factors", "webfire", path, "--left-out", tmp_path / "out.csv")
    assert "2 rows: 1 loaded and 1 left out" in capsys.readouterr().out
    assert "not an SCC" in (tmp_path / "out.csv").read_text()
    with pytest.raises(CommandError, match="Nothing was loaded"):
        call_command("load_factors", "scc", path)
