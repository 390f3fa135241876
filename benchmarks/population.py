"""An agency of any size. A few reports go through the real workflow, and the rest are copied from them in bulk."""

from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import cache
from typing import Any

from django.contrib.auth.hashers import make_password
from django.db import connection, models, transaction
from django.test import Client

from accounts.models import Agency, AgencyMembership, User
from benchmarks.plants import example
from inventory.drafts import Content, edit_draft, replace_with, start_year
from inventory.models import Facility, Report
from reports.demo.answers import answer_checks
from reports.models import Review, Submission, SubmittedIntensity, SubmittedSite, SubmittedTotal
from reports.workflow.reviewing import accept
from reports.workflow.signing import submit

PASSWORD = "only for benchmarks"
LAST_YEAR = 2025


@dataclass
class Office:
    agency: Agency
    reviewer: User
    administrator: User


@cache
def _hashed_password() -> str:
    return make_password(PASSWORD)


def new_user(name: str) -> User:
    return User.objects.create(email=f"{name}@bench.example", name=name, password=_hashed_password())


def session_of(user: User) -> str:
    (client := Client()).force_login(user)
    return client.cookies["sessionid"].value


def new_office(kind: str) -> Office:
    agency = Agency.objects.create(
        name="Example agency", slug="bench", program=example(kind)["program"], time_zone="UTC"
    )
    staff = {role: new_user(role) for role in ("reviewer", "administrator")}
    AgencyMembership.objects.bulk_create(
        AgencyMembership(user=user, agency=agency, role=role) for role, user in staff.items()
    )
    return Office(agency, **staff)


def new_facility(office: Office, name: str) -> tuple[Facility, User]:
    facility, user = Facility.objects.create(agency=office.agency, name=name, identifier=name), new_user(name)
    facility.access.create(user=user, role="certifier")
    facility.agreements.create(user=user, signed_on=date(2015, 1, 5), identity_check="Example", kept_at="Example")
    return facility, user


def ready_draft(facility: Facility, user: User, content: Content, year: int = LAST_YEAR) -> Report:
    report = start_year(facility.pk, user, year)
    return answer_checks(edit_draft(report.pk, user, replace_with(content | {"year": year})), user)


def filed(office: Office, report: Report, user: User, *, accepted: bool = True) -> Submission:
    at = datetime(report.year + 1, 3, 1, tzinfo=UTC)
    submission = submit(report.pk, user, revision=report.revision, at=at, with_pdf=False)
    if accepted:
        accept(submission.pk, office.reviewer, at=at, notify=False)
    return Submission.objects.get(pk=submission.pk)


def new_facilities(agency: Agency, count: int) -> list[Facility]:
    first = agency.facilities.count()
    numbers = range(first, first + count)
    return Facility.objects.bulk_create(Facility(agency=agency, name=f"Works {n}", identifier=f"W{n}") for n in numbers)


def clone(row: Any, **changes: Any) -> Any:
    twin = copy(row)
    twin.pk, twin._state.adding, twin._state.fields_cache = None, True, {}
    for name, value in changes.items():
        setattr(twin, name, value)
    return twin


def copy_reports(original: Submission, facilities: Iterable[Facility]) -> list[Report]:
    return Report.objects.bulk_create((clone(original.report, facility=one) for one in facilities), batch_size=500)


def _copy_children(model: type[models.Model], original: Submission, first_copy: int, **expressions: str) -> None:
    """Give every copy the original's rows of a table. SQL does this a hundred times faster than objects would."""
    expressions["submission_id"] = "s.id"
    columns = [field.column for field in model._meta.local_fields if field.column and field.column != "id"]
    values = [expressions.get(column, f't."{column}"') for column in columns]
    with connection.cursor() as cursor:
        cursor.execute(
            f"""INSERT INTO {model._meta.db_table} ("{'", "'.join(columns)}") SELECT {", ".join(values)}
            FROM {model._meta.db_table} t, {Submission._meta.db_table} s, {Report._meta.db_table} r
            WHERE t.submission_id = %s AND s.id >= %s AND r.id = s.report_id ORDER BY s.id""",
            [original.pk, first_copy],
        )


def copy_listings(original: Submission, copies: list[Submission]) -> None:
    """Save the newest submissions, with all that lists and sums read. Their records are left to the caller."""
    first = Submission.objects.bulk_create(copies, batch_size=1000)[0].pk
    masses = ("kg", "point_kg", "fugitive_kg", "at_least_kg", "at_most_kg")
    varied = {column: f"t.{column} * (0.5 + s.id %% 101 / 100.0)" for column in masses}
    _copy_children(SubmittedTotal, original, first, **varied)
    _copy_children(SubmittedIntensity, original, first, facility_id="r.facility_id")
    _copy_children(SubmittedSite, original, first)
    _copy_children(Review, original, first)


@transaction.atomic
def grow(originals: list[Submission], count: int) -> None:
    """Add facilities that each have the originals' years."""
    facilities = new_facilities(originals[0].report.facility.agency, count)
    for original in originals:
        copy_listings(original, [clone(original, report=report) for report in copy_reports(original, facilities)])


@dataclass
class Sample:
    """One real facility: accepted years, the last year waiting for review, and the next one's draft."""

    office: Office
    operator: User
    versions: list[Submission]
    draft: Report

    @classmethod
    def make(cls, kind: str, years: int) -> "Sample":
        office, content = new_office(kind), example(kind)
        facility, user = new_facility(office, "sample")
        versions = [
            filed(office, ready_draft(facility, user, content, year), user, accepted=year < LAST_YEAR)
            for year in range(LAST_YEAR - years + 1, LAST_YEAR + 1)
        ]
        return cls(office, user, versions, ready_draft(facility, user, content, LAST_YEAR + 1))

    def pages(self) -> dict[str, tuple[User, str]]:
        office, agency = self.office, self.office.agency.pk
        return {
            "Operator's dashboard": (self.operator, "/"),
            "Agency's dashboard": (office.reviewer, f"/totals/{agency}/"),
            "Inventory": (self.operator, f"/reports/{self.draft.pk}/results/substances/"),
            "Queue": (office.reviewer, "/queue/"),
            "Queue, accepted": (office.reviewer, "/queue/?show=accepted"),
            "Queue, by name": (office.reviewer, "/queue/?sort=facility"),
            "Queue, searched": (office.reviewer, "/queue/?q=works"),
            "Review": (office.reviewer, f"/submissions/{self.versions[-1].pk}/review/"),
        }
