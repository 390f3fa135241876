"""Finding the record in a file that anyone may have made."""

import logging
from io import BytesIO

from reports.records.sealing.copy import FILE_NAME, SealedCopy, UnreadableError

MAX_FILE_BYTES = 500_000_000  # also the most that a record inside a PDF may unpack to


def is_pdf(data: bytes) -> bool:
    return data.startswith(b"%PDF-")


def read_copy(data: bytes, limit: int = MAX_FILE_BYTES) -> SealedCopy:
    if len(data) > limit:
        raise UnreadableError(f"The file is over the limit of {limit // 10**6} MB.")
    return SealedCopy.from_bytes(_embedded(data, limit) if is_pdf(data) else data)


def _embedded(pdf: bytes, limit: int) -> bytes:
    from pypdf import PdfReader, apply_configuration  # slow to import
    from pypdf.errors import LimitReachedError

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)  # a damaged file is reported once, in our own words
    try:
        with apply_configuration(zlib_maximum_output_length=limit, embedded_files_maximum_output_length=limit):
            files = [file for file in PdfReader(BytesIO(pdf)).attachment_list if file.name == FILE_NAME]
            content = files[0].content if len(files) == 1 else None
    except (LimitReachedError, MemoryError):
        raise UnreadableError(f"The PDF is too complex, or unpacks to more than {limit // 10**6} MB.") from None
    except Exception:  # pypdf raises errors of many kinds on a damaged file
        raise UnreadableError("The PDF is damaged or encrypted, so its record cannot be read.") from None
    if len(files) > 1:
        raise UnreadableError("The PDF carries more than one record, so it is not as Fluebook issued it.")
    if content is None:
        raise UnreadableError("The PDF carries no record. Printing or scanning drops it: use the file as downloaded.")
    return content
