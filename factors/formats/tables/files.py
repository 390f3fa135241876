"""From bytes to sheets. A file's kind is judged by its content, since names often lie."""

import gzip
import io
import zipfile
import zlib
from collections.abc import Sequence
from pathlib import PurePosixPath

from factors.base.errors import InputError
from factors.formats.tables.header import Column
from factors.formats.tables.model import Limits, Options, Sheet, TableError, check_size
from factors.formats.tables.table import Table, find_table
from factors.formats.tables.text import decode, text_sheet

_DEFAULT_LIMITS, _NO_OPTIONS = Limits(), Options()
_MAX_NESTING = 2
_MAX_ARCHIVE_ENTRIES = 5000
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, NotImplementedError, RuntimeError, ValueError)


def _is_clutter(entry: zipfile.ZipInfo) -> bool:
    path = PurePosixPath(entry.filename)
    is_document = path.suffix.lower() in (".pdf", ".doc", ".docx", ".md", ".db", ".ini", ".png", ".jpg", ".html")
    return entry.is_dir() or is_document or any(part.startswith((".", "__MACOSX", "~$")) for part in path.parts)


def _from_zip(data: bytes, name: str, options: Options, limits: Limits, depth: int) -> list[Sheet]:
    from factors.formats.tables import workbooks  # its libraries are slow to import

    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        entries, names = archive.infolist(), archive.namelist()
        check_size(sum(entry.file_size for entry in entries), limits.unpacked_bytes, name, "unpacks to")
        if any(entry.flag_bits & 1 for entry in entries):
            raise TableError("The archive has a password. Unpack it and send the table itself.", name)
        if len(entries) <= _MAX_ARCHIVE_ENTRIES and "xl/workbook.xml" in names:
            return workbooks.read_xlsx(data, archive, name, limits)
        if len(entries) <= _MAX_ARCHIVE_ENTRIES and "content.xml" in names:
            return workbooks.read_ods(data, archive, name, limits)
        if "[Content_Types].xml" in names:
            raise TableError("This kind of Office file cannot be read. Save the table as xlsx or CSV.", name)
        members = [entry for entry in entries if entry.file_size and not _is_clutter(entry)]
        if not 0 < len(members) <= limits.sheets:
            raise TableError(f"An archive should hold from 1 to {limits.sheets} tables.", name)
        # Members share the allowance, so that archives within an archive cannot multiply it.
        share = Limits(**vars(limits) | {"unpacked_bytes": limits.unpacked_bytes // len(members)})
        return [
            sheet
            for entry in members
            for sheet in _sheets(archive.read(entry), PurePosixPath(entry.filename).name, options, share, depth + 1)
        ]


def _sheets(data: bytes, name: str, options: Options, limits: Limits, depth: int) -> list[Sheet]:
    if depth > _MAX_NESTING:
        raise TableError("It is packed too many times over. Unpack it and send the table itself.", name)
    if data.startswith(b"\x1f\x8b"):
        unpacked = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limits.unpacked_bytes + 1)
        check_size(len(unpacked), limits.unpacked_bytes, name, "unpacks to")
        return _sheets(unpacked, name, options, limits, depth + 1)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        return _from_zip(data, name, options, limits, depth)
    if data.startswith(_COMPOUND_FILE):
        from factors.formats.tables import workbooks

        return workbooks.read_xls(data, name, limits)
    text, notes = decode(data, name, options.encoding)
    return [text_sheet(text, name, limits, notes)]


def read_sheets(
    data: bytes, name: str, options: Options = _NO_OPTIONS, limits: Limits = _DEFAULT_LIMITS
) -> list[Sheet]:
    """Read every sheet of a workbook, or every table in an archive. A text file is one sheet, named after it."""
    check_size(len(data), limits.file_bytes, name)
    try:
        return _sheets(data, name, options, limits, 0)
    except InputError:  # a ValueError too, but already in the user's words
        raise
    except _DAMAGE:
        raise TableError("The file is damaged or cut short. Save or download it again.", name) from None


def read_pasted(text: str, limits: Limits = _DEFAULT_LIMITS) -> list[Sheet]:
    check_size(len(text), limits.file_bytes, "Pasted text")
    return [text_sheet(text, "Pasted text", limits)]


def read_table(
    data: bytes, name: str, columns: Sequence[Column], options: Options = _NO_OPTIONS, limits: Limits = _DEFAULT_LIMITS
) -> Table:
    return find_table(read_sheets(data, name, options, limits), columns, options)
