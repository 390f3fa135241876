import csv
import io
from datetime import date
from decimal import Decimal
from itertools import count

import pytest

from factors.formats.tables import Column, read_table
from factors.formats.tables.writing import csv_chunks


def written(*values):
    return b"".join(csv_chunks(["value", "row"], [(value, 1) for value in values]))


def cells(*values):
    return [row[0] for row in csv.reader(io.StringIO(written(*values).decode("utf-8-sig")))][1:]


def read_back(*values):
    return list(read_table(written(*values), "export.csv", [Column("value"), Column("row")]))


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1+1", "@SUM(A1)", "\t=1+1", "\r\n =1", '="0028"&A1', "＝1"])
def test_text_cannot_start_a_formula(text):
    assert cells(text) == [f"'{text.strip()}"]


@pytest.mark.parametrize("text", ["0028", "1-1", "50-00-0", "1E5", "1.10", "3/4", "MAR1", "1234567890123456", "TRUE"])
def test_identifiers_are_kept_from_conversion(text):
    assert cells(text) == [f'="{text}"']


def test_ordinary_text_is_left_alone():
    texts = ["28", "K1", "PM10-FIL", "Müller, Sons & Co", '1"&A1&"', "March"]
    assert cells(*texts) == texts


def test_our_reader_gets_the_text_back():
    texts = ["0028", "28", "1-1", "=1+1", "-north", 'The "old" kiln; no. 2', "Ziegelei Müller"]
    assert [row.text("value") for row in read_back(*texts)] == texts


def test_numbers_keep_every_digit():
    numbers = [Decimal("3e-9"), 3e-12, Decimal("1.2E+3"), Decimal("12156.300001"), -5, None]
    expected = [Decimal("3e-9"), Decimal("3e-12"), 1200, Decimal("12156.300001"), -5, None]
    assert [row.decimal("value") for row in read_back(*numbers)] == expected


def test_dates_and_truth_values():
    assert cells(date(2025, 3, 4), True, False) == ["2025-03-04", "yes", "no"]


def test_not_a_number_is_refused():
    with pytest.raises(ValueError, match="not a figure"):
        written(float("nan"))


def test_rows_are_streamed():
    assert next(csv_chunks(["n"], ([n] for n in count()))).startswith(b'\xef\xbb\xbf"n"\r\n0\r\n1\r\n')


def test_csv_for_a_program_is_plain_but_still_holds_no_formula():
    rows = [["0028", "-0.05", "=1+1", "-1+1"]]
    assert b"".join(csv_chunks(list("abcd"), rows, for_spreadsheet=False)) == b"a,b,c,d\n0028,-0.05,'=1+1,'-1+1\n"
