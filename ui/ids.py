"""The ids of rows, as they arrive in addresses and forms. SQLite overflows on one that no column could hold."""

from django.db.models import BigIntegerField
from django.http import Http404
from django.urls.converters import IntConverter

MAX_ID = BigIntegerField.MAX_BIGINT


def parse_id(text: str) -> int | None:
    """Give the id that `text` spells in plain digits, or None if no row could have it."""
    if text.isascii() and text.isdecimal() and len(text) <= len(str(MAX_ID)) and int(text) <= MAX_ID:
        return int(text)
    return None


def id_or_404(text: str) -> int:
    if (found := parse_id(text)) is None:
        raise Http404
    return found


class IdConverter(IntConverter):
    """`<id:pk>` in a route. Use it in place of `<id:pk>`."""

    def to_python(self, value: str) -> int:
        if (found := parse_id(value)) is None:
            raise ValueError("No row has such an id.")
        return found
