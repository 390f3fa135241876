from reports.models import Recheck
from tests.access.table import Route, expect
from tests.reports.filings import filed


def administrator_only(status):
    return expect(reviewer=403, administrator=status)


def agency(get):
    filed(get("facility"), get("certifier"))
    return [get("agency").pk]


def recheck(get):
    return [get("agency").pk, Recheck.objects.create(agency=get("agency"), year=2025, total=0).pk]


ROUTES = [
    Route("reports:rechecks", administrator_only(200), args=agency),
    Route("reports:rechecks", administrator_only(302), method="POST", args=agency, data={"year": 2025}),
    Route("reports:recheck", administrator_only(200), args=recheck),
    Route("reports:recheck", administrator_only(302), method="POST", args=recheck),
    Route("reports:recheck_csv", administrator_only(200), args=recheck),
]
