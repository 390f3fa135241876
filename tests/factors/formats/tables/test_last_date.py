import io

import xlsxwriter

from factors.formats.tables.files import read_sheets


def test_the_last_moment_a_spreadsheet_can_hold_is_not_taken_for_damage():
    """Databases export it to mean "no end date"."""
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        book.add_worksheet().write_number(0, 0, 2958465.9999999, book.add_format({"num_format": "yyyy-mm-dd hh:mm"}))
    ((_, (cell,)),) = read_sheets(file.getvalue(), "a.xlsx")[0].rows()
    assert cell.isoformat() == "9999-12-31T23:59:59"
