"""Finding the header row by the names that its columns should have."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice

from factors.formats.tables.model import Sheet, TableError, column_letters
from factors.formats.tables.values import cell_text

HEADER_SEARCH_ROWS = 100
_BRACKETED = re.compile(r"(.+?)\s*[(\[]([^()\[\]]*)[)\]]")


@dataclass(frozen=True)
class Column:
    name: str
    synonyms: tuple[str, ...] = ()
    required: bool = True
    numeric: bool = False  # its values are evidence of the decimal mark for the other columns
    takes_unit: bool = False  # "Amount (t)" is this column too; the caller must then heed `Table.unit_of`


@dataclass(frozen=True)
class Header:
    row: int
    titles: list[str]
    positions: dict[str, int]
    repeats: list[tuple[int, int]]

    def missing(self, columns: Sequence[Column]) -> list[str]:
        return [column.name for column in columns if column.required and column.name not in self.positions]

    def refuse_repeats(self, sheet: Sheet) -> None:
        if self.repeats:
            first, second = (f"{column_letters(index)} ({self.titles[index]})" for index in self.repeats[0])
            raise TableError(f"Columns {first} and {second} mean the same. Remove or rename one.", sheet.name, self.row)


def fold(title: str) -> str:
    """Reduce a name to what matters: letter case, spaces and punctuation do not."""
    return re.sub(r"[^\w%]|_", "", unicodedata.normalize("NFKC", title).casefold())


def split_unit(title: str) -> tuple[str, str]:
    found = _BRACKETED.fullmatch(title[:200])
    return (found[1], found[2].strip()) if found else (title, "")


def _match(number: int, titles: list[str], columns: Sequence[Column]) -> Header:
    folded = [fold(title) for title in titles]
    without_units = [fold(split_unit(title)[0]) for title in titles]
    positions, repeats = {}, []
    for column in columns:
        names = folded if not column.takes_unit else without_units
        # A column's own name outranks its synonyms, but two synonyms are rivals.
        for wanted in ({fold(column.name)}, set(map(fold, column.synonyms))):
            if found := [index for index in range(len(titles)) if {folded[index], names[index]} & wanted]:
                positions[column.name] = found[0]
                repeats += [(found[0], other) for other in found[1:]]
                break
    return Header(number, titles, positions, repeats)


def best_header(sheet: Sheet, columns: Sequence[Column]) -> Header:
    """Give the first row that names the most columns, or an empty header if none names any."""
    best = Header(0, [], {}, [])
    for number, cells in islice(sheet.rows(), HEADER_SEARCH_ROWS):
        header = _match(number, [cell_text(cell) for cell in cells], columns)
        if (-len(header.missing(columns)), len(header.positions)) > (-len(best.missing(columns)), len(best.positions)):
            best = header
    return best
