"""Copying rows as the database holds them, which is far quicker than making them again."""

from django.apps import apps
from django.db import connection

# Migrating fills these.
_ALREADY_THERE = ("auth", "contenttypes")


def _tables():
    models = apps.get_models(include_auto_created=True)
    return [model._meta for model in models if model._meta.app_label not in _ALREADY_THERE and not model._meta.proxy]


def _columns(table):
    return [connection.ops.quote_name(field.column) for field in table.local_concrete_fields]


def read_rows(cursor):
    """Give every row that a cursor's database holds, by table."""
    rows = {}
    for table in _tables():
        cursor.execute(f"SELECT {', '.join(_columns(table))} FROM {table.db_table}")
        rows[table] = cursor.fetchall()
    return rows


def changed_rows(before, after):
    """Give the rows that are new or different. It cannot describe a deletion."""
    assert all(len(after[table]) >= len(before[table]) for table in after)
    return {table: [row for row in rows if row not in before[table]] for table, rows in after.items()}


def write_rows(rows_by_table):
    """Put rows in the test's database, over any that have the same key."""
    with connection.cursor() as cursor:
        for table, rows in rows_by_table.items():
            if rows:
                columns = _columns(table)
                values = ", ".join("%s" for _ in columns)
                updates = ", ".join(f"{column} = excluded.{column}" for column in columns)
                cursor.executemany(
                    f"INSERT INTO {table.db_table} ({', '.join(columns)}) VALUES ({values}) "
                    f"ON CONFLICT ({table.pk.column}) DO UPDATE SET {updates}",
                    rows,
                )
