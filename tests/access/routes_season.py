from datetime import date

from reports.models import PublicRegister, Season
from tests.access.table import Route, expect
from tests.reports.filings import filed

STAFF = expect(reviewer=200, administrator=200)
OWN_AGENCY = expect(reviewer=302, administrator=302, rival_reviewer=302)
EVERYONE = expect(others=200, anonymous=200)
DATES = {"due_on": "2025-10-31", "other_due_on": "2026-03-31", "time_zone": "UTC", "reason": "Flood"}


def administrator_only(status):
    return expect(reviewer=403, administrator=status)


def agency(get):
    return [get("agency").pk]


def season(get):
    Season.objects.get_or_create(agency=get("agency"), year=2025, due_on=date(2025, 9, 30), time_zone="UTC")
    return [*agency(get), 2025]


def extension(get):
    return [*season(get), get("facility").pk]


def totals(get):
    filed(get("facility"), get("certifier"), SO2=1)
    return agency(get)


def register(get):
    PublicRegister.objects.get_or_create(agency_id=totals(get)[0])
    return [get("agency").slug]


def with_facility(args):
    return lambda get: [*args(get), get("facility").pk]


ROUTES = [
    Route("reports:current_season", OWN_AGENCY),
    Route("reports:seasons", STAFF, args=agency),
    Route("reports:season", STAFF, args=season),
    Route("reports:season_dates", administrator_only(200), args=season),
    Route("reports:season_dates", administrator_only(302), method="POST", args=season, data=DATES),
    Route("reports:extension", administrator_only(200), args=extension),
    Route("reports:extension", administrator_only(302), method="POST", args=extension, data=DATES),
    Route("reports:own_totals", OWN_AGENCY),
    Route("reports:totals", STAFF, args=totals),
    Route("reports:totals_substance", STAFF, args=totals, data={"code": "SO2"}),
    Route("reports:totals_facilities", STAFF, args=totals),
    Route("reports:totals_facility", STAFF, args=with_facility(totals)),
    Route("reports:totals_csv", STAFF, args=totals),
    Route("reports:publishing", administrator_only(200), args=agency),
    Route("reports:publishing", administrator_only(302), method="POST", args=agency, data={"register": "on"}),
    Route("reports:registers", expect(anonymous=404)),
    Route("reports:register", EVERYONE, args=register),
    Route("reports:register_substance", EVERYONE, args=register, data={"code": "SO2"}),
    Route("reports:register_facilities", EVERYONE, args=register),
    Route("reports:register_facility", EVERYONE, args=with_facility(register)),
    Route("reports:register_csv", EVERYONE, args=register),
]
