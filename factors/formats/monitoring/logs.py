"""Finding the table in a logger's file, whose column titles are not known beforehand."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import islice

from factors.base.errors import InputError
from factors.formats.tables import AmbiguousError, Limits, Sheet, TableError, read_sheets
from factors.formats.tables.dates import date_readings
from factors.formats.tables.header import HEADER_SEARCH_ROWS, fold
from factors.formats.tables.model import MEGABYTE, column_letters
from factors.formats.tables.values import cell_text, number_readings
from factors.units.display import listing

LIMITS = Limits(file_bytes=100 * MEGABYTE, unpacked_bytes=200 * MEGABYTE, rows=1_100_000, cells=8_000_000)
SAMPLE_ROWS = 200
_LONGEST_TITLE = 120
_ABOUT_TIME = re.compile(r"date|time|stamp|hour|period", re.IGNORECASE)


@dataclass(frozen=True)
class Log:
    sheet: Sheet
    titles: list[str]  # all different
    header_row: int  # the last row above the data
    sample: list[list[str]]

    def index(self, title: str, field: str = "") -> int:
        if title in self.titles:
            return self.titles.index(title)
        alike = [index for index, own in enumerate(self.titles) if fold(own) == fold(title)]
        if len(alike) != 1:
            names = listing(f"'{own}'" for own in self.titles[:40])
            problem = f"has no column '{title}'" if title else "needs this column to be named"
            raise InputError(f"{self.sheet.name} {problem}. Its columns are {names}.", field)
        return alike[0]

    def samples(self, index: int) -> list[str]:
        return [row[index] for row in self.sample if row[index]]

    def error(self, message: str, row: int | None = None, index: int | None = None) -> TableError:
        return TableError(message, self.sheet.name, row, self.place(index))

    def place(self, index: int | None) -> str:
        return "" if index is None else f"{column_letters(index)} ({self.titles[index]})"


def _is_value(text: str) -> bool:
    return bool(number_readings(text) or date_readings(text))


def _distinct(titles: list[str]) -> list[str]:
    titles = ["".join(filter(str.isprintable, title))[:_LONGEST_TITLE].strip() for title in titles]
    uses = Counter(titles)
    return [
        title if title and uses[title] == 1 else f"{title} in column {column_letters(index)}".removeprefix(" in ")
        for index, title in enumerate(titles)
    ]


def _log_in(sheet: Sheet) -> Log | None:
    top = islice(sheet.rows(), HEADER_SEARCH_ROWS + SAMPLE_ROWS)
    rows = [(number, texts) for number, cells in top if any(texts := [cell_text(cell) for cell in cells])]
    worded = [
        (any(map(_ABOUT_TIME.search, texts)), sum(map(bool, texts)), -place)
        for place, (_, texts) in enumerate(rows[:HEADER_SEARCH_ROWS])
        if sum(map(bool, texts)) > 1 and not any(map(_is_value, texts))
    ]
    if not worded:
        return None
    place = -max(worded)[2]
    last, titles = rows[place]
    # Loggers often put units, and then a word such as "Avg", on rows of their own under the titles.
    for extra, (number, texts) in enumerate(rows[place + 1 : place + 3]):
        if any(map(_is_value, texts)) or texts == titles or any(text[:1].isdigit() for text in texts):
            break
        last = number
        if not extra:
            units = [text.strip("()[]-–") for text in texts] + [""] * len(titles)
            titles = [f"{title} ({unit})" if unit else title for title, unit in zip(titles, units, strict=False)]
    sample = [(texts + [""] * len(titles))[: len(titles)] for number, texts in rows if number > last]
    return Log(sheet, _distinct(titles), last, sample[:SAMPLE_ROWS]) if sample else None


def read_logs(data: bytes, name: str) -> list[Log]:
    """Give every sheet that has a row of titles with data under it."""
    logs = [log for sheet in read_sheets(data, name, limits=LIMITS) if (log := _log_in(sheet))]
    if not logs:
        raise TableError("No table was found. It needs a row of column titles, with a row for each time below.", name)
    return [log for log in logs if not log.sheet.hidden] or logs


def choose_log(logs: list[Log], sheet: str) -> Log:
    dated = [log for log in logs if sum(any(map(date_readings, row)) for row in log.sample[:5]) > 1] or logs
    chosen = [log for log in logs if log.sheet.name == sheet] or dated
    if len(chosen) > 1:
        choices = {log.sheet.name: log.sheet.name for log in chosen}
        message = f"{listing(map(repr, choices))} each hold a table. Say which sheet to read."
        raise AmbiguousError(message).asking("sheet", choices)
    return chosen[0]
