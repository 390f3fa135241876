"""The standing cast for tests that walk the table of routes.

Each worker makes the people, the draft and the signed version once, and keeps only a copy of their rows. A test is
given those rows in its own transaction, so it cannot affect another, and the database is empty between tests.
"""

import inspect

import pytest
from django.conf import settings
from django.db import connection, transaction
from django.test import Client

from tests.access.table import ROLES
from tests.inventory import fixtures as inventory_fixtures
from tests.reports import fixtures as report_fixtures
from tests.rows import changed_rows, read_rows, write_rows

FIXTURES = vars(inventory_fixtures) | vars(report_fixtures)


class Cast:
    """Call it with the name of a fixture from tests/inventory/fixtures.py or tests/reports/fixtures.py."""

    def __init__(self):
        self.made = {"db": None, "anonymous": None}

    def __call__(self, name):
        if name not in self.made:
            self.made[name] = self.make(name)
        return self.made[name]

    def make(self, name):
        function = inspect.unwrap(FIXTURES[name])
        return function(*map(self, inspect.signature(function).parameters))


class Recording:
    """The rows that each step adds, the row that stands for each fixture, and a session for each role."""

    def __init__(self):
        self.steps, self.sessions = {}, {}
        cast = Cast()
        with transaction.atomic(), connection.cursor() as cursor:
            before = read_rows(cursor)
            for role in ROLES[1:]:
                (client := Client()).force_login(cast(role))
                self.sessions[role] = client.session.session_key
            self.people = set(cast.made)
            self.steps["people"] = changed_rows(before, before := read_rows(cursor))
            for name in ("report", "submission"):
                cast(name)
                self.steps[name] = changed_rows(before, before := read_rows(cursor))
            transaction.set_rollback(True)
        self.keys = {name: (type(row), row.pk) for name, row in cast.made.items() if row}


class RecordedCast(Cast):
    """Once a test has written anything, the recording may not fit, so what it asks for next is made afresh."""

    def __init__(self, recording):
        super().__init__()
        self.recording, self.is_untouched = recording, True
        write_rows(recording.steps["people"])

    def notice_writes(self, execute, sql, *rest):
        if sql.startswith(("INSERT", "UPDATE", "DELETE")):
            self.is_untouched = False
        return execute(sql, *rest)

    def make(self, name):
        if name in self.recording.people:
            return self.fetch(name)
        if name not in self.recording.steps or not self.is_untouched:
            return super().make(name)
        report = self("report") if name == "submission" else None
        write_rows(self.recording.steps[name])
        self.is_untouched = True
        if report:
            report.refresh_from_db()
        return self.fetch(name)

    def fetch(self, name):
        model, pk = self.recording.keys[name]
        return model.objects.get(pk=pk)

    def client(self, role):
        client = Client()
        if role != "anonymous":
            client.cookies[settings.SESSION_COOKIE_NAME] = self.recording.sessions[role]
        return client


@pytest.fixture(scope="session")
def cast_recording(django_db_setup, django_db_blocker):
    with django_db_blocker.unblock():
        return Recording()


@pytest.fixture
def cast(cast_recording, db):
    """Use it in place of the fixtures that it names, and not beside them."""
    cast = RecordedCast(cast_recording)
    with connection.execute_wrapper(cast.notice_writes):
        yield cast
