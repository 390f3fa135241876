"""A sheet read through its header: rows whose cells are asked for by column name."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal

from factors.formats.tables.dates import date_readings, from_serial
from factors.formats.tables.header import Column, Header, best_header, split_unit
from factors.formats.tables.model import (
    AmbiguousError,
    Cell,
    CellError,
    CellRef,
    DateOrder,
    DecimalMark,
    Options,
    Sheet,
    TableError,
    column_letters,
)
from factors.formats.tables.values import cell_text, marks_shown, number_readings
from factors.units.display import listing, long_date

_TOTAL = re.compile(r"(grand |sub-? ?|annual |year )?(totals?|sum)( ?:| \(.*\))?", re.IGNORECASE)
_NO_OPTIONS = Options()


class Table:
    def __init__(self, sheet: Sheet, header: Header, columns: Sequence[Column], options: Options) -> None:
        self.sheet, self.columns, self.options = sheet, columns, options
        self.header_row, self.titles, self.positions = header.row, header.titles, header.positions
        self.width = len(header.titles)
        self.total_rows: set[int] = set()  # those passed over so far
        self.identifiers: set[str] = set()  # a row that starts with one is data, even if it is the word "Total"
        self._marks: dict[int, set[DecimalMark]] = {}
        self._orders: dict[int, set[DateOrder]] = {}

    def __contains__(self, column: str) -> bool:
        return column in self.positions

    def __iter__(self) -> Iterator["Row"]:
        """Give the rows under the header, without blank rows, total rows or repeats of the header."""
        for number, cells in self.sheet.rows():
            first = next(filter(None, map(cell_text, cells)), "")
            if number <= self.header_row or not first or (first.startswith("```") and first not in self.identifiers):
                continue
            if _TOTAL.fullmatch(first) and first not in self.identifiers:
                self.total_rows.add(number)
            elif first not in self.titles or list(map(cell_text, cells)) != self.titles:
                yield Row(self, number, cells)

    def index(self, column: str | int) -> int | None:
        return column if isinstance(column, int) else self.positions.get(column)

    def unit_of(self, column: str | int) -> str:
        """Give what a column's title has in brackets."""
        return "" if (index := self.index(column)) is None else split_unit(self.titles[index])[1]

    def remarks(self, also_read: Iterable[int] = ()) -> list[str]:
        """Say what was assumed or passed over. Call it once the rows have been read."""
        name, read = self.sheet.name, {*self.positions.values(), *also_read}
        remarks = list(self.sheet.notes)
        if unread := [f"'{title[:40]}'" for index, title in enumerate(self.titles) if title and index not in read]:
            remarks.append(f"{name}: these columns were not read: {listing(unread)}.")
        if rows := sorted(self.total_rows):
            remarks.append(f"{name}: these rows were passed over as totals: {listing(map(str, rows[:50]))}.")
        return remarks

    def _cells(self, index: int) -> Iterator[Cell]:
        return (row.cells[index] for row in self if index < len(row.cells))

    def _marks_in(self, index: int) -> set[DecimalMark]:
        if index not in self._marks:
            self._marks[index] = marks_shown(self._cells(index))
        return self._marks[index]

    def decimal_mark(self, column: str | int) -> DecimalMark:
        """Decide by the option, the column's own values, the other numeric columns, then the separator."""
        if self.options.decimal or (index := self.index(column)) is None:
            return self.options.decimal
        others = (self.positions[other.name] for other in self.columns if other.numeric and other.name in self)
        marks = self._marks_in(index) or {mark for other in others for mark in self._marks_in(other)}
        if not marks and self.sheet.delimiter == ",":
            return "."
        return next(iter(marks)) if len(marks) == 1 else ""

    def date_order(self, column: str | int) -> DateOrder:
        """Decide by the option, or else find the one order that fits every date in the column."""
        if self.options.date_order or (index := self.index(column)) is None:
            return self.options.date_order
        if index not in self._orders:
            texts = {cell_text(cell).partition(":")[0] for cell in self._cells(index) if isinstance(cell, str)}
            days = {re.sub(r"(?<=[0-9]{2})[ T]+[0-9]{1,2}$", "", text) for text in texts}
            fits = [set(date_readings(day)) for day in days if re.match(r"[0-9]{1,2}[-/. ]+[0-9]", day)]
            self._orders[index] = set.intersection(*filter(None, fits)) if any(fits) else set()
        return next(iter(self._orders[index])) if len(self._orders[index]) == 1 else ""


@dataclass(slots=True)
class Row:
    """One row. A column is named, or given by its index; one that the table lacks reads as blank."""

    table: Table
    number: int
    cells: Sequence[Cell]

    def place(self, column: str | int | None = None) -> CellRef:
        index = None if column is None else self.table.index(column)
        title = "" if index is None else f"{column_letters(index)} ({self.table.titles[index]})"
        return self.table.sheet.name, self.number, title

    def error(self, message: str, column: str | int | None = None) -> TableError:
        return TableError(message, *self.place(column))

    def cell(self, column: str | int) -> Cell:
        table, cells = self.table, self.cells
        if len(cells) > table.width and table.sheet.delimiter and any(map(cell_text, cells[table.width :])):
            fix = f"Put quotation marks round any value that has a '{table.sheet.delimiter}' in it."
            raise self.error(f"This row has more cells than the header. {fix}")
        index = table.index(column)
        cell = cells[index] if index is not None and index < len(cells) else ""
        if isinstance(cell, CellError):
            raise self.error(cell.message, column)
        return cell

    def text(self, column: str | int) -> str:
        return cell_text(self.cell(column))

    def decimal(self, column: str | int, *, percent: bool = False) -> Decimal | None:
        """Read a number; None if blank. With `percent`, 95% is read as 95."""
        if isinstance(cell := self.cell(column), Decimal):
            return cell
        if not (text := cell_text(cell)):
            return None
        return self.number_in(text.removesuffix("%").rstrip() if percent else text, column)

    def number_in(self, text: str, column: str | int) -> Decimal:
        """Read the part of a cell's text that should be a number."""
        if not (readings := number_readings(text)):
            raise self.error(f"'{text[:40]}' is not a number. Give digits only, such as 1250.5.", column)
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        if mark := self.table.decimal_mark(column):
            return readings[mark]
        point, comma = (f"{readings[mark].normalize():f}" for mark in readings)
        message = f"'{text}' could be {point} or {comma}. Say whether decimals follow a point or a comma."
        choices = {".": f"A point: {text} is {point}", ",": f"A comma: {text} is {comma}"}
        raise AmbiguousError(message, *self.place(column)).asking("decimal", choices)

    def moment(self, column: str | int) -> datetime | None:
        """Read a date, with its time if it has one; None if blank. It has a zone only if the cell states one."""
        if isinstance(cell := self.cell(column), datetime):
            return cell
        if not (text := cell_text(cell)):
            return None
        readings = date_readings(text)
        if not readings:
            if serial := next(filter(None, map(from_serial, number_readings(text).values())), None):
                return serial
            raise self.error(f"'{text[:40]}' is not a date. Write it like 2024-01-31.", column)
        if len(set(readings.values())) == 1:
            return next(iter(readings.values()))
        if (order := self.table.date_order(column)) in readings:
            return readings[order]
        choices: dict[str, str] = {order: long_date(day) for order, day in readings.items()}
        message = f"'{text}' could be {listing(choices.values(), 'or')}. Say which order the dates are in."
        raise AmbiguousError(message, *self.place(column)).asking("date_order", choices)


def find_table(sheets: Sequence[Sheet], columns: Sequence[Column], options: Options = _NO_OPTIONS) -> Table:
    """Find the one sheet that has the required columns. Pass a single sheet to choose it yourself."""
    if not sheets:
        raise TableError("The workbook has no sheets.")
    headers = [(sheet, best_header(sheet, columns)) for sheet in sheets]
    complete = [(sheet, header) for sheet, header in headers if header.row and not header.missing(columns)]
    complete = [(sheet, header) for sheet, header in complete if not sheet.hidden] or complete
    if len(complete) > 1:
        names = listing(f"'{sheet.name}'" for sheet, _ in complete)
        raise TableError(f"{names} each hold such a table. Send one at a time, or put the rows together.")
    if not complete:
        sheet, header = max(headers, key=lambda pair: len(pair[1].positions))
        wanted = listing(f"'{name}'" for name in header.missing(columns) or [column.name for column in columns])
        problem = "The header has no column for" if header.row else "No header row was found. It should name"
        raise TableError(f"{problem} {wanted}. Add or rename the columns.", sheet.name, header.row)
    sheet, header = complete[0]
    header.refuse_repeats(sheet)
    return Table(sheet, header, columns, options)
