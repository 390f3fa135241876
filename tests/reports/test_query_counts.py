"""A page makes as many queries for a large register as for a small one, and its short cuts change no result."""

import re

from django.core.cache import cache
from django.db import connection
from django.test.utils import CaptureQueriesContext

from benchmarks.population import Sample, grow
from inventory.models import Facility
from reports.totals import sums
from tests.reports.filings import filed, plant

NO_DATA = {"status": "no-data"}


def test_queries_do_not_grow_with_the_register(db, client):
    sample = Sample.make("NPI", years=2)
    office, agency = sample.office, sample.office.agency.pk
    pages = sample.pages() | {
        "Task list": (sample.operator, sample.draft.get_absolute_url()),
        "Substance": (office.reviewer, f"/totals/{agency}/substance/?code=SO2"),
        "Facilities": (office.reviewer, f"/totals/{agency}/facilities/"),
        "Re-check": (office.administrator, f"/agencies/{agency}/rechecks/"),
    }

    def count(user, path):
        client.force_login(user)
        client.get(path)
        cache.clear()  # so that the dashboard's sums are counted too
        with CaptureQueriesContext(connection) as queries:
            assert client.get(path).status_code == 200
        return len(queries)

    def counts_after_adding(number):
        grow(sample.versions, number)
        # The operator is a consultant to all of them.
        for facility in Facility.objects.exclude(access__user=sample.operator):
            facility.access.create(user=sample.operator, role="preparer")
        return {name: count(*page) for name, page in pages.items()}

    small, large = counts_after_adding(2), counts_after_adding(60)
    assert large == small
    assert max(large.values()) <= 40


def test_an_acceptance_sums_only_its_own_block_again(monkeypatch, agency, certifier):
    monkeypatch.setattr(sums, "BLOCK", 2)
    versions = [filed(plant(agency, f"Works {kg}"), certifier, SO2=kg, CO=NO_DATA) for kg in (1, 2, 4, 8, 16)]

    def summed():
        rows = sums.Sums(agency).by_substance(2025)
        return {row["substance"]: (row["sum_kg"], row["listed"], row["no_data"]) for row in rows}

    assert summed() == {"SO2": (31, 5, 0), "CO": (None, 5, 5)}
    latest = filed(plant(agency, "Late works"), certifier, SO2=32, CO=3)
    with CaptureQueriesContext(connection) as queries:
        assert summed() == {"SO2": (63, 6, 0), "CO": (3, 6, 5)}
    (query,) = (query["sql"] for query in queries if "submittedtotal" in query["sql"])
    assert re.search(rf"IN \((\d+, )?{latest.pk}\)", query)
    filed(versions[0].report.facility, certifier, SO2=100)  # an amendment, which replaces the 1 kg
    assert summed() == {"SO2": (162, 6, 0), "CO": (3, 5, 4)}


def test_the_accepted_tab_holds_the_versions_in_force(client, agency, certifier, reviewer):
    histories = ["accepted", "accepted accepted", "accepted returned accepted submitted", "accepted repudiated"]
    for history in histories:
        facility = plant(agency, history)
        for status in history.split():
            filed(facility, certifier, status=status)
    client.force_login(reviewer)
    listed = [review.submission for review in client.get("/queue/?show=accepted").context["page"]]
    assert {one.report.facility.name: one.version for one in listed} == dict(zip(histories, (1, 2, 3, 1), strict=True))
    assert len(listed) == 4
