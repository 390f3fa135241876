"""Whole columns at a time. Arrow splits and converts plain cells; any other cell goes through the table reader."""

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray
from pyarrow import csv

from factors.formats.monitoring.logs import Log
from factors.formats.tables import AmbiguousError, TextSheet
from factors.formats.tables.model import Cell, DecimalMark
from factors.formats.tables.values import cell_text, marks_shown, number_readings

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]
Mask = NDArray[np.bool_]

_PLAIN = {".": r"^-?[0-9]+(\.[0-9]+)?$", ",": r"^-?[0-9]+(,[0-9]+)?$", "": r"^-?[0-9]+$"}
_MARK_SAMPLE = 300
_FOOTER_ROWS = 20


def distinct(texts: Any) -> tuple[list[str], Integers]:
    """Give the different texts, tidied, and which of them each cell is."""
    encoded = pc.dictionary_encode(texts)
    return [cell_text(text) for text in encoded.dictionary.to_pylist()], encoded.indices.to_numpy()


@dataclass(frozen=True)
class Cells:
    """Some columns of a log, as text."""

    log: Log
    rows: Integers  # as a spreadsheet numbers them
    columns: dict[int, Any]

    def only(self, keep: Mask) -> "Cells":
        if keep.all():
            return self
        return Cells(self.log, self.rows[keep], {index: texts.filter(keep) for index, texts in self.columns.items()})

    def text(self, index: int, position: int) -> str:
        return cell_text(self.columns[index][int(position)].as_py())

    def decimal_mark(self, indexes: Iterable[int]) -> DecimalMark:
        """Decide by the first values of these columns, then by the separator, then by all the values."""
        columns = [self.columns[index] for index in indexes]
        marks = marks_shown(text for texts in columns for text in texts[:_MARK_SAMPLE].to_pylist())
        if not marks and self.log.sheet.delimiter == ",":
            return "."
        marks = marks or marks_shown(text for texts in columns for text in pc.unique(texts).to_pylist())
        return next(iter(marks)) if len(marks) == 1 else ""

    def _careful_number(self, text: str, mark: DecimalMark, index: int, row: int) -> float:
        readings = number_readings(text.removesuffix("%").rstrip())
        if len(set(readings.values())) < 2:
            return float(next(iter(readings.values()), "nan"))
        if mark:
            return float(readings[mark])
        message = (
            f"'{text}' could be {readings['.']} or {readings[',']}. Say whether decimals follow a point or a comma."
        )
        error = AmbiguousError(message, self.log.sheet.name, row, self.log.place(index))
        raise error.asking("decimal", {".": "A point", ",": "A comma"})

    def numbers(self, index: int, mark: DecimalMark) -> tuple[Floats, Mask]:
        """Give a column's numbers, NaN where there is none, and which cells hold something that is not one."""
        texts = pc.ascii_trim_whitespace(self.columns[index])
        filled = pc.not_equal(texts, "")
        try:
            if mark != ".":
                raise pa.ArrowInvalid
            values = pc.cast(pc.if_else(filled, texts, None), pa.float64()).to_numpy(zero_copy_only=False).copy()
        except pa.ArrowInvalid:
            plain = pc.match_substring_regex(texts, _PLAIN[mark])
            pointed = pc.replace_substring(texts, ",", ".") if mark == "," else texts
            values = pc.cast(pc.if_else(plain, pointed, None), pa.float64()).to_numpy(zero_copy_only=False).copy()
            others = np.flatnonzero(pc.and_not(filled, plain).to_numpy(zero_copy_only=False))
            words, which = distinct(texts.take(others))
            rows = self.rows[others[np.unique(which, return_index=True)[1]]]
            read = [self._careful_number(word, mark, index, int(row)) for word, row in zip(words, rows, strict=True)]
            values[others] = np.array(read)[which]
        values[np.isinf(values)] = np.nan
        return values, np.isnan(values) & filled.to_numpy(zero_copy_only=False)


def _with_footer_padded(text: str, delimiter: str, width: int) -> str:
    """Give the last rows, where loggers put totals and remarks, as many cells as the header has."""
    body, *last = text.rsplit("\n", _FOOTER_ROWS)
    for place in reversed(range(len(last))):
        line = last[place].removesuffix("\r")
        if line.count('"') % 2 or "\r" in line:
            break  # a value or a row goes on above
        separators = sum(piece.count(delimiter) for piece in line.split('"')[::2])
        last[place] = line + delimiter * (width - 1 - separators) if line else line
    return "\n".join([body, *last])


def _split_quickly(log: Log, sheet: TextSheet, indexes: list[int]) -> Cells | None:
    """Split regular text with Arrow. Give None if the careful reader might see it otherwise."""
    data = _with_footer_padded(sheet.text_after(log.header_row), sheet.delimiter, len(log.titles)).encode()
    quoted = b'"' in data
    if quoted and (data.count(b'"') % 2 or b' "' in data):
        return None
    names = [str(index) for index in range(len(log.titles))]
    wanted = [names[index] for index in indexes]
    try:
        table = csv.read_csv(
            pa.BufferReader(data),
            csv.ReadOptions(column_names=names, use_threads=False),
            csv.ParseOptions(delimiter=sheet.delimiter, ignore_empty_lines=False, newlines_in_values=quoted),
            csv.ConvertOptions(
                include_columns=wanted, column_types=dict.fromkeys(wanted, pa.string()), check_utf8=False
            ),
        )
    except pa.ArrowInvalid:
        return None
    rows = np.arange(table.num_rows) + log.header_row + 1
    return Cells(log, rows, {index: table[str(index)].combine_chunks() for index in indexes})


def _as_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    # A workbook's 1.234 is a number already: a fourth decimal stops it from being taken for a thousand.
    return f"{cell:f}0" if isinstance(cell, Decimal) and cell.as_tuple().exponent == -3 else cell_text(cell)


def _split_carefully(log: Log, indexes: list[int]) -> Cells:
    width, rows = len(log.titles), []
    columns: dict[int, list[str]] = {index: [] for index in indexes}
    for number, cells in log.sheet.rows():
        if number <= log.header_row:
            continue
        if log.sheet.delimiter and any(map(cell_text, cells[width:])):
            fix = f"Put quotation marks round any value that has a '{log.sheet.delimiter}' in it."
            raise log.error(f"This row has more cells than the header. {fix}", number)
        rows.append(number)
        for index, texts in columns.items():
            texts.append(_as_text(cells[index]) if index < len(cells) else "")
    return Cells(log, np.array(rows), {index: pa.array(columns.pop(index), pa.string()) for index in indexes})


def read_cells(log: Log, indexes: Iterable[int]) -> Cells:
    wanted = sorted(set(indexes))
    quick = _split_quickly(log, log.sheet, wanted) if isinstance(log.sheet, TextSheet) else None
    return quick or _split_carefully(log, wanted)
