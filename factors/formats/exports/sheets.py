"""A titled table that can be shown on a page or written as a sheet of a workbook."""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from factors.formats.workbook.styles import add_styles, write_cell, write_text

Cell = str | Decimal | None
_HEAD_ROW = 3
_WIDEST = 90
_LONGEST_TEXT = 32_767  # in one cell of Excel's


@dataclass
class Listing:
    name: str
    guide: str
    titles: Sequence[str]
    rows: Sequence[Sequence[Cell]]


def add_sheets(book: Any, title: str, listings: Iterable[Listing]) -> None:
    styles = add_styles(book)
    for listing in listings:
        sheet = book.add_worksheet(listing.name)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.freeze_panes(_HEAD_ROW + 1, 1)
        sheet.repeat_rows(_HEAD_ROW)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        for row, (text, style) in enumerate(((listing.name, "title"), (title, "guide"), (listing.guide, "guide"))):
            write_text(sheet, row, 0, text, styles[style])
        for column, heading in enumerate(listing.titles):
            texts = [cell for row in listing.rows if isinstance(cell := row[column], str)]
            longest = max((len(line) for text in texts for line in text.split("\n")), default=0)
            sheet.set_column(column, column, min(max(longest + 2, 15), _WIDEST))
            write_text(sheet, _HEAD_ROW, column, heading, styles["head"])
        for row, cells in enumerate(listing.rows, _HEAD_ROW + 1):
            for column, cell in enumerate(cells):
                if isinstance(cell, Decimal):
                    write_cell(sheet, row, column, cell, styles["number"])
                else:
                    write_text(sheet, row, column, (cell or "")[:_LONGEST_TEXT], styles["prose"])


def workbook_of(title: str, listings: Iterable[Listing]) -> bytes:
    import xlsxwriter

    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as book:
        add_sheets(book, title, listings)
    return output.getvalue()
