"""Whatever the bytes, the reader gives values or a TableError."""

import gzip
import io
import zipfile
from contextlib import suppress
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from factors.formats.tables import Limits, TableError, read_table
from tests.factors.formats.tables.test_tables import CLEAN, COLUMNS, ods, xlsx, zipped

SMALL = Limits(file_bytes=100_000, unpacked_bytes=1_000_000, rows=1000, columns=50, cells=10_000)
WORKBOOKS = [
    xlsx(lambda sheet, book: sheet.write_row("B4", ["K1", 1234.5])),
    ods("<table:table-row>K1K1</table:table-row>"),
]
FILES = [CLEAN.encode(), CLEAN.encode("utf-16"), gzip.compress(CLEAN.encode(), mtime=0), zipped({"a.csv": CLEAN})]
PIECES = [*"0123456789,;.\t\r\n\"' -+/:%eE()\0\ufeff²٣", "1e999999", "9^9^9", "NaN", "31/02/2025", "24:00", "9" * 40]
cells = st.lists(st.sampled_from(PIECES), max_size=8).map("".join)


def read_everything(data):
    with suppress(TableError):
        table = read_table(data, "file", COLUMNS, limits=SMALL)
        for row in table:
            for read in (row.text, row.moment):
                with suppress(TableError):
                    read("amount")
            with suppress(TableError):
                amount = row.decimal("amount")
                assert amount is None or (isinstance(amount, Decimal) and amount.is_finite())
        table.remarks()


@st.composite
def spoilt(draw, data, insertions):
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(data)))
        data = data[:start] + draw(insertions) + data[start + draw(st.integers(0, 4)) :]
    return data


@settings(max_examples=300)
@given(st.sampled_from(",;\t"), st.lists(st.lists(cells, max_size=3), max_size=5))
def test_any_text_under_a_good_header(separator, rows):
    read_everything("\n".join(separator.join(row) for row in [["process", "amount"], *rows]).encode())


@settings(max_examples=300)
@given(st.sampled_from(FILES + WORKBOOKS).flatmap(lambda data: spoilt(data, st.binary(max_size=4))))
def test_any_damage_to_a_file(data):
    read_everything(data)


@settings(max_examples=300)
@given(st.sampled_from(WORKBOOKS), st.data())
def test_any_damage_inside_a_workbook(workbook, data):
    with zipfile.ZipFile(io.BytesIO(workbook)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = data.draw(st.sampled_from([name for name in parts if name.startswith(("xl/work", "xl/sh", "content"))]))
    parts[name] = data.draw(spoilt(parts[name], cells.map(str.encode)))
    read_everything(zipped(parts))
