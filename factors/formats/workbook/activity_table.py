"""A plain table of activity: a row for each process, a row for each month, or a column for each month."""

from calendar import month_name
from datetime import date, datetime
from decimal import Decimal

from factors.base.errors import InputError
from factors.document import Document
from factors.formats.proposal import MAX_ERRORS, Proposal, collecting
from factors.formats.tables import AmbiguousError, Column, Row, Table, TableError, find_table
from factors.formats.tables.dates import date_readings, month_and_year
from factors.formats.tables.header import best_header, split_unit
from factors.formats.tables.upload import Upload
from factors.formats.tables.values import cell_text
from factors.formats.workbook.cells import Identifiers, amount_text, typed_amount
from factors.formats.workbook.layout import Content
from factors.programs import Program
from factors.units.display import figure
from factors.units.parsing import parse_unit
from factors.units.quantities import parse_quantity

COLUMNS = (
    Column("process", ("process id", "process identifier", "id", "identifier")),
    Column("amount", ("activity", "quantity", "throughput", "value"), required=False, numeric=True, takes_unit=True),
    Column("unit", ("units", "uom", "unit of measure"), required=False),
    Column("month", ("period", "date"), required=False),
    Column("hours", ("operating hours", "hours run"), required=False, numeric=True),
    Column("year", ("reporting year",), required=False),
)
_WHOLE_YEAR = ("", "year", "annual", "all")
_ROUNDING = Decimal("0.001")  # how far a year's amount may be from the sum of the months beside it
_NO_AMOUNTS = "The header has no column for 'amount', and none for the months. Add or rename the columns."

Month = tuple[int, int | None]  # with its year, if that is given


def _month_columns(table: Table) -> dict[int, Month]:
    found: dict[int, Month] = {}
    for index, title in enumerate(table.titles):
        if month := month_and_year(split_unit(title)[0]):
            found[index] = month
        elif months := {(day.month, day.year) for day in date_readings(title).values() if day.day == 1 or day.day > 27}:
            found[index] = min(months)
    return found


def _find(upload: Upload) -> Table:
    sheets = [sheet for sheet in upload.sheets if not sheet.hidden] or upload.sheets
    headed = [sheet for sheet in sheets if not best_header(sheet, COLUMNS).missing(COLUMNS)]
    tables = [find_table([sheet], COLUMNS, upload.options) for sheet in headed] or [find_table(sheets, COLUMNS)]
    usable = {table.sheet.name: table for table in tables if "amount" in table or _month_columns(table)}
    if not usable:
        raise TableError(_NO_AMOUNTS, tables[0].sheet.name, tables[0].header_row)
    if len(usable) == 1:
        return next(iter(usable.values()))
    if chosen := usable.get(upload.answers.get("sheet", "")):
        return chosen
    question = AmbiguousError("More than one sheet holds a table of activity. Say which to read.", upload.name)
    raise question.asking("sheet", {name: name for name in usable})


class _Reader:
    def __init__(self, table: Table, document: Document, program: Program) -> None:
        self.table, self.program, self.year = table, program, document.year
        self.period = program.period_dates(document.year, document.period)
        self.label = program.year_label(document.year, document.period)
        self.proposal = Proposal(document.to_json())
        self.processes = {process["id"]: process for process in self.proposal.content.get("processes", [])}
        names = [(name, p.id) for p in document.processes if p.name for name in (p.name, p.label)]
        self.links = Identifiers(
            self.processes, "process", "Use its ID, or add the process to the report first.", names
        )
        table.identifiers = set(map(cell_text, self.processes))
        self.month_columns = _month_columns(table)
        self.rows: dict[str, dict[int, int]] = {}  # the row that gave each process's month; 0 is the whole year
        self.blank_rows: list[int] = []

    def in_period(self, month: Month) -> bool:
        return month[1] is None or self.period[0] <= date(max(month[1], 1), month[0], 1) <= self.period[1]

    def outside(self, month: Month) -> str:
        return f"{month_name[month[0]]} {month[1]} is not in {self.label}, which starts in {self.period[0]:%B %Y}."

    def check_header(self) -> None:
        header, seen = Row(self.table, self.table.header_row, self.table.titles), set()
        for index, month in self.month_columns.items():
            if not self.in_period(month):
                self.proposal.errors.append(header.error(f"{self.outside(month)} Delete the column.", index))
            elif month[0] in seen:
                self.proposal.errors.append(header.error("An earlier column is for this month. Keep one.", index))
            else:
                seen.add(month[0])

    def month(self, row: Row) -> int:
        text, year = row.text("month"), row.text("year").replace("-", "–").replace("/", "–")
        if text.casefold() in _WHOLE_YEAR:
            # Beside months, 2025 would mean January to December, which a financial year is not.
            if year not in ("", self.label, "" if self.month_columns else str(self.year)):
                raise row.error(f"This row is for {year[:20]}, and the report is for {self.label}.", "year")
            return 0
        month = None if isinstance(row.cell("month"), datetime) else month_and_year(text)
        if not month:
            try:
                day = row.moment("month")
            except AmbiguousError:
                raise
            except TableError:
                day = None
            if not day:
                raise row.error(f"'{text[:40]}' is not a month. Write it like March, 3 or 2025-03.", "month")
            month = day.month, day.year
        if not self.in_period(month):
            raise row.error(f"{self.outside(month)} Delete the row, or fix the month.", "month")
        if year not in ("", self.label):
            is_number = len(year) == 4 and year.isdecimal()
            if not (is_number and self.in_period((month[0], int(year)))):
                raise row.error(f"{month_name[month[0]]} {year[:20]} is not in {self.label}. Fix the year.", "year")
        return month[0]

    def same_unit(self, one: str, other: str) -> bool:
        try:
            first, second = (parse_unit(unit, self.program.ton) for unit in (one, other))
        except InputError:
            return one == other
        return (first.scale, first.dimension) == (second.scale, second.dimension)

    def amount(self, row: Row, column: str | int) -> str | None:
        if not (typed := typed_amount(row, column)):
            return None
        stated = [unit for unit in (typed[1], row.text("unit"), self.table.unit_of(column)) if unit] or [""]
        if other := next((unit for unit in stated if not self.same_unit(stated[0], unit)), None):
            raise row.error(f"This is given in both {stated[0][:40]} and {other[:40]}. Keep one unit.", column)
        blamed = "unit" if "unit" in self.table and not typed[1] else column
        return amount_text(row, column, blamed, typed[0], stated[0])

    def respelt(self, old: str | None, new: str) -> str:
        """Keep the report's own spelling of an amount that has not changed."""
        try:
            return (
                old if old and parse_quantity(old, self.program.ton) == parse_quantity(new, self.program.ton) else new
            )
        except InputError:
            return new

    def put(self, row: Row, column: str | int, process: Content, month: int, amount: str) -> None:
        given = self.rows.setdefault(process["id"], {})
        if month in given:
            what = month_name[month] if month else "the year"
            raise row.error(f"Row {given[month]} already gives {what} for this process. Add them up in one.", column)
        if given and (0 in given or not month):
            raise row.error("This process has both a year's amount and a month's. Give one or the other.", column)
        given[month] = row.number
        self.proposal.places[process["id"], f"monthly.{month}" if month else "activity"] = row.place(column)
        if month:
            self.proposal.places.setdefault((process["id"], "monthly"), row.place(column))
            months = process.setdefault("monthly", {})
            months[str(month)] = self.respelt(months.get(str(month)), amount)
        else:
            process["activity"] = self.respelt(process.get("activity"), amount)
        process.pop("activity" if month else "monthly", None)

    def check_sum(self, row: Row, year: str, months: list[str]) -> None:
        try:
            total = parse_quantity(year, self.program.ton)
            added = sum((parse_quantity(month, self.program.ton).to(total.unit) for month in months), Decimal(0))
        except InputError as error:
            raise row.error(error.message, "amount") from None
        if abs(added - total.value) > total.value * _ROUNDING:
            raise row.error(f"The months add up to {figure(added, 10)}, not this. Fix one or the other.", "amount")

    def hours(self, row: Row, process: Content, by_month: bool) -> None:
        if (hours := row.decimal("hours")) is not None:
            if by_month:
                raise row.error("Hours are for the whole year. Remove them from the rows for months.", "hours")
            process["hours"] = str(hours)
            self.proposal.places[process["id"], "hours"] = row.place("hours")

    def row(self, row: Row) -> None:
        errors = self.proposal.errors
        already, process, month, amounts = len(errors), {}, 0, dict[str | int, str]()
        columns: list[str | int] = ["amount", *self.month_columns]
        if not (row.text("hours") or any(map(row.text, columns))):
            self.blank_rows.append(row.number)
            return
        with collecting(errors):
            process = self.processes[self.links.find(row, "process")]
        with collecting(errors):
            month = self.month(row)
        for column in columns:
            with collecting(errors):
                if amount := self.amount(row, column):
                    amounts[column] = amount
        with collecting(errors):
            self.hours(row, process or {"id": ""}, bool(month))
        if len(errors) > already or not process:
            return
        if len(amounts) > 1 and "amount" in amounts:
            self.check_sum(row, amounts.pop("amount"), list(amounts.values()))
        for column, amount in amounts.items():
            self.put(row, column, process, self.month_columns[column][0] if isinstance(column, int) else month, amount)


def read_activity_table(upload: Upload, document: Document, program: Program) -> Proposal:
    """Set the activity of the processes that the table names, and leave everything else as it is."""
    table = _find(upload)
    reader = _Reader(table, document, program)
    proposal = reader.proposal
    reader.check_header()
    for row in () if proposal.errors else table:
        with collecting(proposal.errors):
            reader.row(row)
        if len(proposal.errors) > MAX_ERRORS:
            break
    if not (proposal.places or proposal.errors):
        raise TableError("There are no amounts under the header. Fill some in.", table.sheet.name, table.header_row)
    proposal.notes += table.remarks(reader.month_columns)
    if blank := ", ".join(map(str, reader.blank_rows[:50])):
        proposal.notes.append(f"{table.sheet.name}: these rows have no amount, so they change nothing: {blank}.")
    for identifier, given in reader.rows.items():
        if kept := [month_name[int(n)] for n in reader.processes[identifier].get("monthly", ()) if int(n) not in given]:
            proposal.notes.append(f"Process {identifier} keeps the figures it already has for {', '.join(kept)}.")
    return proposal
