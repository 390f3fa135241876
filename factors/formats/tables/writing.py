"""The one CSV writer. What it writes opens safely in a spreadsheet, and reads back through `read_table`."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from itertools import chain

Value = str | int | float | Decimal | date | None

CHUNK_CHARACTERS = 64_000
_FORMULA_STARTS = ("=", "+", "-", "@", "＝", "＋", "－", "＠")
_NEGATIVE_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")
_SURVIVES_AS_NUMBER = re.compile(r"0|[1-9][0-9]{0,10}")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
# Text that a spreadsheet would turn into a number, date, time or truth value. It can hold no quote or bracket.
_CONVERTED = re.compile(
    rf"(?=.*[0-9])(?:[-0-9.,/:%$ ]|{_MONTH}|(?<=[0-9])e\+?(?=[-0-9])|[ap]m?$)+|true|false", re.IGNORECASE | re.ASCII
)
_LONGEST_CONVERTED = 60


def text_cell(text: str) -> str:
    """Guard text: an apostrophe before what would run as a formula, and ="0028" for what would be converted."""
    text = text.replace("\0", "").strip()
    if text.startswith(_FORMULA_STARTS):
        return f"'{text}"
    if len(text) <= _LONGEST_CONVERTED and _CONVERTED.fullmatch(text) and not _SURVIVES_AS_NUMBER.fullmatch(text):
        return f'="{text}"'
    return text


def _cell(value: Value, for_spreadsheet: bool) -> str | int | Decimal:
    if value is None:
        return ""
    if isinstance(value, str):
        could_run = value.lstrip().startswith(_FORMULA_STARTS) and not _NEGATIVE_NUMBER.fullmatch(value)
        return text_cell(value) if for_spreadsheet or could_run else value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date):
        return value.isoformat()
    number = Decimal(str(value))
    if not number.is_finite():
        raise ValueError(f"{value} is not a figure. Write None for a missing one.")
    return int(number) if number == number.to_integral_value() else number


def csv_chunks(
    titles: Sequence[str], rows: Iterable[Sequence[Value]], *, for_spreadsheet: bool = True
) -> Iterator[bytes]:
    """Stream UTF-8. Numbers are never rounded, and None is blank.

    A spreadsheet needs a byte order mark, and guards round text that it would convert. A program needs neither.
    """
    buffer = io.StringIO()
    if for_spreadsheet:
        buffer.write("\ufeff")
        writer = csv.writer(buffer, quoting=csv.QUOTE_NONNUMERIC)
    else:
        writer = csv.writer(buffer, lineterminator="\n")
    for row in chain([titles], rows):
        writer.writerow(_cell(value, for_spreadsheet) for value in row)
        if buffer.tell() >= CHUNK_CHARACTERS:
            yield buffer.getvalue().encode(errors="replace")
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue().encode(errors="replace")
